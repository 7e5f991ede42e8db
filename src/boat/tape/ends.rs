//! How a hull of a family runs from a known section to her measured bow or stern.

use super::family::Form;
use super::section::Section;
use crate::geometry::Vec2;

/// The stern's own section lies no further forward than this share of her length.
const STERN_REACH: f64 = 0.07;
// The powers of the distance from amidships by which the deck edge rises, her breadth falls towards the stern,
// and her sections turn into those of the bow.
const SHEER: f64 = 2.0;
const QUARTER: f64 = 2.5;
const SHARPENING: f64 = 1.0;

pub(super) struct Ends {
    pub form: &'static Form,
    /// In place of the family's.
    pub entrance: f64,
    /// The x of the midship section.
    pub middle: f64,
    /// (y, z) of the stern's corner.
    pub quarter: Vec2,
    /// (x, z) of the stern's foot, a point of the stem, and the stemhead.
    pub foot: Vec2,
    pub stem: Vec2,
    pub head: Vec2,
}

impl Ends {
    /// A figure at x, which is `known` at `from` and `last` at `end`, and changes as a power of the distance
    /// from amidships.
    fn taper(&self, x: f64, (from, known): (f64, f64), (end, last): (f64, f64), power: f64) -> f64 {
        let progress = |x: f64| ((x - self.middle) / (end - self.middle)).clamp(0.0, 1.0).powf(power);
        known + (last - known) * (progress(x) - progress(from)) / (1.0 - progress(from)).max(1e-9)
    }

    /// The stern, shaped like the nearest section.
    pub fn stern(&self, nearest: &Section) -> Section {
        let x = self.foot.x.min(STERN_REACH * self.head.x);
        let raked = if x < self.foot.x { x / self.foot.x } else { 1.0 };
        let foot = self.quarter.y + raked * (self.foot.y - self.quarter.y);
        Section::shaped(x, &nearest.shape(), foot, foot, self.quarter)
    }

    pub(crate) fn aft_of(&self, known: &Section, x: f64) -> Section {
        let stern = self.stern(known);
        let taper = |from: f64, to: f64, power| self.taper(x, (known.x, from), (stern.x, to), power);
        let edge = Vec2::new(
            taper(known.edge().x, self.quarter.x, QUARTER),
            taper(known.edge().y, self.quarter.y, SHEER),
        );
        let bottom = |from: f64| match x < self.foot.x {
            true => self.quarter.y + (self.foot.y - self.quarter.y) * x / self.foot.x,
            false => self.taper(x, (known.x, from), (self.foot.x, self.foot.y), self.form.run),
        };
        Section::shaped(x, &known.shape(), bottom(known.keel()), bottom(known.floor()), edge)
    }

    pub(crate) fn forward_of(&self, known: &Section, x: f64) -> Section {
        let taper = |from: f64, to: f64, power| self.taper(x, (known.x, from), (self.head.x, to), power);
        let edge =
            Vec2::new(taper(known.edge().x, 0.0, self.entrance), taper(known.edge().y, self.head.y, SHEER));
        let bottom = |height: f64| {
            if x < self.stem.x {
                self.taper(x, (known.x, height), (self.stem.x, self.stem.y.max(height)), self.form.forefoot)
            } else {
                let from = if known.x < self.stem.x { self.stem } else { Vec2::new(known.x, height) };
                from.y + (self.head.y - from.y) * (x - from.x) / (self.head.x - from.x)
            }
        };
        self.bow_section(known, x, [bottom(known.keel()), known.floor()], edge)
    }

    /// With this keel, floor and deck edge, and a shape between the known section's and the family's bow.
    pub(crate) fn bow_section(
        &self,
        known: &Section,
        x: f64,
        [keel, floor]: [f64; 2],
        edge: Vec2,
    ) -> Section {
        let sharpened = self.taper(x, (known.x, 0.0), (self.head.x, 1.0), SHARPENING);
        let shape: Vec<_> =
            known.shape().iter().zip(self.form.bow).map(|(own, bow)| own.lerp(*bow, sharpened)).collect();
        Section::shaped(x, &shape, keel, floor, edge)
    }
}
