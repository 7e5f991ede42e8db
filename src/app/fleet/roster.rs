//! The stored boats with their summaries, which are computed one at a time while a screen shows them.

use crate::{
    keeping::{self, Stored},
    kit::*,
    work::{Job, Work, run},
};
use adriza::{limits::fleet::Summary, message::Message, msg, report::fleet::Line};
use leptos::prelude::{Effect, untrack};
use std::{cell::RefCell, collections::BTreeMap, rc::Rc};

pub struct Summarise;

impl Job for Summarise {
    const NAME: &str = "fleet-summary";
    const SLOW: bool = true;
    const USES_BOAT: bool = false;
    /// A boat's file, and whether her limits are wanted.
    type Input = (String, bool);
    type Output = Summary;

    fn run((file, with_limits): (String, bool), _: &Work) -> Result<Summary, Message> {
        Ok(Summary::of_file(&file, with_limits))
    }
}

thread_local! {
    /// By the version of the file, so that no summary can outlast an edit.
    static KNOWN: RefCell<BTreeMap<String, Rc<Summary>>> = RefCell::default();
}

#[derive(Clone, Copy)]
pub struct Roster {
    pub lines: Bind<Vec<Line>>,
    /// `None` until the boats have been listed.
    pub listed: Bind<Option<Result<(), Message>>>,
    is_busy: Bind<bool>,
}

pub fn is_complete(line: &Line) -> bool {
    line.summary.as_ref().is_some_and(|summary| summary.limits.is_some())
}

impl Roster {
    pub fn new() -> Self {
        let roster =
            Self { lines: Bind::local(Vec::new()), listed: Bind::local(None), is_busy: Bind::local(false) };
        let stored = keeping::stored();
        Effect::new(move |_| {
            let Some(stored) = stored.get().flatten() else { return };
            roster.lines.set(stored.iter().flatten().map(line).collect());
            roster.listed.set(Some(stored.map(drop)));
        });
        roster
    }

    /// Computes what is missing for the lines at these places: first every verdict, then the limits, which are
    /// slow. Within each, the order is the one given.
    pub fn compute(self, wanted: impl Fn() -> Vec<usize> + 'static) {
        Effect::new(move |_| {
            if self.is_busy.get() != Some(false) {
                return;
            }
            let wanted = wanted();
            let next = self.lines.with(|lines| {
                let mut wanted = wanted.iter().filter_map(|&at| lines.get(at));
                let unjudged = wanted.clone().find(|line| line.summary.is_none());
                unjudged.or_else(|| wanted.find(|line| !is_complete(line))).cloned()
            });
            if let Some(line) = next.flatten() {
                untrack(|| self.summarise(line));
            }
        });
    }

    fn summarise(self, line: Line) {
        self.is_busy.set(true);
        keeping::try_read(vec![line.id.clone()], move |found| {
            let is_listed_version = |file: &String| keeping::digest(file) == line.version;
            let file =
                found.map(|records| records.into_iter().map(|record| record.file).find(is_listed_version));
            match file {
                Ok(Some(file)) => run::<Summarise>(&(file, line.summary.is_some()), move |summary| {
                    summary.iter().for_each(|summary| remember(&line, summary));
                    self.show(&line, summary);
                }),
                Ok(None) => {
                    self.show(&line, Err(msg!("fleet-changed-meanwhile")));
                    keeping::list_again();
                }
                Err(cause) => self.show(&line, Err(cause)),
            }
        });
    }

    /// A failure is shown, and not remembered: the next visit tries again.
    fn show(self, asked: &Line, summary: Result<Rc<Summary>, Message>) {
        let summary = summary.unwrap_or_else(|cause| {
            let judged = asked.summary.as_deref().cloned();
            let without_limits = judged.map(|judged| Summary { limits: Some(Default::default()), ..judged });
            Rc::new(without_limits.unwrap_or_else(|| Summary::unjudged(None, cause)))
        });
        self.lines.update(|lines| {
            let same = lines.iter_mut().filter(|line| line.version == asked.version);
            same.for_each(|line| line.summary = Some(summary.clone()));
        });
        self.is_busy.set(false);
    }
}

fn remember(line: &Line, summary: &Rc<Summary>) {
    KNOWN.with_borrow_mut(|known| known.insert(line.version.clone(), summary.clone()));
    if let Ok(value) = serde_wasm_bindgen::to_value(&**summary) {
        keeping::keep_summary(&line.id, &line.version, &value);
    }
}

fn line(stored: &Stored) -> Line {
    let Stored { id, name, saved, version, summary } = stored.clone();
    let known = KNOWN.with_borrow(|known| known.get(&version).cloned());
    let mut line = Line::new(id, name, saved, version);
    let kept = || serde_wasm_bindgen::from_value(Some(summary).filter(|kept| kept.is_object())?).ok();
    line.summary = known.or_else(|| kept().map(Rc::new));
    line
}
