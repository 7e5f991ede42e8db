//! A GZ curve as a smooth function of heel.

use crate::geometry::numeric::{root, spaced};
use crate::geometry::{Angle, Sorting, deg};
use crate::hydrostatics::Position;
use std::ops::Range;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Node {
    pub heel: Angle,
    pub gz: f64,
    /// m/rad.
    pub slope: f64,
}

impl From<&Position> for Node {
    fn from(position: &Position) -> Self {
        Self { heel: position.heel, gz: position.gz, slope: position.slope }
    }
}

/// Cubics through levers and slopes. It never extrapolates: beyond its ends every answer is NaN or `None`,
/// which a criterion reports as unknown.
#[derive(Clone, Debug, PartialEq)]
pub struct GzCurve {
    /// In rising heel.
    nodes: Vec<Node>,
}

/// The cubic between two nodes, in radians from the first.
struct Piece {
    from: f64,
    to: f64,
    coefficients: [f64; 4],
}

impl Piece {
    fn between(a: &Node, b: &Node) -> Self {
        let (from, to) = (a.heel.radians(), b.heel.radians());
        let width = to - from;
        let mean = (b.gz - a.gz) / width;
        let skew = a.slope + b.slope - 2.0 * mean;
        Self {
            from,
            to,
            coefficients: [a.gz, a.slope, (mean - a.slope - skew) / width, skew / (width * width)],
        }
    }

    fn value(&self, heel: f64) -> f64 {
        let ([a, b, c, d], t) = (self.coefficients, heel - self.from);
        a + t * (b + t * (c + t * d))
    }

    fn integral(&self, heel: f64) -> f64 {
        let ([a, b, c, d], t) = (self.coefficients, heel.clamp(self.from, self.to) - self.from);
        t * (a + t * (b / 2.0 + t * (c / 3.0 + t * d / 4.0)))
    }

    /// Where the slope falls through zero.
    fn summit(&self) -> Option<f64> {
        let [_, b, c, d] = self.coefficients;
        let radical = (c * c - 3.0 * b * d).sqrt();
        let t = if c <= 0.0 { b / (radical - c) } else { -(c + radical) / (3.0 * d) };
        Some(self.from + t).filter(|heel| (self.from..self.to).contains(heel))
    }
}

impl GzCurve {
    pub fn new(mut nodes: Vec<Node>) -> Self {
        nodes.order_along(|one| one.heel.radians());
        nodes.dedup_by(|a, b| (a.heel - b.heel).abs().radians() < 1e-9);
        Self { nodes }
    }

    /// Through a table of heel and GZ in rising heel. With no negative heel, both sides are taken as alike.
    pub fn through(table: &[(Angle, f64)]) -> Self {
        let mut points: Vec<(f64, f64)> = table.iter().map(|(heel, gz)| (heel.radians(), *gz)).collect();
        if let Some(&(first, gz)) = points.first().filter(|(heel, _)| *heel >= 0.0) {
            let upright = if first == 0.0 { gz } else { 0.0 };
            points.retain(|(heel, _)| *heel > 0.0);
            let other_side = points.iter().rev().map(|&(heel, gz)| (-heel, 2.0 * upright * heel.cos() - gz));
            points = other_side.chain([(0.0, upright)]).chain(points.iter().copied()).collect();
        }
        let node = |(index, &(heel, gz))| Node {
            heel: Angle::from_radians(heel),
            gz,
            slope: slope_at(&points, index),
        };
        Self::new(points.iter().enumerate().map(node).collect())
    }

    pub fn nodes(&self) -> &[Node] {
        &self.nodes
    }

    /// The heels between which the curve is known.
    pub fn span(&self) -> Range<Angle> {
        let heel = |node: Option<&Node>| node.map_or(Angle::ZERO, |node| node.heel);
        heel(self.nodes.first())..heel(self.nodes.last())
    }

    /// The same curve with port and starboard exchanged.
    pub fn mirrored(&self) -> Self {
        Self {
            nodes: self
                .nodes
                .iter()
                .rev()
                .map(|node| Node { heel: -node.heel, gz: -node.gz, ..*node })
                .collect(),
        }
    }

    /// What is left after a smooth heeling lever, m, is taken off.
    pub fn less(&self, lever: impl Fn(Angle) -> f64) -> Self {
        let nudge = Angle::from_radians(1e-6);
        let reduce = |node: &Node| Node {
            heel: node.heel,
            gz: node.gz - lever(node.heel),
            slope: node.slope
                - (lever(node.heel + nudge) - lever(node.heel - nudge)) / (2.0 * nudge.radians()),
        };
        Self { nodes: self.nodes.iter().map(reduce).collect() }
    }

    fn covers(&self, heel: Angle) -> bool {
        let (span, slack) = (self.span(), Angle::from_radians(1e-9));
        self.nodes.len() > 1 && span.start - slack <= heel && heel <= span.end + slack
    }

    fn pieces(&self) -> impl Iterator<Item = Piece> + '_ {
        self.nodes.windows(2).map(|pair| Piece::between(&pair[0], &pair[1]))
    }

    pub fn gz(&self, heel: Angle) -> f64 {
        if !self.covers(heel) {
            return f64::NAN;
        }
        let next = self.nodes.partition_point(|node| node.heel <= heel).clamp(1, self.nodes.len() - 1);
        match self.nodes[next] {
            last if last.heel == heel => last.gz,
            _ => Piece::between(&self.nodes[next - 1], &self.nodes[next]).value(heel.radians()),
        }
    }

    /// The signed area, m·rad: from upright, the dynamic lever.
    pub fn area(&self, heels: Range<Angle>) -> f64 {
        if !(self.covers(heels.start) && self.covers(heels.end)) {
            return f64::NAN;
        }
        self.pieces()
            .map(|piece| piece.integral(heels.end.radians()) - piece.integral(heels.start.radians()))
            .sum()
    }

    /// The heel and size of the greatest lever, over as much of the range as is known.
    pub fn peak(&self, heels: Range<Angle>) -> Option<(Angle, f64)> {
        let summits = self.pieces().filter_map(|piece| piece.summit()).map(Angle::from_radians);
        let inside =
            summits.chain(self.nodes.iter().map(|node| node.heel)).filter(|heel| heels.contains(heel));
        let candidates = [heels.end].into_iter().chain(inside).chain([heels.start]);
        candidates
            .map(|heel| (heel, self.gz(heel)))
            .filter(|(_, gz)| gz.is_finite())
            .max_by(|a, b| a.1.total_cmp(&b.1))
    }

    /// The first heel in the range at which the curve rises through zero.
    pub(crate) fn rises_through_zero(&self, heels: Range<Angle>) -> Option<Angle> {
        self.crossing(heels, |before, after| before < 0.0 && after >= 0.0)
    }

    /// The first heel in the range at which the curve falls through zero.
    pub fn falls_through_zero(&self, heels: Range<Angle>) -> Option<Angle> {
        self.crossing(heels, |before, after| before > 0.0 && after <= 0.0)
    }

    fn crossing(&self, heels: Range<Angle>, crosses: fn(f64, f64) -> bool) -> Option<Angle> {
        const STRIDE: f64 = deg(0.25).radians();
        let span = self.span();
        let (from, to) = (heels.start.max(span.start).radians(), heels.end.min(span.end).radians());
        let gz = |heel| self.gz(Angle::from_radians(heel));
        let mut before = (from, gz(from));
        for heel in spaced(from, to, ((to - from) / STRIDE).ceil() as usize).skip(1) {
            let after = (heel, gz(heel));
            if crosses(before.1, after.1) {
                return root(|heel| Some(gz(heel)), before, after, 1e-10).map(Angle::from_radians);
            }
            before = after;
        }
        None
    }
}

/// The slope of the polynomial through a point and two neighbours each side, limited so that a run of rising
/// or falling points stays so (Hyman, 1983) and a peak is no steeper than its flanks.
fn slope_at(points: &[(f64, f64)], index: usize) -> f64 {
    let (x, y) = points[index];
    let near = || (index.saturating_sub(2)..points.len().min(index + 3)).filter(move |&other| other != index);
    let chord = |other: usize| (points[other].1 - y) / (points[other].0 - x);
    let weight = |own: usize| {
        let others = near().filter(|&other| other != own).map(|other| points[other].0);
        others.map(|other| (x - other) / (points[own].0 - other)).product::<f64>()
    };
    let slope: f64 = near().map(|other| chord(other) * weight(other)).sum();
    let flanks = || near().filter(|other| other.abs_diff(index) == 1).map(chord);
    let (low, high) = (flanks().fold(f64::INFINITY, f64::min), flanks().fold(f64::NEG_INFINITY, f64::max));
    let stencil = &points[index.saturating_sub(2)..points.len().min(index + 3)];
    let (least, most) =
        match (stencil.is_sorted_by(|a, b| a.1 <= b.1), stencil.is_sorted_by(|a, b| a.1 >= b.1)) {
            (true, _) => (0.0, 3.0 * low),
            (_, true) => (3.0 * high, 0.0),
            _ => (low.min(0.0), high.max(0.0)),
        };
    slope.max(least).min(most)
}
