//! Links, backups, offline copies and classroom scenarios.
#![no_main]

#[allow(dead_code)]
#[path = "../../tests/import/saved.rs"]
mod saved;

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| saved::passed_on(&String::from_utf8_lossy(bytes)));
