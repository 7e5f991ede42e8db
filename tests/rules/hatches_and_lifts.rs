//! Uruguay's hold hatches, and the lifting rules of Spain and the United States.

use crate::boats::*;
use crate::common::close;
use adriza::boat::{Boat, Closure, Condition, LoadKind, Opening, Space, SpaceKind, Stowage};
use adriza::geometry::Vec3;
use adriza::rules::Verdict;

const BOX: [f64; 3] = [24.0, 6.0, 4.0];

/// At half her depth, with a hold amidships from side to side and an opening over it.
fn with_hatch(kg: f64, hold_length: f64, hatch: Vec3) -> Boat {
    let room = extent([12.0 - hold_length / 2.0, 12.0 + hold_length / 2.0], [-3.0, 3.0], [0.0, 4.0]);
    with(pontoon(BOX, 2.0, kg), |boat| {
        boat.spaces.push(Space::new("Hold".into(), SpaceKind::Hold, room));
        boat.openings = Some(vec![Opening { name: "Hatch".into(), at: hatch, ..Opening::default() }]);
    })
}

fn under_at(heel: f64) -> Vec3 {
    Vec3::new(12.0, 2.5, 2.0 + 2.5 * heel.to_radians().tan())
}

#[test]
fn a_hold_hatch_must_stay_dry_to_20_degrees() {
    assert_limit("uruguay-34", "hold-hatch", |share| with_hatch(2.1, 16.0, under_at(share * 20.0)));
    let shut = with(with_hatch(2.1, 16.0, under_at(10.0)), |boat| {
        boat.openings.as_mut().unwrap()[0].closure = Closure::Shut;
    });
    assert_eq!(criterion("uruguay-34", "hold-hatch", shut).verdict, Verdict::NotApplicable);
    let unsurveyed = with(pontoon(BOX, 2.0, 2.0), |boat| boat.openings = None);
    assert_unknown(&criterion("uruguay-34", "hold-hatch", unsurveyed), "unknown-openings");
}

#[test]
fn a_low_hatch_is_judged_with_the_hold_at_its_worst_level() {
    // GM with water of depth h in a hold of length l: the free surface takes l·B³/12 from the waterplane.
    let gm = |kg: f64, depth: f64| {
        let (empty, water) = (24.0 * 6.0 * 2.0, 4.0 * 6.0 * depth);
        let volume = empty + water;
        km(6.0, volume / 144.0) - (empty * kg + water * depth / 2.0) / volume - 4.0 * 18.0 / volume
    };
    let least = |kg| (1..50).map(|step| gm(kg, 4.0 * f64::from(step) / 50.0)).fold(f64::MAX, f64::min);
    let kg = zero(|kg| least(kg) - 0.35, 1.5, 2.4);
    let boat = |kg| with_hatch(kg, 4.0, under_at(15.0));
    close(criterion("uruguay-34", "hold-flooded", boat(kg)).attained.unwrap(), 0.35, 0.001);
    assert_limit("uruguay-34", "hold-flooded", |share| boat(kg / share));
    let hatch = |kg| criterion("uruguay-34", "hold-hatch", boat(kg)).verdict;
    assert_eq!([hatch(kg - 0.01), hatch(kg + 0.01)], [Verdict::NotApplicable, Verdict::Fail]);
}

/// The box with this KG, the load included, and this heeling lever to starboard.
fn lifting(draft: f64, kg: f64, lever: f64) -> Boat {
    let mut boat = pontoon(BOX, draft, kg);
    let (total, load) = (boat.lightship.mass, 20.0);
    boat.lightship.mass -= load;
    boat.lightship.vcg = (total * kg - load * 8.0) / (total - load);
    let at = Vec3::new(12.0, -lever * total / load, 8.0);
    boat.stowage.push(Stowage {
        name: "Block".into(),
        kind: LoadKind::Lift,
        unit_mass: 1.0,
        at,
        most: load,
        ..Stowage::default()
    });
    boat.conditions.push(Condition { stowed: [("Block".into(), load)].into(), ..Condition::default() });
    boat
}

#[test]
fn a_lift_counts_from_0_67_w_gm_f_over_b() {
    let threshold = 0.67 * 0.5 * 2.0 / 6.0;
    let counts = |lever| {
        criterion("us-46cfr28", "lift-heel", lifting(2.0, 2.0, lever)).verdict != Verdict::NotApplicable
    };
    assert!(counts(1.002 * threshold) && counts(-1.002 * threshold) && !counts(0.998 * threshold));
}

/// The lever that heels a wall-sided box this far.
fn heeling(draft: f64, kg: f64, degrees: f64) -> f64 {
    let tan = degrees.to_radians().tan();
    tan * (km(6.0, draft) - kg + 36.0 / (12.0 * draft) * tan * tan / 2.0)
}

#[test]
fn a_lift_may_heel_her_10_degrees() {
    assert_limit("us-46cfr28", "lift-heel", |share| lifting(3.0, 1.8, heeling(3.0, 1.8, 10.0 / share)));
}

#[test]
fn the_residual_area_stands_in_for_the_intact_limits_while_lifting() {
    let area = |kg: f64| {
        let net = |heel: f64| box_gz(kg, heel) - 0.07 * heel.to_radians().cos();
        integral(net, zero(net, 0.0, 30.0), 40.0)
    };
    // With GM under 0.35 m she cannot meet the intact limits.
    for (least, protected) in [(0.080, false), (0.053, true)] {
        let kg = zero(|kg| area(kg) - least, 2.16, 2.45);
        let boat = |kg| with(lifting(2.0, kg, 0.07), |boat| boat.rules.protected_waters = protected);
        close(criterion("us-46cfr28", "lift-area", boat(kg)).attained.unwrap(), least, 5e-5);
        assert_limit("us-46cfr28", "lift-area", |share| boat(kg / share));
        let gm = |kg| criterion("us-46cfr28", "gm", boat(kg)).verdict;
        assert_eq!([gm(kg - 0.01), gm(kg + 0.01)], [Verdict::NotApplicable, Verdict::Fail]);
    }
}

#[test]
fn in_spain_a_lift_must_not_put_the_deck_under() {
    let edge = (0.5_f64 / 3.0).atan().to_degrees();
    assert_limit("spain-543", "lift-deck-dry", |share| lifting(3.5, 1.8, heeling(3.5, 1.8, edge / share)));
    assert_eq!(
        criterion("spain-543", "lift-deck-dry", pontoon(BOX, 2.0, 2.0)).verdict,
        Verdict::NotApplicable
    );
}
