//! What to do. Advice for an earlier load is never shown, so it can never be applied.

use super::jobs::{Counsel, Plan};
use crate::{kit::*, state, work::Task};
use adriza::report::State;

/// The first plan, which stays at the foot of the screen while the loads are in view.
pub fn first(task: Task<Counsel>) -> AnyView {
    let first = move || task.current().and_then(|counsel| counsel.0.first().cloned());
    let shown =
        keyed(first, |first| first.map_or_else(nothing, |first| plan(t!("trip-advice"), "advice", first)));
    attribute(element("div", "advice-dock", vec![fading(task.status(), shown)]), "aria-live", "polite")
}

pub fn others(task: Task<Counsel>) -> AnyView {
    keyed(
        move || task.current().map(|counsel| Counsel::clone(&counsel)).unwrap_or_default(),
        |(plans, is_needed)| {
            if plans.is_empty() && is_needed {
                return test_id("no-advice", notice(State::Bad, t!("trip-no-advice")));
            }
            let other = |(index, other)| plan(t!("trip-advice-other"), &format!("advice-{index}"), other);
            group(plans.into_iter().enumerate().skip(1).map(other).collect())
        },
    )
}

fn plan(title: String, id: &str, Plan { steps, outcome: (state, outcome), load }: Plan) -> AnyView {
    let apply = move || {
        if let Ok(load) = serde_json::from_str(&load) {
            state::edit(|boat| boat.trip.load = Some(load));
        }
    };
    let steps = steps.into_iter().map(|step| element("li", "", vec![text(step)])).collect();
    let parts = vec![
        heading(title),
        element("ol", "", steps),
        element("p", "", vec![state_mark(state, outcome)]),
        button(t!("trip-apply")).primary().id(&format!("{id}-apply")).press(apply),
    ];
    test_id(id, element("section", "advice", parts))
}
