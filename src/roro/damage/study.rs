//! One loading judged in every damage case.

use super::layout::sorted;
use super::{Case, Layout, Moments, Residual, solas_90, water_height};
use crate::boat::{Condition, Weight};
use crate::message::Message;
use crate::msg;
use crate::roro::{RULES, RoRoError};
use crate::rules::{Colour, Criterion, Evidence, RuleResult, Verdict};
use crate::stability::{Loaded, Vessel, doubt};
use std::cell::{OnceCell, RefCell};

/// A ro-ro ship with her rooms and her cases, ready to be loaded any number of times.
pub struct Ship<'a> {
    pub vessel: &'a Vessel,
    pub layout: Layout,
    pub cases: Vec<Case>,
}

/// The ship with one load aboard, before any damage.
pub struct Loading<'a> {
    pub ship: &'a Ship<'a>,
    pub intact: Loaded,
    pub moments: Moments,
    empty: Weight,
    least_freeboard: OnceCell<f64>,
    solved: RefCell<Vec<Solved>>,
}

/// The rooms that were opened, the height of water on deck, and the result.
type Solved = (Vec<usize>, f64, Residual);

/// One case by SOLAS 90, without water on deck.
#[derive(Clone)]
pub struct Judged {
    pub residual: Residual,
    /// fr, at the damage. `None` if she is lost.
    pub freeboard: Option<f64>,
    pub criteria: Vec<Criterion>,
}

/// The same case by the Stockholm Agreement.
#[derive(Clone)]
pub struct WithWater {
    pub hw: f64,
    /// Freeing ports are why there is no water.
    pub is_freed: bool,
    /// `None` if there is no water.
    pub residual: Option<Residual>,
    pub criteria: Vec<Criterion>,
}

pub(super) fn worst(criteria: &[Criterion]) -> Verdict {
    criteria.iter().map(|criterion| criterion.verdict).max().unwrap_or(Verdict::Unknown)
}

impl Judged {
    pub fn verdict(&self) -> Verdict {
        worst(&self.criteria)
    }
}

impl WithWater {
    pub fn verdict(&self) -> Verdict {
        worst(&self.criteria)
    }
}

impl<'a> Ship<'a> {
    pub fn new(vessel: &'a Vessel) -> Result<Self, RoRoError> {
        let layout = Layout::new(vessel)?;
        Ok(Self { vessel, cases: layout.cases()?, layout })
    }

    pub fn load(&self, condition: &Condition) -> Result<Loading<'_>, Message> {
        self.load_on(condition, self.vessel.boat.empty_weight())
    }

    fn load_on(&self, condition: &Condition, empty: Weight) -> Result<Loading<'_>, Message> {
        let intact = Loaded::new(self.vessel, condition, empty.clone())?;
        let moments = Moments::of(self.vessel, &intact);
        Ok(Loading {
            ship: self,
            intact,
            moments,
            empty,
            least_freeboard: OnceCell::new(),
            solved: RefCell::default(),
        })
    }

    /// The same load on each ship that she might really be, given the doubt in her lightship.
    pub(super) fn doubtful(&self, condition: &Condition) -> Result<Vec<Loading<'_>>, Message> {
        doubt::variants(self.vessel, condition)
            .into_iter()
            .map(|variant| self.load_on(condition, variant.empty))
            .collect()
    }
}

impl Loading<'_> {
    /// A curve covers both sides, so damages to port and to starboard that open the same rooms share one.
    fn residual(&self, case: &Case, head: Option<f64>) -> Result<Residual, Message> {
        let hw = head.unwrap_or(0.0);
        let is_same = |(rooms, known, _): &&Solved| *rooms == case.rooms && (known - hw).abs() <= 1e-6 * hw;
        if let Some((.., residual)) = self.solved.borrow().iter().find(is_same) {
            return Ok(residual.clone());
        }
        let residual =
            self.ship.layout.residual(self.ship.vessel, (&self.intact.condition, &self.empty), case, head)?;
        self.solved.borrow_mut().push((case.rooms.clone(), hw, residual.clone()));
        Ok(residual)
    }

    pub(crate) fn solas_90(&self, case: &Case) -> Result<Judged, Message> {
        let (layout, residual) = (&self.ship.layout, self.residual(case, None)?);
        let deck_edge: Vec<_> = layout.deck_edge.edges.iter().map(|[from, _]| *from).collect();
        Ok(Judged {
            freeboard: residual.afloat().map(|(_, at_rest)| layout.freeboard_at(case, at_rest)),
            criteria: solas_90::criteria(&residual, case.compartment_count(), &self.moments, &deck_edge),
            residual,
        })
    }

    /// With the water, only range, area and lever apply (Directive 2003/25/EC, Annex I, 1.1).
    pub fn stockholm(&self, case: &Case, dry: &Judged, hs: f64) -> Result<WithWater, Message> {
        let layout = &self.ship.layout;
        let by_sea = dry.freeboard.filter(|_| case.breaches_deck).map_or(0.0, |fr| water_height(fr, hs));
        let is_freed = by_sea > 0.0 && layout.is_freed(case, &|| self.least_freeboard());
        let hw = if is_freed { 0.0 } else { by_sea };
        let residual = (hw > 0.0).then(|| self.residual(case, Some(hw))).transpose()?;
        let curve = residual.as_ref().unwrap_or(&dry.residual);
        let mut criteria: Vec<_> =
            solas_90::residual_criteria(curve, case.compartment_count(), &self.moments)
                .into_iter()
                .map(|criterion| {
                    criterion
                        .clause("1.1")
                        .needs(hw == 0.0 || layout.has_enclosed_deck(), msg!("roro-open-deck"))
                })
                .collect();
        criteria.push(layout.barrier_criterion(case, hw));
        Ok(WithWater { hw, is_freed, residual, criteria })
    }

    fn least_freeboard(&self) -> f64 {
        let freeboard = |case| self.solas_90(case).ok().and_then(|dry| dry.freeboard).unwrap_or(f64::MIN);
        *self.least_freeboard.get_or_init(|| self.ship.cases.iter().map(freeboard).fold(f64::MAX, f64::min))
    }

    /// One case by both rules, in the sea of her route, with the doubt in her lightship weighed in.
    pub fn judge(&self, case: &Case) -> Result<(Judged, WithWater), Message> {
        self.judge_beside(case, &self.ship.doubtful(&self.intact.condition)?)
    }

    fn judge_beside(&self, case: &Case, others: &[Loading]) -> Result<(Judged, WithWater), Message> {
        let judge = |loading: &Loading| {
            let dry = loading.solas_90(case)?;
            loading.stockholm(case, &dry, self.ship.layout.roro.wave_height).map(|wet| (dry, wet))
        };
        let (mut dry, mut wet) = judge(self)?;
        for other in others {
            let (other_dry, other_wet) = judge(other)?;
            weigh_in(&mut dry.criteria, &other_dry.criteria);
            weigh_in(&mut wet.criteria, &other_wet.criteria);
        }
        Ok((dry, wet))
    }

    /// Every case.
    pub fn study(&self, progress: &dyn Fn(f64)) -> Result<Study, Message> {
        let (ship, others) = (self.ship, self.ship.doubtful(&self.intact.condition)?);
        let mut cases = Vec::new();
        for (index, case) in ship.cases.iter().enumerate() {
            cases.push(self.judge_beside(case, &others)?);
            progress((index + 1) as f64 / ship.cases.len() as f64);
        }
        let titles = || ship.cases.iter().map(Case::title);
        let dry = governing(RULES[0], titles().zip(cases.iter().map(|(dry, _)| &dry.criteria[..])).collect());
        let wet = governing(RULES[1], titles().zip(cases.iter().map(|(_, wet)| &wet.criteria[..])).collect());
        Ok(Study { rule_sets: vec![dry, wet], cases })
    }
}

/// A pass that a ship within the doubt would not get is unknown.
fn weigh_in(criteria: &mut [Criterion], others: &[Criterion]) {
    for own in criteria.iter_mut().filter(|own| own.verdict < Verdict::Unknown) {
        let counts = |other: &&Criterion| other.id == own.id || other.id == "damage-afloat";
        if others.iter().filter(counts).any(|other| other.verdict >= Verdict::Unknown) {
            (own.verdict, own.reason, own.straddles) =
                (Verdict::Unknown, Some(msg!("unknown-straddles")), true);
        }
    }
}

/// Each criterion in the case where it stands worst, which its first remark names.
fn governing(id: &str, cases: Vec<(Message, &[Criterion])>) -> RuleResult {
    let mut criteria: Vec<Criterion> = Vec::new();
    for (title, judged) in cases {
        for criterion in judged {
            let named = || criterion.clone().remark_if(true, title.clone());
            match criteria.iter_mut().find(|known| known.id == criterion.id) {
                Some(known) if criterion.is_worse_than(known) => *known = named(),
                Some(_) => {}
                None => criteria.push(named()),
            }
        }
    }
    RuleResult::new(id, None, worst(&criteria), criteria)
}

#[derive(Clone)]
pub struct Study {
    /// In the order of [`RULES`].
    pub rule_sets: Vec<RuleResult>,
    /// One for each of the ship's cases.
    pub cases: Vec<(Judged, WithWater)>,
}

impl Study {
    /// For a boat with no subdivision to make cases from: the one damage that the loading states, if it does.
    pub fn of_stated_damage(vessel: &Vessel, condition: &Condition) -> Result<Self, Message> {
        let unknown =
            |id| RuleResult::new(id, Some(RoRoError::NotARoRo.into()), Verdict::Unknown, Vec::new());
        let mut rule_sets = RULES.map(unknown).to_vec();
        if let Some(shape) = vessel.shape.as_ref().filter(|_| !condition.flooded.is_empty()) {
            let intact = vessel.load(&Condition { flooded: Vec::new(), ..condition.clone() })?;
            let spans = condition
                .flooded
                .iter()
                .filter_map(|name| vessel.boat.space(name))
                .map(|space| space.extent.x);
            let (afts, fores): (Vec<f64>, Vec<f64>) = spans.map(|[aft, fore]| (aft, fore)).unzip();
            // Spaces abreast of one another are one compartment.
            let compartments = if sorted(afts).last() >= sorted(fores).first() { 2 } else { 1 };
            let residual = Residual::of(vessel, vessel.load(condition)?);
            let criteria =
                solas_90::criteria(&residual, compartments, &Moments::of(vessel, &intact), &shape.deck_edge);
            rule_sets[0] =
                RuleResult::new(RULES[0], Some(msg!("roro-stated-damage-only")), worst(&criteria), criteria);
        }
        Ok(Self { rule_sets, cases: Vec::new() })
    }

    /// As for an intact loading, with the reason if she is not green.
    pub fn colour(&self, vessel: &Vessel) -> (Colour, Option<Message>) {
        let criteria =
            || self.rule_sets.iter().flat_map(|rules| rules.criteria.iter().map(move |it| (rules, it)));
        let with = |verdict| criteria().filter(move |(_, criterion)| criterion.verdict == verdict);
        let placed = |(rules, criterion): (&RuleResult, &Criterion)| {
            let case = criterion.remarks.first().cloned().unwrap_or(Message::verbatim(""));
            msg!("roro-criterion-in-case", criterion = criterion.title(), rules = rules.title(), case = case)
        };
        if let Some(failed) = with(Verdict::Fail).next() {
            return (Colour::Red, Some(msg!("red-fails", criterion = placed(failed))));
        }
        let unknown = with(Verdict::Unknown).find_map(|(_, criterion)| criterion.reason.clone());
        let unjudged = self
            .rule_sets
            .iter()
            .any(|rules| rules.verdict != Verdict::Pass)
            .then(|| msg!("amber-not-judged"));
        // A barrier is built to its height, so meeting it exactly leaves nothing in doubt.
        let thin = with(Verdict::Pass).filter(|(_, it)| it.id != "damage-barrier").find(|(_, criterion)| {
            criterion.relative_margin().is_some_and(|share| share < vessel.boat.rules.thin_margin)
        });
        let reason = (unknown.or(unjudged))
            .or(thin.map(|thin| msg!("amber-thin", criterion = placed(thin))))
            .or(Evidence::of(&vessel.boat).gaps().into_iter().next())
            .or((!vessel.boat.unread.is_empty()).then(|| msg!("amber-unread")));
        (if reason.is_some() { Colour::Amber } else { Colour::Green }, reason)
    }
}
