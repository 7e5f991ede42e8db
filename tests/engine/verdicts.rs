//! What may and may not be green.

use crate::bodies::*;
use crate::common::close;
use adriza::boat::*;
use adriza::geometry::{Vec3, deg};
use adriza::rules::{Colour, Verdict};
use adriza::stability::NoCurve;

fn colour(boat: &Boat) -> Colour {
    judge(boat, &Condition::default()).colour
}

#[test]
fn inclined_and_surveyed_boat_with_room_to_spare_is_green() {
    assert_eq!(colour(&barge(41.0, 1.2)), Colour::Green);
}

#[test]
fn centre_of_gravity_at_or_under_the_keel_is_never_green() {
    assert_eq!(
        [0.0, -1.2, 0.5].map(|kg| colour(&barge(41.0, kg))),
        [Colour::Amber, Colour::Amber, Colour::Green]
    );
}

#[test]
fn kg_that_was_not_inclined_is_never_green() {
    for evidence in [KgEvidence::Estimated, KgEvidence::Rolled, KgEvidence::Sister] {
        let mut boat = barge(41.0, 1.2);
        boat.lightship.evidence = evidence;
        assert_eq!(colour(&boat), Colour::Amber);
    }
    let change = Modification { mass: 0.1, lcg: 5.0, vcg: 1.0, ..Modification::default() };
    assert_eq!(colour(&Boat { modifications: vec![change], ..barge(41.0, 1.2) }), Colour::Amber);
}

#[test]
fn unsurveyed_openings_leave_the_areas_to_flooding_unknown() {
    let result = judge(&Boat { openings: None, ..barge(41.0, 1.2) }, &Condition::default());
    assert_eq!((result.colour, result.verdict()), (Colour::Amber, Verdict::Unknown));
    assert_eq!(criterion(&result, "area-40").verdict, Verdict::Unknown);
    assert_eq!(criterion(&result, "gm").verdict, Verdict::Pass);
}

#[test]
fn thin_margin_is_amber_and_a_miss_is_red() {
    let with_gm = |gm: f64| {
        let mut boat = barge(41.0, BARGE_KM - gm);
        boat.hull = Hull::embedding(&cuboid(10.0, 4.0, 3.0), None, false);
        colour(&boat)
    };
    assert_eq!(
        [0.349, 0.351, 0.384, 0.386].map(with_gm),
        [Colour::Red, Colour::Amber, Colour::Amber, Colour::Green]
    );
}

#[test]
fn doubt_that_straddles_a_limit_is_amber_and_out_of_limits() {
    let mut boat = barge(41.0, BARGE_KM - 0.45);
    boat.lightship.vcg_doubt = 0.11;
    let result = judge(&boat, &Condition::default());
    assert_eq!((result.colour, result.is_within_limits(), result.band.len()), (Colour::Amber, false, 2));
    assert!(criterion(&result, "gm").straddles);
}

#[test]
fn sinking_capsizing_and_flooding_at_rest_are_red() {
    let under = Opening { at: Vec3::new(5.0, 2.0, 0.9), ..Opening::default() };
    let cases = [
        (barge(90.0, 1.0), "float-sinks"),
        (barge(41.0, 3.0), "red-capsizes"),
        (Boat { openings: Some(vec![under]), ..barge(41.0, 1.0) }, "red-floods-at-rest"),
    ];
    for (boat, cause) in cases {
        let result = judge(&boat, &Condition::default());
        assert_eq!(
            (result.colour, result.verdict(), &*result.reasons[0].key),
            (Colour::Red, Verdict::Fail, cause)
        );
    }
}

#[test]
fn with_a_list_the_low_side_counts_and_areas_start_at_rest() {
    let (rest, gm) = (deg(5.0), 0.5 + 4.0 / 3.0 - 1.2);
    let mut boat = barge(41.0, 1.2);
    boat.lightship.tcg = rest.tan() * (gm + 2.0 / 3.0 * rest.tan().powi(2));
    boat.openings =
        Some(vec![Opening { at: Vec3::new(5.0, 2.0, 1.0 + 2.0 * deg(25.0).tan()), ..Opening::default() }]);
    let work = |heel: adriza::geometry::Angle| {
        -gm * heel.cos() + 2.0 / 3.0 * (1.0 / heel.cos() + heel.cos()) - boat.lightship.tcg * heel.sin()
    };
    let result = judge(&boat, &Condition::default());
    let area = criterion(&result, "area-30");
    assert_eq!(area.side, Side::Port);
    close(area.attained.unwrap(), work(deg(25.0)) - work(rest), 2e-6);
    assert_eq!(criterion(&result, "gz-30").attained, Some(0.0));
    assert_eq!(criterion(&result, "area-30-40").attained, Some(0.0));
}

#[test]
fn boat_with_no_rule_set_is_not_green() {
    let mut boat = barge(41.0, 1.2);
    boat.rules.sets.clear();
    assert_ne!(colour(&boat), Colour::Green);
}

#[test]
fn tables_are_never_extrapolated() {
    for displacement in [20.0, 43.0] {
        let result = judge(&sample("vikinga"), &Condition::stating(displacement, Vec3::Z));
        assert_eq!((result.colour, result.verdict()), (Colour::Amber, Verdict::Unknown));
        assert_eq!(result.stability.unwrap_err(), NoCurve::BeyondTables { displacement });
    }
}

#[test]
fn kn_taken_for_gz_is_pointed_out() {
    let warned = |levers| {
        let heels = vec![deg(10.0), deg(20.0)];
        let kn = heels
            .iter()
            .map(|heel| heel.sin() * (BARGE_KM + 2.0 / 3.0 * heel.tan().powi(2)))
            .collect::<Vec<_>>();
        let rows = [41.0, 41.1]
            .map(|displacement| adriza::hydrostatics::CrossCurveRow { displacement, levers: kn.clone() });
        let hydrostatics =
            [41.0, 41.1].map(|displacement| TableRow { displacement, km: BARGE_KM, ..TableRow::default() });
        let cross_curves = Some(CrossCurves { levers, heels, rows: rows.into() });
        let tables = Some(Tables { hydrostatics: hydrostatics.into(), cross_curves, curve: None });
        let boat = Boat { hull: Hull { tables, ..Hull::default() }, ..barge(41.0, 1.2) };
        !adriza::stability::Vessel::new(boat).unwrap().warnings.is_empty()
    };
    assert!(!warned(Levers::Kn));
    assert!(warned(Levers::GzAtKg(1.0)));
}
