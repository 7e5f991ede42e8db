use crate::adoption::today;
use crate::common::close;
use crate::simulated::{Noise, barge, said, tested};
use adriza::boat::trials::Roll;
use adriza::boat::{Boat, KgEvidence};
use adriza::geometry::{Frame, Vec3, deg};
use adriza::rules::Colour;
use adriza::stability::Vessel;
use adriza::trials::*;
use std::f64::consts::TAU;

/// About `rate` samples a second, at uneven times.
pub fn record(
    noise: &mut Noise,
    seconds: f64,
    rate: f64,
    mut angle: impl FnMut(f64, &mut Noise) -> f64,
) -> Vec<(f64, f64)> {
    let (mut time, mut samples) = (0.0, Vec::new());
    while time < seconds {
        samples.push((time, angle(time, noise)));
        time += noise.even(0.3, 1.7) / rate;
    }
    samples
}

pub fn dying(period: f64, damping: f64, time: f64) -> f64 {
    5.0 * (-damping * TAU * time / period).exp() * (TAU * time / period).cos()
}

fn within_a_hundredth(samples: &[(f64, f64)], period: f64) -> f64 {
    let found = Decay::of(samples).unwrap_or_else(|error| panic!("{error:?} at {period} s")).period.value;
    close(found, period, 0.01 * period);
    (found / period - 1.0).abs()
}

#[test]
fn noisy_uneven_rolls_of_2_to_12_seconds_give_their_period_within_a_hundredth() {
    let (mut noise, mut worst) = (Noise::seeded(7), 0.0_f64);
    for step in 0..=100 {
        let (period, damping, phase) =
            (2.0 + 0.1 * f64::from(step), noise.even(0.01, 0.07), noise.even(0.0, 1.0));
        let samples = record(&mut noise, 60.0, 20.0, |time, noise| {
            1.5 + 0.005 * time + dying(period, damping, time + phase * period) + noise.normal(0.3)
        });
        worst = worst.max(within_a_hundredth(&samples, period));
    }
    println!("worst miss {:.2} %", 100.0 * worst);
}

#[test]
fn stillness_pushing_a_knock_a_gap_and_a_swell_do_not_move_the_period() {
    let mut noise = Noise::seeded(8);
    for period in [2.0, 3.3, 5.0, 8.0] {
        let pushed = record(&mut noise, 30.0 + 14.0 * period, 30.0, |time, noise| {
            let free = time - 20.0 - 3.0 * period;
            let forced = (time - 20.0).max(0.0) / (3.0 * period) * dying(0.93 * period, 0.0, free);
            let knock = if (5.0..5.1).contains(&time) { 25.0 } else { 0.0 };
            knock + noise.normal(0.2) + if free < 0.0 { forced } else { dying(period, 0.04, free) }
        });
        within_a_hundredth(&pushed, period);
        let mut in_a_swell = record(&mut noise, 120.0, 10.0, |time, noise| {
            dying(period, 0.03, time) + 0.4 * (time * TAU / (2.3 * period)).sin() + noise.normal(0.1)
        });
        in_a_swell.retain(|(time, _)| !(6.0..8.0).contains(time));
        within_a_hundredth(&in_a_swell, period);
    }
    let late = record(&mut noise, 1800.0, 5.0, |time, noise| {
        noise.normal(0.1) + if time > 1000.0 { dying(6.0, 0.03, time - 1000.0) } else { 0.0 }
    });
    within_a_hundredth(&late, 6.0);
    within_a_hundredth(&record(&mut noise, 60.0, 2.5, |time, _| dying(3.0, 0.0, time)), 3.0);
}

#[test]
fn a_record_with_no_period_is_refused() {
    let mut noise = Noise::seeded(9);
    for seconds in (0..60).map(|step| 5.0 + 2.0 * f64::from(step)) {
        let mut wandered = 0.0;
        let wandering = record(&mut noise, seconds, 10.0, |_, noise| {
            wandered += noise.normal(0.1);
            wandered
        });
        for samples in [wandering, record(&mut noise, seconds, 10.0, |_, noise| noise.normal(1.0))] {
            assert_eq!(
                Decay::of(&samples).map(|decay| decay.period),
                Err(RollError::NoPeriod),
                "{seconds} s"
            );
        }
    }
    assert_eq!(Decay::of(&record(&mut noise, 60.0, 10.0, |time, _| 0.1 * time)), Err(RollError::NoPeriod));
    assert_eq!(Decay::of(&record(&mut noise, 60.0, 10.0, |_, _| 2.0)), Err(RollError::NoPeriod));
    assert_eq!(
        Decay::of(&record(&mut noise, 12.0, 10.0, |time, _| dying(8.0, 0.0, time))),
        Err(RollError::NoPeriod)
    );
    assert_eq!(Decay::of(&[(0.0, 1.0), (1e12, 2.0)]), Err(RollError::TooShort));
    assert_eq!(Decay::of(&[(f64::NAN, 1.0)]), Err(RollError::NoSamples));
}

#[test]
fn a_phone_gives_the_period_however_it_lies() {
    let mut noise = Noise::seeded(10);
    for period in [2.0, 4.0, 7.0, 12.0] {
        let lie = Frame::turned(deg(noise.even(-180.0, 180.0)), deg(noise.even(-90.0, 90.0)));
        let (turn, rolled) = (
            deg(noise.even(0.0, 360.0)),
            record(&mut noise, 70.0, 50.0, |time, _| dying(period, 0.04, time)),
        );
        let felt = rolled.iter().map(|&(time, roll)| {
            let up = Frame::turned(deg(roll), deg(0.5 * (time * 3.7).sin())).up;
            let up =
                Vec3::new(up.x * turn.cos() - up.y * turn.sin(), up.x * turn.sin() + up.y * turn.cos(), up.z);
            // Browsers round to 0.1 m/s², and at the end the phone is picked up.
            let acceleration = lie.resolve(if time > 68.0 { Vec3::X } else { up } * 9.81);
            Motion {
                time,
                acceleration: acceleration.map(|part| (10.0 * (part + noise.normal(0.08))).round() / 10.0),
            }
        });
        within_a_hundredth(&roll_of_phone(&felt.collect::<Vec<_>>()).unwrap(), period);
    }
    assert_eq!(roll_of_phone(&Motion::all(&[0.0; 40])), Err(RollError::NoSamples));
}

#[test]
fn a_flat_phone_reads_starboard_heel_whichever_sign_its_browser_gives() {
    let up = Vec3::new(-deg(2.0).sin(), 0.02, deg(2.0).cos());
    for sign in [9.81, -9.81] {
        close(heel_of_phone(&[Motion { time: 0.0, acceleration: up * sign }; 4]).unwrap().value, 2.0, 1e-9);
    }
    assert_eq!(heel_of_phone(&[Motion { time: 0.0, acceleration: Vec3::Y }]), Err(RollError::NotFlat));
}

#[test]
fn a_stopwatch_gives_the_mean_period_and_refuses_a_miscount() {
    let timed = |all: &[f64]| {
        period_by_stopwatch(&Vec::from_iter(all.iter().map(|&seconds| Timing { rolls: 5.0, seconds })))
    };
    close(timed(&[19.8, 20.0, 20.2]).unwrap().value, 4.0, 1e-12);
    close(timed(&[19.8, 20.0, 20.2]).unwrap().doubt, 4.303 * 0.04 / 3_f64.sqrt(), 1e-9);
    assert_eq!(timed(&[20.0, 20.2, 16.0]), Err(RollError::TimingsDiffer));
    assert_eq!(timed(&[]), Err(RollError::NoTimings));
    assert!(matches!(timed(&[20.0, 0.0]), Err(RollError::OddTiming { timing: 2, .. })));
}

#[test]
fn a_scatter_of_a_twentieth_in_the_coefficient_is_13_per_cent_in_gm() {
    let [least, gm, greatest] = Coefficient::given(0.8).gm(4.0, Measured { value: 4.0, doubt: 0.0 });
    close(gm, 0.64, 1e-12);
    close(greatest / gm, 1.13, 0.002);
    close(least, 0.5625, 1e-12);
}

fn rolled(boat: &mut Boat, date: &str, period: f64, calibrates: bool, raise: bool) -> RollOutcome {
    let roll = Roll { date: date.into(), period, doubt: 0.02, ..Roll::default() };
    let outcome = RollOutcome::of(&Vessel::new(boat.clone()).unwrap(), roll, calibrates).unwrap();
    outcome.keep(boat, raise);
    outcome
}

#[test]
fn a_quick_roll_never_clears_her_and_a_slow_one_only_raises_g() {
    let mut boat = barge();
    rolled(&mut boat, "2024-01-01", 2.5, false, true);
    assert_eq!((&boat.lightship, today(&boat).colour), (&barge().lightship, Colour::Amber));
    let slow = rolled(&mut boat, "2024-01-02", 6.4, false, true);
    assert!(said(&slow.warnings).contains("under the 0.35 m required"));
    assert_eq!(boat.lightship.evidence, KgEvidence::Rolled);
    close(today(&boat).stability.unwrap().gm, 0.25, 1e-6);
}

#[test]
fn the_inclining_test_calibrates_the_coefficient_once() {
    let mut boat = adopt(&tested(barge(), deg(3.0))).unwrap();
    let vessel = Vessel::new(boat.clone()).unwrap();
    let gm = Outcome::of(&vessel, boat.trials.inclining.as_ref().unwrap()).unwrap().inclined.gm;
    let roll = Roll {
        date: "2024-05-10".into(),
        load: inclined_load(&vessel).unwrap(),
        period: 4.0,
        ..Roll::default()
    };
    RollOutcome::of(&vessel, roll.clone(), true).unwrap().keep(&mut boat, false);
    close(Coefficient::of(&boat.trials).value, gm.sqrt(), 0.002);
    assert!(RollOutcome::of(&Vessel::new(boat).unwrap(), roll.clone(), true).is_err());
    assert!(RollOutcome::of(&vessel, Roll { period: 2.0, ..roll.clone() }, true).is_err());
    assert!(RollOutcome::of(&Vessel::new(barge()).unwrap(), roll, true).is_err());
}

#[test]
fn a_boat_that_has_grown_tender_is_amber_until_she_is_inclined_again() {
    let mut boat = adopt(&tested(barge(), deg(3.0))).unwrap();
    rolled(&mut boat, "2024-06-01", 3.3, false, false);
    rolled(&mut boat, "2024-09-01", 3.32, false, false);
    assert_eq!(today(&boat).colour, Colour::Green);
    assert!(
        said(&rolled(&mut boat, "2025-06-01", 3.55, false, false).warnings)
            .contains("14 % less than on 2024-06-01")
    );
    rolled(&mut boat, "2025-06-02", 3.3, false, false);
    assert_eq!(today(&boat).colour, Colour::Amber);
    let again = |boat: &Boat| today(&adopt(&Vessel::new(boat.clone()).unwrap()).unwrap()).colour;
    assert_eq!(again(&boat), Colour::Amber);
    boat.trials.inclining.as_mut().unwrap().date = "2025-07-01".into();
    assert_eq!(again(&boat), Colour::Green);
}
