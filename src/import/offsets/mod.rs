//! Offsets from a table: one point a row, or stations against waterlines and named lines.

mod grid;
mod layout;
mod order;
mod points;
mod sections;
mod series;
mod vocabulary;

pub(crate) use order::{from_lines, from_points, outer_skin};
pub use sections::{Level, section, stations};

use super::hull::{Reading, Shape};
use super::table::{Cell, Figure, LengthUnit, Sheet, TableError, Unit, Words};
use super::{FileError, ImportError, Positions, Question};
use crate::msg;

/// Reads the first sheet that holds offsets.
pub fn read(sheets: &[Sheet], reading: &mut Reading) -> Result<Shape, ImportError> {
    let mut refusal = None;
    for sheet in sheets {
        let mut attempt = reading.clone();
        match points::read(sheet, &mut attempt).transpose().unwrap_or_else(|| grid::read(sheet, &mut attempt))
        {
            Ok(shape) => {
                *reading =
                    Reading { sheet: Some(sheet.name.clone()).filter(|name| !name.is_empty()), ..attempt };
                if sheets.len() > 1 {
                    reading.warn(msg!("import-sheet-read", name = &sheet.name, count = sheets.len()));
                }
                return Ok(shape);
            }
            Err(
                error @ (ImportError::File(FileError::NotOffsets | FileError::UnknownHeader { .. })
                | ImportError::Table(TableError::NoNumbers)),
            ) => {
                refusal.get_or_insert(error);
            }
            Err(error) => return Err(error),
        }
    }
    Err(refusal.unwrap_or(FileError::NotOffsets.into()))
}

/// Notes the units that the table gives for figures with none of their own: those of its title, or else
/// those that its headers and cells agree on.
fn note_units(titles: &[&str], written: &[LengthUnit], reading: &mut Reading) {
    let mut titled = Vec::new();
    for words in titles.iter().map(|title| Words::of(title)) {
        let words: Vec<_> = words.iter().collect();
        // "A 50 ft trawler" says how long she is, not what the table is in.
        let follows_number =
            |index: usize| index > 0 && words[index - 1].starts_with(|first: char| first.is_ascii_digit());
        let named = (0..words.len())
            .filter(|&index| !follows_number(index) && (words[index] != "in" || index + 1 == words.len()));
        titled.extend(named.filter_map(|index| Unit::named(words[index])?.length()));
    }
    let agreed =
        |units: &[LengthUnit]| units.first().copied().filter(|first| units.iter().all(|unit| unit == first));
    reading.stated_units = agreed(&titled).or(agreed(written)).or(written.last().copied());
}

/// A cell's figure in metres: by its own unit, its header's, or the table's.
fn metres(
    cell: &Cell,
    figure: Figure,
    header: Option<LengthUnit>,
    reading: &Reading,
) -> Result<f64, TableError> {
    let own = figure.unit.map(|unit| unit.length().ok_or_else(|| cell.wrong_unit())).transpose()?;
    Ok(own.or(header).unwrap_or(reading.units()).to_metres(figure.value))
}

/// Whether these look like 0, ½, 1, 2, 3 …, which are the names of stations or waterlines and not their places.
fn are_numbered(values: &[f64]) -> bool {
    let mut values = values.to_vec();
    values.sort_by(f64::total_cmp);
    let widest = values.windows(2).map(|pair| pair[1] - pair[0]).fold(0.0, f64::max);
    widest == 1.0 && values.iter().all(|value| (4.0 * value).fract() == 0.0)
}

impl Positions {
    /// Where each one lies, if the user has said. `numbers` are those in the table, if it has them all.
    fn place(&self, count: usize, numbers: Option<&[f64]>) -> Result<Option<Vec<f64>>, FileError> {
        if self.spacing.is_some_and(|spacing| spacing <= 0.0 || !spacing.is_finite()) {
            return Err(FileError::NotPositive);
        }
        let in_order: Vec<_> = (0..count).map(|index| index as f64).collect();
        let numbers = match self.list.len() {
            0 if self.spacing.is_none() => return Ok(None),
            0 => numbers.unwrap_or(&in_order),
            found if found == count => &self.list,
            found => return Err(FileError::WrongListLength { wanted: count, found }),
        };
        Ok(Some(numbers.iter().map(|number| number * self.spacing.unwrap_or(1.0)).collect()))
    }
}

fn ask(questions: Vec<Question>) -> Result<(), ImportError> {
    if questions.is_empty() { Ok(()) } else { Err(ImportError::Ask(questions)) }
}
