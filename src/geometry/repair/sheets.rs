//! Faces that bound no buoyancy: repeats, partitions inside the hull, and plates that stand out from it.

use super::edges::Edges;
use super::tree::{Tree, pierces};
use super::{RepairError, centroid, corners, keep_faces, vector_area};
use crate::geometry::{Bounds, Mesh, Sorting, Vec3};
use std::collections::HashSet;

/// For this few, trying each ray against every face is quicker than indexing the faces.
const FEW_PATCHES: usize = 12;

/// Keeps one of the faces that have the same corners, whichever way they run. Returns how many went.
pub(crate) fn drop_repeats(mesh: &mut Mesh) -> usize {
    let (before, mut seen) = (mesh.faces.len(), HashSet::new());
    mesh.faces.retain(|&(mut face)| {
        face.sort_unstable();
        seen.insert(face)
    });
    before - mesh.faces.len()
}

#[derive(Clone, Default)]
struct Patch {
    area: f64,
    /// The area and index of its largest face.
    largest: (f64, usize),
    /// Whether some of its border meets nothing, other than where a half hull ends at the centreline.
    free: bool,
    /// The edges where it meets two or more other faces, as indices into the list of those.
    junctions: Vec<usize>,
}

/// Where three faces meet at an edge one is no part of the shell: a bulkhead, a bulwark, a keel plate.
/// Drops the patches that such faces belong to, and returns how many.
pub(crate) fn drop_sheets(mesh: &mut Mesh) -> Result<usize, RepairError> {
    let edges = Edges::of(&mesh.faces);
    if edges.each().all(|sides| sides.len() < 3) {
        return Ok(0);
    }
    let (patch_of, count) = edges.patches().numbered();
    let mut patches = vec![Patch::default(); count];
    for (face, triangle) in mesh.triangles().enumerate() {
        let (patch, area) = (&mut patches[patch_of[face]], vector_area(triangle).length());
        patch.area += area;
        if area >= patch.largest.0 {
            patch.largest = (area, face);
        }
    }
    let centreline = 1e-3 * mesh.bounds().size().y;
    let mut meeting = Vec::new();
    for sides in edges.each() {
        let [a, b] = sides[0].ends.map(|end| mesh.vertices[end as usize]);
        let halfway = a.y.abs().max(b.y.abs()) <= centreline
            && corners(mesh, sides[0].face()).iter().any(|corner| corner.y.abs() > centreline);
        if sides.len() == 1 && !halfway {
            patches[patch_of[sides[0].face()]].free = true;
        } else if sides.len() > 2 {
            sides.iter().for_each(|side| patches[patch_of[side.face()]].junctions.push(meeting.len()));
            meeting.push(sides.len());
        }
    }

    let mut order: Vec<_> = (0..count).filter(|&patch| !patches[patch].junctions.is_empty()).collect();
    order.order_along(|&one| patches[one].area);
    let tree = (order.len() > FEW_PATCHES).then(|| Tree::of(&mut mesh.triangles().map(Bounds::of)));
    let mut dropped = vec![false; count];
    let is_inner = |patch: &Patch| is_hidden(mesh, tree.as_ref(), patch.largest.1);
    let stands_out = |patch: &Patch| patch.free;
    for is_sheet in [&is_inner as &dyn Fn(&Patch) -> bool, &stands_out] {
        for &index in &order {
            let junctions = &patches[index].junctions;
            let spare = junctions.chunk_by(|a, b| a == b).all(|own| meeting[own[0]] >= own.len() + 2);
            if !dropped[index] && spare && is_sheet(&patches[index]) {
                dropped[index] = true;
                junctions.iter().for_each(|&junction| meeting[junction] -= 1);
            }
        }
    }
    tree.map_or(Ok(()), |tree| tree.spend(0))?;
    keep_faces(mesh, &|face| !dropped[patch_of[face]]);
    Ok(dropped.iter().filter(|&&gone| gone).count())
}

/// Whether the sea can be seen from neither side of a face, looking straight out or steeply down.
fn is_hidden(mesh: &Mesh, tree: Option<&Tree>, face: usize) -> bool {
    let triangle = corners(mesh, face);
    let (origin, normal) = (centroid(triangle), vector_area(triangle).normalize_or_zero());
    let askew = Vec3::new(0.013_7, 0.007_1, -0.003_9);
    [normal, -normal, normal - 3.0 * Vec3::Z, -normal - 3.0 * Vec3::Z].into_iter().all(|direction| {
        let (direction, mut blocked) = (direction + askew, false);
        let mut try_face =
            |other: usize| blocked |= other != face && pierces(origin, direction, corners(mesh, other));
        match tree {
            Some(tree) => tree.along(origin, direction, &mut try_face),
            None => (0..mesh.faces.len()).for_each(try_face),
        }
        blocked
    })
}
