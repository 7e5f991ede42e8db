//! Criteria that need only the curve.

use crate::boats::*;
use crate::common::close;
use adriza::boat::{Boat, Condition, SAMPLES};
use adriza::language::Lang;
use adriza::rules::{COUNTRIES, RULE_SETS, RuleSet, Verdict, assess};
use adriza::stability::{Reach, Vessel};
use std::f64::consts::PI;

fn assert_six_limits(rules: &str, raised: f64, prepare: fn(&mut Boat)) {
    for (id, least, from, to) in
        [("area-30", 0.055, 0.0, 30.0), ("area-40", 0.090, 0.0, 40.0), ("area-30-40", 0.030, 30.0, 40.0)]
    {
        let height = raised * least / sine_area(80.0, from, to);
        assert_limit(rules, id, |share| with(sine(share * height, 80.0), prepare));
    }
    assert_limit(rules, "gm", |share| with(curved(share * raised * 0.35, |heel| heel / 100.0), prepare));
    assert_limit(rules, "angle-of-max-gz", |share| with(sine(0.3, share * raised * 50.0), prepare));
    assert_limit(rules, "gz-30", |share| with(sine(share * raised * 0.20, 90.0), prepare));
}

#[test]
fn five_rule_sets_share_the_six_limits() {
    for rules in ["fao-2005", "imo-fishing", "uruguay-34", "spain-543", "us-46cfr28"] {
        assert_six_limits(rules, 1.0, |boat| boat.rules.boom_trawler = Some(false));
    }
}

#[test]
fn spain_asks_a_fifth_more_of_a_boom_trawler() {
    assert_six_limits("spain-543", 1.2, |boat| boat.rules.boom_trawler = Some(true));
    let unsaid = |height| criterion("spain-543", "gz-30", sine(height, 90.0));
    assert_unknown(&unsaid(0.22), "unknown-boom-trawler");
    assert_eq!([unsaid(0.19).verdict, unsaid(0.25).verdict], [Verdict::Fail, Verdict::Pass]);
}

#[test]
fn a_lower_gm_needs_consent_and_a_complete_superstructure_or_seventy_metres() {
    let least = |rules, consented, complete, length| {
        let mut boat = sine(0.3, 80.0);
        (boat.rules.consented_gm, boat.rules.complete_superstructure) = (consented, complete);
        boat.particulars.length = Some(length);
        criterion(rules, "gm", boat).required.unwrap()
    };
    for rules in ["imo-fishing", "uruguay-34"] {
        assert_eq!(least(rules, None, true, 70.0), 0.35);
        assert_eq!(least(rules, Some(0.2), false, 69.9), 0.35);
        assert_eq!(least(rules, Some(0.2), false, 70.0), 0.2);
        assert_eq!(least(rules, Some(0.1), true, 20.0), 0.15);
    }
    assert_eq!(least("fao-2005", Some(0.2), false, 70.0), 0.35);
}

#[test]
fn only_the_fao_rules_allow_a_cut_in_gz() {
    let mut boat = sine(0.3, 80.0);
    (boat.rules.consented_gz_cut, boat.particulars.length) = (Some(50.0), Some(14.0));
    close(criterion("fao-2005", "gz-30", boat.clone()).required.unwrap(), 0.16, 1e-12);
    assert_eq!(criterion("imo-fishing", "gz-30", boat).required, Some(0.20));
}

#[test]
fn a_peak_between_25_and_30_degrees_is_a_remark() {
    let peak = |vanishing| criterion("uruguay-34", "angle-of-max-gz", sine(0.3, vanishing));
    assert_eq!(
        (peak(54.0).verdict, peak(54.0).remarks.len(), peak(62.0).remarks.len()),
        (Verdict::Pass, 1, 0)
    );
}

#[test]
fn raholas_limits() {
    for (id, heel, least) in [("gz-at-20", 20.0, 0.14), ("gz-at-30", 30.0, 0.20), ("gz-at-40", 40.0, 0.20)] {
        assert_limit("rahola", id, |share| sine(share * least / (PI * heel / 70.0).sin(), 70.0));
    }
    assert_limit("rahola", "angle-of-max-gz", |share| sine(0.3, share * 60.0));
    assert_limit("rahola", "latest-angle-of-max-gz", |share| sine(0.3, 80.0 / share));
    assert_limit("rahola", "area-40", |share| sine(share * 0.08 / sine_area(70.0, 0.0, 40.0), 70.0));
}

#[test]
fn the_curve_may_touch_the_dutch_line_anywhere() {
    assert_limit("dutch", "dutch-line", |share| sine(share * 0.22, 70.0));
    // Rising straight, it is under the line at 35° and meets it at 60°.
    assert_limit("dutch", "dutch-line", |share| curved(1.0, |heel| share * 0.27 * heel / 60.0));
    let flooded_first = flooding_at(50.0, curved(1.0, |heel| 0.28 * heel / 60.0));
    assert_eq!(criterion("dutch", "dutch-line", flooded_first).verdict, Verdict::Fail);
}

#[test]
fn the_united_states_want_a_lever_to_60_degrees_or_50_with_hatches_shut() {
    assert_limit("us-46cfr28", "positive-to", |share| sine(0.3, share * 60.0));
    assert_limit("us-46cfr28", "positive-to", |share| flooding_at(share * 60.0, sine(0.3, 90.0)));
    assert_limit("us-46cfr28", "positive-to", |share| {
        with(sine(0.3, share * 50.0), |boat| boat.rules.hatches_shut = true)
    });
}

#[test]
fn flooding_between_30_and_40_degrees_shortens_the_areas() {
    let boat = || flooding_at(34.0, sine(0.4, 90.0));
    let attained = |rules, id| criterion(rules, id, boat()).attained.unwrap();
    close(attained("imo-fishing", "area-30"), 0.4 * sine_area(90.0, 0.0, 30.0), 1e-6);
    close(attained("imo-fishing", "area-40"), 0.4 * sine_area(90.0, 0.0, 34.0), 1e-6);
    close(attained("imo-fishing", "area-30-40"), 0.4 * sine_area(90.0, 30.0, 34.0), 1e-6);
    close(attained("imo-fishing", "angle-of-max-gz"), 34.0, 1e-6);
    assert_eq!(attained("rahola", "gz-at-40"), 0.0);
}

#[test]
fn flooding_below_30_degrees_fails_however_great_the_levers() {
    for rules in ["fao-2005", "imo-fishing", "uruguay-34", "spain-543", "us-46cfr28"] {
        let result = |id| criterion(rules, id, flooding_at(28.0, sine(2.0, 90.0)));
        close(result("area-30").attained.unwrap(), 2.0 * sine_area(90.0, 0.0, 28.0), 1e-6);
        assert_eq!([result("area-30-40").verdict, result("gz-30").verdict], [Verdict::Fail; 2]);
    }
}

#[test]
fn with_a_list_the_low_side_counts_from_the_angle_of_rest() {
    for tcg in [0.06, -0.06] {
        let gz = |heel: f64| box_gz(1.9, heel) - 0.06 * heel.to_radians().cos();
        let boat = with(pontoon([24.0, 6.0, 4.0], 2.0, 1.9), |boat| boat.lightship.tcg = tcg);
        let area = criterion("rahola", "area-40", boat.clone());
        close(area.attained.unwrap(), integral(gz, zero(gz, 0.0, 20.0), 40.0), 1e-4);
        assert_eq!(area.side.sign(), -tcg.signum());
        close(criterion("rahola", "gz-at-20", boat).attained.unwrap(), gz(20.0), 1e-4);
    }
}

#[test]
fn with_a_loll_the_areas_start_at_the_angle_of_loll_and_gm_fails() {
    let boat = || pontoon([24.0, 6.0, 4.0], 2.0, 2.55);
    let loll = (2.0_f64 * 0.05 / 1.5).sqrt().atan().to_degrees();
    let area = criterion("imo-fishing", "area-30", boat()).attained.unwrap();
    close(area, integral(|heel| box_gz(2.55, heel), loll, 30.0), 1e-4);
    for rules in ["imo-fishing", "uruguay-34", "approximate-gm", "nickum", "takagi", "imo-weather"] {
        assert_eq!(judged(rules, boat()).rule_sets[0].verdict, Verdict::Fail, "{rules}");
    }
}

#[test]
fn of_two_humps_the_higher_is_the_peak_unless_she_floods_before_it() {
    let hump = |heel: f64, at: f64| (-((heel - at) / 8.0).powi(2)).exp();
    let boat = |second: f64| {
        curved(1.0, move |heel| {
            (0.25 * hump(heel, 20.0) + second * hump(heel, 55.0) + 0.01) * (heel / 2.0).min(1.0)
        })
    };
    let peak = |boat| criterion("imo-fishing", "angle-of-max-gz", boat).attained.unwrap();
    close(peak(boat(0.26)), 55.0, 0.05);
    close(peak(boat(0.24)), 20.0, 0.05);
    close(peak(flooding_at(45.0, boat(0.4))), 20.0, 0.05);
    close(criterion("imo-fishing", "gz-30", boat(0.24)).attained.unwrap(), 0.25, 1e-4);
    assert_eq!(criterion("rahola", "gz-at-40", boat(0.24)).verdict, Verdict::Fail);
}

#[test]
fn a_table_that_stops_early_shows_neither_a_pass_nor_a_fail_beyond_its_end() {
    let boat = || tabled(0.4, [(0.0, 0.0), (10.0, 0.07), (20.0, 0.13), (28.0, 0.17)]);
    for (rules, id) in [
        ("rahola", "gz-at-40"),
        ("rahola", "latest-angle-of-max-gz"),
        ("rahola", "angle-of-max-gz"),
        ("dutch", "dutch-line"),
        ("us-46cfr28", "positive-to"),
    ] {
        assert_unknown(&criterion(rules, id, boat()), "unknown-not-in-tables");
    }
}

#[test]
fn a_bare_curve_cannot_pass_what_needs_her_shape_or_size() {
    for rules in
        ["imo-weather", "water-on-deck", "approximate-gm", "spain-543", "nickum", "japanese", "takagi"]
    {
        assert_eq!(judged(rules, sine(0.5, 80.0)).rule_sets[0].verdict, Verdict::Unknown, "{rules}");
    }
}

#[test]
fn rules_out_of_scope_still_judge_and_say_that_they_are_guidance() {
    for (rules, inside, outside) in [
        ("imo-fishing", 12.0, 11.9),
        ("imo-weather", 24.0, 23.9),
        ("spain-543", 12.0, 11.9),
        ("spain-543", 23.9, 24.0),
        ("us-46cfr28", 24.1, 24.0),
    ] {
        let result = |length| judged(rules, pontoon([length, 6.0, 4.0], 2.0, 1.5)).rule_sets.remove(0);
        assert_eq!(result(inside).guidance, None, "{rules}");
        assert!(result(outside).guidance.is_some(), "{rules}");
        assert_eq!(result(outside).verdict, Verdict::Pass, "{rules}");
    }
    let uruguay =
        |said| judged("uruguay-34", with(sine(0.5, 80.0), |boat| boat.rules.uruguay_applies = said));
    let is_guidance =
        [Some(true), Some(false), None].map(|said| uruguay(said).rule_sets[0].guidance.is_some());
    assert_eq!(is_guidance, [false, true, true]);
}

#[test]
fn no_verdict_depends_on_how_far_the_curve_is_drawn() {
    for (name, _) in SAMPLES {
        let mut boat = Boat::sample(name, &|message| Lang::En.say(message)).unwrap();
        boat.rules.sets = RULE_SETS.iter().map(|rules| rules.id.to_owned()).collect();
        let vessel = Vessel::new(boat).unwrap();
        let outcome = |condition: &Condition, reach| -> Vec<_> {
            let assessment = assess(&vessel, condition, reach).unwrap();
            assessment.criteria().map(|one| (one.id.clone(), one.verdict, one.attained)).collect()
        };
        for condition in &vessel.boat.conditions {
            for (whole, part) in
                outcome(condition, Reach::Whole).iter().zip(outcome(condition, Reach::Criteria))
            {
                let gap = (whole.2.unwrap_or_default() - part.2.unwrap_or_default()).abs();
                assert!(
                    (&whole.0, whole.1) == (&part.0, part.1) && gap < 1e-6,
                    "{name}: {whole:?}, {part:?}"
                );
            }
        }
    }
}

#[test]
fn every_rule_set_and_country_has_its_name_in_both_languages() {
    let mut names: Vec<_> = RULE_SETS.iter().flat_map(|rules| [rules.title(), rules.source()]).collect();
    for (country, sets) in COUNTRIES {
        names.push(adriza::message::Message::new(format!("rules-country-{country}")));
        assert!(sets.iter().all(|id| RuleSet::find(id).is_ok()));
    }
    assert!(Lang::ALL.iter().all(|lang| names.iter().all(|name| !lang.say(name).contains('⟦'))));
}
