//! Stations cut from lengthwise lines: keel, chines and sheer.

use super::fair::{Curve, Span};
use super::{Offsets, Station};
use crate::geometry::{Bounds, Sorting, Vec3};

/// Stations are cut this many times along the length, and wherever a line ends.
const CUTS: usize = 60;

impl Offsets {
    /// Flat panels between lines given from keel to sheer, each faired along its length unless `straight`.
    /// The lines' ends, joined in order, are the stem and the edge of the transom.
    pub(crate) fn from_lines(lines: &[Vec<Vec3>], straight: bool) -> Self {
        let lines: Vec<_> = lines.iter().filter_map(|points| Line::new(points)).collect();
        let bounds = Bounds::of(lines.iter().flat_map(|line| line.points.iter().copied()));
        let mut cuts: Vec<_> = lines.iter().flat_map(|line| [line.end(false).x, line.end(true).x]).collect();
        let given = lines.iter().flat_map(|line| &line.knots);
        if straight && given.clone().count() <= 10 * CUTS {
            cuts.extend(given);
        } else {
            cuts.extend((1..CUTS).map(|cut| bounds.min.x + bounds.size().x * cut as f64 / CUTS as f64));
        }
        cuts.sort_by(f64::total_cmp);
        cuts.dedup();
        let station = |x: f64| {
            let points = (0..lines.len()).filter_map(|index| point(&lines, index, x, straight));
            Station { x, points: points.map(|point| [point.y.abs(), point.z]).collect() }
        };
        Self { stations: cuts.into_iter().map(station).collect(), straight: true }
    }
}

/// Where a line crosses x or, if it has ended by then, where the stem or transom beyond it does.
fn point(lines: &[Line], index: usize, x: f64, straight: bool) -> Option<Vec3> {
    if lines[index].reaches(x) {
        return Some(lines[index].at(x, straight));
    }
    let reaching = (0..lines.len())
        .filter(|&other| lines[other].reaches(x))
        .min_by_key(|other| other.abs_diff(index))?;
    let ended = &lines[if reaching > index { reaching - 1 } else { reaching + 1 }];
    let forward = x > ended.end(true).x;
    let (from, to) = (ended.end(forward), lines[reaching].end(forward));
    Some(from.lerp(to, (x - from.x) / (to.x - from.x)))
}

/// At least two points, from aft to forward.
struct Line {
    points: Vec<Vec3>,
    knots: Vec<f64>,
}

impl Line {
    fn new(points: &[Vec3]) -> Option<Self> {
        let mut points = points.to_vec();
        points.order_along(|one| one.x);
        points.dedup_by_key(|point| point.x);
        let knots = points.iter().map(|point| point.x).collect();
        (points.len() > 1).then_some(Self { points, knots })
    }

    fn end(&self, forward: bool) -> Vec3 {
        self.points[if forward { self.points.len() - 1 } else { 0 }]
    }

    fn reaches(&self, x: f64) -> bool {
        (self.end(false).x..=self.end(true).x).contains(&x)
    }

    fn at(&self, x: f64, straight: bool) -> Vec3 {
        let Self { points, knots } = self;
        let index = knots.partition_point(|&knot| knot <= x).clamp(1, knots.len() - 1) - 1;
        let span = match straight {
            true => Span::straight(points[index], points[index + 1]),
            false => Curve { points, knots }.span(index),
        };
        span.at((x - knots[index]) / (knots[index + 1] - knots[index]))
    }
}
