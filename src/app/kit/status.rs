//! How things stand: the verdict, notices, and results that are awaited, stale or refused.

use super::{attribute, button, element, icon, icons, keyed, live, live_text, nothing, row, text};
use crate::{state::say, t, work::Status};
use adriza::report::State;
use leptos::prelude::*;
use std::rc::Rc;

pub fn state_icon(state: State) -> AnyView {
    icon(match state {
        State::Good => icons::CHECK,
        State::Caution | State::Unknown => icons::WARNING,
        State::Bad => icons::CROSS,
        State::Neutral => icons::INFO,
    })
}

/// Words with the colour and the symbol of a state.
pub fn state_mark(state: State, words: String) -> AnyView {
    let symbol = element("b", "", vec![text(state.symbol().to_owned())]);
    attribute(
        element("span", "mark", vec![symbol, element("span", "", vec![text(format!(" {words}"))])]),
        "data-state",
        state.name(),
    )
}

/// A remark set off from the text.
pub fn notice(state: State, words: String) -> AnyView {
    let content = vec![state_icon(state), element("p", "", vec![text(words)])];
    attribute(element("div", "notice", content), "data-state", state.name())
}

/// A bar, filled by a share from 0 to 1, or moving to and fro while the share is not known.
fn progress_bar(share: Option<f64>) -> AnyView {
    let value = share.map(|share| share.to_string());
    view! { <progress max="1" value=value aria-label=t!("page-working")></progress> }.into_any()
}

/// A job's progress with a button to cancel it, or why it gave nothing. Quick work shows nothing.
pub fn task_status(status: Status) -> AnyView {
    keyed(
        move || (status.is_busy() && status.is_slow(), status.is_cancelled(), status.error()),
        move |(is_long, cancelled, error)| match error {
            _ if is_long => {
                let cancel = button(t!("page-cancel")).id("cancel").press(move || status.cancel());
                element("div", "row progress", vec![live(move || progress_bar(status.progress())), cancel])
            }
            Some(error) => {
                let notice = attribute(notice(State::Bad, say(&error)), "role", "alert");
                attribute(notice, "data-testid", "job-error")
            }
            None if cancelled => {
                let again = button(t!("page-again")).id("again").press(move || status.restart());
                row(vec![super::hint(t!("page-cancelled")), again])
            }
            None => nothing(),
        },
    )
}

/// A view of a job's result: greyed and marked busy while that is out of date, under the job's status.
pub fn outcome(status: Status, content: AnyView) -> AnyView {
    element("div", "stack", vec![task_status(status), fading(status, content)])
}

/// As [`outcome`], for a further view of a result whose status already shows elsewhere.
pub fn fading(status: Status, content: AnyView) -> AnyView {
    view! {
        <div class="outcome" class:stale=move || status.is_stale() aria-busy=move || status.is_busy().to_string()>
            {content}
        </div>
    }
    .into_any()
}

/// A verdict's colour, its few words, and its one sentence.
pub type Ruling = (State, String, String);

/// The banner that stays in view. `ruling` reads the latest result of the job whose status this is. While that
/// is awaited, stale or refused, the banner is never green. Only Trip's has the id `verdict`.
pub fn verdict_banner(id: &str, status: Status, ruling: impl Fn() -> Option<Ruling> + 'static) -> AnyView {
    banner(id.to_owned(), status, Rc::new(ruling))
}

fn banner(id: String, status: Status, ruling: Rc<dyn Fn() -> Option<Ruling>>) -> AnyView {
    let ruling = StoredValue::new_local(ruling);
    let latest = Memo::new(move |_| match status.error() {
        Some(error) => Some((State::Caution, t!("page-no-verdict"), say(&error))),
        None => ruling.try_get_value().and_then(|ruling| ruling()),
    });
    let latest = move || latest.try_get().flatten();
    let state = move || match latest() {
        Some((State::Bad, ..)) => State::Bad,
        Some((State::Good, ..)) if !status.is_stale() => State::Good,
        _ => State::Caution,
    };
    let awaited = move || latest().is_none() || status.is_stale() && status.error().is_none();
    let words = move |pick: fn(Ruling) -> String| live_text(move || latest().map(pick).unwrap_or_default());
    view! {
        <div
            class="verdict"
            class:awaited=awaited
            role="status"
            data-testid=move || latest().map(|_| id.clone())
            data-state=move || state().name()
            aria-busy=move || status.is_busy().to_string()
        >
            <div class="ruling">
                {keyed(move || latest().map(|ruling| ruling.0), |state| state.map_or_else(nothing, state_icon))}
                <p><strong>{words(|ruling| ruling.1)}</strong>" "<span>{words(|ruling| ruling.2)}</span></p>
            </div>
            {super::when(awaited, || element("div", "waiting", vec![icon(icons::WAIT), text(t!("page-working"))]))}
        </div>
    }
    .into_any()
}
