//! The lessons and challenges, which are data files in www/lessons.

use super::{Knob, Knobs, Measure, Sea, Setup};
use crate::geometry::Angle;
use crate::language::Lang;
use crate::message::Message;
use crate::rules::{Colour, assess};
use crate::stability::{Reach, Vessel};
use serde::Deserialize;
use std::sync::LazyLock;

#[derive(Clone, Debug, Deserialize)]
pub struct Words {
    en: String,
    es: String,
}

impl Words {
    pub fn say(&self, lang: Lang) -> String {
        if lang == Lang::Es { self.es.clone() } else { self.en.clone() }
    }
}

/// Predict, try, see why. Its file also holds `claims`, which the tests check against the engine.
#[derive(Debug, Deserialize)]
pub struct Lesson {
    pub id: String,
    pub title: Words,
    /// The class works on the first; a second stands beside her.
    pub boats: Vec<Setup>,
    pub controls: Vec<Knob>,
    pub shows: Vec<Measure>,
    #[serde(default)]
    pub shows_criteria: bool,
    pub question: Words,
    pub options: Vec<Words>,
    pub answer: usize,
    pub task: Words,
    /// What "show me" does: turns these knobs, holds her at this heel, raises this sea.
    pub then: Knobs,
    pub heel: Option<Angle>,
    pub sea: Option<Sea>,
    pub why: Words,
    /// Keys of the glossary.
    pub terms: Vec<String>,
}

impl Lesson {
    /// The boats once the task is done.
    pub fn done(&self) -> Vec<Setup> {
        self.boats
            .iter()
            .enumerate()
            .map(|(index, setup)| if index == 0 { setup.with(&self.then) } else { setup.clone() })
            .collect()
    }
}

/// Get the most of something, and stay green.
#[derive(Debug, Deserialize)]
pub struct Challenge {
    pub id: String,
    pub title: Words,
    pub task: Words,
    pub boat: Setup,
    pub controls: [Knob; 2],
    pub score: Measure,
}

impl Challenge {
    /// The best score over every position of the two sliders, and the knobs that give it.
    pub fn best(&self, vessel: &Vessel) -> Result<Option<(f64, Knobs)>, Message> {
        let dials = self.boat.rig(vessel)?.dials;
        let [first, second] = self.controls.map(|knob| {
            let stops = |dial: &super::Dial| {
                crate::geometry::numeric::spaced(
                    dial.from,
                    dial.to,
                    ((dial.to - dial.from) / dial.step).round() as usize,
                )
            };
            dials
                .iter()
                .filter(|dial| dial.knob == knob)
                .flat_map(stops)
                .map(|value| (knob, value))
                .collect::<Vec<_>>()
        });
        let mut best: Option<(f64, Knobs)> = None;
        // From the top down, so that most positions are ruled out by their score alone.
        for knobs in
            first.iter().rev().flat_map(|one| second.iter().rev().map(|other| Knobs::from([*one, *other])))
        {
            let rigged = self.boat.with(&knobs).rig(vessel)?;
            let score = rigged.weighed(self.score);
            if best.as_ref().is_none_or(|(most, _)| score > *most)
                && assess(&rigged.vessel, &rigged.condition, Reach::Criteria)?.colour == Colour::Green
            {
                best = Some((score, knobs));
            }
        }
        Ok(best)
    }
}

pub fn lessons() -> &'static [Lesson] {
    static ALL: LazyLock<Vec<Lesson>> =
        LazyLock::new(|| read(include_str!(concat!(env!("OUT_DIR"), "/lessons.json"))));
    &ALL
}

pub fn challenges() -> &'static [Challenge] {
    static ALL: LazyLock<Vec<Challenge>> =
        LazyLock::new(|| read(include_str!("../../www/lessons/challenges.json")));
    &ALL
}

/// The tests read every one of these files, so a fault in one never ships.
pub(super) fn read<T: serde::de::DeserializeOwned>(text: &str) -> Vec<T> {
    serde_json::from_str::<serde_json::Value>(text)
        .and_then(|value| Vec::deserialize(&value))
        .unwrap_or_default()
}
