//! Tanks, holds, engine rooms and enclosed superstructures, with their sounding tables.

use super::{drawn, fields, jobs};
use crate::{kit::*, state};
use adriza::{
    boat::{Boat, Contents, Space, SpaceKind},
    report::State,
};

pub fn view() -> AnyView {
    drawn(t!("edit-spaces"), |hull| {
        let spaces = part!(state::bound(), .spaces);
        let rows = Rows {
            count: Box::new(move || spaces.with(Vec::len).unwrap_or_default()),
            summary: Box::new(|index| state::boat().spaces.get(index).map(summary)),
            editor: Box::new(move |index| editor(spaces.item(index), index)),
            remove: Box::new(|index| state::edit(|boat| boat.remove_space(index))),
        };
        let add = |kind: SpaceKind| {
            fields::adder(kind_name(&kind), kind.id()).press(move || {
                state::edit(|boat| boat.add_space(&kind_name(&kind), kind.clone(), hull.bounds()))
            })
        };
        let kinds =
            [SpaceKind::Tank, SpaceKind::Hold, SpaceKind::Machinery, SpaceKind::Superstructure, other()];
        let buttons = row(kinds.into_iter().map(add).collect());
        vec![card(String::new(), vec![hint(t!("edit-spaces-hint")), list("space", rows), buttons])]
    })
}

fn other() -> SpaceKind {
    SpaceKind::Other("compartment".to_owned())
}

fn kind_name(kind: &SpaceKind) -> String {
    match kind {
        SpaceKind::Tank => t!("edit-tank"),
        SpaceKind::Hold => t!("edit-hold"),
        SpaceKind::Superstructure => t!("edit-superstructure"),
        SpaceKind::Machinery => t!("edit-machinery"),
        SpaceKind::Other(_) => t!("edit-compartment"),
    }
}

fn summary(space: &Space) -> (String, String) {
    let [aft, fore] = space.extent.x;
    (space.name.clone(), t!("edit-span-summary", kind = kind_name(&space.kind), aft = aft, fore = fore))
}

fn editor(space: Bind<Space>, index: usize) -> AnyView {
    let id = format!("space-{index}");
    let name = fields::unique_name(part!(space, .name), index, Boat::rename_space);
    let permeability =
        field(t!("edit-permeability"), &format!("{id}-permeability")).unit("%").min(0.0).max(100.0);
    let kind = space.with(|space| space.kind.clone());
    let mut parts = vec![fields::name(&id, name), fields::extent(&id, part!(space, .extent))];
    if kind == Some(SpaceKind::Superstructure) {
        parts.push(notice(State::Neutral, t!("edit-superstructure-hint")));
    }
    let holds_loads = matches!(kind, Some(SpaceKind::Tank | SpaceKind::Hold));
    if holds_loads {
        parts.push(contents(&id, space));
    }
    parts.push(
        permeability.hint(t!("edit-permeability-hint")).number(part!(space, .permeability).scaled(100.0)),
    );
    if holds_loads {
        let soundings = move || report::<jobs::Soundings>(move || Some(index));
        parts.push(disclosure(t!("edit-soundings"), &format!("{id}-soundings"), soundings));
    }
    stack(parts)
}

fn contents(id: &str, space: Bind<Space>) -> AnyView {
    let options = vec![
        (Contents::Fuel, t!("edit-fuel")),
        (Contents::Water, t!("edit-water")),
        (Contents::Ballast, t!("edit-ballast-water")),
        (Contents::Catch, t!("edit-catch")),
        (Contents::Ice, t!("edit-ice")),
    ];
    let carries = Bind::new(
        move || space.with(Space::carries)?,
        move |to| space.update(|space| space.contents = Some(to)),
    );
    let density = part!(space, .density);
    let boards = field(t!("edit-boards"), &format!("{id}-boards")).hint(t!("edit-boards-hint"));
    stack(vec![
        grid(vec![
            field(t!("edit-contents"), &format!("{id}-contents")).narrow().select(carries, options),
            field(t!("edit-density"), &format!("{id}-density")).unit("t/m³").above(0.0).optional(density),
        ]),
        when(move || density.get() == Some(None), || notice(State::Caution, t!("edit-no-density"))),
        when(
            move || carries.get() == Some(Contents::Catch),
            move || boards.clone().toggle(part!(space, .boards)),
        ),
    ])
}
