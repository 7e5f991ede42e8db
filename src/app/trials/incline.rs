//! The inclining test, a step a screen. Every entry is an edit of the boat, so it is kept as she is.

use super::jobs::{self, Edit, Part, Show};
use super::{blank_if_zero, readings, survey};
use crate::boat::fields;
use crate::work::{Task, watch};
use crate::{browser, kit::*, route, state};
use adriza::boat::trials::{Inclining, Instrument, InstrumentKind};
use adriza::msg;

const STEPS: [&str; 6] = ["plan", "ready", "waterline", "weights", "readings", "result"];

fn route_to(step: usize) -> Option<String> {
    STEPS.get(step).map(|name| format!("tests/incline/{name}"))
}

pub fn view(step: Option<&str>) -> AnyView {
    let step = STEPS.iter().position(|name| Some(*name) == step).unwrap_or(0);
    let body = keyed(
        || (state::openings(), state::boat().trials.inclining.is_some()),
        move |(_, is_begun)| if is_begun { guided(step) } else { invitation() },
    );
    screen(t!("trials-inclining"), Some("tests"), vec![body])
}

fn begin() {
    jobs::change(Edit::Begin(browser::today()), || route::go("tests/incline/plan"));
}

fn invitation() -> AnyView {
    let needs = [t!("trials-bring-weights"), t!("trials-bring-pendulums"), t!("trials-bring-rest")];
    card(
        String::new(),
        vec![
            paragraph(t!("trials-why")),
            fixed_blocks(vec![adriza::report::Block::List(needs.into())]),
            row(vec![button(t!("trials-begin")).primary().id("begin").press(begin)]),
        ],
    )
}

fn guided(step: usize) -> AnyView {
    let test = part!(state::bound(), .trials.inclining).some();
    let (title, body) = match step {
        0 => (t!("trials-plan"), plan(test)),
        1 => (t!("trials-ready"), survey::checklist(test)),
        2 => (t!("trials-waterline"), survey::waterline(test)),
        3 => (t!("trials-aboard"), survey::weights(test)),
        4 => (t!("trials-readings"), readings::view(test)),
        _ => (t!("trials-result"), result(test)),
    };
    let back =
        step.checked_sub(1).and_then(route_to).map(|to| button(t!("trials-previous")).id("previous").to(&to));
    let next = route_to(step + 1).map(|to| button(t!("trials-next")).primary().id("next").to(&to));
    wizard_step(step, STEPS.len(), title, body, back.into_iter().chain(next).collect())
}

fn plan(test: Bind<Inclining>) -> Vec<AnyView> {
    let travel = fields::metres(t!("trials-travel"), "travel").above(0.0);
    let mass = field(t!("trials-total-mass"), "weights-mass").unit("kg").above(0.0);
    let weights = vec![
        paragraph(t!("trials-plan-how")),
        grid(vec![
            travel.optional(blank_if_zero(part!(test, .travel))),
            mass.optional(blank_if_zero(part!(test, .weights.mass).scaled(1000.0))),
        ]),
        report::<Show>(|| Some(Part::Plan)),
    ];
    vec![columns(weights, vec![subheading(t!("trials-instruments")), instruments(test)])]
}

fn instruments(test: Bind<Inclining>) -> AnyView {
    let all = part!(test, .instruments);
    let remove = move |index: usize| {
        test.update(|test| {
            super::remove(&mut test.instruments, index);
            test.shifts.iter_mut().for_each(|shift| super::remove(&mut shift.readings, index));
        });
    };
    let kinds = move || all.with(|all| Vec::from_iter(all.iter().map(|one| one.kind))).unwrap_or_default();
    let one = move |(index, kind): (usize, InstrumentKind)| {
        let (name, id) = (readings::name(kind, index), format!("instrument-{index}"));
        let length = |hint| {
            let length = fields::metres(t!("trials-length-of", name = &name), &format!("{id}-length"));
            length.above(0.0).hint(hint).optional(blank_if_zero(part!(all.item(index), .length)))
        };
        let setting = match kind {
            InstrumentKind::Pendulum => length(t!("trials-pendulum-hint")),
            InstrumentKind::UTube => length(t!("trials-u-tube-hint")),
            InstrumentKind::Phone => hint(format!("{name}. {}", t!("trials-phone-hint"))),
        };
        let delete =
            button(t!("trials-remove", name = &name)).only(icons::DELETE).id(&format!("{id}-remove"));
        element("div", "trials-line", vec![setting, delete.press(move || remove(index))])
    };
    let adder = move |label, id, kind| {
        fields::adder(label, id)
            .press(move || all.update(|all| all.push(Instrument { kind, ..Instrument::default() })))
    };
    stack(vec![
        keyed(kinds, move |kinds| stack(kinds.into_iter().enumerate().map(one).collect())),
        row(vec![
            adder(t!("trials-pendulum"), "pendulum", InstrumentKind::Pendulum),
            adder(t!("trials-u-tube"), "u-tube", InstrumentKind::UTube),
            adder(t!("trials-phone"), "phone", InstrumentKind::Phone),
        ]),
    ])
}

fn result(test: Bind<Inclining>) -> Vec<AnyView> {
    let found = watch::<Show>(|| Some(Part::Result));
    let is_ready = move || found.current().is_some();
    let printing = Task::idle().then(|html: &String| print_document(html));
    let adopt = || {
        jobs::change(Edit::Adopt, || {
            state::tell(msg!("trials-adopted"));
            route::go("tests");
        });
    };
    let again = || confirm(t!("trials-new"), t!("trials-new-question"), t!("trials-begin"), begin);
    vec![
        test_id("incline-result", task_blocks(found)),
        row(vec![
            button(t!("trials-adopt"))
                .primary()
                .icon(icons::CHECK)
                .id("adopt")
                .enabled(is_ready)
                .press(adopt),
            button(t!("trials-print"))
                .icon(icons::PRINT)
                .id("print")
                .enabled(is_ready)
                .press(move || printing.start::<jobs::Print>(&())),
            button(t!("trials-new")).quiet().id("new-test").press(again),
        ]),
        task_status(printing.status()),
        disclosure(t!("trials-full-report"), "full-report", || report::<Show>(|| Some(Part::Report))),
        disclosure(t!("trials-precision"), "precision", move || precision(test)),
    ]
}

fn precision(test: Bind<Inclining>) -> AnyView {
    let precision = part!(test, .precision);
    let hundredths = |label, id, unit, value: Bind<f64>| {
        field(label, id).unit(unit).min(0.0).max(50.0).number(value.scaled(100.0))
    };
    stack(vec![
        hint(t!("trials-precision-hint")),
        grid(vec![
            hundredths(t!("trials-waterline"), "precision-waterline", "cm", part!(precision, .waterline)),
            hundredths(t!("trials-moments"), "precision-moment", "%", part!(precision, .moment)),
            hundredths(t!("trials-listed-masses"), "precision-mass", "%", part!(precision, .survey_mass)),
            hundredths(t!("trials-listed-places"), "precision-place", "cm", part!(precision, .survey_place)),
        ]),
    ])
}
