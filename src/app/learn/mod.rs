//! The classroom and the glossary.

use crate::{kit::*, work::Entry};

pub const JOBS: &[Entry] = &[];

/// The screens under `#/learn`.
pub fn view(_path: &[&str]) -> AnyView {
    screen(t!("page-learn"), None, Vec::new())
}

/// A technical term, which opens the glossary at the entry with this key.
pub fn term(_key: &str, words: String) -> AnyView {
    text(words)
}
