//! Sections from half-breadths at waterlines, where a zero also means "no hull here".

use crate::geometry::loft::{Offsets, Station};

/// One waterline at one station.
#[derive(Clone, Copy)]
pub struct Level {
    pub z: f64,
    /// `None` for a blank.
    pub breadth: Option<f64>,
}

/// The points of a station, from levels in rising order and the keel and sheer where they are known. Without
/// a keel the hull starts at the waterline below its first breadth. Empty if there is no hull.
///
/// A waterline that misses the hull gives the keel or the sheer again, so that every station has a point for
/// every waterline, and the loft fairs along them.
pub fn section(levels: &[Level], keel: Option<[f64; 2]>, sheer: Option<[f64; 2]>) -> Vec<[f64; 2]> {
    let is_wet = |level: &Level| {
        level.breadth.is_some_and(|y| y > 0.0)
            && keel.is_none_or(|[_, z]| level.z >= z)
            && sheer.is_none_or(|[_, z]| level.z <= z)
    };
    let Some((first, last)) = levels.iter().position(is_wet).zip(levels.iter().rposition(is_wet)) else {
        let top = levels.last().map(|level| [0.0, level.z]);
        return match (keel, sheer) {
            (Some(keel), Some(sheer)) if keel[1] <= sheer[1] => vec![keel, sheer],
            (None, Some(sheer)) if sheer[0] > 0.0 => {
                top.into_iter().filter(|top| top[1] < sheer[1]).chain([sheer]).collect()
            }
            _ => Vec::new(),
        };
    };
    let dry = levels[first.saturating_sub(1)].z;
    let foot = keel.filter(|&[y, z]| first == 0 || y > 0.0 || z > dry).unwrap_or([0.0, dry]);
    let point = |level: &Level| level.breadth.map(|y| [y, level.z]);
    let mut points = vec![foot; first + 1];
    points.extend(levels[first..=last].iter().filter_map(point));
    let head = sheer.unwrap_or(points[points.len() - 1]);
    points.extend(std::iter::repeat_n(head, levels.len() - 1 - last + usize::from(sheer.is_some())));
    points
}

/// Of stations in order along the hull, drops those beyond its ends. The first with no hull is where the
/// waterlines close.
pub fn stations(mut all: Vec<Station>) -> Offsets {
    let has_hull = |station: &Station| station.points.iter().any(|point| point[0] > 0.0);
    if let Some((first, last)) = all.iter().position(has_hull).zip(all.iter().rposition(has_hull)) {
        let (start, end) = (first.saturating_sub(1), (last + 1).min(all.len() - 1));
        for (tip, inner) in [(start, first), (end, last)] {
            if all[tip].points.is_empty() {
                all[tip].points = all[inner].points.iter().map(|&[_, z]| [0.0, z]).collect();
            }
        }
        all.truncate(end + 1);
        all.drain(..start);
    }
    Offsets { stations: all, straight: false }
}
