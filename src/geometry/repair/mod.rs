//! Makes a closed, outward mesh of whatever a file held, and reports each repair.
//!
//! A mesh that is already sound comes back as it was given. Every repair adds or removes whole triangles,
//! except that corners which nearly meet are joined and those nearly on the centreplane are put on it.

mod bodies;
mod coarse;
mod edges;
mod fill;
mod openings;
mod overlap;
mod seams;
mod sheets;
mod tree;

pub use coarse::coarsened;
pub use fill::fill;
pub(crate) use openings::{has_centreplane_face, with_mirror_image};

use super::{Mesh, Triangle, Vec3};
use bodies::Bodies;
use edges::Edges;

crate::errors! {
    /// Something that was done to the mesh.
    pub enum Repair {
        EmptyFaces { count: usize } = "import-repair-empty-faces",
        RepeatedFaces { count: usize } = "import-repair-repeated-faces",
        WarpedFaces { count: usize } = "import-repair-warped-faces",
        Sheets { count: usize } = "import-repair-sheets",
        MixedWinding = "import-repair-mixed-winding",
        InsideOut = "import-repair-inside-out",
        Seams { count: usize } = "import-repair-seams",
        Holes { count: usize } = "import-repair-holes",
        Mirrored = "import-repair-mirrored",
        Transom = "import-repair-transom",
        Deck = "import-deck-added",
        LooseParts { count: usize } = "import-repair-loose-parts",
        Overlap = "import-repair-overlap",
    }
}

crate::errors! {
    pub enum RepairError {
        NoVolume = "import-no-volume",
        OpenBelow = "import-open-below",
        Hole { x: f64, y: f64, z: f64, area: f64 } = "import-large-hole",
        NotOneSided = "import-not-one-sided",
        /// Mending it would take far longer than its size warrants, or did not come out closed.
        Tangled = "import-tangled",
    }
}

#[derive(Clone, Debug)]
pub struct Mended {
    pub mesh: Mesh,
    pub repairs: Vec<Repair>,
}

/// Mends a surface that has x along it and z up. An open half on one side of y = 0 is mirrored in any
/// case; with `mirror`, so is a closed one.
pub fn mend(mut mesh: Mesh, mirror: bool) -> Result<Mended, RepairError> {
    if mesh.faces.is_empty() {
        return Err(RepairError::NoVolume);
    }
    let mut repairs = Vec::new();
    let mut edges = Edges::of(&mesh.faces);
    let repeated = if edges.is_manifold() { 0 } else { sheets::drop_repeats(&mut mesh) };
    if repeated > 0 {
        repairs.push(Repair::RepeatedFaces { count: repeated });
    }
    if mirror || repeated > 0 || !edges.rim().is_empty() {
        drop(edges);
        seams::join(&mut mesh, &mut repairs)?;
        mesh = openings::close(mesh, mirror, &mut repairs)?;
        edges = Edges::of(&mesh.faces);
        if !edges.rim().is_empty() {
            return Err(RepairError::Tangled);
        }
    }
    let bodies = Bodies::outward(mesh, edges, &mut repairs)?;
    united(bodies, repairs)
}

/// The space within any of the closed, outward `solids` and none of the `voids`.
pub fn combine(solids: &[Mesh], voids: &[Mesh]) -> Result<Mended, RepairError> {
    united(Bodies::of(solids, voids), Vec::new())
}

fn united(bodies: Bodies, mut repairs: Vec<Repair>) -> Result<Mended, RepairError> {
    let mesh = overlap::resolve(bodies, &mut repairs)?;
    if mesh.faces.is_empty() || mesh.signed_volume() <= 0.0 {
        return Err(RepairError::NoVolume);
    }
    Ok(Mended { mesh, repairs })
}

/// Whether every edge is met by as many faces running one way as the other.
pub fn is_closed(mesh: &Mesh) -> bool {
    Edges::of(&mesh.faces).rim().is_empty()
}

/// The area, along the normal.
fn vector_area([a, b, c]: Triangle) -> Vec3 {
    (b - a).cross(c - a) / 2.0
}

fn area(triangles: &[Triangle]) -> f64 {
    triangles.iter().map(|&triangle| vector_area(triangle).length()).sum()
}

fn centroid([a, b, c]: Triangle) -> Vec3 {
    (a + b + c) / 3.0
}

fn corners(mesh: &Mesh, face: usize) -> Triangle {
    mesh.faces[face].map(|index| mesh.vertices[index as usize])
}

fn keep_faces(mesh: &mut Mesh, keep: &dyn Fn(usize) -> bool) {
    let mut index = 0;
    mesh.faces.retain(|_| {
        index += 1;
        keep(index - 1)
    });
}
