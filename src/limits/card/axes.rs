//! What the card's rows and columns are for each kind of boat.

use crate::boat::{Condition, Weight};
use crate::limits::trip::{Cargo, Judge, Measure, Slot, deck_point, title};
use crate::message::Message;
use crate::msg;

/// The most steps along an axis, and the most conditions, that stay legible on one sheet.
const STEPS: usize = 7;
const MOST_CONDITIONS: usize = 8;

/// What an axis counts, for its pictogram.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Picture {
    Hold,
    Deck,
    Crew,
    None,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Axis {
    pub picture: Picture,
    pub title: Message,
    pub labels: Vec<Message>,
}

/// An amount that is shared among some slots, each filled to the same share.
#[derive(Clone)]
struct Spread {
    slots: Vec<Slot>,
    measure: Measure,
    /// What they all hold together.
    most: f64,
    /// Where the axis ends.
    top: f64,
}

impl Spread {
    fn over(slots: Vec<Slot>) -> Option<Self> {
        let first = slots.first()?;
        let (measure, most) = if slots.iter().all(|slot| slot.measure == first.measure) {
            (first.measure, slots.iter().map(|slot| slot.most).sum())
        } else {
            let mass: f64 = slots.iter().map(|slot| slot.most * slot.unit_mass).sum();
            let (measure, unit_mass) = Measure::for_weight(mass);
            (measure, mass / unit_mass)
        };
        Some(Self { slots, measure, most, top: most })
    }

    fn least_step(&self) -> f64 {
        if self.measure == Measure::Tonnes { 0.1 } else { 1.0 }
    }

    /// Round figures from nothing, and then the top.
    fn stops(&self) -> Vec<f64> {
        let least = (self.top / STEPS as f64).max(self.least_step());
        let power = 10_f64.powf(least.log10().floor());
        let is_round = |step: &f64| {
            let parts = step / self.least_step();
            *step >= least && (parts - parts.round()).abs() < 1e-6
        };
        let step = [1.0, 2.0, 2.5, 4.0, 5.0].into_iter().map(|digits| digits * power).find(is_round);
        let step = step.unwrap_or(10.0 * power);
        let round = (0..=STEPS).map(|index| index as f64 * step);
        if self.top < self.most {
            return round.take_while(|stop| *stop < self.top + step && *stop <= self.most).collect();
        }
        round.take_while(|stop| *stop < self.top - 0.3 * step).chain([self.top]).collect()
    }

    fn put(&self, load: &Condition, amount: f64) -> Condition {
        let mut load = load.clone();
        for slot in &self.slots {
            let share = slot.most * amount / self.most;
            slot.set(&mut load, if slot.measure.is_counted() { (share - 1e-6).ceil() } else { share });
        }
        load
    }

    /// Rounded down, so that a label never promises more than was solved.
    fn label(&self, stop: f64) -> Message {
        msg!("card-figure", figure = (stop / self.least_step() + 1e-6).floor() * self.least_step())
    }

    fn axis(&self, picture: Picture, title: Message) -> Axis {
        let title = msg!("card-axis", what = title, unit = self.measure.unit());
        Axis { picture, title, labels: self.stops().into_iter().map(|stop| self.label(stop)).collect() }
    }
}

#[derive(Clone)]
enum Rows {
    Hold(Spread),
    /// For a boat with no hold, where the people are much of the load.
    Crew(Spread),
    /// For a boat that has no place for catch.
    Conditions(Vec<Condition>),
    One,
}

#[derive(Clone)]
pub struct Layout {
    base: Condition,
    rows: Rows,
    columns: Option<Spread>,
    /// What the columns count, where she has no place on deck for catch. It goes first among a load's weights.
    loose: Option<Weight>,
    is_open: bool,
}

impl Layout {
    pub fn of(judge: &Judge, base: &Condition) -> Self {
        let boat = &judge.vessel.boat;
        let spread = |is_part: &dyn Fn(&Slot) -> bool| {
            Spread::over(
                judge.slots.iter().filter(|slot| slot.most > 0.0 && is_part(slot)).cloned().collect(),
            )
        };
        let catch = |on_deck| spread(&|slot| slot.cargo == Cargo::Catch && slot.on_deck == on_deck);
        let deck = catch(true);
        let intact = boat.conditions.iter().filter(|condition| condition.flooded.is_empty());
        let conditions: Vec<Condition> = intact.take(MOST_CONDITIONS).cloned().collect();
        let rows = match (catch(false), spread(&|slot| slot.cargo == Cargo::Crew)) {
            (Some(hold), _) => Rows::Hold(hold),
            (None, Some(crew)) if deck.is_some() => Rows::Crew(crew),
            _ if deck.is_none() && !conditions.is_empty() => Rows::Conditions(conditions),
            _ => Rows::One,
        };
        let loose = deck_point(judge.vessel).filter(|_| deck.is_none()).map(|deck| Weight::at(0.0, deck));
        let columns = deck.or_else(|| Spread::over(vec![Slot::of_weight(judge.vessel, 0, loose.as_ref()?)]));
        Self { base: base.clone(), rows, columns, loose, is_open: boat.hull.open }
    }

    /// The same with columns that go half as far, while they can still be told apart.
    pub(crate) fn halved(&self) -> Option<Self> {
        let columns = self.columns.clone().filter(|it| it.top >= 2.0 * STEPS as f64 * it.least_step())?;
        let top = columns.top / 2.0;
        (top > columns.most / 32.0).then(|| Self { columns: Some(Spread { top, ..columns }), ..self.clone() })
    }

    pub(crate) fn is_by_condition(&self) -> bool {
        matches!(self.rows, Rows::Conditions(_))
    }

    /// Whether the rows change what is in this slot.
    pub(crate) fn varies(&self, slot: &Slot) -> bool {
        self.is_by_condition() || matches!(&self.rows, Rows::Crew(crew) if crew.slots.contains(slot))
    }

    fn row_loads(&self) -> Vec<(Message, Condition)> {
        let along = |spread: &Spread, skipped| {
            let row = |stop| (spread.label(stop), spread.put(&self.base, stop));
            spread.stops().into_iter().skip(skipped).map(row).collect()
        };
        match &self.rows {
            Rows::Hold(hold) => along(hold, 0),
            Rows::Crew(crew) => along(crew, 1),
            Rows::Conditions(all) => {
                all.iter().map(|it| (Message::verbatim(title(it)), it.clone())).collect()
            }
            Rows::One => vec![(Message::verbatim(""), self.base.clone())],
        }
    }

    /// By row, then by column, with full tanks.
    pub fn loads(&self) -> Vec<Vec<Condition>> {
        let row = |(_, mut load): (Message, Condition)| {
            load.weights.splice(0..0, self.loose.clone());
            match &self.columns {
                Some(columns) => columns.stops().into_iter().map(|stop| columns.put(&load, stop)).collect(),
                None => vec![load],
            }
        };
        self.row_loads().into_iter().map(row).collect()
    }

    pub(crate) fn row_axis(&self) -> Axis {
        let (picture, title) = match &self.rows {
            Rows::Hold(hold) => return hold.axis(Picture::Hold, msg!("card-in-hold")),
            Rows::Crew(_) => (Picture::Crew, msg!("card-people")),
            Rows::Conditions(_) => (Picture::None, msg!("card-condition")),
            Rows::One => (Picture::None, Message::verbatim("")),
        };
        Axis { picture, title, labels: self.row_loads().into_iter().map(|(label, _)| label).collect() }
    }

    pub(crate) fn column_axis(&self) -> Axis {
        let title = match (&self.loose, self.is_open) {
            (Some(_), false) => msg!("card-more-on-deck"),
            (Some(_), true) => msg!("card-more-aboard"),
            (None, false) => msg!("card-on-deck"),
            (None, true) => msg!("card-aboard"),
        };
        let blank = || Message::verbatim("");
        let none = || Axis { picture: Picture::None, title: blank(), labels: vec![blank()] };
        self.columns.as_ref().map_or_else(none, |columns| columns.axis(Picture::Deck, title))
    }

    /// The height above the baseline at which the columns' weight acts, where they count a loose one.
    pub(crate) fn loose_height(&self) -> Option<f64> {
        self.loose.as_ref().map(|weight| weight.vcg)
    }
}
