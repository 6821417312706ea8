//! The shifting bottleneck's decisions in words and tables.

use super::subproblem::Subproblem;
use super::{ShiftingBottleneck, Stage, words};
use crate::Message;
use crate::explain::{Candidate, Exhibit, Figure, Ranking, Slot, SlotMark, Step};
use crate::models::jobshop::engines::one_machine;
use crate::models::jobshop::graph::{Focus, label};
use crate::priority::words as rule_words;

// The lines of the pseudocode.
const SURVEY: usize = 1;
const SOLVE: usize = 2;
const CHOOSE: usize = 3;
const FIX: usize = 4;
const SOLVE_AGAIN: usize = 5;

/// A longer order is not written out.
const LONGEST_STRIP: usize = 30;

pub(super) fn pseudocode() -> Vec<(usize, Message)> {
    vec![
        (0, words::line_while_open()),
        (1, words::line_heads_and_tails()),
        (1, words::line_one_machine()),
        (1, words::line_bottleneck()),
        (1, words::line_fix()),
        (1, words::line_solve_again()),
    ]
}

impl ShiftingBottleneck {
    pub(super) fn steps(&self) -> Vec<Step> {
        let time = |ticks| self.shop.scale.of(ticks);
        let now = time(self.graph.makespan);
        match &self.stage {
            Stage::Begun | Stage::Done => Vec::new(),
            Stage::Surveyed => {
                let reason =
                    if self.fixed.is_empty() { words::routes_alone(now) } else { words::surveyed(now) };
                vec![self.with_path(Step::plain(SURVEY, reason))]
            }
            Stage::Solved(place) => {
                let problem = &self.open[*place];
                let words = if problem.best.is_exact { words::solved } else { words::solved_roughly };
                let step =
                    self.table(problem, SOLVE, words(self.name(problem), time(problem.lateness()), now));
                vec![self.with_order(step, problem, &problem.order())]
            }
            Stage::Chosen => self.choice(),
            Stage::Fixed { bottleneck, was } => {
                let order = self.graph.selection.order(bottleneck.machine);
                let words =
                    if order != bottleneck.order() { words::fixed_around_cycle } else { words::fixed };
                let step = Step::plain(FIX, words(self.name(bottleneck), time(*was), now));
                vec![self.with_order(step, bottleneck, order)]
            }
            Stage::SolvedAgain { problem, was, is_changed } => {
                let (machine, order) = (self.name(problem), self.graph.selection.order(problem.machine));
                let reason = if *is_changed {
                    words::order_changed(machine, time(*was), now)
                } else if order == problem.order() {
                    words::order_same(machine, now)
                } else {
                    words::order_worse(machine, now)
                };
                vec![self.with_order(self.table(problem, SOLVE_AGAIN, reason), problem, order)]
            }
        }
    }

    fn name(&self, problem: &Subproblem) -> &str {
        &self.shop.machines[problem.machine]
    }

    fn choice(&self) -> Vec<Step> {
        let ranked = self.ranked();
        let describe = |place: usize| Candidate {
            item: self.name(&self.open[place]).to_owned(),
            step: String::new(),
            figures: vec![Figure::time(self.shop.scale, self.open[place].lateness())],
        };
        let ranking =
            Ranking::new(None, vec![words::heading_lmax()], &ranked, describe).of(words::heading_machine());
        let bottleneck = &self.open[ranked[0]];
        let (machine, lateness) = (self.name(bottleneck), self.shop.scale.of(bottleneck.lateness()));
        let Some(second) = ranked.get(1).map(|place| &self.open[*place]) else {
            return vec![self.with_path(ranking.answer(CHOOSE, words::last_machine(machine)))];
        };
        let reason = if second.lateness() == bottleneck.lateness() {
            words::bottleneck_tie(machine, lateness, self.name(second))
        } else {
            words::bottleneck(machine, lateness)
        };
        vec![
            self.with_path(ranking.question(CHOOSE, words::which_bottleneck(ranked.len()))),
            self.with_order(ranking.answer(CHOOSE, reason), bottleneck, &bottleneck.order()),
        ]
    }

    /// A machine's problem in its best order, with nothing to choose.
    fn table(&self, problem: &Subproblem, line: usize, reason: Message) -> Step {
        let order = &problem.best.order;
        let ends = one_machine::ends(&problem.operations, order);
        let columns = vec![
            words::heading_head(),
            rule_words::heading_time(),
            words::heading_tail(),
            rule_words::heading_due(),
            words::heading_end(),
            words::heading_lateness(),
        ];
        let describe = |rank: usize| {
            let (index, operation) = (problem.visits[order[rank]], problem.operations[order[rank]]);
            let (due, end) = (problem.longest_path - operation.tail, ends[rank]);
            let figures = [operation.head, operation.time, operation.tail, due, end, end - due];
            Candidate {
                item: label(&self.shop, index),
                step: self.shop.step_number(index).to_string(),
                figures: figures.map(|ticks| Figure::time(self.shop.scale, ticks)).to_vec(),
            }
        };
        let ranks: Vec<usize> = (0..order.len()).collect();
        Ranking::new(None, columns, &ranks, describe).question(line, reason)
    }

    fn with_path(&self, step: Step) -> Step {
        self.graph.illustrate(&self.shop, step, Focus::CriticalPath, None)
    }

    fn with_order(&self, step: Step, problem: &Subproblem, order: &[usize]) -> Step {
        let slot = |index: &usize| Slot { label: Some(label(&self.shop, *index)), mark: SlotMark::Plain };
        let strip = (order.len() <= LONGEST_STRIP).then(|| Exhibit::Strip {
            title: words::title_order(self.name(problem)),
            slots: order.iter().map(slot).collect(),
        });
        self.graph.illustrate(&self.shop, step, Focus::Chain(order), strip)
    }
}
