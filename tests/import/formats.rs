//! Meshes and design programs' files, each made by hand of a body whose volume is known.

use crate::common::{close, data};
use crate::loft::wigley;
use crate::{fixture, read, read_with, refused, said, warns, within_percent};
use adriza::geometry::loft::Offsets;
use adriza::geometry::{Bounds, Solid};
use adriza::import::{Axis, FileError, HullOptions, ImportError, LengthUnit, Question, export};

fn text(name: &str) -> String {
    String::from_utf8(fixture(name)).unwrap()
}

#[test]
fn a_binary_stl_may_begin_with_solid_or_lack_its_count() {
    let mut bytes = std::fs::read(data("barge.stl")).unwrap();
    bytes[..11].copy_from_slice(b"solid barge");
    let hull = read("barge.stl", &bytes);
    assert_eq!((hull.mesh.signed_volume(), hull.warnings), (80.0, vec![]));
    assert_eq!(refused("barge.stl", &bytes[..500]), FileError::StlCutShort { stated: 12, found: 8 }.into());
    bytes[80] = 0;
    assert_eq!(read("barge.stl", &bytes).mesh.signed_volume(), 80.0);
    bytes[150..154].copy_from_slice(&f32::NAN.to_le_bytes());
    assert_eq!(refused("barge.stl", &bytes), FileError::BadTriangle { triangle: 2 }.into());
}

#[test]
fn an_ascii_stl_that_is_cut_short_is_not_mended_into_another_boat() {
    let wedge = text("wedge.stl");
    for saved in [wedge.clone(), wedge.to_uppercase().replace('\n', "\r\n"), wedge.replace("9 0", "9,0 0")] {
        close(read("wedge.stl", saved).mesh.signed_volume(), 12.0, 1e-12);
    }
    assert_eq!(
        refused("wedge.stl", &wedge[..wedge.rfind("facet normal").unwrap()]),
        FileError::CutShort { line: 22 }.into()
    );
    assert_eq!(said(refused("wedge.stl", wedge.replace("9 0", "nan 0"))), "Line 13: “nan” is not a number.");
}

#[test]
fn a_mesh_is_scaled_and_turned_about_its_own_origin() {
    let options = HullOptions {
        units: Some(LengthUnit::Centimetres),
        up: Some(Axis::Y),
        bow: Some(Axis::MinusX),
        ..Default::default()
    };
    let hull = read_with("wedge.stl", text("wedge.stl"), &options);
    assert_eq!(hull.mesh.bounds(), Bounds { min: [-0.09, 0.0, -0.02].into(), max: [0.0, 0.02, 0.02].into() });
    assert!(warns(&hull, "import-lopsided") || warns(&hull, "import-perhaps-half"));
    assert!(!warns(&hull, "import-repair-inside-out"));
}

#[test]
fn a_closed_half_is_pointed_out_and_mirrored_only_on_request() {
    let half = text("wedge.stl").replace("0 -2 2", "0 0 2");
    let hull = read("half.stl", &half);
    assert!(warns(&hull, "import-perhaps-half"));
    close(hull.mesh.signed_volume(), 6.0, 1e-12);
    close(
        read_with("half.stl", half, &HullOptions { mirror: true, ..Default::default() }).mesh.signed_volume(),
        12.0,
        1e-12,
    );
}

#[test]
fn a_warped_quad_holds_what_its_twisted_surface_does() {
    close(read("box.obj", text("box.obj")).mesh.signed_volume(), 80.0, 1e-12);
    // One corner of the deck a metre higher adds a quarter of a metre over the whole deck.
    let hull = read("box.obj", text("box.obj").replace("v 10 2 2", "v 10 2 3"));
    close(hull.mesh.signed_volume(), 90.0, 1e-12);
    assert!(warns(&hull, "import-repair-warped-faces"));
    assert_eq!(
        refused("box.obj", text("box.obj").replace("f 1 3", "f 9 3")),
        FileError::UnknownReference { line: 16, text: "9".into() }.into()
    );
}

#[test]
fn ghs_components_are_joined_and_deducted_and_tanks_left_out() {
    let hull = read("pontoon.gf", text("pontoon.gf"));
    close(hull.mesh.signed_volume(), (1200.0 + 20.0 - 20.0) * 0.3048_f64.powi(3), 1e-9);
    close(hull.mesh.bounds().max.x, 30.0 * 0.3048, 1e-12);
    // The tunnel is to starboard, so what is left lies to port.
    close(Solid::new(&hull.mesh).centroid().y, 20.0 * 3.0 / 1200.0 * 0.3048, 1e-9);
    assert_eq!(
        refused("pontoon.gf", text("pontoon.gf").replace("****", "")),
        FileError::CutShort { line: 63 }.into()
    );
}

#[test]
fn a_ghs_outline_off_the_centreline_is_two_bodies() {
    let twin = text("pontoon.gf")
        .replace(",3\n0,0\n5,0\n5,4\n", ",5\n3,0\n5,0\n5,4\n3,4\n3,0\n")
        .replace("3\nHULL.C", "1\nHULL.C");
    close(read("twin.gf", twin).mesh.signed_volume(), 2.0 * 240.0 * 0.3048_f64.powi(3), 1e-9);
}

#[test]
fn ghs_from_freeship_may_be_in_metres_so_it_is_asked() {
    let metric = text("pontoon.gf").replace("P:F", "P:M");
    close(read("pontoon.gf", &metric).mesh.bounds().size().x, 9.144, 1e-9);
    let doubtful = metric.replace("P:M", "\\Generated with FREE!ship\nP:M");
    assert_eq!(refused("pontoon.gf", &doubtful), Question::Units { if_feet: 9.144, if_metres: 30.0 }.into());
    let options = HullOptions { units: Some(LengthUnit::Metres), ..Default::default() };
    close(read_with("pontoon.gf", doubtful, &options).mesh.signed_volume(), 1200.0, 1e-9);
}

#[test]
fn exports_of_stations_give_the_hull_without_the_superstructure() {
    for name in ["freeship-offsets.txt", "delftship-stations.txt"] {
        close(read(name, fixture(name)).mesh.signed_volume(), 70.0, 1e-9);
    }
    assert!(warns(&read("stations.txt", fixture("delftship-stations.txt")), "import-pieces-left-out"));
}

#[test]
fn chines_that_end_apart_make_a_raked_end() {
    close(read("chines.txt", text("freeship-chines.txt")).mesh.signed_volume(), 72.0, 1e-9);
    close(
        read("chines.txt", text("freeship-chines.txt").replacen('0', "1", 1)).mesh.bounds().size().x,
        3.048,
        1e-12,
    );
}

#[test]
fn a_delftship_table_has_its_deck_and_runs_on_to_its_contour() {
    let hull = read_with(
        "offsets.txt",
        fixture("delftship-offsets.txt"),
        &HullOptions { straight: true, ..Default::default() },
    );
    assert_eq!(hull.mesh.bounds().size().to_array(), [12.0, 4.0, 1.5]);
    close(crate::upright(&hull.mesh, 0.5).volume, 0.5 * (40.0 + 4.0), 1e-9);
}

#[test]
fn other_formats_are_named() {
    assert!(said(refused("hull.3dm", "3D Geometry File Format")).contains("3DM"));
    assert_eq!(refused("hull.fbm", b"/?&#\x01\x00"), ImportError::File(FileError::DelftShipModel));
    assert!(said(refused("photo.png", b"\x89PNG\r\n\x1a\n\0\0\0\rIHDR")).starts_with("This is not a table"));
}

#[test]
fn a_lid_is_a_warning_unless_she_is_said_to_be_open() {
    assert!(warns(&read("points.csv", fixture("points.csv")), "import-deck-added"));
    let open =
        read_with("points.csv", fixture("points.csv"), &HullOptions { open: true, ..Default::default() });
    assert!(open.open && open.lid_added && open.warnings.is_empty() && open.to_boat("").hull.open);
}

#[test]
fn what_is_exported_reads_back_as_the_same_hull() {
    let offsets = wigley(11, 5);
    let mesh = offsets.mesh().unwrap();
    within_percent(read("hull.csv", export::csv(&offsets)).mesh.signed_volume(), mesh.signed_volume(), 1e-3);
    let solid = read("hull.stl", export::stl(&mesh));
    assert_eq!((solid.mesh.faces.len(), &solid.warnings), (mesh.faces.len(), &vec![]));
    within_percent(solid.mesh.signed_volume(), mesh.signed_volume(), 1e-4);
    let cut = export::csv(&Offsets::cut_from(&Solid::new(&mesh), 40));
    within_percent(read("cut.csv", cut).mesh.signed_volume(), mesh.signed_volume(), 0.1);

    let demihull = "0,2,1\n0,2,0\n0,3,0\n0,3,1\n9,2,1\n9,2,0\n9,3,0\n9,3,1\n";
    let cut = export::csv(&Offsets::cut_from(&Solid::new(&read("twin.csv", demihull).mesh), 4));
    within_percent(read("cut.csv", cut).mesh.signed_volume(), 18.0, 0.1);
}

#[test]
fn a_new_boat_floats_level_on_a_guess_that_can_never_be_green() {
    let hull = read("barge.stl", std::fs::read(data("barge.stl")).unwrap());
    assert_eq!(hull.dimensions().to_array(), [10.0, 4.0, 2.0]);
    let mut boat = hull.to_boat("Barge");
    assert_eq!((boat.lightship.mass, boat.lightship.lcg, boat.lightship.tcg), (41.0, 5.0, 0.0));
    (boat.openings, boat.lightship.vcg) = (Some(Vec::new()), 0.5);
    let vessel = adriza::stability::Vessel::new(boat).unwrap();
    let assessment =
        adriza::rules::assess(&vessel, &vessel.boat.todays_load(), adriza::stability::Reach::Criteria)
            .unwrap();
    assert_eq!(assessment.colour, adriza::rules::Colour::Amber);
}
