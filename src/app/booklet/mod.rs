//! The stability booklet.

use crate::{kit::*, work::Entry};

pub const JOBS: &[Entry] = &[];

/// The screens under `#/boat/booklet`.
pub fn view(_path: &[&str]) -> AnyView {
    screen(t!("page-booklet"), Some("boat"), Vec::new())
}
