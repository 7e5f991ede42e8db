//! Every set of rooms that the standard damage, or a smaller one, can open (SOLAS II-1/8.4).
//!
//! The faces of the rooms' boxes cut the ship into slices, and each slice into cells that lie in one room each.
//! A damage is a run of slices, a depth and a span of height, and opens the rooms of the cells that it touches.

use super::layout::{HAIR, NOTHING, outboard, sorted};
use super::{Layout, RoomKind};
use crate::boat::Side;
use crate::geometry::{Bounds, Sorting, Vec3};
use crate::message::Message;
use crate::msg;
use crate::roro::{RoRoError, damage_depth, damage_length};
use std::collections::BTreeMap;

const MOST_CASES: usize = 3000;
/// Bounds the search on a ship with very many spaces: the cells that may be cut, and those that may be looked at.
const MOST_CELLS: usize = 20_000;
const MOST_VISITS: usize = 200_000_000;

#[derive(Clone, Debug, PartialEq)]
pub struct Case {
    pub side: Side,
    /// Positions in the layout's rooms, rising.
    pub rooms: Vec<usize>,
    /// The first and last main compartment, counted from 0 at the stern.
    pub compartments: [usize; 2],
    /// Tells apart the cases in the same compartments: 0 opens the most.
    pub variant: usize,
    /// The x between which the hole can lie.
    pub reach: [f64; 2],
    /// The x between which its middle can lie.
    pub centres: [f64; 2],
    /// It reaches up through the vehicle deck.
    pub breaches_deck: bool,
}

impl Case {
    /// `4`, `4–5`, `4–5.1`.
    pub fn number(&self) -> String {
        let [first, last] = self.compartments.map(|index| index + 1);
        let span = if first == last { first.to_string() } else { format!("{first}–{last}") };
        if self.variant == 0 { span } else { format!("{span}.{}", self.variant) }
    }

    pub fn title(&self) -> Message {
        match self.side {
            Side::Starboard => msg!("roro-case-starboard", number = self.number()),
            Side::Port => msg!("roro-case-port", number = self.number()),
        }
    }

    pub(crate) fn compartment_count(&self) -> usize {
        self.compartments[1] - self.compartments[0] + 1
    }

    /// Takes in another way of opening the same rooms. The fewer compartments have the stricter limits.
    fn join(&mut self, other: &Self) {
        let widest = |own: [f64; 2], other: [f64; 2]| [own[0].min(other[0]), own[1].max(other[1])];
        (self.reach, self.centres) = (widest(self.reach, other.reach), widest(self.centres, other.centres));
        self.breaches_deck |= other.breaches_deck;
        if other.compartment_count() < self.compartment_count() {
            self.compartments = other.compartments;
        }
    }
}

struct Cell {
    room: usize,
    z: [f64; 2],
    /// How far in from each side a damage must reach to touch it.
    depth: [f64; 2],
}

struct Slice {
    x: [f64; 2],
    compartment: usize,
    cells: Vec<Cell>,
}

const TOO_MANY: RoRoError = RoRoError::TooManyCases { most: MOST_CASES };

impl Layout {
    /// From the stern forward, starboard before port.
    pub fn cases(&self) -> Result<Vec<Case>, RoRoError> {
        let (slices, length) = (self.slices()?, damage_length(self.length));
        let mut found: BTreeMap<(usize, Vec<usize>), Case> = BTreeMap::new();
        let mut visits = 0;
        for (start, first) in slices.iter().enumerate() {
            let reached = slices.iter().enumerate().skip(start);
            for (end, last) in reached.take_while(|(_, last)| last.x[0] - first.x[1] < length - HAIR) {
                let cells: Vec<&Cell> = slices[start..=end].iter().flat_map(|slice| &slice.cells).collect();
                let reach = [first.x[0].max(last.x[0] - length), last.x[1].min(first.x[1] + length)];
                let centres = [reach[0].midpoint(last.x[0]), reach[1].midpoint(first.x[1])];
                let compartments = [first.compartment, last.compartment];
                for side in Side::BOTH {
                    for (rooms, breaches_deck) in self.opened(&cells, side, &mut visits)? {
                        let case =
                            Case { side, rooms, compartments, variant: 0, reach, centres, breaches_deck };
                        found
                            .entry((side as usize, case.rooms.clone()))
                            .and_modify(|known| known.join(&case))
                            .or_insert(case);
                    }
                }
                if found.len() > MOST_CASES {
                    return Err(TOO_MANY);
                }
            }
        }
        Ok(self.numbered(found.into_values().collect()))
    }

    /// The rooms that each depth and height of damage opens among these cells, and whether it passes the deck.
    fn opened(
        &self,
        cells: &[&Cell],
        side: Side,
        visits: &mut usize,
    ) -> Result<Vec<(Vec<usize>, bool)>, RoRoError> {
        let depth_of = |cell: &Cell| cell.depth[side as usize];
        let cells: Vec<_> =
            cells.iter().filter(|cell| depth_of(cell) < damage_depth(self.beam) - HAIR).collect();
        let depths = sorted(cells.iter().map(|cell| depth_of(cell)).collect());
        // A hole may stop at the top or bottom of a space under the deck. One that reaches the deck goes through it.
        let flats = cells.iter().map(|cell| cell.z[1]).filter(|&z| z < self.roro.deck - HAIR);
        let levels = sorted(flats.chain([f64::MIN, f64::MAX]).collect());
        *visits = visits
            .saturating_add(levels.len().pow(2).saturating_mul(depths.len()).saturating_mul(cells.len()));
        if *visits > MOST_VISITS {
            return Err(TOO_MANY);
        }
        let mut sets = Vec::new();
        for (index, &low) in levels.iter().enumerate() {
            for &high in &levels[index + 1..] {
                for &depth in &depths {
                    let touched = cells.iter().filter(|cell| {
                        depth_of(cell) <= depth + HAIR && cell.z[1] > low + HAIR && cell.z[0] < high - HAIR
                    });
                    let mut rooms: Vec<usize> = touched.map(|cell| cell.room).collect();
                    rooms.sort_unstable();
                    rooms.dedup();
                    let set = (rooms, high == f64::MAX);
                    if !set.0.is_empty() && sets.last() != Some(&set) {
                        sets.push(set);
                    }
                }
            }
        }
        Ok(sets)
    }

    fn numbered(&self, mut cases: Vec<Case>) -> Vec<Case> {
        let volume =
            |case: &Case| case.rooms.iter().map(|&room| self.rooms[room].solid.volume()).sum::<f64>();
        let place = |case: &Case| (case.compartments, case.side as usize);
        cases.order_by(|a, b| place(a).cmp(&place(b)).then(volume(b).total_cmp(&volume(a))));
        for same_place in cases.chunk_by_mut(|a, b| place(a) == place(b)) {
            same_place.iter_mut().enumerate().for_each(|(variant, case)| case.variant = variant);
        }
        cases
    }

    fn slices(&self) -> Result<Vec<Slice>, RoRoError> {
        let ship = self.envelope.bounds();
        let spaces = || self.rooms.iter().filter(|room| matches!(room.kind, RoomKind::Space(_)));
        let faces = |axis: usize, boxes: &[Bounds], more: &[f64]| {
            let all = boxes.iter().chain([&ship]).flat_map(|extent| [extent.min[axis], extent.max[axis]]);
            sorted(
                all.chain(more.iter().copied()).map(|at| at.clamp(ship.min[axis], ship.max[axis])).collect(),
            )
        };
        let boxes: Vec<Bounds> = spaces().map(|room| room.extent).collect();
        let (mut slices, mut count) = (Vec::new(), 0);
        for x in faces(0, &boxes, &[&self.bulkheads[..], &self.barriers].concat()).windows(2) {
            let (x, middle) = ([x[0], x[1]], x[0].midpoint(x[1]));
            let here: Vec<Bounds> =
                boxes.iter().copied().filter(|it| it.min.x < middle && middle < it.max.x).collect();
            let (across, up) = (faces(1, &here, &[]), faces(2, &here, &[self.roro.deck]));
            count += across.len() * up.len();
            if count > MOST_CELLS {
                return Err(TOO_MANY);
            }
            let solid = self.envelope.within(&self.slab(x, [f64::MIN, f64::MAX]));
            let sides = Side::BOTH.map(|side| self.narrowest(x, side));
            let mut cells = Vec::new();
            for (y, z) in across.windows(2).flat_map(|y| up.windows(2).map(move |z| (y, z))) {
                let cell = Bounds { min: Vec3::new(x[0], y[0], z[0]), max: Vec3::new(x[1], y[1], z[1]) };
                let holds = |extent: &Bounds| {
                    extent.min.cmple(cell.centre()).all() && extent.max.cmpge(cell.centre()).all()
                };
                let room = self.rooms.iter().position(|room| holds(&room.extent));
                if let Some(room) =
                    room.filter(|_| solid.within(&cell).volume() > NOTHING * self.envelope.volume())
                {
                    let outermost = [-y[0], y[1]];
                    let depth = [0, 1].map(|side| (sides[side] - outermost[side]).max(0.0));
                    cells.push(Cell { room, z: [z[0], z[1]], depth });
                }
            }
            let compartment = self.bulkheads.partition_point(|&bulkhead| bulkhead < middle).saturating_sub(1);
            slices.push(Slice { x, compartment, cells });
        }
        Ok(slices)
    }

    /// The least distance out to the side at the subdivision waterline, from which the depth of damage is measured.
    fn narrowest(&self, x: [f64; 2], side: Side) -> f64 {
        let corners = self.waterline.between(x).into_iter().map(|corner| corner.x);
        let centre = outboard(self.envelope.bounds().centre(), side);
        let out = |x| self.waterline.abreast(x, side).map_or(centre, |point| outboard(point, side));
        corners.chain(x).map(out).fold(f64::INFINITY, f64::min)
    }
}
