//! Boats to test with, and the direct check that everything is held against.

use adriza::boat::{Boat, Condition, Contents, Extent, Hull, KgEvidence, Lightship, Space, SpaceKind};
use adriza::geometry::{Bounds, Vec3};
use adriza::language::Lang;
use adriza::limits::max_kg;
use adriza::limits::trip::{Cargo, Judge, Ruling, Slot, ruling, slots};
use adriza::message::Message;
use adriza::rules::{Assessment, assess};
use adriza::stability::{Reach, Vessel};

pub fn english(message: &Message) -> String {
    Lang::En.say(message)
}

pub fn sample(name: &str) -> Vessel {
    Vessel::new(Boat::sample(name, &english).unwrap()).unwrap()
}

pub fn changed(vessel: &Vessel, change: impl FnOnce(&mut Boat)) -> Vessel {
    let mut boat = vessel.boat.clone();
    change(&mut boat);
    Vessel::reusing(boat, Some(vessel)).unwrap()
}

/// A box of 10 × 4 × 2 m and 30 t, with no openings. She sinks 1 cm for each 0.41 t.
pub fn barge(kg: f64, spaces: Vec<Space>) -> Vessel {
    let hull = Bounds { min: Vec3::new(0.0, -2.0, 0.0), max: Vec3::new(10.0, 2.0, 2.0) }.mesh();
    let lightship =
        Lightship { mass: 30.0, lcg: 5.0, vcg: kg, evidence: KgEvidence::Inclined, ..Lightship::default() };
    let hull = Hull::embedding(&hull, None, false);
    Vessel::new(Boat { hull, lightship, spaces, openings: Some(Vec::new()), ..Boat::default() }).unwrap()
}

/// The barge with her G this far above the highest that passes when she is empty.
pub fn tender_barge(excess: f64, spaces: Vec<Space>) -> Vessel {
    barge(max_kg(&barge(1.0, Vec::new()), 30.0).unwrap().max_kg.unwrap() + excess, spaces)
}

/// On the barge's bottom, amidships: 4 × 3 × 0.5 m, or 6 t at a density of 1.
pub fn bottom(name: &str, contents: Contents) -> Space {
    let kind = if contents == Contents::Catch { SpaceKind::Hold } else { SpaceKind::Tank };
    let extent = Extent { x: [3.0, 7.0], y: [-1.5, 1.5], z: [0.0, 0.5] };
    Space {
        density: Some(1.0),
        contents: Some(contents),
        boards: true,
        ..Space::new(name.into(), kind, extent)
    }
}

pub fn filled(fills: &[(&str, f64)]) -> Condition {
    Condition {
        fills: fills.iter().map(|(name, fill)| ((*name).into(), *fill)).collect(),
        ..Condition::default()
    }
}

pub fn slot(vessel: &Vessel, cargo: Cargo, on_deck: bool) -> Slot {
    let all = slots(vessel, &Condition::default());
    all.into_iter().find(|slot| slot.cargo == cargo && slot.on_deck == on_deck).unwrap()
}

/// Today's load with these shares of what hold and deck can take.
pub fn with_catch(vessel: &Vessel, hold: f64, deck: f64) -> Condition {
    let mut load = vessel.boat.todays_load();
    for slot in slots(vessel, &load).iter().filter(|slot| slot.cargo == Cargo::Catch) {
        let share = if slot.on_deck { deck } else { hold };
        slot.set(&mut load, (share * slot.most / slot.step).floor() * slot.step);
    }
    load
}

pub fn direct(vessel: &Vessel, load: &Condition) -> Assessment {
    assess(vessel, load, Reach::Criteria).unwrap()
}

pub fn ruled(vessel: &Vessel, load: &Condition) -> Ruling {
    let vessel = changed(vessel, |boat| boat.trip.load = Some(load.clone()));
    ruling(&Judge::today(&vessel).unwrap(), load, Reach::Criteria).unwrap()
}

/// The load with at most a tenth of her fuel, water, ice and stores, worked out from the boat file alone.
pub fn on_arrival(vessel: &Vessel, load: &Condition) -> Condition {
    use adriza::boat::LoadKind;
    let mut load = Condition { pulls: Vec::new(), ..load.clone() };
    for (name, fill) in &mut load.fills {
        if matches!(
            vessel.boat.space(name).unwrap().carries(),
            Some(Contents::Fuel | Contents::Water | Contents::Ice)
        ) {
            *fill = fill.min(0.1);
        }
    }
    for (name, units) in &mut load.stowed {
        let place = vessel.boat.place(name).unwrap();
        match place.kind {
            LoadKind::Stores | LoadKind::Ice => *units = units.min(0.1 * place.most),
            LoadKind::Lift => *units = 0.0,
            _ => {}
        }
    }
    load
}
