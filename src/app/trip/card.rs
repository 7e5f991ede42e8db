//! The loading card: to look at, print and download.

use super::jobs;
use crate::{browser, kit::*, state, work::watch};
use adriza::report::State;

fn printed_on() -> String {
    state::boat().trip.card.as_ref().map(|stamp| stamp.date.clone()).unwrap_or_default()
}

pub fn stale_notice() -> AnyView {
    test_id("card-stale", notice(State::Caution, t!("card-stale", date = printed_on())))
}

pub fn view() -> AnyView {
    let card = watch::<jobs::Card>(|| Some(browser::today()));
    let issuing = move |label, icon, id: &str, deliver: fn(&str)| {
        let issue = move || {
            if let Some(card) = card.current() {
                deliver(&card.0);
                state::edit(|boat| boat.stamp_card(&browser::today()));
            }
        };
        let button = button(label).icon(icon).id(id).enabled(move || card.current().is_some());
        if id == "print-card" { button.primary() } else { button }.press(issue)
    };
    let save = |html: &str| {
        download(
            &format!("{}.html", t!("card-title-of", name = &state::boat().name)),
            "text/html",
            html.as_bytes(),
        );
    };
    let buttons = row(vec![
        issuing(t!("card-print"), icons::PRINT, "print-card", print_document),
        issuing(t!("card-download"), icons::DOWNLOAD, "download-card", save),
    ]);
    let last = keyed(
        move || card.current().filter(|_| state::boat().trip.card.is_some()).map(|card| card.1),
        |is_stale| match is_stale {
            Some(true) => stale_notice(),
            Some(false) => {
                test_id("card-current", notice(State::Good, t!("card-current", date = printed_on())))
            }
            None => nothing(),
        },
    );
    let sheet =
        keyed(move || card.latest().map(|card| card.0.clone()), |html| html.map_or_else(nothing, preview));
    screen(t!("card-title"), Some("trip"), vec![buttons, last, outcome(card.status(), sheet)])
}

fn preview(html: String) -> AnyView {
    let frame = test_id("card-preview", element("iframe", "sheet-preview", Vec::new()));
    let frame = attribute(attribute(frame, "title", &t!("card-title")), "sandbox", "allow-same-origin");
    attribute(frame, "srcdoc", &html)
}
