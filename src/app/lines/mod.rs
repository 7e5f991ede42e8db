//! The lines plan and the view in three dimensions.

use crate::{kit::*, work::Entry};

pub const JOBS: &[Entry] = &[];

/// The screens under `#/boat/lines`.
pub fn view(_path: &[&str]) -> AnyView {
    screen(t!("page-lines"), Some("boat"), Vec::new())
}
