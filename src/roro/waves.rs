//! Long-crested irregular seas with a JONSWAP spectrum (Hasselmann and others, 1973).

use std::f64::consts::TAU;

/// m/s².
pub const GRAVITY: f64 = 9.81;

/// Peak enhancement: Directive 2005/12/EC, Annex I, 4.1.
const GAMMA: f64 = 3.3;

/// The band that is kept, in multiples of the peak frequency. Cutting the tail here lengthens Tz by under 1 %.
pub(crate) const BAND: [f64; 2] = [0.5, 8.0];

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Jonswap {
    /// Significant height, 4√m0, m.
    pub hs: f64,
    /// Peak period, s.
    pub tp: f64,
}

impl Jonswap {
    /// m²/Hz.
    pub fn density(&self, hertz: f64) -> f64 {
        /// ∫ shape(x) dx, for γ = 3.3.
        const AREA: f64 = 0.304_99;
        self.hs * self.hs / 16.0 * self.tp * shape(hertz * self.tp) / AREA
    }

    /// Of the peak wave in deep water, m.
    pub(crate) fn wavelength(&self) -> f64 {
        GRAVITY * self.tp * self.tp / TAU
    }

    /// A train that first repeats after `period` seconds. Its amplitudes are the spectrum's and only its phases
    /// are random, so that over one period it has exactly this Hs. It has 7.5 waves for each Tp in the period.
    pub fn train(&self, period: f64, seed: u64) -> Train {
        const MOST_WAVES: f64 = 1e5;
        let mut random = oorandom::Rand64::new(seed.into());
        let [first, last] =
            BAND.map(|multiple| (multiple * period / self.tp).clamp(1.0, MOST_WAVES) as usize);
        let wave = |harmonic: usize| {
            let hertz = harmonic as f64 / period;
            Wave {
                frequency: TAU * hertz,
                amplitude: shape(hertz * self.tp).sqrt(),
                phase: TAU * random.rand_float(),
            }
        };
        let mut waves: Vec<Wave> = (first..=last).map(wave).collect();
        let variance: f64 = waves.iter().map(|wave| wave.amplitude * wave.amplitude / 2.0).sum();
        let factor = if variance > 0.0 { self.hs / (4.0 * variance.sqrt()) } else { 0.0 };
        waves.iter_mut().for_each(|wave| wave.amplitude *= factor);
        Train { waves }
    }
}

/// The spectrum at `x` times its peak frequency, to no scale.
fn shape(x: f64) -> f64 {
    if x < 0.1 {
        return 0.0;
    }
    let width: f64 = if x <= 1.0 { 0.07 } else { 0.09 };
    x.powi(-5) * (-1.25 * x.powi(-4)).exp() * GAMMA.powf((-0.5 * ((x - 1.0) / width).powi(2)).exp())
}

/// amplitude · cos(frequency · t + phase).
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Wave {
    /// rad/s.
    pub frequency: f64,
    pub amplitude: f64,
    pub phase: f64,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Train {
    /// In rising frequency.
    pub waves: Vec<Wave>,
}

impl Train {
    /// m.
    pub fn elevation(&self, time: f64) -> f64 {
        self.waves.iter().map(|wave| wave.amplitude * (wave.frequency * time + wave.phase).cos()).sum()
    }

    /// The elevation at `count` times, `step` seconds apart from zero. Each wave goes by the recurrence
    /// cos(a + h) = 2 cos h cos a − cos(a − h), which needs no cosine a sample.
    pub fn sampled(&self, step: f64, count: usize) -> Vec<f64> {
        let mut elevations = vec![0.0; count];
        for wave in &self.waves {
            let turn = wave.frequency * step;
            let twice_cosine = 2.0 * turn.cos();
            let mut now = wave.amplitude * wave.phase.cos();
            let mut before = wave.amplitude * (wave.phase - turn).cos();
            for elevation in &mut elevations {
                *elevation += now;
                (before, now) = (now, twice_cosine * now - before);
            }
        }
        elevations
    }
}
