//! The disjunctive graph (Roy and Sussmann, 1964) as a book has it: a selection of machine orders, and its
//! longest paths. The tuned searches keep a faster form in `crate::disjunctive`.

mod drawing;
mod question;
mod words;

pub(super) use drawing::{Focus, label};
pub(super) use question::{GraphQuestion, GraphReply, graph};

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::roster::Roster;
use super::rows::{self, row_indices};
use super::shop::Shop;
use crate::arithmetic::in_order;
use crate::precedence::topological_order;
use crate::{Message, Solution};

/// Two operations, of which `from` must end before `to` starts.
#[derive(Clone, Copy, PartialEq, Deserialize, Serialize, Tsify)]
pub(super) struct ShopArc {
    pub from: usize,
    pub to: usize,
}

/// Each machine's operations in order, or none while its order is open. An operation of no time is on no machine.
#[derive(Clone)]
pub(super) struct Selection {
    orders: Vec<Vec<usize>>,
}

/// Operations that each wait for the one before. The last is the first again.
pub(super) type Cycle = Vec<usize>;

/// A selection with no cycle, and its longest paths.
#[derive(Clone)]
pub(super) struct Graph {
    pub selection: Selection,
    /// The longest path to each operation's start, which is its earliest start.
    pub heads: Vec<i64>,
    /// The longest path from each operation's end.
    pub tails: Vec<i64>,
    pub makespan: i64,
    /// Each operation's predecessor on its machine.
    before: Vec<Option<usize>>,
}

/// Why a shop has no such graph, if it has none.
pub(super) fn refusal(shop: &Shop) -> Option<Message> {
    shop.workforce.is_some().then(words::has_workers)
}

impl ShopArc {
    pub(super) fn reversed(self) -> Self {
        Self { from: self.to, to: self.from }
    }

    pub(super) fn along(operations: &[usize]) -> impl Iterator<Item = Self> {
        operations.windows(2).map(|pair| Self { from: pair[0], to: pair[1] })
    }
}

impl Selection {
    pub(super) fn open(shop: &Shop) -> Self {
        Self { orders: vec![Vec::new(); shop.machines.len()] }
    }

    /// The orders in which the machines run operations with these starts.
    pub(super) fn of_starts(shop: &Shop, starts: &[i64]) -> Self {
        let mut selection = Self::open(shop);
        for index in in_order(starts).into_iter().filter(|index| shop.operations[*index].time > 0) {
            selection.orders[shop.operations[index].machine].push(index);
        }
        selection
    }

    pub(super) fn order(&self, machine: usize) -> &[usize] {
        &self.orders[machine]
    }

    pub(super) fn with_order(&self, machine: usize, order: &[usize]) -> Self {
        let mut changed = self.clone();
        changed.orders[machine] = order.to_vec();
        changed
    }

    pub(super) fn arcs(&self) -> impl Iterator<Item = ShopArc> {
        self.orders.iter().flat_map(|order| ShopArc::along(order))
    }
}

impl Graph {
    pub(super) fn new(shop: &Shop, selection: Selection) -> Result<Self, Cycle> {
        let count = shop.operations.len();
        let mut before = vec![None; count];
        selection.arcs().for_each(|arc| before[arc.to] = Some(arc.from));
        let predecessors = |index: usize| shop.step_before(index).into_iter().chain(before[index]);
        let order = topological_order(count, predecessors)?;

        let time = |index: usize| shop.operations[index].time;
        let (mut heads, mut tails) = (vec![0; count], vec![0; count]);
        for &index in &order {
            let release = shop.jobs[shop.operations[index].job].release;
            heads[index] =
                predecessors(index).map(|other| heads[other] + time(other)).fold(release, i64::max);
        }
        for &index in order.iter().rev() {
            let onwards = time(index) + tails[index];
            predecessors(index).for_each(|other| tails[other] = tails[other].max(onwards));
        }
        let makespan = (0..count).map(|index| heads[index] + time(index)).max().unwrap_or(0);
        Ok(Self { selection, heads, tails, makespan, before })
    }

    /// The graph of a schedule. One that has passed the checker has no cycle.
    pub(super) fn of_solution(shop: &Shop, solution: &Solution) -> Option<Self> {
        let starts: Vec<i64> =
            row_indices(shop, solution).into_iter().map(|row| solution.schedule[row].start).collect();
        Self::new(shop, Selection::of_starts(shop, &starts)).ok()
    }

    pub(super) fn has_machine_arc(&self, arc: ShopArc) -> bool {
        self.before.get(arc.to) == Some(&Some(arc.from))
    }

    /// With the two ends of one of its machine arcs the other way round.
    pub(super) fn reversing(&self, shop: &Shop, arc: ShopArc) -> Result<Self, Cycle> {
        let mut selection = self.selection.clone();
        let order = &mut selection.orders[shop.operations[arc.from].machine];
        let place = order.iter().position(|index| *index == arc.from).expect("the arc is in the graph");
        order.swap(place, place + 1);
        Self::new(shop, selection)
    }

    /// Two mendings of an order for an open machine, in which none goes against a path: one brings an operation
    /// forward to before those that wait for it, and the other puts those back behind it.
    pub(super) fn along_paths(&self, shop: &Shop, order: &[usize]) -> [Vec<usize>; 2] {
        let count = shop.operations.len();
        let (mut predecessors, mut successors) = (vec![Vec::new(); count], vec![Vec::new(); count]);
        for ShopArc { from, to } in self.arcs(shop) {
            predecessors[to].push(from);
            successors[from].push(to);
        }
        let backwards: Vec<usize> = order.iter().rev().copied().collect();
        let mut put_back = each_after(&backwards, &successors);
        put_back.reverse();
        [each_after(order, &predecessors), put_back]
    }

    /// The route arcs, then the machine arcs.
    pub(super) fn arcs(&self, shop: &Shop) -> impl Iterator<Item = ShopArc> {
        let routes =
            (0..shop.operations.len()).filter_map(|to| Some(ShopArc { from: shop.step_before(to)?, to }));
        routes.chain(self.selection.arcs())
    }

    pub(super) fn end(&self, shop: &Shop, index: usize) -> i64 {
        self.heads[index] + shop.operations[index].time
    }

    /// How much later an operation could start with the same makespan. It is 0 on every critical path.
    pub(super) fn slack(&self, shop: &Shop, index: usize) -> i64 {
        self.makespan - self.end(shop, index) - self.tails[index]
    }

    /// One longest path. It ends with the first job that ends last, and keeps to a machine where it can.
    pub(super) fn critical_path(&self, shop: &Shop) -> Vec<usize> {
        let last = shop.jobs.iter().map(|job| job.last()).find(|last| self.end(shop, *last) == self.makespan);
        let cause = |index: &usize| {
            let mut predecessors = self.before[*index].into_iter().chain(shop.step_before(*index));
            predecessors.find(|other| self.end(shop, *other) == self.heads[*index])
        };
        let mut path: Vec<usize> = std::iter::successors(last, cause).collect();
        path.reverse();
        path
    }

    /// The critical path, cut into its runs on one machine.
    pub(super) fn blocks(&self, shop: &Shop) -> Vec<Vec<usize>> {
        let path = self.critical_path(shop);
        path.chunk_by(|&from, &to| self.has_machine_arc(ShopArc { from, to }))
            .map(<[usize]>::to_vec)
            .collect()
    }

    /// Every operation at its head. It is feasible once no machine's order is open.
    pub(super) fn solution(&self, shop: &Shop) -> Solution {
        let ends: Vec<i64> = (0..self.heads.len()).map(|index| self.end(shop, index)).collect();
        rows::solution(shop, &self.heads, &ends, &Roster::blank(shop))
    }
}

/// `wanted` with each after all that it reaches by `links`, which have no cycle, and otherwise in order.
fn each_after(wanted: &[usize], links: &[Vec<usize>]) -> Vec<usize> {
    // The search starts at item 0, so that stands for the list, and an operation is its index + 1.
    let linked =
        |item: usize| item.checked_sub(1).map_or(wanted, |index| &links[index]).iter().map(|index| index + 1);
    let all = topological_order(links.len() + 1, linked).expect("the graph has no cycle");
    let mut is_wanted = vec![false; links.len()];
    wanted.iter().for_each(|index| is_wanted[*index] = true);
    all.into_iter().filter_map(|item| item.checked_sub(1)).filter(|index| is_wanted[*index]).collect()
}

#[cfg(test)]
mod tests;
