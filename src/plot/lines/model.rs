//! What the 3D view shows, and from where.

use crate::boat::{Closure, Contents, SpaceKind};
use crate::geometry::repair::coarsened;
use crate::geometry::{Bounds, Mesh, Plane, Solid, Vec2, Vec3};
use crate::language::Lang;
use crate::plot::{Figure, Form, Role, Shape, Symbol};
use crate::say;
use crate::stability::Vessel;
use serde::{Deserialize, Serialize};

/// What a cheap phone can redraw as the finger moves.
const HULL_FACES: usize = 24_000;
const SPACE_FACES: usize = 2_000;

/// Plain data, made in the worker and drawn on the page.
#[derive(Clone, Debug, Default, Serialize, Deserialize)]
pub struct Model {
    /// Three corners a face.
    pub(super) hull: Vec<Vec3>,
    /// Seen through the hull.
    pub(super) spaces: Vec<(Role, Vec<Vec3>)>,
    /// The sea's upward normal, and its level along that.
    pub(super) water: Option<(Vec3, f64)>,
    /// Names and symbols, each to be moved to where its point is seen.
    marks: Vec<(Vec3, Shape)>,
}

/// Where the eye is, in degrees: round from abeam to starboard towards the bow, and above the level.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Viewpoint {
    pub bearing: f64,
    pub height: f64,
}

impl Viewpoint {
    pub const BOW_QUARTER: Self = Self { bearing: 32.0, height: 14.0 };
    pub const SIDE: Self = Self { bearing: 0.0, height: 0.0 };
    pub const AHEAD: Self = Self { bearing: 90.0, height: 0.0 };
    pub const ABOVE: Self = Self { bearing: 0.0, height: 90.0 };
    pub const BELOW: Self = Self { bearing: 32.0, height: -35.0 };

    /// After a drag to the right and down by these shares of the view's width: the near side follows the finger.
    pub fn dragged(self, by: Vec2) -> Self {
        Self {
            bearing: (self.bearing - 240.0 * by.x).rem_euclid(360.0),
            height: (self.height + 240.0 * by.y).clamp(-90.0, 90.0),
        }
    }

    /// Unit vectors to the right, up, and towards the eye.
    pub(super) fn axes(self) -> [Vec3; 3] {
        let ((sin, cos), (rise, level)) =
            (self.bearing.to_radians().sin_cos(), self.height.to_radians().sin_cos());
        let (right, eye) = (Vec3::new(cos, sin, 0.0), Vec3::new(sin * level, -cos * level, rise));
        [right, eye.cross(right), eye]
    }
}

impl Model {
    pub fn of_hull(mesh: &Mesh, lang: Lang) -> Self {
        let bounds = mesh.bounds();
        let bow = Shape::text(Vec2::ZERO, say!(lang, "import-bow"), Role::Ink);
        let marks = vec![(bounds.max.with_y(bounds.centre().y), bow)];
        Self { hull: corners(mesh, HULL_FACES), marks, ..Self::default() }
    }

    /// `None` for a boat known only by tables.
    pub fn of(vessel: &Vessel, water: Option<Plane>, lang: Lang) -> Option<Self> {
        let mesh_of = |solid: &Solid| Mesh::from_triangles(solid.triangles());
        let mut model = Self::of_hull(&mesh_of(&vessel.shape.as_ref()?.hull), lang);
        model.water = water.map(|water| (water.frame.up, water.level));
        if water.is_some() {
            let key = Shape::line(Vec::new(), Role::Water).legend(say!(lang, "import-waterline"));
            model.marks.push((Vec3::ZERO, key));
        }
        for (space, solid) in vessel.boat.spaces.iter().zip(&vessel.spaces) {
            let role = match space.carries() {
                Some(Contents::Catch) => Role::Catch,
                Some(Contents::Fuel) => Role::Fuel,
                Some(Contents::Ice) | None => Role::Muted,
                Some(_) => Role::Series(5),
            };
            match space.kind {
                SpaceKind::Superstructure => model.hull.extend(corners(&mesh_of(solid), SPACE_FACES)),
                _ => model.spaces.push((role, corners(&mesh_of(solid), SPACE_FACES))),
            }
            model.add_named(solid.centroid(), Shape::mark(Vec2::ZERO, Symbol::Dot, role), &space.name);
        }
        for opening in vessel.boat.openings.iter().flatten() {
            let (symbol, role) = if opening.closure == Closure::Shut {
                (Symbol::Square, Role::Muted)
            } else {
                (Symbol::Triangle, Role::Bad)
            };
            model.add_named(opening.at, Shape::mark(Vec2::ZERO, symbol, role), &opening.name);
        }
        Some(model)
    }

    /// By a number that the legend explains, so that the legend stays the same as she turns.
    fn add_named(&mut self, at: Vec3, mark: Shape, name: &str) {
        let number = 1 + self.marks.iter().filter(|(_, other)| matches!(other.form, Form::Mark(_))).count();
        self.marks.push((at, mark.label(number.to_string()).legend(format!("{number} {name}"))));
    }

    pub(super) fn bounds(&self) -> Bounds {
        Bounds::of(self.hull.iter().copied())
    }

    /// The names and symbols, in a window that holds her. [`picture`](Self::picture) goes beneath it.
    pub fn figure(&self, from: Viewpoint) -> Figure {
        let [right, up, _] = from.axes();
        let seen = |point: Vec3| Vec2::new(point.dot(right), point.dot(up));
        let mut figure = Figure::default();
        let marked = self.marks.iter().filter(|(_, mark)| !mark.points.is_empty()).map(|(at, _)| at);
        let reach = Bounds::of(self.hull.iter().chain(marked).map(|&point| seen(point).extend(0.0)));
        // She is never drawn much larger than from abeam, so that she does not swell as she turns.
        let half = (reach.size().truncate() / 2.0).max(Vec2::new(0.4, 0.0) * self.bounds().size().x);
        figure.window = Some([-half, half].map(|corner| reach.centre().truncate() + corner));
        for (at, mark) in &self.marks {
            figure.add(Shape { points: mark.points.iter().map(|_| seen(*at)).collect(), ..mark.clone() });
        }
        figure
    }
}

fn corners(mesh: &Mesh, most: usize) -> Vec<Vec3> {
    coarsened(mesh, most).triangles().flatten().collect()
}
