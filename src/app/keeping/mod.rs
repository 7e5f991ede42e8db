//! Keeping boats on this device, and passing them on.

use crate::{kit::*, work::Entry};

pub const JOBS: &[Entry] = &[];

/// Runs once, before the first screen is built. The effects that it makes last as long as the page.
pub fn start() {}

/// A few words under the boat's name in the top bar.
pub fn status() -> AnyView {
    nothing()
}

/// The panel under Boat for passing her on.
pub fn panel() -> AnyView {
    nothing()
}
