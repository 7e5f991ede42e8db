//! What the damage rules need to know of a ro-ro passenger ship.

use super::is_default;
use serde::{Deserialize, Serialize};

/// The sea that a ship with no restriction must meet: Directive 2003/25/EC, Annex I, 1.3. In m.
pub(crate) const HIGHEST_SEA: f64 = 4.0;

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct RoRo {
    /// The z of the vehicle deck, which is flat and is also the bulkhead deck.
    pub deck: f64,
    /// The z of the deepest subdivision waterline.
    pub subdivision_draft: f64,
    /// The x of the aft perpendicular. Where missing, midships is halfway along the hull.
    #[serde(skip_serializing_if = "is_default")]
    pub aft_perpendicular: Option<f64>,
    /// The x of each main watertight bulkhead, in any order.
    pub bulkheads: Vec<f64>,
    /// Of whatever lies under the deck and in none of the boat's spaces.
    pub permeability: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub barriers: Vec<Barrier>,
    /// Those of one side; the other side has the same.
    #[serde(skip_serializing_if = "is_default")]
    pub freeing_ports: Vec<DeckPort>,
    /// From the vehicle deck to the underside of a hanging deck that has been lowered.
    #[serde(skip_serializing_if = "is_default")]
    pub hanging_deck: Option<f64>,
    /// The significant height on her route.
    pub wave_height: f64,
    #[serde(skip_serializing_if = "is_default")]
    pub passengers: Option<f64>,
    /// Those of one side; the other side has the same.
    #[serde(skip_serializing_if = "is_default")]
    pub muster_areas: Vec<MusterArea>,
    /// Those of one side. `None` says that nobody has listed them.
    #[serde(skip_serializing_if = "is_default")]
    pub survival_craft: Option<Vec<SurvivalCraft>>,
    #[serde(skip_serializing_if = "is_default")]
    pub model: Model,
}

impl Default for RoRo {
    fn default() -> Self {
        Self {
            deck: 0.0,
            subdivision_draft: 0.0,
            aft_perpendicular: None,
            bulkheads: Vec::new(),
            permeability: 1.0,
            barriers: Vec::new(),
            freeing_ports: Vec::new(),
            hanging_deck: None,
            wave_height: HIGHEST_SEA,
            passengers: None,
            muster_areas: Vec::new(),
            survival_craft: None,
            model: Model::default(),
        }
    }
}

/// A bulkhead across the vehicle deck.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct Barrier {
    pub x: f64,
    pub height: f64,
}

/// A freeing port of the vehicle deck.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct DeckPort {
    /// Of its middle.
    pub x: f64,
    pub length: f64,
    pub height: f64,
    /// Of its lower edge above the deck.
    pub sill: f64,
    /// It lets water out and not in.
    #[serde(default)]
    pub flap: bool,
}

/// A rectangle of deck on which passengers may gather.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct MusterArea {
    pub length: f64,
    /// The distances of its inner and outer edges from the centreline.
    pub out: [f64; 2],
}

/// A boat or raft that is launched by davit.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct SurvivalCraft {
    /// Fully loaded.
    pub mass: f64,
    /// From the centreline, swung out.
    pub outreach: f64,
}

/// The choices made for a model test.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct Model {
    /// 40 for 1:40. Where missing, that of the smallest model allowed.
    #[serde(skip_serializing_if = "is_default")]
    pub scale: Option<f64>,
    /// The ship's standard height of superstructure, from her load line calculation.
    #[serde(skip_serializing_if = "is_default")]
    pub superstructure_height: Option<f64>,
    /// How far the model drifts in a run, in metres of the tank.
    #[serde(skip_serializing_if = "is_default")]
    pub drift: Option<f64>,
    /// The ship's GM that was tested at the subdivision draft.
    #[serde(skip_serializing_if = "is_default")]
    pub tested_gm: Option<f64>,
    /// What was measured on the model and the tank, by the id of the requirement and in its unit.
    #[serde(skip_serializing_if = "is_default")]
    pub measured: std::collections::BTreeMap<String, f64>,
}
