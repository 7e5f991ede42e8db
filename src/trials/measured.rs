//! A figure with its uncertainty.

use serde::{Deserialize, Serialize};

/// The truth lies within `doubt` of `value` 95 times in 100.
#[derive(Clone, Copy, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Measured {
    pub value: f64,
    pub doubt: f64,
}

impl Measured {
    pub fn low(self) -> f64 {
        self.value - self.doubt
    }

    pub fn high(self) -> f64 {
        self.value + self.doubt
    }
}

/// Student's t for 95 %, two-sided: from 3 degrees of freedom, Fisher's expansion about the normal value
/// (Abramowitz and Stegun, 26.7.5), which is within 0.2 %.
pub(super) fn student(freedom: usize) -> f64 {
    match freedom {
        0 | 1 => 12.706,
        2 => 4.303,
        _ => [1.59, 2.556, 2.822, 2.372, 1.96].iter().fold(0.0, |sum, term| sum / freedom as f64 + term),
    }
}

/// NaN if there are none.
pub(super) fn mean(values: impl IntoIterator<Item = f64>) -> f64 {
    let (sum, count) = values.into_iter().fold((0.0, 0.0), |(sum, count), value| (sum + value, count + 1.0));
    sum / count
}

/// The value with this share of the others below it; NaN if there are none.
pub(super) fn quantile(mut values: Vec<f64>, share: f64) -> f64 {
    values.sort_by(f64::total_cmp);
    values.get((share * values.len() as f64) as usize).or(values.last()).copied().unwrap_or(f64::NAN)
}

/// The least-squares line through points (x, y).
#[derive(Clone, Copy)]
pub(super) struct Line {
    pub mean_x: f64,
    pub mean_y: f64,
    /// Σ(x − mean)².
    pub spread: f64,
    /// Zero if the points share one x.
    pub slope: f64,
}

impl Line {
    pub fn through(points: &[(f64, f64)]) -> Self {
        let (mean_x, mean_y) = (mean(points.iter().map(|p| p.0)), mean(points.iter().map(|p| p.1)));
        let spread: f64 = points.iter().map(|(x, _)| (x - mean_x).powi(2)).sum();
        let product: f64 = points.iter().map(|(x, y)| (x - mean_x) * (y - mean_y)).sum();
        Self { mean_x, mean_y, spread, slope: if spread > 0.0 { product / spread } else { 0.0 } }
    }

    pub fn at(&self, x: f64) -> f64 {
        self.mean_y + self.slope * (x - self.mean_x)
    }
}
