//! Which rules a boat is judged by, and what they need to know of her.

use super::is_default;
use serde::{Deserialize, Serialize};

/// An input that is `None` has not been given: what depends on it is unknown.
#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct RuleChoice {
    /// The ids of the rule sets, built in or her own.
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
    /// Weather: 504 Pa at any height, in place of the pressures for fishing vessels.
    #[serde(skip_serializing_if = "is_default")]
    pub full_wind: bool,
    /// Weather: a roll of 25°, in place of the computed one.
    #[serde(skip_serializing_if = "is_default")]
    pub roll_25: bool,
    /// Water on deck: she has been looked at, and has no bulwark.
    #[serde(skip_serializing_if = "is_default")]
    pub no_bulwark: bool,
    /// Her tonnage brings her under Uruguay's Disposición 34.
    #[serde(skip_serializing_if = "is_default")]
    pub uruguay_applies: Option<bool>,
    /// Approximate GM: her sheer is at least the standard one of the Load Line Convention.
    #[serde(skip_serializing_if = "is_default")]
    pub standard_sheer: bool,
    /// Approximate GM: what is added to the least GM when she has not been inclined, m.
    #[serde(skip_serializing_if = "is_default")]
    pub gm_margin: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub wooden: Option<bool>,
    #[serde(skip_serializing_if = "is_default")]
    pub purse_seiner: Option<bool>,
    #[serde(skip_serializing_if = "is_default")]
    pub boom_trawler: Option<bool>,
    /// United States: her hatches are kept shut at sea, and lead to no further flooding.
    #[serde(skip_serializing_if = "is_default")]
    pub hatches_shut: bool,
    /// United States: she lifts in protected waters only.
    #[serde(skip_serializing_if = "is_default")]
    pub protected_waters: bool,
    /// Nickum: one whole roll, timed in her worst working condition, s.
    #[serde(skip_serializing_if = "is_default")]
    pub roll_period: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub japanese_alpha: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub japanese_beta: Option<f64>,
    /// Takagi's m: the radius of gyration over the beam.
    #[serde(skip_serializing_if = "is_default")]
    pub gyradius: Option<f64>,
    #[serde(skip_serializing_if = "is_default")]
    pub own: Vec<OwnRules>,
}

impl Default for RuleChoice {
    fn default() -> Self {
        Self {
            sets: vec!["fao-2005".to_owned()],
            thin_margin: 0.1,
            complete_superstructure: false,
            consented_gm: None,
            consented_gz_cut: None,
            full_wind: false,
            roll_25: false,
            no_bulwark: false,
            uruguay_applies: None,
            standard_sheer: false,
            gm_margin: None,
            wooden: None,
            purse_seiner: None,
            boom_trawler: None,
            hatches_shut: false,
            protected_waters: false,
            roll_period: None,
            japanese_alpha: None,
            japanese_beta: None,
            gyradius: None,
            own: Vec::new(),
        }
    }
}

impl RuleChoice {
    pub fn has(&self, id: &str) -> bool {
        self.sets.iter().any(|chosen| chosen == id)
    }

    /// Takes a rule set up or drops it. Answers false, and changes nothing, if none would be left.
    pub fn choose(&mut self, id: &str, wanted: bool) -> bool {
        if !wanted && self.sets.iter().all(|chosen| chosen == id) {
            return false;
        }
        if !wanted {
            self.sets.retain(|chosen| chosen != id);
        } else if !self.has(id) {
            self.sets.push(id.to_owned());
        }
        true
    }

    /// Starts a rule set of her own, and takes it up.
    pub fn add_own(&mut self, name: String) {
        let is_free = |id: &String| self.own.iter().all(|own| own.id != *id);
        let id = (1_u32..).map(|number| format!("own-{number}")).find(is_free).unwrap_or_default();
        self.choose(&id, true);
        self.own.push(OwnRules { id, name, limits: Vec::new() });
    }

    /// If it was the only rule set in use, the default takes its place.
    pub fn remove_own(&mut self, index: usize) {
        if index < self.own.len() {
            let id = self.own.remove(index).id;
            if !self.choose(&id, false) {
                self.sets = Self::default().sets;
            }
        }
    }
}

/// A rule set that an authority or a trainer has written.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct OwnRules {
    pub id: String,
    #[serde(default)]
    pub name: String,
    pub limits: Vec<OwnLimit>,
}

impl OwnRules {
    pub fn title(&self) -> &str {
        if self.name.trim().is_empty() { &self.id } else { &self.name }
    }
}

/// The least value of one measure.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct OwnLimit {
    pub measure: Measure,
    /// In degrees: where a lever is read, or an area starts.
    #[serde(default, skip_serializing_if = "is_default")]
    pub heel: Option<f64>,
    /// In degrees: where an area ends, unless she floods first.
    #[serde(default, skip_serializing_if = "is_default")]
    pub to: Option<f64>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub least: Option<f64>,
    #[serde(default, skip_serializing_if = "is_default")]
    pub clause: String,
}

#[derive(Clone, Copy, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(rename_all = "kebab-case")]
pub enum Measure {
    #[default]
    Area,
    Gz,
    /// The greatest lever at a heel or beyond it.
    GzFrom,
    PeakAngle,
    Gm,
    Range,
    Freeboard,
}
