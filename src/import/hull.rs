//! Tells a hull file's format, and brings what it holds to metres, our axes and a closed mesh.

use super::table::{self, Figure, LengthUnit, TableError};
use super::{Axis, FileError, HullOptions, ImportError, delftship, freeship, ghs, obj, offsets, review, stl};
use crate::geometry::loft::{MAX_COORDINATE, Offsets};
use crate::geometry::repair::{self, Repair};
use crate::geometry::{Mesh, Sorting, Vec3};
use crate::message::Message;
use std::borrow::Cow;

/// Enough for a million triangles of ASCII STL.
pub const MAX_FILE_BYTES: usize = 300 << 20;
pub const MAX_TRIANGLES: usize = 2_000_000;

#[derive(Clone, Debug)]
pub struct ImportedHull {
    /// Closed and outward, in metres, x forward and z up, about the file's own origin.
    pub mesh: Mesh,
    /// What the mesh was lofted from, if it was.
    pub offsets: Option<Offsets>,
    pub warnings: Vec<Message>,
    /// As the options said.
    pub open: bool,
    /// The file had no deck, so only the user can say whether the boat has one.
    pub lid_added: bool,
    /// The units that the file itself gives.
    pub stated_units: Option<LengthUnit>,
    /// The axis that was taken to point to the bow.
    pub bow: Axis,
    /// Of a workbook, the sheet that was read.
    pub sheet: Option<String>,
}

/// What a format's reader returns: in metres, but still along the file's axes.
pub(super) enum Shape {
    Mesh(Mesh),
    /// Points of stations, in any order.
    Points(Vec<Vec3>),
    /// Stations whose points run from keel to sheer, with z already upward.
    Stations(Offsets),
    /// Lengthwise lines.
    Lines(Vec<Vec<Vec3>>),
}

/// What a format's reader is told, and what it learns on the way.
#[derive(Clone)]
pub(super) struct Reading<'a> {
    pub options: &'a HullOptions,
    pub warnings: Vec<Message>,
    pub stated_units: Option<LengthUnit>,
    pub bow: Axis,
    pub sheet: Option<String>,
}

impl Reading<'_> {
    /// The unit of figures that carry none.
    pub fn units(&self) -> LengthUnit {
        self.options.units.or(self.stated_units).unwrap_or_default()
    }

    pub(crate) fn to_metres(&self, point: [f64; 3]) -> Vec3 {
        point.map(|length| self.units().to_metres(length)).into()
    }

    pub fn warn(&mut self, warning: impl Into<Message>) {
        self.warnings.push(warning.into());
    }
}

enum Format<'a> {
    BinaryStl,
    Table,
    Text(Cow<'a, str>, fn(&str, &mut Reading) -> Result<Shape, ImportError>),
}

/// Reads any hull file. The format is told from the contents; the name only helps to word a refusal.
pub fn read_hull(name: &str, bytes: &[u8], options: &HullOptions) -> Result<ImportedHull, ImportError> {
    let mut reading =
        Reading { options, warnings: Vec::new(), stated_units: None, bow: Axis::X, sheet: None };
    let shape = match format(name, bytes)? {
        Format::BinaryStl => stl::read_binary(bytes, &mut reading)?,
        Format::Table => offsets::read(&table::read(bytes, &options.table)?, &mut reading)?,
        Format::Text(text, read) => read(&text, &mut reading)?,
    };
    let bow = options.bow.unwrap_or(reading.bow);
    let (mesh, offsets, lid_added) = build(shape, bow, &mut reading)?;
    if lid_added && !options.open {
        reading.warn(Repair::Deck);
    }
    review::look_over(&mesh, &mut reading);
    let Reading { warnings, stated_units, sheet, .. } = reading;
    Ok(ImportedHull { mesh, offsets, warnings, open: options.open, lid_added, stated_units, bow, sheet })
}

/// Whether this file would be read as a plain table, and so can be shown as a grid.
pub fn is_table(name: &str, bytes: &[u8]) -> bool {
    matches!(format(name, bytes), Ok(Format::Table))
}

fn format<'a>(name: &str, bytes: &'a [u8]) -> Result<Format<'a>, ImportError> {
    let extension =
        name.rsplit_once('.').map_or(String::new(), |(_, extension)| extension.to_ascii_lowercase());
    let other = |format: &str| Err(FileError::OtherFormat { format: format.into() }.into());
    match &*extension {
        _ if bytes.len() > MAX_FILE_BYTES => {
            return Err(FileError::TooLarge { megabytes: MAX_FILE_BYTES >> 20 }.into());
        }
        _ if bytes.get(4..13) == Some(b"FREE!ship") => return Err(FileError::FreeShipModel.into()),
        _ if bytes.starts_with(b"/?&#") => return Err(FileError::DelftShipModel.into()),
        _ if stl::fits_binary(bytes) => return Ok(Format::BinaryStl),
        "3dm" | "3mf" | "dwg" | "dxf" | "iges" | "igs" | "msd" | "pdf" | "ply" | "skp" | "step" | "stp"
        | "wrl" => {
            return other(&extension.to_ascii_uppercase());
        }
        _ if table::is_workbook(bytes) => return Ok(Format::Table),
        _ => {}
    }
    let Some(text) = table::decode(bytes) else {
        return if extension == "stl" { Ok(Format::BinaryStl) } else { Err(TableError::NotText.into()) };
    };
    let head: Vec<_> =
        table::lines(&text).map(|(_, line)| line).filter(|line| !line.is_empty()).take(200).collect();
    let read = match head.first() {
        None => return Err(TableError::Empty.into()),
        Some(first) if first.starts_with('{') => return Err(FileError::BoatFile.into()),
        _ if stl::is_ascii(&head, &extension) => stl::read_ascii,
        _ if obj::is_obj(&head, &extension) => obj::read,
        _ if text.len() > table::MAX_TEXT_BYTES => return Ok(Format::Table),
        _ if ghs::is_geometry_file(&head) => ghs::read,
        _ if delftship::is_offsets(&head) => delftship::read_offsets,
        _ if delftship::is_stations(&head) => delftship::read_stations,
        _ if freeship::is_import(&head) => freeship::read_import,
        _ if freeship::is_export(&head) => freeship::read_export,
        _ => return Ok(Format::Table),
    };
    Ok(Format::Text(text, read))
}

/// The mesh, its offsets, and whether it had to be given a lid.
fn build(
    shape: Shape,
    bow: Axis,
    reading: &mut Reading,
) -> Result<(Mesh, Option<Offsets>, bool), ImportError> {
    let options = reading.options;
    let (forward, up) = (bow.direction(), options.up.unwrap_or(Axis::Z).direction());
    if forward.dot(up) != 0.0 {
        return Err(FileError::SameAxis.into());
    }
    let turn = |points: &mut [Vec3]| {
        for point in points.iter_mut() {
            *point = Vec3::new(point.dot(forward), point.dot(up.cross(forward)), point.dot(up)) + Vec3::ZERO;
        }
        let in_range =
            points.iter().all(|point| point.is_finite() && point.abs().max_element() <= MAX_COORDINATE);
        if in_range { Ok(()) } else { Err(FileError::OutOfRange) }
    };
    let mut offsets = match shape {
        Shape::Mesh(mut mesh) => {
            turn(&mut mesh.vertices)?;
            let mended = repair::mend(mesh, options.mirror)?;
            let lid_added = mended.repairs.contains(&Repair::Deck);
            reading.warnings.extend(
                mended.repairs.into_iter().filter(|repair| *repair != Repair::Deck).map(Message::from),
            );
            return Ok((mended.mesh, None, lid_added));
        }
        Shape::Points(mut points) => {
            turn(&mut points)?;
            offsets::from_points(&points, reading)?
        }
        Shape::Lines(mut lines) => {
            lines.iter_mut().try_for_each(|line| turn(line))?;
            offsets::from_lines(lines, reading)?
        }
        Shape::Stations(mut offsets) => {
            if forward.x < 0.0 {
                offsets.stations.reverse();
                offsets.stations.iter_mut().for_each(|station| station.x = 0.0 - station.x);
            }
            offsets
        }
    };
    offsets.straight |= options.straight;
    offsets.stations.order_along(|one| one.x);
    let is_undecked = |points: &[[f64; 2]]| {
        points.last().is_some_and(|last| last[0] > 0.0) && points.first() != points.last()
    };
    let lid_added = offsets.stations.iter().any(|station| is_undecked(&station.points));
    Ok((offsets.mesh()?, Some(offsets), lid_added))
}

/// The numbers of one line of a program's own file.
pub(super) fn numbers<'a>(line: usize, fields: impl Iterator<Item = &'a str>) -> Result<Vec<f64>, FileError> {
    let bad = |field: &str| FileError::BadNumber { line, text: field.chars().take(40).collect() };
    fields.map(|field| Figure::bare(field.trim()).ok_or_else(|| bad(field))).collect()
}

/// The first `N` of them, which must be there.
pub(super) fn leading<'a, const N: usize>(
    line: usize,
    fields: impl Iterator<Item = &'a str>,
) -> Result<[f64; N], FileError> {
    let found = numbers(line, fields.take(N))?;
    found[..].try_into().map_err(|_| FileError::WrongCount { line, wanted: N, found: found.len() })
}

/// How many fields a line has, if they are all numbers.
pub(super) fn count_numbers(line: &str) -> Option<usize> {
    line.split_whitespace().try_fold(0, |count, field| Figure::bare(field).map(|_| count + 1))
}
