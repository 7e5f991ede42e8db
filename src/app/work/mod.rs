//! Work done away from the screen. The same wasm runs in two workers: one for quick jobs, and one for slow
//! jobs, so that a booklet never holds up a verdict.

mod lanes;
mod task;
mod worker;

pub use task::{Status, Task, run, watch};
pub use worker::{Entry, Work, entry};

use adriza::message::Message;
use serde::{Serialize, de::DeserializeOwned};

/// A computation that a screen asks for. Each area lists its own in a `JOBS` constant.
pub trait Job: 'static {
    /// Unique among all jobs: begin it with the area's name.
    const NAME: &'static str;
    /// Set it for what may take more than a tenth of a second. Only a slow job can be stopped once it runs.
    const SLOW: bool = false;
    /// Unset it for a job that does not read the open boat, so that edits do not run it again.
    const USES_BOAT: bool = true;

    type Input: Serialize + DeserializeOwned + 'static;
    type Output: Serialize + DeserializeOwned + 'static;

    fn run(input: Self::Input, work: &Work) -> Result<Self::Output, Message>;
}
