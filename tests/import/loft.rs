//! From sections to a closed mesh.

use crate::common::{close, seeded};
use crate::{upright, within_percent};
use adriza::geometry::loft::{LoftError, Offsets, Station};
use adriza::geometry::repair::is_closed;
use adriza::geometry::{Mesh, Solid, Vec3};
use proptest::prelude::*;
use std::f64::consts::PI;

fn offsets(stations: &[(f64, &[[f64; 2]])]) -> Offsets {
    let stations = stations.iter().map(|&(x, points)| Station { x, points: points.to_vec() }).collect();
    Offsets { stations, straight: false }
}

#[track_caller]
fn lofted(offsets: &Offsets) -> Mesh {
    let mesh = offsets.mesh().unwrap();
    assert!(is_closed(&mesh));
    mesh
}

fn prism(points: &[[f64; 2]]) -> Mesh {
    lofted(&offsets(&[(0.0, points), (10.0, points)]))
}

/// L = 10, B = 2, T = 1, with wall sides above.
pub fn wigley(stations: usize, waterlines: usize) -> Offsets {
    let station = |index: usize| {
        let along = 2.0 * index as f64 / (stations - 1) as f64 - 1.0;
        let point = |z: f64| [(1.0 - along * along) * (1.0 - (1.0 - z.min(1.0)).powi(2)), z];
        let heights = (0..waterlines).map(|level| level as f64 / (waterlines - 1) as f64).chain([1.25, 1.5]);
        Station { x: 5.0 * along, points: heights.map(point).collect() }
    };
    Offsets { stations: (0..stations).map(station).collect(), straight: false }
}

#[test]
fn a_box_stays_a_box_however_many_points_describe_it() {
    for points in [
        &[[2.0, 0.0], [2.0, 2.0]][..],
        &[[0.0, 0.0], [1.0, 0.0], [2.0, 0.0], [2.0, 0.5], [2.0, 1.0], [2.0, 2.0]],
    ] {
        let mesh = prism(points);
        close(mesh.signed_volume(), 80.0, 1e-12);
        close(upright(&mesh, 1.0).wetted_area, 40.0 + 20.0 + 8.0, 1e-9);
    }
}

#[test]
fn a_faired_wigley_hull_has_her_closed_forms_from_a_coarse_table() {
    let mesh = lofted(&wigley(11, 5));
    within_percent(upright(&mesh, 1.0).volume, 4.0 / 9.0 * 20.0, 0.4);
    within_percent(upright(&mesh, 1.0).bm, 3.0 / 35.0 * 4.0, 0.4);
    close(upright(&mesh, 1.0).kb, 0.625, 0.002);
    assert!(mesh.faces.len() < 10_000, "{}", mesh.faces.len());
}

#[test]
fn straight_lines_give_the_trapezoidal_rule() {
    // The rule's error for a parabola over n spaces is 1/n² of its area, and 1/(4n²) over half of one.
    let expected = 4.0 / 9.0 * 20.0 * (1.0 - 1.0 / 100.0) * (1.0 - 1.0 / 64.0);
    within_percent(
        upright(&lofted(&Offsets { straight: true, ..wigley(11, 5) }), 1.0).volume,
        expected,
        0.01,
    );
}

#[test]
fn a_round_bilge_is_round_between_its_points() {
    let points: Vec<_> = (0..=6)
        .map(|step| f64::from(step) * PI / 12.0)
        .map(|angle| [angle.sin(), 1.0 - angle.cos()])
        .collect();
    within_percent(prism(&points).signed_volume(), 10.0 * PI / 2.0, 0.1);
}

#[test]
fn a_chine_between_straight_runs_stays_sharp() {
    let mesh = prism(&[[0.0, 0.0], [1.0, 0.25], [2.0, 0.5], [2.25, 1.25], [2.5, 2.0]]);
    close(mesh.signed_volume(), 10.0 * (2.0 * 0.5 + 4.5 * 1.5), 1e-9);
}

#[test]
fn a_point_given_twice_is_a_knuckle() {
    let [keel, a, b, c, sheer] = [[0.0, 0.0], [1.0, 0.1], [1.8, 0.5], [2.2, 1.2], [2.3, 2.0]];
    let polygon = 10.0 * (0.1 + 2.8 * 0.4 + 4.0 * 0.7 + 4.5 * 0.8);
    close(prism(&[keel, a, a, b, b, c, c, sheer]).signed_volume(), polygon, 1e-9);
    assert!(prism(&[keel, a, b, c, sheer]).signed_volume() > polygon + 0.1);
}

#[test]
fn a_barges_raked_ends_stay_straight() {
    let (end, middle): (&[_], &[_]) = (&[[2.0, 1.5], [2.0, 2.0]], &[[2.0, 0.0], [2.0, 2.0]]);
    let mesh = lofted(&offsets(&[(0.0, end), (2.0, middle), (5.0, middle), (8.0, middle), (10.0, end)]));
    close(mesh.signed_volume(), 80.0 - 2.0 * 4.0 * 1.5, 1e-9);
}

#[test]
fn a_one_point_station_makes_a_pyramid() {
    let mesh = lofted(&offsets(&[(0.0, &[[0.0, 0.0], [2.0, 0.0], [2.0, 2.0]]), (9.0, &[[0.0, 3.0]])]));
    close(mesh.signed_volume(), 8.0 * 9.0 / 3.0, 1e-9);
}

#[test]
fn stations_of_differing_point_counts_make_one_hull() {
    let arc = |count: u32| {
        (0..=count)
            .map(|step| PI / 2.0 * f64::from(step) / f64::from(count))
            .map(|angle| [angle.sin(), 1.0 - angle.cos()])
            .collect::<Vec<_>>()
    };
    let mesh = lofted(&offsets(&[(0.0, &arc(6)), (3.0, &arc(11)), (7.0, &arc(7)), (10.0, &arc(17))]));
    within_percent(mesh.signed_volume(), 10.0 * PI / 2.0, 0.1);
}

#[test]
fn two_stations_at_one_place_make_a_step() {
    let (low, high): (&[_], &[_]) = (&[[2.0, 0.0], [2.0, 2.0]], &[[2.0, 0.0], [2.0, 3.0]]);
    close(
        lofted(&offsets(&[(0.0, low), (6.0, low), (6.0, high), (10.0, high)])).signed_volume(),
        48.0 + 48.0,
        1e-9,
    );
}

#[test]
fn twin_hulls_have_nothing_between_them() {
    let demihull: &[_] = &[[2.0, 1.1], [2.0, 0.0], [3.0, 0.0], [3.0, 1.0]];
    let mesh = lofted(&offsets(&[(0.0, demihull), (10.0, demihull)]));
    close(mesh.signed_volume(), 2.0 * 10.5, 1e-9);
    close(upright(&mesh, 0.5).bm, 2.0 * 10.0 * (1.0 / 12.0 + 2.5 * 2.5) / 10.0, 1e-9);
    let pointed = lofted(&offsets(&[(0.0, demihull), (10.0, &[[2.5, 0.0], [2.5, 1.05]])]));
    within_percent(upright(&pointed, 0.9).waterplane_area, 10.0, 10.0);
    assert!(pointed.vertices.iter().all(|vertex| vertex.y.abs() >= 2.0));
}

#[test]
fn a_tunnel_is_not_buoyant() {
    let mesh = prism(&[[0.0, 1.0], [1.0, 1.0], [1.0, 0.0], [2.0, 0.0], [2.0, 2.0]]);
    close(mesh.signed_volume(), 60.0, 1e-9);
    close(upright(&mesh, 0.5).wetted_area, 2.0 * (20.0 + 1.0), 1e-9);
}

#[test]
fn faults_in_a_table_name_the_station() {
    let good: &[_] = &[[0.0, 0.0], [2.0, 2.0]];
    let fault = |stations: &[(f64, &[[f64; 2]])]| offsets(stations).mesh().unwrap_err();
    assert_eq!(fault(&[]), LoftError::TooFewStations);
    assert_eq!(fault(&[(1.0, good), (1.0, good)]), LoftError::TooFewStations);
    assert_eq!(fault(&[(0.0, good), (4.0, &[[f64::NAN, 0.0]])]), LoftError::OutOfRange { station: 2 });
    assert_eq!(fault(&[(0.0, good), (4.0, &[[-1.0, 0.0]])]), LoftError::NegativeBreadth { x: 4.0 });
    assert_eq!(fault(&[(0.0, good), (4.0, &[[1.0, 0.0]]), (8.0, good)]), LoftError::TooFewPoints { x: 4.0 });
    assert_eq!(fault(&[(0.0, &[[0.0, 0.0], [0.0, 2.0]]), (4.0, &[[0.0, 0.0]])]), LoftError::NoVolume);
}

/// Sections that rise and widen by random steps, some of them nil.
fn any_table() -> impl Strategy<Value = Offsets> {
    let step = || prop_oneof![1 => Just(0.0), 4 => 0.01..1.0];
    let section = (0.0..0.5, prop::collection::vec((step(), 0.01..0.6), 2..8));
    prop::collection::vec((0.2..3.0, section), 2..8).prop_map(|sections| {
        let mut x = 0.0;
        let station = |(gap, (keel, steps)): (f64, (f64, Vec<(f64, f64)>))| {
            let mut points = vec![[0.0, keel], [0.1, keel]];
            for (out, up) in steps {
                let [y, z] = points[points.len() - 1];
                points.push([y + out, z + up]);
            }
            x += gap;
            Station { x, points }
        };
        Offsets { stations: sections.into_iter().map(station).collect(), straight: false }
    })
}

proptest! {
    #![proptest_config(seeded(60))]

    #[test]
    fn any_table_gives_a_symmetric_hull_through_its_points_and_never_beyond_them(offsets in any_table()) {
        let mesh = lofted(&offsets);
        close(Solid::new(&mesh).centroid().y, 0.0, 1e-12);
        for pair in offsets.stations.windows(2) {
            let given = || pair.iter().flat_map(|station| station.points.iter().map(|&[y, z]| Vec3::new(station.x, y, z)));
            let reach = adriza::geometry::Bounds::of(given());
            for vertex in mesh.vertices.iter().filter(|vertex| (pair[0].x..=pair[1].x).contains(&vertex.x)) {
                prop_assert!(vertex.y.abs() <= reach.max.y + 1e-12 && (reach.min.z - 1e-12..=reach.max.z + 1e-12).contains(&vertex.z));
            }
            prop_assert!(given().all(|point| mesh.vertices.iter().any(|vertex| vertex.distance(point) < 1e-9)));
        }
    }
}
