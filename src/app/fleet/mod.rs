//! The cooperative's boats.

use crate::{keeping, kit::*, work::Entry};

pub const JOBS: &[Entry] = &[];

/// The screens under `#/fleet`.
pub fn view(path: &[&str]) -> AnyView {
    match path {
        ["link"] => keeping::link_screen(),
        _ => screen(t!("page-fleet"), None, vec![keeping::trouble(), keeping::device_panel()]),
    }
}
