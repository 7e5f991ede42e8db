//! The faired hull seen from the side, from above and in section.

use crate::boat::tape::{Lines, Spot};
use crate::geometry::{Vec2, Vec3};
use crate::language::Lang;
use crate::plot::{Figure, Fill, Role, Shape, Stroke};
use crate::say;

#[derive(Clone, Copy, PartialEq)]
pub enum View {
    Profile,
    /// The two ends of the profile, enlarged.
    Bow,
    Stern,
    Plan,
    /// At this x.
    Section(f64),
}

pub(crate) fn planking(outline: Vec<Vec2>) -> Shape {
    Shape::area(outline, Role::Hull).fill(Fill::Pale).stroke(Stroke::Solid)
}

impl View {
    pub fn project(self, point: Vec3) -> Vec2 {
        match self {
            Self::Profile | Self::Bow | Self::Stern => Vec2::new(point.x, point.z),
            Self::Plan => Vec2::new(point.x, point.y),
            Self::Section(_) => Vec2::new(point.y, point.z),
        }
    }

    pub fn outline(self, lines: &Lines) -> Vec<Vec2> {
        let along = |height: &dyn Fn(f64) -> f64| -> Vec<Vec2> {
            lines.rows().into_iter().map(|x| Vec2::new(x, height(x))).collect()
        };
        let (mut out, back) = match self {
            Self::Profile | Self::Bow | Self::Stern => {
                (along(&|x| lines.outline(x)[0].y), along(&|x| lines.edge(x).y))
            }
            Self::Plan => (along(&|x| -lines.edge(x).x), along(&|x| lines.edge(x).x)),
            Self::Section(x) => {
                (lines.outline(x), lines.outline(x).iter().map(|point| point.with_x(-point.x)).collect())
            }
        };
        out.extend(back.into_iter().rev());
        out
    }

    /// Adds the hull, in a window that keeps the drawing low enough to share a phone's screen with the keypad.
    pub fn draw(self, figure: &mut Figure, lines: &Lines, lang: Lang) {
        const ASPECT: f64 = 2.5;
        let outline = self.outline(lines);
        let (mut low, mut high) = outline
            .iter()
            .fold((Vec2::ZERO, Vec2::ZERO), |(low, high), &point| (low.min(point), high.max(point)));
        let margin = 0.15 * (high.y - low.y);
        (low, high) = (low - margin, high + margin);
        let width = ASPECT * (high.y - low.y);
        match self {
            Self::Bow => (low.x, high.x) = (lines.length - 0.75 * width, lines.length + 0.25 * width),
            Self::Stern => (low.x, high.x) = (-0.25 * width, 0.75 * width),
            _ => {
                let size = Vec2::new(width.max(high.x - low.x), (high.y - low.y).max((high.x - low.x) / 3.2));
                (low, high) = (low.midpoint(high) - size / 2.0, low.midpoint(high) + size / 2.0);
            }
        }
        figure.window = Some([low, high]);
        figure.add(planking(outline).backdrop());
        let mut name = |spot, x: f64, words| {
            let at = Vec2::new(x, 0.6 * lines.spot(spot).z);
            figure.add(Shape::text(at, words, Role::Muted));
        };
        match self {
            Self::Bow => name(Spot::Bow, lines.length - 0.45 * width, say!(lang, "tape-draw-bow")),
            Self::Stern => name(Spot::Stern, 0.45 * width, say!(lang, "tape-draw-stern")),
            _ => {}
        }
    }
}
