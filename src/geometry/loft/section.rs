//! One faired half section, and the parameter that matches its points with its neighbours'.

use super::Station;
use super::fair::{Curve, Span};
use crate::geometry::Vec3;

/// A table with no more points than this in any station is of a hard-chine boat: too few to describe a curve.
const CHINE_POINTS: usize = 4;

/// A turn of more than this, in degrees, is a knuckle whatever its neighbours do.
const ALWAYS_SHARP: f64 = 70.0;

pub struct Section {
    pub x: f64,
    pub girth: f64,
    /// From each point to the next; never empty.
    spans: Vec<Span>,
    /// Each point's parameter, from 0 at the keel to 1 at the sheer.
    places: Vec<f64>,
    /// The inner points that are knuckles.
    knuckles: Vec<usize>,
}

impl Section {
    pub(crate) fn fair_all(stations: &[&Station], twin: bool, straight: bool) -> Vec<Self> {
        let outlines: Vec<_> = stations.iter().map(|station| outline(station, twin)).collect();
        let distinct = |points: &Vec<Vec3>| points.chunk_by(|a, b| a == b).count();
        let chined = outlines.iter().all(|points| distinct(points) <= CHINE_POINTS);
        let mut sections: Vec<_> =
            outlines.iter().map(|points| Self::new(points, chined, straight)).collect();
        if !align(&mut sections, |section| (1..section.spans.len()).collect()) {
            align(&mut sections, |section| section.knuckles.clone());
        }
        sections
    }

    fn new(points: &[Vec3], chined: bool, straight: bool) -> Self {
        let mut knots = vec![0.0];
        for pair in points.windows(2) {
            knots.push(knots[knots.len() - 1] + pair[0].distance(pair[1]));
        }
        let last = points.len() - 1;
        let girth = knots[last];
        let repeats = |index: usize| knots[index] == knots[index + 1];

        let mut sharp = vec![true; points.len()];
        for (start, end) in runs(points.len(), &|index| repeats(index - 1) || repeats(index)) {
            let curve = Curve { points: &points[start..=end], knots: &knots[start..=end] };
            for index in 1..end - start {
                let turn = curve.turn(index).unwrap_or(0.0).to_degrees();
                sharp[start + index] =
                    chined || end - start == 2 || turn > ALWAYS_SHARP || curve.sharpness(index) > 0.5;
            }
        }
        let mut spans = Vec::new();
        for (start, end) in runs(points.len(), &|index| straight || sharp[index]) {
            let curve = Curve { points: &points[start..=end], knots: &knots[start..=end] };
            spans.extend((0..end - start).map(|index| curve.span_trusting(index, 1.0)));
        }
        let is_knuckle = |&index: &usize| sharp[index] && !repeats(index - 1) && knots[index] < girth;
        let knuckles = (1..last).filter(is_knuckle).collect();
        let place =
            |index: usize| if girth > 0.0 { knots[index] / girth } else { index as f64 / last as f64 };
        Self { x: points[0].x, girth, spans, places: (0..=last).map(place).collect(), knuckles }
    }

    pub fn at(&self, place: f64) -> Vec3 {
        let index = self.places.partition_point(|&start| start <= place).clamp(1, self.spans.len()) - 1;
        let (start, end) = (self.places[index], self.places[index + 1]);
        self.spans[index].at(if end > start { (place - start) / (end - start) } else { 1.0 })
    }

    /// The places of the given points, and enough between them to follow the curve.
    pub fn samples(&self, tolerance: f64, most_pieces: usize) -> Vec<f64> {
        let mut samples = vec![1.0];
        for (span, ends) in self.spans.iter().zip(self.places.windows(2)) {
            let pieces = span.pieces(tolerance).min(most_pieces);
            samples.extend((0..pieces).map(|n| ends[0] + (ends[1] - ends[0]) * n as f64 / pieces as f64));
        }
        samples
    }

    pub(crate) fn knuckle_places(&self) -> impl Iterator<Item = f64> {
        self.knuckles.iter().map(|&index| self.places[index])
    }

    /// Moves the anchor points to these places, and the points between them in proportion.
    fn pin(&mut self, anchors: &[usize], targets: &[f64]) {
        let old = self.places.clone();
        let ends = anchors.iter().copied().zip(targets.iter().copied()).chain([(old.len() - 1, 1.0)]);
        let (mut start, mut from) = (0, 0.0);
        for (end, to) in ends {
            for index in start + 1..end {
                let share = (old[index] - old[start]) / (old[end] - old[start]).max(f64::MIN_POSITIVE);
                self.places[index] = (from + (to - from) * share).min(to);
            }
            self.places[end] = to;
            (start, from) = (end, to);
        }
    }
}

/// At least two points, running anticlockwise seen from ahead with port to the right.
fn outline(station: &Station, twin: bool) -> Vec<Vec3> {
    let mut points: Vec<_> = station.points.iter().map(|&[y, z]| Vec3::new(station.x, y, z)).collect();
    let (first, last) = (points[0], points[points.len() - 1]);
    let strip = |a: Vec3, b: Vec3| (a.y + b.y) * (b.z - a.z);
    let closing = if twin { strip(last, first) } else { 0.0 };
    let area = points.windows(2).map(|pair| strip(pair[0], pair[1])).sum::<f64>() + closing;
    if area < 0.0 || (area == 0.0 && first.z > last.z) {
        points.reverse();
    }
    match points[..] {
        [only] => vec![only; 2],
        // The stem of a demihull has an inner and an outer side, like the sections next to it.
        [foot, head] if twin => vec![head, foot, head],
        _ => points,
    }
}

/// The first and last index of each run of points between breaks.
fn runs(count: usize, breaks_at: &dyn Fn(usize) -> bool) -> Vec<(usize, usize)> {
    let ends: Vec<_> =
        (0..count).filter(|&index| index == 0 || index + 1 == count || breaks_at(index)).collect();
    ends.windows(2).map(|pair| (pair[0], pair[1])).collect()
}

/// If most sections have the same number of anchors, gives the n-th anchor one place in all of those.
fn align(sections: &mut [Section], anchors_of: fn(&Section) -> Vec<usize>) -> bool {
    let anchors: Vec<_> = sections.iter().map(anchors_of).collect();
    let mut counts: Vec<_> = anchors.iter().map(Vec::len).filter(|&count| count > 0).collect();
    counts.sort_unstable();
    let Some(usual) = counts.chunk_by(|a, b| a == b).max_by_key(|same| same.len()) else { return false };
    if 3 * usual.len() < 2 * counts.len() {
        return false;
    }
    let alike = || anchors.iter().enumerate().filter(|(_, own)| own.len() == usual[0]);
    let mut targets = vec![0.0; usual[0]];
    for (index, own) in alike() {
        for (target, &anchor) in targets.iter_mut().zip(own) {
            *target = (*target + sections[index].places[anchor] / usual.len() as f64).min(1.0);
        }
    }
    for (index, own) in alike() {
        sections[index].pin(own, &targets);
    }
    true
}
