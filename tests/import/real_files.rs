//! Other people's files, against the figures published for them.

use crate::common::{close, shared};
use crate::{read, read_with, refused, said, upright, warns, within_percent};
use adriza::boat::Levers;
use adriza::geometry::{Angle, Solid};
use adriza::hydrostatics::{Trim, cross_curve_row};
use adriza::import::table::TableOptions;
use adriza::import::{Axis, HullOptions, ImportError, LengthUnit, Positions, Question, booklet};
use std::sync::Arc;

macro_rules! file {
    ($name:literal) => {
        match shared(concat!("hulls/", $name)) {
            Some(path) => std::fs::read(path).unwrap(),
            None => return,
        }
    };
}

#[test]
fn chine_boat_displaces_what_hecsalv_says() {
    let hull = read("chine.csv", file!("chine20m_xyz.csv"));
    assert_eq!(hull.warnings.len(), 1);
    assert!(warns(&hull, "import-deck-added"));
    let table = booklet::hydrostatics(&file!("chine20m_hecsalv_hydrostatics.csv"), &TableOptions::default())
        .unwrap()
        .value;
    assert_eq!(
        (table.len(), table[6].draft, table[6].km, table[6].kb),
        (14, Some(1.5), 3.8328, Some(1.0218))
    );
    for row in &table[6..] {
        within_percent(upright(&hull.mesh, row.draft.unwrap()).displacement, row.displacement, 1.5);
    }
}

#[test]
fn chine_boat_has_hecsalvs_cross_curves() {
    let hull = Arc::new(Solid::new(&read("chine.csv", file!("chine20m_xyz.csv")).mesh));
    let curves =
        booklet::cross_curves(&file!("chine20m_hecsalv_kn.csv"), &TableOptions::default(), Some(Levers::Kn))
            .unwrap()
            .value;
    assert_eq!((curves.heels.len(), curves.rows.len()), (13, 14));
    let mut worst = 0.0_f64;
    for theirs in curves.rows.iter().filter(|row| row.displacement > 42.0) {
        let ours =
            cross_curve_row(&hull, 1.025, theirs.displacement, &curves.heels, Trim::Fixed(Angle::ZERO))
                .unwrap();
        worst = ours.levers.iter().zip(&theirs.levers).map(|(a, b)| (a - b).abs()).fold(worst, f64::max);
    }
    println!("KN differs by at most {worst:.4} m");
    close(worst, 0.0, 0.035);
}

#[test]
fn sound_frigate_passes_through_untouched() {
    let hull = read("frigate.stl", file!("dtmb5415.stl"));
    assert_eq!((hull.mesh.faces.len(), &hull.warnings), (3436, &vec![]));
    close(upright(&hull.mesh, 6.15).volume, 8386.5, 0.05);
}

#[test]
fn tug_from_an_unlabelled_grid_displaces_what_delftship_says() {
    let bytes = file!("tug16m_grid.xlsx");
    within_percent(upright(&read("tug.xlsx", &bytes).mesh, 1.25).volume, 43.05, 2.0);
    let straight = read_with("tug.xlsx", &bytes, &HullOptions { straight: true, ..Default::default() });
    within_percent(upright(&straight.mesh, 1.25).volume, 41.8, 0.5);
}

#[test]
fn model_with_semicolons_is_the_same_as_retyped() {
    let bytes = file!("jara_model_semicolon.csv");
    let mut clean = "x,0,0.0183,0.0367,0.055,0.0733,0.0917,0.11\n".to_owned();
    for line in str::from_utf8(&bytes).unwrap().lines().skip(1) {
        clean += &(line.split_once(';').unwrap().1.replace(',', ".").replace(';', ",") + "\n");
    }
    let hull = read("jara.csv", &bytes);
    assert_eq!(hull.mesh, read("clean.csv", clean).mesh);
    close(hull.mesh.bounds().size().x, 0.95, 1e-12);
    close(hull.mesh.bounds().size().y, 2.0 * 0.134842, 1e-12);
}

#[test]
fn sharpie_from_a_boatbuilders_table_has_her_length_and_beam() {
    let hull = read("sharpie.csv", file!("sharpie_ft-in-8ths.csv"));
    let bounds = hull.mesh.bounds();
    close(bounds.size().x, 4.267, 0.0005);
    close(bounds.size().y, 1.480, 0.0005);
    // The stem is at the origin, and her top is the sheer there (2-8-6), not the coaming.
    assert_eq!((bounds.max.x, hull.bow, hull.lid_added), (0.0, Axis::MinusX, true));
    close(bounds.max.z, 32.75 * 0.0254, 1e-9);
    assert!(warns(&hull, "import-lines-left-out") && warns(&hull, "import-stations-in-inches"));
}

#[test]
fn series_60_asks_for_positions_and_scale_and_then_has_her_block_coefficient() {
    let bytes = file!("series60_cb070_nondim.txt");
    let questions = vec![Question::Stations { count: 13 }, Question::Waterlines { count: 8 }, Question::Beam];
    assert_eq!(refused("series60.txt", &bytes), ImportError::Ask(questions));
    let options = HullOptions {
        stations: Positions {
            spacing: Some(14.0),
            list: vec![0.0, 0.5, 1.0, 2.0, 3.0, 4.0, 5.0, 6.0, 7.0, 8.0, 9.0, 9.5, 10.0],
        },
        waterlines: Positions { spacing: Some(8.0), list: vec![0.0, 0.075, 0.25, 0.5, 0.75, 1.0, 1.25, 1.5] },
        beam: Some(20.0),
        ..Default::default()
    };
    within_percent(
        upright(&read_with("series60.txt", &bytes, &options).mesh, 8.0).volume / (140.0 * 20.0 * 8.0),
        0.70,
        1.0,
    );
}

#[test]
fn cargo_ship_with_numbered_stations_asks_for_the_spacings() {
    let bytes = file!("cargo146m_grid_tabs.txt");
    assert_eq!(
        refused("cargo.txt", &bytes),
        ImportError::Ask(vec![Question::Stations { count: 21 }, Question::Waterlines { count: 7 }])
    );
    let spaced = |spacing: f64| Positions { spacing: Some(spacing), list: vec![] };
    let hull = read_with(
        "cargo.txt",
        &bytes,
        &HullOptions { stations: spaced(7.3), waterlines: spaced(1.5), ..Default::default() },
    );
    assert!(hull.mesh.bounds().size().abs_diff_eq([146.0, 22.5, 9.0].into(), 1e-9));
}

#[test]
fn half_fishing_boat_in_feet_is_closed_at_deck_centreline_and_transom() {
    let bytes = file!("fishingboat50ft_converted.obj");
    assert!(warns(&read("boat.obj", &bytes), "import-perhaps-backwards"));
    let hull = read_with(
        "boat.obj",
        &bytes,
        &HullOptions { units: Some(LengthUnit::Feet), bow: Some(Axis::MinusX), ..Default::default() },
    );
    close(hull.mesh.bounds().max.x, 15.2, 0.05);
    close(hull.mesh.bounds().size().y, 5.8, 0.05);
    let keys: Vec<_> = hull.warnings.iter().map(|warning| &*warning.key).collect();
    assert_eq!(keys, ["import-repair-mirrored", "import-repair-transom", "import-deck-added"]);
}

#[test]
fn tanker_in_loose_patches_wound_both_ways_has_her_published_volume() {
    let hull = read("kvlcc2.stl", file!("kvlcc2_half_open.stl"));
    within_percent(upright(&hull.mesh, 20.8).volume, 312_622.0, 1.0);
    for key in
        ["import-repair-mixed-winding", "import-repair-seams", "import-repair-mirrored", "import-deck-added"]
    {
        assert!(warns(&hull, key), "{key}");
    }
}

#[test]
fn wigley_hull_inside_out_and_undecked_has_her_closed_forms() {
    let hull = read("wigley.stl", file!("wigley_open_inverted.stl"));
    within_percent(upright(&hull.mesh, 0.0).volume, 0.002_777_8, 1.0);
    within_percent(upright(&hull.mesh, 0.0).bm, 0.013_714, 1.0);
    assert!(warns(&hull, "import-repair-inside-out") && warns(&hull, "import-deck-added"));
}

#[test]
fn one_hull_of_a_catamaran_is_not_mistaken_for_a_half() {
    let bytes = file!("f50_mm_offcentre.stl");
    assert!(warns(&read("f50.stl", &bytes), "import-unlikely-size"));
    let hull = read_with(
        "f50.stl",
        &bytes,
        &HullOptions { units: Some(LengthUnit::Millimetres), ..Default::default() },
    );
    close(hull.mesh.signed_volume(), 9.274, 0.0005);
    assert!(
        warns(&hull, "import-repair-empty-faces")
            && warns(&hull, "import-off-centre")
            && !warns(&hull, "import-repair-mirrored")
    );
}

#[test]
fn ghs_hull_is_in_feet_with_x_running_aft() {
    let hull = read("hull.gf", file!("hull_30fr.gf"));
    within_percent(hull.mesh.signed_volume(), 14_660.0, 0.5);
    close(hull.mesh.bounds().max.x, 100.0, 0.001);
    close(hull.mesh.bounds().size().y, 20.0, 0.05);
}

#[test]
fn delftship_table_is_read_by_its_rows_and_not_its_count() {
    let hull = read("dunkerque.txt", file!("delftship_offsets_dunkerque.txt"));
    within_percent(upright(&hull.mesh, 8.0 - 1e-9).volume, 26_900.0, 2.0);
    assert!(
        hull.warnings
            .iter()
            .any(|warning| said(warning.clone()) == "The file says that it has 22 stations, and has 21.")
    );
}

#[test]
fn freeship_stations_are_told_from_chines() {
    let size = read("surface.txt", file!("freeship_surface_import.txt")).mesh.bounds().size();
    close(size.x, 15.4, 0.05);
    close(size.y, 3.8, 0.05);
    close(
        read("chines.txt", file!("freeship_chines_import.txt")).mesh.bounds().size().x / 0.3048,
        15.2,
        0.05,
    );
}

#[test]
fn freeship_model_is_named_with_the_way_to_export_it() {
    let message = said(refused("trawler.fbm", file!("camaronero21_shrimp_trawler.fbm")));
    assert!(message.contains("FREE!ship") && message.contains("Export"));
}

#[test]
fn curve_pasted_from_maxsurf_has_its_peak() {
    let points = booklet::gz_curve(&file!("maxsurf_gz_paste.txt"), &TableOptions::default()).unwrap();
    let peak = points.iter().map(|point| point.1).fold(0.0, f64::max);
    let at: Vec<_> = points.iter().filter(|point| point.1 == peak).map(|point| point.0.degrees()).collect();
    assert_eq!((points.len(), peak, at), (91, 0.347, vec![32.0, 33.0]));
}

#[test]
fn booklet_with_a_sheet_for_each_trim_is_read_level() {
    let table =
        booklet::hydrostatics(&file!("osamabey_hydrostatics.xlsx"), &TableOptions::default()).unwrap();
    assert_eq!(said(table.warnings[0].clone()), "Of 9 sheets, “0.00” was read.");
    let row = table.value.iter().find(|row| (row.draft.unwrap() - 5.3).abs() < 1e-9).unwrap();
    close(row.displacement, 6639.0, 1e-9);
    close(row.kb.unwrap(), 2.95, 1e-9);
    close(row.km, 8.14, 1e-9);

    let bytes = file!("osamabey_kn.xlsx");
    assert_eq!(booklet::cross_curves(&bytes, &TableOptions::default(), None), Err(Question::Levers.into()));
    let curves = booklet::cross_curves(&bytes, &TableOptions::default(), Some(Levers::Kn)).unwrap().value;
    assert_eq!((curves.heels.len(), curves.heels[60].degrees()), (61, 180.0));
    close(curves.rows[0].displacement, 248.3, 1e-9);
    close(curves.rows[0].levers[1], 1.39, 1e-9);
}
