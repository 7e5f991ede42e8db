//! The way back: half sections cut from a closed body.

use super::{Offsets, Station};
use crate::geometry::numeric::spaced;
use crate::geometry::{Frame, Solid, Sorting, Vec3};

impl Offsets {
    /// Evenly spaced sections of the port side, with half-breadths measured from the body's middle.
    pub fn cut_from(body: &Solid, spaces: usize) -> Self {
        let bounds = body.bounds();
        // A cut exactly through an end would meet nothing.
        let inset = 1e-4 * bounds.size().x;
        let station = |x: f64| {
            let outlines = body.section(&Frame::facing(Vec3::X).through(Vec3::X * x));
            let mut halves = port_halves(&outlines, bounds.centre().y);
            halves.order_along(|one| one[0].z);
            let points = halves.concat().into_iter().map(|point| [point.y - bounds.centre().y, point.z]);
            Station { x, points: points.collect() }
        };
        let stations = spaced(bounds.min.x + inset, bounds.max.x - inset, spaces).map(station);
        Self { stations: stations.filter(|station| !station.points.is_empty()).collect(), straight: true }
    }
}

/// The parts of closed outlines that lie to port of `centre`. One that lies wholly there comes back to its
/// start, which is its highest point.
pub(crate) fn port_halves(outlines: &[Vec<Vec3>], centre: f64) -> Vec<Vec<Vec3>> {
    let mut halves = Vec::new();
    for outline in outlines {
        let highest = || (0..outline.len()).max_by(|&a, &b| outline[a].z.total_cmp(&outline[b].z));
        let Some(start) = outline.iter().position(|point| point.y <= centre).or_else(highest) else {
            continue;
        };
        let round = || outline.iter().cycle().skip(start).copied();
        let mut half = Vec::new();
        half.extend(round().next().filter(|first| first.y > centre));
        for (from, to) in round().zip(round().skip(1)).take(outline.len()) {
            if (from.y > centre) != (to.y > centre) {
                half.push(from.lerp(to, (centre - from.y) / (to.y - from.y)).with_y(centre));
            }
            if to.y > centre {
                half.push(to);
            } else {
                halves.push(std::mem::take(&mut half));
            }
        }
        halves.push(half);
    }
    halves.retain(|half| !half.is_empty());
    halves
}
