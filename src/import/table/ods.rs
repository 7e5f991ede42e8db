//! OpenDocument spreadsheets (ODF 1.3, part 3, §9.1).

use super::TableError;
use super::sheet::{Book, trimmed};
use super::xml::{Event, Events, events, unescaped};
use super::zip::Archive;

/// A run of equal cells in a row.
struct Run {
    first: usize,
    count: usize,
    number: Option<f64>,
    text: String,
}

pub fn read(archive: &mut Archive, book: &mut Book) -> Result<(), TableError> {
    let xml = archive.text("content.xml")?;
    let mut events = events(&xml);
    let (mut row, mut rows, mut column) = (1_usize, 1, 1_usize);
    while let Some(event) = events.next() {
        match event {
            Event::Open("table", attributes) => {
                book.start_sheet(&unescaped(attributes.get("name").unwrap_or_default()), false)?;
                row = 1;
            }
            Event::Open("table-row", attributes) => {
                (rows, column) = (attributes.count("number-rows-repeated").unwrap_or(1), 1)
            }
            Event::Close("table-row") => row = row.saturating_add(rows),
            Event::Open(element @ ("table-cell" | "covered-table-cell"), attributes) => {
                let run = Run {
                    first: column,
                    count: attributes.count("number-columns-repeated").unwrap_or(1).max(1),
                    number: attributes.get("value").and_then(|value| value.parse().ok()),
                    text: content(&mut events, element),
                };
                column = column.saturating_add(run.count);
                run.place(row..row.saturating_add(rows), book)?;
            }
            _ => {}
        }
    }
    Ok(())
}

impl Run {
    /// Empty cells are repeated to the sheet's edge, and cost nothing; the book counts the others.
    fn place(&self, rows: std::ops::Range<usize>, book: &mut Book) -> Result<(), TableError> {
        let text = trimmed(&self.text);
        let columns = self.first..self.first.saturating_add(self.count);
        if columns.is_empty() || (self.number.is_none() && text.is_empty()) {
            return Ok(());
        }
        for row in rows {
            for column in columns.clone() {
                match self.number {
                    Some(number) => book.number(row, column, number)?,
                    None => book.text(row, column, text)?,
                }
            }
        }
        Ok(())
    }
}

/// A cell's text, without its comments.
fn content(events: &mut Events, element: &str) -> String {
    let (mut text, mut comment) = (String::new(), false);
    for event in events {
        match event {
            Event::Close(name) if name == element => break,
            Event::Open("annotation", _) | Event::Close("annotation") => comment = !comment,
            Event::Close("p" | "s" | "tab" | "line-break") => text.push(' '),
            Event::Text(part) if !comment => text.push_str(&unescaped(part)),
            _ => {}
        }
    }
    text
}
