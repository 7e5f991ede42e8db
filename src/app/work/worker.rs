//! The worker's side: it holds the boat and what has been built from her, and runs jobs by name.

use super::Job;
use adriza::{
    boat::{Boat, Hull},
    language::Lang,
    message::Message,
    msg,
    stability::Vessel,
};
use js_sys::{Date, Object, Reflect};
use std::{
    cell::{Cell, RefCell},
    rc::Rc,
};
use wasm_bindgen::prelude::*;

/// Milliseconds between reports of progress.
const REPORT_EVERY: f64 = 80.0;

#[wasm_bindgen]
extern "C" {
    #[wasm_bindgen(js_name = postMessage)]
    fn post_message(message: &JsValue);
}

/// A job with its types erased. Make one with [`entry`].
pub struct Entry {
    name: &'static str,
    run: fn(JsValue, &Work) -> Result<JsValue, Message>,
}

pub const fn entry<J: Job>() -> Entry {
    Entry {
        name: J::NAME,
        run: |input, work| {
            let input = serde_wasm_bindgen::from_value(input).map_err(|_| msg!("page-work-failed"))?;
            serde_wasm_bindgen::to_value(&J::run(input, work)?).map_err(|_| msg!("page-work-failed"))
        },
    }
}

/// What a job has to work with.
pub struct Work {
    pub lang: Lang,
    boat: Result<Rc<Boat>, Message>,
    reported_at: Cell<f64>,
}

thread_local! {
    static BOAT: RefCell<Result<Rc<Boat>, Message>> = RefCell::new(Err(msg!("page-work-failed")));
    static SHAPE: RefCell<Hull> = RefCell::default();
    /// The last vessel that could be built, and the boat that she was built from.
    static VESSEL: RefCell<Option<(Rc<Boat>, Rc<Vessel>)>> = const { RefCell::new(None) };
}

impl Work {
    /// The open boat, for a job that `USES_BOAT`.
    pub fn boat(&self) -> Result<Rc<Boat>, Message> {
        self.boat.clone()
    }

    /// The open boat made ready for computing. She is built once, and kept until the boat changes.
    pub fn vessel(&self) -> Result<Rc<Vessel>, Message> {
        let boat = self.boat()?;
        if let Some((_, vessel)) =
            VESSEL.with_borrow(Clone::clone).filter(|(source, _)| Rc::ptr_eq(source, &boat))
        {
            return Ok(vessel);
        }
        let vessel = Rc::new(self.vessel_of(Boat::clone(&boat))?);
        VESSEL.set(Some((boat, vessel.clone())));
        Ok(vessel)
    }

    /// Another boat made ready, with whatever geometry she shares with the open one.
    pub fn vessel_of(&self, boat: Boat) -> Result<Vessel, Message> {
        Ok(VESSEL.with_borrow(|kept| Vessel::reusing(boat, kept.as_ref().map(|(_, vessel)| &**vessel)))?)
    }

    /// Tells the screen how far along the job is, from 0 to 1. Call it as often as is handy.
    pub fn progress(&self, share: f64) {
        if Date::now() - self.reported_at.get() >= REPORT_EVERY {
            self.reported_at.set(Date::now());
            post_message(&object(&[("progress", share.into())]));
        }
    }

    pub fn say(&self, message: &Message) -> String {
        self.lang.say(message)
    }
}

/// Answers one request from the page.
#[wasm_bindgen]
pub fn serve(request: &JsValue) -> JsValue {
    if let Some(text) = get(request, "boat").as_string() {
        BOAT.set(unpack(&text, get(request, "mesh"), get(request, "sameShape").is_truthy()));
    }
    let lang = Lang::from_tag(&get(request, "lang").as_string().unwrap_or_default());
    let work = Work { lang, boat: BOAT.with_borrow(Clone::clone), reported_at: Cell::new(0.0) };
    let name = get(request, "job").as_string().unwrap_or_default();
    let entry = crate::JOBS.iter().copied().flatten().find(|entry| entry.name == name);
    match entry.ok_or(msg!("page-work-failed")).and_then(|entry| (entry.run)(get(request, "input"), &work)) {
        Ok(output) => object(&[("output", output), ("swollen", is_swollen().into())]),
        Err(error) => object(&[("error", serde_wasm_bindgen::to_value(&error).unwrap_or(JsValue::NULL))]),
    }
}

/// A wasm's memory never shrinks: only ending the worker gives it back.
fn is_swollen() -> bool {
    const PAGES_OF_64_KB: usize = 1500;
    core::arch::wasm32::memory_size::<0>() > PAGES_OF_64_KB
}

/// The boat as her file's text, so that she has one reader. The hull's shape, which may be many megabytes, is
/// left out if the worker holds it already; and a mesh goes beside the text, where it is copied less.
pub(super) fn pack(boat: &Boat, held: Option<&Boat>) -> [(&'static str, JsValue); 3] {
    let same =
        held.is_some_and(|held| held.hull.mesh == boat.hull.mesh && held.hull.offsets == boat.hull.offsets);
    let mut sent = boat.clone();
    sent.hull.offsets.take_if(|_| same);
    let mesh = serde_wasm_bindgen::to_value(&sent.hull.mesh.take().filter(|_| !same)).unwrap_or_default();
    [("boat", sent.to_json().into()), ("mesh", mesh), ("sameShape", same.into())]
}

fn unpack(text: &str, mesh: JsValue, same_shape: bool) -> Result<Rc<Boat>, Message> {
    if !same_shape {
        // If the new shape cannot be read, the old one must not stand in for it.
        SHAPE.take();
    }
    let mut boat = Boat::from_json(text)?;
    boat.hull.mesh = serde_wasm_bindgen::from_value(mesh).map_err(|_| msg!("page-work-failed"))?;
    SHAPE.with_borrow_mut(|shape| {
        if same_shape {
            (boat.hull.mesh, boat.hull.offsets) = (shape.mesh.clone(), shape.offsets.clone());
        } else {
            *shape = boat.hull.clone();
        }
    });
    Ok(Rc::new(boat))
}

pub(super) fn object(parts: &[(&str, JsValue)]) -> JsValue {
    let object = Object::new();
    for (name, value) in parts {
        // Setting a property of a plain object cannot fail.
        let _ = Reflect::set(&object, &(*name).into(), value);
    }
    object.into()
}

pub(super) fn get(object: &JsValue, name: &str) -> JsValue {
    Reflect::get(object, &name.into()).unwrap_or_default()
}
