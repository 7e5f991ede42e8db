use crate::common::close;
use crate::simulated::{Noise, barge_test, said};
use adriza::boat::trials::{Instrument, InstrumentKind};
use adriza::geometry::deg;
use adriza::trials::{InclineError, Readings, Row, Standing, Use, requirements_of_readings};

/// Hansen (1985), Naval Engineers Journal 97(4): moment in ft·ton, and three tangents.
pub const HANSEN: [[f64; 4]; 8] = [
    [3853.7, 0.01869, 0.01854, 0.01788],
    [2570.1, 0.01259, 0.01255, 0.01214],
    [1286.8, 0.00648, 0.00641, 0.00615],
    [3.8, 0.00042, 0.00047, 0.0],
    [-3785.8, -0.01791, -0.01802, -0.01850],
    [-2523.3, -0.01194, -0.01203, -0.01235],
    [-1263.7, -0.00574, -0.00599, -0.00646],
    [-0.6, 0.0, 0.0, -0.00063],
];

fn pendulum(length: f64) -> Instrument {
    Instrument { length, ..Instrument::default() }
}

fn good() -> Readings {
    Readings::of(&barge_test(deg(3.0)))
}

fn marked(readings: &Readings, usage: Use) -> Vec<(usize, usize)> {
    let fit = readings.fit().unwrap();
    fit.points
        .iter()
        .filter(|point| point.usage == usage)
        .map(|point| (point.shift, point.instrument))
        .collect()
}

#[test]
fn hansens_readings_give_his_slope() {
    let row = |[moment, tangents @ ..]: [f64; 4]| Row {
        moment,
        values: tangents.map(|t| Some(8000.0 * t)).into(),
        left_out: false,
    };
    let fit = Readings { instruments: vec![pendulum(8.0); 3], rows: HANSEN.map(row).into() }.fit().unwrap();
    close(1.0 / fit.slope.value, 208_400.0, 200.0);
    assert_eq!(fit.findings(), []);
}

#[test]
fn the_papers_test_gives_its_kg_and_draws_its_warnings() {
    // Three weights of 60 kg, 1.80 m to each side; its GM of 0.867 m swings a 1.35 m pendulum 7.05 mm for each.
    let row = |count: f64| Row { moment: 0.108 * count, values: vec![Some(7.052 * count)], left_out: false };
    let readings = Readings {
        instruments: vec![pendulum(1.35)],
        rows: [1.0, 2.0, 3.0, 0.0, -1.0, -2.0, -3.0, 0.0].map(row).into(),
    };
    let fit = readings.fit().unwrap();
    let gm = fit.gm(23.846).value;
    close(2.602 - gm, 1.735, 0.0005);
    let all = requirements_of_readings(&readings, &fit, gm, Some(deg(0.0)));
    let unmet: Vec<_> =
        all.iter().filter(|one| one.warning().is_some()).map(|one| (one.id, one.standing)).collect();
    assert_eq!(
        unmet,
        [("pendulums", Standing::Remark), ("length", Standing::Short), ("least-heel", Standing::Short)]
    );
}

#[test]
fn each_limit_of_paragraph_9_is_checked() {
    let short = |readings: &Readings, gm, list| -> Vec<&str> {
        let all = requirements_of_readings(readings, &readings.fit().unwrap(), gm, Some(deg(list)));
        all.iter().filter(|one| one.standing == Standing::Short).map(|one| one.id).collect()
    };
    assert_eq!(short(&good(), 0.20, -1.0), [""; 0]);
    assert_eq!(short(&good(), 0.19, 0.0), ["gm"]);
    assert_eq!(short(&good(), 0.6, -1.1), ["list"]);
    assert_eq!(short(&Readings::of(&barge_test(deg(4.2))), 0.6, 0.0), ["most-heel"]);
    let mut few = good();
    few.rows = [1, 5, 7].map(|index| few.rows[index].clone()).into();
    assert_eq!(short(&few, 0.6, 0.0), ["shifts"]);
    // Reading one position again is no shift.
    few.rows.push(few.rows[2].clone());
    assert_eq!(short(&few, 0.6, 0.0), ["shifts"]);
    let mut one_sided = good();
    one_sided.rows.truncate(4);
    assert_eq!(short(&one_sided, 0.6, 0.0), ["least-heel"]);
}

#[test]
fn a_phone_alone_makes_a_poor_test() {
    let row = |moment: f64| Row {
        moment,
        values: vec![Some((0.04 * moment).atan().to_degrees())],
        left_out: false,
    };
    let phone = Instrument { kind: InstrumentKind::Phone, ..Instrument::default() };
    let readings = Readings { instruments: vec![phone], rows: [0.5, 1.0, -0.5, -1.0].map(row).into() };
    let fit = readings.fit().unwrap();
    close(fit.gm(50.0).value, 0.5, 1e-9);
    let all = requirements_of_readings(&readings, &fit, 0.5, Some(deg(0.0)));
    assert!(all.iter().any(|one| one.id == "length" && one.standing == Standing::Short));
}

#[test]
fn a_reading_of_the_wrong_sign_is_named_and_does_not_flatter_her() {
    let mut readings = good();
    readings.rows[1].values[0] = readings.rows[1].values[0].map(|value| -value);
    assert_eq!(marked(&readings, Use::WrongSign), [(2, 0)]);
    let fit = readings.fit().unwrap();
    close(fit.gm(41.0).value, good().fit().unwrap().gm(41.0).value, 0.0005);
    assert!(said(&fit.findings()).starts_with("Shift 2, instrument 1: the reading has the wrong sign"));
}

#[test]
fn a_stray_point_is_flagged_by_the_next_shift_and_can_be_left_out() {
    let mut readings = good();
    readings.rows[2].values[1] = readings.rows[2].values[1].map(|value| value + 12.0);
    assert_eq!(marked(&readings, Use::Stray), [(3, 1)]);
    let early = Readings { rows: readings.rows[..3].into(), ..readings.clone() };
    assert_eq!(marked(&early, Use::Stray), [(3, 1)]);
    readings.rows[2].left_out = true;
    assert_eq!(readings.fit().unwrap().findings(), []);
}

#[test]
fn a_gust_that_moves_both_pendulums_is_flagged_too() {
    let mut readings = good();
    readings.rows[5].values.iter_mut().for_each(|value| *value = value.map(|value| 1.15 * value));
    assert_eq!(marked(&readings, Use::Stray), [(6, 0), (6, 1)]);
}

#[test]
fn ordinary_scatter_is_seldom_flagged() {
    let (mut noise, exact) = (Noise::seeded(1), good());
    let flagged = (0..200).filter(|_| {
        let mut readings = exact.clone();
        readings
            .rows
            .iter_mut()
            .flat_map(|row| &mut row.values)
            .for_each(|v| *v = v.map(|v| (v + noise.normal(1.0)).round()));
        !readings.fit().unwrap().findings().is_empty()
    });
    assert!(flagged.count() <= 10);
}

#[test]
fn a_pendulum_of_the_wrong_length_is_noticed() {
    let mut readings = good();
    readings.instruments[0].length = 2.4;
    let fit = readings.fit().unwrap();
    assert!(said(&fit.findings()).contains("One instrument differs"));
    assert!(fit.gm(41.0).low() < 0.64);
}

#[test]
fn readings_that_give_no_line_say_why() {
    let changed = |change: fn(&mut Row)| {
        let mut readings = good();
        readings.rows.iter_mut().for_each(change);
        readings.fit().unwrap_err()
    };
    assert_eq!(changed(|row| row.moment = 0.0), InclineError::NoMoments);
    assert_eq!(changed(|row| row.moment = -row.moment), InclineError::AgainstMoments);
    assert_eq!(changed(|row| row.values = vec![Some(0.0); 2]), InclineError::NoHeel);
    assert_eq!(changed(|row| row.values.clear()), InclineError::NoReadings);
    assert_eq!(changed(|row| row.moment = f64::NAN), InclineError::BadReading { shift: 1 });
    let unmeasured = Readings { instruments: vec![pendulum(2.0), pendulum(0.0)], ..good() };
    assert_eq!(unmeasured.fit(), Err(InclineError::NoLength { instrument: 2 }));
}
