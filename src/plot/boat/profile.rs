//! The boat from starboard, at her waterline, with her load aboard.

use super::outline::{Outline, SIDE, between, height_at, under};
use super::{Detail, body, contents, ellipse, fitting, hanging, moved, opening_mark, rectangle, room};
use super::{load_role, sea_inside, stack, tiers};
use crate::boat::{Boat, Condition, KeelKind, LoadKind, SpaceKind, Stowage};
use crate::geometry::numeric::spaced;
use crate::geometry::{Bounds, Vec2, Vec3};
use crate::language::Lang;
use crate::message::fixed;
use crate::plot::{Figure, Fill, Rect, Role, Shape, Stroke, Symbol};
use crate::say;
use crate::stability::{Loaded, Sounding, Stability, Vessel};

/// Only for drawing the crew, m.
const STATURE: f64 = 1.65;

fn flat(point: Vec3) -> Vec2 {
    Vec2::new(point.x, point.z)
}

fn side_of(bounds: &Bounds) -> Vec<Vec2> {
    rectangle(flat(bounds.min), flat(bounds.max))
}

fn raised(line: &[Vec2], by: f64) -> Vec<Vec2> {
    line.iter().map(|point| *point + Vec2::Y * by).collect()
}

/// `None` for a boat known only by tables. With no `stability` she is drawn out of the water, or under it
/// if she is too heavy to float.
pub fn profile(
    vessel: &Vessel,
    loaded: Option<&Loaded>,
    stability: Option<&Stability>,
    detail: Detail,
    lang: Lang,
) -> Option<Figure> {
    let (boat, hull) = (&vessel.boat, &vessel.shape.as_ref()?.hull);
    let (bounds, outline) = (hull.bounds(), Outline::of(hull, SIDE, 140));
    let unloaded = Condition::default();
    let condition = loaded.map_or(&unloaded, |loaded| &loaded.condition);
    let afloat = stability.and_then(|stability| stability.afloat.as_ref());
    let sinks =
        loaded.and_then(|loaded| loaded.body.as_ref()).is_some_and(|body| body.mass() >= body.buoyancy());

    // The boat is turned by her trim about the middle of her waterline, so that the sea is level.
    let (aft, fore) = afloat.map_or((0.0, 0.0), |afloat| (afloat.draft_aft, afloat.draft_fore));
    let pivot = Vec2::new(bounds.centre().x, aft.midpoint(fore));
    let turn = Vec2::new(bounds.size().x, aft - fore).normalize_or(Vec2::X);
    let place = |point: Vec2| pivot + turn.rotate(point - pivot);
    let sea = if sinks { Some(bounds.max.z + 0.15 * bounds.size().z) } else { afloat.map(|_| pivot.y) };

    let mut shapes = topsides(vessel, &outline);
    for keel in boat.keels.iter().filter(|keel| keel.kind == KeelKind::Bar) {
        let bottom = between(&outline.low, keel.x);
        shapes.push(Shape::band(raised(&bottom, -keel.depth), bottom, Role::Hull).fill(Fill::Strong));
    }
    shapes.extend(boat.stowage.iter().flat_map(|stowage| crew(stowage, condition, &outline)));
    shapes.push(body(outline.polygon()));
    let mut figure = Figure::drawing(say!(lang, "report-profile"));
    figure.shapes.extend(moved(shapes, &place));
    figure.shapes.extend(sea.map(Shape::sea));

    let depth = |point: Vec2| sea.map_or(1.0, |level| place(point).y - level);
    let mut shapes = interior(vessel, condition, &depth, detail, lang);
    for stowage in &boat.stowage {
        shapes.extend(load(boat, stowage, condition.units(&stowage.name), &bounds, detail, lang));
    }
    shapes.push(Shape::line(outline.high.clone(), Role::Hull).stroke(Stroke::Bold));
    figure.shapes.extend(moved(shapes, &place));

    if let (Some(afloat), Some(freeboard)) = (afloat, stability.and_then(|stability| stability.freeboard)) {
        let foot = place(flat(afloat.lowest_deck)).with_y(pivot.y);
        let centimetres = fixed((100.0 * freeboard).floor().abs(), 0);
        let (label, role) = match freeboard {
            0.0.. => (say!(lang, "report-freeboard-cm", height = centimetres), Role::Ink),
            _ => (say!(lang, "report-deck-under-cm", height = centimetres), Role::Bad),
        };
        figure.add(Shape::dimension(foot, foot + Vec2::Y * freeboard, String::new()).role(role));
        let beneath =
            Vec2::new(foot.x, place(Vec2::new(foot.x, bounds.min.z)).y.min(foot.y) - 0.055 * bounds.size().x);
        figure.add(
            Shape::line(vec![foot, beneath + Vec2::Y * 0.02 * bounds.size().x], role).stroke(Stroke::Dotted),
        );
        figure.add(Shape::text(beneath, label, role));
    }
    if detail == Detail::Arrangement {
        let openings =
            boat.openings.iter().flatten().map(|opening| opening_mark(flat(opening.at), opening, lang));
        let centre =
            loaded.map(|loaded| Shape::mark(flat(loaded.centre), Symbol::Dot, Role::Ink).label("G".into()));
        let marks = fixtures(boat, &outline, lang).into_iter().chain(openings).chain(centre);
        figure.shapes.extend(moved(marks.collect(), &place));
    } else {
        figure.window = Some(steady_window(&figure, boat, &bounds));
    }
    Some(figure)
}

/// Wide enough for any load, so that the picture does not change scale under a moving finger.
fn steady_window(figure: &Figure, boat: &Boat, hull: &Bounds) -> [Vec2; 2] {
    let margin = Vec2::new(0.03, 0.07) * hull.size().x;
    let mut points = vec![flat(hull.min) - margin, flat(hull.max) + margin];
    for place in &boat.stowage {
        points.push(flat(place.bounds(place.most).map_or(place.at, |full| full.max)));
    }
    points.extend(boat.windage.iter().flatten().map(|part| flat(part.extent.bounds().max)));
    let usual = Rect::of(&points);
    let drawn = figure.shapes.iter().filter(|shape| shape.form == crate::plot::Form::Area);
    points.extend(
        drawn.flat_map(|shape| &shape.points).filter(|point| !usual.grown(margin.x).contains(**point)),
    );
    let all = Rect::of(&points);
    [all.min, all.max]
}

/// Deckhouses, masts, superstructures and the bulwark.
fn topsides(vessel: &Vessel, outline: &Outline) -> Vec<Shape> {
    let boat = &vessel.boat;
    let mut shapes = Vec::new();
    for part in boat.windage.iter().flatten().map(|part| part.extent.bounds()) {
        shapes.push(fitting(side_of(&part)));
        let size = part.size();
        if size.x > 0.9 && size.y > 0.9 && size.z > 1.4 {
            let count = (size.x / 0.6).clamp(1.0, 30.0) as usize;
            let half = Vec2::new(0.34 * size.x / count as f64, 0.2);
            for x in spaced(part.min.x, part.max.x, 2 * count).skip(1).step_by(2) {
                let centre = Vec2::new(x, part.max.z - 0.48);
                shapes.push(Shape::rectangle(centre - half, centre + half, Role::Hull).fill(Fill::Strong));
            }
        }
    }
    if let Some(bulwark) = &boat.bulwark {
        let foot = between(&outline.high, bulwark.x.unwrap_or([f64::MIN, f64::MAX]));
        shapes.push(fitting(Shape::band(raised(&foot, bulwark.height), foot, Role::Hull).points));
        for port in &bulwark.freeing_ports {
            let sill = between(&outline.high, [port.x - port.length / 2.0, port.x + port.length / 2.0]);
            shapes.push(Shape::band(raised(&sill, port.height), sill, Role::Hull).fill(Fill::Strong));
        }
    }
    let houses =
        boat.spaces.iter().zip(&vessel.spaces).filter(|(space, _)| space.kind == SpaceKind::Superstructure);
    shapes.extend(houses.map(|(_, solid)| body(Outline::of(solid, SIDE, 16).polygon())));
    shapes
}

/// Bilge keels, draft marks, fixed ballast and modifications.
fn fixtures(boat: &Boat, outline: &Outline, lang: Lang) -> Vec<Shape> {
    let mut shapes = Vec::new();
    for keel in boat.keels.iter().filter(|keel| keel.kind == KeelKind::Bilge) {
        let bilge = |low: &Vec2| low.with_y(0.8 * low.y + 0.2 * height_at(&outline.high, low.x));
        let line = between(&outline.low, keel.x).iter().map(bilge).collect();
        shapes.push(
            Shape::line(line, Role::Hull).stroke(Stroke::LongDash).legend(say!(lang, "report-bilge-keel")),
        );
    }
    for mark in &boat.draft_marks {
        let ends = vec![Vec2::new(mark.x, mark.zero), Vec2::new(mark.x, height_at(&outline.high, mark.x))];
        shapes.push(
            Shape::line(ends, Role::Ink).stroke(Stroke::Dotted).legend(say!(lang, "report-draft-marks")),
        );
    }
    for ballast in &boat.ballast {
        let mark = Shape::mark(flat(ballast.centre()), Symbol::Diamond, Role::Hull);
        shapes.push(mark.legend(say!(lang, "report-fixed-ballast")));
    }
    for change in &boat.modifications {
        let mark = Shape::mark(flat(change.weight().centre()), Symbol::Cross, Role::Caution);
        shapes.push(mark.legend(say!(lang, "report-modification")));
    }
    shapes
}

/// Each space and what is in it. `depth` is negative under the sea.
fn interior(
    vessel: &Vessel,
    condition: &Condition,
    depth: &dyn Fn(Vec2) -> f64,
    detail: Detail,
    lang: Lang,
) -> Vec<Shape> {
    let mut shapes = Vec::new();
    for (space, solid) in vessel.boat.spaces.iter().zip(&vessel.spaces) {
        let outline = Outline::of(solid, SIDE, 16).polygon();
        let (fill, is_flooded) = (condition.fill(&space.name), condition.flooded.contains(&space.name));
        if detail == Detail::Arrangement || space.carries().is_some() {
            shapes.push(room(outline.clone()));
        }
        if is_flooded {
            shapes.push(sea_inside(under(&outline, depth), lang));
        } else if fill > 0.0 {
            let level = Sounding::at_fill(space, solid, fill).level;
            shapes.push(contents(under(&outline, &|point| point.y - level), space, lang));
        }
    }
    shapes
}

/// One or two of the people, side by side.
fn crew(place: &Stowage, condition: &Condition, outline: &Outline) -> Vec<Shape> {
    let count = if place.kind == LoadKind::Crew { condition.units(&place.name).ceil().min(2.0) } else { 0.0 };
    let mut shapes = Vec::new();
    for index in 0..count as usize {
        let x = place.at.x - 0.6 * index as f64;
        let floor = height_at(&outline.high, x).clamp(place.at.z - STATURE, place.at.z - 0.4 * STATURE);
        let feet = Vec2::new(x, floor.max(height_at(&outline.low, x)));
        let half =
            [(0.0, 0.4), (0.03, 0.0), (0.085, 0.0), (0.085, 0.5), (0.125, 0.48), (0.12, 0.79), (0.05, 0.83)];
        let both = half.iter().copied().chain(half.iter().rev().map(|&(x, z)| (-x, z)));
        let trunk = both.map(|corner| feet + STATURE * Vec2::from(corner)).collect();
        let head = ellipse(feet + Vec2::Y * 0.92 * STATURE, Vec2::splat(0.07 * STATURE));
        shapes.extend([trunk, head].map(|part| Shape::area(part, Role::Hull).fill(Fill::Strong)));
    }
    shapes
}

fn load(boat: &Boat, place: &Stowage, units: f64, hull: &Bounds, detail: Detail, lang: Lang) -> Vec<Shape> {
    let at = flat(place.at);
    let mut shapes = Vec::new();
    if place.kind == LoadKind::Lift {
        // The boom is not in the boat file: it is drawn from the tallest thing aboard, if that can carry it.
        let parts = boat.windage.iter().flatten().map(|part| part.extent.bounds());
        let is_carried = parts.clone().any(|part| Rect::of(&side_of(&part)).grown(0.3).contains(at));
        let mast = parts.filter(|part| part.max.z >= at.y).max_by(|a, b| a.max.z.total_cmp(&b.max.z));
        if let Some(mast) = mast.filter(|mast| !is_carried && mast.size().x < 0.2 * mast.size().z) {
            let (foot, head) =
                (flat(mast.centre()).with_y(mast.min.z), flat(mast.centre()).with_y(mast.max.z));
            shapes.push(Shape::line(vec![foot.lerp(head, 0.3), at], Role::Hull));
            shapes.push(Shape::line(vec![head, at], Role::Muted).stroke(Stroke::Thin));
        }
        if units > 0.0 {
            shapes.extend(hanging(at, units * place.unit_mass, hull.size().x));
        }
    } else if let Some(room) = place.bounds(units) {
        shapes.extend(stack(place, flat(room.min), flat(room.max), tiers(place, room.size().z), lang));
    } else if let (Some(full), Detail::Arrangement) = (place.bounds(place.most), detail) {
        shapes.push(Shape::area(side_of(&full), load_role(place)).fill(Fill::None).stroke(Stroke::Dotted));
    }
    shapes
}
