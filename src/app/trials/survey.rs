//! The survey before an inclining test: the checklist, the waterline, and what is aboard.

use super::jobs::{Part, Show};
use crate::boat::fields;
use crate::{kit::*, state};
use adriza::boat::Weight;
use adriza::boat::trials::{Inclining, Relocation, Station};
use adriza::geometry::Sorting;

pub fn checklist(test: Bind<Inclining>) -> Vec<AnyView> {
    let checked = part!(test, .checked);
    let point = |(id, words): (&'static str, _)| {
        let set = move |is_done: bool| {
            checked.update(|checked| {
                checked.retain(|other| other != id);
                checked.extend(is_done.then(|| id.to_owned()));
                checked.order_by(Ord::cmp);
            });
        };
        let is_done = Bind::new(move || checked.with(|checked| checked.iter().any(|other| other == id)), set);
        field(state::say(&words), &format!("check-{id}")).toggle(is_done)
    };
    vec![columns(
        adriza::trials::checklist().into_iter().map(point).collect(),
        vec![grid(vec![
            field(t!("trials-date"), "test-date").date(part!(test, .date)),
            field(t!("trials-place"), "test-place").text(part!(test, .place)),
            field(t!("trials-professional"), "professional").text(part!(test, .professional)),
            field(t!("trials-inspector"), "inspector").text(part!(test, .inspector)),
        ])],
    )]
}

pub fn waterline(test: Bind<Inclining>) -> Vec<AnyView> {
    let stations = part!(test, .waterline);
    let count = move || stations.with(Vec::len).unwrap_or_default();
    let add = move || {
        stations.update(|all| {
            all.push(Station { port: None, starboard: None, ..all.last().cloned().unwrap_or_default() })
        });
    };
    let density = field(t!("trials-density"), "test-density").unit("t/m³").min(0.9).max(1.3);
    let mut figures = vec![density.hint(t!("trials-density-hint")).optional(part!(test, .water_density))];
    if state::boat().hull.tables.is_some() {
        let stated = field(t!("report-displacement"), "test-displacement").unit("t").above(0.0);
        figures.push(stated.hint(t!("trials-displacement-hint")).optional(part!(test, .displacement)));
    }
    let entries = vec![
        paragraph(t!("trials-waterline-how")),
        keyed(count, move |count| stack((0..count).map(|index| station(stations, index)).collect())),
        row(vec![fields::adder(t!("trials-another-place"), "station").press(add)]),
        grid(figures),
    ];
    vec![columns(entries, vec![test_id("waterline", report::<Show>(|| Some(Part::Waterline)))])]
}

fn station(all: Bind<Vec<Station>>, index: usize) -> AnyView {
    let (station, id) = (all.item(index), format!("station-{index}"));
    let title = move || {
        let title = station.with(|station| match station.zero {
            Some(_) => t!("trials-draft-at", x = station.x),
            None => t!("trials-freeboard-at", x = station.x),
        });
        title.unwrap_or_default()
    };
    let side =
        |label, name: &str, value| fields::metres(label, &format!("{id}-{name}")).min(0.0).optional(value);
    let sides = grid(vec![
        side(t!("report-port"), "port", part!(station, .port)),
        side(t!("report-starboard"), "starboard", part!(station, .starboard)),
    ]);
    let settings = disclosure(t!("trials-change-place"), &id.clone(), move || {
        let zero = part!(station, .zero);
        let is_draft = zero.convert(Option::is_some, |is_draft| is_draft.then_some(0.0));
        let kinds = vec![(false, t!("report-freeboard")), (true, t!("report-draft"))];
        let zero_id = format!("{id}-zero");
        let remove = move || all.update(|all| super::remove(all, index));
        stack(vec![
            field(t!("trials-measured"), &format!("{id}-kind")).choice(is_draft, kinds),
            grid(vec![
                fields::metres(t!("trials-station"), &format!("{id}-x")).number(part!(station, .x)),
                when(
                    move || is_draft.get() == Some(true),
                    move || fields::metres(t!("booklet-mark-zero"), &zero_id).number(zero.some()),
                ),
            ]),
            row(vec![
                button(t!("page-remove"))
                    .danger()
                    .icon(icons::DELETE)
                    .id(&format!("{id}-remove"))
                    .press(remove),
            ]),
        ])
    });
    stack(vec![element("h3", "", vec![live_text(title)]), sides, settings])
}

pub fn weights(test: Bind<Inclining>) -> Vec<AnyView> {
    let weights = part!(test, .weights);
    let first = vec![
        subheading(t!("trials-weights")),
        hint(t!("trials-weights-hint")),
        grid(vec![fields::centre(
            "weights",
            [part!(weights, .lcg), part!(weights, .tcg), part!(weights, .vcg)],
        )]),
        subheading(t!("trials-tanks")),
        hint(t!("trials-tanks-hint")),
        fills(test),
    ];
    let second = vec![
        subheading(t!("trials-to-remove")),
        hint(t!("trials-to-remove-hint")),
        fields::weights("remove", part!(test, .remove), t!("trials-to-remove")),
        subheading(t!("trials-to-add")),
        hint(t!("trials-to-add-hint")),
        fields::weights("missing", part!(test, .add), t!("trials-to-add")),
        subheading(t!("trials-to-move")),
        relocations(part!(test, .relocate)),
    ];
    vec![columns(first, second)]
}

fn fills(test: Bind<Inclining>) -> AnyView {
    let fills = part!(test, .fills);
    // A space that has been renamed since stays in view, so that it can be emptied.
    let mut names: Vec<String> = fills.with(|fills| fills.keys().cloned().collect()).unwrap_or_default();
    let boat = state::boat();
    names.retain(|name| boat.space(name).is_none());
    names.splice(
        0..0,
        boat.spaces.iter().filter(|space| space.density.is_some()).map(|space| space.name.clone()),
    );
    let fill = |(index, name): (usize, String)| {
        let (read, written) = (name.clone(), name.clone());
        let set = move |fill: f64| {
            fills.update(|fills| {
                if fill > 0.0 {
                    fills.insert(written.clone(), fill)
                } else {
                    fills.remove(&written)
                };
            });
        };
        let fill = Bind::new(move || fills.with(|fills| fills.get(&read).copied().unwrap_or(0.0)), set);
        field(name, &format!("fill-{index}")).unit("%").min(0.0).max(100.0).number(fill.scaled(100.0))
    };
    grid(names.into_iter().enumerate().map(fill).collect())
}

fn relocations(list: Bind<Vec<Relocation>>) -> AnyView {
    let summary = |item: &Relocation| {
        (item.weight.name.clone(), t!("edit-weight-summary", mass = item.weight.mass, z = item.to.z))
    };
    let editor = |item: Bind<Relocation>, index| {
        let (id, weight) = (format!("move-{index}"), part!(item, .weight));
        stack(vec![
            fields::name(&id, part!(weight, .name)),
            hint(t!("trials-where-now")),
            grid(vec![
                field(t!("edit-mass"), &format!("{id}-mass")).unit("t").min(0.0).number(part!(weight, .mass)),
                fields::centre(&id, [part!(weight, .lcg), part!(weight, .tcg), part!(weight, .vcg)]),
            ]),
            hint(t!("trials-where-then")),
            fields::point(&format!("{id}-to"), part!(item, .to)),
        ])
    };
    let add = move || {
        let to = state::boat().lightship.weight().centre();
        list.update(|list| {
            list.push(Relocation { weight: Weight { name: t!("edit-weight"), ..Weight::at(0.0, to) }, to })
        });
    };
    stack(vec![
        list_editor("move", list, summary, editor),
        fields::adder(t!("trials-to-move"), "move").press(add),
    ])
}
