//! The five kinds of hull. Every figure here is a modelling choice of ours, from no rule or published series.

use super::Part;
use crate::geometry::Vec2;
use serde::{Deserialize, Serialize};

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Family {
    /// Beamy and wooden, with a slack round bilge.
    #[default]
    Seiner,
    /// With a full round bilge.
    Trawler,
    Chine,
    /// Flat-bottomed.
    Skiff,
    Canoe,
}

/// Where the heights of the bottom are taken, as shares of the half-breadth.
pub(super) const BUTTOCKS: [f64; 4] = [0.08, 0.25, 0.5, 0.8];
/// Where the side is measured, as shares of the way up from the last buttock to the deck edge.
pub(super) const SIDES: [f64; 2] = [0.2, 0.55];

/// What stands in for the readings that are missing.
pub(super) struct Form {
    pub length: f64,
    pub length_to_beam: f64,
    pub depth_to_beam: f64,
    /// The breadth of the stern over the beam.
    pub transom: f64,
    /// The height of the stern's foot over the depth.
    pub tuck: f64,
    /// The breadth falls away towards the bow as this power of the distance from amidships.
    pub entrance: f64,
    /// The bottom rises towards the stern as this power of it…
    pub run: f64,
    /// …and towards the stem as this.
    pub forefoot: f64,
    /// The points between keel and deck edge, as shares of the half-breadth and of the depth.
    pub middle: &'static [Vec2],
    /// What those points tend to at the stem: a straight V, unless her bottom is flat.
    pub bow: &'static [Vec2],
}

macro_rules! points {
    ($(($y:expr, $z:expr)),*) => { const { &[$(Vec2::new($y, $z)),*] } };
}

const SEINER: Form = Form {
    length: 10.5,
    length_to_beam: 2.6,
    depth_to_beam: 0.46,
    transom: 0.8,
    tuck: 0.45,
    entrance: 2.8,
    run: 2.0,
    forefoot: 4.0,
    middle: points![(0.08, 0.02), (0.25, 0.08), (0.5, 0.19), (0.8, 0.36), (0.91, 0.49), (0.985, 0.71)],
    bow: points![(0.08, 0.08), (0.25, 0.25), (0.5, 0.5), (0.8, 0.8), (0.84, 0.84), (0.91, 0.91)],
};

const TRAWLER: Form = Form {
    length: 16.0,
    length_to_beam: 3.3,
    depth_to_beam: 0.55,
    transom: 0.75,
    middle: points![(0.08, 0.01), (0.25, 0.04), (0.5, 0.1), (0.8, 0.22), (0.94, 0.38), (0.99, 0.65)],
    ..SEINER
};

const CHINE: Form = Form {
    length: 9.0,
    length_to_beam: 3.2,
    depth_to_beam: 0.48,
    transom: 0.85,
    tuck: 0.2,
    middle: points![(0.08, 0.02), (0.9, 0.25)],
    bow: points![(0.08, 0.08), (0.5, 0.5)],
    ..SEINER
};

const SKIFF: Form = Form {
    length: 5.5,
    length_to_beam: 3.4,
    depth_to_beam: 0.36,
    transom: 0.75,
    tuck: 0.3,
    entrance: 2.4,
    run: 2.0,
    forefoot: 2.5,
    middle: points![(0.04, 0.001), (0.8, 0.02)],
    bow: points![(0.04, 0.002), (0.55, 0.03)],
};

const CANOE: Form = Form {
    length: 8.0,
    length_to_beam: 6.5,
    depth_to_beam: 0.55,
    transom: 0.15,
    tuck: 0.25,
    entrance: 2.4,
    run: 3.0,
    forefoot: 3.0,
    middle: points![(0.08, 0.003), (0.25, 0.02), (0.5, 0.08), (0.8, 0.26), (0.89, 0.41), (0.97, 0.67)],
    ..SEINER
};

impl Family {
    pub const ALL: [Self; 5] = [Self::Seiner, Self::Trawler, Self::Chine, Self::Skiff, Self::Canoe];

    pub(super) fn form(self) -> &'static Form {
        [&SEINER, &TRAWLER, &CHINE, &SKIFF, &CANOE][self as usize]
    }

    pub fn has_chine(self) -> bool {
        matches!(self, Self::Chine | Self::Skiff)
    }

    pub fn is_usually_open(self) -> bool {
        matches!(self, Self::Skiff | Self::Canoe)
    }

    /// A keel is modelled as a wedge up to the first of them, which for a skiff is as thin as a plank.
    pub(super) fn buttocks(self) -> &'static [f64] {
        match self {
            Self::Skiff => &[0.04],
            Self::Chine => &BUTTOCKS[..1],
            _ => &BUTTOCKS,
        }
    }

    /// What is measured of each section on the thorough path.
    pub(super) fn parts(self) -> &'static [Part] {
        use Part::{Bottom, Breadth, ChineHeight, ChineInset, Keel, Sheer, Side};
        match self {
            Self::Chine | Self::Skiff => &[Breadth, Sheer, Keel, Bottom(0), ChineHeight, ChineInset],
            _ => &[Breadth, Sheer, Keel, Bottom(0), Bottom(1), Bottom(2), Bottom(3), Side(0), Side(1)],
        }
    }

    /// What is measured amidships on the quick path.
    pub(super) fn quick_parts(self) -> &'static [Part] {
        use Part::{Bottom, Breadth, ChineHeight, ChineInset, Sheer, Side};
        match self {
            Self::Chine | Self::Skiff => &[Breadth, Sheer, Bottom(0), ChineHeight, ChineInset],
            _ => &[Breadth, Sheer, Bottom(1), Bottom(3), Side(0)],
        }
    }

    /// The least and greatest height of G for the empty boat, as shares of her depth amidships.
    pub(super) fn gravity(self, open: bool) -> [f64; 2] {
        match self {
            _ if open => [0.45, 0.75],
            Self::Seiner => [0.7, 0.95],
            _ => [0.65, 0.9],
        }
    }
}
