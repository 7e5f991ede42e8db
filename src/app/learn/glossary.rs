//! The glossary, and the terms that open it from anywhere.

use super::jobs;
use crate::{kit::*, state::lang};
use adriza::classroom::{Entry, glossary, mentioned};
use adriza::geometry::Sorting;
use leptos::prelude::*;

fn explanation(entry: &'static Entry) -> AnyView {
    let pictures = report::<jobs::Pictures>(|| Some(entry.key.clone()));
    test_id("meaning", stack(vec![paragraph(entry.meaning.say(lang())), pictures]))
}

fn open(entry: &'static Entry) {
    open_dialog(entry.term.say(lang()), move || explanation(entry));
}

/// A label, which opens the glossary if it has a technical term in it.
pub fn term(label: String) -> AnyView {
    let Some(entry) = mentioned(&label) else { return text(label) };
    view! {
        <button type="button" class="term" aria-haspopup="dialog" data-term=entry.key.as_str() on:click=move |_| open(entry)>
            {label}
        </button>
    }
    .into_any()
}

pub fn entry_button(key: &str) -> AnyView {
    let entry = glossary().iter().find(|entry| entry.key == key);
    entry.map_or_else(nothing, |entry| {
        button(entry.term.say(lang())).icon(icons::INFO).quiet().id("term").press(move || open(entry))
    })
}

pub fn view() -> AnyView {
    let mut entries: Vec<&Entry> = glossary().iter().collect();
    let key = |entry: &adriza::classroom::Entry| entry.term.say(lang()).replace('Á', "A");
    entries.order_by(|one, other| key(one).cmp(&key(other)));
    let folded = |entry: &'static Entry| {
        disclosure(entry.term.say(lang()), &format!("entry-{}", entry.key), move || explanation(entry))
    };
    screen(
        t!("learn-glossary"),
        Some("learn"),
        vec![card(String::new(), entries.into_iter().map(folded).collect())],
    )
}
