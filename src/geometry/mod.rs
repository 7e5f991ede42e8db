//! Closed meshes, the cut by a plane, lofting and repair. Knows nothing of boats.

mod angle;
mod clip;
mod mesh;
mod plane;
mod solid;
mod sorting;
mod top;

pub mod loft;
pub mod numeric;
pub mod repair;

pub use angle::{Angle, deg};
pub use clip::crossing;
pub(crate) use clip::part_below;
pub use glam::{DVec2 as Vec2, DVec3 as Vec3};
pub use mesh::{Bounds, Mesh, Triangle};
pub use plane::{Frame, Plane};
pub use solid::{Cut, Solid};
pub use sorting::Sorting;
pub use top::Top;
