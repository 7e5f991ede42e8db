//! Flooding, damage cases and the model test.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

#[path = "../common/mod.rs"]
mod common;

mod cases;
mod closed_forms;
mod commands;
mod ferry;
mod flooding;
mod limits;
mod model;
mod records;
mod thresholds;

use adriza::boat::roro::RoRo;
use adriza::boat::{Boat, Condition, Extent, Hull, KgEvidence, Lightship, Space, SpaceKind};
use adriza::geometry::{Bounds, Vec3};
use adriza::roro::damage::{Case, Ship};
use adriza::rules::Criterion;

const SEA: f64 = 1.025;

/// A box from x = 0, floating level at this draft with no load.
fn barge([length, beam, depth]: [f64; 3], draft: f64, kg: f64) -> Boat {
    let bounds = Bounds { min: Vec3::new(0.0, -beam / 2.0, 0.0), max: Vec3::new(length, beam / 2.0, depth) };
    let (mass, evidence) = (SEA * length * beam * draft, KgEvidence::Inclined);
    Boat {
        hull: Hull::embedding(&bounds.mesh(), None, false),
        lightship: Lightship { mass, lcg: length / 2.0, vcg: kg, evidence, ..Lightship::default() },
        openings: Some(Vec::new()),
        windage: Some(Vec::new()),
        ..Boat::default()
    }
}

/// 100 × 20 × 14 m at a draft of 5 m, with her vehicle deck at 7 m. The standard damage is 6 m by 4 m.
fn box_ferry(kg: f64, bulkheads: &[f64]) -> Boat {
    let roro = RoRo {
        deck: 7.0,
        subdivision_draft: 5.0,
        bulkheads: bulkheads.to_vec(),
        permeability: 0.95,
        passengers: Some(0.0),
        survival_craft: Some(Vec::new()),
        ..RoRo::default()
    };
    Boat { roro: Some(roro), ..barge([100.0, 20.0, 14.0], 5.0, kg) }
}

fn roro(boat: &mut Boat) -> &mut RoRo {
    boat.roro.as_mut().unwrap()
}

fn space(name: &str, x: [f64; 2], y: [f64; 2], z: [f64; 2]) -> Space {
    Space::new(name.to_owned(), SpaceKind::Machinery, Extent { x, y, z })
}

fn flooded(names: &[&str]) -> Condition {
    Condition { flooded: names.iter().map(|name| (*name).to_owned()).collect(), ..Condition::default() }
}

/// To starboard.
fn case<'a>(ship: &'a Ship, number: &str) -> &'a Case {
    ship.cases.iter().find(|case| case.number() == number).unwrap()
}

fn criterion<'a>(criteria: &'a [Criterion], id: &str) -> &'a Criterion {
    criteria.iter().find(|criterion| criterion.id == id).unwrap()
}
