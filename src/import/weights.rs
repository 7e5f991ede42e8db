//! A list of weights, as an architect keeps it in a spreadsheet.

use super::table::names::{LCG, MASS, NAME, TCG, VCG};
use super::table::{self, Column, Sheet, TableOptions, Words};
use super::{FileError, ImportError};
use crate::boat::Weight;

/// More than anyone lists by hand, and few enough for the page to show.
const MOST_WEIGHTS: usize = 500;

/// Needs mass, LCG and VCG, and takes a name and TCG. A row of totals is left out, or it would count twice.
pub fn read_weights(bytes: &[u8], options: &TableOptions) -> Result<Vec<Weight>, ImportError> {
    let sheets = table::read(bytes, options)?;
    let has_masses = |sheet: &&Sheet| sheet.records().is_ok_and(|records| records.find(&MASS).is_some());
    let mut records =
        sheets.iter().find(has_masses).or(sheets.first()).ok_or(table::TableError::Empty)?.records()?;
    let is_total = |text: &str| {
        Words::of(text).iter().next().is_some_and(|word| {
            ["total", "totals", "totales", "totais", "subtotal", "sum", "suma", "soma"].contains(&word)
        })
    };
    records.rows.retain(|row| !row.iter().any(|cell| is_total(&cell.text)));
    if records.rows.len() > MOST_WEIGHTS {
        return Err(FileError::TooManyWeights { limit: MOST_WEIGHTS }.into());
    }
    // By name only: the order of the three centres differs from one office to the next.
    let figures = |column: &Column| records.numbers(records.require(column)?, column.measure);
    let (masses, along, heights) = (figures(&MASS)?, figures(&LCG)?, figures(&VCG)?);
    records.locate(&[MASS, LCG, VCG])?;
    let across = records.find(&TCG).map(|place| records.optional_numbers(place, TCG.measure)).transpose()?;
    let names = records.find(&NAME);
    let weight = |(index, mass): (usize, f64)| Weight {
        name: names.map(|place| records.rows[index][place].text.to_string()).unwrap_or_default(),
        mass,
        lcg: along[index],
        tcg: across.as_ref().and_then(|across| across[index]).unwrap_or(0.0),
        vcg: heights[index],
        ..Weight::default()
    };
    Ok(masses.into_iter().enumerate().map(weight).collect())
}
