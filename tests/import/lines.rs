//! The lines plan and the 3D view.

use crate::common::{close, data};
use crate::loft::wigley;
use adriza::boat::{Boat, Hull};
use adriza::geometry::{Frame, Vec2};
use adriza::import::{HullOptions, read_hull};
use adriza::language::Lang;
use adriza::plot::lines::{LinesPlan, Model, Viewpoint};
use adriza::plot::{self, Rect, Theme};
use adriza::stability::{Shape, Vessel};

#[test]
fn the_lines_plan_of_a_wigley_hull_has_her_half_breadths() {
    let plan = LinesPlan::of(&Shape::new(&wigley(21, 9).mesh().unwrap()).unwrap());
    let (heights, rows) = (plan.waterline_heights(), plan.half_breadths());
    assert_eq!((heights.len(), rows.len()), (7, 13));
    for (x, breadths) in &rows[1..12] {
        for (z, breadth) in heights.iter().zip(breadths) {
            close(breadth.unwrap(), (1.0 - x * x / 25.0) * (1.0 - (1.0 - z.min(1.0)).powi(2)), 0.003);
        }
    }
    for lang in Lang::ALL {
        assert!(
            plan.figures(lang)
                .iter()
                .all(|figure| !plot::svg(figure, 600.0, Theme::Print, lang).contains(['⟦'])
                    && figure.shapes.len() > 2)
        );
    }
}

#[test]
fn from_abeam_the_barge_shows_her_profile_her_waterline_and_her_tank() {
    let mut boat = Boat::from_json(&std::fs::read_to_string(data("barge.boat.json")).unwrap()).unwrap();
    let hull = read_hull("", &std::fs::read(data("barge.stl")).unwrap(), &HullOptions::default()).unwrap();
    boat.hull = Hull::embedding(&hull.mesh, None, false);
    let model = Model::of(&Vessel::new(boat).unwrap(), Some(Frame::LEVEL.at(0.8)), Lang::En).unwrap();
    let legends: Vec<_> =
        model.figure(Viewpoint::SIDE).shapes.into_iter().map(|shape| shape.legend).collect();
    assert!(legends.contains(&"1 Fuel".into()) && legends.contains(&"4 Vent".into()));

    // Twenty pixels to the metre, with a metre to spare all round.
    let frame = plot::Frame {
        pixels: Rect { min: Vec2::ZERO, max: Vec2::new(240.0, 80.0) },
        data: Rect { min: Vec2::splat(-1.0), max: Vec2::new(11.0, 3.0) },
    };
    let picture = model.picture(Viewpoint::SIDE, &frame, 1.0, Theme::Light);
    assert_eq!(picture.pixels.iter().filter(|pixel| pixel[3] > 0).count(), 200 * 40);
    let blueness = |x: f64, z: f64| {
        let pixel = frame.to_pixel(Vec2::new(x, z));
        let [red, _, blue, _] = picture.pixels[pixel.y as usize * picture.width + pixel.x as usize];
        i32::from(blue) - i32::from(red)
    };
    assert!(blueness(0.5, 0.4) > blueness(0.5, 1.4) + 40, "she is blue below the waterline");
    assert!(blueness(1.5, 0.4) < blueness(0.5, 0.4) - 40, "the fuel tank shows through");
}

#[test]
fn the_side_that_is_dragged_follows_the_finger() {
    // Dragging the starboard side towards the bow brings the stern into view, and dragging it down, the deck.
    let turned = Viewpoint::SIDE.dragged(Vec2::new(0.125, 2.0));
    assert_eq!((turned.bearing, turned.height), (330.0, 90.0));
}
