//! A boat's limits in a few figures, with the card's assumptions and without solving its grid.

use super::{departure, unladen_lift};
use crate::boat::{BoatError, Condition, Weight};
use crate::geometry::numeric::spaced;
use crate::limits::deepest_draft;
use crate::limits::trip::{Cargo, Judge, Slot, catch_aboard, deck_point, freeboard_amidships, last_holding};
use crate::rules::Colour;
use crate::stability::Vessel;

/// A place is filled in this many stages, to find the first at which she is outside her limits.
const STAGES: usize = 5;

/// Weights are in tonnes, and hold with full tanks and on the way home. Each is `None` if she has no such place,
/// or is outside her limits with nothing in it.
#[derive(Clone, Debug, PartialEq)]
pub struct Headline {
    /// Catch, with her deck clear.
    pub hold: Option<f64>,
    /// Catch, with her hold empty.
    pub deck: Option<f64>,
    /// With no catch aboard, at the block that may lift least.
    pub lift: Option<f64>,
    /// The card's freeboard mark, cm.
    pub mark: Option<usize>,
    /// Even with no catch aboard she is not green.
    pub is_provisional: bool,
}

impl Headline {
    pub fn of(vessel: &Vessel) -> Result<Self, BoatError> {
        let base = departure(vessel);
        let judge = Judge::new(vessel, &base);
        let most = |on_deck| {
            let places = places_for_catch(&judge, on_deck);
            let load = filled(&judge, &base, &places)?.filter(|_| !places.is_empty());
            Ok::<_, BoatError>(load.map(|load| catch_aboard(&judge.slots, &load)))
        };
        let mut lifts = Vec::new();
        for block in judge.slots.iter().filter(|slot| slot.cargo == Cargo::Lift && slot.most > 0.0) {
            lifts.extend(unladen_lift(&judge, block, &base)?.map(|most| most * block.unit_mass));
        }
        Ok(Self {
            hold: most(false)?,
            deck: most(true)?,
            lift: lifts.into_iter().reduce(f64::min),
            mark: mark(&judge, &base)?,
            is_provisional: judge.now(&base)?.colour != Colour::Green,
        })
    }
}

fn places_for_catch(judge: &Judge, on_deck: bool) -> Vec<Slot> {
    judge.slots.iter().filter(|slot| slot.cargo == Cargo::Catch && slot.on_deck == on_deck).cloned().collect()
}

/// The load with each place in turn filled as far as her limits allow; `None` if it starts outside them.
fn filled(judge: &Judge, start: &Condition, places: &[Slot]) -> Result<Option<Condition>, BoatError> {
    if !judge.trip(start)?.is_within_limits() {
        return Ok(None);
    }
    let mut load = start.clone();
    for place in places {
        let holds = |amount| Ok(judge.trip(&place.with(&load, amount))?.is_within_limits());
        let mut reached = 0.0;
        for amount in spaced(0.0, place.most, STAGES) {
            let amount = ((amount / place.step).ceil() * place.step).min(place.most);
            if !holds(amount)? {
                reached = last_holding(reached, amount, place.step, &holds)?.0;
                break;
            }
            reached = amount;
        }
        place.set(&mut load, reached);
    }
    Ok(Some(load))
}

/// Her freeboard when loaded to her limit, the hold first; and never deeper than her deepest draft.
pub fn mark(judge: &Judge, base: &Condition) -> Result<Option<usize>, BoatError> {
    let vessel = judge.vessel;
    let places = [places_for_catch(judge, false), places_for_catch(judge, true)].concat();
    let mut loads = Vec::new();
    if !places.is_empty() {
        loads.extend(filled(judge, base, &places)?);
    } else if let Some(deck) = deck_point(vessel) {
        let intact = vessel.boat.conditions.iter().filter(|condition| condition.flooded.is_empty());
        for mut start in intact.chain([base]).cloned() {
            let weight = Weight::at(0.0, deck);
            let loose = Slot::of_weight(vessel, start.weights.len(), &weight);
            start.weights.push(weight);
            loads.extend(filled(judge, &start, &[loose])?);
        }
    }
    let freeboard = |load: &Condition| freeboard_amidships(vessel, &vessel.load(load).ok()?);
    let Some(loaded) = loads.iter().filter_map(freeboard).reduce(f64::min) else { return Ok(None) };
    let deepest = deepest_draft(vessel)?;
    let least = deepest.limit.most().and_then(|most| freeboard(&Condition::stating(most, deepest.centre)));
    Ok(Some((100.0 * loaded.max(least.unwrap_or(0.0)) - 1e-6).ceil() as usize))
}
