//! Which faces meet at which edges.

use std::collections::HashMap;

/// One face's side.
#[derive(Clone, Copy)]
pub struct Side {
    /// From and to, as the face runs.
    pub ends: [u32; 2],
    face: u32,
}

impl Side {
    pub fn face(&self) -> usize {
        self.face as usize
    }

    /// 1 or −1, by which way it runs along its edge.
    pub(crate) fn sense(&self) -> i32 {
        if self.ends[0] < self.ends[1] { 1 } else { -1 }
    }

    fn edge(&self) -> u64 {
        let [from, to] = self.ends;
        u64::from(from.min(to)) << 32 | u64::from(from.max(to))
    }
}

/// All sides, sorted so that those along one edge are together.
pub struct Edges(Vec<Side>);

impl Edges {
    pub fn of(faces: &[[u32; 3]]) -> Self {
        let mut sides = Vec::with_capacity(3 * faces.len());
        for (face, &[a, b, c]) in (0..).zip(faces) {
            sides.extend([[a, b], [b, c], [c, a]].map(|ends| Side { ends, face }));
        }
        Self::sorted(sides)
    }

    fn sorted(mut sides: Vec<Side>) -> Self {
        sides.sort_unstable_by_key(Side::edge);
        Self(sides)
    }

    /// The sides along each edge.
    pub fn each(&self) -> impl Iterator<Item = &[Side]> {
        self.0.chunk_by(|a, b| a.edge() == b.edge())
    }

    pub(crate) fn is_manifold(&self) -> bool {
        self.each().all(|sides| sides.len() == 2)
    }

    /// The sides that no other cancels. They always chain into closed loops.
    pub(crate) fn rim(&self) -> Vec<Side> {
        let mut rim = Vec::new();
        for sides in self.each() {
            let excess: i32 = sides.iter().map(Side::sense).sum();
            let spare = sides.iter().filter(|side| side.sense() == excess.signum());
            rim.extend(spare.take(excess.unsigned_abs() as usize));
        }
        rim
    }

    /// Faces joined across edges that only they share, and which to turn over so that each patch agrees.
    pub(crate) fn patches(&self) -> Groups {
        let mut patches = Groups::new(self.0.len() / 3);
        for sides in self.each() {
            if let [a, b] = sides {
                patches.join(a.face(), b.face(), a.sense() == b.sense());
            }
        }
        patches
    }

    /// Faces joined across any edge.
    pub(crate) fn shells(&self) -> Groups {
        let mut shells = Groups::new(self.0.len() / 3);
        for pair in self.each().flat_map(|sides| sides.windows(2)) {
            shells.join(pair[0].face(), pair[1].face(), false);
        }
        shells
    }
}

/// Chains a rim into loops that pass no vertex twice.
pub(crate) fn loops(rim: &[Side]) -> Vec<Vec<Side>> {
    let mut leaving: HashMap<u32, Vec<Side>> = HashMap::new();
    for side in rim {
        leaving.entry(side.ends[0]).or_default().push(*side);
    }
    let mut loops = Vec::new();
    let mut reached = HashMap::new();
    for start in rim {
        let (mut path, mut here) = (Vec::new(), start.ends[0]);
        while let Some(side) = leaving.get_mut(&here).and_then(Vec::pop) {
            reached.insert(here, path.len());
            path.push(side);
            here = side.ends[1];
            if let Some(&since) = reached.get(&here) {
                let closed = path.split_off(since.min(path.len()));
                for side in &closed {
                    reached.remove(&side.ends[0]);
                }
                loops.push(closed);
            }
        }
    }
    loops
}

/// Disjoint sets whose members are each the same way round as their set's leader, or the opposite.
pub struct Groups(Vec<(u32, bool)>);

impl Groups {
    pub fn new(count: usize) -> Self {
        Self((0..count as u32).map(|member| (member, false)).collect())
    }

    /// The leader, and whether this member is opposed to it.
    pub fn find(&mut self, member: usize) -> (usize, bool) {
        let (mut here, mut opposed) = (member, false);
        while self.0[here].0 as usize != here {
            let (parent, to_parent) = self.0[here];
            let (grandparent, onward) = self.0[parent as usize];
            self.0[here] = (grandparent, to_parent ^ onward);
            opposed ^= to_parent ^ onward;
            here = grandparent as usize;
        }
        (here, opposed)
    }

    /// Does nothing if they are already in one set.
    pub fn join(&mut self, a: usize, b: usize, opposed: bool) {
        let ((a, a_opposed), (b, b_opposed)) = (self.find(a), self.find(b));
        if a != b {
            self.0[a.max(b)] = (a.min(b) as u32, a_opposed ^ b_opposed ^ opposed);
        }
    }

    /// Each member's set, numbered from zero, and the number of sets.
    pub fn numbered(&mut self) -> (Vec<usize>, usize) {
        let (mut numbers, mut count) = (Vec::with_capacity(self.0.len()), 0);
        for member in 0..self.0.len() {
            // A leader is the first member of its set.
            let leader = self.find(member).0;
            numbers.push(if leader == member { count } else { numbers[leader] });
            count += usize::from(leader == member);
        }
        (numbers, count)
    }
}
