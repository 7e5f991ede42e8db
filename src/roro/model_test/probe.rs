//! A wave probe's record against the sea that was asked for (4.1.5 and 4.1.6).

use super::{Record, Sea};
use crate::rules::Verdict;
use std::f64::consts::TAU;

/// The record is averaged down to this many samples a peak period, which also takes out the probe's noise.
const SAMPLES_A_PERIOD: f64 = 32.0;
/// Eight hours of the highest sea. Beyond that the start of the record gives the periods.
const MOST_SAMPLES: usize = 1 << 17;
/// The spectrum is found up to this many times the target's peak frequency…
const HIGHEST: f64 = 3.0;
/// …and averaged over this share of that frequency to either side.
const SMOOTHING: f64 = 0.04;
/// The peak is the spectrum's centre when weighted by this power of itself. The highest single line wanders by
/// more than the tolerance; this puts a true JONSWAP peak 0.5 % too high in frequency.
const PEAK_POWER: i32 = 8;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Purpose {
    /// One of the three places that are measured beforehand (4.1.3).
    Calibration,
    /// Nearest the wave maker, during a run.
    Run,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Deviation {
    /// `hs`, `tp` or `tz`.
    pub id: &'static str,
    pub target: f64,
    /// Not finite if the record has no waves.
    pub measured: f64,
    /// A share of the target, either way; infinite where the Directive sets none.
    pub tolerance: f64,
}

impl Deviation {
    pub fn share(&self) -> f64 {
        self.measured / self.target - 1.0
    }

    pub fn verdict(&self) -> Verdict {
        match self.share().abs() {
            _ if self.tolerance.is_infinite() => Verdict::NotApplicable,
            share if share <= self.tolerance + 1e-12 => Verdict::Pass,
            share if share.is_finite() => Verdict::Fail,
            _ => Verdict::Unknown,
        }
    }
}

/// At full scale.
#[derive(Clone, Debug, PartialEq)]
pub struct Probe {
    /// Hs as four standard deviations, Tp from the spectrum, and Tz from the upward zero crossings.
    pub deviations: [Deviation; 3],
    /// Hz and m²/Hz.
    pub spectrum: Vec<(f64, f64)>,
    pub duration: f64,
    pub has_gap: bool,
    /// Evenly spaced, about their mean.
    elevations: Vec<f64>,
}

impl Probe {
    pub fn of(record: &Record, sea: &Sea, purpose: Purpose) -> Self {
        let target = sea.spectrum;
        let step = target.tp / SAMPLES_A_PERIOD;
        let (integral, mean) = (record.integral(), record.mean());
        let count = ((record.end() / step) as usize).min(MOST_SAMPLES);
        let averaged = |at: usize| integral.mean(at as f64 * step, (at + 1) as f64 * step) - mean;
        let elevations: Vec<f64> = (0..count).map(averaged).collect();

        let spectrum = smoothed_spectrum(&elevations, step, 1.0 / target.tp);
        let weight = |&(_, density): &(f64, f64)| density.powi(PEAK_POWER);
        let tp = spectrum.iter().map(weight).sum::<f64>()
            / spectrum.iter().map(|line| line.0 * weight(line)).sum::<f64>();
        let [hs_within, tp_within, tz_within] = match purpose {
            Purpose::Calibration => [0.05, 0.05, f64::INFINITY],
            Purpose::Run => [0.025, 0.025, 0.05],
        };
        let deviation = |id, target, measured, tolerance| Deviation { id, target, measured, tolerance };
        let deviations = [
            deviation("hs", target.hs, 4.0 * record.standard_deviation(), hs_within),
            deviation("tp", target.tp, tp, tp_within),
            deviation("tz", sea.tz, step * samples_between_crossings(&elevations), tz_within),
        ];
        Self {
            deviations,
            spectrum,
            duration: record.duration(),
            has_gap: record.gap().is_some(),
            elevations,
        }
    }

    pub fn verdict(&self) -> Verdict {
        let least = if self.has_gap { Verdict::Unknown } else { Verdict::Pass };
        self.deviations.iter().map(Deviation::verdict).fold(least, Verdict::max)
    }

    /// Two different trains correlate by a tenth or so; one train run twice, almost wholly.
    pub(super) fn repeats(&self, other: &Self) -> bool {
        let [mut own, mut others, mut shared] = [0.0; 3];
        for (a, b) in self.elevations.iter().zip(&other.elevations) {
            (own, others, shared) = (own + a * a, others + b * b, shared + a * b);
        }
        shared > 0.8 * f64::sqrt(own * others)
    }
}

fn samples_between_crossings(elevations: &[f64]) -> f64 {
    let upward = elevations.windows(2).enumerate().filter(|(_, pair)| pair[0] < 0.0 && pair[1] >= 0.0);
    let crossings: Vec<f64> = upward.map(|(at, pair)| at as f64 + pair[0] / (pair[0] - pair[1])).collect();
    match crossings[..] {
        [first, .., last] => (last - first) / (crossings.len() - 1) as f64,
        _ => f64::NAN,
    }
}

/// The periodogram by Goertzel's recurrence, which takes any number of samples and only the lines wanted.
fn smoothed_spectrum(elevations: &[f64], step: f64, peak: f64) -> Vec<(f64, f64)> {
    let count = elevations.len() as f64;
    let spacing = 1.0 / (count * step);
    let density = |line: usize| {
        let twice_cosine = 2.0 * (TAU * line as f64 / count).cos();
        let (mut now, mut before) = (0.0, 0.0);
        for elevation in elevations {
            (now, before) = (elevation + twice_cosine * now - before, now);
        }
        2.0 * (now * now + before * before - twice_cosine * now * before) * step / count
    };
    let lines: Vec<f64> = (1..=(HIGHEST * peak / spacing) as usize).map(density).collect();
    let reach = ((SMOOTHING * peak / spacing) as usize).max(1);
    let band = |(first, band): (usize, &[f64])| {
        ((first + reach + 1) as f64 * spacing, band.iter().sum::<f64>() / band.len() as f64)
    };
    lines.windows(2 * reach + 1).enumerate().step_by(reach.div_ceil(3)).map(band).collect()
}
