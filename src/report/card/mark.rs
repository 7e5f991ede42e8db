//! The freeboard mark, and where to paint it.

use super::{heading, pictograms, tag};
use crate::boat::SpaceKind;
use crate::geometry::Vec2;
use crate::language::Lang;
use crate::limits::card::Card;
use crate::limits::trip::mark_point;
use crate::message::fixed;
use crate::plot::{self, Detail, Fill, Role, Shape, Theme};
use crate::report::escape;
use crate::say;
use crate::stability::Vessel;

/// CSS pixels.
const DRAWING_WIDTH: f64 = 380.0;

pub fn section(vessel: &Vessel, card: &Card, lang: Lang) -> String {
    let title = heading(&pictograms::line(pictograms::MARK), &say!(lang, "card-mark"));
    let paragraph = |class, words: String| tag("p", class, &escape(&words));
    let Some(height) = card.mark else {
        return tag("section", "", &(title + &paragraph("", say!(lang, "card-no-mark"))));
    };
    let edge = if vessel.boat.hull.open { say!(lang, "card-gunwale") } else { say!(lang, "card-deck-edge") };
    let place = match from_stern(vessel) {
        Some(along) => say!(lang, "card-paint", height = height, edge = edge, along = fixed(along, 2)),
        None => say!(lang, "card-paint-by-tables", height = height, edge = edge),
    };
    let words = [
        paragraph("figure", format!("{height} cm")),
        paragraph("", place),
        paragraph("strong", say!(lang, "card-mark-under")),
        paragraph("", say!(lang, "card-mark-dry")),
    ];
    let picture = drawing(vessel, height, lang).map(|svg| tag("figure", "", &svg)).unwrap_or_default();
    tag("section", "", &(title + &tag("div", "mark", &(picture + &tag("div", "", &words.concat())))))
}

fn from_stern(vessel: &Vessel) -> Option<f64> {
    Some(mark_point(vessel)?.x - vessel.shape.as_ref()?.hull.bounds().min.x)
}

fn drawing(vessel: &Vessel, height: usize, lang: Lang) -> Option<String> {
    let (edge, hull) = (mark_point(vessel)?, vessel.shape.as_ref()?.hull.bounds());
    // As a painter sees her: from outside.
    let mut outside = vessel.clone();
    let spaces = vessel.boat.spaces.iter().cloned().zip(vessel.spaces.iter().cloned());
    (outside.boat.spaces, outside.spaces) =
        spaces.filter(|(space, _)| space.kind == SpaceKind::Superstructure).unzip();
    outside.boat.stowage.clear();
    let mut figure = plot::profile(&outside, None, None, Detail::Load, lang)?;
    let (size, level) = (hull.size().x, edge.z - height as f64 / 100.0);
    let at = |along: f64, z: f64| Vec2::new(edge.x + along * size, z);
    figure.add(Shape::sea(level));
    let band = Shape::rectangle(at(-0.05, level), at(0.05, level + 0.012 * size), Role::Ink);
    figure.add(band.fill(Fill::Solid));
    figure.add(Shape::dimension(at(0.075, level), at(0.075, edge.z), format!("{height} cm")));
    let beneath = hull.min.z - 0.05 * size;
    let along = format!("{} m", lang.number(edge.x - hull.min.x, 2));
    figure.add(Shape::line(vec![at(0.0, level), at(0.0, beneath)], Role::Ink).stroke(plot::Stroke::Dotted));
    figure.add(Shape::dimension(Vec2::new(hull.min.x, beneath), at(0.0, beneath), along));
    // The hull is the subject: a tall mast may run out of view.
    let (low, high) = (beneath - 0.04 * size, hull.max.z + 0.14 * size);
    figure.window =
        Some([Vec2::new(hull.min.x - 0.03 * size, low), Vec2::new(hull.max.x + 0.02 * size, high)]);
    Some(plot::svg(&figure, DRAWING_WIDTH, Theme::Print, lang))
}
