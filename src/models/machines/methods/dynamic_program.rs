//! Dynamic programming over the sets of jobs that can come first on one machine (Held and Karp, 1962).

use std::sync::Arc;

use super::show::{candidate, fresh};
use super::{Procedure, Turn, words};
use crate::Message;
use crate::explain::{Figure, Ranking, Step};
use crate::models::machines::frontier;
use crate::models::machines::shop::{FOREVER, Shop};
use crate::models::machines::timetable::Timetable;
use crate::sorting::Arrange;

// The lines of the pseudocode.
const TRY: usize = 1;
const KEEP: usize = 2;

/// A bit for each job.
type Set = usize;

#[derive(Clone)]
pub(super) struct DynamicProgram {
    shop: Arc<Shop>,
    predecessors: Vec<Set>,
    /// The least cost of each set. One that is not reached, or lacks a predecessor, has `FOREVER`.
    values: Vec<i64>,
    /// The last that was worked out.
    set: Set,
}

fn members(set: Set) -> impl Iterator<Item = usize> {
    std::iter::successors(Some(set), |rest| Some(rest & rest.wrapping_sub(1)))
        .take_while(|rest| *rest > 0)
        .map(|rest| rest.trailing_zeros() as usize)
}

impl DynamicProgram {
    pub(super) fn new(shop: Arc<Shop>) -> Self {
        let mut values = vec![FOREVER; 1 << shop.jobs.len()];
        values[0] = shop.objective.nothing();
        let predecessors =
            shop.jobs.iter().map(|job| job.predecessors.iter().map(|before| 1 << before).sum()).collect();
        Self { shop, predecessors, values, set: 0 }
    }

    /// The next set of the same size (Gosper), or else the first that is larger.
    fn next_set(&self) -> Set {
        let (lowest, larger) = (self.set & self.set.wrapping_neg(), (2 << self.set.count_ones()) - 1);
        let carried = self.set + lowest;
        let same_size =
            (self.set > 0).then(|| carried | ((self.set ^ carried) >> (2 + self.set.trailing_zeros())));
        same_size.filter(|set| *set < self.values.len()).unwrap_or(larger)
    }

    fn length(&self, set: Set) -> i64 {
        members(set).map(|job| self.shop.jobs[job].work).sum()
    }

    /// The set's cost for each job that can be its last.
    fn options(&self, set: Set) -> impl Iterator<Item = (i64, usize)> {
        let end = self.length(set);
        let possible = members(set)
            .filter(move |job| self.predecessors[*job] & !set == 0 && self.values[set ^ 1 << job] < FOREVER);
        possible.map(move |job| {
            (self.shop.objective.join(self.values[set ^ 1 << job], self.shop.cost(job, end)), job)
        })
    }

    fn sequence(&self, mut set: Set) -> Vec<usize> {
        let mut sequence = Vec::new();
        while let Some((_, job)) = self.options(set).min() {
            sequence.insert(0, job);
            set ^= 1 << job;
        }
        sequence
    }
}

impl Procedure for DynamicProgram {
    fn pseudocode(&self) -> Vec<(usize, Message)> {
        let attempt = if self.shop.objective.is_minimax() {
            words::line_try_last_max()
        } else {
            words::line_try_last()
        };
        vec![(0, words::line_each_set()), (1, attempt), (1, words::line_keep_value())]
    }

    fn advance(&mut self, work: &mut usize) -> Turn {
        if self.set + 1 == self.values.len() {
            return Turn::Done;
        }
        (self.set, *work) = (self.next_set(), *work + 3 * self.predecessors.len());
        let (least, count) = self
            .options(self.set)
            .fold((FOREVER, 0), |(least, count), (value, _)| (least.min(value), count + 1));
        self.values[self.set] = least;
        if count == 0 { Turn::Busy } else { Turn::chosen(count > 1) }
    }

    fn narrate(&self) -> Vec<Step> {
        let (shop, end) = (&*self.shop, self.length(self.set));
        let mut options: Vec<(i64, usize)> = self.options(self.set).collect();
        options.arrange();
        let ranked: Vec<usize> = options.iter().map(|(_, job)| *job).collect();
        let describe = |job: usize| {
            let (rest, own) = (self.values[self.set ^ 1 << job], shop.cost(job, end));
            let figures = [rest, own, shop.objective.join(rest, own)];
            candidate(
                &shop.names[job],
                figures
                    .map(|cost| Figure::time(shop.value_scale(), Some(cost).filter(|cost| *cost > -FOREVER))),
            )
        };
        let columns = vec![words::heading_rest(), words::heading_own_cost(), shop.value_heading()];
        let ranking =
            Ranking::new(None, columns, &ranked, describe).of(words::heading_last()).at(shop.time(end));
        let (set, sequence) =
            (shop.order_text(&members(self.set).collect::<Vec<_>>(), 0), self.sequence(self.set));
        let reason = match options[0].0 {
            least if least > -FOREVER => {
                words::set_value(&set, shop.shown_value(least), &shop.names[ranked[0]])
            }
            _ => words::set_undated(&set),
        };
        let answer = ranking.answer(KEEP, reason).showing(
            shop.draft_of(&sequence, &ranked[..1]),
            shop.strip(words::title_order(), sequence, fresh(&ranked[..1])),
        );
        let blank = shop.strip(words::title_order(), members(self.set).map(|_| None), fresh(&[]));
        let question = (ranked.len() > 1).then(|| {
            ranking
                .question(TRY, words::which_ends_set(set, shop.time(end)))
                .showing(shop.draft(&[], |_| false), blank)
        });
        question.into_iter().chain([answer]).collect()
    }

    fn timetable(&self) -> Timetable {
        frontier::timetable(&self.shop, &self.sequence(self.set))
    }
}
