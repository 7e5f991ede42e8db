//! A table as CSV that a spreadsheet opens with a double click.

use super::{Cell, Column, Table};
use crate::language::Lang;

/// UTF-8 with a byte-order mark, without which Excel garbles accents. Spanish has semicolons and decimal commas.
pub fn csv(table: &Table, lang: Lang) -> String {
    let mut writer = csv::WriterBuilder::new()
        .delimiter(if lang == Lang::Es { b';' } else { b',' })
        .terminator(csv::Terminator::CRLF)
        .flexible(true)
        .from_writer(Vec::from("\u{feff}"));
    let headings = table.columns.iter().map(Column::heading).map(inert).collect();
    let rows = table.rows.iter().map(|row| row.cells.iter().map(|cell| field(cell, lang)).collect());
    // Writing to memory cannot fail.
    let _ =
        [headings].into_iter().chain(rows).try_for_each(|fields: Vec<String>| writer.write_record(fields));
    String::from_utf8_lossy(&writer.into_inner().unwrap_or_default()).into_owned()
}

fn field(cell: &Cell, lang: Lang) -> String {
    match cell {
        Cell::Empty => String::new(),
        Cell::Number(..) => cell.worded(lang),
        _ => inert(cell.worded(lang)),
    }
}

/// Puts an apostrophe before whatever a spreadsheet would run as a formula. One set to the other
/// language splits at the other separator, so what follows a separator counts too.
fn inert(text: String) -> String {
    let mut inert = String::new();
    let mut starts_field = true;
    for letter in text.chars() {
        if starts_field && matches!(letter, '=' | '+' | '-' | '@') {
            inert.push('\'');
        }
        inert.push(letter);
        starts_field =
            matches!(letter, ',' | ';' | '\t' | '\r' | '\n') || starts_field && matches!(letter, ' ' | '"');
    }
    inert
}
