//! Each limit of SOLAS 90 and of the Stockholm Agreement, from either side.

use crate::common::close;
use crate::{box_ferry, case, criterion, roro};
use adriza::boat::roro::{Barrier, DeckPort, MusterArea};
use adriza::boat::{Boat, Condition};
use adriza::geometry::{Angle, deg};
use adriza::roro::damage::{Figures, Judged, Moments, Ship, WithWater};
use adriza::roro::damage::{curve_criteria, least_barrier, ports_free_the_deck, water_height};
use adriza::rules::Verdict::{self, Fail, NotApplicable, Pass, Unknown};
use adriza::rules::{Colour, Criterion};
use adriza::stability::{GzCurve, Heeling, Node, Vessel};

/// A parabola from `rest` over `range` degrees, whose area is ⅔ of its peak times its range.
fn judge_arch(
    rest: f64,
    range: f64,
    peak: f64,
    compartments: usize,
    moment: f64,
    flooding: Option<Angle>,
) -> [Criterion; 3] {
    let node = |heel: f64| {
        let share = (heel - rest) / range;
        Node {
            heel: deg(heel),
            gz: 4.0 * peak * share * (1.0 - share),
            slope: 4.0 * peak * (1.0 - 2.0 * share) / deg(range).radians(),
        }
    };
    let ([side, _], _) = Heeling::both(&GzCurve::new([-5.0, 0.0, 60.0].map(node).to_vec()));
    let moments = Moments { crowding: Ok(0.0), launching: Ok(moment), wind: Ok(moment / 2.0) };
    curve_criteria(
        &Heeling { flooding, ..side },
        Figures { compartments, displacement: 1000.0, moments: &moments, openings_known: true },
    )
}

fn with_area(range: f64, area: f64) -> [Verdict; 2] {
    let [range, area, _] = judge_arch(0.0, range, 1.5 * area / deg(range).radians(), 1, 0.0, None);
    [range.verdict, area.verdict]
}

#[test]
fn residual_range_is_15_degrees_and_its_area_0_015() {
    assert_eq!(with_area(15.01, 0.015_005), [Pass, Pass]);
    assert_eq!(with_area(14.99, 0.015_005), [Fail, Fail]);
    assert_eq!(with_area(15.01, 0.014_995), [Pass, Fail]);
}

#[test]
fn range_may_fall_to_10_degrees_if_the_area_is_raised() {
    assert_eq!(with_area(12.0, 0.018_76), [Pass, Pass]);
    assert_eq!(with_area(12.0, 0.018_74), [Fail, Fail]);
    assert_eq!(with_area(10.01, 0.05)[0], Pass);
    assert_eq!(with_area(9.99, 0.05)[0], Fail);
}

#[test]
fn area_runs_from_rest_to_22_or_27_degrees_from_upright_or_to_flooding() {
    for (compartments, flooding, end) in [(1, None, 22.0), (2, None, 27.0), (2, Some(deg(21.0)), 21.0)] {
        let [range, area, _] = judge_arch(5.0, 40.0, 0.3, compartments, 0.0, flooding);
        let share: f64 = (end - 5.0) / 40.0;
        close(
            area.attained.unwrap(),
            1.2 * deg(40.0).radians() * (share.powi(2) / 2.0 - share.powi(3) / 3.0),
            1e-9,
        );
        close(range.attained.unwrap(), if flooding.is_some() { 16.0 } else { 40.0 }, 1e-6);
    }
}

#[test]
fn residual_lever_exceeds_the_heeling_lever_by_4_cm_and_is_never_under_10() {
    let lever = |peak, moment| judge_arch(0.0, 30.0, peak, 1, moment, None)[2].verdict;
    assert_eq!([lever(0.1001, 50.0), lever(0.0999, 50.0)], [Pass, Fail]);
    assert_eq!([lever(0.1901, 150.0), lever(0.1899, 150.0)], [Pass, Fail]);
}

fn judge(boat: Boat, number: &str) -> (Judged, WithWater) {
    let vessel = Vessel::new(boat).unwrap();
    let ship = Ship::new(&vessel).unwrap();
    ship.load(&Condition::default()).unwrap().judge(case(&ship, number)).unwrap()
}

/// The box ferry's draft and KM with 10 m of her middle open.
const DRAFT: f64 = 500.0 / 90.5;
const BM: f64 = 400.0 / (12.0 * DRAFT);
const KM: f64 = DRAFT / 2.0 + BM;

#[test]
fn residual_gm_is_at_least_5_cm() {
    let verdict =
        |gm: f64| criterion(&judge(box_ferry(KM - gm, &[45.0, 55.0]), "2").0.criteria, "damage-gm").verdict;
    assert_eq!([verdict(0.0501), verdict(0.0499)], [Pass, Fail]);
}

#[test]
fn heel_is_at_most_7_degrees_with_one_compartment_and_12_with_two() {
    let verdict = |degrees: f64, bulkheads: &[f64], number| {
        let (mut boat, tan) = (box_ferry(7.0, bulkheads), deg(degrees).tan());
        roro(&mut boat).deck = 9.0;
        boat.lightship.tcg = tan * (KM - 7.0 + BM / 2.0 * tan * tan);
        criterion(&judge(boat, number).0.criteria, "damage-heel").verdict
    };
    assert_eq!([6.99, 7.01].map(|heel| verdict(heel, &[45.0, 55.0], "2")), [Pass, Fail]);
    assert_eq!([11.99, 12.01].map(|heel| verdict(heel, &[45.0, 50.0, 55.0], "2–3")), [Pass, Fail]);
}

#[test]
fn margin_line_76_mm_under_the_deck_stays_dry() {
    let verdict = |freeboard: f64| {
        let mut boat = box_ferry(7.0, &[45.0, 55.0]);
        roro(&mut boat).deck = DRAFT + freeboard;
        criterion(&judge(boat, "2").0.criteria, "damage-margin-line").verdict
    };
    assert_eq!([verdict(0.077), verdict(0.075)], [Pass, Fail]);
}

#[test]
fn water_on_deck_follows_the_freeboard_and_the_sea() {
    for (freeboard, hs, hw) in [
        (1.15, 2.75, 0.125),
        (0.3, 4.0, 0.5),
        (-1.0, 6.0, 0.5),
        (2.0, 4.0, 0.0),
        (2.1, 4.0, 0.0),
        (0.3, 1.5, 0.0),
        (0.3, 1.0, 0.0),
    ] {
        close(water_height(freeboard, hs), hw, 1e-12);
    }
    assert!(water_height(1.99, 4.0) > 0.0 && water_height(0.3, 1.51) > 0.0);
    assert!(water_height(0.31, 4.0) < 0.5 && water_height(0.3, 3.99) < 0.5);
}

#[test]
fn barrier_is_4_m_or_8_hw_never_under_2_2_m_nor_a_hanging_deck() {
    for (hw, hanging, least) in [
        (0.5, None, 4.0),
        (0.49, None, 3.92),
        (0.28, None, 2.24),
        (0.27, None, 2.2),
        (0.3, Some(2.5), 2.5),
        (0.3, Some(2.3), 2.4),
        (0.5, Some(4.2), 4.2),
    ] {
        close(least_barrier(hw, hanging), least, 1e-12);
    }
}

fn with_barriers(height: f64) -> Boat {
    let mut boat = box_ferry(7.0, &[45.0, 55.0]);
    roro(&mut boat).barriers = [30.0, 70.0].map(|x| Barrier { x, height }).to_vec();
    boat
}

#[test]
fn only_barriers_that_hold_water_are_judged() {
    let verdict = |boat| criterion(&judge(boat, "2").1.criteria, "damage-barrier").verdict;
    assert_eq!([verdict(with_barriers(2.2)), verdict(with_barriers(2.19))], [Pass, Fail]);
    let mut sheltered = with_barriers(1.0);
    roro(&mut sheltered).wave_height = 1.5;
    assert_eq!(verdict(sheltered), NotApplicable);
}

#[test]
fn curve_ends_where_the_water_tops_a_barrier() {
    let (dry, wet) = judge(with_barriers(2.2), "2");
    for (residual, head) in [(&dry.residual, 0.0), (wet.residual.as_ref().unwrap(), wet.hw)] {
        let end = residual.stability.as_ref().unwrap().flooding_angle().unwrap();
        let solver = adriza::hydrostatics::Solver::new(
            residual.body.as_ref().unwrap(),
            adriza::hydrostatics::Trim::Free,
        );
        let sea = solver.unwrap().sweep(&[end]).unwrap()[0].water;
        close(sea.height_of([30.0, -10.0, 9.2].into()), head, 1e-3);
    }
    assert_eq!(judge(with_barriers(7.0), "2").0.residual.stability.unwrap().flooding_angle(), None);
}

#[test]
fn freeing_ports_exempt_the_deck_only_if_every_condition_holds() {
    let port = DeckPort { x: 10.0, length: 12.0, height: 0.5, sill: 0.02, flap: true };
    let frees = |port: DeckPort, freeboard: f64| ports_free_the_deck(&[port], [0.0, 20.0], &|| freeboard);
    assert!(frees(port.clone(), 1.0));
    assert!(frees(DeckPort { height: 0.58, ..port.clone() }, 1.0));
    assert!(!frees(port.clone(), 0.99));
    assert!(!frees(DeckPort { length: 11.9, ..port.clone() }, 1.0));
    assert!(!frees(DeckPort { x: 14.1, ..port.clone() }, 1.0));
    assert!(!frees(DeckPort { sill: 0.021, ..port.clone() }, 1.0));
    assert!(!frees(DeckPort { height: 0.59, ..port.clone() }, 1.0));
    assert!(!frees(DeckPort { flap: false, ..port }, 1.0));
}

#[test]
fn freeing_ports_need_a_metre_of_freeboard_in_the_worst_case_of_all() {
    let is_freed = |permeability: f64| {
        let mut boat = box_ferry(7.0, &[45.0, 55.0]);
        boat.spaces.push(crate::space("engines", [45.0, 55.0], [-10.0, 10.0], [0.0, 7.0]));
        roro(&mut boat).permeability = permeability;
        roro(&mut boat).freeing_ports =
            vec![DeckPort { x: 50.0, length: 60.0, height: 0.5, sill: 0.0, flap: true }];
        let (_, wet) = judge(boat, "2");
        assert_eq!(wet.hw == 0.0, wet.is_freed);
        wet.is_freed
    };
    assert!(is_freed(0.01));
    assert!(!is_freed(0.2));
}

#[test]
fn missing_input_or_doubt_is_never_a_pass() {
    let colour = |change: fn(&mut Boat)| {
        let mut boat = box_ferry(7.0, &[]);
        roro(&mut boat).permeability = 0.05;
        change(&mut boat);
        let vessel = Vessel::new(boat).unwrap();
        let study = Ship::new(&vessel).unwrap().load(&Condition::default()).unwrap().study(&|_| ()).unwrap();
        (study.colour(&vessel).0, study.rule_sets[1].verdict)
    };
    assert_eq!(colour(|_| ()), (Colour::Green, Pass));
    assert_eq!(colour(|boat| boat.lightship.evidence = Default::default()), (Colour::Amber, Pass));
    let gaps: [fn(&mut Boat); 6] = [
        |boat| boat.openings = None,
        |boat| boat.windage = None,
        |boat| boat.lightship.vcg_doubt = 2.0,
        |boat| roro(boat).passengers = None,
        |boat| roro(boat).survival_craft = None,
        |boat| {
            roro(boat).passengers = Some(41.0);
            roro(boat).muster_areas = vec![MusterArea { length: 10.0, out: [0.0, 1.0] }];
        },
    ];
    for gap in gaps {
        assert_eq!(colour(gap), (Colour::Amber, Unknown));
    }
    assert_eq!(colour(|boat| roro(boat).permeability = 1.0), (Colour::Red, Fail));
}
