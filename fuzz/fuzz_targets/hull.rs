//! Every hull format, told apart by its contents.
#![no_main]

use adriza::geometry::repair::is_closed;
use adriza::import::{HullOptions, read_hull};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    if let Ok(hull) = read_hull("hull.stl", bytes, &HullOptions::default()) {
        assert!(is_closed(&hull.mesh) && hull.mesh.signed_volume() > 0.0);
        assert!(hull.dimensions().is_finite());
    }
});
