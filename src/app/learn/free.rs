//! The bench with every control, and scenarios that were handed out.

use super::{bench::Bench, presenting};
use crate::{kit::*, state};
use adriza::classroom::{Knob, Knobs, Measure, OWN_BOAT, Scenario, Setup};
use adriza::msg;
use adriza::report::State;

const SHOWS: &[Measure] =
    &[Measure::Displacement, Measure::Freeboard, Measure::Gm, Measure::Limit, Measure::Period];
const SAMPLES: [&str; 4] = ["lancha", "trawler", "panga", "vikinga"];

pub fn view() -> AnyView {
    // With a weight to drag and a net to hoist from the start.
    let knobs = Knobs::from([(Knob::Weight, 1.0), (Knob::Lift, 0.0)]);
    of(Scenario::new(vec![Setup { boat: SAMPLES[0].to_owned(), knobs }]))
}

pub fn handed_out() -> AnyView {
    keyed(crate::keeping::payload, |payload| {
        match payload.unwrap_or(Err(msg!("learn-bad-scenario"))).and_then(|text| Scenario::from_json(&text)) {
            Ok(scenario) => of(scenario),
            Err(cause) => {
                screen(t!("learn-bench"), Some("learn"), vec![notice(State::Bad, state::say(&cause))])
            }
        }
    })
}

fn of(start: Scenario) -> AnyView {
    let bench = Bench::new(start.clone(), false);
    let start = Bind::local(start);
    let reset = move || start.get().map_or((), |start| bench.reset(start));
    presenting::listen_for_reset(reset);
    let boats = part!(bench.scenario, .boats);

    let choose = move |boat: String| {
        boats.item(bench.active.get().unwrap_or(0)).set(Setup { boat, knobs: Knobs::new() });
        bench.ghost.set(None);
    };
    let which = Bind::new(move || boats.item(bench.active.get()?).with(|setup| setup.boat.clone()), choose);
    let named = |name: &str| {
        (name.to_owned(), state::sample(name, state::lang()).map(|boat| boat.name).unwrap_or_default())
    };
    let options =
        SAMPLES.map(named).into_iter().chain([(OWN_BOAT.to_owned(), t!("learn-own-boat"))]).collect();

    let pair = move |is_pair: bool| {
        bench.active.set(usize::from(is_pair));
        boats.update(|boats| {
            *boats = boats.iter().take(1).cycle().take(1 + usize::from(is_pair)).cloned().collect()
        });
    };
    let is_pair = Bind::new(move || boats.with(|boats| boats.len() > 1), pair);
    let numbers = || [0, 1].map(|boat| (boat, t!("learn-boat-number", number = boat + 1_usize))).into();

    let panel = card(
        String::new(),
        vec![
            hint(t!("learn-drag-hint")),
            field(t!("learn-which-boat"), "bench-boat").select(which, options),
            field(t!("learn-second-boat"), "second-boat").toggle(is_pair),
            when(
                move || is_pair.get() == Some(true),
                move || field(t!("learn-working-on"), "active").choice(bench.active, numbers()),
            ),
            bench.sea(),
            bench.heeling(),
            bench.controls(&[]),
        ],
    );
    bench.screen(t!("learn-bench"), SHOWS, reset, panel)
}
