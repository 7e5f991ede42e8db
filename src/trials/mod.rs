//! Inclining, roll and heel tests: from what was read afloat to GM, KG and the lightship.

mod adoption;
mod inclining;
mod measured;
mod motion;
mod period;
mod plan;
mod readings;
mod requirements;
mod roll;
mod waterline;

pub(crate) use adoption::was_aboard;
pub use adoption::{adopt, adopt_sister};
pub use inclining::{Inclined, Outcome};
pub use measured::Measured;
pub use motion::{Motion, heel_of_phone, roll_of_phone};
pub use period::{Decay, RollError, Timing, period_by_stopwatch};
pub use plan::{Plan, STANDARD_SHIFTS, fresh_test, next_shift};
pub use readings::{Fit, InclineError, Point, Readings, Row, Use};
pub use requirements::{Requirement, Standing, checklist, requirements_of_readings};
pub(crate) use roll::change_in_gm;
pub use roll::{Coefficient, RollOutcome, inclined_load};
pub use waterline::Waterline;
