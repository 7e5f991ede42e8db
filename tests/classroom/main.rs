//! The bench, the lessons and the roll equation.
#![allow(clippy::unwrap_used, clippy::expect_used, clippy::panic)]

#[path = "../common/mod.rs"]
mod common;

mod lessons;
mod rolling;

use adriza::classroom::{Knob, Model, Setup};
use adriza::language::Lang;

fn model(setup: &Setup) -> Model {
    Model::of(setup, &setup.sample(Lang::En).unwrap(), false, Lang::En).unwrap()
}

fn lancha(knobs: &[(Knob, f64)]) -> Setup {
    Setup { boat: "lancha".to_owned(), knobs: knobs.iter().copied().collect() }
}
