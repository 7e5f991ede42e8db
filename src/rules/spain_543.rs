//! Spain's Real Decreto 543/2007, Annex II: fishing vessels of 12 to 24 m.

use super::Quantity::Metres;
use super::case::Dimension::Length;
use super::measures::SixLimits;
use super::{Case, Criterion, RuleSet, Verdict, imo_weather, scope, water_on_deck};
use crate::boat::LoadKind;
use crate::geometry::deg;
use crate::msg;
use crate::stability::Heeling;

pub const RULES: RuleSet = RuleSet {
    id: "spain-543",
    out_of_scope: |vessel| {
        scope::decked(vessel).or(scope::from_length(vessel, 12.0)).or(scope::under_length(vessel, 24.0))
    },
    criteria,
};

const CLAUSE: &str = "Anexo II";

fn criteria(case: &Case, curve: &Heeling) -> Vec<Criterion> {
    let mut criteria = six_limits(case, curve);

    // Wind and water on deck count only where the area to 30° is under 0.065 m·rad.
    let is_ample = case.stability.sides.iter().all(|side| side.area(deg(0.0)..deg(30.0)) >= 0.065);
    for criterion in
        imo_weather::criteria(case, curve).into_iter().chain(water_on_deck::criteria(case, curve))
    {
        criteria.push(if is_ample { criterion.not_applicable(msg!("exempt-ample-area")) } else { criterion });
    }

    let deck_dry = Criterion::at_least(
        "lift-deck-dry",
        Metres,
        case.stability.afloat.as_ref().map_or(f64::NAN, |_| case.freeboard()),
        0.0,
    );
    criteria.push(match is_working_gear(case) {
        true => deck_dry.lacking(Some(msg!("unknown-needs-hull"))),
        false => deck_dry.not_applicable(msg!("exempt-no-lift")),
    });
    let freeboard = Criterion::at_least("freeboard", Metres, case.freeboard(), least_freeboard(case));
    criteria.push(freeboard.lacking(case.lacks(&[Length])).working("L", case.length(), Metres));
    criteria.into_iter().map(|criterion| criterion.clause(CLAUSE)).collect()
}

/// The usual six, raised by 20 % for a boom trawler.
fn six_limits(case: &Case, curve: &Heeling) -> Vec<Criterion> {
    let usual = SixLimits::USUAL;
    let raised = SixLimits {
        area_30: 1.2 * usual.area_30,
        area_40: 1.2 * usual.area_40,
        area_30_40: 1.2 * usual.area_30_40,
        gm: 1.2 * usual.gm,
        peak: usual.peak * 1.2,
        gz_30: 1.2 * usual.gz_30,
    };
    let judge = |limits: SixLimits| limits.judge(case, curve, [CLAUSE; 6]);
    match case.choice().boom_trawler {
        Some(true) => judge(raised),
        Some(false) => judge(usual),
        None => (judge(usual).into_iter().zip(judge(raised)))
            .map(|(usual, raised)| usual.needs(raised.verdict == Verdict::Pass, msg!("unknown-boom-trawler")))
            .collect(),
    }
}

fn is_working_gear(case: &Case) -> bool {
    let condition = &case.loaded.condition;
    let mut lifts = case.boat().stowage.iter().filter(|place| place.kind == LoadKind::Lift);
    !condition.pulls.is_empty() || lifts.any(|place| condition.units(&place.name) > 0.0)
}

/// For a flush deck.
fn least_freeboard(case: &Case) -> f64 {
    match case.length() {
        _ if case.boat().hull.open => 0.400,
        16.0.. => 0.400,
        length @ 12.0.. => 0.025 * length,
        ..12.0 => 0.250,
        unknown => unknown,
    }
}
