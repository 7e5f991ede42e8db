//! A hull from a file or a pasted table.

use crate::{kit::*, work::Entry};

pub const JOBS: &[Entry] = &[];

/// The screens under `#/boat/import`.
pub fn view(_path: &[&str]) -> AnyView {
    screen(t!("page-import"), Some("boat"), Vec::new())
}

/// Takes a file that was picked or dropped, and is not a boat file.
pub fn open_file(_file: PickedFile) {
    crate::route::go("boat/import");
}
