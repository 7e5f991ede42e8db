//! Boats whose figures are known in closed form.

use adriza::boat::{BareCurve, Boat, Condition, Extent, Hull, KgEvidence, Lightship, Tables};
use adriza::geometry::{Bounds, Vec3, deg};
use adriza::rules::{Assessment, Criterion, Verdict, assess};
use adriza::stability::{Reach, Vessel};
use std::f64::consts::PI;

/// Known by a table of heel and GZ, with nothing that could flood.
pub fn tabled(gm: f64, points: impl IntoIterator<Item = (f64, f64)>) -> Boat {
    let points = points.into_iter().map(|(heel, gz)| (deg(heel), gz)).collect();
    let curve = Some(BareCurve { gm, points, flooding_angle: None });
    let hull = Hull { tables: Some(Tables { curve, ..Tables::default() }), ..Hull::default() };
    Boat { hull, openings: Some(Vec::new()), ..Boat::default() }
}

/// GZ as a function of degrees, tabled every half degree.
pub fn curved(gm: f64, gz: impl Fn(f64) -> f64) -> Boat {
    tabled(gm, (0..=240).map(|step| 0.5 * f64::from(step)).map(|heel| (heel, gz(heel))))
}

/// Half a sine wave, of this height, that vanishes at this heel.
pub fn sine(height: f64, vanishing: f64) -> Boat {
    curved(1.0, |heel| height * (PI * heel / vanishing).sin())
}

/// The area under `sine(1.0, vanishing)`, m·rad.
pub fn sine_area(vanishing: f64, from: f64, to: f64) -> f64 {
    vanishing / 180.0 * ((PI * from / vanishing).cos() - (PI * to / vanishing).cos())
}

pub fn flooding_at(heel: f64, mut boat: Boat) -> Boat {
    boat.hull.tables.as_mut().unwrap().curve.as_mut().unwrap().flooding_angle = Some(deg(heel));
    boat
}

/// A box floating level, inclined, with no openings and nothing on deck.
pub fn pontoon([length, beam, depth]: [f64; 3], draft: f64, kg: f64) -> Boat {
    let hull = Bounds { min: Vec3::new(0.0, -beam / 2.0, 0.0), max: Vec3::new(length, beam / 2.0, depth) };
    let (mass, evidence) = (1.025 * length * beam * draft, KgEvidence::Inclined);
    Boat {
        hull: Hull::embedding(&hull.mesh(), None, false),
        lightship: Lightship { mass, lcg: length / 2.0, vcg: kg, evidence, ..Lightship::default() },
        openings: Some(Vec::new()),
        windage: Some(Vec::new()),
        ..Boat::default()
    }
}

pub fn km(beam: f64, draft: f64) -> f64 {
    draft / 2.0 + beam * beam / (12.0 * draft)
}

pub fn extent(x: [f64; 2], y: [f64; 2], z: [f64; 2]) -> Extent {
    Extent { x, y, z }
}

/// GZ of the 24 × 6 × 4 m box at half her depth: wall-sided about her sides, then about her deck and bottom.
pub fn box_gz(kg: f64, degrees: f64) -> f64 {
    let heel = degrees.to_radians().abs();
    let wall_sided = |beam: f64, draft: f64, heel: f64| {
        let bm = beam * beam / (12.0 * draft);
        (bm - draft / 2.0 + bm * heel.tan().powi(2) / 2.0) * heel.sin()
    };
    let about_centre = if heel.tan() <= 4.0 / 6.0 {
        wall_sided(6.0, 2.0, heel)
    } else {
        -wall_sided(4.0, 3.0, PI / 2.0 - heel)
    };
    (about_centre + (2.0 - kg) * heel.sin()) * degrees.signum()
}

/// Over degrees, in m·rad, by the midpoint rule.
pub fn integral(f: impl Fn(f64) -> f64, from: f64, to: f64) -> f64 {
    let step = (to - from) / 2000.0;
    (0..2000).map(|index| f(from + step * (f64::from(index) + 0.5))).sum::<f64>() * step.to_radians()
}

/// By bisection.
pub fn zero(f: impl Fn(f64) -> f64, mut low: f64, mut high: f64) -> f64 {
    let rises = f(low) < 0.0;
    assert_ne!(rises, f(high) < 0.0, "no root is bracketed");
    for _ in 0..40 {
        let middle = low.midpoint(high);
        *(if (f(middle) < 0.0) == rises { &mut low } else { &mut high }) = middle;
    }
    low
}

pub fn with(mut boat: Boat, change: impl FnOnce(&mut Boat)) -> Boat {
    change(&mut boat);
    boat
}

/// In her first condition, or empty.
pub fn judged(rules: &str, mut boat: Boat) -> Assessment {
    boat.rules.sets = vec![rules.to_owned()];
    let condition: Condition = boat.todays_load();
    assess(&Vessel::new(boat).unwrap(), &condition, Reach::Criteria).unwrap()
}

#[track_caller]
pub fn criterion(rules: &str, id: &str, boat: Boat) -> Criterion {
    judged(rules, boat).criteria().find(|criterion| criterion.id == id).unwrap().clone()
}

#[track_caller]
pub fn step(criterion: &Criterion, symbol: &str) -> f64 {
    criterion.working.iter().find(|step| step.symbol == symbol).unwrap().value
}

#[track_caller]
pub fn assert_unknown(criterion: &Criterion, key: &str) {
    assert_eq!((criterion.verdict, criterion.reason.as_ref().unwrap().key.as_ref()), (Verdict::Unknown, key));
}

/// `boat(1.0)` is at the limit. It passes two thousandths above that, and fails as much below.
#[track_caller]
pub fn assert_limit(rules: &str, id: &str, boat: impl Fn(f64) -> Boat) {
    for (share, verdict) in [(1.002, Verdict::Pass), (0.998, Verdict::Fail)] {
        let found = criterion(rules, id, boat(share));
        assert_eq!(found.verdict, verdict, "{rules} at {share}: {found:?}");
    }
}
