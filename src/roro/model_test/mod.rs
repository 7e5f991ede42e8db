//! The model test of Directive 2005/12/EC, Annex I. Paragraph numbers in this folder are that annex's.

mod plan;
mod probe;
mod record;
mod run;
mod sea;
mod series;

pub use plan::{Brief, LEAST_HEEL, MEASUREMENTS, Plan, Requirement, SIDE_SLOPE, Scaled};
pub use probe::{Deviation, Probe, Purpose};
pub use record::Record;
pub use run::{Outcome, Run};
pub use sea::{LEAST_RUN, Sea};
pub use series::{LEAST_RUNS, PROBES, Series, Trial};
