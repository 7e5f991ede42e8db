//! Which rules a boat is judged by, and what they need to know of her.

use super::is_default;
use serde::{Deserialize, Serialize};

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[serde(default)]
pub struct RuleChoice {
    /// The ids of the rule sets.
    pub sets: Vec<String>,
    /// A margin under this share of its limit is thin.
    pub thin_margin: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub complete_superstructure: bool,
    /// The least GM that the authority has accepted for her, m.
    #[serde(skip_serializing_if = "is_default")]
    pub consented_gm: Option<f64>,
    /// The cut in the least GZ that the authority has accepted for her, in per cent.
    #[serde(skip_serializing_if = "is_default")]
    pub consented_gz_cut: Option<f64>,
}

impl Default for RuleChoice {
    fn default() -> Self {
        Self {
            sets: vec!["fao-2005".to_owned()],
            thin_margin: 0.1,
            complete_superstructure: false,
            consented_gm: None,
            consented_gz_cut: None,
        }
    }
}
