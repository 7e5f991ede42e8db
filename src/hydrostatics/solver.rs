//! The floating position at a given heel.
//!
//! Newton's method in sinkage and trim, started from the heels solved before. Where that fails, nested
//! brackets find the nearest stable trim. Either way a position is returned only if force and trimming moment
//! balance to [`RESIDUAL`]; the last Newton step is then applied without another cut, which leaves an error of
//! about its square.

use super::balance::{Balance, Trial};
use super::{Body, FloatError, Position};
use crate::geometry::numeric::root;
use crate::geometry::{Angle, Frame, Sorting, Vec3, deg};

/// As a share of the weight, and of the weight times the boat's size.
const RESIDUAL: f64 = 2e-6;
const NEWTON_STEPS: usize = 10;
const STEEPEST_TRIM: Angle = deg(89.9);

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Trim {
    Free,
    Fixed(Angle),
}

/// Solves one heel after another. It is quickest when they are close together.
#[derive(Clone)]
pub struct Solver<'a> {
    body: &'a Body,
    trim: Trim,
    mass: f64,
    size: f64,
    surfaces: Vec<Vec3>,
    last: Option<Track>,
    before_last: Option<Track>,
}

/// A solved waterline and its rate of change with heel.
#[derive(Clone, Copy)]
struct Track {
    heel: f64,
    at: Trial,
    rate: Trial,
}

impl<'a> Solver<'a> {
    pub fn new(body: &'a Body, trim: Trim) -> Result<Self, FloatError> {
        let (mass, buoyancy) = (body.mass(), body.buoyancy());
        if mass >= buoyancy {
            return Err(FloatError::Sinks { excess: mass - buoyancy });
        }
        if mass.is_nan() || mass <= 0.0 {
            return Err(FloatError::Weightless);
        }
        let surfaces = body.liquids.iter().map(|liquid| liquid.space.centroid()).collect();
        let size = body.envelope.volume().cbrt();
        Ok(Self { body, trim, mass, size, surfaces, last: None, before_last: None })
    }

    pub fn at(&mut self, heel: Angle) -> Result<Position, FloatError> {
        let guess = self.predict(heel);
        let (trial, balance) = match self.newton(heel, guess) {
            Some(found) => found,
            None => self.bracket(heel, self.last.map_or(guess, |last| last.at))?,
        };
        Ok(self.finish(heel, trial, &balance))
    }

    /// As [`at`](Self::at), starting from a position known to be near.
    pub fn near(&mut self, known: &Position, heel: Angle) -> Result<Position, FloatError> {
        let sinkage = -known.water.height_of(self.body.envelope.bounds().centre());
        let at = Trial { sinkage, trim: known.trim.radians() };
        (self.before_last, self.last) =
            (None, Some(Track { heel: known.heel.radians(), at, rate: Trial::default() }));
        self.at(heel)
    }

    /// The position at each heel, in the order given. Each is reached from upright in small steps, so that
    /// none depends on which others were asked for.
    pub fn sweep(&self, heels: &[Angle]) -> Result<Vec<Position>, FloatError> {
        const STRIDE: f64 = deg(10.01).radians();
        let mut order: Vec<usize> = (0..heels.len()).collect();
        order.order_along(|&one| heels[one].radians().abs());
        let mut upright = self.clone();
        // An upright position is only a starting point here.
        let _ = upright.at(Angle::ZERO);
        let mut sides = [(upright.clone(), 0.0), (upright, 0.0)];
        let mut found = Vec::with_capacity(heels.len());
        for index in order {
            let heel = heels[index];
            let (solver, reached) = &mut sides[usize::from(heel < Angle::ZERO)];
            while (heel.radians() - *reached).abs() > STRIDE && reached.abs() < 7.0 {
                *reached += STRIDE.copysign(heel.radians());
                let _ = solver.at(Angle::from_radians(*reached));
            }
            *reached = heel.radians();
            found.push((index, solver.at(heel)?));
        }
        found.order_by(|one, other| one.0.cmp(&other.0));
        Ok(found.into_iter().map(|(_, position)| position).collect())
    }

    fn free(&self) -> bool {
        self.trim == Trim::Free
    }

    fn predict(&self, heel: Angle) -> Trial {
        let Some(last) = self.last else {
            let trim = if let Trim::Fixed(trim) = self.trim { trim } else { Angle::ZERO };
            let (envelope, frame) = (&self.body.envelope, Frame::turned(heel, trim));
            let volume = self.mass / self.body.buoyancy() * envelope.volume();
            let found = envelope.fill_from(frame.through(envelope.centroid()), volume, 0.01 * volume);
            let sinkage = found.map_or(0.0, |(plane, _)| -plane.height_of(envelope.bounds().centre()));
            return Trial { sinkage, trim: trim.radians() };
        };
        let step = heel.radians() - last.heel;
        let earlier = self.before_last.filter(|earlier| (last.heel - earlier.heel).abs() > step.abs() / 3.0);
        // The cubic through the last two waterlines and their rates.
        let ahead = |part: fn(Trial) -> f64| {
            let bend = earlier.map_or(0.0, |earlier| {
                let span = last.heel - earlier.heel;
                let mean_rate = (part(last.at) - part(earlier.at)) / span;
                let skew = part(last.rate) + part(earlier.rate) - 2.0 * mean_rate;
                (part(last.rate) - mean_rate + skew * (1.0 + step / span)) / span
            });
            part(last.at) + step * (part(last.rate) + step * bend)
        };
        Trial { sinkage: ahead(|trial| trial.sinkage), trim: ahead(|trial| trial.trim) }
    }

    fn is_met(&self, balance: &Balance) -> bool {
        let moment = if self.free() { balance.net.y.abs() / self.size } else { 0.0 };
        balance.net.x.abs().max(moment) <= RESIDUAL * self.mass
            // What is left of a liquid's error is of second order, and scales with its tank, not the boat.
            && balance.liquid_error <= 10.0 * RESIDUAL * self.mass
    }

    fn newton(&mut self, heel: Angle, mut trial: Trial) -> Option<(Trial, Balance)> {
        const WIDEST_STEP: f64 = deg(10.0).radians();
        for _ in 0..NEWTON_STEPS {
            let balance = Balance::of(self.body, heel, trial, &mut self.surfaces, 0.1)?;
            let step = balance.step(balance.net, self.free())?;
            if step.trim.abs() > WIDEST_STEP || trial.trim.abs() > STEEPEST_TRIM.radians() {
                return None;
            }
            if self.is_met(&balance) {
                return Some((trial, balance));
            }
            trial = Trial { sinkage: trial.sinkage + step.sinkage, trim: trial.trim + step.trim };
        }
        None
    }

    /// The waterline that bears her weight at this trim.
    fn settle(&mut self, heel: Angle, trim: f64) -> Option<(Trial, Balance)> {
        let (low, high) = self.body.envelope.extent(Frame::turned(heel, Angle::from_radians(trim)).up);
        let reach = (high - low) / 2.0;
        let mut balance =
            |sinkage| Balance::of(self.body, heel, Trial { sinkage, trim }, &mut self.surfaces, 1e-9);
        let ends = [(-reach, balance(-reach)?.net.x), (reach, balance(reach)?.net.x)];
        let sinkage = root(|sinkage| Some(balance(sinkage)?.net.x), ends[0], ends[1], 1e-13 * reach)?;
        Some((Trial { sinkage, trim }, balance(sinkage)?))
    }

    fn bracket(&mut self, heel: Angle, start: Trial) -> Result<(Trial, Balance), FloatError> {
        let failed = || FloatError::NoConvergence { heel };
        let mut trim = start.trim;
        if self.free() {
            // Let her trim the way the moment turns her, until it changes sign.
            let mut moment = |trim| self.settle(heel, trim).map(|(_, balance)| balance.net.y);
            let mut near = (trim, moment(trim).ok_or_else(failed)?);
            let mut stride = deg(0.5).radians().copysign(-near.1);
            let limit = STEEPEST_TRIM.radians();
            trim = loop {
                let next = (near.0 + stride).clamp(-limit, limit);
                let far = (next, moment(next).ok_or_else(failed)?);
                if near.1 * far.1 <= 0.0 {
                    break root(&mut moment, near, far, 1e-12).ok_or_else(failed)?;
                }
                if next.abs() >= limit {
                    return Err(FloatError::Upends { heel });
                }
                (near, stride) = (far, (2.0 * stride).clamp(-0.1, 0.1));
            };
        }
        self.settle(heel, trim).filter(|(_, balance)| self.is_met(balance)).ok_or_else(failed)
    }

    fn finish(&mut self, heel: Angle, trial: Trial, balance: &Balance) -> Position {
        // Where the waterplane is all but gone the linear step means nothing, and the residual is met without it.
        let is_small = |step: &Trial| step.sinkage.abs() < 1e-3 * self.size && step.trim.abs() < 1e-3;
        let step = balance.step(balance.net, self.free()).filter(is_small).unwrap_or_default();
        let net = balance.net + balance.effect(step);
        let at = Trial { sinkage: trial.sinkage + step.sinkage, trim: trial.trim + step.trim };

        // Heel turns her about her own x axis: partly a roll about the level axis, partly a yaw.
        let (sin_trim, cos_trim) = at.trim.sin_cos();
        let by_heel = balance.by_roll * cos_trim + Vec3::new(0.0, net.z, -net.y) * sin_trim;
        let rate = balance.step(by_heel, self.free()).unwrap_or_default();
        let level_rate = balance.step(balance.by_roll, false).unwrap_or_default();
        (self.before_last, self.last) = (self.last, Some(Track { heel: heel.radians(), at, rate }));

        let heeling = |heel| self.body.heeling.iter().map(|moment| moment(heel)).sum::<f64>();
        let nudge = Angle::from_radians(1e-6);
        let heeling_slope = (heeling(heel + nudge) - heeling(heel - nudge)) / (2.0 * nudge.radians());

        let trim = Angle::from_radians(at.trim);
        let (frame, origin) = (Frame::turned(heel, trim), self.body.envelope.bounds().centre());
        let gravity = origin + balance.frame.compose(balance.weight_moment) / self.mass;
        Position {
            heel,
            trim,
            water: frame.through(origin + frame.up * at.sinkage),
            gz: -(net.z + heeling(heel)) / self.mass,
            slope: -((by_heel + balance.effect(rate)).z + heeling_slope) / self.mass,
            gm: -((balance.by_roll + balance.effect(level_rate)).z * cos_trim + heeling_slope) / self.mass,
            buoyancy: gravity + frame.compose(Vec3::new(net.y, net.z, balance.vertical)) / self.mass,
            gravity,
        }
    }
}
