//! What Uruguay's Disposición Marítima 34, §9, asks of an inclining test, and how one stands against it.

use super::{Fit, Outcome, Readings, Waterline};
use crate::boat::trials::{Inclining, InstrumentKind, Station};
use crate::geometry::{Angle, deg};
use crate::message::{Message, fixed};
use crate::msg;
use crate::stability::Vessel;
use serde::Serialize;

/// §9a ii, m.
pub(super) const LEAST_PENDULUM: f64 = 2.0;
/// §9a ii, m.
pub(super) const LEAST_GM: f64 = 0.20;
/// §9a ii.
const MOST_LIST: Angle = deg(1.0);
/// §9b.
const LEAST_SHIFTS: usize = 4;
/// §9b.
pub(super) const MOST_HEEL: Angle = deg(4.0);
/// 2008 IS Code, B 8.2.2. §9 sets no least heel.
pub(super) const LEAST_HEEL: Angle = deg(1.0);

/// From best to worst. The last two make a test poor.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Standing {
    Met,
    /// Reported, and not judged.
    Noted,
    /// Short of what the rule prefers, or of a formality. The result stands.
    Remark,
    Unknown,
    Short,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Requirement {
    pub id: &'static str,
    pub clause: &'static str,
    pub title: Message,
    pub standing: Standing,
    pub found: Message,
}

impl Requirement {
    fn new(id: &'static str, clause: &'static str, title: Message, is_met: bool, found: Message) -> Self {
        Self { id, clause, title, standing: if is_met { Standing::Met } else { Standing::Short }, found }
    }

    fn at_worst(self, standing: Standing) -> Self {
        Self { standing: self.standing.min(standing), ..self }
    }

    /// In one sentence, if it is not met.
    pub fn warning(&self) -> Option<Message> {
        let (title, found) = (self.title.clone(), self.found.clone());
        (self.standing >= Standing::Remark).then(|| msg!("trials-unmet", title = title, found = found))
    }
}

/// The points of §9a and §9b that only someone aboard can confirm, each with the id that the record keeps.
pub fn checklist() -> Vec<(&'static str, Message)> {
    vec![
        ("complete", msg!("trials-check-complete")),
        ("secured", msg!("trials-check-secured")),
        ("tanks", msg!("trials-check-tanks")),
        ("free", msg!("trials-check-free")),
        ("calm", msg!("trials-check-calm")),
        ("marked", msg!("trials-check-marked")),
        ("damped", msg!("trials-check-damped")),
        ("people", msg!("trials-check-people")),
    ]
}

fn metres(value: f64) -> Message {
    msg!("trials-found-metres", value = fixed(value, 2))
}

fn degrees(angle: Angle) -> Message {
    msg!("trials-found-degrees", value = fixed(angle.degrees(), 2))
}

fn count(count: usize) -> Message {
    Message::verbatim(count.to_string())
}

fn upright(list: Option<Angle>) -> Requirement {
    let (is_met, found) =
        (list.is_some_and(|list| list.abs() <= MOST_LIST), list.map(|list| degrees(list.abs())));
    Requirement::new(
        "list",
        "§9a ii",
        msg!("trials-need-list"),
        is_met,
        found.unwrap_or(msg!("trials-found-not-measured")),
    )
    .at_worst(if list.is_some() { Standing::Short } else { Standing::Unknown })
}

impl Waterline {
    /// Three times the stated precision is a misreading, a hogged hull or a wrong drawing, and not chance.
    fn agrees(&self, precision: f64) -> Requirement {
        let (x, miss) = self.worst;
        let found = msg!("trials-found-miss", centimetres = fixed(100.0 * miss, 1), x = x);
        Requirement::new(
            "plane",
            "§9a ii",
            msg!("trials-need-plane"),
            miss <= 3.0 * precision.max(0.001),
            found,
        )
    }

    /// What can still be put right before the weights are moved.
    pub fn warnings(&self, precision: f64) -> Vec<Message> {
        let known = self.list.map(|list| upright(Some(list)));
        known.into_iter().chain([self.agrees(precision)]).filter_map(|one| one.warning()).collect()
    }
}

/// Those that the readings alone can show. `list` is her heel at the start, if it is known.
pub fn requirements_of_readings(
    readings: &Readings,
    fit: &Fit,
    gm: f64,
    list: Option<Angle>,
) -> Vec<Requirement> {
    // An instrument that was rigged and hardly read is no check on another.
    let is_read = |index: usize| {
        2 * fit.fitted().filter(|p| p.instrument == index && p.shift > 0).count() > fit.shifts()
    };
    let read =
        || readings.instruments.iter().enumerate().filter(|(index, _)| is_read(*index)).map(|(_, one)| one);
    let pendulums = read().filter(|one| one.kind == InstrumentKind::Pendulum).count();
    let shortest =
        read().filter(|one| one.kind != InstrumentKind::Phone).map(|one| one.length).reduce(f64::min);
    let [starboard, port] = fit.reach();
    let each_side = || {
        msg!("trials-found-sides", starboard = fixed(starboard.degrees(), 2), port = fixed(port.degrees(), 2))
    };
    let step = read().map(|one| one.step()).fold(0.0, f64::max);
    let faults = fit.findings().len();
    let need = Requirement::new;
    vec![
        need("pendulums", "§9a ii", msg!("trials-need-pendulums"), pendulums >= 2, count(pendulums))
            .at_worst(Standing::Remark),
        match shortest {
            Some(length) => {
                need("length", "§9a ii", msg!("trials-need-length"), length >= LEAST_PENDULUM, metres(length))
            }
            None => need("length", "§9a ii", msg!("trials-need-length"), false, msg!("trials-found-phone")),
        },
        need("shifts", "§9b", msg!("trials-need-shifts"), fit.shifts() >= LEAST_SHIFTS, count(fit.shifts())),
        need(
            "most-heel",
            "§9b",
            msg!("trials-need-most-heel"),
            starboard.max(port) <= MOST_HEEL,
            each_side(),
        ),
        need(
            "least-heel",
            "IS Code B 8.2.2",
            msg!("trials-need-least-heel"),
            starboard.min(port) >= LEAST_HEEL,
            each_side(),
        ),
        upright(list),
        need("gm", "§9a ii", msg!("trials-need-gm"), gm >= LEAST_GM, metres(gm)),
        need(
            "line",
            "IS Code B 8.4.1.2",
            msg!("trials-need-line"),
            faults == 0,
            msg!("trials-found-faults", count = faults),
        ),
        // The rule's "± 0,5°" is in doubt: it is half of the least heel that a test should reach.
        need(
            "precision",
            "§9a ii",
            msg!("trials-need-precision"),
            false,
            degrees(Angle::from_radians(step.atan())),
        )
        .at_worst(Standing::Noted),
    ]
}

pub(super) fn requirements_of_test(vessel: &Vessel, test: &Inclining, outcome: &Outcome) -> Vec<Requirement> {
    let list =
        outcome.waterline.map_or_else(|| list_by_beam(vessel, &test.waterline), |waterline| waterline.list);
    let mut all = requirements_of_readings(&outcome.readings, &outcome.fit, outcome.inclined.gm, list);
    let need = Requirement::new;

    let is_paired = |station: &&Station| station.port.is_some() && station.starboard.is_some();
    let mut places: Vec<f64> = test.waterline.iter().filter(is_paired).map(|station| station.x).collect();
    places.sort_by(f64::total_cmp);
    places.dedup();
    let found = msg!("trials-found-stations", count = places.len());
    all.push(need("waterline", "§9a ii", msg!("trials-need-waterline"), places.len() >= 3, found));
    all.extend(outcome.waterline.map(|waterline| waterline.agrees(test.precision.waterline)));
    let density = test.water_density.map(|density| msg!("trials-found-density", value = fixed(density, 3)));
    let found = density.clone().unwrap_or(msg!("trials-found-not-measured"));
    all.push(need("density", "§9a ii", msg!("trials-need-density"), density.is_some(), found));

    let points = checklist();
    let done = points.iter().filter(|(id, _)| test.checked.iter().any(|checked| checked == id)).count();
    let found = msg!("trials-found-checked", done = done, all = points.len());
    all.push(need("checklist", "§9a", msg!("trials-need-checklist"), done == points.len(), found));
    for (id, title, name) in [
        ("professional", msg!("trials-need-professional"), &test.professional),
        ("inspector", msg!("trials-need-inspector"), &test.inspector),
    ] {
        let is_named = !name.trim().is_empty();
        let found = if is_named { Message::verbatim(name) } else { msg!("trials-found-nobody") };
        all.push(need(id, "§9b", title, is_named, found).at_worst(Standing::Remark));
    }
    all
}

/// With no hull, the marks that differ most are taken to lie a beam apart.
fn list_by_beam(vessel: &Vessel, stations: &[Station]) -> Option<Angle> {
    let differences = stations.iter().filter_map(|station| Some((station.port? - station.starboard?).abs()));
    Some(Angle::from_radians((differences.reduce(f64::max)? / vessel.beam()?).atan()))
}
