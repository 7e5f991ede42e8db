//! A closed mesh from sections.

use serde::{Deserialize, Serialize};

/// Half sections of a body that is symmetric about y = 0, as a boat file keeps them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Offsets {
    pub stations: Vec<Station>,
    /// Join the points by straight lines, rather than fair between them.
    #[serde(default)]
    pub straight: bool,
}

/// One half section: `[y, z]` from the keel to the sheer.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Station {
    pub x: f64,
    pub points: Vec<[f64; 2]>,
}
