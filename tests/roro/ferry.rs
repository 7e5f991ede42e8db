//! The sample ferry.

use adriza::boat::{Boat, Side};
use adriza::language::Lang;
use adriza::report;
use adriza::roro::damage::Ship;
use adriza::rules::Colour;
use adriza::stability::Vessel;

fn ferry(lang: Lang) -> Boat {
    Boat::sample("ferry", &|message| lang.say(message)).unwrap()
}

#[test]
fn ferry_meets_both_rules_in_every_case_and_alike_on_both_sides() {
    let vessel = Vessel::new(ferry(Lang::Es)).unwrap();
    let ship = Ship::new(&vessel).unwrap();
    for condition in &vessel.boat.conditions {
        let loading = ship.load(condition).unwrap();
        let study = loading.study(&|_| ()).unwrap();
        assert_eq!(study.colour(&vessel), (Colour::Green, None));
        let reserves = |side| {
            let cases = ship.cases.iter().zip(&study.cases).filter(move |(case, _)| case.side == side);
            cases.map(|(_, (dry, wet))| wet.residual.as_ref().unwrap_or(&dry.residual).reserve())
        };
        assert!(
            reserves(Side::Port)
                .zip(reserves(Side::Starboard))
                .all(|(port, starboard)| (port - starboard).abs() < 1e-4)
        );
        for (case, judged) in ship.cases.iter().zip(&study.cases).step_by(7) {
            assert!(
                !report::html("", &report::roro::case(&loading, case, judged, Lang::Es), Lang::Es)
                    .contains('⟦')
            );
        }
    }
}

#[test]
fn barriers_keep_more_of_her_lever_with_water_on_deck() {
    let lever = |boat: Boat| {
        let vessel = Vessel::new(boat).unwrap();
        let ship = Ship::new(&vessel).unwrap();
        let loading = ship.load(&vessel.boat.conditions[0]).unwrap();
        let (_, wet) = loading.judge(crate::case(&ship, "2–3")).unwrap();
        assert!(wet.hw > 0.0);
        crate::criterion(&wet.criteria, "damage-gz").attained.unwrap()
    };
    let mut open_deck = ferry(Lang::En);
    crate::roro(&mut open_deck).barriers.clear();
    assert!(lever(ferry(Lang::En)) > lever(open_deck));
}

#[test]
fn ferry_is_saved_and_opened_with_nothing_lost() {
    let boat = ferry(Lang::En);
    assert!(boat.unread.is_empty());
    assert_eq!(Boat::from_json(&boat.to_json()).unwrap(), boat);
}
