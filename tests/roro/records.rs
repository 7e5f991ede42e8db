//! Survival, capsize, and what makes a test incomplete.

use crate::common::close;
use adriza::import::table::TableOptions;
use adriza::language::Lang;
use adriza::report::{self, roro::read_trial};
use adriza::roro::RoRoError;
use adriza::roro::model_test::Outcome::{self, Capsized, Incomplete, Survived};
use adriza::roro::model_test::{Record, Run, Sea, Series, Trial};

/// Recorded on a model at 1:25, from a roll that is a function of seconds at full scale.
fn record(seconds: f64, roll: impl Fn(f64) -> f64) -> Record {
    let times = (0..=(2.0 * seconds) as u32).map(|at| f64::from(at) / 2.0);
    Record::from_model(&times.map(|time| (time / 5.0, roll(time))).collect::<Vec<_>>(), 25.0, 1.0).unwrap()
}

fn swing(time: f64) -> f64 {
    (std::f64::consts::TAU * time / 8.0).sin()
}

fn outcome(seconds: f64, roll: impl Fn(f64) -> f64) -> Outcome {
    Run::judge(&record(seconds, roll)).outcome
}

#[test]
fn roll_of_more_than_30_degrees_to_either_side_is_a_capsize() {
    let once = |angle: f64| outcome(1800.0, |time| if time == 900.0 { angle } else { 5.0 * swing(time) });
    assert_eq!([30.0, -30.0, 30.01, -30.01].map(once), [Survived, Survived, Capsized, Capsized]);
}

#[test]
fn mean_heel_over_20_degrees_for_more_than_three_minutes_is_a_capsize() {
    let heeled = |heel: f64, from: f64, seconds: f64, swinging: f64| {
        outcome(1800.0, |time| {
            swinging * swing(time) + if (from..=from + seconds).contains(&time) { heel } else { 2.0 }
        })
    };
    for (heel, from) in [(20.5, 600.0), (-21.0, 600.0), (28.0, 600.0), (21.0, 0.0)] {
        assert_eq!(
            [heeled(heel, from, 180.0, 0.0), heeled(heel, from, 181.0, 0.0)],
            [Survived, Capsized],
            "{heel}"
        );
    }
    assert_eq!(heeled(21.0, 1619.0, 181.0, 0.0), Capsized);
    assert_eq!([heeled(20.0, 0.0, 1800.0, 0.0), heeled(20.01, 0.0, 1800.0, 0.0)], [Survived, Capsized]);
    // It is the mean that counts, though she rolls back under 20° with every wave.
    assert_eq!([heeled(21.0, 600.0, 190.0, 7.0), heeled(21.0, 600.0, 170.0, 7.0)], [Capsized, Survived]);
    assert_eq!(heeled(19.0, 600.0, 900.0, 7.0), Survived);
}

#[test]
fn separate_spells_of_heel_do_not_add_up() {
    assert_eq!(outcome(1800.0, |time| if time % 300.0 < 120.0 { 22.0 } else { 5.0 }), Survived);
}

#[test]
fn short_run_is_incomplete_unless_she_has_capsized() {
    assert_eq!([outcome(1800.0, swing), outcome(1799.0, swing)], [Survived, Incomplete]);
    assert_eq!(outcome(100.0, |time| time / 3.0), Capsized);
}

#[test]
fn run_with_a_gap_is_incomplete() {
    let with_gap = |gap: u32| {
        let times = (0..=1900).filter(|time| !(901..900 + gap).contains(time)).map(f64::from);
        Run::judge(
            &Record::from_model(&times.map(|time| (time, swing(time))).collect::<Vec<_>>(), 1.0, 1.0)
                .unwrap(),
        )
        .outcome
    };
    assert_eq!([with_gap(8), with_gap(9)], [Survived, Incomplete]);
}

#[test]
fn record_must_have_rising_time() {
    let read = |samples: &[(f64, f64)]| Record::from_model(samples, 40.0, 1.0).err();
    assert_eq!(read(&[(0.0, 1.0)]), Some(RoRoError::TooFewSamples));
    assert_eq!(read(&[(0.0, 1.0), (2.0, 1.0), (1.0, 1.0)]), Some(RoRoError::TimeNotRising { time: 1.0 }));
    assert!(read(&[(0.0, 1.0), (1.0, f64::NAN)]).is_some());
}

#[test]
fn laboratory_file_is_read_in_spanish_with_its_units() {
    let text = "Tiempo (s);Ángulo de cabeceo;Balance (°);Elevación (mm);Deriva (m)\n0,0;0,5;2,5;10,5;0,0\n0,5;0,7;-3,5;-20,5;0,1\n";
    let trial = read_trial("a", text.as_bytes(), &TableOptions::default(), 25.0).unwrap();
    assert_eq!(trial.roll.unwrap().samples().collect::<Vec<_>>(), [(0.0, 2.5), (2.5, -3.5)]);
    assert_eq!(trial.pitch.unwrap().extremes(), [0.5, 0.7]);
    close(trial.elevation.unwrap().extremes()[0], -0.5125, 1e-12);
    close(trial.drift.unwrap().rate(), 1.0, 1e-12);
}

#[test]
fn whole_test_takes_three_probes_and_ten_runs_in_different_trains() {
    let sea = Sea::new(4.0).unwrap();
    let trial = |seed: u32| Trial {
        name: format!("<b>{seed}"),
        elevation: Some(sea.train(seed.into(), 30.0).unwrap()),
        roll: (seed > 2).then(|| record(1800.0, |time| f64::from(seed) * swing(time))),
        ..Trial::default()
    };
    let whole: Vec<_> = (0..13).map(trial).collect();
    let after = |change: &dyn Fn(&mut Vec<Trial>)| {
        let mut trials = whole.clone();
        change(&mut trials);
        let series = Series::judge(&trials, Some(&sea));
        for lang in Lang::ALL {
            let text = report::text(&report::roro::series(&series, Some(&sea), lang), lang);
            assert!(!text.contains('⟦'), "{text}");
        }
        series.outcome
    };
    assert_eq!(after(&|_| ()), Survived);
    assert_eq!(after(&|trials| drop(trials.pop())), Incomplete);
    assert_eq!(after(&|trials| drop(trials.remove(0))), Incomplete);
    assert_eq!(after(&|trials| trials[1] = trials[0].clone()), Incomplete);
    assert_eq!(after(&|trials| trials[5].elevation = trials[4].elevation.clone()), Incomplete);
    assert_eq!(after(&|trials| trials[5].elevation = None), Incomplete);
    assert_eq!(after(&|trials| trials[5].elevation = Sea::new(3.7).unwrap().train(5, 30.0).ok()), Incomplete);
    assert_eq!(after(&|trials| trials[5].roll = Some(record(1700.0, swing))), Incomplete);
    assert_eq!(after(&|trials| trials[5].roll = Some(record(60.0, |time| time))), Capsized);
    assert_eq!(Series::judge(&whole, None).outcome, Incomplete);
    assert!(
        !report::html(
            "",
            &report::roro::series(&Series::judge(&whole, Some(&sea)), Some(&sea), Lang::En),
            Lang::En
        )
        .contains("<b>5")
    );
}
