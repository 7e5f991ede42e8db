//! A `plot::Figure` on canvas, with a read-out under the finger.

use super::{Bind, Pointer, Surface, Touch, canvas, element, live, live_text, nothing, text};
use crate::{state::lang, t};
use adriza::{
    geometry::Vec2,
    plot::{self, Figure, Frame, Theme, View},
};
use leptos::prelude::*;
use plotters_canvas::CanvasBackend;

/// Paints a figure over a whole surface, and gives the mapping between CSS pixels and the figure's units.
pub fn paint(surface: &Surface, figure: &Figure, cursor: Option<Vec2>) -> Option<Frame> {
    let theme = if surface.dark { Theme::Dark } else { Theme::Light };
    let size = Vec2::new(surface.width, surface.height);
    surface.context.set_line_join("round");
    let mut backend = CanvasBackend::with_canvas_object(surface.canvas.clone())?;
    plot::draw(&mut backend, figure, &View { size, ratio: surface.ratio, theme, lang: lang(), cursor })
}

/// A chart or drawing with its caption. The canvas stays in place, and is redrawn, as the figure changes.
pub fn chart(id: &str, figure: Bind<Figure>) -> AnyView {
    let cursor = Bind::local(None::<Vec2>);
    let frame = StoredValue::new(None::<Frame>);
    let title = move || figure.with(|figure| figure.title.clone()).unwrap_or_default();
    let has_axes = move || figure.with(|figure| figure.axes.is_some()).unwrap_or_default();
    let follow = move |pointer: Pointer| {
        let pixel = Vec2::new(pointer.x, pointer.y);
        let inside = |frame: &Frame| frame.to_data(pixel.max(frame.pixels.min).min(frame.pixels.max));
        // The read-out stays when the finger lifts, since the finger was hiding the chart.
        if matches!(pointer.touch, Touch::Down | Touch::Move) && has_axes() {
            cursor.set(frame.try_with_value(|frame| frame.as_ref().map(inside)).flatten());
        }
    };
    let picture = canvas(untrack(title), id, 1.6)
        .height(move |width| figure.with(|figure| figure.height_for(width)).unwrap_or(0.6 * width))
        .pointer(follow)
        .draw(move |surface| {
            frame.try_set_value(
                figure.with(|figure| paint(surface, figure, cursor.get().flatten())).flatten(),
            );
        });
    let read_out = live(move || {
        if !has_axes() {
            return nothing();
        }
        let lines = cursor.get().flatten().and_then(|at| figure.with(|figure| figure.read_out(at, lang())));
        let line = |(name, value): (String, String)| {
            element("span", "", vec![text(name + " "), element("b", "", vec![text(value)])])
        };
        let lines = lines
            .map_or_else(|| vec![text(t!("page-read-out"))], |lines| lines.into_iter().map(line).collect());
        element("p", "read-out", lines)
    });
    element("figure", "", vec![element("figcaption", "", vec![live_text(title)]), picture, read_out])
}
