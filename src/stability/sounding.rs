//! What a tank or hold contains at each depth, with the boat level.

use super::Vessel;
use crate::boat::Space;
use crate::geometry::numeric::spaced;
use crate::geometry::{Frame, Solid, Vec3};

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Sounding {
    /// From the space's lowest point to the surface.
    pub depth: f64,
    /// The z of the surface.
    pub level: f64,
    pub fill: f64,
    /// Of the contents, m³.
    pub volume: f64,
    pub centre: Vec3,
    /// The surface's transverse second moment, net of permeability, m⁴; none when empty or full.
    pub inertia: f64,
}

impl Sounding {
    pub(crate) fn at_fill(space: &Space, solid: &Solid, fill: f64) -> Self {
        let bounds = solid.bounds();
        let found = if fill < 1.0 { solid.fill(Frame::LEVEL, fill * solid.volume()) } else { None };
        let (level, centre, inertia) = match found {
            Some((_, cut)) if fill <= 0.0 => (bounds.min.z, cut.centroid, 0.0),
            Some((plane, cut)) => (plane.level, cut.centroid, cut.inertia_across * space.permeability),
            None => (bounds.max.z, solid.centroid(), 0.0),
        };
        let volume = fill * solid.volume() * space.permeability;
        Self { depth: level - bounds.min.z, level, fill, volume, centre, inertia }
    }
}

impl Vessel {
    /// At even steps of depth, from the first step to full.
    pub fn sounding_table(&self, name: &str, steps: usize) -> Vec<Sounding> {
        let Some((space, solid)) = self.space(name) else { return Vec::new() };
        let (floor, top) = (solid.bounds().min.z, solid.bounds().max.z);
        let fill = |level| {
            if level < top { solid.cut(&Frame::LEVEL.at(level)).volume / solid.volume() } else { 1.0 }
        };
        spaced(floor, top, steps).skip(1).map(|level| Sounding::at_fill(space, solid, fill(level))).collect()
    }
}
