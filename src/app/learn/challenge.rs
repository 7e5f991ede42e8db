//! A challenge: get the most of something, and stay green.

use super::{bench::Bench, jobs, presenting};
use crate::{kit::*, state::lang, work::watch};
use adriza::classroom::{Challenge, Scenario};
use adriza::report::State;

pub fn view(challenge: &'static Challenge) -> AnyView {
    let start = || Scenario::new(vec![challenge.boat.clone()]);
    let bench = Bench::new(start(), false);
    let reset = move || bench.reset(start());
    presenting::listen_for_reset(reset);
    let best = watch::<jobs::Best>(|| Some(challenge.id.clone()));
    let best_found = move || best.current().and_then(|found| (*found).clone());

    let standing = move || {
        let models = bench.solved.current()?;
        let (model, (most, _)) = (models.first()?, best_found()?);
        Some(match model.measure(challenge.score).filter(|_| model.verdict.0 == State::Good) {
            None => (State::Bad, t!("learn-score-not-green")),
            Some(score) if score >= most - 1e-6 => (State::Good, t!("learn-score-best")),
            Some(_) => (State::Neutral, t!("learn-score-green")),
        })
    };
    let reveal = move || {
        if let Some(scenario) = best_found().and_then(|(_, scenario)| Scenario::from_json(&scenario).ok()) {
            bench.scenario.set(scenario);
        }
    };
    let panel = card(
        String::new(),
        vec![
            element("p", "lesson-words", vec![text(challenge.task.say(lang()))]),
            bench.controls(&challenge.controls),
            test_id(
                "standing",
                element(
                    "div",
                    "standing",
                    vec![keyed(standing, |now| {
                        now.map_or_else(nothing, |(state, words)| notice(state, words))
                    })],
                ),
            ),
            task_status(best.status()),
            button(t!("learn-reveal")).id("reveal").enabled(move || best_found().is_some()).press(reveal),
        ],
    );
    bench.screen(challenge.title.say(lang()), std::slice::from_ref(&challenge.score), reset, panel)
}
