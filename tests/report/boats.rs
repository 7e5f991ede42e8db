use crate::common::{close, data};
use adriza::boat::{Boat, Condition, Hull};
use adriza::geometry::{Bounds, Vec3, deg};
use adriza::language::Lang;
use adriza::limits::max_kg;
use adriza::plot::{self, Detail, Figure, Form, Rect, Role, Shape};
use adriza::report::{self, Block, Cell};
use adriza::rules::{Assessment, assess};
use adriza::stability::{Reach, Vessel};

/// The reference barge, whose hull is a box of 10 × 4 × 2 m.
fn barge() -> Vessel {
    let mut boat = Boat::from_json(&std::fs::read_to_string(data("barge.boat.json")).unwrap()).unwrap();
    let hull = Bounds { min: Vec3::new(0.0, -2.0, 0.0), max: Vec3::new(10.0, 2.0, 2.0) };
    boat.hull = Hull::embedding(&hull.mesh(), None, false);
    Vessel::new(boat).unwrap()
}

/// Level, at a draft of 1 m.
fn level(vessel: &Vessel, tcg: f64, kg: f64) -> Assessment {
    assess(vessel, &Condition::stating(41.0, Vec3::new(5.0, tcg, kg)), Reach::Whole).unwrap()
}

fn labelled<'a>(figure: &'a Figure, label: &str) -> &'a Shape {
    figure.shapes.iter().find(|shape| shape.label == label).unwrap()
}

#[test]
fn the_section_shows_the_wall_sided_lever_with_the_low_side_to_starboard() {
    let vessel = barge();
    let section = plot::section(&vessel, &level(&vessel, 0.0, 1.2).loaded, deg(20.0), Lang::En).unwrap();
    let (bm, heel) = (16.0 / 12.0, deg(20.0));
    let lever = (0.5 + bm - 1.2 + bm * heel.tan().powi(2) / 2.0) * heel.sin();
    close(labelled(&section, "B").points[0].x - labelled(&section, "G").points[0].x, lever, 1e-6);
    close(labelled(&section, "G").points[0].y, 0.2 * heel.cos(), 1e-6);
}

#[test]
fn the_profile_shows_her_hull_at_her_waterline() {
    let vessel = barge();
    let assessment = level(&vessel, 0.0, 1.2);
    let stability = assessment.stability.as_ref().ok();
    let profile =
        plot::profile(&vessel, Some(&assessment.loaded), stability, Detail::Load, Lang::En).unwrap();
    close(profile.shapes.iter().find(|shape| shape.form == Form::Below).unwrap().points[0].y, 1.0, 1e-6);
    let hull = Rect::of(&profile.shapes.iter().find(|shape| shape.role == Role::Hull).unwrap().points);
    close(hull.size().x, 10.0, 1e-3);
    close(hull.size().y, 2.0, 1e-3);
    labelled(&profile, "Freeboard 100 cm");
}

#[test]
fn the_area_shaded_on_the_chart_is_the_area_judged() {
    let assessment = level(&barge(), -0.05, 1.2);
    let chart = plot::gz_chart(&assessment, assessment.rule_sets.first(), Lang::En);
    let shaded = &chart.shapes.iter().find(|shape| shape.form == Form::Area).unwrap().points;
    let twice: f64 = shaded.iter().zip(shaded.iter().cycle().skip(1)).map(|(a, b)| a.perp_dot(*b)).sum();
    let judged = assessment.criteria().find(|criterion| criterion.id == "area-30").unwrap();
    close(twice.abs().to_radians() / 2.0, judged.attained.unwrap(), 1e-4);
}

#[test]
fn a_list_is_told_in_words_and_never_by_a_sign() {
    let vessel = barge();
    let told = report::text(&report::condition(&vessel, &level(&vessel, 0.05, 1.2), Lang::En), Lang::En);
    // tan θ·(GM + BM·tan²θ/2) = 0.05 gives 4.5°.
    assert!(told.contains("4.5° to port") && told.contains("0.050  Port"), "{told}");
}

#[test]
fn a_figure_that_just_misses_its_limit_does_not_read_as_the_limit() {
    let vessel = barge();
    let assessment = level(&vessel, 0.0, 0.5 + 16.0 / 12.0 - 0.34996);
    let table = report::criteria_table(&assessment.rule_sets[0], 0.1, Lang::En);
    let gm = &table.rows[3].cells;
    assert_eq!((gm[1].worded(Lang::En), gm[2].worded(Lang::En)), ("0.34996".into(), "0.35000".into()));
}

#[test]
fn the_worst_condition_is_marked() {
    let vessel = barge();
    let all = [1.0, 1.6, 1.2].map(|kg| level(&vessel, 0.0, kg));
    let Block::Table(table) = &report::conditions(&all, Lang::En)[0] else { panic!() };
    assert_eq!(table.rows.iter().map(|row| row.strong).collect::<Vec<_>>(), [false, true, false]);
}

#[test]
fn a_limit_is_rounded_towards_the_safe_side() {
    let mut row = max_kg(&barge(), 41.0).unwrap();
    (row.max_kg, row.least_gm) = (Some(1.2349), Some(0.5981));
    let Block::Table(table) = &report::kg_limits(&[row], &[], Lang::En)[1] else { panic!() };
    assert_eq!(table.rows[0].cells[2..4], [Cell::Number(1.234, 3), Cell::Number(0.599, 3)]);
}
