//! Everything that decides how a boat floats, and the position that she takes.

use crate::geometry::{Angle, Frame, Plane, Solid, Vec3};
use std::sync::Arc;

crate::errors! {
    pub enum FloatError {
        /// Heavier than all her buoyancy, by `excess` tonnes.
        Sinks { excess: f64 } = "float-sinks",
        /// No trim short of vertical brings B under G.
        Upends { heel: Angle } = "float-upends",
        NoConvergence { heel: Angle } = "float-no-convergence",
        Weightless = "float-weightless",
    }
}

/// A heeling moment in t·m, positive to starboard, as a function of heel.
pub type HeelingMoment = Arc<dyn Fn(Angle) -> f64 + Send + Sync>;

#[derive(Clone)]
pub struct Body {
    /// All that keeps the sea out.
    pub envelope: Arc<Solid>,
    pub water_density: f64,
    /// Of the weights that stay where they are.
    pub fixed_mass: f64,
    pub fixed_centre: Vec3,
    pub liquids: Vec<Liquid>,
    pub flooded: Vec<Flooded>,
    /// Taken off the righting moment at every heel.
    pub heeling: Vec<HeelingMoment>,
}

/// A fixed amount that finds its level in a space.
#[derive(Clone)]
pub struct Liquid {
    pub space: Arc<Solid>,
    /// The part of the space below the surface, m³: more than none and less than all.
    pub volume: f64,
    /// Tonnes in each of those m³: density times permeability.
    pub density: f64,
}

/// A space open to the sea, whose buoyancy is lost.
#[derive(Clone)]
pub struct Flooded {
    pub space: Arc<Solid>,
    pub permeability: f64,
    pub trapped: Option<Trapped>,
}

/// Water that stands `head` above the lowest point of a rim or, once that is under, above the sea.
#[derive(Clone)]
pub struct Trapped {
    pub rim: Vec<Vec3>,
    pub head: f64,
}

impl Body {
    /// A hull with one solid weight.
    pub fn rigid(envelope: Arc<Solid>, water_density: f64, mass: f64, centre: Vec3) -> Self {
        let (liquids, flooded, heeling) = Default::default();
        Self { envelope, water_density, fixed_mass: mass, fixed_centre: centre, liquids, flooded, heeling }
    }

    /// Water in flooded spaces is no part of it.
    pub fn mass(&self) -> f64 {
        self.fixed_mass + self.liquids.iter().map(|liquid| liquid.volume * liquid.density).sum::<f64>()
    }

    /// The most that she can weigh and still float.
    pub fn buoyancy(&self) -> f64 {
        let lost: f64 =
            self.flooded.iter().map(|flooded| flooded.space.volume() * flooded.permeability).sum();
        (self.envelope.volume() - lost) * self.water_density
    }
}

/// A boat held at one heel, with her weight borne.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Position {
    pub heel: Angle,
    pub trim: Angle,
    /// The sea's surface, in the boat's coordinates.
    pub water: Plane,
    /// Net of any heeling moments.
    pub gz: f64,
    /// dGZ/dθ, m/rad, from the waterplane, allowing for the change of trim.
    pub slope: f64,
    /// The metacentric height at this heel, net of free surface. Upright, it is KM − KG.
    pub gm: f64,
    pub buoyancy: Vec3,
    /// With the liquids where they have run to.
    pub gravity: Vec3,
}

impl Position {
    pub fn frame(&self) -> Frame {
        self.water.frame
    }
}
