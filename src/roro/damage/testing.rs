//! The cases that a model test must reproduce: Directive 2005/12/EC, Annex I, 3.1 and 3.3.

use super::{Loading, Study};
use crate::geometry::{Angle, deg};
use crate::roro::model_test::{Brief, LEAST_HEEL};
use crate::stability::{Reach, Stability};

/// 3.1.1 and 3.1.2: the opening lies within these shares of the length from midships.
const WORST_WITHIN: f64 = 0.35;
const MIDSHIP_WITHIN: f64 = 0.10;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct TestCase {
    /// Its position among the ship's cases.
    pub index: usize,
    pub clause: &'static str,
    /// Of the opening's centreline.
    pub x: f64,
    /// Under the residual curve, m·rad.
    pub area: f64,
    /// Towards the damage: at rest, and under the moment of 3.3. `None` if she is lost or the moment is unknown.
    pub rest: Option<Angle>,
    pub heel: Option<Angle>,
}

impl TestCase {
    /// 3.3: never under 1° towards the damage.
    pub fn model_heel(&self) -> Option<Angle> {
        self.heel.map(|heel| heel.max(LEAST_HEEL))
    }
}

impl Loading<'_> {
    /// The worst case, then the worst amidships if the first lies outside it.
    pub fn cases_to_test(&self, study: &Study) -> Vec<TestCase> {
        let layout = &self.ship.layout;
        let worst = self.least_area(study, WORST_WITHIN, "3.1.1");
        let is_away = worst
            .is_some_and(|worst| (worst.x - layout.midships).abs() > MIDSHIP_WITHIN * layout.length + 1e-9);
        worst.into_iter().chain(self.least_area(study, MIDSHIP_WITHIN, "3.1.2").filter(|_| is_away)).collect()
    }

    fn least_area(&self, study: &Study, share: f64, clause: &'static str) -> Option<TestCase> {
        let layout = &self.ship.layout;
        let [aft, fore] = [-share, share].map(|share| layout.midships + share * layout.length);
        let all = self.ship.cases.iter().zip(&study.cases).enumerate();
        let (index, (case, (dry, _))) = all
            .filter(|(_, (case, _))| case.breaches_deck && case.centres[0] < fore && aft < case.centres[1])
            .reduce(|least, next| {
                if next.1.1.0.residual.reserve() < least.1.1.0.residual.reserve() - 1e-7 {
                    next
                } else {
                    least
                }
            })?;
        let towards = dry.residual.afloat().map(|(stability, _)| stability.side(case.side));
        let heel = towards.zip(self.moments.for_model_test()).and_then(|(curve, moment)| {
            let lever = moment / dry.residual.displacement;
            // Where the wind's is the greater moment, no heel is added.
            if lever <= 0.0 {
                Some(curve.rest)
            } else {
                curve.curve.less(|_| lever).rises_through_zero(curve.rest..deg(90.0))
            }
        });
        let x = case.centres[0].midpoint(case.centres[1]).clamp(aft, fore);
        Some(TestCase {
            index,
            clause,
            x,
            area: dry.residual.reserve(),
            rest: towards.map(|curve| curve.rest),
            heel,
        })
    }

    /// What a model of her must reproduce in this loading.
    pub fn brief(&self, case: Option<&TestCase>) -> Brief {
        let (vessel, layout) = (self.ship.vessel, &self.ship.layout);
        Brief {
            lbp: layout.length,
            loa: vessel.length_overall().unwrap_or(layout.length),
            beam: layout.beam,
            hs: layout.roro.wave_height,
            draft: Some(layout.roro.subdivision_draft),
            deck: Some(layout.roro.deck),
            volume: Some(self.intact.displacement / vessel.boat.water_density),
            kg: Some(self.intact.centre.z + self.intact.free_surface_moment / self.intact.displacement),
            gm: Stability::of(vessel, &self.intact, Reach::Criteria).ok().map(|stability| stability.gm),
            heel: case.and_then(|case| case.heel),
            model: layout.roro.model.clone(),
        }
    }
}
