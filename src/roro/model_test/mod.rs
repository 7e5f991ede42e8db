//! The model test of Directive 2005/12/EC, Annex I. Paragraph numbers in this folder are that annex's.

mod plan;
mod probe;
mod record;
mod run;
mod sea;
mod series;

pub use plan::{Brief, MEASUREMENTS, Plan, Requirement, Scaled};
pub(crate) use plan::{LEAST_HEEL, SIDE_SLOPE};
pub use probe::{Deviation, Probe, Purpose};
pub use record::Record;
pub use run::{Outcome, Run};
pub use sea::{LEAST_RUN, Sea};
pub use series::{LEAST_RUNS, Series, Trial};
