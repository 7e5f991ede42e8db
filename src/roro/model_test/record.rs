//! One quantity against time.

use crate::msg;
use crate::roro::{RoRoError, within};

/// A step longer than the peak period of the highest sea could hide a whole roll. Seconds at full scale.
const LONGEST_STEP: f64 = 8.0;

/// At full scale, with two samples or more in rising time.
#[derive(Clone, Debug, PartialEq)]
pub struct Record {
    pub(super) times: Vec<f64>,
    pub(super) values: Vec<f64>,
}

impl Record {
    /// From a model at 1:`scale`. Each value is multiplied by `factor`: the scale for a length, 1 for an angle.
    pub fn from_model(samples: &[(f64, f64)], scale: f64, factor: f64) -> Result<Self, RoRoError> {
        let time_scale = within(msg!("roro-scale"), scale, 1.0, 1000.0)?.sqrt();
        let [(start, _), _, ..] = *samples else { return Err(RoRoError::TooFewSamples) };
        let mut record = Self { times: Vec::new(), values: Vec::new() };
        for &(time, value) in samples {
            let since = within(msg!("roro-time"), time - start, -1e7, 1e7)? * time_scale;
            if record.times.last().is_some_and(|&last| since <= last) {
                return Err(RoRoError::TimeNotRising { time });
            }
            record.times.push(since);
            record.values.push(within(msg!("roro-reading"), value, -1e6, 1e6)? * factor);
        }
        Ok(record)
    }

    pub fn samples(&self) -> impl ExactSizeIterator<Item = (f64, f64)> + '_ {
        self.times.iter().copied().zip(self.values.iter().copied())
    }

    /// `time,elevation` in seconds and metres of a model at 1:`scale`.
    pub fn to_csv(&self, scale: f64) -> String {
        let (time_decimals, decimals) = if scale == 1.0 { (2, 4) } else { (5, 6) };
        let line = |(time, value): (f64, f64)| {
            format!("{:.time_decimals$},{:.decimals$}\n", time / scale.sqrt(), value / scale)
        };
        ["time,elevation\n".to_owned()].into_iter().chain(self.samples().map(line)).collect()
    }

    pub(super) fn end(&self) -> f64 {
        self.times.last().copied().unwrap_or_default()
    }

    pub fn step(&self) -> f64 {
        self.end() / (self.times.len() - 1) as f64
    }

    /// Each sample stands for one step, so that 1,800 of them a second apart make 30 minutes.
    pub fn duration(&self) -> f64 {
        self.end() + self.step().min(1.0)
    }

    /// The start and length of the first stretch with no samples.
    pub fn gap(&self) -> Option<(f64, f64)> {
        let mut steps = self.times.windows(2).map(|pair| (pair[0], pair[1] - pair[0]));
        steps.find(|&(_, step)| step > LONGEST_STEP)
    }

    pub fn mean(&self) -> f64 {
        self.integral().mean(0.0, self.end())
    }

    pub(crate) fn standard_deviation(&self) -> f64 {
        let mean = self.mean();
        let squares = self.values.iter().map(|value| (value - mean).powi(2)).collect();
        Self { times: self.times.clone(), values: squares }.mean().sqrt()
    }

    /// The least and the greatest value.
    pub fn extremes(&self) -> [f64; 2] {
        [f64::min, f64::max].map(|pick| self.values.iter().copied().reduce(pick).unwrap_or_default())
    }

    /// The mean rate of change.
    pub fn rate(&self) -> f64 {
        self.values.last().zip(self.values.first()).map_or(0.0, |(last, first)| (last - first) / self.end())
    }

    /// For drawing: the least and greatest sample in each of so many stretches, so that no peak is lost.
    pub(crate) fn thinned(&self, stretches: usize) -> Vec<(f64, f64)> {
        let samples: Vec<_> = self.samples().collect();
        let mut kept = Vec::new();
        for stretch in samples.chunks(samples.len().div_ceil(stretches.max(1))) {
            let low = stretch.iter().min_by(|a, b| a.1.total_cmp(&b.1));
            let high = stretch.iter().max_by(|a, b| a.1.total_cmp(&b.1));
            if let Some((low, high)) = low.zip(high) {
                kept.extend(if low.0 < high.0 { [*low, *high] } else { [*high, *low] });
            }
        }
        kept
    }

    pub(super) fn integral(&self) -> Integral<'_> {
        let mut sum = 0.0;
        let strips = self.samples().zip(self.samples().skip(1)).map(|((t0, v0), (t1, v1))| {
            sum += (t1 - t0) * v0.midpoint(v1);
            sum
        });
        Integral { record: self, sums: [0.0].into_iter().chain(strips).collect() }
    }
}

/// Of the straight lines through the samples, so that uneven steps weigh what they should.
pub(super) struct Integral<'a> {
    record: &'a Record,
    sums: Vec<f64>,
}

impl Integral<'_> {
    fn to(&self, time: f64) -> f64 {
        let Record { times, values } = self.record;
        let at = times.partition_point(|&known| known <= time).clamp(1, times.len() - 1) - 1;
        let (since, slope) = (time - times[at], (values[at + 1] - values[at]) / (times[at + 1] - times[at]));
        self.sums[at] + since * (values[at] + slope * since / 2.0)
    }

    /// Over the part of the span that is recorded.
    pub fn mean(&self, from: f64, to: f64) -> f64 {
        let (from, to) = (from.max(0.0), to.min(self.record.end()));
        (self.to(to) - self.to(from)) / (to - from)
    }
}
