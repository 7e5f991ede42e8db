//! Boxes whose flooded levers can be worked out by hand.

use crate::common::close;
use crate::{SEA, barge, box_ferry, case, criterion, flooded, roro, space};
use adriza::boat::roro::{MusterArea, SurvivalCraft};
use adriza::boat::{Condition, Space, SpaceKind};
use adriza::geometry::deg;
use adriza::hydrostatics::{Solver, Trim};
use adriza::roro::damage::Ship;
use adriza::stability::Vessel;
use adriza::stability::flooding::{Fate, Flooding};

#[test]
fn box_with_a_flooded_middle_floats_as_a_shorter_box() {
    let mut boat = barge([20.0, 6.0, 4.0], 1.5, 2.0);
    boat.spaces.push(Space { permeability: 0.8, ..space("hold", [7.5, 12.5], [-3.0, 3.0], [0.0, 4.0]) });
    let flooding = Flooding::of(&Vessel::new(boat).unwrap(), &flooded(&["hold"])).unwrap();
    let end = flooding.end.stability.unwrap();

    let draft = 1.5 * 20.0 / (20.0 - 0.8 * 5.0);
    let bm = 36.0 / (12.0 * draft);
    let gm = draft / 2.0 + bm - 2.0;
    assert_eq!(flooding.fate, Fate::Floats);
    close(end.draft.unwrap(), draft, 1e-8);
    close(end.gm, gm, 1e-6);
    close(flooding.end.water.unwrap(), SEA * 0.8 * 5.0 * 6.0 * draft, 1e-6);
    for heel in [5.0, 12.0, 20.0, 30.0].map(deg) {
        close(end.curve.gz(heel), heel.sin() * (gm + bm / 2.0 * heel.tan().powi(2)), 1e-5);
    }
}

#[test]
fn half_flooded_box_carries_the_water_as_a_slack_weight() {
    let mut boat = barge([20.0, 6.0, 4.0], 1.5, 2.0);
    boat.spaces.push(space("hold", [7.5, 12.5], [-3.0, 3.0], [0.0, 4.0]));
    let flooding = Flooding::of(&Vessel::new(boat).unwrap(), &flooded(&["hold"])).unwrap();
    let half = flooding.stages.iter().find(|stage| stage.share == 0.5).unwrap();

    // The final draft is 2 m, so half the flood is 1 m deep: 30 m³ on top of 180.
    let (volume, draft) = (210.0, 210.0 / 120.0);
    let kg = (180.0 * 2.0 + 30.0 * 0.5) / volume;
    close(half.water.unwrap(), SEA * 30.0, 1e-6);
    close(half.stability.as_ref().unwrap().gm, draft / 2.0 + (20.0 - 5.0) * 18.0 / volume - kg, 1e-5);
}

/// GZ of the box ferry with 10 m of her middle open under the deck, and water `head` high along her whole deck.
/// Each term is an area of section and its moment about the keel, level and towards the low side.
fn lever_by_hand(kg: f64, head: f64, degrees: f64) -> f64 {
    let (sin, cos, tan) = (deg(degrees).sin(), deg(degrees).cos(), deg(degrees).tan());
    let wedge = |at_side: f64| {
        let at_side = at_side.max(0.0);
        let area = at_side * at_side / tan / 2.0;
        [area, area * ((10.0 - at_side / tan / 3.0) * cos + (7.0 + at_side / 3.0) * sin)]
    };
    let net = |draft: f64, part: usize| {
        let (bm, area) = (400.0 / (12.0 * draft), 20.0 * draft);
        let section = [area, area * (bm * tan * cos + (draft / 2.0 + bm * tan * tan / 2.0) * sin)];
        let sea_over_deck = draft + 10.0 * tan - 7.0;
        let under_deck = section[part] - wedge(sea_over_deck)[part];
        100.0 * section[part]
            - 0.95 * 10.0 * under_deck
            - 0.9 * 100.0 * wedge(sea_over_deck.max(0.0) + head / cos)[part]
    };
    let (mut low, mut high) = (4.0, 9.0);
    for _ in 0..60 {
        let middle = f64::midpoint(low, high);
        *if net(middle, 0) < 10_000.0 { &mut low } else { &mut high } = middle;
    }
    net(low, 1) / 10_000.0 - kg * sin
}

#[test]
fn water_on_deck_stands_above_the_deck_edge_and_then_above_the_sea() {
    let vessel = Vessel::new(box_ferry(7.0, &[45.0, 55.0])).unwrap();
    let ship = Ship::new(&vessel).unwrap();
    let (dry, wet) = ship.load(&Condition::default()).unwrap().judge(case(&ship, "2")).unwrap();

    let freeboard = 7.0 - 5.0 * 100.0 / 90.5;
    close(dry.freeboard.unwrap(), freeboard, 1e-6);
    close(wet.hw, 0.5 * (2.0 - freeboard) / 1.7, 1e-6);
    close(criterion(&dry.criteria, "damage-margin-line").attained.unwrap(), freeboard - 0.076, 1e-6);
    // The deck edge goes under at 8.4°.
    for (residual, head) in [(&dry.residual, 0.0), (wet.residual.as_ref().unwrap(), wet.hw)] {
        let curve = &residual.stability.as_ref().unwrap().curve;
        for heel in [5.0, 10.0, 15.0, 20.0] {
            close(curve.gz(deg(heel)), lever_by_hand(7.0, head, heel), 1e-6);
            close(curve.gz(deg(-heel)), -lever_by_hand(7.0, head, heel), 1e-6);
        }
        for heel in [2.0, 3.3, 7.0, 8.4, 9.0, 12.5, 17.0] {
            close(curve.gz(deg(heel)), lever_by_hand(7.0, head, heel), 5e-4);
        }
    }
}

#[test]
fn slope_with_water_on_deck_is_the_levers_rate_of_change_at_any_trim() {
    let vessel = Vessel::new(box_ferry(7.0, &[20.0, 30.0])).unwrap();
    let ship = Ship::new(&vessel).unwrap();
    let (_, wet) = ship.load(&Condition::default()).unwrap().judge(case(&ship, "2")).unwrap();
    let body = wet.residual.unwrap().body.unwrap();
    let solver = Solver::new(&body, Trim::Free).unwrap();
    for heel in [1.0, 6.0, 14.0] {
        let near = solver.sweep(&[heel - 0.01, heel, heel + 0.01].map(deg)).unwrap();
        assert!(near[1].trim < deg(-0.5));
        close(near[1].slope, (near[2].gz - near[0].gz) / deg(0.02).radians(), 1e-3);
    }
}

#[test]
fn garage_entered_as_a_superstructure_is_the_same_ship() {
    let mut boat = box_ferry(7.0, &[45.0, 55.0]);
    boat.hull = barge([100.0, 20.0, 7.0], 5.0, 7.0).hull;
    let garage = space("garage", [0.0, 100.0], [-10.0, 10.0], [7.0, 14.0]);
    boat.spaces.push(Space { kind: SpaceKind::Superstructure, ..garage });
    let vessel = Vessel::new(boat).unwrap();
    let ship = Ship::new(&vessel).unwrap();
    let (_, wet) = ship.load(&Condition::default()).unwrap().judge(case(&ship, "2")).unwrap();
    close(
        wet.residual.unwrap().stability.unwrap().curve.gz(deg(15.0)),
        lever_by_hand(7.0, wet.hw, 15.0),
        1e-6,
    );
}

#[test]
fn heeling_moments_are_those_of_crowding_launching_and_wind() {
    let mut boat = box_ferry(7.0, &[45.0, 55.0]);
    roro(&mut boat).passengers = Some(800.0);
    roro(&mut boat).muster_areas =
        vec![MusterArea { length: 40.0, out: [2.0, 10.0] }, MusterArea { length: 20.0, out: [0.0, 8.0] }];
    roro(&mut boat).survival_craft = Some(vec![SurvivalCraft { mass: 15.0, outreach: 12.0 }; 2]);
    let vessel = Vessel::new(boat).unwrap();
    let ship = Ship::new(&vessel).unwrap();
    let moments = ship.load(&Condition::default()).unwrap().moments;

    // 200 m² of crowd: 80 from 8 m to 10 m out, and 120 from 6 m to 8 m.
    let (crowding, wind) = (0.3 * (80.0 * 9.0 + 120.0 * 7.0), 120.0 * 900.0 * (9.5 - 2.5) / 9810.0);
    close(moments.crowding.clone().unwrap(), crowding, 1e-5);
    close(moments.launching.clone().unwrap(), 360.0, 1e-9);
    close(moments.wind.clone().unwrap(), wind, 1e-4);
    close(moments.greatest(), crowding, 1e-5);
    close(moments.for_model_test().unwrap(), crowding - wind, 1e-4);
}
