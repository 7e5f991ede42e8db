//! Inclining, roll and heel tests, and the stability booklet.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

#[path = "../common/mod.rs"]
mod common;

mod adoption;
mod booklet;
mod command;
mod inclining;
mod readings;
mod rolling;
mod simulated;
