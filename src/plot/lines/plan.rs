//! The three views of a lines plan, cut from the hull's mesh.

use super::STATION_SPACES;
use crate::geometry::loft::port_halves;
use crate::geometry::numeric::spaced;
use crate::geometry::{Bounds, Frame, Vec2, Vec3};
use crate::language::Lang;
use crate::plot::{Figure, Role, Shape, Stroke};
use crate::say;
use crate::stability;

/// About this many waterlines and buttocks, at round distances.
const WATERLINES: f64 = 8.0;
const BUTTOCKS: f64 = 4.0;

/// A line's place, and the outlines in which its plane cuts the hull.
type Cuts = Vec<(f64, Vec<Vec<Vec3>>)>;

pub struct LinesPlan {
    bounds: Bounds,
    stations: Cuts,
    waterlines: Cuts,
    /// The first is the centreline.
    buttocks: Cuts,
    deck_edge: Vec<Vec<Vec3>>,
}

impl LinesPlan {
    pub fn of(shape: &stability::Shape) -> Self {
        let bounds = shape.hull.bounds();
        let (size, centre) = (bounds.size(), bounds.centre());
        let cuts = |axis: usize, places: Vec<f64>| -> Cuts {
            let cut = |place: f64| {
                // A plane exactly through a transom or a flat bottom would meet nothing.
                let inset = 1e-5 * size[axis];
                let level =
                    (place + 1e-2 * inset).max(bounds.min[axis] + inset).min(bounds.max[axis] - inset);
                (place, shape.hull.section(&Frame::facing(Vec3::AXES[axis]).at(level)))
            };
            places.into_iter().map(cut).collect()
        };
        let mut stations: Vec<_> = spaced(bounds.min.x, bounds.max.x, STATION_SPACES).collect();
        // Half stations, where the shape changes fastest.
        for after in [STATION_SPACES - 1, 0] {
            stations.insert(after + 1, stations[after].midpoint(stations[after + 1]));
        }
        let buttocks = round_places(0.0, size.y / 2.0, BUTTOCKS).into_iter().map(|y| centre.y + y);
        let to_port = shape.deck.edges.iter().filter(|[from, to]| from.y + to.y >= 2.0 * centre.y);
        Self {
            bounds,
            stations: cuts(0, stations),
            waterlines: cuts(2, round_places(bounds.min.z, bounds.max.z, WATERLINES)),
            buttocks: cuts(1, [centre.y].into_iter().chain(buttocks).collect()),
            deck_edge: to_port.map(|edge| edge.map(|end| end.with_y(end.y.max(centre.y))).to_vec()).collect(),
        }
    }

    /// The body plan, the profile and the half-breadth plan.
    pub fn figures(&self, lang: Lang) -> [Figure; 3] {
        let Bounds { min, max } = self.bounds;
        let centre = self.bounds.centre();
        let half = max.y - centre.y;
        let from_side = |point: Vec3| Vec2::new(point.x, point.z);
        let from_above = |point: Vec3| Vec2::new(point.x, point.y - centre.y);
        let from_ahead = |point: Vec3| {
            Vec2::new(
                (point.y - centre.y) * if point.x < centre.x - 1e-3 * (max.x - min.x) { -1.0 } else { 1.0 },
                point.z,
            )
        };
        let places = |cuts: &Cuts, from: f64| cuts.iter().map(|cut| cut.0 - from).collect::<Vec<_>>();
        let (xs, ys, zs) =
            (places(&self.stations, 0.0), places(&self.buttocks, centre.y), places(&self.waterlines, 0.0));
        // A lines plan leaves out where a cut runs across the deck.
        let halves = |cuts: &Cuts, is_deck: fn(Vec3) -> bool| {
            let halves: Vec<_> = cuts.iter().flat_map(|cut| port_halves(&cut.1, centre.y)).collect();
            let runs = halves.iter().flat_map(|half| half.chunk_by(|from, to| !is_deck(*to - *from)));
            runs.filter(|run| run.len() > 1).map(<[Vec3]>::to_vec).collect::<Vec<_>>()
        };
        let stations = halves(&self.stations, |step| step.z.abs() < -0.2 * step.y);
        let waterlines = halves(&self.waterlines, |step| step.x.abs() < 0.01 * step.y.abs());
        let on_one_side = |edge: &&Vec<Vec3>| from_ahead(edge[0]).x * from_ahead(edge[1]).x >= 0.0;
        let sheer: Vec<_> = self.deck_edge.iter().filter(on_one_side).cloned().collect();
        let closed = |cuts: &[(f64, Vec<Vec<Vec3>>)]| {
            cuts.iter()
                .flat_map(|cut| &cut.1)
                .map(|outline| [outline, &outline[..1]].concat())
                .collect::<Vec<_>>()
        };

        let mut body = Figure::drawing(say!(lang, "import-body-plan"));
        let both_sides: Vec<_> = ys.iter().flat_map(|&y| [y, -y]).collect();
        grid(&mut body, [Vec2::new(-half, min.z), Vec2::new(half, max.z)], &both_sides, &zs);
        body.add(self.strokes(&stations, &from_ahead, Role::Accent));
        body.add(self.strokes(&sheer, &from_ahead, Role::Ink).stroke(Stroke::Solid));
        body.add(
            Shape::line(vec![Vec2::new(0.0, min.z), Vec2::new(0.0, max.z)], Role::Ink)
                .stroke(Stroke::DashDot),
        );
        body.add(Shape::text(Vec2::new(-0.8 * half, min.z), say!(lang, "import-stern"), Role::Muted));
        body.add(Shape::text(Vec2::new(0.8 * half, min.z), say!(lang, "import-bow"), Role::Muted));

        let mut profile = Figure::drawing(say!(lang, "import-profile"));
        grid(&mut profile, [from_side(min), from_side(max)], &xs, &zs);
        profile.add(self.strokes(&closed(&self.buttocks[1..]), &from_side, Role::Accent));
        profile.add(
            self.strokes(
                &[closed(&self.buttocks[..1]), self.deck_edge.clone()].concat(),
                &from_side,
                Role::Ink,
            )
            .stroke(Stroke::Solid),
        );

        let mut plan = Figure::drawing(say!(lang, "import-half-breadth-plan"));
        grid(&mut plan, [Vec2::new(min.x, 0.0), Vec2::new(max.x, half)], &xs, &ys);
        plan.add(self.strokes(&waterlines, &from_above, Role::Accent));
        plan.add(self.strokes(&self.deck_edge, &from_above, Role::Ink).stroke(Stroke::Solid));
        let measure = |length: f64| format!("{} m", lang.number(length, 2));
        let below = -0.05 * (max.x - min.x);
        plan.add(
            Shape::dimension(Vec2::new(min.x, below), Vec2::new(max.x, below), measure(max.x - min.x))
                .role(Role::Muted),
        );
        let under = min.z - 0.2 * half;
        body.add(
            Shape::dimension(Vec2::new(-half, under), Vec2::new(half, under), measure(2.0 * half))
                .role(Role::Muted),
        );
        [body, profile, plan]
    }

    pub fn waterline_heights(&self) -> Vec<f64> {
        self.waterlines.iter().map(|cut| cut.0).collect()
    }

    /// Each station's x, and its greatest half-breadth at each waterline that meets it.
    pub fn half_breadths(&self) -> Vec<(f64, Vec<Option<f64>>)> {
        let at = |outlines: &[Vec<Vec3>], z: f64| {
            let edges =
                outlines.iter().flat_map(|outline| outline.iter().zip(outline.iter().cycle().skip(1)));
            let crossing = edges.filter(|(from, to)| from.z != to.z && (from.z - z) * (to.z - z) <= 0.0);
            crossing
                .map(|(from, to)| from.lerp(*to, (z - from.z) / (to.z - from.z)).y - self.bounds.centre().y)
                .reduce(f64::max)
        };
        let row = |(x, outlines): &(f64, Vec<Vec<Vec3>>)| {
            (*x, self.waterlines.iter().map(|cut| at(outlines, cut.0)).collect())
        };
        self.stations.iter().map(row).collect()
    }

    /// Many lines as one shape, without the points that are too close to tell apart.
    fn strokes(&self, lines: &[Vec<Vec3>], project: &dyn Fn(Vec3) -> Vec2, role: Role) -> Shape {
        let least = 2e-3 * self.bounds.size().min_element();
        let mut points: Vec<Vec2> = Vec::new();
        for line in lines {
            for (index, point) in line.iter().copied().map(project).enumerate() {
                if index + 1 == line.len() || !points.last().is_some_and(|last| last.distance(point) < least)
                {
                    points.push(point);
                }
            }
            points.push(Vec2::NAN);
        }
        Shape::line(points, role).stroke(Stroke::Thin)
    }
}

fn grid(figure: &mut Figure, [from, to]: [Vec2; 2], uprights: &[f64], levels: &[f64]) {
    let uprights = uprights.iter().flat_map(|&x| [from.with_x(x), to.with_x(x), Vec2::NAN]);
    let levels = levels.iter().flat_map(|&y| [from.with_y(y), to.with_y(y), Vec2::NAN]);
    figure.add(Shape::line(uprights.chain(levels).collect(), Role::Grid).stroke(Stroke::Thin));
}

/// The multiples of a round step that lie strictly between two values: at most `most` of them.
fn round_places(from: f64, to: f64, most: f64) -> Vec<f64> {
    let least = (to - from) / (most + 1.0);
    let decade = 10_f64.powf(least.log10().floor());
    let step = decade * [1.0, 2.0, 2.5, 5.0].into_iter().find(|step| step * decade >= least).unwrap_or(10.0);
    let first = (from / step + 0.01).floor() + 1.0;
    (0..=most as u32)
        .map(|index| (first + f64::from(index)) * step)
        .take_while(|&place| place < to - 0.01 * step)
        .collect()
}
