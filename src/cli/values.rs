//! Readers of option values, for clap.

use adriza::geometry::{Angle, deg};

/// Heels every hundredth of a degree, all the way round.
const MOST_HEELS: f64 = 36_001.0;

pub fn finite(text: &str) -> Result<f64, String> {
    let value = adriza::language::parse_number(text).ok_or("expected a number")?;
    if value.abs() < 1e9 { Ok(value) } else { Err("it must be less than 1e9 either way".to_owned()) }
}

pub fn positive(text: &str) -> Result<f64, String> {
    Some(finite(text)?).filter(|value| *value > 0.0).ok_or_else(|| "it must be more than zero".to_owned())
}

/// Degrees from `least` to `most`.
fn angle(text: &str, least: f64, most: f64) -> Result<Angle, String> {
    let degrees = Some(finite(text)?).filter(|degrees| (least..=most).contains(degrees));
    degrees.map(deg).ok_or_else(|| format!("it must be from {least} to {most} degrees"))
}

pub fn trim(text: &str) -> Result<Angle, String> {
    angle(text, -89.0, 89.0)
}

pub fn flooding_angle(text: &str) -> Result<Angle, String> {
    angle(text, 0.0, 180.0)
}

#[derive(Clone)]
pub struct Heels(pub Vec<Angle>);

/// `FROM:TO:STEP`, or one heel.
pub fn heels(text: &str) -> Result<Heels, String> {
    let heel = |text| angle(text, -180.0, 180.0).map(Angle::degrees);
    let (from, to, step) = match text.split(':').collect::<Vec<_>>()[..] {
        [only] => (heel(only)?, heel(only)?, 1.0),
        [from, to, step] => (heel(from)?, heel(to)?, finite(step)?),
        _ => return Err("expected FROM:TO:STEP, such as 0:90:5".to_owned()),
    };
    let steps = ((to - from) / step + 1e-9).floor();
    if step == 0.0 || steps < 0.0 {
        return Err("STEP must lead from FROM to TO".to_owned());
    }
    if steps >= MOST_HEELS {
        return Err(format!("that is more than {MOST_HEELS} heels"));
    }
    Ok(Heels((0..=steps as u32).map(|index| deg(from + step * f64::from(index))).collect()))
}

pub fn density(text: &str) -> Result<f64, String> {
    let range = adriza::boat::WATER_DENSITIES;
    let refusal = || format!("it must be from {} to {} t/m³", range.start(), range.end());
    Some(finite(text)?).filter(|density| range.contains(density)).ok_or_else(refusal)
}
