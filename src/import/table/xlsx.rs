//! Excel workbooks since 2007 (ECMA-376, SpreadsheetML). Formulas give their last computed value.

use super::sheet::Book;
use super::xml::{Event, Events, events, unescaped};
use super::zip::Archive;
use super::{MAX_CELLS, TableError};

const MAX_SHEETS: usize = 1_000;

pub fn read(archive: &mut Archive, book: &mut Book) -> Result<(), TableError> {
    let (workbook, links) = (archive.text("xl/workbook.xml")?, archive.text("xl/_rels/workbook.xml.rels")?);
    let targets = pairs(&links, "Relationship", ["Id", "Target"]);
    let mut strings = Vec::new();
    if archive.has("xl/sharedStrings.xml") {
        let xml = archive.text("xl/sharedStrings.xml")?;
        let mut events = events(&xml);
        while events.any(|event| matches!(event, Event::Open("si", _))) {
            strings.push(content(&mut events, "si").unwrap_or_default());
            if strings.len() > MAX_CELLS {
                return Err(TableError::TooManyCells { limit: MAX_CELLS });
            }
        }
    }
    for [name, id] in pairs(&workbook, "sheet", ["name", "id"]) {
        let [_, target] = targets.iter().find(|link| link[0] == id).ok_or(TableError::DamagedWorkbook)?;
        let path = target.strip_prefix('/').map_or_else(|| format!("xl/{target}"), str::to_owned);
        book.start_sheet(&unescaped(name), false)?;
        read_sheet(&archive.text(&path)?, &strings, book)?;
    }
    Ok(())
}

/// Two attributes of each element with this name.
fn pairs<'a>(xml: &'a str, element: &str, [first, second]: [&str; 2]) -> Vec<[&'a str; 2]> {
    let pair = |event| match event {
        Event::Open(name, attributes) if name == element => {
            Some([attributes.get(first)?, attributes.get(second)?])
        }
        _ => None,
    };
    events(xml).filter_map(pair).take(MAX_SHEETS).collect()
}

fn read_sheet(xml: &str, strings: &[String], book: &mut Book) -> Result<(), TableError> {
    let mut events = events(xml);
    let (mut row, mut column) = (0_usize, 0_usize);
    while let Some(event) = events.next() {
        match event {
            Event::Open("row", attributes) => {
                (row, column) = (attributes.count("r").unwrap_or(row.saturating_add(1)), 0)
            }
            Event::Open("c", attributes) => {
                column = attributes.get("r").map_or(column + 1, column_number);
                let Some(text) = content(&mut events, "c") else { continue };
                match (attributes.get("t").unwrap_or("n"), text.trim().parse::<f64>()) {
                    ("s", Ok(index)) => book.text(
                        row,
                        column,
                        strings.get(index as usize).ok_or(TableError::DamagedWorkbook)?,
                    )?,
                    ("n", Ok(number)) => book.number(row, column, number)?,
                    ("b", Ok(truth)) => {
                        book.text(row, column, if truth == 0.0 { "FALSE" } else { "TRUE" })?
                    }
                    _ => book.text(row, column, &text)?,
                }
            }
            _ => {}
        }
    }
    Ok(())
}

/// `AB12` is in column 28.
fn column_number(reference: &str) -> usize {
    let letters = reference.bytes().take(3).take_while(u8::is_ascii_uppercase);
    letters.fold(0, |number, letter| 26 * number + usize::from(letter - b'A') + 1)
}

/// The value or text up to the end of this element. A formula that was never computed comes as `=`, not blank.
fn content(events: &mut Events, element: &str) -> Option<String> {
    let (mut text, mut within, mut phonetic, mut formula) = (String::new(), false, false, false);
    for event in events {
        match event {
            Event::Close(name) if name == element => break,
            Event::Open("f", _) => formula = true,
            Event::Open("v" | "t", _) => (within, formula) = (true, false),
            Event::Close("v" | "t") => within = false,
            Event::Open("rPh", _) | Event::Close("rPh") => phonetic = !phonetic,
            Event::Text(part) if within && !phonetic => text.push_str(&unescaped(part)),
            _ => {}
        }
    }
    if formula { Some("=".into()) } else { (!text.is_empty()).then_some(text) }
}
