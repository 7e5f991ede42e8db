//! The tables of a stability booklet: hydrostatics, cross curves, and one bare GZ curve.

use super::table::names::{BM, DISPLACEMENT, DRAFT, FLOODING_ANGLE, FREEBOARD, GZ, HEEL, KB, KM};
use super::table::{
    self, Cell, Column, Figure, Measure, Records, Sheet, TableError, TableOptions, Unit, Words,
};
use super::{FileError, ImportError, Question};
use crate::boat::{CrossCurves, Levers, TableRow};
use crate::geometry::{Angle, deg};
use crate::hydrostatics::CrossCurveRow;
use crate::message::Message;
use crate::msg;

/// The most rows, or angles, that a booklet's table may have.
const MAX_ROWS: usize = 5_000;

const KN: Column = Column { names: &["kn"], measure: Measure::Metres };

#[derive(Clone, Debug, PartialEq)]
pub struct Imported<T> {
    pub value: T,
    pub warnings: Vec<Message>,
}

/// Needs displacement, and KM or else KB and BM. The rows come in rising displacement.
pub fn hydrostatics(bytes: &[u8], options: &TableOptions) -> Result<Imported<Vec<TableRow>>, ImportError> {
    from_level_sheet(bytes, options, &|sheet| {
        let has_columns =
            |sheet: &Sheet| sheet.records().is_ok_and(|records| records.find(&DISPLACEMENT).is_some());
        let across = (!has_columns(sheet)).then(|| sheet.untitled().transposed()).filter(has_columns);
        hydrostatic_rows(&across.as_ref().unwrap_or(sheet).records()?)
    })
}

/// `levers` may be left out only if the table calls its figures KN.
pub fn cross_curves(
    bytes: &[u8],
    options: &TableOptions,
    levers: Option<Levers>,
) -> Result<Imported<CrossCurves>, ImportError> {
    from_level_sheet(bytes, options, &|sheet| {
        let (heels, rows) = lever_grid(sheet)?;
        let texts = sheet.rows.iter().flatten().filter(|cell| !cell.is_number()).map(|cell| &*cell.text);
        let words: Vec<_> =
            texts.chain(sheet.comments.iter().map(String::as_str)).take(1_000).map(Words::of).collect();
        let says = |word: &str| words.iter().any(|words| words.has_any(&[word]));
        let levers = match (levers, says("kn") && !says("gz")) {
            (Some(Levers::GzAtKg(kg)), true) if kg != 0.0 => return Err(FileError::LeversAreKn.into()),
            (Some(levers), _) => levers,
            (None, true) => Levers::Kn,
            (None, false) => return Err(Question::Levers.into()),
        };
        Ok(CrossCurves { levers, heels, rows })
    })
}

/// Heel and GZ, in rising heel.
pub fn gz_curve(bytes: &[u8], options: &TableOptions) -> Result<Vec<(Angle, f64)>, ImportError> {
    let [heels, levers] = table::columns(bytes, options, [HEEL, GZ])?;
    let points = rising(heels.into_iter().zip(levers).collect())?;
    points.into_iter().map(|(heel, lever)| Ok((heel_of(heel)?, lever))).collect()
}

/// A booklet may have a sheet for each trim, named by it: the level one is read. Otherwise, the first that fits.
fn from_level_sheet<T>(
    bytes: &[u8],
    options: &TableOptions,
    read: &dyn Fn(&Sheet) -> Result<T, ImportError>,
) -> Result<Imported<T>, ImportError> {
    let sheets = table::read(bytes, options)?;
    let is_level = |sheet: &&Sheet| Figure::within(&sheet.name).is_some_and(|trim| trim.value == 0.0);
    let mut refusal = None;
    for sheet in sheets.iter().filter(is_level).chain(sheets.iter().filter(|sheet| !is_level(sheet))) {
        match read(sheet) {
            Ok(value) => {
                let choice = msg!("import-sheet-read", name = &sheet.name, count = sheets.len());
                return Ok(Imported {
                    value,
                    warnings: (sheets.len() > 1).then_some(choice).into_iter().collect(),
                });
            }
            Err(
                error @ (ImportError::Table(TableError::MissingColumn { .. } | TableError::NoNumbers)
                | ImportError::File(FileError::NotCrossCurves)),
            ) => {
                refusal.get_or_insert(error);
            }
            Err(error) => return Err(error),
        }
    }
    Err(refusal.unwrap_or(TableError::Empty.into()))
}

fn hydrostatic_rows(records: &Records) -> Result<Vec<TableRow>, ImportError> {
    let required = |column: Column| records.numbers(records.require(&column)?, column.measure);
    let optional = |column: Column| match records.find(&column) {
        Some(index) => records.optional_numbers(index, column.measure),
        None => Ok(vec![None; records.rows.len()]),
    };
    let displacements = required(DISPLACEMENT)?;
    let km = match records.find(&KM).is_none() && records.find(&KB).is_some() && records.find(&BM).is_some() {
        true => required(KB)?.into_iter().zip(required(BM)?).map(|(kb, bm)| kb + bm).collect(),
        false => required(KM)?,
    };
    let (drafts, kb, freeboards, flooding) =
        (optional(DRAFT)?, optional(KB)?, optional(FREEBOARD)?, optional(FLOODING_ANGLE)?);
    let row = |(index, displacement): (usize, f64)| {
        let (draft, kb, freeboard, flooding_angle) =
            (drafts[index], kb[index], freeboards[index], flooding[index].map(deg));
        (displacement, TableRow { displacement, km: km[index], draft, kb, freeboard, flooding_angle })
    };
    afloat(displacements.into_iter().enumerate().map(row).collect())
}

/// The rows in rising displacement, without the one for no draft at all that many tables begin with.
fn afloat<T>(mut rows: Vec<(f64, T)>) -> Result<Vec<T>, ImportError> {
    rows.retain(|row| row.0 != 0.0);
    if let Some(row) = rows.iter().find(|row| row.0 < 0.0) {
        return Err(FileError::NegativeDisplacement { value: row.0 }.into());
    }
    Ok(rising(rows)?.into_iter().map(|row| row.1).collect())
}

fn rising<T>(rows: Vec<(f64, T)>) -> Result<Vec<(f64, T)>, FileError> {
    if !(2..=MAX_ROWS).contains(&rows.len()) {
        return Err(FileError::RowCount { found: rows.len(), limit: MAX_ROWS });
    }
    let mut sorted: Vec<(f64, T)> = Vec::new();
    for row in rows {
        let place = sorted.binary_search_by(|other| other.0.total_cmp(&row.0));
        sorted.insert(place.err().ok_or(FileError::RepeatedValue { value: row.0 })?, row);
    }
    Ok(sorted)
}

fn heel_of(degrees: f64) -> Result<Angle, FileError> {
    if degrees.abs() <= 180.0 { Ok(deg(degrees)) } else { Err(FileError::HeelOutOfRange { value: degrees }) }
}

/// One displacement a row, one a column, or one row for each displacement and heel.
fn lever_grid(sheet: &Sheet) -> Result<(Vec<Angle>, Vec<CrossCurveRow>), ImportError> {
    let listed = [KN, GZ].into_iter().find_map(|levers| {
        let records = sheet
            .records()
            .ok()
            .filter(|records| !records.header.is_empty() && records.find_all(&levers).len() == 1)?;
        records
            .locate(&[DISPLACEMENT, HEEL, levers])
            .ok()
            .map(|_| sheet.columns(&[DISPLACEMENT, HEEL, levers]))
    });
    let (heels, rows) = match listed.transpose()?.as_deref() {
        Some([displacements, heels, levers]) => gathered(displacements, heels, levers)?,
        _ => {
            let sheet = sheet.untitled();
            let start = sheet
                .rows
                .iter()
                .position(|row| row[1..].iter().filter(|cell| marked(cell).is_some()).count() > 1);
            let sheet =
                Sheet { rows: sheet.rows[start.ok_or(FileError::NotCrossCurves)?..].to_vec(), ..sheet };
            if heels_run_across(&sheet) { by_rows(&sheet)? } else { by_rows(&sheet.transposed())? }
        }
    };
    let order = rising(heels.into_iter().zip(0..).collect())?;
    let row = |(displacement, levers): (f64, Vec<f64>)| {
        (
            displacement,
            CrossCurveRow {
                displacement,
                levers: order.iter().map(|&(_, column): &(f64, usize)| levers[column]).collect(),
            },
        )
    };
    let heels = order.iter().map(|&(heel, _)| heel_of(heel)).collect::<Result<_, _>>()?;
    Ok((heels, afloat(rows.into_iter().map(row).collect())?))
}

/// The heels, and each displacement with a lever for every heel.
type Grid = (Vec<f64>, Vec<(f64, Vec<f64>)>);

/// The number that a header is, or holds: `10`, `10°`, `KN 10.0 deg`. That in `Volume (m3)` is a unit's.
fn marked(cell: &Cell) -> Option<Figure> {
    let is_other = || {
        Words::of(&cell.text)
            .has_any(&[DISPLACEMENT.names, DRAFT.names, &["m 3", "m 2", "lcg", "lcb", "trim"]].concat())
    };
    cell.figure().or_else(|| Figure::within(&cell.text).filter(|_| !is_other()))
}

fn heels_run_across(sheet: &Sheet) -> bool {
    let (top, left): (Vec<_>, Vec<_>) = (
        sheet.rows[0][1..].iter().filter_map(marked).collect(),
        sheet.rows[1..].iter().filter_map(|row| marked(&row[0])).collect(),
    );
    let are_heels = |marks: &[Figure]| {
        let in_range = marks.iter().all(|mark| mark.value.abs() <= 180.0);
        let in_degrees = marks.iter().any(|mark| mark.unit == Some(Unit::Degrees));
        (in_range, in_degrees, marks.iter().any(|mark| mark.value == 0.0))
    };
    if are_heels(&top) != are_heels(&left) {
        return are_heels(&top) > are_heels(&left);
    }
    // Levers change far more with heel than with displacement.
    let lever = |row: Option<&Vec<Cell>>, back: usize| {
        row?.iter().rev().nth(back)?.figure().map(|figure| figure.value)
    };
    let mut rows = sheet.rows[1..].iter().filter(|row| lever(Some(row), 0).is_some());
    let (first, last) = (rows.next(), rows.next_back());
    let change = |to: Option<f64>| Some((to? - lever(first, top.len().saturating_sub(1))?).abs());
    change(lever(first, 0)) >= change(lever(last, top.len().saturating_sub(1)))
}

fn by_rows(sheet: &Sheet) -> Result<Grid, ImportError> {
    let has_figures = |row: &&Vec<Cell>| row.iter().any(Cell::is_number);
    let header_rows = 1 + sheet.rows[1..].iter().take_while(|row| !has_figures(row)).count();
    let rows: Vec<_> = sheet.rows[header_rows..].iter().filter(has_figures).map(Vec::as_slice).collect();
    let records = Records { titles: &[], header: &sheet.rows[..header_rows], rows };
    let is_something_else =
        Words::of(&records.heading(0)).has_any(&["draft", "draught", "calado", "volume", "volumen"]);
    let weights = if is_something_else {
        records.require(&DISPLACEMENT)?
    } else {
        records.find(&DISPLACEMENT).unwrap_or(0)
    };
    let heels: Vec<_> = (1..records.width())
        .filter(|&index| index != weights)
        .filter_map(|index| Some((index, marked(&sheet.rows[0][index])?)))
        .collect();
    if heels.len() < 2 {
        return Err(FileError::NotCrossCurves.into());
    }
    let columns = heels
        .iter()
        .map(|&(index, _)| records.numbers(index, Measure::Metres))
        .collect::<Result<Vec<_>, _>>()?;
    let row = |(index, displacement): (usize, f64)| {
        (displacement, columns.iter().map(|levers| levers[index]).collect())
    };
    let rows = records.numbers(weights, Measure::Tonnes)?.into_iter().enumerate().map(row).collect();
    Ok((heels.iter().map(|(_, heel)| heel.value).collect(), rows))
}

/// Every displacement must list the same heels, in the same order.
fn gathered(displacements: &[f64], heels: &[f64], levers: &[f64]) -> Result<Grid, FileError> {
    let count = displacements.chunk_by(|a, b| a == b).next().map_or(1, <[f64]>::len);
    let blocks = displacements.chunks(count).zip(heels.chunks(count)).zip(levers.chunks(count));
    let row = |((own, its_heels), levers): ((&[f64], &[f64]), &[f64])| {
        let is_whole = its_heels == &heels[..count] && own.iter().all(|&displacement| displacement == own[0]);
        is_whole.then(|| (own[0], levers.to_vec())).ok_or(FileError::NotCrossCurves)
    };
    Ok((heels[..count].to_vec(), blocks.map(row).collect::<Result<_, _>>()?))
}
