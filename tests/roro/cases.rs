//! Which rooms the standard damage opens, and which cases go to the tank.

use crate::common::close;
use crate::{box_ferry, case, roro, space};
use adriza::boat::roro::{Barrier, SurvivalCraft};
use adriza::boat::{Boat, Condition, Side};
use adriza::language::Lang;
use adriza::roro::damage::Ship;
use adriza::roro::{RoRoError, damage_length};
use adriza::stability::Vessel;

/// The names of the rooms that each damage to starboard opens.
fn opened(boat: Boat) -> Vec<String> {
    let vessel = Vessel::new(boat).unwrap();
    let ship = Ship::new(&vessel).unwrap();
    let names = |rooms: &[usize]| {
        let names = rooms.iter().map(|&room| Lang::En.say(&ship.layout.rooms[room].name));
        names.collect::<Vec<_>>().join("+").replace("Compartment ", "C").replace("Vehicle deck ", "D")
    };
    ship.cases.iter().filter(|case| case.side == Side::Starboard).map(|case| names(&case.rooms)).collect()
}

#[test]
fn damage_is_three_metres_and_three_per_cent_long_but_never_over_eleven() {
    close(damage_length(120.0), 6.6, 1e-12);
    close(damage_length(266.0), 10.98, 1e-12);
    close(damage_length(267.0), 11.0, 1e-12);
}

#[test]
fn damage_opens_each_compartment_and_each_pair() {
    assert_eq!(opened(box_ferry(7.0, &[60.0, 30.0])), ["C1+D1", "C1+C2+D1", "C2+D1", "C2+C3+D1", "C3+D1"]);
}

#[test]
fn compartment_shorter_than_the_damage_floods_with_both_neighbours() {
    let spans_three =
        |length: f64| opened(box_ferry(7.0, &[50.0, 50.0 + length])).contains(&"C1+C2+C3+D1".into());
    assert!(spans_three(5.99));
    assert!(!spans_three(6.01));
}

#[test]
fn tank_inboard_of_a_fifth_of_the_beam_stays_intact() {
    let is_breached = |half: f64| {
        let mut boat = box_ferry(7.0, &[40.0, 60.0]);
        boat.spaces.push(space("tank", [45.0, 55.0], [-half, half], [0.0, 7.0]));
        opened(boat).iter().any(|rooms| rooms.contains("tank"))
    };
    assert!(is_breached(6.01));
    assert!(!is_breached(5.99));
}

#[test]
fn smaller_damage_spares_the_inner_room_or_the_double_bottom() {
    let mut boat = box_ferry(7.0, &[40.0, 60.0]);
    boat.spaces.push(space("wing", [40.0, 60.0], [-10.0, -8.0], [1.0, 7.0]));
    boat.spaces.push(space("bottom", [40.0, 60.0], [-10.0, 10.0], [0.0, 1.0]));
    let opened = opened(boat);
    for rooms in ["wing+bottom+C2+D1", "wing+bottom+D1", "wing+C2+D1", "wing+D1", "bottom"] {
        assert!(opened.contains(&rooms.into()), "{rooms} is not among {opened:?}");
    }
    assert!(!opened.contains(&"C2+D1".into()), "the wing tank shields the whole compartment");
}

#[test]
fn barrier_within_the_damage_lets_the_water_past() {
    let mut boat = box_ferry(7.0, &[50.0]);
    roro(&mut boat).barriers = vec![Barrier { x: 50.0, height: 4.0 }, Barrier { x: 80.0, height: 4.0 }];
    assert_eq!(opened(boat), ["C1+D1", "C1+C2+D1+D2", "C2+D2+D3", "C2+D2", "C2+D3"]);
}

#[test]
fn rooms_and_spaces_together_fill_the_ship_once() {
    let vessel = Vessel::new(Boat::sample("ferry", &|message| Lang::En.say(message)).unwrap()).unwrap();
    let layout = Ship::new(&vessel).unwrap().layout;
    close(layout.rooms.iter().map(|room| room.solid.volume()).sum(), layout.envelope.volume(), 1e-4);
}

#[test]
fn bulkhead_outside_the_ship_is_refused() {
    let vessel = Vessel::new(box_ferry(7.0, &[50.0, 101.0])).unwrap();
    assert!(matches!(Ship::new(&vessel).err(), Some(RoRoError::OutOfRange { value: 101.0, .. })));
}

/// Short compartments throughout, but for one pair of long ones that meet at `x`.
fn tested_with_long_pair_at(x: f64) -> Vec<(&'static str, f64)> {
    let aft = (0..).map(|at| x - 9.0 - 6.1 * f64::from(at)).take_while(|x| *x > 1.0);
    let fore = (0..).map(|at| x + 9.0 + 6.1 * f64::from(at)).take_while(|x| *x < 99.0);
    let mut boat = box_ferry(6.0, &aft.chain([x]).chain(fore).collect::<Vec<_>>());
    roro(&mut boat).deck = 9.0;
    let vessel = Vessel::new(boat).unwrap();
    let ship = Ship::new(&vessel).unwrap();
    let loading = ship.load(&Condition::default()).unwrap();
    loading
        .cases_to_test(&loading.study(&|_| ()).unwrap())
        .iter()
        .map(|tested| (tested.clause, tested.x))
        .collect()
}

#[test]
fn worst_case_is_sought_within_35_per_cent_of_midships() {
    assert_eq!(tested_with_long_pair_at(84.0)[0], ("3.1.1", 84.0));
    // A hole whose middle is at the limit still reaches 3 m beyond it.
    assert_eq!(tested_with_long_pair_at(87.9)[0], ("3.1.1", 85.0));
    assert!(tested_with_long_pair_at(88.1)[0].1 < 85.0);
}

#[test]
fn second_case_is_needed_only_if_the_first_is_over_10_per_cent_from_midships() {
    let tested = |x: f64| {
        // Only the pair that meets at x lets any water in under the deck.
        let mut boat = box_ferry(7.0, &[x - 8.0, x, x + 8.0]);
        roro(&mut boat).permeability = 0.0;
        boat.spaces = vec![
            space("aft", [x - 8.0, x], [-10.0, 10.0], [0.0, 7.0]),
            space("fore", [x, x + 8.0], [-10.0, 10.0], [0.0, 7.0]),
        ];
        let vessel = Vessel::new(boat).unwrap();
        let ship = Ship::new(&vessel).unwrap();
        let loading = ship.load(&Condition::default()).unwrap();
        loading
            .cases_to_test(&loading.study(&|_| ()).unwrap())
            .iter()
            .map(|it| (it.clause, it.x))
            .collect::<Vec<_>>()
    };
    assert_eq!(tested(59.5), [("3.1.1", 59.5)]);
    assert_eq!(tested(60.5), [("3.1.1", 60.5), ("3.1.2", 60.0)]);
}

#[test]
fn model_is_heeled_by_the_moment_of_3_3_and_never_under_a_degree() {
    let heel = |mass: f64| {
        let mut boat = box_ferry(7.0, &[]);
        roro(&mut boat).permeability = 0.0;
        roro(&mut boat).survival_craft = Some(vec![SurvivalCraft { mass, outreach: 10.0 }]);
        let vessel = Vessel::new(boat).unwrap();
        let ship = Ship::new(&vessel).unwrap();
        let loading = ship.load(&Condition::default()).unwrap();
        assert!(case(&ship, "1").breaches_deck);
        loading.cases_to_test(&loading.study(&|_| ()).unwrap())[0].model_heel().unwrap()
    };
    close(heel(20.0).degrees(), 1.0, 1e-9);
    let (heel, bm) = (heel(120.0), 400.0 / 60.0);
    let lever = (1200.0 - 120.0 * 900.0 * 7.0 / 9810.0) / 10_250.0;
    close(heel.sin() * (2.5 + bm - 7.0 + bm / 2.0 * heel.tan().powi(2)), lever, 1e-5);
}
