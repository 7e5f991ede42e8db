use crate::boats::*;
use crate::common::{close, seeded};
use adriza::boat::{Condition, Contents, Extent, Icing, Pull, Space};
use adriza::geometry::Vec3;
use adriza::limits::trip::{Advice, Cargo, Judge, advise, catch_aboard, slots};
use adriza::rules::{Assessment, Colour, Criterion};
use adriza::stability::Vessel;
use proptest::prelude::*;

fn advice(vessel: &Vessel, load: &Condition) -> Vec<Advice> {
    advise(&Judge::new(vessel, load), load).unwrap()
}

fn steps(advice: &Advice) -> Vec<String> {
    advice.steps.iter().map(english).collect()
}

fn least_margin(assessment: &Assessment) -> f64 {
    if assessment.peril.is_some() || assessment.stability.is_err() {
        return f64::NEG_INFINITY;
    }
    assessment.criteria().filter_map(Criterion::relative_margin).fold(f64::INFINITY, f64::min)
}

#[test]
fn a_load_that_is_clear_needs_no_advice() {
    let lancha = sample("lancha");
    assert_eq!(advice(&lancha, &lancha.boat.todays_load()), []);
}

#[test]
fn fish_on_deck_is_moved_below_rather_than_thrown_out_and_no_more_of_it_than_needed() {
    let lancha = sample("lancha");
    let (load, deck, hold) = (
        with_catch(&lancha, 0.0, 0.6),
        slot(&lancha, Cargo::Catch, true),
        slot(&lancha, Cargo::Catch, false),
    );
    assert_eq!(direct(&lancha, &load).colour, Colour::Red);

    let first = &advice(&lancha, &load)[0];
    let moved = deck.amount(&load) - deck.amount(&first.load);
    assert_eq!(steps(first), [format!("Move {moved} boxes from “Fish on deck” to “Fish hold”.")]);
    let after = direct(&lancha, &first.load);
    assert_eq!(after.colour, Colour::Green);
    close(after.loaded.displacement, direct(&lancha, &load).loaded.displacement, 1e-6);

    let one_fewer =
        hold.with(&deck.with(&load, deck.amount(&first.load) + 1.0), (moved - 1.0) * deck.unit_mass);
    let worse =
        direct(&lancha, &one_fewer).colour.max(direct(&lancha, &on_arrival(&lancha, &one_fewer)).colour);
    assert_ne!(worse, Colour::Green);
}

#[test]
fn a_boat_full_above_and_below_loses_catch_from_the_deck_first_and_never_her_crew() {
    let lancha = sample("lancha");
    let load = with_catch(&lancha, 1.0, 1.0);
    let first = &advice(&lancha, &load)[0];
    assert!(first.loses_something);
    assert!(steps(first)[0].ends_with("from “Fish on deck”."), "{:?}", steps(first));
    assert_eq!(first.load.units("Crew"), load.units("Crew"));
    assert_eq!(direct(&lancha, &first.load).colour, Colour::Green);
}

#[test]
fn an_open_boat_with_nowhere_lower_to_stow_is_lightened() {
    let panga = sample("panga");
    let first = &advice(&panga, &with_catch(&panga, 0.0, 1.0))[0];
    assert!(first.loses_something && direct(&panga, &first.load).is_within_limits());
}

#[test]
fn a_slack_ballast_tank_is_pressed_up() {
    let barge = tender_barge(0.0, vec![bottom("Ballast", Contents::Ballast)]);
    let load = filled(&[("Ballast", 0.15)]);
    assert_eq!(direct(&barge, &load).colour, Colour::Red);
    let first = &advice(&barge, &load)[0];
    assert_eq!(steps(first), ["Fill “Ballast” to the top."]);
    assert_eq!(first.load.fill("Ballast"), 1.0);
}

#[test]
fn two_slack_fuel_tanks_are_pumped_into_one_and_no_fuel_is_made_or_lost() {
    let tank = |name, x| Space {
        extent: Extent { x, y: [-2.0, 2.0], z: [1.0, 1.6] },
        ..bottom(name, Contents::Fuel)
    };
    let barge = tender_barge(-0.2, vec![tank("Aft", [3.5, 5.0]), tank("Fore", [5.0, 6.5])]);
    let load = filled(&[("Aft", 0.5), ("Fore", 0.5)]);
    let first = &advice(&barge, &load)[0];
    assert!(steps(first)[0].starts_with("Pump 1800 L from"), "{:?}", steps(first));
    close(first.load.fill("Aft") + first.load.fill("Fore"), 1.0, 1e-9);
}

#[test]
fn a_list_from_one_full_wing_tank_is_cured_by_evening_the_pair_out() {
    let tank = |name, y| Space {
        extent: Extent { x: [2.0, 8.0], y, z: [0.0, 1.5] },
        ..bottom(name, Contents::Fuel)
    };
    let barge = tender_barge(-0.15, vec![tank("Port", [1.5, 2.0]), tank("Starboard", [-2.0, -1.5])]);
    let load = filled(&[("Port", 1.0)]);
    assert!(english(&ruled(&barge, &load).sentence).starts_with("She leans to port"));
    assert_eq!(steps(&advice(&barge, &load)[0]), ["Pump 2250 L from “Port” to “Starboard”."]);
}

#[test]
fn gear_that_pulls_her_over_is_slacked_off_before_any_fish_is_touched() {
    let lancha = sample("lancha");
    let pull = Pull { force: 2.0, at: Vec3::new(4.0, -2.0, 5.0), ..Pull::default() };
    let load = Condition { pulls: vec![pull], ..lancha.boat.todays_load() };
    let first = &advice(&lancha, &load)[0];
    assert_eq!(steps(first), ["Slack off the gear that pulls on her."]);
    assert_eq!(first.load, lancha.boat.todays_load());
}

#[test]
fn a_weight_beyond_the_tables_is_no_cure_for_a_boat_that_fails() {
    let vikinga = sample("vikinga");
    assert_eq!(advice(&vikinga, vikinga.boat.conditions.last().unwrap()), []);
}

proptest! {
    #![proptest_config(seeded(16))]

    #[test]
    fn advice_never_makes_things_worse_now_or_on_the_way_home(
        name in prop::sample::select(vec!["lancha", "lancha", "trawler", "panga"]),
        shares in prop::collection::vec(0.0..1.0_f64, 16),
        higher in -0.05..0.25,
        is_iced in prop::bool::weighted(0.15),
    ) {
        let vessel = changed(&sample(name), |boat| boat.lightship.vcg += higher);
        let mut load = Condition { icing: is_iced.then_some(Icing::Even), ..Condition::default() };
        let slots = slots(&vessel, &load);
        for (slot, share) in slots.iter().zip(shares) {
            slot.set(&mut load, (share * slot.most / slot.step).floor() * slot.step);
        }
        let plans = advice(&vessel, &load);
        for plan in &plans {
            let arriving = [on_arrival(&vessel, &load), on_arrival(&vessel, &plan.load)];
            for [before, after] in [[load.clone(), plan.load.clone()], arriving] {
                let (before, after) = (direct(&vessel, &before), direct(&vessel, &after));
                prop_assert!(after.colour <= before.colour, "{:?}", steps(plan));
                prop_assert!(least_margin(&after) >= least_margin(&before).min(0.1) - 1e-6, "{:?}", steps(plan));
            }
            prop_assert!(plan.colour >= direct(&vessel, &plan.load).colour);
            prop_assert!(slots.iter().all(|slot| slot.amount(&plan.load) <= slot.most + 1e-6));
            let lost = catch_aboard(&slots, &load) - catch_aboard(&slots, &plan.load);
            prop_assert!(plan.loses_something || lost < 1e-6);
        }
    }
}
