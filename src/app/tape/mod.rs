//! A hull from measurements with a tape.

use crate::{kit::*, work::Entry};

pub const JOBS: &[Entry] = &[];

/// The screens under `#/boat/tape`.
pub fn view(_path: &[&str]) -> AnyView {
    screen(t!("page-tape"), Some("boat"), Vec::new())
}
