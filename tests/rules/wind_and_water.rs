//! Weather and water on deck, against cases worked in closed form on a box of 24 × 6 × 4 m.

use crate::boats::*;
use crate::common::close;
use adriza::boat::{Boat, Bulwark, Keel, KeelKind, Opening, Space, SpaceKind, Structure};
use adriza::geometry::Vec3;
use adriza::rules::Verdict;

const BOX: [f64; 3] = [24.0, 6.0, 4.0];
const DISPLACEMENT: f64 = 1.025 * 24.0 * 6.0 * 2.0;

/// With a house 6 m long and 2 m high.
fn in_wind(kg: f64) -> Boat {
    let house = Structure { name: "House".into(), extent: extent([9.0, 15.0], [-1.0, 1.0], [4.0, 6.0]) };
    with(pontoon(BOX, 2.0, kg), |boat| {
        (boat.windage, boat.particulars.sharp_bilge) = (Some(vec![house]), Some(true))
    })
}

/// A = 48 + 12 m², with its centre 1.4 m above the water, so P = 344 Pa and Z = 2.4 m.
const LW1: f64 = 344.0 * 60.0 * 2.4 / (1000.0 * 9.81 * DISPLACEMENT);

/// θ0, a and b, for this roll and this end of the curve.
fn by_hand(kg: f64, roll: f64, end: f64) -> (f64, f64, f64) {
    let net = |heel| box_gz(kg, heel) - 1.5 * LW1;
    let (steady, meets) = (zero(|heel| box_gz(kg, heel) - LW1, 0.0, 30.0), zero(net, 0.0, 30.0));
    (steady, -integral(net, steady - roll, meets), integral(net, meets, end))
}

/// A vent in the deck that goes under at this heel: the waterline passes through the middle of the box.
fn with_vent(heel: f64, boat: Boat) -> Boat {
    let at = Vec3::new(12.0, -2.9, 2.0 + 2.9 * heel.to_radians().tan());
    with(boat, |boat| boat.openings = Some(vec![Opening { name: "Vent".into(), at, ..Opening::default() }]))
}

#[test]
fn the_weather_criterion_matches_the_box_worked_by_hand() {
    let found = criterion("imo-weather", "weather-areas", in_wind(2.0));
    let period = 2.0 * (0.373 + 0.023 * 3.0 - 0.043 * 0.24) * 6.0 / 0.5_f64.sqrt();
    let s = 0.098 - 0.005 * (period - 7.0);
    let roll = 109.0 * 0.7 * 0.9 * (0.73 * s).sqrt();
    let (steady, a, b) = by_hand(2.0, roll, 50.0);
    for (symbol, expected) in [
        ("A", 60.0),
        ("Z", 2.4),
        ("P", 344.0),
        ("lw1", LW1),
        ("lw2", 1.5 * LW1),
        ("X1", 0.9),
        ("X2", 1.0),
        ("k", 0.7),
        ("r", 0.73),
        ("s", s),
        ("T", period),
        ("θ1", roll),
        ("θ2", 50.0),
    ] {
        close(step(&found, symbol), expected, 1e-5);
    }
    close(step(&found, "θ0"), steady, 0.002);
    close(step(&found, "a"), a, 2e-5);
    close(step(&found, "b"), b, 2e-5);
    assert_eq!((found.required, found.attained), (Some(step(&found, "a")), Some(step(&found, "b"))));
}

#[test]
fn area_b_of_the_weather_criterion_ends_where_she_floods() {
    let balanced = zero(|end| by_hand(2.0, 25.0, end).2 - by_hand(2.0, 25.0, end).1, 10.0, 50.0);
    let boat = |share: f64| with(with_vent(share * balanced, in_wind(2.0)), |boat| boat.rules.roll_25 = true);
    assert_limit("imo-weather", "weather-areas", boat);
    assert_eq!(
        criterion("imo-weather", "weather-areas", with_vent(2.0, in_wind(2.0))).verdict,
        Verdict::Fail
    );
}

#[test]
fn a_steady_wind_may_heel_her_16_degrees() {
    let kg = |heel: f64| zero(|kg| box_gz(kg, heel) - LW1, 2.0, 2.6);
    assert_limit("imo-weather", "weather-heel", |share| in_wind(kg(16.0 / share)));
}

#[test]
fn a_steady_wind_may_heel_her_four_fifths_of_the_way_to_her_deck_edge() {
    // Her side and a house on it stand 6.8 m out of the water, with their centre 5 m above half her draft.
    let house = Structure { name: "House".into(), extent: extent([0.0, 24.0], [-1.0, 1.0], [4.0, 10.0]) };
    let lever = 504.0 * (24.0 * 6.8) * 5.0 / (1000.0 * 9.81 * 1.025 * 24.0 * 6.0 * 3.2);
    let boat = |share: f64| {
        let heel = 0.8 * (0.8_f64 / 3.0).atan() / share;
        let gm = lever / heel.sin() - 36.0 / (12.0 * 3.2) * heel.tan().powi(2) / 2.0;
        with(pontoon(BOX, 3.2, km(6.0, 3.2) - gm), |boat| {
            (boat.rules.full_wind, boat.windage) = (true, Some(vec![house.clone()]))
        })
    };
    assert_limit("imo-weather", "weather-deck-edge", boat);
}

#[test]
fn keels_damp_the_roll_of_a_round_bilge() {
    let k = |keels| {
        let boat =
            with(in_wind(2.0), |boat| (boat.particulars.sharp_bilge, boat.keels) = (Some(false), keels));
        step(&criterion("imo-weather", "weather-areas", boat), "k")
    };
    close(k(Vec::new()), 1.0, 1e-9);
    // Two of 9 × 0.2 m are 2.5 % of 24 × 6.
    close(k(vec![Keel { kind: KeelKind::Bilge, x: [6.0, 15.0], depth: 0.2 }]), 0.79, 1e-6);
}

#[test]
fn a_beam_beyond_the_table_draws_a_remark() {
    let shallow = criterion("imo-weather", "weather-areas", pontoon(BOX, 1.5, 2.0));
    close(step(&shallow, "X1"), 0.8, 1e-9);
    assert!(shallow.remarks.iter().any(|remark| remark.key == "remark-beam-beyond-table"));
    close(step(&criterion("imo-weather", "weather-areas", pontoon(BOX, 6.0 / 3.3, 2.0)), "X1"), 0.84, 1e-6);
}

#[test]
fn a_wind_that_capsizes_her_fails_and_unlisted_windage_never_passes() {
    let sail = Structure { name: "Sail".into(), extent: extent([0.0, 24.0], [-1.0, 1.0], [4.0, 40.0]) };
    let blown_over = judged("imo-weather", with(in_wind(2.0), |boat| boat.windage = Some(vec![sail])));
    assert!(blown_over.criteria().all(|criterion| criterion.verdict == Verdict::Fail));
    let unlisted = judged("imo-weather", with(in_wind(2.0), |boat| boat.windage = None));
    unlisted.criteria().for_each(|criterion| assert_unknown(criterion, "unknown-windage"));
}

const BULWARK: f64 = 0.8;

fn with_well(kg: f64) -> Boat {
    with(pontoon(BOX, 2.0, kg), |boat| boat.bulwark = Some(Bulwark { height: BULWARK, ..Bulwark::default() }))
}

/// The water's section is a rectangle less a triangle until the high side of the deck dries, then a triangle.
fn water_lever(kg: f64, degrees: f64) -> f64 {
    let heel = degrees.to_radians();
    let arm = |y: f64, z: f64| y * heel.cos() + (4.0 + z - kg) * heel.sin();
    let (drop, run) = (6.0 * heel.tan(), BULWARK / heel.tan());
    let moment = if drop <= BULWARK {
        6.0 * BULWARK * arm(0.0, BULWARK / 2.0) - 3.0 * drop * arm(-1.0, BULWARK - drop / 3.0)
    } else {
        run * BULWARK / 2.0 * arm(3.0 - run / 3.0, BULWARK / 3.0)
    };
    1.025 * 24.0 * moment / DISPLACEMENT
}

/// θc, a and b.
fn deck_by_hand(kg: f64, end: f64) -> (f64, f64, f64) {
    let net = |heel| box_gz(kg, heel) - water_lever(kg, heel);
    let meets = zero(net, 1.0, 35.0);
    (meets, -integral(net, 0.0, meets), integral(net, meets, end))
}

#[test]
fn water_on_deck_matches_the_box_worked_by_hand() {
    let found = criterion("water-on-deck", "deck-water", with_well(1.8));
    let (meets, a, b) = deck_by_hand(1.8, 40.0);
    close(step(&found, "w(0°)"), 1.025 * 24.0 * 6.0 * BULWARK, 1e-6);
    close(step(&found, "θc"), meets, 0.01);
    close(found.required.unwrap(), a, 2e-5);
    close(found.attained.unwrap(), b, 2e-5);
}

#[test]
fn area_b_with_water_on_deck_must_equal_area_a() {
    let kg = zero(|kg| deck_by_hand(kg, 40.0).2 - deck_by_hand(kg, 40.0).1, 1.8, 2.35);
    assert_limit("water-on-deck", "deck-water", |share| with_well(kg / share));
    let end = zero(|end| deck_by_hand(1.8, end).2 - deck_by_hand(1.8, end).1, 20.0, 40.0);
    assert_limit("water-on-deck", "deck-water", |share| with_vent(share * end, with_well(1.8)));
    assert_eq!(
        criterion("water-on-deck", "deck-water", with_vent(10.0, with_well(1.8))).verdict,
        Verdict::Fail
    );
}

#[test]
fn a_list_either_way_makes_water_on_deck_worse_by_as_much() {
    let net = |heel: f64| box_gz(1.8, heel) - water_lever(1.8, heel);
    let margin = |tcg| {
        let boat = with(with_well(1.8), |boat| boat.lightship.tcg = tcg);
        criterion("water-on-deck", "deck-water", boat).margin().unwrap()
    };
    close(margin(0.05), margin(-0.05), 1e-6);
    assert!(margin(0.05) < integral(net, 0.0, 40.0) - 0.01);
}

#[test]
fn a_superstructure_and_a_short_well_hold_less_water() {
    let water = |change: &dyn Fn(&mut Boat)| {
        step(&criterion("water-on-deck", "deck-water", with(with_well(1.8), change)), "w(0°)")
            / (1.025 * BULWARK)
    };
    let house =
        Space::new("House".into(), SpaceKind::Superstructure, extent([8.0, 16.0], [-1.0, 1.0], [4.0, 6.0]));
    close(water(&|boat| boat.spaces.push(house.clone())), 144.0 - 16.0, 1e-6);
    close(water(&|boat| boat.bulwark.as_mut().unwrap().x = Some([2.0, 12.0])), 60.0, 1e-6);
}

#[test]
fn a_missing_bulwark_is_unknown_until_someone_says_that_there_is_none() {
    assert_unknown(&criterion("water-on-deck", "deck-water", pontoon(BOX, 2.0, 1.8)), "unknown-bulwark");
    let flush = with(pontoon(BOX, 2.0, 1.8), |boat| boat.rules.no_bulwark = true);
    assert_eq!(criterion("water-on-deck", "deck-water", flush).verdict, Verdict::NotApplicable);
}

#[test]
fn spain_asks_for_wind_and_water_only_under_0_065_metre_radians() {
    let kg = zero(|kg| integral(|heel| box_gz(kg, heel), 0.0, 30.0) - 0.065, 1.5, 2.5);
    for id in ["weather-heel", "weather-deck-edge", "weather-areas", "deck-water"] {
        let applies = |kg| criterion("spain-543", id, with_well(kg)).verdict != Verdict::NotApplicable;
        assert!(applies(kg + 0.002) && !applies(kg - 0.002), "{id}");
    }
}
