//! Cells, and the sheets that they are gathered into.

use super::figure::{Evidence, evidence};
use super::{Decimal, Figure, MAX_CELLS, TableError, TableOptions};

/// Longer text is cut here: no header or name needs more, and one string may fill a million cells.
const MAX_CELL_LETTERS: usize = 120;

/// What people write for "nothing here".
const DASHES: [&str; 10] = ["-", "--", "---", "–", "—", "−", "x", "X", "*", "_"];

#[derive(Clone, Debug, PartialEq)]
pub struct Cell {
    /// From one, as in the file.
    pub row: usize,
    pub column: usize,
    /// Trimmed.
    pub text: Box<str>,
    pub value: Value,
}

#[derive(Clone, Copy, Debug, PartialEq)]
pub enum Value {
    Blank,
    Dash,
    Text,
    Number(Figure),
}

/// A rectangle of cells, without the file's empty rows and columns.
#[derive(Clone, Debug, Default, PartialEq)]
pub struct Sheet {
    /// Empty for a text file.
    pub name: String,
    pub rows: Vec<Vec<Cell>>,
    /// The comment lines of a text file.
    pub comments: Vec<String>,
}

impl Cell {
    pub fn figure(&self) -> Option<Figure> {
        if let Value::Number(figure) = self.value { Some(figure) } else { None }
    }

    pub fn is_number(&self) -> bool {
        self.figure().is_some()
    }

    pub(crate) fn is_blank(&self) -> bool {
        self.value == Value::Blank
    }

    /// `None` for a blank or a dash; an error for a word.
    pub fn optional(&self) -> Result<Option<Figure>, TableError> {
        if self.value == Value::Text { self.required().map(Some) } else { Ok(self.figure()) }
    }

    pub fn required(&self) -> Result<Figure, TableError> {
        let Self { row, column, .. } = *self;
        match self.value {
            Value::Number(figure) => Ok(figure),
            Value::Blank => Err(TableError::EmptyCell { row, column }),
            _ => Err(TableError::NotANumber { row, column, text: self.text.to_string() }),
        }
    }

    pub(crate) fn wrong_unit(&self) -> TableError {
        TableError::WrongUnit { row: self.row, column: self.column, text: self.text.to_string() }
    }
}

impl Sheet {
    pub fn width(&self) -> usize {
        self.rows.first().map_or(0, Vec::len)
    }

    /// Rows for columns. Each cell keeps its place in the file.
    pub fn transposed(&self) -> Self {
        let column = |index: usize| self.rows.iter().map(|row| row[index].clone()).collect();
        Self {
            name: self.name.clone(),
            rows: (0..self.width()).map(column).collect(),
            comments: self.comments.clone(),
        }
    }
}

/// A workbook as it is read: only the cells that hold something, so that a stray far one costs nothing.
#[derive(Default)]
pub struct Book {
    drafts: Vec<Draft>,
    cells: usize,
}

#[derive(Default)]
struct Draft {
    name: String,
    cells: Vec<Cell>,
    comments: Vec<String>,
    /// Semicolons part the fields where the comma is decimal, so there `1.250` may be a whole number.
    semicolons: bool,
}

impl Book {
    pub(crate) fn start_sheet(&mut self, name: &str, semicolons: bool) -> Result<(), TableError> {
        self.drafts.push(Draft { name: trimmed(name).into(), semicolons, ..Draft::default() });
        self.count(100)
    }

    pub(crate) fn comment(&mut self, text: &str) {
        if let Some(draft) = self.drafts.last_mut().filter(|draft| draft.comments.len() < 100) {
            draft.comments.push(trimmed(text).into());
        }
    }

    pub fn text(&mut self, row: usize, column: usize, text: &str) -> Result<(), TableError> {
        let text = trimmed(text);
        if text.is_empty() {
            Ok(())
        } else {
            self.add(Cell { row, column, text: text.into(), value: Value::Text })
        }
    }

    pub fn number(&mut self, row: usize, column: usize, value: f64) -> Result<(), TableError> {
        // Shown as the spreadsheet would: 0.0298, not the 0.029800000000000004 that it stores.
        let shown = if value.abs() < 1e15 {
            format!("{}", (value * 1e10).round() / 1e10)
        } else {
            format!("{value:e}")
        };
        let value = if value.is_finite() { Value::Number(Figure { value, unit: None }) } else { Value::Text };
        self.add(Cell { row, column, text: shown.into(), value })
    }

    fn add(&mut self, cell: Cell) -> Result<(), TableError> {
        self.drafts.last_mut().ok_or(TableError::DamagedWorkbook)?.cells.push(cell);
        self.count(1)
    }

    fn count(&mut self, more: usize) -> Result<(), TableError> {
        self.cells = self.cells.saturating_add(more);
        if self.cells > MAX_CELLS + 100 { Err(TableError::TooManyCells { limit: MAX_CELLS }) } else { Ok(()) }
    }

    pub fn finish(mut self, options: &TableOptions) -> Result<Vec<Sheet>, TableError> {
        let mut drafts = std::mem::take(&mut self.drafts);
        drafts.retain(|draft| !draft.cells.is_empty());
        if let Some(name) =
            options.sheet.as_ref().filter(|_| drafts.iter().any(|draft| !draft.name.is_empty()))
        {
            let names = drafts.iter().map(|draft| &*draft.name).collect::<Vec<_>>().join(", ");
            drafts.retain(|draft| draft.name.trim().eq_ignore_ascii_case(name.trim()));
            if drafts.is_empty() {
                return Err(TableError::NoSuchSheet { name: name.clone(), names });
            }
        }
        if drafts.is_empty() {
            return Err(TableError::Empty);
        }
        drafts.into_iter().map(|draft| self.lay_out(draft, options)).collect()
    }

    fn lay_out(&mut self, mut draft: Draft, options: &TableOptions) -> Result<Sheet, TableError> {
        let decimal = options.decimal.map_or_else(|| draft.decimal(), Ok)?;
        let used = |place: fn(&Cell) -> usize| {
            let mut places: Vec<_> = draft.cells.iter().map(place).collect();
            places.sort_unstable();
            places.dedup();
            places
        };
        let (rows, columns) = (used(|cell| cell.row), used(|cell| cell.column));
        self.count(rows.len().saturating_mul(columns.len()).saturating_sub(draft.cells.len()))?;
        let blank =
            |row: usize, column: usize| Cell { row, column, text: Box::default(), value: Value::Blank };
        let mut grid: Vec<Vec<_>> =
            rows.iter().map(|&row| columns.iter().map(|&column| blank(row, column)).collect()).collect();
        for mut cell in draft.cells.drain(..) {
            if cell.value == Value::Text {
                let other = if DASHES.contains(&&*cell.text) { Value::Dash } else { Value::Text };
                cell.value = Figure::read(&cell.text, decimal).map_or(other, Value::Number);
            }
            let (down, across) = (
                rows.partition_point(|&row| row < cell.row),
                columns.partition_point(|&column| column < cell.column),
            );
            grid[down][across] = cell;
        }
        Ok(Sheet { name: draft.name, rows: grid, comments: draft.comments })
    }
}

impl Draft {
    /// The decimal mark, from the cells that can be read only one way.
    fn decimal(&self) -> Result<Decimal, TableError> {
        let (mut certain, mut doubtful) = ([false; 2], [(None, 0); 2]);
        for cell in self.cells.iter().filter(|cell| cell.value == Value::Text) {
            match evidence(&cell.text) {
                Some(Evidence::Is(mark)) => certain[mark as usize] = true,
                Some(Evidence::Doubts(mark)) => {
                    let (first, count) = &mut doubtful[mark as usize];
                    (*first, *count) = (first.or(Some(cell)), *count + 1);
                }
                None => {}
            }
        }
        let ask = |cell: &Cell| {
            Err(TableError::AmbiguousNumber {
                row: cell.row,
                column: cell.column,
                text: cell.text.to_string(),
            })
        };
        // One figure alone with the other mark is as likely a slip as a thousand.
        match (certain, doubtful) {
            ([false, true], [(Some(cell), 1), _]) | ([true, false], [_, (Some(cell), 1)]) => ask(cell),
            ([false, true], _) => Ok(Decimal::Comma),
            ([true, false], _) => Ok(Decimal::Point),
            (_, [_, (Some(cell), _)]) => ask(cell),
            ([false, false], [(Some(cell), _), _]) if self.semicolons => ask(cell),
            _ => Ok(Decimal::Point),
        }
    }
}

/// Text as a cell keeps it.
pub fn trimmed(text: &str) -> &str {
    let text = text.char_indices().nth(MAX_CELL_LETTERS).map_or(text, |(end, _)| &text[..end]);
    text.trim_matches(|letter: char| letter.is_whitespace() || matches!(letter, '\u{feff}' | '\u{200b}'))
}
