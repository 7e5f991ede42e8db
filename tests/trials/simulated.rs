//! Tests made on boats whose centre of gravity is known.

use adriza::boat::trials::{Inclining, Instrument, Station};
use adriza::boat::{Boat, Condition, Extent, Hull, Lightship, Weight};
use adriza::geometry::{Angle, Vec3, deg, numeric::root};
use adriza::hydrostatics::{Position, Solver, Trim};
use adriza::language::Lang;
use adriza::message::Message;
use adriza::stability::Vessel;
use adriza::trials::{Plan, checklist, fresh_test, next_shift};

pub struct Noise(oorandom::Rand64);

impl Noise {
    pub fn seeded(seed: u128) -> Self {
        Self(oorandom::Rand64::new(seed))
    }

    pub fn even(&mut self, from: f64, to: f64) -> f64 {
        from + (to - from) * self.0.rand_float()
    }

    pub fn normal(&mut self, deviation: f64) -> f64 {
        deviation * (-2.0 * self.even(1e-12, 1.0).ln()).sqrt() * self.even(0.0, std::f64::consts::TAU).cos()
    }
}

pub fn sample(name: &str) -> Boat {
    Boat::sample(name, &|message| Lang::En.say(message)).unwrap()
}

pub fn said(messages: &[Message]) -> String {
    let text = messages.iter().map(|message| Lang::En.say(message)).collect::<Vec<_>>().join("\n");
    assert!(!text.contains('⟦'), "{text}");
    text
}

/// 10 × 4 × 2.5 m, with a guess at her lightship.
pub fn barge() -> Boat {
    let hull = Extent { x: [0.0, 10.0], y: [-2.0, 2.0], z: [0.0, 2.5] }.bounds().mesh();
    let lightship = Lightship { mass: 38.0, lcg: 5.0, vcg: 1.0, ..Lightship::default() };
    Boat {
        hull: Hull::embedding(&hull, None, false),
        lightship,
        openings: Some(Vec::new()),
        ..Boat::default()
    }
}

/// A blank test with two pendulums, and all that is not a reading in order.
pub fn prepared(vessel: &Vessel) -> Inclining {
    let mut test = fresh_test(vessel, "2024-05-10".into());
    test.instruments = [2.0, 2.4].map(|length| Instrument { length, ..Instrument::default() }).into();
    test.checked = checklist().iter().map(|(id, _)| (*id).to_owned()).collect();
    (test.professional, test.inspector) = ("P".into(), "I".into());
    (test.water_density, test.travel) = (Some(vessel.boat.water_density), 3.0);
    test
}

/// The barge at 1 m of draft with KG 1.2 m, by the wall-sided formula and not by the solver.
pub fn barge_test(greatest: Angle) -> Inclining {
    let mut test = prepared(&Vessel::new(barge()).unwrap());
    let (displacement, bm) = (41.0, 16.0 / 12.0);
    let moment = |tangent: f64| displacement * tangent * (0.5 + bm - 1.2 + bm / 2.0 * tangent * tangent);
    test.weights = Weight::at(2.0 * moment(greatest.tan()) / test.travel, Vec3::new(5.0, 0.0, 2.7));
    let level = |x| Station { x, zero: None, port: Some(1.5), starboard: Some(1.5) };
    test.waterline = [1.0, 5.0, 9.0].map(level).into();
    let mut applied = 0.0;
    for _ in 0..8 {
        let mut shift = next_shift(&test);
        applied += shift.mass * shift.distance;
        let excess = |tangent| moment(tangent) - applied;
        let tangent = root(|t| Some(excess(t)), (-0.3, excess(-0.3)), (0.3, excess(0.3)), 1e-12).unwrap();
        shift.readings = test.instruments.iter().map(|one| Some(1000.0 * one.length * tangent)).collect();
        test.shifts.push(shift);
    }
    test
}

/// Fills in the weights, waterline and readings that the boat would give, by floating her with the weights moved.
pub fn float_through(vessel: &Vessel, test: &mut Inclining, greatest: Angle) {
    test.weights.mass = Plan::of(vessel, test).unwrap().mass_for(greatest);
    let rest = |test: &Inclining, moment: f64| -> Position {
        let mut weights = test.remove.clone();
        weights.push(Weight { tcg: test.weights.tcg - moment / test.weights.mass, ..test.weights.clone() });
        let loaded =
            vessel.load(&Condition { weights, fills: test.fills.clone(), ..Condition::default() }).unwrap();
        let body = loaded.body.unwrap();
        let at = |heel| Solver::new(&body, Trim::Free).unwrap().at(deg(heel)).unwrap();
        at(root(|heel| Some(at(heel).gz), (-8.0, at(-8.0).gz), (8.0, at(8.0).gz), 1e-8).unwrap())
    };
    let start = rest(test, 0.0);
    for station in &mut test.waterline {
        let edge = vessel.shape.as_ref().unwrap().deck_edge_at(station.x).unwrap();
        let [port, starboard] = [edge.y, -edge.y].map(|y| Some(start.water.height_of(edge.with_y(y))));
        *station = Station { x: station.x, zero: None, port, starboard };
    }
    let mut applied = 0.0;
    for _ in 0..8 {
        let mut shift = next_shift(test);
        applied += shift.mass * shift.distance;
        let tangent = rest(test, applied).heel.tan() - start.heel.tan();
        shift.readings = test.instruments.iter().map(|one| Some(1000.0 * one.length * tangent)).collect();
        test.shifts.push(shift);
    }
}

/// A sample with a test of herself, made and not adopted.
pub fn tested(mut boat: Boat, greatest: Angle) -> Vessel {
    let vessel = Vessel::new(boat.clone()).unwrap();
    let mut test = prepared(&vessel);
    float_through(&vessel, &mut test, greatest);
    boat.trials.inclining = Some(test);
    Vessel::reusing(boat, Some(&vessel)).unwrap()
}
