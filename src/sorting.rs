//! Sorting for all but the engines' inner loops. The standard library compiles some kilobytes anew for each type and
//! each comparison, which came to a tenth of the wasm file. These share one sort of places.

use std::cmp::Ordering;

/// Like the slice's own stable sorts.
pub(crate) trait Arrange<Item> {
    fn arrange_by(&mut self, compare: impl FnMut(&Item, &Item) -> Ordering);

    fn arrange_by_key<Key: Ord>(&mut self, mut key: impl FnMut(&Item) -> Key) {
        self.arrange_by(|a, b| key(a).cmp(&key(b)));
    }

    fn arrange(&mut self)
    where
        Item: Ord,
    {
        self.arrange_by(Item::cmp);
    }
}

impl<Item> Arrange<Item> for [Item] {
    fn arrange_by(&mut self, mut compare: impl FnMut(&Item, &Item) -> Ordering) {
        for (a, b) in
            sorting_swaps(self.len(), &mut |a, b| compare(&self[a], &self[b])).into_iter().enumerate()
        {
            self.swap(a, b);
        }
    }
}

/// For each place in turn, the one to swap it with.
#[inline(never)]
fn sorting_swaps(count: usize, compare: &mut dyn FnMut(usize, usize) -> Ordering) -> Vec<usize> {
    let mut swaps = Vec::from_iter(0..count);
    swaps.sort_by(|a, b| compare(*a, *b));
    // Where each item is by now, and which is in each place.
    let (mut places, mut items) = (Vec::from_iter(0..count), Vec::from_iter(0..count));
    for (place, swap) in swaps.iter_mut().enumerate() {
        *swap = places[*swap];
        (places[items[place]], items[*swap]) = (*swap, items[place]);
    }
    swaps
}

/// For maps and sets, whose `collect` sorts the entries first.
pub(crate) fn gather<Item, All: Default + Extend<Item>>(items: impl IntoIterator<Item = Item>) -> All {
    let mut all = All::default();
    all.extend(items);
    all
}

#[cfg(test)]
mod tests {
    use super::Arrange;
    use crate::search::Random;

    #[test]
    fn agrees_with_the_standard_sort_and_keeps_ties_in_order() {
        let mut random = Random::new(1);
        for count in 0..100 {
            let mut arranged = Vec::from_iter((0..count).map(|place| (random.below(9), place)));
            let mut sorted = arranged.clone();
            arranged.arrange_by_key(|(key, _)| *key);
            sorted.sort_by_key(|(key, _)| *key);
            assert_eq!(arranged, sorted);
        }
    }
}
