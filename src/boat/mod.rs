//! What a user saves: hull, spaces, openings and conditions, as plain data.
//!
//! Metres, tonnes and t/m³; x forward, y to port, z up from the baseline.

mod check;
mod condition;
mod file;
mod fittings;
mod hull;
mod samples;
mod space;
mod standard_conditions;
mod stowage;
mod tables;
mod weight;

pub mod editing;
pub mod roro;
pub mod rules;
pub mod sharing;
pub mod tape;
pub mod trials;
pub mod trip;

pub use check::{BoatError, WATER_DENSITIES};
pub use condition::{Condition, Icing, Pull, Side};
pub use file::FORMAT;
pub use fittings::{Bulwark, Closure, DraftMark, FreeingPort, Keel, KeelKind, Opening, Structure};
pub use hull::{Hull, PackedMesh};
pub use samples::SAMPLES;
pub use space::{Contents, Extent, Space, SpaceKind};
pub use standard_conditions::ConditionSet;
pub use stowage::{LoadKind, Stack, Stowage, Unit};
pub use tables::{BareCurve, CrossCurves, Levers, TableRow, Tables};
pub use weight::{KgEvidence, Lightship, Modification, Weight};

use crate::hydrostatics::SEA_WATER;
use crate::message::Message;
use serde::{Deserialize, Serialize};

/// Turns a message into the user's language, for the names of things that the program makes.
pub type Wording<'a> = &'a dyn Fn(&Message) -> String;

/// Read one with [`Boat::from_json`] and write it with [`Boat::to_json`].
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct Boat {
    pub format: String,
    pub name: String,
    /// Credits, registration, anything that the user wants on the reports.
    #[serde(skip_serializing_if = "is_default")]
    pub note: String,
    pub hull: Hull,
    pub water_density: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub particulars: Particulars,
    pub lightship: Lightship,
    #[serde(skip_serializing_if = "is_default")]
    pub modifications: Vec<Modification>,
    /// Fixed ballast that the lightship does not include. It is aboard in every condition.
    #[serde(skip_serializing_if = "is_default")]
    pub ballast: Vec<Weight>,
    pub spaces: Vec<Space>,
    /// `None` says that nobody has looked; an empty list, that there are none.
    #[serde(skip_serializing_if = "is_default")]
    pub openings: Option<Vec<Opening>>,
    #[serde(skip_serializing_if = "is_default")]
    pub bulwark: Option<Bulwark>,
    #[serde(skip_serializing_if = "is_default")]
    pub keels: Vec<Keel>,
    /// What catches the wind besides hull, bulwark and superstructures. `None` says that nobody has listed it.
    #[serde(skip_serializing_if = "is_default")]
    pub windage: Option<Vec<Structure>>,
    #[serde(skip_serializing_if = "is_default")]
    pub draft_marks: Vec<DraftMark>,
    /// The places where boxes, nets, people and hanging loads go.
    #[serde(skip_serializing_if = "is_default")]
    pub stowage: Vec<Stowage>,
    pub free_surface: FreeSurface,
    pub conditions: Vec<Condition>,
    pub rules: rules::RuleChoice,
    #[serde(skip_serializing_if = "is_default")]
    pub trip: trip::Trip,
    #[serde(skip_serializing_if = "is_default")]
    pub trials: trials::Trials,
    /// Present only for a ro-ro passenger ship.
    #[serde(skip_serializing_if = "is_default")]
    pub roro: Option<roro::RoRo>,
    /// Whatever the file held that this version does not know, by its path. It is kept, and warned of.
    #[serde(skip_serializing_if = "is_default")]
    pub unread: serde_json::Map<String, serde_json::Value>,
}

impl Default for Boat {
    fn default() -> Self {
        Self {
            format: FORMAT.to_owned(),
            name: String::new(),
            note: String::new(),
            hull: Hull::default(),
            water_density: SEA_WATER,
            particulars: Particulars::default(),
            lightship: Lightship::default(),
            modifications: Vec::new(),
            ballast: Vec::new(),
            spaces: Vec::new(),
            openings: None,
            bulwark: None,
            keels: Vec::new(),
            windage: None,
            draft_marks: Vec::new(),
            stowage: Vec::new(),
            free_surface: FreeSurface::default(),
            conditions: Vec::new(),
            rules: rules::RuleChoice::default(),
            trip: trip::Trip::default(),
            trials: trials::Trials::default(),
            roro: None,
            unread: serde_json::Map::new(),
        }
    }
}

impl Boat {
    pub fn space(&self, name: &str) -> Option<&Space> {
        self.spaces.iter().find(|space| space.name == name)
    }

    pub fn place(&self, name: &str) -> Option<&Stowage> {
        self.stowage.iter().find(|place| place.name == name)
    }

    /// The lightship with the modifications made since it was found, and the fixed ballast.
    pub fn empty_weight(&self) -> Weight {
        let changes =
            self.modifications.iter().filter(|change| !change.in_lightship).map(Modification::weight);
        Weight::sum([self.lightship.weight()].into_iter().chain(changes).chain(self.ballast.iter().cloned()))
    }

    /// The same boat with only her first `count` modifications, for a before-and-after comparison.
    pub fn with_modifications(&self, count: usize) -> Self {
        let mut boat = self.clone();
        for undone in boat.modifications.iter_mut().skip(count) {
            // One that the lightship includes is undone by its opposite.
            undone.mass = if undone.in_lightship { -undone.mass } else { 0.0 };
            undone.in_lightship = undone.mass == 0.0;
        }
        boat
    }
}

/// Registered dimensions. Each one that is missing is measured from the hull, where there is one.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct Particulars {
    #[serde(skip_serializing_if = "is_default")]
    pub length_overall: Option<f64>,
    /// The length that the rules define, which is also taken as that between perpendiculars.
    #[serde(skip_serializing_if = "is_default")]
    pub length: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub beam: Option<f64>,
    /// At the side, amidships.
    #[serde(skip_serializing_if = "is_default")]
    pub depth: Option<f64>,
    /// Hard chines, rather than a round bilge.
    #[serde(skip_serializing_if = "is_default")]
    pub sharp_bilge: Option<bool>,
}

/// How slack liquids are allowed for. Each liquid is counted by one method only.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum FreeSurface {
    /// The liquid finds its level at every heel and trim.
    #[default]
    Shifting,
    /// G is raised by the upright free-surface moment over the displacement.
    Inertia,
    /// Uruguay's Disposición Marítima 34, §5c and §5d.
    Formula,
}

/// For `skip_serializing_if`, on fields whose default is null, false, zero or empty.
pub(crate) fn is_default<T: Default + PartialEq>(value: &T) -> bool {
    *value == T::default()
}
