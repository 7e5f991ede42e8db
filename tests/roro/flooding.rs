//! A fishing boat with a space open to the sea.

use crate::common::close;
use crate::{barge, flooded, space};
use adriza::boat::{Boat, Closure, Opening};
use adriza::geometry::Vec3;
use adriza::language::Lang;
use adriza::report::{self, State};
use adriza::stability::Vessel;
use adriza::stability::flooding::{Fate, Flooding};

/// With the hold open her draft is 2 m; with the stores too, 2.5 m.
fn boat() -> Boat {
    let mut boat = barge([20.0, 6.0, 4.0], 1.5, 2.0);
    boat.spaces.push(space("hold", [7.5, 12.5], [-3.0, 3.0], [0.0, 4.0]));
    boat.spaces.push(space("aft store", [6.0, 7.5], [-3.0, 3.0], [0.0, 4.0]));
    boat.spaces.push(space("fore store", [12.5, 14.0], [-3.0, 3.0], [0.0, 4.0]));
    boat
}

fn opening(z: f64, space: Option<&str>) -> Opening {
    Opening {
        name: "vent".into(),
        at: Vec3::new(10.0, 0.0, z),
        space: space.map(Into::into),
        ..Opening::default()
    }
}

fn flood(boat: Boat) -> Flooding {
    Flooding::of(&Vessel::new(boat).unwrap(), &flooded(&["hold"])).unwrap()
}

#[test]
fn sea_spreads_from_space_to_space_through_openings_that_go_under() {
    let with_sill = |z| {
        flood(Boat {
            openings: Some(vec![opening(2.15, Some("fore store")), opening(z, Some("aft store"))]),
            ..boat()
        })
    };
    assert!(with_sill(2.01).spread.is_empty());
    let spread = with_sill(1.99);
    assert_eq!(spread.loaded.condition.flooded, ["hold", "aft store", "fore store"]);
    close(spread.end.stability.unwrap().draft.unwrap(), 2.5, 1e-8);
}

#[test]
fn opening_into_the_whole_hull_under_water_loses_her_even_if_weathertight() {
    let shut = Opening { closure: Closure::Shut, ..opening(1.99, None) };
    assert_eq!(
        flood(Boat { openings: Some(vec![shut]), ..boat() }).fate,
        Fate::Founders { opening: Some("vent".into()) }
    );
    assert_eq!(flood(Boat { openings: Some(vec![opening(2.01, None)]), ..boat() }).fate, Fate::Floats);
}

#[test]
fn she_sinks_when_the_buoyancy_left_is_less_than_her_weight() {
    let with_hold = |half: f64| {
        let mut boat = barge([20.0, 6.0, 4.0], 1.5, 1.0);
        boat.spaces.push(space("hold", [10.0 - half, 10.0 + half], [-3.0, 3.0], [0.0, 4.0]));
        flood(boat).fate
    };
    // 7.5 m of her length just bears her.
    assert_eq!(with_hold(6.2), Fate::Floats);
    assert_eq!(with_hold(6.3), Fate::Sinks);
}

#[test]
fn free_surface_can_capsize_her_before_the_flood_is_complete() {
    let mut boat = barge([20.0, 6.0, 2.6], 1.0, 3.0);
    boat.spaces.push(space("hold", [5.0, 15.0], [-3.0, 3.0], [0.0, 2.6]));
    assert!(matches!(flood(boat).fate, Fate::Capsizes { share } if share < 1.0));
}

#[test]
fn flooded_side_space_lists_her_to_that_side() {
    let mut boat = barge([20.0, 6.0, 4.0], 1.5, 2.0);
    boat.spaces.push(space("hold", [8.0, 12.0], [2.0, 3.0], [0.0, 4.0]));
    assert!(flood(boat).end.stability.unwrap().rest.unwrap().degrees() < -1.0);
}

#[test]
fn every_sample_space_floods_to_an_answer_that_is_worded_and_never_green() {
    for (name, lang) in
        [("lancha", Lang::Es), ("trawler", Lang::En), ("vikinga", Lang::En), ("panga", Lang::Es)]
    {
        let vessel = Vessel::new(Boat::sample(name, &|message| lang.say(message)).unwrap()).unwrap();
        for space in &vessel.boat.spaces {
            let mut load = vessel.boat.todays_load();
            load.flooded.push(space.name.clone());
            let flooding = Flooding::of(&vessel, &load).unwrap();
            assert!(
                vessel.shape.is_none() || !matches!(flooding.fate, Fate::Unknown(_)),
                "{name}, {}",
                space.name
            );
            assert_ne!(report::roro::fate(&flooding).0, State::Good);
            assert!(!report::html("", &report::roro::flooding(&vessel, &flooding, lang), lang).contains('⟦'));
        }
    }
}
