//! Searches over the rules: highest KG, least freeboard, greatest loads.
//!
//! A loading is within limits when nothing fails, even at the bad end of the doubt. Passing is not taken to be
//! monotonic, so each search scans its whole span and reports every range that passes.

mod centre;
mod loads;
mod search;

pub mod card;
pub mod fleet;
pub mod trip;

pub use centre::{DraftLimit, KgLimit, deepest_draft, displacements, max_kg};
pub use loads::{most_in_space, most_stowed};
pub use search::{Governor, Limit, Search};
