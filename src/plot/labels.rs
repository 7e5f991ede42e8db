//! Finds each label a place: never on another, as near its shape and across as few lines as can be.

use super::scene::{LINE_HEIGHT, shortened, text_width};
use super::{Form, Rect, Role, Scene, Shape, Stroke, Text, clip};
use crate::geometry::Vec2;

/// The ways a label may lie from its anchor, best first. Up is negative.
const SIDES: [(f64, f64); 8] =
    [(0.0, -1.0), (1.0, 0.0), (-1.0, 0.0), (0.0, 1.0), (1.0, -1.0), (-1.0, -1.0), (1.0, 1.0), (-1.0, 1.0)];
/// Beyond the first of these gaps a label needs a leader line.
const GAPS: [f64; 4] = [0.0, 14.0, 30.0, 50.0];
const COST_OF_CROSSING: f64 = 24.0;

/// False if the shape is in view and its label finds no room.
pub(super) fn place(scene: &mut Scene, shape: &Shape, outline: &[Vec2]) -> bool {
    let view = scene.frame.pixels;
    let anchors = anchors(shape.form, outline, view.grown(0.01));
    if anchors.is_empty() {
        return true;
    }
    let text = shortened(shape.label.clone(), 0.75 * view.size().x);
    let size = Vec2::new(text_width(&text) + 2.0, LINE_HEIGHT);
    let clearance = if matches!(shape.form, Form::Mark(_) | Form::Dimension) { 7.5 } else { 3.0 };
    let fits_inside = shape.form == Form::Area && Rect::of(outline).size().cmpge(size).all();

    let mut candidates = Vec::new();
    for (rank, &anchor) in anchors.iter().enumerate() {
        let cost = 2.0 * rank as f64;
        if fits_inside || shape.form == Form::Label {
            let nudged = anchor.max(view.min + size / 2.0).min(view.max - size / 2.0);
            candidates.push((cost - COST_OF_CROSSING, nudged, None));
        }
        for gap in GAPS {
            for (order, side) in SIDES.map(Vec2::from).into_iter().enumerate() {
                let centre = anchor + side * size / 2.0 + side.normalize() * (clearance + gap);
                let leader = (gap > 0.0 || shape.form == Form::Area).then_some(anchor);
                candidates.push((cost + gap + 0.3 * order as f64, centre, leader));
            }
        }
    }
    let mut best = (f64::INFINITY, None);
    for (cost, centre, leader) in candidates {
        let bounds = Rect::around(centre, size);
        let in_view = view.grown(0.01).contains(bounds.min) && view.grown(0.01).contains(bounds.max);
        if cost >= best.0 || !in_view || scene.texts.iter().any(|other| other.bounds.overlaps(&bounds)) {
            continue;
        }
        let cost = cost + crossing_cost(scene, bounds);
        if cost < best.0 {
            best = (cost, Some((bounds, leader)));
        }
    }
    let Some((bounds, leader)) = best.1 else { return false };
    let role = if matches!(shape.role, Role::Grid | Role::Paper) { Role::Muted } else { shape.role };
    if let Some(anchor) = leader {
        let end = anchor.max(bounds.min).min(bounds.max);
        scene.stroke(&[anchor, end], Stroke::Thin, role);
        scene.obstacles.push([anchor, end]);
    }
    scene.texts.push(Text { text, bounds, role, centred: true, backed: shape.role != Role::Paper });
    true
}

fn crossing_cost(scene: &Scene, bounds: Rect) -> f64 {
    let near = scene.obstacles.iter().filter(|ends| Rect::of(*ends).grown(0.1).overlaps(&bounds));
    let hidden: f64 =
        near.filter_map(|&[from, to]| clip::segment(from, to, bounds)).map(|[a, b]| a.distance(b)).sum();
    if hidden > 0.0 { COST_OF_CROSSING + hidden } else { 0.0 }
}

/// The points in view that a shape's label may hang from, best first.
fn anchors(form: Form, outline: &[Vec2], view: Rect) -> Vec<Vec2> {
    let shares: &[f64] = match form {
        Form::Mark(_) | Form::Label => {
            return outline.iter().copied().filter(|point| view.contains(*point)).take(8).collect();
        }
        Form::Area => return heart(&clip::polygon(outline, view)).into_iter().collect(),
        Form::Dimension => &[0.5, 0.3, 0.7],
        Form::Arrow => &[0.0, 0.5, 1.0],
        Form::Upright | Form::Level | Form::Below => &[0.95, 0.86, 0.77, 0.05, 0.14, 0.65, 0.5, 0.3],
        Form::Line | Form::Curve => &[0.97, 0.88, 0.78, 0.68, 0.58, 0.48, 0.38, 0.28, 0.15],
    };
    let longest = clip::line(outline, view).into_iter().max_by(|a, b| length(a).total_cmp(&length(b)));
    longest.map_or_else(Vec::new, |run| shares.iter().filter_map(|share| along(&run, *share)).collect())
}

fn length(line: &[Vec2]) -> f64 {
    line.windows(2).map(|pair| pair[0].distance(pair[1])).sum()
}

fn along(line: &[Vec2], share: f64) -> Option<Vec2> {
    let mut left = share * length(line);
    for pair in line.windows(2) {
        let step = pair[0].distance(pair[1]);
        if left <= step {
            return Some(pair[0].move_towards(pair[1], left));
        }
        left -= step;
    }
    line.last().copied()
}

/// A point well inside a polygon: the middle of the upright chord through its centroid.
fn heart(corners: &[Vec2]) -> Option<Vec2> {
    let (area, moment) = clip::edges(corners).fold((0.0, 0.0), |(area, moment), (from, to)| {
        (area + from.perp_dot(to), moment + from.perp_dot(to) * (from.x + to.x))
    });
    let chords = clip::chords(corners, Vec2::X, moment / (3.0 * area)).into_iter();
    let longest = chords.max_by(|a, b| length(a).total_cmp(&length(b)));
    longest.map(|[from, to]| from.midpoint(to)).or(corners.first().copied())
}
