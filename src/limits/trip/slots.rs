//! Every tank, hold, place and loose weight as one kind of thing, counted in the crew's own units.

use crate::boat::{Condition, Contents, LoadKind, Space, Stowage, Unit, Weight};
use crate::message::Message;
use crate::msg;
use crate::stability::Vessel;
use serde::{Deserialize, Serialize};

/// m³.
const US_GALLON: f64 = 0.003_785_411_784;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Measure {
    Boxes,
    People,
    Tonnes,
    Kilograms,
    Litres,
    Gallons,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Cargo {
    Catch,
    Fuel,
    Water,
    SeaWater,
    Ice,
    EmptyBoxes,
    Nets,
    Crew,
    Stores,
    Lift,
    Other,
}

/// Where a condition keeps the amount.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Source {
    Space,
    Place,
    Weight(usize),
}

/// Something that the crew can load. Amounts are in its `measure`.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Slot {
    pub name: String,
    pub source: Source,
    pub cargo: Cargo,
    pub measure: Measure,
    pub on_deck: bool,
    /// What fits. A loose weight has no such bound, so there it is only as far as sliders and searches go.
    pub most: f64,
    /// The least amount worth counting.
    pub step: f64,
    /// Tonnes in one unit of the measure.
    pub unit_mass: f64,
    /// Units of the measure in one of the condition's.
    scale: f64,
}

impl Measure {
    /// "12 boxes".
    pub fn of(self, amount: f64) -> Message {
        let count = amount.round() as usize;
        match self {
            Self::Boxes => msg!("trip-boxes", count = count),
            Self::People => msg!("trip-people", count = count),
            Self::Tonnes => msg!("trip-tonnes", amount = (amount * 100.0).round() / 100.0),
            Self::Kilograms => msg!("trip-kilograms", count = count),
            Self::Litres => msg!("trip-litres", count = count),
            Self::Gallons => msg!("trip-gallons", count = count),
        }
    }

    pub fn unit(self) -> Message {
        match self {
            Self::Boxes => msg!("trip-unit-boxes"),
            Self::People => msg!("trip-unit-people"),
            Self::Tonnes => Message::verbatim("t"),
            Self::Kilograms => Message::verbatim("kg"),
            Self::Litres => Message::verbatim("L"),
            Self::Gallons => Message::verbatim("gal"),
        }
    }

    /// It comes only in whole units.
    pub(crate) fn is_counted(self) -> bool {
        matches!(self, Self::Boxes | Self::People)
    }

    pub fn decimals(self) -> u8 {
        if self == Self::Tonnes { 2 } else { 0 }
    }

    /// The measure for weights of up to this many tonnes, and the tonnes in one of its units.
    pub(crate) fn for_weight(most: f64) -> (Self, f64) {
        if most < 2.0 { (Self::Kilograms, 0.001) } else { (Self::Tonnes, 1.0) }
    }

    /// A weight in tonnes, in whichever measure suits it.
    pub fn weight(tonnes: f64) -> Message {
        let (measure, unit_mass) = Self::for_weight(tonnes);
        measure.of(tonnes / unit_mass)
    }
}

impl Slot {
    fn new(name: &str, source: Source, cargo: Cargo, measure: Measure, unit_mass: f64, most: f64) -> Self {
        let step = match measure {
            _ if measure.is_counted() => 1.0,
            Measure::Tonnes => round_step(most / 40.0),
            _ => round_step(most / 20.0).max(1.0),
        };
        let on_deck = source != Source::Space;
        Self { name: name.to_owned(), source, cargo, measure, on_deck, most, step, unit_mass, scale: 1.0 }
    }

    fn of_space(vessel: &Vessel, space: &Space) -> Option<Self> {
        let (density, volume) = (space.density?, vessel.capacity(&space.name));
        let cargo = match space.carries() {
            Some(Contents::Catch) => Cargo::Catch,
            Some(Contents::Ice) => Cargo::Ice,
            Some(Contents::Fuel) => Cargo::Fuel,
            Some(Contents::Water) => Cargo::Water,
            Some(Contents::Ballast) => Cargo::SeaWater,
            None => Cargo::Other,
        };
        let (measure, unit_mass) = match cargo {
            Cargo::Catch | Cargo::Ice | Cargo::Other => Measure::for_weight(volume * density),
            _ if vessel.boat.trip.gallons => (Measure::Gallons, US_GALLON * density),
            _ => (Measure::Litres, 0.001 * density),
        };
        let most = volume * density / unit_mass;
        let slot = Self::new(&space.name, Source::Space, cargo, measure, unit_mass, most);
        (most > 0.0).then_some(Self { scale: most, ..slot })
    }

    fn of_place(place: &Stowage) -> Self {
        let cargo = match place.kind {
            LoadKind::Catch => Cargo::Catch,
            LoadKind::Ice => Cargo::Ice,
            LoadKind::EmptyBoxes => Cargo::EmptyBoxes,
            LoadKind::Nets => Cargo::Nets,
            LoadKind::Crew => Cargo::Crew,
            LoadKind::Stores => Cargo::Stores,
            LoadKind::Lift => Cargo::Lift,
            LoadKind::Ballast | LoadKind::Other => Cargo::Other,
        };
        let (measure, unit_mass) = match place.unit {
            Unit::Box => (Measure::Boxes, place.unit_mass),
            Unit::Person => (Measure::People, place.unit_mass),
            Unit::Tonne => Measure::for_weight(place.most * place.unit_mass),
        };
        let scale = place.unit_mass / unit_mass;
        let most = if place.unit.is_whole() { place.most.floor() } else { place.most * scale };
        let slot = Self::new(&place.name, Source::Place, cargo, measure, unit_mass, most);
        Self { scale, on_deck: place.is_on_deck(), ..slot }
    }

    /// The weight at this position in a condition's list.
    pub(crate) fn of_weight(vessel: &Vessel, index: usize, weight: &Weight) -> Self {
        let span = 2.0 * round_step(vessel.boat.empty_weight().mass.max(0.1));
        let (measure, unit_mass) = Measure::for_weight(span);
        let source = Source::Weight(index);
        let slot = Self::new(&weight.name, source, Cargo::Other, measure, unit_mass, span / unit_mass);
        Self { scale: 1.0 / unit_mass, step: round_step(slot.most / 200.0), ..slot }
    }

    pub fn amount(&self, load: &Condition) -> f64 {
        self.scale
            * match self.source {
                Source::Space => load.fill(&self.name),
                Source::Place => load.units(&self.name),
                Source::Weight(index) => load.weights.get(index).map_or(0.0, |weight| weight.mass),
            }
    }

    /// A tank or a hold takes no more than fills it.
    pub fn set(&self, load: &mut Condition, amount: f64) {
        // Rounded, so that what is emptied in parts ends empty, and the file stays readable.
        let stored = ((amount / self.scale * 1e9).round() / 1e9).max(0.0);
        let (map, stored) = match self.source {
            Source::Space => (&mut load.fills, stored.min(1.0)),
            Source::Place => (&mut load.stowed, stored),
            Source::Weight(index) => {
                return load.weights.get_mut(index).map_or((), |weight| weight.mass = stored);
            }
        };
        if stored > 0.0 {
            map.insert(self.name.clone(), stored);
        } else {
            map.remove(&self.name);
        }
    }

    /// The same load with this amount here.
    pub fn with(&self, load: &Condition, amount: f64) -> Condition {
        let mut load = load.clone();
        self.set(&mut load, amount);
        load
    }

    pub fn is_tank(&self) -> bool {
        matches!(self.cargo, Cargo::Fuel | Cargo::Water | Cargo::SeaWater)
    }

    pub fn is_loose(&self) -> bool {
        matches!(self.source, Source::Weight(_))
    }
}

/// All that can be loaded on this boat, and the loose weights of this load.
pub fn slots(vessel: &Vessel, load: &Condition) -> Vec<Slot> {
    let boat = &vessel.boat;
    // A hold whose catch is counted in boxes is not filled in bulk as well.
    let is_boxed = |name: &String| {
        boat.stowage.iter().any(|place| place.kind == LoadKind::Catch && place.space.as_ref() == Some(name))
    };
    let is_filled = |space: &&Space| {
        load.fill(&space.name) > 0.0 || (space.carries().is_some() && !is_boxed(&space.name))
    };
    let spaces = boat.spaces.iter().filter(is_filled).filter_map(|space| Slot::of_space(vessel, space));
    let weights =
        load.weights.iter().enumerate().map(|(index, weight)| Slot::of_weight(vessel, index, weight));
    spaces.chain(boat.stowage.iter().map(Slot::of_place)).chain(weights).collect()
}

/// What to call a condition: its note, where that spells out a name such as "C1".
pub fn title(condition: &Condition) -> &str {
    if condition.note.starts_with(&condition.name) { &condition.note } else { &condition.name }
}

/// t.
pub fn catch_aboard(slots: &[Slot], load: &Condition) -> f64 {
    let catch = slots.iter().filter(|slot| slot.cargo == Cargo::Catch);
    catch.fold(0.0, |sum, slot| sum + slot.amount(load) * slot.unit_mass)
}

/// The greatest of 1, 2 or 5 times a power of ten that is no more than this.
fn round_step(size: f64) -> f64 {
    let size = size.max(1e-3) * (1.0 + 1e-9);
    let power = 10_f64.powf(size.log10().floor());
    [5.0, 2.0].into_iter().map(|digit| digit * power).find(|step| *step <= size).unwrap_or(power)
}
