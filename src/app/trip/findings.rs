//! What else the skipper should know: later in the trip, the freeboard, and how well the boat is known.

use super::finding;
use super::jobs::{Ahead, Now};
use crate::{kit::*, state, work::Task};
use adriza::{
    boat::trip::Measured,
    limits::trip::{Finding, Topic, findings},
    report::State,
    rules::Evidence,
};

pub fn later(ahead: Task<Ahead>) -> AnyView {
    let stages = move || ahead.latest().map(|ahead| ahead.stages.clone()).unwrap_or_default();
    let stage = |(index, (state, title, words)): (usize, Ruling)| {
        test_id(&format!("stage-{index}"), finding(state, title, text(words)))
    };
    let shown = keyed(stages, move |stages| {
        if stages.is_empty() {
            return nothing();
        }
        card(t!("trip-later"), stages.into_iter().enumerate().map(stage).collect())
    });
    element("div", "later", vec![fading(ahead.status(), shown)])
}

pub fn freeboard(now: Task<Now>) -> AnyView {
    let measured = part!(state::bound(), .trip.measured);
    let centimetres = Bind::new(
        move || {
            measured
                .with(|measured| measured.as_ref().map(|measured| (measured.freeboard * 1e4).round() / 100.0))
        },
        move |height: Option<f64>| {
            let load = state::boat().todays_load();
            measured.set(height.map(|height| Measured { freeboard: height / 100.0, load }));
        },
    );
    let is_measured = move || centimetres.get().flatten().is_some();
    let expected = move || now.latest().and_then(|now| now.freeboard);
    let is_of_another_load =
        move || measured.get().flatten().is_some_and(|measured| measured.load != state::boat().todays_load());

    when(
        move || expected().is_some() || is_measured(),
        move || {
            let boat = state::boat();
            let place = match (&boat.hull.tables, boat.hull.open) {
                (Some(_), _) => t!("trip-freeboard-where-tables"),
                (None, true) => t!("trip-freeboard-where-open"),
                (None, false) => t!("trip-freeboard-where"),
            };
            let should_see = live(move || {
                let height = state::lang().number((100.0 * expected().unwrap_or(f64::NAN)).floor(), 0);
                test_id("freeboard", readout(t!("trip-should-see"), height, "cm"))
            });
            let input =
                field(t!("trip-measured"), "measured").unit("cm").min(0.0).decimals(1).optional(centimetres);
            let reading = keyed(
                move || now.latest().filter(|_| is_measured()).map(|now| now.reading.clone()),
                |reading| match reading {
                    Some(Some((state, words))) => test_id("reading", notice(state, words)),
                    Some(None) => test_id("reading", notice(State::Caution, t!("trip-reading-unused"))),
                    None => nothing(),
                },
            );
            let renew = when(is_of_another_load, move || {
                let renew = move || centimetres.get().into_iter().for_each(|height| centimetres.set(height));
                let button = button(t!("trip-reading-is-for-this")).id("measured-now").press(renew);
                row(vec![hint(t!("trip-reading-earlier")), button])
            });
            let figures = grid(vec![fading(now.status(), should_see), input]);
            card(t!("trip-freeboard"), vec![figures, hint(place), fading(now.status(), reading), renew])
        },
    )
}

pub fn evidence(now: Task<Now>) -> AnyView {
    let line = |found: Finding| {
        let route = match found.topic {
            Topic::Hull => "boat/import",
            Topic::Weight => "tests",
            Topic::Openings => "boat/openings",
        };
        let state = match (found.is_enough, &found.improvement) {
            (true, None) => State::Good,
            (true, Some(_)) => State::Neutral,
            (false, _) => State::Caution,
        };
        let improvement = found.improvement.map_or_else(nothing, |words| link(state::say(&words), route));
        finding(state, state::say(&found.fact), improvement)
    };
    let known = keyed(
        || Evidence::of(&state::boat()),
        move |it| group(findings(&it).into_iter().map(line).collect()),
    );
    let caveats = keyed(
        move || now.latest().map(|now| now.caveats.clone()).unwrap_or_default(),
        |caveats| stack(caveats.into_iter().map(|words| finding(State::Caution, words, nothing())).collect()),
    );
    let parts = vec![heading(t!("trip-evidence")), known, fading(now.status(), caveats)];
    test_id("evidence", element("section", "card stack evidence", parts))
}
