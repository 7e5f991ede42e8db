//! The hull in three dimensions, turning under the finger.

use crate::kit::*;
use adriza::{
    geometry::Vec2,
    plot::{
        Theme,
        lines::{Model, Viewpoint},
    },
};
use wasm_bindgen::prelude::*;

#[wasm_bindgen]
extern "C" {
    /// See www/js/lines.js.
    #[wasm_bindgen(js_namespace = hullView)]
    fn underlay(context: &JsValue, pixels: &[u8], width: usize, height: usize, share: f64);
}

pub fn turning(model: Bind<Model>) -> AnyView {
    let from = Bind::local(Viewpoint::BOW_QUARTER);
    let held_at = Bind::local(None::<Vec2>);
    let follow = move |pointer: Pointer| {
        let here = Vec2::new(pointer.x, pointer.y) / pointer.width;
        if let (Some(Some(before)), Touch::Move) = (held_at.get(), pointer.touch) {
            from.update(|from| *from = from.dragged(here - before));
        }
        held_at.set((pointer.pressed && matches!(pointer.touch, Touch::Down | Touch::Move)).then_some(here));
    };
    let draw = move |surface: &Surface| {
        let Some(from) = from.get() else { return };
        model.with(|model| {
            let Some(frame) = paint(surface, &model.figure(from), None) else { return };
            let theme = if surface.dark { Theme::Dark } else { Theme::Light };
            let picture = model.picture(from, &frame, surface.ratio, theme);
            let height = frame.pixels.size().y / surface.height;
            underlay(&surface.context, picture.pixels.as_flattened(), picture.width, picture.height, height);
        });
    };
    // The same height from every side, so that the page does not move under the finger.
    let height = move |width: f64| {
        let with_legend = model.with(|model| model.figure(Viewpoint::BOW_QUARTER).height_for(width));
        with_legend.unwrap_or_default() + 0.1 * width
    };
    let sides = vec![
        (Viewpoint::BOW_QUARTER, t!("import-view-quarter")),
        (Viewpoint::SIDE, t!("import-view-side")),
        (Viewpoint::AHEAD, t!("import-view-ahead")),
        (Viewpoint::ABOVE, t!("import-view-above")),
        (Viewpoint::BELOW, t!("import-view-below")),
    ];
    let view =
        canvas(t!("import-view"), "hull-view", 1.6).height(height).grabbing().pointer(follow).draw(draw);
    element(
        "div",
        "stack turning",
        vec![view, field(t!("import-view-hint"), "viewpoint").choice(from, sides)],
    )
}
