//! Late acceptance hill climbing (Burke and Bykov, 2017) over a list of tasks. It starts again with a longer
//! memory whenever it is stuck (Bazargani and Lobo, 2017).

use super::{Incumbent, Progress, Search};
use crate::models::machines::shop::{FOREVER, Shop};
use crate::models::machines::timetable::{self, Piece};
use crate::search::Random;

const FIRST_MEMORY: usize = 4;
const LONGEST_MEMORY: usize = 1 << 16;
const LONGEST_BLOCK: usize = 8;

/// The objective's value, and then what tells equal ones apart.
pub(super) type Score = (i64, i64);

#[derive(Clone, Default)]
pub(super) struct List {
    pub tasks: Vec<usize>,
    /// Each job's machine, where there is a choice that the decoder does not make.
    pub machines: Vec<usize>,
}

pub(super) trait Decoder: Send {
    /// `None` if the list breaks a precedence. It may put the list into another order that means the same.
    fn decode(&mut self, shop: &Shop, list: &mut List, record: impl FnMut(Piece)) -> Option<Score>;

    /// About how many operations that takes.
    fn effort(&self, shop: &Shop) -> usize;

    fn needs_machines(&self, _shop: &Shop) -> bool {
        false
    }
}

pub(super) struct LateAcceptance<Own> {
    decoder: Own,
    random: Random,
    current: (Score, List),
    trial: List,
    /// The best list that is not yet offered.
    found: Option<(i64, List)>,
    history: Vec<Score>,
    trials: usize,
    /// Trials since the score last changed.
    idle: usize,
}

impl<Own: Decoder> LateAcceptance<Own> {
    pub(super) fn new(decoder: Own, random: Random) -> Self {
        Self {
            decoder,
            random,
            current: Default::default(),
            trial: List::default(),
            found: None,
            history: Vec::new(),
            trials: 0,
            idle: 0,
        }
    }

    /// From the best schedule, shaken unless it is the first time.
    fn restart(&mut self, shop: &Shop, best: &Incumbent) {
        let mut list = List { tasks: timetable::sequence(shop, &best.pieces), machines: Vec::new() };
        if self.decoder.needs_machines(shop) {
            list.machines = vec![0; shop.jobs.len()];
            best.pieces.iter().for_each(|piece| list.machines[piece.job] = piece.machine);
        }
        self.current = (self.decoder.decode(shop, &mut list, drop).unwrap_or((FOREVER, 0)), list);
        let shakes = if self.history.is_empty() { 0 } else { 3 + shop.tasks().isqrt() };
        for _ in 0..shakes {
            if let Some(score) = self.try_move(shop) {
                self.accept(score);
            }
        }
        let memory = if self.history.len() < LONGEST_MEMORY {
            (2 * self.history.len()).max(FIRST_MEMORY)
        } else {
            FIRST_MEMORY
        };
        (self.history, self.idle) = (vec![self.current.0; memory], 0);
    }

    fn accept(&mut self, score: Score) {
        self.current.0 = score;
        std::mem::swap(&mut self.current.1, &mut self.trial);
    }

    /// Swaps two tasks, or moves one or a block. Near places are as likely as far ones.
    fn try_move(&mut self, shop: &Shop) -> Option<Score> {
        let (list, random) = (&mut self.trial, &mut self.random);
        list.tasks.clone_from(&self.current.1.tasks);
        list.machines.clone_from(&self.current.1.machines);
        let count = list.tasks.len();

        let reach = count.min(4 << random.below(count.ilog2() as usize + 1));
        let from = random.below(count);
        let to = (from + count + random.below(2 * reach) - reach) % count;
        let (task, other) = (list.tasks[from], list.tasks[to]);
        let stretch = &mut list.tasks[from.min(to)..=from.max(to)];
        if random.percent(40) {
            stretch.swap(0, from.abs_diff(to));
            if !list.machines.is_empty() {
                list.machines.swap(task, other);
            }
        } else {
            let block =
                if random.percent(25) { 1 + random.below(stretch.len().min(LONGEST_BLOCK)) } else { 1 };
            if from < to {
                stretch.rotate_left(block)
            } else {
                stretch.rotate_right(block)
            }
            if !list.machines.is_empty() && random.percent(50) {
                list.machines[task] = random.below(shop.machines.len());
            }
        }
        self.decoder.decode(shop, list, drop)
    }
}

impl<Own: Decoder> Search for LateAcceptance<Own> {
    fn advance(&mut self, shop: &Shop, best: &mut Incumbent, work: &mut usize) -> Progress {
        *work += self.decoder.effort(shop);
        if self.history.is_empty() || self.idle > 2 * self.history.len() + 20 * shop.tasks() {
            self.publish(shop, best);
            self.restart(shop, best);
        }
        (self.trials, self.idle) = ((self.trials + 1) % self.history.len(), self.idle + 1);
        if let Some(score) =
            self.try_move(shop).filter(|score| *score <= self.current.0 || *score < self.history[self.trials])
        {
            self.idle *= usize::from(score == self.current.0);
            self.accept(score);
            if score.0 < self.found.as_ref().map_or(best.value, |found| found.0) {
                self.found = Some((score.0, self.current.1.clone()));
            }
        }
        self.history[self.trials] = self.history[self.trials].min(self.current.0);
        Progress::Going
    }

    fn publish(&mut self, shop: &Shop, best: &mut Incumbent) {
        let Some((_, mut list)) = self.found.take() else { return };
        let mut pieces = Vec::new();
        if let Some((value, _)) = self.decoder.decode(shop, &mut list, |piece| pieces.push(piece)) {
            best.offer(value, || pieces);
        }
    }
}
