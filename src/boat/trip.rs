//! Today's load.

use super::{Boat, Condition, is_default};
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct Trip {
    #[serde(skip_serializing_if = "is_default")]
    pub load: Option<Condition>,
}

impl Boat {
    /// What is aboard now: until the crew says, her first condition, or nothing.
    pub fn todays_load(&self) -> Condition {
        self.trip.load.as_ref().or(self.conditions.first()).cloned().unwrap_or_default()
    }
}
