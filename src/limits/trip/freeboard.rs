//! The freeboard that the crew can check with a tape, and what it tells of her weight.

use crate::boat::{BoatError, Condition, Weight};
use crate::geometry::{Angle, Vec3};
use crate::hydrostatics::{Solver, Trim};
use crate::message::Message;
use crate::msg;
use crate::stability::{Loaded, Vessel};

use super::Measure;

/// How far over the deck a weight with no place of its own is taken to act, m. It is stated wherever it is used.
const OVER_THE_DECK: f64 = 0.5;

/// A tape is not read closer than this against the sea, m. A smaller shortfall still counts as weight aboard;
/// it only goes without a warning.
const TAPE_READS_TO: f64 = 0.02;

/// The deck edge halfway along her, where trim changes the freeboard least.
pub(crate) fn mark_point(vessel: &Vessel) -> Option<Vec3> {
    let shape = vessel.shape.as_ref()?;
    shape.deck_edge_at(shape.hull.bounds().centre().x)
}

/// Where a weight goes that has no place of its own: amidships, over the deck or level with the gunwale.
pub fn deck_point(vessel: &Vessel) -> Option<Vec3> {
    let boat = &vessel.boat;
    let edge = match (&vessel.shape, &boat.hull.tables) {
        (Some(shape), _) => mark_point(vessel)?.with_y(shape.hull.bounds().centre().y),
        (None, Some(tables)) if tables.curve.is_none() => {
            let tabled = tables.hydrostatics.iter().filter_map(|row| Some(row.draft? + row.freeboard?));
            Vec3::new(boat.lightship.lcg, 0.0, tabled.chain(vessel.depth()).reduce(f64::max)?)
        }
        _ => return None,
    };
    Some(edge + Vec3::Z * if boat.hull.open { 0.0 } else { OVER_THE_DECK })
}

/// With the boat upright; if she lists, it is the mean of her two sides. For a boat known only by tables, it is
/// the freeboard that they give.
pub fn freeboard_amidships(vessel: &Vessel, loaded: &Loaded) -> Option<f64> {
    match &loaded.body {
        Some(body) => {
            let upright = Solver::new(body, Trim::Free).ok()?.at(Angle::ZERO).ok()?;
            Some(upright.water.height_of(mark_point(vessel)?))
        }
        None => vessel.boat.hull.tables.as_ref()?.read(loaded.displacement, |row| row.freeboard),
    }
}

/// A measured freeboard set against the one that the listed load gives.
#[derive(Clone, Debug, PartialEq)]
pub struct Reading {
    /// How much deeper she floats than she should, m; negative if higher.
    pub deeper: f64,
    /// The weight that would put her there. Nobody knows where it is, so it is taken to be on deck.
    pub unlisted: Option<Weight>,
}

impl Reading {
    /// `None` if nothing was measured, or if there is no freeboard to set it against.
    pub(super) fn of(vessel: &Vessel) -> Result<Option<Self>, BoatError> {
        let boat = &vessel.boat;
        let (Some(measured), Some(deck)) = (&boat.trip.measured, deck_point(vessel)) else { return Ok(None) };
        // If the boat has lost a space since, the reading is still heeded.
        let listed = match boat.check_condition(&measured.load) {
            Ok(()) => measured.load.clone(),
            Err(_) => boat.todays_load(),
        };
        let loaded = vessel.load(&listed)?;
        let Some(expected) = freeboard_amidships(vessel, &loaded) else { return Ok(None) };
        let deeper = expected - measured.freeboard;
        if deeper <= 0.0 {
            return Ok(Some(Self { deeper, unlisted: None }));
        }
        let floats_higher = |mass: f64| {
            let loaded = vessel.load(&adding(&listed, Weight::at(mass, deck))).ok();
            loaded.and_then(|loaded| freeboard_amidships(vessel, &loaded)) > Some(measured.freeboard)
        };
        let (mut light, mut heavy) = (0.0, 16.0 * loaded.displacement);
        for _ in 0..20 {
            let middle = f64::midpoint(light, heavy);
            if floats_higher(middle) { light = middle } else { heavy = middle }
        }
        Ok(Some(Self { deeper, unlisted: Some(Weight::at(heavy, deck)) }))
    }

    /// The list does not describe the boat. Floating high is no comfort: what is missing may be ballast.
    pub fn disagrees(&self) -> bool {
        self.deeper.abs() > TAPE_READS_TO
    }

    pub fn finding(&self) -> Message {
        let height = (100.0 * self.deeper.abs()).round() as usize;
        match &self.unlisted {
            _ if !self.disagrees() => msg!("trip-reading-agrees"),
            Some(weight) => {
                msg!("trip-reading-heavier", height = height, weight = Measure::weight(weight.mass))
            }
            None => msg!("trip-reading-lighter", height = height),
        }
    }
}

pub(super) fn adding(load: &Condition, weight: Weight) -> Condition {
    let mut load = load.clone();
    load.weights.push(weight);
    load
}
