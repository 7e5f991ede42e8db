//! The kernel, the solver, the loaded boat and her limits.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

#[path = "../common/mod.rs"]
mod common;

mod boat_file;
mod bodies;
mod closed_forms;
mod layers;
mod limits;
mod loads;
mod properties;
mod random_boats;
mod samples;
mod translations;
mod verdicts;
