//! A hull written out again, in forms that `read_hull` and other programs read.

use crate::geometry::Mesh;
use crate::geometry::loft::Offsets;
use std::fmt::Write;

/// Binary STL, in metres.
pub fn stl(mesh: &Mesh) -> Vec<u8> {
    let mut bytes = b"Adriza hull: metres, x forward, y to port, z up".to_vec();
    bytes.resize(80, b' ');
    bytes.extend((mesh.faces.len() as u32).to_le_bytes());
    for [a, b, c] in mesh.triangles() {
        let normal = (b - a).cross(c - a).normalize_or_zero();
        bytes.extend(
            [normal, a, b, c]
                .iter()
                .flat_map(|point| point.to_array())
                .flat_map(|value| (value as f32).to_le_bytes()),
        );
        bytes.extend([0, 0]);
    }
    bytes
}

/// One point a row, to a hundredth of a millimetre, from keel to sheer. A knuckle is a point given twice.
pub fn csv(offsets: &Offsets) -> String {
    let mut text = "x (m),y (m),z (m)\n".to_owned();
    for station in &offsets.stations {
        for [y, z] in &station.points {
            // Writing to a string cannot fail.
            let _ = writeln!(text, "{:.5},{y:.5},{z:.5}", station.x);
        }
    }
    text
}
