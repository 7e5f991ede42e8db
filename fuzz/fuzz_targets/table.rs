//! Text, xls and zip containers, and the readers of a booklet's tables and of tests' records.
#![no_main]

#[allow(dead_code)]
#[path = "../../tests/import/saved.rs"]
mod saved;

use adriza::boat::Levers;
use adriza::import::table::TableOptions;
use adriza::import::{Editable, booklet};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let options = TableOptions::default();
    let _ = booklet::hydrostatics(bytes, &options);
    let _ = booklet::cross_curves(bytes, &options, Some(Levers::Kn));
    let _ = booklet::gz_curve(bytes, &options);
    Editable::of(bytes, None);
    saved::record(bytes);
});
