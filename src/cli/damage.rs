//! The damage results in `adriza check`.

use crate::check::rule_set;
use crate::output::Output;
use adriza::boat::Condition;
use adriza::language::Lang;
use adriza::message::Message;
use adriza::report::{self, Block};
use adriza::roro::RULES;
use adriza::roro::damage::{Loading, Ship, Study, highest_wave};
use adriza::rules::{Colour, Criterion, Verdict};
use adriza::stability::Vessel;
use adriza::stability::flooding::{Fate, Flooding};
use adriza::{msg, say};
use serde_json::{Map, Value, json};

/// Takes the damage rules out of the boat's rule sets, since they are judged here. A ro-ro ship gets both unless
/// the command names its rules.
pub fn set_aside(vessel: &mut Vessel, rules_were_named: bool) -> Vec<&'static str> {
    let by_default = vessel.boat.roro.is_some() && !rules_were_named;
    let sets = &mut vessel.boat.rules.sets;
    let asked = RULES.into_iter().filter(|id| by_default || sets.iter().any(|set| set == id)).collect();
    sets.retain(|id| !RULES.contains(&id.as_str()));
    asked
}

/// Adds to each condition of the output how its flooding ends, and the damage rules that were asked for.
pub fn add(
    output: &mut Output,
    vessel: &Vessel,
    conditions: &[Condition],
    rules: &[&str],
    lang: Lang,
) -> Result<(), Message> {
    let ship = (vessel.boat.roro.is_some() && !rules.is_empty()).then(|| Ship::new(vessel)).transpose()?;
    for (index, condition) in conditions.iter().enumerate() {
        let mut described = output.json["conditions"][index].take();
        if !condition.flooded.is_empty() {
            add_flooding(output, &mut described, vessel, condition, lang)?;
        }
        if !rules.is_empty() {
            let loading = ship.as_ref().map(|ship| ship.load(condition)).transpose()?;
            let mut study = match &loading {
                Some(loading) => loading.study(&|_| ())?,
                None => Study::of_stated_damage(vessel, condition)?,
            };
            let mut details = Vec::new();
            if let Some(loading) = &loading {
                let highest = highest_wave(loading, &study, &|_| ())?;
                described["damage"] = describe(loading, &study, highest);
                details = report::roro::damage(loading, &study, highest, lang);
            }
            study.rule_sets.retain(|result| rules.contains(&result.id.as_str()));
            let (colour, reason) = study.colour(vessel);
            conclude(&mut described, colour, reason, lang);
            if let Some(rule_sets) = described["rule_sets"].as_array_mut() {
                rule_sets.extend(study.rule_sets.iter().map(|result| rule_set(result, lang)));
            }
            output.falls_short |= study.rule_sets.iter().any(|result| result.verdict != Verdict::Pass);
            output.blocks.push(Block::Heading(2, say!(lang, "roro-damaged", condition = &condition.name)));
            output.blocks.extend(report::roro::rule_sets(
                &study.rule_sets,
                vessel.boat.rules.thin_margin,
                lang,
            ));
            output.blocks.extend(details);
        }
        output.json["conditions"][index] = described;
    }
    Ok(())
}

/// Makes a condition's verdict no better than this.
fn conclude(described: &mut Value, colour: Colour, reason: Option<Message>, lang: Lang) {
    // With the damage rules alone, "not judged" is no reason to withhold their verdict.
    let (unjudged, is_alone) = (say!(lang, "amber-not-judged"), described["rule_sets"] == json!([]));
    let mut reasons: Vec<String> = serde_json::from_value(described["reasons"].take()).unwrap_or_default();
    reasons.retain(|reason| !(is_alone && *reason == unjudged));
    let so_far = serde_json::from_value(described["verdict"].take()).ok().filter(|_| !reasons.is_empty());
    if let Some(reason) = reason.map(|reason| lang.say(&reason)).filter(|reason| !reasons.contains(reason)) {
        reasons.insert(if Some(colour) > so_far { 0 } else { reasons.len() }, reason);
    }
    (described["verdict"], described["reasons"]) = (json!(so_far.max(Some(colour))), json!(reasons));
}

fn add_flooding(
    output: &mut Output,
    described: &mut Value,
    vessel: &Vessel,
    condition: &Condition,
    lang: Lang,
) -> Result<(), Message> {
    let flooding = Flooding::of(vessel, condition)?;
    let (fate, colour) = match flooding.fate {
        Fate::Floats => ("floats", None),
        Fate::Sinks => ("sinks", Some(Colour::Red)),
        Fate::Capsizes { .. } => ("capsizes", Some(Colour::Red)),
        Fate::Founders { .. } => ("founders", Some(Colour::Red)),
        Fate::Unknown(_) => ("unknown", Some(Colour::Amber)),
    };
    let spread =
        flooding.spread.first().map(|it| msg!("flood-spreads", opening = &it.opening, space = &it.space));
    let trouble = colour
        .map(|colour| (colour, report::roro::fate(&flooding).1))
        .or(spread.map(|it| (Colour::Amber, it)));
    if let Some((colour, reason)) = trouble {
        conclude(described, colour, Some(reason), lang);
        output.falls_short = true;
    }
    let stages = flooding.stages.iter().chain([&flooding.end]).map(|stage| {
        let stability = stage.stability.as_ref().ok();
        json!({ "share": stage.share, "water": stage.water, "gm": stability.map(|it| it.gm), "heel": stability.and_then(|it| it.rest) })
    });
    described["flooding"] = json!({ "fate": fate, "spaces": flooding.loaded.condition.flooded, "stages": stages.collect::<Value>() });
    output.blocks.push(Block::Heading(2, say!(lang, "flood-of", condition = &condition.name)));
    output.blocks.extend(report::roro::flooding(vessel, &flooding, lang));
    Ok(())
}

fn describe(loading: &Loading, study: &Study, highest: Option<f64>) -> Value {
    let (ship, moments) = (loading.ship, &loading.moments);
    let judged = |verdict: Verdict, criteria: &[Criterion]| {
        let attained: Map<_, _> = criteria.iter().map(|it| (it.id.to_string(), json!(it.attained))).collect();
        json!({ "verdict": verdict, "attained": attained })
    };
    let cases = ship.cases.iter().zip(&study.cases).map(|(case, (dry, wet))| {
        json!({
            "case": case.number(),
            "side": case.side,
            "heel": dry.residual.afloat().map(|(_, at_rest)| at_rest.heel),
            "trim": dry.residual.afloat().map(|(_, at_rest)| at_rest.trim),
            "residual_freeboard": dry.freeboard,
            "water_height": wet.hw,
            "solas-90": judged(dry.verdict(), &dry.criteria),
            "stockholm": judged(wet.verdict(), &wet.criteria),
        })
    });
    let to_test = loading.cases_to_test(study).into_iter().filter_map(|tested| {
        let case = ship.cases.get(tested.index)?;
        Some(json!({
            "case": case.number(), "side": case.side, "clause": tested.clause, "x": tested.x, "area": tested.area,
            "model_heel": tested.model_heel(),
        }))
    });
    json!({
        "wave_height": ship.layout.roro.wave_height,
        "highest_wave_height": highest,
        "moments": {
            "crowding": moments.crowding.as_ref().ok(),
            "launching": moments.launching.as_ref().ok(),
            "wind": moments.wind.as_ref().ok(),
        },
        "cases": cases.collect::<Value>(),
        "cases_to_test": to_test.collect::<Value>(),
    })
}
