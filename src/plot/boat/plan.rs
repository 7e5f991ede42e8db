//! The boat from above, bow to the right, with the names of her spaces and openings.

use super::outline::{ABOVE, Outline};
use super::{body, contents, fitting, load_role, opening_mark, rectangle, room, sea_inside};
use crate::boat::{Condition, LoadKind, SpaceKind};
use crate::geometry::{Bounds, Vec2};
use crate::language::Lang;
use crate::plot::{Figure, Fill, Role, Shape, Stroke, Symbol};
use crate::say;
use crate::stability::Vessel;

fn top_of(bounds: &Bounds) -> Vec<Vec2> {
    rectangle(bounds.min.truncate(), bounds.max.truncate())
}

/// `None` for a boat known only by tables. Spaces and openings bear numbers, which the legend explains.
pub fn plan(vessel: &Vessel, condition: Option<&Condition>, lang: Lang) -> Option<Figure> {
    let (boat, hull) = (&vessel.boat, &vessel.shape.as_ref()?.hull);
    let Bounds { min, max } = hull.bounds();
    let mut figure = Figure::drawing(say!(lang, "report-plan"));
    figure.add(body(Outline::of(hull, ABOVE, 140).polygon()));
    let middle = hull.bounds().centre().truncate();
    figure.add(
        Shape::line(vec![middle.with_x(min.x), middle.with_x(max.x)], Role::Grid).stroke(Stroke::DashDot),
    );

    let mut numbers = 1..;
    let mut numbered = |shape: Shape, name: &str| {
        let number = numbers.next().unwrap_or_default();
        shape.label(number.to_string()).legend(format!("{number} {name}"))
    };
    for (space, solid) in boat.spaces.iter().zip(&vessel.spaces) {
        let outline = Outline::of(solid, ABOVE, 16).polygon();
        let shape = match condition {
            Some(load) if load.flooded.contains(&space.name) => sea_inside(outline, lang),
            _ if space.kind == SpaceKind::Superstructure => fitting(outline).fill(Fill::Tint),
            _ if space.carries().is_none() => room(outline),
            Some(load) if load.fill(&space.name) <= 0.0 => room(outline),
            _ => contents(outline, space, lang),
        };
        figure.add(numbered(shape, &space.name));
    }
    for part in boat.windage.iter().flatten() {
        figure.add(room(top_of(&part.extent.bounds())).role(Role::Hull).stroke(Stroke::Dashed));
    }
    for place in &boat.stowage {
        if let Some(full) = place.bounds(place.most) {
            figure.add(numbered(
                room(top_of(&full)).role(load_role(place)).stroke(Stroke::Dotted),
                &place.name,
            ));
        } else if place.kind == LoadKind::Lift {
            figure.add(numbered(Shape::mark(place.at.truncate(), Symbol::Ring, Role::Catch), &place.name));
        }
    }
    for opening in boat.openings.iter().flatten() {
        let mark = opening_mark(opening.at.truncate(), opening, lang);
        if opening.size.is_some() {
            figure.add(room(top_of(&Bounds::of(opening.corners()))).role(mark.role));
        }
        figure.add(numbered(mark, &opening.name));
    }
    let below = min.y - 0.06 * (max.x - min.x);
    let length = format!("{} m", lang.number(max.x - min.x, 2));
    figure.add(Shape::dimension(Vec2::new(min.x, below), Vec2::new(max.x, below), length).role(Role::Muted));
    Some(figure)
}
