//! One file a rule set, all giving one result type.

mod assessment;
mod case;
mod criterion;
mod evidence;
mod measures;
mod own;
mod scope;
mod well;

mod approximate_gm;
mod dutch;
mod fao_2005;
mod imo_fishing;
mod imo_weather;
mod japanese;
mod nickum;
mod rahola;
mod spain_543;
mod takagi;
mod uruguay_34;
mod us_46cfr28;
mod water_on_deck;

pub use assessment::{Assessment, Colour, RuleResult, assess};
pub use case::Case;
pub use criterion::{Bound, Criterion, Quantity, Sketch, Verdict, Working};
pub use evidence::{Evidence, HullEvidence};
pub use own::{own_quantity, own_title};
pub use well::Well;

use crate::boat::BoatError;
use crate::message::Message;
use crate::stability::{Heeling, Vessel};

pub const RULE_SETS: &[RuleSet] = &[
    fao_2005::RULES,
    imo_fishing::RULES,
    imo_weather::RULES,
    water_on_deck::RULES,
    uruguay_34::RULES,
    approximate_gm::RULES,
    spain_543::RULES,
    us_46cfr28::RULES,
    rahola::RULES,
    nickum::RULES,
    dutch::RULES,
    japanese::RULES,
    takagi::RULES,
];

/// Each country, by the end of its message's key, with the rule sets that its sources call for.
pub const COUNTRIES: &[(&str, &[&str])] = &[
    ("any", &["fao-2005"]),
    ("peru", &["imo-fishing"]),
    ("spain", &["spain-543"]),
    ("united-states", &["us-46cfr28"]),
    ("uruguay", &["uruguay-34", "imo-weather", "water-on-deck"]),
];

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

    pub fn title(&self) -> Message {
        Message::new(format!("rules-{}", self.id))
    }

    /// The document that it comes from, and what it asks.
    pub fn source(&self) -> Message {
        Message::new(format!("rules-{}-source", self.id))
    }
}
