//! A canvas that is as sharp as the screen, redraws when what it reads changes, and reports the finger.

use crate::state;
use leptos::{html, prelude::*};
use std::rc::Rc;
use wasm_bindgen::{JsCast, closure::Closure};
use web_sys::{CanvasRenderingContext2d, HtmlCanvasElement, PointerEvent, ResizeObserver};

/// A cleared canvas. Its backing store is `ratio` times its size on the page; its context is not scaled.
pub struct Surface {
    pub canvas: HtmlCanvasElement,
    pub context: CanvasRenderingContext2d,
    /// In CSS pixels, as is `height`.
    pub width: f64,
    pub height: f64,
    pub ratio: f64,
    pub dark: bool,
}

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum Touch {
    Down,
    Move,
    Up,
    /// The pointer left the canvas, or the browser took it for scrolling.
    Gone,
}

/// A finger or mouse, in CSS pixels from the canvas's top left corner.
#[derive(Clone, Copy, Debug, PartialEq)]
pub struct Pointer {
    pub touch: Touch,
    pub x: f64,
    pub y: f64,
    pub pressed: bool,
    pub width: f64,
    pub height: f64,
}

#[must_use]
pub struct Canvas {
    label: String,
    id: String,
    aspect: f64,
    class: &'static str,
    height: Option<Rc<dyn Fn(f64) -> f64>>,
    pointer: Option<Rc<dyn Fn(Pointer)>>,
}

/// As wide as its place, and `aspect` times as wide as high. The label describes it to those who cannot see it.
pub fn canvas(label: String, id: &str, aspect: f64) -> Canvas {
    Canvas { label, id: id.to_owned(), aspect, class: "canvas", height: None, pointer: None }
}

impl Canvas {
    /// Takes its height from its width, both in CSS pixels, in place of the aspect.
    pub fn height(self, height: impl Fn(f64) -> f64 + 'static) -> Self {
        Self { height: Some(Rc::new(height)), ..self }
    }

    /// Follows the pointer. Dragging up and down still scrolls the page.
    pub fn pointer(self, follow: impl Fn(Pointer) + 'static) -> Self {
        Self { pointer: Some(Rc::new(follow)), ..self }
    }

    /// Takes every drag, in any direction, for itself.
    pub fn grabbing(self) -> Self {
        Self { class: "canvas grabbing", ..self }
    }

    pub fn draw(self, draw: impl Fn(&Surface) + 'static) -> AnyView {
        self.drawing(Rc::new(draw))
    }

    fn drawing(self, draw: Rc<dyn Fn(&Surface)>) -> AnyView {
        let node = NodeRef::<html::Canvas>::new();
        let resized = Trigger::new();
        let watcher = StoredValue::new_local(None::<SizeWatcher>);
        let height = self.height;
        Effect::new(move || {
            let Some(canvas) = node.try_get().flatten() else { return };
            resized.track();
            watcher.update_value(|watcher| {
                if watcher.is_none() {
                    *watcher = SizeWatcher::new(&canvas, resized);
                }
            });
            if let Some(height) = height.as_ref().filter(|_| canvas.client_width() > 0) {
                let height = format!("{}px", height(canvas.client_width().into()).round());
                // Refused only for a computed style, which this is not.
                let _ = web_sys::HtmlElement::style(&canvas).set_property("height", &height);
            }
            if let Some(surface) = Surface::cleared(canvas) {
                draw(&surface);
            }
        });

        let follow = StoredValue::new_local(self.pointer);
        let report = move |event: PointerEvent| {
            let Some(follow) = follow.try_get_value().flatten() else { return };
            let canvas = event_target::<web_sys::Element>(&event);
            let touch = match event.type_().as_str() {
                "pointerdown" => Touch::Down,
                "pointermove" => Touch::Move,
                "pointerup" => Touch::Up,
                _ => Touch::Gone,
            };
            if touch == Touch::Down {
                // Refused only when the pointer has already been lifted.
                let _ = canvas.set_pointer_capture(event.pointer_id());
            }
            let place = canvas.get_bounding_client_rect();
            let (x, y) =
                (f64::from(event.client_x()) - place.left(), f64::from(event.client_y()) - place.top());
            let pressed = event.buttons() != 0;
            follow(Pointer { touch, x, y, pressed, width: place.width(), height: place.height() });
        };
        view! {
            <canvas
                node_ref=node
                class=self.class
                style=format!("--aspect: {}", self.aspect)
                role="img"
                aria-label=self.label
                data-testid=self.id
                on:pointerdown=report
                on:pointermove=report
                on:pointerup=report
                on:pointerleave=report
                on:pointercancel=report
            />
        }
        .into_any()
    }
}

impl Surface {
    fn cleared(canvas: HtmlCanvasElement) -> Option<Self> {
        let dark = state::is_dark();
        let (width, height) = (f64::from(canvas.client_width()), f64::from(canvas.client_height()));
        if width < 1.0 || height < 1.0 {
            return None;
        }
        let ratio = ratio();
        // Setting the size also clears the picture and resets the context.
        canvas.set_width((width * ratio).round() as u32);
        canvas.set_height((height * ratio).round() as u32);
        let context = canvas.get_context("2d").ok()??.unchecked_into();
        Some(Self { canvas, context, width, height, ratio, dark })
    }
}

/// Never below 2: plotters takes whole pixels, so curves would come out stepped.
fn ratio() -> f64 {
    window().device_pixel_ratio().clamp(2.0, 4.0)
}

struct SizeWatcher {
    observer: ResizeObserver,
    _callback: Closure<dyn FnMut()>,
}

impl SizeWatcher {
    fn new(canvas: &HtmlCanvasElement, resized: Trigger) -> Option<Self> {
        let watched = canvas.clone();
        let callback = Closure::<dyn FnMut()>::new(move || {
            let fits = |shown: i32, stored: u32| (f64::from(shown) * ratio()).round() as u32 == stored;
            if !fits(watched.client_width(), watched.width())
                || !fits(watched.client_height(), watched.height())
            {
                // Drawing may change the height, which an observer must not do while it reports.
                request_animation_frame(move || resized.notify());
            }
        });
        let observer = ResizeObserver::new(callback.as_ref().unchecked_ref()).ok()?;
        observer.observe(canvas);
        Some(Self { observer, _callback: callback })
    }
}

impl Drop for SizeWatcher {
    fn drop(&mut self) {
        self.observer.disconnect();
    }
}
