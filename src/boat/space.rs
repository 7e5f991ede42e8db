//! Tanks, holds, superstructures and other spaces.

use super::is_default;
use crate::geometry::{Bounds, Vec3};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct Space {
    pub name: String,
    pub kind: SpaceKind,
    /// The space is the part of this box inside the hull; a superstructure, the part above the deck.
    #[serde(rename = "box")]
    pub extent: Extent,
    /// Of what it carries, as stowed.
    #[serde(default, skip_serializing_if = "is_default")]
    pub density: Option<f64>,
    /// The share of the volume that contents or the sea can fill.
    #[serde(default = "whole")]
    pub permeability: f64,
    #[serde(default, skip_serializing_if = "is_default")]
    pub contents: Option<Contents>,
    /// Boards keep bulk catch from shifting.
    #[serde(default, skip_serializing_if = "is_default")]
    pub boards: bool,
}

fn whole() -> f64 {
    1.0
}

impl Space {
    pub fn new(name: String, kind: SpaceKind, extent: Extent) -> Self {
        Self { name, kind, extent, density: None, permeability: whole(), contents: None, boards: false }
    }

    /// Where nobody has said: catch in a hold, fuel in a tank lighter than water, else fresh water.
    pub fn carries(&self) -> Option<Contents> {
        self.contents.or(match self.kind {
            SpaceKind::Hold => Some(Contents::Catch),
            SpaceKind::Tank if self.density.is_some_and(|density| density < 0.99) => Some(Contents::Fuel),
            SpaceKind::Tank => Some(Contents::Water),
            _ => None,
        })
    }

    /// Whether a part load finds its own level as she heels.
    pub fn shifts(&self) -> bool {
        match self.carries() {
            Some(Contents::Ice) => false,
            Some(Contents::Catch) => !self.boards,
            _ => true,
        }
    }
}

#[derive(Clone, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "cli", schemars(with = "String"))]
#[serde(from = "String", into = "String")]
pub enum SpaceKind {
    Tank,
    Hold,
    /// Enclosed and weathertight: it adds buoyancy.
    Superstructure,
    Machinery,
    /// Any other compartment, under the word that the file used.
    Other(String),
}

impl SpaceKind {
    pub fn id(&self) -> &str {
        match self {
            Self::Tank => "tank",
            Self::Hold => "hold",
            Self::Superstructure => "superstructure",
            Self::Machinery => "machinery",
            Self::Other(word) => word,
        }
    }
}

impl From<String> for SpaceKind {
    fn from(word: String) -> Self {
        let known = [Self::Tank, Self::Hold, Self::Superstructure, Self::Machinery];
        known.into_iter().find(|kind| kind.id() == word).unwrap_or(Self::Other(word))
    }
}

impl From<SpaceKind> for String {
    fn from(kind: SpaceKind) -> Self {
        kind.id().to_owned()
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Contents {
    Fuel,
    /// Fresh water.
    Water,
    Ballast,
    Catch,
    Ice,
}

/// A box along the boat's axes: each range runs from low to high.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct Extent {
    pub x: [f64; 2],
    pub y: [f64; 2],
    pub z: [f64; 2],
}

impl Extent {
    pub fn bounds(&self) -> Bounds {
        let corner = |end: usize| Vec3::new(self.x[end], self.y[end], self.z[end]);
        Bounds { min: corner(0), max: corner(1) }
    }
}

impl From<Bounds> for Extent {
    fn from(Bounds { min, max }: Bounds) -> Self {
        Self { x: [min.x, max.x], y: [min.y, max.y], z: [min.z, max.z] }
    }
}
