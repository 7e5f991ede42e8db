//! Takagi's criterion (1960), as §2 of the Peruvian paper states it.

use super::Quantity::{Metres, Ratio, Seconds};
use super::case::Dimension::{Beam, Length};
use super::{Case, Criterion, RuleSet, Verdict, scope};
use crate::msg;
use crate::stability::Heeling;

pub const RULES: RuleSet = RuleSet { id: "takagi", out_of_scope: scope::decked, criteria };

/// The radius of gyration lies between these shares of the beam.
const M: (f64, f64) = (0.44, 0.60);

fn criteria(case: &Case, _: &Heeling) -> Vec<Criterion> {
    let (gm, b, f) = (case.stability.gm, case.waterline_beam(), case.freeboard());
    let bg = case.loaded.centre.z - case.stability.kb.unwrap_or(f64::NAN);
    vec![
        Criterion::at_least("gm", Metres, gm, 0.45).clause("§2").remark_if(gm > 0.60, msg!("remark-stiff")),
        period(case).only_for(case.choice().wooden, msg!("unknown-wooden"), msg!("exempt-not-wooden")),
        Criterion::at_least("takagi-c", Ratio, (gm / bg) * (2.0 * f / b), f64::NAN)
            .clause("(16)")
            .not_applicable(msg!("exempt-no-safe-zone"))
            .working("GM", gm, Metres)
            .working("BG", bg, Metres)
            .working("f", f, Metres)
            .working("B", b, Metres),
    ]
}

/// T ≤ 2·m·B/√GM. Without m she passes if she would with any, and fails if she would with all.
fn period(case: &Case) -> Criterion {
    let (gm, b, (_, t)) = (case.stability.gm, case.waterline_beam(), case.estimated_roll());
    let with = |m: f64| {
        Criterion::at_most("roll-period", Seconds, t, 2.0 * m * b / gm.sqrt()).working("m", m, Ratio)
    };
    let criterion = match case.choice().gyradius {
        Some(m) => with(m.clamp(M.0, M.1)),
        None if with(M.1).verdict == Verdict::Fail => with(M.1),
        None => with(M.0).fails_only_if(false, msg!("unknown-gyradius")),
    };
    criterion
        .clause("(15)")
        .lacking(case.lacks(&[Beam, Length]))
        .failed_if(gm <= 0.0, msg!("remark-no-period"))
        .remark_if(t.is_finite(), msg!("remark-period-estimated"))
        .working("B", b, Metres)
        .working("d", case.mean_draft(), Metres)
}
