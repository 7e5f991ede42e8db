//! Openings, bulwarks, keels, windage and draft marks.

use super::{Extent, is_default};
use crate::geometry::Vec3;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct Opening {
    pub name: String,
    /// The middle of its sill.
    #[cfg_attr(feature = "cli", schemars(with = "[f64; 3]"))]
    pub at: Vec3,
    #[serde(default)]
    pub closure: Closure,
    /// A hatch's length and width: it floods at a corner.
    #[serde(default, skip_serializing_if = "is_default")]
    pub size: Option<[f64; 2]>,
    /// The space that it leads into.
    #[serde(default, skip_serializing_if = "is_default")]
    pub space: Option<String>,
}

impl Opening {
    pub fn corners(&self) -> [Vec3; 4] {
        let [length, width] = self.size.unwrap_or_default();
        [(-0.5, -0.5), (0.5, -0.5), (0.5, 0.5), (-0.5, 0.5)]
            .map(|(x, y)| self.at + Vec3::new(x * length, y * width, 0.0))
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Closure {
    /// It cannot be closed quickly and tight.
    #[default]
    Open,
    /// Weathertight, and kept shut at sea.
    Shut,
    /// For a cable or a chain: taken as shut if it goes under beyond 30° (Uruguay's Disposición 34, §5b).
    Small,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct Bulwark {
    /// Above the deck edge.
    pub height: f64,
    /// The well that it encloses; the whole deck if missing.
    #[serde(default, skip_serializing_if = "is_default")]
    pub x: Option<[f64; 2]>,
    /// Those of one side.
    #[serde(default, skip_serializing_if = "is_default")]
    pub freeing_ports: Vec<FreeingPort>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct FreeingPort {
    pub x: f64,
    pub length: f64,
    pub height: f64,
}

/// A keel that is not part of the hull's shape. It damps rolling, and adds no buoyancy.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct Keel {
    pub kind: KeelKind,
    pub x: [f64; 2],
    pub depth: f64,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum KeelKind {
    #[default]
    Bar,
    /// A pair, one each side.
    Bilge,
}

impl Keel {
    pub fn area(&self) -> f64 {
        (self.x[1] - self.x[0]) * self.depth * if self.kind == KeelKind::Bilge { 2.0 } else { 1.0 }
    }
}

/// Something that catches the wind and gives no buoyancy: a wheelhouse, a mast, a drum.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct Structure {
    pub name: String,
    #[serde(rename = "box")]
    pub extent: Extent,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct DraftMark {
    pub name: String,
    pub x: f64,
    /// The z at which the marks read zero: the underside of the keel there.
    #[serde(default)]
    pub zero: f64,
}
