//! The ways in which a hull can be known.

use super::tape::TapeSurvey;
use super::{BoatError, Tables, is_default};
use crate::geometry::loft::Offsets;
use crate::geometry::{Mesh, Vec3};
use base64::{Engine, engine::general_purpose::STANDARD};
use serde::{Deserialize, Serialize};
use std::sync::Arc;

/// Exactly one of `file`, `mesh`, `offsets`, `tape` and `tables` is present.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[serde(default)]
pub struct Hull {
    /// A path from the boat file. The command line reads it and puts `mesh` or `offsets` in its place.
    #[serde(skip_serializing_if = "is_default")]
    pub file: Option<String>,
    #[serde(skip_serializing_if = "is_default")]
    pub mesh: Option<PackedMesh>,
    #[serde(skip_serializing_if = "is_default")]
    pub offsets: Option<Offsets>,
    #[serde(skip_serializing_if = "is_default")]
    pub tape: Option<TapeSurvey>,
    #[serde(skip_serializing_if = "is_default")]
    pub tables: Option<Tables>,
    /// She has no deck, so she floods at the gunwale.
    #[serde(skip_serializing_if = "is_default")]
    pub open: bool,
}

impl Hull {
    /// Keeps the offsets where there are any, since they are smaller and can be edited.
    pub fn embedding(mesh: &Mesh, offsets: Option<Offsets>, open: bool) -> Self {
        Self { mesh: offsets.is_none().then(|| PackedMesh::of(mesh)), offsets, open, ..Self::default() }
    }
}

/// A closed mesh as base64 of little-endian numbers, which is compact and cheap to copy.
#[derive(Clone, Debug, Default, PartialEq, Eq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct PackedMesh {
    /// Three 32-bit indices a triangle.
    pub(super) faces: Arc<String>,
    /// x, y, z as 64-bit floats.
    pub(super) vertices: Arc<String>,
}

impl PackedMesh {
    pub fn of(mesh: &Mesh) -> Self {
        let vertices: Vec<u8> =
            mesh.vertices.iter().flat_map(Vec3::to_array).flat_map(f64::to_le_bytes).collect();
        let faces: Vec<u8> = mesh.faces.iter().flatten().flat_map(|index| index.to_le_bytes()).collect();
        Self { vertices: STANDARD.encode(vertices).into(), faces: STANDARD.encode(faces).into() }
    }

    /// Refuses a mesh that is cut short or not closed.
    pub fn unpack(&self) -> Result<Mesh, BoatError> {
        fn triples<const N: usize, T>(text: &str, read: fn([u8; N]) -> T) -> Option<Vec<[T; 3]>> {
            let bytes = STANDARD.decode(text).ok().filter(|bytes| bytes.len() % (3 * N) == 0)?;
            Some(bytes.as_chunks::<N>().0.as_chunks::<3>().0.iter().map(|triple| triple.map(read)).collect())
        }
        let vertices = triples(&self.vertices, f64::from_le_bytes).ok_or(BoatError::DamagedMesh)?;
        let faces = triples(&self.faces, u32::from_le_bytes).ok_or(BoatError::DamagedMesh)?;
        let mesh = Mesh { vertices: vertices.into_iter().map(Vec3::from_array).collect(), faces };
        let sound = mesh.vertices.iter().all(|vertex| vertex.is_finite())
            && mesh.faces.iter().flatten().all(|&index| (index as usize) < mesh.vertices.len())
            && has_no_gap(&mesh);
        if sound { Ok(mesh) } else { Err(BoatError::DamagedMesh) }
    }
}

/// The face normals of a closed surface cancel.
fn has_no_gap(mesh: &Mesh) -> bool {
    let normals = mesh.triangles().map(|[a, b, c]| (b - a).cross(c - a));
    normals.clone().sum::<Vec3>().length() <= 1e-4 * normals.map(Vec3::length).sum::<f64>()
}
