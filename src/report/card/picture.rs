//! The boat as she floats, with the freeboard that the crew can check.

use crate::geometry::Vec2;
use crate::geometry::numeric::spaced;
use crate::language::Lang;
use crate::limits::trip::{Ruling, mark_point};
use crate::plot::{self, Detail, Figure, Fill, Role, Shape, Stroke};
use crate::say;
use crate::stability::{Stability, Vessel};

pub fn picture(vessel: &Vessel, ruling: &Ruling, lang: Lang) -> Option<Figure> {
    let mut stability = ruling.assessment.stability.clone().ok();
    if vessel.shape.is_none() {
        return sketch(vessel, &stability?, lang);
    }
    // The crew is told one freeboard, the one amidships, unless her deck is under somewhere else.
    if let Some(Stability { freeboard: freeboard @ Some(0.0..), afloat: Some(afloat), .. }) = &mut stability
        && let Some(mark) = mark_point(vessel)
    {
        (*freeboard, afloat.lowest_deck) = (ruling.standing.freeboard, mark);
    }
    let mut figure =
        plot::profile(vessel, Some(&ruling.assessment.loaded), stability.as_ref(), Detail::Load, lang)?;
    figure.shapes.iter_mut().for_each(|shape| shape.legend.clear());
    Some(figure)
}

/// A boat known only by tables has no shape to draw: only her beam, draft and freeboard are to scale.
fn sketch(vessel: &Vessel, stability: &Stability, lang: Lang) -> Option<Figure> {
    let (half, draft, freeboard) = (vessel.beam()? / 2.0, stability.draft?, stability.freeboard?);
    let point = |angle: f64| {
        let round = Vec2::from_angle(angle);
        Vec2::new(half * round.x.abs().sqrt().copysign(round.x), freeboard - (draft + freeboard) * round.y)
    };
    let hull = spaced(0.0, std::f64::consts::PI, 48).map(point).collect();
    let mut figure = Figure::drawing(say!(lang, "trip-sketch"));
    figure.add(Shape::area(hull, Role::Hull).fill(Fill::Pale).stroke(Stroke::Dashed));
    figure.add(Shape::sea(0.0));
    let side = Vec2::new(1.1 * half, 0.0);
    let height = format!("{} cm", lang.number((100.0 * freeboard).floor(), 0));
    figure.add(Shape::dimension(side, side.with_y(freeboard), height));
    figure.add(Shape::text(Vec2::new(0.0, -0.35 * draft), say!(lang, "trip-sketch"), Role::Muted));
    let depth = draft + freeboard;
    figure.window = Some([Vec2::new(-1.6 * half, -depth), Vec2::new(1.6 * half, 0.7 * depth)]);
    Some(figure)
}
