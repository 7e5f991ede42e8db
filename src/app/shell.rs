//! The frame round every screen: the five places, the top bar, notices, and what works anywhere.

use crate::{kit::*, route, state};
use adriza::language::Lang;
use leptos::{ev, prelude::*};
use std::rc::Rc;
use wasm_bindgen::JsCast;

pub fn shell() -> AnyView {
    keyed(state::followed_lang, |_| {
        let content = keyed(route::path, |path| place(&path.split('/').collect::<Vec<_>>()));
        let main = element("main", "", vec![content]);
        element("div", "shell", vec![places(), top_bar(), main, notices(), dialog_slot()])
    })
}

fn place(path: &[&str]) -> AnyView {
    match path {
        ["boat", rest @ ..] => crate::boat::view(rest),
        ["tests", rest @ ..] => crate::trials::view(rest),
        ["learn", rest @ ..] => crate::learn::view(rest),
        ["fleet", rest @ ..] => crate::fleet::view(rest),
        ["trip", rest @ ..] => crate::trip::view(rest),
        _ => crate::trip::view(&[]),
    }
}

fn places() -> AnyView {
    let places = [
        ("trip", icons::TRIP, t!("page-trip")),
        ("boat", icons::BOAT, t!("page-boat")),
        ("tests", icons::TESTS, t!("page-tests")),
        ("learn", icons::LEARN, t!("page-learn")),
        ("fleet", icons::FLEET, t!("page-fleet")),
    ];
    let names = places.each_ref().map(|place| place.0);
    let here = move || {
        names.into_iter().find(|name| route::path().split('/').next() == Some(name)).unwrap_or("trip")
    };
    let links = places.into_iter().map(|(name, path, label)| {
        let current = move || (here() == name).then_some("page");
        view! { <a href=format!("#/{name}") data-testid=format!("to-{name}") aria-current=current>{icon(path)}{label}</a> }
            .into_any()
    });
    let brand = element("p", "brand", vec![text("Adriza".into())]);
    element("nav", "places", [brand].into_iter().chain(links).collect())
}

fn top_bar() -> AnyView {
    let name = element("strong", "", vec![live_text(|| state::boat().name.clone())]);
    let (other, other_name) =
        if state::lang() == Lang::Es { (Lang::En, "English") } else { (Lang::Es, "Español") };
    let language =
        button(other.tag().to_uppercase()).quiet().id("language").press(move || state::set_lang(other));
    let language = attribute(attribute(language, "title", other_name), "lang", other.tag());
    let tools = vec![
        element("div", "top-name", vec![test_id("boat-name", name), crate::keeping::status()]),
        button(t!("page-undo")).only(icons::UNDO).id("undo").enabled(state::can_undo).press(state::undo),
        button(t!("page-redo")).only(icons::REDO).id("redo").enabled(state::can_redo).press(state::redo),
        button(t!("page-theme")).only(icons::THEME).id("theme").press(|| state::set_dark(!state::is_dark())),
        attribute(language, "aria-label", &format!("{} · {other_name}", other.tag().to_uppercase())),
    ];
    element("header", "top", tools)
}

fn notices() -> AnyView {
    let one = |notice: state::Notice| {
        let mut body = vec![paragraph(state::say(&notice.message))];
        if notice.offers_boat {
            body.push(
                button(t!("page-download-boat"))
                    .icon(icons::DOWNLOAD)
                    .id("rescue-boat")
                    .press(state::save_boat),
            );
        }
        let close = button(t!("page-close")).only(icons::CROSS).id("dismiss-notice");
        let parts =
            vec![state_icon(notice.state), stack(body), close.press(move || state::dismiss(&notice.message))];
        test_id("notice", attribute(element("div", "notice", parts), "data-state", notice.state.name()))
    };
    let all = live(move || group(state::notices().get().unwrap_or_default().into_iter().map(one).collect()));
    attribute(element("div", "notices", vec![all]), "role", "log")
}

/// Undo from the keyboard, and files dropped anywhere.
pub fn listen() {
    window_event_listener(ev::keydown, |event| {
        let typing = event.target().is_some_and(|target| {
            target.has_type::<web_sys::HtmlTextAreaElement>()
                || target
                    .dyn_ref::<web_sys::HtmlInputElement>()
                    .is_some_and(|input| matches!(&*input.type_(), "text" | "search"))
        });
        if typing || !(event.ctrl_key() || event.meta_key()) {
            return;
        }
        match (event.key().to_lowercase().as_str(), event.shift_key()) {
            ("z", false) => state::undo(),
            ("z", true) | ("y", false) => state::redo(),
            _ => return,
        }
        event.prevent_default();
    });
    window_event_listener(ev::dragover, |event| event.prevent_default());
    window_event_listener(ev::drop, |event| {
        let files =
            event.data_transfer().and_then(|dropped| dropped.files()).filter(|files| files.length() > 0);
        if files.is_some() {
            event.prevent_default();
            read_files(files, Rc::new(crate::boat::open_file));
        }
    });
}
