//! Damage cases and the model test, for ro-ro passenger ships.

pub mod waves;

/// The ids of the rule sets that judge every damage case of a loading, rather than one curve.
pub const RULES: [&str; 2] = ["solas-90", "stockholm"];
