//! Before an inclining test: how much weight to bring, and the order in which to move it.

use super::requirements::{LEAST_GM, LEAST_HEEL, LEAST_PENDULUM, MOST_HEEL};
use crate::boat::trials::{Inclining, Instrument, Shift, Station};
use crate::boat::{Condition, Weight};
use crate::geometry::{Angle, Sorting, Vec3};
use crate::message::{Message, fixed};
use crate::msg;
use crate::stability::{Reach, Stability, Vessel};

/// Four equal weights start two a side. Each of the eight shifts moves one across: +1 is to starboard.
pub const STANDARD_SHIFTS: [f64; 8] = [1.0, 1.0, -1.0, -1.0, -1.0, -1.0, 1.0, 1.0];

/// Until the user has measured it, the travel is supposed to be this share of the beam.
const USUAL_TRAVEL: f64 = 0.8;

/// From the boat's figures as they stand, which the test is there to correct.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plan {
    pub displacement: f64,
    pub gm: f64,
    pub travel: f64,
    /// The shortest pendulum or U-tube, or the least that the rule allows.
    pub length: f64,
}

impl Plan {
    pub fn of(vessel: &Vessel, test: &Inclining) -> Result<Self, Message> {
        let weights = test.remove.iter().chain([&test.weights]).cloned().collect();
        let loaded =
            vessel.load(&Condition { weights, fills: test.fills.clone(), ..Condition::default() })?;
        let gm = Stability::of(vessel, &loaded, Reach::Criteria)?.gm;
        if gm.is_nan() || gm <= 0.0 {
            return Err(msg!("trials-plan-no-gm"));
        }
        let travel = Some(test.travel)
            .filter(|&travel| travel > 0.0)
            .or(vessel.beam().map(|beam| USUAL_TRAVEL * beam));
        let lengths = test.instruments.iter().map(|one| one.length).filter(|&length| length > 0.0);
        Ok(Self {
            displacement: loaded.displacement,
            gm,
            travel: travel.ok_or(msg!("trials-plan-no-travel"))?,
            length: lengths.reduce(f64::min).unwrap_or(LEAST_PENDULUM),
        })
    }

    /// The least heel that a test should reach, one to aim at, and the most that it may.
    pub fn heels() -> [Angle; 3] {
        [LEAST_HEEL, (LEAST_HEEL + MOST_HEEL) * 0.5, MOST_HEEL]
    }

    /// Of all four weights. At the greatest heel half of it has crossed the deck.
    pub fn mass_for(&self, heel: Angle) -> f64 {
        2.0 * self.displacement * self.gm * heel.tan() / self.travel
    }

    pub(crate) fn heel_with(&self, mass: f64) -> Angle {
        Angle::from_radians((mass / 2.0 * self.travel / (self.displacement * self.gm)).atan())
    }

    /// Of the pendulum, mm.
    pub fn swing(&self, heel: Angle) -> f64 {
        1000.0 * self.length * heel.tan()
    }

    pub fn warnings(&self, mass: f64) -> Vec<Message> {
        let heel = self.heel_with(mass);
        let faults = [
            (self.gm < LEAST_GM, msg!("trials-plan-low-gm", gm = fixed(self.gm, 2))),
            (mass > 0.0 && heel < LEAST_HEEL, msg!("trials-plan-too-light", heel = heel)),
            (heel > MOST_HEEL, msg!("trials-plan-too-heavy", heel = heel)),
            (self.length < LEAST_PENDULUM, msg!("trials-plan-short", length = self.length)),
        ];
        faults.into_iter().filter_map(|(applies, fault)| applies.then_some(fault)).collect()
    }
}

/// A blank test with her marks as its stations. No mass or length is filled in, since one that was left
/// unchanged by mistake would give a plausible and wrong result.
pub fn fresh_test(vessel: &Vessel, date: String) -> Inclining {
    let at = |x: f64, zero| Station { x: (100.0 * x).round() / 100.0, zero, ..Station::default() };
    let mut waterline: Vec<_> = (vessel.boat.draft_marks.iter())
        .map(|mark| Station { x: mark.x, zero: Some(mark.zero), ..Station::default() })
        .collect();
    let mut deck = vessel.boat.lightship.weight().centre().with_y(0.0);
    if let Some(shape) = &vessel.shape {
        let hull = shape.hull.bounds();
        for share in [0.15, 0.5, 0.85] {
            let x = hull.min.x + share * hull.size().x;
            if waterline.iter().all(|station| (station.x - x).abs() > 0.17 * hull.size().x) {
                waterline.push(at(x, None));
            }
        }
        // Taking the weights lower than they are puts the boat's own G higher, which is the safe way to be wrong.
        deck = shape.deck_edge_at(hull.centre().x).map_or(deck, |edge| edge.with_y(hull.centre().y));
    } else if waterline.is_empty() {
        waterline.extend([0.0, 0.5, 1.0].map(|share| at(share * vessel.length().unwrap_or(2.0), Some(0.0))));
    }
    waterline.order_along(|one| one.x);
    Inclining {
        date,
        weights: Weight::at(
            0.0,
            Vec3::from_array(deck.to_array().map(|value| (100.0 * value).round() / 100.0)),
        ),
        instruments: vec![Instrument::default(); 2],
        waterline,
        ..Inclining::default()
    }
}

/// The standard test's next move, not yet read.
pub fn next_shift(test: &Inclining) -> Shift {
    let side = STANDARD_SHIFTS[test.shifts.len() % STANDARD_SHIFTS.len()];
    let readings = vec![None; test.instruments.len()];
    Shift { mass: test.weights.mass / 4.0, distance: side * test.travel, readings, left_out: false }
}
