//! The choice of rule sets, and all of them side by side.

mod choice;
mod comparison;
mod own;

use crate::{
    kit::*,
    work::{Entry, entry},
};

pub const JOBS: &[Entry] =
    &[entry::<choice::Judged>(), entry::<comparison::Compared>(), entry::<comparison::Exported>()];

/// The screens under `#/boat/rules`.
pub fn view(path: &[&str]) -> AnyView {
    let (current, body) = match path {
        ["compare", ..] => (1, comparison::view()),
        ["own", ..] => (2, own::view()),
        _ => (0, choice::view()),
    };
    let links = [
        (t!("rules-choose"), "boat/rules"),
        (t!("rules-compare"), "boat/rules/compare"),
        (t!("rules-own"), "boat/rules/own"),
    ];
    let links = links.map(|(label, route)| (label, route.to_owned()));
    screen(t!("page-rules"), Some("boat"), vec![tabs(links.into(), current), body])
}
