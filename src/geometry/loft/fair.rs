//! Cubic interpolation that never overshoots: three-point slopes, limited as in Hyman (1983), "Accurate
//! monotonicity preserving cubic interpolation". It is exact for a parabola whose vertex is a given point.

use crate::geometry::Vec3;

/// A cubic from one point to the next. The tangents are per unit of the span's own parameter.
#[derive(Clone, Copy, Debug)]
pub struct Span {
    from: Vec3,
    to: Vec3,
    tangents: [Vec3; 2],
}

impl Span {
    pub fn straight(from: Vec3, to: Vec3) -> Self {
        Self { from, to, tangents: [to - from; 2] }
    }

    pub fn at(&self, t: f64) -> Vec3 {
        if t >= 1.0 {
            return self.to;
        }
        let chord = self.to - self.from;
        let [start, end] = self.tangents.map(|tangent| tangent - chord);
        let point = self.from + chord * t + (start * (1.0 - t) - end * t) * (t * (1.0 - t));
        point.max(self.from.min(self.to)).min(self.from.max(self.to))
    }

    /// How many straight pieces follow the cubic to within the tolerance.
    pub fn pieces(&self, tolerance: f64) -> usize {
        let along = (self.to - self.from).normalize_or_zero();
        let off_chord = |t: f64| (self.at(t) - self.from).reject_from_normalized(along).length();
        let bulge = off_chord(1.0 / 3.0).max(off_chord(2.0 / 3.0)) * 9.0 / 8.0;
        ((bulge / tolerance).sqrt().ceil() as usize).clamp(1, 8)
    }
}

/// Points to fair through, each with its parameter. The parameters rise strictly.
pub struct Curve<'a> {
    pub points: &'a [Vec3],
    pub knots: &'a [f64],
}

impl Curve<'_> {
    /// The cubic from this point to the next.
    pub fn span(&self, index: usize) -> Span {
        self.span_trusting(index, 2.0)
    }

    /// The same, taking a bend to reach only `reach` times as far as the shorter span beside it. A long
    /// straight bottom then does not take on the curve of a bilge that is given by close points.
    pub(super) fn span_trusting(&self, index: usize, reach: f64) -> Span {
        let (from, to) = (self.points[index], self.points[index + 1]);
        let chord = to - from;
        let step = self.knots[index + 1] - self.knots[index];
        let tangent = |here: usize, other: usize| {
            let slope = self.slope(here)?;
            let beyond = (self.knots[here] - self.knots[2 * here - other]).abs();
            let straightness = self.sharpness(here).max(self.ends_a_straight(here, other));
            Some((slope * step).lerp(chord, straightness.max(1.0 - reach * beyond / step)))
        };
        let tangents = match (tangent(index, index + 1), tangent(index + 1, index)) {
            (Some(start), Some(end)) => [start, end],
            (Some(start), None) => [start, 2.0 * chord - start],
            (None, Some(end)) => [2.0 * chord - end, end],
            (None, None) => [chord; 2],
        };
        Span { from, to, tangents: tangents.map(|tangent| limited(tangent, chord)) }
    }

    /// From 0 to 1, how far this point is a knuckle: a marked turn between points that hardly turn.
    /// It has no jump, so that neighbouring lines of a hull are faired alike.
    pub(crate) fn sharpness(&self, index: usize) -> f64 {
        let Some(turn) = self.turn(index) else { return 0.0 };
        let beside = [self.turn(index - 1), self.turn(index + 1)].into_iter().flatten().reduce(f64::max);
        let marked = ramp(turn.to_degrees(), 15.0, 25.0);
        beside.filter(|_| marked > 0.0).map_or(0.0, |beside| marked * ramp(beside / turn, 0.2, 0.1))
    }

    /// The angle through which the line turns at an inner point.
    pub fn turn(&self, index: usize) -> Option<f64> {
        let &[before, here, after] = self.points.get(index.checked_sub(1)?..index + 2)? else { return None };
        let (arriving, leaving) = (here - before, after - here);
        Some(arriving.cross(leaving).length().atan2(arriving.dot(leaving)))
    }

    /// From 0 to 1, how far the span between these points continues a straight run, and so stays straight.
    fn ends_a_straight(&self, here: usize, other: usize) -> f64 {
        match (self.turn(here), self.turn(other)) {
            (Some(here), Some(other)) if here > 0.0 => ramp(other / here, 0.1, 0.02),
            _ => 0.0,
        }
    }

    fn slope(&self, index: usize) -> Option<Vec3> {
        self.turn(index)?;
        let [(before, short), (after, long)] = [index - 1, index].map(|start| {
            let step = self.knots[start + 1] - self.knots[start];
            ((self.points[start + 1] - self.points[start]) / step, step)
        });
        Some(limited(limited((before * long + after * short) / (short + long), before), after))
    }
}

/// A cubic is monotonic while its slopes lie between zero and three times that of its chord.
fn limited(slope: Vec3, chord: Vec3) -> Vec3 {
    slope.max((3.0 * chord).min(Vec3::ZERO)).min((3.0 * chord).max(Vec3::ZERO))
}

fn ramp(value: f64, zero_at: f64, one_at: f64) -> f64 {
    ((value - zero_at) / (one_at - zero_at)).clamp(0.0, 1.0)
}
