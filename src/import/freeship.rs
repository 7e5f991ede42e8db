//! FREE!ship's text files: the one that it imports as a surface or chines, and its export of offsets.

use super::ImportError;
use super::hull::{Reading, Shape, count_numbers, leading};
use super::offsets::outer_skin;
use super::table::{Figure, LengthUnit, lines};
use crate::geometry::Vec3;

/// A line with 0 for metres or 1 for feet, then points.
pub(crate) fn is_import(head: &[&str]) -> bool {
    matches!(head, ["0" | "1", point, ..] if count_numbers(point) == Some(3))
}

/// A blank line ends each curve. Nothing says whether they are stations or chines, but stations keep one x.
pub(crate) fn read_import(text: &str, reading: &mut Reading) -> Result<Shape, ImportError> {
    let mut lines = lines(text).skip_while(|(_, text)| text.is_empty());
    let in_feet = lines.next().is_some_and(|(_, flag)| flag == "1");
    reading.stated_units = Some(if in_feet { LengthUnit::Feet } else { LengthUnit::Metres });
    let (mut curves, mut curve) = (Vec::new(), Vec::new());
    for (line, text) in lines.take_while(|(_, text)| !text.eq_ignore_ascii_case("EOF")).chain([(0, "")]) {
        if !text.is_empty() {
            curve.push(reading.to_metres(leading(line, text.split_whitespace())?));
        } else if !curve.is_empty() {
            curves.push(std::mem::take(&mut curve));
        }
    }
    let lengthwise = curves.iter().filter(|curve| !is_station(curve)).count();
    Ok(if curves.len() > 1 && 2 * lengthwise > curves.len() {
        Shape::Lines(curves)
    } else {
        Shape::Points(curves.concat())
    })
}

fn is_station(curve: &[Vec3]) -> bool {
    curve.iter().all(|point| (point.x - curve[0].x).abs() < 1e-3)
}

/// Blocks of points, each under a word and a position. The word is in the language of the interface.
pub(crate) fn is_export(head: &[&str]) -> bool {
    let position = title(head[0]);
    let first_point =
        head.iter().take(4).skip(1).find_map(|line| leading::<3>(0, line.split_whitespace()).ok());
    position.zip(first_point).is_some_and(|(position, [x, _, _])| (x - position).abs() < 1e-2)
}

fn title(line: &str) -> Option<f64> {
    let (word, position) = line.rsplit_once(' ')?;
    Figure::bare(position).filter(|_| word.starts_with(char::is_alphabetic) && position.contains(['.', ',']))
}

/// Only the stations are read. They come first, under the same word as the first block.
pub(crate) fn read_export(text: &str, reading: &mut Reading) -> Result<Shape, ImportError> {
    let (mut stations, mut station_word): (Vec<Vec<Vec<Vec3>>>, _) = (Vec::new(), None);
    for (line, text) in lines(text).filter(|(_, text)| !text.is_empty()) {
        let word = text.split(' ').next();
        if title(text).is_some() || text == "CONTROLCURVE" {
            if *station_word.get_or_insert(word) != word {
                break;
            }
            stations.push(vec![Vec::new()]);
        } else if let Some(segments) = stations.last_mut() {
            if text.starts_with(char::is_alphabetic) || text.ends_with("segments.") {
                segments.push(Vec::new());
            } else if let Some(segment) = segments.last_mut() {
                let point = reading.to_metres(leading(line, text.split_whitespace())?);
                segment.extend(std::iter::repeat_n(point, if text.ends_with("KNUCKLE") { 2 } else { 1 }));
            }
        }
    }
    Ok(outer_skin(stations, reading))
}
