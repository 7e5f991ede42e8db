//! The printed figures of Malpica Moreno and Bardales Azañero (doi 10.21704/ac.v79i2.1260), conditions C1 to C7.

use crate::boats::*;
use crate::common::close;
use adriza::boat::{Boat, Condition, CrossCurves, Hull, Levers, Particulars, TableRow, Tables};
use adriza::geometry::{Vec3, deg};
use adriza::hydrostatics::CrossCurveRow;
use adriza::rules::Verdict::{self, Fail, Pass};

// Tables 3, 7 and 9.
const GM: [f64; 7] = [0.902, 0.974, 0.922, 0.986, 0.878, 0.930, 0.803];
const FREEBOARD: [f64; 7] = [0.823, 0.870, 0.678, 0.716, 0.521, 0.567, 0.400];
const DRAFT: [f64; 7] = [1.25, 1.21, 1.41, 1.36, 1.56, 1.51, 1.69];
const BG: [f64; 7] = [0.51, 0.47, 0.53, 0.46, 0.36, 0.33, 0.18];
/// Ten times the first row of Table 7: the paper takes the beam at the waterline.
const BEAM: [f64; 7] = [4.07, 4.05, 4.11, 4.10, 4.12, 4.12, 4.12];
/// From the third row of Table 9, Lf/120 + 0.27.
const BY_LENGTH: [f64; 7] = [0.349, 0.348, 0.352, 0.352, 0.353, 0.352, 0.353];
// Table 10.
const PERIOD: [f64; 7] = [3.924, 3.785, 3.827, 3.719, 3.859, 3.768, 3.982];

// Tables 4, 6 and 8.
const GZ_20: [f64; 7] = [0.34, 0.38, 0.27, 0.30, 0.22, 0.28, 0.17];
const GZ_30: [f64; 7] = [0.41, 0.44, 0.28, 0.32, 0.24, 0.29, 0.18];
const GZ_35: [f64; 7] = [0.396, 0.444, 0.269, 0.311, 0.222, 0.275, 0.184];
const PEAK: [f64; 7] = [30.5, 32.7, 27.0, 28.5, 25.6, 25.5, 30.0];
const AREA_30: [f64; 7] = [0.13, 0.15, 0.10, 0.11, 0.09, 0.11, 0.07];
const AREA_40: [f64; 7] = [0.20, 0.23, 0.15, 0.19, 0.13, 0.15, 0.10];
const AREA_30_40: [f64; 7] = [0.07, 0.08, 0.05, 0.08, 0.04, 0.04, 0.03];

const ALL_BUT_C7: [Verdict; 7] = [Pass, Pass, Pass, Pass, Pass, Pass, Fail];

fn verdicts(rules: &str, id: &str, boat: impl Fn(usize) -> Boat) -> [Verdict; 7] {
    std::array::from_fn(|index| criterion(rules, id, boat(index)).verdict)
}

/// Through the printed levers, and falling beyond 35°, where the paper prints none.
fn printed_levers(index: usize) -> Boat {
    let points = [(0.0, 0.0), (20.0, GZ_20[index]), (30.0, GZ_30[index]), (35.0, GZ_35[index])];
    tabled(GM[index], points.into_iter().chain([(45.0, 0.8 * GZ_35[index]), (70.0, -0.01)]))
}

#[test]
fn the_printed_levers_give_the_papers_verdicts() {
    assert_eq!(verdicts("imo-fishing", "gm", printed_levers), [Pass; 7]);
    assert_eq!(verdicts("imo-fishing", "gz-30", printed_levers), ALL_BUT_C7);
    assert_eq!(verdicts("rahola", "gz-at-20", printed_levers), [Pass; 7]);
    assert_eq!(verdicts("rahola", "gz-at-30", printed_levers), ALL_BUT_C7);
    assert_eq!(verdicts("dutch", "dutch-line", printed_levers), ALL_BUT_C7);
}

/// The printed areas and peaks fit no one smooth curve with the levers, so each is fed in on a curve of its own.
#[test]
fn the_printed_areas_and_peaks_give_the_papers_verdicts() {
    for (rules, id, areas, from, to) in [
        ("imo-fishing", "area-30", AREA_30, 0.0, 30.0),
        ("imo-fishing", "area-40", AREA_40, 0.0, 40.0),
        ("imo-fishing", "area-30-40", AREA_30_40, 30.0, 40.0),
        ("rahola", "area-40", AREA_40, 0.0, 40.0),
    ] {
        // C7's area from 30° to 40° is the limit itself, so the table's own error must not decide.
        let boat = |index: usize| sine((areas[index] + 1e-8) / sine_area(70.0, from, to), 70.0);
        assert_eq!(verdicts(rules, id, boat), [Pass; 7], "{id}");
    }
    let peaked = |index: usize| sine(0.3, 2.0 * PEAK[index]);
    assert_eq!(verdicts("imo-fishing", "angle-of-max-gz", peaked), [Pass; 7]);
    assert_eq!(verdicts("rahola", "angle-of-max-gz", peaked), [Pass, Pass, Fail, Fail, Fail, Fail, Pass]);
}

/// One condition as a boat known by tables, with the printed GM, BG, freeboard and dimensions.
fn printed_particulars(index: usize) -> Boat {
    let kg = 1.5;
    let row = |displacement| TableRow {
        displacement,
        km: kg + GM[index],
        // The printed drafts include the keel: the paper's two depths differ by 0.20 m.
        draft: Some(DRAFT[index] - 0.20),
        kb: Some(kg - BG[index]),
        freeboard: Some(FREEBOARD[index]),
        flooding_angle: None,
    };
    let rows = [20.0, 40.0].map(|displacement| CrossCurveRow { displacement, levers: vec![0.15, 0.3, 0.1] });
    let cross_curves = Some(CrossCurves {
        levers: Levers::GzAtKg(kg),
        heels: [10.0, 30.0, 60.0].map(deg).into(),
        rows: rows.into(),
    });
    let tables = Some(Tables { hydrostatics: vec![row(20.0), row(40.0)], cross_curves, curve: None });
    let length = Some(120.0 * (BY_LENGTH[index] - 0.27));
    let mut boat = Boat {
        hull: Hull { tables, ..Hull::default() },
        particulars: Particulars {
            length,
            beam: Some(BEAM[index]),
            depth: Some(1.81),
            ..Particulars::default()
        },
        conditions: vec![Condition::stating(30.0, Vec3::Z * kg)],
        ..Boat::default()
    };
    boat.lightship.mass = 20.0;
    (boat.rules.wooden, boat.rules.purse_seiner) = (Some(true), Some(true));
    (boat.rules.roll_period, boat.rules.gyradius) = (Some(PERIOD[index]), Some(0.477));
    boat
}

#[test]
fn the_printed_particulars_pass_nickum_the_japanese_and_takagi_as_in_the_paper() {
    assert_eq!(verdicts("nickum", "gm", printed_particulars), [Pass; 7]);
    assert_eq!(verdicts("nickum", "gm-by-roll", printed_particulars), [Pass; 7]);
    // The area A is not printed, and from C5 on the freeboard alone is not enough.
    let unknown = Verdict::Unknown;
    assert_eq!(
        verdicts("nickum", "nickum-freeboard", printed_particulars),
        [Pass, Pass, Pass, Pass, unknown, unknown, unknown]
    );
    for rules in ["japanese", "takagi"] {
        assert!(
            (0..7).all(|index| judged(rules, printed_particulars(index)).rule_sets[0].verdict == Pass),
            "{rules}"
        );
    }
}

#[test]
fn table_7_follows_from_a_roll_coefficient_of_0_87_and_not_the_stated_0_8() {
    let printed = [0.816, 0.873, 0.879, 0.932, 0.868, 0.914, 0.811];
    for (index, printed) in printed.into_iter().enumerate() {
        let by_roll = criterion("nickum", "gm-by-roll", printed_particulars(index));
        close(by_roll.required.unwrap(), BEAM[index] / 10.0, 1e-9);
        close(0.8 * (printed / by_roll.attained.unwrap()).sqrt(), 0.87, 0.008);
    }
}

#[test]
fn table_9_is_reproduced_for_seiners_and_differs_in_beta_and_depth() {
    let by_beam = [0.447, 0.446, 0.449, 0.448, 0.449, 0.449, 0.449];
    let by_formula = [0.21, 0.20, 0.24, 0.23, 0.26, 0.25, 0.29];
    let implied_beta = [0.58, 0.59, 0.56, 0.57, 0.54, 0.55, 0.51];
    for index in 0..7 {
        let found = |id| criterion("japanese", id, printed_particulars(index));
        close(step(&found("seiner-gm"), "B/23 + 0.27"), by_beam[index], 0.0005);
        close(step(&found("seiner-gm"), "Lf/120 + 0.27"), BY_LENGTH[index], 0.0005);
        close(found("gm").required.unwrap() + 0.52 - by_formula[index], implied_beta[index], 0.005);
        // The printed 0.326 would need a depth of 1.89 m.
        close(found("freeboard").required.unwrap(), 0.321, 0.0005);
    }
}

#[test]
fn table_10_is_reproduced() {
    let longest = [4.094, 3.904, 4.079, 3.926, 4.195, 4.064, 4.402];
    let c = [0.717, 0.895, 0.575, 0.733, 0.614, 0.780, 0.870];
    for index in 0..7 {
        let period = criterion("takagi", "roll-period", printed_particulars(index));
        close(period.attained.unwrap(), PERIOD[index], 0.02);
        close(period.required.unwrap(), longest[index], 0.02);
        let index_c = criterion("takagi", "takagi-c", printed_particulars(index));
        close(index_c.attained.unwrap(), c[index], 0.02);
        assert_eq!(index_c.verdict, Verdict::NotApplicable);
    }
}
