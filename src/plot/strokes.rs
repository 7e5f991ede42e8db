//! Dashes, hatching, symbols and arrowheads, made of plain lines and polygons.

use super::scene::Paint;
use super::{Fill, Form, Rect, Role, Scene, Shape, Stroke, Symbol, clip};
use crate::geometry::Vec2;
use std::f64::consts::TAU;

const HATCH_GAP: f64 = 7.0;

impl Stroke {
    /// The width, and the lengths drawn and skipped in turn.
    fn pattern(self) -> (f64, &'static [f64]) {
        match self {
            Self::None => (0.0, &[]),
            Self::Thin => (1.0, &[]),
            Self::Solid => (1.6, &[]),
            Self::Bold => (2.6, &[]),
            Self::Dashed => (1.5, &[6.0, 4.0]),
            Self::Dotted => (1.7, &[1.8, 3.2]),
            Self::DashDot => (1.5, &[9.0, 3.0, 1.8, 3.0]),
            Self::LongDash => (1.6, &[14.0, 5.0]),
        }
    }
}

impl Scene {
    /// Adds a shape whose points, in pixels, are `outline`.
    pub(super) fn shape(&mut self, shape: &Shape, outline: &[Vec2], within: Rect) {
        let mut line = outline.to_vec();
        let reach = within.grown(0.01);
        match (shape.form, outline) {
            (Form::Label, _) => return,
            (Form::Mark(symbol), _) => {
                for &at in outline.iter().filter(|at| reach.contains(**at)) {
                    self.symbol(at, symbol, shape.role);
                }
                return;
            }
            (Form::Area, _) => {
                self.fill(clip::polygon(outline, within), shape.fill, shape.role);
                line.extend(outline.first());
            }
            (Form::Below, &[left, right]) => {
                let depth = Rect { min: left, max: right.max(within.max) };
                self.fill(clip::polygon(&depth.corners(), within), shape.fill, shape.role);
            }
            (Form::Arrow, &[from, to]) if reach.contains(to) => {
                line[1] = self.arrowhead(from, to, 9.0, shape.role);
            }
            (Form::Dimension, &[from, to]) if reach.contains(from) && reach.contains(to) => {
                let across = (to - from).normalize_or(Vec2::Y).perp() * 5.0;
                for (start, end) in [(from, to), (to, from)] {
                    self.stroke(&[end - across, end + across], Stroke::Thin, shape.role);
                    self.arrowhead(start.midpoint(end), end, 6.0, shape.role);
                }
            }
            _ => {}
        }
        if shape.stroke != Stroke::None {
            for run in clip::line(&line, reach) {
                self.obstacles.extend(run.windows(2).map(|pair| [pair[0], pair[1]]));
                self.stroke(&run, shape.stroke, shape.role);
            }
        }
    }

    pub(super) fn stroke(&mut self, points: &[Vec2], stroke: Stroke, role: Role) {
        let (width, pattern) = stroke.pattern();
        for dash in dashes(points, pattern) {
            self.paths.push((dash, Paint::Stroke { width }, role));
        }
    }

    fn wash(&mut self, corners: Vec<Vec2>, opacity: f64, role: Role) {
        self.paths.push((corners, Paint::Fill { opacity }, role));
    }

    fn fill(&mut self, corners: Vec<Vec2>, fill: Fill, role: Role) {
        match fill {
            _ if corners.len() < 3 => {}
            Fill::None => {}
            Fill::Tint => self.wash(corners, 0.18, role),
            Fill::Strong => self.wash(corners, 0.5, role),
            Fill::Solid => self.wash(corners, 1.0, role),
            Fill::Pale => {
                self.wash(corners.clone(), 1.0, Role::Paper);
                self.wash(corners, 0.1, role);
            }
            Fill::Hatch | Fill::BackHatch => {
                let normal = Vec2::new(if fill == Fill::Hatch { 1.0 } else { -1.0 }, 1.0).normalize();
                let offsets = corners.iter().map(|corner| corner.dot(normal) / HATCH_GAP);
                let (low, high) =
                    (offsets.clone().fold(f64::MAX, f64::min), offsets.fold(f64::MIN, f64::max));
                for index in low.ceil() as i32..=high.floor() as i32 {
                    for chord in clip::chords(&corners, normal, f64::from(index) * HATCH_GAP) {
                        self.paths.push((chord.to_vec(), Paint::Stroke { width: 0.5 }, role));
                    }
                }
                self.wash(corners, 0.12, role);
            }
        }
    }

    /// Returns where the shaft should end.
    fn arrowhead(&mut self, from: Vec2, tip: Vec2, length: f64, role: Role) -> Vec2 {
        let back = (from - tip).clamp_length_max(length);
        self.wash(vec![tip, tip + back + 0.42 * back.perp(), tip + back - 0.42 * back.perp()], 1.0, role);
        tip + 0.8 * back
    }

    fn symbol(&mut self, at: Vec2, symbol: Symbol, role: Role) {
        let (sides, radius, turn) = match symbol {
            Symbol::Dot => (16, 4.0, 0.0),
            Symbol::Ring => (16, 5.0, 0.0),
            Symbol::Square | Symbol::Cross => (4, 5.5, 0.125),
            Symbol::Diamond => (4, 5.5, 0.0),
            Symbol::Triangle => (3, 6.0, -0.25),
        };
        let ring = |radius: f64| -> Vec<Vec2> {
            let angles = (0..sides).map(|side| TAU * (turn + f64::from(side) / f64::from(sides)));
            angles.map(|angle| at + radius * Vec2::from_angle(angle)).collect()
        };
        let corners = ring(radius);
        self.obstacles.extend(clip::edges(&Rect::of(&corners).corners()).map(<[Vec2; 2]>::from));
        if symbol == Symbol::Cross {
            self.stroke(&[corners[0], corners[2]], Stroke::Bold, role);
            self.stroke(&[corners[1], corners[3]], Stroke::Bold, role);
            return;
        }
        self.wash(ring(radius + 1.3), 1.0, Role::Paper);
        self.wash(corners, 1.0, role);
        if symbol == Symbol::Ring {
            self.wash(ring(radius - 2.0), 1.0, Role::Paper);
        }
    }
}

fn dashes(points: &[Vec2], pattern: &[f64]) -> Vec<Vec<Vec2>> {
    let (Some(&first), Some(&start)) = (pattern.first(), points.first()) else {
        return vec![points.to_vec()];
    };
    let (mut dashes, mut dash) = (Vec::new(), vec![start]);
    let (mut phase, mut left, mut at) = (0, first, start);
    for &next in points {
        while at.distance(next) > left {
            at = at.move_towards(next, left);
            dash.push(at);
            let ended = std::mem::replace(&mut dash, vec![at]);
            if phase % 2 == 0 {
                dashes.push(ended);
            }
            phase += 1;
            left = pattern[phase % pattern.len()];
        }
        left -= at.distance(next);
        at = next;
        dash.push(at);
    }
    if phase % 2 == 0 {
        dashes.push(dash);
    }
    dashes
}
