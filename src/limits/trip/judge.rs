//! How a load stands, in terms that searches can compare.

use super::freeboard::{Reading, adding, freeboard_amidships};
use super::{Slot, slots, stages};
use crate::boat::{BoatError, Condition};
use crate::rules::{Assessment, Colour, Criterion, Verdict, assess};
use crate::stability::{Reach, Vessel};
use std::cell::RefCell;

/// What the figures say of a load, whatever the evidence behind them. From best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Level {
    /// No margin is thin.
    Clear,
    Thin,
    /// Within limits now, but not once the tanks have run down.
    FailsLater,
    /// A limit lies within the doubt.
    Doubtful,
    /// There is no curve, or no criterion to judge it by.
    Unjudged,
    Fails,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Standing {
    pub level: Level,
    pub colour: Colour,
    /// The least margin, as a share of its limit; minus infinity if she is in peril or has no curve.
    pub margin: f64,
    /// Amidships, m.
    pub freeboard: Option<f64>,
    /// How far she is from clear, in no unit. It steers searches, and no verdict depends on it.
    pub(super) shortfall: f64,
}

impl Standing {
    pub(super) fn of(vessel: &Vessel, assessment: &Assessment) -> Self {
        let thin = vessel.boat.rules.thin_margin;
        let judged = || assessment.criteria().filter(|criterion| criterion.verdict != Verdict::NotApplicable);
        let spare = |criterion: &Criterion| {
            criterion.relative_margin().or((criterion.verdict == Verdict::Fail).then_some(-1.0))
        };
        let lacking = |criterion: &Criterion| {
            spare(criterion).map_or(0.0, |share| (thin - share).clamp(0.0, 3.0))
                + if criterion.straddles { 0.1 } else { 0.0 }
        };
        let (least, lack) =
            (judged().filter_map(spare).fold(f64::INFINITY, f64::min), judged().map(lacking).sum::<f64>());
        // Each kind of peril outweighs all of a lesser kind, and eases as she grows lighter or stiffer.
        let (margin, shortfall) = match &assessment.stability {
            Err(_) => (f64::NEG_INFINITY, 1e4 * (1.0 + assessment.loaded.displacement)),
            Ok(stability) if stability.rest.is_none() => {
                (f64::NEG_INFINITY, 1e3 * (2.0 - stability.gm.tanh()))
            }
            Ok(_) if assessment.peril.is_some() => (f64::NEG_INFINITY, 1e2 + lack),
            Ok(_) => (least, lack + f64::from(assessment.possible_peril.is_some())),
        };
        let level = match &assessment.stability {
            _ if assessment.colour == Colour::Red => Level::Fails,
            Err(_) => Level::Unjudged,
            _ if !assessment.is_within_limits() => Level::Doubtful,
            _ if !judged().any(|criterion| criterion.verdict == Verdict::Pass) => Level::Unjudged,
            _ if least < thin => Level::Thin,
            _ => Level::Clear,
        };
        let freeboard = freeboard_amidships(vessel, &assessment.loaded);
        Self { level, colour: assessment.colour, margin, freeboard, shortfall }
    }

    pub fn is_within_limits(&self) -> bool {
        self.level <= Level::Thin
    }

    pub(super) fn worse(self, other: Self) -> Self {
        let is_worse = (other.level, -other.margin) > (self.level, -self.margin);
        Self { colour: self.colour.max(other.colour), ..if is_worse { other } else { self } }
    }
}

/// Judges loads of one boat, and remembers them, since searches come back to the same ones.
pub struct Judge<'a> {
    pub vessel: &'a Vessel,
    pub slots: Vec<Slot>,
    pub reading: Option<Reading>,
    known: RefCell<Vec<(Condition, Standing)>>,
}

impl<'a> Judge<'a> {
    /// For loads that have the loose weights of this one, whatever the crew has measured.
    pub fn new(vessel: &'a Vessel, load: &Condition) -> Self {
        Self { vessel, slots: slots(vessel, load), reading: None, known: RefCell::default() }
    }

    /// For today's load, heeding the measured freeboard.
    pub fn today(vessel: &'a Vessel) -> Result<Self, BoatError> {
        Ok(Self { reading: Reading::of(vessel)?, ..Self::new(vessel, &vessel.boat.todays_load()) })
    }

    /// The load with any unlisted weight aboard, unless that weight would flatter her.
    pub fn assess(&self, load: &Condition, reach: Reach) -> Result<(Assessment, Standing), BoatError> {
        let solve = |load: &Condition| {
            assess(self.vessel, load, reach).map(|found| (Standing::of(self.vessel, &found), found))
        };
        let (mut standing, mut assessment) = solve(load)?;
        if let Some(weight) = self.reading.as_ref().and_then(|reading| reading.unlisted.clone()) {
            let (heavier, found) = solve(&adding(load, weight))?;
            if heavier.level >= standing.level {
                assessment = found;
            }
            standing = Standing { freeboard: heavier.freeboard, ..heavier.worse(standing) };
        }
        if self.reading.as_ref().is_some_and(Reading::disagrees) {
            standing.colour = standing.colour.max(Colour::Amber);
        }
        self.known.borrow_mut().push((load.clone(), standing));
        Ok((assessment, standing))
    }

    /// The load just as it is.
    pub fn now(&self, load: &Condition) -> Result<Standing, BoatError> {
        let known =
            self.known.borrow().iter().find(|(known, _)| known == load).map(|(_, standing)| *standing);
        known.map_or_else(|| Ok(self.assess(load, Reach::Criteria)?.1), Ok)
    }

    /// The worst that the load becomes as the tanks run down.
    pub fn home(&self, load: &Condition) -> Result<Standing, BoatError> {
        let at = |share| self.now(&stages::with_tanks_down_to(&self.slots, load, share));
        Ok(at(stages::ARRIVAL)?.worse(at(stages::HALFWAY)?))
    }

    /// The verdict on a load that has to be taken home: one that would fail on the way is never green.
    pub fn trip(&self, load: &Condition) -> Result<Standing, BoatError> {
        let now = self.now(load)?;
        if now.is_within_limits() && !self.home(load)?.is_within_limits() {
            return Ok(Standing { level: Level::FailsLater, colour: Colour::Amber, ..now });
        }
        Ok(now)
    }
}
