//! Inclining, roll and heel tests.

mod heel;
mod incline;
mod jobs;
mod readings;
mod roll;
mod sensor;
mod sister;
mod survey;

use crate::work::{Entry, entry};
use crate::{kit::*, state};
use adriza::boat::{Boat, KgEvidence};
use adriza::report::State;

pub const JOBS: &[Entry] =
    &[entry::<jobs::Change>(), entry::<jobs::Show>(), entry::<jobs::Print>(), entry::<jobs::Rolled>()];

/// The screens under `#/tests`.
pub fn view(path: &[&str]) -> AnyView {
    match path {
        ["incline", rest @ ..] => incline::view(rest.first().copied()),
        ["roll"] => roll::view(),
        ["heel"] => heel::view(),
        ["sister"] => sister::view(),
        _ => screen(t!("page-tests"), None, vec![live(overview)]),
    }
}

fn overview() -> AnyView {
    let boat = state::boat();
    let trials = &boat.trials;
    let last =
        |date: Option<&String>, otherwise| date.map_or(otherwise, |date| t!("trials-last", date = date));
    let is_adopted = trials.adopted.as_ref().is_some_and(|adopted| adopted.test == trials.inclining);
    let (inclining, route) = match &trials.inclining {
        Some(test) if is_adopted => (t!("trials-last", date = &test.date), "tests/incline/result"),
        Some(test) if !test.shifts.is_empty() => {
            (t!("trials-under-way", date = &test.date), "tests/incline/readings")
        }
        Some(test) => (t!("trials-under-way", date = &test.date), "tests/incline"),
        None => (t!("trials-inclining-detail"), "tests/incline"),
    };
    let roll = last(trials.rolls.last().map(|roll| &roll.date), t!("trials-roll-detail"));
    let heel = last(trials.heels.last().map(|test| &test.date), t!("trials-heel-detail"));
    stack(vec![
        standing(&boat),
        tiles(vec![
            tile(icons::TESTS, t!("trials-inclining"), inclining, route),
            tile(icons::WAVES, t!("trials-roll"), roll, "tests/roll"),
            tile(icons::WEIGHT, t!("trials-heel"), heel, "tests/heel"),
            tile(icons::FLEET, t!("trials-sister"), t!("trials-sister-detail"), "tests/sister"),
            tile(icons::DOCUMENT, t!("page-booklet"), t!("edit-booklet-detail"), "boat/booklet"),
        ]),
    ])
}

/// How the height of her G is known, and what her tests leave in doubt.
fn standing(boat: &Boat) -> AnyView {
    let adopted = boat.trials.adopted.as_ref();
    let mut warnings: Vec<String> = boat.trial_warnings().iter().map(state::say).collect();
    let is_modified = boat.modifications.iter().any(|change| !change.in_lightship);
    warnings.extend(match boat.lightship.evidence {
        KgEvidence::Estimated => Some(t!("amber-kg-estimated")),
        KgEvidence::Rolled => Some(t!("amber-kg-rolled")),
        KgEvidence::Sister => Some(t!("amber-kg-sister")),
        KgEvidence::Inclined => is_modified.then(|| t!("amber-modified")),
    });
    let source = match (boat.lightship.evidence, adopted.and_then(|adopted| adopted.sister.as_ref()), adopted)
    {
        (KgEvidence::Sister, Some(name), _) => Some(t!("trials-adopted-sister", name = name)),
        (KgEvidence::Inclined, None, Some(adopted)) => Some(t!("trials-adopted-own", date = &adopted.date)),
        (KgEvidence::Inclined, ..) => Some(t!("trials-said-inclined")),
        _ => None,
    };
    let notices = source.map(|source| notice(State::Neutral, source)).into_iter();
    let warnings = warnings.into_iter().map(|warning| notice(State::Caution, warning));
    test_id("evidence", stack(notices.chain(warnings).collect()))
}

fn remove<T>(items: &mut Vec<T>, index: usize) {
    if index < items.len() {
        items.remove(index);
    }
}

/// Asks before the latest test of a history is taken out.
fn forget_last(id: &str, forget: fn(&mut Boat)) -> AnyView {
    let ask = move || {
        confirm(t!("trials-forget"), t!("trials-forget-question"), t!("page-remove"), move || {
            state::edit(forget)
        })
    };
    row(vec![button(t!("trials-forget")).quiet().icon(icons::DELETE).id(id).press(ask)])
}

/// A figure that is zero until it has been entered, and shows empty until then.
fn blank_if_zero(value: Bind<f64>) -> Bind<Option<f64>> {
    value.convert(|value| Some(*value).filter(|value| *value != 0.0), Option::unwrap_or_default)
}
