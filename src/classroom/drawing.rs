//! The bench's two pictures: the boat at one moment, and her curve.

use super::section::{Pose, Section};
use super::{Model, Motion};
use crate::geometry::numeric::spaced;
use crate::geometry::{Angle, Vec2, deg};
use crate::language::Lang;
use crate::plot::{self, Axis, Figure, Fill, Role, Shape, Stroke, Symbol};
use crate::say;
use std::f64::consts::TAU;

/// Takes the boat's own axes to the picture's, where the sea meets her centreline at the origin.
struct Placing {
    turn: Vec2,
    tilt: Vec2,
    shift: Vec2,
}

impl Placing {
    fn of(section: &Section, pose: &Pose, slope: Angle) -> Self {
        let turn = Vec2::from_angle(-pose.heel.radians());
        let middle = turn.rotate(section.keel + Vec2::Y * 0.6 * section.depth);
        Self { turn, tilt: Vec2::from_angle(-slope.radians()), shift: Vec2::new(middle.x, pose.sea) }
    }

    fn seen(&self, point: Vec2) -> Vec2 {
        self.tilt.rotate(self.turn.rotate(point) - self.shift)
    }

    fn own(&self, seen: Vec2) -> Vec2 {
        let back = |rotation: Vec2| rotation.with_y(-rotation.y);
        back(self.turn).rotate(back(self.tilt).rotate(seen) + self.shift)
    }

    fn shape(&self, shape: &Shape, points: &[Vec2]) -> Shape {
        Shape { points: points.iter().map(|point| self.seen(*point)).collect(), ..shape.clone() }
    }
}

fn net_centre(block: Vec2, radius: f64, beam: f64) -> Vec2 {
    block - Vec2::Y * (0.15 * beam + radius)
}

/// One of the boats from astern, with G, B, M and the lever. The view has room for `beside` too, so
/// that two boats are drawn to one scale.
pub fn stage(model: &Model, beside: &Model, motion: &Motion, boat: usize, lang: Lang) -> Figure {
    let mut figure = Figure::drawing(say!(lang, "learn-stage"));
    let section = &model.section;
    let Some(pose) = section.pose(motion.heel(boat)) else {
        figure.add(Shape::sea(0.0));
        figure.window = Some([Vec2::new(-1.0, -2.0), Vec2::new(1.0, 0.5)]);
        return figure;
    };
    let (placing, beam) = (Placing::of(section, &pose, motion.slope()), section.beam);
    let other = if beside.floats() { &beside.section } else { section };
    let headroom = |one: &Section| one.top - one.keel.y - 0.45 * one.depth;
    let (width, top) = (beam.max(other.beam), headroom(section).max(headroom(other)));
    figure.window = Some([Vec2::new(-0.62 * width, -0.42 * width), Vec2::new(0.62 * width, top)]);

    figure.shapes.extend(section.fixed.iter().map(|shape| placing.shape(shape, &shape.points)));
    for (pool, level) in section.pools.iter().zip(&pose.levels) {
        figure.add(
            placing.shape(pool, &plot::under(&pool.points, &|point| placing.turn.rotate(point).y - level)),
        );
    }
    if let Some((at, half)) = section.weight {
        let weight =
            Shape::rectangle(at - half, at + half, Role::Fuel).fill(Fill::Solid).stroke(Stroke::Solid);
        figure.add(placing.shape(&weight, &weight.points));
    }
    if let Some((block, radius)) = section.net {
        let (block, radius) = (placing.seen(block), radius.max(0.03 * beam));
        let centre = net_centre(block, radius, beam);
        figure.add(Shape::line(vec![block, centre], Role::Hull));
        let bag = spaced(0.0, TAU, 16)
            .map(|angle| centre + Vec2::new(0.85, 1.15) * radius * Vec2::from_angle(angle));
        figure.add(Shape::area(bag.collect(), Role::Catch).fill(Fill::Solid).stroke(Stroke::Thin));
    }

    let reach = 4.0 * width;
    let surface: Vec<Vec2> =
        spaced(-reach, reach, 48).map(|across| Vec2::new(across, motion.surface(across))).collect();
    figure.add(Shape::band(
        surface.clone(),
        vec![Vec2::new(-reach, -reach), Vec2::new(reach, -reach)],
        Role::Water,
    ));
    figure.add(Shape::line(surface, Role::Water));
    if motion.is_blowing() {
        let gust = |height: f64| {
            Shape::arrow(Vec2::new(-0.95, height) * beam, Vec2::new(-0.6, height) * beam, Role::Accent)
        };
        figure.shapes.extend([0.15, 0.3, 0.45].map(gust));
    }
    forces(&mut figure, &placing, &pose, beam);
    figure
}

fn forces(figure: &mut Figure, placing: &Placing, pose: &Pose, beam: f64) {
    let (gravity, buoyancy, up) =
        (placing.seen(pose.gravity), placing.seen(pose.buoyancy), placing.tilt.perp());
    let foot = buoyancy + up * (gravity - buoyancy).dot(up);
    figure.add(Shape::arrow(buoyancy, foot + up * 0.14 * beam, Role::Accent).stroke(Stroke::Bold));
    figure.add(Shape::arrow(gravity, gravity - up * 0.3 * beam, Role::Ink).stroke(Stroke::Bold));
    let rights = pose.gz * pose.heel.radians() >= 0.0;
    figure.add(
        Shape::line(vec![gravity, foot], if rights { Role::Good } else { Role::Bad }).stroke(Stroke::Bold),
    );
    figure.add(Shape::mark(gravity, Symbol::Dot, Role::Ink).label("G".to_owned()));
    figure.add(Shape::mark(buoyancy, Symbol::Ring, Role::Accent).label("B".to_owned()));
    // M is where the line of buoyancy crosses her centreline, which means something only at a modest heel.
    if pose.heel.abs() < deg(35.0) {
        let metacentre = foot
            + up * if pose.heel.abs() < deg(3.0) {
                pose.gm
            } else {
                (pose.gz / pose.heel.tan()).clamp(-beam, beam)
            };
        figure.add(Shape::line(vec![foot, metacentre], Role::Accent).stroke(Stroke::Dotted));
        figure.add(Shape::mark(metacentre, Symbol::Diamond, Role::Muted).label("M".to_owned()));
    }
}

/// What a finger has hold of.
#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Grip {
    Weight,
    Net,
    Hull,
}

/// What lies under a point of the picture, and that point as metres to starboard and above the keel.
pub fn grip(model: &Model, motion: &Motion, boat: usize, at: Vec2) -> Option<(Grip, Vec2)> {
    let section = &model.section;
    let placing = Placing::of(section, &section.pose(motion.heel(boat))?, motion.slope());
    let is_near = |centre: Vec2, radius: f64| centre.distance(at) < radius + 0.1 * section.beam;
    let grip = match (section.weight, section.net) {
        (Some((weight, half)), _) if is_near(placing.seen(weight), half) => Grip::Weight,
        (_, Some((block, radius)))
            if is_near(net_centre(placing.seen(block), radius, section.beam), radius) =>
        {
            Grip::Net
        }
        _ => Grip::Hull,
    };
    Some((grip, placing.own(at) - section.keel))
}

/// The boats' curves to one side, over the ghost of an earlier one.
pub fn curves(models: &[Model], ghost: Option<&Model>, to_port: bool, lang: Lang) -> Figure {
    let heel = Axis::new(say!(lang, "learn-heel-axis"), "°", 0).including(0.0).including(90.0);
    let mut figure = Figure::chart(
        say!(lang, "learn-curve"),
        heel,
        Axis::new(say!(lang, "learn-lever-axis"), "m", 2).including(0.0),
    );
    let points = |model: &Model, to: Angle| {
        let curve = if to_port { model.curve().mirrored() } else { model.curve() };
        let mut points = plot::curve_points(&curve, Angle::ZERO..to.min(deg(90.0)));
        // Far past capsizing, the curve would only dwarf the part that matters.
        let floor = points.first().map_or(0.0, |start| start.y.min(0.0)) - 0.03 * model.section.beam;
        points.truncate(points.iter().position(|point| point.y < floor).unwrap_or(points.len()));
        points
    };
    figure.add(Shape::level(0.0, Role::Muted).stroke(Stroke::Thin));
    if let Some(ghost) =
        ghost.filter(|ghost| models.first().is_some_and(|now| now.section.poses != ghost.section.poses))
    {
        figure.add(
            Shape::line(points(ghost, deg(90.0)), Role::Muted)
                .stroke(Stroke::Dashed)
                .label(say!(lang, "learn-before")),
        );
    }
    for (index, model) in models.iter().enumerate().filter(|(_, model)| model.floats()) {
        let flooding = model.flooding[usize::from(to_port)].filter(|angle| *angle < deg(90.0));
        if let [_] = models {
            let counted = points(model, flooding.unwrap_or(deg(90.0)));
            let base = counted.iter().map(|point| point.with_y(0.0)).collect();
            figure.add(Shape::band(
                counted.iter().map(|point| point.with_y(point.y.max(0.0))).collect(),
                base,
                Role::Accent,
            ));
            figure.add(Shape::curve(points(model, deg(90.0)), Role::Accent));
            figure.shapes.extend(flooding.map(|angle| {
                Shape::upright(angle.degrees(), Role::Bad).label(say!(lang, "learn-floods-here"))
            }));
        } else {
            figure.add(Shape::series(points(model, deg(90.0)), index).label(say!(
                lang,
                "learn-boat-number",
                number = index + 1
            )));
        }
    }
    figure
}
