//! The open boat. She changes only through `edit` and `open`, so that every edit can be undone.

use super::{forever, lang};
use crate::kit::{Bind, download};
use adriza::{
    boat::{Boat, SAMPLES},
    language::Lang,
};
use leptos::prelude::*;
use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};
use wasm_bindgen::prelude::wasm_bindgen;

const MOST_UNDOS: usize = 200;

struct History {
    boat: Rc<Boat>,
    past: Vec<Rc<Boat>>,
    future: Vec<Rc<Boat>>,
    /// The gesture that made the last edit.
    gesture: Option<Gesture>,
    openings: u32,
}

thread_local! {
    static HISTORY: RefCell<History> = RefCell::new(History::of(sample("lancha", lang()).unwrap_or_default(), 0));
    static CHANGED: Trigger = forever(Trigger::new);
    static GESTURE: Cell<Option<Gesture>> = const { Cell::new(None) };
    static GESTURES: Cell<u64> = const { Cell::new(0) };
}

impl History {
    fn of(boat: Boat, openings: u32) -> Self {
        Self { boat: Rc::new(boat), past: Vec::new(), future: Vec::new(), gesture: None, openings }
    }
}

fn read<R>(look: impl FnOnce(&History) -> R) -> R {
    CHANGED.with(Trigger::track);
    HISTORY.with_borrow(look)
}

fn write(change: impl FnOnce(&mut History)) {
    HISTORY.with_borrow_mut(change);
    CHANGED.with(Trigger::notify);
}

/// The open boat. Reading her subscribes to every edit.
pub fn boat() -> Rc<Boat> {
    read(|history| history.boat.clone())
}

/// The open boat, for fields: `part!(state::bound(), .lightship.mass)`. Writing to it is an [`edit`].
pub fn bound() -> Bind<Boat> {
    Bind::from_visitors(Rc::new(|visit| visit(&*boat())), Rc::new(|visit| edit(|boat| visit(boat))))
}

/// Changes the boat, as one step that can be undone. A change that changes nothing is no step.
pub fn edit(change: impl FnOnce(&mut Boat)) {
    let mut edited = Boat::clone(&untrack(boat));
    change(&mut edited);
    commit(edited);
}

fn commit(edited: Boat) {
    if edited == *untrack(boat) {
        return;
    }
    write(|history| {
        let before = std::mem::replace(&mut history.boat, Rc::new(edited));
        let gesture = GESTURE.get();
        if gesture.is_none() || gesture != history.gesture {
            history.past.push(before);
            history.past.drain(..history.past.len().saturating_sub(MOST_UNDOS));
        }
        history.gesture = gesture;
        history.future.clear();
    });
}

/// Puts another boat on screen, with a history of her own.
pub fn open(boat: Boat) {
    write(|history| *history = History::of(boat, history.openings + 1));
}

/// How many times [`open`] has been called, which tells another boat from an edit.
pub fn openings() -> u32 {
    read(|history| history.openings)
}

pub fn can_undo() -> bool {
    read(|history| !history.past.is_empty())
}

pub fn can_redo() -> bool {
    read(|history| !history.future.is_empty())
}

pub fn undo() {
    write(|History { boat, past, future, gesture, .. }| step(boat, past, future, gesture));
}

pub fn redo() {
    write(|History { boat, past, future, gesture, .. }| step(boat, future, past, gesture));
}

fn step(
    boat: &mut Rc<Boat>,
    from: &mut Vec<Rc<Boat>>,
    to: &mut Vec<Rc<Boat>>,
    gesture: &mut Option<Gesture>,
) {
    to.extend(from.pop().map(|next| std::mem::replace(boat, next)));
    *gesture = None;
}

/// One drag or one spell of typing: its edits are undone together.
#[derive(Clone, Copy, PartialEq, Eq)]
pub struct Gesture(u64);

impl Gesture {
    pub fn begin() -> Self {
        GESTURES.set(GESTURES.get() + 1);
        Self(GESTURES.get())
    }

    pub fn continues(self, edits: &mut dyn FnMut()) {
        let outer = GESTURE.replace(Some(self));
        edits();
        GESTURE.set(outer);
    }
}

pub fn sample(name: &str, lang: Lang) -> Option<Boat> {
    Boat::sample(name, &|message| lang.say(message)).ok()
}

/// A sample that the user has not touched follows the page into another language.
pub(super) fn reword_sample(from: Lang, to: Lang) {
    let open = untrack(boat);
    let untouched = SAMPLES.iter().find(|(name, _)| sample(name, from).as_ref() == Some(&*open));
    if let Some(reworded) = untouched.and_then(|(name, _)| sample(name, to)) {
        write(|history| history.boat = Rc::new(reworded));
    }
}

/// Downloads the open boat's file.
pub fn save_boat() {
    let boat = untrack(boat);
    let name = if boat.name.is_empty() { "adriza" } else { &boat.name };
    download(&format!("{name}.boat.json"), "application/json", boat.to_pretty_json().as_bytes());
}

/// For www/js/boot.js to offer after a fault, so it touches no signal.
#[wasm_bindgen]
pub fn rescue() -> Option<String> {
    HISTORY.with(|history| Some(history.try_borrow().ok()?.boat.to_json()))
}
