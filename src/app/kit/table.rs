//! A `report::Table`, with its CSV.

use super::{attribute, button, download, element, icons, link, nothing, row, state_mark, text};
use crate::{learn::term, state::lang, t};
use adriza::report::{Cell, Table, csv};
use leptos::prelude::AnyView;

/// More rows than anyone reads on a screen. The CSV has them all.
const MOST_ROWS: usize = 400;

pub fn table(table: Table) -> AnyView {
    let classes: Vec<_> = (0..table.columns.len()).map(|column| class(&table, column)).collect();
    let headings = table.columns.iter().zip(&classes).map(|(column, class)| {
        let unit = element("small", "", vec![text(column.unit.clone())]);
        // A blank corner is not a heading.
        element(
            if column.name.is_empty() { "td" } else { "th" },
            class,
            vec![term(column.name.clone()), unit],
        )
    });
    let rows = table.rows.iter().take(MOST_ROWS).map(|row| {
        let cells = row.cells.iter().zip(&classes).enumerate().map(|(column, (value, class))| {
            let content = match value {
                Cell::Text(label) if column == 0 => term(label.clone()),
                _ => cell(value),
            };
            element("td", class, vec![content])
        });
        element("tr", if row.strong { "strong" } else { "" }, cells.collect())
    });
    let head = element("thead", "", vec![element("tr", "", headings.collect())]);
    let grid = element("table", "", vec![head, element("tbody", "", rows.collect())]);
    let grid = attribute(grid, "aria-label", &table.title);
    let scroller = attribute(element("div", "scroller", vec![grid]), "tabindex", "0");

    let more = table.rows.len().saturating_sub(MOST_ROWS);
    let more = if more > 0 { super::hint(t!("page-more-rows", count = more)) } else { nothing() };
    let title = element("strong", "", vec![text(table.title.clone())]);
    let save = button("CSV".into()).quiet().icon(icons::DOWNLOAD).id("csv").press(move || {
        let name = if table.title.is_empty() { "adriza" } else { &table.title };
        download(&format!("{name}.csv"), "text/csv", csv(&table, lang()).as_bytes());
    });
    element("div", "table", vec![row(vec![title, save]), scroller, more])
}

/// Figures line up on the right, sentences get room to wrap in, and a word or two stays on one line.
fn class(table: &Table, column: usize) -> &'static str {
    let mut cells = table.rows.iter().take(MOST_ROWS).filter_map(|row| row.cells.get(column));
    if table.is_numeric(column) {
        "n"
    } else if cells.any(|cell| cell.worded(lang()).chars().count() > 18) {
        "prose"
    } else {
        ""
    }
}

pub fn cell(cell: &Cell) -> AnyView {
    match cell {
        Cell::State(state, words) => state_mark(*state, words.clone()),
        Cell::Link { text, route } => link(text.clone(), route),
        _ => text(cell.worded(lang())),
    }
}
