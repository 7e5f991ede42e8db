//! Line icons, as SVG paths on a grid of 24.

use leptos::prelude::*;

pub const TRIP: &str = "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM15.8 8.2l-2.1 5.5-5.5 2.1 2.1-5.5z";
pub const BOAT: &str = "M2 13l20-2-4 8H5zM6 12.5V7h6l1.5 4.8M9 7V3.5";
pub const TESTS: &str = "M4 4h16M12 4l3 10.5M15.7 14.5a2.7 2.7 0 1 0 .01 0M8 20H4M9 4v9";
pub const LEARN: &str = "M12 6c-2-1.5-5-2-9-2v14c4 0 7 .5 9 2 2-1.5 5-2 9-2V4c-4 0-7 .5-9 2zM12 6v14";
pub const FLEET: &str = "M9 7.5h13l-2.5 4h-8.5zM13 7.5V4h4v3.5M2 17h14l-2.5 4H4zM6 17v-3.5h4V17";
pub const UNDO: &str = "M9 14L4 9l5-5M4 9h10a6 6 0 0 1 0 12h-3";
pub const REDO: &str = "M15 14l5-5-5-5M20 9H10a6 6 0 0 0 0 12h3";
pub const THEME: &str = "M20 14.5A8.5 8.5 0 1 1 9.5 4 7 7 0 0 0 20 14.5z";
pub const PLUS: &str = "M12 5v14M5 12h14";
pub const MINUS: &str = "M5 12h14";
pub const CHECK: &str = "M4 12.5l5.5 5.5L20 6.5";
pub const CROSS: &str = "M6 6l12 12M18 6L6 18";
pub const WARNING: &str = "M12 3.5L22 20.5H2zM12 10v4.5M12 17.5v.01";
pub const INFO: &str = "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 11v6M12 7.5v.01";
pub const WAIT: &str = "M12 3a9 9 0 1 0 0 18 9 9 0 0 0 0-18zM12 7v5l3 3";
pub const BACK: &str = "M15 5l-7 7 7 7";
pub const NEXT: &str = "M9 5l7 7-7 7";
pub const DOWNLOAD: &str = "M12 3v12M7 10l5 5 5-5M4 20h16";
pub const OPEN: &str = "M3 19V5h6l2 3h10v11z";
pub const PRINT: &str = "M7 8V3h10v5M7 17H3V8h18v9h-4M7 13h10v8H7z";
pub const SHARE: &str = "M12 15V3M8 7l4-4 4 4M7 11H5v10h14V11h-2";
pub const COPY: &str = "M9 9h12v12H9zM5 15H3V3h12v2";
pub const DELETE: &str = "M4 7h16M9 7V4h6v3M6 7l1 14h10l1-14M10 11v6M14 11v6";
pub const EDIT: &str = "M4 20l1-5L16 4l4 4L9 19zM13.5 6.5l4 4";
pub const TABLE: &str = "M3 5h18v14H3zM3 10h18M3 14.5h18M9 5v14";
pub const CHART: &str = "M4 3v17h17M7 17c3-11 8-12 13-3";
pub const WEIGHT: &str = "M7 9h10l3 11H4zM12 4a2.5 2.5 0 1 0 .01 0";
pub const TANK: &str = "M4 5h16v15H4zM4 12c3-2 5 2 8 0s5 2 8 0";
pub const HATCH: &str = "M3 15h18v5H3zM4 15L18 6";
pub const RULER: &str = "M2 8h20v8H2zM6 8v4M10 8v3M14 8v4M18 8v3";
pub const SCALES: &str = "M12 4v16M7 20h10M5 7h14M5 7l-3 7h6zM19 7l-3 7h6z";
pub const LIST: &str = "M9 6h12M9 12h12M9 18h12M4 6h.5M4 12h.5M4 18h.5";
pub const LIMIT: &str = "M12 6a6 6 0 1 0 0 12 6 6 0 0 0 0-12zM2 12h20";
pub const DOCUMENT: &str = "M6 3h9l4 4v14H6zM9 12h7M9 16h7M14 3v5h5";
pub const WAVES: &str = "M2 9c3.5-4 6.5 4 10 0s6.5 4 10 0M2 16c3.5-4 6.5 4 10 0s6.5 4 10 0";
pub const LINES: &str =
    "M3 5h18c0 9-3 14-9 15C6 19 3 14 3 5zM12 5v15M7.5 5c0 7 1.5 12 4.5 15M16.5 5c0 7-1.5 12-4.5 15";

/// An icon is decoration: the words beside it, or the button's label, carry the meaning.
pub fn icon(path: &'static str) -> AnyView {
    view! { <svg class="icon" viewBox="0 0 24 24" aria-hidden="true"><path d=path /></svg> }.into_any()
}
