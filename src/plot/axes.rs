//! What is in view, where it goes on the screen, and a chart's grid.

use super::scene::{FONT, text_width};
use super::{Axis, Figure, Form, Rect, Role, Scene, Stroke, Text};
use crate::geometry::Vec2;
use crate::language::Lang;

/// Maps a figure's units to CSS pixels from the top left corner, and back.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Frame {
    pub pixels: Rect,
    pub data: Rect,
}

impl Frame {
    pub fn to_pixel(&self, point: Vec2) -> Vec2 {
        let share = (point - self.data.min) / self.data.size();
        self.pixels.min + Vec2::new(share.x, 1.0 - share.y) * self.pixels.size()
    }

    /// The nearest point in view.
    pub fn to_data(&self, pixel: Vec2) -> Vec2 {
        let share = ((pixel - self.pixels.min) / self.pixels.size()).clamp(Vec2::ZERO, Vec2::ONE);
        self.data.min + Vec2::new(share.x, 1.0 - share.y) * self.data.size()
    }
}

/// Room for labels round a drawing.
const MARGIN: Vec2 = Vec2::new(14.0, 20.0);

/// What must be in view: never empty, flat or infinite.
fn extent(figure: &Figure) -> Rect {
    let mut extent = Rect::NONE;
    let mut include = |axis: usize, value: f64| {
        if value.abs() < 1e15 {
            extent.min[axis] = extent.min[axis].min(value);
            extent.max[axis] = extent.max[axis].max(value);
        }
    };
    for axis in 0..2 {
        if let Some(corners) = figure.window {
            corners.iter().for_each(|corner| include(axis, corner[axis]));
            continue;
        }
        for shape in figure.shapes.iter().filter(|shape| !shape.backdrop) {
            if !matches!((shape.form, axis), (Form::Upright, 1) | (Form::Level | Form::Below, 0)) {
                shape.points.iter().for_each(|point| include(axis, point[axis]));
            }
        }
        figure.axes.iter().flat_map(|axes| &axes[axis].includes).for_each(|&value| include(axis, value));
    }
    for axis in 0..2 {
        let (low, high) = (extent.min[axis], extent.max[axis]);
        if low > high {
            (extent.min[axis], extent.max[axis]) = (0.0, 1.0);
        } else if high - low <= 1e-9 * high.abs().max(1.0) {
            let spread = (0.1 * high.abs()).max(0.5);
            (extent.min[axis], extent.max[axis]) = (low - spread, high + spread);
        }
    }
    extent
}

/// The height that suits a figure at this width, without its legend.
pub(super) fn natural_height(figure: &Figure, width: f64) -> f64 {
    if figure.axes.is_some() {
        return (0.5 * width).clamp(240.0, 360.0);
    }
    let size = extent(figure).size();
    ((width - 2.0 * MARGIN.x) * size.y / size.x + 2.0 * MARGIN.y)
        .clamp(80.0, (0.5 * width).clamp(260.0, 380.0))
}

/// A drawing's frame: one scale both ways, centred.
pub(super) fn to_scale(figure: &Figure, size: Vec2) -> Frame {
    let extent = extent(figure);
    let scale = ((size - 2.0 * MARGIN).max(Vec2::ONE) / extent.size()).min_element();
    Frame { pixels: Rect { min: Vec2::ZERO, max: size }, data: Rect::around(extent.centre(), size / scale) }
}

/// Round values along an axis, with their texts.
fn ticks(axis: &Axis, low: f64, high: f64, most: f64, lang: Lang) -> Vec<(f64, String)> {
    let least = (high - low) / most.max(2.0);
    let decade = 10_f64.powf(least.log10().floor());
    let steps: &[f64] =
        if axis.unit == "°" && decade == 10.0 { &[1.0, 2.0, 3.0, 6.0, 9.0] } else { &[1.0, 2.0, 5.0] };
    let step = decade * steps.iter().find(|step| *step * decade >= least).unwrap_or(&10.0);
    let decimals = (-(step.log10() + 1e-9).floor()).max(0.0) as u8;
    let first = (low / step - 1e-9).ceil();
    let values = (0..100).map(|index| (first + f64::from(index)) * step);
    let in_view = values.take_while(|value| *value <= high + 1e-9 * step);
    in_view.map(|value| (value, lang.number(value, decimals).replace('-', "−"))).collect()
}

fn widest(ticks: &[(f64, String)]) -> f64 {
    ticks.iter().map(|(_, text)| text_width(text)).fold(0.0, f64::max)
}

/// Lays a chart's grid, numbers and titles on the scene, and sets its frame.
pub(super) fn chart(scene: &mut Scene, figure: &Figure, [x, y]: &[Axis; 2], size: Vec2, lang: Lang) {
    let mut data = extent(figure);
    if figure.window.is_none() {
        // Headroom for labels, across the curves only.
        let across = 1 - figure.leading_axis();
        let room = 0.15 * data.size()[across];
        data.max[across] += room;
        data.min[across] -= if data.min[across] == 0.0 { 0.0 } else { 0.3 * room };
    }
    let (top, bottom) = (2.2 * FONT, (size.y - 3.1 * FONT).max(3.0 * FONT));
    let rows = ticks(y, data.min.y, data.max.y, (bottom - top) / 26.0, lang);
    let left = widest(&rows) + 8.0;
    let right = (size.x - 12.0).max(left + 1.0);
    let columns = |gap: f64| ticks(x, data.min.x, data.max.x, (right - left) / gap, lang);
    let columns = columns((widest(&columns(30.0)) + 14.0).max(size.x / 14.0).max(30.0));
    let frame = Frame { pixels: Rect { min: Vec2::new(left, top), max: Vec2::new(right, bottom) }, data };
    scene.frame = frame;

    let rule = |value: f64| if value == 0.0 { Role::Muted } else { Role::Grid };
    for (value, text) in columns {
        let at = frame.to_pixel(Vec2::splat(value)).x;
        scene.stroke(&[Vec2::new(at, top), Vec2::new(at, bottom)], Stroke::Thin, rule(value));
        let centre = at.min(size.x - text_width(&text) / 2.0);
        scene.texts.push(Text::centred(text, Vec2::new(centre, bottom + FONT), Role::Muted));
    }
    for (value, text) in rows {
        let at = frame.to_pixel(Vec2::splat(value)).y;
        scene.stroke(&[Vec2::new(left, at), Vec2::new(right, at)], Stroke::Thin, rule(value));
        let centre = left - 6.0 - text_width(&text) / 2.0;
        scene.texts.push(Text::centred(text, Vec2::new(centre, at.min(bottom - 3.0)), Role::Muted));
    }
    scene.texts.push(Text::starting(y.title(), Vec2::new(0.0, 0.8 * FONT), size.x, Role::Muted));
    let start = (left + right - text_width(&x.title())).max(0.0) / 2.0;
    scene.texts.push(Text::starting(x.title(), Vec2::new(start, bottom + 2.3 * FONT), size.x, Role::Muted));
}
