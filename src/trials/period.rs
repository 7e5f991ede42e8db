//! The period of a boat's roll, by stopwatch or from a record of her heel.
//!
//! A record is fitted by least squares with a dying sine on a sloping baseline. Nothing is resampled, so uneven
//! times and gaps do no harm. She may have been still, or pushed, for part of the record, so several stretches are
//! tried, and the one that fixes the period best is taken.

use super::Measured;
use super::measured::{Line, mean, quantile, student};
use crate::geometry::Sorting;
use crate::message::fixed;
use std::f64::consts::TAU;

crate::errors! {
    pub enum RollError {
        NoSamples = "trials-no-samples",
        NotFlat = "trials-not-flat",
        TooShort = "trials-too-short",
        NoPeriod = "trials-no-period",
        NoTimings = "trials-no-timings",
        OddTiming { timing: usize, period: crate::message::Arg } = "trials-odd-timing",
        TimingsDiffer = "trials-timings-differ",
    }
}

// What counts as a roll. These decide only whether a record is refused.
/// Seconds.
const PERIODS: std::ops::RangeInclusive<f64> = 1.0..=40.0;
const LEAST_ROLLS: f64 = 3.0;
/// Degrees.
const LEAST_SWING: f64 = 0.05;
/// Of a stretch's variance, by the sine.
const LEAST_EXPLAINED: f64 = 0.5;
/// As a share of the period.
const MOST_DOUBT: f64 = 0.03;
/// Of critical damping.
const MOST_DAMPING: f64 = 0.25;
/// Timings further than this share from their mean were miscounted.
const MOST_APART: f64 = 0.1;

/// Samples are averaged over this many seconds, which keeps the roll and loses an engine's shaking.
const BIN: f64 = 0.1;
/// Of a longer record, the liveliest part of this many seconds is used.
const LONGEST: f64 = 300.0;
/// How far out a hand on a stopwatch is taken to be over a start and a stop, s.
const HAND: f64 = 0.5;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Timing {
    /// Each from port to starboard and back.
    pub rolls: f64,
    pub seconds: f64,
}

pub fn period_by_stopwatch(timings: &[Timing]) -> Result<Measured, RollError> {
    let periods: Vec<f64> = timings.iter().map(|timing| timing.seconds / timing.rolls).collect();
    let is_odd = |(period, timing): (&f64, &Timing)| !(PERIODS.contains(period) && timing.rolls >= 1.0);
    if let Some(index) = periods.iter().zip(timings).position(is_odd) {
        return Err(RollError::OddTiming { timing: index + 1, period: fixed(periods[index], 1) });
    }
    let rolls = mean(timings.iter().map(|timing| timing.rolls));
    let (value, count) = (mean(timings.iter().map(|timing| timing.seconds)) / rolls, timings.len());
    let apart =
        periods.iter().map(|period| (period - value).abs()).reduce(f64::max).ok_or(RollError::NoTimings)?;
    if apart > MOST_APART * value {
        return Err(RollError::TimingsDiffer);
    }
    let error = (mean(periods.iter().map(|period| (period - value).powi(2))) / (count as f64 - 1.0)).sqrt();
    let scatter = if count > 2 { student(count - 1) * error } else { apart };
    Ok(Measured { value, doubt: scatter.max(HAND / rolls / (count as f64).sqrt()) })
}

/// The dying sine that fits a stretch of a record.
#[derive(Clone, Debug, PartialEq)]
pub struct Decay {
    pub period: Measured,
    /// Degrees, at the start of the stretch.
    pub amplitude: f64,
    /// As a share of critical damping.
    pub damping: f64,
    /// The stretch, in the record's own time.
    pub from: f64,
    pub to: f64,
    /// The record as it was fitted: averaged, and less its drift.
    pub record: Vec<(f64, f64)>,
    terms: Terms,
}

/// Baseline and its slope; cosine and sine; angular frequency and rate of decay.
type Terms = [f64; 6];

impl Decay {
    /// `samples` are seconds and degrees, in any order.
    pub fn of(samples: &[(f64, f64)]) -> Result<Self, RollError> {
        let record = tidied(samples)?;
        let swing = quantile(record.iter().map(|(_, angle)| angle.abs()).collect(), 0.98);
        let mut fits = Vec::new();
        for frequency in likely_frequencies(&record) {
            for start in likely_starts(&record, TAU / frequency) {
                fits.extend(fits_from(&record[start..], frequency));
            }
        }
        // Once her own roll has died, a small steady swell may fit better than it did.
        let strongest = fits.iter().map(Self::strength).fold(0.0, f64::max);
        let rivals = fits.into_iter().filter(|fit| fit.strength() >= (0.6 * strongest).max(0.3 * swing));
        let best = rivals.min_by(|a, b| a.share_in_doubt().total_cmp(&b.share_in_doubt()));
        Ok(Self { record, ..best.ok_or(RollError::NoPeriod)? })
    }

    pub fn at(&self, time: f64) -> f64 {
        model(&self.terms, time - self.from).0
    }

    pub fn rolls(&self) -> f64 {
        (self.to - self.from) / self.period.value
    }

    /// The amplitude one roll in, which a knock at the start does not inflate.
    fn strength(&self) -> f64 {
        self.amplitude * (-TAU * self.damping).exp()
    }

    fn share_in_doubt(&self) -> f64 {
        self.period.doubt / self.period.value
    }
}

fn tidied(samples: &[(f64, f64)]) -> Result<Vec<(f64, f64)>, RollError> {
    let mut sorted: Vec<_> =
        samples.iter().copied().filter(|(time, angle)| time.abs() < 1e13 && angle.abs() < 1e4).collect();
    sorted.order_along(|one| one.0);
    let start = sorted.first().ok_or(RollError::NoSamples)?.0;
    let slot = |time: f64, width: f64| ((time - start) / width + 1e-6).floor();
    let mut record: Vec<_> = (sorted.chunk_by(|a, b| slot(a.0, BIN) == slot(b.0, BIN)))
        .map(|bin| (mean(bin.iter().map(|sample| sample.0)), mean(bin.iter().map(|sample| sample.1))))
        .collect();

    let halves: Vec<_> =
        record.chunk_by(|a, b| slot(a.0, LONGEST / 2.0) == slot(b.0, LONGEST / 2.0)).collect();
    let liveliness = |part: &Vec<(f64, f64)>| {
        let line = Line::through(part);
        part.iter().map(|&(time, angle)| (angle - line.at(time)).powi(2)).sum::<f64>()
    };
    let wholes = (0..halves.len()).map(|index| {
        let joined = halves[index..].iter().take(2).copied().flatten();
        Vec::from_iter(joined.copied().filter(|(time, _)| time - halves[index][0].0 <= LONGEST))
    });
    record = wholes.max_by(|a, b| liveliness(a).total_cmp(&liveliness(b))).unwrap_or_default();
    if record.len() < 16 || span(&record) < LEAST_ROLLS * PERIODS.start() {
        return Err(RollError::TooShort);
    }

    let drift = Line::through(&record);
    record.iter_mut().for_each(|(time, angle)| *angle -= drift.at(*time));
    // A knock on the phone is cut down to the size of the largest rolls.
    let limit = 1.5 * quantile(record.iter().map(|(_, angle)| angle.abs()).collect(), 0.995);
    record.iter_mut().for_each(|(_, angle)| *angle = angle.min(limit).max(-limit));
    Ok(record)
}

fn span(record: &[(f64, f64)]) -> f64 {
    record.first().zip(record.last()).map_or(0.0, |(first, last)| last.0 - first.0)
}

/// The three highest peaks of the spectrum, in radians a second.
fn likely_frequencies(record: &[(f64, f64)]) -> Vec<f64> {
    let (step, start) = (TAU / span(record) / 4.0, record[0].0);
    let lowest = (TAU / PERIODS.end()).max(TAU * (LEAST_ROLLS - 1.0) / span(record));
    let highest = (1.1 * TAU / PERIODS.start()).min(TAU * record.len() as f64 / span(record) / 3.0);
    let power = |frequency: f64| {
        let sums = record.iter().fold((0.0, 0.0), |(sines, cosines), (time, angle)| {
            let (sin, cos) = (frequency * (time - start)).sin_cos();
            (sines + angle * sin, cosines + angle * cos)
        });
        (frequency, f64::hypot(sums.0, sums.1))
    };
    let frequencies = (0..).map(|index| lowest + step * f64::from(index)).take_while(|&one| one <= highest);
    let spectrum: Vec<_> = frequencies.map(power).collect();
    let mut peaks: Vec<_> =
        spectrum.windows(3).filter(|w| w[1].1 > w[0].1.max(w[2].1)).map(|w| w[1]).collect();
    peaks.order_by(|a, b| b.1.total_cmp(&a.1));
    peaks.into_iter().take(3).map(|(frequency, _)| frequency).collect()
}

/// The first sample, and the first of each of the five largest rolls.
fn likely_starts(record: &[(f64, f64)], period: f64) -> Vec<usize> {
    let roll_of = |time: f64| ((time - record[0].0) / period).floor();
    let (mut rolls, mut start) = (Vec::new(), 0);
    for roll in record.chunk_by(|a, b| roll_of(a.0) == roll_of(b.0)) {
        rolls.push((start as f64, mean(roll.iter().map(|(_, angle)| angle * angle))));
        start += roll.len();
    }
    rolls.order_by(|a, b| b.1.total_cmp(&a.1));
    rolls.into_iter().map(|(start, _)| start as usize).filter(|&start| start > 0).take(5).chain([0]).collect()
}

/// Ever longer stretches, each fitted from the result of the one before.
fn fits_from(record: &[(f64, f64)], frequency: f64) -> Vec<Decay> {
    let (mut terms, mut fits) = ([0.0, 0.0, 0.0, 0.0, frequency, 0.0], Vec::new());
    for rolls in [4.0, 8.0, 16.0, 32.0, 64.0] {
        let stretch =
            &record[..record.partition_point(|(time, _)| time - record[0].0 <= rolls * TAU / frequency)];
        if let Some(fit) = fit(stretch, terms) {
            terms = fit.terms;
            fits.push(fit);
        }
        if stretch.len() == record.len() {
            break;
        }
    }
    fits
}

/// The value, and its derivative by each term.
fn model(&[base, slope, a, b, frequency, rate]: &Terms, time: f64) -> (f64, Terms) {
    let ((sin, cos), fade) = ((frequency * time).sin_cos(), (-rate * time).exp());
    let (wave, turned) = (fade * (a * cos + b * sin), fade * (b * cos - a * sin));
    (base + slope * time + wave, [1.0, time, fade * cos, fade * sin, time * turned, -time * wave])
}

/// Gauss and Newton's method. `None` unless it settles on something that counts as a roll.
fn fit(stretch: &[(f64, f64)], mut terms: Terms) -> Option<Decay> {
    let (from, seconds) = (stretch.first()?.0, span(stretch));
    let mut settled = None;
    for pass in 0..30 {
        let (mut normal, mut pull) = ([[0.0; 6]; 6], [0.0; 6]);
        for (time, angle) in stretch {
            let (value, by) = model(&terms, time - from);
            for row in 0..6 {
                pull[row] += by[row] * (angle - value);
                (0..6).for_each(|column| normal[row][column] += by[row] * by[column]);
            }
        }
        // The amplitudes come first: until there are some, frequency and decay have no effect.
        let step = solve(normal, pull, if pass == 0 { 4 } else { 6 })?;
        let size = step[4].hypot(step[5]) * seconds;
        (0..6).for_each(|index| terms[index] += step[index] / size.max(1.0));
        if pass > 0 && size < 1e-4 {
            settled = Some(normal);
            break;
        }
    }
    let unsure = solve(settled?, [0.0, 0.0, 0.0, 0.0, 1.0, 0.0], 6)?[4];

    let misses: Vec<f64> = stretch.iter().map(|(time, angle)| angle - model(&terms, time - from).0).collect();
    let (baseline, count) = (Line::through(stretch), stretch.len() as f64);
    let left: f64 = misses.iter().map(|miss| miss * miss).sum();
    let whole: f64 = stretch.iter().map(|&(time, angle)| (angle - baseline.at(time)).powi(2)).sum();
    let [_, _, a, b, frequency, rate] = terms;
    let (period, amplitude, damping) = (TAU / frequency, a.hypot(b), rate / frequency.hypot(rate));
    // Misses that follow one another, as a swell's do, are worth fewer samples: as few as two a roll.
    let alike = (misses.windows(2).map(|pair| pair[0] * pair[1]).sum::<f64>() / left).max(0.0);
    let repeats = ((1.0 + alike) / (1.0 - alike)).min(count * period / seconds / 2.0).max(1.0);
    let doubt = 1.96 * (unsure * repeats * left / (count - 6.0)).sqrt() * period / frequency;
    let is_a_roll = PERIODS.contains(&period)
        && seconds >= (LEAST_ROLLS - 0.1) * period
        && count >= f64::max(16.0, 3.0 * seconds / period)
        && amplitude >= LEAST_SWING
        && (-0.01..=MOST_DAMPING).contains(&damping)
        && left <= (1.0 - LEAST_EXPLAINED) * whole
        && doubt <= MOST_DOUBT * period
        // Noise alone fits a short stretch now and then, but never this far beyond its own size.
        && (whole - left) * (count - 6.0) >= 50.0 * repeats * left;
    let period = Measured { value: period, doubt };
    is_a_roll.then(|| Decay {
        period,
        amplitude,
        damping,
        from,
        to: from + seconds,
        record: Vec::new(),
        terms,
    })
}

/// The first `size` of six normal equations, which need no pivoting. `None` if they are singular.
fn solve(mut matrix: [Terms; 6], mut side: Terms, size: usize) -> Option<Terms> {
    for pivot in 0..size {
        for row in (0..size).filter(|&row| row != pivot) {
            let (factor, above) = (matrix[row][pivot] / matrix[pivot][pivot], matrix[pivot]);
            matrix[row].iter_mut().zip(above).for_each(|(entry, above)| *entry -= factor * above);
            side[row] -= factor * side[pivot];
        }
    }
    let found: Terms = std::array::from_fn(|row| if row < size { side[row] / matrix[row][row] } else { 0.0 });
    found.iter().all(|value| value.is_finite()).then_some(found)
}
