//! From loose points to stations whose points run from keel to sheer.

use super::sections::stations;
use crate::geometry::loft::{LoftError, MAX_POINTS, MAX_STATION_POINTS, Offsets, Station};
use crate::geometry::{Bounds, Sorting, Vec2, Vec3};
use crate::import::hull::{Reading, Shape};
use crate::import::{FileError, ImportError};
use crate::msg;

/// Points this near in x, as a share of the length, are in one station.
const SAME_STATION: f64 = 1e-4;

const MAX_LINES: usize = 200;

const TOO_MANY: LoftError = LoftError::TooManyPoints { limit: MAX_POINTS, each: MAX_STATION_POINTS };

pub(crate) fn from_points(points: &[Vec3], reading: &mut Reading) -> Result<Offsets, ImportError> {
    if points.len() > MAX_POINTS {
        return Err(TOO_MANY.into());
    }
    let bounds = Bounds::of(points.iter().copied());
    let mut order: Vec<_> = (0..points.len()).collect();
    order.order_along(|&one| points[one].x);
    let mut found = Vec::new();
    for members in order.chunk_by_mut(|&a, &b| points[b].x - points[a].x <= SAME_STATION * bounds.size().x) {
        if members.len() > MAX_STATION_POINTS {
            return Err(TOO_MANY.into());
        }
        let x = points[members[0]].x;
        members.sort_unstable();
        found.push(Station {
            x,
            points: members.iter().map(|&index| [points[index].y, points[index].z]).collect(),
        });
    }
    let inner = found.get(1..found.len().saturating_sub(1)).unwrap_or_default();
    let lone = inner.iter().filter(|station| station.points.len() == 1).count();
    if lone > 0 {
        if let Some(lines) = lengthwise(points, bounds.size().x) {
            return from_lines(lines, reading);
        }
        if lone > 3 && 3 * lone > inner.len() {
            return Err(FileError::NotInStations.into());
        }
    }
    keep_one_side(&mut found, &bounds, reading);
    if let Some(at) = found.iter().position(|station| station.points.is_empty()) {
        return Err(LoftError::NegativeBreadth { x: found[at].x }.into());
    }

    // A section may rightly go down and up again, round a tunnel or a twin hull. But where many cross
    // themselves the file has no order, and those that do not are only lucky.
    let tangled: Vec<_> = found.iter().map(is_tangled).collect();
    let count = tangled.iter().filter(|&&tangled| tangled).count();
    let shuffled = 5 * count > found.len();
    for (station, tangled) in found.iter_mut().zip(tangled) {
        if tangled || shuffled {
            sort_upward(station)?;
        } else if runs_downward(station) {
            station.points.reverse();
        }
    }
    if count > 0 {
        reading.warn(msg!("import-points-sorted"));
    }
    Ok(if found.iter().all(|station| station.points.iter().all(|point| point[0] > 0.0)) || found.len() < 3 {
        Offsets { stations: found, straight: false }
    } else {
        stations(found.into_iter().map(without_fins).collect())
    })
}

/// Half-breadths of zero below the keel or above the sheer only say that there is no hull there.
fn without_fins(mut station: Station) -> Station {
    let points = &mut station.points;
    if let Some((first, last)) =
        points.iter().position(|point| point[0] > 0.0).zip(points.iter().rposition(|point| point[0] > 0.0))
    {
        let (foot, head) = (first.saturating_sub(1), (last + 1).min(points.len() - 1));
        let (keel, top) = (points[foot], points[head]);
        points[..foot].fill(keel);
        points[head..].fill(top);
    }
    station
}

/// The runs of points that go steadily one way along the hull, if that is what the file is made of.
fn lengthwise(points: &[Vec3], length: f64) -> Option<Vec<Vec<Vec3>>> {
    let rising = points.get(1)?.x > points[0].x;
    let runs = points.chunk_by(|a, b| if rising { b.x > a.x } else { b.x < a.x });
    let is_line = |run: &[Vec3]| run.len() > 2 && (run[0].x - run[run.len() - 1].x).abs() > 0.5 * length;
    (runs.clone().all(is_line) && runs.clone().count() > 1).then(|| runs.map(<[Vec3]>::to_vec).collect())
}

pub(crate) fn from_lines(mut lines: Vec<Vec<Vec3>>, reading: &Reading) -> Result<Offsets, ImportError> {
    if lines.len() > MAX_LINES || lines.iter().map(Vec::len).sum::<usize>() > MAX_POINTS {
        return Err(TOO_MANY.into());
    }
    let lowest = |line: Option<&Vec<Vec3>>| line.map(|line| Bounds::of(line.iter().copied()).min.z);
    if lowest(lines.first()) > lowest(lines.last()) {
        lines.reverse();
    }
    Ok(Offsets::from_lines(&lines, reading.options.straight))
}

/// Keeps the port side, or the starboard side if that is the one given.
fn keep_one_side(stations: &mut [Station], bounds: &Bounds, reading: &mut Reading) {
    let rounding = 1e-3 * bounds.size().y;
    let side = if bounds.max.y < -0.5 * bounds.min.y { -1.0 } else { 1.0 };
    let mut lopsided = false;
    for station in stations.iter_mut() {
        let reach = |way: f64| station.points.iter().map(|point| way * side * point[0]).fold(0.0, f64::max);
        let (near, far) = (reach(1.0), reach(-1.0));
        lopsided |= far > rounding && (near - far).abs() > 10.0 * rounding;
        if far > rounding {
            // Each side may start from the keel, or the outline may close on itself.
            let first = station.points[0];
            let left = station.points.iter().position(|point| *point != first).unwrap_or(0);
            let later = station.points.split_off(left);
            station.points.extend(later.into_iter().filter(|point| *point != first));
        }
        station.points.retain(|point| side * point[0] >= -rounding);
        station.points.iter_mut().for_each(|point| point[0] = (side * point[0]).max(0.0) + 0.0);
    }
    if lopsided {
        reading.warn(msg!("import-one-side-read"));
    }
}

fn runs_downward(station: &Station) -> bool {
    let points = &station.points;
    let area: f64 = points.windows(2).map(|pair| (pair[0][0] + pair[1][0]) * (pair[1][1] - pair[0][1])).sum();
    !station.is_demihull() && (area < 0.0 || (area == 0.0 && points[0][1] > points[points.len() - 1][1]))
}

/// Whether the outline, once closed, crosses or doubles back on itself, or has its keel in the middle.
fn is_tangled(station: &Station) -> bool {
    let mut points: Vec<_> = station.points.iter().map(|&point| Vec2::from(point)).collect();
    points.dedup();
    let (first, last) = (points[0], points[points.len() - 1]);
    let doubles_back = |three: &[Vec2]| {
        let (arriving, leaving) = (three[1] - three[0], three[2] - three[1]);
        arriving.perp_dot(leaving) == 0.0 && arriving.dot(leaving) < 0.0
    };
    let keel_inside = first.x > 0.0 && last.x > 0.0 && points.iter().any(|point| point.x == 0.0);
    let has_breadth = points.iter().any(|point| point.x != first.x);
    if points.windows(3).any(doubles_back) && (has_breadth || first.x == 0.0) {
        return true;
    }
    if points.is_sorted_by_key(|point| point.y) || points.is_sorted_by_key(|point| -point.y) {
        return false;
    }
    if station.is_demihull() {
        points.push(first);
    } else {
        points.insert(0, first.with_x(0.0));
        points.push(last.with_x(0.0));
    }
    let parts = |a: &[Vec2], b: &[Vec2]| {
        (a[1] - a[0]).perp_dot(b[0] - a[0]) * (a[1] - a[0]).perp_dot(b[1] - a[0]) < 0.0
    };
    keel_inside
        || points
            .windows(2)
            .enumerate()
            .any(|(index, a)| points[index..].windows(2).any(|b| parts(a, b) && parts(b, a)))
}

/// By height; outward along the bottom and inward along the deck.
fn sort_upward(station: &mut Station) -> Result<(), FileError> {
    let points = &mut station.points;
    points.order_by(|a, b| a[1].total_cmp(&b[1]).then(a[0].total_cmp(&b[0])));
    let deck = points.partition_point(|point| point[1] < points[points.len() - 1][1]);
    if deck > 0 {
        points[deck..].reverse();
    }
    let widest = points.iter().map(|point| point[0]).fold(0.0, f64::max);
    let zigzag: f64 = points.windows(2).map(|pair| (pair[1][0] - pair[0][0]).abs()).sum();
    if zigzag > 3.0 * widest { Err(FileError::Unordered { x: station.x }) } else { Ok(()) }
}

/// Of the pieces in which each station cuts a whole model, those that lead up from the keel to the deck edge.
pub(crate) fn outer_skin(stations: Vec<Vec<Vec<Vec3>>>, reading: &mut Reading) -> Shape {
    let (mut points, mut left_out) = (Vec::new(), 0);
    for mut pieces in stations {
        pieces.retain(|piece| !piece.is_empty());
        pieces.truncate(MAX_LINES);
        for piece in pieces.iter_mut().filter(|piece| piece[0].z > piece[piece.len() - 1].z) {
            piece.reverse();
        }
        pieces.order_by(|a, b| a[0].z.total_cmp(&b[0].z).then(a[0].y.total_cmp(&b[0].y)));
        let mut pieces = pieces.into_iter();
        let mut skin = pieces.next().unwrap_or_default();
        for piece in pieces {
            let (start, end) = (piece[0], piece[piece.len() - 1]);
            let is_deck = end.z - start.z < start.y.abs() - end.y.abs();
            match skin.last() {
                Some(top) if top.distance(start) < 1e-3 && !is_deck => skin.extend(piece),
                _ => left_out += 1,
            }
        }
        points.extend(skin);
    }
    if left_out > 0 {
        reading.warn(msg!("import-pieces-left-out", count = left_out));
    }
    Shape::Points(points)
}
