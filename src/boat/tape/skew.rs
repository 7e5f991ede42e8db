//! The hulls that the same readings might have come from. The sizes of the doubt are our own modelling choices.

use super::Lines;
use crate::geometry::loft::Offsets;
use crate::geometry::numeric::spaced;

/// What the readings of one section may be out by, m: three times an error of 1 cm. Over several
/// sections the errors partly cancel.
const TAPE: f64 = 0.03;
/// The doubt grows as the square of the distance from a measured section, as the error of an interpolation
/// does, up to this share of her length. Further off, the measured ends hold it.
const FURTHEST: f64 = 0.25;

/// A doubt as a share of one of her dimensions: at a measured section, and what is added furthest from one.
struct Doubt {
    near: f64,
    far: f64,
}

/// Of the half-breadth.
const BREADTH: Doubt = Doubt { near: 0.004, far: 0.04 };
/// Of the depth, in the height of the bottom.
const BOTTOM: Doubt = Doubt { near: 0.006, far: 0.08 };
/// Of the depth, in the height of the whole hull about the weights in her.
const HEIGHT: Doubt = Doubt { near: 0.006, far: 0.02 };

/// Of the depth of her keel, added to the last far from a section: its buoyancy lies low, and its size is guessed.
const KEEL: f64 = 0.15;

impl Doubt {
    fn metres(&self, of: f64, remoteness: f64, lines: &Lines) -> f64 {
        TAPE / (lines.measured.len().max(1) as f64).sqrt() + of * (self.near + self.far * remoteness)
    }
}

/// One corner of the doubt in her shape. Each figure is −1, 0 or 1.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Skew {
    /// Broader, and higher about her weights.
    pub stiffer: f64,
    /// With a deeper bottom.
    pub fuller: f64,
}

impl Skew {
    pub const CORNERS: [Self; 4] = [
        Self { stiffer: -1.0, fuller: -1.0 },
        Self { stiffer: -1.0, fuller: 1.0 },
        Self { stiffer: 1.0, fuller: -1.0 },
        Self { stiffer: 1.0, fuller: 1.0 },
    ];
}

impl Lines {
    /// From 0 at a measured section to 1 far from any.
    fn remoteness(&self, x: f64) -> f64 {
        let gap = self.measured.iter().map(|at| (x - at).abs() / self.length).fold(FURTHEST, f64::min);
        (gap / FURTHEST).powi(2)
    }

    /// How far this corner lifts the whole hull.
    pub fn lift(&self, skew: Skew) -> f64 {
        let along = spaced(0.0, self.length, 40);
        let remoteness = along.map(|x| self.remoteness(x)).sum::<f64>() / 41.0;
        let keel = self.floor(self.station(0)) - self.outline(self.station(0))[0].y;
        skew.stiffer * (HEIGHT.metres(self.depth(), remoteness, self) + KEEL * keel * remoteness)
    }

    pub(crate) fn skewed(&self, skew: Skew) -> Offsets {
        let (mut offsets, lift) = (self.offsets(), self.lift(skew));
        let (half, depth) = (self.beam() / 2.0, self.depth());
        for station in &mut offsets.stations {
            let (remoteness, sheer) = (self.remoteness(station.x), self.edge(station.x).y);
            let own_depth = (sheer - self.floor(station.x)).max(1e-9);
            let broader = 1.0 + skew.stiffer * (BREADTH.metres(half, remoteness, self) / half).min(0.5);
            let deeper = skew.fuller * BOTTOM.metres(depth, remoteness, self).min(0.3 * own_depth);
            for [y, z] in &mut station.points {
                *y *= broader;
                *z += lift - deeper * ((sheer - *z) / own_depth).min(1.0);
            }
        }
        offsets
    }
}
