//! How good the evidence behind a verdict is, and what would improve it.

use crate::boat::KgEvidence;
use crate::message::Message;
use crate::msg;
use crate::rules::{Assessment, Evidence, HullEvidence, Verdict};
use crate::stability::Vessel;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Topic {
    Hull,
    Weight,
    Openings,
}

#[derive(Clone, Debug, PartialEq)]
pub struct Finding {
    pub topic: Topic,
    pub fact: Message,
    /// It does not keep her from green.
    pub is_enough: bool,
    pub improvement: Option<Message>,
}

pub fn findings(evidence: &Evidence) -> [Finding; 3] {
    let (hull, better_hull) = match evidence.hull {
        HullEvidence::Lines => (msg!("trip-hull-lines"), None),
        HullEvidence::Tables => (msg!("trip-hull-tables"), Some(msg!("trip-improve-hull"))),
        HullEvidence::Tape => (msg!("trip-hull-tape"), Some(msg!("trip-improve-hull"))),
    };
    let (weight, test) = match evidence.kg {
        KgEvidence::Estimated => (msg!("trip-weight-estimated"), Some(msg!("trip-improve-incline"))),
        KgEvidence::Rolled => (msg!("trip-weight-rolled"), Some(msg!("trip-improve-incline"))),
        KgEvidence::Sister => (msg!("trip-weight-sister"), Some(msg!("trip-improve-incline"))),
        KgEvidence::Inclined if evidence.modified => {
            (msg!("trip-weight-modified"), Some(msg!("trip-improve-incline-again")))
        }
        KgEvidence::Inclined => (msg!("trip-weight-inclined"), None),
    };
    let (openings, survey) = if evidence.openings_surveyed {
        (msg!("trip-openings-listed"), None)
    } else {
        (msg!("trip-openings-unlisted"), Some(msg!("trip-improve-openings")))
    };
    [
        Finding { topic: Topic::Hull, fact: hull, is_enough: true, improvement: better_hull },
        Finding { topic: Topic::Weight, fact: weight, is_enough: test.is_none(), improvement: test },
        Finding { topic: Topic::Openings, fact: openings, is_enough: survey.is_none(), improvement: survey },
    ]
}

/// What else weakens this verdict: checks that could not be made, rules not meant for her, and warnings.
pub fn caveats(vessel: &Vessel, assessment: &Assessment) -> Vec<Message> {
    let unknown = assessment.criteria().filter(|criterion| criterion.verdict == Verdict::Unknown).count();
    let is_guidance = assessment.rule_sets.iter().any(|result| result.guidance.is_some());
    let own = [
        (unknown > 0).then(|| msg!("trip-unchecked", count = unknown)),
        is_guidance.then(|| msg!("trip-guidance")),
    ];
    own.into_iter().flatten().chain(assessment.warnings().chain(&vessel.warnings).cloned()).collect()
}
