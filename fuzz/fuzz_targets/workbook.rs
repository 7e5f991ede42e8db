//! The XML of xlsx and ods files. It is zipped here, since no mutation of a zip passes its checksum.
#![no_main]

#[path = "../../tests/import/workbooks.rs"]
mod workbooks;

use adriza::import::table::{TableOptions, read};

libfuzzer_sys::fuzz_target!(|xml: &[u8]| {
    let _ = read(&workbooks::xlsx(xml), &TableOptions::default());
    let _ = read(&workbooks::zipped(&[("content.xml", xml)], None), &TableOptions::default());
});
