//! A sheet as a header with one record a row.

use super::{Cell, Figure, Measure, Sheet, TableError, Unit, Words};

/// A header may take this many rows: a group, a name, a unit.
const HEADER_ROWS: usize = 3;

/// A column to look for.
#[derive(Clone, Copy, Debug)]
pub struct Column {
    /// Lower case, without accents or punctuation, best first. The first is shown if it is missing.
    pub names: &'static [&'static str],
    pub measure: Measure,
}

/// The rows of figures, without the titles above and the notes below them.
#[derive(Clone, Debug)]
pub struct Records<'a> {
    pub titles: &'a [Vec<Cell>],
    pub header: &'a [Vec<Cell>],
    /// Never empty.
    pub rows: Vec<&'a [Cell]>,
}

fn figures(row: &[Cell]) -> usize {
    row.iter().filter(|cell| cell.is_number()).count()
}

fn filled(row: &[Cell]) -> usize {
    row.iter().filter(|cell| !cell.is_blank()).count()
}

impl Sheet {
    pub fn records(&self) -> Result<Records<'_>, TableError> {
        let rows = &self.rows;
        let mut counts: Vec<_> = rows.iter().map(|row| figures(row)).filter(|&count| count > 0).collect();
        counts.sort_unstable();
        let usual =
            counts.chunk_by(|a, b| a == b).max_by_key(|same| same.len()).ok_or(TableError::NoNumbers)?[0];
        let is_record =
            |row: &[Cell]| figures(row) > 0 && (filled(row) >= usual || figures(row) == filled(row));
        let mut first = rows.iter().position(|row| figures(row) >= usual).unwrap_or(0);
        // A first record with a fault in it is still a record, so that the fault is named.
        while first > 0 && is_record(&rows[first - 1]) {
            first -= 1;
        }
        let is_header = |row: &&Vec<Cell>| figures(row) == 0 && filled(row) >= usual.min(2);
        let header_rows = rows[..first].iter().rev().take(HEADER_ROWS).take_while(is_header).count();
        let (titles, header) = rows[..first].split_at(first - header_rows);
        let repeats_header =
            |row: &[Cell]| header.iter().any(|line| line.iter().zip(row).all(|(a, b)| a.text == b.text));
        let last = rows.iter().rposition(|row| figures(row) > 0).unwrap_or(first);
        let is_note = |index: usize, row: &[Cell]| {
            figures(row) == 0 && filled(row) < if index > last { usual.max(2) } else { 2 }
        };
        let kept = rows
            .iter()
            .enumerate()
            .skip(first)
            .filter(|(index, row)| !is_note(*index, row) && !repeats_header(row));
        Ok(Records { titles, header, rows: kept.map(|(_, row)| &row[..]).collect() })
    }

    /// Columns of numbers by name or, with no header, by order. The table may be laid out down or across.
    pub fn columns(&self, wanted: &[Column]) -> Result<Vec<Vec<f64>>, TableError> {
        let down = |records: Records| -> Result<Vec<_>, TableError> {
            let places = records.locate(wanted)?;
            places
                .into_iter()
                .zip(wanted)
                .map(|(index, column)| records.numbers(index, column.measure))
                .collect()
        };
        let records = self.records()?;
        // Names down the first column outrank mere order, but not names along the top.
        if records.header.is_empty() || records.locate(wanted).is_err() {
            let across = self.untitled().transposed();
            let is_named = |across: &Records| !across.header.is_empty() && across.locate(wanted).is_ok();
            if let Some(across) = across.records().ok().filter(is_named) {
                return down(across);
            }
        }
        down(records)
    }

    /// Without the rows that hold one cell alone.
    pub(crate) fn untitled(&self) -> Self {
        let rows = self.rows.iter().filter(|row| filled(row) > 1).cloned().collect();
        Self { name: self.name.clone(), rows, comments: self.comments.clone() }
    }
}

impl Records<'_> {
    pub fn width(&self) -> usize {
        self.rows.first().map_or(0, |row| row.len())
    }

    /// A column's header, its rows joined.
    pub fn heading(&self, index: usize) -> String {
        let parts = self.header.iter().filter_map(|row| row.get(index)).filter(|cell| !cell.is_blank());
        parts.map(|cell| &*cell.text).collect::<Vec<_>>().join(" ")
    }

    /// The columns that mostly hold numbers.
    pub fn numeric(&self) -> Vec<usize> {
        let count = |index: usize| self.rows.iter().filter(|row| row[index].is_number()).count();
        (0..self.width()).filter(|&index| 2 * count(index) >= self.rows.len()).collect()
    }

    /// The column whose header best matches: one that is just the name, then one that starts with it.
    pub fn find(&self, column: &Column) -> Option<usize> {
        (0..self.width())
            .filter_map(|index| Some((self.rank(index, column)?, index)))
            .min()
            .map(|best| best.1)
    }

    /// Every column that matches, left to right: one for each pendulum, say.
    pub fn find_all(&self, column: &Column) -> Vec<usize> {
        (0..self.width()).filter(|&index| self.rank(index, column).is_some()).collect()
    }

    fn rank(&self, index: usize, column: &Column) -> Option<(u8, usize)> {
        let joined = self.heading(index);
        let texts = self.header.iter().map(|row| &*row[index].text).chain([&*joined]);
        let ranks = texts.map(Words::of).filter_map(|words| {
            let rank = |(order, name): (usize, &&str)| {
                let (start, length) = (words.position(name)?, name.split(' ').count());
                let alone = words.iter().skip(length).all(|word| Unit::named(word).is_some());
                // A lone letter after other words is a unit or a subscript: `Displacement (t)` is no time.
                let closeness = if start > 0 { 2 } else { u8::from(!alone) };
                (start == 0 || Unit::named(name).is_none()).then_some((closeness, order))
            };
            column.names.iter().enumerate().filter_map(rank).min()
        });
        // Nor is a row of units a row of names.
        let unit_only = |&(_, order): &(u8, usize)| {
            Unit::named(column.names[order]).is_some()
                && Words::of(&joined).position(column.names[order]) != Some(0)
        };
        ranks.filter(|rank| !unit_only(rank)).min()
    }

    pub fn require(&self, column: &Column) -> Result<usize, TableError> {
        self.find(column).ok_or_else(|| self.missing(column))
    }

    fn missing(&self, column: &Column) -> TableError {
        let headings: Vec<_> = (0..self.width().min(30)).map(|index| self.heading(index)).collect();
        TableError::MissingColumn { name: column.names[0].into(), headers: headings.join(", ") }
    }

    /// Where each column is: by name if there is a header, and by order if there is none.
    pub fn locate(&self, wanted: &[Column]) -> Result<Vec<usize>, TableError> {
        let mut places = Vec::new();
        if self.header.is_empty() {
            places = self.numeric();
            if places.len() != wanted.len() {
                let names = wanted.iter().map(|column| column.names[0]).collect::<Vec<_>>().join(", ");
                return Err(TableError::UnnamedColumns { found: places.len(), names });
            }
        }
        for column in wanted.iter().skip(places.len()) {
            let ranked = (0..self.width())
                .filter(|index| !places.contains(index))
                .filter_map(|index| Some((self.rank(index, column)?, index)));
            places.push(ranked.min().ok_or_else(|| self.missing(column))?.1);
        }
        self.check_strays(&places)?;
        Ok(places)
    }

    /// A figure just past the table's last column is most often half of a decimal comma, in a file of commas.
    fn check_strays(&self, places: &[usize]) -> Result<(), TableError> {
        let named = (0..self.width()).rfind(|&index| !self.heading(index).is_empty());
        let Some(last) = named.or(places.iter().copied().max()) else { return Ok(()) };
        let beyond = self
            .rows
            .iter()
            .filter_map(|row| row.get(last + 1).filter(|cell| cell.column == row[last].column + 1));
        match beyond.into_iter().find(|cell| cell.is_number()) {
            Some(cell) => {
                Err(TableError::StrayCell { row: cell.row, column: cell.column, text: cell.text.to_string() })
            }
            None => Ok(()),
        }
    }

    /// Every cell of the column must be a number. Units in the cells or the header are converted.
    pub fn numbers(&self, index: usize, measure: Measure) -> Result<Vec<f64>, TableError> {
        let units = self.units(index, measure);
        self.cells(index).map(|cell| convert(cell, cell.required()?, &units, measure)).collect()
    }

    /// The same, with `None` for blanks and dashes.
    pub fn optional_numbers(&self, index: usize, measure: Measure) -> Result<Vec<Option<f64>>, TableError> {
        let units = self.units(index, measure);
        let read =
            |cell: &Cell| cell.optional()?.map(|figure| convert(cell, figure, &units, measure)).transpose();
        self.cells(index).map(read).collect()
    }

    pub fn cells(&self, index: usize) -> impl Iterator<Item = &Cell> {
        self.rows.iter().filter_map(move |row| row.get(index))
    }

    /// The header's units that suit the measure: the last of length, and the last of any other kind.
    fn units(&self, index: usize, measure: Measure) -> Vec<Unit> {
        let words = Words::of(&self.heading(index));
        let suited = |is_length: bool| {
            words
                .units()
                .filter(|&unit| unit.length().is_some() == is_length && measure.convert(1.0, unit).is_some())
                .last()
        };
        let units = [suited(true), suited(false)];
        // Tons that go with feet are long tons.
        let imperial = matches!(units, [Some(Unit::Length(super::LengthUnit::Feet)), Some(Unit::Tonnes)]);
        units
            .into_iter()
            .flatten()
            .map(|unit| if imperial && unit == Unit::Tonnes { Unit::LongTons } else { unit })
            .collect()
    }
}

fn convert(cell: &Cell, figure: Figure, header: &[Unit], measure: Measure) -> Result<f64, TableError> {
    let units = if figure.unit.is_some() { figure.unit.as_slice() } else { header };
    let value = units.iter().try_fold(figure.value, |value, &unit| measure.convert(value, unit));
    value.filter(|value| value.is_finite()).ok_or_else(|| cell.wrong_unit())
}
