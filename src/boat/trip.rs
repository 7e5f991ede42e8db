//! What the crew keeps: today's load, a freeboard they measured, their trips, and the card in the wheelhouse.

use super::trials::Trials;
use super::{Boat, Condition, is_default};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct Trip {
    #[serde(skip_serializing_if = "is_default")]
    pub load: Option<Condition>,
    #[serde(skip_serializing_if = "is_default")]
    pub measured: Option<Measured>,
    /// The crew counts liquids in US gallons rather than litres.
    #[serde(skip_serializing_if = "is_default")]
    pub gallons: bool,
    /// The oldest first.
    #[serde(skip_serializing_if = "is_default")]
    pub log: Vec<LoggedTrip>,
    #[serde(skip_serializing_if = "is_default")]
    pub card: Option<CardStamp>,
}

/// A freeboard read off the hull amidships.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct Measured {
    /// m.
    pub freeboard: f64,
    /// What was listed as aboard at the time. Weight that it does not explain stays aboard as the load changes.
    pub load: Condition,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct LoggedTrip {
    /// `YYYY-MM-DD`.
    pub date: String,
    /// `green`, `amber` or `red`, as it was given on the day.
    pub verdict: String,
    /// t.
    pub catch: f64,
    /// Amidships, m.
    #[serde(skip_serializing_if = "is_default")]
    pub freeboard: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub note: String,
}

/// The last loading card that was printed.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct CardStamp {
    /// `YYYY-MM-DD`.
    pub date: String,
    pub fingerprint: String,
}

impl Boat {
    /// What is aboard now: until the crew says, her first condition, or nothing.
    pub fn todays_load(&self) -> Condition {
        self.trip.load.as_ref().or(self.conditions.first()).cloned().unwrap_or_default()
    }

    /// A code for all that her card and booklet rest on. Her name, her note, the day's load and tests that were
    /// not adopted do not change it.
    pub fn fingerprint(&self) -> String {
        let (name, note, trip) = Default::default();
        let trials = Trials { adopted: self.trials.adopted.clone(), ..Trials::default() };
        let text = Self { name, note, trip, trials, ..self.clone() }.to_json();
        // FNV-1a, which unlike the standard hasher is the same in every release.
        let hash = text
            .bytes()
            .fold(0x811c_9dc5_u32, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193));
        format!("{hash:08X}")
    }

    /// Records that her card was printed as she is now.
    pub fn stamp_card(&mut self, date: &str) {
        self.trip.card = Some(CardStamp { date: date.to_owned(), fingerprint: self.fingerprint() });
    }

    /// A card was printed, and she has changed since.
    pub fn card_is_stale(&self) -> bool {
        self.trip.card.as_ref().is_some_and(|card| card.fingerprint != self.fingerprint())
    }
}
