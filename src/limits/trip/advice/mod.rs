//! What to do about a load. Every piece of advice is solved as it will be applied, now and on the way home, and
//! is dropped if it leaves either worse. Moving comes before throwing anything out.

mod plan;

use super::room::last_holding;
use super::{Cargo, Judge, Level, Standing};
use crate::boat::{BoatError, Condition};
use crate::message::Message;
use crate::msg;
use crate::rules::Colour;
use plan::{Action, Cost, Plan, Step};

/// More steps than this are not advice that a crew can follow.
const MOST_STEPS: usize = 5;
/// A step that does not finish the job is worth the crew's work only if it leaves under this share of the lack.
const WORTHWHILE: f64 = 0.9;
/// The shares of a step that are tried, since all of it may be too much.
const SHARES: [f64; 3] = [0.25, 0.5, 1.0];

#[derive(Clone, Debug, PartialEq)]
pub struct Advice {
    pub steps: Vec<Message>,
    /// The load once they are done, and its verdict.
    pub load: Condition,
    pub colour: Colour,
    pub outcome: Message,
    /// Catch or gear leaves the boat.
    pub loses_something: bool,
}

/// The worst that she may stand now, and on the way home.
#[derive(Clone, Copy)]
struct Goal(Level, Level);

const ALL_CLEAR: Goal = Goal(Level::Clear, Level::Clear);
const CLEAR: Goal = Goal(Level::Clear, Level::Thin);
const WITHIN: Goal = Goal(Level::Thin, Level::Thin);
const WITHIN_FOR_NOW: Goal = Goal(Level::Thin, Level::Fails);

/// Other ways to the same end, the least costly first. None if the load is clear or nothing helps.
pub fn advise(judge: &Judge, load: &Condition) -> Result<Vec<Advice>, BoatError> {
    let adviser = Adviser { judge, load, now: judge.now(load)?, home: judge.home(load)? };
    let idle = Plan::default();
    let keeping = adviser.best(&idle, &[ALL_CLEAR, CLEAR, WITHIN], Cost::Nothing)?;
    let losing = adviser.best(keeping.as_ref().unwrap_or(&idle), &[CLEAR, WITHIN], Cost::Gear)?;
    let in_port = if keeping.is_none() { adviser.topping_up()? } else { None };
    let mut plans: Vec<Plan> = [keeping, losing, in_port].into_iter().flatten().collect();
    if plans.is_empty() && !adviser.now.is_within_limits() {
        let last_resort = adviser.best(&idle, &[WITHIN_FOR_NOW], Cost::Gear)?;
        plans.extend(last_resort.map_or_else(|| adviser.relief(), |plan| Ok(Some(plan)))?);
    }
    plans.iter().map(|plan| adviser.worded(plan)).collect()
}

struct Adviser<'a> {
    judge: &'a Judge<'a>,
    load: &'a Condition,
    now: Standing,
    home: Standing,
}

impl<'a> Adviser<'a> {
    fn does_no_harm(&self, load: &Condition) -> Result<bool, BoatError> {
        let ample = self.judge.vessel.boat.rules.thin_margin;
        let is_no_worse = |after: Standing, before: Standing| {
            after.level <= before.level
                && after.colour <= before.colour
                && after.margin >= before.margin.min(ample)
        };
        Ok(is_no_worse(self.judge.now(load)?, self.now) && is_no_worse(self.judge.home(load)?, self.home))
    }

    fn reaches(&self, plan: &Plan, Goal(now, home): Goal) -> Result<bool, BoatError> {
        let load = plan.applied_to(self.load);
        Ok(self.judge.now(&load)?.level <= now
            && self.judge.home(&load)?.level <= home
            && self.does_no_harm(&load)?)
    }

    fn lack(&self, plan: &Plan) -> Result<f64, BoatError> {
        let load = plan.applied_to(self.load);
        let now = self.judge.now(&load)?;
        // While she fails as she is, the way home is not worth solving.
        Ok(now.shortfall + if now.is_within_limits() { self.judge.home(&load)? } else { now }.shortfall)
    }

    /// A plan for the first of the goals that can be reached, unless the rival does as well.
    fn best(&self, rival: &Plan, goals: &[Goal], dearest: Cost) -> Result<Option<Plan<'a>>, BoatError> {
        for &goal in goals {
            if self.reaches(rival, goal)? {
                break;
            }
            let plan = self.pursue(goal, dearest)?;
            if self.reaches(&plan, goal)? {
                return self.trimmed(plan, goal).map(Some);
            }
        }
        Ok(None)
    }

    /// Adds the cheapest step that helps, again and again, until the goal is reached or nothing helps.
    fn pursue(&self, goal: Goal, dearest: Cost) -> Result<Plan<'a>, BoatError> {
        let mut plan = Plan::default();
        'steps: for _ in 0..MOST_STEPS {
            for cost in Cost::ALL.into_iter().filter(|cost| *cost <= dearest) {
                let worthwhile = if cost == Cost::Nothing { WORTHWHILE } else { 1.0 };
                let mut helping = (worthwhile * self.lack(&plan)?, None);
                let mut finishing: Option<Step> = None;
                for step in plan.next_steps(&self.judge.slots, self.load, cost) {
                    let with = |amount| plan.and(Step { amount, ..step }, self.load);
                    if let Some(amount) = self.least(&step, &with, goal)? {
                        let step = Step { amount, ..step };
                        finishing = finishing.filter(|other| other.mass() <= step.mass()).or(Some(step));
                        continue;
                    }
                    for tried in portions(&step).into_iter().map(with) {
                        let lack = self.lack(&tried)?;
                        if lack < helping.0 {
                            helping = (lack, Some(tried));
                        }
                    }
                }
                if let Some(step) = finishing {
                    return Ok(plan.and(step, self.load));
                }
                if let Some(better) = helping.1 {
                    plan = better;
                    continue 'steps;
                }
            }
            break;
        }
        Ok(plan)
    }

    /// The least amount of a step that reaches the goal, if one does.
    fn least(
        &self,
        step: &Step,
        with: &dyn Fn(f64) -> Plan<'a>,
        goal: Goal,
    ) -> Result<Option<f64>, BoatError> {
        let falls_short = |amount| Ok(!self.reaches(&with(amount), goal)?);
        let mut short = 0.0;
        for amount in portions(step) {
            match step.grain() {
                _ if falls_short(amount)? => short = amount,
                Some(grain) => return Ok(Some(last_holding(short, amount, grain, &falls_short)?.1)),
                None => return Ok(Some(amount)),
            }
        }
        Ok(None)
    }

    /// Without the steps that later ones made needless, and losing no more than it must.
    fn trimmed(&self, mut plan: Plan<'a>, goal: Goal) -> Result<Plan<'a>, BoatError> {
        for index in (0..plan.steps.len().saturating_sub(1)).rev() {
            let step = plan.steps[index];
            let with = |amount| plan.resized(index, amount);
            // A later move may need the room that this step makes.
            let makes_room =
                plan.steps[index + 1..].iter().any(|later| matches!(later.action, Action::Move { .. }));
            if makes_room {
                continue;
            } else if self.reaches(&with(0.0), goal)? {
                plan = with(0.0);
            } else if step.loses_something() {
                plan = with(self.least(&step, &with, goal)?.unwrap_or(step.amount));
            }
        }
        Ok(plan)
    }

    /// Pressing up one slack tank, or all of them, which only a boat in port can do.
    fn topping_up(&self) -> Result<Option<Plan<'a>>, BoatError> {
        let tanks = self.judge.slots.iter().filter(|slot| matches!(slot.cargo, Cargo::Fuel | Cargo::Water));
        let fills =
            tanks.map(|tank| Step { action: Action::Fill(tank), amount: tank.most - tank.amount(self.load) });
        let fills: Vec<Step> = fills.filter(|step| step.amount > 1e-6).take(MOST_STEPS).collect();
        for goal in [CLEAR, WITHIN].into_iter().filter(|Goal(now, _)| *now < self.now.level) {
            for steps in fills.iter().map(|step| vec![*step]).chain([fills.clone()]) {
                let plan = Plan { steps };
                if self.reaches(&plan, goal)? {
                    return Ok(Some(plan));
                }
            }
        }
        Ok(None)
    }

    /// When nothing is enough: what eases her at no cost, or at any cost if she is in peril as she lies.
    fn relief(&self) -> Result<Option<Plan<'a>>, BoatError> {
        let dearest = if self.now.margin.is_finite() { Cost::Nothing } else { Cost::HoldCargo };
        let plan = self.pursue(WITHIN_FOR_NOW, dearest)?;
        let load = plan.applied_to(self.load);
        Ok((self.judge.now(&load)?.margin > self.now.margin && self.does_no_harm(&load)?).then_some(plan))
    }

    fn worded(&self, plan: &Plan) -> Result<Advice, BoatError> {
        let load = plan.applied_to(self.load);
        let standing = self.judge.trip(&load)?;
        let outcome = match standing.level {
            Level::Clear if self.now.level == Level::Clear => msg!("trip-after-home"),
            Level::Clear if standing.colour == Colour::Green => msg!("trip-after-clear"),
            Level::Clear => msg!("trip-after-unconfirmed"),
            Level::Thin => msg!("trip-after-thin"),
            Level::FailsLater => msg!("trip-after-for-now"),
            Level::Doubtful | Level::Unjudged | Level::Fails => msg!("trip-after-not-enough"),
        };
        Ok(Advice {
            steps: plan.steps.iter().map(Step::instruction).collect(),
            load,
            colour: standing.colour,
            outcome,
            loses_something: plan.steps.iter().any(Step::loses_something),
        })
    }
}

/// The amounts of a step to try, rising to the whole of it.
fn portions(step: &Step) -> Vec<f64> {
    match (step.grain(), step.action) {
        (Some(grain), _) => SHARES
            .iter()
            .map(|share| ((share * step.amount / grain).ceil() * grain).min(step.amount))
            .collect(),
        // Half evens out a pair of wing tanks; all presses one up or empties the other.
        (None, Action::Move { .. }) => vec![step.amount / 2.0, step.amount],
        (None, _) => vec![step.amount],
    }
}
