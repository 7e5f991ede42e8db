//! Weights, the lightship and its modifications.

use super::is_default;
use crate::geometry::Vec3;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct Weight {
    #[serde(default, skip_serializing_if = "is_default")]
    pub name: String,
    pub mass: f64,
    pub lcg: f64,
    #[serde(default)]
    pub tcg: f64,
    pub vcg: f64,
    /// In t·m, for a liquid whose tank is known only from a booklet.
    #[serde(default, skip_serializing_if = "is_default")]
    pub free_surface_moment: f64,
}

impl Weight {
    pub fn at(mass: f64, centre: Vec3) -> Self {
        Self { mass, lcg: centre.x, tcg: centre.y, vcg: centre.z, ..Self::default() }
    }

    pub fn centre(&self) -> Vec3 {
        Vec3::new(self.lcg, self.tcg, self.vcg)
    }

    pub fn sum(weights: impl IntoIterator<Item = Self>) -> Self {
        let (mut mass, mut moment, mut free_surface_moment) = (0.0, Vec3::ZERO, 0.0);
        for weight in weights {
            mass += weight.mass;
            moment += weight.centre() * weight.mass;
            free_surface_moment += weight.free_surface_moment;
        }
        Self { free_surface_moment, ..Self::at(mass, if mass == 0.0 { Vec3::ZERO } else { moment / mass }) }
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct Lightship {
    pub mass: f64,
    pub lcg: f64,
    #[serde(default)]
    pub tcg: f64,
    pub vcg: f64,
    #[serde(default)]
    pub evidence: KgEvidence,
    /// The mass may be this much more or less, t.
    #[serde(default, skip_serializing_if = "is_default")]
    pub mass_doubt: f64,
    /// G may be this much higher or lower, m.
    #[serde(default, skip_serializing_if = "is_default")]
    pub vcg_doubt: f64,
}

impl Lightship {
    pub fn weight(&self) -> Weight {
        Weight::at(self.mass, Vec3::new(self.lcg, self.tcg, self.vcg))
    }
}

/// How the height of G is known.
#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum KgEvidence {
    #[default]
    Estimated,
    Rolled,
    /// Adopted from a sister boat's inclining test.
    Sister,
    Inclined,
}

/// A weight put aboard for good, or taken off if its mass is negative.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct Modification {
    /// `YYYY-MM-DD`.
    #[serde(default)]
    pub date: String,
    #[serde(default)]
    pub name: String,
    pub mass: f64,
    pub lcg: f64,
    #[serde(default)]
    pub tcg: f64,
    pub vcg: f64,
    /// It was made before the lightship was last measured, so it is not added again.
    #[serde(default, skip_serializing_if = "is_default")]
    pub in_lightship: bool,
}

impl Modification {
    pub fn weight(&self) -> Weight {
        Weight { name: self.name.clone(), ..Weight::at(self.mass, Vec3::new(self.lcg, self.tcg, self.vcg)) }
    }
}
