//! A rule set that comes as data in the boat file.

use super::Quantity::{Degrees, MetreRadians, Metres};
use super::measures::{area, gz_at, gz_from, peak_from, shaded, to_flooding};
use super::{Case, Criterion, Quantity};
use crate::boat::rules::{Measure, OwnLimit, OwnRules};
use crate::geometry::{Angle, deg};
use crate::message::Message;
use crate::msg;
use crate::stability::Heeling;

pub(super) fn criteria(rules: &OwnRules, case: &Case, curve: &Heeling) -> Vec<Criterion> {
    if rules.limits.is_empty() {
        let nothing = Criterion::at_least("own", Metres, f64::NAN, f64::NAN);
        let name = Some(Message::verbatim(rules.title()));
        return vec![Criterion { name, ..nothing.unknown(msg!("unknown-own-empty", rules = rules.title())) }];
    }
    let named = |(index, limit): (usize, &OwnLimit)| {
        let incomplete = || {
            let fault = msg!("unknown-own-limit", rules = rules.title(), number = index + 1);
            Criterion::at_least("", own_quantity(limit.measure), f64::NAN, f64::NAN).unknown(fault)
        };
        Criterion {
            id: format!("{}-{}", rules.id, index + 1).into(),
            name: Some(own_title(limit)),
            clause: limit.clause.clone().into(),
            ..judge(limit, case, curve).unwrap_or_else(incomplete)
        }
    };
    rules.limits.iter().enumerate().map(named).collect()
}

/// `None` if a figure is missing or makes no sense.
fn judge(limit: &OwnLimit, case: &Case, curve: &Heeling) -> Option<Criterion> {
    let least = limit.least.filter(|least| *least >= 0.0)?;
    let angle = |degrees: Option<f64>| degrees.filter(|degrees| (0.0..=90.0).contains(degrees)).map(deg);
    // Beyond the vanishing angle she has no lever, however far the curve was followed.
    let last = curve.vanishing.unwrap_or(deg(180.0));
    let within_range = |heel: Angle, criterion: Criterion| match heel > last {
        true => Criterion { sketches: criterion.sketches, ..Criterion::at_least("", Metres, 0.0, least) },
        false => criterion,
    };
    Some(match limit.measure {
        Measure::Area => {
            let heels = Some(angle(limit.heel)?..angle(limit.to)?).filter(|heels| !heels.is_empty())?;
            let heels = heels.start..heels.end.min(last);
            to_flooding(area("", curve, heels.clone(), least), case).sketch(shaded(curve, heels))
        }
        Measure::Gz => angle(limit.heel).map(|heel| within_range(heel, gz_at("", curve, heel, least)))?,
        Measure::GzFrom => {
            angle(limit.heel).map(|heel| within_range(heel, gz_from("", curve, heel, least)))?
        }
        Measure::PeakAngle => peak_from("", curve, angle(limit.least)?),
        Measure::Gm => Criterion::at_least("", Metres, case.stability.gm, least),
        Measure::Range => to_flooding(Criterion::at_least("", Degrees, curve.range().degrees(), least), case)
            .fails_only_if(!curve.is_cut_short(), msg!("unknown-not-in-tables")),
        Measure::Freeboard => Criterion::at_least("", Metres, case.freeboard(), least),
    })
}

pub fn own_quantity(measure: Measure) -> Quantity {
    match measure {
        Measure::Area => MetreRadians,
        Measure::PeakAngle | Measure::Range => Degrees,
        Measure::Gz | Measure::GzFrom | Measure::Gm | Measure::Freeboard => Metres,
    }
}

pub fn own_title(limit: &OwnLimit) -> Message {
    let (heel, to) = (limit.heel.unwrap_or(f64::NAN), limit.to.unwrap_or(f64::NAN));
    match limit.measure {
        Measure::Area => msg!("criterion-own-area", from = heel, to = to),
        Measure::Gz => msg!("criterion-own-gz", heel = heel),
        Measure::GzFrom => msg!("criterion-own-gz-from", heel = heel),
        Measure::PeakAngle => msg!("criterion-angle-of-max-gz"),
        Measure::Gm => msg!("criterion-gm"),
        Measure::Range => msg!("criterion-range"),
        Measure::Freeboard => msg!("criterion-freeboard"),
    }
}
