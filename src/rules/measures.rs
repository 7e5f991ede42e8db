//! The parts that rule sets are made of: each measures one thing against a least value, and sketches it.

use super::Quantity::{Degrees, MetreRadians, Metres};
use super::{Case, Criterion, Sketch};
use crate::geometry::{Angle, deg};
use crate::msg;
use crate::stability::Heeling;
use std::ops::Range;

/// From the angle of rest at the earliest, to the flooding angle at the latest.
pub fn area(id: &'static str, curve: &Heeling, heels: Range<Angle>, least: f64) -> Criterion {
    Criterion::at_least(id, MetreRadians, curve.area(heels), least)
}

pub fn shaded(curve: &Heeling, heels: Range<Angle>) -> Sketch {
    Sketch::Area { name: "", heels: curve.counted(heels), lever: Vec::new() }
}

pub(crate) fn gz_at(id: &'static str, curve: &Heeling, heel: Angle, least: f64) -> Criterion {
    Criterion::at_least(id, Metres, curve.gz(heel), least).sketch(Sketch::LeastAt { heel, gz: least })
}

/// The greatest lever at this heel or beyond.
pub(crate) fn gz_from(id: &'static str, curve: &Heeling, heel: Angle, least: f64) -> Criterion {
    let criterion = Criterion::at_least(id, Metres, curve.greatest_gz_from(heel), least);
    unless_still_rising(criterion, curve).sketch(Sketch::LeastFrom { heel, gz: least })
}

pub(crate) fn peak_from(id: &'static str, curve: &Heeling, least: Angle) -> Criterion {
    let criterion = Criterion::at_least(id, Degrees, curve.peak().0.degrees(), least.degrees());
    unless_still_rising(criterion, curve).sketch(Sketch::Limit { heel: least })
}

/// A table that stops while the curve still rises cannot show that she falls short.
fn unless_still_rising(criterion: Criterion, curve: &Heeling) -> Criterion {
    criterion.fails_only_if(!is_still_rising(curve), msg!("unknown-not-in-tables"))
}

pub(crate) fn is_still_rising(curve: &Heeling) -> bool {
    curve.is_cut_short() && curve.peak().0 == curve.end()
}

/// For a clause that names the flooding angle.
pub(crate) fn to_flooding(criterion: Criterion, case: &Case) -> Criterion {
    criterion.needs(case.stability.flooding_known, msg!("unknown-openings"))
}

/// The six limits of the Torremolinos Convention, which many rules repeat with changes.
#[derive(Clone, Copy)]
pub struct SixLimits {
    pub area_30: f64,
    pub area_40: f64,
    pub area_30_40: f64,
    pub gm: f64,
    pub peak: Angle,
    pub gz_30: f64,
}

impl SixLimits {
    pub(crate) const USUAL: Self =
        Self { area_30: 0.055, area_40: 0.090, area_30_40: 0.030, gm: 0.35, peak: deg(25.0), gz_30: 0.20 };

    /// In the order of the fields, each with its clause.
    pub fn judge(&self, case: &Case, curve: &Heeling, clauses: [&'static str; 6]) -> Vec<Criterion> {
        let x = curve.flooding_angle_or(deg(40.0));
        let to_x = |criterion: Criterion| to_flooding(criterion.working("X", x.degrees(), Degrees), case);
        let criteria = [
            area("area-30", curve, deg(0.0)..deg(30.0), self.area_30)
                .sketch(shaded(curve, deg(0.0)..deg(30.0))),
            to_x(area("area-40", curve, deg(0.0)..x, self.area_40)),
            to_x(area("area-30-40", curve, deg(30.0)..x, self.area_30_40))
                .sketch(shaded(curve, deg(30.0)..x)),
            Criterion::at_least("gm", Metres, case.stability.gm, self.gm),
            peak_from("angle-of-max-gz", curve, self.peak),
            gz_from("gz-30", curve, deg(30.0), self.gz_30),
        ];
        criteria.into_iter().zip(clauses).map(|(criterion, clause)| criterion.clause(clause)).collect()
    }

    /// As [`judge`](Self::judge), for rules that would rather have the peak beyond 30°.
    pub(crate) fn judge_preferring_30(
        &self,
        case: &Case,
        curve: &Heeling,
        clauses: [&'static str; 6],
    ) -> Vec<Criterion> {
        let is_early = (self.peak..=deg(30.0)).contains(&curve.peak().0);
        let remarked = |criterion: Criterion| {
            let applies = is_early && criterion.id == "angle-of-max-gz";
            criterion.remark_if(applies, msg!("remark-peak-preferably-beyond-30"))
        };
        self.judge(case, curve, clauses).into_iter().map(remarked).collect()
    }
}

/// Where a rule lets the authority accept less than 0.35 m, it is never under 0.15 m.
pub fn least_gm(case: &Case, may_be_reduced: bool) -> f64 {
    let usual = SixLimits::USUAL.gm;
    case.choice().consented_gm.filter(|_| may_be_reduced).map_or(usual, |gm| gm.clamp(0.15, usual))
}
