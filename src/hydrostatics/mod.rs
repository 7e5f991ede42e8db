//! Upright properties, the floating position and cross curves.

mod balance;
mod body;
mod cross_curves;
mod solver;
mod upright;

pub use body::{Body, FloatError, Flooded, HeelingMoment, Liquid, Position, Trapped};
pub use cross_curves::{CrossCurveRow, cross_curve_row};
pub use solver::{Solver, Trim};
pub use upright::Upright;

/// t/m³.
pub const SEA_WATER: f64 = 1.025;
