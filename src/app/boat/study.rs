//! The screens that only show: one loading's study, the hull's curves, and her limits.

use super::{
    fields,
    jobs::{self, Judgement},
};
use crate::{
    kit::*,
    state,
    work::{Task, watch},
};

fn banner(study: Task<Judgement>) -> AnyView {
    verdict_banner("verdict", study.status(), move || Some(study.latest()?.ruling.clone()))
}

/// The verdict on today's load, for a screen that shows no more of it.
pub fn todays_verdict() -> AnyView {
    banner(watch::<jobs::Study>(|| Some(None)))
}

/// The GZ curve, the criteria, how she floats, and the weights.
fn working(study: Task<Judgement>) -> AnyView {
    card(String::new(), vec![outcome(study.status(), blocks(part!(study.bind(), .blocks)))])
}

/// Controls beside the study of one condition, or else of today's load, under its verdict.
pub fn judged(title: String, back: &str, condition: Option<usize>, controls: Vec<AnyView>) -> AnyView {
    let study = watch::<jobs::Study>(move || Some(condition));
    let section = when(has_shape, move || section(condition));
    let parts =
        element("div", "columns flanked", vec![stack(controls), working(study), stack(vec![section])]);
    screen(title, Some(back), vec![banner(study), parts])
}

fn has_shape() -> bool {
    state::boat().hull.tables.is_none()
}

fn section(condition: Option<usize>) -> AnyView {
    let heel = Bind::local(20.0);
    let (angle, to_port) = fields::signed(heel);
    let sides = vec![(true, t!("edit-to-port")), (false, t!("edit-to-starboard"))];
    let drawing = watch::<jobs::Section>(move || Some((condition, heel.get()?)));
    let body = vec![
        // Whatever stops it also stops the verdict, which says why.
        fading(drawing.status(), blocks(drawing.bind())),
        field(t!("edit-heel"), "heel")
            .unit("°")
            .min(0.0)
            .max(180.0)
            .decimals(1)
            .slider(angle, 0.0, 90.0, 1.0),
        field(t!("edit-side"), "heel-side").choice(to_port, sides),
    ];
    card(String::new(), body)
}

pub fn curves(cross: bool) -> AnyView {
    let links = vec![
        (t!("edit-hydrostatics"), "boat/curves".to_owned()),
        (t!("edit-cross-curves"), "boat/curves/cross".to_owned()),
    ];
    let content = if cross { cross_curves() } else { hydrostatics() };
    screen(t!("edit-curves"), Some("boat"), vec![tabs(links, cross.into()), card(String::new(), content)])
}

/// An angle in degrees, positive by the head.
fn trim_fields(trim: Bind<f64>) -> AnyView {
    let (angle, by_the_stern) = fields::signed(trim);
    let ends = vec![(true, t!("edit-by-the-stern")), (false, t!("edit-by-the-head"))];
    grid(vec![
        field(t!("edit-trim"), "trim").unit("°").min(0.0).max(30.0).number(angle),
        field(t!("edit-trimmed"), "trim-end").narrow().select(by_the_stern, ends),
    ])
}

fn hydrostatics() -> Vec<AnyView> {
    let trim = Bind::local(0.0);
    let charts = element("div", "abreast", vec![report::<jobs::Hydrostatics>(move || trim.get())]);
    vec![when(has_shape, move || trim_fields(trim)), charts]
}

fn cross_curves() -> Vec<AnyView> {
    let (fixed, trim) = (Bind::local(false), Bind::local(0.0));
    let controls = move || {
        let ways = vec![(false, t!("edit-free-trim")), (true, t!("edit-fixed-trim"))];
        let angle = when(move || fixed.get() == Some(true), move || trim_fields(trim));
        stack(vec![field(t!("edit-as-she-heels"), "cross-trim").choice(fixed, ways), angle])
    };
    vec![
        when(has_shape, controls),
        report::<jobs::CrossCurves>(move || Some(fixed.get()?.then_some(trim.get()?))),
    ]
}

pub fn limits() -> AnyView {
    let (choice, loading) = fields::loading_choice(t!("edit-on-top-of"));
    let rules = element(
        "p",
        "",
        vec![text(t!("edit-limits-hint") + " "), link(t!("edit-choose-rules"), "boat/rules")],
    );
    let hull = card(String::new(), vec![report::<jobs::HullLimits>(|| Some(()))]);
    let loads = card(String::new(), vec![choice, report::<jobs::LoadLimits>(move || loading.get())]);
    screen(t!("edit-limits"), Some("boat"), vec![rules, element("div", "columns even", vec![hull, loads])])
}
