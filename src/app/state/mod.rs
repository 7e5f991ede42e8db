//! What the whole page shares: the open boat with its history, the user's preferences, and notices.

mod document;
mod notices;
mod preferences;

pub use document::*;
pub use notices::*;
pub use preferences::*;

use leptos::prelude::Owner;

thread_local! {
    static PAGE: Owner = Owner::new_root(None);
}

/// Makes signals and effects that last as long as the page, whichever screen first needs them.
pub fn forever<R>(make: impl FnOnce() -> R) -> R {
    PAGE.with(Owner::clone).with(make)
}
