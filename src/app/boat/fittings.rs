//! Bulwark and freeing ports, keels, windage and draft marks.

use super::{
    Outline, drawn,
    fields::{self, adder, metres},
};
use crate::{kit::*, state};
use adriza::{
    boat::{
        Bulwark, DraftMark, FreeingPort, Keel, KeelKind, Structure,
        editing::{deck_centre, deck_house, middle_third},
    },
    report::State,
};

pub fn view() -> AnyView {
    drawn(t!("edit-fittings"), |hull| vec![bulwark(hull), keels(hull), windage(hull), draft_marks(hull)])
}

fn bulwark(hull: Outline) -> AnyView {
    let body = move |bulwark: Bind<Bulwark>| {
        let ports = part!(bulwark, .freeing_ports);
        let summary = |port: &FreeingPort| {
            (
                t!("edit-freeing-port"),
                t!("edit-port-summary", length = port.length, height = port.height, x = port.x),
            )
        };
        let editor = |port: Bind<FreeingPort>, index| {
            grid(vec![
                metres(t!("edit-length"), &format!("port-{index}-length"))
                    .min(0.0)
                    .number(part!(port, .length)),
                metres(t!("edit-height"), &format!("port-{index}-height"))
                    .min(0.0)
                    .number(part!(port, .height)),
                metres(t!("edit-x"), &format!("port-{index}-x")).number(part!(port, .x)),
            ])
        };
        let add = move || {
            ports.update(|ports| {
                ports.push(FreeingPort { x: deck_centre(hull.bounds()).x, ..FreeingPort::default() })
            });
        };
        stack(vec![
            grid(vec![
                metres(t!("edit-bulwark-height"), "bulwark-height")
                    .above(0.0)
                    .number(part!(bulwark, .height)),
            ]),
            fields::optional_part(
                field(t!("edit-well"), "bulwark-well"),
                part!(bulwark, .x),
                move || middle_third(hull.bounds()),
                |x| grid(vec![fields::span("bulwark", x)]),
            ),
            hint(t!("edit-freeing-ports-hint")),
            list_editor("port", ports, summary, editor),
            adder(t!("edit-freeing-port"), "port").press(add),
        ])
    };
    let switch = field(t!("edit-has-bulwark"), "bulwark");
    let fresh = || Bulwark { height: 0.6, ..Bulwark::default() };
    card(
        t!("edit-bulwark"),
        vec![fields::optional_part(switch, part!(state::bound(), .bulwark), fresh, body)],
    )
}

fn keels(hull: Outline) -> AnyView {
    let keels = part!(state::bound(), .keels);
    let name = |kind| if kind == KeelKind::Bar { t!("edit-bar-keel") } else { t!("edit-bilge-keels") };
    let summary = move |keel: &Keel| (name(keel.kind), t!("edit-keel-summary", area = keel.area()));
    let editor = |keel: Bind<Keel>, index| {
        let depth = metres(t!("edit-keel-depth"), &format!("keel-{index}-depth")).min(0.0);
        grid(vec![fields::span(&format!("keel-{index}"), part!(keel, .x)), depth.number(part!(keel, .depth))])
    };
    let add = |kind, id| {
        adder(name(kind), id).press(move || {
            keels.update(|keels| keels.push(Keel { kind, x: middle_third(hull.bounds()), depth: 0.0 }))
        })
    };
    let buttons = row(vec![add(KeelKind::Bar, "bar-keel"), add(KeelKind::Bilge, "bilge-keels")]);
    card(
        t!("edit-keels"),
        vec![hint(t!("edit-keels-hint")), list_editor("keel", keels, summary, editor), buttons],
    )
}

fn windage(hull: Outline) -> AnyView {
    let listed = part!(state::bound(), .windage);
    let parts = fields::surveyed(listed);
    let summary = |part: &Structure| {
        let [aft, fore] = part.extent.x;
        (part.name.clone(), t!("edit-span-summary", kind = t!("edit-structure"), aft = aft, fore = fore))
    };
    let editor = |structure: Bind<Structure>, index| {
        let id = format!("windage-{index}");
        stack(vec![
            fields::name(&id, part!(structure, .name)),
            fields::extent(&id, part!(structure, .extent)),
        ])
    };
    let add = move || {
        parts.update(|parts| {
            parts.push(Structure { name: t!("edit-structure"), extent: deck_house(hull.bounds()) })
        });
    };
    let body = vec![
        hint(t!("edit-windage-hint")),
        when(
            move || listed.with(Option::is_none) == Some(true),
            || notice(State::Caution, t!("edit-windage-unlisted")),
        ),
        fields::none_at_all(field(t!("edit-no-windage"), "windage"), listed),
        list_editor("windage", parts, summary, editor),
        adder(t!("edit-structure"), "windage").press(add),
    ];
    card(t!("edit-windage"), body)
}

fn draft_marks(hull: Outline) -> AnyView {
    let marks = part!(state::bound(), .draft_marks);
    let summary = |mark: &DraftMark| (mark.name.clone(), t!("edit-mark-summary", x = mark.x, z = mark.zero));
    let editor = |mark: Bind<DraftMark>, index| {
        let id = format!("mark-{index}");
        grid(vec![
            fields::name(&id, part!(mark, .name)),
            metres(t!("edit-x"), &format!("{id}-x")).number(part!(mark, .x)),
            metres(t!("edit-mark-zero"), &format!("{id}-zero")).number(part!(mark, .zero)),
        ])
    };
    let add = move || {
        let mark = DraftMark { name: t!("edit-mark"), x: deck_centre(hull.bounds()).x, zero: 0.0 };
        marks.update(|marks| marks.push(mark));
    };
    let rows = list_editor("mark", marks, summary, editor);
    card(t!("edit-marks"), vec![hint(t!("edit-marks-hint")), rows, adder(t!("edit-mark"), "mark").press(add)])
}
