//! What Adriza is and is not, and the licences of what it bundles.

use crate::{browser, kit::*};

pub fn view() -> AnyView {
    disclosure(t!("page-about"), "about", || {
        let licences = button(t!("page-licences")).icon(icons::DOWNLOAD).id("licences");
        stack(vec![
            paragraph(t!("page-about-standing")),
            hint(t!("page-about-version", version = env!("CARGO_PKG_VERSION"))),
            row(vec![licences.press(browser::download_licences)]),
        ])
    })
}
