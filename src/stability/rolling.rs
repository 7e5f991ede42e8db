//! Rolling in wind and waves: an illustration, which never feeds a verdict.
//!
//! One degree of freedom on the real GZ curve. With θ the heel, α the slope of the sea, l the wind's lever, k the
//! radius of gyration and b the damping:
//!
//! ```text
//! θ″ + b θ′ + (g / k²) · (GZ(θ − α) − l cos²θ) = 0
//! ```

use super::GzCurve;
use crate::geometry::Angle;
use std::f64::consts::{PI, TAU};

const GRAVITY: f64 = 9.81;

/// Seconds. With it, an undamped roll of 2 s or more keeps its energy to one part in 100,000 over a minute.
const STEP: f64 = 0.01;

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Roll {
    /// Radians from the true vertical.
    pub heel: f64,
    pub rate: f64,
}

pub struct Roller<'a> {
    pub curve: &'a GzCurve,
    /// Of gyration, with the water that she drags along, m.
    pub radius: f64,
    /// Per second.
    pub damping: f64,
}

/// What drives her at one moment.
#[derive(Clone, Copy, Debug, Default)]
pub struct Forcing {
    /// Radians, with the sign of heel.
    pub sea_slope: f64,
    /// Upright, m.
    pub wind_lever: f64,
}

/// The same heel within ±180°.
pub fn wrapped(heel: f64) -> f64 {
    (heel + PI).rem_euclid(TAU) - PI
}

impl Roller<'_> {
    /// The roll `seconds` later, by the classical Runge–Kutta method. A curve that ends stops her at its end.
    pub fn advance(
        &self,
        mut roll: Roll,
        start: f64,
        seconds: f64,
        forcing: &dyn Fn(f64) -> Forcing,
    ) -> Roll {
        let span = self.curve.span();
        let (least, most) = (span.start.radians(), span.end.radians());
        let change = |roll: Roll, forcing: Forcing| {
            let relative = wrapped(roll.heel - forcing.sea_slope).max(least).min(most);
            let lever = self.curve.gz(Angle::from_radians(relative))
                - forcing.wind_lever * roll.heel.cos().max(0.0).powi(2);
            Roll { heel: roll.rate, rate: -self.damping * roll.rate - GRAVITY / self.radius.powi(2) * lever }
        };
        let on = |roll: Roll, by: Roll, time: f64| Roll {
            heel: roll.heel + by.heel * time,
            rate: roll.rate + by.rate * time,
        };

        let steps = (seconds / STEP).ceil().clamp(1.0, 1e5);
        let (step, mut before) = (seconds / steps, forcing(start));
        for index in 0..steps as u32 {
            let time = start + step * f64::from(index);
            let (middle, after) = (forcing(time + step / 2.0), forcing(time + step));
            let first = change(roll, before);
            let second = change(on(roll, first, step / 2.0), middle);
            let third = change(on(roll, second, step / 2.0), middle);
            let fourth = change(on(roll, third, step), after);
            let parts = [(first, 6.0), (second, 3.0), (third, 3.0), (fourth, 6.0)];
            roll = parts.into_iter().fold(roll, |roll, (by, share)| on(roll, by, step / share));
            if most - least < 1.99 * PI && !(least..=most).contains(&roll.heel) {
                roll = Roll { heel: roll.heel.max(least).min(most), rate: 0.0 };
            }
            before = after;
        }
        roll
    }
}

/// Of small rolls, s; not finite if GM is not positive.
pub(crate) fn natural_period(radius: f64, gm: f64) -> f64 {
    TAU * radius / (GRAVITY * gm).sqrt()
}
