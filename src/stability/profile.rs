//! The boat seen from the side: what the wind and the water push on.

use super::Vessel;
use crate::boat::{Condition, SpaceKind};
use crate::geometry::numeric::spaced;
use crate::geometry::{Bounds, Frame, Plane, Solid, Vec3, crossing};

const STRIPS: usize = 200;

/// The hull's lowest and highest z in each of [`STRIPS`] even strips along her.
#[derive(Debug)]
pub(super) struct Silhouette {
    aft: f64,
    width: f64,
    strips: Vec<[f64; 2]>,
}

impl Silhouette {
    pub fn of(hull: &Solid) -> Self {
        let bounds = hull.bounds();
        let mut outline =
            Self { aft: bounds.min.x, width: bounds.size().x / STRIPS as f64, strips: Vec::new() };
        outline.strips = vec![[f64::INFINITY, f64::NEG_INFINITY]; STRIPS];
        let across = Frame::facing(Vec3::X);
        for triangle in hull.triangles() {
            let reach = Bounds::of(triangle);
            for strip in outline.strip_at(reach.min.x)..=outline.strip_at(reach.max.x) {
                let middle = across.at(outline.aft + (strip as f64 + 0.5) * outline.width);
                for point in crossing(triangle, &middle).into_iter().flatten() {
                    let [low, high] = &mut outline.strips[strip];
                    (*low, *high) = (low.min(point.z), high.max(point.z));
                }
            }
        }
        outline
    }

    fn strip_at(&self, x: f64) -> usize {
        (((x - self.aft) / self.width) as usize).min(STRIPS - 1)
    }

    fn at(&self, x: f64) -> Option<[f64; 2]> {
        let is_abreast = (0.0..=STRIPS as f64).contains(&((x - self.aft) / self.width));
        Some(self.strips[self.strip_at(x)]).filter(|[low, high]| is_abreast && low <= high)
    }
}

/// An area in the centreplane, and its centre.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Patch {
    pub area: f64,
    pub x: f64,
    pub z: f64,
}

impl Patch {
    fn add(&mut self, x: f64, width: f64, low: f64, high: f64) {
        let area = width * (high - low);
        if area > 0.0 {
            self.area += area;
            self.x += (x - self.x) * area / self.area;
            self.z += (low.midpoint(high) - self.z) * area / self.area;
        }
    }
}

#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub struct Lateral {
    /// Hull, bulwark, superstructures, listed windage and deck cargo, each part counted once.
    pub above: Patch,
    pub below: Patch,
}

impl Vessel {
    /// The profile either side of an upright waterline; `None` for a boat known only by tables.
    pub fn lateral(&self, condition: &Condition, water: &Plane) -> Option<Lateral> {
        let (boat, shape) = (&self.boat, self.shape.as_ref()?);
        let hull = shape.hull.bounds();
        let houses =
            boat.spaces.iter().zip(&self.spaces).filter(|(space, _)| space.kind == SpaceKind::Superstructure);
        let cargo = boat.stowage.iter().filter(|place| place.is_on_deck());
        let parts: Vec<Bounds> = (houses.map(|(_, solid)| solid.bounds()))
            .chain(boat.windage.iter().flatten().map(|part| part.extent.bounds()))
            .chain(cargo.filter_map(|place| place.bounds(condition.units(&place.name))))
            .collect();
        let well = boat
            .bulwark
            .as_ref()
            .map(|bulwark| (bulwark.x.unwrap_or([hull.min.x, hull.max.x]), bulwark.height));

        let ends =
            parts.iter().flat_map(|part| [part.min.x, part.max.x]).chain(well.iter().flat_map(|(x, _)| *x));
        let mut breaks: Vec<f64> = spaced(hull.min.x, hull.max.x, STRIPS).chain(ends).collect();
        breaks.sort_by(f64::total_cmp);

        let (mut lateral, mut spans) = (Lateral::default(), Vec::new());
        for pair in breaks.windows(2) {
            let (x, width) = (pair[0].midpoint(pair[1]), pair[1] - pair[0]);
            let bulwark =
                well.filter(|([aft, fore], _)| (*aft..*fore).contains(&x)).map_or(0.0, |(_, height)| height);
            spans.clear();
            spans.extend(shape.silhouette.at(x).map(|[low, high]| [low, high + bulwark]));
            spans.extend(
                parts
                    .iter()
                    .filter(|part| part.min.x < x && x < part.max.x)
                    .map(|part| [part.min.z, part.max.z]),
            );
            spans.sort_by(|one, other| one[0].total_cmp(&other[0]));
            let (sea, mut reached) = (water.z_at(x, hull.centre().y), f64::NEG_INFINITY);
            for &[low, high] in &spans {
                let low = low.max(reached);
                lateral.below.add(x, width, low, high.min(sea));
                lateral.above.add(x, width, low.max(sea), high);
                reached = reached.max(high);
            }
        }
        Some(lateral)
    }
}
