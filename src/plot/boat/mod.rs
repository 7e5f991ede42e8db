//! The boat as she is loaded: from the side, from above and from astern.

mod outline;
mod plan;
mod profile;
mod section;

pub use outline::under;
pub use plan::plan;
pub use profile::profile;
pub use section::section;
pub(crate) use section::section_at;

use super::{Fill, Role, Shape, Stroke, Symbol};
use crate::boat::{Closure, Contents, LoadKind, Opening, Space, Stowage, Unit};
use crate::geometry::Vec2;
use crate::geometry::numeric::spaced;
use crate::language::Lang;
use crate::say;

/// How much a drawing spells out.
#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Detail {
    /// For the crew: what is aboard, and the freeboard.
    Load,
    /// For whoever describes the boat: every space and fitting, and G.
    Arrangement,
}

fn body(outline: Vec<Vec2>) -> Shape {
    Shape::area(outline, Role::Hull).fill(Fill::Pale).stroke(Stroke::Solid)
}

fn fitting(outline: Vec<Vec2>) -> Shape {
    body(outline).stroke(Stroke::Thin)
}

fn rectangle(from: Vec2, to: Vec2) -> Vec<Vec2> {
    vec![from, from.with_x(to.x), to, from.with_y(to.y)]
}

fn room(outline: Vec<Vec2>) -> Shape {
    Shape::area(outline, Role::Muted).fill(Fill::None).stroke(Stroke::Thin)
}

fn contents(outline: Vec<Vec2>, space: &Space, lang: Lang) -> Shape {
    let (role, fill, name) = match space.carries() {
        Some(Contents::Catch) => (Role::Catch, Fill::Strong, say!(lang, "report-catch")),
        Some(Contents::Fuel) => (Role::Fuel, Fill::Hatch, say!(lang, "report-fuel")),
        Some(Contents::Ice) => (Role::Muted, Fill::Hatch, say!(lang, "report-ice")),
        _ => (Role::Water, Fill::BackHatch, say!(lang, "report-water")),
    };
    Shape::area(outline, role).fill(fill).stroke(Stroke::Thin).legend(name)
}

fn sea_inside(outline: Vec<Vec2>, lang: Lang) -> Shape {
    Shape::area(outline, Role::Water).fill(Fill::Strong).legend(say!(lang, "report-flooded"))
}

fn load_role(place: &Stowage) -> Role {
    match place.kind {
        LoadKind::Catch | LoadKind::Lift => Role::Catch,
        LoadKind::Nets => Role::Hull,
        _ => Role::Muted,
    }
}

/// A stack between two corners: boxes with their joints, or a rounded heap.
fn stack(place: &Stowage, from: Vec2, to: Vec2, rows: f64, lang: Lang) -> Vec<Shape> {
    let role = load_role(place);
    let (fill, legend) = match place.kind {
        LoadKind::Catch => (Fill::Strong, say!(lang, "report-catch")),
        LoadKind::Ice => (Fill::Hatch, say!(lang, "report-ice")),
        _ => (Fill::Tint, String::new()),
    };
    if place.unit != Unit::Box {
        let arch = spaced(0.0, std::f64::consts::PI, 24).map(|angle| {
            let round = Vec2::new(angle.cos().signum() * angle.cos().abs().sqrt(), angle.sin().abs().sqrt());
            Vec2::new(from.x.midpoint(to.x), from.y) + round * (to - from) * Vec2::new(0.5, 1.0)
        });
        let heap = Shape::area(arch.collect(), role).stroke(Stroke::Thin);
        return match place.kind {
            LoadKind::Nets => vec![heap.clone().fill(Fill::Hatch), heap.fill(Fill::BackHatch)],
            _ => vec![heap.fill(fill).legend(legend)],
        };
    }
    let mut shapes = vec![Shape::rectangle(from, to, role).fill(fill).stroke(Stroke::Thin).legend(legend)];
    let columns = ((to.x - from.x).abs() / BOX_LENGTH).round();
    let inner = |from, to, count: f64| {
        let count = count.clamp(1.0, 24.0) as usize;
        spaced(from, to, count).take(count).skip(1)
    };
    let upright = inner(from.x, to.x, columns).map(|x| vec![from.with_x(x), to.with_x(x)]);
    let level = inner(from.y, to.y, rows).map(|y| vec![from.with_y(y), to.with_y(y)]);
    shapes.extend(upright.chain(level).map(|joint| Shape::line(joint, role).stroke(Stroke::Thin)));
    shapes
}

/// Only for drawing the joints of a stack, m.
const BOX_LENGTH: f64 = 0.6;

fn tiers(place: &Stowage, height: f64) -> f64 {
    place.stack.map_or(1.0, |stack| (height / stack.tier_height).round())
}

fn opening_mark(at: Vec2, opening: &Opening, lang: Lang) -> Shape {
    match opening.closure {
        Closure::Shut => {
            Shape::mark(at, Symbol::Square, Role::Muted).legend(say!(lang, "report-opening-shut"))
        }
        _ => Shape::mark(at, Symbol::Triangle, Role::Bad).legend(say!(lang, "report-opening-open")),
    }
}

/// Moves shapes that were drawn in the boat's own axes.
fn moved(shapes: Vec<Shape>, to: &dyn Fn(Vec2) -> Vec2) -> impl Iterator<Item = Shape> {
    shapes
        .into_iter()
        .map(move |shape| Shape { points: shape.points.iter().copied().map(to).collect(), ..shape })
}

fn ellipse(centre: Vec2, radii: Vec2) -> Vec<Vec2> {
    spaced(0.0, std::f64::consts::TAU, 16).map(|angle| centre + radii * Vec2::from_angle(angle)).collect()
}

/// A load hanging from a block, drawn larger as it grows.
fn hanging(block: Vec2, mass: f64, size: f64) -> [Shape; 2] {
    let radius = (0.62 * mass.cbrt()).clamp(0.02 * size, 0.08 * size);
    let centre = block - Vec2::Y * (0.05 * size + 1.2 * radius);
    let bag = Shape::area(ellipse(centre, Vec2::new(0.85, 1.2) * radius), Role::Catch);
    let fall = Shape::line(vec![block, centre + Vec2::Y * 1.2 * radius], Role::Hull);
    [fall.stroke(Stroke::Thin), bag.fill(Fill::Strong).stroke(Stroke::Thin)]
}
