//! Closed meshes, the cut by a plane, lofting and repair. Knows nothing of boats.

mod angle;
mod mesh;

pub mod loft;
pub mod repair;

pub use angle::{Angle, deg};
pub use glam::{DVec2 as Vec2, DVec3 as Vec3};
pub use mesh::{Bounds, Mesh, Triangle};
