//! What becomes of a load later in the trip: on the way home, and while hauling.

use super::room::last_holding;
use super::{Cargo, Judge, Level, Slot, Standing};
use crate::boat::{BoatError, Condition};
use crate::message::Message;
use crate::msg;
use crate::rules::Colour;

/// The share of fuel and stores left on arrival: Uruguay's Disposición Marítima 34, §3f.
pub(crate) const ARRIVAL: f64 = 0.1;
/// On leaving the grounds (§3e). Tanks that are full now have their widest free surface about here.
pub(super) const HALFWAY: f64 = 0.5;

/// The load under way, with the gear aboard and no more than this share of what gets used up.
pub(crate) fn with_tanks_down_to(slots: &[Slot], load: &Condition, share: f64) -> Condition {
    let mut later = Condition { pulls: Vec::new(), ..load.clone() };
    for slot in slots {
        let left = match slot.cargo {
            Cargo::Fuel | Cargo::Water | Cargo::Stores | Cargo::Ice => share * slot.most,
            Cargo::Lift => 0.0,
            _ => continue,
        };
        if slot.amount(load) > left {
            slot.set(&mut later, left);
        }
    }
    later
}

/// A later stage of the trip.
#[derive(Clone, Debug, PartialEq)]
pub struct Prospect {
    pub title: Message,
    pub colour: Colour,
    /// It calls for a warning.
    pub is_worse: bool,
    pub finding: Message,
}

fn outcome(standing: &Standing) -> Message {
    match standing.level {
        Level::Clear if standing.colour == Colour::Green => msg!("trip-then-clear"),
        Level::Clear => msg!("trip-then-unconfirmed"),
        Level::Thin => msg!("trip-then-thin"),
        Level::Doubtful | Level::Unjudged => msg!("trip-then-unknown"),
        Level::FailsLater | Level::Fails => msg!("trip-then-fails"),
    }
}

/// `None` if she has no tanks to run down.
pub fn way_home(judge: &Judge, load: &Condition) -> Result<Option<Prospect>, BoatError> {
    if !judge.slots.iter().any(|slot| matches!(slot.cargo, Cargo::Fuel | Cargo::Water)) {
        return Ok(None);
    }
    let (now, home) = (judge.now(load)?, judge.home(load)?);
    let (title, is_worse) = (msg!("trip-way-home"), home.level > now.level);
    Ok(Some(Prospect { title, colour: home.colour, is_worse, finding: outcome(&home) }))
}

/// For each block, the load with all that its gear can lift.
pub fn hauling(judge: &Judge, load: &Condition) -> Result<Vec<Prospect>, BoatError> {
    let now = judge.now(load)?;
    let wet = Condition { wet_nets: true, ..load.clone() };
    let haul = |block: &Slot| {
        let lifting = |amount| judge.now(&block.with(&wet, amount));
        let full = lifting(block.most)?;
        let finding = if full.is_within_limits() || !lifting(0.0)?.is_within_limits() {
            outcome(&full)
        } else {
            let holds = |amount| Ok(lifting(amount)?.is_within_limits());
            match last_holding(0.0, block.most, block.step, &holds)?.0 {
                0.0 => msg!("trip-lift-nothing"),
                most => msg!("trip-lift-at-most", amount = block.measure.of(most)),
            }
        };
        let title = msg!("trip-hauling", block = &block.name, amount = block.measure.of(block.most));
        Ok(Prospect { title, colour: full.colour, is_worse: full.level > now.level, finding })
    };
    judge.slots.iter().filter(|slot| slot.cargo == Cargo::Lift && slot.most > 0.0).map(haul).collect()
}
