//! The fleet in words: each boat's summary, the table of them all, their trips and their cards.

mod cards;
mod log;
mod order;

pub use cards::{Cards, cards};
pub use log::log;
pub use order::{Line, Order, arrange};

use super::{Block, Cell, Fact, Row, State, Table, verdict_cell};
use crate::boat::KgEvidence;
use crate::language::Lang;
use crate::limits::fleet::{Limits, Summary};
use crate::rules::{Evidence, HullEvidence};
use crate::say;

pub fn name(name: &str, lang: Lang) -> String {
    if name.trim().is_empty() { say!(lang, "fleet-unnamed") } else { name.to_owned() }
}

/// With no summary yet, it says so.
pub fn verdict(summary: Option<&Summary>, lang: Lang) -> Cell {
    match summary {
        None => Cell::State(State::Neutral, say!(lang, "fleet-pending")),
        Some(summary) if summary.worst.is_some() => verdict_cell(summary.colour, lang),
        Some(summary) if summary.is_unfinished => Cell::State(State::Unknown, say!(lang, "fleet-unfinished")),
        Some(_) => Cell::State(State::Unknown, say!(lang, "fleet-unjudged")),
    }
}

/// The worst condition, and what is wrong in it.
pub fn finding(summary: &Summary, lang: Lang) -> String {
    let worst = summary.worst.as_ref().filter(|name| !name.is_empty());
    let worst = worst.map(|name| say!(lang, "fleet-worst-is", name = name));
    worst
        .into_iter()
        .chain(summary.reason.as_ref().map(|reason| lang.say(reason)))
        .collect::<Vec<_>>()
        .join(" ")
}

/// In a few words.
pub fn limits(summary: &Summary, lang: Lang) -> String {
    let Some(Limits { hold, deck, freeboard, .. }) = summary.limits else {
        return say!(lang, "fleet-limits-pending");
    };
    let catch = match (hold, deck) {
        (Some(hold), Some(deck)) => Some(say!(lang, "fleet-hold-or-deck", hold = hold, deck = deck)),
        (Some(mass), None) => Some(say!(lang, "fleet-hold-is", mass = mass)),
        (None, deck) => deck.map(|mass| say!(lang, "fleet-deck-is", mass = mass)),
    };
    let parts =
        [catch, freeboard.map(|height| say!(lang, "fleet-freeboard-is", height = (100.0 * height).round()))];
    let parts: Vec<String> = parts.into_iter().flatten().collect();
    if parts.is_empty() { say!(lang, "fleet-no-limits") } else { parts.join(" · ") }
}

/// The hull's, the centre of gravity's and the openings'.
pub fn evidence(evidence: Evidence, lang: Lang) -> [String; 3] {
    let hull = match evidence.hull {
        HullEvidence::Lines => say!(lang, "fleet-hull-lines"),
        HullEvidence::Tables => say!(lang, "fleet-hull-tables"),
        HullEvidence::Tape => say!(lang, "fleet-hull-tape"),
    };
    let weight = match evidence.kg {
        KgEvidence::Estimated => say!(lang, "fleet-weight-estimated"),
        KgEvidence::Rolled => say!(lang, "fleet-weight-rolled"),
        KgEvidence::Sister => say!(lang, "fleet-weight-sister"),
        KgEvidence::Inclined if evidence.modified => say!(lang, "fleet-weight-modified"),
        KgEvidence::Inclined => say!(lang, "fleet-weight-inclined"),
    };
    let openings = if evidence.openings_surveyed {
        say!(lang, "fleet-openings-listed")
    } else {
        say!(lang, "fleet-openings-unlisted")
    };
    [hull, weight, openings]
}

pub fn last_test(summary: &Summary, lang: Lang) -> String {
    let said = |(kind, date): &(_, String)| format!("{} {date}", lang.say(kind)).trim_end().to_owned();
    summary.last_test.as_ref().map_or_else(|| say!(lang, "fleet-no-test"), said)
}

fn columns(lang: Lang) -> Vec<(String, &'static str)> {
    vec![
        (say!(lang, "fleet-boat"), ""),
        (say!(lang, "fleet-verdict"), ""),
        (say!(lang, "fleet-worst"), ""),
        ("GM".to_owned(), "m"),
        (say!(lang, "fleet-hold"), "t"),
        (say!(lang, "fleet-deck"), "t"),
        (say!(lang, "fleet-lift"), "t"),
        (say!(lang, "fleet-freeboard"), "cm"),
        (say!(lang, "fleet-hull"), ""),
        (say!(lang, "fleet-weight"), ""),
        (say!(lang, "fleet-openings"), ""),
        (say!(lang, "fleet-last-test"), ""),
        (say!(lang, "fleet-test-date"), ""),
        (say!(lang, "fleet-trips"), ""),
        (say!(lang, "fleet-remarks"), ""),
    ]
}

fn cells(boat: &str, summary: Option<&Summary>, lang: Lang) -> Vec<Cell> {
    let mut cells = vec![name(boat, lang).into(), verdict(summary, lang)];
    if let Some(summary) = summary {
        let text = |text: Option<String>| text.map_or(Cell::Empty, Cell::Text);
        let Limits { hold, deck, lift, freeboard } = summary.limits.unwrap_or_default();
        let known = summary.evidence.map(|known| evidence(known, lang).map(Cell::Text));
        let remarks = [
            summary.reason.as_ref().map(|reason| lang.say(reason)),
            summary.card_is_stale.then(|| say!(lang, "fleet-card-stale")),
            summary.limits.is_none().then(|| say!(lang, "fleet-limits-pending")),
        ];
        cells.extend([text(summary.worst.clone()), Cell::optional(summary.gm, 3)]);
        cells.extend([hold, deck, lift].map(|mass| Cell::optional(mass, 2)));
        cells.push(Cell::optional(freeboard.map(|height| 100.0 * height), 0));
        cells.extend(known.unwrap_or([Cell::Empty, Cell::Empty, Cell::Empty]));
        cells.push(text(summary.last_test.as_ref().map(|(kind, _)| lang.say(kind))));
        cells.push(text(summary.last_test.as_ref().map(|(_, date)| date.clone())));
        cells.push(Cell::optional(summary.evidence.map(|_| summary.trips as f64), 0));
        cells.push(text(remarks.into_iter().flatten().reduce(|all, next| format!("{all} {next}"))));
    }
    cells
}

/// Everything about every boat, for a spreadsheet.
pub fn table(lines: &[Line], lang: Lang) -> Table {
    let mut table = Table::new(say!(lang, "fleet-title"), columns(lang));
    for line in lines {
        let mut cells = cells(&line.name, line.summary.as_deref(), lang);
        cells.resize(table.columns.len(), Cell::Empty);
        table.row(cells);
    }
    table
}

/// The columns that fit a terminal: the figures, how her centre of gravity is known, and when she was tested.
pub fn brief_table(lines: &[Line], lang: Lang) -> Table {
    fn brief<T>(all: Vec<T>) -> Vec<T> {
        all.into_iter()
            .enumerate()
            .filter(|(at, _)| matches!(at, 0..=5 | 7 | 9 | 12))
            .map(|(_, it)| it)
            .collect()
    }
    let Table { title, columns, rows } = table(lines, lang);
    let rows = rows.into_iter().map(|row| Row { cells: brief(row.cells), ..row }).collect();
    Table { title, columns: brief(columns), rows }
}

/// Why each boat that is not green is not.
pub fn reasons(lines: &[Line], lang: Lang) -> Block {
    let reason = |line: &Line| {
        Some(format!("{}: {}", name(&line.name, lang), lang.say(line.summary.as_ref()?.reason.as_ref()?)))
    };
    Block::List(lines.iter().filter_map(reason).collect())
}

/// One boat's row without her name, her verdict, the remarks and the blanks.
pub fn facts(summary: &Summary, lang: Lang) -> Vec<Fact> {
    let fact = |((name, unit), value): ((String, &str), Cell)| Fact { name, value, unit: unit.to_owned() };
    let mut facts: Vec<Fact> =
        columns(lang).into_iter().zip(cells("", Some(summary), lang)).skip(2).map(fact).collect();
    facts.pop();
    facts.retain(|fact| fact.value != Cell::Empty);
    facts
}
