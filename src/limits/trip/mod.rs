//! The skipper's questions about today's load: does she meet the criteria, why not, what should be moved, and
//! how much more can she take?

mod advice;
mod evidence;
mod freeboard;
mod judge;
mod room;
mod ruling;
mod slots;
mod stages;

pub use advice::{Advice, advise};
pub use evidence::{Finding, Topic, caveats, findings};
pub(crate) use freeboard::mark_point;
pub use freeboard::{Reading, deck_point, freeboard_amidships};
pub use judge::{Judge, Level, Standing};
pub use room::{Room, Zone, room, rooms};
pub use ruling::{Ruling, ruling};
pub use slots::{Cargo, Measure, Slot, Source, catch_aboard, slots, title};
pub(crate) use stages::with_tanks_down_to;
pub use stages::{Prospect, hauling, way_home};

pub(super) use room::last_holding;
pub(super) use stages::ARRIVAL;
