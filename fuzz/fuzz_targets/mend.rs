//! Heaps of triangles on a coarse grid, where they share corners, overlap and cross in every way.
#![no_main]

use adriza::geometry::repair::{is_closed, mend};
use adriza::geometry::{Mesh, Vec3};

libfuzzer_sys::fuzz_target!(|bytes: &[u8]| {
    let corner = |byte: u8| Vec3::from_array([byte & 7, byte >> 3 & 3, byte >> 5 & 3].map(f64::from));
    let mesh = Mesh::from_triangles(bytes.as_chunks().0.iter().map(|face: &[u8; 3]| face.map(corner)));
    if let Ok(mended) = mend(mesh, false) {
        assert!(is_closed(&mended.mesh) && mended.mesh.signed_volume() > 0.0);
    }
});
