//! What happens if a space floods.

use crate::{kit::*, work::Entry};

pub const JOBS: &[Entry] = &[];

/// The panel that Trip shows for this load.
pub fn panel(_load: Bind<adriza::boat::Condition>) -> AnyView {
    nothing()
}
