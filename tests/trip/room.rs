use crate::boats::*;
use crate::common::close;
use adriza::boat::{Condition, Contents};
use adriza::limits::trip::{Cargo, Judge, Level, Measure, hauling, room, rooms, way_home};
use adriza::rules::Colour;

#[test]
fn the_room_on_deck_passes_as_given_and_fails_with_one_box_more() {
    let lancha = sample("lancha");
    let (load, deck) = (lancha.boat.todays_load(), slot(&lancha, Cargo::Catch, true));
    let room = room(&Judge::new(&lancha, &load), &load, &deck).unwrap();
    let colour = |more| direct(&lancha, &deck.with(&load, room.aboard + more)).colour;
    let (clear, limit) = (room.more(Level::Clear).unwrap(), room.more(Level::Thin).unwrap());
    assert_eq!([clear, clear + 1.0].map(colour), [Colour::Green, Colour::Amber]);
    assert_eq!([limit, limit + 1.0].map(colour), [Colour::Amber, Colour::Red]);
}

#[test]
fn fish_low_in_the_hold_can_steady_a_boat_that_fails_empty() {
    let barge = tender_barge(0.04, vec![bottom("Hold", Contents::Catch)]);
    let (load, hold) = (Condition::default(), slot(&barge, Cargo::Catch, false));
    let room = room(&Judge::new(&barge, &load), &load, &hold).unwrap();
    assert_eq!(room.more(Level::Thin), None);
    let (least, most) = room.remedy().unwrap();
    let is_within = |amount| direct(&barge, &hold.with(&load, amount)).is_within_limits();
    assert_eq!([least - hold.step, least, most].map(is_within), [false, true, true]);
    assert!(english(&room.finding()).starts_with("Weight here would steady her"));
}

#[test]
fn a_boat_that_stands_on_her_fuel_is_not_green_and_is_warned_of_the_way_home() {
    let barge = tender_barge(0.02, vec![bottom("Fuel", Contents::Fuel)]);
    let load = filled(&[("Fuel", 1.0)]);
    assert!(direct(&barge, &load).is_within_limits());
    assert_eq!(direct(&barge, &on_arrival(&barge, &load)).colour, Colour::Red);

    let ruling = ruled(&barge, &load);
    assert_eq!((ruling.standing.level, ruling.standing.colour), (Level::FailsLater, Colour::Amber));
    let home = way_home(&Judge::new(&barge, &load), &load).unwrap().unwrap();
    assert!(home.is_worse && home.colour == Colour::Red);
}

#[test]
fn a_haul_that_would_fail_names_a_lift_that_passes() {
    let panga = sample("panga");
    let (load, roller) = (panga.boat.todays_load(), slot(&panga, Cargo::Lift, true));
    let haul = &hauling(&Judge::new(&panga, &load), &load).unwrap()[0];
    assert!(haul.is_worse && haul.colour == Colour::Red);
    let words = english(&haul.finding);
    let most: f64 = words.trim_start_matches("Lift no more than ").trim_end_matches(" kg.").parse().unwrap();
    let wet = Condition { wet_nets: true, ..load };
    let is_within = |amount| direct(&panga, &roller.with(&wet, amount)).is_within_limits();
    assert_eq!([most, most + roller.step].map(is_within), [true, false]);
}

#[test]
fn a_boat_known_by_tables_is_told_her_room_for_weight_on_deck() {
    let vikinga = sample("vikinga");
    let load = vikinga.boat.todays_load();
    let rooms = rooms(&Judge::new(&vikinga, &load), &load).unwrap();
    assert!(rooms[0].slot.is_loose() && rooms[0].more(Level::Thin).unwrap() > 0.0);
}

#[test]
fn a_tank_of_six_cubic_metres_holds_6000_litres_or_1585_us_gallons() {
    let barge = barge(1.0, vec![bottom("Fuel", Contents::Fuel)]);
    let litres = slot(&barge, Cargo::Fuel, false);
    let gallons = slot(&changed(&barge, |boat| boat.trip.gallons = true), Cargo::Fuel, false);
    assert_eq!((litres.measure, gallons.measure), (Measure::Litres, Measure::Gallons));
    close(litres.most, 6000.0, 1e-6);
    close(gallons.most, 1585.03, 0.01);
    close(litres.with(&Condition::default(), 1500.0).fill("Fuel"), 0.25, 1e-9);
    assert_eq!(litres.with(&Condition::default(), 9000.0).fill("Fuel"), 1.0);
}

#[test]
fn a_hold_counted_in_boxes_is_not_offered_in_bulk_as_well() {
    let trawler = sample("trawler");
    let judge = Judge::new(&trawler, &trawler.boat.todays_load());
    let below = judge.slots.iter().filter(|slot| slot.cargo == Cargo::Catch && !slot.on_deck);
    assert_eq!(below.map(|slot| slot.measure).collect::<Vec<_>>(), [Measure::Boxes]);
}
