//! Ten thousand random boats and loads, many of them absurd.

use crate::bodies::*;
use adriza::boat::*;
use adriza::geometry::Vec3;
use adriza::message::Message;
use adriza::rules::{Colour, RULE_SETS, Verdict, assess};
use adriza::stability::{Reach, Vessel};
use std::collections::BTreeMap;

struct Dice(oorandom::Rand64);

impl Dice {
    fn between(&mut self, low: f64, high: f64) -> f64 {
        low + (high - low) * self.0.rand_float()
    }

    fn chance(&mut self, share: f64) -> bool {
        self.0.rand_float() < share
    }

    fn fill(&mut self) -> f64 {
        [0.0, 1.0, 1e-5, 0.99999, 0.98]
            .get(self.0.rand_range(0..12) as usize)
            .copied()
            .unwrap_or(self.0.rand_float())
    }

    fn boat(&mut self) -> (Boat, Condition) {
        let length = 10.0_f64.powf(self.between(0.5, 2.0));
        let beam = length / self.between(2.2, 7.0);
        let depth = beam / self.between(1.2, 3.5);
        let mut mesh = match self.0.rand_range(0..3) {
            0 => cuboid(length, beam, depth),
            1 => wigley(length, beam, depth / 1.6, 3),
            _ => cylinder(length, depth / 2.0, 12),
        };
        let middle = mesh.bounds().centre().x;
        let sheer = self.between(0.0, 1.5) * f64::from(self.chance(0.5));
        for vertex in &mut mesh.vertices {
            vertex.x -= middle;
            vertex.z *= 1.0 + sheer * (vertex.x / length + 0.1).powi(2);
        }
        let wildness = if self.chance(0.2) { 8.0 } else { 1.0 };
        let lightship = Lightship {
            mass: mesh.signed_volume() * RHO * self.between(0.02, 0.7),
            lcg: length * self.between(-0.04, 0.04) * wildness,
            tcg: beam * self.between(-0.01, 0.01) * wildness * f64::from(self.chance(0.5)),
            vcg: depth * self.between(0.2, 0.9),
            evidence: KgEvidence::Inclined,
            vcg_doubt: 0.03 * depth * f64::from(self.chance(0.1)),
            ..Lightship::default()
        };
        let mut boat =
            Boat { hull: Hull::embedding(&mesh, None, self.chance(0.1)), lightship, ..Boat::default() };
        boat.free_surface = [FreeSurface::Inertia, FreeSurface::Formula]
            .get(self.0.rand_range(0..6) as usize)
            .copied()
            .unwrap_or_default();
        let mut condition =
            Condition { icing: self.chance(0.1).then_some(Icing::Port), ..Condition::default() };
        for bay in 0..self.0.rand_range(0..4) {
            let (name, aft) = (format!("Bay {bay}"), length * (0.2 * bay as f64 - 0.3));
            let extent = [
                [aft, aft + 0.2 * length],
                [-beam * self.between(0.05, 0.6), beam * self.between(0.05, 0.6)],
                [0.0, depth * self.between(0.3, 1.5)],
            ];
            boat.spaces.push(space(&name, SpaceKind::Tank, extent, self.between(0.7, 1.1)));
            condition.flooded.extend(self.chance(0.1).then(|| name.clone()));
            condition.fills.insert(name, self.fill());
        }
        let at = Vec3::new(
            length * self.between(-0.4, 0.4),
            beam * self.between(-0.5, 0.5),
            depth * self.between(0.9, 2.0),
        );
        boat.openings = self.chance(0.8).then(|| vec![Opening { at, ..Opening::default() }]);
        boat.windage = self.chance(0.8).then(Vec::new);
        boat.bulwark = self.chance(0.5).then(|| Bulwark { height: 0.2 * depth, ..Bulwark::default() });
        if self.chance(0.5) {
            boat.rules.sets =
                vec![RULE_SETS[self.0.rand_range(0..RULE_SETS.len() as u64) as usize].id.to_owned()];
        }
        (boat, condition)
    }
}

#[test]
fn each_converges_or_says_why_and_none_is_green_with_an_unknown() {
    let mut tally: BTreeMap<String, usize> = BTreeMap::new();
    for seed in 0..10_000 {
        let (boat, condition) = Dice(oorandom::Rand64::new(seed)).boat();
        let result = assess(&Vessel::new(boat).unwrap(), &condition, Reach::Criteria).unwrap();
        let outcome = match &result.stability {
            Ok(stability) => {
                let levers = stability.curve.nodes().iter().flat_map(|node| [node.gz, node.slope]);
                let figures = [stability.gm, stability.draft.unwrap(), stability.freeboard.unwrap()];
                assert!(levers.chain(figures).all(f64::is_finite), "seed {seed}");
                format!("{:?}", result.colour)
            }
            Err(cause) => Message::from(cause.clone()).key.into_owned(),
        };
        *tally.entry(outcome).or_default() += 1;
        assert_eq!(result.reasons.is_empty(), result.colour == Colour::Green, "seed {seed}");
        assert!(result.reasons.iter().all(|reason| !english(reason.clone()).contains('⟦')), "seed {seed}");
        if result.colour == Colour::Green {
            assert!(
                result.stability.is_ok()
                    && result.criteria().all(|criterion| criterion.verdict <= Verdict::Pass),
                "seed {seed}"
            );
        }
    }
    println!("{tally:?}");
    assert!(["Green", "Amber", "Red"].iter().all(|colour| tally.contains_key(*colour)));
}
