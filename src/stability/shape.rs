//! A hull's geometry, indexed once.

use super::profile::Silhouette;
use crate::boat::tape::TapeError;
use crate::boat::{BoatError, Hull};
use crate::geometry::loft::Offsets;
use crate::geometry::{Bounds, Frame, Mesh, Solid, Top, Vec3, crossing};
use std::sync::Arc;

#[derive(Debug)]
pub struct Shape {
    pub hull: Arc<Solid>,
    pub deck: Top,
    /// The corners of the deck's outline: for an open boat, her gunwale.
    pub deck_edge: Vec<Vec3>,
    pub(super) silhouette: Silhouette,
}

impl Hull {
    /// `None` for a boat known only by tables.
    pub fn to_mesh(&self) -> Result<Option<Mesh>, BoatError> {
        match self {
            Self { mesh: Some(packed), .. } => packed.unpack().map(Some),
            Self { offsets: Some(offsets), .. } => lofted(offsets).map(Some),
            Self { tape: Some(survey), open, .. } => {
                lofted(&survey.checked_lines(*open).map_err(TapeError::of_boat)?.offsets()).map(Some)
            }
            Self { tables: Some(_), .. } => Ok(None),
            Self { file: Some(file), .. } => Err(BoatError::HullInFile { file: file.clone() }),
            _ => Err(BoatError::NoHull),
        }
    }
}

pub(super) fn lofted(offsets: &Offsets) -> Result<Mesh, BoatError> {
    offsets.mesh().map_err(|cause| BoatError::BadHull { cause: cause.into() })
}

impl Shape {
    pub fn new(mesh: &Mesh) -> Result<Self, BoatError> {
        // The deck first, so that the hull can take the memory that finding it needed.
        let (deck, hull) = (Top::of(mesh), Solid::new(mesh));
        let size = hull.bounds().size();
        if !(hull.volume() > 1e-9 * size.element_product() && size.max_element() < 1e7) {
            return Err(BoatError::HullWithoutVolume);
        }
        let mut deck_edge: Vec<Vec3> = deck.edges.iter().map(|[from, _]| *from).collect();
        if deck_edge.is_empty() {
            deck_edge =
                mesh.vertices.iter().copied().filter(|vertex| vertex.z >= hull.bounds().max.z).collect();
        }
        Ok(Self { silhouette: Silhouette::of(&hull), hull: Arc::new(hull), deck, deck_edge })
    }

    /// The outermost point of the deck edge abreast of x, to port.
    pub fn deck_edge_at(&self, x: f64) -> Option<Vec3> {
        let abreast = self.deck.edges.iter().filter(|[a, b]| (a.x - x) * (b.x - x) <= 0.0 && a.x != b.x);
        abreast
            .map(|[a, b]| a.lerp(*b, (x - a.x) / (b.x - a.x)))
            .max_by(|one, other| one.y.total_cmp(&other.y))
    }

    /// From the keel to the deck edge, halfway along.
    pub fn depth(&self) -> f64 {
        let middle = self.hull.bounds().centre();
        let midships = Frame::facing(Vec3::X).through(middle);
        let section =
            Bounds::of(self.hull.triangles().filter_map(|triangle| crossing(triangle, &midships)).flatten());
        (self.deck_edge_at(middle.x).map_or(section.max.z, |edge| edge.z) - section.min.z).max(0.0)
    }
}
