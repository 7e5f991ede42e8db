//! The properties of the upright hull at one waterline.

use crate::geometry::{Angle, Bounds, Frame, Solid, Vec3, crossing, part_below};
use serde::Serialize;

/// Lengths in m from the hull's origin, areas in m², masses in t.
#[derive(Clone, Copy, Debug, PartialEq, Serialize)]
pub struct Upright {
    /// The z of the waterline halfway along the hull.
    pub draft: f64,
    pub trim: Angle,
    pub volume: f64,
    pub displacement: f64,
    pub lcb: f64,
    pub tcb: f64,
    pub kb: f64,
    pub waterplane_area: f64,
    pub lcf: f64,
    pub bm: f64,
    pub bml: f64,
    pub km: f64,
    pub kml: f64,
    /// Moment to change trim by 1 cm over the waterline's length, t·m, taking GML as BML.
    pub mct: f64,
    /// Tonnes per centimetre of immersion.
    pub tpc: f64,
    /// Of the section halfway along the waterline.
    pub midship_area: f64,
    pub wetted_area: f64,
    pub waterline_length: f64,
    pub waterline_beam: f64,
    /// From the waterline to the bottom of the midship section: the draft in the coefficients.
    pub midship_draft: f64,
    pub cb: f64,
    pub cp: f64,
    pub cm: f64,
    pub cw: f64,
}

impl Upright {
    /// `None` if the waterline does not cut the hull.
    pub fn at(hull: &Solid, draft: f64, trim: Angle, density: f64) -> Option<Self> {
        let water = Frame::turned(Angle::ZERO, trim).through(hull.bounds().centre().with_z(draft));
        let cut = hull.cut(&water);
        if !(cut.volume > 1e-12 * hull.volume() && cut.area > 0.0) {
            return None;
        }
        let waterline =
            Bounds::of(hull.triangles().filter_map(|triangle| crossing(triangle, &water)).flatten());
        let (length, beam) = (waterline.size().x / trim.cos(), waterline.size().y);
        let midships = Frame::facing(Vec3::X).through(waterline.centre());

        let (mut wetted_area, mut midship_area, mut deepest) = (0.0, 0.0, 0.0_f64);
        for triangle in hull.triangles() {
            part_below(triangle, &water, |part @ [a, b, c]| {
                wetted_area += (b - a).cross(c - a).length() / 2.0;
                if let Some([p, q]) = crossing(part, &midships) {
                    midship_area += (p.y.midpoint(q.y) - waterline.centre().y) * (q.z - p.z);
                    deepest = deepest.max(-water.clearance(&[p, q]));
                }
            });
        }

        let (bm, bml) = (cut.inertia_across / cut.volume, cut.inertia_along / cut.volume);
        let ratio = |part: f64, whole: f64| if whole > 0.0 { part / whole } else { 0.0 };
        Some(Self {
            draft,
            trim,
            volume: cut.volume,
            displacement: cut.volume * density,
            lcb: cut.centroid.x,
            tcb: cut.centroid.y,
            kb: cut.centroid.z,
            waterplane_area: cut.area,
            lcf: cut.area_centroid.x,
            bm,
            bml,
            km: cut.centroid.z + bm * trim.cos(),
            kml: cut.centroid.z + bml * trim.cos(),
            mct: ratio(cut.inertia_along * density, 100.0 * length),
            tpc: cut.area * density / 100.0,
            midship_area,
            wetted_area,
            waterline_length: length,
            waterline_beam: beam,
            midship_draft: deepest,
            cb: ratio(cut.volume, length * beam * deepest),
            cp: ratio(cut.volume, length * midship_area),
            cm: ratio(midship_area, beam * deepest),
            cw: ratio(cut.area, length * beam),
        })
    }

    /// At the waterline that displaces this many tonnes; `None` if the hull cannot.
    pub(crate) fn displacing(hull: &Solid, displacement: f64, trim: Angle, density: f64) -> Option<Self> {
        let (water, _) = hull.fill(Frame::turned(Angle::ZERO, trim), displacement / density)?;
        Self::at(hull, water.z_at(hull.bounds().centre().x, 0.0), trim, density)
    }
}
