//! A hull known from tape measurements.
//!
//! Lengths run forward from her aftmost point, and heights up from a level string beside the lowest point of
//! her keel. Whatever has not been measured is filled in from her family, so there is always a hull to draw.

mod afloat;
mod ends;
mod family;
mod lines;
mod measure;
mod outfit;
mod queries;
mod section;
mod skew;
mod words;

pub use afloat::Waterline;
pub use family::Family;
pub use lines::Lines;
pub use measure::{Fitting, Item, Measure, Part, Spot, Step};
pub use queries::TapeError;
pub use skew::Skew;

use super::is_default;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// Where the sections lie, as shares of her length, in the order of measuring. Each count of sections takes
/// the first so many, so that a survey can be made more thorough without measuring anything twice.
const STATIONS: [f64; 7] = [0.5, 0.72, 0.28, 0.1, 0.87, 0.39, 0.61];

pub const FEWEST_SECTIONS: usize = 3;
pub const MOST_SECTIONS: usize = STATIONS.len();

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct TapeSurvey {
    pub family: Family,
    /// How many sections are measured: none on the quick path.
    pub sections: usize,
    /// By [`Measure::key`].
    pub readings: BTreeMap<String, f64>,
    /// Where the tape was held, for the readings whose place follows from earlier ones. It stays as it was if
    /// those are corrected.
    pub places: BTreeMap<String, f64>,
    /// What she was said not to have.
    #[serde(skip_serializing_if = "is_default")]
    pub lacks: Vec<Fitting>,
    #[serde(skip_serializing_if = "is_default")]
    pub boards: bool,
    /// The boat's weight and fittings do not yet follow from these readings, so she gets no verdict.
    #[serde(skip_serializing_if = "is_default")]
    pub unfinished: bool,
}

impl TapeSurvey {
    pub fn new(family: Family, sections: usize) -> Self {
        Self { family, sections, unfinished: true, ..Self::default() }
    }

    pub fn get(&self, measure: Measure) -> Option<f64> {
        self.readings.get(&measure.key()).copied()
    }

    /// Records a reading, with the place at which it was asked for, or rubs it out.
    pub fn set(&mut self, measure: Measure, value: Option<f64>) {
        self.unfinished |= value != self.get(measure);
        let key = measure.key();
        let Some(value) = value else {
            self.readings.remove(&key);
            self.places.remove(&key);
            return;
        };
        if let Some(place) = self.place(measure) {
            self.places.insert(key.clone(), place);
        }
        self.readings.insert(key, value);
    }

    /// To the centimetre: for a section's breadth, its x; for a height of the bottom, the distance out from the
    /// centreline; for a distance in from a plumb line, the height.
    pub fn place(&self, measure: Measure) -> Option<f64> {
        self.kept_place(measure).or_else(|| Lines::of(self).plan(measure)).map(to_centimetres)
    }

    fn kept_place(&self, measure: Measure) -> Option<f64> {
        self.places.get(&measure.key()).copied()
    }

    pub fn has(&self, fitting: Fitting) -> bool {
        !self.lacks.contains(&fitting)
    }

    pub fn set_has(&mut self, fitting: Fitting, has: bool) {
        self.unfinished |= has != self.has(fitting);
        self.lacks.retain(|&other| other != fitting);
        self.lacks.extend((!has).then_some(fitting));
    }

    pub fn is_quick(&self) -> bool {
        self.sections == 0
    }

    fn section_count(&self) -> usize {
        if self.is_quick() { 0 } else { self.sections.clamp(FEWEST_SECTIONS, MOST_SECTIONS) }
    }
}

fn to_centimetres(metres: f64) -> f64 {
    (metres * 100.0).round() / 100.0 + 0.0
}
