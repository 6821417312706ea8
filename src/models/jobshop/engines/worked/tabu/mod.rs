//! A plain tabu search (Glover, 1986) that reverses an arc at either end of a critical block, after Nowicki and
//! Smutnicki (1996). Every move is timed in full. The tuned search that `auto` uses is `engines::tabu`.

mod steps;

use std::collections::VecDeque;
use std::sync::Arc;

use super::{GraphMethod, words};
use crate::explain::{Decision, Step, WorkedMethod};
use crate::models::jobshop::bound::lower_bound;
use crate::models::jobshop::graph::{Graph, Selection, ShopArc};
use crate::models::jobshop::shop::Shop;
use crate::parameter::Values;
use crate::sorting::Arrange;
use crate::{Message, Row, Solution};

/// Operations that may be timed in all, and moves in one iteration. Both matter only in a very large shop.
const MOST_WORK: usize = 30_000_000;
const MOST_MOVES: usize = 100;

#[derive(Clone, Copy)]
struct Move {
    arc: ShopArc,
    makespan: i64,
    /// Its place in the tabu list, oldest first.
    tabu: Option<usize>,
}

#[derive(Clone, Copy)]
enum Ending {
    Bound,
    Iterations,
    Work,
    NoMove,
}

/// The decision that has just been made.
#[derive(Clone)]
enum Stage {
    Begun,
    Started,
    /// From `old`, where the best makespan so far was `record`.
    Moved {
        old: Position,
        moves: Vec<Move>,
        record: i64,
    },
    Ended(Ending),
}

#[derive(Clone)]
struct Position {
    graph: Graph,
    /// The arcs that the latest moves made, oldest first.
    tabu: VecDeque<ShopArc>,
}

#[derive(Clone)]
pub(crate) struct PlainTabu {
    shop: Arc<Shop>,
    tenure: usize,
    iterations: usize,
    bound: i64,
    now: Position,
    best: Graph,
    stage: Stage,
    moves_made: usize,
    work: usize,
}

impl PlainTabu {
    /// From a feasible schedule's starts.
    pub(crate) fn new(shop: Arc<Shop>, starts: &[i64], parameters: &Values) -> Self {
        let graph = Graph::new(&shop, Selection::of_starts(&shop, starts)).expect("a schedule has no cycle");
        Self {
            tenure: parameters.whole("tenure") as usize,
            iterations: parameters.whole("iterations") as usize,
            bound: lower_bound(&shop),
            best: graph.clone(),
            now: Position { graph, tabu: VecDeque::new() },
            stage: Stage::Begun,
            moves_made: 0,
            work: 0,
            shop,
        }
    }

    fn ending(&self) -> Option<Ending> {
        let endings = [
            (self.best.makespan <= self.bound, Ending::Bound),
            (self.moves_made >= self.iterations, Ending::Iterations),
            (self.work >= MOST_WORK, Ending::Work),
        ];
        endings.into_iter().find_map(|(is_reached, ending)| is_reached.then_some(ending))
    }

    /// Along the critical path. Only two visits of one job can close a cycle here, and they make no move.
    fn moves(&self) -> Vec<Move> {
        let Position { graph, tabu } = &self.now;
        let mut arcs = Vec::new();
        for block in graph.blocks(&self.shop) {
            let mut within = ShopArc::along(&block);
            arcs.extend(within.next().into_iter().chain(within.last()));
        }
        arcs.retain(|arc| self.shop.operations[arc.from].job != self.shop.operations[arc.to].job);
        let timed = |arc: ShopArc| {
            let makespan = graph.reversing(&self.shop, arc).ok()?.makespan;
            Some(Move { arc, makespan, tabu: tabu.iter().rposition(|made| *made == arc) })
        };
        arcs.into_iter().take(MOST_MOVES).filter_map(timed).collect()
    }

    /// Allowed moves come first, by their makespans, and then the others from the oldest.
    fn ranked(moves: &[Move], record: i64) -> Vec<usize> {
        let mut ranked: Vec<usize> = (0..moves.len()).collect();
        ranked.arrange_by_key(|place| {
            let Move { makespan, tabu, .. } = moves[*place];
            (tabu.filter(|_| makespan >= record), makespan)
        });
        ranked
    }

    fn iterate(&mut self) -> Stage {
        let (moves, record) = (self.moves(), self.best.makespan);
        let Some(arc) = Self::ranked(&moves, record).first().map(|place| moves[*place].arc) else {
            return Stage::Ended(Ending::NoMove);
        };
        let old = self.now.clone();
        self.now.graph = old.graph.reversing(&self.shop, arc).expect("the move has been timed");
        self.now.tabu.retain(|made| *made != arc);
        self.now.tabu.push_back(arc.reversed());
        if self.now.tabu.len() > self.tenure {
            self.now.tabu.pop_front();
        }
        if self.now.graph.makespan < record {
            self.best = self.now.graph.clone();
        }
        self.moves_made += 1;
        self.work += (moves.len() + 1) * self.shop.operations.len();
        Stage::Moved { old, moves, record }
    }
}

impl WorkedMethod for PlainTabu {
    fn pseudocode(&self) -> Vec<(usize, Message)> {
        self.lines()
    }

    fn opening(&self) -> Message {
        words::opening_tabu(self.shop.operations.len())
    }

    fn closing(&self) -> Message {
        words::closing_tabu()
    }

    fn is_revising(&self) -> bool {
        true
    }

    fn decide(&mut self) -> Option<Decision> {
        self.stage = match self.stage {
            Stage::Begun => Stage::Started,
            Stage::Started | Stage::Moved { .. } => {
                self.ending().map_or_else(|| self.iterate(), Stage::Ended)
            }
            Stage::Ended(_) => return None,
        };
        Some(match &self.stage {
            Stage::Moved { moves, .. } => Decision { steps: 2, is_contested: moves.len() > 1 },
            Stage::Begun | Stage::Started | Stage::Ended(_) => Decision { steps: 1, is_contested: false },
        })
    }

    fn narrate(&mut self) -> Vec<Step> {
        self.steps()
    }

    fn commit(&mut self) -> Vec<Row> {
        Vec::new()
    }

    fn solution(&self) -> Result<Solution, Message> {
        Ok(self.best.solution(&self.shop))
    }

    fn fork(&self) -> Box<dyn WorkedMethod> {
        Box::new(self.clone())
    }
}

impl GraphMethod for PlainTabu {
    fn makespan(&self) -> Option<i64> {
        Some(self.best.makespan)
    }
}
