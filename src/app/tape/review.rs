//! The survey as a whole: what is left to do or, once it is finished, what it shows.

use super::{HOME, hull_so_far, is_open, result, start, step::route_to, survey};
use crate::{kit::*, state};
use adriza::{
    boat::tape::{Lines, Step, TapeError},
    message::Message,
    report::{Block, Cell, State, Table},
    stability::Vessel,
};

pub fn view() -> AnyView {
    let progress = keyed(
        || survey().with(|survey| (survey.unfinished, survey.next_step(is_open()))),
        |state| match state {
            Some((_, Some((step, fault)))) => to_do(step, fault),
            Some((true, None)) => to_finish(),
            _ => result::view(),
        },
    );
    let details = vec![
        disclosure(t!("tape-all-readings"), "tape-readings", || blocks(Bind::new(readings, |_| ()))),
        disclosure(t!("tape-choices"), "tape-choices", || start::choices(state::bound())),
    ];
    let another = button(t!("tape-another")).icon(icons::PLUS).id("tape-new").to(&format!("{HOME}/new"));
    let aside = vec![hull_so_far(), card(String::new(), details), another];
    screen(t!("page-tape"), Some("boat"), vec![columns(vec![live(queries), progress], aside)])
}

fn to_do(step: Step, fault: TapeError) -> AnyView {
    let state = if matches!(fault, TapeError::Missing { .. }) { State::Neutral } else { State::Bad };
    let resume = button(t!("tape-resume")).primary().id("tape-resume").to(&route_to(step));
    card(
        state::boat().name.clone(),
        vec![notice(state, state::say(&fault.into())), hint(t!("tape-can-wait")), resume],
    )
}

fn to_finish() -> AnyView {
    let refused = Bind::local(None::<Message>);
    let finish = move |lay_out: bool| {
        let mut boat = (*state::boat()).clone();
        match boat.finish_survey(lay_out, &state::say).and_then(|()| Vessel::new(boat)) {
            Ok(vessel) => state::edit(|boat| *boat = vessel.boat),
            Err(cause) => refused.set(Some(cause.into())),
        }
    };
    let afresh = |label| button(label).id("tape-finish");
    let mut body = if state::boat().lightship.mass > 0.0 {
        let keep = button(t!("tape-finish-keep")).id("tape-keep").press(move || finish(false));
        vec![
            paragraph(t!("tape-finish-again")),
            afresh(t!("tape-finish-afresh")).press(move || finish(true)),
            keep,
        ]
    } else {
        vec![paragraph(t!("tape-complete")), afresh(t!("tape-finish")).primary().press(move || finish(true))]
    };
    body.push(live(move || {
        let refusal = |cause| attribute(notice(State::Bad, state::say(&cause)), "role", "alert");
        refused.get().flatten().map_or_else(nothing, refusal)
    }));
    card(state::boat().name.clone(), body)
}

fn queries() -> AnyView {
    let queries = survey().with(|survey| survey.queries(is_open())).unwrap_or_default();
    if queries.is_empty() {
        return nothing();
    }
    let mut body = vec![notice(State::Caution, t!("tape-queried", count = queries.len()))];
    body.extend(
        queries
            .iter()
            .map(|(step, measure, _)| link(state::say(&measure.title(is_open())), &route_to(*step))),
    );
    test_id("tape-queries", card(String::new(), body))
}

fn readings() -> Option<Vec<Block>> {
    let (survey, open) = (survey().get()?, is_open());
    let lines = Lines::of(&survey);
    let columns = vec![(t!("tape-what"), ""), (t!("tape-reading"), ""), (t!("tape-unit"), "")];
    let mut table = Table::new(t!("tape-all-readings"), columns);
    for step in survey.steps(open) {
        for measure in survey.measures_of(step) {
            let title = state::say(&measure.title(open));
            let text = match step {
                Step::Take(_) => title,
                Step::Fit(_) => format!("{}: {title}", state::say(&step.title(open))),
            };
            let decimals = if measure.unit() == "m" { 2 } else { 0 };
            let reading = match survey.get(measure) {
                Some(value) if survey.refusal(measure, &lines, open).is_some() => {
                    Cell::State(State::Bad, state::lang().number(value, decimals))
                }
                Some(value) => Cell::number(value, decimals),
                None => Cell::Empty,
            };
            table.row(vec![
                Cell::Link { text, route: route_to(step) },
                reading,
                measure.unit().to_owned().into(),
            ]);
        }
    }
    Some(vec![Block::Table(table)])
}
