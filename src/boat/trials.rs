//! The records of a boat's inclining, roll and heel tests: what was read, and what was adopted from it.
//!
//! Shifts, deflections and heels are positive to starboard. Dates are `YYYY-MM-DD`.

use super::{Boat, Condition, KgEvidence, Weight, is_default};
use crate::geometry::Vec3;
use crate::message::Message;
use crate::msg;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct Trials {
    /// The test under way, or the last one made.
    #[serde(skip_serializing_if = "is_default")]
    pub inclining: Option<Inclining>,
    #[serde(skip_serializing_if = "is_default")]
    pub adopted: Option<Adopted>,
    /// f in GM = (f·B/T)² for her kind of boat, until a roll calibrates it.
    #[serde(skip_serializing_if = "is_default")]
    pub roll_coefficient: Option<f64>,
    /// Oldest first.
    #[serde(skip_serializing_if = "is_default")]
    pub rolls: Vec<Roll>,
    /// Oldest first.
    #[serde(skip_serializing_if = "is_default")]
    pub heels: Vec<HeelTest>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct Inclining {
    pub date: String,
    pub place: String,
    pub professional: String,
    pub inspector: String,
    /// The ids of the points of the checklist that were confirmed.
    pub checked: Vec<String>,
    /// All the inclining weights, where they stand at the start and while the waterline is read.
    pub weights: Weight,
    /// How far a weight travels across the deck.
    pub travel: f64,
    pub instruments: Vec<Instrument>,
    pub waterline: Vec<Station>,
    pub water_density: Option<f64>,
    /// For a boat known only by tables, in place of the waterline.
    pub displacement: Option<f64>,
    /// Aboard during the test, and no part of the boat.
    pub remove: Vec<Weight>,
    /// Part of the boat, and not aboard.
    pub add: Vec<Weight>,
    /// Part of the boat, and out of its place.
    pub relocate: Vec<Relocation>,
    /// Space name to the fraction of its volume that was filled.
    pub fills: BTreeMap<String, f64>,
    /// The fixed ballast that was aboard. Until the test is first adopted, all that the boat lists.
    pub ballast: Option<Weight>,
    pub shifts: Vec<Shift>,
    pub precision: Precision,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct Instrument {
    pub kind: InstrumentKind,
    /// From a pendulum's pivot to its batten, or between a U-tube's legs.
    pub length: f64,
    /// What a phone read at the start, in degrees.
    pub zero: Option<f64>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum InstrumentKind {
    #[default]
    Pendulum,
    UTube,
    Phone,
}

/// A place along the hull where the waterline was read.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "cli", schemars(rename = "DraftStation"))]
#[serde(default)]
pub struct Station {
    pub x: f64,
    /// For drafts, the z at which the marks read zero. Without it the readings are freeboards, plumb from the
    /// deck edge.
    pub zero: Option<f64>,
    pub port: Option<f64>,
    pub starboard: Option<f64>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct Relocation {
    /// Where it was during the test.
    pub weight: Weight,
    #[cfg_attr(feature = "cli", schemars(with = "[f64; 3]"))]
    pub to: Vec3,
}

/// One move of a weight, and what was read after it.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct Shift {
    pub mass: f64,
    pub distance: f64,
    /// One an instrument, from the start position: millimetres, or degrees for a phone.
    pub readings: Vec<Option<f64>>,
    /// Its readings are kept and not used. The weight has moved all the same.
    pub left_out: bool,
}

/// How far out the measurements may be, 95 times in 100, as whoever made them says.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct Precision {
    /// A draft or a freeboard, m.
    pub waterline: f64,
    /// The heeling moments, as a share.
    pub moment: f64,
    /// Each mass added, removed or moved, as a share.
    pub survey_mass: f64,
    /// The place of each, m.
    pub survey_place: f64,
}

impl Default for Precision {
    /// The centimetre is that of Uruguay's Disposición 34, §9a ii. The rest are there to be changed.
    fn default() -> Self {
        Self { waterline: 0.01, moment: 0.01, survey_mass: 0.05, survey_place: 0.1 }
    }
}

/// Where the lightship came from.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct Adopted {
    /// Of the test; empty if a sister's is not on record.
    pub date: String,
    /// Her own test, as it stood when it was adopted.
    #[serde(skip_serializing_if = "is_default")]
    pub test: Option<Inclining>,
    /// The boat that was inclined in her place.
    #[serde(skip_serializing_if = "is_default")]
    pub sister: Option<String>,
    /// What the lightship was set to.
    pub lightship: Weight,
    /// The test fell short of a requirement that bears on its result.
    pub poor: bool,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct Roll {
    pub date: String,
    /// What was aboard.
    pub load: Condition,
    /// Port to starboard and back, s.
    pub period: f64,
    /// The period may be this much more or less, s.
    pub doubt: f64,
    /// The coefficient that this roll gave, if it was set against an inclining test.
    #[serde(skip_serializing_if = "is_default")]
    pub coefficient: Option<f64>,
    /// It found her more tender than she should be. Adopting a later inclining test answers that.
    #[serde(skip_serializing_if = "is_default")]
    pub warns: bool,
}

/// A normal load hung from the outboard derrick.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct HeelTest {
    pub date: String,
    /// The load and where it hung, so that the test can be repeated.
    pub load: String,
    /// Degrees.
    pub heel: f64,
    /// The least, on the low side.
    pub freeboard: f64,
}

impl HeelTest {
    /// UK MSN 1871, Annex 5A, in degrees.
    pub(crate) const MOST_HEEL: f64 = 7.0;
    /// The same, in metres.
    const LEAST_FREEBOARD: f64 = 0.075;

    pub fn passes(&self) -> bool {
        self.heel.abs() <= Self::MOST_HEEL && self.freeboard >= Self::LEAST_FREEBOARD
    }
}

impl Trials {
    /// The kind and date of her own latest test. An inclining test counts once it is adopted.
    pub fn last(&self) -> Option<(Message, &str)> {
        let heels = self.heels.iter().map(|test| (msg!("trials-heel"), test.date.as_str()));
        let rolls = self.rolls.iter().map(|roll| (msg!("trials-roll"), roll.date.as_str()));
        let own = self.adopted.iter().filter(|adopted| adopted.sister.is_none());
        let inclined = own.map(|adopted| (msg!("trials-inclining"), adopted.date.as_str()));
        heels.chain(rolls).chain(inclined).max_by_key(|(_, date)| *date)
    }
}

impl Boat {
    /// What her tests leave in doubt. Each keeps her from green.
    pub fn trial_warnings(&self) -> Vec<Message> {
        let (trials, mut warnings) = (&self.trials, Vec::new());
        if let Some(roll) = trials.rolls.iter().rfind(|roll| roll.warns) {
            warnings.push(msg!("trials-amber-roll", date = &roll.date));
        }
        if let Some(test) = trials.heels.last().filter(|test| !test.passes()) {
            warnings.push(msg!("trials-amber-heel", date = &test.date));
        }
        let claimed = trials.adopted.as_ref().filter(|_| self.lightship.evidence == KgEvidence::Inclined);
        if let Some(adopted) = claimed {
            let (found, now) = (&adopted.lightship, self.lightship.weight());
            // A figure typed again as the screen rounds it is the same figure.
            let is_changed =
                (found.mass - now.mass).abs() > 1e-3 || found.centre().distance(now.centre()) > 1e-3;
            let is_corrected = (trials.inclining.as_ref().zip(adopted.test.as_ref()))
                .is_some_and(|(test, then)| test.date == then.date && !test.has_figures_of(then));
            warnings.extend(adopted.poor.then(|| msg!("trials-amber-poor")));
            warnings.extend((is_changed || is_corrected).then(|| msg!("trials-amber-changed")));
        }
        warnings
    }
}

impl Inclining {
    /// Alike but for the names of the place and the people.
    fn has_figures_of(&self, other: &Self) -> bool {
        let Self { place, professional, inspector, .. } = other.clone();
        Self { place, professional, inspector, ..self.clone() } == *other
    }
}
