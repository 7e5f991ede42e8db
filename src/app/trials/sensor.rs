//! A button that records the phone's motion: see www/js/motion.js.

use crate::{kit::*, state};
use adriza::report::State;
use leptos::prelude::{on_cleanup, set_interval_with_handle, untrack};
use std::{rc::Rc, time::Duration};
use wasm_bindgen::prelude::*;

#[wasm_bindgen(js_namespace = motion)]
extern "C" {
    fn start(level: bool);
    fn stop();
    #[wasm_bindgen(js_name = state)]
    fn stage() -> String;
    fn seconds() -> f64;
    fn samples() -> Vec<f64>;
}

const TICK: Duration = Duration::from_millis(100);
/// A sensor that has said nothing for this many ticks is taken not to be there.
const PATIENCE: u32 = 25;

/// Calls `tick` until the view that asked is gone.
pub fn ticking(tick: impl Fn() + 'static) {
    if let Ok(timer) = set_interval_with_handle(move || untrack(&tick), TICK) {
        on_cleanup(move || timer.clear());
    }
}

pub fn clock(seconds: impl Fn() -> f64 + 'static) -> AnyView {
    element("p", "trials-clock", vec![live_text(move || format!("{} s", state::lang().number(seconds(), 1)))])
}

#[derive(Clone, Copy)]
pub struct Recorder {
    /// For a steady heel, rather than for rolling.
    pub is_level: bool,
    /// It stops by itself after this long.
    pub seconds: f64,
}

impl Recorder {
    /// `take` is given the samples, unless there are none.
    pub fn view(self, label: String, id: &str, take: Rc<dyn Fn(Vec<f64>)>) -> AnyView {
        let (is_on, fault, id) = (Bind::local(false), Bind::local(String::new()), id.to_owned());
        let begin = move || {
            start(self.is_level);
            fault.set(String::new());
            is_on.set(true);
        };
        let finish: Rc<dyn Fn()> = Rc::new(move || {
            stop();
            let numbers = samples();
            is_on.set(false);
            if !numbers.is_empty() {
                take(numbers);
            } else if fault.with(String::is_empty) == Some(true) {
                fault.set(t!("trials-sensor-absent"));
            }
        });
        on_cleanup(stop);
        let control = keyed(
            move || is_on.get() == Some(true),
            move |on| match on {
                true => self.recording(&id, fault, finish.clone()),
                false => button(label.clone()).icon(icons::WAVES).id(&id).press(begin),
            },
        );
        let trouble = keyed(
            move || fault.get().unwrap_or_default(),
            |words| match words.is_empty() {
                true => nothing(),
                false => test_id("sensor-fault", attribute(notice(State::Bad, words), "role", "alert")),
            },
        );
        element("div", "stack trials-timer", vec![control, trouble])
    }

    fn recording(self, id: &str, fault: Bind<String>, finish: Rc<dyn Fn()>) -> AnyView {
        let (recorded, waited, ends) = (Bind::local(0.0), std::cell::Cell::new(0), finish.clone());
        ticking(move || {
            let (stage, seconds) = (stage(), seconds());
            waited.set(if stage == "on" && seconds == 0.0 { waited.get() + 1 } else { 0 });
            recorded.set(seconds);
            fault.set(match stage.as_str() {
                "denied" => t!("trials-sensor-denied"),
                "insecure" => t!("trials-sensor-insecure"),
                _ if stage == "absent" || waited.get() > PATIENCE => t!("trials-sensor-absent"),
                _ => String::new(),
            });
            if seconds >= self.seconds || !matches!(stage.as_str(), "on" | "asking") {
                ends();
            }
        });
        stack(vec![
            clock(move || recorded.get().unwrap_or_default()),
            button(t!("trials-stop")).primary().id(&format!("{id}-stop")).press(move || finish()),
        ])
    }
}
