//! The places where boxes, nets, people, stores and hanging loads go.

use super::{drawn, fields};
use crate::{kit::*, state};
use adriza::boat::{Boat, LoadKind, Stack, Stowage, Unit};

pub fn view() -> AnyView {
    drawn(t!("edit-stowage"), |hull| {
        let places = part!(state::bound(), .stowage);
        let rows = Rows {
            count: Box::new(move || places.with(Vec::len).unwrap_or_default()),
            summary: Box::new(|index| state::boat().stowage.get(index).map(summary)),
            editor: Box::new(move |index| editor(places.item(index), index)),
            remove: Box::new(|index| state::edit(|boat| boat.remove_place(index))),
        };
        let add = |(index, (kind, name)): (usize, (LoadKind, String))| {
            fields::adder(name.clone(), &format!("place-{index}"))
                .press(move || state::edit(|boat| boat.add_place(&name, kind, hull.bounds())))
        };
        let buttons = row(kinds().into_iter().enumerate().map(add).collect());
        vec![card(String::new(), vec![hint(t!("edit-stowage-hint")), list("place", rows), buttons])]
    })
}

fn kinds() -> Vec<(LoadKind, String)> {
    vec![
        (LoadKind::Catch, t!("edit-catch")),
        (LoadKind::EmptyBoxes, t!("edit-empty-boxes")),
        (LoadKind::Ice, t!("edit-ice")),
        (LoadKind::Nets, t!("edit-nets")),
        (LoadKind::Crew, t!("edit-crew")),
        (LoadKind::Stores, t!("edit-stores")),
        (LoadKind::Ballast, t!("edit-loose-ballast")),
        (LoadKind::Lift, t!("edit-lift")),
        (LoadKind::Other, t!("edit-other")),
    ]
}

/// Beside a figure.
pub fn unit_name(unit: Unit) -> String {
    match unit {
        Unit::Box => t!("edit-boxes"),
        Unit::Person => t!("edit-people"),
        Unit::Tonne => "t".to_owned(),
    }
}

fn summary(place: &Stowage) -> (String, String) {
    (
        place.name.clone(),
        t!("edit-place-summary", most = place.most, unit = unit_name(place.unit), z = place.at.z),
    )
}

fn editor(place: Bind<Stowage>, index: usize) -> AnyView {
    let id = format!("place-{index}");
    let units = vec![
        (Unit::Box, t!("edit-boxes")),
        (Unit::Person, t!("edit-people")),
        (Unit::Tonne, t!("edit-tonnes")),
    ];
    let unit = Bind::new(
        move || place.with(|place| place.unit),
        move |unit| place.update(|place| place.count_in(unit)),
    );
    let amounts = move |unit: Option<Unit>| {
        let unit = unit.unwrap_or_default();
        let most = field(t!("edit-most"), &format!("place-{index}-most")).unit(&unit_name(unit)).min(0.0);
        let each = field(t!("edit-unit-mass"), &format!("place-{index}-each")).unit("kg").above(0.0);
        let each =
            if unit.is_whole() { each.number(part!(place, .unit_mass).scaled(1000.0)) } else { nothing() };
        group(vec![most.number(part!(place, .most)), each])
    };
    let acts_at = move || match place.with(|place| (place.kind, place.stack.is_some())) {
        Some((LoadKind::Lift, _)) => t!("edit-at-block"),
        Some((_, true)) => t!("edit-at-floor"),
        _ => t!("edit-at-centre"),
    };
    stack(vec![
        fields::name(&id, fields::unique_name(part!(place, .name), index, Boat::rename_place)),
        grid(vec![
            field(t!("edit-load"), &format!("{id}-kind")).narrow().select(part!(place, .kind), kinds()),
            field(t!("edit-counted-in"), &format!("{id}-unit")).narrow().select(unit, units),
            keyed(move || unit.get(), amounts),
        ]),
        fields::space_choice(
            t!("edit-where"),
            &format!("{id}-space"),
            t!("edit-on-deck"),
            part!(place, .space),
        ),
        keyed(acts_at, hint),
        fields::point(&id, part!(place, .at)),
        fields::optional_part(
            field(t!("edit-stacked"), &format!("{id}-stacked")),
            part!(place, .stack),
            || Stack { length: 1.0, width: 1.0, per_tier: 1.0, tier_height: 0.3 },
            move |stack| stack_fields(&id, stack),
        ),
    ])
}

fn stack_fields(id: &str, stack: Bind<Stack>) -> AnyView {
    let size = |label, name, bind| fields::metres(label, &format!("{id}-{name}")).above(0.0).number(bind);
    grid(vec![
        size(t!("edit-length"), "length", part!(stack, .length)),
        size(t!("edit-width"), "width", part!(stack, .width)),
        field(t!("edit-per-tier"), &format!("{id}-per-tier")).above(0.0).number(part!(stack, .per_tier)),
        size(t!("edit-tier-height"), "tier-height", part!(stack, .tier_height)),
    ])
}
