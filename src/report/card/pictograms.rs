//! Small pictures in black line, on a grid of 24. They need no font.

use crate::limits::card::{Picture, Tanks};

fn drawn(outline: &str, solid: &str) -> String {
    format!(
        "<svg class=\"sign\" viewBox=\"0 0 24 24\" aria-hidden=\"true\"><path d=\"{outline}\"/>\
         <path class=\"solid\" d=\"{solid}\"/></svg>"
    )
}

pub fn line(outline: &str) -> String {
    drawn(outline, "")
}

pub const TICK: &str = "M4 12.5l5.5 5.5L20 6.5";
pub const WARNING: &str = "M12 3v10M12 20.5v.1";
pub(crate) const QUERY: &str = "M7.5 8.5a4.5 4.5 0 1 1 6.5 4c-1.5 .8-2 1.5-2 2.5M12 20.5v.1";
pub const CROSS: &str = "M6 6l12 12M18 6L6 18";
pub(crate) const DASH: &str = "M6 12h12";
pub(crate) const HOOK: &str = "M12 2v3M12 5a2.5 2.5 0 1 0 .01 0M12 10v3.5a4.2 4.2 0 1 1-4.2 4.2";
pub(crate) const LOCK: &str = "M5 11h14v10H5zM8 11V7a4 4 0 0 1 8 0v4M12 15v2";
pub(crate) const MARK: &str = "M3 5h18L12 16zM2 20c3.5-3 6.5 3 10 0s6.5 3 10 0";

const HULL: &str = "M2 11h20c0 7-4 11-10 11S2 18 2 11z";

pub fn axis(picture: Picture) -> String {
    match picture {
        Picture::Hold => drawn(HULL, "M7 14h10v3l-3 2h-4l-3-2z"),
        Picture::Deck => drawn(HULL, "M6 7h4.5v2H6zM13.5 7H18v2h-4.5zM9.75 2.5h4.5v2h-4.5z"),
        Picture::Crew => drawn("M5 21c0-9 14-9 14 0z", "M12 3a3.5 3.5 0 1 0 .01 0"),
        Picture::None => String::new(),
    }
}

pub fn tank(tanks: Tanks) -> String {
    let contents = if tanks == Tanks::Low { "M5 19.5h14V21H5z" } else { "M5 6h14v15H5z" };
    drawn("M5 6h14v15H5zM13 6V3h4v3", contents)
}
