use crate::common::{close, seeded};
use adriza::geometry::Vec2;
use adriza::language::Lang;
use adriza::plot::{Axis, Figure, Fill, Rect, Role, Scene, Shape, Symbol, Theme, svg};
use proptest::prelude::*;

fn chart() -> Figure {
    let mut figure =
        Figure::chart("Levers".into(), Axis::new("Heel".into(), "°", 1), Axis::new("GZ".into(), "m", 3));
    figure.add(Shape::curve(vec![Vec2::ZERO, Vec2::new(30.0, 0.3), Vec2::new(60.0, 0.0)], Role::Accent));
    figure
}

fn scene(figure: &Figure, width: f64, lang: Lang) -> Scene {
    Scene::new(figure, Vec2::new(width, figure.height_for(width)), lang)
}

#[track_caller]
pub fn assert_legible(figure: &Figure, width: f64, lang: Lang) {
    let page = Rect { min: Vec2::ZERO, max: Vec2::new(width, figure.height_for(width)) }.grown(1.0);
    let texts = scene(figure, width, lang).texts;
    for (index, text) in texts.iter().enumerate() {
        assert!(!text.text.contains('⟦'), "{text:?} is not translated");
        assert!(page.contains(text.bounds.min) && page.contains(text.bounds.max), "{text:?} is cut off");
        for other in &texts[..index] {
            assert!(!text.bounds.grown(-0.01).overlaps(&other.bounds), "{text:?} lies on {other:?}");
        }
    }
}

#[test]
fn a_read_out_follows_the_curve_in_the_readers_language() {
    let lines = chart().read_out(Vec2::new(15.0, 9.0), Lang::Es);
    assert_eq!(lines, [("Heel".into(), "15,0°".into()), ("GZ".into(), "0,150 m".into())]);
    assert_eq!(chart().read_out(Vec2::new(61.0, 0.0), Lang::En).len(), 1);
}

#[test]
fn a_drawing_has_one_scale_both_ways_and_a_pixel_maps_back() {
    let mut figure = Figure::drawing(String::new());
    figure.add(Shape::rectangle(Vec2::ZERO, Vec2::new(10.0, 2.0), Role::Hull));
    let frame = scene(&figure, 330.0, Lang::En).frame;
    let step = frame.to_pixel(Vec2::ONE) - frame.to_pixel(Vec2::ZERO);
    close(step.x, -step.y, 1e-9);
    close(frame.to_data(frame.to_pixel(Vec2::new(7.0, 1.5))).distance(Vec2::new(7.0, 1.5)), 0.0, 1e-9);
}

#[test]
fn crowded_labels_move_apart_or_join_the_legend() {
    let mut figure = chart();
    let names: Vec<String> = (1..=16).map(|index| format!("Escotilla de bodega {index}")).collect();
    for name in &names {
        figure.add(Shape::mark(Vec2::new(30.0, 0.3), Symbol::Dot, Role::Bad).label(name.clone()));
    }
    assert_legible(&figure, 330.0, Lang::Es);
    let texts = scene(&figure, 330.0, Lang::Es).texts;
    assert!(names.iter().all(|name| texts.iter().any(|text| text.text == *name)));
}

#[test]
fn a_name_in_a_picture_stays_text() {
    let mut figure = chart();
    figure.add(Shape::upright(40.0, Role::Bad).label("<script>&".into()));
    let picture = svg(&figure, 600.0, Theme::Print, Lang::En);
    assert!(picture.contains("&lt;script&gt;&amp;") && !picture.contains("<script"));
}

#[test]
fn every_colour_can_be_read_on_its_paper() {
    // Relative luminance and the least contrast for text, from WCAG 2.
    let luminance = |rgb: [u8; 3]| {
        let [red, green, blue] = rgb.map(|level| ((f64::from(level) / 255.0 + 0.055) / 1.055).powf(2.4));
        0.2126 * red + 0.7152 * green + 0.0722 * blue + 0.05
    };
    use Role::*;
    let roles = [Ink, Muted, Accent, Good, Caution, Bad, Water, Hull, Fuel, Catch];
    for theme in [Theme::Light, Theme::Dark, Theme::Print] {
        for role in roles.into_iter().chain((0..7).map(Series)) {
            let ratio = luminance(theme.colour(role)) / luminance(theme.colour(Paper));
            assert!(ratio.max(1.0 / ratio) >= 4.5, "{role:?} in {theme:?}");
        }
    }
}

proptest! {
    #![proptest_config(seeded(100))]

    #[test]
    fn any_numbers_give_a_picture_of_bounded_size(
        points in prop::collection::vec((prop::num::f64::ANY, prop_oneof![prop::num::f64::ANY, -9.0..9.0]), 0..6),
        to_scale: bool,
    ) {
        let points: Vec<Vec2> = points.into_iter().map(Vec2::from).collect();
        let mut figure = if to_scale { Figure::drawing(String::new()) } else { chart() };
        figure.add(Shape::series(points.clone(), 1).label("a".into()));
        figure.add(Shape::area(points.clone(), Role::Good).fill(Fill::Hatch).label("b".into()));
        figure.add(Shape::marks(points, Symbol::Cross, Role::Bad).label("c".into()));
        let picture = svg(&figure, 330.0, Theme::Light, Lang::En);
        prop_assert!(picture.len() < 200_000 && picture.ends_with("</svg>\n") && !picture.contains("NaN"));
    }
}
