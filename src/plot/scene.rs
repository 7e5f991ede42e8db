//! A figure laid out in CSS pixels, as the three things that every back end can paint.

use super::{Figure, Form, Frame, Role, Shape, Stroke, Symbol, axes, labels, legend};
use crate::geometry::Vec2;
use crate::language::Lang;

pub(super) const FONT: f64 = 12.0;
pub(super) const LINE_HEIGHT: f64 = 14.0;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Rect {
    pub min: Vec2,
    pub max: Vec2,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Text {
    pub text: String,
    pub bounds: Rect,
    pub role: Role,
    pub(super) centred: bool,
    /// It lies over shapes, so it gets a patch of paper.
    pub(super) backed: bool,
}

#[derive(Clone, Debug, PartialEq)]
pub(super) enum Paint {
    Stroke { width: f64 },
    Fill { opacity: f64 },
}

#[derive(Clone, Debug, PartialEq)]
pub struct Scene {
    pub frame: Frame,
    pub texts: Vec<Text>,
    pub(super) paths: Vec<(Vec<Vec2>, Paint, Role)>,
    /// Marks, and the ends of lines that labels must keep off.
    pub(super) obstacles: Vec<[Vec2; 2]>,
}

impl Figure {
    /// The height in CSS pixels that suits this width.
    pub fn height_for(&self, width: f64) -> f64 {
        let height = axes::natural_height(self, width);
        let (_, keys) = Scene::body(self, Vec2::new(width, height), &[], Lang::En);
        (height + legend::height(&keys, width)).ceil()
    }
}

impl Scene {
    pub fn new(figure: &Figure, size: Vec2, lang: Lang) -> Self {
        let size = size.max(Vec2::splat(40.0)).min(Vec2::splat(1e4));
        let mut keys = legend::keys(figure);
        // A label that finds no room joins the legend, which leaves the others less: go round until it settles.
        loop {
            let height = (size.y - legend::height(&keys, size.x)).max(0.5 * size.y);
            let (mut scene, more) = Self::body(figure, Vec2::new(size.x, height), &keys, lang);
            if more.len() == keys.len() {
                legend::lay_out(&mut scene, &keys, height, size);
                return scene;
            }
            keys = more;
        }
    }

    /// All but the legend, and the keys that the legend must hold: these, or the figure's own, and the
    /// labels that did not fit.
    fn body<'a>(
        figure: &'a Figure,
        size: Vec2,
        keys: &[legend::Key<'a>],
        lang: Lang,
    ) -> (Self, Vec<legend::Key<'a>>) {
        let frame = axes::to_scale(figure, size);
        let mut scene = Self { frame, texts: Vec::new(), paths: Vec::new(), obstacles: Vec::new() };
        if let Some(both) = &figure.axes {
            axes::chart(&mut scene, figure, both, size, lang);
        }
        let outlines: Vec<Vec<Vec2>> = figure.shapes.iter().map(|shape| scene.outline(shape)).collect();
        for (shape, outline) in figure.shapes.iter().zip(&outlines) {
            scene.shape(shape, outline, scene.frame.pixels);
        }
        let mut keys = if keys.is_empty() { legend::keys(figure) } else { keys.to_vec() };
        for (shape, outline) in figure.shapes.iter().zip(&outlines) {
            let listed = keys.iter().any(|key| std::ptr::eq(key.shape, shape) && key.text == shape.label);
            if !shape.label.is_empty() && !listed && !labels::place(&mut scene, shape, outline) {
                legend::add(&mut keys, shape, &shape.label);
            }
        }
        (scene, keys)
    }

    /// A shape's points in pixels; for one that crosses the view, its two ends.
    fn outline(&self, shape: &Shape) -> Vec<Vec2> {
        let Rect { min, max } = self.frame.pixels;
        let points: Vec<Vec2> = shape.points.iter().map(|&point| self.frame.to_pixel(point)).collect();
        match (shape.form, points.first()) {
            (Form::Upright, Some(at)) => vec![Vec2::new(at.x, max.y), Vec2::new(at.x, min.y)],
            (Form::Level | Form::Below, Some(at)) => vec![Vec2::new(min.x, at.y), Vec2::new(max.x, at.y)],
            _ => points,
        }
    }

    /// Adds the line and dots of a read-out.
    pub(super) fn cursor(&mut self, figure: &Figure, at: Vec2) {
        let line = match figure.leading_axis() {
            0 => Shape::upright(at.x, Role::Ink),
            _ => Shape::level(at.y, Role::Ink),
        };
        let crossings = figure.crossings(at).into_iter();
        let dots = crossings.map(|(curve, point)| Shape::mark(point, Symbol::Ring, curve.role));
        for shape in [line.stroke(Stroke::Thin)].into_iter().chain(dots) {
            self.shape(&shape, &self.outline(&shape), self.frame.pixels);
        }
    }
}

impl Text {
    pub(super) fn centred(text: String, centre: Vec2, role: Role) -> Self {
        let bounds = Rect::around(centre, Vec2::new(text_width(&text), LINE_HEIGHT));
        Self { text, bounds, role, centred: true, backed: false }
    }

    /// From the middle of its left edge, and cut short if it would pass `limit`.
    pub(super) fn starting(text: String, start: Vec2, limit: f64, role: Role) -> Self {
        let text = shortened(text, limit - start.x);
        let centre = start + Vec2::X * text_width(&text) / 2.0;
        Self { centred: false, ..Self::centred(text, centre, role) }
    }
}

impl Rect {
    pub(super) const NONE: Self = Self { min: Vec2::INFINITY, max: Vec2::NEG_INFINITY };

    pub fn of(points: &[Vec2]) -> Self {
        points
            .iter()
            .fold(Self::NONE, |all, &point| Self { min: all.min.min(point), max: all.max.max(point) })
    }

    pub fn around(centre: Vec2, size: Vec2) -> Self {
        Self { min: centre - size / 2.0, max: centre + size / 2.0 }
    }

    pub fn size(&self) -> Vec2 {
        self.max - self.min
    }

    pub fn centre(&self) -> Vec2 {
        self.min.midpoint(self.max)
    }

    pub fn grown(&self, by: f64) -> Self {
        Self { min: self.min - by, max: self.max + by }
    }

    pub fn contains(&self, point: Vec2) -> bool {
        point.cmpge(self.min).all() && point.cmple(self.max).all()
    }

    pub fn overlaps(&self, other: &Self) -> bool {
        self.min.cmplt(other.max).all() && other.min.cmplt(self.max).all()
    }

    pub(super) fn corners(&self) -> Vec<Vec2> {
        vec![self.min, Vec2::new(self.max.x, self.min.y), self.max, Vec2::new(self.min.x, self.max.y)]
    }
}

/// An estimate for Arial and its like, a little generous: there is no font to measure outside a browser.
pub(super) fn text_width(text: &str) -> f64 {
    FONT * text.chars().map(letter_width).sum::<f64>()
}

fn letter_width(letter: char) -> f64 {
    match letter {
        'i' | 'í' | 'j' | 'l' | '\'' => 0.25,
        ' ' | '.' | ',' | ':' | ';' | 'f' | 't' | 'I' | '/' | '·' => 0.29,
        'r' | '(' | ')' | '-' | '°' | '²' | '³' => 0.37,
        'm' | 'w' | 'M' | 'W' | '%' | '@' | '…' => 0.9,
        '\u{2e80}'.. => 1.1,
        _ if letter.is_uppercase() => 0.72,
        _ => 0.56,
    }
}

pub(super) fn shortened(text: String, width: f64) -> String {
    if text_width(&text) <= width + 1e-6 {
        return text;
    }
    let mut room = width / FONT - letter_width('…');
    let fits = |letter: &char| {
        room -= letter_width(*letter);
        room >= 0.0
    };
    text.chars().take_while(fits).chain(['…']).collect()
}
