//! One surface round bodies that overlap, so that no space counts twice.
//!
//! Each face is cut along the faces of other bodies that cross it. A piece stays if it has the solid on one
//! side and the sea on the other.

use super::bodies::Bodies;
use super::edges::{Edges, loops};
use super::seams::{ROUNDING, weld, zip};
use super::tree::{Tree, pierces, touch};
use super::{Repair, RepairError, area, corners, fill, vector_area};
use crate::geometry::{Bounds, Mesh, Triangle, Vec3};

/// Along no axis or diagonal, so that a ray is unlikely to graze an edge.
const RAY: Vec3 = Vec3::new(0.137_035_999, 0.271_828_183, 0.953_939_201);

/// A convex part of a face.
type Piece = Vec<Vec3>;

pub fn resolve(bodies: Bodies, repairs: &mut Vec<Repair>) -> Result<Mesh, RepairError> {
    if bodies.voids == [false] || bodies.mesh.faces.is_empty() {
        return Ok(bodies.mesh);
    }
    let mut boxes = vec![Bounds::of([]); bodies.voids.len()];
    for (triangle, &owner) in bodies.mesh.triangles().zip(&bodies.owners) {
        let own = Bounds::of(triangle);
        boxes[owner] = Bounds { min: own.min.min(boxes[owner].min), max: own.max.max(boxes[owner].max) };
    }
    let rounding = ROUNDING * bodies.mesh.bounds().size().length();
    let placed: Vec<_> = (0..boxes.len()).filter(|&body| boxes[body].min.is_finite()).collect();
    let body_tree = Tree::of(&mut placed.iter().map(|&body| boxes[body]));
    let faces = Tree::of(&mut bodies.mesh.triangles().map(Bounds::of));
    let cutter = Cutter { bodies: &bodies, faces, thickness: rounding / 8.0 };

    let (mut whole, mut parts, mut changed) = (vec![true; bodies.owners.len()], Vec::new(), false);
    for (face, triangle) in bodies.mesh.triangles().enumerate() {
        let owner = bodies.owners[face];
        let mut crowded = bodies.voids[owner];
        body_tree.near(Bounds::of(triangle), rounding, &mut |found| crowded |= placed[found] != owner);
        // Once that search's budget is gone it finds nothing, and every face must be looked at.
        if !crowded && body_tree.spend(0).is_ok() {
            continue;
        }
        let normal = vector_area(triangle).normalize_or_zero();
        let pieces = cutter.pieces(face, normal)?;
        let stays: Vec<_> =
            pieces.iter().map(|piece| cutter.bounds_the_solid(piece, normal, owner)).collect();
        if bodies.voids[owner] || stays.contains(&false) {
            whole[face] = false;
            changed |= normal != Vec3::ZERO;
            for (mut piece, _) in pieces.into_iter().zip(stays).filter(|&(_, stays)| stays) {
                if bodies.voids[owner] {
                    piece.reverse();
                }
                parts.extend(piece.windows(2).skip(1).map(|pair| [piece[0], pair[0], pair[1]]));
            }
        }
    }
    cutter.faces.spend(0)?;
    drop(cutter);
    if !changed {
        return Ok(bodies.mesh);
    }
    repairs.push(Repair::Overlap);
    let untouched =
        bodies.mesh.triangles().zip(whole).filter_map(|(triangle, whole)| whole.then_some(triangle));
    seal(Mesh::from_triangles(untouched.chain(parts)), rounding)
}

/// The pieces meet, but not corner to corner. Anything more than slivers between them means a wrong cut.
fn seal(mut mesh: Mesh, rounding: f64) -> Result<Mesh, RepairError> {
    weld(&mut mesh, rounding, rounding)?;
    zip(&mut mesh, 4.0 * rounding)?;
    let (mut slivers, mut missing) = (Vec::new(), 0.0);
    for gap in loops(&Edges::of(&mesh.faces).rim()) {
        let outline: Vec<_> = gap.iter().rev().map(|side| mesh.vertices[side.ends[0] as usize]).collect();
        let filling = fill(&outline);
        missing += area(&filling);
        slivers.extend(filling);
    }
    if missing > 1e-3 * mesh.triangles().map(|triangle| vector_area(triangle).length()).sum::<f64>() {
        return Err(RepairError::Tangled);
    }
    Ok(Mesh::from_triangles(mesh.triangles().chain(slivers)))
}

struct Cutter<'a> {
    bodies: &'a Bodies,
    faces: Tree,
    /// A point this near a plane is on it.
    thickness: f64,
}

impl Cutter<'_> {
    /// The face in parts, none of which another body's surface crosses.
    fn pieces(&self, face: usize, normal: Vec3) -> Result<Vec<Piece>, RepairError> {
        let Bodies { mesh, owners, .. } = self.bodies;
        let triangle = corners(mesh, face);
        let mut others: Vec<Triangle> = Vec::new();
        self.faces.near(Bounds::of(triangle), self.thickness, &mut |other| {
            others.extend((owners[other] != owners[face]).then(|| corners(mesh, other)));
        });
        let mut pieces = vec![(Bounds::of(triangle), triangle.to_vec())];
        for other in others {
            let [_, _, crossing] = self.split(&other, triangle[0], normal);
            if crossing.len() != 2 {
                continue;
            }
            self.faces.spend(pieces.len())?;
            let (reach, plane) = (Bounds::of(crossing), vector_area(other).normalize_or_zero());
            for index in 0..pieces.len() {
                if touch(&pieces[index].0, &reach, self.thickness) {
                    let [above, below, on] = self.split(&pieces[index].1, other[0], plane);
                    if above.len() > on.len() && below.len() > on.len() {
                        self.faces.spend(50)?;
                        pieces[index] = (Bounds::of(above.iter().copied()), above);
                        pieces.push((Bounds::of(below.iter().copied()), below));
                    }
                }
            }
        }
        Ok(pieces.into_iter().map(|(_, piece)| piece).collect())
    }

    /// The parts of a convex outline above and below a plane, and its points on the plane, which both have.
    fn split(&self, outline: &[Vec3], origin: Vec3, normal: Vec3) -> [Piece; 3] {
        let height = |point: Vec3| {
            Some((point - origin).dot(normal)).filter(|h| h.abs() > self.thickness).unwrap_or(0.0)
        };
        let mut parts: [Piece; 3] = Default::default();
        for (&from, &to) in outline.iter().zip(outline.iter().cycle().skip(1)) {
            let (start, end) = (height(from), height(to));
            for (part, holds) in parts.iter_mut().zip([start >= 0.0, start <= 0.0, start == 0.0]) {
                part.extend(holds.then_some(from));
                part.extend((start * end < 0.0).then(|| from.lerp(to, start / (start - end))));
            }
        }
        parts
    }

    /// Whether the solid lies on just one side of a piece. Of pieces that coincide, the first body's counts.
    fn bounds_the_solid(&self, piece: &[Vec3], normal: Vec3, owner: usize) -> bool {
        let centre = piece.iter().sum::<Vec3>() / piece.len() as f64;
        let step = 4.0 * self.thickness * normal;
        let (mut behind, before) = (self.holding(centre - step, owner), self.holding(centre + step, owner));
        let coincides = behind
            .iter()
            .chain(&before)
            .any(|body| *body < owner && behind.contains(body) != before.contains(body));
        behind.push(owner);
        let is_solid =
            |bodies: &[usize]| !bodies.is_empty() && bodies.iter().all(|&body| !self.bodies.voids[body]);
        let (inner, outer) = (is_solid(&behind), is_solid(&before));
        !coincides && inner != outer && outer == self.bodies.voids[owner]
    }

    /// The bodies, other than this one, that a point is in.
    fn holding(&self, point: Vec3, except: usize) -> Vec<usize> {
        let Bodies { mesh, owners, .. } = self.bodies;
        let mut crossed = Vec::new();
        self.faces.along(point, RAY, &mut |face| {
            if owners[face] != except && pierces(point, RAY, corners(mesh, face)) {
                crossed.push(owners[face]);
            }
        });
        crossed.sort_unstable();
        crossed.chunk_by(|a, b| a == b).filter(|same| same.len() % 2 == 1).map(|same| same[0]).collect()
    }
}
