//! The figures that a lesson can show, and make claims about.

use super::Model;
use super::setup::Rigged;
use crate::boat::{Contents, LoadKind};
use crate::geometry::Angle;
use crate::message::Message;
use crate::rules::{Assessment, Verdict};
use crate::stability::{Heeling, rolling};
use serde::{Deserialize, Serialize};

/// The least that Uruguay's Disposición Marítima 34, §9a, allows, mm.
const PENDULUM: f64 = 2000.0;

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Measure {
    Displacement,
    /// In the hold and on deck.
    Catch,
    Lifted,
    Freeboard,
    Gm,
    /// At rest, to either side.
    Heel,
    /// The heel at which the curve ends on her weaker side.
    Limit,
    /// The area under the curve on that side.
    Reserve,
    Period,
    /// How many criteria fail.
    Failed,
    Pendulum,
    /// The GM that an inclining test would find from the weight and her heel.
    TestedGm,
}

impl Measure {
    pub fn title(self) -> Message {
        let id = serde_json::to_value(self).unwrap_or_default();
        Message::new(format!("learn-measure-{}", id.as_str().unwrap_or_default()))
    }

    /// Unit and decimals.
    pub fn format(self) -> (&'static str, u8) {
        match self {
            Self::Displacement | Self::Catch => ("t", 1),
            Self::Lifted => ("t", 2),
            Self::Freeboard => ("cm", 0),
            Self::Gm | Self::TestedGm => ("m", 2),
            Self::Heel => ("°", 1),
            Self::Limit => ("°", 0),
            Self::Reserve => ("m·rad", 3),
            Self::Period => ("s", 1),
            Self::Failed => ("", 0),
            Self::Pendulum => ("mm", 0),
        }
    }
}

impl Rigged {
    /// The measures that need no curve.
    pub(super) fn weighed(&self, measure: Measure) -> f64 {
        let (boat, condition) = (&self.vessel.boat, &self.condition);
        let stowed = |kind| {
            let places = boat.stowage.iter().filter(|place| place.kind == kind);
            places.map(|place| condition.units(&place.name) * place.unit_mass).sum::<f64>()
        };
        let holds = boat.spaces.iter().filter(|space| space.carries() == Some(Contents::Catch));
        let bulk = holds.map(|hold| {
            condition.fill(&hold.name) * self.vessel.capacity(&hold.name) * hold.density.unwrap_or(0.0)
        });
        match measure {
            Measure::Catch => bulk.sum::<f64>() + stowed(LoadKind::Catch),
            Measure::Lifted => stowed(LoadKind::Lift),
            _ => f64::NAN,
        }
    }
}

pub(super) struct Readings<'a> {
    pub model: &'a Model,
    pub rigged: &'a Rigged,
    pub assessment: &'a Assessment,
    pub sides: &'a [Heeling; 2],
}

impl Readings<'_> {
    /// Those that she has.
    pub fn all(&self) -> Vec<(Measure, f64)> {
        let Self { model, rigged, assessment, sides: [starboard, port] } = *self;
        let weaker = if port.reserve() < starboard.reserve() { port } else { starboard };
        let gm = model.section.pose(Angle::ZERO).map_or(f64::NAN, |upright| upright.gm);
        let heel = model.rest.unwrap_or(Angle::from_radians(f64::NAN));
        let displacement = assessment.loaded.displacement + rigged.deck_water;
        let is_dry = rigged.deck_water == 0.0;
        let freeboard =
            assessment.stability.as_ref().ok().and_then(|stability| stability.freeboard).filter(|_| is_dry);
        let failed = assessment.criteria().filter(|criterion| criterion.verdict == Verdict::Fail).count();
        let moment = rigged.weight.mass * (-rigged.weight.tcg - model.section.keel.x);
        let measures = [
            (Measure::Displacement, displacement),
            (Measure::Catch, rigged.weighed(Measure::Catch)),
            (Measure::Lifted, rigged.weighed(Measure::Lifted)),
            (Measure::Freeboard, 100.0 * freeboard.unwrap_or(f64::NAN)),
            (Measure::Gm, gm),
            (Measure::Heel, heel.abs().degrees()),
            (Measure::Limit, weaker.end().degrees()),
            (Measure::Reserve, weaker.reserve().max(0.0)),
            (Measure::Period, rolling::natural_period(model.radius, gm)),
            (Measure::Failed, if is_dry { failed as f64 } else { f64::NAN }),
            (Measure::Pendulum, PENDULUM * heel.tan().abs()),
            (Measure::TestedGm, if moment == 0.0 { f64::NAN } else { moment / (displacement * heel.tan()) }),
        ];
        measures.into_iter().filter(|(_, value)| value.is_finite()).collect()
    }
}
