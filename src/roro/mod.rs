//! Damage cases and the model test, for ro-ro passenger ships.

pub mod damage;
pub mod model_test;
pub mod waves;

use crate::message::Message;

/// The ids of the rule sets that judge every damage case of a loading, rather than one curve.
pub const RULES: [&str; 2] = ["solas-90", "stockholm"];

crate::errors! {
    pub enum RoRoError {
        NotARoRo = "roro-not-a-roro",
        NeedsHull = "roro-needs-hull",
        OutOfRange { place: Message, value: f64, least: f64, most: f64 } = "roro-out-of-range",
        TooManyCases { most: usize } = "roro-too-many-cases",
        UnknownMeasurement { name: String, known: String } = "roro-unknown-measurement",
        TooFewSamples = "roro-too-few-samples",
        TimeNotRising { time: f64 } = "roro-time-not-rising",
    }
}

/// Refuses a figure outside its range, or one that is no number.
fn within(place: Message, value: f64, least: f64, most: f64) -> Result<f64, RoRoError> {
    if (least..=most).contains(&value) {
        Ok(value)
    } else {
        Err(RoRoError::OutOfRange { place, value, least, most })
    }
}

/// The length of the standard damage: SOLAS II-1/8.4.1.
pub fn damage_length(ship_length: f64) -> f64 {
    (3.0 + 0.03 * ship_length).min(11.0)
}

/// How far inboard it reaches: SOLAS II-1/8.4.2.
pub(crate) fn damage_depth(beam: f64) -> f64 {
    beam / 5.0
}
