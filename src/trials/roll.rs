//! GM from the period of roll: GM = (f·B/T)², IMO Resolution A.749(18), Annex 3.
//!
//! The coefficient f is too loose to prove anything, so a roll can warn of a boat and never clear her.

use super::{Measured, Outcome};
use crate::boat::trials::{Roll, Trials};
use crate::boat::{Boat, Condition, KgEvidence, Weight};
use crate::message::{Message, fixed};
use crate::msg;
use crate::rules::assess;
use crate::stability::{Reach, Vessel};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Coefficient {
    pub value: f64,
    /// Against an inclining test of this boat.
    pub is_calibrated: bool,
}

impl Coefficient {
    pub const DEEP_SEA: f64 = 0.80;
    pub const DOUBLE_BOOM_SHRIMPER: f64 = 0.95;
    pub const LIVE_WELL: f64 = 0.60;
    /// Either way. It is kept after calibration, since f also changes with the loading.
    pub(crate) const SCATTER: f64 = 0.05;

    pub fn given(value: f64) -> Self {
        Self { value, is_calibrated: false }
    }

    pub fn of(trials: &Trials) -> Self {
        match trials.rolls.iter().rev().find_map(|roll| roll.coefficient) {
            Some(value) => Self { value, is_calibrated: true },
            None => Self::given(trials.roll_coefficient.unwrap_or(Self::DEEP_SEA)),
        }
    }

    /// The least, the likeliest and the greatest.
    pub fn gm(self, beam: f64, period: Measured) -> [f64; 3] {
        let gm = |f: f64, period: f64| (f.max(0.0) * beam / period).powi(2);
        let f = self.value;
        [gm(f - Self::SCATTER, period.high()), gm(f, period.value), gm(f + Self::SCATTER, period.low())]
    }

    /// The period beyond which she may have less than this GM.
    pub(crate) fn longest_period(self, beam: f64, gm: f64) -> f64 {
        (self.value - Self::SCATTER) * beam / gm.sqrt()
    }
}

/// The loading of her adopted inclining test, whose GM was measured and not added up.
pub fn inclined_load(vessel: &Vessel) -> Option<Condition> {
    let outcome = Outcome::of(vessel, vessel.boat.trials.adopted.as_ref()?.test.as_ref()?).ok()?;
    let inclined = outcome.inclined;
    let weight = Weight::at(inclined.displacement, inclined.centre);
    let stated = Some(Weight { free_surface_moment: inclined.free_surface_moment, ..weight });
    Some(Condition { stated, ..Condition::default() })
}

impl Roll {
    pub fn measured(&self) -> Measured {
        Measured { value: self.period, doubt: self.doubt }
    }

    fn has_load_of(&self, other: &Self) -> bool {
        let Condition { name, note, .. } = other.load.clone();
        Condition { name, note, ..self.load.clone() } == other.load
    }
}

/// The share by which GM has grown since the first of the earlier rolls with the same load, and that roll. It
/// needs neither the beam nor the coefficient.
pub(crate) fn change_in_gm<'a>(roll: &Roll, earlier: &'a [Roll]) -> Option<(f64, &'a Roll)> {
    let first = earlier.iter().find(|other| other.has_load_of(roll))?;
    Some(((first.period / roll.period).powi(2) - 1.0, first))
}

/// A new roll, set against the boat's figures and her earlier rolls.
#[derive(Clone, Debug, PartialEq)]
pub struct RollOutcome {
    /// Ready to be kept.
    pub roll: Roll,
    pub beam: f64,
    pub coefficient: Coefficient,
    /// The least, the likeliest and the greatest.
    pub gm: [f64; 3],
    /// What her figures give for this load.
    pub calculated_gm: Option<f64>,
    /// The most that her rules ask for.
    pub required_gm: Option<f64>,
    /// Signs that she is tender. With any, the roll keeps her from green.
    pub warnings: Vec<Message>,
    pub remarks: Vec<Message>,
    displacement: f64,
}

impl RollOutcome {
    /// `calibrates` says that she is as her inclining test found her, so that the roll measures f.
    pub fn of(vessel: &Vessel, mut roll: Roll, calibrates: bool) -> Result<Self, Message> {
        let boat = &vessel.boat;
        let beam = vessel.beam().ok_or(msg!("trials-no-beam"))?;
        if !(0.0..roll.period).contains(&roll.doubt) {
            return Err(super::RollError::NoPeriod.into());
        }
        let assessment = assess(vessel, &roll.load, Reach::Criteria)?;
        let calculated_gm =
            assessment.stability.as_ref().ok().map(|found| found.gm).filter(|gm| gm.is_finite());
        let required = assessment.criteria().filter(|criterion| criterion.id == "gm");
        let required_gm = required.filter_map(|criterion| criterion.required).reduce(f64::max);

        let mut coefficient = Coefficient::of(&boat.trials);
        if calibrates {
            let gm =
                calculated_gm.filter(|_| boat.can_calibrate_roll()).ok_or(msg!("trials-cannot-calibrate"))?;
            let value = roll.period * gm.sqrt() / beam;
            let known = Coefficient::LIVE_WELL - Coefficient::SCATTER
                ..=Coefficient::DOUBLE_BOOM_SHRIMPER + Coefficient::SCATTER;
            if !known.contains(&value) {
                return Err(msg!("trials-odd-coefficient", value = fixed(value, 2)));
            }
            (coefficient, roll.coefficient) = (Coefficient { value, is_calibrated: true }, Some(value));
        }
        let gm @ [least, _, greatest] = coefficient.gm(beam, roll.measured());

        let (mut warnings, mut remarks) = (Vec::new(), Vec::new());
        match required_gm {
            Some(gm) if greatest < gm => warnings.push(msg!("trials-roll-below", gm = fixed(gm, 2))),
            Some(gm) if least < gm => remarks.push(msg!("trials-roll-may-be-below", gm = fixed(gm, 2))),
            _ => {}
        }
        match calculated_gm {
            Some(gm) if greatest < gm => warnings.push(msg!("trials-roll-flattered", gm = fixed(gm, 2))),
            Some(gm) if least > gm => remarks.push(msg!("trials-roll-stiffer", gm = fixed(gm, 2))),
            _ => {}
        }
        // Rolls from before she was last inclined are of a boat whose change has been measured since.
        let since = boat
            .trials
            .adopted
            .as_ref()
            .filter(|adopted| adopted.test.is_some())
            .map_or("", |adopted| &adopted.date);
        let is_earlier = |other: &&Roll| (since..=roll.date.as_str()).contains(&other.date.as_str());
        let earlier: Vec<Roll> = boat.trials.rolls.iter().filter(is_earlier).cloned().collect();
        if let Some((change, first)) = change_in_gm(&roll, &earlier)
            && roll.measured().low() > first.measured().high()
        {
            let tender =
                msg!("trials-roll-more-tender", percent = fixed(-100.0 * change, 0), date = &first.date);
            if -change >= boat.rules.thin_margin { warnings.push(tender) } else { remarks.push(tender) }
        }
        roll.warns = !warnings.is_empty();
        let displacement = assessment.loaded.displacement;
        Ok(Self { roll, beam, coefficient, gm, calculated_gm, required_gm, warnings, remarks, displacement })
    }

    /// How far the lightship's G must go up for her figures to agree with this roll. Never down, and never in place of
    /// an inclining test that the roll bears out.
    pub fn rise(&self, boat: &Boat) -> Option<f64> {
        let is_open = boat.lightship.evidence != KgEvidence::Inclined || self.roll.warns;
        let rise = (self.calculated_gm? - self.gm[1]) * self.displacement / boat.lightship.mass;
        Some(rise)
            .filter(|rise| is_open && self.roll.load.stated.is_none() && rise.is_finite() && *rise >= 0.001)
    }

    /// Keeps the roll and, if `raise` is set, takes its word for the height of G.
    pub fn keep(&self, boat: &mut Boat, raise: bool) {
        if let Some(rise) = self.rise(boat).filter(|_| raise) {
            let doubt = (self.gm[1] - self.gm[0]) * self.displacement / boat.empty_weight().mass;
            let lightship = &mut boat.lightship;
            lightship.vcg += rise;
            lightship.vcg_doubt = lightship.vcg_doubt.max(doubt);
            lightship.evidence = KgEvidence::Rolled;
        }
        let place = boat.trials.rolls.partition_point(|other| other.date <= self.roll.date);
        boat.trials.rolls.insert(place, self.roll.clone());
    }
}

impl Boat {
    /// She was inclined and has not changed since. Once only for each test, or a boat that had grown tender could
    /// have the evidence calibrated away.
    pub fn can_calibrate_roll(&self) -> bool {
        let since = self.trials.adopted.as_ref().map_or("", |adopted| &adopted.date);
        self.lightship.evidence == KgEvidence::Inclined
            && self.modifications.iter().all(|change| change.in_lightship)
            && !self.trials.rolls.iter().any(|roll| roll.coefficient.is_some() && roll.date.as_str() >= since)
    }
}
