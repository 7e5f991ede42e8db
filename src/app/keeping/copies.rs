//! The offline copy: the whole app as one file, with a backup inside it.

use super::{backup, library, saving, store};
use crate::{browser, kit::*, route, state};
use adriza::{
    boat::sharing::{Arrivals, Backup, Record},
    message::Message,
    msg,
};
use leptos::prelude::untrack;
use std::{cell::RefCell, rc::Rc};
use wasm_bindgen::JsValue;

thread_local! {
    /// The site that this copy descends from, and whether it carries any boats.
    static ORIGIN: RefCell<(String, bool)> = RefCell::default();
}

/// The address at which others can open Adriza; empty if none is known.
pub(super) fn site() -> String {
    if store::is_served() { store::address() } else { ORIGIN.with_borrow(|(site, _)| site.clone()) }
}

fn cargo() -> Option<Backup> {
    let cargo = Some(browser::cargo()).filter(|cargo| !cargo.is_empty())?;
    let refuse = |cause| state::warn(msg!("keeping-copy-damaged", cause = Message::from(cause)));
    Backup::read(&cargo).map_err(refuse).ok()
}

/// Stores this copy's boats, the first time that it is opened, and shows what it was saved to show.
pub(super) fn unload(found: &JsValue) {
    let Some(cargo) = cargo() else { return };
    ORIGIN.set((cargo.site, !cargo.boats.is_empty()));
    if !cargo.route.is_empty() && untrack(route::current).is_empty() {
        route::replace(&cargo.route);
    }
    if cargo.is_damaged {
        state::warn(msg!("keeping-partly-read"));
    }
    let held = store::get(found, "held");
    let Some(first) = cargo.boats.first().filter(|_| held.is_object()).cloned() else { return };
    let count = cargo.boats.len();
    let arrivals = Arrivals::sort(cargo.boats, &store::records(&held));
    // Storage that could not take them last time may still have kept a draft of a later edit.
    let resumed = store::open_id();
    let mut added = arrivals.keeping_both();
    let ids = store::add(&store::values(&added), &store::values(&[]), false);
    store::mark_unloaded();
    added.iter_mut().zip(ids).for_each(|(record, id)| record.id = id);
    if !resumed.is_empty() {
        return;
    }
    if let Some(record) = added.into_iter().chain(arrivals.same).find(|record| record.file == first.file)
        && let Err(cause) = saving::show(&record)
    {
        library::offer_unreadable(record, cause);
    }
    match arrivals.differing.len() {
        0 => state::tell(msg!("keeping-copy-opened", count = count)),
        count => state::warn(msg!("keeping-copy-differs", count = count)),
    }
}

/// In a copy, brings back the boats as they were saved in it.
pub(super) fn restore_button() -> AnyView {
    if !ORIGIN.with_borrow(|(_, has_boats)| *has_boats) {
        return nothing();
    }
    button(t!("keeping-restore-copy"))
        .id("restore-copy")
        .press(|| cargo().into_iter().for_each(backup::offer))
}

type Deliver = Box<dyn FnOnce(Vec<Record>)>;

/// "Save offline copy" and, where the phone can, "Send". `boats` hands over those that go inside.
pub fn copy_buttons(boats: impl Fn(Deliver) + 'static) -> AnyView {
    buttons(Rc::new(boats), String::new())
}

/// A copy with a route opens on that screen.
pub(super) fn buttons(boats: Rc<dyn Fn(Deliver)>, route: String) -> AnyView {
    let way = |way: Button, hand_over: fn(String, String)| {
        let (boats, route) = (boats.clone(), route.clone());
        way.press(move || {
            let route = route.clone();
            boats(Box::new(move |boats| {
                let name = match boats.as_slice() {
                    [only] => format!(
                        "adriza-{}.html",
                        only.name.replace(|letter: char| !letter.is_alphanumeric(), "-")
                    ),
                    _ => format!("adriza-{}.html", browser::today()),
                };
                let cargo = Backup { boats, site: site(), route, is_damaged: false };
                hand_over(name, browser::offline_copy(&cargo.to_json()));
            }));
        })
    };
    let mut ways = vec![way(button(t!("keeping-save-copy")).icon(icons::DOWNLOAD).id("save-copy"), save)];
    if store::can_share_page() {
        ways.push(way(button(t!("keeping-send-copy")).icon(icons::SHARE).id("send-copy"), send));
    }
    group(ways)
}

fn save(name: String, html: String) {
    download(&name, "text/html", html.as_bytes());
}

/// If the phone refuses the file, it is downloaded instead.
fn send(name: String, html: String) {
    store::then(store::share_page(&name, &html), move |sent| {
        if !sent.is_ok_and(|sent| sent.is_truthy()) {
            save(name, html);
        }
    });
}
