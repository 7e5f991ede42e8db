//! Charts and drawings. A [`Figure`] is plain data, already worded. It is laid out as a [`Scene`] for one
//! width and language, which any plotters back end then paints.

mod axes;
mod boat;
mod clip;
mod figure;
mod gz;
mod labels;
mod legend;
mod paint;
mod scene;
mod strokes;
mod theme;

pub mod lines;
pub mod tape;

pub use axes::Frame;
pub(crate) use boat::section_at;
pub use boat::{Detail, plan, profile, section, under};
pub use figure::{Axis, Figure, Fill, Form, Role, Shape, Stroke, Symbol};
pub use gz::gz_chart;
pub(crate) use gz::{curve_points, heel_axis, last_heel, lever_axis, shown_side};
pub use paint::{View, draw, svg};
pub use scene::{Rect, Scene, Text};
pub use theme::Theme;
