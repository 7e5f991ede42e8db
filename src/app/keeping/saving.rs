//! Ties the boat on screen to her stored record, and writes every edit to it.

use super::{device, library, store};
use crate::{kit::*, state};
use adriza::{
    boat::{Boat, SAMPLES, sharing::Record},
    message::Message,
    msg,
};
use leptos::prelude::*;
use std::{cell::RefCell, rc::Rc, time::Duration};
use wasm_bindgen::prelude::*;

/// A file this long is slow to write out, so it is not written at every step of a slider.
const LARGE_BYTES: usize = 200_000;
const LARGE_PAUSE: Duration = Duration::from_millis(400);

/// The boat on screen, as the store last heard of her.
#[derive(Clone, Default)]
struct Seen {
    boat: Option<Rc<Boat>>,
    opening: u32,
    /// She is this sample, untouched. Looking at a sample does not add it to the fleet.
    sample: Option<&'static str>,
    is_large: bool,
    /// A later version that waits out the pause.
    delayed: Option<Rc<Boat>>,
}

thread_local! {
    static SEEN: RefCell<Seen> = RefCell::default();
}

/// Opens the boat that was open last time.
pub(super) fn resume(found: &JsValue) {
    SEEN.set(Seen { sample: Some("lancha"), ..on_screen() });
    let record = store::get(found, "record");
    let sample = store::text(found, "sample");
    if record.is_object() {
        let record = store::record(&record);
        if let Err(cause) = show(&record) {
            store::begin(Some("lancha"));
            library::offer_unreadable(record, cause);
        }
    } else if let Some(boat) = state::sample(&sample, state::lang()) {
        state::open(boat);
        save();
    }
    if store::get(found, "forked").is_truthy() {
        state::warn(msg!("keeping-forked"));
    }
}

pub(super) fn follow() {
    store::listen(&Closure::<dyn Fn(String, JsValue)>::new(hear).into_js_value());
    Effect::new(|_| {
        let (boat, opening) = (state::boat(), state::openings());
        let seen = SEEN.with_borrow(Clone::clone);
        if !seen.is_large || opening != seen.opening {
            untrack(save);
        } else if !seen.boat.is_some_and(|seen| Rc::ptr_eq(&seen, &boat)) {
            SEEN.with_borrow_mut(|seen| seen.delayed = Some(boat));
            if seen.delayed.is_none() {
                set_timeout(save, LARGE_PAUSE);
                device::changed();
            }
        }
    });
}

fn hear(event: String, record: JsValue) {
    match event.as_str() {
        "leaving" => save(),
        "changed" => library::list_again(),
        // An edit of this tab's that waits its turn goes first, and is then kept beside the other.
        "elsewhere" if is_delayed() => save(),
        "elsewhere" => {
            let record = store::record(&record);
            match show(&record) {
                Ok(()) => state::tell(msg!("keeping-changed-elsewhere")),
                Err(cause) => library::offer_unreadable(record, cause),
            }
        }
        "forked" => state::warn(msg!("keeping-forked")),
        "forked-open" => {
            state::edit(|boat| boat.name = t!("keeping-other-version", name = &boat.name));
            state::warn(msg!("keeping-forked"));
        }
        _ => {}
    }
    device::changed();
}

fn on_screen() -> Seen {
    untrack(|| Seen { boat: Some(state::boat()), opening: state::openings(), ..Seen::default() })
}

pub(super) fn is_delayed() -> bool {
    SEEN.with_borrow(|seen| seen.delayed.is_some())
}

pub(super) fn is_sample() -> bool {
    SEEN.with_borrow(|seen| seen.sample.is_some())
}

/// Hands the store whatever it has not heard of.
pub(super) fn save() {
    let (seen, mut now) = (SEEN.take(), on_screen());
    let Some(boat) = now.boat.clone() else { return };
    let is_another = now.opening != seen.opening;
    if !is_another && seen.boat.as_ref().is_some_and(|seen| Rc::ptr_eq(seen, &boat)) {
        return SEEN.set(Seen { delayed: None, ..seen });
    }
    if let Some(last) = seen.delayed.filter(|_| is_another) {
        store::keep(&last.name, &last.to_json(), false);
    }
    // An untouched sample also changes when the language does.
    let mut candidates =
        SAMPLES.iter().map(|(name, _)| *name).filter(|name| is_another || seen.sample == Some(name));
    now.sample = candidates.find(|name| state::sample(name, state::lang()).as_ref() == Some(&*boat));
    if is_another {
        store::begin(now.sample);
    }
    if now.sample.is_none() {
        let file = boat.to_json();
        now.is_large = file.len() > LARGE_BYTES;
        store::keep(&boat.name, &file, is_another);
    }
    SEEN.set(now);
}

/// Adds the boat on screen to the fleet, though nobody has edited her.
pub fn keep_open() {
    save();
    let record = open_record();
    SEEN.with_borrow_mut(|seen| seen.sample = None);
    store::keep(&record.name, &record.file, record.id.is_empty());
}

/// Puts a stored boat on screen. If her file cannot be read, the boat on screen stays.
pub(super) fn show(record: &Record) -> Result<(), Message> {
    let boat = Boat::from_json(&record.file)?;
    save();
    state::open(boat);
    store::resume(&store::value(record));
    SEEN.set(Seen { is_large: record.file.len() > LARGE_BYTES, ..on_screen() });
    Ok(())
}

/// Puts a stored boat on screen, and then calls back. The one that is there already keeps her undo history.
pub fn open_stored(id: &str, done: impl FnOnce() + 'static) {
    if id == store::open_id() {
        return done();
    }
    library::read(vec![id.to_owned()], move |records| {
        let Some(record) = records.into_iter().next() else { return state::warn(msg!("keeping-gone")) };
        match show(&record) {
            Ok(()) => done(),
            Err(cause) => library::offer_unreadable(record, cause),
        }
    });
}

/// The id of the boat on screen; empty while she is not stored. Reading it subscribes.
pub fn open_id() -> String {
    device::track();
    store::open_id()
}

pub(super) fn open_record() -> Record {
    Record { id: store::open_id(), ..Record::of(&untrack(state::boat)) }
}
