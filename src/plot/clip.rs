//! Cuts lines and polygons to a rectangle, which plotters back ends cannot do.

use super::Rect;
use crate::geometry::{Sorting, Vec2};

/// The part of a segment within the rectangle (Liang and Barsky).
pub(super) fn segment(from: Vec2, to: Vec2, within: Rect) -> Option<[Vec2; 2]> {
    let run = to - from;
    if !run.is_finite() {
        return None;
    }
    let (mut enters, mut leaves) = (0.0_f64, 1.0_f64);
    for axis in 0..2 {
        let (low, high) = (within.min[axis] - from[axis], within.max[axis] - from[axis]);
        if run[axis] != 0.0 {
            let (one, other) = (low / run[axis], high / run[axis]);
            enters = enters.max(one.min(other));
            leaves = leaves.min(one.max(other));
        } else if low > 0.0 || high < 0.0 {
            return None;
        }
    }
    // Far outside, rounding could leave an end off the rectangle.
    let at = |share: f64| from.lerp(to, share).max(within.min).min(within.max);
    (enters <= leaves).then(|| [at(enters), at(leaves)])
}

/// The unbroken runs of a line within the rectangle.
pub(super) fn line(points: &[Vec2], within: Rect) -> Vec<Vec<Vec2>> {
    let mut runs: Vec<Vec<Vec2>> = Vec::new();
    for [from, to] in points.windows(2).filter_map(|pair| segment(pair[0], pair[1], within)) {
        match runs.last_mut() {
            Some(run) if run.last().is_some_and(|end| end.distance_squared(from) < 1e-6) => run.push(to),
            _ => runs.push(vec![from, to]),
        }
    }
    runs
}

/// The part of a polygon within the rectangle (Sutherland and Hodgman).
pub(super) fn polygon(points: &[Vec2], within: Rect) -> Vec<Vec2> {
    let mut kept: Vec<Vec2> = points.iter().copied().filter(|point| point.is_finite()).collect();
    for (axis, edge, sign) in
        [(0, within.min.x, 1.0), (0, within.max.x, -1.0), (1, within.min.y, 1.0), (1, within.max.y, -1.0)]
    {
        let corners = std::mem::take(&mut kept);
        for (from, to) in edges(&corners) {
            let (start, end) = (sign * (from[axis] - edge), sign * (to[axis] - edge));
            if start >= 0.0 {
                kept.push(from);
            }
            if start * end < 0.0 {
                kept.push(from.lerp(to, start / (start - end)));
            }
        }
    }
    kept.iter().map(|corner| corner.max(within.min).min(within.max)).collect()
}

/// Each side of a polygon, the closing one included.
pub(super) fn edges(corners: &[Vec2]) -> impl Iterator<Item = (Vec2, Vec2)> + '_ {
    corners.iter().copied().zip(corners.iter().copied().cycle().skip(1))
}

/// The stretches inside a polygon of the line of points whose projection on `normal` is `offset`.
pub(super) fn chords(corners: &[Vec2], normal: Vec2, offset: f64) -> Vec<[Vec2; 2]> {
    let mut crossings: Vec<Vec2> = edges(corners)
        .filter_map(|(from, to)| {
            let (start, end) = (from.dot(normal) - offset, to.dot(normal) - offset);
            ((start < 0.0) != (end < 0.0)).then(|| from.lerp(to, start / (start - end)))
        })
        .collect();
    crossings.order_by(|a, b| normal.perp_dot(*a).total_cmp(&normal.perp_dot(*b)));
    crossings.chunks_exact(2).map(|pair| [pair[0], pair[1]]).collect()
}
