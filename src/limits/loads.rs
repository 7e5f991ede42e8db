//! The most that one place can take, on top of the rest of a condition.

use super::{Limit, Search};
use crate::boat::{BoatError, Condition, Stowage};
use crate::stability::Vessel;

/// Fish on deck, empty boxes or a lift, in the place's own units: whole ones, or to the kilogram.
pub fn most_stowed(vessel: &Vessel, base: &Condition, place: &Stowage) -> Result<Limit, BoatError> {
    let condition = |units| {
        let mut condition = base.clone();
        condition.stowed.insert(place.name.clone(), units);
        condition
    };
    let (step, most) = if place.unit.is_whole() { (1.0, place.most.floor()) } else { (0.001, place.most) };
    Search { vessel, condition: &condition, span: 0.0..=most, step }.run()
}

/// The fill of a hold or tank, to a thousandth of its volume.
pub fn most_in_space(vessel: &Vessel, base: &Condition, space: &str) -> Result<Limit, BoatError> {
    let condition = |fill| {
        let mut condition = base.clone();
        condition.fills.insert(space.to_owned(), fill);
        condition
    };
    Search { vessel, condition: &condition, span: 0.0..=1.0, step: 0.001 }.run()
}
