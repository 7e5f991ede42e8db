//! Wavefront OBJ: its vertices and faces. Materials, textures and free-form surfaces are passed over.

use super::hull::{MAX_TRIANGLES, Reading, Shape, leading};
use super::table::lines;
use super::{FileError, ImportError, stl};
use crate::geometry::Vec3;
use crate::geometry::loft::quad;
use crate::geometry::repair::{Repair, fill};

const MAX_FACE_CORNERS: usize = 2_000;

pub(crate) fn is_obj(head: &[&str], extension: &str) -> bool {
    let is_vertex = |line: &&&str| line.starts_with("v ") || line.starts_with("v\t");
    extension == "obj" || head.iter().filter(is_vertex).count() >= 3
}

pub fn read(text: &str, reading: &mut Reading) -> Result<Shape, ImportError> {
    let too_many = FileError::TooManyTriangles { limit: MAX_TRIANGLES };
    let (mut vertices, mut warped) = (Vec::new(), 0);
    let mut lines = lines(text);
    let mut next_face = || {
        while let Some((line, mut text)) = lines.next() {
            // A backslash carries a statement on to the next line.
            let mut fields: Vec<&str> = Vec::new();
            loop {
                let statement = text.split('#').next().unwrap_or_default().trim_end_matches('\\');
                fields.extend(
                    statement.split_whitespace().take((MAX_FACE_CORNERS + 2).saturating_sub(fields.len())),
                );
                let Some((_, next)) = text.ends_with('\\').then(|| lines.next()).flatten() else { break };
                text = next;
            }
            match fields[..] {
                ["v", ..] if vertices.len() >= 3 * MAX_TRIANGLES => return Err(too_many.clone()),
                ["v", ref numbers @ ..] => {
                    vertices.push(reading.to_metres(leading(line, numbers.iter().copied())?))
                }
                ["f", ref references @ ..] => {
                    let corners = corners(line, references, &vertices)?;
                    let mut triangles = Vec::new();
                    match corners[..] {
                        [a, b, c] => triangles.push([a, b, c]),
                        [a, b, c, d] => warped += usize::from(quad([a, b, c, d], &mut triangles)),
                        _ => triangles = fill(&corners),
                    }
                    return Ok(Some(triangles));
                }
                _ => {}
            }
        }
        Ok(None)
    };
    let faces = std::iter::from_fn(|| next_face().transpose());
    let (mesh, count) = stl::gather(&mut faces.flat_map(|face| match face {
        Ok(triangles) => triangles.into_iter().map(Ok).collect(),
        Err(error) => vec![Err(error)],
    }))?;
    if warped > 0 {
        reading.warn(Repair::WarpedFaces { count: warped });
    }
    stl::finish(mesh, count, reading)
}

/// A reference is `v`, `v/vt` or `v/vt/vn`, counted from one or, if negative, back from the latest.
fn corners(line: usize, references: &[&str], vertices: &[Vec3]) -> Result<Vec<Vec3>, FileError> {
    if !(3..=MAX_FACE_CORNERS).contains(&references.len()) {
        return Err(FileError::WrongCount { line, wanted: 3, found: references.len() });
    }
    let vertex = |reference: &str| {
        let number: isize = reference.split('/').next()?.parse().ok()?;
        vertices.get(if number < 0 {
            vertices.len().checked_add_signed(number)?
        } else {
            number.unsigned_abs().checked_sub(1)?
        })
    };
    let unknown =
        |reference: &str| FileError::UnknownReference { line, text: reference.chars().take(40).collect() };
    references.iter().map(|reference| vertex(reference).copied().ok_or_else(|| unknown(reference))).collect()
}
