//! What a rule set judges, and the figures that several of them read from it.

use super::Well;
use crate::boat::Boat;
use crate::boat::rules::RuleChoice;
use crate::hydrostatics::Upright;
use crate::message::Message;
use crate::msg;
use crate::stability::{Lateral, Loaded, Stability, Vessel};
use std::cell::OnceCell;

/// One loading of one boat. A figure that cannot be had is NaN, which a criterion reports as unknown.
pub struct Case<'a> {
    pub vessel: &'a Vessel,
    pub loaded: &'a Loaded,
    pub stability: &'a Stability,
    waterline: OnceCell<Option<Upright>>,
    lateral: OnceCell<Option<Lateral>>,
    well: OnceCell<Option<Well>>,
    depth: OnceCell<f64>,
}

impl<'a> Case<'a> {
    pub fn new(vessel: &'a Vessel, loaded: &'a Loaded, stability: &'a Stability) -> Self {
        let (waterline, lateral, well, depth) = Default::default();
        Self { vessel, loaded, stability, waterline, lateral, well, depth }
    }

    pub fn boat(&self) -> &Boat {
        &self.vessel.boat
    }

    pub fn choice(&self) -> &RuleChoice {
        &self.vessel.boat.rules
    }

    /// Her form at her real waterline, upright and trimmed as she floats.
    pub fn waterline(&self) -> Option<&Upright> {
        let measure = || {
            let (hull, trim) = (self.vessel.envelope.as_ref()?, self.stability.afloat.as_ref()?.upright.trim);
            Upright::at(hull, self.stability.draft?, trim, self.boat().water_density)
        };
        self.waterline.get_or_init(measure).as_ref()
    }

    /// Her profile either side of that waterline.
    pub fn lateral(&self) -> Option<&Lateral> {
        let measure =
            || self.vessel.lateral(&self.loaded.condition, &self.stability.afloat.as_ref()?.upright.water);
        self.lateral.get_or_init(measure).as_ref()
    }

    pub fn well(&self) -> Option<&Well> {
        self.well.get_or_init(|| Well::of(self.vessel)).as_ref()
    }

    pub fn length(&self) -> f64 {
        self.vessel.length().unwrap_or(f64::NAN)
    }

    pub fn beam(&self) -> f64 {
        self.vessel.beam().unwrap_or(f64::NAN)
    }

    pub fn depth(&self) -> f64 {
        *self.depth.get_or_init(|| self.vessel.depth().unwrap_or(f64::NAN))
    }

    /// The least, at rest.
    pub fn freeboard(&self) -> f64 {
        self.stability.freeboard.unwrap_or(f64::NAN)
    }

    /// Tables give none, so her own length stands in.
    pub(crate) fn waterline_length(&self) -> f64 {
        self.waterline().map_or(self.length(), |form| form.waterline_length)
    }

    pub(crate) fn waterline_beam(&self) -> f64 {
        self.waterline().map_or(self.beam(), |form| form.waterline_beam)
    }

    pub(crate) fn mean_draft(&self) -> f64 {
        self.waterline().map(|form| form.midship_draft).or(self.stability.draft).unwrap_or(f64::NAN)
    }

    /// C and T of the IS Code's estimate of the period of roll: the Peruvian paper's eq. 9 and 10.
    pub(crate) fn estimated_roll(&self) -> (f64, f64) {
        let (length, beam) = (self.waterline_length(), self.waterline_beam());
        let c = 0.373 + 0.023 * beam / self.mean_draft() - 0.043 * length / 100.0;
        (c, 2.0 * c * beam / self.stability.gm.sqrt())
    }

    /// The first of these dimensions that she lacks.
    pub fn lacks(&self, needed: &[Dimension]) -> Option<Message> {
        needed.iter().find_map(|dimension| match dimension {
            Dimension::Length => self.length().is_nan().then(|| msg!("unknown-length")),
            Dimension::Beam => self.beam().is_nan().then(|| msg!("unknown-beam")),
            Dimension::Depth => self.depth().is_nan().then(|| msg!("unknown-depth")),
            Dimension::Hull => self.vessel.shape.is_none().then(|| msg!("unknown-needs-hull")),
        })
    }
}

#[derive(Clone, Copy)]
pub enum Dimension {
    Length,
    Beam,
    Depth,
    Hull,
}
