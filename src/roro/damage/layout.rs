//! The ship divided into rooms that flood as one.

use crate::boat::roro::RoRo;
use crate::boat::{Side, SpaceKind};
use crate::geometry::{Bounds, Frame, Solid, Vec3, crossing};
use crate::message::Message;
use crate::msg;
use crate::roro::{RoRoError, within};
use crate::stability::Vessel;
use std::sync::Arc;

/// Directive 2003/25/EC, Annex I, and SOLAS II-1/8.3 as applied to ro-ro spaces.
const RORO_PERMEABILITY: f64 = 0.90;
/// Less than this share of the ship's volume is rounding.
pub(super) const NOTHING: f64 = 1e-7;
/// Lengths that differ by less than this are the same, m.
pub(super) const HAIR: f64 = 1e-6;
const MOST_BULKHEADS: usize = 100;

#[derive(Clone, Copy, Debug, PartialEq, Eq)]
pub enum RoomKind {
    /// Between two main bulkheads, under the deck, less the spaces in it. Counted from 0 at the stern.
    Compartment(usize),
    /// Between two barriers, over the deck, less the spaces in it.
    VehicleDeck(usize),
    /// One of the boat's own spaces.
    Space(usize),
}

#[derive(Clone, Debug)]
pub struct Room {
    pub kind: RoomKind,
    pub name: Message,
    /// The room lies within this box.
    pub extent: Bounds,
    pub solid: Arc<Solid>,
    pub permeability: f64,
}

/// Where a level plane meets the ship's sides.
#[derive(Clone, Debug, Default)]
pub struct Outline {
    pub edges: Vec<[Vec3; 2]>,
}

impl Outline {
    pub fn at(solid: &Solid, z: f64) -> Self {
        let level = Frame::LEVEL.at(z);
        Self { edges: solid.triangles().filter_map(|triangle| crossing(triangle, &level)).collect() }
    }

    /// The outermost point abreast of x.
    pub fn abreast(&self, x: f64, side: Side) -> Option<Vec3> {
        let abreast = self.edges.iter().filter(|[a, b]| (a.x - x) * (b.x - x) <= 0.0 && a.x != b.x);
        let points = abreast.map(|[a, b]| a.lerp(*b, (x - a.x) / (b.x - a.x)));
        points.max_by(|one, other| outboard(*one, side).total_cmp(&outboard(*other, side)))
    }

    /// Its corners between two x, and the points at those x.
    pub fn between(&self, [aft, fore]: [f64; 2]) -> Vec<Vec3> {
        let corners =
            self.edges.iter().map(|[from, _]| *from).filter(|corner| (aft..=fore).contains(&corner.x));
        let ends = [aft, fore].into_iter().flat_map(|x| Side::BOTH.map(|side| self.abreast(x, side)));
        corners.chain(ends.flatten()).collect()
    }
}

/// A y, positive towards this side.
pub(super) fn outboard(point: Vec3, side: Side) -> f64 {
    -point.y * side.sign()
}

#[derive(Clone, Debug)]
pub struct Layout {
    pub roro: RoRo,
    pub envelope: Arc<Solid>,
    pub length: f64,
    pub beam: f64,
    pub midships: f64,
    /// The x of the stern, of each main bulkhead, and of the bow.
    pub bulkheads: Vec<f64>,
    /// The x of the stern, of each barrier, and of the bow.
    pub barriers: Vec<f64>,
    /// The boat's own spaces come first.
    pub rooms: Vec<Room>,
    pub deck_edge: Outline,
    /// At the subdivision draft.
    pub waterline: Outline,
}

impl Layout {
    pub fn new(vessel: &Vessel) -> Result<Self, RoRoError> {
        let roro = vessel.boat.roro.clone().ok_or(RoRoError::NotARoRo)?;
        let (Some(envelope), Some(length), Some(beam)) = (
            vessel.envelope.clone().filter(|_| vessel.boat.hull.tape.is_none()),
            vessel.length(),
            vessel.beam(),
        ) else {
            return Err(RoRoError::NeedsHull);
        };
        let bounds = envelope.bounds();
        check(&roro, &bounds)?;
        let with_ends = |inner: Vec<f64>| sorted([inner, vec![bounds.min.x, bounds.max.x]].concat());
        let mut layout = Self {
            length,
            beam,
            midships: roro.aft_perpendicular.map_or(bounds.centre().x, |aft| aft + length / 2.0),
            bulkheads: with_ends(roro.bulkheads.clone()),
            barriers: with_ends(roro.barriers.iter().map(|barrier| barrier.x).collect()),
            rooms: Vec::new(),
            deck_edge: Outline::at(&envelope, roro.deck - HAIR / 1000.0),
            waterline: Outline::at(&envelope, roro.subdivision_draft),
            envelope,
            roro,
        };
        layout.rooms = layout.divide(vessel);
        Ok(layout)
    }

    /// A box across the whole ship.
    pub(super) fn slab(&self, [aft, fore]: [f64; 2], [low, high]: [f64; 2]) -> Bounds {
        let Bounds { min, max } = self.envelope.bounds();
        Bounds {
            min: Vec3::new(aft, min.y - 1.0, low.max(min.z - 1.0)),
            max: Vec3::new(fore, max.y + 1.0, high.min(max.z + 1.0)),
        }
    }

    fn divide(&self, vessel: &Vessel) -> Vec<Room> {
        let listed = vessel.boat.spaces.iter().zip(&vessel.spaces).enumerate();
        let spaces: Vec<Room> = (listed.filter(|(_, (space, _))| space.kind != SpaceKind::Superstructure))
            .map(|(index, (space, solid))| Room {
                kind: RoomKind::Space(index),
                name: Message::verbatim(&space.name),
                extent: space.extent.bounds(),
                solid: solid.clone(),
                permeability: space.permeability,
            })
            .collect();
        // A space's surface, turned inside out, takes its volume from the room round it.
        let rest_of = |kind, name, extent: Bounds, permeability| {
            let mut triangles: Vec<_> = self.envelope.within(&extent).triangles().collect();
            for space in spaces.iter().filter(|space| space.extent.overlap(&extent).is_some()) {
                triangles.extend(space.solid.within(&extent).triangles().map(|[a, b, c]| [a, c, b]));
            }
            Room { kind, name, extent, solid: Arc::new(Solid::from_triangles(triangles)), permeability }
        };
        let deck = self.roro.deck;
        let under = self.bulkheads.windows(2).enumerate().map(|(index, x)| {
            let (name, extent) =
                (msg!("roro-compartment", number = index + 1), self.slab([x[0], x[1]], [f64::MIN, deck]));
            rest_of(RoomKind::Compartment(index), name, extent, self.roro.permeability)
        });
        let over = self.barriers.windows(2).enumerate().map(|(index, x)| {
            let (name, extent) =
                (msg!("roro-deck-part", number = index + 1), self.slab([x[0], x[1]], [deck, f64::MAX]));
            rest_of(RoomKind::VehicleDeck(index), name, extent, RORO_PERMEABILITY)
        });
        let rest = under.chain(over).filter(|room| room.solid.volume() > NOTHING * self.envelope.volume());
        spaces.iter().cloned().chain(rest).collect()
    }

    /// Whether water on the vehicle deck can stand in a room.
    pub(crate) fn is_on_deck(&self, room: &Room) -> bool {
        room.extent.min.z >= self.roro.deck - HAIR
    }

    pub(super) fn has_enclosed_deck(&self) -> bool {
        self.rooms.iter().any(|room| matches!(room.kind, RoomKind::VehicleDeck(_)))
    }
}

/// Rising, with no two the same.
pub(super) fn sorted(mut values: Vec<f64>) -> Vec<f64> {
    values.sort_by(f64::total_cmp);
    values.dedup_by(|a, b| *a - *b < HAIR);
    values
}

fn check(roro: &RoRo, Bounds { min, max }: &Bounds) -> Result<(), RoRoError> {
    const LARGE: f64 = 1e5;
    let along = |place, x| within(place, x, min.x, max.x);
    let size = |place, value| within(place, value, 0.0, LARGE);
    within(msg!("roro-deck"), roro.deck, min.z + 0.02, max.z + HAIR / 2000.0)?;
    within(msg!("roro-subdivision-draft"), roro.subdivision_draft, min.z + 0.01, roro.deck - 0.01)?;
    within(msg!("roro-permeability"), roro.permeability, 0.0, 1.0)?;
    within(msg!("roro-hs"), roro.wave_height, 0.1, 30.0)?;
    within(msg!("roro-bulkheads"), roro.bulkheads.len() as f64, 0.0, MOST_BULKHEADS as f64)?;
    within(msg!("roro-barriers"), roro.barriers.len() as f64, 0.0, MOST_BULKHEADS as f64)?;
    roro.aft_perpendicular
        .map(|x| within(msg!("roro-aft-perpendicular"), x, min.x - 1.0, max.x))
        .transpose()?;
    roro.hanging_deck.map(|height| size(msg!("roro-hanging-deck"), height)).transpose()?;
    roro.passengers.map(|count| size(msg!("roro-passengers"), count)).transpose()?;
    roro.model.tested_gm.map(|gm| size(msg!("roro-tested-gm"), gm)).transpose()?;
    for &x in &roro.bulkheads {
        along(msg!("roro-bulkhead"), x)?;
    }
    for barrier in &roro.barriers {
        along(msg!("roro-barrier"), barrier.x).and(size(msg!("roro-barrier"), barrier.height))?;
    }
    for port in &roro.freeing_ports {
        along(msg!("roro-port"), port.x)?;
        [port.length, port.height, port.sill]
            .into_iter()
            .try_for_each(|value| size(msg!("roro-port"), value).map(drop))?;
    }
    for area in &roro.muster_areas {
        size(msg!("roro-muster-area"), area.length).and(size(msg!("roro-muster-area"), area.out[0]))?;
        within(msg!("roro-muster-area"), area.out[1], area.out[0], LARGE)?;
    }
    for craft in roro.survival_craft.iter().flatten() {
        size(msg!("roro-craft"), craft.mass).and(size(msg!("roro-craft"), craft.outreach))?;
    }
    Ok(())
}
