//! The roll test, by stopwatch or by the phone's motion sensor, and the history of them.

use super::blank_if_zero;
use super::jobs::{self, Edit, Load, Part, RollInput, Rolled, Show};
use super::sensor::{Recorder, clock, ticking};
use crate::boat::fields;
use crate::work::watch;
use crate::{browser, kit::*, state};
use adriza::trials::Coefficient;
use adriza::{message::fixed, msg};
use leptos::prelude::untrack;
use std::{cell::Cell, rc::Rc};

const USUAL_ROLLS: f64 = 5.0;
/// Ten rolls of the slowest boat.
const LONGEST_RECORD: f64 = 120.0;

thread_local! {
    /// The test being made outlives the screen, and belongs to one opening of one boat.
    static INPUT: Bind<RollInput> = Bind::lasting(RollInput::default());
    static OWNER: Cell<Option<u32>> = const { Cell::new(None) };
}

fn input() -> Bind<RollInput> {
    INPUT.with(|input| *input)
}

fn clear() {
    input().update(|input| {
        *input = RollInput {
            date: browser::today(),
            load: input.load,
            by_sensor: input.by_sensor,
            ..RollInput::default()
        };
    });
}

pub fn view() -> AnyView {
    let body = keyed(state::openings, |opening| {
        if OWNER.replace(Some(opening)) != Some(opening) {
            input().set(RollInput { date: browser::today(), ..RollInput::default() });
        }
        let is_made = || input().with(RollInput::is_made) == Some(true);
        columns(
            vec![measuring()],
            vec![when(is_made, result), when(|| !state::boat().trials.rolls.is_empty(), history)],
        )
    });
    screen(t!("trials-roll"), Some("tests"), vec![body])
}

fn measuring() -> AnyView {
    let (input, boat) = (input(), state::boat());
    let by_sensor = part!(input, .by_sensor);
    let mut loads = vec![(Load::Today, t!("trials-load-today")), (Load::Empty, t!("load-empty-boat"))];
    let adopted = boat.trials.adopted.as_ref().and_then(|adopted| adopted.test.as_ref());
    loads.extend(adopted.map(|_| (Load::Inclined, t!("trials-as-inclined"))));
    loads.extend(
        boat.conditions.iter().enumerate().map(|(index, one)| (Load::Condition(index), one.name.clone())),
    );
    let ways = vec![(false, t!("trials-stopwatch")), (true, t!("trials-sensor"))];
    card(
        String::new(),
        vec![
            paragraph(t!("trials-roll-how")),
            field(t!("trials-timed-by"), "roll-way").choice(by_sensor, ways),
            keyed(
                move || by_sensor.get() == Some(true),
                |by_sensor| if by_sensor { sensor() } else { stopwatch() },
            ),
            grid(vec![
                field(t!("trials-load"), "roll-load").select(part!(input, .load), loads),
                field(t!("trials-date"), "roll-date").date(part!(input, .date)),
            ]),
            when(|| !Coefficient::of(&state::boat().trials).is_calibrated, kind),
            when(
                || state::boat().can_calibrate_roll(),
                move || {
                    field(t!("trials-calibrate"), "calibrate")
                        .hint(t!("trials-calibrate-hint"))
                        .toggle(part!(input, .calibrates))
                },
            ),
        ],
    )
}

fn kind() -> AnyView {
    let kinds = vec![
        (None, t!("trials-kind-usual", f = fixed(Coefficient::DEEP_SEA, 2))),
        (
            Some(Coefficient::DOUBLE_BOOM_SHRIMPER),
            t!("trials-kind-shrimper", f = fixed(Coefficient::DOUBLE_BOOM_SHRIMPER, 2)),
        ),
        (Some(Coefficient::LIVE_WELL), t!("trials-kind-live-well", f = fixed(Coefficient::LIVE_WELL, 2))),
    ];
    field(t!("trials-kind"), "roll-kind").select(part!(state::bound(), .trials.roll_coefficient), kinds)
}

fn sensor() -> AnyView {
    let take = Rc::new(|samples| input().update(|input| input.samples = samples));
    let recorder = Recorder { is_level: false, seconds: LONGEST_RECORD };
    stack(vec![hint(t!("trials-sensor-how")), recorder.view(t!("trials-record"), "record", take)])
}

fn now() -> f64 {
    leptos::prelude::window().performance().map_or_else(js_sys::Date::now, |clock| clock.now()) / 1000.0
}

fn stopwatch() -> AnyView {
    let timings = part!(input(), .timings);
    let started = Bind::local(None::<f64>);
    let add = move |seconds: f64| {
        timings.update(|all| {
            all.push([all.last().map_or(USUAL_ROLLS, |[rolls, _]| *rolls), (100.0 * seconds).round() / 100.0])
        });
    };
    let control = keyed(
        move || started.get().flatten(),
        move |since| {
            let elapsed = Bind::local(0.0);
            let press = match since {
                None => button(t!("trials-start"))
                    .primary()
                    .icon(icons::WAIT)
                    .id("start")
                    .press(move || started.set(Some(now()))),
                Some(since) => {
                    ticking(move || elapsed.set(now() - since));
                    button(t!("trials-stop")).primary().id("stop").press(move || {
                        add(now() - since);
                        started.set(None);
                    })
                }
            };
            group(vec![clock(move || elapsed.get().unwrap_or_default()), press])
        },
    );
    let timing = move |index: usize| {
        let (timing, id) = (timings.item(index), format!("timing-{index}"));
        let remove = move || timings.update(|all| super::remove(all, index));
        element(
            "div",
            "trials-line",
            vec![
                field(t!("trials-rolls"), &format!("{id}-rolls"))
                    .min(1.0)
                    .decimals(0)
                    .number(fields::end(timing, 0)),
                field(t!("trials-time"), &format!("{id}-seconds"))
                    .unit("s")
                    .above(0.0)
                    .optional(blank_if_zero(fields::end(timing, 1))),
                button(t!("page-remove")).only(icons::DELETE).id(&format!("{id}-remove")).press(remove),
            ],
        )
    };
    stack(vec![
        hint(t!("trials-stopwatch-how")),
        element("div", "stack trials-timer", vec![control]),
        keyed(
            move || timings.with(Vec::len).unwrap_or_default(),
            move |count| stack((0..count).map(timing).collect()),
        ),
        row(vec![fields::adder(t!("trials-type-timing"), "timing").quiet().press(move || add(0.0))]),
    ])
}

fn result() -> AnyView {
    let found = watch::<Rolled>(|| input().get().filter(RollInput::is_made));
    let keep = |raise: bool| {
        let Some(input) = untrack(|| input().get()) else { return };
        jobs::change(Edit::KeepRoll(input, raise), || {
            clear();
            state::tell(msg!("trials-roll-kept"));
        });
    };
    let raise = live(move || {
        let Some(rise) = found.current().and_then(|found| found.1) else { return nothing() };
        button(t!("trials-keep-and-raise", rise = fixed(100.0 * rise, 0)))
            .id("keep-and-raise")
            .press(move || keep(true))
    });
    let keep = button(t!("trials-keep"))
        .primary()
        .id("keep")
        .enabled(move || found.current().is_some())
        .press(move || keep(false));
    card(
        t!("trials-result"),
        vec![
            test_id("roll-result", outcome(found.status(), blocks(part!(found.bind(), .0)))),
            row(vec![keep, raise]),
        ],
    )
}

fn history() -> AnyView {
    card(
        String::new(),
        vec![
            test_id("roll-history", report::<Show>(|| Some(Part::Rolls))),
            super::forget_last("forget-roll", |boat| drop(boat.trials.rolls.pop())),
        ],
    )
}
