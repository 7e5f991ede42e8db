//! The heeled section from astern, with G, B and the lever between them.

use super::outline::under;
use super::{body, contents, fitting, hanging, load_role, opening_mark, room, sea_inside};
use crate::boat::{Closure, LoadKind, SpaceKind};
use crate::geometry::{Angle, Bounds, Frame, Plane, Solid, Vec2, Vec3};
use crate::hydrostatics::{Position, Solver, Trim};
use crate::language::Lang;
use crate::message::fixed;
use crate::plot::{Figure, Fill, Role, Shape, Stroke, Symbol};
use crate::rules::Well;
use crate::say;
use crate::stability::{Loaded, Vessel};

/// Held at this heel. `None` for a boat known only by tables, or one that does not float.
pub fn section(vessel: &Vessel, loaded: &Loaded, heel: Angle, lang: Lang) -> Option<Figure> {
    let position = *Solver::new(loaded.body.as_ref()?, Trim::Free).ok()?.sweep(&[heel]).ok()?.first()?;
    section_at(vessel, loaded, &position, None, lang)
}

/// At a position already solved, with the water that a well would hold, if one is given.
pub(crate) fn section_at(
    vessel: &Vessel,
    loaded: &Loaded,
    position: &Position,
    well: Option<&Well>,
    lang: Lang,
) -> Option<Figure> {
    let (boat, shape) = (&vessel.boat, vessel.shape.as_ref()?);
    let (hull, condition) = (shape.hull.bounds(), &loaded.condition);
    let deck_water = well.map(|well| (well, well.water(position.frame())));
    let x = deck_water.map_or(position.buoyancy.x, |(_, water)| {
        water.spills_at.x.clamp(hull.min.x + 0.2 * hull.size().x, hull.max.x - 0.2 * hull.size().x)
    });
    let cut = Station { x, water: position.water };
    let mut figure = Figure::drawing(say!(lang, "report-section"));

    for part in boat.windage.iter().flatten() {
        figure.add(fitting(cut.end_of(&part.extent.bounds())).role(Role::Muted).backdrop());
    }
    for place in boat.stowage.iter().filter(|place| place.is_on_deck()) {
        let units = condition.units(&place.name);
        if let Some(stack) = place.bounds(units).filter(|_| place.kind == LoadKind::Catch) {
            figure.add(Shape::area(cut.end_of(&stack), load_role(place)).stroke(Stroke::Thin));
        } else if place.kind == LoadKind::Lift && units > 0.0 {
            let boom = vec![cut.seen(hull.centre()), cut.seen(place.at)];
            figure.add(Shape::line(boom, Role::Muted));
            figure.shapes.extend(hanging(cut.seen(place.at), units * place.unit_mass, 2.0 * hull.size().y));
        }
    }
    figure.shapes.extend(cut.through(&shape.hull).into_iter().map(body));
    for (space, solid) in boat.spaces.iter().zip(&vessel.spaces) {
        let fill = condition.fill(&space.name);
        for outline in cut.through(solid) {
            if space.kind == SpaceKind::Superstructure {
                figure.add(body(outline));
                continue;
            }
            let frame = if space.shifts() { position.frame() } else { Frame::LEVEL };
            if condition.flooded.contains(&space.name) {
                figure.add(sea_inside(cut.under(&outline, &position.water), lang));
            } else if fill >= 1.0 {
                figure.add(contents(outline.clone(), space, lang));
            } else if let Some((surface, _)) = solid.fill(frame, fill * solid.volume()).filter(|_| fill > 0.0)
            {
                figure.add(contents(cut.under(&outline, &surface), space, lang));
            }
            figure.add(room(outline));
        }
    }
    figure.add(Shape::sea(0.0));
    if let Some((well, water)) = deck_water {
        for outline in cut.through(&well.space) {
            let pool = Shape::area(cut.under(&outline, &water.surface), Role::Water).fill(Fill::Strong);
            figure.add(pool.stroke(Stroke::Thin).legend(say!(lang, "report-deck-water")));
        }
    }
    let bulwark =
        boat.bulwark.as_ref().filter(|bulwark| bulwark.x.is_none_or(|[aft, fore]| aft <= x && x <= fore));
    if let (Some(bulwark), Some(port)) = (bulwark, shape.deck_edge_at(x)) {
        for edge in [port, port.with_y(2.0 * hull.centre().y - port.y)] {
            let rail = vec![cut.seen(edge), cut.seen(edge + Vec3::Z * bulwark.height)];
            figure.add(Shape::line(rail, Role::Hull).stroke(Stroke::Bold));
        }
    }
    let open = boat.openings.iter().flatten().filter(|opening| opening.closure == Closure::Open);
    let corners = open.flat_map(|opening| opening.corners().map(|corner| (opening, corner)));
    let height = |corner: Vec3| position.water.height_of(corner);
    if let Some((opening, corner)) = corners.min_by(|a, b| height(a.1).total_cmp(&height(b.1))) {
        // At its true height over the sea, wherever it is along her.
        figure.add(
            opening_mark(cut.seen(corner).with_y(height(corner)), opening, lang).legend(opening.name.clone()),
        );
    }
    forces(&mut figure, &cut, position, hull.size().y, lang);

    // The same window at every heel, so that she turns in place.
    let reach = 0.54 * hull.size().y.hypot(hull.size().z);
    let centre = cut.seen(hull.centre()).with_y(0.3 * reach);
    figure.window = Some([centre - reach, centre + reach]);
    Some(figure)
}

fn forces(figure: &mut Figure, cut: &Station, position: &Position, beam: f64, lang: Lang) {
    let seen = |point: Vec3| cut.seen(point).with_y(position.water.height_of(point));
    let (gravity, buoyancy) = (seen(position.gravity), seen(position.buoyancy));
    let foot = gravity.with_x(buoyancy.x);
    let reach = Vec2::Y * 0.2 * beam;
    figure.add(
        Shape::arrow(buoyancy, foot.max(buoyancy) + reach, Role::Water).legend(say!(lang, "report-buoyancy")),
    );
    figure.add(Shape::arrow(gravity, gravity - 1.3 * reach, Role::Ink).legend(say!(lang, "report-weight")));
    let towards = if position.heel < Angle::ZERO { -1.0 } else { 1.0 };
    let lever = fixed(position.gz.abs(), 2);
    let (role, legend) = match position.gz * towards {
        net if net.abs() < 0.005 => (Role::Ink, say!(lang, "report-lever-balanced")),
        net if net > 0.0 => (Role::Good, say!(lang, "report-lever-rights", lever = lever)),
        _ => (Role::Bad, say!(lang, "report-lever-heels", lever = lever)),
    };
    figure.add(Shape::line(vec![gravity, foot], role).stroke(Stroke::Bold).legend(legend));
    figure.add(Shape::mark(gravity, Symbol::Dot, Role::Ink).label("G".to_owned()));
    figure.add(Shape::mark(buoyancy, Symbol::Ring, Role::Water).label("B".to_owned()));
}

/// A station of the boat seen from astern: starboard is to the right, and the sea is at zero.
struct Station {
    x: f64,
    water: Plane,
}

impl Station {
    fn seen(&self, point: Vec3) -> Vec2 {
        Vec2::new(-point.dot(self.water.frame.across), self.water.height_of(point.with_x(self.x)))
    }

    fn through(&self, solid: &Solid) -> Vec<Vec<Vec2>> {
        let outlines = solid.section(&Frame::facing(Vec3::X).at(self.x));
        outlines.iter().map(|outline| outline.iter().map(|point| self.seen(*point)).collect()).collect()
    }

    fn end_of(&self, Bounds { min, max }: &Bounds) -> Vec<Vec2> {
        [*min, min.with_y(max.y), *max, min.with_z(max.z)].map(|corner| self.seen(corner)).to_vec()
    }

    /// The part of an outline, as seen, that is below a plane in the boat's axes.
    fn under(&self, outline: &[Vec2], surface: &Plane) -> Vec<Vec2> {
        let (across, origin) = (self.water.frame.across, Vec3::X * self.x);
        let upward = Vec3::X.cross(across);
        let rise = upward.dot(self.water.frame.up);
        let restored =
            |seen: Vec2| origin - across * seen.x + upward * (seen.y - self.water.height_of(origin)) / rise;
        under(outline, &|seen| surface.height_of(restored(seen)))
    }
}
