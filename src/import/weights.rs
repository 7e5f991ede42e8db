//! A list of weights, as an architect keeps it in a spreadsheet.

use super::table::names::{LCG, MASS, NAME, TCG, VCG};
use super::table::{self, Cell, Column, Records, Sheet, TableError, TableOptions, Words};
use super::{FileError, ImportError};
use crate::boat::Weight;

/// More than anyone lists by hand, and few enough for the page to show.
const MOST_WEIGHTS: usize = 500;

/// Needs mass, LCG and VCG, and takes a name and TCG. A row of totals is left out, or it would count twice.
pub fn read_weights(bytes: &[u8], options: &TableOptions) -> Result<Vec<Weight>, ImportError> {
    let sheets = table::read(bytes, options)?;
    let has_masses = |sheet: &&Sheet| sheet.records().is_ok_and(|records| records.find(&MASS).is_some());
    let mut records =
        sheets.iter().find(has_masses).or(sheets.first()).ok_or(TableError::Empty)?.records()?;
    if records.rows.len() > MOST_WEIGHTS {
        return Err(FileError::TooManyWeights { limit: MOST_WEIGHTS }.into());
    }
    drop_totals(&mut records)?;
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

/// A total is so labelled, and its mass is the sum of the rows just above it. The label alone is not enough:
/// "Total catch" may be a load of its own.
fn drop_totals(records: &mut Records) -> Result<(), TableError> {
    const LABELS: [&str; 8] = ["total", "totals", "totales", "totais", "subtotal", "sum", "suma", "soma"];
    let is_label =
        |cell: &Cell| Words::of(&cell.text).iter().next().is_some_and(|word| LABELS.contains(&word));
    let mut masses = records.optional_numbers(records.require(&MASS)?, MASS.measure)?.into_iter();
    let mut kept: Vec<f64> = Vec::new();
    records.rows.retain(|row| {
        let Some(mass) = masses.next().flatten() else { return !row.iter().any(is_label) };
        // A sum of one row could as well be a second load of the same weight.
        let mut sums = (2..=kept.len()).map(|count| kept.iter().rev().take(count).sum::<f64>());
        let is_total = row.iter().any(is_label) && sums.any(|sum| (sum - mass).abs() <= 1e-3 * mass);
        kept.extend((!is_total).then_some(mass));
        !is_total
    });
    Ok(())
}
