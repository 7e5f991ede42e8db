//! A plane, with axes in it. The plane turns; the mesh never does.

use super::{Angle, Vec3};

/// Right-handed unit axes, in the mesh's coordinates: two level ones and the vertical.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frame {
    pub along: Vec3,
    pub across: Vec3,
    pub up: Vec3,
}

impl Frame {
    pub const LEVEL: Self = Self { along: Vec3::X, across: Vec3::Y, up: Vec3::Z };

    /// The level axes of a body that has rolled about its own x axis (−y going down), then pitched about
    /// the level transverse axis (+x going down).
    pub fn turned(roll: Angle, pitch: Angle) -> Self {
        let (sin_roll, cos_roll) = roll.radians().sin_cos();
        let (sin_pitch, cos_pitch) = pitch.radians().sin_cos();
        Self {
            along: Vec3::new(cos_pitch, sin_roll * sin_pitch, cos_roll * sin_pitch),
            across: Vec3::new(0.0, cos_roll, -sin_roll),
            up: Vec3::new(-sin_pitch, sin_roll * cos_pitch, cos_roll * cos_pitch),
        }
    }

    /// Some frame whose vertical is this unit vector.
    pub fn facing(up: Vec3) -> Self {
        let along = up.any_orthonormal_vector();
        Self { along, across: up.cross(along), up }
    }

    /// A vector's components along, across and up.
    pub fn resolve(&self, vector: Vec3) -> Vec3 {
        Vec3::new(vector.dot(self.along), vector.dot(self.across), vector.dot(self.up))
    }

    /// The inverse of [`resolve`](Self::resolve).
    pub(crate) fn compose(&self, parts: Vec3) -> Vec3 {
        self.along * parts.x + self.across * parts.y + self.up * parts.z
    }

    pub fn at(self, level: f64) -> Plane {
        Plane { frame: self, level }
    }

    pub fn through(self, point: Vec3) -> Plane {
        self.at(point.dot(self.up))
    }
}

/// The points whose height along `frame.up` is `level`.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Plane {
    pub frame: Frame,
    pub level: f64,
}

impl Plane {
    /// Negative below the plane.
    pub fn height_of(&self, point: Vec3) -> f64 {
        point.dot(self.frame.up) - self.level
    }

    /// The height of the lowest point; infinite if there is none.
    pub(crate) fn clearance(&self, points: &[Vec3]) -> f64 {
        points.iter().map(|&point| self.height_of(point)).fold(f64::INFINITY, f64::min)
    }

    /// The plane's z over a point of the x–y plane.
    pub fn z_at(&self, x: f64, y: f64) -> f64 {
        -self.height_of(Vec3::new(x, y, 0.0)) / self.frame.up.z
    }
}
