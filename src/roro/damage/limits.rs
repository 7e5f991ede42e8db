//! Searches over all the cases: the highest sea that she meets, and the least GM at each draft.
//!
//! As with the intact limits, a value is within limits when nothing fails.

use super::stockholm::CALM_SEA;
use super::{Case, Judged, Loading, Ship, Study};
use crate::boat::Condition;
use crate::boat::roro::HIGHEST_SEA;
use crate::geometry::numeric::{interpolate, spaced};
use crate::geometry::{Angle, Vec3};
use crate::hydrostatics::Upright;
use crate::message::Message;
use crate::msg;
use crate::rules::{Criterion, Verdict};
use std::cell::RefCell;
use std::collections::btree_map::{BTreeMap, Entry};
use std::ops::RangeInclusive;

/// The curve has this many steps, so that the draft d of the adjustment is one of its points.
const STEPS: usize = 5;

type Meets<'a> = &'a dyn Fn(usize, f64) -> Result<bool, Message>;

/// The greatest value, to within `step`, at which every case is met, and the case that stops it going higher.
///
/// Only a case that fails at the best value so far is searched. The cases are then gone round until all have
/// been met at the very value returned, so that it holds even where meeting them is not monotonic.
fn greatest(
    (count, first): (usize, usize),
    span: RangeInclusive<f64>,
    step: f64,
    meets: Meets,
    progress: &dyn Fn(f64),
) -> Result<(Option<f64>, Option<usize>), Message> {
    let (least, mut best, mut governor, mut met) = (*span.start(), *span.end(), None, 0);
    for (visit, case) in (0..count).cycle().skip(first).enumerate() {
        if met == count {
            break;
        }
        if !meets(case, best)? {
            if best <= least || !meets(case, least)? {
                return Ok((None, Some(case)));
            }
            let (mut low, mut high) = (0.0, ((best - least) / step - 1e-6).ceil());
            while high - low > 1.0 {
                let middle = f64::midpoint(low, high).floor();
                *if meets(case, least + middle * step)? { &mut low } else { &mut high } = middle;
            }
            (best, governor, met) = (least + low * step, Some(case), 0);
        }
        met += 1;
        progress((visit as f64 / (2 * count) as f64).min(1.0));
    }
    Ok((Some(best), governor))
}

/// A case with no curve is no pass.
fn nothing_fails(criteria: &[Criterion]) -> bool {
    criteria.iter().all(|it| it.verdict != Verdict::Fail && !it.straddles && it.id != "damage-afloat")
}

/// To a centimetre, from 1.5 m to 4 m, at the bad end of any doubt; `None` if she fails without any water on deck.
pub fn highest_wave(
    loading: &Loading,
    study: &Study,
    progress: &dyn Fn(f64),
) -> Result<Option<f64>, Message> {
    if !study.cases.iter().all(|(dry, _)| nothing_fails(&dry.criteria)) {
        return Ok(None);
    }
    let (ship, others) = (loading.ship, loading.ship.doubtful(&loading.intact.condition)?);
    let meets = |index: usize, hs: f64| {
        let (Some(case), Some((dry, wet))) = (ship.cases.get(index), study.cases.get(index)) else {
            return Ok(false);
        };
        if hs == ship.layout.roro.wave_height {
            return Ok(nothing_fails(&wet.criteria));
        }
        let holds = |loading: &Loading, dry: &Judged| {
            loading.stockholm(case, dry, hs).map(|wet| nothing_fails(&wet.criteria))
        };
        others
            .iter()
            .try_fold(holds(loading, dry)?, |all, other| Ok(all && holds(other, &other.solas_90(case)?)?))
    };
    let (hs, _) = greatest((ship.cases.len(), 0), CALM_SEA..=HIGHEST_SEA, 0.01, &meets, progress)?;
    Ok(hs.map(|hs| (100.0 * hs).round() / 100.0))
}

/// At one level draft. GM is net of free surface; the tanks that are breached are taken as empty.
#[derive(Clone, Debug, PartialEq)]
pub struct GmLimit {
    pub draft: f64,
    pub displacement: f64,
    pub km: f64,
    /// By SOLAS 90, then with the water on deck as well. `None` if no GM will do.
    pub least_gm: [Option<f64>; 2],
    pub governed_by: [Option<Case>; 2],
}

#[derive(Clone, Debug, PartialEq)]
pub struct LimitingCurve {
    /// From the light draft to the subdivision draft.
    pub rows: Vec<GmLimit>,
    /// Some input is missing, so the true limits may be stricter.
    pub missing: Option<Message>,
}

impl LimitingCurve {
    pub fn of(ship: &Ship, progress: &dyn Fn(f64)) -> Result<Self, Message> {
        let (envelope, boat) = (&ship.layout.envelope, &ship.vessel.boat);
        let deepest = ship.layout.roro.subdivision_draft;
        let light = Upright::displacing(envelope, boat.empty_weight().mass, Angle::ZERO, boat.water_density)
            .filter(|light| light.draft < deepest)
            .ok_or(msg!("roro-light-too-deep"))?;
        let (mut rows, mut firsts) = (Vec::new(), [0; 2]);
        for (row, draft) in spaced(light.draft, deepest, STEPS).enumerate() {
            let level = Upright::at(envelope, draft, Angle::ZERO, boat.water_density)
                .ok_or(msg!("roro-light-too-deep"))?;
            let (displacement, km) = (level.displacement, level.km);
            let mut limit =
                GmLimit { draft, displacement, km, least_gm: [None; 2], governed_by: [None, None] };
            let mut highest = Some(km);
            // Most cases are tried at the same few heights, where they share their curves.
            let loadings = RefCell::new(BTreeMap::new());
            for (rules, first) in firsts.iter_mut().enumerate() {
                let Some(most) = highest else { break };
                let meets = |index: usize, kg: f64| {
                    let mut loadings = loadings.borrow_mut();
                    let loading =
                        match loadings.entry(kg.to_bits()) {
                            Entry::Occupied(known) => known.into_mut(),
                            Entry::Vacant(room) => room.insert(ship.load(&Condition::stating(
                                displacement,
                                Vec3::new(level.lcb, level.tcb, kg),
                            ))?),
                        };
                    let Some(case) = ship.cases.get(index) else { return Ok(false) };
                    let dry = loading.solas_90(case)?;
                    let wet = || loading.stockholm(case, &dry, ship.layout.roro.wave_height);
                    Ok(nothing_fails(&dry.criteria) && (rules == 0 || nothing_fails(&wet()?.criteria)))
                };
                let progress = |share| progress(((2 * row + rules) as f64 + share) / (2 * STEPS + 2) as f64);
                let span = envelope.bounds().min.z..=most;
                let (kg, governor) = greatest((ship.cases.len(), *first), span, 0.001, &meets, &progress)?;
                (highest, *first) = (kg, governor.unwrap_or(*first));
                limit.least_gm[rules] = kg.map(|kg| km - kg);
                limit.governed_by[rules] = governor
                    .and_then(|index| ship.cases.get(index).cloned())
                    .or(limit.governed_by[0].clone());
            }
            rows.push(limit);
        }
        let missing = (ship.load(&Condition::default())?.moments.missing())
            .or(boat.openings.is_none().then(|| msg!("unknown-openings")))
            .or((!ship.layout.has_enclosed_deck()).then(|| msg!("roro-open-deck")));
        Ok(Self { rows, missing })
    }

    /// Directive 2005/12/EC, Annex II, 3.4: the straight line, as draft and GM, from the SOLAS 90 curve at
    /// d = dS − 0.6 (dS − dLS) to the GM that was tested at dS. `None` unless that GM is above the curve.
    pub fn adjusted(&self, tested_gm: f64) -> Option<[(f64, f64); 2]> {
        let (light, deepest) = (self.rows.first()?, self.rows.last()?);
        let draft = deepest.draft - 0.6 * (deepest.draft - light.draft);
        let curve = self.rows.iter().map(|row| (row.draft, row.least_gm[0].unwrap_or(f64::NAN)));
        let gm = interpolate(curve, draft).filter(|gm| gm.is_finite())?;
        (tested_gm >= deepest.least_gm[0]?).then_some([(draft, gm), (deepest.draft, tested_gm)])
    }
}
