use crate::common::close;
use crate::{lancha, model};
use adriza::classroom::{Knob, Motion, Sea, SeaKind};
use adriza::geometry::{Angle, deg};
use adriza::stability::rolling::{Forcing, Roll, Roller};
use std::f64::consts::TAU;

const RADIUS: f64 = 1.7;

fn calm(_: f64) -> Forcing {
    Forcing::default()
}

fn from_rest(degrees: f64) -> Roll {
    Roll { heel: degrees.to_radians(), rate: 0.0 }
}

#[test]
fn undamped_roll_keeps_its_energy() {
    let curve = model(&lancha(&[])).curve();
    let roller = Roller { curve: &curve, radius: RADIUS, damping: 0.0 };
    let energy = |roll: Roll| {
        0.5 * (RADIUS * roll.rate).powi(2) + 9.81 * curve.area(Angle::ZERO..Angle::from_radians(roll.heel))
    };
    close(energy(roller.advance(from_rest(40.0), 0.0, 60.0, &calm)) / energy(from_rest(40.0)), 1.0, 1e-5);
}

#[test]
fn small_roll_has_the_natural_period() {
    let boat = model(&lancha(&[]));
    let (curve, gm) = (boat.curve(), boat.measure(adriza::classroom::Measure::Gm).unwrap());
    let (roller, period) =
        (Roller { curve: &curve, radius: RADIUS, damping: 0.0 }, TAU * RADIUS / (9.81 * gm).sqrt());
    let after = |periods: f64| roller.advance(from_rest(0.2), 0.0, periods * period, &calm).heel.to_degrees();
    close(after(2.25), 0.0, 0.002);
    close(after(2.5), -0.2, 1e-4);
}

#[test]
fn let_go_before_the_vanishing_angle_she_comes_back_and_past_it_she_capsizes() {
    let curve = model(&lancha(&[(Knob::Deck, 3.0)])).curve();
    let vanishing = curve.falls_through_zero(deg(5.0)..deg(120.0)).unwrap().degrees();
    let roller = Roller { curve: &curve, radius: RADIUS, damping: 0.5 };
    let ends_at = |start| roller.advance(from_rest(start), 0.0, 90.0, &calm).heel.to_degrees();
    close(ends_at(vanishing - 0.5), 0.0, 0.01);
    close(ends_at(vanishing + 0.5), 180.0, 0.01);
}

#[test]
fn steady_wind_holds_her_where_the_levers_balance() {
    let curve = model(&lancha(&[])).curve();
    let lever = curve.gz(deg(8.0)) / deg(8.0).cos().powi(2);
    let wind = |_| Forcing { sea_slope: 0.0, wind_lever: lever };
    let roller = Roller { curve: &curve, radius: RADIUS, damping: 1.0 };
    close(roller.advance(Roll::default(), 0.0, 60.0, &wind).heel.to_degrees(), 8.0, 1e-3);
}

#[test]
fn boats_side_by_side_meet_the_same_seeded_sea() {
    let twins = [model(&lancha(&[])), model(&lancha(&[]))];
    let heels = |seed| {
        let mut motion = Motion::default();
        motion.set(&twins, Sea { kind: SeaKind::Irregular, seed, ..Sea::default() });
        motion.advance(20.0);
        [motion.heel(0), motion.heel(1)]
    };
    assert!(heels(1)[0] == heels(1)[1] && heels(1)[0] != Angle::ZERO && heels(1) != heels(2));
}

#[test]
fn boat_with_negative_gm_settles_at_her_loll() {
    let lolling = [model(
        &adriza::classroom::lessons().iter().find(|lesson| lesson.id == "list-loll").unwrap().boats[0],
    )];
    let mut motion = Motion::default();
    motion.set(&lolling, Sea::default());
    motion.hold(deg(1.0));
    motion.skip();
    close(motion.heel(0).degrees(), lolling[0].rest.unwrap().degrees(), 0.05);
}
