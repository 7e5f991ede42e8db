//! Makes one surface, wound one way, of patches that nearly meet.

use super::edges::{Edges, Groups, Side};
use super::tree::Tree;
use super::{Repair, RepairError, sheets};
use crate::geometry::{Bounds, Mesh, Sorting, Vec3};
use std::collections::BTreeMap;

/// As shares of the mesh's diagonal: points this close differ only by rounding…
pub(crate) const ROUNDING: f64 = 2e-6;
/// …and a gap this wide may still be a seam between two patches meshed apart.
pub(crate) const WIDEST_SEAM: f64 = 2e-3;

/// A seam is also narrow beside the edges along it: at most this share of their length.
const SLENDER: f64 = 0.2;

pub fn join(mesh: &mut Mesh, repairs: &mut Vec<Repair>) -> Result<(), RepairError> {
    let diagonal = mesh.bounds().size().length();
    let shells = |mesh: &Mesh| Edges::of(&mesh.faces).shells().numbered().1;
    let before = shells(mesh);
    if weld(mesh, ROUNDING * diagonal, WIDEST_SEAM * diagonal)? {
        sheets::drop_repeats(mesh);
    }
    let count = sheets::drop_sheets(mesh)?;
    if count > 0 {
        repairs.push(Repair::Sheets { count });
    }
    if wind_alike(mesh, WIDEST_SEAM * diagonal)? {
        repairs.push(Repair::MixedWinding);
    }
    zip(mesh, WIDEST_SEAM * diagonal)?;
    if before > 1 && shells(mesh) < before {
        repairs.push(Repair::Seams { count: before });
    }
    Ok(())
}

fn ends(mesh: &Mesh, side: &Side) -> [Vec3; 2] {
    side.ends.map(|end| mesh.vertices[end as usize])
}

/// The sides that are not simply shared by two faces.
fn borders(edges: &Edges) -> Vec<Side> {
    edges.each().filter(|sides| sides.len() != 2).flatten().copied().collect()
}

/// Joins border corners within `rounding` of each other, and those of different patches within `widest`.
/// Returns whether there were any.
pub(crate) fn weld(mesh: &mut Mesh, rounding: f64, widest: f64) -> Result<bool, RepairError> {
    let edges = Edges::of(&mesh.faces);
    let (patch_of, _) = edges.patches().numbered();
    let mut reach = vec![None; mesh.vertices.len()];
    for side in borders(&edges) {
        let [a, b] = ends(mesh, &side);
        for end in side.ends {
            let (so_far, _) = reach[end as usize].get_or_insert((widest, patch_of[side.face()]));
            *so_far = (SLENDER * a.distance(b)).min(*so_far);
        }
    }
    drop(edges);
    let loose: Vec<_> = (0..).zip(reach).filter_map(|(vertex, reach)| Some((vertex, reach?))).collect();
    let position = |vertex: u32| mesh.vertices[vertex as usize];
    let tree = Tree::of(&mut loose.iter().map(|&(vertex, _)| Bounds::of([position(vertex)])));
    let mut target: Vec<_> = (0..mesh.vertices.len() as u32).collect();
    let mut moved = false;
    for (index, &(vertex, (reach, patch))) in loose.iter().enumerate() {
        if target[vertex as usize] != vertex {
            continue;
        }
        tree.near(Bounds::of([position(vertex)]), reach.max(rounding), &mut |found| {
            let (other, (its_reach, its_patch)) = loose[found];
            let allowed = if its_patch == patch { rounding } else { reach.min(its_reach).max(rounding) };
            let unclaimed = found > index && target[other as usize] == other;
            if unclaimed && position(vertex).distance(position(other)) <= allowed {
                target[other as usize] = vertex;
                moved = true;
            }
        });
    }
    tree.spend(0)?;
    mesh.faces.retain_mut(|face| {
        *face = face.map(|corner| target[corner as usize]);
        face[0] != face[1] && face[1] != face[2] && face[2] != face[0]
    });
    Ok(moved)
}

/// How far along a side a point lies, from 0 to 1, and how far from it.
fn beside(point: Vec3, [a, b]: [Vec3; 2]) -> (f64, f64) {
    let along = ((point - a).dot(b - a) / a.distance_squared(b)).clamp(0.0, 1.0);
    (along, point.distance(a.lerp(b, along)))
}

fn cosine([a, b]: [Vec3; 2], [c, d]: [Vec3; 2]) -> f64 {
    (b - a).normalize_or_zero().dot((d - c).normalize_or_zero())
}

/// Turns faces over until neighbours agree: within a patch by their shared edges, and between patches by
/// the seams, longest first. Returns whether any was turned.
fn wind_alike(mesh: &mut Mesh, widest: f64) -> Result<bool, RepairError> {
    let edges = Edges::of(&mesh.faces);
    let mut groups: Groups = edges.patches();
    let borders = borders(&edges);
    let tree = Tree::of(&mut borders.iter().map(|side| Bounds::of(ends(mesh, side))));
    let mut votes: BTreeMap<(usize, usize), f64> = BTreeMap::new();
    for side in &borders {
        let (own, (patch, opposed)) = (ends(mesh, side), groups.find(side.face()));
        let (middle, length) = (own[0].midpoint(own[1]), own[0].distance(own[1]));
        let (mut gap, mut vote) = (widest, None);
        tree.near(Bounds::of([middle]), widest.min(length), &mut |found| {
            let (theirs, (other, its_opposed)) =
                (ends(mesh, &borders[found]), groups.find(borders[found].face()));
            let (distance, cosine) = (beside(middle, theirs).1, cosine(own, theirs));
            if other != patch && distance <= gap && cosine.abs() > 0.8 {
                // Patches that agree run opposite ways along their seam.
                (gap, vote) = (distance, Some((other, (cosine > 0.0) ^ opposed ^ its_opposed)));
            }
        });
        if let Some((other, disagree)) = vote {
            *votes.entry((patch.min(other), patch.max(other))).or_default() +=
                if disagree { -length } else { length };
        }
    }
    tree.spend(0)?;
    let mut votes: Vec<_> = votes.into_iter().collect();
    votes.order_by(|a, b| b.1.abs().total_cmp(&a.1.abs()));
    for ((a, b), agreement) in votes {
        groups.join(a, b, agreement < 0.0);
    }
    let mut turned = false;
    for (index, face) in mesh.faces.iter_mut().enumerate() {
        if groups.find(index).1 {
            face.swap(1, 2);
            turned = true;
        }
    }
    Ok(turned)
}

/// Where a corner of the rim lies beside a side that runs the other way, adds a sliver that takes the side
/// through that corner. Both banks of a seam then pass through the same corners, and cancel.
pub fn zip(mesh: &mut Mesh, widest: f64) -> Result<(), RepairError> {
    let rim = Edges::of(&mesh.faces).rim();
    let tree = Tree::of(&mut rim.iter().map(|side| Bounds::of(ends(mesh, side))));
    // For each corner: the gap to the nearest such side, that side, and how far along it.
    let mut nearest: BTreeMap<u32, (f64, usize, f64)> = BTreeMap::new();
    for side in &rim {
        let own = ends(mesh, side);
        let length = own[0].distance(own[1]);
        for (corner, point) in side.ends.into_iter().zip(own) {
            tree.near(Bounds::of([point]), widest.min(4.0 * length), &mut |found| {
                let theirs = ends(mesh, &rim[found]);
                let (along, gap) = beside(point, theirs);
                let allowed = widest.min(SLENDER * length.max(theirs[0].distance(theirs[1])));
                let fits = 0.0 < along && along < 1.0 && gap <= allowed && cosine(own, theirs) < -0.8;
                if fits
                    && !rim[found].ends.contains(&corner)
                    && nearest.get(&corner).is_none_or(|best| gap < best.0)
                {
                    nearest.insert(corner, (gap, found, along));
                }
            });
        }
    }
    tree.spend(0)?;
    let mut stops: Vec<_> =
        nearest.into_iter().map(|(corner, (_, side, along))| (side, along, corner)).collect();
    stops.order_by(|a, b| a.0.cmp(&b.0).then(a.1.total_cmp(&b.1)));
    for on_one_side in stops.chunk_by(|a, b| a.0 == b.0) {
        let [mut from, to] = rim[on_one_side[0].0].ends;
        for &(_, _, corner) in on_one_side {
            mesh.faces.push([from, corner, to]);
            from = corner;
        }
    }
    Ok(())
}
