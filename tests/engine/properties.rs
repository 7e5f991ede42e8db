use crate::bodies::*;
use crate::common::{close, seeded};
use adriza::boat::{Boat, Condition, Hull};
use adriza::geometry::{Mesh, Vec3, deg};
use adriza::rules::assess;
use adriza::stability::{Reach, Vessel};
use proptest::prelude::*;

const HEELS: [f64; 8] = [-170.0, -95.0, -33.0, 0.0, 12.0, 47.0, 88.0, 140.0];

/// A hull that is not symmetric in any direction, a weight that she can bear, and its centre.
fn loading() -> impl Strategy<Value = (Mesh, f64, Vec3)> {
    (2.5..4.0, -0.1..0.1, 0.2..0.7, (-0.3..0.3, -0.1..0.1, 0.6..1.2)).prop_map(
        |(beam, skew, share, (x, y, z))| {
            let mut hull = wigley(12.0, beam, 1.2, 4);
            for vertex in &mut hull.vertices {
                vertex.y += skew * vertex.z + 0.004 * vertex.x * vertex.z;
            }
            let mass = share * hull.signed_volume() * RHO;
            (hull, mass, Vec3::new(x, y, z))
        },
    )
}

fn same_levers(one: &[adriza::hydrostatics::Position], other: &[adriza::hydrostatics::Position], sign: f64) {
    for (a, b) in one.iter().zip(other) {
        close(a.gz, sign * b.gz, 1e-8);
        close(a.trim.degrees(), b.trim.degrees(), 1e-6);
    }
}

proptest! {
    #![proptest_config(seeded(24))]

    #[test]
    fn mirrored_boat_has_the_mirrored_curve((hull, mass, centre) in loading()) {
        let flip = |point: Vec3| point.with_y(-point.y);
        let mirrored = Mesh::from_triangles(hull.triangles().map(|[a, b, c]| [flip(a), flip(c), flip(b)]));
        let other_way = float(&mirrored, mass, flip(centre), &HEELS.map(|heel| -heel));
        same_levers(&float(&hull, mass, centre, &HEELS), &other_way, -1.0);
    }

    #[test]
    fn moving_the_origin_changes_nothing((hull, mass, centre) in loading(), far in -5e3..5e3) {
        let shift = Vec3::new(far, -0.7 * far, 0.3 * far);
        let moved = Mesh::from_triangles(hull.triangles().map(|triangle| triangle.map(|corner| corner + shift)));
        same_levers(&float(&hull, mass, centre, &HEELS), &float(&moved, mass, centre + shift, &HEELS), 1.0);
    }

    #[test]
    fn subdividing_changes_nothing((hull, mass, centre) in loading()) {
        same_levers(&float(&hull, mass, centre, &HEELS), &float(&hull.subdivided(), mass, centre, &HEELS), 1.0);
    }

    #[test]
    fn lever_does_not_depend_on_the_other_heels_asked_for((hull, mass, centre) in loading()) {
        same_levers(&float(&hull, mass, centre, &HEELS)[7..], &float(&hull, mass, centre, &HEELS[7..]), 1.0);
    }

    #[test]
    fn slope_from_the_waterplane_is_the_slope_of_the_curve((hull, mass, centre) in loading(), heel in -170.0..170.0) {
        let around = float(&hull, mass, centre, &[heel - 0.01, heel, heel + 0.01]);
        close(around[1].slope, (around[2].gz - around[0].gz) / deg(0.02).radians(), 2e-4);
    }

    #[test]
    fn area_under_gz_is_the_rise_of_g_above_b(share in 0.2..0.8, kg in 0.6..1.3, heel in 10.0..180.0) {
        // She is alike fore and aft, so she does not trim and all the work is done by the heeling moment.
        let hull = wigley(12.0, 3.5, 1.2, 4);
        let (mass, centre) = (share * hull.signed_volume() * RHO, Vec3::new(0.0, 0.0, kg));
        let boat = Boat { hull: Hull::embedding(&hull, None, false), ..Boat::default() };
        let area = stability(&boat, &Condition::stating(mass, centre)).curve.area(deg(0.0)..deg(heel));
        let ends = float(&hull, mass, centre, &[0.0, heel]);
        let height = |end: usize| (ends[end].gravity - ends[end].buoyancy).dot(ends[end].frame().up);
        close(area, height(1) - height(0), 2e-5);
    }

    #[test]
    fn criteria_do_not_depend_on_how_far_the_curve_is_drawn((hull, mass, centre) in loading()) {
        let vessel = Vessel::new(Boat { hull: Hull::embedding(&hull, None, false), ..Boat::default() }).unwrap();
        let by = |reach| assess(&vessel, &Condition::stating(mass, centre), reach).unwrap();
        let (whole, short) = (by(Reach::Whole), by(Reach::Criteria));
        prop_assert_eq!(whole.colour, short.colour);
        prop_assert!(whole.peril.is_some() || whole.criteria().eq(short.criteria()));
    }
}

#[test]
fn ordering_agrees_with_the_standard_stable_sort() {
    let mut random = oorandom::Rand32::new(1987);
    for count in 0..200 {
        let mut items: Vec<_> = (0..count).map(|place| (random.rand_range(0..20), place)).collect();
        let mut expected = items.clone();
        expected.sort_by_key(|item| item.0);
        adriza::geometry::Sorting::order_along(&mut items[..], |item| item.0.into());
        assert_eq!(items, expected);
    }
}
