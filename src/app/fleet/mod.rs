//! The cooperative's boats.

use crate::{kit::*, work::Entry};

pub const JOBS: &[Entry] = &[];

/// The screens under `#/fleet`.
pub fn view(_path: &[&str]) -> AnyView {
    screen(t!("page-fleet"), None, Vec::new())
}
