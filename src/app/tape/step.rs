//! One step: its drawing, what to do, and the figure.

use super::{HOME, drawing, hull_so_far, is_open, survey};
use crate::{kit::*, route, state};
use adriza::{
    boat::tape::{Fitting, Lines, Measure, Step, TapeError, TapeSurvey},
    plot,
    report::State,
};
use leptos::prelude::*;

pub fn view(step: Step, index: usize, count: usize) -> AnyView {
    let open = is_open();
    // Nothing is questioned while it is half typed: only once she tries to go on, or comes back to it.
    let has_figure =
        |survey: &TapeSurvey| matches!(step, Step::Take(measure) if survey.get(measure).is_some());
    let challenged = Bind::local(survey().get().filter(has_figure));
    let doubt = move || {
        let survey =
            survey().get().filter(|now| challenged.with(|then| then.as_ref() == Some(now)) == Some(true))?;
        doubt(&survey, step, open)
    };
    let next = move || {
        let Some(now) = survey().get() else { return };
        let was_told = doubt().is_some();
        match self::doubt(&now, step, open) {
            Some((state, _)) if state == State::Bad || !was_told => challenged.set(Some(now)),
            _ => go(now.steps(open).get(index + 1).copied()),
        }
    };
    let back = move || match index.checked_sub(1) {
        Some(before) => survey().get().into_iter().for_each(|now| go(now.steps(open).get(before).copied())),
        None => route::go(&format!("{HOME}/set-up")),
    };

    let guide =
        drawing("tape-guide", move || survey().with(|it| plot::tape::guide(it, step, open, state::lang())));
    let how =
        live_text(move || survey().with(|it| state::say(&it.instruction(step, open))).unwrap_or_default());
    let figures = match step {
        Step::Take(measure) => element("div", "tape-reading", vec![figure(measure, open)]),
        Step::Fit(fitting) => fitting_fields(fitting, open),
    };
    let remark = keyed(doubt, |doubt| {
        doubt.map_or_else(nothing, |(state, words)| test_id("tape-query", notice(state, words)))
    });
    let onward = keyed(
        move || doubt().is_some_and(|(state, _)| state == State::Caution),
        move |queried| {
            let label = if queried { t!("tape-it-is-right") } else { t!("tape-next") };
            button(label).primary().id("tape-next").press(next)
        },
    );
    let how = attribute(element("p", "", vec![how]), "data-testid", "tape-how");
    let body =
        vec![guide, how, figures, attribute(element("div", "tape-remark", vec![remark]), "role", "alert")];
    let buttons = vec![button(t!("tape-back")).id("tape-back").press(back), onward];
    let enter = move |event: web_sys::KeyboardEvent| {
        if event.key() == "Enter" && event_target::<web_sys::Element>(&event).tag_name() == "INPUT" {
            next();
        }
    };
    let card = wizard_step(index, count, state::say(&step.title(open)), body, buttons);
    let card = view! { <div class="tape-step" data-step=step.key() on:keydown=enter>{card}</div> }.into_any();
    let title = element("h1", "unseen", vec![text(t!("page-tape"))]);
    let all = button(t!("tape-all-readings")).icon(icons::LIST).id("tape-all").to(HOME);
    stack(vec![title, columns(vec![card], vec![hull_so_far(), all])])
}

/// What stops her going on, or else what she should look at again.
fn doubt(survey: &TapeSurvey, step: Step, open: bool) -> Option<(State, String)> {
    let refusal = survey.fault(step, &Lines::of(survey), open).map(|fault| match fault {
        TapeError::Impossible { cause, .. } if matches!(step, Step::Take(_)) => (State::Bad, cause),
        other => (State::Bad, other.into()),
    });
    let query = || survey.measures_of(step).into_iter().find_map(|measure| survey.query(measure));
    let (state, message) = refusal.or_else(|| Some((State::Caution, query()?)))?;
    Some((state, state::say(&message)))
}

/// The route of a step. It focuses a lone field, so that the keypad stays up from one reading to the next.
pub fn route_to(step: Step) -> String {
    match step {
        Step::Take(measure) => format!("{HOME}/{}?field={}", step.key(), field_id(measure)),
        Step::Fit(_) => format!("{HOME}/{}", step.key()),
    }
}

fn go(step: Option<Step>) {
    route::go(&step.map_or_else(|| HOME.to_owned(), route_to));
}

fn field_id(measure: Measure) -> String {
    format!("tape-{}", measure.key())
}

fn figure(measure: Measure, open: bool) -> AnyView {
    let survey = survey();
    let reading = Bind::new(
        move || survey.with(|survey| survey.get(measure)),
        move |value| survey.update(|survey| survey.set(measure, value)),
    );
    let field = field(state::say(&measure.title(open)), &field_id(measure)).unit(measure.unit()).min(0.0);
    field.decimals(if measure.unit().is_empty() { 0 } else { 3 }).optional(reading)
}

fn fitting_fields(fitting: Fitting, open: bool) -> AnyView {
    let survey = survey();
    let lacks = Bind::new(
        move || survey.with(|survey| !survey.has(fitting)),
        move |lacks: bool| survey.update(|survey| survey.set_has(fitting, !lacks)),
    );
    let boards = Bind::new(
        move || survey.with(|survey| survey.boards),
        move |boards| survey.update(|survey| (survey.boards, survey.unfinished) = (boards, true)),
    );
    let fields = move || {
        let mut fields: Vec<_> =
            fitting.items().iter().map(|&item| figure(Measure::Item(item), open)).collect();
        fields.extend(
            (fitting == Fitting::Hold).then(|| field(t!("tape-boards"), "tape-boards").toggle(boards)),
        );
        grid(fields)
    };
    let none = fitting.may_be_lacking().then(|| field(t!("tape-has-none"), "tape-none").toggle(lacks));
    stack([when(move || lacks.get() == Some(false), fields)].into_iter().chain(none).collect())
}
