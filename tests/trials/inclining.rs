use crate::common::close;
use crate::simulated::{Noise, barge, barge_test, float_through, prepared, said, sample};
use adriza::boat::trials::{Inclining, Precision, Relocation, Station};
use adriza::boat::{Extent, Space, SpaceKind, Weight};
use adriza::geometry::{Vec3, deg};
use adriza::stability::Vessel;
use adriza::trials::{InclineError, Outcome, Plan, Standing};

fn on_barge(test: &Inclining) -> Result<Outcome, InclineError> {
    Outcome::of(&Vessel::new(barge()).unwrap(), test)
}

/// The lancha, trimmed and listed by a stranger's weight, with every tank slack.
fn awkward_lancha() -> (Vessel, Inclining) {
    let vessel = Vessel::new(sample("lancha")).unwrap();
    let mut test = prepared(&vessel);
    test.remove.push(Weight::at(0.6, Vec3::new(0.8, 0.3, 2.4)));
    let tanks = vessel.boat.spaces.iter().filter(|space| space.kind == SpaceKind::Tank);
    test.fills = tanks.map(|tank| (tank.name.clone(), 0.5)).collect();
    float_through(&vessel, &mut test, deg(3.8));
    (vessel, test)
}

#[test]
fn a_wall_sided_barge_gives_back_her_kg_where_km_less_gm_flatters_her() {
    let test = barge_test(deg(3.99));
    let outcome = on_barge(&test).unwrap();
    close(outcome.inclined.displacement, 41.0, 1e-9);
    close(outcome.inclined.centre.z, 1.2, 1e-4);
    assert!(outcome.inclined.km - outcome.inclined.gm < 1.198);
    let weights = test.weights.mass;
    close(outcome.lightship.vcg, (41.0 * 1.2 - weights * 2.7) / (41.0 - weights), 1e-4);
    close(outcome.lightship.lcg, 5.0, 1e-6);
    assert!(!outcome.is_poor());
}

#[test]
fn exact_readings_give_back_the_lightship_at_a_real_trim_with_slack_tanks() {
    let (vessel, test) = awkward_lancha();
    let outcome = Outcome::of(&vessel, &test).unwrap();
    let (known, waterline) = (&vessel.boat.lightship, outcome.waterline.unwrap());
    assert!(waterline.trim.abs() > deg(0.3) && waterline.list.unwrap() < deg(-0.2), "{waterline:?}");
    assert!(outcome.inclined.free_surface_moment > 0.1);
    close(outcome.lightship.mass, known.mass, 0.002);
    for (found, known) in
        outcome.lightship.centre().to_array().into_iter().zip([known.lcg, known.tcg, known.vcg])
    {
        close(found, known, 0.0005);
    }
}

#[test]
fn noisy_tests_hold_the_true_kg_within_their_uncertainty_95_times_in_100() {
    let (vessel, exact) = awkward_lancha();
    let (known, mut noise) = (vessel.boat.empty_weight(), Noise::seeded(34));
    let none = Precision { waterline: 0.0, moment: 0.0, survey_mass: 0.0, survey_place: 0.0 };
    // First with errors in the readings alone, so that the stated precisions cannot hide a poor estimate of them.
    for precision in [none, Precision::default()] {
        let (mut held, mut stated, mut missed) = ([0; 3], 0.0, 0.0);
        for _ in 0..400 {
            let mut test = Inclining { precision, ..exact.clone() };
            let (marks, scale) =
                ([noise.normal(1.0), noise.normal(1.0)], 1.0 + noise.normal(precision.moment / 2.0));
            for shift in &mut test.shifts {
                let gust = noise.normal(1.0);
                shift.mass *= scale;
                for (reading, mark) in shift.readings.iter_mut().zip(marks) {
                    *reading = reading.map(|value| (value + mark + gust + noise.normal(1.0)).round());
                }
            }
            for reading in
                test.waterline.iter_mut().flat_map(|station| [&mut station.port, &mut station.starboard])
            {
                *reading = reading.map(|value| value + noise.normal(precision.waterline / 2.0));
            }
            test.weights.mass *= scale;
            for weight in [&mut test.weights, &mut test.remove[0]] {
                weight.vcg += noise.normal(precision.survey_place / 2.0);
            }
            test.remove[0].mass *= 1.0 + noise.normal(precision.survey_mass / 2.0);
            let Outcome { empty, doubts, .. } = Outcome::of(&vessel, &test).unwrap();
            let misses = [empty.mass - known.mass, empty.lcg - known.lcg, empty.vcg - known.vcg];
            (0..3).for_each(|index| held[index] += usize::from(misses[index].abs() <= doubts[index]));
            (stated, missed) = (stated + doubts[2].powi(2), missed + misses[2].powi(2));
        }
        println!(
            "held {held:?} of 400; KG stated ± {:.4}, rms miss {:.4}",
            (stated / 400.0).sqrt(),
            (missed / 400.0).sqrt()
        );
        assert!(held[2] >= 380 && (precision == none || held.iter().all(|&count| count >= 380)), "{held:?}");
        assert!(
            stated.sqrt() < 4.0 * missed.sqrt(),
            "an uncertainty twice as wide as it need be is of no use"
        );
    }
}

#[test]
fn drafts_and_freeboards_give_the_same_waterline() {
    // 0.1 m by the stern over her length, and 0.04 m to starboard over her beam.
    let mut test = barge_test(deg(3.0));
    let draft = |x: f64, y: f64| 1.05 - 0.01 * x - 0.01 * y;
    test.waterline = [1.0, 5.0, 9.0]
        .map(|x| Station {
            x,
            zero: Some(-0.2),
            port: Some(draft(x, 2.0) + 0.2),
            starboard: Some(draft(x, -2.0) + 0.2),
        })
        .into();
    test.waterline[1] = Station { x: 5.0, zero: None, port: Some(1.52), starboard: Some(1.48) };
    let outcome = on_barge(&test).unwrap();
    let waterline = outcome.waterline.unwrap();
    close(waterline.trim.tan(), -0.01, 1e-5);
    close(waterline.list.unwrap().tan(), 0.01, 1e-4);
    close(outcome.inclined.displacement, 41.0, 0.005);
    // B lies L²/12T·tan aft of the middle, and G on the vertical through it.
    close(outcome.inclined.centre.x, 5.0 - 0.01 * (100.0 / 12.0 + 0.5 - 1.2), 0.001);
}

#[test]
fn a_slack_tank_is_not_taken_for_a_higher_g() {
    let mut boat = barge();
    let extent = Extent { x: [4.0, 6.0], y: [-1.0, 1.0], z: [0.0, 1.0] };
    boat.spaces.push(Space { density: Some(1.0), ..Space::new("water".into(), SpaceKind::Tank, extent) });
    let mut test = barge_test(deg(3.0));
    test.fills.insert("water".into(), 0.5);
    let outcome = Outcome::of(&Vessel::new(boat).unwrap(), &test).unwrap();
    close(outcome.inclined.centre.z, 1.2 - 2.0 * 8.0 / 12.0 / 41.0, 1e-4);
    close(outcome.lightship.mass, 39.0 - test.weights.mass, 1e-6);
}

#[test]
fn fresh_water_and_the_survey_change_the_lightship_by_their_moments() {
    let mut test = barge_test(deg(3.0));
    let plain = on_barge(&test).unwrap().lightship;
    test.remove.push(Weight::at(0.3, Vec3::new(2.0, 0.0, 3.0)));
    test.add.push(Weight::at(0.5, Vec3::new(5.0, 0.0, 4.0)));
    test.relocate
        .push(Relocation { weight: Weight::at(0.2, Vec3::new(5.0, 0.0, 0.5)), to: Vec3::new(5.0, 0.0, 3.5) });
    let surveyed = on_barge(&test).unwrap().lightship;
    close(surveyed.mass, plain.mass + 0.2, 1e-9);
    close(surveyed.mass * surveyed.vcg, plain.mass * plain.vcg - 0.9 + 2.0 + 0.6, 1e-9);
    test.water_density = Some(1.0);
    close(on_barge(&test).unwrap().inclined.displacement, 40.0, 1e-9);
}

#[test]
fn a_waterline_outside_the_hull_is_named() {
    let with = |station: Station| {
        let mut test = barge_test(deg(3.0));
        test.waterline[0] = station;
        on_barge(&test)
    };
    let at = |x, zero, reading| Station { x, zero, port: Some(reading), starboard: None };
    assert_eq!(with(at(1.0, Some(0.0), 2.6)), Err(InclineError::DraftOutside { x: 1.0, reading: 2.6 }));
    assert_eq!(with(at(1.0, None, 150.0)), Err(InclineError::FreeboardOutside { x: 1.0, reading: 150.0 }));
    assert_eq!(with(at(11.0, None, 1.5)), Err(InclineError::StationOutside { x: 11.0 }));
    let misread = with(Station { starboard: Some(1.3), ..at(1.0, None, 1.5) }).unwrap();
    assert!(misread.requirements.iter().any(|one| one.id == "plane" && one.standing == Standing::Short));
}

#[test]
fn a_boat_known_by_tables_is_inclined_at_her_tabled_km() {
    let mut boat = barge();
    let tables = r#"{"tables": {"hydrostatics": [{"displacement": 36.9, "draft": 0.9, "km": 1.9}, {"displacement": 45.1, "draft": 1.1, "km": 1.8}],
        "cross_curves": {"levers": "kn", "heels": [10, 20], "rows": [{"displacement": 41, "levers": [0.32, 0.66]}]}}}"#;
    boat.hull = serde_json::from_str(tables).unwrap();
    let (vessel, mut test) = (Vessel::new(boat).unwrap(), barge_test(deg(1.5)));
    assert_eq!(Outcome::of(&vessel, &test), Err(InclineError::NeedsDisplacement));
    test.waterline
        .iter_mut()
        .for_each(|one| *one = Station { x: one.x, zero: Some(0.0), port: Some(1.0), starboard: Some(1.0) });
    let outcome = Outcome::of(&vessel, &test).unwrap();
    close(outcome.inclined.displacement, 41.0, 1e-9);
    close(outcome.inclined.centre.z, 1.85 - (0.5 + 16.0 / 12.0 - 1.2), 0.001);
    close(outcome.lightship.lcg, 5.0, 1e-9);
}

#[test]
fn the_plan_gives_the_weight_that_heels_her_and_the_swing() {
    let vessel = Vessel::new(barge()).unwrap();
    let plan = Plan::of(&vessel, &prepared(&vessel)).unwrap();
    let draft: f64 = 38.0 / 41.0;
    let gm = draft / 2.0 + 16.0 / 12.0 / draft - 1.0;
    close(plan.mass_for(deg(2.0)) / 2.0 * 3.0, 38.0 * gm * deg(2.0).tan(), 1e-6);
    close(plan.swing(deg(2.0)), 69.84, 0.01);
    assert_eq!(plan.warnings(plan.mass_for(deg(2.0))), []);
    assert!(said(&plan.warnings(plan.mass_for(deg(0.8)))).contains("too little"));
    assert!(said(&plan.warnings(plan.mass_for(deg(4.5)))).contains("more than the 4°"));
}
