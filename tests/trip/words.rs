use crate::boats::*;
use adriza::boat::{Condition, KgEvidence, Weight};
use adriza::geometry::Vec3;
use adriza::language::Lang;
use adriza::limits::trip::{Cargo, findings};
use adriza::rules::{Colour, Evidence};

#[test]
fn the_sentence_blames_the_part_of_the_load_that_is_to_blame() {
    let lancha = sample("lancha");
    let sentence = |load: Condition| english(&ruled(&lancha, &load).sentence);
    assert!(sentence(with_catch(&lancha, 0.2, 0.6)).starts_with("Heavy load on deck: "));
    assert!(sentence(with_catch(&lancha, 1.0, 0.01)).starts_with("Heavy load in the hold: "));
    let hanging = slot(&lancha, Cargo::Lift, true).with(&with_catch(&lancha, 0.2, 0.05), 2000.0);
    assert!(sentence(hanging).starts_with("The gear pulls her over: "));
}

#[test]
fn too_heavy_is_said_with_by_how_much() {
    // The whole box displaces 82 t.
    let load =
        Condition { weights: vec![Weight::at(55.0, Vec3::new(5.0, 0.0, 1.0))], ..Condition::default() };
    let ruling = ruled(&barge(1.0, Vec::new()), &load);
    assert_eq!(ruling.standing.colour, Colour::Red);
    assert!(english(&ruling.sentence).starts_with("She sinks: she is 3"));
}

#[test]
fn an_estimated_centre_of_gravity_is_amber_and_asks_for_an_inclining_test() {
    let guessed = changed(&barge(1.0, Vec::new()), |boat| boat.lightship.evidence = KgEvidence::Estimated);
    let ruling = ruled(&guessed, &Condition::default());
    assert_eq!(ruling.standing.colour, Colour::Amber);
    assert!(english(&ruling.sentence).contains("inclining test"));
    let lacking: Vec<_> =
        findings(&Evidence::of(&guessed.boat)).into_iter().filter(|it| !it.is_enough).collect();
    assert_eq!(lacking.len(), 1);
    assert_eq!(english(lacking[0].improvement.as_ref().unwrap()), "Make an inclining test");
}

#[test]
fn a_skipper_is_never_told_of_levers_or_that_she_is_safe() {
    let for_skippers =
        ["trip-why", "trip-cause", "trip-danger", "trip-do", "trip-after", "trip-room", "card-"];
    for lang in Lang::ALL {
        let lines =
            lang.catalogue().lines().filter(|line| for_skippers.iter().any(|key| line.starts_with(key)));
        let words: Vec<&str> =
            lines.flat_map(|line| line.split(|letter: char| !letter.is_alphabetic())).collect();
        assert!(words.len() > 500);
        for jargon in ["GZ", "GM", "KG", "lever", "brazo", "metacentric", "safe", "segura", "seguro"] {
            assert!(!words.contains(&jargon), "{jargon}");
        }
    }
}

#[test]
fn a_failed_heel_test_is_named_as_the_reason_for_amber() {
    let failed =
        adriza::boat::trials::HeelTest { date: "2025-01-02".into(), heel: 9.0, ..Default::default() };
    let tender = changed(&barge(1.0, Vec::new()), |boat| boat.trials.heels.push(failed));
    let ruling = ruled(&tender, &Condition::default());
    assert_eq!(ruling.standing.colour, Colour::Amber);
    assert_eq!(english(&ruling.sentence), "She failed her heel test of 2025-01-02.");
}
