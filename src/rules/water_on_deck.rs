//! Water trapped on deck: Uruguay's Disposición Marítima 34, §7h, by the method of Spain's Real Decreto
//! 543/2007 and 46 CFR 28.565.
//!
//! The well is full to the lowest point of the bulwark's top. The water shifts and spills as she heels, and
//! none leaves by the freeing ports. Displacement and trim keep their dry values.

use super::Quantity::{Degrees, MetreRadians, Metres, Ratio, Tonnes};
use super::measures::to_flooding;
use super::{Case, Criterion, RuleSet, Sketch, Well, scope};
use crate::geometry::{Angle, Frame, deg};
use crate::hydrostatics::Position;
use crate::msg;
use crate::stability::{GzCurve, Heeling};

pub const RULES: RuleSet = RuleSet { id: "water-on-deck", out_of_scope: scope::decked, criteria };

const LAST_HEEL: Angle = deg(40.0);

pub(super) fn criteria(case: &Case, curve: &Heeling) -> Vec<Criterion> {
    let unjudged = || Criterion::at_least("deck-water", MetreRadians, f64::NAN, f64::NAN);
    let criterion = match (&case.boat().bulwark, &case.stability.afloat) {
        _ if case.boat().hull.open => unjudged().not_applicable(msg!("exempt-no-deck")),
        (None, _) if case.choice().no_bulwark => unjudged().not_applicable(msg!("exempt-no-bulwark")),
        (_, None) => unjudged().unknown(msg!("unknown-needs-hull")),
        (_, Some(afloat)) => match case.well() {
            Some(well) => to_flooding(areas(case, curve, well, &afloat.at_rest), case),
            None => unjudged().unknown(msg!("unknown-bulwark")),
        },
    };
    vec![criterion.clause("b/a ≥ 1")]
}

fn areas(case: &Case, curve: &Heeling, well: &Well, dry: &Position) -> Criterion {
    let (sign, density) = (curve.side.sign(), case.boat().water_density);
    let water = |heel: Angle| well.water(Frame::turned(heel * sign, dry.trim));
    // With the displacement unchanged, the water's weight is moved from G to its own centre.
    let lever = |heel: Angle| {
        let water = water(heel);
        let arm = sign * (case.loaded.centre - water.centre).dot(water.surface.frame.across);
        water.volume * density * arm / case.loaded.displacement
    };
    // The lever is steepest near upright, where the water runs across.
    let heels = (0..30).map(|step| 0.1 * f64::from(step)).chain((6..=81).map(|step| 0.5 * f64::from(step)));
    let levers: Vec<(Angle, f64)> = heels.map(deg).map(|heel| (heel, lever(heel))).collect();
    let net: Vec<_> = levers.iter().map(|&(heel, lever)| (heel, curve.curve.gz(heel) - lever)).collect();
    let net = GzCurve::through(&net);

    let (start, end) = (curve.rest.max(Angle::ZERO), curve.flooding_angle_or(LAST_HEEL));
    let just_after = start + deg(0.05);
    let sinks_from =
        if net.gz(just_after) < 0.0 { Some(start) } else { net.falls_through_zero(just_after..end) };
    let recovers = sinks_from.and_then(|from| net.rises_through_zero(from + deg(0.05)..end));
    let (a_heels, b_heels) = match (sinks_from, recovers) {
        (Some(from), Some(meets)) => {
            (from..meets, meets..net.falls_through_zero(meets + deg(0.05)..end).unwrap_or(end))
        }
        // The curve never recovers: all that she has is what came before it dropped under the lever.
        (Some(from), None) => (from..end.max(from), start..from),
        (None, _) => (start..start, start..end.max(start)),
    };
    let meets = recovers.or(sinks_from).unwrap_or(start);
    let (a, b) = (0.0 - net.area(a_heels.clone()), net.area(b_heels.clone()));

    let greatest = levers.iter().map(|(_, lever)| *lever).fold(0.0, f64::max);
    Criterion::at_least("deck-water", MetreRadians, b, a)
        .failed_if(b_heels.is_empty(), msg!("remark-no-area-b"))
        .working("w(0°)", water(Angle::ZERO).volume * density, Tonnes)
        .working("Δ", case.loaded.displacement, Tonnes)
        .working("max lw", greatest, Metres)
        .working("θc", meets.degrees(), Degrees)
        .working("θ2", b_heels.end.degrees(), Degrees)
        .working("a", a, MetreRadians)
        .working("b", b, MetreRadians)
        .working("b/a", b / a, Ratio)
        .sketch(Sketch::Area { name: "a", heels: a_heels, lever: levers.clone() })
        .sketch(Sketch::Area { name: "b", heels: b_heels, lever: levers.clone() })
        .sketch(Sketch::Lever { name: msg!("lever-deck-water"), points: levers })
}
