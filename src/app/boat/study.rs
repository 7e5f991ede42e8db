//! The screens that only show: one loading's study, the hull's curves, and her limits.

use super::jobs::{self, Judgement};
use crate::{
    kit::*,
    work::{Task, watch},
};

pub fn banner(study: Task<Judgement>) -> AnyView {
    verdict_banner("verdict", study.status(), move || Some(study.latest()?.ruling.clone()))
}

/// The GZ curve, the criteria and the weights.
pub fn working(study: Task<Judgement>) -> AnyView {
    card(String::new(), vec![outcome(study.status(), blocks(part!(study.bind(), .blocks)))])
}

/// Controls beside the study of one condition, or else of today's load, under its verdict.
pub fn judged(title: String, back: &str, condition: Option<usize>, controls: Vec<AnyView>) -> AnyView {
    let study = watch::<jobs::Study>(move || Some(condition));
    screen(title, Some(back), vec![banner(study), columns(controls, vec![working(study)])])
}

pub fn curves() -> AnyView {
    screen(t!("edit-curves"), Some("boat"), Vec::new())
}

pub fn limits() -> AnyView {
    screen(t!("edit-limits"), Some("boat"), Vec::new())
}
