//! The ship's subdivision, and one damage in it.

use super::figure;
use crate::boat::Side;
use crate::geometry::numeric::spaced;
use crate::geometry::{Bounds, Frame, Plane, Solid, Vec2, Vec3};
use crate::hydrostatics::Position;
use crate::language::Lang;
use crate::plot::{Figure, Fill, Role, Shape, Stroke, Symbol};
use crate::report::Block;
use crate::roro::damage::{Case, Layout, Room, RoomKind};
use crate::roro::damage_depth;
use crate::say;

type Seen<'a> = &'a dyn Fn(Vec3) -> Vec2;

fn from_side(point: Vec3) -> Vec2 {
    Vec2::new(point.x, point.z)
}

fn cut(solid: &Solid, plane: &Plane, seen: Seen) -> Vec<Vec<Vec2>> {
    solid.section(plane).into_iter().map(|outline| outline.into_iter().map(seen).collect()).collect()
}

fn hull(outline: Vec<Vec2>) -> Shape {
    Shape::area(outline, Role::Hull).fill(Fill::Pale).stroke(Stroke::Solid)
}

fn space(outline: Vec<Vec2>) -> Shape {
    Shape::area(outline, Role::Muted).fill(Fill::None).stroke(Stroke::Thin)
}

fn water(outline: Vec<Vec2>, lang: Lang) -> Shape {
    Shape::area(outline, Role::Water).fill(Fill::Strong).legend(say!(lang, "report-flooded"))
}

fn spaces(layout: &Layout) -> impl Iterator<Item = (usize, &Room)> {
    layout.rooms.iter().enumerate().filter(|(_, room)| matches!(room.kind, RoomKind::Space(_)))
}

fn inner(ends: &[f64]) -> &[f64] {
    ends.get(1..ends.len().saturating_sub(1)).unwrap_or_default()
}

/// Profile and plan, with the compartments numbered.
pub fn subdivision(layout: &Layout, lang: Lang) -> Vec<Block> {
    let mut side = profile(layout, Vec::new(), lang);
    side.add(
        Shape::level(layout.roro.subdivision_draft, Role::Water).legend(say!(lang, "roro-subdivision-draft")),
    );
    vec![
        figure(side, None, "subdivision-profile"),
        figure(plan(layout, None, lang), None, "subdivision-plan"),
    ]
}

/// Just off the centreline, where a hull's two halves meet edge to edge.
fn centreplane(layout: &Layout) -> Plane {
    Frame::facing(Vec3::Y).at(layout.envelope.bounds().centre().y + 1e-3)
}

fn profile(layout: &Layout, flood: Vec<Shape>, lang: Lang) -> Figure {
    let (mut figure, roro) = (Figure::drawing(say!(lang, "roro-profile")), &layout.roro);
    figure.shapes.extend(cut(&layout.envelope, &centreplane(layout), &from_side).into_iter().map(hull));
    figure.shapes.extend(flood);
    let bottom = layout.envelope.bounds().min.z;
    for (_, room) in spaces(layout) {
        let Bounds { min, max } = room.solid.bounds();
        figure.add(space(Shape::rectangle(from_side(min), from_side(max), Role::Muted).points));
    }
    let deck = Bounds::of(layout.deck_edge.edges.iter().flatten().copied());
    figure.add(Shape::line(vec![from_side(deck.min), from_side(deck.max)], Role::Ink));
    for &x in inner(&layout.bulkheads) {
        let section = layout.envelope.section(&Frame::facing(Vec3::X).at(x));
        let foot = Bounds::of(section.into_iter().flatten()).min.z.min(roro.deck);
        figure.add(Shape::line(vec![Vec2::new(x, foot), Vec2::new(x, roro.deck)], Role::Ink));
    }
    for barrier in &roro.barriers {
        let ends = [0.0, barrier.height].map(|height| Vec2::new(barrier.x, roro.deck + height));
        figure.add(
            Shape::line(ends.to_vec(), Role::Accent).stroke(Stroke::Bold).legend(say!(lang, "roro-barrier")),
        );
    }
    for port in &roro.freeing_ports {
        let corner = Vec2::new(port.x - port.length / 2.0, roro.deck + port.sill);
        let hole = Shape::rectangle(corner, corner + Vec2::new(port.length, port.height), Role::Good);
        figure.add(hole.fill(Fill::Solid).stroke(Stroke::Solid).legend(say!(lang, "roro-port")));
    }
    for (index, x) in layout.bulkheads.windows(2).enumerate() {
        let under = Vec2::new(x[0].midpoint(x[1]), bottom - 0.025 * layout.length);
        figure.add(Shape::text(under, (index + 1).to_string(), Role::Ink));
    }
    figure
}

/// From above. With a case, the rooms that it opens and where the hole may be.
pub(super) fn plan(layout: &Layout, case: Option<&Case>, lang: Lang) -> Figure {
    let (mut figure, roro) = (Figure::drawing(say!(lang, "roro-plan")), &layout.roro);
    let level = Frame::LEVEL.at(roro.deck - 1e-3);
    figure.shapes.extend(cut(&layout.envelope, &level, &Vec3::truncate).into_iter().map(hull));
    let is_open = |index: usize| case.is_some_and(|case| case.rooms.contains(&index));
    for (_, room) in layout.rooms.iter().enumerate().filter(|(index, _)| is_open(*index)) {
        if matches!(room.kind, RoomKind::Compartment(_)) {
            let outlines = cut(&layout.envelope.within(&room.extent), &level, &Vec3::truncate);
            figure.shapes.extend(outlines.into_iter().map(|outline| water(outline, lang)));
        }
    }
    for (index, room) in spaces(layout) {
        let top = Frame::LEVEL.at(room.solid.bounds().max.z - 1e-3);
        for outline in cut(&room.solid, &top, &Vec3::truncate) {
            let fill = if case.is_some() && !layout.is_on_deck(room) { Fill::Pale } else { Fill::None };
            figure.add(if is_open(index) {
                water(outline, lang).stroke(Stroke::Thin)
            } else {
                space(outline).fill(fill)
            });
        }
    }
    let across = |x| {
        Side::BOTH.iter().filter_map(|&side| layout.deck_edge.abreast(x, side)).map(Vec3::truncate).collect()
    };
    figure.shapes.extend(
        inner(&layout.bulkheads).iter().map(|&x| Shape::line(across(x), Role::Ink).stroke(Stroke::Thin)),
    );
    for &x in inner(&layout.barriers) {
        figure.add(
            Shape::line(across(x), Role::Accent).stroke(Stroke::Bold).legend(say!(lang, "roro-barrier")),
        );
    }
    let ship = layout.envelope.bounds();
    for side in Side::BOTH {
        let abreast = spaced(ship.min.x, ship.max.x, 60).filter_map(|x| layout.waterline.abreast(x, side));
        let inboard =
            abreast.map(|point| point.truncate() + Vec2::Y * side.sign() * damage_depth(layout.beam));
        let line = inboard.filter(|point| (point.y - ship.centre().y) * side.sign() <= 0.0).collect();
        figure.add(
            Shape::line(line, Role::Caution).stroke(Stroke::Dashed).legend(say!(lang, "roro-penetration")),
        );
        let ports = roro.freeing_ports.iter().filter_map(|port| layout.deck_edge.abreast(port.x, side));
        let ports: Vec<_> = ports.map(Vec3::truncate).collect();
        if !ports.is_empty() {
            figure.add(Shape::marks(ports, Symbol::Square, Role::Good).legend(say!(lang, "roro-port")));
        }
    }
    let hole =
        case.and_then(|case| layout.deck_edge.abreast(case.centres[0].midpoint(case.centres[1]), case.side));
    figure.shapes.extend(
        hole.map(|at| Shape::mark(at.truncate(), Symbol::Cross, Role::Bad).legend(say!(lang, "roro-hole"))),
    );
    figure
}

/// At rest, with the sea in the rooms that are open to it.
pub(super) fn flooded_profile(layout: &Layout, case: &Case, at_rest: &Position, lang: Lang) -> Figure {
    let mut flood = Vec::new();
    for room in case.rooms.iter().filter_map(|&index| layout.rooms.get(index)) {
        let Bounds { min, max } = room.extent;
        let whole = layout.envelope.within(&Bounds { min: min.with_y(-1e6), max: max.with_y(1e6) });
        let outlines = cut(&whole.below(&at_rest.water), &centreplane(layout), &from_side);
        flood.extend(outlines.into_iter().map(|outline| water(outline, lang)));
    }
    let mut figure = profile(layout, flood, lang);
    let ship = layout.envelope.bounds();
    let sea = [ship.min.x, ship.max.x].map(|x| Vec2::new(x, at_rest.water.z_at(x, ship.centre().y)));
    figure.add(Shape::line(sea.to_vec(), Role::Water).legend(say!(lang, "roro-final-waterline")));
    figure
}

/// From astern, at the damage. `head` is the height of any water on the vehicle deck.
pub(super) fn section(layout: &Layout, case: &Case, position: &Position, head: f64, lang: Lang) -> Figure {
    let (sea, mut figure) =
        (position.water, Figure::drawing(say!(lang, "roro-section", heel = position.heel.abs())));
    // A little off the middle of the hole, which is often a bulkhead.
    let x = case.centres[0] + 0.55 * (case.centres[1] - case.centres[0]);
    let station = Frame::facing(Vec3::X).at(x);
    let seen = |point: Vec3| Vec2::new(-point.dot(sea.frame.across), sea.height_of(point));
    let rim = sea.clearance(&layout.deck_edge.between(layout.wet_deck(case))).max(0.0);
    let on_deck = sea.frame.at(sea.level + if head > 0.0 && rim.is_finite() { rim + head } else { 0.0 });

    figure.add(Shape::sea(0.0));
    figure.shapes.extend(cut(&layout.envelope, &station, &seen).into_iter().map(hull));
    // The boat's own spaces come first in the list, and are painted over the rooms round them.
    for (index, room) in layout.rooms.iter().enumerate().rev() {
        if !(room.extent.min.x < x && x < room.extent.max.x) {
            continue;
        }
        let whole = layout.envelope.within(&room.extent);
        figure.shapes.extend(cut(&whole, &station, &seen).into_iter().map(hull));
        if case.rooms.contains(&index) {
            let under = whole.below(if layout.is_on_deck(room) { &on_deck } else { &sea });
            figure
                .shapes
                .extend(cut(&under, &station, &seen).into_iter().map(|outline| water(outline, lang)));
        }
    }
    figure
}
