//! What a complete study would have, and this one lacks.

use crate::boat::{Boat, Condition, ConditionSet, KgEvidence, LoadKind, Wording};
use crate::message::Message;
use crate::msg;
use crate::rules::{Assessment, COUNTRIES, Verdict};
use crate::stability::Vessel;
use crate::trials::{Outcome, Requirement, Standing};

/// `all` are her conditions, assessed.
pub(super) fn gaps(vessel: &Vessel, all: &[Assessment]) -> Vec<Message> {
    let boat = &vessel.boat;
    let tables = boat.hull.tables.as_ref();
    let has_place = |kind| boat.stowage.iter().any(|place| place.kind == kind && place.is_on_deck());
    let is_for_uruguay = boat.rules.sets.iter().any(|id| id == "uruguay-34");
    let lacks = [
        (vessel.shape.is_none(), msg!("booklet-no-lines")),
        (boat.hull.tape.is_some(), msg!("booklet-taped")),
        (tables.is_some_and(|tables| tables.hydrostatics.is_empty()), msg!("booklet-no-hydrostatics")),
        (tables.is_some_and(|tables| tables.cross_curves.is_none()), msg!("booklet-no-cross-curves")),
        (vessel.beam().is_none(), msg!("booklet-no-beam")),
        (
            tables.is_some_and(|tables| tables.hydrostatics.iter().all(|row| row.freeboard.is_none())),
            msg!("booklet-no-freeboard"),
        ),
        (boat.draft_marks.is_empty(), msg!("booklet-no-marks")),
        (all.iter().any(|one| !one.evidence.openings_surveyed), msg!("amber-openings")),
        (super::guidance::liquid_spaces(boat).is_empty(), msg!("booklet-no-tanks")),
        (boat.conditions.is_empty(), msg!("booklet-no-conditions")),
        (
            is_for_uruguay && !absent_conditions(boat, &|_| String::new()).is_empty(),
            msg!("booklet-no-six-conditions"),
        ),
        (!has_place(LoadKind::Catch), msg!("booklet-no-deck-catch")),
        (!has_place(LoadKind::EmptyBoxes), msg!("booklet-no-empty-boxes")),
    ];
    let mut found = inclining(vessel);
    found.extend(boat.trial_warnings());
    found.extend(lacks.into_iter().filter_map(|(applies, gap)| applies.then_some(gap)));
    for assessment in all {
        let unknown = assessment.criteria().filter(|criterion| criterion.verdict == Verdict::Unknown);
        found.extend(
            unknown
                .filter_map(|criterion| criterion.reason.clone())
                .filter(|why| why.key != "unknown-openings"),
        );
        found.extend(
            assessment.stability.as_ref().err().filter(|cause| !cause.is_loss()).cloned().map(Message::from),
        );
    }
    let mut once: Vec<Message> = Vec::new();
    for gap in found {
        if once.iter().all(|known| known.key != gap.key || (gap.key == "trials-unmet" && *known != gap)) {
            once.push(gap);
        }
    }
    once
}

fn inclining(vessel: &Vessel) -> Vec<Message> {
    let boat = &vessel.boat;
    let test = boat.trials.adopted.as_ref().and_then(|adopted| adopted.test.as_ref());
    let mut gaps = match (boat.lightship.evidence, test.map(|test| Outcome::of(vessel, test))) {
        (KgEvidence::Inclined, Some(Ok(outcome))) => {
            let unmet = outcome
                .requirements
                .iter()
                .filter(|one| one.standing >= Standing::Remark && one.id != "pendulums");
            let mut gaps: Vec<_> = unmet.filter_map(Requirement::warning).collect();
            // The hull, or a tank, may have been redrawn since the test was worked out.
            let (found, listed) = (&outcome.lightship, &boat.lightship);
            let is_apart =
                (found.vcg - listed.vcg).abs() > 1e-3 || (found.mass - listed.mass).abs() > 1e-3 * found.mass;
            gaps.extend(is_apart.then(|| msg!("trials-amber-changed")));
            gaps
        }
        (KgEvidence::Inclined, Some(Err(cause))) => {
            vec![msg!("booklet-test-unreadable", cause = Message::from(cause))]
        }
        (KgEvidence::Inclined, None) => vec![msg!("booklet-no-test-record")],
        (KgEvidence::Sister, _) => vec![msg!("booklet-sister-test")],
        _ => vec![msg!("booklet-no-test")],
    };
    let is_modified = boat.modifications.iter().any(|change| !change.in_lightship);
    gaps.extend(
        (is_modified && boat.lightship.evidence == KgEvidence::Inclined).then(|| msg!("amber-modified")),
    );
    gaps
}

/// Those of §3 that she has under no name.
fn absent_conditions(boat: &Boat, wording: Wording) -> Vec<Condition> {
    let is_there = |wanted: &Condition| {
        let named =
            |own: &Condition| Condition { name: own.name.clone(), note: own.note.clone(), ..wanted.clone() };
        boat.conditions.iter().any(|own| *own == named(own))
    };
    ConditionSet::Uruguay.generate(boat, wording).into_iter().filter(|wanted| !is_there(wanted)).collect()
}

fn absent_rules(boat: &Boat) -> Vec<String> {
    let wanted = COUNTRIES.iter().filter(|(country, _)| *country == "uruguay").flat_map(|(_, sets)| *sets);
    wanted.map(|&id| id.to_owned()).filter(|id| !boat.rules.sets.contains(id)).collect()
}

pub fn is_set_for_uruguay(boat: &Boat) -> bool {
    absent_rules(boat).is_empty() && absent_conditions(boat, &|_| String::new()).is_empty()
}

/// Adds the rule sets and the conditions that Uruguay asks for, and takes nothing away.
pub fn set_for_uruguay(boat: &mut Boat, wording: Wording) {
    boat.rules.sets.splice(0..0, absent_rules(boat));
    for mut condition in absent_conditions(boat, wording) {
        while boat.conditions.iter().any(|own| own.name == condition.name) {
            condition.name += " *";
        }
        boat.conditions.push(condition);
    }
}
