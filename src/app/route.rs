//! Where the user is, kept in the address's fragment: `#/boat/lightship?field=lightship-vcg`.

use crate::{browser, kit::Bind};
use leptos::{ev, prelude::*};

thread_local! {
    static FRAGMENT: Bind<String> = Bind::lasting(fragment());
}

fn fragment() -> String {
    window().location().hash().unwrap_or_default().trim_start_matches(['#', '/']).to_owned()
}

/// The route with its query. Reading it subscribes.
pub fn current() -> String {
    FRAGMENT.with(|route| route.get()).unwrap_or_default()
}

/// The route without its query, such as `boat/spaces`.
pub fn path() -> String {
    current().split('?').next().unwrap_or_default().to_owned()
}

/// One of the query's values, as it is written there.
pub fn query(name: &str) -> Option<String> {
    let route = current();
    let mut pairs = route.split_once('?')?.1.split('&').filter_map(|pair| pair.split_once('='));
    pairs.find(|(key, _)| *key == name).map(|(_, value)| value.to_owned())
}

pub fn go(route: &str) {
    // Refused only in a sandboxed frame.
    let _ = window().location().set_hash(&format!("/{route}"));
    follow();
}

/// Goes there, and drops the present route from the browser's history.
pub fn replace(route: &str) {
    let _ = window().location().replace(&format!("#/{route}"));
    follow();
}

pub fn start() {
    window_event_listener(ev::hashchange, |_| follow());
    if let Some(field) = untrack(|| query("field")) {
        browser::arrive(Some(field));
    }
}

fn follow() {
    if untrack(current) != fragment() {
        FRAGMENT.with(|route| route.set(fragment()));
        browser::arrive(untrack(|| query("field")));
    }
}
