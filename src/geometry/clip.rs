//! Triangles cut by a plane, and closed surfaces cut and closed again.

use super::mesh::exact_key;
use super::{Plane, Triangle, Vec3};
use std::collections::HashMap;

/// A triangle that a plane passes through. A corner on the plane counts as above it.
pub(super) struct Split {
    /// The corners turned so that the first is alone on its side.
    pub corners: Triangle,
    /// Where the plane meets the edges from the first corner to the second and to the third.
    pub meets: [Vec3; 2],
    pub tip_below: bool,
}

impl Split {
    #[inline(always)]
    pub fn of([a, b, c]: Triangle, [ha, hb, hc]: [f64; 3]) -> Option<Self> {
        let (corners, heights) = match (ha < 0.0, hb < 0.0, hc < 0.0) {
            (true, true, true) | (false, false, false) => return None,
            (true, false, false) | (false, true, true) => ([a, b, c], [ha, hb, hc]),
            (false, true, false) | (true, false, true) => ([b, c, a], [hb, hc, ha]),
            (false, false, true) | (true, true, false) => ([c, a, b], [hc, ha, hb]),
        };
        let tip_below = heights[0] < 0.0;
        let [tip, second, third] =
            [(corners[0], heights[0]), (corners[1], heights[1]), (corners[2], heights[2])];
        let meets = if tip_below {
            [meet(second, tip), meet(third, tip)]
        } else {
            [meet(tip, second), meet(tip, third)]
        };
        Some(Self { corners, meets, tip_below })
    }

    /// The cut edge, running anticlockwise round the section seen from above.
    #[inline(always)]
    pub fn edge(&self) -> [Vec3; 2] {
        let [p, q] = self.meets;
        if self.tip_below { [q, p] } else { [p, q] }
    }

    #[inline(always)]
    pub(crate) fn each_part_below(&self, mut take: impl FnMut(Triangle)) {
        let ([a, b, c], [p, q]) = (self.corners, self.meets);
        if self.tip_below {
            take([a, p, q]);
        } else {
            take([p, b, c]);
            take([p, c, q]);
        }
    }
}

/// Where an edge meets the plane, from its corners and their heights. Always from the upper corner, so that both
/// triangles on an edge get the very same point.
#[inline(always)]
fn meet((upper, above): (Vec3, f64), (lower, below): (Vec3, f64)) -> Vec3 {
    upper + (lower - upper) * (above / (above - below))
}

/// Where a triangle meets the plane, anticlockwise round the section seen from above.
pub fn crossing(triangle: Triangle, plane: &Plane) -> Option<[Vec3; 2]> {
    Split::of(triangle, triangle.map(|corner| plane.height_of(corner))).map(|split| split.edge())
}

/// Hands over the part of a triangle below the plane, as up to two triangles.
pub(crate) fn part_below(triangle: Triangle, plane: &Plane, mut take: impl FnMut(Triangle)) {
    let heights = triangle.map(|corner| plane.height_of(corner));
    match Split::of(triangle, heights) {
        Some(split) => split.each_part_below(take),
        None if heights[0] < 0.0 => take(triangle),
        None => {}
    }
}

/// The closed surface of what lies below the plane.
///
/// Over a hollow outline the lid has triangles that overlap with opposite signs. They cancel in every
/// integral, so no outline can defeat it.
pub(super) fn closed_below(triangles: impl Iterator<Item = Triangle>, plane: &Plane) -> Vec<Triangle> {
    let (mut kept, mut edges) = (Vec::new(), Vec::new());
    for triangle in triangles {
        part_below(triangle, plane, |part| kept.push(part));
        edges.extend(crossing(triangle, plane));
    }
    for chain in chains(&edges) {
        span(&chain, &mut kept);
        if let (Some(&[apex, _]), [first, .., last]) = (edges.first(), chain.as_slice()) {
            kept.push([apex, *first, *last]);
        }
    }
    kept.retain(|[a, b, c]| a != b && b != c && c != a);
    kept
}

/// Fills between a chain and its chord by halving, so that any plane crosses few of the triangles.
fn span(chain: &[Vec3], lid: &mut Vec<Triangle>) {
    if let [first, _, .., last] = chain {
        let middle = chain.len() / 2;
        lid.push([*first, chain[middle], *last]);
        span(&chain[..=middle], lid);
        span(&chain[middle..], lid);
    }
}

/// Joins edges end to start. A chain that closes ends with its first point.
pub(super) fn chains(edges: &[[Vec3; 2]]) -> Vec<Vec<Vec3>> {
    let mut leaving: HashMap<_, Vec<Vec3>> = HashMap::new();
    for &[from, to] in edges.iter().filter(|[from, to]| from != to) {
        leaving.entry(exact_key(from)).or_default().push(to);
    }
    let mut found = Vec::new();
    for &[start, _] in edges {
        let (mut chain, mut at) = (vec![start], start);
        while let Some(next) = leaving.get_mut(&exact_key(at)).and_then(Vec::pop) {
            chain.push(next);
            at = next;
        }
        if chain.len() > 1 {
            found.push(chain);
        }
    }
    found
}
