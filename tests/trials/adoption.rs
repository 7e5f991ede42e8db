use crate::common::close;
use crate::simulated::{barge, said, sample, tested};
use adriza::boat::trials::HeelTest;
use adriza::boat::{Boat, KgEvidence, Modification, Weight};
use adriza::geometry::{Vec3, deg};
use adriza::rules::{Assessment, Colour, assess};
use adriza::stability::{Reach, Vessel};
use adriza::trials::{adopt, adopt_sister};

pub fn today(boat: &Boat) -> Assessment {
    assess(&Vessel::new(boat.clone()).unwrap(), &boat.todays_load(), Reach::Criteria).unwrap()
}

fn winch(date: &str) -> Modification {
    Modification {
        date: date.into(),
        name: "winch".into(),
        mass: 0.4,
        lcg: 4.0,
        vcg: 2.6,
        ..Modification::default()
    }
}

fn same(found: &Weight, known: &Weight) {
    close(found.mass, known.mass, 0.002);
    close(found.vcg, known.vcg, 0.0005);
}

#[test]
fn a_sound_test_turns_an_estimate_green() {
    let vessel = tested(barge(), deg(3.0));
    assert_eq!(today(&vessel.boat).colour, Colour::Amber);
    let boat = adopt(&vessel).unwrap();
    assert_eq!((today(&boat).colour, boat.lightship.evidence), (Colour::Green, KgEvidence::Inclined));
    assert!(boat.lightship.vcg_doubt > 0.0 && boat.lightship.mass_doubt > 0.0);
    assert_eq!(Boat::from_json(&boat.to_json()).unwrap(), boat);
    assert_eq!(boat.trials.last().unwrap().1, "2024-05-10");
}

#[test]
fn a_poor_test_leaves_her_amber_and_says_why() {
    let assessment = today(&adopt(&tested(barge(), deg(0.8))).unwrap());
    assert_eq!(assessment.colour, Colour::Amber);
    assert_eq!(said(&assessment.reasons), "Her inclining test fell short of the rules for one. Repeat it.");
}

#[test]
fn ballast_and_earlier_modifications_are_counted_once_and_later_ones_are_added() {
    let mut boat = sample("lancha");
    boat.modifications.push(winch("2023-01-01"));
    assert!(!boat.ballast.is_empty());
    let mut vessel = tested(boat, deg(3.0));
    vessel.boat.modifications.push(winch("2024-06-01"));
    let adopted = adopt(&vessel).unwrap();
    same(&adopted.empty_weight(), &vessel.boat.empty_weight());
    assert_eq!(Vec::from_iter(adopted.modifications.iter().map(|change| change.in_lightship)), [true, false]);

    // Ballast that is landed afterwards is not handed back by adopting the same test again.
    let mut landed = adopted.clone();
    landed.ballast.clear();
    same(&adopt(&Vessel::new(landed.clone()).unwrap()).unwrap().empty_weight(), &landed.empty_weight());
}

#[test]
fn a_lightship_or_a_reading_changed_after_the_test_is_no_longer_green() {
    let adopted = adopt(&tested(barge(), deg(3.0))).unwrap();
    let colour = |change: fn(&mut Boat)| {
        let mut boat = adopted.clone();
        change(&mut boat);
        today(&boat).colour
    };
    assert_eq!(colour(|boat| boat.lightship.vcg -= 0.05), Colour::Amber);
    assert_eq!(
        colour(|boat| boat.trials.inclining.as_mut().unwrap().instruments[0].length = 1.0),
        Colour::Amber
    );
    assert_eq!(colour(|boat| boat.trials.inclining.as_mut().unwrap().place = "Paita".into()), Colour::Green);
}

#[test]
fn a_sisters_result_is_marked_and_leaves_her_own_changes_behind() {
    let mut sister = Boat { name: "Elder".into(), modifications: vec![winch("2020-01-01")], ..barge() };
    sister.ballast.push(Weight::at(1.0, Vec3::new(5.0, 0.0, 0.1)));
    let sister = Vessel::new(adopt(&tested(sister, deg(3.0))).unwrap()).unwrap();
    let mut own = barge();
    own.lightship.vcg = 0.5;
    let boat = adopt_sister(&Vessel::new(own).unwrap(), &sister).unwrap();
    same(&boat.empty_weight(), &barge().empty_weight());
    assert_eq!((boat.lightship.evidence, today(&boat).colour), (KgEvidence::Sister, Colour::Amber));
    assert_eq!(boat.trials.adopted.unwrap().sister.unwrap(), "Elder");

    let refusal = |own, sister| said(&[adopt_sister(&Vessel::new(own).unwrap(), sister).unwrap_err()]);
    assert!(refusal(sample("lancha"), &sister).contains("no sister"));
    assert!(refusal(barge(), &Vessel::new(barge()).unwrap()).contains("has not been inclined"));
}

#[test]
fn a_failed_heel_test_warns_and_a_passed_one_clears_nothing() {
    let test = |heel, freeboard| HeelTest { heel, freeboard, ..HeelTest::default() };
    assert!(test(7.0, 0.075).passes() && !test(7.1, 0.3).passes() && !test(3.0, 0.07).passes());
    let mut boat = barge();
    boat.trials.heels.push(test(3.0, 0.5));
    assert_eq!(today(&boat).colour, Colour::Amber);
    boat.lightship.evidence = KgEvidence::Inclined;
    assert_eq!(today(&boat).colour, Colour::Green);
    boat.trials.heels.push(test(9.0, 0.5));
    assert_eq!(today(&boat).colour, Colour::Amber);
}
