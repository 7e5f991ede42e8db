//! What a crew can do to a load, and the load that results.

use crate::boat::Condition;
use crate::limits::trip::{Cargo, Slot};
use crate::message::Message;
use crate::msg;

/// A boat with very many tanks would otherwise have every pair of them tried.
const MOST_ACTIONS: usize = 24;

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Action<'a> {
    Move { from: &'a Slot, to: &'a Slot },
    Remove(&'a Slot),
    Fill(&'a Slot),
    SlackOff,
    ClearIce,
}

/// What an action costs the crew, from least to most.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord)]
pub enum Cost {
    Nothing,
    DeckCargo,
    HoldCargo,
    Gear,
}

impl Cost {
    pub const ALL: [Self; 4] = [Self::Nothing, Self::DeckCargo, Self::HoldCargo, Self::Gear];

    /// Of losing what is in this slot. People, fuel, stores and solid ballast always stay aboard.
    fn of_losing(slot: &Slot) -> Option<Self> {
        match slot.cargo {
            Cargo::Lift | Cargo::SeaWater => Some(Self::Nothing),
            Cargo::Catch if slot.on_deck => Some(Self::DeckCargo),
            Cargo::Catch => Some(Self::HoldCargo),
            Cargo::EmptyBoxes | Cargo::Ice | Cargo::Nets => Some(Self::Gear),
            Cargo::Other if slot.is_loose() => Some(Self::Gear),
            _ => None,
        }
    }
}

#[derive(Clone, Copy, Debug)]
pub struct Step<'a> {
    pub action: Action<'a>,
    /// In the units of the slot that it is taken from.
    pub amount: f64,
}

impl Step<'_> {
    /// The size of the parts in which it can be done; `None` if it is all or nothing.
    pub(crate) fn grain(&self) -> Option<f64> {
        match self.action {
            Action::Move { from, .. } | Action::Remove(from)
                if !from.is_tank() && from.cargo != Cargo::Lift =>
            {
                Some(from.step)
            }
            _ => None,
        }
    }

    /// t.
    pub fn mass(&self) -> f64 {
        match self.action {
            Action::Move { from: slot, .. } | Action::Remove(slot) | Action::Fill(slot) => {
                self.amount * slot.unit_mass
            }
            Action::SlackOff | Action::ClearIce => 0.0,
        }
    }

    pub fn loses_something(&self) -> bool {
        matches!(self.action, Action::Remove(slot) if Cost::of_losing(slot) != Some(Cost::Nothing))
    }

    fn apply(&self, load: &mut Condition) {
        let mut add = |slot: &Slot, amount: f64| slot.set(load, slot.amount(load) + amount);
        match self.action {
            Action::Move { from, to } => {
                let arriving = self.mass() / to.unit_mass;
                add(from, -self.amount);
                // Loose fish that goes into boxes fills whole ones.
                add(to, if to.measure.is_counted() { (arriving - 1e-6).ceil() } else { arriving });
            }
            Action::Remove(slot) => add(slot, -self.amount),
            Action::Fill(slot) => add(slot, self.amount),
            Action::SlackOff => load.pulls.clear(),
            Action::ClearIce => load.icing = None,
        }
    }

    pub fn instruction(&self) -> Message {
        match self.action {
            Action::Move { from, to } => {
                let amount = from.measure.of(self.amount);
                if from.is_tank() {
                    msg!("trip-do-pump", amount = amount, from = &from.name, to = &to.name)
                } else {
                    msg!("trip-do-move", amount = amount, from = &from.name, to = &to.name)
                }
            }
            Action::Remove(slot) => match slot.cargo {
                Cargo::Lift => msg!("trip-do-lower", block = &slot.name),
                Cargo::SeaWater => msg!("trip-do-empty", tank = &slot.name),
                _ => msg!("trip-do-remove", amount = slot.measure.of(self.amount), from = &slot.name),
            },
            Action::Fill(slot) if slot.cargo == Cargo::SeaWater => msg!("trip-do-fill", tank = &slot.name),
            Action::Fill(slot) => msg!("trip-do-fill-in-port", tank = &slot.name),
            Action::SlackOff => msg!("trip-do-slack-off"),
            Action::ClearIce => msg!("trip-do-clear-ice"),
        }
    }
}

#[derive(Clone, Debug, Default)]
pub struct Plan<'a> {
    pub steps: Vec<Step<'a>>,
}

impl<'a> Plan<'a> {
    pub(crate) fn applied_to(&self, load: &Condition) -> Condition {
        let mut load = load.clone();
        self.steps.iter().for_each(|step| step.apply(&mut load));
        load
    }

    /// With one more step. Nothing is carried below only to be thrown out: what is removed from a slot beyond
    /// what the plan leaves there comes out of the moves from it.
    pub fn and(&self, step: Step<'a>, load: &Condition) -> Self {
        let mut steps = self.steps.clone();
        if let Action::Remove(slot) = step.action {
            let mut owed = (step.amount - slot.amount(&self.applied_to(load))).max(0.0);
            for earlier in steps.iter_mut().filter(|earlier| moves_from(earlier, slot)) {
                let taken = owed.min(earlier.amount);
                (earlier.amount, owed) = (earlier.amount - taken, owed - taken);
            }
        }
        steps.push(step);
        steps.retain(|step| step.amount > 1e-9);
        Self { steps }
    }

    /// With one step done by another amount, or not at all.
    pub fn resized(&self, index: usize, amount: f64) -> Self {
        let resize =
            |(at, step): (usize, &Step<'a>)| if at == index { Step { amount, ..*step } } else { *step };
        Self { steps: self.steps.iter().enumerate().map(resize).filter(|step| step.amount > 0.0).collect() }
    }

    /// Every step of this cost that could follow, each as far as it can go.
    pub(crate) fn next_steps(&self, slots: &'a [Slot], start: &Condition, cost: Cost) -> Vec<Step<'a>> {
        let load = self.applied_to(start);
        let step = |action, amount| Step { action, amount };
        let mut steps = Vec::new();
        if cost == Cost::Nothing {
            steps.extend((!load.pulls.is_empty()).then_some(step(Action::SlackOff, 1.0)));
            steps.extend(load.icing.map(|_| step(Action::ClearIce, 1.0)));
        }
        for from in slots {
            let is_moved_into = |step: &Step| matches!(step.action, Action::Move { to, .. } if to == from);
            if self.steps.iter().any(|step| is_moved_into(step) || step.action == Action::Fill(from)) {
                continue;
            }
            if Cost::of_losing(from) == Some(cost) {
                let moved: f64 =
                    self.steps.iter().filter(|step| moves_from(step, from)).map(|it| it.amount).sum();
                steps.push(step(Action::Remove(from), from.amount(&load) + moved));
            }
            if cost == Cost::Nothing {
                steps
                    .extend(slots.iter().map(|to| step(Action::Move { from, to }, movable(from, to, &load))));
                let is_ballast = from.cargo == Cargo::SeaWater;
                steps.extend(is_ballast.then(|| step(Action::Fill(from), from.most - from.amount(&load))));
            }
        }
        steps.retain(|new| new.amount > 1e-6 && self.steps.iter().all(|done| done.action != new.action));
        steps.truncate(MOST_ACTIONS);
        steps
    }
}

fn moves_from(step: &Step, slot: &Slot) -> bool {
    matches!(step.action, Action::Move { from, .. } if from == slot)
}

/// How much can go from one slot to another of its kind.
fn movable(from: &Slot, to: &Slot, load: &Condition) -> f64 {
    let is_alike = from != to && from.cargo == to.cargo && !matches!(from.cargo, Cargo::Lift | Cargo::Other);
    if !is_alike || (to.on_deck && !from.on_deck) {
        return 0.0;
    }
    let fits = (to.most - to.amount(load)) * to.unit_mass / from.unit_mass;
    let fits = if from.is_tank() { fits } else { (fits / from.step + 1e-6).floor() * from.step };
    from.amount(load).min(fits)
}
