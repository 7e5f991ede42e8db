//! A boat measured with a tape.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

#[path = "../common/mod.rs"]
mod common;

mod boat;
mod drawings;
mod proof;
mod readings;
mod surveyor;
