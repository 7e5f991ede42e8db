//! A table as plain text cells, for the user to mend.

use super::table::{self, Decimal, TableOptions};
use serde::{Deserialize, Serialize};

/// A larger table is read all the same, but is for a spreadsheet to edit.
const MOST_ROWS: usize = 5_000;
const MOST_COLUMNS: usize = 100;

/// Rows and columns stand where they do in the file, so that a message names the same cell in both.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
pub struct Editable {
    /// All of one length.
    pub rows: Vec<Vec<String>>,
    comments: Vec<String>,
}

impl Editable {
    /// An empty table of points.
    pub fn blank() -> Self {
        let mut rows = vec![vec![String::new(); 3]; 10];
        rows[0] = ["x", "y", "z"].map(String::from).into();
        Self { rows, comments: Vec::new() }
    }

    /// The named sheet or else the first, if it is small enough, and the names of all the sheets.
    pub fn of(bytes: &[u8], sheet: Option<&str>) -> (Option<Self>, Vec<String>) {
        // Only the cells' text is wanted, so either decimal mark will do.
        let sheets = table::read(bytes, &TableOptions { decimal: Some(Decimal::Point), sheet: None })
            .unwrap_or_default();
        let chosen = sheets.iter().find(|other| Some(&*other.name) == sheet).or(sheets.first());
        let editable = chosen.and_then(|sheet| {
            let last = sheet
                .rows
                .last()?
                .last()
                .filter(|last| last.row <= MOST_ROWS && last.column <= MOST_COLUMNS)?;
            let mut rows = vec![vec![String::new(); last.column]; last.row];
            for cell in sheet.rows.iter().flatten() {
                *rows.get_mut(cell.row.checked_sub(1)?)?.get_mut(cell.column.checked_sub(1)?)? =
                    cell.text.to_string();
            }
            Some(Self { rows, comments: sheet.comments.clone() })
        });
        (editable, sheets.into_iter().map(|sheet| sheet.name).collect())
    }

    pub fn width(&self) -> usize {
        self.rows.first().map_or(0, Vec::len)
    }

    /// Puts text in the cell at these indices from zero. Text with tabs or line ends, as a spreadsheet
    /// copies it, fills the cells from there on, and the table grows to hold it.
    pub fn put(&mut self, row: usize, column: usize, text: &str) {
        let text = text.trim_end_matches(['\r', '\n']);
        for (row, line) in (row..MOST_ROWS).zip(text.split('\n')) {
            for (column, field) in (column..MOST_COLUMNS).zip(line.split('\t')) {
                let width = self.width().max(column + 1);
                self.rows.resize(self.rows.len().max(row + 1), Vec::new());
                if self.rows[row].len() < width {
                    self.rows.iter_mut().for_each(|row| row.resize(width, String::new()));
                }
                self.rows[row][column] = field.trim().to_owned();
            }
        }
    }

    /// Tab-separated, for `read_hull`.
    pub fn to_text(&self) -> String {
        let field = |text: &String| {
            if text.contains('"') { format!("\"{}\"", text.replace('"', "\"\"")) } else { text.clone() }
        };
        let rows = self.rows.iter().map(|row| {
            row.iter().map(|text| field(text).replace(['\t', '\r', '\n'], " ")).collect::<Vec<_>>().join("\t")
        });
        rows.chain(self.comments.iter().map(|comment| format!("# {}", comment.replace(['\r', '\n'], " "))))
            .map(|line| line + "\n")
            .collect()
    }
}
