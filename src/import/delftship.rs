//! DELFTship's table of offsets and its export of stations. Neither states its units.

use super::hull::{Reading, Shape, leading, numbers};
use super::offsets::{Level, outer_skin, section, stations};
use super::table::lines;
use super::{FileError, ImportError};
use crate::geometry::loft::{LoftError, MAX_POINTS, MAX_STATION_POINTS, Station};
use crate::geometry::{Sorting, Vec3};
use crate::msg;

const HEADER_LINES: usize = 10;

fn uncommented(line: &str) -> &str {
    line.split("//").next().unwrap_or_default().trim()
}

/// Two counts, five flags and three dimensions, one to a line.
pub(crate) fn is_offsets(head: &[&str]) -> bool {
    let values: Vec<_> = head.iter().take(7).map(|line| uncommented(line)).collect();
    values.len() == 7
        && values[..2].iter().all(|count| count.parse::<usize>().is_ok_and(|count| count > 1))
        && values[2..].iter().all(|flag| matches!(*flag, "0" | "1"))
}

/// One station as the table gives it.
#[derive(Clone)]
struct Row {
    x: f64,
    breadths: Vec<f64>,
    deck: Option<[f64; 2]>,
    keel: Option<[f64; 2]>,
}

pub(crate) fn read_offsets(text: &str, reading: &mut Reading) -> Result<Shape, ImportError> {
    let mut rows = Vec::new();
    for (line, text) in
        lines(text).map(|(line, text)| (line, uncommented(text))).filter(|(_, text)| !text.is_empty())
    {
        rows.push((line, numbers(line, text.split_whitespace().take(2 * MAX_STATION_POINTS))?));
        if rows.len() * rows[rows.len() - 1].1.len() > 2 * MAX_POINTS {
            return Err(LoftError::TooManyPoints { limit: MAX_POINTS, each: MAX_STATION_POINTS }.into());
        }
    }
    let cut_short = FileError::CutShort { line: rows.last().map_or(1, |row| row.0) };
    let (header, body) = rows.split_at_checked(HEADER_LINES).ok_or(cut_short.clone())?;
    let [waterlines, stated, deck, keel, aft, forward, flat] =
        std::array::from_fn(|index| header[index].1[0] as usize);
    if flat == 1 {
        return Err(FileError::OtherFormat { format: "DELFTship (flat of bottom)".into() }.into());
    }
    let (above, rest) = body.split_at_checked(1 + aft).ok_or(cut_short.clone())?;
    let (table, below) = rest.split_at(rest.len().checked_sub(forward).ok_or(cut_short)?);
    let units = reading.units();
    let of_length = |(line, values): &(usize, Vec<f64>), wanted: usize| match values.len() {
        found if found == wanted => {
            Ok(values.iter().map(|&value| units.to_metres(value)).collect::<Vec<_>>())
        }
        found => Err(FileError::WrongCount { line: *line, wanted, found }),
    };
    let heights = of_length(&above[0], waterlines)?;
    let mut rows = Vec::new();
    for row in table {
        let values = of_length(row, 1 + waterlines + 2 * deck + keel)?;
        let (breadths, extra) = values[1..].split_at(waterlines);
        let (deck, keel) =
            ((deck == 1).then(|| [extra[1], extra[0]]), (keel == 1).then(|| [0.0, extra[2 * deck]]));
        rows.push(Row { x: values[0], breadths: breadths.to_vec(), deck, keel });
    }
    if rows.len() != stated {
        reading.warn(msg!("import-station-count", stated = stated, found = rows.len()));
    }
    drop_false_deck(&mut rows, reading);
    rows.order_along(|one| one.x);
    let (first, last) = (rows.first().cloned(), rows.last().cloned());
    for (end, contour, outward) in [(first, above.get(1), -1.0), (last, below.first(), 1.0)] {
        if let Some((end, contour)) = end.zip(contour) {
            rows.extend(overhang(&end, &of_length(contour, waterlines)?, outward));
        }
    }
    rows.order_along(|one| one.x);
    let station = |row: &Row| {
        let mut levels: Vec<_> =
            heights.iter().zip(&row.breadths).map(|(&z, &y)| Level { z, breadth: Some(y) }).collect();
        levels.order_along(|one| one.z);
        Station { x: row.x, points: section(&levels, row.keel, row.deck) }
    };
    Ok(Shape::Stations(stations(rows.iter().map(station).collect())))
}

/// The "deck" is the highest point of every layer, so it may be a mast or a wheelhouse.
fn drop_false_deck(rows: &mut [Row], reading: &mut Reading) {
    let is_narrow =
        |row: &Row| row.deck.zip(row.breadths.last()).is_some_and(|([y, _], &below)| y < 0.6 * below);
    if rows.iter().any(is_narrow) {
        rows.iter_mut().for_each(|row| row.deck = None);
        reading.warn(msg!("import-false-deck"));
    }
}

/// Stations beyond the end one, wherever a waterline ends, each waterline running straight to its end.
fn overhang(end: &Row, contour: &[f64], outward: f64) -> Vec<Row> {
    let reach = |x: f64| (x - end.x) * outward;
    let wet = contour.iter().zip(&end.breadths).filter(|&(&x, &y)| y > 0.0 && reach(x) > 0.0);
    let mut places: Vec<_> = wet.map(|(&x, _)| x).collect();
    places.sort_by(f64::total_cmp);
    places.dedup();
    let row = |x: f64| {
        let left = |(&y, &tip): (&f64, &f64)| {
            if reach(tip) > reach(x) { y * (1.0 - reach(x) / reach(tip)) } else { 0.0 }
        };
        Row { x, breadths: end.breadths.iter().zip(contour).map(left).collect(), deck: None, keel: None }
    };
    places.into_iter().map(row).collect()
}

pub(crate) fn is_stations(head: &[&str]) -> bool {
    matches!(head, [station, count, ..] if station.starts_with("Station :") && count.starts_with("Number of segments"))
}

pub(crate) fn read_stations(text: &str, reading: &mut Reading) -> Result<Shape, ImportError> {
    let (mut stations, mut x): (Vec<Vec<Vec<Vec3>>>, _) = (Vec::new(), 0.0);
    for (line, text) in lines(text) {
        if let Some(position) = text.strip_prefix("Station :") {
            [x] = leading(line, position.split_whitespace())?;
            stations.push(Vec::new());
        } else if let Some(segments) = stations.last_mut() {
            let point = text.trim_end_matches("(knuckle)");
            if text.starts_with("Segment") {
                segments.push(Vec::new());
            } else if let Some(segment) =
                segments.last_mut().filter(|_| !text.is_empty() && !text.starts_with("--"))
            {
                let [y, z] = leading(line, point.split_whitespace())?;
                segment.extend(std::iter::repeat_n(
                    reading.to_metres([x, y, z]),
                    if point == text { 1 } else { 2 },
                ));
            }
        }
    }
    Ok(outer_skin(stations, reading))
}
