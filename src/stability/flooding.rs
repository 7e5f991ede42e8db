//! What becomes of a boat when spaces are opened to the sea: on the way, at the end, and as it spreads.

use super::{Loaded, NoCurve, Reach, Stability, Vessel};
use crate::boat::{BoatError, Condition};
use crate::geometry::{Plane, Vec3};
use crate::hydrostatics::{Liquid, Solver, Trim};

/// The shares of the final flood at which she is looked at on the way.
const STAGES: [f64; 4] = [0.1, 0.25, 0.5, 0.75];

#[derive(Clone, Debug, PartialEq)]
pub enum Fate {
    Floats,
    /// She is heavier than the buoyancy that is left, or goes down by one end.
    Sinks,
    /// With this share of the flood aboard.
    Capsizes {
        share: f64,
    },
    /// The sea reaches the whole hull through this opening or, if there is none, over the gunwale.
    Founders {
        opening: Option<String>,
    },
    Unknown(NoCurve),
}

/// The sea reaching a further space.
#[derive(Clone, Debug, PartialEq)]
pub struct Spread {
    pub opening: String,
    pub space: String,
}

#[derive(Clone, Debug)]
pub struct Stage {
    /// Of the final flood. Under 1 the water is a weight that finds its level; at 1 it is lost buoyancy.
    pub share: f64,
    /// In the flooded spaces, t. `None` at the end if she has no position of rest.
    pub water: Option<f64>,
    pub stability: Result<Stability, NoCurve>,
}

#[derive(Clone)]
pub struct Flooding {
    /// With every space that the sea reaches open to it.
    pub loaded: Loaded,
    pub spread: Vec<Spread>,
    /// Part flooded, in rising share.
    pub stages: Vec<Stage>,
    pub end: Stage,
    pub fate: Fate,
}

impl Flooding {
    /// Opens the condition's `flooded` spaces, and then each space whose opening lies under water at rest in any
    /// stage. A weathertight cover is not watertight, so a shut opening that stays under counts too.
    pub fn of(vessel: &Vessel, condition: &Condition) -> Result<Self, BoatError> {
        let (mut condition, mut spread) = (condition.clone(), Vec::new());
        loop {
            let loaded = vessel.load(&condition)?;
            let stability = Stability::of(vessel, &loaded, Reach::Criteria);
            let sea = waterlines(&loaded, &stability).first().copied();
            let water = sea.map(|sea| {
                floods(&loaded, Some(&sea)).iter().map(|flood| flood.volume * flood.density).sum()
            });
            let mut seas = Vec::new();
            let mut stages = Vec::new();
            for share in STAGES.into_iter().filter(|_| loaded.body.is_some()) {
                let (part, water) = part_flooded(vessel, &loaded, sea.as_ref(), share);
                let stability = Stability::of(vessel, &part, Reach::Criteria);
                seas.extend(waterlines(&part, &stability));
                stages.push(Stage { share, water: Some(water), stability });
            }
            seas.extend(waterlines(&loaded, &stability));
            let end = Stage { share: 1.0, water, stability };

            let is_under = |points: &[Vec3]| seas.iter().any(|sea| sea.clearance(points) <= 0.0);
            let mut under = vessel.boat.openings.iter().flatten().filter(|opening| {
                opening.space.as_ref().is_none_or(|name| !condition.flooded.contains(name))
                    && is_under(&opening.corners())
            });
            let to_hull = under.clone().find(|opening| opening.space.is_none());
            let is_swamped = vessel.boat.hull.open
                && vessel.shape.as_ref().is_some_and(|shape| is_under(&shape.deck_edge));
            let lost = stages.iter().chain([&end]).find_map(Stage::loss);
            let fate = match (lost, to_hull) {
                (Some(fate), _) => fate,
                (_, Some(opening)) => Fate::Founders { opening: Some(opening.name.clone()) },
                _ if is_swamped => Fate::Founders { opening: None },
                _ => Fate::Floats,
            };
            let next = under.find_map(|opening| {
                Some(Spread { opening: opening.name.clone(), space: opening.space.clone()? })
            });
            match next.filter(|_| fate == Fate::Floats) {
                Some(next) => {
                    condition.flooded.push(next.space.clone());
                    spread.push(next);
                }
                None => return Ok(Self { loaded, spread, stages, end, fate }),
            }
        }
    }
}

impl Stage {
    fn loss(&self) -> Option<Fate> {
        match &self.stability {
            Ok(stability) => stability.rest.is_none().then_some(Fate::Capsizes { share: self.share }),
            Err(cause) if cause.is_loss() => Some(Fate::Sinks),
            Err(cause) => Some(Fate::Unknown(cause.clone())),
        }
    }
}

/// Where she may come to rest: nowhere if she is lost, and to either side if she lolls.
fn waterlines(loaded: &Loaded, stability: &Result<Stability, NoCurve>) -> Vec<Plane> {
    let Ok(stability @ Stability { rest: Some(rest), afloat: Some(afloat), .. }) = stability else {
        return Vec::new();
    };
    let other = stability.sides.iter().map(|side| side.rest * side.side.sign()).find(|heel| heel != rest);
    let position = |heel| Solver::new(loaded.body.as_ref()?, Trim::Free).ok()?.sweep(&[heel]).ok()?.pop();
    [afloat.at_rest].into_iter().chain(other.and_then(position)).map(|position| position.water).collect()
}

/// The water in each flooded space, up to the sea or, if she has no waterline, to the top.
fn floods(loaded: &Loaded, sea: Option<&Plane>) -> Vec<Liquid> {
    let Some(body) = &loaded.body else { return Vec::new() };
    (body.flooded.iter())
        .map(|open| Liquid {
            space: open.space.clone(),
            volume: sea.map_or(open.space.volume(), |sea| open.space.cut(sea).volume),
            density: body.water_density * open.permeability,
        })
        .collect()
}

/// The loading with each flooded space a share of the way from its own loose contents to the final flood, and
/// the tonnes in those spaces.
fn part_flooded(vessel: &Vessel, flooded: &Loaded, sea: Option<&Plane>, share: f64) -> (Loaded, f64) {
    let (mut part, mut water) = (flooded.clone(), 0.0);
    let Some(body) = &mut part.body else { return (part, water) };
    body.flooded.clear();
    let spaces = flooded.condition.flooded.iter().filter_map(|name| vessel.boat.space(name));
    for (space, flood) in spaces.zip(floods(flooded, sea)) {
        let (whole, fill) = (flood.space.volume(), flooded.condition.fill(&space.name));
        let density = space.density.filter(|_| space.shifts()).unwrap_or(0.0);
        let before = fill * whole * density / body.water_density;
        let volume = (before + share * (flood.volume - before)).min(0.999 * whole);
        if volume > 1e-6 * whole && flood.density > 0.0 {
            water += volume * flood.density;
            body.liquids.push(Liquid { volume, ..flood });
        }
    }
    part.displacement += water;
    (part, water)
}
