use crate::common::{close, data};
use crate::{lancha, model};
use adriza::classroom::*;
use adriza::geometry::deg;
use adriza::language::Lang;
use adriza::report::State;
use serde_json::Value;

fn read(model: &Model, lesson: &Lesson, measure: &Value) -> f64 {
    let of = |measure| model.measure(measure).unwrap_or(f64::NAN);
    match measure.as_str().unwrap() {
        "colour" => [State::Good, State::Caution, State::Bad]
            .iter()
            .position(|state| *state == model.verdict.0)
            .unwrap() as f64,
        "lever" => model.curve().gz(lesson.heel.unwrap()),
        "tested-gm-over-gm" => of(Measure::TestedGm) / of(Measure::Gm),
        _ => of(serde_json::from_value(measure.clone()).unwrap()),
    }
}

/// A claim bounds a measure `before` or `after` the task, their `ratio`, or its ratio on the boat `beside`.
#[test]
fn every_lessons_claims_hold_in_the_engine() {
    let folder = std::fs::read_dir(concat!(env!("CARGO_MANIFEST_DIR"), "/www/lessons/course")).unwrap();
    let files: Vec<Value> = folder
        .map(|file| serde_json::from_slice(&std::fs::read(file.unwrap().path()).unwrap()).unwrap())
        .collect();
    assert!(lessons().len() >= 10 && lessons().len() == files.len());
    let mut false_claims = Vec::new();
    for lesson in lessons() {
        let claims = files.iter().find(|file| file["id"] == lesson.id).unwrap()["claims"].as_array().unwrap();
        assert!(!claims.is_empty() && lesson.answer < lesson.options.len());
        assert!(
            lesson.terms.iter().all(|key| glossary().iter().any(|entry| entry.key == *key)),
            "{}",
            lesson.id
        );
        assert!(lesson.then.keys().all(|knob| lesson.controls.contains(knob)), "{}", lesson.id);
        let boats = [&lesson.boats[0], &lesson.done()[0], lesson.boats.last().unwrap()].map(model);
        for claim in claims {
            let [before, after, beside] = boats.each_ref().map(|boat| read(boat, lesson, &claim["measure"]));
            for (kind, value) in
                [("before", before), ("after", after), ("ratio", after / before), ("beside", beside / before)]
            {
                let Some(bounds) = claim[kind].as_array() else { continue };
                if !(bounds[0].as_f64().unwrap()..=bounds[1].as_f64().unwrap()).contains(&value) {
                    false_claims.push(format!("{} {claim}: {kind} is {value}", lesson.id));
                }
            }
        }
    }
    assert!(false_claims.is_empty(), "{false_claims:#?}");
}

#[test]
fn weight_on_the_high_side_throws_a_lolling_boat_further_the_other_way() {
    let lolling = &lessons().iter().find(|lesson| lesson.id == "list-loll").unwrap().boats[0];
    let (loll, shifted) =
        (model(lolling).rest.unwrap(), model(&lolling.with(&[(Knob::Across, -0.1)].into())).rest);
    assert!(loll > deg(2.0) && shifted.is_none_or(|rest| rest < -loll));
}

#[test]
fn water_on_deck_spills_so_that_a_boat_on_her_beam_ends_is_as_if_dry() {
    let (dry, wet) = (model(&lancha(&[])).curve(), model(&lancha(&[(Knob::DeckWater, 3.0)])).curve());
    assert!(wet.gz(deg(5.0)) < dry.gz(deg(5.0)) - 0.05);
    close(wet.gz(deg(60.0)), dry.gz(deg(60.0)), 1e-6);
}

#[test]
fn best_of_each_challenge_is_green_and_one_step_more_is_not() {
    assert!(!challenges().is_empty());
    for challenge in challenges() {
        let (score, knobs) = challenge.best(&challenge.boat.sample(Lang::En).unwrap()).unwrap().unwrap();
        let best = model(&challenge.boat.with(&knobs));
        assert_eq!((best.verdict.0, best.measure(challenge.score)), (State::Good, Some(score)));
        let dial = best.dials.iter().find(|dial| dial.knob == challenge.controls[1]).unwrap();
        let more = challenge.boat.with(&knobs).with(&[(dial.knob, knobs[&dial.knob] + dial.step)].into());
        assert_ne!(model(&more).verdict.0, State::Good);
    }
}

#[test]
fn every_sample_takes_every_knob_at_both_ends() {
    for boat in ["lancha", "trawler", "panga", "vikinga"] {
        let plain = Setup { boat: boat.to_owned(), knobs: Knobs::new() };
        let dials = model(&plain).dials;
        for end in [f64::MIN, f64::MAX] {
            let extreme = model(&plain.with(&dials.iter().map(|dial| (dial.knob, end)).collect()));
            assert!(extreme.floats() || extreme.verdict.0 != State::Good);
        }
        for lang in Lang::ALL {
            assert!(dials.iter().all(|dial| dial.step > 0.0 && !lang.say(&dial.knob.title()).contains('⟦')));
        }
    }
}

#[test]
fn glossary_finds_whole_terms_in_either_language() {
    let key = |label| mentioned(label).map(|entry| entry.key.as_str());
    assert_eq!(
        ["Least GM", "Francobordo mínimo", "Flooding angle", "Listed", "5 kg"].map(key),
        [Some("gm"), Some("freeboard"), Some("flooding-angle"), None, None]
    );
}

#[test]
fn worksheet_asks_every_question_and_answers_it_later() {
    let sheet = worksheet(Lang::Es).unwrap();
    assert!(!sheet.contains('⟦') && !sheet.contains("<script"));
    assert_eq!(sheet.matches('☑').count(), lessons().len());
    assert!(sheet.rfind('☐') < sheet.find('☑'));
}

#[test]
fn frozen_scenario_opens_and_a_damaged_one_is_refused() {
    let text = std::fs::read_to_string(data("frozen/scenario-1.json")).unwrap();
    let scenario = Scenario::from_json(&text).unwrap();
    assert_eq!((scenario.boats[0].knobs.len(), scenario.sea.kind), (12, SeaKind::Irregular));
    assert_eq!(Scenario::from_json(&scenario.to_json()).unwrap(), scenario);
    assert_eq!(Scenario::from_json(&text[..40]).unwrap_err().key, "learn-bad-scenario");
    assert_eq!(Scenario::from_json(&text.replace("/1", "/2")).unwrap_err().key, "boat-newer-format");
}
