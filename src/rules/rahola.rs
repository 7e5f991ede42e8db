//! Rahola's criterion (1939), as §2 of the Peruvian paper states it.

use super::Quantity::Degrees;
use super::measures::{area, gz_at, is_still_rising, peak_from, shaded};
use super::{Case, Criterion, RuleSet, Sketch, scope};
use crate::geometry::deg;
use crate::msg;
use crate::stability::Heeling;

pub const RULES: RuleSet = RuleSet { id: "rahola", out_of_scope: scope::decked, criteria };

fn criteria(_: &Case, curve: &Heeling) -> Vec<Criterion> {
    vec![
        gz_at("gz-at-20", curve, deg(20.0), 0.14).clause("Tabla 1"),
        gz_at("gz-at-30", curve, deg(30.0), 0.20).clause("Tabla 1"),
        gz_at("gz-at-40", curve, deg(40.0), 0.20).clause("Tabla 1"),
        peak_from("angle-of-max-gz", curve, deg(30.0)).clause("§2"),
        Criterion::at_most("latest-angle-of-max-gz", Degrees, curve.peak().0.degrees(), 40.0)
            .clause("§2")
            .needs(!is_still_rising(curve), msg!("unknown-not-in-tables"))
            .sketch(Sketch::Limit { heel: deg(40.0) }),
        area("area-40", curve, deg(0.0)..deg(40.0), 0.08)
            .clause("§2")
            .sketch(shaded(curve, deg(0.0)..deg(40.0))),
    ]
}
