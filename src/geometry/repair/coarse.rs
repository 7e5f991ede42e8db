//! A lighter mesh, for drawing.

use crate::geometry::{Mesh, Vec3};
use std::collections::HashMap;

/// The mesh itself if it has no more than `most` faces. Otherwise the corners in each cell of a grid are
/// joined (Rossignac and Borrel, 1993), which keeps it closed but moves its surface by up to a cell.
pub fn coarsened(mesh: &Mesh, most: usize) -> Mesh {
    let bounds = mesh.bounds();
    // A hull's surface meets about twice the square of the cells along a side, and each makes two faces.
    let mut cells = (most as f64 / 6.0).sqrt();
    let mut coarse = None;
    while coarse.as_ref().unwrap_or(mesh).faces.len() > most && cells >= 1.0 {
        let mut first_in_cell = HashMap::new();
        let joined = |&vertex: &Vec3| {
            let cell = ((vertex - bounds.min) / bounds.size() * cells).to_array().map(|place| place as u64);
            *first_in_cell.entry(cell).or_insert(vertex)
        };
        let moved: Vec<_> = mesh.vertices.iter().map(joined).collect();
        coarse = Some(Mesh::from_triangles(
            mesh.faces.iter().map(|face| face.map(|corner| moved[corner as usize])),
        ));
        cells *= 0.7;
    }
    coarse.unwrap_or_else(|| mesh.clone())
}
