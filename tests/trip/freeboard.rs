use crate::boats::*;
use crate::common::close;
use adriza::boat::trip::Measured;
use adriza::boat::{Boat, Condition, Contents};
use adriza::limits::trip::{Judge, Level};
use adriza::rules::Colour;
use adriza::stability::Vessel;

/// Of the empty barge: her depth less 30 t over 41 t a metre.
const FREEBOARD: f64 = 2.0 - 30.0 / 41.0;

fn measuring(vessel: &Vessel, freeboard: f64) -> Vessel {
    changed(vessel, |boat| boat.trip.measured = Some(Measured { freeboard, load: boat.todays_load() }))
}

#[test]
fn a_barge_shows_her_depth_less_her_draft() {
    close(ruled(&barge(1.0, Vec::new()), &Condition::default()).standing.freeboard.unwrap(), FREEBOARD, 1e-6);
}

#[test]
fn ten_centimetres_less_freeboard_is_the_weight_of_that_layer_and_is_not_green() {
    let barge = barge(1.0, Vec::new());
    assert_eq!(
        ruled(&measuring(&barge, FREEBOARD - 0.01), &Condition::default()).standing.colour,
        Colour::Green
    );

    let deep = measuring(&barge, FREEBOARD - 0.1);
    close(Judge::today(&deep).unwrap().reading.unwrap().unlisted.unwrap().mass, 4.1, 1e-3);
    let ruling = ruled(&deep, &Condition::default());
    assert_eq!(ruling.standing.colour, Colour::Amber);
    assert_eq!(english(&ruling.sentence), "She floats too deep: about 4.1 t aboard is not on the list.");
}

#[test]
fn enough_unlisted_weight_turns_her_red() {
    assert_eq!(
        ruled(&measuring(&barge(1.0, Vec::new()), 0.1), &Condition::default()).standing.colour,
        Colour::Red
    );
}

#[test]
fn unlisted_weight_stays_aboard_when_more_fish_is_loaded() {
    let deep = measuring(&barge(1.0, vec![bottom("Hold", Contents::Catch)]), FREEBOARD - 0.1);
    let ruling = ruled(&deep, &filled(&[("Hold", 1.0)]));
    close(ruling.assessment.loaded.displacement, 30.0 + 4.1 + 6.0, 1e-3);
    assert_eq!(ruling.standing.colour, Colour::Amber);
}

#[test]
fn floating_higher_than_listed_neither_clears_a_red_nor_keeps_a_green() {
    for (vessel, colour) in
        [(tender_barge(0.02, Vec::new()), Colour::Red), (barge(1.0, Vec::new()), Colour::Amber)]
    {
        assert_eq!(
            ruled(&measuring(&vessel, FREEBOARD + 0.1), &Condition::default()).standing.colour,
            colour
        );
    }
}

#[test]
fn a_boat_by_tables_is_weighed_by_her_freeboard_column_and_never_beyond_it() {
    // Table 3 of the paper: C1 is 26.42 t at 0.82 m, and C4 is 30.14 t at 0.71 m.
    let vikinga = sample("vikinga");
    let reading = Judge::today(&measuring(&vikinga, 0.71)).unwrap().reading.unwrap();
    close(reading.unlisted.unwrap().mass, 30.14 - 26.42, 1e-3);
    assert!(ruled(&measuring(&vikinga, 0.2), &vikinga.boat.todays_load()).standing.level >= Level::Unjudged);
}

#[test]
fn the_days_records_survive_the_boat_file() {
    let mut boat = measuring(&sample("lancha"), 0.4).boat;
    boat.trip.gallons = true;
    boat.trip.log.push(adriza::boat::trip::LoggedTrip {
        catch: 1.5,
        verdict: "red".into(),
        ..Default::default()
    });
    boat.stamp_card("2026-01-31");
    let read = Boat::from_json(&boat.to_json()).unwrap();
    assert!(read == boat && !read.card_is_stale());
}
