//! Inclining, roll and heel tests.

use crate::{kit::*, work::Entry};

pub const JOBS: &[Entry] = &[];

/// The screens under `#/tests`.
pub fn view(_path: &[&str]) -> AnyView {
    screen(t!("page-tests"), None, Vec::new())
}
