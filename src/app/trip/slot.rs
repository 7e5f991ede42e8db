//! The control for one thing that can be loaded.

use super::jobs::{Ahead, Room};
use super::load;
use crate::{kit::*, state, work::Task};
use adriza::limits::trip::{Slot, Source};

fn rounded(slot: &Slot, amount: f64) -> f64 {
    let scale = 10_f64.powi(slot.measure.decimals().into());
    (amount * scale).round() / scale
}

fn amount(slot: &Slot) -> Bind<f64> {
    let (load, read, written) = (load(), slot.clone(), slot.clone());
    // What shows as full is full, whatever the rounding.
    let is_brim = |slot: &Slot, amount| slot.source == Source::Space && amount >= rounded(slot, slot.most);
    Bind::new(
        move || load.with(|load| rounded(&read, read.amount(load))),
        move |amount| {
            let amount = if is_brim(&written, amount) { written.most } else { amount };
            load.update(|load| written.set(load, amount));
        },
    )
}

/// The same ids as in the editor of a condition.
fn id(slot: &Slot) -> String {
    let boat = state::boat();
    let (list, index) = match slot.source {
        Source::Space => ("fill", boat.spaces.iter().position(|space| space.name == slot.name)),
        Source::Place => ("stowed", boat.stowage.iter().position(|place| place.name == slot.name)),
        Source::Weight(index) => ("weight", Some(index)),
    };
    format!("{list}-{}", index.unwrap_or_default())
}

fn figure(slot: &Slot) -> Field {
    let name = if slot.name.is_empty() { t!("trip-unnamed-weight") } else { slot.name.clone() };
    let unit = state::say(&slot.measure.unit());
    let figure = field(name, &id(slot)).unit(&unit).min(0.0).decimals(slot.measure.decimals());
    if slot.source == Source::Space { figure.max(rounded(slot, slot.most)) } else { figure }
}

pub fn stepper(slot: &Slot) -> AnyView {
    element("div", "load", vec![figure(slot).stepper(amount(slot), slot.step)])
}

/// A slider whose track shows the verdict at every amount, with the room that is left beneath it.
pub fn catch(slot: &Slot, ahead: Task<Ahead>) -> AnyView {
    if slot.most < slot.step {
        return stepper(slot);
    }
    let end = (slot.most / slot.step - 1e-6).ceil() * slot.step;
    let (wanted, id) = (slot.clone(), id(slot));
    let room = move || ahead.latest()?.rooms.iter().find(|room| room.slot.as_ref() == Some(&wanted)).cloned();
    let worded = room.clone();
    let track = keyed(room, move |room| room.map_or_else(nothing, |room| zones(&room, end)));
    let finding = live_text(move || worded().map(|room| room.finding).unwrap_or_default());
    let parts = vec![
        element("div", "track", vec![fading(ahead.status(), track)]),
        figure(slot).slider(amount(slot), 0.0, end, slot.step),
        test_id(&format!("{id}-room"), element("div", "room", vec![fading(ahead.status(), finding)])),
    ];
    element("div", "load", parts)
}

fn zones(room: &Room, end: f64) -> AnyView {
    let mut reached = 0.0;
    let zone = |&(to, state): &(f64, adriza::report::State)| {
        let length = (to.min(end) - std::mem::replace(&mut reached, to)).max(0.0);
        let zone = attribute(element("i", "", Vec::new()), "data-state", state.name());
        attribute(zone, "style", &format!("flex-grow:{:.0}", 1000.0 * length / end))
    };
    group(room.zones.iter().map(zone).collect())
}

/// Quarters to tap, and the exact amount for whoever knows it.
pub fn tank(slot: &Slot) -> AnyView {
    let (load, name, tank) = (load(), slot.name.clone(), slot.clone());
    let quarters = Bind::new(
        move || load.with(|load| (load.fill(&name) * 4000.0).round() / 1000.0),
        move |quarters: f64| load.update(|load| tank.set(load, tank.most * quarters / 4.0)),
    );
    let labels = [t!("trip-empty"), "¼".into(), "½".into(), "¾".into(), t!("trip-full")];
    let options = [0.0, 1.0, 2.0, 3.0, 4.0].into_iter().zip(labels).collect();
    let choice = field(slot.name.clone(), &format!("{}-quarters", id(slot))).choice(quarters, options);
    element("div", "load tank", vec![figure(slot).number(amount(slot)), choice])
}
