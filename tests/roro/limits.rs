//! The highest sea and the least GM: met at the limit, and not just beyond it.

use crate::common::close;
use crate::{box_ferry, roro};
use adriza::boat::{Boat, Condition};
use adriza::geometry::Vec3;
use adriza::roro::damage::{LimitingCurve, Ship, highest_wave};
use adriza::rules::Verdict::{self, Fail, Pass};
use adriza::stability::Vessel;

fn ferry(kg: f64, hs: f64) -> Boat {
    let mut boat = box_ferry(kg, &[30.0, 50.0, 70.0]);
    (roro(&mut boat).permeability, roro(&mut boat).wave_height) = (0.2, hs);
    boat
}

fn verdicts(boat: Boat, condition: &Condition) -> Vec<Verdict> {
    let vessel = Vessel::new(boat).unwrap();
    let study = Ship::new(&vessel).unwrap().load(condition).unwrap().study(&|_| ()).unwrap();
    study.rule_sets.iter().map(|rules| rules.verdict).collect()
}

fn highest(kg: f64) -> Option<f64> {
    let vessel = Vessel::new(ferry(kg, 2.0)).unwrap();
    let ship = Ship::new(&vessel).unwrap();
    let loading = ship.load(&Condition::default()).unwrap();
    highest_wave(&loading, &loading.study(&|_| ()).unwrap(), &|_| ()).unwrap()
}

#[test]
fn highest_wave_is_met_and_a_centimetre_more_is_not() {
    let hs = highest(7.5).unwrap();
    assert!(1.5 < hs && hs < 4.0, "{hs}");
    assert_eq!(verdicts(ferry(7.5, hs), &Condition::default()), [Pass, Pass]);
    assert_eq!(verdicts(ferry(7.5, hs + 0.01), &Condition::default()), [Pass, Fail]);
    assert_eq!([highest(3.0), highest(8.6)], [Some(4.0), None]);
}

#[test]
fn limiting_gm_is_met_and_two_millimetres_less_is_not() {
    let mut boat = ferry(7.0, 4.0);
    boat.lightship.mass *= 3.0 / 5.0;
    let vessel = Vessel::new(boat.clone()).unwrap();
    let curve = LimitingCurve::of(&Ship::new(&vessel).unwrap(), &|_| ()).unwrap();
    for row in &curve.rows {
        close(row.km, row.draft / 2.0 + 400.0 / (12.0 * row.draft), 1e-6);
        for (rules, gm) in row.least_gm.map(Option::unwrap).into_iter().enumerate() {
            let at = |gm: f64| {
                verdicts(
                    boat.clone(),
                    &Condition::stating(row.displacement, Vec3::new(50.0, 0.0, row.km - gm)),
                )
            };
            assert!(at(gm)[..=rules].iter().all(|verdict| *verdict == Pass));
            assert!(at(gm - 0.002)[..=rules].contains(&Fail));
        }
    }

    // d = 5 − 0.6 (5 − 3).
    let at_deepest = curve.rows[5].least_gm[0].unwrap();
    let [(draft, gm), end] = curve.adjusted(at_deepest + 0.3).unwrap();
    close(draft, 3.8, 1e-6);
    close(gm, curve.rows[2].least_gm[0].unwrap(), 1e-6);
    assert_eq!(end, (5.0, at_deepest + 0.3));
    assert_eq!(curve.adjusted(at_deepest - 0.01), None);
}
