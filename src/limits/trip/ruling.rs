//! The verdict in words that a skipper uses: which part of the load is to blame, and what it could lead to.

use super::{Cargo, Judge, Level, Measure, Slot, Standing};
use crate::boat::{BoatError, Condition, KgEvidence};
use crate::geometry::{Angle, deg};
use crate::hydrostatics::FloatError;
use crate::message::Message;
use crate::msg;
use crate::rules::{Assessment, Colour, Verdict};
use crate::stability::{NoCurve, Reach, Stability};

/// A list is named from here on. Like every figure in this file, it chooses words and never a colour.
const NOTABLE_LIST: Angle = deg(3.0);

pub struct Ruling {
    pub assessment: Assessment,
    pub standing: Standing,
    pub headline: Message,
    pub sentence: Message,
}

pub fn ruling(judge: &Judge, load: &Condition, reach: Reach) -> Result<Ruling, BoatError> {
    let (assessment, _) = judge.assess(load, reach)?;
    let standing = judge.trip(load)?;
    let headline = match standing.level {
        Level::Fails => msg!("trip-red"),
        Level::Unjudged => msg!("trip-unjudged"),
        Level::Thin => msg!("trip-near-limit"),
        _ if standing.colour == Colour::Green => msg!("trip-green"),
        _ => msg!("trip-amber"),
    };
    let mismatch = judge.reading.as_ref().filter(|reading| reading.disagrees());
    let sentence = match (&assessment.stability, standing.level, mismatch) {
        (Err(cause), ..) => without_curve(cause),
        (_, Level::Clear | Level::Thin, Some(reading)) => match &reading.unlisted {
            Some(weight) => msg!("trip-why-heavier", weight = Measure::weight(weight.mass)),
            None => msg!("trip-why-lighter"),
        },
        (Ok(stability), Level::Fails, _) => {
            let cause = cause(judge, load, stability)?;
            if cause.is_none() && fails_by_doubt_alone(&assessment) {
                msg!("trip-why-doubt")
            } else {
                let cause = cause.unwrap_or_else(|| own_fault(judge));
                msg!("trip-why-fails", cause = cause, danger = danger(judge, &assessment, stability))
            }
        }
        (Ok(stability), Level::Thin, _) => {
            msg!("trip-why-thin", cause = cause(judge, load, stability)?.unwrap_or_else(|| own_fault(judge)))
        }
        (_, Level::FailsLater, _) => msg!("trip-why-later"),
        (_, Level::Doubtful, _) => msg!("trip-why-doubt"),
        (_, Level::Unjudged, _) => msg!("trip-why-missing"),
        (_, Level::Clear, _) if standing.colour != Colour::Green => unconfirmed(&assessment),
        (_, Level::Clear, _) if judge.home(load)?.level == Level::Thin => msg!("trip-why-clear-for-now"),
        (_, Level::Clear, _) => msg!("trip-why-clear"),
    };
    Ok(Ruling { assessment, standing, headline, sentence })
}

fn without_curve(cause: &NoCurve) -> Message {
    match cause {
        NoCurve::Float(FloatError::Upends { .. }) => msg!("trip-why-upends"),
        NoCurve::BeyondTables { .. } => msg!("trip-why-beyond-tables"),
        NoCurve::OneLoadingOnly => msg!("trip-why-one-loading"),
        other => other.clone().into(),
    }
}

fn unconfirmed(assessment: &Assessment) -> Message {
    let evidence = &assessment.evidence;
    match evidence.kg {
        KgEvidence::Estimated | KgEvidence::Rolled | KgEvidence::Sister => msg!("trip-why-not-inclined"),
        KgEvidence::Inclined if evidence.modified => msg!("trip-why-modified"),
        KgEvidence::Inclined if !evidence.openings_surveyed => msg!("trip-why-openings"),
        KgEvidence::Inclined => {
            let is_all_known = assessment.criteria().all(|criterion| criterion.verdict != Verdict::Unknown);
            assessment.reasons.first().filter(|_| is_all_known).cloned().unwrap_or(msg!("trip-why-missing"))
        }
    }
}

/// The first part of the load without which she would stand better; failing that, the one that harms her most.
fn cause(judge: &Judge, load: &Condition, stability: &Stability) -> Result<Option<Message>, BoatError> {
    let without = |is_part: &dyn Fn(&Slot) -> bool| {
        let mut rest = load.clone();
        judge.slots.iter().filter(|slot| is_part(slot)).for_each(|slot| slot.set(&mut rest, 0.0));
        rest
    };
    let is_open = judge.vessel.boat.hull.open;
    let catch = |on_deck| without(&|slot| slot.cargo == Cargo::Catch && slot.on_deck == on_deck);
    let is_gear = |slot: &Slot| slot.on_deck && matches!(slot.cargo, Cargo::Nets | Cargo::EmptyBoxes);
    let suspects = [
        (msg!("trip-cause-flooded"), Condition { flooded: Vec::new(), ..load.clone() }),
        (
            msg!("trip-cause-lift"),
            Condition { pulls: Vec::new(), ..without(&|slot| slot.cargo == Cargo::Lift) },
        ),
        (msg!("trip-cause-icing"), Condition { icing: None, ..load.clone() }),
        (if is_open { msg!("trip-cause-catch") } else { msg!("trip-cause-deck") }, catch(true)),
        (msg!("trip-cause-hold"), catch(false)),
        (msg!("trip-cause-catch"), without(&|slot| slot.cargo == Cargo::Catch)),
        (msg!("trip-cause-weights"), without(&Slot::is_loose)),
        (msg!("trip-cause-gear"), without(&is_gear)),
    ];
    let now = judge.now(load)?;
    let mut likeliest = (None, 0.5 * now.shortfall);
    for (suspect, rest) in suspects {
        let relieved = judge.now(&rest)?;
        if relieved.is_within_limits() && relieved.level < now.level {
            return Ok(Some(suspect));
        }
        if relieved.shortfall < likeliest.1 {
            likeliest = (Some(suspect), relieved.shortfall);
        }
    }
    let is_heavier =
        judge.reading.as_ref().is_some_and(|reading| reading.disagrees() && reading.deeper > 0.0);
    Ok(likeliest.0.or_else(|| match stability.rest {
        _ if is_heavier => Some(msg!("trip-cause-unlisted")),
        Some(rest) if !stability.lolls() && rest > NOTABLE_LIST => Some(msg!("trip-cause-list-starboard")),
        Some(rest) if !stability.lolls() && rest < -NOTABLE_LIST => Some(msg!("trip-cause-list-port")),
        _ => None,
    }))
}

/// Where no part of the load is to blame.
fn own_fault(judge: &Judge) -> Message {
    if judge.vessel.boat.hull.open { msg!("trip-cause-low-side") } else { msg!("trip-cause-boat") }
}

/// She would pass at the figures that were measured, but is judged at the bad end of their doubt.
fn fails_by_doubt_alone(assessment: &Assessment) -> bool {
    let mut failed = assessment.criteria().filter(|criterion| criterion.verdict == Verdict::Fail);
    assessment.peril.is_none() && failed.all(|criterion| criterion.straddles)
}

fn danger(judge: &Judge, assessment: &Assessment, stability: &Stability) -> Message {
    let failing = assessment.governing().filter(|criterion| criterion.verdict == Verdict::Fail);
    let concerns = |word| failing.is_some_and(|one| one.id.contains(word) || one.title().key.contains(word));
    // She fills before she would go over, and within the heels that the criteria look at.
    let side = stability.weaker_side();
    let floods_first = side.flooding.is_some_and(|angle| angle < deg(30.0) && side.end() >= angle);
    match stability.rest {
        None => msg!("trip-danger-capsizes"),
        _ if stability.floods_at_rest() => msg!("trip-danger-floods-at-rest"),
        _ if assessment.peril.is_some() => msg!("trip-danger-deck-under"),
        _ if stability.lolls() => msg!("trip-danger-lolls"),
        _ if concerns("freeboard") => msg!("trip-danger-too-deep"),
        _ if concerns("weather") => msg!("trip-danger-wind"),
        _ if concerns("water") => msg!("trip-danger-water-on-deck"),
        _ if judge.vessel.boat.hull.open => msg!("trip-danger-swamps"),
        _ if floods_first => msg!("trip-danger-floods"),
        _ => msg!("trip-danger-rolls-over"),
    }
}
