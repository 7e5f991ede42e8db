//! A table with one point a row.

use super::vocabulary::{ALONG, HEIGHT, STATION, WATERLINE, WIDTH};
use super::{are_numbered, ask, metres, note_units};
use crate::geometry::Vec3;
use crate::import::hull::{Reading, Shape};
use crate::import::table::{Column, Figure, Measure, Records, Sheet, Words};
use crate::import::{ImportError, Question};

const fn column(names: &'static [&'static str]) -> Column {
    Column { names, measure: Measure::Plain }
}

/// `None` if the sheet is laid out some other way.
pub fn read(sheet: &Sheet, reading: &mut Reading) -> Result<Option<Shape>, ImportError> {
    let records = sheet.records()?;
    if let Some(columns) = locate(&records) {
        return points(sheet, &records, columns, reading).map(Some);
    }
    if sheet.rows.len() > 20 {
        return Ok(None);
    }
    let across = sheet.untitled().transposed();
    let found = across
        .records()
        .ok()
        .filter(|records| !records.header.is_empty())
        .and_then(|records| Some((locate(&records)?, records)));
    found.map(|(columns, records)| points(sheet, &records, columns, reading)).transpose()
}

/// The three columns, and which of their headers say "station" and "waterline" rather than x and z.
#[derive(Clone, Copy)]
struct Columns {
    places: [Column; 3],
    maybe_numbered: [bool; 3],
}

fn locate(records: &Records) -> Option<Columns> {
    let numeric = records.numeric();
    if records.header.is_empty() {
        // A grid may have three columns of figures too, but its first row rises steadily after a corner.
        let top = records.rows.first()?;
        let rises = numeric
            .windows(2)
            .all(|pair| top[pair[0]].figure().map(|a| a.value) < top[pair[1]].figure().map(|b| b.value));
        let repeats =
            |index: usize| records.rows.windows(2).any(|pair| pair[0][index].text == pair[1][index].text);
        let are_numbered = records.rows[1..].iter().all(|row| Figure::within(&row[0].text).is_some());
        let is_grid =
            !top[0].is_number() && (!repeats(*numeric.first()?) || (rises && are_numbered && numeric[0] > 0));
        return (numeric.len() == 3 && !is_grid)
            .then_some(Columns { places: [ALONG, WIDTH, HEIGHT].map(column), maybe_numbered: [false; 3] });
    }
    let count = |names| {
        records
            .find_all(&column(names))
            .into_iter()
            .filter(|index| numeric.binary_search(index).is_ok())
            .count()
    };
    let (by_station, by_waterline) = (records.find(&column(ALONG)).is_none(), count(HEIGHT) == 0);
    let names =
        [if by_station { STATION } else { ALONG }, WIDTH, if by_waterline { WATERLINE } else { HEIGHT }];
    let found = records.find(&column(names[0])).is_some()
        && records.find(&column(WIDTH)).is_some()
        && count(WIDTH) <= 1;
    // A grid's group names may be these very words, but it has more columns and no station twice.
    let along: Vec<_> = records.cells(records.find(&column(names[0]))?).collect();
    let is_list = numeric.len() <= 4 || along.windows(2).any(|pair| pair[0].text == pair[1].text);
    (found
        && is_list
        && count(names[2]) == 1
        && records.find(&column(WIDTH)) != records.find(&column(names[2])))
    .then_some(Columns { places: names.map(column), maybe_numbered: [by_station, false, by_waterline] })
}

fn points(
    sheet: &Sheet,
    records: &Records,
    columns: Columns,
    reading: &mut Reading,
) -> Result<Shape, ImportError> {
    let places = records.locate(&columns.places)?;
    let units: Vec<_> =
        places.iter().map(|&index| Words::of(&records.heading(index)).length_unit()).collect();
    let in_cells = places
        .iter()
        .flat_map(|&index| records.cells(index))
        .filter_map(|cell| cell.figure()?.unit?.length());
    let written: Vec<_> = units.iter().flatten().copied().chain(in_cells).collect();
    let titles = records
        .titles
        .iter()
        .flatten()
        .map(|cell| &*cell.text)
        .chain(sheet.comments.iter().map(String::as_str));
    note_units(&titles.collect::<Vec<_>>(), &written, reading);

    let (mut points, mut questions) = (vec![Vec3::ZERO; records.rows.len()], Vec::new());
    for (axis, &index) in places.iter().enumerate() {
        let (mut figures, mut lengths): (Vec<Figure>, _) = (Vec::new(), Vec::new());
        for cell in records.cells(index) {
            let figure = match figures.last() {
                // A station's x is often written once, beside its first point.
                Some(&above) if axis == 0 && cell.is_blank() => above,
                _ if columns.maybe_numbered[axis] => Figure::within(&cell.text)
                    .filter(|_| !cell.is_number())
                    .map_or_else(|| cell.required(), Ok)?,
                _ => cell.required()?,
            };
            lengths.push(metres(cell, figure, units[axis], reading)?);
            figures.push(figure);
        }
        if axis != 1 {
            let mut numbers: Vec<_> = figures.iter().map(|figure| figure.value).collect();
            numbers.sort_by(f64::total_cmp);
            numbers.dedup();
            let given = if axis == 0 { &reading.options.stations } else { &reading.options.waterlines };
            let has_unit = units[axis].is_some() || figures[0].unit.is_some();
            if let Some(placed) = given.place(numbers.len(), Some(&numbers))? {
                lengths = figures
                    .iter()
                    .map(|figure| placed[numbers.partition_point(|&number| number < figure.value)])
                    .collect();
            } else if columns.maybe_numbered[axis] && !has_unit && are_numbered(&numbers) {
                let count = numbers.len();
                questions.push(if axis == 0 {
                    Question::Stations { count }
                } else {
                    Question::Waterlines { count }
                });
            }
        }
        points.iter_mut().zip(lengths).for_each(|(point, length)| point[axis] = length);
    }
    ask(questions)?;
    Ok(Shape::Points(points))
}
