//! One file a rule set, all giving one result type.

mod assessment;
mod criterion;
mod evidence;
mod fao_2005;

pub use assessment::{Assessment, Colour, RuleResult, assess};
pub use criterion::{Bound, Criterion, Quantity, Verdict, Working};
pub use evidence::{Evidence, HullEvidence};

use crate::boat::{Boat, BoatError};
use crate::message::Message;
use crate::stability::{Heeling, Loaded, Stability, Vessel};

pub const RULE_SETS: &[RuleSet] = &[fao_2005::RULES];

pub struct RuleSet {
    pub id: &'static str,
    /// Why the rules are only guidance for this boat, if they are.
    pub out_of_scope: fn(&Vessel) -> Option<Message>,
    /// Called for each side; the worse result of each criterion counts.
    pub criteria: fn(&Case, &Heeling) -> Vec<Criterion>,
}

impl RuleSet {
    pub fn find(id: &str) -> Result<&'static Self, BoatError> {
        RULE_SETS
            .iter()
            .find(|rules| rules.id == id)
            .ok_or_else(|| BoatError::UnknownRules { id: id.to_owned() })
    }
}

/// What a rule set judges: one loading of one boat.
#[derive(Clone, Copy)]
pub struct Case<'a> {
    pub vessel: &'a Vessel,
    pub loaded: &'a Loaded,
    pub stability: &'a Stability,
}

impl Case<'_> {
    pub fn boat(&self) -> &Boat {
        &self.vessel.boat
    }
}
