//! The figures of the loading card. Every cell is a load that has been solved, and has Trip's verdict on it.

mod axes;
mod headline;

pub use axes::{Axis, Picture};
pub use headline::Headline;

use super::trip::{ARRIVAL, Cargo, Judge, Level, Slot, Standing, last_holding, slots, with_tanks_down_to};
use crate::boat::{BoatError, Condition};
use crate::geometry::Sorting;
use crate::message::Message;
use crate::stability::Vessel;
use axes::Layout;

#[derive(Clone, Debug, PartialEq)]
pub struct Cell {
    pub load: Condition,
    pub standing: Standing,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Tanks {
    Full,
    Low,
    /// She has none, or each row is a condition with its own.
    AsGiven,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Grid {
    pub tanks: Tanks,
    /// By row, then by column.
    pub cells: Vec<Vec<Cell>>,
}

/// What may hang from one block, in its own units, with full tanks or low.
#[derive(Clone, Debug, PartialEq)]
pub struct Lift {
    pub block: Slot,
    /// With no catch aboard; `None` if she is outside her limits even so.
    pub unladen: Option<f64>,
    /// In every cell that is clear; `None` if none is.
    pub laden: Option<f64>,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Card {
    pub rows: Axis,
    pub columns: Axis,
    pub grids: Vec<Grid>,
    /// How far below the deck edge amidships to paint the mark, in whole centimetres.
    pub mark: Option<usize>,
    pub lifts: Vec<Lift>,
    /// What is aboard in every cell besides catch and tanks, as a name and an amount.
    pub aboard: Vec<(String, Message)>,
    /// Where she has no place on deck for catch: the height at which the columns' weight was put, m.
    pub loose_height: Option<f64>,
}

impl Card {
    /// Nothing here depends on today's load.
    pub fn of(vessel: &Vessel) -> Result<Self, BoatError> {
        let base = departure(vessel);
        let judge = Judge::new(vessel, &base);
        let mut layout = Layout::of(&judge, &base);
        // A deck that holds far more than she can carry would give a card that is nearly all red.
        while let Some(shorter) = layout.halved() {
            let grids = solve(&judge, &shorter, |columns| columns - 1)?;
            if cells(&grids).any(|cell| cell.standing.level < Level::Unjudged) {
                break;
            }
            layout = shorter;
        }
        let grids = solve(&judge, &layout, |_| 0)?;

        let blocks = judge.slots.iter().filter(|slot| slot.cargo == Cargo::Lift && slot.most > 0.0);
        let lifts = blocks.map(|block| lift(&judge, block, &base, &grids)).collect::<Result<_, _>>()?;
        let is_fixed = |slot: &&Slot| {
            slot.amount(&base) > 0.0
                && !matches!(slot.cargo, Cargo::Fuel | Cargo::Water)
                && !layout.varies(slot)
        };
        let aboard = judge.slots.iter().filter(is_fixed);
        Ok(Self {
            aboard: aboard.map(|slot| (slot.name.clone(), slot.measure.of(slot.amount(&base)))).collect(),
            mark: headline::mark(&judge, &base)?,
            loose_height: layout.loose_height(),
            rows: layout.row_axis(),
            columns: layout.column_axis(),
            grids,
            lifts,
        })
    }

    pub fn cells(&self) -> impl Iterator<Item = &Cell> {
        cells(&self.grids)
    }
}

fn cells(grids: &[Grid]) -> impl Iterator<Item = &Cell> {
    grids.iter().flat_map(|grid| grid.cells.iter().flatten())
}

/// Her first condition with full tanks, wet nets and no catch, and with as much crew and gear as she has in any.
fn departure(vessel: &Vessel) -> Condition {
    let usual: Vec<&Condition> =
        vessel.boat.conditions.iter().filter(|it| it.flooded.is_empty() && it.stated.is_none()).collect();
    let first = usual.first().copied().cloned().unwrap_or_default();
    let mut base = Condition { wet_nets: true, icing: None, pulls: Vec::new(), ..first };
    for slot in slots(vessel, &base) {
        let greatest = || usual.iter().map(|condition| slot.amount(condition)).reduce(f64::max);
        let amount = match slot.cargo {
            Cargo::Fuel | Cargo::Water => slot.most,
            Cargo::Catch | Cargo::Lift => 0.0,
            Cargo::Crew | Cargo::Nets | Cargo::EmptyBoxes | Cargo::Stores => greatest().unwrap_or(slot.most),
            Cargo::Ice | Cargo::SeaWater | Cargo::Other => continue,
        };
        slot.set(&mut base, amount);
    }
    base
}

/// Every row, from the column that `first` picks given how many there are.
fn solve(judge: &Judge, layout: &Layout, first: fn(usize) -> usize) -> Result<Vec<Grid>, BoatError> {
    let has_tanks = judge.slots.iter().any(|slot| matches!(slot.cargo, Cargo::Fuel | Cargo::Water));
    let states: &[Tanks] =
        if has_tanks && !layout.is_by_condition() { &[Tanks::Full, Tanks::Low] } else { &[Tanks::AsGiven] };
    let grid = |&tanks: &Tanks| {
        let cell = |load: Condition| {
            let load =
                if tanks == Tanks::Low { with_tanks_down_to(&judge.slots, &load, ARRIVAL) } else { load };
            Ok(Cell { standing: judge.trip(&load)?, load })
        };
        let row = |loads: Vec<Condition>| {
            let skipped = first(loads.len());
            loads.into_iter().skip(skipped).map(cell).collect()
        };
        Ok(Grid { tanks, cells: layout.loads().into_iter().map(row).collect::<Result<_, BoatError>>()? })
    };
    states.iter().map(grid).collect()
}

fn lift(judge: &Judge, block: &Slot, base: &Condition, grids: &[Grid]) -> Result<Lift, BoatError> {
    let mut clear: Vec<&Cell> = cells(grids).filter(|cell| cell.standing.level == Level::Clear).collect();
    // The tenderest first, since it nearly always decides.
    clear.order_along(|one| one.standing.margin);
    let laden = heaviest(judge, block, &clear.iter().map(|cell| &cell.load).collect::<Vec<_>>())?;
    Ok(Lift { block: block.clone(), unladen: unladen_lift(judge, block, base)?, laden })
}

fn unladen_lift(judge: &Judge, block: &Slot, base: &Condition) -> Result<Option<f64>, BoatError> {
    if !judge.trip(base)?.is_within_limits() {
        return Ok(None);
    }
    heaviest(judge, block, &[&with_tanks_down_to(&judge.slots, base, ARRIVAL), base])
}

/// The heaviest lift that has been solved within limits on top of each of these loads, which are within them.
fn heaviest(judge: &Judge, block: &Slot, loads: &[&Condition]) -> Result<Option<f64>, BoatError> {
    let (mut most, mut passed) = (block.most, 0);
    while let Some(load) = loads.get(passed).filter(|_| most > 0.0) {
        let holds = |amount| Ok(judge.now(&block.with(load, amount))?.is_within_limits());
        if holds(most)? {
            passed += 1;
        } else {
            (most, passed) = (last_holding(0.0, most, block.step, &holds)?.0, 0);
        }
    }
    Ok((!loads.is_empty()).then_some(most))
}
