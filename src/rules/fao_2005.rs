//! FAO/ILO/IMO Voluntary Guidelines for the Design, Construction and Equipment of Small Fishing Vessels
//! (2005), decked vessels: criteria A to F.

use super::Quantity::{Degrees, MetreRadians, Metres};
use super::{Case, Criterion, RuleSet, Verdict};
use crate::geometry::deg;
use crate::msg;
use crate::stability::Heeling;

pub const RULES: RuleSet = RuleSet {
    id: "fao-2005",
    out_of_scope: |vessel| vessel.boat.hull.open.then(|| msg!("scope-decked-only")),
    criteria,
};

fn criteria(case: &Case, curve: &Heeling) -> Vec<Criterion> {
    let x = curve.flooding_angle_or(deg(40.0));
    let to_x = |criterion: Criterion| {
        criterion
            .working("X", x.degrees(), Degrees)
            .needs(case.stability.flooding_known, msg!("unknown-openings"))
    };
    // A table that stops while the curve still rises cannot show that she falls short.
    let unless_cut_short = |criterion: Criterion| match criterion.verdict {
        Verdict::Fail if curve.is_cut_short() && curve.peak().0 == curve.end() => {
            criterion.unknown(msg!("unknown-not-in-tables"))
        }
        _ => criterion,
    };
    let (peak, _) = curve.peak();
    vec![
        Criterion::at_least("area-30", MetreRadians, curve.area(deg(0.0)..deg(30.0)), 0.055).clause("A"),
        to_x(Criterion::at_least("area-40", MetreRadians, curve.area(deg(0.0)..x), 0.090).clause("B")),
        to_x(Criterion::at_least("area-30-40", MetreRadians, curve.area(deg(30.0)..x), 0.030).clause("C")),
        Criterion::at_least("gm", Metres, case.stability.gm, least_gm(case)).clause("D"),
        unless_cut_short(Criterion::at_least("angle-of-max-gz", Degrees, peak.degrees(), 25.0))
            .clause("E")
            .remark_if(deg(25.0) <= peak && peak <= deg(30.0), msg!("remark-peak-preferably-beyond-30")),
        unless_cut_short(Criterion::at_least(
            "gz-30",
            Metres,
            curve.greatest_gz_from(deg(30.0)),
            least_gz(case),
        ))
        .clause("F"),
    ]
}

/// D: with a complete superstructure the authority may accept less than 0.35 m, but never under 0.15 m.
fn least_gm(case: &Case) -> f64 {
    let choice = &case.boat().rules;
    choice.consented_gm.filter(|_| choice.complete_superstructure).map_or(0.35, |gm| gm.clamp(0.15, 0.35))
}

/// F: the authority may cut the 0.20 m, but by no more than 2(24 − L) %.
fn least_gz(case: &Case) -> f64 {
    let most = case.vessel.length().map_or(0.0, |length| 2.0 * (24.0 - length));
    let cut = case.boat().rules.consented_gz_cut.map_or(0.0, |cut| cut.min(most).max(0.0));
    0.20 * (1.0 - cut / 100.0)
}
