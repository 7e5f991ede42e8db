//! Language and theme: the browser's own, until the user chooses.

use crate::{browser, kit::Bind};
use adriza::{language::Lang, message::Message};
use leptos::prelude::*;
use wasm_bindgen::{JsCast, closure::Closure};

const DARK: &str = "(prefers-color-scheme: dark)";

thread_local! {
    static LANG: Bind<Lang> = Bind::lasting(first_language());
    static IS_DARK: Bind<bool> = Bind::lasting(first_theme());
}

fn first_language() -> Lang {
    Lang::from_tag(
        &browser::setting("language").or_else(|| window().navigator().language()).unwrap_or_default(),
    )
}

fn first_theme() -> bool {
    let system = || window().match_media(DARK).ok().flatten().is_some_and(|query| query.matches());
    browser::setting("theme").map_or_else(system, |theme| theme == "dark")
}

/// It does not subscribe: every screen is built afresh when the language changes.
pub fn lang() -> Lang {
    untrack(followed_lang)
}

pub fn followed_lang() -> Lang {
    LANG.with(|lang| lang.get()).unwrap_or_default()
}

pub fn set_lang(chosen: Lang) {
    browser::keep_setting("language", chosen.tag());
    super::reword_sample(lang(), chosen);
    LANG.with(|current| current.set(chosen));
}

pub fn say(message: &Message) -> String {
    lang().say(message)
}

pub fn is_dark() -> bool {
    IS_DARK.with(|dark| dark.get()).unwrap_or_default()
}

pub fn set_dark(dark: bool) {
    browser::keep_setting("theme", if dark { "dark" } else { "light" });
    IS_DARK.with(|current| current.set(dark));
}

/// Keeps the document's language and theme in step with the preferences, and those with the system's.
pub fn apply_preferences() {
    Effect::new(|_| {
        let root = document().document_element()?;
        root.set_attribute("lang", followed_lang().tag()).ok()?;
        root.set_attribute("data-theme", if is_dark() { "dark" } else { "light" }).ok()
    });
    if let Ok(Some(query)) = window().match_media(DARK) {
        let follow = Closure::<dyn Fn()>::new(|| IS_DARK.with(|dark| dark.set(first_theme())));
        query.set_onchange(Some(follow.into_js_value().unchecked_ref()));
    }
}
