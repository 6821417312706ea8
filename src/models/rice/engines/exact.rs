//! The exact method: dynamic programming over sets of orders (Held and Karp, 1962), with labels.
//!
//! A label is a partial sequence. All that the future needs to know of it is its set of orders, the last
//! of them and the time. So for each set and last order it keeps the labels that no other dominates in both
//! time and tardiness, and of those only the ones whose bound is below the best sequence known.

use super::bound::{Bounds, Rest};
use super::timing::{Best, Progress, Timing};

pub(super) const MOST_ORDERS: usize = 20;
/// About 70 MB.
const MOST_LABELS: usize = 3_000_000;

#[derive(Clone, Copy)]
struct Label {
    at: Progress,
    last: u32,
    /// The label that this one extends.
    parent: u32,
}

pub(super) enum Proof {
    Unfinished,
    /// Nothing beats the best sequence.
    Complete,
    OutOfRoom,
}

pub(super) struct Exact {
    labels: Vec<Label>,
    /// The labels of a set, as bits, are those from `first[set]` up to `first[set + 1]`.
    first: Vec<u32>,
    rest: Rest,
}

impl Exact {
    pub(super) fn new(timing: &Timing) -> Self {
        let empty = Label { at: Progress::default(), last: timing.nothing() as u32, parent: 0 };
        Self { labels: vec![empty], first: vec![0, 1], rest: Rest::default() }
    }

    pub(super) fn fraction(&self, timing: &Timing) -> f64 {
        (self.first.len() - 1) as f64 / f64::from(1 << timing.count)
    }

    /// Works out the next set. Counting upwards reaches every set after its subsets.
    pub(super) fn step(&mut self, timing: &Timing, bounds: &Bounds, best: &mut Best) -> Proof {
        let set = self.first.len() - 1;
        let mut has_rest = false;
        for last in (0..timing.count).filter(|order| set >> order & 1 == 1) {
            let (earlier, front) = (set ^ 1 << last, self.labels.len());
            for parent in self.first[earlier]..self.first[earlier + 1] {
                if !std::mem::replace(&mut has_rest, true) {
                    bounds.rest(timing, |order| set >> order & 1 == 0, &mut self.rest);
                }
                let before = self.labels[parent as usize];
                let at = timing.step(before.at, before.last as usize, last);
                if timing.cost(self.rest.after(at)) < best.cost {
                    self.keep(front, Label { at, last: last as u32, parent });
                }
            }
        }
        self.first.push(self.labels.len() as u32);
        if set + 1 < 1 << timing.count {
            return if self.labels.len() > MOST_LABELS { Proof::OutOfRoom } else { Proof::Unfinished };
        }
        let whole = self.labels[self.first[set] as usize..].iter();
        if let Some(end) = whole.min_by_key(|end| timing.cost(end.at)) {
            let path = std::iter::successors(Some(end), |step| Some(&self.labels[step.parent as usize]));
            let mut sequence: Vec<usize> = path.take(timing.count).map(|step| step.last as usize).collect();
            sequence.reverse();
            *best = Best::of(timing, sequence);
        }
        Proof::Complete
    }

    /// Adds `new` to its rivals, which are those from `front` on, unless one is as good.
    fn keep(&mut self, front: usize, new: Label) {
        let beats = |a: Progress, b: Progress| a.time <= b.time && a.tardiness <= b.tardiness;
        if self.labels[front..].iter().any(|rival| beats(rival.at, new.at)) {
            return;
        }
        for place in (front..self.labels.len()).rev() {
            if beats(new.at, self.labels[place].at) {
                self.labels.swap_remove(place);
            }
        }
        self.labels.push(new);
    }
}
