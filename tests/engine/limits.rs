use crate::bodies::*;
use crate::common::{close, data};
use adriza::boat::*;
use adriza::geometry::{Angle, Vec3, deg};
use adriza::limits::{Limit, deepest_draft, displacements, max_kg, most_in_space, most_stowed};
use adriza::rules::{Verdict, assess};
use adriza::stability::{Reach, Vessel};

/// Feeds a limit back in: it passes, and one step more fails unless no more fits.
#[track_caller]
fn holds(vessel: &Vessel, limit: &Limit, step: f64, condition: impl Fn(f64) -> Condition) {
    let passes = |value| assess(vessel, &condition(value), Reach::Whole).unwrap().is_within_limits();
    let Some(most) = limit.most() else { return assert!(!passes(0.0)) };
    assert!(passes(most), "{most} fails");
    assert!(limit.governed_by.id == "capacity" || !passes(most + step), "{} passes", most + step);
}

/// The KG that puts the peak of the box's curve at this heel, at 24.6 t. Her immersed section is then a
/// triangle of 2.4 m², and the peak is where the metacentre of that waterline is level with G.
fn kg_with_peak_at(heel: Angle) -> f64 {
    let bottom = (4.8 / heel.tan()).sqrt();
    let bm = (bottom / heel.cos()).powi(3) / 12.0 / 2.4;
    let b_above_keel = bottom * heel.tan() / 3.0 * heel.cos() - (2.0 - bottom / 3.0) * heel.sin();
    (bm + b_above_keel) / heel.cos()
}

fn reference_kg(row: usize) -> f64 {
    let rows: serde_json::Value =
        serde_json::from_slice(&std::fs::read(data("barge.max-kg.json")).unwrap()).unwrap();
    rows[row]["max_kg"].as_f64().unwrap()
}

#[test]
fn highest_kg_of_the_deep_box_is_set_by_gm_and_matches_the_reference() {
    let limit = max_kg(&Vessel::new(barge(20.0, 1.0)).unwrap(), 41.0).unwrap();
    assert_eq!(limit.limit.governed_by.id, "gm");
    close(limit.max_kg.unwrap(), reference_kg(1), 0.002);
    close(limit.least_gm.unwrap(), 0.35, 2e-4);
}

/// The reference is 4 mm higher: it is the KG whose peak is at 24.95°, which rounds to 25° but is less.
#[test]
fn highest_kg_of_the_light_box_puts_the_peak_at_25_degrees() {
    let limit = max_kg(&Vessel::new(barge(20.0, 1.0)).unwrap(), 24.6).unwrap();
    assert_eq!(limit.limit.governed_by.id, "angle-of-max-gz");
    close(limit.max_kg.unwrap(), kg_with_peak_at(deg(25.0)), 2e-4);
    close(reference_kg(0), kg_with_peak_at(deg(24.95)), 1e-5);
}

#[test]
fn every_limit_passes_just_inside_and_fails_just_outside() {
    for name in ["lancha", "trawler", "panga", "vikinga"] {
        let vessel = Vessel::new(sample(name)).unwrap();
        for displacement in displacements(&vessel, 2) {
            let kg = max_kg(&vessel, displacement).unwrap();
            holds(&vessel, &kg.limit, 1e-4, |z| Condition::stating(displacement, kg.centre.with_z(z)));
        }
        let deepest = deepest_draft(&vessel).unwrap();
        if deepest.limit.most().is_some() {
            holds(&vessel, &deepest.limit, 1e-3, |mass| Condition::stating(mass, deepest.centre));
        }
        let base = &vessel.boat.conditions[0];
        let limited = [LoadKind::Catch, LoadKind::EmptyBoxes, LoadKind::Lift];
        for place in vessel.boat.stowage.iter().filter(|place| limited.contains(&place.kind)) {
            let roomy = Stowage { most: 20.0 * place.most, ..place.clone() };
            let limit = most_stowed(&vessel, base, &roomy).unwrap();
            holds(&vessel, &limit, if place.unit.is_whole() { 1.0 } else { 1e-3 }, |units| {
                let mut condition = base.clone();
                condition.stowed.insert(place.name.clone(), units);
                condition
            });
        }
    }
}

#[test]
fn fish_in_the_hold_can_help_before_it_harms() {
    let hold =
        Space { boards: true, ..space("Hold", SpaceKind::Hold, [[1.0, 9.0], [-2.0, 2.0], [0.0, 2.0]], 0.9) };
    let vessel = Vessel::new(Boat { spaces: vec![hold], ..barge(24.6, 1.85) }).unwrap();
    let limit = most_in_space(&vessel, &Condition::default(), "Hold").unwrap();
    let (least, most) = (limit.least().unwrap(), limit.most().unwrap());
    assert!(0.0 < least && least < most && most < 1.0);
    let verdict = |fill| assess(&vessel, &filled(&[("Hold", fill)]), Reach::Whole).unwrap().verdict();
    assert_eq!(
        [least - 0.001, least, most, most + 0.001].map(verdict),
        [Verdict::Fail, Verdict::Pass, Verdict::Pass, Verdict::Fail]
    );
}

#[test]
fn limit_is_provisional_while_the_openings_are_unknown_and_absent_if_she_sinks() {
    let vessel = Vessel::new(Boat { openings: None, ..barge(20.0, 1.0) }).unwrap();
    assert!(max_kg(&vessel, 41.0).unwrap().limit.is_provisional);
    let sunk = max_kg(&vessel, 90.0).unwrap();
    assert_eq!((sunk.max_kg, sunk.limit.governed_by.id.as_str(), sunk.centre), (None, "afloat", Vec3::ZERO));
}
