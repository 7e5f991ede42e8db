//! The plan of the model, and the waves that it is given.

use crate::common::close;
use adriza::boat::roro::Model;
use adriza::roro::model_test::{Brief, Plan, Probe, Purpose, Record, Sea};
use adriza::roro::waves::Jonswap;
use adriza::rules::Verdict::{Fail, Pass, Unknown};

fn brief(lbp: f64) -> Brief {
    let model = Model { superstructure_height: Some(2.3), ..Model::default() };
    Brief { lbp, loa: 1.1 * lbp, beam: 24.0, hs: 4.0, volume: Some(12_800.0), model, ..Brief::default() }
}

#[test]
fn model_is_at_least_three_metres_and_at_least_one_fortieth() {
    for (lbp, scale) in [(90.0, 30.0), (119.7, 39.9), (120.0, 40.0), (160.0, 40.0)] {
        close(Plan::new(brief(lbp)).unwrap().scale, scale, 1e-12);
    }
    let at = |lbp, scale| {
        Plan::new(Brief { model: Model { scale: Some(scale), ..Model::default() }, ..brief(lbp) }).is_ok()
    };
    assert_eq!(
        [at(90.0, 30.0), at(90.0, 30.1), at(160.0, 25.0), at(160.0, 40.1)],
        [true, false, true, false]
    );
}

#[test]
fn quantities_follow_froudes_law() {
    let plan = Plan::new(brief(160.0)).unwrap();
    let model = |id: &str| plan.scaled().iter().find(|it| it.id == id).unwrap().model.0;
    close(model("hs"), 100.0, 1e-9);
    close(model("tp"), 1.264_911, 1e-6);
    close(model("tz"), 0.984_367, 1e-6);
    close(model("run"), 284.605, 1e-3);
    close(model("volume"), 200.0, 1e-9);
    close(model("opening-length"), 195.0, 1e-9);
    close(model("opening-depth"), 120.0, 1e-9);
    close(plan.opening_at(10.0), 7.8 + 5.358_984, 1e-6);
}

#[test]
fn built_model_is_held_to_each_limit() {
    let verdict = |id: &str, value: f64| {
        let mut brief = brief(160.0);
        brief.model.measured.insert(id.to_owned(), value);
        let requirements = Plan::new(brief).unwrap().requirements();
        assert!(requirements.iter().all(|need| need.id == id || need.verdict() == Unknown));
        requirements.iter().find(|need| need.id == id).unwrap().verdict()
    };
    let least = [
        ("length", 4.0),
        ("height", 0.1725),
        ("draft-error", -2.0),
        ("roll-radius", 0.21),
        ("pitch-radius", 0.88),
        ("vent-area", 500.0),
        ("casing-opening", 25.0),
        ("heel", 1.0),
        ("tank-width", 6.0),
        ("tank-depth", 1.0),
    ];
    for (id, limit) in least {
        assert_eq!([verdict(id, limit), verdict(id, limit - 1e-3)], [Pass, Fail], "{id}");
    }
    for (id, limit) in [("shell", 4.0), ("draft-error", 2.0), ("roll-radius", 0.24), ("pitch-radius", 1.1)] {
        assert_eq!([verdict(id, limit), verdict(id, limit + 1e-3)], [Pass, Fail], "{id}");
    }
}

#[test]
fn height_of_the_model_is_unknown_without_the_standard_superstructure() {
    let model = Model { measured: [("height".to_owned(), 9.0)].into(), ..Model::default() };
    assert_eq!(Plan::new(Brief { model, ..brief(160.0) }).unwrap().requirements()[1].verdict(), Unknown);
}

#[test]
fn sea_is_limited_to_four_metres() {
    let (at, over) = (Sea::new(4.0).unwrap(), Sea::new(4.01).unwrap());
    assert_eq!((at.spectrum, at.warning()), (Jonswap { hs: 4.0, tp: 8.0 }, None));
    assert!(over.spectrum == at.spectrum && over.warning().is_some());
    assert!([0.0, -1.0, f64::NAN, f64::INFINITY].into_iter().all(|hs| Sea::new(hs).is_err()));
}

#[test]
fn spectrum_has_the_height_and_zero_crossing_period_of_the_directive() {
    let spectrum = Jonswap { hs: 3.0, tp: 7.0 };
    let moment = |power| {
        (1..20_000)
            .map(|at| f64::from(at) * 1e-3)
            .map(|f| 1e-3 * f.powi(power) * spectrum.density(f))
            .sum::<f64>()
    };
    close(4.0 * moment(0).sqrt(), 3.0, 1e-4);
    close(7.0 / (moment(0) / moment(2)).sqrt(), 1.285, 2e-3);
}

fn correlation(one: &[f64], other: &[f64]) -> f64 {
    let dot = |a: &[f64], b: &[f64]| a.iter().zip(b).map(|(a, b)| a * b).sum::<f64>();
    let count = one.len().min(other.len());
    dot(one, other) / (dot(&one[..count], one) * dot(&other[..count], other)).sqrt()
}

fn elevations(record: &Record) -> Vec<f64> {
    record.samples().map(|(_, elevation)| elevation).collect()
}

#[test]
fn ten_trains_differ_and_each_meets_the_tolerances_when_analysed_again() {
    for hs in [1.5, 4.0] {
        let sea = Sea::new(hs).unwrap();
        let trains: Vec<_> = (1..=10).map(|seed| sea.train(seed, 30.0).unwrap()).collect();
        for (index, train) in trains.iter().enumerate() {
            assert_eq!(Probe::of(train, &sea, Purpose::Run).verdict(), Pass);
            // And by the plainest reckoning, which shares no code with the probe's.
            let heights = elevations(train);
            let variance = heights.iter().map(|height| height * height).sum::<f64>() / heights.len() as f64;
            let crossings = heights.windows(2).filter(|pair| pair[0] < 0.0 && pair[1] >= 0.0).count();
            close(4.0 * variance.sqrt() / hs, 1.0, 0.025);
            close(1800.0 / crossings as f64 / (4.0 * hs.sqrt() / 1.285), 1.0, 0.05);
            assert!(
                trains[..index].iter().all(|other| correlation(&heights, &elevations(other)).abs() < 0.4)
            );
        }
        assert_eq!(sea.train(1, 30.0).unwrap(), trains[0]);
    }
}

#[test]
fn train_does_not_repeat_within_a_run() {
    let heights = elevations(&Sea::new(4.0).unwrap().train(3, 30.0).unwrap());
    // Shifts of 30 s to 25 minutes.
    assert!((120..6000).all(|shift| correlation(&heights, &heights[shift..]) < 0.7));
}

#[test]
fn sampled_train_is_the_sum_of_its_cosines() {
    let train = Jonswap { hs: 4.0, tp: 8.0 }.train(1800.0, 1);
    close(train.sampled(0.25, 7000)[6999], train.elevation(1749.75), 1e-8);
}

#[test]
fn probe_finds_the_height_and_period_of_a_regular_wave() {
    let wave = |at| {
        (0.02 * f64::from(at), 0.3 + 0.025 * (std::f64::consts::TAU * 0.02 * f64::from(at) / 1.25).sin())
    };
    let record = Record::from_model(&(0..15_000).map(wave).collect::<Vec<_>>(), 36.0, 36.0).unwrap();
    let [hs, tp, tz] =
        Probe::of(&record, &Sea::new(4.0).unwrap(), Purpose::Run).deviations.map(|it| it.measured);
    close(hs, 4.0 * 0.9 / 2_f64.sqrt(), 1e-3);
    close(tp, 7.5, 0.04);
    close(tz, 7.5, 1e-3);
}

#[test]
fn waves_are_held_to_their_tolerances_either_way() {
    let sea = Sea::new(4.0).unwrap();
    let train = sea.train(1, 30.0).unwrap();
    let limits = [
        (Purpose::Run, 0, 0.025),
        (Purpose::Run, 1, 0.025),
        (Purpose::Run, 2, 0.05),
        (Purpose::Calibration, 0, 0.05),
        (Purpose::Calibration, 1, 0.05),
    ];
    for (purpose, figure, limit) in limits {
        let found = 1.0 + Probe::of(&train, &sea, purpose).deviations[figure].share();
        // The train is made higher or slower, so that this figure is off by just so much.
        let verdict = |share: f64| {
            let factor = (1.0 + share) / found;
            let changed = train.samples().map(|(time, height)| {
                if figure == 0 { (time, factor * height) } else { (factor * time, height) }
            });
            Probe::of(&Record::from_model(&changed.collect::<Vec<_>>(), 1.0, 1.0).unwrap(), &sea, purpose)
                .deviations[figure]
                .verdict()
        };
        let margin = if figure == 2 { 0.01 } else { 0.002 };
        assert_eq!(
            [limit - margin, margin - limit, limit + margin, -limit - margin].map(verdict),
            [Pass, Pass, Fail, Fail]
        );
    }
}
