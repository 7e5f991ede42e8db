//! The stored boats, for the screens that list, read, add and remove them.

use super::{saving, store};
use crate::{kit::*, state};
use adriza::{
    boat::{Boat, sharing::Record},
    message::Message,
    msg,
    report::State,
};
use leptos::prelude::*;
use wasm_bindgen::JsValue;

pub use saving::keep_open;

/// A stored boat, without her file.
#[derive(Clone, PartialEq)]
pub struct Stored {
    pub id: String,
    pub name: String,
    /// When she was last changed, in ISO 8601.
    pub saved: String,
    /// The digest of her file.
    pub version: String,
    /// What Fleet kept for that version, if this program made it.
    pub summary: JsValue,
}

thread_local! {
    static CHANGES: Bind<u32> = Bind::lasting(0);
}

pub fn list_again() {
    CHANGES.with(|changes| changes.update(|count| *count = count.wrapping_add(1)));
}

/// The stored boats, kept up to date for as long as the screen lasts. `None` until they have been read.
pub fn stored() -> Bind<Option<Result<Vec<Stored>, Message>>> {
    saving::save();
    let list = Bind::local(None);
    // One reading at a time, and one more after it if anything has changed meanwhile.
    let (is_reading, read_at) = (Bind::local(false), Bind::local(None));
    Effect::new(move |_| {
        let count = CHANGES.with(|changes| changes.get());
        if is_reading.get() != Some(false) || untrack(|| read_at.get()) == Some(count) {
            return;
        }
        read_at.set(count);
        is_reading.set(true);
        store::then(store::list(), move |found| {
            list.set(Some(found.map(|found| store::items(&found).iter().map(entry).collect())));
            is_reading.set(false);
        });
    });
    list
}

fn entry(value: &JsValue) -> Stored {
    let [id, name, saved, version] = ["id", "name", "saved", "version"].map(|name| store::text(value, name));
    Stored { id, name, saved, version, summary: store::get(value, "summary") }
}

/// The records of those boats that are still there.
pub fn try_read(ids: Vec<String>, done: impl FnOnce(Result<Vec<Record>, Message>) + 'static) {
    saving::save();
    store::then(store::read(ids), move |found| done(found.map(|found| store::records(&found))));
}

/// As [`try_read`]. If the storage does not answer, the user is told and there is no call.
pub fn read(ids: Vec<String>, done: impl FnOnce(Vec<Record>) + 'static) {
    try_read(ids, move |found| found.map_or_else(state::warn, done));
}

pub fn read_all(done: impl FnOnce(Vec<Record>) + 'static) {
    saving::save();
    store::then(store::all(), move |found| {
        found.map_or_else(state::warn, |found| done(store::records(&found)))
    });
}

/// One stored boat, to look at. The boat on screen stays.
pub fn read_boat(id: &str, done: impl FnOnce(Result<Boat, Message>) + 'static) {
    try_read(vec![id.to_owned()], move |found| {
        done(found.and_then(|found| Ok(Boat::from_json(&found.first().ok_or(msg!("keeping-gone"))?.file)?)));
    });
}

/// Stores more boats without opening them. One that is stored already is not stored twice.
pub fn add(boats: &[Boat]) {
    let records: Vec<_> = boats.iter().map(Record::of).collect();
    store::add(&store::values(&records), &store::values(&[]), true);
}

/// Stores one more boat, and gives her id.
pub fn add_new(boat: &Boat) -> String {
    store::add(&store::values(&[Record::of(boat)]), &store::values(&[]), false).pop().unwrap_or_default()
}

/// Gives each record a new file, unless it has changed since it was read.
pub fn revise(revisions: Vec<(Record, String)>) {
    read(revisions.iter().map(|(record, _)| record.id.clone()).collect(), move |held| {
        let (mut revised, open) = (Vec::new(), store::open_id());
        for (record, file) in revisions.into_iter().filter(|(record, _)| held.contains(record)) {
            if record.id != open {
                revised.push(Record { file, ..record });
            } else if let Ok(edited) = Boat::from_json(&file) {
                state::edit(|boat| *boat = edited);
            }
        }
        store::add(&store::values(&revised), &store::values(&held), false);
    });
}

/// If she is on screen, the first sample takes her place.
pub fn remove(id: &str, done: impl FnOnce() + 'static) {
    saving::save();
    let was_open = id == store::open_id();
    store::then(store::remove(id), move |removed| {
        if let Err(cause) = removed {
            return state::warn(cause);
        }
        state::sample("lancha", state::lang()).filter(|_| was_open).into_iter().for_each(state::open);
        done();
    });
}

/// Downloads a record's file just as it is stored, whether or not it can be read.
pub fn download_record(record: &Record) {
    let name = if record.name.is_empty() { "adriza" } else { &record.name };
    download(&format!("{name}.boat.json"), "application/json", record.file.as_bytes());
}

pub(super) fn offer_unreadable(record: Record, cause: Message) {
    open_dialog(t!("keeping-unreadable-title"), move || {
        let record = record.clone();
        let name = if record.name.is_empty() { &record.id } else { &record.name };
        let cause = notice(State::Bad, t!("keeping-unreadable", name = name, cause = cause.clone()));
        let save =
            button(t!("keeping-download-record")).primary().icon(icons::DOWNLOAD).id("download-record");
        stack(vec![
            cause,
            paragraph(t!("keeping-unreadable-kept")),
            save.press(move || download_record(&record)),
        ])
    });
}
