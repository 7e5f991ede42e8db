//! The boat's loading conditions: generating, editing and comparing them.

use super::{fields, jobs, judged};
use crate::{kit::*, route, state};
use adriza::boat::{Condition, ConditionSet, FreeSurface, Icing, Pull, Side, Space};
use adriza::report::State;
use std::collections::BTreeMap;

pub fn view() -> AnyView {
    let names =
        || state::boat().conditions.iter().map(|it| (it.name.clone(), it.note.clone())).collect::<Vec<_>>();
    let list = keyed(names, |names| {
        let open = |(index, (name, note))| tile(icons::LIST, name, note, &format!("boat/conditions/{index}"));
        tiles(names.into_iter().enumerate().map(open).collect())
    });
    let add = || add(Condition { name: t!("edit-condition"), ..Condition::default() });
    let buttons = row(vec![
        button(t!("edit-generate")).primary().id("generate").press(generate),
        fields::adder(t!("edit-condition"), "condition").press(add),
    ]);
    let methods = vec![
        (FreeSurface::Shifting, t!("edit-shifting")),
        (FreeSurface::Inertia, t!("edit-inertia")),
        (FreeSurface::Formula, t!("edit-formula")),
    ];
    let method =
        field(t!("edit-free-surface"), "free-surface").select(part!(state::bound(), .free_surface), methods);
    let compared = keyed(
        || state::boat().conditions.is_empty(),
        |none| {
            card(
                String::new(),
                vec![if none {
                    paragraph(t!("edit-no-conditions"))
                } else {
                    report::<jobs::Compared>(|| Some(()))
                }],
            )
        },
    );
    screen(t!("edit-conditions"), Some("boat"), vec![buttons, list, method, compared])
}

fn add(condition: Condition) {
    state::edit(|boat| boat.add_condition(condition));
    route::go(&format!("boat/conditions/{}", state::boat().conditions.len().saturating_sub(1)));
}

fn generate() {
    open_dialog(t!("edit-generate"), || {
        let (set, keep) = (Bind::local(ConditionSet::Uruguay), Bind::local(true));
        let sets = ConditionSet::ALL.map(|set| (set, state::say(&set.title())));
        let run = move || {
            state::edit(|boat| {
                let made = set.get().map(|set| set.generate(boat, &state::say)).unwrap_or_default();
                if keep.get() == Some(false) {
                    boat.conditions.clear();
                }
                made.into_iter().for_each(|condition| boat.add_condition(condition));
            });
            close_dialog();
        };
        let boat = state::boat();
        let any = !boat.conditions.is_empty();
        let unfillable =
            boat.spaces.iter().filter(|space| space.carries().is_some() && space.density.is_none());
        let lacking =
            |space: &Space| notice(State::Caution, t!("edit-generate-lacks-density", name = &space.name));
        stack(vec![
            paragraph(t!("edit-generate-hint")),
            group(unfillable.map(lacking).collect()),
            field(t!("edit-condition-set"), "condition-set").choice(set, sets.into()),
            if any { field(t!("edit-keep-conditions"), "keep-conditions").toggle(keep) } else { nothing() },
            button(t!("edit-generate")).primary().id("confirm").press(run),
        ])
    });
}

pub fn one(index: usize) -> AnyView {
    // Undo can take the condition away, or change what she has to fill.
    let layout = move || {
        let boat = state::boat();
        (index < boat.conditions.len()).then(|| (boat.spaces.clone(), boat.stowage.clone()))
    };
    keyed(layout, move |present| if present.is_some() { editor(index) } else { view() })
}

fn editor(index: usize) -> AnyView {
    let condition = part!(state::bound(), .conditions).item(index);
    let remove = move || {
        state::edit(|boat| drop(boat.conditions.drain(index..boat.conditions.len().min(index + 1))));
        route::replace("boat/conditions");
    };
    let loads = vec![
        fields::name("condition", part!(condition, .name)),
        loads(condition),
        disclosure(t!("edit-other-weights"), "other-weights", move || {
            fields::weights("weight", part!(condition, .weights), t!("edit-weight"))
        }),
        disclosure(t!("edit-weather-and-gear"), "weather-and-gear", move || weather_and_gear(condition)),
        disclosure(t!("edit-flooded"), "flooded", move || flooded(part!(condition, .flooded))),
        disclosure(t!("edit-note"), "condition-notes", move || {
            field(t!("edit-note"), "condition-note").text_area(part!(condition, .note))
        }),
        fields::optional_part(
            field(t!("edit-stated"), "stated").hint(t!("edit-stated-hint")),
            part!(condition, .stated),
            || state::boat().empty_weight(),
            |stated| fields::weight("stated", stated),
        ),
        row(vec![
            button(t!("edit-copy"))
                .icon(icons::COPY)
                .id("copy-condition")
                .press(move || condition.get().map_or((), add)),
            button(t!("page-remove")).danger().icon(icons::DELETE).id("remove-condition").press(remove),
        ]),
    ];
    judged(t!("edit-condition"), "boat/conditions", Some(index), vec![card(String::new(), loads)])
}

fn loads(condition: Bind<Condition>) -> AnyView {
    let boat = state::boat();
    let fillable = boat.spaces.iter().enumerate().filter(|(_, space)| {
        space.carries().is_some()
            || condition.with(|condition| condition.fill(&space.name) != 0.0) == Some(true)
    });
    let fills = fillable.map(|(index, space)| {
        let fill =
            field(space.name.clone(), &format!("fill-{index}")).unit("%").min(0.0).max(100.0).decimals(1);
        fill.number(amount(part!(condition, .fills), space.name.clone()).scaled(100.0))
    });
    let stowed = boat.stowage.iter().enumerate().map(|(index, place)| {
        let units = field(place.name.clone(), &format!("stowed-{index}"))
            .unit(&super::stowage::unit_name(place.unit));
        let units = units.min(0.0).decimals(if place.unit.is_whole() { 0 } else { 3 });
        units.number(amount(part!(condition, .stowed), place.name.clone()))
    });
    stack(vec![grid(fills.chain(stowed).collect()), strays(condition)])
}

/// A file may name spaces that the boat lacks. They stop the calculation, so there must be a way to drop them.
fn strays(condition: Bind<Condition>) -> AnyView {
    let names =
        move || condition.with(|condition| state::boat().unknown_names(condition)).unwrap_or_default();
    keyed(names, move |names| {
        let forget = |name: String| {
            button(t!("edit-forget", name = &name))
                .danger()
                .id("forget")
                .press(move || condition.update(|it| it.forget(&name)))
        };
        stack(names.into_iter().map(forget).collect())
    })
}

/// One entry of a map in which zero is left out.
fn amount(map: Bind<BTreeMap<String, f64>>, name: String) -> Bind<f64> {
    let key = name.clone();
    Bind::new(
        move || map.with(|map| map.get(&key).copied().unwrap_or_default()),
        move |amount| {
            map.update(|map| {
                if amount == 0.0 {
                    map.remove(&name)
                } else {
                    map.insert(name.clone(), amount)
                };
            });
        },
    )
}

fn weather_and_gear(condition: Bind<Condition>) -> AnyView {
    let icing = vec![
        (None, t!("edit-no-icing")),
        (Some(Icing::Even), t!("edit-even-icing")),
        (Some(Icing::Port), t!("edit-to-port")),
        (Some(Icing::Starboard), t!("edit-to-starboard")),
    ];
    let pulls = part!(condition, .pulls);
    let summary =
        |pull: &Pull| (pull.name.clone(), t!("edit-weight-summary", mass = pull.force, z = pull.at.z));
    let add = move || {
        let at = state::boat().lightship.weight().centre();
        pulls.update(|pulls| pulls.push(Pull { name: t!("edit-pull"), at, ..Pull::default() }));
    };
    stack(vec![
        field(t!("edit-wet-nets"), "wet-nets").toggle(part!(condition, .wet_nets)),
        field(t!("edit-icing"), "icing").select(part!(condition, .icing), icing),
        list_editor("pull", pulls, summary, pull),
        fields::adder(t!("edit-pull"), "pull").press(add),
    ])
}

fn pull(pull: Bind<Pull>, index: usize) -> AnyView {
    let id = format!("pull-{index}");
    let sides = vec![(Side::Port, t!("edit-to-port")), (Side::Starboard, t!("edit-to-starboard"))];
    stack(vec![
        fields::name(&id, part!(pull, .name)),
        grid(vec![
            field(t!("edit-sideways"), &format!("{id}-force")).unit("t").min(0.0).number(part!(pull, .force)),
            field(t!("edit-side"), &format!("{id}-towards")).narrow().select(part!(pull, .towards), sides),
            field(t!("edit-downward"), &format!("{id}-downward"))
                .unit("t")
                .min(0.0)
                .number(part!(pull, .downward)),
        ]),
        hint(t!("edit-at-lead")),
        fields::point(&id, part!(pull, .at)),
    ])
}

fn flooded(names: Bind<Vec<String>>) -> AnyView {
    let switch = |(index, space): (usize, &Space)| {
        let (name, key) = (space.name.clone(), space.name.clone());
        let set = move |open| {
            names.update(|names| {
                names.retain(|other| *other != name);
                names.extend(bool::then(open, || name.clone()));
            });
        };
        let open = Bind::new(move || names.with(|names| names.contains(&key)), set);
        field(space.name.clone(), &format!("flooded-{index}")).toggle(open)
    };
    let boat = state::boat();
    group(
        [hint(t!("edit-flooded-hint"))]
            .into_iter()
            .chain(boat.spaces.iter().enumerate().map(switch))
            .collect(),
    )
}
