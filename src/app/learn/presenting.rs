//! Full screen with large type, and the keys of a keyboard or a clicker.

use crate::{kit::*, route};
use leptos::{ev, prelude::*};
use wasm_bindgen::JsCast;

#[derive(Clone, Copy, PartialEq)]
pub enum Key {
    Next,
    Back,
    Reset,
    /// Counted from 0.
    Option(usize),
}

fn is_on() -> bool {
    document().document_element().is_some_and(|root| root.class_list().contains("presenting"))
}

/// The large layout serves even where the browser refuses the full screen, as an iPhone does.
fn set(on: bool) {
    let Some(root) = document().document_element() else { return };
    let _ = root.class_list().toggle_with_force("presenting", on);
    if on {
        let _ = root.request_fullscreen();
    } else if document().fullscreen_element().is_some() {
        document().exit_fullscreen();
    }
}

pub fn button_for_it() -> AnyView {
    const CORNERS: &str = "M4 9V4h5M15 4h5v5M20 15v5h-5M9 20H4v-5";
    button(t!("learn-full-screen")).icon(CORNERS).id("full-screen").press(|| set(!is_on()))
}

/// For as long as the screen lasts. `press` says whether it used the key.
pub fn listen(press: impl Fn(Key) -> bool + 'static) {
    let keys = window_event_listener(ev::keydown, move |event| {
        let target = event.target().and_then(|target| target.dyn_into::<web_sys::Element>().ok());
        let is_in = |selector| {
            target.as_ref().is_some_and(|target| target.closest(selector).ok().flatten().is_some())
        };
        if event.ctrl_key() || event.meta_key() || event.alt_key() || is_in("dialog") {
            return;
        }
        let is_typing = is_in("input, select, textarea");
        let used = match event.key().to_lowercase().as_str() {
            "pagedown" => press(Key::Next),
            "pageup" => press(Key::Back),
            _ if is_typing => false,
            "arrowright" => press(Key::Next),
            "arrowleft" => press(Key::Back),
            "r" => press(Key::Reset),
            key @ ("f" | "escape") => {
                set(key == "f" && !is_on());
                true
            }
            key => key
                .parse::<usize>()
                .ok()
                .and_then(|number| number.checked_sub(1))
                .is_some_and(|option| press(Key::Option(option))),
        };
        if used {
            event.prevent_default();
        }
    });
    let leaving = window_event_listener(ev::Custom::<web_sys::Event>::new("fullscreenchange"), |_| {
        if document().fullscreen_element().is_none() {
            set(false);
        }
    });
    on_cleanup(move || {
        keys.remove();
        leaving.remove();
        if !untrack(route::path).starts_with("learn") {
            set(false);
        }
    });
}

pub fn listen_for_reset(reset: impl Fn() + 'static) {
    listen(move |key| {
        if key == Key::Reset {
            reset();
        }
        key == Key::Reset
    });
}
