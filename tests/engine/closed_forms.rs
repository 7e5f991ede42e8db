use crate::bodies::*;
use crate::common::close;
use adriza::boat::{Condition, Side};
use adriza::geometry::{Angle, Bounds, Frame, Mesh, Solid, Vec3, deg};
use adriza::hydrostatics::{Body, FloatError, Solver, Trim, Upright, cross_curve_row};
use std::f64::consts::PI;
use std::sync::Arc;

#[test]
fn box_has_its_textbook_hydrostatics() {
    let row = Upright::at(&Solid::new(&cuboid(10.0, 4.0, 2.0)), 0.8, Angle::ZERO, RHO).unwrap();
    let (bm, bml) = (16.0 / 9.6, 100.0 / 9.6);
    let pairs = [
        (row.volume, 32.0),
        (row.displacement, 32.8),
        (row.lcb, 5.0),
        (row.lcf, 5.0),
        (row.kb, 0.4),
        (row.waterplane_area, 40.0),
        (row.bm, bm),
        (row.km, 0.4 + bm),
        (row.bml, bml),
        (row.kml, 0.4 + bml),
        (row.mct, 32.8 * bml / 1000.0),
        (row.tpc, 0.41),
        (row.midship_area, 3.2),
        (row.wetted_area, 40.0 + 28.0 * 0.8),
        (row.cb, 1.0),
        (row.cp, 1.0),
        (row.cm, 1.0),
        (row.cw, 1.0),
    ];
    pairs.into_iter().for_each(|(actual, expected)| close(actual, expected, 1e-11));
}

#[test]
fn trimmed_box_is_a_trapezoid() {
    let tan = deg(4.0).tan();
    let row = Upright::at(&Solid::new(&cuboid(10.0, 4.0, 2.0)), 1.0, deg(4.0), RHO).unwrap();
    close(row.volume, 40.0, 1e-11);
    close(row.lcb, 5.0 + 100.0 * tan / 12.0, 1e-11);
    close(row.kb, 0.5 + 100.0 * tan * tan / 24.0, 1e-11);
    close(row.waterplane_area, 40.0 / deg(4.0).cos(), 1e-11);
}

#[test]
fn waterline_on_the_deck_has_the_whole_waterplane_and_one_above_has_none() {
    let hull = Solid::new(&cuboid(10.0, 4.0, 2.0));
    close(Upright::at(&hull, 2.0, Angle::ZERO, RHO).unwrap().waterplane_area, 40.0, 1e-11);
    assert_eq!(Upright::at(&hull, 2.01, Angle::ZERO, RHO), None);
    assert_eq!(Upright::at(&hull, 0.0, Angle::ZERO, RHO), None);
}

#[test]
fn wall_sided_formula_holds_until_the_deck_edge_goes_under() {
    for position in
        float(&cuboid(10.0, 4.0, 2.0), 41.0, Vec3::new(5.0, 0.0, 1.2), &[-26.0, -7.0, 0.0, 3.0, 15.0, 26.0])
    {
        let heel = position.heel;
        close(position.gz, heel.sin() * (BARGE_KM - 1.2 + 2.0 / 3.0 * heel.tan().powi(2)), 1e-10);
    }
}

#[test]
fn cylinder_rights_about_its_axis_at_every_heel() {
    let heels: Vec<f64> = (-12..=12).map(|step| f64::from(step) * 15.0).collect();
    let half_full = PI * 10.0 / 2.0 * RHO;
    for position in float(&cylinder(10.0, 1.0, 720), 0.6 * half_full, Vec3::new(5.0, 0.0, 0.7), &heels) {
        close(position.gz, 0.3 * position.heel.sin(), 1e-7);
    }
    let row = Upright::at(&Solid::new(&cylinder(10.0, 1.0, 720)), 1.0, Angle::ZERO, RHO).unwrap();
    close(row.displacement, half_full, 3e-4);
    close(row.kb, 1.0 - 4.0 / (3.0 * PI), 1e-5);
}

#[test]
fn wigley_hull_has_its_parabolic_coefficients() {
    let row = Upright::at(&Solid::new(&wigley(10.0, 1.0, 0.625, 60)), 0.625, Angle::ZERO, RHO).unwrap();
    let pairs = [
        (row.cb, 4.0 / 9.0),
        (row.cw, 2.0 / 3.0),
        (row.cm, 2.0 / 3.0),
        (row.cp, 2.0 / 3.0),
        (row.kb, 0.625 * 5.0 / 8.0),
        (row.bm, 3.0 / 35.0 / 0.625),
        (row.bml, 3.0 / 40.0 * 100.0 / 0.625),
    ];
    pairs.into_iter().for_each(|(actual, expected)| close(actual / expected, 1.0, 3e-4));
}

#[test]
fn twin_hulls_add_their_offset_to_the_waterplane_inertia() {
    let hull =
        |y: f64| Bounds { min: Vec3::new(0.0, y - 0.5, 0.0), max: Vec3::new(10.0, y + 0.5, 2.0) }.mesh();
    let twins = Mesh::from_triangles(hull(2.0).triangles().chain(hull(-2.0).triangles()));
    let row = Upright::at(&Solid::new(&twins), 1.0, Angle::ZERO, RHO).unwrap();
    close(row.bm, 1.0 / 12.0 + 4.0, 1e-11);
    close(row.midship_area, 2.0, 1e-11);
}

#[test]
fn cross_curves_are_the_levers_about_the_keel() {
    let hull = Arc::new(Solid::new(&cuboid(10.0, 4.0, 2.0)));
    let row = cross_curve_row(&hull, RHO, 41.0, &[deg(20.0), deg(90.0)], Trim::Fixed(Angle::ZERO)).unwrap();
    close(row.levers[0], deg(20.0).sin() * (BARGE_KM + 2.0 / 3.0 * deg(20.0).tan().powi(2)), 1e-10);
    close(row.levers[1], 1.0, 1e-10);
}

#[test]
fn too_heavy_sinks_and_says_by_how_much() {
    let body =
        Body::rigid(Arc::new(Solid::new(&cuboid(10.0, 4.0, 2.0))), RHO, 90.0, Vec3::new(5.0, 0.0, 1.0));
    let Err(FloatError::Sinks { excess }) = Solver::new(&body, Trim::Free) else { panic!("she floats") };
    close(excess, 8.0, 1e-9);
}

#[test]
fn weight_beyond_the_bow_is_an_error_and_not_a_curve() {
    let body =
        Body::rigid(Arc::new(Solid::new(&cuboid(10.0, 4.0, 2.0))), RHO, 41.0, Vec3::new(14.0, 0.0, 1.5));
    assert!(matches!(
        Solver::new(&body, Trim::Free).unwrap().at(Angle::ZERO),
        Err(FloatError::Upends { .. })
    ));
}

#[test]
fn negative_gm_lolls_to_the_wall_sided_angle_on_either_side() {
    let boat = stability(&barge(41.0, BARGE_KM + 0.03), &Condition::default());
    let loll = (2.0 * 0.03 / (4.0 / 3.0_f64)).sqrt().atan().to_degrees();
    assert!(boat.lolls());
    for side in Side::BOTH {
        close(boat.side(side).rest.degrees(), loll, 0.01);
    }
}

#[test]
fn off_centre_weight_lists_her_and_takes_freeboard_from_the_low_side() {
    let mut boat = barge(41.0, 1.2);
    let tan = deg(8.0).tan();
    boat.lightship.tcg = tan * (BARGE_KM - 1.2 + 2.0 / 3.0 * tan * tan);
    let listed = stability(&boat, &Condition::default());
    close(listed.rest.unwrap().degrees(), -8.0, 1e-3);
    close(listed.freeboard.unwrap(), (1.0 - 2.0 * tan) * deg(8.0).cos(), 1e-4);
}

#[test]
fn half_immersed_box_dips_her_deck_edge_on_the_diagonal_and_vanishes_on_her_side() {
    let boat = stability(&barge(41.0, 1.0), &Condition::default());
    let side = boat.side(Side::Port);
    close(side.deck_edge.unwrap().degrees(), 0.5_f64.atan().to_degrees(), 1e-4);
    close(side.vanishing.unwrap().degrees(), 90.0, 1e-4);
    // G stays at the waterline, so the area is the fall of B: from 0.5 m below G to 1 m.
    close(side.reserve(), 0.5, 2e-5);
}

#[test]
fn box_cut_from_a_hollow_shape_has_its_exact_volume() {
    let section =
        [(-2.0, 0.0), (2.0, 0.0), (2.0, 2.0), (1.0, 2.0), (1.0, 1.0), (-1.0, 1.0), (-1.0, 2.0), (-2.0, 2.0)];
    let ring = |x| section.iter().map(|&(y, z)| Vec3::new(x, y, z)).collect();
    let channel = Solid::new(&tube(&[ring(0.0), ring(10.0)]));
    let part = channel.within(&Bounds { min: Vec3::new(2.0, -1.5, 0.5), max: Vec3::new(5.0, 3.0, 1.5) });
    close(part.volume(), 3.0 * (3.5 * 0.5 + 1.5 * 0.5), 1e-11);
    close(part.cut(&Frame::LEVEL.at(1.2)).area, 3.0 * 1.5, 1e-11);
    let outlines = part.section(&Frame::facing(Vec3::X).at(3.3));
    assert_eq!(outlines.iter().map(Vec::len).collect::<Vec<_>>(), [8]);
}
