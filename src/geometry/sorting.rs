//! Sorting that is compiled once. The standard sorts are compiled again for each closure, at some 6 kB of the
//! page each; they are still the ones to use where speed counts.

use std::cmp::Ordering;

pub trait Sorting<T> {
    /// Stable.
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering);

    /// Stable, least first.
    fn order_along(&mut self, figure: impl Fn(&T) -> f64) {
        self.order_by(|one, other| figure(one).total_cmp(&figure(other)));
    }
}

impl<T> Sorting<T> for [T] {
    fn order_by(&mut self, compare: impl Fn(&T, &T) -> Ordering) {
        let swaps = swaps(self.len(), &|one, other| compare(&self[one], &self[other]));
        swaps.into_iter().enumerate().for_each(|(place, from)| self.swap(place, from));
    }
}

/// For each place in turn, where the item that belongs there is by then.
#[inline(never)]
fn swaps(count: usize, compare: &dyn Fn(usize, usize) -> Ordering) -> Vec<usize> {
    let mut sources: Vec<_> = (0..count).collect();
    sources.sort_by(|&one, &other| compare(one, other));
    for place in 0..count {
        // An item that stood in a place already filled has been swapped onward.
        while sources[place] < place {
            sources[place] = sources[sources[place]];
        }
    }
    sources
}
