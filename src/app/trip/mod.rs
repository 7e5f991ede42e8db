//! The place Trip: today's load and its verdict.

use crate::{
    boat,
    kit::*,
    state,
    work::{Entry, watch},
};

pub const JOBS: &[Entry] = &[];

/// The screens under `#/trip`.
pub fn view(_path: &[&str]) -> AnyView {
    let study = watch::<boat::Study>(|| Some(None));
    let title = element("h1", "unseen", vec![text(t!("page-trip"))]);
    let links = tiles(vec![tile(icons::WEIGHT, t!("edit-lightship"), String::new(), "boat/lightship")]);
    let today = Bind::new(
        || Some(state::boat().todays_load()),
        |load| state::edit(|boat| boat.trip.load = Some(load)),
    );
    stack(vec![
        title,
        boat::banner(study),
        columns(vec![links, crate::flooding::panel(today)], vec![boat::working(study)]),
    ])
}
