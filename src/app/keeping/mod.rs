//! Keeping boats on this device, and passing them on. docs/keeping.md says what is promised.

mod backup;
mod copies;
mod device;
mod library;
mod links;
mod saving;
mod store;

pub use backup::{restore, restore_if_backup};
pub use copies::copy_buttons;
pub use device::{device_panel, status, trouble};
pub use library::*;
pub use links::{link_screen, paste_link, payload, share};
pub use saving::{open_id, open_stored};
pub use store::{digest, keep_summary, local_time};

use crate::{kit::*, work::Entry};

pub const JOBS: &[Entry] = &[];

/// Runs once, before the first screen is built. The effects that it makes last as long as the page.
pub fn start() {
    let found = store::first();
    saving::resume(&found);
    copies::unload(&found);
    links::follow();
    saving::follow();
    device::follow();
}

/// A row of buttons which, on a phone, fill each line that they wrap to.
pub fn buttons(all: Vec<AnyView>) -> AnyView {
    element("div", "row filling", all)
}

/// The panel under Boat for passing her on.
pub fn panel() -> AnyView {
    let link = button(t!("keeping-share-link")).icon(icons::SHARE).id("share-link").press(links::share_boat);
    let copy = copy_buttons(|deliver| deliver(vec![saving::open_record()]));
    let ways = vec![trouble(), hint(t!("keeping-pass-on-hint")), buttons(vec![link, copy])];
    card(t!("keeping-pass-on"), ways)
}
