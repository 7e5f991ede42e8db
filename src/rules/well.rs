//! The space on deck inside the bulwark, and the water that it holds at any heel.

use crate::boat::SpaceKind;
use crate::geometry::{Bounds, Frame, Plane, Solid, Vec3};
use crate::stability::Vessel;

pub struct Well {
    /// Less the enclosed superstructures that stand in it.
    pub space: Solid,
    /// Points of the bulwark's top, over which water spills.
    rim: Vec<Vec3>,
}

#[derive(Clone, Copy, Debug)]
pub struct DeckWater {
    pub surface: Plane,
    pub spills_at: Vec3,
    pub volume: f64,
    pub centre: Vec3,
}

impl Well {
    /// `None` without a hull, or without a bulwark on her deck.
    pub fn of(vessel: &Vessel) -> Option<Self> {
        let (shape, bulwark, whole) = (vessel.shape.as_ref()?, vessel.boat.bulwark.as_ref()?, vessel.well()?);
        let houses = vessel.boat.spaces.iter().filter(|space| space.kind == SpaceKind::Superstructure);
        let houses: Vec<Bounds> = houses.map(|space| space.extent.bounds()).collect();
        // A surface turned inside out takes its volume away.
        let mut triangles: Vec<_> = whole.triangles().collect();
        for house in &houses {
            triangles.extend(whole.within(house).triangles().map(|[a, b, c]| [a, c, b]));
        }

        let [aft, fore] = bulwark.x.unwrap_or([f64::MIN, f64::MAX]);
        let ends = houses.iter().flat_map(|house| [house.min.x, house.max.x]).chain([aft, fore]);
        let mut rim = shape.deck_edge.clone();
        for x in ends {
            let abreast = shape.deck.edges.iter().filter(|[a, b]| (a.x < x) != (b.x < x));
            rim.extend(abreast.map(|[a, b]| a.lerp(*b, (x - a.x) / (b.x - a.x)).with_x(x)));
        }
        let is_walled = |point: &Vec3| {
            let covers = |house: &Bounds| house.min.x < point.x && point.x < house.max.x;
            houses.iter().any(|house| covers(house) && house.min.y <= point.y && point.y <= house.max.y)
        };
        rim.retain(|point| aft <= point.x && point.x <= fore && !is_walled(point));
        let rim: Vec<Vec3> = rim.iter().map(|point| *point + Vec3::Z * bulwark.height).collect();
        (!rim.is_empty()).then(|| Self { space: Solid::from_triangles(triangles), rim })
    }

    /// Full to the lowest point of the rim, with the boat held in this frame.
    pub fn water(&self, frame: Frame) -> DeckWater {
        let lowest = self.rim.iter().min_by(|a, b| a.dot(frame.up).total_cmp(&b.dot(frame.up)));
        let spills_at = lowest.copied().unwrap_or_default();
        let surface = frame.through(spills_at);
        let cut = self.space.cut(&surface);
        DeckWater { surface, spills_at, volume: cut.volume.max(0.0), centre: cut.centroid }
    }
}
