//! STL, binary and ASCII. Stored normals are not read: many programs leave them wrong.

use super::hull::{MAX_TRIANGLES, Reading, Shape, leading};
use super::table::lines;
use super::{FileError, ImportError};
use crate::geometry::repair::Repair;
use crate::geometry::{Mesh, Triangle};

const HEADER: usize = 84;
const RECORD: usize = 50;

fn stated_count(bytes: &[u8]) -> Option<usize> {
    Some(u32::from_le_bytes(*bytes.get(HEADER - 4..)?.first_chunk()?) as usize)
}

/// The length is the only sure sign, since a binary file may begin with "solid" too.
pub(crate) fn fits_binary(bytes: &[u8]) -> bool {
    stated_count(bytes)
        .is_some_and(|count| count > 0 && count.checked_mul(RECORD) == Some(bytes.len() - HEADER))
}

pub(crate) fn is_ascii(head: &[&str], extension: &str) -> bool {
    head.iter().any(|line| starts(line, "facet normal") || starts(line, "outer loop"))
        || (extension == "stl" && starts(head[0], "solid"))
}

fn starts(line: &str, word: &str) -> bool {
    line.get(..word.len()).is_some_and(|start| start.eq_ignore_ascii_case(word))
}

pub(crate) fn read_binary(bytes: &[u8], reading: &mut Reading) -> Result<Shape, ImportError> {
    let (records, spare) = bytes.get(HEADER..).unwrap_or_default().as_chunks::<RECORD>();
    // A program that writes as it goes may never return to put in the count.
    let stated = stated_count(bytes).filter(|&count| count > 0 || !spare.is_empty()).unwrap_or(records.len());
    if stated != records.len() {
        return Err(FileError::StlCutShort { stated, found: records.len() }.into());
    }
    if stated > MAX_TRIANGLES {
        return Err(FileError::TooManyTriangles { limit: MAX_TRIANGLES }.into());
    }
    let mut triangles = (1..).zip(records).map(|(triangle, record)| {
        let numbers = record.as_chunks().0;
        let corner = |first: usize| {
            reading.to_metres([0, 1, 2].map(|axis| f32::from_le_bytes(numbers[first + axis]).into()))
        };
        Some([3, 6, 9].map(corner))
            .filter(|corners| corners.iter().all(|corner| corner.is_finite()))
            .ok_or(FileError::BadTriangle { triangle })
    });
    let (mesh, count) = gather(&mut triangles)?;
    finish(mesh, count, reading)
}

pub(crate) fn read_ascii(text: &str, reading: &mut Reading) -> Result<Shape, ImportError> {
    let (mut corners, mut last) = (Vec::new(), (0, ""));
    let mut take = |(line, text): (usize, &'_ str)| -> Result<Option<Triangle>, FileError> {
        if starts(text, "vertex") && corners.len() < 100 {
            corners.push(reading.to_metres(leading(line, text.split_whitespace().skip(1))?));
        } else if starts(text, "endloop") {
            let triangle = corners[..].try_into().map_err(|_| FileError::WrongCount {
                line,
                wanted: 9,
                found: 3 * corners.len(),
            })?;
            corners.clear();
            return Ok(Some(triangle));
        }
        Ok(None)
    };
    let filled = lines(text).filter(|(_, text)| !text.is_empty()).inspect(|&line| last = line);
    let (mesh, count) = gather(&mut filled.filter_map(|line| take(line).transpose()))?;
    // A file that ends early would look like a hull with a hole, and might be mended into the wrong boat.
    let ended = text.get(text.len().saturating_sub(1_000)..).unwrap_or(text).to_ascii_lowercase();
    if ended.rfind("endsolid") <= ended.rfind("endfacet").max(ended.rfind("vertex")) {
        return Err(FileError::CutShort { line: last.0 }.into());
    }
    finish(mesh, count, reading)
}

/// The mesh, and how many triangles were offered, without ever holding them all apart.
pub(crate) fn gather(
    triangles: &mut dyn Iterator<Item = Result<Triangle, FileError>>,
) -> Result<(Mesh, usize), FileError> {
    let (mut count, mut fault) = (0, None);
    let sound = triangles.map_while(|triangle| triangle.map_err(|error| fault = Some(error)).ok());
    let mesh = Mesh::from_triangles(sound.take(MAX_TRIANGLES + 1).inspect(|_| count += 1));
    match fault {
        Some(error) => Err(error),
        None if count > MAX_TRIANGLES => Err(FileError::TooManyTriangles { limit: MAX_TRIANGLES }),
        None => Ok((mesh, count)),
    }
}

pub fn finish(mesh: Mesh, offered: usize, reading: &mut Reading) -> Result<Shape, ImportError> {
    if mesh.faces.is_empty() {
        return Err(FileError::NoFaces.into());
    }
    if offered > mesh.faces.len() {
        reading.warn(Repair::EmptyFaces { count: offered - mesh.faces.len() });
    }
    Ok(Shape::Mesh(mesh))
}
