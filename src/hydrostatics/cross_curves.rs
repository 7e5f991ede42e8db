//! Cross curves of stability: KN against heel, one row a displacement.

use super::{Body, FloatError, Solver, Trim};
use crate::geometry::{Angle, Frame, Solid, Vec3};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct CrossCurveRow {
    pub displacement: f64,
    /// One for each heel, m.
    pub levers: Vec<f64>,
}

/// KN is the righting lever with G on the baseline, on y = 0. At free trim she starts level.
pub fn cross_curve_row(
    hull: &Arc<Solid>,
    density: f64,
    displacement: f64,
    heels: &[Angle],
    trim: Trim,
) -> Result<CrossCurveRow, FloatError> {
    let lcb = hull.fill(Frame::LEVEL, displacement / density).map_or(0.0, |(_, cut)| cut.centroid.x);
    let body = Body::rigid(hull.clone(), density, displacement, Vec3::new(lcb, 0.0, 0.0));
    let positions = Solver::new(&body, trim)?.sweep(heels)?;
    Ok(CrossCurveRow { displacement, levers: positions.iter().map(|position| position.gz).collect() })
}
