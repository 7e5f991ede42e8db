//! The Dutch criterion, as §2 of the Peruvian paper states it: the curve touches or crosses a broken line.

use super::Quantity::{Degrees, Metres};
use super::{Case, Criterion, RuleSet, Sketch, scope};
use crate::geometry::numeric::{interpolate, spaced};
use crate::geometry::{Angle, deg};
use crate::msg;
use crate::stability::Heeling;

pub const RULES: RuleSet = RuleSet { id: "dutch", out_of_scope: scope::decked, criteria };

/// Heel in degrees, and lever.
const LINE: [(f64, f64); 3] = [(0.0, 0.40), (35.0, 0.22), (60.0, 0.27)];

fn criteria(_: &Case, curve: &Heeling) -> Vec<Criterion> {
    let line = |heel: Angle| interpolate(LINE, heel.degrees()).unwrap_or(f64::NAN);
    let clearance = |heel: &Angle| curve.gz(*heel) - line(*heel);
    let end = curve.end().min(deg(60.0)).max(Angle::ZERO);
    let heels = spaced(0.0, 60.0, 600).map(deg).filter(|heel| *heel < end);
    let best = heels.fold(end, |best, heel| if clearance(&heel) > clearance(&best) { heel } else { best });
    let criterion = Criterion::at_least("dutch-line", Metres, curve.gz(best), line(best))
        .clause("§2")
        .fails_only_if(!(curve.is_cut_short() && end < deg(60.0)), msg!("unknown-not-in-tables"))
        .working("θ", best.degrees(), Degrees)
        .working("GZ(35°)", curve.gz(deg(35.0)), Metres)
        .sketch(Sketch::Lever {
            name: msg!("lever-dutch"),
            points: LINE.map(|(heel, gz)| (deg(heel), gz)).into(),
        })
        .sketch(Sketch::LeastAt { heel: best, gz: line(best) });
    vec![criterion]
}
