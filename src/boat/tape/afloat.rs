//! Her weight from her freeboards, and the range in which her centre of gravity is taken to lie.

use super::{Item, Lines, Measure, Spot, TapeSurvey};
use crate::boat::{KgEvidence, Lightship};
use crate::geometry::{Frame, Plane, Solid, Vec3};

/// What the waterline may be out by when four freeboards agree, m: the tape, and ripples on the water.
const RIPPLE: f64 = 0.02;
/// Two sides that differ by less than this, m, do not show a list.
const LEAST_LIST: f64 = 0.03;

/// The plane that best fits the freeboards.
#[derive(Clone, Copy, Debug)]
pub struct Waterline {
    pub plane: Plane,
    /// How far the water amidships is from the straight line between that at her ends, m.
    pub misfit: f64,
}

impl TapeSurvey {
    pub fn waterline(&self, lines: &Lines) -> Option<Waterline> {
        let [port, starboard, stern, bow] = Spot::ALL
            .map(|spot| Some(lines.spot(spot) - Vec3::Z * self.length_read(Measure::Freeboard(spot))?));
        let (port, starboard, stern, bow) = (port?, starboard?, stern?, bow?);
        let trim = (bow.z - stern.z) / (bow.x - stern.x);
        let list = if (port.z - starboard.z).abs() > LEAST_LIST {
            (port.z - starboard.z) / lines.beam()
        } else {
            0.0
        };
        let up = Vec3::new(-trim, -list, 1.0).normalize();
        let plane = Frame::facing(up).through((port + starboard + stern + bow) / 4.0);
        Some(Waterline { plane, misfit: (port.z.midpoint(starboard.z) - stern.z - trim * port.x).abs() })
    }

    /// The least and greatest height of G above the string: as the user gave them, or else her family's.
    pub(crate) fn kg_range(&self, lines: &Lines, open: bool) -> [f64; 2] {
        let floor = lines.floor(lines.station(0));
        let [low, high] =
            self.family.gravity(open).map(|share| super::to_centimetres(floor + share * lines.depth()));
        let given = |item| self.length_read(Measure::Item(item));
        [given(Item::LowestKg).unwrap_or(low), given(Item::HighestKg).unwrap_or(high)]
    }
}

impl Waterline {
    /// The boat as she floated, with G in the middle of its range and on the vertical through B.
    pub(super) fn weigh(&self, hull: &Solid, density: f64, [low, high]: [f64; 2]) -> Lightship {
        let (cut, up) = (hull.cut(&self.plane), self.plane.frame.up);
        let centre = cut.centroid + up * (low.midpoint(high) - cut.centroid.z) / up.z;
        let mass = cut.volume * density;
        let tidy = |value: f64| (value * 1e3).round() / 1e3 + 0.0;
        Lightship {
            mass: tidy(mass),
            lcg: tidy(centre.x),
            tcg: tidy(centre.y),
            vcg: tidy(centre.z),
            evidence: KgEvidence::Estimated,
            mass_doubt: tidy((cut.area * density * (RIPPLE + self.misfit / 2.0)).min(0.5 * mass)),
            vcg_doubt: tidy((high - low) / 2.0),
        }
    }
}
