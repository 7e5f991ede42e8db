//! The Japanese Fisheries Agency's criterion (1964), as §2 of the Peruvian paper states it.

use super::Quantity::{Metres, Ratio};
use super::case::Dimension::{Beam, Depth, Length};
use super::{Case, Criterion, RuleSet, scope};
use crate::msg;
use crate::stability::Heeling;

pub const RULES: RuleSet = RuleSet { id: "japanese", out_of_scope: scope::decked, criteria };

fn criteria(case: &Case, _: &Heeling) -> Vec<Criterion> {
    let choice = case.choice();
    let (gm, lf, b, d) = (case.stability.gm, case.waterline_length(), case.beam(), case.depth());
    // The paper gives α for wood only.
    let alpha = choice.japanese_alpha.or((choice.wooden == Some(true)).then_some(0.28));
    let no_alpha = if choice.wooden.is_none() { msg!("unknown-wooden") } else { msg!("unknown-alpha") };
    let (a, beta) = (alpha.unwrap_or(f64::NAN), choice.japanese_beta.unwrap_or(0.52));
    let (by_beam, by_length) = (b / 23.0 + 0.27, lf / 120.0 + 0.27);
    let for_seiners = if (b + lf).is_nan() { f64::NAN } else { by_beam.max(by_length).max(0.45) };
    vec![
        Criterion::at_least("gm", Metres, gm, 0.04 * b + a * b / d - beta)
            .clause("(13)")
            .lacking(case.lacks(&[Beam, Depth]).or(alpha.is_none().then_some(no_alpha)))
            .working("B", b, Metres)
            .working("D", d, Metres)
            .working("α", a, Ratio)
            .working("β", beta, Ratio),
        Criterion::at_least("seiner-gm", Metres, gm, for_seiners)
            .clause("§2")
            .lacking(case.lacks(&[Beam, Length]))
            .only_for(choice.purse_seiner, msg!("unknown-purse-seiner"), msg!("exempt-not-seiner"))
            .working("B/23 + 0.27", by_beam, Metres)
            .working("Lf/120 + 0.27", by_length, Metres),
        Criterion::at_least("freeboard", Metres, case.freeboard(), d / 15.0 + 0.20)
            .clause("(14)")
            .lacking(case.lacks(&[Depth]))
            .only_for(choice.wooden, msg!("unknown-wooden"), msg!("exempt-not-wooden")),
    ]
}
