//! Damage cases and the model test, for ro-ro ships.

mod jobs;
mod model;
mod ship;

pub use jobs::JOBS;

use crate::{kit::*, state, work::watch};

thread_local! {
    /// The position of the condition that is studied.
    static LOADING: Bind<usize> = Bind::lasting(0);
}

fn loading() -> Option<usize> {
    LOADING
        .with(|chosen| chosen.get())
        .map(|index| if index < state::boat().conditions.len() { index } else { 0 })
}

fn loading_choice() -> AnyView {
    let names =
        || state::boat().conditions.iter().map(|condition| condition.name.clone()).collect::<Vec<_>>();
    keyed(names, |names| match names.is_empty() {
        true => hint(t!("roro-no-conditions")),
        false => {
            let chosen = Bind::new(loading, |index| LOADING.with(|chosen| chosen.set(index)));
            field(t!("roro-loading"), "roro-loading").select(chosen, names.into_iter().enumerate().collect())
        }
    })
}

/// The screens under `#/boat/roro`.
pub fn view(path: &[&str]) -> AnyView {
    let path = path.join("/");
    keyed(
        || (state::openings(), state::boat().roro.is_some()),
        move |(_, is_roro)| match path.split('/').collect::<Vec<_>>()[..] {
            _ if !is_roro => ship::declare(),
            ["case", index] => one_case(index.parse().unwrap_or(usize::MAX)),
            ["ship"] => tabbed(1, ship::view()),
            ["limits"] => tabbed(2, limits()),
            ["model"] => tabbed(3, model::plan()),
            ["records"] => tabbed(4, model::records()),
            _ => tabbed(0, cases()),
        },
    )
}

fn tabbed(current: usize, body: AnyView) -> AnyView {
    let links = [
        (t!("roro-tab-cases"), "boat/roro"),
        (t!("roro-tab-ship"), "boat/roro/ship"),
        (t!("roro-tab-limits"), "boat/roro/limits"),
        (t!("roro-tab-model"), "boat/roro/model"),
        (t!("roro-tab-records"), "boat/roro/records"),
    ];
    let links = links.into_iter().map(|(label, route)| (label, route.to_owned())).collect();
    screen(t!("page-roro"), Some("boat"), vec![tabs(links, current), body])
}

fn cases() -> AnyView {
    let study = watch::<jobs::Cases>(loading);
    let banner = verdict_banner("roro-verdict", study.status(), move || Some(study.latest()?.0.clone()));
    let sea = field(t!("roro-route-hs"), "roro-hs").unit("m").min(0.1).max(4.0);
    let controls = grid(vec![loading_choice(), sea.number(part!(ship::bound(), .wave_height))]);
    let results = outcome(study.status(), blocks(part!(study.bind(), .1)));
    group(vec![banner, card(String::new(), vec![controls]), card(String::new(), vec![results])])
}

fn one_case(index: usize) -> AnyView {
    let details = report::<jobs::OneCase>(move || Some((loading()?, index)));
    screen(t!("roro-case"), Some("boat/roro"), vec![card(String::new(), vec![details])])
}

fn limits() -> AnyView {
    let tested =
        field(t!("roro-tested-gm"), "roro-tested-gm").unit("m").min(0.0).hint(t!("roro-tested-gm-hint"));
    group(vec![
        card(String::new(), vec![report::<jobs::Limits>(|| Some(()))]),
        card(String::new(), vec![tested.optional(part!(ship::bound(), .model.tested_gm))]),
    ])
}
