//! Local search over the order of the tasks, from the order as listed. What its methods share is here.

mod annealing;
mod steepest;

use std::sync::Arc;

use super::show::fresh;
use super::words;
use crate::Message;
use crate::explain::{Exhibit, Step};
use crate::models::machines::frontier;
use crate::models::machines::shop::Shop;
use crate::parameter::Values;
pub(super) use annealing::Annealing;
pub(super) use steepest::{LocalSearch, Strategy};

named! {
    pub(super) enum Moves {
        Swap = "swap",
        Insert = "insert",
        Adjacent = "adjacent",
    }
}

/// Two places in the order: those to swap, or where a task is and where it goes.
type Move = [usize; 2];

/// The order in hand, and the best so far.
#[derive(Clone)]
struct Walk {
    shop: Arc<Shop>,
    moves: Moves,
    effort: usize,
    sequence: Vec<usize>,
    value: i64,
    best: (i64, Vec<usize>),
}

impl Walk {
    fn new(shop: Arc<Shop>, parameters: &Values) -> Self {
        let sequence = shop.listed_tasks();
        let value = frontier::outcome(&shop, &sequence).expect("it keeps the precedences").cost;
        Self {
            moves: parameters.variant("moves"),
            effort: frontier::effort(&shop),
            best: (value, sequence.clone()),
            sequence,
            value,
            shop,
        }
    }

    /// The move after this one, in the order of their places. Each neighbour is made by only one.
    fn next_move(&self, last: Option<Move>) -> Option<Move> {
        let (count, [mut from, mut to]) = (self.sequence.len(), last.unwrap_or([0, 0]));
        loop {
            to += 1;
            if to >= count || (self.moves == Moves::Adjacent && to > from + 1) {
                from += 1;
                to = if self.moves == Moves::Insert { 0 } else { from + 1 };
            }
            if from >= count || to >= count {
                return None;
            }
            if to != from && to + 1 != from {
                return Some([from, to]);
            }
        }
    }

    fn neighbour(&self, [from, to]: Move) -> Vec<usize> {
        let mut sequence = self.sequence.clone();
        match self.moves {
            Moves::Swap | Moves::Adjacent => sequence.swap(from, to),
            Moves::Insert if from < to => sequence[from..=to].rotate_left(1),
            Moves::Insert => sequence[to..=from].rotate_right(1),
        }
        sequence
    }

    /// `None` if the neighbour breaks a precedence.
    fn evaluate(&self, step: Move, work: &mut usize) -> Option<i64> {
        *work += self.effort;
        Some(frontier::outcome(&self.shop, &self.neighbour(step))?.cost)
    }

    fn make(&mut self, step: Move, value: i64) {
        (self.sequence, self.value) = (self.neighbour(step), value);
        if value < self.best.0 {
            self.best = (value, self.sequence.clone());
        }
    }

    /// The tasks that a move takes hold of. One insertion is also the swap of two neighbours.
    fn movers(&self, [from, to]: Move) -> Vec<usize> {
        let (a, b) = (self.sequence[from], self.sequence[to]);
        if self.moves == Moves::Insert && from.abs_diff(to) != 1 { vec![a] } else { vec![a.min(b), a.max(b)] }
    }

    fn move_text(&self, [from, to]: Move) -> String {
        let name = |place: usize| self.shop.task_name(self.sequence[place]);
        if self.moves == Moves::Insert {
            format!("{} → #{}", name(from), to + 1)
        } else {
            format!("{} ↔ {}", name(from), name(to))
        }
    }

    fn neighbourhood_line(&self) -> Message {
        match self.moves {
            Moves::Swap => words::line_swaps(),
            Moves::Insert => words::line_insertions(),
            Moves::Adjacent => words::line_adjacent(),
        }
    }

    /// With the order in hand, or the one after a move.
    fn shown(&self, step: Step, made: Option<Move>, more: Option<Exhibit>) -> Step {
        let (sequence, movers) = made
            .map_or((self.sequence.clone(), Vec::new()), |made| (self.neighbour(made), self.movers(made)));
        let draft = self.shop.draft_of(&sequence, &movers);
        step.showing(
            draft,
            self.shop.strip(words::title_order(), sequence, fresh(&movers)).into_iter().chain(more),
        )
    }
}
