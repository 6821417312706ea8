//! The shifting bottleneck procedure (Adams, Balas and Zawack, 1988), in its straight version.

mod steps;
mod subproblem;

use std::collections::VecDeque;
use std::sync::Arc;

use super::{GraphMethod, words};
use crate::explain::{Decision, Step, WorkedMethod};
use crate::models::jobshop::graph::{Graph, Selection};
use crate::models::jobshop::shop::Shop;
use crate::{Message, Row, Solution};
use subproblem::Subproblem;

/// Operations that may be looked at in finding bottlenecks, and again in solving machines anew.
/// Each machine's round has an equal share.
const MOST_WORK: usize = 10_000_000;
const MOST_NODES: usize = 1_000;
/// Passes over the fixed machines after each but the last. Then they go on for as long as they gain.
const MOST_PASSES: usize = 3;
/// With more machines than this, their problems have no step each.
const MOST_TOLD_MACHINES: usize = 20;

/// The decision that has just been made.
#[derive(Clone)]
enum Stage {
    Begun,
    /// The heads and tails are known, and so is every open machine's problem.
    Surveyed,
    /// That of the open machine at this place is told.
    Solved(usize),
    Chosen,
    Fixed {
        bottleneck: Subproblem,
        was: i64,
    },
    SolvedAgain {
        problem: Subproblem,
        was: i64,
        is_changed: bool,
    },
    Done,
}

#[derive(Clone)]
pub(crate) struct ShiftingBottleneck {
    shop: Arc<Shop>,
    /// Each machine's operations that take time.
    visits: Arc<Vec<Vec<usize>>>,
    graph: Graph,
    stage: Stage,
    /// The problems of the machines with no order, as of the last survey.
    open: Vec<Subproblem>,
    /// In the order in which they were fixed.
    fixed: Vec<usize>,
    round: Round,
}

/// Solving the fixed machines again, after one more has joined them.
#[derive(Clone, Default)]
struct Round {
    /// What is left of this pass.
    machines: VecDeque<usize>,
    passes: usize,
    has_gained: bool,
    work: usize,
}

impl ShiftingBottleneck {
    pub(crate) fn new(shop: Arc<Shop>) -> Self {
        let mut visits = vec![Vec::new(); shop.machines.len()];
        for (index, operation) in shop.operations.iter().enumerate().filter(|(_, own)| own.time > 0) {
            visits[operation.machine].push(index);
        }
        Self {
            graph: Graph::new(&shop, Selection::open(&shop)).expect("routes alone have no cycle"),
            visits: Arc::new(visits),
            stage: Stage::Begun,
            open: Vec::new(),
            fixed: Vec::new(),
            round: Round::default(),
            shop,
        }
    }

    fn share_of_work(&self) -> usize {
        MOST_WORK / self.shop.machines.len()
    }

    fn solve(&self, graph: &Graph, machine: usize) -> Subproblem {
        let most_nodes = (self.share_of_work() / self.shop.operations.len()).clamp(1, MOST_NODES);
        Subproblem::solve(&self.shop, graph, machine, &self.visits[machine], most_nodes)
    }

    fn survey(&mut self) -> Stage {
        let is_open =
            |machine: &usize| self.graph.selection.order(*machine).len() < self.visits[*machine].len();
        let open = (0..self.visits.len()).filter(is_open);
        self.open = open.map(|machine| self.solve(&self.graph, machine)).collect();
        if self.open.is_empty() { Stage::Done } else { Stage::Surveyed }
    }

    fn tell(&self, place: usize) -> Stage {
        let is_told = place < self.open.len() && self.visits.len() <= MOST_TOLD_MACHINES;
        if is_told { Stage::Solved(place) } else { Stage::Chosen }
    }

    /// Places among the open machines, the bottleneck first. A tie goes to the machine listed first.
    fn ranked(&self) -> Vec<usize> {
        let negated: Vec<i64> = self.open.iter().map(|problem| -problem.lateness()).collect();
        crate::arithmetic::in_order(&negated)
    }

    fn fix(&mut self) -> Stage {
        let bottleneck = self.open.remove(self.ranked()[0]);
        let was = self.graph.makespan;
        self.graph = bottleneck.insert(&self.shop, &self.graph);
        self.round = Round { machines: self.fixed.iter().copied().collect(), passes: 1, ..Round::default() };
        self.fixed.push(bottleneck.machine);
        Stage::Fixed { bottleneck, was }
    }

    fn next_to_solve_again(&mut self) -> Option<usize> {
        let (share, round) = (self.share_of_work(), &mut self.round);
        if round.machines.is_empty()
            && round.has_gained
            && (round.passes < MOST_PASSES || self.open.is_empty())
        {
            round.machines.extend(&self.fixed);
            (round.passes, round.has_gained) = (round.passes + 1, false);
        }
        round.machines.pop_front().filter(|_| round.work < share)
    }

    /// Takes a machine's arcs out and solves it anew. The new order stands unless it lengthens the longest path.
    fn solve_again(&mut self, machine: usize) -> Stage {
        let (shop, selection, was) = (&self.shop, &self.graph.selection, self.graph.makespan);
        let without = Graph::new(shop, selection.with_order(machine, &[])).expect("fewer arcs make no cycle");
        let problem = self.solve(&without, machine);
        let graph = problem.insert(shop, &without);
        let is_changed = graph.makespan <= was && graph.selection.order(machine) != selection.order(machine);
        self.round.work += problem.work() + 2 * shop.operations.len();
        self.round.has_gained |= graph.makespan < was;
        if is_changed {
            self.graph = graph;
        }
        Stage::SolvedAgain { problem, was, is_changed }
    }
}

impl WorkedMethod for ShiftingBottleneck {
    fn pseudocode(&self) -> Vec<(usize, Message)> {
        steps::pseudocode()
    }

    fn opening(&self) -> Message {
        words::opening_bottleneck(self.shop.operations.len())
    }

    fn closing(&self) -> Message {
        words::closing_bottleneck()
    }

    fn is_revising(&self) -> bool {
        true
    }

    fn decide(&mut self) -> Option<Decision> {
        self.stage = match self.stage {
            Stage::Begun => self.survey(),
            Stage::Surveyed => self.tell(0),
            Stage::Solved(place) => self.tell(place + 1),
            Stage::Chosen => self.fix(),
            Stage::Fixed { .. } | Stage::SolvedAgain { .. } => match self.next_to_solve_again() {
                Some(machine) => self.solve_again(machine),
                None => self.survey(),
            },
            Stage::Done => Stage::Done,
        };
        let is_contested = matches!(self.stage, Stage::Chosen) && self.open.len() > 1;
        let decision = Decision { steps: 1 + usize::from(is_contested), is_contested };
        self.makespan().is_none().then_some(decision)
    }

    fn narrate(&mut self) -> Vec<Step> {
        self.steps()
    }

    fn commit(&mut self) -> Vec<Row> {
        Vec::new()
    }

    fn solution(&self) -> Result<Solution, Message> {
        Ok(self.graph.solution(&self.shop))
    }

    fn fork(&self) -> Box<dyn WorkedMethod> {
        Box::new(self.clone())
    }
}

impl GraphMethod for ShiftingBottleneck {
    fn makespan(&self) -> Option<i64> {
        matches!(self.stage, Stage::Done).then_some(self.graph.makespan)
    }
}
