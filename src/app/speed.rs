//! The kernel's speed in wasm, for benches/page.js.

use adriza::geometry::{Solid, Vec3, deg};
use adriza::hydrostatics::{Body, SEA_WATER, Solver, Trim};
use adriza::import::{HullOptions, read_hull};
use std::sync::Arc;
use wasm_bindgen::prelude::wasm_bindgen;

/// Milliseconds for the curve of benches/kernel.rs, as the mean of some runs.
#[wasm_bindgen]
pub fn time_curve(frigate: &[u8], runs: u32) -> Option<f64> {
    let hull = Solid::new(&read_hull("frigate.stl", frigate, &HullOptions::default()).ok()?.mesh);
    let body = Body::rigid(Arc::new(hull), SEA_WATER, 8635.0, Vec3::new(71.67, 0.0, 7.555));
    let heels: Vec<_> = (0..=90).map(|heel| deg(f64::from(heel))).collect();
    let started = js_sys::Date::now();
    for _ in 0..runs {
        std::hint::black_box(Solver::new(&body, Trim::Free).ok()?.sweep(&heels).ok()?);
    }
    Some((js_sys::Date::now() - started) / f64::from(runs))
}
