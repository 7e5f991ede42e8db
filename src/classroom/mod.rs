//! The trainer's bench, the lessons and the glossary. Whatever moves here is computed by the engine, on a copy
//! of the boat.

mod drawing;
mod glossary;
mod lessons;
mod measures;
mod model;
mod motion;
mod scenario;
mod section;
mod setup;
mod worksheet;

pub use drawing::{Grip, curves, grip, stage};
pub use glossary::{Entry, glossary, mentioned};
pub use lessons::{Challenge, Lesson, Words, challenges, lessons};
pub use measures::Measure;
pub use model::Model;
pub use motion::{Motion, Sea, SeaKind};
pub use scenario::Scenario;
pub use setup::{Dial, Knob, Knobs, OWN_BOAT, Setup};
pub use worksheet::worksheet;
