//! One loading of the boat.

use super::{Weight, is_default};
use crate::geometry::Vec3;
use serde::{Deserialize, Serialize};
use std::collections::BTreeMap;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct Condition {
    pub name: String,
    #[serde(skip_serializing_if = "is_default")]
    pub note: String,
    /// A displacement and centre taken from a booklet. It stands in place of the empty boat's.
    #[serde(skip_serializing_if = "is_default")]
    pub stated: Option<Weight>,
    pub weights: Vec<Weight>,
    /// Space name to the fraction of its volume that is filled.
    pub fills: BTreeMap<String, f64>,
    /// Stowage name to the number of its units aboard.
    #[serde(skip_serializing_if = "is_default")]
    pub stowed: BTreeMap<String, f64>,
    /// The spaces that are open to the sea.
    #[serde(skip_serializing_if = "is_default")]
    pub flooded: Vec<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub wet_nets: bool,
    #[serde(skip_serializing_if = "is_default")]
    pub icing: Option<Icing>,
    #[serde(skip_serializing_if = "is_default")]
    pub pulls: Vec<Pull>,
}

impl Condition {
    /// A loading known only by its weight and centre of gravity.
    pub fn stating(displacement: f64, centre: Vec3) -> Self {
        Self { stated: Some(Weight::at(displacement, centre)), ..Self::default() }
    }

    pub fn fill(&self, space: &str) -> f64 {
        self.fills.get(space).copied().unwrap_or(0.0)
    }

    pub fn units(&self, place: &str) -> f64 {
        self.stowed.get(place).copied().unwrap_or(0.0)
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Side {
    #[default]
    Starboard,
    Port,
}

impl Side {
    pub const BOTH: [Self; 2] = [Self::Starboard, Self::Port];

    /// The sign of a heel to this side.
    pub fn sign(self) -> f64 {
        if self == Self::Starboard { 1.0 } else { -1.0 }
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Icing {
    Even,
    Starboard,
    Port,
}

/// Gear that pulls sideways, level with the water.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct Pull {
    #[serde(default)]
    pub name: String,
    /// Tonnes-force.
    pub force: f64,
    pub towards: Side,
    /// Where the line leaves the boat.
    #[cfg_attr(feature = "cli", schemars(with = "[f64; 3]"))]
    pub at: Vec3,
    /// The downward part of the same pull, t.
    #[serde(default, skip_serializing_if = "is_default")]
    pub downward: f64,
}
