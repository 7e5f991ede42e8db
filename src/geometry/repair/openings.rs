//! Closes what is still open once the seams are joined: holes, the deck, the transom, the other half.

use super::edges::{Edges, loops};
use super::fill::{fill, is_flat, outline_area};
use super::seams::WIDEST_SEAM;
use super::{Repair, RepairError, area, centroid, keep_faces, vector_area};
use crate::geometry::loft::{quad, stitch};
use crate::geometry::{Bounds, Mesh, Triangle, Vec3};

/// A hole is small, and simply filled, up to this share of the surface around it.
const SMALL_HOLE: f64 = 0.02;

/// As shares of a half hull's breadth: a point this near the centreplane is on it…
const ON_CENTREPLANE: f64 = 1e-3;
/// …and an opening that comes this near is open to the other half.
const NEAR_CENTREPLANE: f64 = 0.05;

/// A connected surface and the outlines of its openings, each running as the faces that close it must.
#[derive(Clone, Default)]
struct Shell {
    area: f64,
    /// The first moment of its area.
    moment: Vec3,
    openings: Vec<Vec<Vec3>>,
}

/// What it takes to close one shell.
#[derive(Default)]
struct Closure {
    triangles: Vec<Triangle>,
    holes: usize,
    deck: bool,
    transom: bool,
}

pub fn close(mut mesh: Mesh, mirror: bool, repairs: &mut Vec<Repair>) -> Result<Mesh, RepairError> {
    let bounds = mesh.bounds();
    let half = mirror || is_open_half(&mesh);
    if half {
        lay_on_centreplane(&mut mesh)?;
        repairs.push(Repair::Mirrored);
    }
    let edges = Edges::of(&mesh.faces);
    let (shell_of, count) = edges.shells().numbered();
    let mut shells = vec![Shell::default(); count];
    for (triangle, &shell) in mesh.triangles().zip(&shell_of) {
        let area = vector_area(triangle).length();
        shells[shell].area += area;
        shells[shell].moment += area * centroid(triangle);
    }
    // Shell by shell, since two may touch at corners, and one of them may yet be left out.
    let mut rim = edges.rim();
    rim.sort_by_key(|side| shell_of[side.face()]);
    for sides in rim.chunk_by(|a, b| shell_of[a.face()] == shell_of[b.face()]).flat_map(loops) {
        let outline = sides.iter().rev().map(|side| mesh.vertices[side.ends[0] as usize]).collect();
        shells[shell_of[sides[0].face()]].openings.push(outline);
    }
    drop(edges);

    let largest = shells.iter().map(|shell| shell.area).fold(0.0, f64::max);
    let (mut all, mut kept) = (Closure::default(), Vec::new());
    for shell in &shells {
        // A sail or a rail is mostly opening, and must not be made into a body.
        match shell.closure(&bounds, half) {
            Ok(closure) if shell.area == largest || area(&closure.triangles) < 0.5 * shell.area => {
                all.triangles.extend(closure.triangles);
                all.holes += closure.holes;
                all.deck |= closure.deck;
                all.transom |= closure.transom;
                kept.push(true);
            }
            Err(error) if shell.area == largest => return Err(error),
            _ => kept.push(false),
        }
    }
    let loose = kept.iter().filter(|&&kept| !kept).count();
    repairs.extend((loose > 0).then_some(Repair::LooseParts { count: loose }));
    repairs.extend((all.holes > 0).then_some(Repair::Holes { count: all.holes }));
    repairs.extend(all.transom.then_some(Repair::Transom));
    repairs.extend(all.deck.then_some(Repair::Deck));
    keep_faces(&mut mesh, &|face| kept[shell_of[face]]);
    let triangles = mesh.triangles().chain(all.triangles);
    Ok(if half { with_mirror_image(&triangles.collect::<Vec<_>>()) } else { Mesh::from_triangles(triangles) })
}

/// One side and its reflection in y = 0. Faces in that plane would cancel, and are left out.
pub(crate) fn with_mirror_image(side: &[Triangle]) -> Mesh {
    let off_plane = side.iter().filter(|triangle| triangle.iter().any(|corner| corner.y != 0.0));
    let reflected = |corner: Vec3| corner.with_y(0.0 - corner.y);
    Mesh::from_triangles(off_plane.flat_map(|&[a, b, c]| [[a, b, c], [a, c, b].map(reflected)]))
}

/// Whether a closed mesh looks like half a hull: flat against y = 0, and not so on its other side.
pub(crate) fn has_centreplane_face(mesh: &Mesh) -> bool {
    let bounds = mesh.bounds();
    let size = bounds.size();
    let flat_at = |y: f64| {
        let there = |triangle: &Triangle| {
            triangle.iter().all(|corner| (corner.y - y).abs() <= ON_CENTREPLANE * size.y)
        };
        mesh.triangles().filter(there).map(|triangle| vector_area(triangle).length()).sum::<f64>()
    };
    reaches_centreplane(&bounds) && {
        let inner = flat_at(0.0);
        inner > 0.25 * size.x * size.z && flat_at(bounds.min.y + bounds.max.y) < 0.9 * inner
    }
}

/// Whether one side of the box is at y = 0, or nearly.
fn reaches_centreplane(bounds: &Bounds) -> bool {
    bounds.min.y.abs().min(bounds.max.y.abs()) <= NEAR_CENTREPLANE * bounds.size().y
}

/// Seen from the side, the faces of a whole hull cancel, whether or not she has a deck. A half's do not.
fn is_open_half(mesh: &Mesh) -> bool {
    let (net, gross) = mesh
        .triangles()
        .map(|triangle| vector_area(triangle).y)
        .fold((0.0, 0.0), |sums, area| (sums.0 + area, sums.1 + area.abs()));
    reaches_centreplane(&mesh.bounds()) && f64::abs(net) > 0.5 * gross
}

/// Puts a half on the port side, with its inner edge exactly on y = 0 and no faces there.
fn lay_on_centreplane(mesh: &mut Mesh) -> Result<(), RepairError> {
    let bounds = mesh.bounds();
    if bounds.max.y.min(-bounds.min.y) > NEAR_CENTREPLANE * bounds.size().y {
        return Err(RepairError::NotOneSided);
    }
    let to_starboard = bounds.centre().y < 0.0;
    let laid = |corner: Vec3| {
        let y = if to_starboard { -corner.y } else { corner.y };
        corner.with_y(if y <= ON_CENTREPLANE * bounds.size().y { 0.0 } else { y })
    };
    let triangles =
        mesh.triangles().map(|[a, b, c]| if to_starboard { [a, c, b] } else { [a, b, c] }.map(laid));
    *mesh = Mesh::from_triangles(triangles.filter(|triangle| triangle.iter().any(|corner| corner.y != 0.0)));
    Ok(())
}

impl Shell {
    fn closure(&self, bounds: &Bounds, half: bool) -> Result<Closure, RepairError> {
        let mut closure = Closure::default();
        let size = bounds.size();
        for opening in &self.openings {
            let outline = close_cracks(opening, WIDEST_SEAM * size.length(), &mut closure.triangles);
            let span = outline_area(&outline);
            let inner = outline.iter().map(|point| point.y).fold(f64::INFINITY, f64::min);
            let is_small = span.length() <= SMALL_HOLE * self.area;
            let halved = half && (inner == 0.0 || (inner <= NEAR_CENTREPLANE * size.y && !is_small));
            let lid = match () {
                () if halved => to_centreplane(&outline),
                () if is_small || is_flat(&outline) => fill(&outline),
                () => athwartships(&outline),
            };
            let lid_area = area(&lid);
            if lid_area <= SMALL_HOLE * self.area {
                // Slivers left where seams meet are part of joining them, not holes.
                closure.holes += usize::from(!halved && lid_area > (WIDEST_SEAM * size.length()).powi(2));
            } else {
                self.judge(&outline, &lid, bounds, halved, &mut closure)?;
            }
            closure.triangles.extend(lid);
        }
        Ok(closure)
    }

    /// A large opening may be closed if it is the deck or an end, or is one lost triangle.
    fn judge(
        &self,
        outline: &[Vec3],
        lid: &[Triangle],
        bounds: &Bounds,
        halved: bool,
        closure: &mut Closure,
    ) -> Result<(), RepairError> {
        let (span, middle) = (outline_area(outline).abs(), self.moment / self.area);
        let (mut above, mut below) = (0.0, 0.0);
        for &triangle in lid {
            let side = if centroid(triangle).z > middle.z { &mut above } else { &mut below };
            *side += vector_area(triangle).z.abs();
        }
        let (lid_area, around) = (area(lid), Bounds::of(outline.iter().copied()));
        if lid_area > 0.95 * self.area && !halved {
            return Err(RepairError::NoVolume);
        }
        let lopsided = !halved && span.y > 0.15 * bounds.size().x * bounds.size().z;
        let is_end = span.x > 0.5 * span.z.max(if halved { 0.0 } else { span.y })
            && (halved || around.size().x < 0.3 * bounds.size().x);
        if above > below && !lopsided && above > 0.3 * lid_area {
            closure.deck = true;
            closure.transom |= span.x > 0.25 * bounds.size().y * bounds.size().z;
        } else if is_end {
            closure.transom = true;
        } else if outline.len() == 3 || (halved && lid_area < 0.15 * self.area) {
            closure.holes += 1;
        } else if below > 0.5 * lid_area {
            return Err(RepairError::OpenBelow);
        } else {
            let [x, y, z] = around.centre().to_array();
            return Err(RepairError::Hole { x, y, z, area: lid_area });
        }
        Ok(())
    }
}

/// Fills the narrow cracks that run off an opening, and returns what is left of its outline.
fn close_cracks(outline: &[Vec3], widest: f64, triangles: &mut Vec<Triangle>) -> Vec<Vec3> {
    let mut left = outline.to_vec();
    // The second pass starts halfway round, for a crack at the first one's start.
    for _ in 0..2 {
        let mut kept: Vec<Vec3> = Vec::new();
        for next in left {
            while let [.., before, tip] = kept[..] {
                let (out, back) = (before - tip, next - tip);
                let width = out.cross(back).length() / out.length().max(back.length());
                if width > widest || out.normalize_or_zero().dot(back.normalize_or_zero()) < 0.97 {
                    break;
                }
                triangles.push([before, tip, next]);
                kept.pop();
            }
            kept.push(next);
        }
        let halfway = kept.len() / 2;
        kept.rotate_left(halfway);
        left = kept;
    }
    left
}

/// Carries each edge straight across to the centreplane.
fn to_centreplane(outline: &[Vec3]) -> Vec<Triangle> {
    let mut lid = Vec::new();
    for (&from, &to) in outline.iter().zip(outline.iter().cycle().skip(1)) {
        quad([from, to, to.with_y(0.0), from.with_y(0.0)], &mut lid);
    }
    lid
}

/// A lid that is flat across, from each point of one side to the point abreast of it on the other.
fn athwartships(outline: &[Vec3]) -> Vec<Triangle> {
    let middle = Bounds::of(outline.iter().copied()).centre().y;
    let count = outline.len();
    let to_port = |index: usize| outline[index % count].y > middle;
    let crossings: Vec<_> = (0..count).filter(|&index| to_port(index) != to_port(index + 1)).collect();
    let [first, second] = crossings[..] else { return fill(outline) };
    let one: Vec<_> = outline[first + 1..=second].to_vec();
    let other: Vec<_> = (second + 1..=first + count).rev().map(|index| outline[index % count]).collect();
    // Both sides start and end at the same two points, so that their lengths in profile can be compared.
    let ends = [(first, first + 1), (second, second + 1)].map(|(a, b)| {
        let (a, b) = (outline[a % count], outline[b % count]);
        if (a.y - middle).abs() < (b.y - middle).abs() { a } else { b }
    });
    let [one, other] = [one, other].map(|side| {
        let (mut run, mut last) = (0.0, ends[0]);
        let mut row = vec![(run, last)];
        for point in side.into_iter().chain([ends[1]]) {
            if point != last {
                run += (point - last).with_y(0.0).length();
                last = point;
                row.push((run, point));
            }
        }
        row.into_iter().map(|(place, point)| (place / run.max(f64::MIN_POSITIVE), point)).collect::<Vec<_>>()
    });
    let mut lid = Vec::new();
    stitch(&one, &other, &mut lid);
    lid
}
