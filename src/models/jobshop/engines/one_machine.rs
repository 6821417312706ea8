//! One machine with heads and tails, 1|r|Lmax, by Carlier's branch and bound (1982) on Schrage's schedules.

use std::cmp::Reverse;
use std::collections::BinaryHeap;

use crate::arithmetic::in_order;
use crate::models::jobshop::bound::{Relaxed, jackson};
use crate::sorting::Arrange;

/// The best order found.
#[derive(Clone)]
pub(super) struct Sequence {
    /// Places among the operations.
    pub order: Vec<usize>,
    /// The greatest end + tail.
    pub length: i64,
    /// Whether it is proven best.
    pub is_exact: bool,
    pub nodes: usize,
}

/// Of at least one operation, each of which takes time. It looks at no more than `most_nodes`, which is at least 1.
pub(super) fn search(operations: &[Relaxed], most_nodes: usize) -> Sequence {
    let mut best = Sequence { order: Vec::new(), length: i64::MAX, is_exact: false, nodes: 0 };
    let mut open = vec![(0, operations.to_vec())];
    while let Some((_, tightened)) = open.pop_if(|_| best.nodes < most_nodes) {
        best.nodes += 1;
        let order = schrage(&tightened);
        let mut children = branch(&tightened, &order);
        children.arrange_by_key(|(bound, _)| Reverse(*bound));
        open.extend(children);
        let length = length(operations, &order);
        if length < best.length {
            (best.order, best.length) = (order, length);
        }
        open.retain(|(bound, _)| *bound < best.length);
    }
    Sequence { is_exact: open.is_empty(), ..best }
}

/// When each operation of `order` ends.
pub(super) fn ends(operations: &[Relaxed], order: &[usize]) -> Vec<i64> {
    let run = |now: &mut i64, place: &usize| {
        *now = operations[*place].head.max(*now) + operations[*place].time;
        Some(*now)
    };
    order.iter().scan(0, run).collect()
}

fn length(operations: &[Relaxed], order: &[usize]) -> i64 {
    let ends = ends(operations, order);
    order.iter().zip(ends).map(|(place, end)| end + operations[*place].tail).max().unwrap_or(0)
}

/// Whenever the machine is free, it takes the released operation with the longest tail.
fn schrage(operations: &[Relaxed]) -> Vec<usize> {
    let heads: Vec<i64> = operations.iter().map(|operation| operation.head).collect();
    let mut coming = in_order(&heads).into_iter().peekable();
    let (mut waiting, mut order, mut now) = (BinaryHeap::new(), Vec::new(), 0);
    loop {
        while let Some(place) = coming.next_if(|place| heads[*place] <= now) {
            waiting.push((operations[place].tail, -(place as i64)));
        }
        match (waiting.pop(), coming.peek()) {
            (Some((_, negated)), _) => {
                order.push(-negated as usize);
                now += operations[-negated as usize].time;
            }
            (None, Some(next)) => now = heads[*next],
            (None, None) => return order,
        }
    }
}

/// In a better order than Schrage's, the operation that holds up a more urgent group goes before all of the
/// group or after all of it. Gives those two problems with their bounds, or none if nothing is held up.
fn branch(operations: &[Relaxed], order: &[usize]) -> Vec<(i64, Vec<Relaxed>)> {
    let (ends, at) = (ends(operations, order), |rank: usize| operations[order[rank]]);
    let Some(last) = (0..order.len()).max_by_key(|rank| ends[*rank] + at(*rank).tail) else {
        return Vec::new();
    };
    let mut unbroken = (0..last).rev().take_while(|rank| ends[*rank] + at(rank + 1).time == ends[rank + 1]);
    let Some(blocker) = unbroken.find(|rank| at(*rank).tail < at(last).tail) else { return Vec::new() };
    let work = ends[last] - ends[blocker];
    let released = (blocker + 1..=last).map(|rank| at(rank).head).min().unwrap_or(0);
    let before = Relaxed { tail: work + at(last).tail, ..at(blocker) };
    let after = Relaxed { head: released + work, ..at(blocker) };
    let child = |moved: Relaxed| {
        let mut tightened = operations.to_vec();
        tightened[order[blocker]] = moved;
        (jackson(&mut tightened.clone()), tightened)
    };
    vec![child(before), child(after)]
}
