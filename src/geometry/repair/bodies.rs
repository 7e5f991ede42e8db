//! The separate closed bodies of a mesh.

use super::edges::Edges;
use super::{Repair, RepairError, keep_faces, vector_area};
use crate::geometry::Mesh;

pub struct Bodies {
    /// Every body is closed and outward.
    pub mesh: Mesh,
    /// The body that each face belongs to.
    pub owners: Vec<usize>,
    /// For each body, whether it is taken away from the others.
    pub voids: Vec<bool>,
}

impl Bodies {
    pub fn of(solids: &[Mesh], voids: &[Mesh]) -> Self {
        let mut all = Self { mesh: Mesh::default(), owners: Vec::new(), voids: Vec::new() };
        for (index, body) in solids.iter().chain(voids).enumerate() {
            let first = all.mesh.vertices.len() as u32;
            all.mesh.vertices.extend(&body.vertices);
            all.mesh.faces.extend(body.faces.iter().map(|face| face.map(|corner| corner + first)));
            all.owners.resize(all.mesh.faces.len(), index);
            all.voids.push(index >= solids.len());
        }
        all
    }

    /// Splits a closed mesh into bodies, turns those that are inside out, and drops those with no volume.
    pub fn outward(mut mesh: Mesh, edges: Edges, repairs: &mut Vec<Repair>) -> Result<Self, RepairError> {
        let (mut owners, count) = owners(&edges);
        drop(edges);
        let bounds = mesh.bounds();
        let (mut volumes, mut areas) = (vec![0.0; count], vec![0.0; count]);
        for (triangle, &owner) in mesh.triangles().zip(&owners) {
            let area = vector_area(triangle);
            volumes[owner] += (triangle[0] - bounds.centre()).dot(area) / 3.0;
            areas[owner] += area.length();
        }
        let is_solid = |body: usize| f64::abs(volumes[body]) > 1e-6 * f64::powf(areas[body], 1.5);
        let flat = (0..count).filter(|&body| !is_solid(body)).count();
        if flat == count {
            return Err(RepairError::NoVolume);
        }
        for (face, _) in mesh.faces.iter_mut().zip(&owners).filter(|&(_, &owner)| volumes[owner] < 0.0) {
            face.swap(1, 2);
        }
        let turned = (0..count).any(|body| is_solid(body) && volumes[body] < 0.0);
        if turned && !repairs.contains(&Repair::MixedWinding) {
            repairs.push(Repair::InsideOut);
        }
        if flat > 0 {
            keep_faces(&mut mesh, &|face| is_solid(owners[face]));
            owners.retain(|&owner| is_solid(owner));
            mesh = Mesh::from_triangles(mesh.triangles());
            match repairs.iter_mut().find(|repair| matches!(repair, Repair::Sheets { .. })) {
                Some(Repair::Sheets { count }) => *count += flat,
                _ => repairs.push(Repair::Sheets { count: flat }),
            }
        }
        Ok(Self { mesh, owners, voids: vec![false; count] })
    }
}

/// Patches that are closed in themselves are bodies, though they touch along an edge; the rest are joined.
fn owners(edges: &Edges) -> (Vec<usize>, usize) {
    let mut groups = edges.patches();
    let mut joins = Vec::new();
    for sides in edges.each().filter(|sides| sides.len() > 2) {
        let mut senses: Vec<_> =
            sides.iter().map(|side| (groups.find(side.face()).0, side.sense())).collect();
        senses.sort_unstable();
        let is_open = |same: &&[(usize, i32)]| same.iter().map(|side| side.1).sum::<i32>() != 0;
        let open: Vec<_> = senses.chunk_by(|a, b| a.0 == b.0).filter(is_open).map(|same| same[0].0).collect();
        joins.extend(open.windows(2).map(|pair| (pair[0], pair[1])));
    }
    for (a, b) in joins {
        groups.join(a, b, false);
    }
    groups.numbered()
}
