//! Rule sets that come as data.

use crate::boats::*;
use adriza::boat::rules::{Measure, OwnLimit, RuleChoice};
use adriza::boat::{Boat, Condition};
use adriza::language::Lang;
use adriza::rules::{Colour, Verdict, assess};
use adriza::stability::{Reach, Vessel};
use std::f64::consts::PI;

fn limited(boat: Boat, measure: Measure, heel: Option<f64>, to: Option<f64>, least: Option<f64>) -> Boat {
    with(boat, |boat| {
        boat.rules.add_own("Capitanía".into());
        boat.rules.own[0].limits.push(OwnLimit { measure, heel, to, least, clause: "Art. 5".into() });
    })
}

#[test]
fn each_measure_of_an_own_rule_set_has_its_limit() {
    for (measure, heel, to, value) in [
        (Measure::Area, Some(10.0), Some(25.0), 0.3 * sine_area(70.0, 10.0, 25.0)),
        (Measure::Area, Some(0.0), Some(90.0), 0.3 * sine_area(70.0, 0.0, 70.0)),
        (Measure::Gz, Some(15.0), None, 0.3 * (PI * 15.0 / 70.0).sin()),
        (Measure::GzFrom, Some(15.0), None, 0.3),
        (Measure::PeakAngle, None, None, 35.0),
        (Measure::Gm, None, None, 1.0),
        (Measure::Range, None, None, 70.0),
    ] {
        assert_limit("own-1", "own-1-1", |share| {
            limited(sine(0.3, 70.0), measure, heel, to, Some(value / share))
        });
    }
    let boat = |freeboard: f64| pontoon([12.0, 4.0, 2.0], 2.0 - freeboard, 1.0);
    assert_limit("own-1", "own-1-1", |share| {
        limited(boat(share * 0.5), Measure::Freeboard, None, None, Some(0.5))
    });
}

#[test]
fn an_unfinished_limit_or_an_empty_rule_set_is_never_green() {
    let boat = || pontoon([24.0, 6.0, 4.0], 2.0, 1.5);
    for (heel, to, least) in [
        (Some(0.0), Some(30.0), None),
        (None, Some(30.0), Some(0.01)),
        (Some(30.0), Some(10.0), Some(0.0)),
        (Some(0.0), Some(1e9), Some(0.01)),
        (Some(0.0), Some(30.0), Some(-1.0)),
    ] {
        assert_unknown(
            &criterion("own-1", "own-1-1", limited(boat(), Measure::Area, heel, to, least)),
            "unknown-own-limit",
        );
    }
    let colour =
        |boat| assess(&Vessel::new(boat).unwrap(), &Condition::default(), Reach::Criteria).unwrap().colour;
    assert_eq!(colour(boat()), Colour::Green);
    assert_eq!(colour(with(boat(), |boat| boat.rules.add_own(String::new()))), Colour::Amber);
}

#[test]
fn an_own_rule_set_travels_in_the_boat_file_with_its_name_and_clauses() {
    let boat = limited(pontoon([12.0, 4.0, 2.0], 1.0, 1.0), Measure::Gz, Some(12.5), None, Some(9.0));
    let opened = Boat::from_json(&boat.to_json()).unwrap();
    assert_eq!((&opened.rules, opened.unread.len()), (&boat.rules, 0));
    let result = judged("own-1", opened).rule_sets.remove(0);
    assert_eq!(Lang::Es.say(&result.title()), "Capitanía");
    assert_eq!(Lang::Es.say(&result.criteria[0].title()), "Brazo adrizante a 12,5°");
    assert_eq!((result.criteria[0].clause.as_ref(), result.verdict), ("Art. 5", Verdict::Fail));
}

#[test]
fn a_boat_is_never_left_without_a_rule_set() {
    let mut choice = RuleChoice::default();
    assert!(!choice.choose("fao-2005", false));
    choice.add_own("A".into());
    assert!(choice.choose("fao-2005", false));
    assert_eq!(choice.sets, ["own-1"]);
    choice.remove_own(0);
    assert_eq!(choice, RuleChoice::default());
}
