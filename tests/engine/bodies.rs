//! Shapes with closed forms, and short ways to float them.

use adriza::boat::{Boat, Condition, Extent, Hull, KgEvidence, Lightship, Space, SpaceKind};
use adriza::geometry::numeric::spaced;
use adriza::geometry::{Bounds, Mesh, Solid, Vec3, deg};
use adriza::hydrostatics::{Body, Position, Solver, Trim};
use adriza::language::Lang;
use adriza::message::Message;
use adriza::rules::{Assessment, Criterion, assess};
use adriza::stability::{Reach, Stability, Vessel};
use std::sync::Arc;

pub const RHO: f64 = 1.025;

pub fn cuboid(length: f64, beam: f64, depth: f64) -> Mesh {
    Bounds { min: Vec3::new(0.0, -beam / 2.0, 0.0), max: Vec3::new(length, beam / 2.0, depth) }.mesh()
}

/// Joins rings of equal length that run anticlockwise seen from ahead, and caps the ends.
pub fn tube(rings: &[Vec<Vec3>]) -> Mesh {
    let (first, last) = (&rings[0], &rings[rings.len() - 1]);
    let mut triangles = Vec::new();
    for (i, j) in (0..first.len()).map(|i| (i, (i + 1) % first.len())) {
        for pair in rings.windows(2) {
            let corners = [pair[0][i], pair[0][j], pair[1][j], pair[1][i]];
            let middle = corners.iter().sum::<Vec3>() / 4.0;
            triangles.extend((0..4).map(|k| [corners[k], corners[(k + 1) % 4], middle]));
        }
        triangles.extend([[first[0], first[j], first[i]], [last[0], last[i], last[j]]]);
    }
    Mesh::from_triangles(triangles)
}

/// Its axis is at z = radius.
pub fn cylinder(length: f64, radius: f64, sides: usize) -> Mesh {
    let around = spaced(0.0, std::f64::consts::TAU, sides).take(sides);
    let ring = |x| around.clone().map(|a| Vec3::new(x, radius * a.cos(), radius * (1.0 + a.sin()))).collect();
    tube(&[ring(0.0), ring(length)])
}

/// y = B/2 · (1 − (2x/L)²)(1 − ((T − z)/T)²) up to z = T, and wall-sided to 1.6 T.
pub fn wigley(length: f64, beam: f64, draft: f64, steps: usize) -> Mesh {
    let ring = |x: f64| {
        let half = |z: f64| {
            beam / 2.0 * (1.0 - (2.0 * x / length).powi(2)) * (1.0 - (1.0 - z.min(draft) / draft).powi(2))
        };
        let port: Vec<_> =
            spaced(0.0, draft, steps).chain([1.6 * draft]).map(|z| Vec3::new(x, half(z), z)).collect();
        port.iter().copied().chain(port.iter().rev().map(|point| point.with_y(-point.y))).collect()
    };
    tube(&spaced(-length / 2.0, length / 2.0, 2 * steps).map(ring).collect::<Vec<_>>())
}

pub fn float(mesh: &Mesh, mass: f64, centre: Vec3, heels: &[f64]) -> Vec<Position> {
    let body = Body::rigid(Arc::new(Solid::new(mesh)), RHO, mass, centre);
    Solver::new(&body, Trim::Free)
        .unwrap()
        .sweep(&heels.iter().copied().map(deg).collect::<Vec<_>>())
        .unwrap()
}

/// A 10 × 4 × 2 m box, inclined and with no openings. At 41 t she floats at 1 m with KM 1.8333 m.
pub fn barge(mass: f64, kg: f64) -> Boat {
    Boat {
        hull: Hull::embedding(&cuboid(10.0, 4.0, 2.0), None, false),
        lightship: Lightship {
            mass,
            lcg: 5.0,
            vcg: kg,
            evidence: KgEvidence::Inclined,
            ..Lightship::default()
        },
        openings: Some(Vec::new()),
        ..Boat::default()
    }
}

pub const BARGE_KM: f64 = 0.5 + 4.0 / 3.0;

pub fn space(name: &str, kind: SpaceKind, [x, y, z]: [[f64; 2]; 3], density: f64) -> Space {
    Space { density: Some(density), ..Space::new(name.to_owned(), kind, Extent { x, y, z }) }
}

pub fn filled(fills: &[(&str, f64)]) -> Condition {
    Condition {
        fills: fills.iter().map(|&(name, fill)| (name.to_owned(), fill)).collect(),
        ..Condition::default()
    }
}

pub fn judge(boat: &Boat, condition: &Condition) -> Assessment {
    assess(&Vessel::new(boat.clone()).unwrap(), condition, Reach::Whole).unwrap()
}

pub fn stability(boat: &Boat, condition: &Condition) -> Stability {
    judge(boat, condition).stability.unwrap()
}

pub fn criterion<'a>(assessment: &'a Assessment, id: &str) -> &'a Criterion {
    assessment.criteria().find(|criterion| criterion.id == id).unwrap()
}

pub fn english(message: impl Into<Message>) -> String {
    Lang::En.say(&message.into())
}

pub fn sample(name: &str) -> Boat {
    Boat::sample(name, &|message| Lang::En.say(message)).unwrap()
}
