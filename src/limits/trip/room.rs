//! How much more she can take. Fish in the hold can help before it harms, so the whole of each place is scanned.

use super::freeboard::{adding, deck_point};
use super::{Cargo, Judge, Level, Slot};
use crate::boat::{BoatError, Condition, Weight};
use crate::geometry::numeric::spaced;
use crate::message::Message;
use crate::msg;
use crate::rules::Colour;

/// A stretch narrower than the place over this can be missed.
const SCAN: usize = 12;

type Test<'a> = &'a dyn Fn(f64) -> Result<bool, BoatError>;

/// Between an amount for which the test holds and a greater one for which it does not, two amounts no more than
/// a step apart of which the same is true.
pub(crate) fn last_holding(
    mut low: f64,
    mut high: f64,
    step: f64,
    holds: Test,
) -> Result<(f64, f64), BoatError> {
    loop {
        let middle = (low.midpoint(high) / step).round() * step;
        if middle <= low + 1e-6 * step || middle >= high - 1e-6 * step {
            return Ok((low, high));
        }
        if holds(middle)? { low = middle } else { high = middle }
    }
}

/// Amounts that share a verdict. Both ends have been solved.
#[derive(Clone, Debug, PartialEq)]
pub struct Zone {
    pub from: f64,
    pub to: f64,
    pub level: Level,
    pub colour: Colour,
}

/// The verdict at every amount in one place, with the rest of the load as it is and the way home allowed for.
#[derive(Clone, Debug, PartialEq)]
pub struct Room {
    pub slot: Slot,
    pub aboard: f64,
    /// Rising, from empty to full.
    pub zones: Vec<Zone>,
}

/// For each place that takes catch; if she has none, for a weight on deck.
pub fn rooms(judge: &Judge, load: &Condition) -> Result<Vec<Room>, BoatError> {
    let places: Vec<_> = judge.slots.iter().filter(|slot| slot.cargo == Cargo::Catch).collect();
    match deck_point(judge.vessel).filter(|_| places.is_empty()) {
        Some(deck) => {
            let weight = Weight::at(0.0, deck);
            let slot = Slot::of_weight(judge.vessel, load.weights.len(), &weight);
            Ok(vec![room(judge, &adding(load, weight), &slot)?])
        }
        None => places.into_iter().map(|slot| room(judge, load, slot)).collect(),
    }
}

pub fn room(judge: &Judge, load: &Condition, slot: &Slot) -> Result<Room, BoatError> {
    let aboard = slot.amount(load);
    let zone = |amount| {
        let standing = judge.trip(&slot.with(load, amount))?;
        Ok(Zone { from: amount, to: amount, level: standing.level, colour: standing.colour })
    };
    let snap = |amount: f64| ((amount / slot.step).round() * slot.step).min(slot.most);
    let mut amounts: Vec<f64> = spaced(0.0, slot.most, SCAN).map(snap).chain([aboard, slot.most]).collect();
    amounts.sort_by(f64::total_cmp);

    let (mut zones, mut open): (Vec<Zone>, Zone) = (Vec::new(), zone(0.0)?);
    for amount in amounts {
        let verdict = |zone: &Zone| (zone.level, zone.colour);
        while verdict(&zone(amount)?) != verdict(&open) {
            let is_alike = |amount| Ok(verdict(&zone(amount)?) == verdict(&open));
            let (last, next) = last_holding(open.to, amount, slot.step, &is_alike)?;
            zones.push(Zone { to: last, ..std::mem::replace(&mut open, zone(next)?) });
        }
        open.to = amount;
    }
    zones.push(open);
    Ok(Room { slot: slot.clone(), aboard, zones })
}

impl Room {
    fn ahead(&self) -> impl Iterator<Item = &Zone> {
        self.zones.iter().filter(|zone| zone.to >= self.aboard)
    }

    /// How much can be added without ever standing worse than this; `None` if she does already.
    pub fn more(&self, level: Level) -> Option<f64> {
        let reached = self.ahead().take_while(|zone| zone.level <= level).last()?.to;
        Some(self.steps(reached - self.aboard, f64::floor))
    }

    /// The least and the most that would bring a boat that is outside her limits back within them.
    pub fn remedy(&self) -> Option<(f64, f64)> {
        let is_within = |zone: &&Zone| zone.level <= Level::Thin;
        let run: Vec<_> = self.ahead().skip_while(|zone| !is_within(zone)).take_while(is_within).collect();
        let least = self.steps(run.first()?.from - self.aboard, f64::ceil);
        let most = self.steps(run.last()?.to - self.aboard, f64::floor);
        (0.0 < least && least <= most).then_some((least, most))
    }

    fn steps(&self, amount: f64, round: fn(f64) -> f64) -> f64 {
        round((amount / self.slot.step * 1e4).round() / 1e4) * self.slot.step
    }

    pub fn finding(&self) -> Message {
        let worded = |amount| self.slot.measure.of(amount);
        let fills_it =
            |more: f64| self.aboard + more + self.slot.step > self.slot.most && !self.slot.is_loose();
        let finding = match (self.more(Level::Clear).unwrap_or(0.0), self.more(Level::Thin)) {
            (_, None) => {
                return self.remedy().map_or(msg!("trip-room-none"), |(least, most)| {
                    msg!("trip-room-helps", least = worded(least), most = worded(most))
                });
            }
            (_, Some(0.0)) if fills_it(0.0) => return msg!("trip-room-full"),
            (_, Some(0.0)) => return msg!("trip-room-none"),
            (0.0, Some(limit)) => msg!("trip-room-thin", limit = worded(limit)),
            (clear, _) if fills_it(clear) => msg!("trip-room-to-fill", amount = worded(clear)),
            (clear, Some(limit)) if limit > clear && !fills_it(limit) => {
                msg!("trip-room-and-limit", amount = worded(clear), limit = worded(limit))
            }
            (clear, _) => msg!("trip-room", amount = worded(clear)),
        };
        let is_unconfirmed = |zone: &Zone| zone.level == Level::Clear && zone.colour != Colour::Green;
        if self.ahead().any(is_unconfirmed) { msg!("trip-room-unconfirmed", room = finding) } else { finding }
    }
}
