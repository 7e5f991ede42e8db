//! A boat made from a hull alone.

use super::ImportedHull;
use crate::boat::{Boat, Hull, KgEvidence, Lightship};
use crate::geometry::repair::coarsened;
use crate::geometry::{Bounds, Frame, Solid, Vec3, crossing};
use crate::hydrostatics::SEA_WATER;

/// Where the first guess puts the waterline and G, as shares of the depth above the keel amidships. They
/// come from no rule: they only give the user a curve to start from, and are shown as guesses.
const GUESSED_DRAFT: f64 = 0.5;
const GUESSED_KG: f64 = 0.7;

/// Plenty for a guess.
const FACES: usize = 30_000;

impl ImportedHull {
    /// Length and beam overall, and depth from keel to deck edge halfway along.
    pub fn dimensions(&self) -> Vec3 {
        let [keel, deck] = self.amidships();
        self.mesh.bounds().size().with_z(deck - keel)
    }

    /// The boat with no tanks, loads or openings, floating level under a guessed weight.
    pub fn to_boat(&self, name: &str) -> Boat {
        let ([keel, deck], bounds) = (self.amidships(), self.mesh.bounds());
        let height = |share: f64| keel + share * (deck - keel);
        let afloat = Solid::new(&coarsened(&self.mesh, FACES)).cut(&Frame::LEVEL.at(height(GUESSED_DRAFT)));
        let place = |length: f64| rounded(length, bounds.size().z);
        let mass = afloat.volume * SEA_WATER;
        let lightship = Lightship {
            mass: rounded(mass, mass),
            lcg: place(afloat.centroid.x),
            tcg: (bounds.centre().y * 1e4).round() / 1e4 + 0.0,
            vcg: place(height(GUESSED_KG)),
            evidence: KgEvidence::Estimated,
            ..Lightship::default()
        };
        let hull = Hull::embedding(&self.mesh, self.offsets.clone(), self.open);
        Boat { name: name.to_owned(), hull, lightship, ..Boat::default() }
    }

    /// The heights of the keel and of the outermost part of the deck.
    fn amidships(&self) -> [f64; 2] {
        let bounds = self.mesh.bounds();
        let midships = Frame::facing(Vec3::X).through(bounds.centre());
        let edges: Vec<_> = self
            .mesh
            .triangles()
            .filter_map(|triangle| Some((triangle, crossing(triangle, &midships)?)))
            .collect();
        let section =
            if edges.is_empty() { bounds } else { Bounds::of(edges.iter().flat_map(|edge| edge.1)) };
        let faces_up = |[a, b, c]: [Vec3; 3]| {
            (b - a).cross(c - a).normalize_or_zero().z > std::f64::consts::FRAC_1_SQRT_2
        };
        let deck = edges.iter().filter(|edge| faces_up(edge.0)).flat_map(|edge| edge.1);
        let outermost = deck.max_by(|a, b| a.y.total_cmp(&b.y)).filter(|edge| edge.z > section.min.z);
        [section.min.z, outermost.map_or(section.max.z, |edge| edge.z)]
    }
}

/// To between a hundredth and a thousandth of the scale, so that a guess does not look measured.
fn rounded(value: f64, scale: f64) -> f64 {
    let steps = 10_f64.powi(2 - scale.log10().floor().clamp(-9.0, 2.0) as i32);
    (value * steps).round() / steps + 0.0
}
