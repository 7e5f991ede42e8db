//! One limit, and how a boat stands against it.

use crate::boat::Side;
use crate::message::Message;
use crate::msg;
use serde::{Deserialize, Serialize};
use std::borrow::Cow;

/// From best to worst.
#[derive(Clone, Copy, Debug, PartialEq, Eq, PartialOrd, Ord, Serialize, Deserialize)]
#[serde(rename_all = "kebab-case")]
pub enum Verdict {
    NotApplicable,
    Pass,
    Unknown,
    Fail,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Bound {
    AtLeast,
    AtMost,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq, Serialize)]
#[serde(rename_all = "kebab-case")]
pub enum Quantity {
    Metres,
    MetreRadians,
    Degrees,
    Ratio,
}

/// An intermediate figure, under the symbol that the rule gives it.
#[derive(Clone, Debug, PartialEq)]
pub struct Working {
    pub symbol: &'static str,
    pub value: f64,
    pub quantity: Quantity,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Criterion {
    pub id: Cow<'static, str>,
    /// Within the rule set's document.
    pub clause: &'static str,
    pub quantity: Quantity,
    pub bound: Bound,
    pub required: Option<f64>,
    pub attained: Option<f64>,
    pub verdict: Verdict,
    /// The missing input if it is unknown, or why it does not apply.
    pub reason: Option<Message>,
    pub remarks: Vec<Message>,
    pub working: Vec<Working>,
    /// The side that gave these figures.
    pub side: Side,
    /// It passes at one end of what is in doubt and fails at the other.
    pub straddles: bool,
}

impl Criterion {
    /// Unknown if either figure is not finite.
    pub fn at_least(id: &'static str, quantity: Quantity, attained: f64, required: f64) -> Self {
        Self::new(id, quantity, Bound::AtLeast, attained, required)
    }

    pub fn at_most(id: &'static str, quantity: Quantity, attained: f64, required: f64) -> Self {
        Self::new(id, quantity, Bound::AtMost, attained, required)
    }

    fn new(id: &'static str, quantity: Quantity, bound: Bound, attained: f64, required: f64) -> Self {
        let known = |value: f64| Some(value).filter(|value| value.is_finite());
        let mut criterion = Self {
            id: id.into(),
            clause: "",
            quantity,
            bound,
            required: known(required),
            attained: known(attained),
            verdict: Verdict::Unknown,
            reason: None,
            remarks: Vec::new(),
            working: Vec::new(),
            side: Side::Starboard,
            straddles: false,
        };
        match criterion.margin() {
            // A figure that equals its limit but for rounding meets it.
            Some(margin) => criterion.verdict = if margin >= -1e-12 { Verdict::Pass } else { Verdict::Fail },
            None => criterion.reason = Some(msg!("unknown-not-in-tables")),
        }
        criterion
    }

    pub fn clause(self, clause: &'static str) -> Self {
        Self { clause, ..self }
    }

    pub fn remark_if(mut self, applies: bool, remark: Message) -> Self {
        self.remarks.extend(applies.then_some(remark));
        self
    }

    pub fn working(mut self, symbol: &'static str, value: f64, quantity: Quantity) -> Self {
        self.working.push(Working { symbol, value, quantity });
        self
    }

    /// For an input whose absence could only flatter the boat: a pass becomes unknown, a fail stands.
    pub fn needs(self, is_known: bool, missing: Message) -> Self {
        if is_known || self.verdict != Verdict::Pass { self } else { self.unknown(missing) }
    }

    pub fn unknown(self, missing: Message) -> Self {
        Self { verdict: Verdict::Unknown, reason: Some(missing), ..self }
    }

    pub fn not_applicable(self, why: Message) -> Self {
        Self { verdict: Verdict::NotApplicable, reason: Some(why), ..self }
    }

    /// How far inside the limit, in the criterion's own unit; negative outside it.
    pub fn margin(&self) -> Option<f64> {
        let excess = self.attained? - self.required?;
        Some(if self.bound == Bound::AtLeast { excess } else { -excess })
    }

    /// The margin as a share of the limit; `None` where the limit is zero.
    pub fn relative_margin(&self) -> Option<f64> {
        Some(self.margin()? / self.required?.abs()).filter(|share| share.is_finite())
    }

    /// By verdict, then by margin.
    pub fn is_worse_than(&self, other: &Self) -> bool {
        let share =
            |criterion: &Self| criterion.relative_margin().or(criterion.margin()).unwrap_or(f64::INFINITY);
        self.verdict > other.verdict || (self.verdict == other.verdict && share(self) < share(other) - 1e-7)
    }

    pub fn title(&self) -> Message {
        Message::new(format!("criterion-{}", self.id))
    }
}
