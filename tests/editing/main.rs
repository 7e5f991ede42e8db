//! Edits that reach several parts of a boat.

#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

use adriza::boat::{BareCurve, Boat, Condition, Hull, LoadKind, Opening, SpaceKind, Unit};
use adriza::geometry::{Bounds, Vec3, deg};
use adriza::import::booklet;
use adriza::import::table::{Decimal, TableOptions};
use adriza::language::Lang;
use adriza::stability::Vessel;

const HULL: Bounds = Bounds { min: Vec3::new(0.0, -2.0, 0.0), max: Vec3::new(12.0, 2.0, 2.0) };

fn bare_box() -> Boat {
    let mut boat = Boat { hull: Hull::embedding(&HULL.mesh(), None, false), ..Boat::default() };
    boat.lightship.mass = 20.0;
    boat
}

/// A hold with boxes in it and a hatch into it, all named by a condition and by today's load.
fn fitted_out() -> Boat {
    let mut boat = bare_box();
    boat.add_space("Hold", SpaceKind::Hold, HULL);
    boat.add_space("Tank", SpaceKind::Tank, HULL);
    boat.spaces[0].density = Some(0.9);
    boat.add_place("Boxes", LoadKind::Catch, HULL);
    boat.stowage[0].space = Some("Hold".into());
    boat.openings = Some(vec![Opening { space: Some("Hold".into()), ..Opening::default() }]);
    let (fills, stowed) = ([("Hold".into(), 0.5)].into(), [("Boxes".into(), 10.0)].into());
    boat.conditions.push(Condition { flooded: vec!["Hold".into()], ..Condition::default() });
    boat.trip.load = Some(Condition { fills, stowed, ..Condition::default() });
    boat
}

/// Also proves that every name in the boat still leads somewhere.
fn todays_displacement(boat: &Boat) -> f64 {
    let vessel = Vessel::new(boat.clone()).unwrap();
    vessel.load(&boat.conditions[0]).unwrap();
    vessel.load(&boat.todays_load()).unwrap().displacement
}

/// Half of the middle third of the box, at 0.9 t/m³.
const CATCH: f64 = 0.5 * 4.0 * 4.0 * 2.0 * 0.9;
const BOXES: f64 = 10.0 * 0.04;

#[test]
fn renamed_hold_keeps_its_catch_its_boxes_and_its_hatch() {
    let mut boat = fitted_out();
    boat.rename_space(0, " Bodega ").unwrap();
    boat.rename_place(0, "Cajas").unwrap();
    assert!((todays_displacement(&boat) - (20.0 + CATCH + BOXES)).abs() < 1e-9);
    assert_eq!(boat.conditions[0].flooded, ["Bodega"]);
    assert_eq!(boat.openings.unwrap()[0].space.as_deref(), Some("Bodega"));
}

#[test]
fn removed_hold_takes_its_bulk_catch_but_boxes_still_weigh() {
    let mut boat = fitted_out();
    boat.remove_space(0);
    assert!((todays_displacement(&boat) - (20.0 + BOXES)).abs() < 1e-9);
    boat.remove_place(0);
    assert!((todays_displacement(&boat) - 20.0).abs() < 1e-9);
}

#[test]
fn name_that_is_taken_or_blank_is_refused_and_nothing_changes() {
    let mut boat = fitted_out();
    assert_eq!(boat.rename_space(0, "Tank").unwrap_err().key, "boat-same-name");
    assert_eq!(boat.rename_place(0, "  ").unwrap_err().key, "edit-needs-name");
    boat.remove_space(9);
    assert_eq!(boat, fitted_out());
}

#[test]
fn renaming_one_of_two_namesakes_leaves_the_load_with_the_other() {
    let mut boat = fitted_out();
    boat.spaces[1].name = "Hold".into();
    boat.rename_space(1, "Tank").unwrap();
    assert_eq!(boat, fitted_out());
}

#[test]
fn new_spaces_lie_in_the_hull_apart_from_each_other_under_their_own_names() {
    let mut boat = bare_box();
    for kind in [SpaceKind::Hold, SpaceKind::Machinery, SpaceKind::Superstructure] {
        boat.add_space("Space", kind, HULL);
    }
    (0..8).for_each(|_| boat.add_space("Space", SpaceKind::Tank, HULL));
    assert_eq!(boat.spaces[10].name, "Space 11");
    Vessel::new(boat).unwrap();
}

#[test]
fn load_counted_in_tonnes_weighs_a_tonne_a_unit() {
    let mut boat = fitted_out();
    boat.stowage[0].count_in(Unit::Tonne);
    assert!((todays_displacement(&boat) - (20.0 + CATCH + 10.0)).abs() < 1e-9);
}

#[test]
fn names_that_the_boat_lacks_can_be_dropped_from_a_condition() {
    let boat = fitted_out();
    let mut load = boat.todays_load();
    load.fills.insert("Forepeak".into(), 1.0);
    assert_eq!(boat.unknown_names(&load), ["Forepeak"]);
    load.forget("Forepeak");
    assert_eq!(load, boat.todays_load());
}

#[test]
fn booklet_tables_written_out_for_correction_read_back_the_same() {
    for (lang, decimal) in [(Lang::En, Decimal::Point), (Lang::Es, Decimal::Comma)] {
        let wording = |message: &_| lang.say(message);
        let mut tables = Boat::sample("vikinga", &wording).unwrap().hull.tables.unwrap();
        tables.hydrostatics[1].flooding_angle = Some(deg(42.5));
        tables.hydrostatics[1].freeboard = Some(0.375);
        let points = vec![(deg(0.0), 0.0), (deg(12.5), 0.125), (deg(40.0), -0.25)];
        tables.curve = Some(BareCurve { points: points.clone(), ..BareCurve::default() });

        let [upright, cross, curve] = tables.typed(&wording, &|figure| lang.trimmed(figure, 9));
        let options = TableOptions { decimal: Some(decimal), sheet: None };
        let given = tables.cross_curves.unwrap();
        assert_eq!(booklet::hydrostatics(upright.as_bytes(), &options).unwrap().value, tables.hydrostatics);
        assert_eq!(
            booklet::cross_curves(cross.as_bytes(), &options, Some(given.levers)).unwrap().value,
            given
        );
        assert_eq!(booklet::gz_curve(curve.as_bytes(), &options).unwrap(), points);
    }
}
