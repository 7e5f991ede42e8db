//! A boat on the bench: which one, and how her knobs are set.

use crate::boat::{Boat, Condition, Contents, Extent, LoadKind, Opening, Space, Stowage, Structure, Weight};
use crate::geometry::Vec3;
use crate::message::Message;
use crate::msg;
use crate::stability::Vessel;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

/// In place of a sample's name: the class's own boat.
pub const OWN_BOAT: &str = "own";

#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Knob {
    /// Which of her conditions she starts from, counted from 1; today's load if it is not set.
    Condition,
    /// Per cent full.
    Hold,
    Boards,
    /// Tonnes of fish.
    Deck,
    /// Per cent full.
    Fuel,
    /// Tonnes hanging from her last block.
    Lift,
    /// Tonnes that can be dragged about.
    Weight,
    /// Of that weight, m to starboard.
    Across,
    /// Of that weight, m above the keel.
    Height,
    /// Tonnes kept on deck by blocked freeing ports.
    DeckWater,
    /// A hatch near the starboard side is open.
    Hatch,
    /// Tonnes added high up.
    Wheelhouse,
}

pub type Knobs = BTreeMap<Knob, f64>;

impl Knob {
    pub fn id(self) -> String {
        serde_json::to_value(self).ok().and_then(|id| Some(id.as_str()?.to_owned())).unwrap_or_default()
    }

    pub fn title(self) -> Message {
        Message::new(format!("learn-knob-{}", self.id()))
    }

    /// `None` for a switch.
    pub fn unit(self) -> Option<&'static str> {
        match self {
            Self::Boards | Self::Hatch => None,
            Self::Condition => Some(""),
            Self::Hold | Self::Fuel => Some("%"),
            Self::Across | Self::Height => Some("m"),
            Self::Deck | Self::Lift | Self::Weight | Self::DeckWater | Self::Wheelhouse => Some("t"),
        }
    }
}

/// A knob that this boat has, its span, and where it stands until it is turned.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Dial {
    pub knob: Knob,
    pub from: f64,
    pub to: f64,
    pub step: f64,
    pub usual: f64,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Setup {
    /// A sample's name, or [`OWN_BOAT`].
    pub boat: String,
    #[serde(default)]
    pub knobs: Knobs,
}

/// A copy of the boat with the knobs applied.
pub(super) struct Rigged {
    pub vessel: Vessel,
    pub condition: Condition,
    pub dials: Vec<Dial>,
    /// Where the weight that can be dragged is, and its mass.
    pub weight: Weight,
    pub deck_water: f64,
}

fn holds_catch(space: &Space) -> bool {
    space.carries() == Some(Contents::Catch) && space.density.is_some()
}

fn holds_fuel(space: &Space) -> bool {
    space.carries() == Some(Contents::Fuel) && space.density.is_some()
}

fn deck_place(boat: &Boat) -> Option<&Stowage> {
    boat.stowage.iter().find(|place| place.kind == LoadKind::Catch && place.is_on_deck())
}

pub(super) fn block(boat: &Boat) -> Option<&Stowage> {
    boat.stowage.iter().rfind(|place| place.kind == LoadKind::Lift)
}

/// The greatest of 1, 2 or 5 times a power of ten that is no more than this.
fn round_step(most: f64) -> f64 {
    let decade = 10_f64.powf(most.max(1e-6).log10().floor());
    decade * [5.0, 2.0].into_iter().find(|digit| digit * decade <= most).unwrap_or(1.0)
}

fn dials(vessel: &Vessel, base: &Condition) -> Vec<Dial> {
    let boat = &vessel.boat;
    let dial = |knob, from: f64, to: f64, usual: f64| {
        let step = round_step((to - from) / 40.0);
        let snap = |value: f64| (value / step).round() * step;
        Dial { knob, from: snap(from), to: snap(to), step, usual }
    };
    let percent = |knob, space: &Space| Dial {
        knob,
        from: 0.0,
        to: 100.0,
        step: 5.0,
        usual: 100.0 * base.fill(&space.name),
    };
    let switch = |knob, on: bool| Dial { knob, from: 0.0, to: 1.0, step: 1.0, usual: f64::from(on) };
    let mut dials = Vec::new();
    let Some(shape) = &vessel.shape else {
        let count = boat.conditions.len() as f64;
        dials.extend((count > 1.0).then_some(Dial {
            knob: Knob::Condition,
            from: 1.0,
            to: count,
            step: 1.0,
            usual: 1.0,
        }));
        return dials;
    };

    let (size, empty) = (shape.hull.bounds().size(), boat.empty_weight().mass);
    let tonnes = |knob, share: f64, place: &Stowage| {
        dial(knob, 0.0, share * empty, base.units(&place.name) * place.unit_mass)
    };
    if let Some(hold) = boat.spaces.iter().find(|space| holds_catch(space)) {
        dials.extend([percent(Knob::Hold, hold), switch(Knob::Boards, hold.boards)]);
    }
    dials.extend(
        deck_place(boat).map(|place| tonnes(Knob::Deck, if boat.hull.open { 3.0 } else { 0.4 }, place)),
    );
    dials.extend(boat.spaces.iter().find(|space| holds_fuel(space)).map(|tank| percent(Knob::Fuel, tank)));
    dials.extend(block(boat).map(|place| tonnes(Knob::Lift, 0.15, place)));
    dials.extend([
        dial(Knob::Weight, 0.0, 0.4 * empty, 0.0),
        dial(Knob::Across, -size.y / 2.0, size.y / 2.0, 0.0),
        dial(
            Knob::Height,
            0.0,
            shape.depth() + size.y,
            (10.0 * (shape.depth() + 0.1 * size.y)).round() / 10.0,
        ),
    ]);
    if !boat.hull.open {
        dials.extend(boat.bulwark.is_some().then(|| dial(Knob::DeckWater, 0.0, 0.3 * empty, 0.0)));
        dials.extend([switch(Knob::Hatch, false), dial(Knob::Wheelhouse, 0.0, 0.2 * empty, 0.0)]);
    }
    dials
}

impl Setup {
    pub fn with(&self, turned: &Knobs) -> Self {
        Self {
            boat: self.boat.clone(),
            knobs: self.knobs.iter().chain(turned).map(|(knob, value)| (*knob, *value)).collect(),
        }
    }

    pub(super) fn rig(&self, original: &Vessel) -> Result<Rigged, Message> {
        let mut boat = original.boat.clone();
        let chosen = self
            .knobs
            .get(&Knob::Condition)
            .and_then(|number| boat.conditions.get((*number as usize).checked_sub(1)?));
        let mut condition = chosen.cloned().unwrap_or_else(|| boat.todays_load());
        let dials = dials(original, &condition);
        let turned = |knob| {
            let dial = dials.iter().find(|dial| dial.knob == knob)?;
            Some(self.knobs.get(&knob)?.max(dial.from).min(dial.to))
        };
        let value = |knob| {
            turned(knob).or(dials.iter().find(|dial| dial.knob == knob).map(|dial| dial.usual)).unwrap_or(0.0)
        };

        for space in &mut boat.spaces {
            let knob =
                if holds_catch(space) { Some(Knob::Hold) } else { holds_fuel(space).then_some(Knob::Fuel) };
            condition
                .fills
                .extend(knob.and_then(turned).map(|percent| (space.name.clone(), percent / 100.0)));
            space.boards =
                turned(Knob::Boards).filter(|_| holds_catch(space)).map_or(space.boards, |on| on > 0.5);
        }
        if turned(Knob::Hold).is_some() {
            // The hold's catch is now in bulk.
            let is_boxed = |name: &String| {
                boat.place(name).is_some_and(|place| place.kind == LoadKind::Catch && !place.is_on_deck())
            };
            condition.stowed.retain(|name, _| !is_boxed(name));
        }
        for (knob, place) in [(Knob::Deck, deck_place(&boat)), (Knob::Lift, block(&boat))] {
            condition.stowed.extend(
                turned(knob).zip(place).map(|(mass, place)| (place.name.clone(), mass / place.unit_mass)),
            );
        }

        let mut weight = Weight::default();
        if let Some(shape) = &original.shape {
            let (hull, x) = (shape.hull.bounds(), original.load(&condition)?.centre.x);
            let (middle, beam) = (hull.centre().y, hull.size().y);
            weight = Weight::at(
                value(Knob::Weight),
                Vec3::new(x, middle - value(Knob::Across), hull.min.z + value(Knob::Height)),
            );
            condition.weights.push(weight.clone());
            let deck = shape.deck_edge_at(hull.centre().x).map_or(hull.max.z, |edge| edge.z);
            if value(Knob::Hatch) > 0.5 {
                let at = Vec3::new(hull.centre().x, middle - 0.38 * beam, deck + 0.03 * beam);
                boat.openings.get_or_insert_default().push(Opening { at, ..Opening::default() });
            }
            if value(Knob::Wheelhouse) > 0.0 {
                let z = [deck + 0.5 * beam, deck + 0.8 * beam];
                let extent = Extent {
                    x: [x - 0.25 * beam, x + 0.25 * beam],
                    y: [middle - 0.25 * beam, middle + 0.25 * beam],
                    z,
                };
                condition.weights.push(Weight::at(value(Knob::Wheelhouse), extent.bounds().centre()));
                boat.windage.get_or_insert_default().push(Structure { name: String::new(), extent });
            }
        }
        let deck_water = value(Knob::DeckWater);
        Ok(Rigged { vessel: Vessel::reusing(boat, Some(original))?, condition, dials, weight, deck_water })
    }

    /// The sample that it names, in this language.
    pub fn sample(&self, lang: crate::language::Lang) -> Result<Vessel, Message> {
        if self.boat == OWN_BOAT {
            return Err(msg!("learn-no-own-boat"));
        }
        Ok(Vessel::new(Boat::sample(&self.boat, &|message| lang.say(message))?)?)
    }
}
