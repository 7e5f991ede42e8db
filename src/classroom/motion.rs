//! The boats on the bench as time passes, all in the same sea.

use super::Model;
use crate::geometry::{Angle, Vec2};
use crate::roro::waves::{GRAVITY, Jonswap, Wave};
use crate::stability::GzCurve;
use crate::stability::rolling::{Forcing, Roll, Roller, wrapped};
use serde::{Deserialize, Serialize};
use std::f64::consts::{FRAC_PI_2, TAU};

/// At sea level and 15 °C, kg/m³ (ISO 2533).
const AIR: f64 = 1.225;
const KNOT: f64 = 1852.0 / 3600.0;

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum SeaKind {
    #[default]
    Calm,
    /// From port: it blows for six seconds in every fifteen.
    Gust,
    Regular,
    Irregular,
}

/// All of it is the trainer's to set. The defaults only make a good show.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Sea {
    pub kind: SeaKind,
    /// From trough to crest; of an irregular sea, the significant height. m.
    pub height: f64,
    pub period: f64,
    /// Knots.
    pub wind: f64,
    /// Per second.
    pub damping: f64,
    pub seed: u32,
}

impl Default for Sea {
    fn default() -> Self {
        Self { kind: SeaKind::Calm, height: 1.0, period: 5.0, wind: 60.0, damping: 0.5, seed: 1 }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Motion {
    sea: Sea,
    waves: Vec<Wave>,
    /// Each boat's curve, radius of gyration and windage.
    boats: Vec<(GzCurve, f64, f64)>,
    rolls: Vec<Roll>,
    time: f64,
}

impl Motion {
    /// Takes up new boats or a new sea. Boats that were there go on from the heel that they had.
    pub fn set(&mut self, models: &[Model], sea: Sea) {
        let within = |value: f64, least: f64, most: f64| value.max(least).min(most);
        let sea = Sea {
            height: within(sea.height, 0.0, 10.0),
            period: within(sea.period, 2.0, 20.0),
            wind: within(sea.wind, 0.0, 150.0),
            damping: within(sea.damping, 0.0, 5.0),
            ..sea
        };
        if sea != self.sea {
            self.time = 0.0;
            self.waves = match sea.kind {
                SeaKind::Calm | SeaKind::Gust => Vec::new(),
                SeaKind::Regular => {
                    vec![Wave { frequency: TAU / sea.period, amplitude: sea.height / 2.0, phase: 0.0 }]
                }
                SeaKind::Irregular => {
                    Jonswap { hs: sea.height, tp: sea.period }.train(30.0 * sea.period, sea.seed.into()).waves
                }
            };
            // Ripples are steep, but too short to tilt a boat.
            self.waves.retain(|wave| wave.frequency <= 2.0 * TAU / sea.period);
            self.sea = sea;
        }
        self.boats = models.iter().map(|model| (model.curve(), model.radius, model.windage)).collect();
        self.rolls.truncate(models.len());
        let at_rest = |model: &Model| Roll { heel: model.rest.unwrap_or_default().radians(), rate: 0.0 };
        self.rolls.extend(models.iter().skip(self.rolls.len()).map(at_rest));
        for (roll, model) in self.rolls.iter_mut().zip(models) {
            // A boat balanced on a negative GM needs a nudge.
            if roll.heel.abs() < 1e-3 && model.rest != Some(Angle::ZERO) {
                roll.rate += 0.02 * model.rest.map_or(1.0, |rest| rest.radians().signum());
            }
        }
    }

    pub fn hold(&mut self, heel: Angle) {
        self.rolls.fill(Roll { heel: heel.radians(), rate: 0.0 });
    }

    pub fn advance(&mut self, seconds: f64) {
        let advanced = self.boats.iter().zip(&self.rolls).map(|((curve, radius, windage), &roll)| {
            let forcing = |time| Forcing {
                sea_slope: self.slope_at(time),
                wind_lever: windage * self.pressure_at(time),
            };
            let next = Roller { curve, radius: *radius, damping: self.sea.damping }
                .advance(roll, self.time, seconds, &forcing);
            if next.heel.is_finite() { next } else { Roll::default() }
        });
        self.rolls = advanced.collect();
        self.time += seconds;
    }

    /// For those who would rather not watch it move: where a calm leaves her, or the worst of a minute's sea.
    pub fn skip(&mut self) {
        let worst_of = |motion: &Self| motion.rolls.iter().map(|roll| wrapped(roll.heel).abs()).sum::<f64>();
        let mut worst = (0.0, self.rolls.clone(), self.time);
        for _ in 0..600 {
            self.advance(0.1);
            if worst_of(self) > worst.0 {
                worst = (worst_of(self), self.rolls.clone(), self.time);
            }
        }
        if self.sea.kind != SeaKind::Calm {
            (_, self.rolls, self.time) = worst;
        }
    }

    pub fn is_still(&self) -> bool {
        let is_settled = |((curve, ..), roll): (&(GzCurve, f64, f64), &Roll)| {
            let lever = curve.gz(Angle::from_radians(wrapped(roll.heel)));
            roll.rate.abs() < 1e-3
                && (lever.abs() < 5e-4
                    || roll.rate == 0.0 && roll.heel.abs() >= FRAC_PI_2 - 1e-6
                    || lever.is_nan())
        };
        self.sea.kind == SeaKind::Calm && self.boats.iter().zip(&self.rolls).all(is_settled)
    }

    /// From the sea's surface.
    pub fn heel(&self, boat: usize) -> Angle {
        Angle::from_radians(wrapped(
            self.rolls.get(boat).map_or(0.0, |roll| roll.heel) - self.slope().radians(),
        ))
    }

    /// Her heel in degrees, taken to the side of this sign, and her lever there.
    pub fn on_curve(&self, boat: usize, side: f64) -> Option<Vec2> {
        let heel = self.heel(boat).abs();
        Some(Vec2::new(heel.degrees(), side * self.boats.get(boat)?.0.gz(heel * side)))
    }

    /// Positive when the sea falls to starboard.
    pub fn slope(&self) -> Angle {
        Angle::from_radians(self.slope_at(self.time))
    }

    /// The sea's height this far to starboard, over its height at the boat.
    pub fn surface(&self, across: f64) -> f64 {
        let rise = |wave: &Wave| {
            let phase = wave.frequency * self.time + wave.phase;
            wave.amplitude * ((phase - wave.frequency.powi(2) / GRAVITY * across).cos() - phase.cos())
        };
        self.waves.iter().map(rise).sum::<f64>() * Self::build_up(self.time)
    }

    pub(crate) fn is_blowing(&self) -> bool {
        self.pressure_at(self.time) > 0.0
    }

    /// The waves grow over five seconds, rather than start with a jolt.
    fn build_up(time: f64) -> f64 {
        (time / 5.0).min(1.0)
    }

    fn slope_at(&self, time: f64) -> f64 {
        let gradient = |wave: &Wave| {
            wave.amplitude * wave.frequency.powi(2) / GRAVITY * (wave.frequency * time + wave.phase).sin()
        };
        -(self.waves.iter().map(gradient).sum::<f64>() * Self::build_up(time)).atan()
    }

    /// Pa.
    fn pressure_at(&self, time: f64) -> f64 {
        let blows = self.sea.kind == SeaKind::Gust && (1.0..7.0).contains(&(time % 15.0));
        if blows { 0.5 * AIR * (self.sea.wind * KNOT).powi(2) } else { 0.0 }
    }
}
