//! Technical terms in plain words, each with a picture from the bench.

use super::lessons::read;
use super::{Model, Motion, Sea, Setup, Words, curves, stage};
use crate::geometry::Angle;
use crate::language::Lang;
use crate::message::Message;
use crate::report::Block;
use crate::stability::Vessel;
use serde::Deserialize;
use std::sync::LazyLock;

#[derive(Debug, Deserialize)]
pub struct Entry {
    pub key: String,
    pub term: Words,
    pub meaning: Words,
    /// The words, in either language, that bring it up wherever a label has them. Capitals must match.
    words: Vec<String>,
    /// Drawn at `heel`, or else at rest.
    pub picture: Setup,
    heel: Option<Angle>,
    /// Her curve is shown too.
    #[serde(default)]
    curve: bool,
}

impl Entry {
    pub fn pictures(&self, sample: &Vessel, lang: Lang) -> Result<Vec<Block>, Message> {
        let model = Model::of(&self.picture, sample, false, lang)?;
        let curve =
            self.curve.then(|| Block::figure(curves(std::slice::from_ref(&model), None, false, lang), None));
        Ok([still(&model, self.heel, lang)].into_iter().chain(curve).collect())
    }
}

/// A boat held at a heel, or at rest.
pub(super) fn still(model: &Model, heel: Option<Angle>, lang: Lang) -> Block {
    let mut motion = Motion::default();
    motion.set(std::slice::from_ref(model), Sea::default());
    motion.hold(heel.or(model.rest).unwrap_or_default());
    Block::figure(stage(model, model, &motion, 0, lang), None)
}

pub fn glossary() -> &'static [Entry] {
    static ALL: LazyLock<Vec<Entry>> =
        LazyLock::new(|| read(include_str!("../../www/lessons/glossary.json")));
    &ALL
}

/// The entry for the longest technical term that a label has as whole words.
pub fn mentioned(label: &str) -> Option<&'static Entry> {
    let lower = label.to_lowercase();
    let has = |word: &&String| {
        let text = if word.chars().any(char::is_uppercase) { label } else { &lower };
        text.match_indices(word.as_str()).any(|(at, _)| {
            !text[..at].ends_with(char::is_alphanumeric)
                && !text[at + word.len()..].starts_with(char::is_alphanumeric)
        })
    };
    let found = glossary()
        .iter()
        .filter_map(|entry| Some((entry.words.iter().filter(has).map(String::len).max()?, entry)));
    found.max_by_key(|(length, _)| *length).map(|(_, entry)| entry)
}
