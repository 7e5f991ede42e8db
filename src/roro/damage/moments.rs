//! The three heeling moments of SOLAS II-1/8.2.3.4.

use crate::boat::roro::{MusterArea, RoRo};
use crate::geometry::Frame;
use crate::geometry::numeric::root;
use crate::message::{Message, fixed};
use crate::msg;
use crate::roro::waves::GRAVITY;
use crate::stability::{Loaded, Vessel};

/// t.
const PASSENGER: f64 = 0.075;
/// Persons a square metre.
const CROWD: f64 = 4.0;
/// Pa.
const WIND: f64 = 120.0;

/// In t·m, or what is missing.
#[derive(Clone, Debug, PartialEq)]
pub struct Moments {
    pub crowding: Result<f64, Message>,
    pub launching: Result<f64, Message>,
    pub wind: Result<f64, Message>,
}

impl Moments {
    pub fn of(vessel: &Vessel, intact: &Loaded) -> Self {
        let roro = vessel.boat.roro.as_ref();
        let craft = roro.and_then(|roro| roro.survival_craft.as_ref()).ok_or(msg!("roro-unknown-craft"));
        Self {
            crowding: roro.map_or(Err(msg!("roro-unknown-passengers")), crowding),
            launching: craft
                .map(|craft| craft.iter().map(|craft| craft.mass * craft.outreach).sum::<f64>() + 0.0),
            wind: wind(vessel, intact).ok_or(msg!("roro-unknown-windage")),
        }
    }

    fn all(&self) -> [&Result<f64, Message>; 3] {
        [&self.crowding, &self.launching, &self.wind]
    }

    /// Of those that are known.
    pub fn greatest(&self) -> f64 {
        self.all().into_iter().flatten().copied().fold(0.0, f64::max)
    }

    pub fn missing(&self) -> Option<Message> {
        self.all().into_iter().find_map(|moment| moment.clone().err())
    }

    /// Directive 2005/12/EC, Annex I, 3.3: max(Mpass, Mlaunch) − Mwind.
    pub fn for_model_test(&self) -> Option<f64> {
        let [crowding, launching, wind] = self.all().map(|moment| moment.as_ref().ok().copied());
        Some(crowding?.max(launching?) - wind?)
    }
}

/// The passengers fill one side's muster areas from the outermost strip inwards.
fn crowding(roro: &RoRo) -> Result<f64, Message> {
    let needed = roro.passengers.ok_or(msg!("roro-unknown-passengers"))? / CROWD;
    let beyond = |line: f64, measure: fn(f64, f64) -> f64| {
        let part = |area: &MusterArea| area.length * measure(area.out[0].max(line), area.out[1].max(line));
        roro.muster_areas.iter().map(part).sum::<f64>()
    };
    let spare = |line| beyond(line, |inner, outer| outer - inner) - needed;
    let outermost = roro.muster_areas.iter().map(|area| area.out[1]).fold(0.0, f64::max);
    let line = root(|line| Some(spare(line)), (0.0, spare(0.0)), (outermost, -needed), 1e-9)
        .ok_or_else(|| msg!("roro-muster-too-small", area = fixed(needed, 0)))?;
    Ok(CROWD * PASSENGER * beyond(line, |inner, outer| (outer * outer - inner * inner) / 2.0) + 0.0)
}

/// On the intact profile, about half the mean draft.
fn wind(vessel: &Vessel, intact: &Loaded) -> Option<f64> {
    let envelope = vessel.boat.windage.as_ref().and(vessel.envelope.as_ref())?;
    let (water, _) = envelope.fill(Frame::LEVEL, intact.displacement / vessel.boat.water_density)?;
    let above = vessel.lateral(&intact.condition, &water)?.above;
    Some(WIND * above.area * (above.z - envelope.bounds().min.z.midpoint(water.level)) / (1000.0 * GRAVITY))
}
