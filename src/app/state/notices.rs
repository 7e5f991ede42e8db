//! Messages that are not about any one field or result.

use crate::kit::Bind;
use adriza::{message::Message, report::State};
use leptos::prelude::*;
use std::time::Duration;

const MOST: usize = 3;
const GOOD_NEWS_LASTS: Duration = Duration::from_secs(6);

#[derive(Clone, PartialEq)]
pub struct Notice {
    pub state: State,
    pub message: Message,
    /// It comes with a button that downloads the open boat.
    pub offers_boat: bool,
}

thread_local! {
    static NOTICES: Bind<Vec<Notice>> = Bind::lasting(Vec::new());
}

pub fn notices() -> Bind<Vec<Notice>> {
    NOTICES.with(|notices| *notices)
}

/// Says that something was done. It goes away by itself.
pub fn tell(message: Message) {
    post(Notice { state: State::Neutral, message: message.clone(), offers_boat: false });
    set_timeout(move || dismiss(&message), GOOD_NEWS_LASTS);
}

/// Says that something went wrong. It stays until the user dismisses it.
pub fn warn(message: Message) {
    post(Notice { state: State::Bad, message, offers_boat: false });
}

/// As [`warn`], for when the user's work may be at risk.
pub fn warn_and_offer_boat(message: Message) {
    post(Notice { state: State::Bad, message, offers_boat: true });
}

pub fn dismiss(message: &Message) {
    notices().update(|notices| notices.retain(|notice| notice.message != *message));
}

fn post(notice: Notice) {
    dismiss(&notice.message);
    notices().update(|notices| {
        notices.push(notice);
        notices.drain(..notices.len().saturating_sub(MOST));
    });
}
