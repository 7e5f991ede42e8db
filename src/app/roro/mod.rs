//! Damage cases and the model test, for ro-ro ships.

use crate::{kit::*, work::Entry};

pub const JOBS: &[Entry] = &[];

/// The screens under `#/boat/roro`.
pub fn view(_path: &[&str]) -> AnyView {
    screen(t!("page-roro"), Some("boat"), Vec::new())
}
