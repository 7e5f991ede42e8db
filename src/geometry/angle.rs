//! Degrees for people, radians inside.

use crate::message::Arg;
use serde::{Deserialize, Serialize};
use std::ops::{Add, Mul, Neg, Sub};

/// An angle. It is stored and sent as degrees.
#[derive(Clone, Copy, Debug, Default, PartialEq, PartialOrd)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct Angle(f64);

pub const fn deg(degrees: f64) -> Angle {
    Angle(degrees.to_radians())
}

impl Angle {
    pub const ZERO: Self = Self(0.0);

    pub const fn from_radians(radians: f64) -> Self {
        Self(radians)
    }

    pub const fn radians(self) -> f64 {
        self.0
    }

    /// Rounded to 1e-10°, so that `deg(30.0).degrees()` is 30 and not 29.999….
    pub fn degrees(self) -> f64 {
        (self.0.to_degrees() * 1e10).round() / 1e10 + 0.0
    }

    pub fn sin(self) -> f64 {
        self.0.sin()
    }

    pub fn cos(self) -> f64 {
        self.0.cos()
    }

    pub fn tan(self) -> f64 {
        self.0.tan()
    }

    pub fn abs(self) -> Self {
        Self(self.0.abs())
    }

    pub fn min(self, other: Self) -> Self {
        Self(self.0.min(other.0))
    }

    pub fn max(self, other: Self) -> Self {
        Self(self.0.max(other.0))
    }
}

impl Add for Angle {
    type Output = Self;
    fn add(self, other: Self) -> Self {
        Self(self.0 + other.0)
    }
}

impl Sub for Angle {
    type Output = Self;
    fn sub(self, other: Self) -> Self {
        Self(self.0 - other.0)
    }
}

impl Neg for Angle {
    type Output = Self;
    fn neg(self) -> Self {
        Self(-self.0)
    }
}

impl Mul<f64> for Angle {
    type Output = Self;
    fn mul(self, factor: f64) -> Self {
        Self(self.0 * factor)
    }
}

impl From<Angle> for Arg {
    fn from(angle: Angle) -> Self {
        Self::Fixed(angle.degrees(), 1)
    }
}

impl Serialize for Angle {
    fn serialize<S: serde::Serializer>(&self, serializer: S) -> Result<S::Ok, S::Error> {
        serializer.serialize_f64(self.degrees())
    }
}

impl<'de> Deserialize<'de> for Angle {
    fn deserialize<D: serde::Deserializer<'de>>(deserializer: D) -> Result<Self, D::Error> {
        f64::deserialize(deserializer).map(deg)
    }
}
