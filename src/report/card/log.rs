//! The log of trips.

use crate::boat::trip::LoggedTrip;
use crate::language::Lang;
use crate::report::{Cell, Table, verdict_cell};
use crate::rules::Colour;
use crate::say;

/// The latest first.
pub fn log(trips: &[LoggedTrip], lang: Lang) -> Table {
    let columns = vec![
        (say!(lang, "trip-log-date"), ""),
        (say!(lang, "trip-log-verdict"), ""),
        (say!(lang, "trip-catch"), "t"),
        (say!(lang, "trip-freeboard"), "cm"),
        (say!(lang, "trip-log-note"), ""),
    ];
    let mut table = Table::new(say!(lang, "trip-log-title"), columns);
    for trip in trips.iter().rev() {
        let verdict = match trip.verdict.as_str() {
            "green" => verdict_cell(Colour::Green, lang),
            "amber" => verdict_cell(Colour::Amber, lang),
            "red" => verdict_cell(Colour::Red, lang),
            _ => Cell::Empty,
        };
        let freeboard = Cell::optional(trip.freeboard.map(|height| 100.0 * height), 0);
        let (date, note) = (trip.date.as_str().into(), trip.note.as_str().into());
        table.row(vec![date, verdict, Cell::number(trip.catch, 2), freeboard, note]);
    }
    table
}
