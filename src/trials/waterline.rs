//! The plane of the water, from drafts and freeboards read along both sides.

use super::InclineError;
use super::measured::{Line, mean, student};
use crate::boat::trials::Station;
use crate::geometry::{Angle, Frame, Plane, Vec3, crossing};
use crate::stability::Shape;

#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Waterline {
    /// On the centreline, in the middle of the stations.
    pub through: Vec3,
    pub trim: Angle,
    /// `None` unless some station was read on both sides.
    pub list: Option<Angle>,
    /// How far its height may be out, m: the stated precision, or more if the readings scatter.
    pub doubt: f64,
    /// The same for its slope.
    pub trim_doubt: Angle,
    /// The x of the reading that lies furthest from the plane, and by how much.
    pub worst: (f64, f64),
}

impl Station {
    /// Each reading, with the sign of y on its side.
    pub(super) fn readings(&self) -> impl Iterator<Item = (f64, f64)> {
        [(self.port, 1.0), (self.starboard, -1.0)]
            .into_iter()
            .filter_map(|(value, side)| Some((value?, side)))
    }
}

impl Waterline {
    pub fn plane(&self) -> Plane {
        Frame::turned(self.list.unwrap_or_default(), self.trim).through(self.through)
    }

    pub fn of(shape: &Shape, stations: &[Station], precision: f64) -> Result<Self, InclineError> {
        // A freeboard hangs plumb, and the first pass finds which way that is.
        let first = Self::fitted(shape, stations, precision, Vec3::Z)?;
        Self::fitted(shape, stations, precision, first.plane().frame.up)
    }

    fn fitted(shape: &Shape, stations: &[Station], precision: f64, up: Vec3) -> Result<Self, InclineError> {
        let middle = shape.hull.bounds().centre().y;
        let (mut points, mut product, mut spread) = (Vec::new(), 0.0, 0.0);
        for station in stations {
            let read = station.readings().map(|(value, side)| water_at(shape, station, value, side, up));
            let own = read.collect::<Result<Vec<_>, _>>()?;
            if let [port, starboard] = own[..] {
                let apart = port - starboard;
                (product, spread) = (product + apart.y * apart.z, spread + apart.y * apart.y);
            }
            points.extend(own);
        }
        // Marks on the stem or the sternpost lie too close together to show a list.
        let across = (spread.sqrt() > 0.2 * shape.hull.bounds().size().y).then(|| product / spread);
        let on_centreline: Vec<_> = points
            .iter()
            .map(|point| (point.x, point.z - across.unwrap_or(0.0) * (point.y - middle)))
            .collect();
        let line = Line::through(&on_centreline);
        let reach = on_centreline.iter().map(|(x, _)| (x - line.mean_x).abs()).fold(0.0, f64::max);
        if reach < 0.1 * shape.hull.bounds().size().x {
            return Err(InclineError::NoWaterline);
        }

        let misses: Vec<_> = on_centreline.iter().map(|&(x, z)| (x, (z - line.at(x)).abs())).collect();
        let freedom = points.len().saturating_sub(2 + usize::from(across.is_some()));
        let variance = mean(misses.iter().map(|(_, miss)| miss * miss)) / freedom.max(1) as f64;
        // More readings do not better the stated precision, since they share the errors of the hull's shape.
        let doubt = precision.max(if freedom > 0 { student(freedom) * variance.sqrt() } else { 0.0 });
        let list = across.map(|slope| Angle::from_radians((-slope).atan()));
        Ok(Self {
            through: Vec3::new(line.mean_x, middle, line.mean_y),
            trim: Angle::from_radians((line.slope * list.unwrap_or_default().radians().cos()).atan()),
            list,
            doubt,
            trim_doubt: Angle::from_radians(doubt / reach),
            worst: misses.into_iter().max_by(|a, b| a.1.total_cmp(&b.1)).unwrap_or_default(),
        })
    }
}

/// The point of the water's surface that one reading gives.
fn water_at(
    shape: &Shape,
    station: &Station,
    reading: f64,
    side: f64,
    up: Vec3,
) -> Result<Vec3, InclineError> {
    let (x, bounds) = (station.x, shape.hull.bounds());
    let edge = shape.deck_edge_at(x).ok_or(InclineError::StationOutside { x })?;
    let middle = bounds.centre().y;
    let is_inside = |z: f64| bounds.min.z < z && z <= edge.z;
    let Some(zero) = station.zero else {
        let water = edge.with_y(middle + side * (edge.y - middle)) - up * reading;
        return if is_inside(water.z) {
            Ok(water)
        } else {
            Err(InclineError::FreeboardOutside { x, reading })
        };
    };
    let z = zero + reading;
    if !is_inside(z) {
        return Err(InclineError::DraftOutside { x, reading });
    }
    let section = Frame::facing(Vec3::X).through(edge);
    let sides = shape.hull.triangles().filter_map(|triangle| crossing(triangle, &section));
    let half_breadth = (sides.filter(|[a, b]| (a.z - z) * (b.z - z) <= 0.0 && a.z != b.z))
        .map(|[a, b]| side * (a.lerp(b, (z - a.z) / (b.z - a.z)).y - middle))
        .fold(0.0, f64::max);
    Ok(Vec3::new(x, middle + side * half_breadth, z))
}
