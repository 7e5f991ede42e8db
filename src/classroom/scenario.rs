//! A set-up of the bench, as it is handed out in a link or an offline copy.

use super::{Sea, Setup};
use crate::message::Message;
use crate::msg;
use serde::{Deserialize, Serialize};

const FORMAT: &str = "adriza-scenario/1";

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Scenario {
    format: String,
    /// One or two.
    pub boats: Vec<Setup>,
    #[serde(default)]
    pub sea: Sea,
    /// The boat file of the class's own boat, where the scenario carries her.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub own: Option<String>,
}

impl Scenario {
    pub fn new(boats: Vec<Setup>) -> Self {
        Self { format: FORMAT.to_owned(), boats, sea: Sea::default(), own: None }
    }

    pub fn in_calm(&self) -> Self {
        Self { sea: Sea::default(), ..self.clone() }
    }

    pub fn from_json(text: &str) -> Result<Self, Message> {
        let value: serde_json::Value = serde_json::from_str(text).map_err(|_| msg!("learn-bad-scenario"))?;
        match (value["format"].as_str(), Self::deserialize(&value)) {
            (Some(FORMAT), Ok(scenario)) if (1..=2).contains(&scenario.boats.len()) => Ok(scenario),
            (Some(format), _) if format != FORMAT && format.starts_with("adriza-scenario/") => {
                Err(msg!("boat-newer-format", format = format))
            }
            _ => Err(msg!("learn-bad-scenario")),
        }
    }

    pub fn to_json(&self) -> String {
        serde_json::to_value(self).unwrap_or_default().to_string()
    }
}
