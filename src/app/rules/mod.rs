//! The choice of rule sets, and all of them side by side.

use crate::{kit::*, work::Entry};

pub const JOBS: &[Entry] = &[];

/// The screens under `#/boat/rules`.
pub fn view(_path: &[&str]) -> AnyView {
    screen(t!("page-rules"), Some("boat"), Vec::new())
}
