//! A boat known only by the tables in her booklet.

use super::is_default;
use crate::geometry::Angle;
use crate::geometry::numeric::interpolate;
use crate::hydrostatics::CrossCurveRow;
use serde::{Deserialize, Serialize};

/// Hydrostatics with cross curves, or one bare curve.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct Tables {
    /// In rising displacement.
    #[serde(skip_serializing_if = "is_default")]
    pub hydrostatics: Vec<TableRow>,
    #[serde(skip_serializing_if = "is_default")]
    pub cross_curves: Option<CrossCurves>,
    #[serde(skip_serializing_if = "is_default")]
    pub curve: Option<BareCurve>,
}

impl Tables {
    /// Reads one column of the hydrostatics, between rows that have it and never beyond them.
    pub fn read(&self, displacement: f64, column: impl Fn(&TableRow) -> Option<f64>) -> Option<f64> {
        interpolate(
            self.hydrostatics.iter().filter_map(|row| Some((row.displacement, column(row)?))),
            displacement,
        )
    }
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct TableRow {
    pub displacement: f64,
    pub km: f64,
    #[serde(default, skip_serializing_if = "is_default")]
    pub draft: Option<f64>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub kb: Option<f64>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub freeboard: Option<f64>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub flooding_angle: Option<Angle>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct CrossCurves {
    /// It has no default: KN taken for GZ overstates stability.
    pub levers: Levers,
    /// Rising.
    pub heels: Vec<Angle>,
    /// In rising displacement.
    pub rows: Vec<CrossCurveRow>,
}

/// What a table of cross curves holds: `"kn"`, or `{"gz-at-kg": 1.7}`.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Levers {
    Kn,
    GzAtKg(f64),
}

impl CrossCurves {
    /// KN at each heel, between rows and never beyond them.
    pub fn kn(&self, displacement: f64) -> Option<Vec<(Angle, f64)>> {
        let assumed_kg = if let Levers::GzAtKg(kg) = self.levers { kg } else { 0.0 };
        let at = |(column, &heel): (usize, &Angle)| {
            let levers =
                self.rows.iter().filter_map(|row| Some((row.displacement, *row.levers.get(column)?)));
            Some((heel, interpolate(levers, displacement)? + assumed_kg * heel.sin()))
        };
        self.heels.iter().enumerate().map(at).collect()
    }
}

/// The GZ curve of one loading, already corrected for free surface.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct BareCurve {
    pub gm: f64,
    /// Heel and GZ, in rising heel. If no heel is negative, both sides are taken as alike.
    pub points: Vec<(Angle, f64)>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub flooding_angle: Option<Angle>,
}
