//! The legend, in rows beneath the figure.

use super::scene::text_width;
use super::{Figure, Form, Rect, Role, Scene, Shape, Text};
use crate::geometry::Vec2;

const ROW: f64 = 19.0;
const SAMPLE: Vec2 = Vec2::new(22.0, 11.0);
const INDENT: f64 = SAMPLE.x + 6.0;

#[derive(Clone, Copy)]
pub(super) struct Key<'a> {
    pub shape: &'a Shape,
    pub text: &'a str,
}

pub(super) fn keys(figure: &Figure) -> Vec<Key<'_>> {
    let mut keys = Vec::new();
    figure.shapes.iter().for_each(|shape| add(&mut keys, shape, &shape.legend));
    keys
}

pub(super) fn add<'a>(keys: &mut Vec<Key<'a>>, shape: &'a Shape, text: &'a str) {
    // A bare label has no sample by which the legend could point to it.
    if !text.is_empty() && shape.form != Form::Label && keys.iter().all(|key| key.text != text) {
        keys.push(Key { shape, text });
    }
}

/// The middle of each key's left edge, from the legend's top left corner.
fn places(keys: &[Key], width: f64) -> Vec<Vec2> {
    let mut next = Vec2::new(1.0, 4.0 + ROW / 2.0);
    let place = |key: &Key| {
        let needed = INDENT + text_width(key.text);
        if next.x > 1.0 && next.x + needed > width {
            next = Vec2::new(1.0, next.y + ROW);
        }
        let at = next;
        next.x += needed + 14.0;
        at
    };
    keys.iter().map(place).collect()
}

pub(super) fn height(keys: &[Key], width: f64) -> f64 {
    places(keys, width).last().map_or(0.0, |last| last.y + ROW / 2.0)
}

pub(super) fn lay_out(scene: &mut Scene, keys: &[Key], top: f64, size: Vec2) {
    for (key, place) in keys.iter().zip(places(keys, size.x)) {
        let start = place + Vec2::Y * top;
        if start.y + ROW / 2.0 > size.y + 1.0 {
            return;
        }
        let sample = Rect::around(start + Vec2::X * SAMPLE.x / 2.0, SAMPLE);
        let outline = match key.shape.form {
            Form::Area => sample.corners(),
            Form::Mark(_) => vec![sample.centre()],
            _ => vec![start, start + Vec2::X * SAMPLE.x],
        };
        scene.shape(key.shape, &outline, sample);
        scene.texts.push(Text::starting(key.text.to_owned(), start + Vec2::X * INDENT, size.x, Role::Ink));
    }
}
