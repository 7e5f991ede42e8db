//! The shadow of a solid, seen from the side or from above.

use crate::geometry::numeric::spaced;
use crate::geometry::{Solid, Vec2, Vec3};

pub const SIDE: usize = 2;
pub const ABOVE: usize = 1;

/// At each of some stations along x, the least and greatest z (or y).
pub struct Outline {
    pub low: Vec<Vec2>,
    pub high: Vec<Vec2>,
}

impl Outline {
    pub fn of(solid: &Solid, axis: usize, stations: usize) -> Self {
        let (min, max) = (solid.bounds().min.x, solid.bounds().max.x);
        // Just inside her ends, so that the end stations cut something.
        let inset = 1e-6 * (max - min);
        let xs: Vec<f64> = spaced(min + inset, max - inset, stations).collect();
        let mut spans = vec![[f64::INFINITY, f64::NEG_INFINITY]; xs.len()];
        let mut cut = |from: Vec3, to: Vec3| {
            let first = xs.partition_point(|x| *x < from.x);
            for (x, [low, high]) in xs.iter().zip(&mut spans).skip(first).take_while(|(x, _)| **x < to.x) {
                let reach = from.lerp(to, (x - from.x) / (to.x - from.x))[axis];
                (*low, *high) = (low.min(reach), high.max(reach));
            }
        };
        // The surface is closed, so every edge runs forward in one of its two triangles.
        for [a, b, c] in solid.triangles() {
            [(a, b), (b, c), (c, a)].into_iter().for_each(|(from, to)| cut(from, to));
        }
        let edge = |end: usize| {
            let cut = xs.iter().zip(&spans).filter(|(_, [low, high])| low <= high);
            cut.map(|(x, span)| Vec2::new(*x, span[end])).collect()
        };
        Self { low: edge(0), high: edge(1) }
    }

    pub fn polygon(&self) -> Vec<Vec2> {
        self.low.iter().chain(self.high.iter().rev()).copied().collect()
    }
}

/// The part of a polygon where `height` is not positive.
pub fn under(corners: &[Vec2], height: &dyn Fn(Vec2) -> f64) -> Vec<Vec2> {
    let mut kept = Vec::new();
    for (from, to) in crate::plot::clip::edges(corners) {
        let (start, end) = (height(from), height(to));
        kept.extend((start <= 0.0).then_some(from));
        kept.extend((start * end < 0.0).then(|| from.lerp(to, start / (start - end))));
    }
    kept
}

/// The height of a line that runs forward, at x or at its nearer end.
pub(crate) fn height_at(line: &[Vec2], x: f64) -> f64 {
    let next = line.partition_point(|point| point.x < x);
    match (line.get(next.wrapping_sub(1)), line.get(next)) {
        (Some(a), Some(b)) => a.lerp(*b, (x - a.x) / (b.x - a.x)).y,
        (one, other) => one.or(other).map_or(0.0, |end| end.y),
    }
}

/// The stretch of a line that runs forward, between two x.
pub fn between(line: &[Vec2], [aft, fore]: [f64; 2]) -> Vec<Vec2> {
    let (Some(first), Some(last)) = (line.first(), line.last()) else { return Vec::new() };
    let (aft, fore) = (aft.max(first.x), fore.min(last.x));
    let inner = line.iter().map(|point| point.x).filter(|x| aft < *x && *x < fore);
    let xs = [aft].into_iter().chain(inner).chain([fore]).filter(|_| aft < fore);
    xs.map(|x| Vec2::new(x, height_at(line, x))).collect()
}
