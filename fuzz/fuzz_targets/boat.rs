//! Boat files, through to a verdict and its report.
#![no_main]

#[allow(dead_code)]
#[path = "../../tests/import/saved.rs"]
mod saved;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| drop(saved::boat(bytes)));
