//! From faired sections to triangles.

use super::fair::{Curve, Span};
use super::section::Section;
use crate::geometry::repair::{fill, with_mirror_image};
use crate::geometry::{Mesh, Triangle, Vec3};

/// How closely flat triangles follow the faired surface, as a share of the greatest half girth.
const TOLERANCE: f64 = 2e-4;

/// The more points a table has the less is added between them, so that no mesh has many more than these.
const MOST_POINTS: usize = 100_000;

/// Points across the hull, each with its place from 0 to 1.
pub type Row = Vec<(f64, Vec3)>;

/// A row at each station, and between stations as many as the curvature asks for.
pub fn rows(sections: &[Section], straight: bool) -> Vec<Row> {
    let given: usize = sections.iter().map(|section| section.samples(f64::INFINITY, 1).len()).sum();
    let girth = sections.iter().map(|section| section.girth).fold(0.0, f64::max);
    let tolerance = TOLERANCE * girth;
    let most_pieces = if straight { 1 } else { (MOST_POINTS / given).isqrt().max(1) };
    let samples: Vec<_> = (0..sections.len())
        .map(|index| {
            // A neighbour's knuckle needs a point here to run out to.
            let near = &sections[index.saturating_sub(1)..sections.len().min(index + 2)];
            let mut places = sections[index].samples(tolerance, most_pieces);
            places.extend(near.iter().flat_map(Section::knuckle_places));
            places.sort_by(f64::total_cmp);
            places.dedup();
            places
        })
        .collect();

    let mut rows = Vec::new();
    for (index, section) in sections.iter().enumerate() {
        rows.push(samples[index].iter().map(|&place| (place, section.at(place))).collect());
        let Some(next) = sections.get(index + 1) else { break };
        if most_pieces == 1 || next.x == section.x {
            continue;
        }
        let places =
            &samples[if samples[index].len() < samples[index + 1].len() { index + 1 } else { index }];
        let spans: Vec<_> = places.iter().map(|&place| lengthwise(sections, index, place)).collect();
        let pieces = spans.iter().map(|span| span.pieces(tolerance)).max().unwrap_or(1).min(most_pieces);
        for piece in 1..pieces {
            let t = piece as f64 / pieces as f64;
            let x = section.x + (next.x - section.x) * t;
            rows.push(
                places.iter().zip(&spans).map(|(&place, span)| (place, span.at(t).with_x(x))).collect(),
            );
        }
    }
    rows
}

/// The line through one place, from this station to the next. It is not faired across a step.
fn lengthwise(sections: &[Section], index: usize, place: f64) -> Span {
    let (mut first, mut last) = (index, index + 1);
    while first > index.saturating_sub(2) && sections[first - 1].x < sections[first].x {
        first -= 1;
    }
    while last < (index + 3).min(sections.len() - 1) && sections[last].x < sections[last + 1].x {
        last += 1;
    }
    let points: Vec<_> = sections[first..=last].iter().map(|section| section.at(place)).collect();
    let knots: Vec<_> = points.iter().map(|point| point.x).collect();
    Curve { points: &points, knots: &knots }.span(index - first)
}

/// Adds bottom, deck, ends and the other side.
pub fn close(rows: &[Row], twin: bool) -> Mesh {
    let outlines: Vec<Row> = rows
        .iter()
        .map(|row| {
            let (keel, sheer) = (row[0].1, row[row.len() - 1].1);
            let (start, end) = if twin { (sheer, sheer) } else { (keel.with_y(0.0), sheer.with_y(0.0)) };
            [(-1.0, start)].into_iter().chain(row.iter().copied()).chain([(2.0, end)]).collect()
        })
        .collect();
    let mut side = Vec::new();
    for pair in outlines.windows(2) {
        stitch(&pair[0], &pair[1], &mut side);
    }
    if let [aft, .., forward] = &outlines[..] {
        side.extend(fill(&aft.iter().rev().map(|&(_, point)| point).collect::<Vec<_>>()));
        side.extend(fill(&forward.iter().map(|&(_, point)| point).collect::<Vec<_>>()));
    }
    with_mirror_image(&side)
}

/// Joins two rows, keeping their places abreast. The triangles' edges run along `a` and against `b`.
pub(crate) fn stitch(a: &[(f64, Vec3)], b: &[(f64, Vec3)], triangles: &mut Vec<Triangle>) {
    let (mut i, mut j) = (0, 0);
    while i + 1 < a.len() || j + 1 < b.len() {
        let next =
            |row: &[(f64, Vec3)], index: usize| row.get(index + 1).map_or(f64::INFINITY, |next| next.0);
        let lead = next(b, j) - next(a, i);
        if lead.abs() < 1e-9 {
            quad([a[i].1, a[i + 1].1, b[j + 1].1, b[j].1], triangles);
            (i, j) = (i + 1, j + 1);
        } else if j + 1 == b.len() || (lead > 0.0 && i + 1 < a.len()) {
            triangles.push([a[i].1, a[i + 1].1, b[j].1]);
            i += 1;
        } else {
            triangles.push([a[i].1, b[j + 1].1, b[j].1]);
            j += 1;
        }
    }
}

/// Two triangles if the corners are in one plane. If they are warped, either diagonal would add or lose
/// volume, so four triangles meet at the centre, which encloses just what the twisted surface does.
/// Returns whether they were warped.
pub fn quad([a, b, c, d]: [Vec3; 4], triangles: &mut Vec<Triangle>) -> bool {
    let normal = (c - a).cross(d - b);
    let warped = (b - a).dot(normal).abs() > 2e-3 * normal.length().powf(1.5);
    if warped {
        let centre = (a + b + c + d) / 4.0;
        triangles.extend([[a, b, centre], [b, c, centre], [c, d, centre], [d, a, centre]]);
    } else if (b - a).cross(c - a).dot((c - a).cross(d - a)) >= 0.0 {
        triangles.extend([[a, b, c], [a, c, d]]);
    } else {
        triangles.extend([[a, b, d], [b, c, d]]);
    }
    warped
}
