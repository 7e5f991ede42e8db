//! The curve to one side, as the criteria see it: from the angle of rest to where it ends.

use super::GzCurve;
use crate::boat::Side;
use crate::geometry::{Angle, deg};
use std::ops::Range;

/// A lever this small at upright is rounding, m.
const UPRIGHT: f64 = 1e-8;

/// All angles and levers are positive towards `side`.
#[derive(Clone, Debug)]
pub struct Heeling {
    pub side: Side,
    /// It runs on to the other side, and past flooding.
    pub curve: GzCurve,
    /// Negative if she lists the other way; zero if she capsizes.
    pub rest: Angle,
    /// Where the lever is gone; `None` if it lasts as far as the curve is known.
    pub vanishing: Option<Angle>,
    /// Where the first opening that counts, or an open boat's gunwale, goes under.
    pub flooding: Option<Angle>,
    pub deck_edge: Option<Angle>,
    /// Where each of the boat's openings goes under, whether it counts or not. Shut ones are not followed.
    pub openings: Vec<Option<Angle>>,
}

impl Heeling {
    /// Both sides with nothing yet known of flooding, and the signed angle of rest, if she has one under 90°.
    pub fn both(curve: &GzCurve) -> ([Self; 2], Option<Angle>) {
        let curves = [curve.clone(), curve.mirrored()];
        let upright = curve.gz(Angle::ZERO);
        let just_off = deg(1e-3);
        let is_stable = curve.gz(just_off) > curve.gz(-just_off);
        let settles = curves.each_ref().map(|curve| match curve.gz(Angle::ZERO) {
            gz if gz.abs() > UPRIGHT => curve.rises_through_zero(Angle::ZERO..deg(90.0)),
            _ if is_stable || curve.gz(deg(0.25)) > 0.0 => Some(Angle::ZERO),
            _ => curve.rises_through_zero(deg(0.25)..deg(90.0)),
        });
        let leans = if upright > UPRIGHT { Side::Port } else { Side::Starboard };
        let rest = settles[leans as usize].map(|angle| angle * leans.sign());

        let sides = Side::BOTH.map(|side| {
            let curve = curves[side as usize].clone();
            // A boat that lolls has an angle of rest on each side.
            let own = settles[side as usize].filter(|_| side == leans || !is_stable);
            let start = own.or(rest.map(|rest| rest * side.sign()));
            let vanishing = start.map_or(Some(Angle::ZERO), |start| {
                let lost_at_once = curve.gz(start + deg(0.25)) < 0.0;
                if lost_at_once {
                    Some(start)
                } else {
                    curve.falls_through_zero(start + deg(0.25)..deg(180.0))
                }
            });
            let rest = start.unwrap_or(Angle::ZERO);
            Self { side, curve, rest, vanishing, flooding: None, deck_edge: None, openings: Vec::new() }
        });
        (sides, rest)
    }

    /// The lesser of this angle and the flooding angle.
    pub(crate) fn flooding_angle_or(&self, limit: Angle) -> Angle {
        self.flooding.map_or(limit, |flooding| flooding.min(limit))
    }

    /// Where she floods, or her lever is gone, or the curve is no longer known.
    pub fn end(&self) -> Angle {
        self.flooding_angle_or(self.vanishing.unwrap_or(self.curve.span().end)).max(self.rest)
    }

    /// The curve stops for want of data, before she floods or her lever is gone.
    pub(crate) fn is_cut_short(&self) -> bool {
        self.end() >= self.curve.span().end && self.end() < deg(180.0) && self.flooding != Some(self.end())
    }

    /// Zero beyond the flooding angle.
    pub fn gz(&self, heel: Angle) -> f64 {
        if self.flooding_angle_or(heel) < heel { 0.0 } else { self.curve.gz(heel) }
    }

    /// The part of the range that counts. A range from upright starts at the angle of rest.
    pub fn counted(&self, heels: Range<Angle>) -> Range<Angle> {
        let start = if heels.start == Angle::ZERO { self.rest } else { heels.start.max(self.rest) };
        start..self.flooding_angle_or(heels.end).max(start)
    }

    /// Over the [`counted`](Self::counted) part of the range, m·rad.
    pub fn area(&self, heels: Range<Angle>) -> f64 {
        let heels = self.counted(heels);
        if heels.is_empty() { 0.0 } else { self.curve.area(heels) }
    }

    /// The heel and size of the greatest lever before the curve ends.
    pub fn peak(&self) -> (Angle, f64) {
        self.curve.peak(self.rest..self.end()).unwrap_or((self.rest, f64::NAN))
    }

    /// The greatest lever at this heel or beyond, before the curve ends.
    pub(crate) fn greatest_gz_from(&self, heel: Angle) -> f64 {
        if self.end() <= heel {
            return self.gz(heel);
        }
        self.curve.peak(heel..self.end()).map_or(f64::NAN, |(_, gz)| gz)
    }

    /// From rest to where the curve ends.
    pub fn range(&self) -> Angle {
        self.end() - self.rest
    }

    /// The whole area from rest to where the curve ends, m·rad.
    pub fn reserve(&self) -> f64 {
        self.curve.area(self.rest..self.end())
    }
}
