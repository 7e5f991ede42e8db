//! Each kind of fault in a mesh, put into a body whose volume is known.

use crate::common::{close, seeded};
use crate::loft::wigley;
use crate::within_percent;
use adriza::geometry::repair::{Mended, Repair, RepairError, coarsened, is_closed, mend};
use adriza::geometry::{Bounds, Mesh, Triangle, Vec3};
use proptest::prelude::*;

fn block(min: [f64; 3], max: [f64; 3]) -> Vec<Triangle> {
    Bounds { min: min.into(), max: max.into() }.mesh().triangles().collect()
}

/// 80 m³.
fn barge() -> Vec<Triangle> {
    block([0.0, -2.0, 0.0], [10.0, 2.0, 2.0])
}

fn finer(triangles: Vec<Triangle>) -> Vec<Triangle> {
    Mesh::from_triangles(triangles).subdivided().triangles().collect()
}

fn without(mut triangles: Vec<Triangle>, is_on: impl Fn(Vec3) -> bool) -> Vec<Triangle> {
    triangles.retain(|triangle| !triangle.iter().all(|&corner| is_on(corner)));
    triangles
}

fn turned([a, b, c]: Triangle) -> Triangle {
    [a, c, b]
}

fn sheet([a, b, c, d]: [[f64; 3]; 4]) -> Vec<Triangle> {
    vec![[a, b, c].map(Vec3::from), [a, c, d].map(Vec3::from)]
}

#[track_caller]
fn mended(triangles: Vec<Triangle>) -> Mended {
    let mended = mend(Mesh::from_triangles(triangles), false).unwrap();
    assert!(is_closed(&mended.mesh));
    mended
}

#[track_caller]
fn mends_to(triangles: Vec<Triangle>, volume: f64, repairs: &[Repair]) {
    let mended = mended(triangles);
    close(mended.mesh.signed_volume(), volume, 1e-9);
    assert_eq!(mended.repairs, repairs);
}

#[test]
fn a_sound_mesh_is_not_touched() {
    for triangles in [
        barge(),
        [barge(), block([0.0, 4.0, 0.0], [10.0, 8.0, 2.0])].concat(),
        block([0.0; 3], [10.0, 4.0, 2.0]),
    ] {
        let Mended { mesh, repairs } = mended(triangles.clone());
        assert_eq!((mesh, repairs), (Mesh::from_triangles(triangles), vec![]));
    }
}

#[test]
fn winding_is_never_trusted() {
    mends_to(barge().into_iter().map(turned).collect(), 80.0, &[Repair::InsideOut]);
    let mixed = finer(barge())
        .into_iter()
        .enumerate()
        .map(|(index, face)| if index % 3 == 0 { turned(face) } else { face });
    mends_to(mixed.collect(), 80.0, &[Repair::MixedWinding]);
    let other_hull = block([0.0, 4.0, 0.0], [10.0, 8.0, 2.0]).into_iter().map(turned).collect();
    mends_to([barge(), other_hull].concat(), 160.0, &[Repair::InsideOut]);
}

#[test]
fn faces_given_twice_or_from_both_sides_count_once() {
    mends_to([barge(), barge()].concat(), 80.0, &[Repair::RepeatedFaces { count: 12 }]);
    mends_to(
        [barge(), barge().into_iter().map(turned).collect()].concat(),
        80.0,
        &[Repair::RepeatedFaces { count: 12 }],
    );
}

#[test]
fn a_missing_deck_or_transom_is_closed_and_reported() {
    mends_to(without(barge(), |corner| corner.z == 2.0), 80.0, &[Repair::Deck]);
    mends_to(without(barge(), |corner| corner.x == 0.0), 80.0, &[Repair::Transom]);
    mends_to(
        without(without(barge(), |corner| corner.x == 0.0), |corner| corner.z == 2.0),
        80.0,
        &[Repair::Transom, Repair::Deck],
    );
}

#[test]
fn a_deck_with_sheer_is_laid_flat_across() {
    let mut offsets = wigley(11, 5);
    for station in &mut offsets.stations {
        station.points.last_mut().unwrap()[1] += 0.02 * station.x * station.x;
    }
    let whole = offsets.mesh().unwrap();
    let undecked = whole.triangles().filter(|&[a, b, c]| (b - a).cross(c - a).normalize().z < 0.9).collect();
    let mended = mended(undecked);
    close(mended.mesh.signed_volume(), whole.signed_volume(), 1e-6);
    assert_eq!(mended.repairs, [Repair::Deck]);
}

#[test]
fn half_a_hull_is_mirrored_from_either_side() {
    for [from, to] in [[0.0, 2.0], [-2.0, 0.0]] {
        let half = block([0.0, from, 0.0], [10.0, to, 2.0]);
        mends_to(without(half.clone(), |corner| corner.y == 0.0), 80.0, &[Repair::Mirrored]);
        let undecked = without(without(half.clone(), |corner| corner.y == 0.0), |corner| corner.z == 2.0);
        mends_to(undecked, 80.0, &[Repair::Mirrored, Repair::Deck]);
        close(mend(Mesh::from_triangles(half), true).unwrap().mesh.signed_volume(), 80.0, 1e-9);
    }
    assert_eq!(mend(Mesh::from_triangles(barge()), true).unwrap_err(), RepairError::NotOneSided);
}

#[test]
fn an_undecked_hull_beside_the_centreline_is_not_a_half() {
    mends_to(without(block([0.0; 3], [10.0, 4.0, 2.0]), |corner| corner.z == 2.0), 80.0, &[Repair::Deck]);
}

#[test]
fn small_holes_are_filled() {
    let mut holed = finer(finer(finer(barge())));
    holed.remove(300);
    holed.remove(7);
    mends_to(holed, 80.0, &[Repair::Holes { count: 2 }]);
}

#[test]
fn what_cannot_be_closed_is_refused_with_its_place() {
    let refusal = |triangles| mend(Mesh::from_triangles(triangles), false).unwrap_err();
    assert_eq!(
        refusal(without(barge(), |corner| corner.y == 2.0)),
        RepairError::Hole { x: 5.0, y: 2.0, z: 1.0, area: 20.0 }
    );
    assert_eq!(refusal(without(barge(), |corner| corner.z == 0.0)), RepairError::OpenBelow);
    assert_eq!(refusal(barge()[..1].to_vec()), RepairError::NoVolume);
    assert_eq!(refusal(barge()[8..10].to_vec()), RepairError::NoVolume);
}

#[test]
fn patches_meshed_apart_are_joined_across_their_gaps() {
    // Each side of the box has its own fineness, stands up to 3 mm off, and may face either way.
    let patch = |(index, side): (usize, &[Triangle])| {
        let faces = (0..index % 3).fold(side.to_vec(), |faces, _| finer(faces));
        let shift = 0.001 * Vec3::new((index % 2) as f64, (index % 3) as f64, (index % 4) as f64);
        faces
            .into_iter()
            .map(move |face| if index % 2 == 0 { face } else { turned(face) }.map(|corner| corner + shift))
    };
    let mended = mended(barge().chunks(2).enumerate().flat_map(patch).collect());
    within_percent(mended.mesh.signed_volume(), 80.0, 0.3);
    assert_eq!(mended.repairs, [Repair::MixedWinding, Repair::Seams { count: 6 }]);
}

#[test]
fn a_bulwark_or_a_sail_adds_no_buoyancy() {
    let walls =
        without(without(block([0.0, -2.0, 2.0], [10.0, 2.0, 3.0]), |corner| corner.z == 2.0), |corner| {
            corner.z == 3.0
        });
    mends_to([barge(), walls].concat(), 80.0, &[Repair::Sheets { count: 1 }]);
    let sail = sheet([[2.0, 0.0, 3.0], [8.0, 0.5, 3.0], [8.0, 0.0, 9.0], [2.0, 0.5, 9.0]]);
    mends_to([barge(), sail].concat(), 80.0, &[Repair::LooseParts { count: 1 }]);
}

#[test]
fn a_bulkhead_is_no_part_of_the_shell() {
    let aft = block([0.0, -2.0, 0.0], [4.0, 2.0, 2.0]);
    let forward = without(block([4.0, -2.0, 0.0], [10.0, 2.0, 2.0]), |corner| corner.x == 4.0);
    let hull = [aft, forward].concat();
    mends_to(hull.clone(), 80.0, &[Repair::Sheets { count: 1 }]);
    mends_to(without(hull, |corner| corner.z == 2.0), 80.0, &[Repair::Sheets { count: 1 }, Repair::Deck]);
}

#[test]
fn overlapping_bodies_are_never_counted_twice() {
    for (other, added) in [
        (block([2.0, -0.5, -1.0], [6.0, 0.5, 1.0]), 4.0),
        (block([3.0, -1.0, 0.5], [5.0, 1.0, 1.5]), 0.0),
        (block([3.0, -1.0, 2.0], [5.0, 1.0, 4.0]), 8.0),
        (block([5.0, -2.0, 0.0], [12.0, 2.0, 2.0]), 16.0),
    ] {
        mends_to([barge(), other].concat(), 80.0 + added, &[Repair::Overlap]);
    }
}

#[test]
fn two_curved_hulls_that_cross_make_one() {
    let hull = wigley(11, 5).mesh().unwrap();
    let shifted = hull.triangles().map(|face| face.map(|corner| corner + Vec3::X * 5.0));
    // They share two lens ends, each 5/32 of a hull.
    let whole = mended(hull.triangles().chain(shifted).collect()).mesh;
    within_percent(whole.signed_volume(), hull.signed_volume() * (2.0 - 5.0 / 16.0), 0.2);
}

#[test]
fn a_coarser_mesh_for_drawing_is_still_closed() {
    let fine = wigley(11, 5).mesh().unwrap().subdivided().subdivided();
    let coarse = coarsened(&fine, 8_000);
    assert!(coarse.faces.len() <= 8_000 && fine.faces.len() > 8_000 && is_closed(&coarse));
    within_percent(coarse.signed_volume(), fine.signed_volume(), 1.0);
}

proptest! {
    #![proptest_config(seeded(80))]

    /// Whole-number corners make faces coincide, touch and nest in every way, and the volume can be counted.
    #[test]
    fn any_heap_of_boxes_holds_the_cells_that_they_cover(boxes in prop::collection::vec(([0..4, 0..4, 0..4], [1..4, 1..4, 1..4]), 2..5)) {
        let mut cells = std::collections::HashSet::new();
        let mut bodies = Vec::new();
        for (from, size) in boxes {
            let to: [i32; 3] = [0, 1, 2].map(|axis| from[axis] + size[axis]);
            bodies.push(Mesh::from_triangles(block(from.map(f64::from), to.map(f64::from))));
            cells.extend((from[0]..to[0]).flat_map(|x| (from[1]..to[1]).flat_map(move |y| (from[2]..to[2]).map(move |z| [x, y, z]))));
        }
        let whole = adriza::geometry::repair::combine(&bodies, &[]).unwrap().mesh;
        prop_assert!(is_closed(&whole));
        close(whole.signed_volume(), cells.len() as f64, 1e-9);
        // As one soup of triangles they may be refused, but never miscounted.
        if let Ok(mended) = mend(Mesh::from_triangles(bodies.iter().flat_map(Mesh::triangles)), false) {
            close(mended.mesh.signed_volume(), cells.len() as f64, 1e-9);
        }
    }
}
