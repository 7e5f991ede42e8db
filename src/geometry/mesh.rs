//! Triangle meshes and their bounds.

use super::Vec3;
use serde::{Deserialize, Serialize};
use std::collections::HashMap;

/// Corners run anticlockwise seen from outside.
pub type Triangle = [Vec3; 3];

/// Triangles that share vertices. Nothing here says that it is closed: `repair` sees to that.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Mesh {
    pub vertices: Vec<Vec3>,
    /// Each index is within `vertices`.
    pub faces: Vec<[u32; 3]>,
}

impl Mesh {
    /// Joins corners that are exactly equal, and drops triangles with two corners in one.
    pub fn from_triangles(triangles: impl IntoIterator<Item = Triangle>) -> Self {
        let mut mesh = Self::default();
        let mut known = HashMap::new();
        for [a, b, c] in triangles {
            if a == b || b == c || c == a {
                continue;
            }
            let face = [a, b, c].map(|corner| {
                *known.entry(exact_key(corner)).or_insert_with(|| {
                    mesh.vertices.push(corner);
                    mesh.vertices.len() as u32 - 1
                })
            });
            mesh.faces.push(face);
        }
        mesh
    }

    pub fn triangles(&self) -> impl ExactSizeIterator<Item = Triangle> + Clone + '_ {
        self.faces.iter().map(|face| face.map(|index| self.vertices[index as usize]))
    }

    pub fn bounds(&self) -> Bounds {
        Bounds::of(self.vertices.iter().copied())
    }

    /// The enclosed volume; negative if the mesh is inside out.
    pub fn signed_volume(&self) -> f64 {
        let centre = self.bounds().centre();
        self.triangles().map(|[a, b, c]| (a - centre).dot((b - a).cross(c - a))).sum::<f64>() / 6.0
    }

    /// The same surface with each triangle split in four.
    pub fn subdivided(&self) -> Self {
        Self::from_triangles(self.triangles().flat_map(|[a, b, c]| {
            let (ab, bc, ca) = (a.midpoint(b), b.midpoint(c), c.midpoint(a));
            [[a, ab, ca], [ab, b, bc], [ca, bc, c], [ab, bc, ca]]
        }))
    }
}

/// A hash key that is equal for equal points, −0 and 0 included.
pub(super) fn exact_key(point: Vec3) -> [u64; 3] {
    (point + Vec3::ZERO).to_array().map(f64::to_bits)
}

/// A box along the axes.
#[derive(Clone, Copy, Debug, PartialEq, Serialize, Deserialize)]
pub struct Bounds {
    pub min: Vec3,
    pub max: Vec3,
}

impl Bounds {
    /// The least box that holds the points; inside out if there are none.
    pub fn of(points: impl IntoIterator<Item = Vec3>) -> Self {
        let none = Self { min: Vec3::INFINITY, max: Vec3::NEG_INFINITY };
        points
            .into_iter()
            .fold(none, |so_far, point| Self { min: so_far.min.min(point), max: so_far.max.max(point) })
    }

    pub fn size(&self) -> Vec3 {
        self.max - self.min
    }

    pub fn centre(&self) -> Vec3 {
        self.min.midpoint(self.max)
    }

    /// The part that both hold, if it has any volume.
    pub fn overlap(&self, other: &Self) -> Option<Self> {
        let shared = Self { min: self.min.max(other.min), max: self.max.min(other.max) };
        (shared.size().min_element() > 0.0).then_some(shared)
    }

    /// The box's own closed surface.
    pub fn mesh(&self) -> Mesh {
        let corner = |index: u32| {
            let pick = |axis: usize| if index >> axis & 1 == 0 { self.min[axis] } else { self.max[axis] };
            Vec3::new(pick(0), pick(1), pick(2))
        };
        let sides = [[0, 4, 6, 2], [1, 3, 7, 5], [0, 1, 5, 4], [2, 6, 7, 3], [0, 2, 3, 1], [4, 5, 7, 6]];
        Mesh {
            vertices: (0..8).map(corner).collect(),
            faces: sides.iter().flat_map(|&[a, b, c, d]| [[a, b, c], [a, c, d]]).collect(),
        }
    }
}
