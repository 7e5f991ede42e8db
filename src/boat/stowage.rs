//! The places where loads go, counted in the crew's own units.

use super::{Weight, is_default};
use crate::geometry::{Bounds, Vec3};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct Stowage {
    pub name: String,
    pub kind: LoadKind,
    pub unit: Unit,
    /// Tonnes in one unit.
    pub unit_mass: f64,
    /// The middle of the floor under a stack. With no stack, where the load acts: for a lift, the block.
    #[cfg_attr(feature = "cli", schemars(with = "[f64; 3]"))]
    pub at: Vec3,
    /// The most units that fit, or that the gear can lift.
    pub most: f64,
    #[serde(default, skip_serializing_if = "is_default")]
    pub stack: Option<Stack>,
    /// The space that it is in; on deck if missing.
    #[serde(default, skip_serializing_if = "is_default")]
    pub space: Option<String>,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum LoadKind {
    Catch,
    Ice,
    EmptyBoxes,
    Nets,
    Crew,
    /// Food and other things that are used up.
    Stores,
    Ballast,
    /// Hanging from a boom or a block.
    Lift,
    #[default]
    Other,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Unit {
    Box,
    Person,
    #[default]
    Tonne,
}

impl Unit {
    pub fn is_whole(self) -> bool {
        self != Self::Tonne
    }
}

/// A load that grows upwards: boxes tier by tier, a heap evenly.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct Stack {
    pub length: f64,
    pub width: f64,
    /// Units in one tier.
    pub per_tier: f64,
    pub tier_height: f64,
}

impl Stowage {
    pub(crate) fn is_on_deck(&self) -> bool {
        self.space.is_none()
    }

    pub fn weight(&self, units: f64) -> Weight {
        let rise = self.stack.filter(|_| units > 0.0).map_or(0.0, |stack| {
            let tiers = units / stack.per_tier;
            let full = if self.unit.is_whole() { tiers.floor() } else { tiers };
            stack.tier_height * (full * full / 2.0 + (tiers - full) * (full + 0.5)) / tiers
        });
        Weight { name: self.name.clone(), ..Weight::at(units * self.unit_mass, self.at + Vec3::Z * rise) }
    }

    /// The room that this many units take, if they stack.
    pub fn bounds(&self, units: f64) -> Option<Bounds> {
        let stack = self.stack.filter(|_| units > 0.0)?;
        let tiers = units / stack.per_tier;
        let height = stack.tier_height * if self.unit.is_whole() { tiers.ceil() } else { tiers };
        let half = Vec3::new(stack.length, stack.width, 0.0) / 2.0;
        Some(Bounds { min: self.at - half, max: self.at + half + Vec3::Z * height })
    }
}
