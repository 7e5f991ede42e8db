//! Heel from a phone's accelerometer, which feels which way is down. No gyroscope is needed.

use super::measured::{mean, quantile};
use super::{Measured, RollError};
use crate::geometry::{Frame, Vec2, Vec3, deg};

/// A sample further than this from the usual vertical was taken with the phone in someone's hand.
const HANDLED: f64 = deg(35.0).radians();
/// A phone that is tilted more than this is not lying on a deck or a table.
const NOT_FLAT: f64 = deg(20.0).radians();

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Motion {
    /// Seconds, from any start.
    pub time: f64,
    /// With gravity, along the phone's own axes. Browsers differ on its sign, so nothing depends on that.
    pub acceleration: Vec3,
}

impl Motion {
    /// From time, x, y and z, over and over.
    pub fn all(numbers: &[f64]) -> Vec<Self> {
        let sample = |&[time, x, y, z]: &[f64; 4]| Self { time, acceleration: Vec3::new(x, y, z) };
        numbers.as_chunks::<4>().0.iter().map(sample).collect()
    }
}

/// The usual vertical, and each sample's own that is near it.
fn verticals(samples: &[Motion]) -> Result<(Vec3, Vec<(f64, Vec3)>), RollError> {
    let felt = samples.iter().filter(|sample| sample.time.is_finite());
    let mut all: Vec<_> =
        felt.filter_map(|sample| Some((sample.time, sample.acceleration.try_normalize()?))).collect();
    let median = [0, 1, 2].map(|axis| quantile(all.iter().map(|(_, up)| up[axis]).collect(), 0.5));
    let usual = Vec3::from_array(median).try_normalize().ok_or(RollError::NoSamples)?;
    all.retain(|(_, up)| up.dot(usual) > HANDLED.cos());
    if all.is_empty() { Err(RollError::NoSamples) } else { Ok((usual, all)) }
}

/// Time and angle in degrees, about the axis that the phone swung round most, however it lies.
pub fn roll_of_phone(samples: &[Motion]) -> Result<Vec<(f64, f64)>, RollError> {
    let (usual, all) = verticals(samples)?;
    let frame = Frame::facing(usual);
    let tilts: Vec<Vec2> = all.iter().map(|(_, up)| frame.resolve(*up).truncate()).collect();
    let centre = tilts.iter().sum::<Vec2>() / tilts.len() as f64;
    // The principal axis: doubling each tilt's bearing makes opposite tilts agree.
    let doubled: Vec2 = tilts.iter().map(|tilt| (*tilt - centre).rotate(*tilt - centre)).sum();
    let axis = Vec2::from_angle(doubled.to_angle() / 2.0);
    Ok(all.iter().zip(tilts).map(|((time, _), tilt)| (*time, tilt.dot(axis).asin().to_degrees())).collect())
}

/// The mean heel to starboard, in degrees, of a phone that lies face up with its top to the bow. The doubt is
/// how far the means of the record's two halves differ.
pub fn heel_of_phone(samples: &[Motion]) -> Result<Measured, RollError> {
    let (usual, all) = verticals(samples)?;
    if usual.z.abs() < NOT_FLAT.cos() {
        return Err(RollError::NotFlat);
    }
    let heel = |part: &[(f64, Vec3)]| mean(part.iter().map(|(_, up)| (-up.x / up.z).atan().to_degrees()));
    let (early, late) = all.split_at(all.len() / 2);
    Ok(Measured { value: heel(&all), doubt: (heel(early) - heel(late)).abs().max(0.0) })
}
