//! Finds a grid of offsets in a sheet: its titles, which way its stations run, and its header.

use super::are_numbered;
use super::vocabulary::{ALONG, BOW, HEIGHT, KEEL, OTHER_LINE, SHEER, STATION, STERN, WATERLINE};
use crate::import::table::{Cell, Figure, Sheet, Value, Words};

type Rows<'a> = Vec<Vec<&'a Cell>>;

/// A grid turned so that each row is a station.
pub struct Layout<'a> {
    pub titles: Vec<&'a str>,
    pub header: Rows<'a>,
    /// At least two, of at least two cells.
    pub stations: Rows<'a>,
}

fn count(row: &[&Cell], wanted: fn(&Cell) -> bool) -> usize {
    row.iter().filter(|cell| wanted(cell)).count()
}

fn is_text(cell: &Cell) -> bool {
    cell.value == Value::Text
}

fn transposed<'a>(rows: &[Vec<&'a Cell>]) -> Rows<'a> {
    (0..rows.first().map_or(0, Vec::len)).map(|index| rows.iter().map(|row| row[index]).collect()).collect()
}

impl<'a> Layout<'a> {
    pub fn of(sheet: &'a Sheet) -> Option<Self> {
        let all: Rows = sheet.rows.iter().map(|row| row.iter().collect()).collect();
        let filled = |row: &[&Cell]| count(row, |cell| !cell.is_blank());
        let widest = all.iter().map(|row| filled(row)).max()?;
        let mut first = all
            .iter()
            .position(|row| filled(row) >= (3 * widest).div_ceil(5).max(3).min(widest - 1).max(2))?;
        // A row of group names above the header is sparse: "Heights" over some columns, "Half-breadths" over others.
        if first > 0 && count(&all[first - 1], is_text) > 1 && count(&all[first - 1], Cell::is_number) == 0 {
            first -= 1;
        }
        let last =
            all.iter().rposition(|row| count(row, Cell::is_number) > 0).filter(|&last| last > first)?;
        let (mut titles, mut rows): (Vec<&str>, Rows) =
            (sheet.comments.iter().map(String::as_str).collect(), Vec::new());
        let mut group = None;
        for (index, mut row) in all.into_iter().enumerate() {
            let is_within = (first..=last).contains(&index);
            if !is_within || (filled(&row) == 1 && count(&row, is_text) == 1) {
                titles.extend(row.iter().filter(|cell| is_text(cell)).map(|cell| &*cell.text));
                group = Some(row[0]).filter(|cell| is_within && is_text(cell));
            } else {
                row[0] = group.take().filter(|_| row[0].is_blank()).unwrap_or(row[0]);
                rows.push(row);
            }
        }
        let mut columns = transposed(&rows);
        columns.retain(|column| filled(column) > 0);
        let rows = transposed(&columns);
        if rows.len() < 2 || columns.len() < 2 {
            return None;
        }
        let mut header = if stations_run_down(&rows, &columns) { rows } else { columns };
        let header_rows = (0..header.len().min(4)).take_while(|&index| is_header(&header, index)).count();
        let stations = header.split_off(header_rows);
        (stations.len() > 1).then_some(Self { titles, header, stations })
    }
}

/// By the labels if they say; then by which runs further, since a boat is longer than she is deep; then by
/// the figures, since half-breadths grow steadily with height but rise and fall along the length.
fn stations_run_down(rows: &Rows, columns: &Rows) -> bool {
    let labelled = |lines: &Rows, lists: &[&[&str]]| {
        let says =
            |cell: &&&Cell| is_text(cell) && lists.iter().any(|list| Words::of(&cell.text).has_any(list));
        lines
            .iter()
            .take(3)
            .map(|line| line[1..].iter().filter(says).count())
            .max()
            .filter(|&most| most > 1)
            .unwrap_or(0)
    };
    let heads = |across: &Rows, down: &Rows| {
        labelled(across, &[WATERLINE, HEIGHT, KEEL, SHEER, OTHER_LINE])
            + labelled(down, &[STATION, ALONG, BOW, STERN])
    };
    let (down, across) = (heads(rows, columns), heads(columns, rows));
    if down != across {
        return down > across;
    }
    let reach = |line: &[&Cell]| {
        let values =
            ordered(&line[1..]).filter(|values| values.len() + 2 >= line.len() && !are_numbered(values))?;
        Some((values.first()? - values.last()?).abs())
    };
    let corner = Words::of(&rows[0][0].text);
    match (reach(&columns[0]), reach(&rows[0])) {
        (Some(down), Some(across)) if down > 1.5 * across || across > 1.5 * down => return down > across,
        _ if corner.has_any(&[ALONG, STATION].concat()) && !corner.has_any(&[HEIGHT, WATERLINE].concat()) => {
            return true;
        }
        _ => {}
    }
    let steadiness = |lines: &Rows| {
        let is_steady = |line: &&Vec<&Cell>| {
            let values: Vec<_> =
                line[1..].iter().filter_map(|cell| cell.figure()).map(|figure| figure.value).collect();
            let climb: f64 = values.windows(2).map(|pair| (pair[1] - pair[0]).abs()).sum();
            values.first().zip(values.last()).is_none_or(|(first, last)| climb <= 1.2 * (last - first).abs())
        };
        lines[1..].iter().filter(is_steady).count() as f64 / (lines.len() - 1) as f64
    };
    let lead = steadiness(rows) - steadiness(columns);
    if lead.abs() > 0.25 { lead > 0.0 } else { rows.len() >= columns.len() }
}

/// The numbers among these cells, if there are several and they strictly rise or fall.
pub(crate) fn ordered(cells: &[&Cell]) -> Option<Vec<f64>> {
    let values: Vec<_> = cells.iter().filter_map(|cell| cell.figure()).map(|figure| figure.value).collect();
    (values.len() > 1 && (values.is_sorted_by(|a, b| a < b) || values.is_sorted_by(|a, b| a > b)))
        .then_some(values)
}

pub(crate) fn is_even(values: &[f64]) -> bool {
    values.len() > 2
        && values
            .windows(3)
            .all(|three| (three[2] - 2.0 * three[1] + three[0]).abs() <= 1e-6 * (three[1] - three[0]).abs())
}

fn is_header(rows: &Rows, index: usize) -> bool {
    let (lead, rest) = (rows[index][0], &rows[index][1..]);
    let (figures, texts) = (count(rest, Cell::is_number), count(rest, is_text));
    if lead.is_number() {
        // A corner that holds a number: the top row is heights only if the first column cannot be going on into it.
        let column: Vec<_> = rows.iter().map(|row| row[0]).collect();
        let breaks_column = ordered(&column[1..]).is_some() && ordered(&column).is_none();
        return index == 0
            && ((figures == 0 && texts > 0)
                || ordered(rest).is_some_and(|levels| breaks_column || is_even(&levels)));
    }
    let words = Words::of(&lead.text);
    let names_a_station = Figure::within(&lead.text).is_some() || words.has_any(BOW) || words.has_any(STERN);
    let names_levels = lead.is_blank()
        || words.has_any(&[HEIGHT, WATERLINE, ALONG, STATION].concat())
        || words.length_unit().is_some();
    texts > figures
        || (!names_a_station && (index == 0 || figures == 0 || (names_levels && ordered(rest).is_some())))
}
