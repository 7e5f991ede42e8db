//! SOLAS II-1/8 as amended by resolution MSC.12(56): a passenger ship in the final stage of flooding.

use super::{Moments, Residual};
use crate::geometry::{Vec3, deg};
use crate::msg;
use crate::rules::Quantity::{Degrees, MetreRadians, Metres, Ratio};
use crate::rules::{Criterion, Verdict};
use crate::stability::Heeling;

/// II-1/2.5: the margin line is this far under the bulkhead deck at side, m.
const MARGIN_LINE: f64 = 0.076;

/// What the limits depend on, besides the curve.
#[derive(Clone, Copy)]
pub struct Figures<'a> {
    pub compartments: usize,
    pub displacement: f64,
    pub moments: &'a Moments,
    pub openings_known: bool,
}

/// 8.2.3, to one side: range, area and greatest lever.
pub fn curve_criteria(curve: &Heeling, figures: Figures) -> [Criterion; 3] {
    let range = curve.range().degrees();
    let area_to = deg(if figures.compartments == 1 { 22.0 } else { 27.0 }).min(curve.end());
    let area = curve.area(curve.rest..area_to);
    // The range may be as little as 10° if the area is raised by 15/range.
    let least_area = 0.015 * 15.0 / range.clamp(10.0, 15.0);
    let least_range = if range < 15.0 && area >= least_area { 10.0 } else { 15.0 };
    let heeling_lever = figures.moments.greatest() / figures.displacement;

    let mut lever =
        Criterion::at_least("damage-gz", Metres, curve.peak().1, (heeling_lever + 0.04).max(0.10))
            .clause("8.2.3.3")
            .working("M/Δ", heeling_lever, Metres);
    if let Some(missing) = figures.moments.missing() {
        lever = lever.needs(false, missing);
    }
    [
        Criterion::at_least("damage-range", Degrees, range, least_range).clause("8.2.3.1"),
        Criterion::at_least("damage-area", MetreRadians, area, least_area).clause("8.2.3.2"),
        lever,
    ]
    .map(|mut criterion| {
        criterion.side = curve.side;
        criterion.needs(figures.openings_known, msg!("unknown-openings"))
    })
}

/// The criteria of 8.2.3 on the worse side; or, if there is no curve, the one that says why.
pub(super) fn residual_criteria(
    residual: &Residual,
    compartments: usize,
    moments: &Moments,
) -> Vec<Criterion> {
    let Some((stability, _)) = residual.afloat() else {
        let mut lost = Criterion::at_least("damage-afloat", Ratio, 0.0, 1.0).clause("8.1");
        let cause = residual.stability.as_ref().err();
        let verdict =
            if cause.is_none_or(|cause| cause.is_loss()) { Verdict::Fail } else { Verdict::Unknown };
        let reason = Some(cause.map_or(msg!("red-capsizes"), |cause| cause.clone().into()));
        (lost.required, lost.attained, lost.verdict, lost.reason) = (None, None, verdict, reason);
        return vec![lost];
    };
    let figures = Figures {
        compartments,
        displacement: residual.displacement,
        moments,
        openings_known: stability.flooding_known,
    };
    let [starboard, port] = stability.sides.each_ref().map(|curve| curve_criteria(curve, figures));
    starboard
        .into_iter()
        .zip(port)
        .map(|(own, other)| if other.is_worse_than(&own) { other } else { own })
        .collect()
}

pub(super) fn criteria(
    residual: &Residual,
    compartments: usize,
    moments: &Moments,
    deck_edge: &[Vec3],
) -> Vec<Criterion> {
    let mut criteria = residual_criteria(residual, compartments, moments);
    if let Some((stability, at_rest)) = residual.afloat() {
        let most_heel = if compartments == 1 { 7.0 } else { 12.0 };
        let margin_line = at_rest.water.clearance(deck_edge) - MARGIN_LINE * at_rest.water.frame.up.z;
        criteria.extend([
            Criterion::at_least("damage-gm", Metres, stability.gm.min(at_rest.gm), 0.05).clause("8.6.1"),
            Criterion::at_most("damage-heel", Degrees, at_rest.heel.abs().degrees(), most_heel)
                .clause("8.6.2"),
            Criterion::at_least("damage-margin-line", Metres, margin_line, 0.0).clause("8.6.3"),
        ]);
    }
    criteria
}
