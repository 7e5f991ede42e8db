//! Everything aboard, in the crew's own units: the catch first, since that is what changes at sea.

use super::jobs::{Ahead, Loadable};
use super::{findings, load, slot};
use crate::{kit::*, state, work::Task};
use adriza::geometry::Sorting;
use adriza::{
    boat::{Icing, Weight},
    limits::trip::{Cargo, Slot, Source},
};

pub fn view(picture: AnyView, outfit: Task<Loadable>, ahead: Task<Ahead>) -> AnyView {
    let slots = move |is_wanted: fn(&Slot) -> bool| {
        move || -> Vec<Slot> {
            outfit
                .latest()
                .iter()
                .flat_map(|outfit| &outfit.0)
                .filter(|slot| is_wanted(slot))
                .cloned()
                .collect()
        }
    };
    let catch = keyed(slots(|slot| slot.cargo == Cargo::Catch), move |mut slots| {
        // As on the boat, the deck is above the hold.
        slots.order_along(|slot| f64::from(!slot.on_deck));
        group(slots.iter().map(|catch| slot::catch(catch, ahead)).collect())
    });
    let first = vec![picture, catch, keyed(Whole::of_boat, Whole::fields), loose_room(ahead)];
    group(vec![
        element("section", "card stack aboard", first),
        findings::later(ahead),
        keyed(slots(Slot::is_tank), tanks),
        keyed(slots(|slot| !slot.is_tank() && !slot.is_loose() && slot.cargo != Cargo::Catch), gear),
        card(t!("trip-weights"), vec![keyed(slots(Slot::is_loose), weights), extras(outfit)]),
    ])
}

/// A boat with nowhere to put a load is weighed as a whole.
#[derive(Clone, PartialEq)]
enum Whole {
    No,
    /// As one of her booklet's conditions.
    Stated,
    BareHull,
}

impl Whole {
    fn of_boat() -> Self {
        let boat = state::boat();
        let is_bare = boat.stowage.is_empty()
            && boat.conditions.is_empty()
            && boat.spaces.iter().all(|space| space.density.is_none())
            && boat.hull.tables.as_ref().is_none_or(|tables| tables.curve.is_none());
        match boat.todays_load().stated {
            Some(_) => Self::Stated,
            None if is_bare => Self::BareHull,
            None => Self::No,
        }
    }

    fn fields(self) -> AnyView {
        let (id, [mass, lcg, vcg], lead) = match self {
            Self::No => return nothing(),
            Self::Stated => {
                let it = part!(load(), .stated).some();
                ("stated", [part!(it, .mass), part!(it, .lcg), part!(it, .vcg)], start_from(t!("trip-load")))
            }
            Self::BareHull => {
                let it = part!(state::bound(), .lightship);
                ("lightship", [part!(it, .mass), part!(it, .lcg), part!(it, .vcg)], nothing())
            }
        };
        let figure = |label, name: &str, unit| field(label, &format!("{id}-{name}")).unit(unit).decimals(3);
        let line = |control| element("div", "load", vec![control]);
        let along = || line(figure(t!("trip-centre-along"), "lcg", "m").stepper(lcg, 0.05));
        group(vec![
            lead,
            line(figure(t!("trip-total-weight"), "mass", "t").above(0.0).stepper(mass, 0.5)),
            line(figure(t!("trip-centre-height"), "vcg", "m").stepper(vcg, 0.05)),
            if state::boat().hull.tables.is_none() { along() } else { nothing() },
            if self == Self::BareHull { hint(t!("trip-bare-hint")) } else { nothing() },
        ])
    }
}

fn loose_room(ahead: Task<Ahead>) -> AnyView {
    let room = move || Some(ahead.latest()?.rooms.iter().find(|room| room.slot.is_none())?.finding.clone());
    keyed(room, move |room| {
        room.map_or_else(nothing, |room| {
            let words = vec![element("strong", "", vec![text(t!("trip-room-on-deck"))]), hint(room)];
            test_id("deck-room", fading(ahead.status(), group(words)))
        })
    })
}

fn tanks(tanks: Vec<Slot>) -> AnyView {
    if tanks.is_empty() { nothing() } else { card(t!("trip-tanks"), tanks.iter().map(slot::tank).collect()) }
}

fn gear(slots: Vec<Slot>) -> AnyView {
    let mut controls: Vec<AnyView> = slots.iter().map(slot::stepper).collect();
    if slots.iter().any(|slot| slot.cargo == Cargo::Nets) {
        controls.push(field(t!("trip-wet-nets"), "wet-nets").toggle(part!(load(), .wet_nets)));
    }
    if controls.is_empty() { nothing() } else { card(t!("trip-gear"), controls) }
}

fn weights(slots: Vec<Slot>) -> AnyView {
    let load = load();
    let weight = |weight: &Slot| {
        let Source::Weight(index) = weight.source else { return nothing() };
        let remove = move || {
            load.update(|load| {
                if index < load.weights.len() {
                    load.weights.remove(index);
                }
            });
        };
        let button = button(t!("trip-remove-weight", name = &weight.name)).quiet().icon(icons::DELETE);
        group(vec![slot::stepper(weight), button.id(&format!("weight-{index}-remove")).press(remove)])
    };
    group(slots.iter().map(weight).collect())
}

/// What a crew seldom needs.
fn extras(outfit: Task<Loadable>) -> AnyView {
    let load = load();
    let add = keyed(
        move || outfit.latest().and_then(|outfit| outfit.1),
        move |deck| {
            deck.map_or_else(nothing, |deck| {
                let weight = Weight { name: t!("trip-deck-weight"), ..Weight::at(0.0, deck.into()) };
                let add = move || load.update(|load| load.weights.push(weight.clone()));
                button(t!("trip-add-weight")).icon(icons::PLUS).id("add-weight").press(add)
            })
        },
    );
    // These come with one of her conditions. Here they can only be put right.
    let trouble = |label: fn() -> String, id: &'static str, is_there: Bind<bool>| {
        when(move || is_there.get() == Some(true), move || field(label(), id).toggle(is_there))
    };
    let pulls = part!(load, .pulls).convert(|pulls| !pulls.is_empty(), |_| Vec::new());
    let flooded = part!(load, .flooded).convert(|spaces| !spaces.is_empty(), |_| Vec::new());
    let more = move || {
        let units = vec![(false, t!("trip-unit-litres")), (true, t!("trip-unit-gallons"))];
        let iced = part!(load, .icing).convert(Option::is_some, |iced| iced.then_some(Icing::Even));
        stack(vec![
            when(|| Whole::of_boat() == Whole::No, || start_from(t!("trip-start-from"))),
            field(t!("trip-liquid-unit"), "liquid-unit").choice(part!(state::bound(), .trip.gallons), units),
            field(t!("trip-iced-up"), "iced-up").toggle(iced),
            link(t!("edit-lightship"), "boat/lightship"),
        ])
    };
    group(vec![
        add,
        trouble(|| t!("trip-pulls"), "pulled", pulls),
        trouble(|| t!("trip-flooded"), "is-flooded", flooded),
        disclosure(t!("trip-more"), "trip-more", more),
    ])
}

fn start_from(label: String) -> AnyView {
    let load = load();
    let chosen = Bind::new(
        move || {
            load.with(|load| state::boat().conditions.iter().position(|it| it == load).unwrap_or(usize::MAX))
        },
        move |index| state::boat().conditions.get(index).into_iter().for_each(|it| load.set(it.clone())),
    );
    let titles = || {
        state::boat()
            .conditions
            .iter()
            .map(|it| adriza::limits::trip::title(it).to_owned())
            .enumerate()
            .collect::<Vec<_>>()
    };
    keyed(titles, move |titles| {
        if titles.is_empty() { nothing() } else { field(label.clone(), "start-from").select(chosen, titles) }
    })
}
