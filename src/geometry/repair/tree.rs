//! Finds what lies near a point or along a ray, within a budget of work.

use super::RepairError;
use crate::geometry::{Bounds, Triangle, Vec3};
use std::cell::Cell;

const LEAF: usize = 8;

/// A tree of boxes, stored like a heap: the halves of node n are 2n + 1 and 2n + 2.
pub struct Tree {
    items: Vec<(Bounds, u32)>,
    nodes: Vec<Bounds>,
    /// Heaps of faces in one spot would make searching quadratic; this ends it.
    budget: Cell<u64>,
}

impl Tree {
    pub fn of(boxes: &mut dyn Iterator<Item = Bounds>) -> Self {
        let items: Vec<_> = boxes.zip(0..).collect();
        let nodes = vec![Bounds::of([]); 2 * items.len().div_ceil(LEAF).next_power_of_two()];
        let budget = Cell::new(50_000_000 + 1_000 * items.len() as u64);
        let mut tree = Self { items, nodes, budget };
        tree.build(0, 0, tree.items.len());
        tree
    }

    fn build(&mut self, node: usize, start: usize, end: usize) {
        let items = &mut self.items[start..end];
        self.nodes[node] = Bounds::of(items.iter().flat_map(|(bounds, _)| [bounds.min, bounds.max]));
        if items.len() > LEAF {
            let axis = Bounds::of(items.iter().map(|(bounds, _)| bounds.centre())).size().max_position();
            let half = items.len() / 2;
            items.select_nth_unstable_by(half, |a, b| a.0.centre()[axis].total_cmp(&b.0.centre()[axis]));
            self.build(2 * node + 1, start, start + half);
            self.build(2 * node + 2, start + half, end);
        }
    }

    /// Visits the items whose boxes come within `reach` of this one.
    pub fn near(&self, bounds: Bounds, reach: f64, visit: &mut dyn FnMut(usize)) {
        self.search(0, 0, self.items.len(), &|other| touch(&bounds, other, reach), visit);
    }

    /// Visits the items whose boxes a ray meets. No component of its direction may be zero.
    pub fn along(&self, origin: Vec3, direction: Vec3, visit: &mut dyn FnMut(usize)) {
        let meets = |bounds: &Bounds| {
            let (a, b) = ((bounds.min - origin) / direction, (bounds.max - origin) / direction);
            a.min(b).max_element().max(0.0) <= a.max(b).min_element() * (1.0 + 1e-12)
        };
        self.search(0, 0, self.items.len(), &meets, visit);
    }

    fn search(
        &self,
        node: usize,
        start: usize,
        end: usize,
        wanted: &dyn Fn(&Bounds) -> bool,
        visit: &mut dyn FnMut(usize),
    ) {
        if self.spend(1).is_err() || !wanted(&self.nodes[node]) {
            return;
        }
        if end - start <= LEAF {
            for (_, item) in self.items[start..end].iter().filter(|(bounds, _)| wanted(bounds)) {
                visit(*item as usize);
            }
        } else {
            let middle = start + (end - start) / 2;
            self.search(2 * node + 1, start, middle, wanted, visit);
            self.search(2 * node + 2, middle, end, wanted, visit);
        }
    }

    /// Fails once the budget is gone, after which searches find nothing.
    pub(crate) fn spend(&self, work: usize) -> Result<(), RepairError> {
        self.budget.set(self.budget.get().saturating_sub(work as u64));
        if self.budget.get() > 0 { Ok(()) } else { Err(RepairError::Tangled) }
    }
}

pub fn touch(a: &Bounds, b: &Bounds, reach: f64) -> bool {
    (a.min.max(b.min) - a.max.min(b.max)).max_element() <= reach
}

/// Whether a ray goes through a triangle (Möller and Trumbore, 1997).
pub(crate) fn pierces(origin: Vec3, direction: Vec3, [a, b, c]: Triangle) -> bool {
    let (p, q) = (direction.cross(c - a), (origin - a).cross(b - a));
    let scale = (b - a).dot(p);
    let (u, v) = ((origin - a).dot(p) / scale, direction.dot(q) / scale);
    u >= 0.0 && v >= 0.0 && u + v <= 1.0 && (c - a).dot(q) / scale > 0.0
}
