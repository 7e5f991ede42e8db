//! Nickum's criterion (1975), as §2 of the Peruvian paper states it.

use super::Quantity::{Metres, Ratio, Seconds, SquareMetres};
use super::case::Dimension::{Beam, Length};
use super::{Case, Criterion, RuleSet, scope};
use crate::boat::Condition;
use crate::msg;
use crate::stability::Heeling;

pub const RULES: RuleSet = RuleSet { id: "nickum", out_of_scope: scope::decked, criteria };

fn criteria(case: &Case, _: &Heeling) -> Vec<Criterion> {
    let (gm, l, b, f) = (case.stability.gm, case.length(), case.beam(), case.freeboard());
    // A tenth of the beam or 0.61 m: either will do, so 0.61 m passes a boat of unknown beam.
    let least = (0.1 * b).min(0.61);
    let period = case.choice().roll_period.filter(|period| *period > 0.0);
    let t = period.unwrap_or(f64::NAN);
    // Her topsides can only add to the sum, so it may be met without them.
    let a = topsides(case);
    let topsides_share = a.map_or(0.0, |a| a / (l * b));
    vec![
        Criterion::at_least("gm", Metres, gm, least)
            .clause("§2")
            .fails_only_if(b.is_finite(), msg!("unknown-beam"))
            .working("0.1·B", 0.1 * b, Metres),
        Criterion::at_least("gm-by-roll", Metres, (0.8 * b / t).powi(2), least)
            .clause("(11)")
            .lacking(case.lacks(&[Beam]).or(period.is_none().then(|| msg!("unknown-roll-period"))))
            .working("k", 0.8, Ratio)
            .working("B", b, Metres)
            .working("T", t, Seconds),
        Criterion::at_least("nickum-freeboard", Ratio, f / b + topsides_share, 0.15)
            .clause("§2")
            .lacking(case.lacks(&[Beam, Length]))
            .fails_only_if(a.is_some(), msg!("unknown-needs-hull"))
            .working("f", f, Metres)
            .working("B", b, Metres)
            .working("A", a.unwrap_or(f64::NAN), SquareMetres)
            .working("Lpp", l, Metres),
    ]
}

/// The profile above water of hull and enclosed superstructures alone: masts and boxes keep no sea out.
fn topsides(case: &Case) -> Option<f64> {
    let water = &case.stability.afloat.as_ref()?.upright.water;
    let mut bare = case.vessel.clone();
    (bare.boat.windage, bare.boat.bulwark) = (None, None);
    Some(bare.lateral(&Condition::default(), water)?.above.area)
}
