//! One half section: guessed from its neighbours, then corrected by whatever was measured of it.

use super::family::BUTTOCKS;
use super::{Measure, Part, TapeSurvey};
use crate::geometry::Vec2;

/// No section is shallower than this, m.
const LEAST_DEPTH: f64 = 0.01;

#[derive(Clone, Debug)]
pub(super) struct Section {
    pub x: f64,
    /// (y, z) from the keel to the deck edge. All the sections of a hull have the same number.
    pub points: Vec<Vec2>,
}

impl Section {
    /// A shape stretched between the bottom of the body and the deck edge, over a thin keel.
    pub(crate) fn shaped(x: f64, shape: &[Vec2], keel: f64, floor: f64, edge: Vec2) -> Self {
        let floor = floor.max(keel).min(edge.y - LEAST_DEPTH);
        let inner =
            shape.iter().map(|share| Vec2::new(0.0, floor) + *share * Vec2::new(edge.x, edge.y - floor));
        Self { x, points: [Vec2::new(0.0, keel.min(floor))].into_iter().chain(inner).chain([edge]).collect() }
    }

    pub fn keel(&self) -> f64 {
        self.points[0].y
    }

    pub fn edge(&self) -> Vec2 {
        self.points[self.points.len() - 1]
    }

    /// The height at which the bottom would reach the centreline if she had no keel.
    pub fn floor(&self) -> f64 {
        let (near, far) = (self.points[1], self.points[2]);
        let fall = (far.y - near.y) * (near.x / (far.x - near.x).max(1e-9)).min(1.0);
        (near.y - fall.max(0.0)).max(self.keel())
    }

    /// The inverse of [`shaped`](Self::shaped).
    pub fn shape(&self) -> Vec<Vec2> {
        let origin = Vec2::new(0.0, self.floor());
        let size = (self.edge() - origin).max(Vec2::splat(1e-9));
        let inner = &self.points[1..self.points.len() - 1];
        inner.iter().map(|point| ((*point - origin) / size).clamp(Vec2::ZERO, Vec2::ONE)).collect()
    }

    /// The point that a reading is taken to.
    pub fn point(&self, part: Part) -> Vec2 {
        self.points[self.index_of(part)]
    }

    fn index_of(&self, part: Part) -> usize {
        let index = match part {
            Part::Keel => 0,
            Part::Bottom(buttock) => 1 + buttock,
            Part::Side(level) => 1 + BUTTOCKS.len() + level,
            Part::ChineHeight | Part::ChineInset => 2,
            Part::Breadth | Part::Sheer => usize::MAX,
        };
        index.min(self.points.len() - 1)
    }

    /// Passes through every reading. The points that were not measured keep their proportions between them.
    pub fn corrected(&self, survey: &TapeSurvey, section: usize) -> Self {
        let asked = survey.parts_of(section);
        let read =
            |part| survey.length_read(Measure::Section(section, part)).filter(|_| asked.contains(&part));
        let half = read(Part::Breadth).map_or(self.edge().x, |breadth| breadth / 2.0).max(1e-3);
        let sheer = read(Part::Sheer).unwrap_or(self.edge().y).max(LEAST_DEPTH);

        let last = self.points.len() - 1;
        let (mut ys, mut zs) = (vec![None; last + 1], vec![None; last + 1]);
        (ys[0], ys[last], zs[last]) = (Some(0.0), Some(half), Some(sheer));
        for (y, share) in ys[1..].iter_mut().zip(survey.family.buttocks()) {
            *y = Some(share * half);
        }
        for &part in asked {
            let (Some(value), index) = (read(part), self.index_of(part)) else { continue };
            let place = survey.kept_place(Measure::Section(section, part));
            match part {
                Part::Bottom(_) => (ys[index], zs[index]) = (place.or(ys[index]), Some(value)),
                Part::Side(_) => (ys[index], zs[index]) = (Some(half - value), place),
                Part::ChineHeight => zs[index] = Some(value),
                Part::ChineInset => ys[index] = Some(half - value),
                Part::Breadth | Part::Sheer | Part::Keel => {}
            }
        }
        // A keel may hang far below the planking, so it says nothing of the bottom once that has been measured.
        let keel = read(Part::Keel).unwrap_or(self.keel()).min(sheer - LEAST_DEPTH);
        if zs.iter().flatten().count() == 1 {
            zs[0] = Some(keel);
        }

        let mut points: Vec<_> = (0..=last)
            .map(|index| {
                let z = zs[index].unwrap_or_else(|| self.fill(1, &zs, index).max(keel));
                let y = ys[index].unwrap_or_else(|| self.fill(0, &ys, index));
                Vec2::new(y.max(0.0).min(half), z.min(sheer))
            })
            .collect();
        points[0].y = if read(Part::Keel).is_some() { keel } else { keel.min(points[1].y) };
        for index in (1..last).rev() {
            points[index].x = points[index].x.min(points[index + 1].x);
        }

        Self { x: self.x, points }
    }

    /// One coordinate of a point, in proportion between the known ones on either side, or below the lowest two.
    fn fill(&self, axis: usize, known: &[Option<f64>], index: usize) -> f64 {
        let anchors: Vec<_> =
            known.iter().enumerate().filter_map(|(at, value)| Some((at, (*value)?))).collect();
        let above = anchors.partition_point(|&(at, _)| at < index).max(1);
        let guess = |at: usize| self.points[at][axis];
        let Some(&[(from, low), (to, high)]) = anchors.get(above - 1..=above) else { return guess(index) };
        let share = (guess(index) - guess(from)) / (guess(to) - guess(from)).max(1e-9);
        low + (high - low) * share.clamp(-1.0, 1.0)
    }
}
