//! FAO/ILO/IMO Voluntary Guidelines for the Design, Construction and Equipment of Small Fishing Vessels
//! (2005), decked vessels: criteria A to F.

use super::measures::{SixLimits, least_gm};
use super::{Case, Criterion, RuleSet, scope};
use crate::stability::Heeling;

pub const RULES: RuleSet = RuleSet { id: "fao-2005", out_of_scope: scope::decked, criteria };

fn criteria(case: &Case, curve: &Heeling) -> Vec<Criterion> {
    // D: the authority may accept a lower GM where there is a complete superstructure.
    let gm = least_gm(case, case.choice().complete_superstructure);
    let limits = SixLimits { gm, gz_30: least_gz(case), ..SixLimits::USUAL };
    limits.judge_preferring_30(case, curve, ["A", "B", "C", "D", "E", "F"])
}

/// F: the authority may cut the 0.20 m, but by no more than 2(24 − L) %.
fn least_gz(case: &Case) -> f64 {
    let most = case.vessel.length().map_or(0.0, |length| 2.0 * (24.0 - length));
    let cut = case.choice().consented_gz_cut.map_or(0.0, |cut| cut.min(most).max(0.0));
    SixLimits::USUAL.gz_30 * (1.0 - cut / 100.0)
}
