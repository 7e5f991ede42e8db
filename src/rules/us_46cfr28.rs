//! United States, 46 CFR 28.570 (intact righting energy) and 28.545 (lifting gear): from 79 ft.

use super::Quantity::{Degrees, MetreRadians, Metres, TonneMetres, Tonnes};
use super::measures::{SixLimits, to_flooding};
use super::{Case, Criterion, RuleSet, Sketch, Verdict, scope};
use crate::boat::LoadKind;
use crate::geometry::numeric::spaced;
use crate::geometry::{Angle, deg};
use crate::message::Message;
use crate::msg;
use crate::stability::Heeling;

pub const RULES: RuleSet = RuleSet {
    id: "us-46cfr28",
    out_of_scope: |vessel| scope::decked(vessel).or(scope::from_length(vessel, 79.0 * 0.3048)),
    criteria,
};

fn criteria(case: &Case, curve: &Heeling) -> Vec<Criterion> {
    let lift = Lift::of(case);
    let (mut criteria, heel, mut residual) =
        (intact(case, curve), lift.heel(case), lift.residual(case, curve));
    if let Some(why) = lift.exemption() {
        criteria.extend([heel.not_applicable(why.clone()), residual.not_applicable(why)]);
        return criteria;
    }
    // While lifting she meets 28.570, or else has the residual area.
    let passes = |criterion: &Criterion| criterion.verdict == Verdict::Pass;
    let sides = &case.stability.sides;
    let has_residual = sides.iter().all(|side| passes(&lift.residual(case, side)));
    match (sides.iter().all(|side| intact(case, side).iter().all(passes)), has_residual) {
        (true, false) => residual = residual.not_applicable(msg!("exempt-intact-met")),
        (false, true) => {
            criteria =
                criteria.into_iter().map(|one| one.not_applicable(msg!("exempt-residual-met"))).collect()
        }
        _ => {}
    }
    criteria.extend([heel, residual]);
    criteria
}

fn intact(case: &Case, curve: &Heeling) -> Vec<Criterion> {
    let least = if case.choice().hatches_shut { 50.0 } else { 60.0 };
    let range = Criterion::at_least("positive-to", Degrees, curve.end().degrees(), least)
        .clause("28.570")
        .fails_only_if(!curve.is_cut_short(), msg!("unknown-not-in-tables"))
        .sketch(Sketch::Limit { heel: deg(least) });
    let mut criteria = SixLimits::USUAL.judge(case, curve, ["28.570"; 6]);
    criteria.push(range);
    criteria
}

/// The loads that hang from booms and blocks. They are already in her curve, each as a weight at its block.
struct Lift {
    mass: f64,
    /// About the centreline, positive to starboard.
    moment: f64,
    /// 0.67·W·GM·F/B, with F her least freeboard upright. NaN if it cannot be had.
    threshold: f64,
    freeboard: f64,
}

impl Lift {
    fn of(case: &Case) -> Self {
        let shape = case.vessel.shape.as_ref();
        let centreline = shape.map_or(0.0, |shape| shape.hull.bounds().centre().y);
        let places = case.boat().stowage.iter().filter(|place| place.kind == LoadKind::Lift);
        let weights = places.map(|place| place.weight(case.loaded.condition.units(&place.name)));
        let (mass, moment) = weights.fold((0.0, 0.0), |(mass, moment), weight| {
            (mass + weight.mass, moment + weight.mass * (centreline - weight.tcg))
        });
        let upright = shape.zip(case.stability.afloat.as_ref());
        let freeboard = upright
            .map_or(case.freeboard(), |(shape, afloat)| afloat.upright.water.clearance(&shape.deck_edge));
        let threshold = 0.67 * case.loaded.displacement * case.stability.gm * freeboard / case.beam();
        Self { mass, moment, threshold, freeboard }
    }

    fn exemption(&self) -> Option<Message> {
        if self.mass <= 0.0 {
            return Some(msg!("exempt-no-lift"));
        }
        (self.moment.abs() <= self.threshold).then(|| msg!("exempt-small-lift"))
    }

    fn heel(&self, case: &Case) -> Criterion {
        let rest = case.stability.rest.map_or(f64::NAN, |rest| rest.abs().degrees());
        let criterion = Criterion::at_most("lift-heel", Degrees, rest, 10.0).clause("28.545");
        if self.mass <= 0.0 {
            return criterion;
        }
        criterion
            .failed_if(case.stability.rest.is_none(), msg!("red-capsizes"))
            .working("M", self.moment.abs(), TonneMetres)
            .working("W", case.loaded.displacement, Tonnes)
            .working("GM", case.stability.gm, Metres)
            .working("F", self.freeboard, Metres)
            .working("B", case.beam(), Metres)
            .working("0.67·W·GM·F/B", self.threshold, TonneMetres)
    }

    /// From her angle of rest to the least of flooding, 40° and the peak that she has without the lever.
    fn residual(&self, case: &Case, curve: &Heeling) -> Criterion {
        let least = if case.choice().protected_waters { 0.053 } else { 0.080 };
        if self.mass <= 0.0 {
            return Criterion::at_least("lift-area", MetreRadians, f64::NAN, least).clause("28.545");
        }
        let upright = curve.side.sign() * self.moment / case.loaded.displacement;
        let lever = |heel: Angle| upright * heel.cos();
        let unloaded = curve.curve.less(|heel| -lever(heel));
        let peak =
            unloaded.peak(curve.rest.max(Angle::ZERO)..curve.end()).map_or(curve.rest, |(heel, _)| heel);
        let heels = curve.counted(Angle::ZERO..peak.min(deg(40.0)));
        let points = spaced(0.0, 90.0, 30).map(|heel| (deg(heel), lever(deg(heel)))).collect();
        to_flooding(
            Criterion::at_least("lift-area", MetreRadians, curve.area(Angle::ZERO..heels.end), least),
            case,
        )
        .clause("28.545")
        .working("M/W", upright.abs(), Metres)
        .working("θ0", heels.start.degrees(), Degrees)
        .working("θ2", heels.end.degrees(), Degrees)
        .sketch(Sketch::Area { name: "28.545", heels, lever: Vec::new() })
        .sketch(Sketch::Lever { name: msg!("lever-lift"), points })
    }
}
