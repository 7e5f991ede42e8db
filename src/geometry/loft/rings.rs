//! A body from whole sections of any shape, flat between them.

use super::skin::quad;
use crate::geometry::repair::fill;
use crate::geometry::{Bounds, Mesh, Sorting, Triangle, Vec3};

/// A closed outline at one x. The last point joins the first.
pub type Ring = Vec<Vec3>;

/// The closed, outward surface through rings given in order along x; the first and last are its ends.
/// The time taken is the product of the point counts of neighbouring rings.
pub fn tube(rings: &[Ring]) -> Mesh {
    let mut rings: Vec<_> =
        rings.iter().filter(|ring| !ring.is_empty()).map(|ring| from_keel(ring)).collect();
    rings.order_along(|one| one[0].x);
    let mut triangles = Vec::new();
    for pair in rings.windows(2) {
        join(&pair[0], &pair[1], &mut triangles);
    }
    if let [aft, .., forward] = &rings[..] {
        triangles.extend(fill(&aft.iter().rev().copied().collect::<Vec<_>>()));
        triangles.extend(fill(forward));
    }
    Mesh::from_triangles(triangles)
}

/// The ring anticlockwise, starting and ending at the point nearest the middle of its bottom.
fn from_keel(ring: &[Vec3]) -> Ring {
    let mut ring = ring.to_vec();
    let edges = ring.iter().zip(ring.iter().cycle().skip(1));
    if edges.map(|(a, b)| (a.y + b.y) * (b.z - a.z)).sum::<f64>() < 0.0 {
        ring.reverse();
    }
    let bounds = Bounds::of(ring.iter().copied());
    let keel = bounds.centre().with_z(bounds.min.z);
    // A flat bottom may have no point near its middle, and then either corner would do: give it one.
    let crosses = |&index: &usize| ring[index].y < keel.y && keel.y < ring[(index + 1) % ring.len()].y;
    if let Some(index) = (0..ring.len()).find(crosses) {
        let (a, b) = (ring[index], ring[(index + 1) % ring.len()]);
        ring.insert(index + 1, a.lerp(b, (keel.y - a.y) / (b.y - a.y)).with_x(a.x));
    }
    let remoteness = |index: usize| 1e3 * (ring[index].y - keel.y).abs() + (ring[index].z - keel.z);
    let start = (0..ring.len()).min_by(|&a, &b| remoteness(a).total_cmp(&remoteness(b))).unwrap_or(0);
    ring.rotate_left(start);
    ring.push(ring[0]);
    ring
}

/// The band between two rings whose rungs are shortest in all, by dynamic programming.
fn join(a: &[Vec3], b: &[Vec3], triangles: &mut Vec<Triangle>) {
    let width = b.len();
    let mut costs = vec![0.0; a.len() * width];
    let best_step = |costs: &[f64], i: usize, j: usize| {
        let steps = [(1, 1), (1, 0), (0, 1)].into_iter().filter(|&(di, dj)| di <= i && dj <= j);
        let cost = |(di, dj): (usize, usize)| (costs[(i - di) * width + j - dj], di, dj);
        steps.map(cost).min_by(|one, other| one.0.total_cmp(&other.0))
    };
    for (i, from) in a.iter().enumerate() {
        for (j, to) in b.iter().enumerate() {
            let rung = (*to - *from).with_x(0.0).length();
            costs[i * width + j] = rung + best_step(&costs, i, j).map_or(0.0, |step| step.0);
        }
    }
    let (mut i, mut j) = (a.len() - 1, width - 1);
    while let Some((_, di, dj)) = best_step(&costs, i, j) {
        quad([a[i - di], a[i], b[j], b[j - dj]], triangles);
        (i, j) = (i - di, j - dj);
    }
}
