//! How things stand on this device: whether edits are being saved, backups, installing and updating.

use super::{backup, saving, store};
use crate::{browser, kit::*, state};
use adriza::{message::Message, msg, report::State};
use leptos::prelude::*;
use std::time::Duration;
use wasm_bindgen::closure::Closure;

/// "Saving" stays this long after the last write, so that the words do not flicker under a slider.
const LINGER: Duration = Duration::from_millis(250);

thread_local! {
    static CHANGED: Trigger = state::forever(Trigger::new);
    static IS_LINGERING: Bind<u32> = Bind::lasting(0);
}

pub(super) fn changed() {
    CHANGED.with(Trigger::notify);
}

pub(super) fn track() {
    CHANGED.with(Trigger::track);
}

/// One of the states of store.js.
fn standing() -> String {
    track();
    match store::state() {
        state if state == "saved" && saving::is_delayed() => "saving".to_owned(),
        state => state,
    }
}

/// Why edits are not reaching the disk, if they are not.
fn fault(standing: &str) -> Option<Message> {
    match standing {
        "absent" | "no-storage" => Some(msg!("keeping-absent")),
        "full" => Some(msg!("keeping-full")),
        "refused" => Some(msg!("keeping-refused")),
        _ => None,
    }
}

pub(super) fn follow() {
    store::start_hosting(&Closure::<dyn Fn()>::new(changed).into_js_value());
    Effect::new(|before: Option<String>| {
        let (before, now) = (before.unwrap_or_default(), standing());
        if now != before {
            untrack(|| announce(&before, &now));
        }
        now
    });
}

fn announce(before: &str, now: &str) {
    fault(before).iter().for_each(state::dismiss);
    // With no storage and no edit yet, there is nothing to lose.
    fault(now).filter(|_| now != "no-storage").into_iter().for_each(state::warn_and_offer_boat);
    if now == "saving" {
        IS_LINGERING.with(|count| count.update(|count| *count += 1));
    } else if before == "saving" {
        let end = || IS_LINGERING.with(|count| count.update(|count| *count = count.saturating_sub(1)));
        set_timeout(end, LINGER);
    }
}

/// A few words under the boat's name in the top bar.
pub fn status() -> AnyView {
    let key = || {
        let (now, lingers) = (standing(), IS_LINGERING.with(|count| count.get()) > Some(0));
        (
            if now == "saved" && lingers { "saving".to_owned() } else { now },
            saving::is_sample(),
            store::is_outdated(),
        )
    };
    keyed(key, |(standing, is_sample, is_outdated)| {
        let words = match standing.as_str() {
            "saving" => t!("keeping-saving"),
            "saved" | "unkept" if is_outdated => t!("keeping-update-short"),
            "saved" => t!("keeping-saved"),
            "unkept" if is_sample => t!("keeping-sample"),
            "unkept" => t!("keeping-unkept"),
            "no-storage" => t!("keeping-no-storage"),
            _ => t!("keeping-not-saved"),
        };
        let class = if fault(&standing).is_some() { "keeping at-risk" } else { "keeping" };
        test_id("keeping", attribute(element("span", class, vec![text(words)]), "data-keeping", &standing))
    })
}

/// What needs the user's hand, while anything does: edits that are not saved, or a new version.
pub fn trouble() -> AnyView {
    let unsaved = keyed(
        || fault(&standing()),
        |fault| {
            let Some(fault) = fault else { return nothing() };
            let save = button(t!("keeping-download-all")).primary().icon(icons::DOWNLOAD).id("rescue-all");
            let retry = button(t!("keeping-retry")).id("retry-saving").press(|| drop(store::flushed()));
            let ways = super::buttons(vec![save.press(backup::back_up), retry]);
            test_id("not-saved", stack(vec![notice(State::Bad, state::say(&fault)), ways]))
        },
    );
    let is_outdated = || {
        track();
        store::is_outdated()
    };
    let update = when(is_outdated, || {
        let update = button(t!("keeping-update")).primary().id("update").press(update);
        stack(vec![notice(State::Neutral, t!("keeping-update-ready")), update])
    });
    group(vec![unsaved, update])
}

fn update() {
    saving::save();
    store::then(store::flushed(), |flushed| {
        if flushed.is_ok_and(|flushed| flushed.is_truthy()) {
            // Refused only in a sandboxed frame.
            let _ = window().location().reload();
        } else {
            state::warn_and_offer_boat(msg!("keeping-update-waits"));
        }
    });
}

/// The panel under Fleet for backups and for installing.
pub fn device_panel() -> AnyView {
    let is_persistent = Bind::local(true);
    store::then(store::is_persistent(), move |answer| {
        is_persistent.set(answer.is_ok_and(|answer| answer.is_truthy()));
    });
    let last = live_text(|| {
        track();
        let date = browser::setting(backup::LAST_BACKUP);
        date.map_or_else(|| t!("keeping-no-backup"), |date| t!("keeping-last-backup", date = date))
    });
    let save = button(t!("keeping-back-up")).icon(icons::DOWNLOAD).id("back-up").press(backup::back_up);
    let restore = file_button(t!("keeping-restore"), "restore", "", |file| backup::restore(&file));
    card(
        t!("keeping-backups"),
        vec![
            test_id("last-backup", element("p", "", vec![last])),
            when(move || is_persistent.get() == Some(false), || hint(t!("keeping-may-be-cleared"))),
            super::buttons(vec![save, restore, super::copies::restore_button()]),
            installing(),
        ],
    )
}

fn installing() -> AnyView {
    let key = || {
        track();
        (store::starts_offline(), store::can_install())
    };
    keyed(key, |(starts_offline, can_install)| {
        let mut parts = Vec::new();
        if starts_offline {
            parts.push(test_id("starts-offline", hint(t!("keeping-starts-offline"))));
        }
        if can_install {
            parts.push(button(t!("keeping-install")).icon(icons::PLUS).id("install").press(store::install));
        }
        group(parts)
    })
}
