//! Side damage: the cases that the standard extent can cause, and SOLAS 90 and the Stockholm Agreement on each.

mod cases;
mod layout;
mod limits;
mod moments;
mod residual;
mod solas_90;
mod stockholm;
mod study;
mod testing;

pub use cases::Case;
pub use layout::{Layout, Outline, Room, RoomKind};
pub use limits::{GmLimit, LimitingCurve, highest_wave};
pub use moments::Moments;
pub use residual::Residual;
pub use solas_90::{Figures, curve_criteria};
pub use stockholm::{least_barrier, ports_free_the_deck, water_height};
pub use study::{Judged, Loading, Ship, Study, WithWater};
pub use testing::TestCase;
