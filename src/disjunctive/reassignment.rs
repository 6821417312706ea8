//! The tabu search's moves of a critical operation to another machine (Mastrolilli and Gambardella, 2000).

use std::ops::Range;

use super::FlexibleShop;
use super::tabu::{Candidate, Candidates, Tabu};
use crate::search::Random;

/// Of a longer path, one stretch of this length is tried, which bounds the work of a move.
const MOST_TRIED: usize = 64;

/// An operation takes another alternative, between two neighbours on that machine.
#[derive(Clone, Copy)]
pub(super) struct Transfer {
    operation: usize,
    choice: usize,
    before: usize,
    after: usize,
}

impl Tabu {
    pub(super) fn offer_transfers(
        &mut self,
        shop: &FlexibleShop,
        candidates: &mut Candidates,
        random: &mut Random,
    ) {
        self.queues.iter_mut().for_each(Vec::clear);
        for index in
            self.graph.order.iter().map(|index| *index as usize).filter(|index| self.time[*index] > 0)
        {
            self.queues[shop.alternatives[index][self.choices[index]].machine].push(index);
        }
        let first = random.below(self.path.len().saturating_sub(MOST_TRIED) + 1);
        for &operation in self.path[first..].iter().take(MOST_TRIED) {
            let (own, arcs) = (&shop.alternatives[operation], self.graph.arcs[operation]);
            // The path through the gap that it leaves.
            let closed = self.end[arcs.before as usize] + self.tail[arcs.after as usize];
            let in_job = self.end[arcs.job_before as usize] + self.tail[arcs.job_after as usize];
            for (choice, alternative) in own.iter().enumerate() {
                if alternative.machine == own[self.choices[operation]].machine
                    || candidates.rules_out((in_job + alternative.time).max(closed))
                {
                    continue;
                }
                let (around, before, after) = self.best_gap(operation, &self.queues[alternative.machine]);
                let estimate = (around + alternative.time).max(closed);
                let is_tabu = self.barred[operation][choice] > self.iteration;
                let transfer = Transfer { operation, choice, before, after };
                candidates.offer(Candidate::Transfer(transfer), estimate, is_tabu, random);
            }
        }
    }

    /// The place in a machine's queue with the least head plus tail, and the neighbours there. Up to the first that ends
    /// after the operation is ready, and from the last with a longer tail than it has, there is no gain, and there may be a cycle.
    fn best_gap(&self, operation: usize, queue: &[usize]) -> (i64, usize, usize) {
        let (arcs, none) = (self.graph.arcs[operation], self.graph.none);
        let (ready, rest) = (self.end[arcs.job_before as usize], self.tail[arcs.job_after as usize]);
        let early = queue.partition_point(|other| self.end[*other] <= ready);
        let late = queue.partition_point(|other| self.tail[*other] > rest);
        let mut best = (i64::MAX, none, none);
        for place in early.min(late)..early.max(late) + 1 {
            let before = place.checked_sub(1).map_or(none, |place| queue[place]);
            let after = queue.get(place).copied().unwrap_or(none);
            let around = ready.max(self.end[before]) + rest.max(self.tail[after]);
            if around < best.0 {
                best = (around, before, after);
            }
        }
        best
    }

    pub(super) fn transfer(
        &mut self,
        shop: &FlexibleShop,
        transfer: Transfer,
        random: &mut Random,
    ) -> Option<Range<usize>> {
        let Transfer { operation, choice, before, after } = transfer;
        let changed = self.graph.transfer(operation, before, after)?;
        let tenure = 2 + self.path.len() as i64 / 4;
        let until = self.iteration + random.between(tenure, 2 * tenure) as u64;
        self.barred[operation][self.choices[operation]] = until;
        (self.choices[operation], self.time[operation]) = (choice, shop.alternatives[operation][choice].time);
        Some(changed)
    }
}
