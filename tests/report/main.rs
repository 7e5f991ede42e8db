//! Figures and documents.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

#[path = "../common/mod.rs"]
mod common;

mod boats;
mod figures;
mod formats;
mod samples;
