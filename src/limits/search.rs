//! The ranges of one variable over which a boat is within limits.

use crate::boat::{BoatError, Condition};
use crate::geometry::numeric::spaced;
use crate::message::Message;
use crate::msg;
use crate::rules::{Assessment, Verdict, assess};
use crate::stability::{Reach, Vessel};
use std::ops::RangeInclusive;

/// A range narrower than the span over this can be missed.
const SCAN: usize = 20;

/// What stops a limit from going further.
#[derive(Clone, Debug, PartialEq)]
pub struct Governor {
    /// A criterion's id; or `afloat`, `no-curve` or `capacity`.
    pub id: String,
    pub title: Message,
}

impl Governor {
    fn of(assessment: &Assessment) -> Self {
        let failing =
            assessment.governing().filter(|worst| worst.verdict == Verdict::Fail || worst.straddles);
        let (id, title) = match (failing, &assessment.stability) {
            (Some(criterion), _) => (criterion.id.as_ref(), criterion.title()),
            (None, Err(cause)) if !cause.is_loss() => ("no-curve", cause.clone().into()),
            _ => ("afloat", assessment.reasons.first().cloned().unwrap_or(msg!("red-capsizes"))),
        };
        Self { id: id.to_owned(), title }
    }
}

#[derive(Clone, Debug, PartialEq)]
pub struct Limit {
    /// Rising, and apart. Both ends of each have been solved and pass. Empty if nothing does.
    pub passing: Vec<RangeInclusive<f64>>,
    /// What fails just beyond [`most`](Self::most), or at the start of the span if nothing passes.
    pub governed_by: Governor,
    /// Some criterion is unknown at the limit, so the true limit may be lower.
    pub is_provisional: bool,
}

impl Limit {
    /// The end of the first range that passes. She cannot be loaded through a failing range to reach another.
    pub fn most(&self) -> Option<f64> {
        self.passing.first().map(|range| *range.end())
    }

    /// The start of that range.
    pub fn least(&self) -> Option<f64> {
        self.passing.first().map(|range| *range.start())
    }
}

pub struct Search<'a> {
    pub vessel: &'a Vessel,
    /// The loading at each value.
    pub condition: &'a dyn Fn(f64) -> Condition,
    pub span: RangeInclusive<f64>,
    /// Every value tried is a multiple of this, or an end of the span; the next one outside a range fails.
    pub step: f64,
}

impl Search<'_> {
    pub fn run(&self) -> Result<Limit, BoatError> {
        self.run_while(&Assessment::is_within_limits)
    }

    /// With another test of what passes.
    fn run_while(&self, passes: &dyn Fn(&Assessment) -> bool) -> Result<Limit, BoatError> {
        let (from, to) = (*self.span.start(), self.span.end().max(*self.span.start()));
        let snap = |value: f64| ((value / self.step).round() * self.step).max(from).min(to);
        let solve = |value: f64| Ok((value, assess(self.vessel, &(self.condition)(value), Reach::Criteria)?));

        let mut values: Vec<f64> =
            [from].into_iter().chain(spaced(from, to, SCAN).map(snap)).chain([to]).collect();
        values.dedup();
        let mut last: (f64, Assessment) = solve(from)?;
        let mut start = passes(&last.1).then_some(from);
        let mut limit =
            Limit { passing: Vec::new(), governed_by: Governor::of(&last.1), is_provisional: false };
        let mut close = |start, (end, inside): &(f64, Assessment), outside: Option<&Assessment>| {
            if limit.passing.is_empty() {
                let capacity = || Governor { id: "capacity".to_owned(), title: msg!("limit-capacity") };
                limit.governed_by = outside.map_or_else(capacity, Governor::of);
                limit.is_provisional = inside.verdict() != Verdict::Pass;
            }
            limit.passing.push(start..=*end);
        };

        for &value in &values[1..] {
            let next = solve(value)?;
            if passes(&next.1) != start.is_some() {
                let (mut low, mut high) = (last, next.clone());
                loop {
                    let middle = snap(low.0.midpoint(high.0));
                    if !(low.0 < middle && middle < high.0) {
                        break;
                    }
                    let middle = solve(middle)?;
                    if passes(&middle.1) == start.is_some() { low = middle } else { high = middle }
                }
                match start.take() {
                    Some(start) => close(start, &low, Some(&high.1)),
                    None => start = Some(high.0),
                }
            }
            last = next;
        }
        if let Some(start) = start {
            close(start, &last, None);
        }
        Ok(limit)
    }
}
