//! The place Boat: everything about the open boat, each part on a screen of its own.

mod conditions;
pub mod fields;
mod file;
mod fittings;
mod hull;
mod jobs;
mod lightship;
mod openings;
mod spaces;
mod stowage;
mod study;
mod tables;
mod weight_table;

pub use file::open_file;
pub use jobs::JOBS;
pub use study::todays_verdict;

use crate::{
    kit::*,
    state,
    work::{Task, watch},
};
use adriza::geometry::{Bounds, Vec3};
use study::judged;

/// The screens under `#/boat`.
pub fn view(path: &[&str]) -> AnyView {
    match path {
        ["booklet", rest @ ..] => crate::booklet::view(rest),
        ["import", rest @ ..] => crate::import::view(rest),
        ["lines", rest @ ..] => crate::lines::view(rest),
        ["roro", rest @ ..] => crate::roro::view(rest),
        ["rules", rest @ ..] => crate::rules::view(rest),
        ["tape", rest @ ..] => crate::tape::view(rest),
        _ => {
            let path = path.join("/");
            // Another boat has other lists and choices, so her screen starts afresh.
            keyed(state::openings, move |_| own_view(&path.split('/').collect::<Vec<_>>()))
        }
    }
}

fn own_view(path: &[&str]) -> AnyView {
    match path {
        ["conditions"] => conditions::view(),
        ["conditions", index] => index.parse().map_or_else(|_| conditions::view(), conditions::one),
        ["curves"] => study::curves(false),
        ["curves", "cross"] => study::curves(true),
        ["fittings"] => fittings::view(),
        ["hull"] => hull::view(),
        ["lightship"] => lightship::view(),
        ["limits"] => study::limits(),
        ["modifications"] => lightship::modifications(),
        ["new"] => file::other_boat(),
        ["openings"] => openings::view(),
        ["spaces"] => spaces::view(),
        ["stowage"] => stowage::view(),
        ["tables"] => tables::view(false),
        ["tables", "new"] => tables::view(true),
        _ => overview(),
    }
}

fn overview() -> AnyView {
    let drawing = watch::<jobs::Arrangement>(|| Some(()));
    let note =
        live(|| if state::boat().note.is_empty() { nothing() } else { hint(state::boat().note.clone()) });
    let picture = card(String::new(), vec![arrangement(drawing), note]);
    let keeping = stack(vec![crate::keeping::panel()]);
    let parts = element("div", "columns flanked", vec![picture, stack(vec![live(contents)]), keeping]);
    screen(t!("page-boat"), None, vec![file::buttons(), parts, crate::about::view()])
}

fn contents() -> AnyView {
    let boat = state::boat();
    let to = |path, title, detail, name: &str| tile(path, title, detail, &format!("boat/{name}"));
    let count = |count: usize| t!("edit-entered", count = count);
    let weight = t!("edit-weight-summary", mass = boat.lightship.mass, z = boat.lightship.vcg);
    let openings = boat.openings.as_ref().map_or_else(|| t!("edit-not-surveyed"), |all| count(all.len()));
    let aboard = vec![
        to(icons::WEIGHT, t!("edit-lightship"), weight, "lightship"),
        to(icons::TANK, t!("edit-spaces"), count(boat.spaces.len()), "spaces"),
        to(icons::TABLE, t!("edit-stowage"), count(boat.stowage.len()), "stowage"),
        to(icons::HATCH, t!("edit-openings"), openings, "openings"),
        to(icons::BOAT, t!("edit-fittings"), t!("edit-fittings-detail"), "fittings"),
        to(icons::EDIT, t!("edit-modifications"), count(boat.modifications.len()), "modifications"),
    ];
    let mut studies = vec![
        to(icons::LIST, t!("edit-conditions"), count(boat.conditions.len()), "conditions"),
        to(icons::LIMIT, t!("edit-limits"), t!("edit-limits-detail"), "limits"),
        to(icons::SCALES, t!("page-rules"), t!("edit-rules-detail"), "rules"),
        to(icons::DOCUMENT, t!("page-booklet"), t!("edit-booklet-detail"), "booklet"),
    ];
    studies.extend(
        boat.roro.as_ref().map(|_| to(icons::WAVES, t!("page-roro"), t!("edit-roro-detail"), "roro")),
    );
    let mut shape = vec![
        to(icons::RULER, t!("edit-hull"), t!("edit-hull-detail"), "hull"),
        to(icons::CHART, t!("edit-curves"), t!("edit-curves-detail"), "curves"),
    ];
    shape.push(match boat.hull.tables {
        Some(_) => to(icons::TABLE, t!("edit-tables"), t!("edit-tables-detail"), "tables"),
        None => to(icons::LINES, t!("page-lines"), t!("edit-lines-detail"), "lines"),
    });
    shape.extend(
        boat.hull.tape.as_ref().map(|_| to(icons::RULER, t!("page-tape"), t!("edit-tape-detail"), "tape")),
    );
    let section = |title, links| group(vec![heading(title), tiles(links)]);
    group(vec![
        section(t!("edit-aboard"), aboard),
        section(t!("edit-studies"), studies),
        section(t!("edit-shape"), shape),
    ])
}

/// The hull as last drawn, for placing new parts.
#[derive(Clone, Copy)]
struct Outline(Task<jobs::Drawing>);

impl Outline {
    fn bounds(self) -> Bounds {
        // With no hull to measure, any box of a boat's proportions will do to start from.
        let nominal = Bounds { min: Vec3::new(0.0, -2.0, 0.0), max: Vec3::new(10.0, 2.0, 2.0) };
        self.0.latest().and_then(|drawing| drawing.hull).unwrap_or(nominal)
    }
}

fn arrangement(drawing: Task<jobs::Drawing>) -> AnyView {
    outcome(drawing.status(), blocks(part!(drawing.bind(), .blocks)))
}

/// An editor beside her profile and plan, which follow every edit.
fn drawn(title: String, editor: impl FnOnce(Outline) -> Vec<AnyView>) -> AnyView {
    beside_drawing(title, watch::<jobs::Arrangement>(|| Some(())), Box::new(editor))
}

fn beside_drawing(
    title: String,
    drawing: Task<jobs::Drawing>,
    editor: Box<dyn FnOnce(Outline) -> Vec<AnyView> + '_>,
) -> AnyView {
    // It stays in view, since on a phone the drawing scrolls away from the field that caused it.
    let fault = keyed(
        move || drawing.latest().and_then(|drawing| drawing.fault.clone()),
        |fault| {
            fault.map_or_else(nothing, |fault| {
                test_id("boat-fault", notice(adriza::report::State::Bad, fault))
            })
        },
    );
    let fault = attribute(element("div", "pinned", vec![fault]), "role", "alert");
    let picture = card(String::new(), vec![arrangement(drawing), hint(t!("edit-axes"))]);
    let body = element("div", "columns beside", vec![stack(editor(Outline(drawing))), picture]);
    screen(title, Some("boat"), vec![body, fault])
}
