//! The boat from astern, in her own axes with starboard to the right, and how she lies at each heel.

use super::setup::{Knob, Rigged, Setup, block};
use crate::boat::{Closure, Contents, LoadKind, SpaceKind};
use crate::geometry::numeric::spaced;
use crate::geometry::{Angle, Bounds, Frame, Plane, Solid, Vec2, Vec3, deg};
use crate::hydrostatics::{Body, FloatError, Flooded, Liquid, Position, Solver, Trapped, Trim};
use crate::plot::{Fill, Role, Shape, Stroke, Symbol};
use crate::rules::Well;
use crate::stability::{Loaded, Stability};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// Every 2.5°, all the way round.
const HEELS: usize = 144;

/// How she lies at one heel. A level is a height along the vertical, from her origin.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub(super) struct Pose {
    pub heel: Angle,
    pub gz: f64,
    pub slope: f64,
    pub gm: f64,
    pub sea: f64,
    pub gravity: Vec2,
    pub buoyancy: Vec2,
    /// The level in each of the section's pools.
    pub levels: Vec<f64>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub(super) struct Section {
    /// What turns with her.
    pub fixed: Vec<Shape>,
    /// The outlines of spaces whose contents find their level.
    pub pools: Vec<Shape>,
    pub poses: Vec<Pose>,
    /// The weight that can be dragged, and half its side.
    pub weight: Option<(Vec2, f64)>,
    /// The block, and the radius of what hangs from it.
    pub net: Option<(Vec2, f64)>,
    /// Where her centreline meets her keel.
    pub keel: Vec2,
    pub beam: f64,
    pub depth: f64,
    /// Of the highest thing that must stay in view.
    pub top: f64,
}

fn seen(point: Vec3) -> Vec2 {
    Vec2::new(-point.y, point.z)
}

fn outlines(solid: &Solid, x: f64) -> impl Iterator<Item = Vec<Vec2>> {
    solid
        .section(&Frame::facing(Vec3::X).at(x))
        .into_iter()
        .map(|outline| outline.into_iter().map(seen).collect())
}

fn end_of(bounds: Bounds, role: Role) -> Shape {
    Shape::rectangle(seen(bounds.min), seen(bounds.max), role).stroke(Stroke::Thin)
}

/// Where a plane cuts the station at x.
fn level(plane: &Plane, x: f64) -> f64 {
    (plane.level - plane.frame.up.x * x) / plane.frame.along.x
}

/// Water on deck keeps its volume until it reaches the top of the bulwark, and then spills.
struct Awash {
    well: Well,
    space: Arc<Solid>,
    volume: f64,
    holding: Body,
    /// The hull with the well added, so that the water in it can be counted as a flooded space.
    walled: Arc<Solid>,
}

impl Awash {
    fn of(rigged: &Rigged, dry: &Body) -> Option<Self> {
        let well = Well::of(&rigged.vessel).filter(|_| rigged.deck_water > 0.0)?;
        let space = Arc::new(well.space.clone());
        let volume = (rigged.deck_water / dry.water_density).min(0.99 * space.volume());
        let mut holding = dry.clone();
        holding.liquids.push(Liquid { space: space.clone(), volume, density: dry.water_density });
        let walled =
            Arc::new(Solid::from_triangles(dry.envelope.triangles().chain(space.triangles()).collect()));
        Some(Self { well, space, volume, holding, walled })
    }

    /// Her position and the water's surface, given her position with all of it still aboard.
    fn spilt(&self, dry: &Body, holding: Position) -> Result<(Position, Option<Plane>), FloatError> {
        let brim = self.well.water(holding.frame());
        if brim.volume >= self.volume && holding.water.height_of(brim.spills_at) > 0.0 {
            return Ok((holding, self.space.fill(holding.frame(), self.volume).map(|(surface, _)| surface)));
        }
        let mut body = Body { envelope: self.walled.clone(), ..dry.clone() };
        let trapped = Some(Trapped { rim: vec![brim.spills_at], head: 0.0 });
        body.flooded.push(Flooded { space: self.space.clone(), permeability: 1.0, trapped });
        let position = Solver::new(&body, Trim::Free)?.near(&holding, holding.heel)?;
        Ok((position, Some(position.frame().through(brim.spills_at))))
    }
}

impl Section {
    /// Through her hold. Tanks, gear and openings are brought into that plane.
    pub fn of_hull(setup: &Setup, rigged: &Rigged, dry: &Body) -> Result<Self, FloatError> {
        let (vessel, condition) = (&rigged.vessel, &rigged.condition);
        let Some(shape) = &vessel.shape else { return Ok(Self::default()) };
        let (boat, hull) = (&vessel.boat, shape.hull.bounds());
        let spaces = || boat.spaces.iter().zip(&vessel.spaces);
        let hold = spaces()
            .find(|(space, _)| space.kind == SpaceKind::Hold && space.carries() == Some(Contents::Catch));
        let x = hold.map_or(hull.centre().x, |(_, solid)| solid.centroid().x);
        let (beam, depth) = (hull.size().y, shape.depth());
        let keel = seen(hull.centre().with_z(hull.min.z));
        let mut section = Self { keel, beam, depth, top: keel.y + depth + 0.3 * beam, ..Self::default() };

        for part in boat.windage.iter().flatten() {
            let is_new = part.name.is_empty();
            let drawn = end_of(part.extent.bounds(), if is_new { Role::Fuel } else { Role::Muted });
            section.fixed.push(drawn.fill(if is_new { Fill::Strong } else { Fill::Pale }));
            section.top = section.top.max(if is_new { part.extent.z[1] } else { 0.0 });
        }
        let body = |outline| Shape::area(outline, Role::Hull).fill(Fill::Pale).stroke(Stroke::Bold);
        section.fixed.extend(outlines(&shape.hull, x).map(body));
        if let Some((bulwark, port)) = boat.bulwark.as_ref().zip(shape.deck_edge_at(x)) {
            let rail = |edge: Vec2| {
                Shape::line(vec![edge, edge + Vec2::Y * bulwark.height], Role::Hull).stroke(Stroke::Bold)
            };
            section.fixed.extend([seen(port), seen(port.with_y(2.0 * hull.centre().y - port.y))].map(rail));
        }
        for place in boat.stowage.iter().filter(|place| place.kind == LoadKind::Catch) {
            section.fixed.extend(
                place
                    .bounds(condition.units(&place.name))
                    .map(|stack| end_of(stack, Role::Catch).fill(Fill::Strong)),
            );
        }
        if let Some(place) = block(boat)
            .filter(|place| setup.knobs.contains_key(&Knob::Lift) || condition.units(&place.name) > 0.0)
        {
            section.fixed.push(
                Shape::line(vec![keel + Vec2::Y * depth, seen(place.at)], Role::Hull).stroke(Stroke::Bold),
            );
            section.net =
                Some((seen(place.at), 0.45 * (condition.units(&place.name) * place.unit_mass).cbrt()));
            section.top = section.top.max(place.at.z);
        }
        let open = boat
            .openings
            .iter()
            .flatten()
            .filter(|opening| opening.closure == Closure::Open && opening.name.is_empty());
        section.fixed.extend(open.map(|opening| Shape::mark(seen(opening.at), Symbol::Triangle, Role::Bad)));
        if rigged.weight.mass > 0.0 {
            section.weight =
                Some((seen(rigged.weight.centre()), (0.25 * rigged.weight.mass.cbrt()).max(0.05 * beam)));
            section.top = section.top.max(rigged.weight.vcg + 0.1 * beam);
        }

        // Each pool's solid, station and volume.
        let mut pools: Vec<(&Solid, f64, f64)> = Vec::new();
        for (space, solid) in spaces() {
            let role = match space.carries() {
                Some(Contents::Catch) => Role::Catch,
                Some(Contents::Fuel) if setup.knobs.contains_key(&Knob::Fuel) => Role::Fuel,
                _ => continue,
            };
            let (fill, station) = (condition.fill(&space.name), solid.centroid().x);
            let held = solid
                .fill(Frame::LEVEL, fill * solid.volume())
                .filter(|_| fill < 1.0)
                .map(|(surface, _)| surface.level);
            for outline in outlines(solid, station) {
                let (ends, contents) = (
                    Bounds::of(outline.iter().map(|point| point.extend(0.0))),
                    Shape::area(outline, role).fill(Fill::Strong),
                );
                section.fixed.push(contents.clone().role(Role::Muted).fill(Fill::None).stroke(Stroke::Thin));
                if space.shifts() && 0.0 < fill && fill < 1.0 {
                    pools.push((solid, station, fill * solid.volume()));
                    section.pools.push(contents);
                } else if fill > 0.0 {
                    let points = crate::plot::under(&contents.points, &|point| {
                        held.map_or(-1.0, |level| point.y - level)
                    });
                    section.fixed.push(Shape { points, ..contents });
                }
                let board =
                    |y| Shape::line(vec![Vec2::new(y, ends.min.y), Vec2::new(y, ends.max.y)], Role::Hull);
                section.fixed.extend(
                    spaced(ends.min.x, ends.max.x, 3)
                        .skip(1)
                        .take(if space.boards { 2 } else { 0 })
                        .map(board),
                );
            }
        }
        let awash = Awash::of(rigged, dry);
        let well_outlines: Vec<_> = awash.iter().flat_map(|awash| outlines(&awash.space, x)).collect();
        let wells = well_outlines.len();
        section.pools.extend(
            well_outlines.into_iter().map(|outline| Shape::area(outline, Role::Water).fill(Fill::Strong)),
        );

        let heels: Vec<Angle> = spaced(-180.0, 180.0, HEELS).map(deg).collect();
        for position in
            Solver::new(awash.as_ref().map_or(dry, |awash| &awash.holding), Trim::Free)?.sweep(&heels)?
        {
            let (position, deck_water) =
                awash.as_ref().map_or(Ok((position, None)), |awash| awash.spilt(dry, position))?;
            let drained = -hull.size().length() - keel.length();
            let in_pool = |&(solid, station, volume): &(&Solid, f64, f64)| {
                solid.fill(position.frame(), volume).map_or(drained, |(surface, _)| level(&surface, station))
            };
            let on_deck =
                std::iter::repeat_n(deck_water.map_or(drained, |surface| level(&surface, x)), wells);
            let Position { heel, gz, slope, gm, .. } = position;
            let (sea, levels) =
                (level(&position.water, x), pools.iter().map(in_pool).chain(on_deck).collect());
            section.poses.push(Pose {
                heel,
                gz,
                slope,
                gm,
                sea,
                gravity: seen(position.gravity),
                buoyancy: seen(position.buoyancy),
                levels,
            });
        }
        Ok(section)
    }

    /// A sketch of her beam and depth, for a boat known only by tables. The lever is hers; the rest is not.
    pub(crate) fn of_tables(rigged: &Rigged, loaded: &Loaded, stability: &Stability) -> Self {
        let (beam, depth) = (rigged.vessel.beam().unwrap_or(4.0), rigged.vessel.depth().unwrap_or(2.0));
        let draft = stability.freeboard.map_or(depth / 2.0, |freeboard| depth - freeboard);
        let half =
            [(0.5, 1.0), (0.47, 0.45), (0.3, 0.15), (0.0, 0.0)].map(|(y, z)| Vec2::new(y * beam, z * depth));
        let outline =
            half.iter().copied().chain(half.iter().rev().map(|point| point.with_x(-point.x))).collect();
        let gravity = seen(loaded.centre);
        let drop = (gravity.y - stability.kb.unwrap_or(draft / 2.0)).max(0.1 * depth);
        let pose = |node: &crate::stability::Node| {
            let buoyancy = gravity + Vec2::from_angle(node.heel.radians()).rotate(Vec2::new(node.gz, -drop));
            let (heel, gz, slope) = (node.heel, node.gz, node.slope);
            Pose {
                heel,
                gz,
                slope,
                gm: stability.gm,
                sea: draft * heel.cos(),
                gravity,
                buoyancy,
                levels: Vec::new(),
            }
        };
        Self {
            fixed: vec![Shape::area(outline, Role::Hull).fill(Fill::Pale).stroke(Stroke::Dashed)],
            poses: stability.curve.nodes().iter().map(pose).collect(),
            beam,
            depth,
            top: depth + 0.3 * beam,
            ..Self::default()
        }
    }

    /// Between the two nearest poses.
    pub(crate) fn pose(&self, heel: Angle) -> Option<Pose> {
        let next =
            self.poses.partition_point(|pose| pose.heel < heel).min(self.poses.len().checked_sub(1)?).max(1);
        let (a, b) = (self.poses.get(next - 1)?, self.poses.get(next)?);
        let share = ((heel - a.heel).radians() / (b.heel - a.heel).radians()).clamp(0.0, 1.0);
        let mix = |one: f64, other: f64| one + share * (other - one);
        Some(Pose {
            heel,
            gz: mix(a.gz, b.gz),
            slope: mix(a.slope, b.slope),
            gm: mix(a.gm, b.gm),
            sea: mix(a.sea, b.sea),
            gravity: a.gravity.lerp(b.gravity, share),
            buoyancy: a.buoyancy.lerp(b.buoyancy, share),
            levels: a.levels.iter().zip(&b.levels).map(|(one, other)| mix(*one, *other)).collect(),
        })
    }
}
