//! A table with one station a row or a column, against waterlines, named lines, or both.

use super::layout::Layout;
use super::sections::{Level, section, stations};
use super::series::{Mark, Role, Series, classify};
use super::vocabulary::{BOW, KEEL, SHEER, STERN};
use super::{are_numbered, ask, metres, note_units};
use crate::geometry::Sorting;
use crate::geometry::loft::{LoftError, MAX_POINTS, MAX_STATION_POINTS, Station};
use crate::import::hull::{Reading, Shape};
use crate::import::table::{Figure, LengthUnit, Sheet, Value, Words};
use crate::import::{Axis, FileError, ImportError, Question};
use crate::msg;

/// No boat is this many times as long as she is wide.
const TOO_SLENDER: f64 = 15.0;

/// A line along the hull, with its `[y, z]` at each station that it reaches.
struct Line {
    words: Words,
    points: Vec<Option<[f64; 2]>>,
    is_knuckle: bool,
}

pub fn read(sheet: &Sheet, reading: &mut Reading) -> Result<Shape, ImportError> {
    let layout = Layout::of(sheet).ok_or(FileError::NotOffsets)?;
    if layout.stations[0].len() > MAX_STATION_POINTS
        || layout.stations.len() * layout.stations[0].len() > MAX_POINTS
    {
        return Err(LoftError::TooManyPoints { limit: MAX_POINTS, each: MAX_STATION_POINTS }.into());
    }
    let series = classify(&layout)?;
    let waterlines: Vec<_> =
        series.iter().filter(|series| matches!(series.role, Role::Waterline(_))).collect();
    if waterlines.len() < 2 && !series.iter().any(|series| matches!(series.role, Role::Height(_))) {
        return Err(FileError::NotOffsets.into());
    }
    note_units(&layout.titles, &series.iter().flat_map(Series::written_units).collect::<Vec<_>>(), reading);

    let mut breadths =
        waterlines.iter().map(|series| series.breadths(reading)).collect::<Result<Vec<_>, _>>()?;
    let mut lines = lines(&series, reading)?;
    let on_lines = lines.iter().flat_map(|line| line.points.iter().flatten().map(|point| point[0]));
    let widest = breadths.iter().flatten().flatten().copied().chain(on_lines).fold(0.0, f64::max);

    let mut questions = Vec::new();
    let (xs, numbered) = station_places(&series, 2.0 * widest, reading)?;
    let zs = waterline_heights(&waterlines, numbered, reading)?;
    questions.extend(xs.is_none().then_some(Question::Stations { count: layout.stations.len() }));
    questions.extend(zs.is_none().then_some(Question::Waterlines { count: waterlines.len() }));
    let full = reading.units().to_metres(1.0);
    let are_fractions = (widest / full - 1.0).abs() < 0.02;
    match reading.options.beam {
        Some(beam) if beam <= 0.0 || !beam.is_finite() => return Err(FileError::NotPositive.into()),
        Some(beam) => {
            let scale = beam / 2.0 / if are_fractions { full } else { widest };
            breadths.iter_mut().flatten().flatten().for_each(|y| *y *= scale);
            lines
                .iter_mut()
                .flat_map(|line| line.points.iter_mut().flatten())
                .for_each(|point| point[0] *= scale);
        }
        None if are_fractions && numbered && reading.stated_units.is_none() => questions.push(Question::Beam),
        None => {}
    }
    ask(questions)?;
    let (xs, zs) = (xs.unwrap_or_default(), zs.unwrap_or_default());

    let mut upward: Vec<_> = zs.into_iter().map(|z| z * up(reading)).zip(breadths).collect();
    upward.order_along(|one| one.0);
    if let Some(pair) = upward.windows(2).find(|pair| pair[0].0 == pair[1].0) {
        return Err(FileError::RepeatedWaterline { z: pair[0].0 }.into());
    }
    let station = |(index, &x): (usize, &f64)| {
        let levels: Vec<_> =
            upward.iter().map(|(z, breadths)| Level { z: *z, breadth: breadths[index] }).collect();
        Station { x, points: points_at(index, &levels, &lines) }
    };
    let mut found: Vec<_> = xs.iter().enumerate().map(station).collect();
    if xs[0] > xs[xs.len() - 1] {
        found.reverse();
    }
    found.order_along(|one| one.x);
    note_bow(&series, &xs, reading);
    Ok(Shape::Stations(stations(found)))
}

/// −1 if the table gives depths rather than heights.
fn up(reading: &Reading) -> f64 {
    if reading.options.up == Some(Axis::MinusZ) { -1.0 } else { 1.0 }
}

impl Series<'_> {
    fn written_units(&self) -> impl Iterator<Item = LengthUnit> {
        let mark = if let Role::Waterline(Some(mark)) = self.role { Some(mark.figure) } else { None };
        let figures = mark.into_iter().chain(self.cells.iter().filter_map(|cell| cell.figure()));
        self.unit.into_iter().chain(figures.filter_map(|figure| figure.unit?.length()))
    }

    fn lengths(&self, reading: &Reading) -> Result<Vec<Option<f64>>, ImportError> {
        let length = |cell| {
            metres(cell, cell.optional()?.unwrap_or(Figure { value: 0.0, unit: None }), self.unit, reading)
        };
        self.cells.iter().map(|&cell| Ok(Some(length(cell)?).filter(|_| cell.is_number()))).collect()
    }

    /// A dash says that there is no hull; a blank says nothing.
    fn breadths(&self, reading: &Reading) -> Result<Vec<Option<f64>>, ImportError> {
        let mut breadths = self.lengths(reading)?;
        for (breadth, cell) in breadths.iter_mut().zip(&self.cells) {
            if breadth.is_some_and(|y| y < 0.0) {
                return Err(FileError::NegativeBreadth { row: cell.row, column: cell.column }.into());
            }
            *breadth = breadth.or((cell.value == Value::Dash).then_some(0.0));
        }
        Ok(breadths)
    }
}

/// Each station's x, unless it must be asked for, and whether the table only numbers them.
fn station_places(
    series: &[Series],
    beam: f64,
    reading: &mut Reading,
) -> Result<(Option<Vec<f64>>, bool), ImportError> {
    let count = series[0].cells.len();
    let column = [Role::Along, Role::Station]
        .iter()
        .find_map(|role| series.iter().rfind(|series| series.role == *role));
    let Some(column) = column else { return Ok((reading.options.stations.place(count, None)?, true)) };
    let labels = column.cells.iter().filter(|cell| !cell.is_number()).count();
    let is_labelled = column.role == Role::Station
        && (2 * labels > count
            || column.cells.iter().any(|cell| Words::of(&cell.text).has_any(&[BOW, STERN].concat())));
    let figures: Option<Vec<_>> = match is_labelled {
        true => column.cells.iter().map(|cell| Figure::within(&cell.text)).collect(),
        false => Some(column.cells.iter().map(|cell| cell.required()).collect::<Result<_, _>>()?),
    };
    let numbers: Option<Vec<_>> =
        figures.as_ref().map(|figures| figures.iter().map(|figure| figure.value).collect());
    let has_unit = column.unit.is_some() || figures.iter().flatten().any(|figure| figure.unit.is_some());
    let says_x = column.role == Role::Along
        || column.cells.iter().all(|cell| Words::of(&cell.text).position("x") == Some(0));
    let numbered = !says_x && !has_unit && numbers.as_deref().is_none_or(are_numbered);
    // "AP, ½, 1, 2 … FP" are not evenly spaced, so a spacing alone will not do.
    let can_place = numbers.is_some() || !reading.options.stations.list.is_empty();
    let given = reading.options.stations.place(count, numbers.as_deref())?.filter(|_| can_place);
    let Some(figures) = figures.filter(|_| given.is_none() && !numbered) else {
        return Ok((given, numbered));
    };
    let places =
        column.cells.iter().zip(figures).map(|(cell, figure)| metres(cell, figure, column.unit, reading));
    let mut places = places.collect::<Result<Vec<_>, _>>()?;
    // Boatbuilders give offsets in feet and inches, and often space the stations in bare inches.
    let length = (places[count - 1] - places[0]).abs();
    if !has_unit
        && reading.options.units.is_none()
        && reading.units() == LengthUnit::Feet
        && length > TOO_SLENDER * beam
    {
        places.iter_mut().for_each(|x| *x /= 12.0);
        reading.warn(msg!("import-stations-in-inches"));
    }
    Ok((Some(places), false))
}

fn waterline_heights(
    waterlines: &[&Series],
    stations_numbered: bool,
    reading: &Reading,
) -> Result<Option<Vec<f64>>, FileError> {
    let mark = |series: &&Series| if let Role::Waterline(mark) = series.role { mark } else { None };
    let marks: Option<Vec<Mark>> = waterlines.iter().map(mark).collect();
    let numbers: Option<Vec<_>> =
        marks.as_ref().map(|marks| marks.iter().map(|mark| mark.figure.value).collect());
    if waterlines.is_empty() {
        return Ok(Some(Vec::new()));
    }
    if let Some(given) = reading.options.waterlines.place(waterlines.len(), numbers.as_deref())? {
        return Ok(Some(given));
    }
    let Some((marks, numbers)) = marks.zip(numbers) else { return Ok(None) };
    let may_be_numbers = !marks.iter().any(|mark| mark.is_height)
        && (stations_numbered || marks.iter().any(|mark| mark.is_named));
    let height = |(mark, series): (&Mark, &&Series)| {
        mark.figure
            .unit
            .and_then(|unit| unit.length())
            .or(series.unit)
            .unwrap_or(reading.units())
            .to_metres(mark.figure.value)
    };
    Ok((!(may_be_numbers && are_numbered(&numbers)))
        .then(|| marks.iter().zip(waterlines).map(height).collect()))
}

/// The named lines and buttocks from keel to sheer, without any that stand above the sheer.
fn lines(series: &[Series], reading: &mut Reading) -> Result<Vec<Line>, ImportError> {
    let (mut lines, mut left_out) = (Vec::new(), Vec::new());
    for own in series {
        let partner = |role: Role| series.iter().find(|other| other.role == role);
        let (widths, words) = match &own.role {
            Role::Height(name) => match (partner(Role::Width(name.clone())), Words::of(name)) {
                (Some(widths), words) => (Some(widths.breadths(reading)?), words),
                (None, words) => (words.has_any(KEEL).then(|| vec![Some(0.0); own.cells.len()]), words),
            },
            Role::Buttock(mark) => (
                Some(vec![Some(metres(own.cells[0], *mark, None, reading)?); own.cells.len()]),
                Words::default(),
            ),
            Role::Width(name) if partner(Role::Height(name.clone())).is_none() => (None, Words::default()),
            Role::Unused if own.cells.iter().any(|cell| cell.is_number()) => (None, Words::default()),
            _ => continue,
        };
        let Some(widths) = widths else {
            left_out.push(own.label.clone());
            continue;
        };
        let points = widths
            .into_iter()
            .zip(own.lengths(reading)?)
            .map(|(y, z)| Some([y?, z? * up(reading)]))
            .collect();
        lines.push(Line { words, points, is_knuckle: matches!(own.role, Role::Height(_)) });
    }
    lines.retain(|line| line.points.iter().any(Option::is_some));
    // By height, and outward where two are level: the edges of a flat bottom.
    let mean = |line: &Line, axis: usize| {
        line.points.iter().flatten().map(|point| point[axis]).sum::<f64>()
            / line.points.iter().flatten().count() as f64
    };
    lines.order_by(|a, b| mean(a, 1).total_cmp(&mean(b, 1)).then(mean(a, 0).total_cmp(&mean(b, 0))));
    if let Some(sheer) = lines.iter().position(|line| line.words.has_any(SHEER)) {
        left_out.extend(lines.drain(sheer + 1..).map(|line| line.words.iter().collect::<Vec<_>>().join(" ")));
    }
    if !left_out.is_empty() {
        reading.warn(msg!("import-lines-left-out", names = left_out[..left_out.len().min(20)].join(", ")));
    }
    Ok(lines)
}

fn points_at(station: usize, levels: &[Level], lines: &[Line]) -> Vec<[f64; 2]> {
    let at = |line: &Line| line.points[station];
    let repeated =
        |line: &Line, point: [f64; 2]| std::iter::repeat_n(point, 1 + usize::from(line.is_knuckle));
    if levels.is_empty() {
        // A line that has ended gives its neighbour's point, so that the others keep their places.
        let Some(mut latest) = lines.iter().find_map(at) else { return Vec::new() };
        let each = lines.iter().flat_map(|line| {
            latest = at(line).unwrap_or(latest);
            repeated(line, latest)
        });
        return each.collect();
    }
    let keel = lines.first().filter(|line| line.words.has_any(KEEL));
    let sheer = lines.last().filter(|line| line.words.has_any(SHEER));
    let mut points = section(levels, keel.and_then(at), sheer.and_then(at));
    let between = lines
        .get(usize::from(keel.is_some())..lines.len() - usize::from(sheer.is_some()))
        .unwrap_or_default();
    for (line, point) in between.iter().filter_map(|line| Some((line, at(line)?))) {
        let place = points.partition_point(|other| (other[1], other[0]) < (point[1], point[0]));
        points.splice(place..place, repeated(line, point));
    }
    points
}

/// A station called "stem" or "transom" says which way the table runs.
fn note_bow(series: &[Series], xs: &[f64], reading: &mut Reading) {
    let Some(names) = series.iter().find(|series| series.role == Role::Station) else { return };
    let middle = (xs[0] + xs[xs.len() - 1]) / 2.0;
    let place = |list: &[&str]| {
        names.cells.iter().position(|cell| Words::of(&cell.text).has_any(list)).map(|index| xs[index])
    };
    if place(BOW).is_some_and(|x| x < middle) || place(STERN).is_some_and(|x| x > middle) {
        reading.bow = Axis::MinusX;
    }
}
