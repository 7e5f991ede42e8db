//! Triangles that span a closed outline.

use super::edges::{Edges, loops};
use super::vector_area;
use crate::geometry::{Triangle, Vec3};

/// Up to this many corners, a bent outline gets the least area; the search is cubic.
const FEW_CORNERS: usize = 40;

/// Past this many corners the outline is fanned, since ear clipping can take quadratic time.
const MANY_CORNERS: usize = 20_000;

/// Triangles whose free edges are exactly the outline's, running the same way, whatever its shape.
pub fn fill(outline: &[Vec3]) -> Vec<Triangle> {
    let mut points = outline.to_vec();
    points.dedup();
    if points.first() == points.last() {
        points.pop();
    }
    let mut faces = match points.len() {
        0..3 => return Vec::new(),
        count if count <= FEW_CORNERS && !is_flat(&points) => least_area(&points),
        count if count <= MANY_CORNERS => ears(&points),
        _ => Vec::new(),
    };
    // Ear clipping skips corners that are in line, and gives up where the outline crosses itself. What it
    // leaves is the rim of its faces together with a fan over the reversed outline.
    let reversed_fan = (2..points.len() as u32).map(|corner| [0, corner, corner - 1]);
    let together: Vec<_> = faces.iter().copied().chain(reversed_fan).collect();
    for gap in loops(&Edges::of(&together).rim()) {
        faces.extend(gap[1..gap.len() - 1].iter().map(|side| [gap[0].ends[0], side.ends[1], side.ends[0]]));
    }
    faces.iter().map(|face| face.map(|corner| points[corner as usize])).collect()
}

/// The area of an outline along its normal, which is the same for every surface that spans it.
pub(crate) fn outline_area(points: &[Vec3]) -> Vec3 {
    points.windows(2).map(|pair| vector_area([points[0], pair[0], pair[1]])).sum()
}

pub(crate) fn is_flat(points: &[Vec3]) -> bool {
    let area = outline_area(points);
    let (normal, tolerance) = (area.normalize_or_zero(), 1e-5 * area.length().sqrt());
    points.iter().all(|point| (*point - points[0]).dot(normal).abs() <= tolerance)
}

fn ears(points: &[Vec3]) -> Vec<[u32; 3]> {
    let Some(normal) = outline_area(points).try_normalize() else { return Vec::new() };
    let (across, up) = normal.any_orthonormal_pair();
    let flat = points.iter().map(|point| [across, up].map(|axis| (*point - points[0]).dot(axis)));
    let mut corners: Vec<u32> = Vec::new();
    earcut::Earcut::new().earcut(flat, &[], &mut corners);
    // Corners taken in the outline's own order run the way that it does.
    let in_order = |face: &[u32; 3]| {
        let mut face = *face;
        face.sort_unstable();
        face
    };
    corners.as_chunks().0.iter().map(in_order).filter(|[a, b, c]| a != b && b != c).collect()
}

/// Barequet and Sharir (1995), "Filling gaps in the boundary of a polyhedron".
fn least_area(points: &[Vec3]) -> Vec<[u32; 3]> {
    let count = points.len();
    let mut best = vec![(0.0, 0); count * count];
    for reach in 2..count {
        for from in 0..count - reach {
            let to = from + reach;
            let through = |apex: usize| {
                let own = vector_area([points[from], points[apex], points[to]]).length();
                (best[from * count + apex].0 + best[apex * count + to].0 + own, apex)
            };
            let least = (from + 1..to).map(through).min_by(|a, b| a.0.total_cmp(&b.0));
            best[from * count + to] = least.unwrap_or((0.0, from + 1));
        }
    }
    let (mut faces, mut chords) = (Vec::new(), vec![(0, count - 1)]);
    while let Some((from, to)) = chords.pop() {
        if to - from > 1 {
            let apex = best[from * count + to].1;
            faces.push([from, apex, to].map(|corner| corner as u32));
            chords.extend([(from, apex), (apex, to)]);
        }
    }
    faces
}
