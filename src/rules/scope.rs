//! The usual reasons why rules are only guidance for a boat.

use crate::message::Message;
use crate::msg;
use crate::stability::Vessel;

pub fn decked(vessel: &Vessel) -> Option<Message> {
    vessel.boat.hull.open.then(|| msg!("scope-decked-only"))
}

pub(crate) fn from_length(vessel: &Vessel, least: f64) -> Option<Message> {
    let Some(length) = vessel.length() else { return Some(msg!("scope-length-unknown")) };
    (length < least).then(|| msg!("scope-from-length", least = least))
}

pub(crate) fn under_length(vessel: &Vessel, limit: f64) -> Option<Message> {
    let Some(length) = vessel.length() else { return Some(msg!("scope-length-unknown")) };
    (length >= limit).then(|| msg!("scope-under-length", limit = limit))
}
