//! How she floats and rights herself with one damage.

use super::layout::{HAIR, outboard};
use super::{Case, Layout, Outline, RoomKind};
use crate::boat::roro::Barrier;
use crate::boat::{BoatError, Condition, Side, Weight};
use crate::geometry::numeric::{root, spaced};
use crate::geometry::{Angle, Vec3, deg};
use crate::hydrostatics::{Body, Flooded, Position, Solver, Trapped, Trim};
use crate::stability::{GzCurve, Heeling, Loaded, NoCurve, Node, Reach, Stability, Vessel};

#[derive(Clone)]
pub struct Residual {
    /// Without the contents of breached tanks, or any sea water.
    pub displacement: f64,
    pub body: Option<Body>,
    pub stability: Result<Stability, NoCurve>,
}

impl Residual {
    /// With the spaces that the loading itself has open to the sea.
    pub(super) fn of(vessel: &Vessel, loaded: Loaded) -> Self {
        let stability = Stability::of(vessel, &loaded, Reach::Criteria);
        Self { displacement: loaded.displacement, body: loaded.body, stability }
    }

    /// `None` if she sinks or capsizes, or no position was found.
    pub fn afloat(&self) -> Option<(&Stability, &Position)> {
        let stability = self.stability.as_ref().ok().filter(|stability| stability.rest.is_some())?;
        Some((stability, &stability.afloat.as_ref()?.at_rest))
    }

    /// The whole area under the positive part of the curve on her weaker side, m·rad; zero if she is lost.
    pub fn reserve(&self) -> f64 {
        self.afloat().map_or(0.0, |(stability, _)| stability.weaker_side().reserve())
    }
}

impl Layout {
    /// `head` is the height of the water on the vehicle deck, if there is any.
    pub(super) fn residual(
        &self,
        vessel: &Vessel,
        (condition, empty): (&Condition, &Weight),
        case: &Case,
        head: Option<f64>,
    ) -> Result<Residual, BoatError> {
        let rooms = || case.rooms.iter().map(|&room| &self.rooms[room]);
        let breached = rooms().filter_map(|room| match room.kind {
            RoomKind::Space(index) => Some(vessel.boat.spaces.get(index)?.name.clone()),
            _ => None,
        });
        let mut damaged = condition.clone();
        damaged.flooded.extend(breached.filter(|name| !condition.flooded.contains(name)));
        let mut loaded = Loaded::new(vessel, &damaged, empty.clone())?;

        let trapped = head.map(|head| Trapped { rim: self.deck_edge.between(self.wet_deck(case)), head });
        if let Some(body) = &mut loaded.body {
            for room in rooms() {
                // The loading has opened the boat's own spaces already, without the water on deck.
                body.flooded.retain(|open| !std::sync::Arc::ptr_eq(&open.space, &room.solid));
                let trapped = trapped.clone().filter(|_| self.is_on_deck(room));
                body.flooded.push(Flooded {
                    space: room.solid.clone(),
                    permeability: room.permeability,
                    trapped,
                });
            }
        }
        let mut residual = Residual::of(vessel, loaded);
        if let (Ok(stability), Some(body)) = (&mut residual.stability, &residual.body) {
            if let Some(trapped) = &trapped {
                mark_corners(stability, body, &trapped.rim);
            }
            let tops: Vec<Vec3> = self.confining(case).flat_map(|barrier| self.top_of(barrier)).collect();
            for side in stability.sides.iter_mut().filter(|_| !tops.is_empty()) {
                let topped = immersion(body, side.side, side.end(), &tops, head.unwrap_or(0.0));
                side.flooding = topped.or(side.flooding);
            }
        }
        Ok(residual)
    }

    /// The x between which the damage opens the vehicle deck; backwards if it does not.
    pub(crate) fn wet_deck(&self, case: &Case) -> [f64; 2] {
        let opened = case.rooms.iter().map(|&room| &self.rooms[room]).filter(|room| self.is_on_deck(room));
        opened.fold([f64::MAX, f64::MIN], |[aft, fore], room| {
            [aft.min(room.extent.min.x), fore.max(room.extent.max.x)]
        })
    }

    /// The barriers at the ends of the damaged part of the vehicle deck.
    pub(super) fn confining(&self, case: &Case) -> impl Iterator<Item = &Barrier> {
        let rooms = case.rooms.iter().map(|&room| &self.rooms[room]);
        let parts = rooms.filter(|room| matches!(room.kind, RoomKind::VehicleDeck(_)));
        let ends: Vec<f64> = parts.flat_map(|room| [room.extent.min.x, room.extent.max.x]).collect();
        // One with damaged deck on both sides of it is itself damaged.
        let bounds_once = move |barrier: &&Barrier| {
            ends.iter().filter(|&end| (end - barrier.x).abs() < 2.0 * HAIR).count() == 1
        };
        self.roro.barriers.iter().filter(bounds_once)
    }

    /// Its two upper corners; none if it reaches the deck above.
    fn top_of(&self, barrier: &Barrier) -> Vec<Vec3> {
        let outline = Outline::at(&self.envelope, self.roro.deck + barrier.height + HAIR);
        Side::BOTH.into_iter().filter_map(|side| outline.abreast(barrier.x, side)).collect()
    }

    /// fr: the least height of the deck edge above the water, wherever the hole may be.
    pub(super) fn freeboard_at(&self, case: &Case, at_rest: &Position) -> f64 {
        let centre = outboard(self.envelope.bounds().centre(), case.side);
        let mut edge = self.deck_edge.between(case.reach);
        edge.retain(|&point| outboard(point, case.side) >= centre - HAIR);
        at_rest.water.clearance(&edge)
    }
}

/// The curve has a corner where the deck edge goes under and the water's surface starts to follow the sea. A cubic
/// would round it off by millimetres, so the curve is given a node on either side of it.
fn mark_corners(stability: &mut Stability, body: &Body, rim: &[Vec3]) {
    const BESIDE: Angle = deg(0.005);
    let corner = |side: &Heeling| {
        let heel = immersion(body, side.side, side.end(), rim, 0.0).filter(|&heel| heel > BESIDE)?;
        Some([heel - BESIDE, heel + BESIDE].map(|heel| heel * side.side.sign()))
    };
    let heels: Vec<Angle> = stability.sides.iter().filter_map(corner).flatten().collect();
    let Ok(solver) = Solver::new(body, Trim::Free) else { return };
    let Ok(positions) = solver.sweep(&heels) else { return };
    let added = positions.iter().map(|at| Node { heel: at.heel, gz: at.gz, slope: at.slope });
    stability.curve = GzCurve::new(stability.curve.nodes().iter().copied().chain(added).collect());

    let (sides, rest) = Heeling::both(&stability.curve);
    for (old, new) in stability.sides.iter_mut().zip(sides) {
        (old.curve, old.rest, old.vanishing) = (new.curve, new.rest, new.vanishing.or(old.vanishing));
    }
    let moved = rest.filter(|_| rest != stability.rest).and_then(|rest| solver.sweep(&[rest]).ok()?.pop());
    if let Some((afloat, at_rest)) = stability.afloat.as_mut().zip(moved) {
        afloat.at_rest = at_rest;
    }
    stability.rest = rest;
}

/// The heel to this side, up to `end`, at which water `head` above the sea reaches one of the points.
fn immersion(body: &Body, side: Side, end: Angle, points: &[Vec3], head: f64) -> Option<Angle> {
    let mut solver = Solver::new(body, Trim::Free).ok()?;
    let mut spare = |heel: f64| {
        let position = solver.at(Angle::from_radians(heel * side.sign())).ok()?;
        Some(position.water.clearance(points) - head)
    };
    let end = end.radians().max(0.0);
    let mut dry = None;
    for heel in spaced(0.0, end, (end / deg(10.0).radians()).ceil() as usize) {
        // Where no position is found the curve is ended, rather than trusted.
        let next = (heel, spare(heel).unwrap_or(-1.0));
        if next.1 <= 0.0 {
            let heel = dry.map_or(0.0, |dry: (f64, f64)| root(&mut spare, dry, next, 1e-5).unwrap_or(dry.0));
            return Some(Angle::from_radians(heel));
        }
        dry = Some(next);
    }
    None
}
