//! Signs that a hull was read in the wrong units or along the wrong axes.

use super::hull::Reading;
use crate::geometry::repair::has_centreplane_face;
use crate::geometry::{Bounds, Mesh, Vec3};
use crate::message::fixed;
use crate::msg;

/// From a dinghy to the longest ships afloat, in metres.
const LIKELY_LENGTHS: std::ops::RangeInclusive<f64> = 2.0..=460.0;

/// A body that fills less of its box than this may be planking alone. A plain pyramid fills a sixth.
const HOLLOW: f64 = 0.12;

pub(crate) fn look_over(mesh: &Mesh, reading: &mut Reading) {
    let bounds = mesh.bounds();
    let (size, centre) = (bounds.size(), bounds.centre());
    let [length, beam, depth] = size.to_array().map(|extent| fixed(extent, 2));
    if reading.options.units.is_none() && !LIKELY_LENGTHS.contains(&size.x) {
        reading.warn(msg!("import-unlikely-size", length = length.clone()));
    }
    if mesh.signed_volume() < HOLLOW * size.element_product() {
        reading.warn(msg!("import-perhaps-hollow"));
    }
    if size.y > size.x || size.z > size.x || size.x > 40.0 * size.y || size.z > 4.0 * size.y {
        reading.warn(msg!("import-unlikely-shape", length = length, beam = beam, depth = depth));
    } else if has_centreplane_face(mesh) {
        reading.warn(msg!("import-perhaps-half"));
    } else if (centroid(mesh, centre).y - centre.y).abs() > 0.02 * size.y {
        reading.warn(msg!("import-lopsided"));
    } else {
        if centre.y.abs() > 0.02 * size.y {
            reading.warn(msg!("import-off-centre", y = centre.y));
        }
        let breadth_near = |x: f64| {
            let near = mesh.vertices.iter().filter(|vertex| (vertex.x - x).abs() <= 0.02 * size.x);
            Bounds::of(near.copied()).size().y
        };
        let is_blunter_forward = breadth_near(bounds.max.x) > breadth_near(bounds.min.x) + 0.4 * size.y;
        if reading.options.bow.is_none() && is_blunter_forward {
            reading.warn(msg!("import-perhaps-backwards"));
        }
    }
}

fn centroid(mesh: &Mesh, near: Vec3) -> Vec3 {
    let (mut volume, mut moment) = (0.0, Vec3::ZERO);
    for [a, b, c] in mesh.triangles().map(|triangle| triangle.map(|corner| corner - near)) {
        let own = a.dot(b.cross(c));
        volume += own;
        moment += own * (a + b + c) / 4.0;
    }
    near + moment / volume
}
