//! A closed mesh from sections.
//!
//! Each section is faired on its own and given a parameter that runs from keel to sheer. Points of equal
//! parameter are then faired along the length, and the rows so made are stitched together.

mod cut;
mod fair;
mod lines;
mod rings;
mod section;
mod skin;

pub(crate) use cut::port_halves;
pub use fair::{Curve, Span};
pub use rings::{Ring, tube};
pub(crate) use skin::{quad, stitch};

use super::Mesh;
use crate::geometry::Sorting;
use section::Section;
use serde::{Deserialize, Serialize};

/// The most points that a table of offsets may hold, in all and in one station.
pub(crate) const MAX_POINTS: usize = 100_000;
pub(crate) const MAX_STATION_POINTS: usize = 1_000;

/// No coordinate is further than this from the origin, so that products of them stay finite and exact enough.
pub(crate) const MAX_COORDINATE: f64 = 1e7;

/// Half sections of a body that is symmetric about y = 0, as a boat file keeps them.
///
/// Two stations at one x make a step. Where most stations have the same number of points, the n-th points of
/// all of them are taken to lie on one line of the hull.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
pub struct Offsets {
    pub stations: Vec<Station>,
    /// Join the points by straight lines, rather than fair between them.
    #[serde(default)]
    pub straight: bool,
}

/// One half section: `[y, z]` from the keel to the sheer. A point given twice is a knuckle.
///
/// A section of a twin hull runs from the inner sheer, round the keel, to the outer sheer.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Deserialize)]
#[cfg_attr(feature = "cli", derive(schemars::JsonSchema))]
#[cfg_attr(feature = "cli", schemars(rename = "OffsetsStation"))]
pub struct Station {
    pub x: f64,
    pub points: Vec<[f64; 2]>,
}

crate::errors! {
    pub enum LoftError {
        TooFewStations = "import-loft-too-few-stations",
        TooManyPoints { limit: usize, each: usize } = "import-loft-too-many-points",
        /// Counted from one, in the order given.
        OutOfRange { station: usize } = "import-loft-out-of-range",
        NegativeBreadth { x: f64 } = "import-loft-negative-breadth",
        /// Only an end station may be a single point.
        TooFewPoints { x: f64 } = "import-loft-too-few-points",
        NoVolume = "import-no-volume",
    }
}

impl Offsets {
    /// The closed, outward surface, decked flat across from sheer to sheer. It passes through every point,
    /// and between two points it stays within the box that they span.
    pub fn mesh(&self) -> Result<Mesh, LoftError> {
        let stations = self.checked()?;
        let twin = is_twin(&stations);
        let sections = Section::fair_all(&stations, twin, self.straight);
        let mesh = skin::close(&skin::rows(&sections, self.straight), twin);
        let size = mesh.bounds().size();
        let has_volume = !mesh.faces.is_empty() && mesh.signed_volume() > 1e-9 * size.element_product();
        if has_volume { Ok(mesh) } else { Err(LoftError::NoVolume) }
    }

    /// The stations from aft to forward.
    fn checked(&self) -> Result<Vec<&Station>, LoftError> {
        let counts = || self.stations.iter().map(|station| station.points.len());
        if counts().sum::<usize>() > MAX_POINTS || counts().any(|count| count > MAX_STATION_POINTS) {
            return Err(LoftError::TooManyPoints { limit: MAX_POINTS, each: MAX_STATION_POINTS });
        }
        for (index, Station { x, points }) in self.stations.iter().enumerate() {
            if !points.iter().flatten().chain([x]).all(|value| value.abs() <= MAX_COORDINATE) {
                return Err(LoftError::OutOfRange { station: index + 1 });
            }
            if points.iter().any(|&[y, _]| y < 0.0) {
                return Err(LoftError::NegativeBreadth { x: *x });
            }
        }
        let mut stations: Vec<_> = self.stations.iter().collect();
        stations.order_along(|one| one.x);
        if stations.first().map(|first| first.x) == stations.last().map(|last| last.x) {
            return Err(LoftError::TooFewStations);
        }
        for (index, station) in stations.iter().enumerate() {
            let is_end = index == 0 || index + 1 == stations.len();
            if station.points.len() < if is_end { 1 } else { 2 } {
                return Err(LoftError::TooFewPoints { x: station.x });
            }
        }
        Ok(stations)
    }
}

impl Station {
    /// Whether the outline clears the centreline and comes back up to the height at which it began.
    pub(crate) fn is_demihull(&self) -> bool {
        let [first, _, .., last] = self.points[..] else { return false };
        let lowest = self.points.iter().map(|point| point[1]).fold(f64::INFINITY, f64::min);
        let (low_end, high_end) = (first[1].min(last[1]) - lowest, first[1].max(last[1]) - lowest);
        self.points.iter().all(|point| point[0] > 0.0) && (first == last || low_end > 0.75 * high_end)
    }
}

fn is_twin(stations: &[&Station]) -> bool {
    let outlines = stations.iter().filter(|station| station.points.len() > 2).count();
    2 * stations.iter().filter(|station| station.is_demihull()).count() > outlines
}
