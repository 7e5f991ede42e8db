//! What a chart or drawing shows, in its own units, with y upwards.

use crate::geometry::Vec2;
use crate::language::Lang;
use serde::{Deserialize, Serialize};

/// A chart, or a drawing to scale. Shapes are painted in order, and all labels over them.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Figure {
    /// The caption, which is also what a screen reader says.
    pub title: String,
    /// The level and upright axes of a chart. A drawing has none.
    pub axes: Option<[Axis; 2]>,
    /// The least and greatest corners in view. Where absent, all the shapes but backdrops are.
    pub window: Option<[Vec2; 2]>,
    pub shapes: Vec<Shape>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Axis {
    pub name: String,
    pub unit: String,
    /// Of a read-out.
    pub decimals: u8,
    /// Values that stay in view whatever the shapes are.
    pub includes: Vec<f64>,
    /// On the upright axis: the curves are read at a height, as hydrostatic curves are at a draft.
    pub leads: bool,
}

/// What a shape stands for. The theme chooses its colour.
#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Role {
    Ink,
    Muted,
    Grid,
    Paper,
    /// The subject of the figure.
    Accent,
    Good,
    Caution,
    Bad,
    Water,
    Hull,
    Fuel,
    Catch,
    /// One of several curves of equal rank.
    Series(u8),
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Stroke {
    None,
    Thin,
    Solid,
    Bold,
    Dashed,
    Dotted,
    DashDot,
    LongDash,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Fill {
    None,
    /// A wash, through which earlier shapes show.
    Tint,
    /// A pale colour that hides earlier shapes.
    Pale,
    /// A strong wash, for what fills a space.
    Strong,
    Solid,
    /// A wash with lines that rise to the right.
    Hatch,
    /// A wash with lines that fall to the right.
    BackHatch,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Symbol {
    Dot,
    Ring,
    Square,
    Diamond,
    Triangle,
    Cross,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize, Deserialize)]
pub enum Form {
    /// Broken wherever a point is not finite.
    Line,
    /// A line that read-outs follow.
    Curve,
    Area,
    /// Across the whole height, at the point's x.
    Upright,
    /// Across the whole width, at the point's y.
    Level,
    /// All that lies below the point's y.
    Below,
    Arrow,
    Dimension,
    /// A symbol at each point.
    Mark(Symbol),
    Label,
}

#[derive(Clone, Debug, PartialEq, Serialize, Deserialize)]
pub struct Shape {
    pub form: Form,
    pub points: Vec<Vec2>,
    pub role: Role,
    pub stroke: Stroke,
    pub fill: Fill,
    /// Written beside the shape; moved to the legend if there is no room. Earlier shapes choose first.
    pub label: String,
    /// Written in the legend, once however many shapes bear it.
    pub legend: String,
    /// It may run out of view.
    pub backdrop: bool,
}

impl Figure {
    pub fn chart(title: String, x: Axis, y: Axis) -> Self {
        Self { title, axes: Some([x, y]), ..Self::default() }
    }

    pub fn drawing(title: String) -> Self {
        Self { title, ..Self::default() }
    }

    pub fn add(&mut self, shape: Shape) {
        self.shapes.push(shape);
    }

    /// The figures under the finger, as names and values with their units: the leading axis, then each curve.
    pub fn read_out(&self, at: Vec2, lang: Lang) -> Vec<(String, String)> {
        let Some(axes) = &self.axes else { return Vec::new() };
        let along = self.leading_axis();
        let (leading, other) = (&axes[along], &axes[1 - along]);
        let mut lines = vec![(leading.name.clone(), leading.word(at[along], lang))];
        for (shape, point) in self.crossings(at) {
            let name = [&shape.legend, &shape.label].into_iter().find(|name| !name.is_empty());
            lines.push((name.unwrap_or(&other.name).clone(), other.word(point[1 - along], lang)));
        }
        lines
    }

    pub(super) fn leading_axis(&self) -> usize {
        usize::from(self.axes.as_ref().is_some_and(|[_, y]| y.leads))
    }

    /// Where each curve passes the cursor.
    pub(super) fn crossings(&self, at: Vec2) -> Vec<(&Shape, Vec2)> {
        let along = self.leading_axis();
        let crossing = |pair: &[Vec2]| {
            let share = (at[along] - pair[0][along]) / (pair[1][along] - pair[0][along]);
            (0.0..=1.0).contains(&share).then(|| pair[0].lerp(pair[1], share))
        };
        let curves = self.shapes.iter().filter(|shape| shape.form == Form::Curve);
        curves.filter_map(|shape| Some((shape, shape.points.windows(2).find_map(crossing)?))).collect()
    }
}

impl Axis {
    pub fn new(name: String, unit: &str, decimals: u8) -> Self {
        Self { name, unit: unit.to_owned(), decimals, ..Self::default() }
    }

    pub(crate) fn including(mut self, value: f64) -> Self {
        self.includes.push(value);
        self
    }

    pub(crate) fn leading(self) -> Self {
        Self { leads: true, ..self }
    }

    pub(super) fn title(&self) -> String {
        if self.unit.is_empty() { self.name.clone() } else { format!("{} ({})", self.name, self.unit) }
    }

    fn word(&self, value: f64, lang: Lang) -> String {
        let gap = if matches!(self.unit.as_str(), "" | "°") { "" } else { " " };
        format!("{}{gap}{}", lang.number(value, self.decimals), self.unit)
    }
}

impl Shape {
    fn new(form: Form, points: Vec<Vec2>, role: Role, stroke: Stroke, fill: Fill) -> Self {
        let (label, legend) = Default::default();
        Self { form, points, role, stroke, fill, label, legend, backdrop: false }
    }

    pub fn line(points: Vec<Vec2>, role: Role) -> Self {
        Self::new(Form::Line, points, role, Stroke::Solid, Fill::None)
    }

    pub fn curve(points: Vec<Vec2>, role: Role) -> Self {
        Self::new(Form::Curve, points, role, Stroke::Bold, Fill::None)
    }

    /// One of several curves, told apart by its dashes as well as its colour.
    pub fn series(points: Vec<Vec2>, index: usize) -> Self {
        use Stroke::{DashDot, Dashed, Dotted, LongDash, Solid};
        let stroke = [Solid, Dashed, DashDot, Dotted, LongDash][index % 5];
        Self::new(Form::Curve, points, Role::Series(index as u8), stroke, Fill::None)
    }

    /// A polygon, washed and with no outline until given a stroke.
    pub fn area(points: Vec<Vec2>, role: Role) -> Self {
        Self::new(Form::Area, points, role, Stroke::None, Fill::Tint)
    }

    /// The area between two lines that run the same way.
    pub fn band(mut one: Vec<Vec2>, other: Vec<Vec2>, role: Role) -> Self {
        one.extend(other.into_iter().rev());
        Self::area(one, role)
    }

    pub fn rectangle(from: Vec2, to: Vec2, role: Role) -> Self {
        Self::area(vec![from, Vec2::new(to.x, from.y), to, Vec2::new(from.x, to.y)], role)
    }

    pub fn upright(x: f64, role: Role) -> Self {
        Self::new(Form::Upright, vec![Vec2::new(x, 0.0)], role, Stroke::Dashed, Fill::None)
    }

    pub fn level(y: f64, role: Role) -> Self {
        Self::new(Form::Level, vec![Vec2::new(0.0, y)], role, Stroke::Dashed, Fill::None)
    }

    /// The sea, from this height down.
    pub fn sea(y: f64) -> Self {
        Self::new(Form::Below, vec![Vec2::new(0.0, y)], Role::Water, Stroke::Solid, Fill::Tint)
    }

    pub(crate) fn arrow(from: Vec2, to: Vec2, role: Role) -> Self {
        Self::new(Form::Arrow, vec![from, to], role, Stroke::Solid, Fill::None)
    }

    pub fn dimension(from: Vec2, to: Vec2, label: String) -> Self {
        Self::new(Form::Dimension, vec![from, to], Role::Ink, Stroke::Thin, Fill::None).label(label)
    }

    pub fn mark(at: Vec2, symbol: Symbol, role: Role) -> Self {
        Self::marks(vec![at], symbol, role)
    }

    pub fn marks(points: Vec<Vec2>, symbol: Symbol, role: Role) -> Self {
        Self::new(Form::Mark(symbol), points, role, Stroke::Solid, Fill::Solid)
    }

    pub fn text(at: Vec2, label: String, role: Role) -> Self {
        Self::new(Form::Label, vec![at], role, Stroke::None, Fill::None).label(label)
    }

    pub fn role(self, role: Role) -> Self {
        Self { role, ..self }
    }

    pub(crate) fn stroke(self, stroke: Stroke) -> Self {
        Self { stroke, ..self }
    }

    pub fn fill(self, fill: Fill) -> Self {
        Self { fill, ..self }
    }

    pub fn label(self, label: String) -> Self {
        Self { label, ..self }
    }

    pub fn legend(self, legend: String) -> Self {
        Self { legend, ..self }
    }

    pub(crate) fn backdrop(self) -> Self {
        Self { backdrop: true, ..self }
    }
}
