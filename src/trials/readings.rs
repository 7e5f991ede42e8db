//! The line through an inclining test's readings: tangent of heel against heeling moment.
//!
//! The instruments share one slope. Each has its own intercept, since the error of its start mark is in all its
//! readings, and a weight by how finely it can be read.

use super::Measured;
use super::measured::{Line, mean, quantile, student};
use crate::boat::trials::{Inclining, Instrument, InstrumentKind};
use crate::geometry::{Angle, deg};
use crate::message::{Message, fixed};
use crate::msg;

crate::errors! {
    pub enum InclineError {
        NoInstrument = "trials-no-instrument",
        NoLength { instrument: usize } = "trials-no-length",
        NoReadings = "trials-no-readings",
        TooManyReadings { most: usize } = "trials-too-many-readings",
        BadReading { shift: usize } = "trials-bad-reading",
        NoMoments = "trials-no-moments",
        NoHeel = "trials-no-heel",
        AgainstMoments = "trials-against-moments",
        NoWeights = "trials-no-weights",
        NoWaterline = "trials-no-waterline",
        StationOutside { x: f64 } = "trials-station-outside",
        DraftOutside { x: f64, reading: f64 } = "trials-draft-outside",
        FreeboardOutside { x: f64, reading: f64 } = "trials-freeboard-outside",
        WaterlineOutside = "trials-waterline-outside",
        NeedsDisplacement = "trials-needs-displacement",
        NoKm { displacement: f64 } = "trials-no-km",
        BadDensity { density: f64 } = "trials-bad-density",
        NothingLeft = "trials-nothing-left",
        Other { cause: Message } = "trials-other",
    }
}

const MOST_READINGS: usize = 1000;
/// No boat is inclined to 45°, or by this many t·m.
const ABSURD: (f64, f64) = (1.0, 1e9);

// These three only decide what is pointed out.
/// A stray point lies this many standard errors off the line through the other shifts…
const STRAY_ERRORS: f64 = 4.0;
/// …and this share of the greatest tangent, which is more than a hull's form bends the line within 4°.
const STRAY_SHARE: f64 = 0.03;
/// A reading has the wrong sign if it goes this share of the expected swing the other way.
const CONTRARY: f64 = 0.25;

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Readings {
    pub instruments: Vec<Instrument>,
    /// One a shift. The start, where all reads zero, is implied unless a row says so itself.
    pub rows: Vec<Row>,
}

#[derive(Clone, Debug, Default, PartialEq)]
pub struct Row {
    /// From the start position, t·m.
    pub moment: f64,
    /// From the start position, one an instrument: millimetres, or degrees for a phone.
    pub values: Vec<Option<f64>>,
    pub left_out: bool,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Point {
    /// Counted from 1; the implied start is 0.
    pub shift: usize,
    pub instrument: usize,
    pub moment: f64,
    pub tangent: f64,
    pub usage: Use,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Use {
    Fitted,
    /// Fitted until it is repeated or left out, so it widens the doubt.
    Stray,
    /// Not fitted: it would flatten the line, and so flatter the boat.
    WrongSign,
    LeftOut,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Fit {
    /// Tangent of heel for each t·m.
    pub slope: Measured,
    /// The tangent at no moment, over all instruments.
    pub intercept: f64,
    pub points: Vec<Point>,
    /// The greatest share by which one instrument's own slope is off, if that is more than chance.
    pub disagreement: Option<f64>,
}

impl Instrument {
    pub fn tangent(&self, reading: f64) -> f64 {
        match self.kind {
            InstrumentKind::Phone if reading.abs() >= 90.0 => f64::INFINITY,
            InstrumentKind::Phone => deg(reading).tan(),
            _ => reading / 1000.0 / self.length,
        }
    }

    /// The finest step that it is read in, as a tangent: a millimetre, or the tenth of a degree that browsers give.
    pub fn step(&self) -> f64 {
        self.tangent(if self.kind == InstrumentKind::Phone { 0.1 } else { 1.0 })
    }
}

impl Point {
    fn is_fitted(&self) -> bool {
        matches!(self.usage, Use::Fitted | Use::Stray)
    }
}

impl Readings {
    pub fn of(test: &Inclining) -> Self {
        let mut moment = 0.0;
        let rows = test.shifts.iter().map(|shift| {
            moment += shift.mass * shift.distance;
            // Weights that have come home leave no moment, whatever the rounding.
            moment = if moment.abs() < 1e-12 { 0.0 } else { moment };
            Row { moment, values: shift.readings.clone(), left_out: shift.left_out }
        });
        Self { instruments: test.instruments.clone(), rows: rows.collect() }
    }

    /// Every reading as it stands, for drawing even when no line can be fitted.
    pub fn points(&self) -> Vec<Point> {
        let has_start = self
            .rows
            .first()
            .is_some_and(|row| row.moment == 0.0 && row.values.iter().all(|v| *v == Some(0.0)));
        let mut points = Vec::new();
        for (instrument, reader) in self.instruments.iter().enumerate() {
            let start = Point { shift: 0, instrument, moment: 0.0, tangent: 0.0, usage: Use::Fitted };
            let before = points.len();
            for (row, shift) in self.rows.iter().zip(1..) {
                let Some(&Some(value)) = row.values.get(instrument) else { continue };
                let usage = if row.left_out { Use::LeftOut } else { Use::Fitted };
                points.push(Point {
                    shift,
                    moment: row.moment,
                    tangent: reader.tangent(value),
                    usage,
                    ..start
                });
            }
            points.extend((points.len() > before && !has_start).then_some(start));
        }
        points
    }

    pub fn fit(&self) -> Result<Fit, InclineError> {
        let mut points = self.checked_points()?;
        self.mark_wrong_signs(&mut points)?;
        let line = self.line(&points, &|_| true);
        if line.slope.is_nan() || line.slope <= 0.0 {
            return Err(InclineError::NoHeel);
        }
        self.mark_strays(&mut points);

        // Scatter is judged among all readings, and again among the shifts' means: a gust, or a weight set down off
        // its mark, moves every instrument alike and is not averaged away by having more of them.
        let fitted: Vec<Point> = points.iter().copied().filter(Point::is_fitted).collect();
        let means: Vec<(f64, f64)> = (shifts_of(&fitted).into_iter())
            .map(|shift| {
                let (mut moment, mut miss, mut weight) = (0.0, 0.0, 0.0);
                for point in fitted.iter().filter(|point| point.shift == shift) {
                    let own = self.step(point).powi(-2);
                    (moment, miss, weight) = (point.moment, miss + own * line.miss(point), weight + own);
                }
                (moment, miss / weight)
            })
            .collect();
        let by_shifts = means.len().checked_sub(2).filter(|&freedom| freedom > 0).map_or(0.0, |freedom| {
            let variance = means.iter().map(|(_, miss)| miss * miss).sum::<f64>() / freedom as f64;
            student(freedom) * (variance / Line::through(&means).spread).sqrt()
        });
        let by_readings = student(line.freedom) * (line.variance / line.spread).sqrt();
        let by_rounding = 1.96 * (1.0 / 12.0 / line.spread).sqrt();

        // A pendulum whose length is wrong gives a good line of another slope.
        let (mut apart, mut disagreement) = (0.0_f64, None);
        for (instrument, own) in line.each.iter().enumerate().filter(|(_, own)| own.spread > 0.0) {
            let (gap, alone) =
                ((own.slope - line.slope).abs(), self.line(&points, &|p| p.instrument == instrument));
            let is_beyond_chance = gap > STRAY_ERRORS * (alone.variance.max(0.25) / alone.spread).sqrt();
            if is_beyond_chance && gap > apart {
                (apart, disagreement) = (gap, Some(gap / line.slope).filter(|&share| share > STRAY_SHARE));
            }
        }
        let doubt = by_shifts.max(by_readings).max(by_rounding).max(apart);
        let intercept = mean(fitted.iter().map(|point| point.tangent - line.slope * point.moment));
        Ok(Fit { slope: Measured { value: line.slope, doubt }, intercept, points, disagreement })
    }

    fn checked_points(&self) -> Result<Vec<Point>, InclineError> {
        if self.instruments.is_empty() {
            return Err(InclineError::NoInstrument);
        }
        if self.instruments.len().saturating_mul(self.rows.len()) > MOST_READINGS {
            return Err(InclineError::TooManyReadings { most: MOST_READINGS });
        }
        let lacks_length =
            |one: &Instrument| one.kind != InstrumentKind::Phone && !(0.01..1e3).contains(&one.length);
        if let Some(index) = self.instruments.iter().position(lacks_length) {
            return Err(InclineError::NoLength { instrument: index + 1 });
        }
        let points = self.points();
        let used = || points.iter().filter(|point| point.is_fitted() && point.shift > 0);
        if let Some(bad) =
            used().find(|point| !(point.tangent.abs() < ABSURD.0 && point.moment.abs() < ABSURD.1))
        {
            return Err(InclineError::BadReading { shift: bad.shift });
        }
        if used().next().is_none() {
            return Err(InclineError::NoReadings);
        }
        if used().all(|point| point.moment.abs() < 1e-12) {
            return Err(InclineError::NoMoments);
        }
        Ok(points)
    }

    fn mark_wrong_signs(&self, points: &mut [Point]) -> Result<(), InclineError> {
        let greatest = points.iter().filter(|p| p.is_fitted()).map(|p| p.moment.abs()).fold(0.0, f64::max);
        // Near the start position a reading of either sign is only scatter.
        let tells = |point: &Point| point.is_fitted() && point.moment.abs() >= 0.1 * greatest;
        let ratios: Vec<f64> = points.iter().filter(|p| tells(p)).map(|p| p.tangent / p.moment).collect();
        if 2 * ratios.iter().filter(|&&ratio| ratio < 0.0).count() > ratios.len() {
            return Err(InclineError::AgainstMoments);
        }
        let usual = quantile(ratios.into_iter().map(f64::abs).collect(), 0.5);
        for point in points.iter_mut().filter(|p| tells(p) && p.tangent / p.moment < -CONTRARY * usual) {
            point.usage = Use::WrongSign;
        }
        Ok(())
    }

    /// The worst shift first, since one stray makes the rest look scattered.
    fn mark_strays(&self, points: &mut [Point]) {
        loop {
            let sound: Vec<Point> =
                points.iter().copied().filter(|point| point.usage == Use::Fitted).collect();
            let shifts = shifts_of(&sound);
            let mut worst: (f64, Vec<Point>) = (STRAY_ERRORS, Vec::new());
            for &shift in shifts.iter().filter(|&&shift| shift > 0 && shifts.len() > 3) {
                let rest = self.line(&sound, &|point| point.shift != shift);
                let reach = sound.iter().map(|point| (rest.slope * point.moment).abs()).fold(0.0, f64::max);
                let errors = |point: &Point| {
                    let (own, step) = (&rest.each[point.instrument], self.step(point));
                    let unsure = ((point.moment - own.mean_x) / step).powi(2) / rest.spread;
                    let variance = rest.variance.max(0.25) * (1.0 + 1.0 / (shifts.len() - 1) as f64 + unsure);
                    let miss = rest.miss(point).abs();
                    if miss > STRAY_SHARE * reach { miss / step / variance.sqrt() } else { 0.0 }
                };
                let own = sound.iter().filter(|point| point.shift == shift);
                let most = own.clone().map(errors).fold(0.0, f64::max);
                if most > worst.0 {
                    worst = (most, own.filter(|point| errors(point) > STRAY_ERRORS).copied().collect());
                }
            }
            if worst.1.is_empty() {
                return;
            }
            points
                .iter_mut()
                .filter(|point| worst.1.contains(point))
                .for_each(|point| point.usage = Use::Stray);
        }
    }

    fn step(&self, point: &Point) -> f64 {
        self.instruments[point.instrument].step()
    }

    fn line(&self, points: &[Point], keep: &dyn Fn(&Point) -> bool) -> SharedLine {
        let kept = || points.iter().filter(|point| point.is_fitted() && keep(point));
        let (mut each, mut spread, mut product, mut unknowns) = (Vec::new(), 0.0, 0.0, 1);
        for (index, instrument) in self.instruments.iter().enumerate() {
            let own: Vec<_> =
                kept().filter(|p| p.instrument == index).map(|p| (p.moment, p.tangent)).collect();
            let line = Line::through(&own);
            spread += line.spread / instrument.step().powi(2);
            product += line.slope * line.spread / instrument.step().powi(2);
            unknowns += usize::from(!own.is_empty());
            each.push(line);
        }
        let freedom = kept().count().saturating_sub(unknowns);
        let mut line = SharedLine { each, slope: product / spread, spread, variance: 0.0, freedom };
        if freedom > 0 {
            let squares: f64 = kept().map(|point| (line.miss(point) / self.step(point)).powi(2)).sum();
            line.variance = squares / freedom as f64;
        }
        line
    }
}

/// Tangents are weighted as so many steps of their instrument.
struct SharedLine {
    each: Vec<Line>,
    slope: f64,
    spread: f64,
    /// Of one reading, in steps squared.
    variance: f64,
    freedom: usize,
}

impl SharedLine {
    fn miss(&self, point: &Point) -> f64 {
        point.tangent - Line { slope: self.slope, ..self.each[point.instrument] }.at(point.moment)
    }
}

fn shifts_of(points: &[Point]) -> Vec<usize> {
    let last = points.iter().map(|point| point.shift).max().unwrap_or(0);
    (0..=last).filter(|&shift| points.iter().any(|point| point.shift == shift)).collect()
}

impl Fit {
    /// As she was inclined, with her liquids free to move. The doubt is that of the readings alone.
    pub fn gm(&self, displacement: f64) -> Measured {
        let value = 1.0 / (displacement * self.slope.value);
        Measured { value, doubt: value * self.slope.doubt / self.slope.value }
    }

    pub fn fitted(&self) -> impl Iterator<Item = &Point> + Clone {
        self.points.iter().filter(|point| point.is_fitted())
    }

    /// How many times a weight was moved and the heel read.
    pub fn shifts(&self) -> usize {
        let fitted: Vec<Point> = self.fitted().copied().collect();
        let moment = |shift| fitted.iter().find(|point| point.shift == shift).map(|point| point.moment);
        shifts_of(&fitted).windows(2).filter(|pair| moment(pair[0]) != moment(pair[1])).count()
    }

    /// The greatest heel from the start along the line, to starboard and to port.
    pub fn reach(&self) -> [Angle; 2] {
        [1.0, -1.0].map(|sign| {
            let moment = self.fitted().map(|point| sign * point.moment).fold(0.0, f64::max);
            Angle::from_radians((moment * self.slope.value).atan())
        })
    }

    /// What should be read again while the weights are still aboard.
    pub fn findings(&self) -> Vec<Message> {
        let named = self.points.iter().filter_map(|point| {
            let (shift, instrument) = (point.shift, point.instrument + 1);
            match point.usage {
                Use::Stray => Some(msg!("trials-stray", shift = shift, instrument = instrument)),
                Use::WrongSign => Some(msg!("trials-wrong-sign", shift = shift, instrument = instrument)),
                _ => None,
            }
        });
        let apart = self.disagreement.map(|share| msg!("trials-disagree", percent = fixed(100.0 * share, 0)));
        named.chain(apart).collect()
    }
}
