//! International Code on Intact Stability, 2008, Part B, 2.1.3: decked fishing vessels of 12 m and over.

use super::measures::{SixLimits, least_gm};
use super::{Case, Criterion, RuleSet, scope};
use crate::stability::Heeling;

pub const RULES: RuleSet = RuleSet {
    id: "imo-fishing",
    out_of_scope: |vessel| scope::decked(vessel).or(scope::from_length(vessel, 12.0)),
    criteria,
};

fn criteria(case: &Case, curve: &Heeling) -> Vec<Criterion> {
    let gm = least_gm(case, case.choice().complete_superstructure || case.length() >= 70.0);
    SixLimits { gm, ..SixLimits::USUAL }.judge_preferring_30(case, curve, ["B 2.1.3"; 6])
}
