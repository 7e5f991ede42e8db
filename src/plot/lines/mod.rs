//! The lines plan and the hull in three dimensions.

mod model;
mod plan;
mod raster;

pub use model::{Model, Viewpoint};
pub use plan::LinesPlan;
pub use raster::Picture;

/// A lines plan divides the length into this many spaces, and the 3D view marks the same stations.
const STATION_SPACES: usize = 10;
