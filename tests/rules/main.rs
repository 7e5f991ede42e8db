//! The intact rule sets.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

#[path = "../common/mod.rs"]
mod common;

mod boats;
mod command;
mod curves;
mod formulas;
mod hatches_and_lifts;
mod own;
mod paper;
mod wind_and_water;
