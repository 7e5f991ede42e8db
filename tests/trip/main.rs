//! The skipper's trip and the loading card.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

#[path = "../common/mod.rs"]
mod common;

mod advice;
mod boats;
mod card;
mod freeboard;
mod room;
mod words;
