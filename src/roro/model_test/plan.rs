//! What the model and the tank must be (3.2, 3.3 and 4.1), and a built model against that.

use super::{LEAST_RUN, Sea};
use crate::boat::roro::Model;
use crate::geometry::{Angle, deg};
use crate::message::Message;
use crate::msg;
use crate::roro::{RoRoError, damage_depth, damage_length, within};
use crate::rules::Verdict;

/// 3.2.1: the model is at least so many metres between perpendiculars, and at least 1:40.
const LEAST_LENGTH: f64 = 3.0;
const SMALLEST_SCALE: f64 = 40.0;
/// 3.2.7: of the opening's sides, from the vertical.
pub(crate) const SIDE_SLOPE: Angle = deg(15.0);
/// 3.3: towards the damage.
pub(crate) const LEAST_HEEL: Angle = deg(1.0);
/// t/m³, of the water in the tank.
const FRESH_WATER: f64 = 1.0;

/// The id and unit of each thing that is measured, in the order of the Directive.
pub const MEASUREMENTS: [(&str, &str); 11] = [
    ("length", "m"),
    ("height", "m"),
    ("shell", "mm"),
    ("draft-error", "mm"),
    ("roll-radius", "m"),
    ("pitch-radius", "m"),
    ("vent-area", "mm²"),
    ("casing-opening", "mm"),
    ("heel", "°"),
    ("tank-width", "m"),
    ("tank-depth", "m"),
];

/// The ship, at full scale. What is missing is left out of the plan.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Brief {
    pub lbp: f64,
    pub loa: f64,
    pub beam: f64,
    pub hs: f64,
    /// The z of the design waterline.
    pub draft: Option<f64>,
    /// The z of the bulkhead deck.
    pub deck: Option<f64>,
    /// Displaced, m³.
    pub volume: Option<f64>,
    pub kg: Option<f64>,
    pub gm: Option<f64>,
    /// Of the damaged ship under the moment of 3.3, positive towards the damage.
    pub heel: Option<Angle>,
    pub model: Model,
}

/// One quantity of the ship, and the same in the model by Froude's law.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Scaled {
    pub id: &'static str,
    pub ship: (f64, &'static str),
    pub model: (f64, &'static str),
}

/// One thing to measure on the model or in the tank.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Requirement {
    pub id: &'static str,
    pub clause: &'static str,
    pub unit: &'static str,
    /// Infinite where there is no limit, and NaN where the brief lacks what sets it.
    pub least: f64,
    pub most: f64,
    pub measured: Option<f64>,
}

impl Requirement {
    pub fn title(&self) -> Message {
        Message::new(format!("roro-need-{}", self.id))
    }

    pub fn verdict(&self) -> Verdict {
        match self.measured.filter(|_| !self.least.is_nan()) {
            None => Verdict::Unknown,
            Some(value) if self.least - 1e-9 <= value && value <= self.most + 1e-9 => Verdict::Pass,
            Some(_) => Verdict::Fail,
        }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Plan {
    pub brief: Brief,
    /// 40 for 1:40.
    pub scale: f64,
    pub sea: Sea,
}

impl Plan {
    pub fn new(brief: Brief) -> Result<Self, RoRoError> {
        let lbp = within(msg!("roro-lbp"), brief.lbp, LEAST_LENGTH, 1000.0)?;
        within(msg!("roro-loa"), brief.loa, lbp, 2.0 * lbp)?;
        within(msg!("roro-beam"), brief.beam, 0.1, lbp)?;
        let smallest = SMALLEST_SCALE.min(lbp / LEAST_LENGTH);
        let scale = within(msg!("roro-scale"), brief.model.scale.unwrap_or(smallest), 1.0, smallest)?;
        for (place, value, most) in [
            (msg!("roro-draft"), brief.draft, lbp),
            (msg!("roro-deck"), brief.deck, lbp),
            (msg!("roro-kg"), brief.kg, lbp),
            (msg!("roro-volume"), brief.volume, lbp.powi(3)),
            (msg!("roro-superstructure-height"), brief.model.superstructure_height, lbp),
            (msg!("roro-drift"), brief.model.drift, 1000.0),
        ] {
            value.map(|value| within(place, value, 0.01, most)).transpose()?;
        }
        brief.gm.map(|gm| within(msg!("roro-gm"), gm, -lbp, lbp)).transpose()?;
        let plan = Self { sea: Sea::new(brief.hs)?, scale, brief };

        let requirements = plan.requirements();
        for (name, &value) in &plan.brief.model.measured {
            let Some(known) = requirements.iter().find(|known| known.id == name) else {
                let known = requirements.iter().map(|known| known.id).collect::<Vec<_>>().join(", ");
                return Err(RoRoError::UnknownMeasurement { name: name.clone(), known });
            };
            let is_signed = matches!(known.id, "draft-error" | "heel");
            within(known.title(), value, if is_signed { -1e6 } else { 0.0 }, 1e6)?;
        }
        Ok(plan)
    }

    /// In the tank, m.
    pub fn length(&self, full_scale: f64) -> f64 {
        full_scale / self.scale
    }

    /// In the tank, s.
    pub fn time(&self, full_scale: f64) -> f64 {
        full_scale / self.scale.sqrt()
    }

    /// 3.3: the heel to give the flooded model, towards the damage.
    pub fn heel(&self) -> Angle {
        self.brief.heel.map_or(LEAST_HEEL, |heel| heel.max(LEAST_HEEL))
    }

    /// 3.2.1, above the bulkhead deck at full scale.
    pub fn height(&self) -> Option<f64> {
        self.brief.model.superstructure_height.map(|height| 3.0 * height)
    }

    /// 3.2.7: the length of the opening at this height above the design waterline, at full scale.
    pub fn opening_at(&self, height: f64) -> f64 {
        (damage_length(self.brief.lbp) + 2.0 * height * SIDE_SLOPE.tan()).max(0.0)
    }

    /// 4.1.3 and 4.1.4: metres down the tank from where the model starts.
    pub fn probes(&self) -> Option<[f64; 3]> {
        self.brief.model.drift.map(|drift| [0.0, drift / 2.0, drift])
    }

    pub fn scaled(&self) -> Vec<Scaled> {
        let (brief, spectrum) = (&self.brief, self.sea.spectrum);
        let length = |id, ship: Option<f64>| {
            ship.map(|ship| Scaled { id, ship: (ship, "m"), model: (1000.0 * self.length(ship), "mm") })
        };
        let time = |id, ship| Some(Scaled { id, ship: (ship, "s"), model: (self.time(ship), "s") });
        let mass = |volume: f64| 1000.0 * FRESH_WATER * volume / self.scale.powi(3);
        let all = [
            length("lbp", Some(brief.lbp)),
            length("loa", Some(brief.loa)),
            length("beam", Some(brief.beam)),
            length("draft", brief.draft),
            length("deck", brief.deck),
            length("kg", brief.kg),
            length("gm", brief.gm),
            brief.volume.map(|volume| Scaled {
                id: "volume",
                ship: (volume, "m³"),
                model: (mass(volume), "kg"),
            }),
            length("opening-length", Some(self.opening_at(0.0))),
            length("opening-depth", Some(damage_depth(brief.beam))),
            length("hs", Some(spectrum.hs)),
            time("tp", spectrum.tp),
            time("tz", self.sea.tz),
            length("wavelength", Some(spectrum.wavelength())),
            time("run", LEAST_RUN),
        ];
        all.into_iter().flatten().collect()
    }

    /// What the ship's figure is divided by, for each kind of quantity, in water of the same density.
    pub(crate) fn froude_factors(&self) -> [(&'static str, f64); 7] {
        [
            ("length", 1.0),
            ("area", 2.0),
            ("mass", 3.0),
            ("moment", 4.0),
            ("inertia", 5.0),
            ("time", 0.5),
            ("angle", 0.0),
        ]
        .map(|(id, power)| (id, self.scale.powf(power)))
    }

    pub fn requirements(&self) -> Vec<Requirement> {
        let brief = &self.brief;
        let (length, beam, loa) = (self.length(brief.lbp), self.length(brief.beam), self.length(brief.loa));
        let limits = [
            ("3.2.1", LEAST_LENGTH.max(brief.lbp / SMALLEST_SCALE), f64::INFINITY),
            ("3.2.1", self.length(self.height().unwrap_or(f64::NAN)), f64::INFINITY),
            ("3.2.2", f64::NEG_INFINITY, 4.0),
            ("3.2.3", -2.0, 2.0),
            ("3.2.5", 0.35 * beam, 0.4 * beam),
            ("3.2.5", 0.2 * loa, 0.25 * loa),
            ("3.2.6", 500.0, f64::INFINITY),
            ("3.2.7", 25.0, f64::INFINITY),
            ("3.3", self.heel().degrees(), f64::INFINITY),
            ("4.1.1", length + 2.0, f64::INFINITY),
            ("4.1.2", 1.0, f64::INFINITY),
        ];
        let requirement = |((id, unit), (clause, least, most))| Requirement {
            id,
            clause,
            unit,
            least,
            most,
            measured: brief.model.measured.get(id).copied(),
        };
        MEASUREMENTS.into_iter().zip(limits).map(requirement).collect()
    }

    pub fn warnings(&self) -> Vec<Message> {
        let mut warnings: Vec<_> = self.sea.warning().into_iter().collect();
        warnings.extend(self.height().is_none().then(|| msg!("roro-no-superstructure-height")));
        warnings.extend(self.brief.heel.is_none().then(|| msg!("roro-least-heel-only")));
        warnings
    }
}
