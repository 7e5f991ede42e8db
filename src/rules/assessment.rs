//! One loading judged by the boat's rule sets: green, amber or red, and why.

use super::{Case, Criterion, Evidence, RuleSet, Verdict, own};
use crate::boat::rules::{OwnRules, RuleChoice};
use crate::boat::{BoatError, Condition};
use crate::message::Message;
use crate::msg;
use crate::stability::{GzCurve, Heeling, Loaded, NoCurve, Reach, Shape, Stability, Vessel, doubt};
use serde::{Deserialize, Serialize};
use std::mem::take;

/// From best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Colour {
    Green,
    Amber,
    Red,
}

#[derive(Clone, Debug)]
pub struct RuleResult {
    pub id: String,
    name: Message,
    /// Why these rules are only guidance for this boat, if they are. They count all the same.
    pub guidance: Option<Message>,
    /// The worst of the criteria's; with no curve to judge, that of the loading.
    pub verdict: Verdict,
    pub criteria: Vec<Criterion>,
}

impl RuleResult {
    /// For rules that are judged elsewhere. Their title is the message `rules-ID`.
    pub fn new(id: &str, guidance: Option<Message>, verdict: Verdict, criteria: Vec<Criterion>) -> Self {
        Self { id: id.to_owned(), name: Message::new(format!("rules-{id}")), guidance, verdict, criteria }
    }

    pub fn title(&self) -> Message {
        self.name.clone()
    }
}

#[derive(Clone)]
pub struct Assessment {
    pub loaded: Loaded,
    pub stability: Result<Stability, NoCurve>,
    pub rule_sets: Vec<RuleResult>,
    /// The curves of the boats that she might really be.
    pub band: Vec<GzCurve>,
    pub evidence: Evidence,
    /// She sinks, capsizes, floods or has her deck under, in still water.
    pub peril: Option<Message>,
    /// That may happen to a boat that she might really be, or its curve could not be found.
    pub possible_peril: Option<Message>,
    pub colour: Colour,
    /// Why she is not green, the gravest first.
    pub reasons: Vec<Message>,
}

/// An error is a fault in the data. A boat that sinks is a result.
pub fn assess(vessel: &Vessel, condition: &Condition, reach: Reach) -> Result<Assessment, BoatError> {
    let choice = &vessel.boat.rules;
    let chosen = choice.sets.iter().map(|id| Chosen::find(choice, id)).collect::<Result<Vec<_>, _>>()?;
    let loaded = vessel.load(condition)?;
    let stability = Stability::of(vessel, &loaded, reach);
    let mut assessment = Assessment {
        rule_sets: chosen.iter().map(|rules| judge(rules, vessel, &loaded, &stability)).collect(),
        peril: peril(condition, &stability),
        possible_peril: None,
        band: Vec::new(),
        evidence: Evidence::of(&vessel.boat),
        colour: Colour::Red,
        reasons: Vec::new(),
        loaded,
        stability,
    };

    let on_the_bad_side = doubt::is_judged_on_the_bad_side(vessel);
    for variant in doubt::variants(vessel, condition) {
        let loaded = Loaded::new(variant.vessel, condition, variant.empty)?;
        let stability = Stability::of(variant.vessel, &loaded, reach);
        for (rules, result) in chosen.iter().zip(&mut assessment.rule_sets) {
            result.weigh_in(judge(rules, variant.vessel, &loaded, &stability), on_the_bad_side);
        }
        let trouble = peril(condition, &stability).or(stability.as_ref().err().cloned().map(Message::from));
        assessment.possible_peril = assessment.possible_peril.or(trouble);
        assessment.band.extend(stability.ok().map(|stability| stability.curve));
    }
    (assessment.colour, assessment.reasons) = assessment.conclude(vessel, on_the_bad_side);
    Ok(assessment)
}

fn judge(
    rules: &Chosen,
    vessel: &Vessel,
    loaded: &Loaded,
    stability: &Result<Stability, NoCurve>,
) -> RuleResult {
    let mut result = rules.unjudged(vessel);
    let stability = match stability {
        Ok(stability) => stability,
        Err(cause) if cause.is_loss() => return RuleResult { verdict: Verdict::Fail, ..result },
        Err(_) => return result,
    };
    let case = Case::new(vessel, loaded, stability);
    let [starboard, port] = &stability.sides;
    result.criteria = rules.criteria(&case, starboard);
    for mut criterion in rules.criteria(&case, port) {
        criterion.side = port.side;
        criterion.sketches.swap(0, 1);
        let Some(known) = result.criteria.iter_mut().find(|known| known.id == criterion.id) else {
            result.criteria.push(criterion);
            continue;
        };
        let sketches = [take(&mut known.sketches[0]), take(&mut criterion.sketches[1])];
        if criterion.is_worse_than(known) {
            *known = criterion;
        }
        known.sketches = sketches;
    }
    result.verdict =
        result.criteria.iter().map(|criterion| criterion.verdict).max().unwrap_or(Verdict::Unknown);
    result.guidance = result.guidance.or(result.criteria.iter().find_map(|one| one.out_of_scope.clone()));
    result
}

/// One of the rule sets that a boat names.
enum Chosen<'a> {
    BuiltIn(&'static RuleSet),
    Own(&'a OwnRules),
}

impl<'a> Chosen<'a> {
    fn find(choice: &'a RuleChoice, id: &str) -> Result<Self, BoatError> {
        let own = || choice.own.iter().find(|own| own.id == id).map(Self::Own);
        RuleSet::find(id).map(Self::BuiltIn).or_else(|unknown| own().ok_or(unknown))
    }

    fn unjudged(&self, vessel: &Vessel) -> RuleResult {
        let (id, name, guidance) = match self {
            Self::BuiltIn(rules) => (rules.id.to_owned(), rules.title(), (rules.out_of_scope)(vessel)),
            Self::Own(rules) => (rules.id.clone(), Message::verbatim(rules.title()), None),
        };
        RuleResult { id, name, guidance, verdict: Verdict::Unknown, criteria: Vec::new() }
    }

    fn criteria(&self, case: &Case, curve: &Heeling) -> Vec<Criterion> {
        match self {
            Self::BuiltIn(rules) => (rules.criteria)(case, curve),
            Self::Own(rules) => own::criteria(rules, case, curve),
        }
    }
}

impl RuleResult {
    /// Takes in the result for a boat that she might really be.
    fn weigh_in(&mut self, variant: Self, on_the_bad_side: bool) {
        for other in variant.criteria {
            let Some(own) = self.criteria.iter_mut().find(|own| own.id == other.id) else { continue };
            let straddles = own.straddles || (own.verdict != Verdict::Fail && other.verdict == Verdict::Fail);
            if on_the_bad_side && other.is_worse_than(own) {
                *own = Criterion { sketches: take(&mut own.sketches), ..other };
            } else if own.verdict < Verdict::Unknown && other.verdict >= Verdict::Unknown {
                (own.verdict, own.reason) =
                    (Verdict::Unknown, other.reason.or(Some(msg!("unknown-straddles"))));
            }
            own.straddles = straddles;
            self.verdict = self.verdict.max(own.verdict);
        }
    }
}

fn peril(condition: &Condition, stability: &Result<Stability, NoCurve>) -> Option<Message> {
    match stability {
        Err(cause) => cause.is_loss().then(|| cause.clone().into()),
        Ok(stability) if stability.rest.is_none() => Some(msg!("red-capsizes")),
        Ok(stability) if stability.floods_at_rest() => Some(msg!("red-floods-at-rest")),
        Ok(stability) => {
            let is_awash =
                condition.flooded.is_empty() && stability.freeboard.is_some_and(|height| height < 0.0);
            is_awash.then(|| msg!("red-deck-under"))
        }
    }
}

impl Assessment {
    pub fn criteria(&self) -> impl Iterator<Item = &Criterion> {
        self.rule_sets.iter().flat_map(|result| &result.criteria)
    }

    /// The criterion that fails by most or, if none does, has least to spare.
    pub(crate) fn governing(&self) -> Option<&Criterion> {
        let judged = self.criteria().filter(|criterion| criterion.verdict != Verdict::NotApplicable);
        let rank = |criterion: &Criterion| {
            (
                criterion.verdict != Verdict::Fail,
                !criterion.straddles,
                criterion.relative_margin().unwrap_or(f64::INFINITY),
            )
        };
        judged.reduce(|worst, next| if rank(next) < rank(worst) { next } else { worst })
    }

    /// The worst of the rule sets' verdicts, and a fail if she is in peril.
    pub fn verdict(&self) -> Verdict {
        let by_rules = self.rule_sets.iter().map(|result| result.verdict).max();
        match by_rules.filter(|&verdict| verdict != Verdict::NotApplicable) {
            _ if self.colour == Colour::Red => Verdict::Fail,
            Some(verdict) if self.possible_peril.is_none() => verdict,
            _ => Verdict::Unknown,
        }
    }

    /// Nothing fails, even at the bad end of the doubt. Some criteria may be unknown.
    pub fn is_within_limits(&self) -> bool {
        self.colour != Colour::Red
            && self.stability.is_ok()
            && self.possible_peril.is_none()
            && !self.criteria().any(|criterion| criterion.straddles)
    }

    /// By colour, then by the governing margin.
    pub(crate) fn is_worse_than(&self, other: &Self) -> bool {
        let spare = |assessment: &Self| match assessment.governing().and_then(Criterion::relative_margin) {
            Some(share) if assessment.peril.is_none() => share,
            _ => f64::NEG_INFINITY,
        };
        self.colour > other.colour || (self.colour == other.colour && spare(self) < spare(other))
    }

    pub fn warnings(&self) -> impl Iterator<Item = &Message> {
        self.loaded.warnings.iter().chain(self.stability.iter().flat_map(|stability| &stability.warnings))
    }

    fn conclude(&self, vessel: &Vessel, on_the_bad_side: bool) -> (Colour, Vec<Message>) {
        let with = |verdict| self.criteria().filter(move |criterion| criterion.verdict == verdict);
        let possible_peril = self.possible_peril.clone().map(|peril| msg!("may-be", peril = peril));

        let mut red: Vec<Message> = self.peril.iter().cloned().collect();
        red.extend(with(Verdict::Fail).map(|failed| msg!("red-fails", criterion = failed.title())));
        red.extend(possible_peril.clone().filter(|_| on_the_bad_side && self.peril.is_none()));
        if !red.is_empty() {
            return (Colour::Red, red);
        }

        let thin_margin = vessel.boat.rules.thin_margin;
        let thin = with(Verdict::Pass)
            .filter(|passed| passed.relative_margin().is_some_and(|share| share < thin_margin));
        let mut amber: Vec<Message> =
            self.stability.as_ref().err().cloned().map(Message::from).into_iter().collect();
        amber.extend(possible_peril);
        amber.extend(thin.map(|passed| msg!("amber-thin", criterion = passed.title())));
        for missing in with(Verdict::Unknown).filter_map(|unknown| unknown.reason.as_ref()) {
            if !amber.contains(missing) {
                amber.push(missing.clone());
            }
        }
        if amber.is_empty()
            && (with(Verdict::Pass).next().is_none() || with(Verdict::Unknown).next().is_some())
        {
            amber.push(msg!("amber-not-judged"));
        }
        amber.extend(self.evidence.gaps());
        amber.extend(vessel.boat.trial_warnings());
        // A slip of a sign, or a height left at zero, would otherwise pass with a great margin.
        let is_under_keel = |shape: &Shape| vessel.boat.lightship.vcg <= shape.hull.bounds().min.z;
        if self.loaded.condition.stated.is_none() && vessel.shape.as_deref().is_some_and(is_under_keel) {
            amber.push(msg!("amber-g-under-keel"));
        }
        amber.extend((!vessel.boat.unread.is_empty()).then(|| msg!("amber-unread")));
        (if amber.is_empty() { Colour::Green } else { Colour::Amber }, amber)
    }
}
