//! The place Trip: today's load and its verdict.

mod advice;
mod card;
mod findings;
mod jobs;
mod loads;
mod log;
mod slot;

pub use jobs::JOBS;

use crate::{
    kit::*,
    state,
    work::{Task, watch},
};
use adriza::{boat::Condition, report::State};

/// The screens under `#/trip`.
pub fn view(path: &[&str]) -> AnyView {
    match path {
        ["card"] => keyed(state::openings, |_| card::view()),
        ["log"] => keyed(state::openings, |_| log::view()),
        // Another boat starts afresh, so that nothing of the last one's shows even for a moment.
        _ => keyed(state::openings, |_| today()),
    }
}

/// Today's load. Writing to it is an edit.
fn load() -> Bind<Condition> {
    Bind::new(
        || Some(state::boat().todays_load()),
        |load| {
            state::edit(|boat| {
                if load != boat.todays_load() {
                    boat.trip.load = Some(load);
                }
            });
        },
    )
}

fn banner(id: &str) -> AnyView {
    let verdict = watch::<jobs::Verdict>(|| Some(()));
    verdict_banner(id, verdict.status(), move || verdict.bind().get())
}

fn today() -> AnyView {
    // Each lane answers in the order asked.
    let banner = banner("verdict");
    let now = watch::<jobs::Details>(|| Some(()));
    let outfit = watch::<jobs::Outfit>(|| Some(()));
    let advice = watch::<jobs::Advise>(|| Some(()));
    let ahead = watch::<jobs::LookAhead>(|| Some(()));

    let stale_card = move || ahead.latest().is_some_and(|ahead| ahead.card_is_stale);
    let slow_fault = |status: crate::work::Status| {
        when(move || status.error().is_some() && now.current().is_some(), move || task_status(status))
    };
    let aboard = vec![
        when(move || now.status().error().is_some(), repairs),
        when(stale_card, || {
            stack(vec![card::stale_notice(), row(vec![button(t!("card-title")).to("trip/card")])])
        }),
        loads::view(picture(now), outfit, ahead),
        advice::first(advice),
        advice::others(advice),
        slow_fault(advice.status()),
        slow_fault(ahead.status()),
    ];
    let figures = disclosure(t!("trip-figures"), "every-figure", || report::<jobs::Figures>(|| Some(())));
    let curve = vec![fading(now.status(), blocks(part!(now.bind(), .curve))), figures];
    let findings = vec![
        findings::freeboard(now),
        findings::evidence(now),
        keyed(stale_card, papers),
        element("section", "card stack trip-curve", curve),
        crate::flooding::panel(load()),
    ];
    let title = element("h1", "unseen", vec![text(t!("page-trip"))]);
    element("div", "stack trip", vec![title, banner, columns(aboard, findings)])
}

fn picture(now: Task<jobs::Now>) -> AnyView {
    let figure = part!(now.bind(), .picture).some();
    // By the boat rather than by the result, so that the controls beneath never jump under a finger.
    let can_be_drawn = || {
        let boat = state::boat();
        boat.hull.tables.as_ref().is_none_or(|tables| {
            boat.particulars.beam.is_some() && tables.hydrostatics.iter().any(|row| row.freeboard.is_some())
        })
    };
    when(can_be_drawn, move || {
        let drawing = canvas(t!("trip-picture"), "trip-picture", 1.75).draw(move |surface| {
            figure.with(|figure| paint(surface, figure, None));
        });
        fading(now.status(), drawing)
    })
}

/// The ways out when there is no verdict. The banner says why there is none.
fn repairs() -> AnyView {
    let strays = || state::boat().unknown_names(&state::boat().todays_load());
    let forget = |name: String| {
        let load = load();
        button(t!("trip-forget", name = &name))
            .id("forget")
            .press(move || load.update(|load| load.forget(&name)))
    };
    let onward = if state::boat().hull.tape.is_some() {
        button(t!("trip-finish-tape")).primary().id("finish-tape").to("boat/tape")
    } else {
        button(t!("trip-mend")).id("mend").to("boat")
    };
    row(vec![keyed(strays, move |names| group(names.into_iter().map(forget).collect())), onward])
}

fn papers(card_is_stale: bool) -> AnyView {
    let printed = || (state::boat().trip.card.clone(), state::boat().trip.log.len());
    keyed(printed, move |(stamp, trips)| {
        let detail = match stamp {
            Some(_) if card_is_stale => t!("card-stale-short"),
            Some(stamp) => t!("card-printed-on", date = stamp.date),
            None => t!("card-detail"),
        };
        tiles(vec![
            tile(icons::PRINT, t!("card-title"), detail, "trip/card"),
            tile(icons::LIST, t!("trip-log"), t!("trip-log-count", count = trips), "trip/log"),
        ])
    })
}

/// A symbol, a few strong words, and what follows from them.
fn finding(state: State, title: String, detail: AnyView) -> AnyView {
    let words = element("p", "", vec![element("strong", "", vec![text(title)]), detail]);
    attribute(element("div", "finding", vec![state_icon(state), words]), "data-state", state.name())
}
