//! One limit, and how a boat stands against it.

use crate::boat::Side;
use crate::geometry::Angle;
use crate::message::Message;
use crate::msg;
use serde::{Deserialize, Serialize};
use std::borrow::Cow;
use std::ops::Range;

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
    SquareMetres,
    Tonnes,
    TonneMetres,
    Pascals,
    Seconds,
    /// Metres, to a tenth of a millimetre.
    SmallMetres,
}

impl Quantity {
    pub fn unit(self) -> &'static str {
        ["m", "m·rad", "°", "", "m²", "t", "t·m", "Pa", "s", "m"][self as usize]
    }

    pub fn decimals(self) -> u8 {
        [3, 4, 1, 3, 2, 3, 3, 0, 2, 4][self as usize]
    }
}

/// What a criterion shows on the GZ chart of one side.
#[derive(Clone, Debug, PartialEq)]
pub enum Sketch {
    /// Between the curve and a lever, or the axis if the lever has no points. The name may be empty.
    Area {
        name: &'static str,
        heels: Range<Angle>,
        lever: Vec<(Angle, f64)>,
    },
    /// A heeling lever, or a line that the curve must reach.
    Lever {
        name: Message,
        points: Vec<(Angle, f64)>,
    },
    LeastAt {
        heel: Angle,
        gz: f64,
    },
    /// The curve must reach this lever somewhere from this heel on.
    LeastFrom {
        heel: Angle,
        gz: f64,
    },
    /// A point of the curve that the working names.
    Heel {
        name: &'static str,
        heel: Angle,
    },
    /// The criterion's limit, which is a heel.
    Limit {
        heel: Angle,
    },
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
    pub clause: Cow<'static, str>,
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
    /// Why this loading is beyond the rule's scope, if it is.
    pub out_of_scope: Option<Message>,
    /// In place of the title that goes with the id.
    pub(super) name: Option<Message>,
    /// To starboard, then to port. A rule set puts them first, whichever side it is judging.
    pub(super) sketches: [Vec<Sketch>; 2],
}

impl Criterion {
    /// Unknown if either figure is not finite.
    pub(crate) fn at_least(id: &'static str, quantity: Quantity, attained: f64, required: f64) -> Self {
        Self::new(id, quantity, Bound::AtLeast, attained, required)
    }

    pub(crate) fn at_most(id: &'static str, quantity: Quantity, attained: f64, required: f64) -> Self {
        Self::new(id, quantity, Bound::AtMost, attained, required)
    }

    fn new(id: &'static str, quantity: Quantity, bound: Bound, attained: f64, required: f64) -> Self {
        let known = |value: f64| Some(value).filter(|value| value.is_finite());
        let mut criterion = Self {
            id: id.into(),
            clause: "".into(),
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
            out_of_scope: None,
            name: None,
            sketches: Default::default(),
        };
        match criterion.margin() {
            // A figure that equals its limit but for rounding meets it.
            Some(margin) => criterion.verdict = if margin >= -1e-12 { Verdict::Pass } else { Verdict::Fail },
            None => criterion.reason = Some(msg!("unknown-not-in-tables")),
        }
        criterion
    }

    pub fn clause(self, clause: &'static str) -> Self {
        Self { clause: clause.into(), ..self }
    }

    pub fn sketch(mut self, sketch: Sketch) -> Self {
        self.sketches[0].push(sketch);
        self
    }

    pub(crate) fn sketches(&self, side: Side) -> &[Sketch] {
        &self.sketches[side as usize]
    }

    pub(crate) fn out_of_scope_if(mut self, applies: bool, why: Message) -> Self {
        self.out_of_scope = self.out_of_scope.or(applies.then_some(why));
        self
    }

    pub(crate) fn remark_if(mut self, applies: bool, remark: Message) -> Self {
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

    /// For an input whose absence could only wrong the boat: a fail becomes unknown, a pass stands.
    pub(crate) fn fails_only_if(self, is_known: bool, missing: Message) -> Self {
        if is_known || self.verdict != Verdict::Fail { self } else { self.unknown(missing) }
    }

    /// Names the input that is missing, if there is one and the figures could not be had.
    pub fn lacking(self, missing: Option<Message>) -> Self {
        match missing {
            Some(missing) if self.margin().is_none() && self.verdict == Verdict::Unknown => {
                self.unknown(missing)
            }
            _ => self,
        }
    }

    /// For a rule that binds some boats only. Until the user says, it cannot fail her.
    pub(crate) fn only_for(self, binds: Option<bool>, question: Message, why_not: Message) -> Self {
        if binds == Some(false) {
            self.not_applicable(why_not)
        } else {
            self.fails_only_if(binds.is_some(), question)
        }
    }

    /// For a boat that is lost before the figure can be measured.
    pub(crate) fn failed_if(self, is_lost: bool, why: Message) -> Self {
        if is_lost { Self { verdict: Verdict::Fail, reason: Some(why), ..self } } else { self }
    }

    pub fn unknown(self, missing: Message) -> Self {
        Self { verdict: Verdict::Unknown, reason: Some(missing), ..self }
    }

    pub(crate) fn not_applicable(self, why: Message) -> Self {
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
    pub(crate) fn is_worse_than(&self, other: &Self) -> bool {
        let share =
            |criterion: &Self| criterion.relative_margin().or(criterion.margin()).unwrap_or(f64::INFINITY);
        self.verdict > other.verdict || (self.verdict == other.verdict && share(self) < share(other) - 1e-7)
    }

    pub fn title(&self) -> Message {
        self.name.clone().unwrap_or_else(|| Message::new(format!("criterion-{}", self.id)))
    }
}
