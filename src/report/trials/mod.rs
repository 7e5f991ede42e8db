//! The reports of inclining, roll and heel tests.

mod charts;
mod inclining;
mod roll;
mod under_way;

pub(crate) use charts::moment_chart;
pub use charts::record_chart;
pub use inclining::{document, inclining, readings, record, requirements, result, slope_result};
pub use roll::{gm_range, heel_tests, roll, roll_history};
pub use under_way::{findings, plan, shift_in_words, waterline};

use super::Fact;
use crate::language::Lang;
use crate::trials::Measured;

/// `1.735 ± 0.012 m`. The doubt is rounded up.
fn doubted(name: String, Measured { value, doubt }: Measured, decimals: u8, unit: &str, lang: Lang) -> Fact {
    let scale = 10_f64.powi(decimals.into());
    let [value, doubt] =
        [value, (doubt * scale - 1e-6).ceil() / scale].map(|figure| lang.number(figure, decimals));
    Fact::text(name, format!("{value} ± {doubt} {unit}"))
}

/// A figure that is positive to starboard, as its size and side.
fn sided(value: f64, decimals: u8, unit: &str, lang: Lang) -> String {
    let size = format!("{}{unit}", lang.number(value.abs(), decimals));
    match value {
        _ if value.abs() < 0.5 * 10_f64.powi(-i32::from(decimals)) => size,
        0.0.. => crate::say!(lang, "trials-to-starboard", size = size),
        _ => crate::say!(lang, "trials-to-port", size = size),
    }
}
