//! Blocks as text for a terminal. A figure gives way to its table.

use super::block::under_title;
use super::{Block, Table};
use crate::language::Lang;

pub fn text(blocks: &[Block], lang: Lang) -> String {
    let parts: Vec<String> =
        blocks.iter().map(|block| part(block, lang)).filter(|part| !part.is_empty()).collect();
    parts.join("\n")
}

fn part(block: &Block, lang: Lang) -> String {
    match block {
        Block::Heading(level, title) => underlined(title, if *level <= 2 { "=" } else { "-" }),
        Block::Paragraph(words) | Block::Note(words) => line(words),
        Block::List(items) => items.iter().map(|item| line(&format!("- {item}"))).collect(),
        Block::Notice(state, words) => line(&format!("{} {words}", state.symbol())),
        Block::Facts(facts) => {
            let rows: Vec<_> = facts.iter().map(|fact| vec![fact.name.clone(), fact.worded(lang)]).collect();
            aligned(&rows, &[false, false])
        }
        Block::Table(table) | Block::Figure { table: Some(table), .. } => tabulated(table, lang),
        Block::Group { title, state, blocks, .. } => {
            let blocks = under_title(title, blocks);
            let title = state.map_or_else(|| title.clone(), |state| format!("{} {title}", state.symbol()));
            underlined(&title, "-") + &text(&blocks, lang)
        }
        Block::Figure { .. } | Block::PageBreak => String::new(),
    }
}

/// A name in someone else's file must not move the cursor or start a line of its own.
fn line(words: &str) -> String {
    words.trim_end().replace(char::is_control, " ") + "\n"
}

fn underlined(title: &str, rule: &str) -> String {
    line(title) + &line(&rule.repeat(title.chars().count()))
}

fn tabulated(table: &Table, lang: Lang) -> String {
    let mut rows: Vec<Vec<String>> = vec![table.columns.iter().map(|column| column.name.clone()).collect()];
    if table.columns.iter().any(|column| !column.unit.is_empty()) {
        rows.push(table.columns.iter().map(|column| column.unit.clone()).collect());
    }
    rows.extend(table.rows.iter().map(|row| row.cells.iter().map(|cell| cell.worded(lang)).collect()));
    let numeric: Vec<bool> = (0..table.columns.len()).map(|column| table.is_numeric(column)).collect();
    let title = if table.title.is_empty() { String::new() } else { line(&table.title) };
    title + &aligned(&rows, &numeric)
}

fn aligned(rows: &[Vec<String>], to_the_right: &[bool]) -> String {
    let width = |column: usize| {
        let lengths = rows.iter().filter_map(|row| row.get(column)).map(|cell| cell.chars().count());
        lengths.max().unwrap_or(0).min(100)
    };
    let widths: Vec<usize> = (0..to_the_right.len()).map(width).collect();
    let padded = |((cell, &width), &right): ((&String, &usize), &bool)| {
        if right { format!("{cell:>width$}  ") } else { format!("{cell:<width$}  ") }
    };
    let joined =
        |row: &Vec<String>| row.iter().zip(&widths).zip(to_the_right).map(padded).collect::<String>();
    rows.iter().map(|row| line(&joined(row))).collect()
}
