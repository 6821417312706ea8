//! Two heuristics that carry Johnson's idea to any flow shop: the slope index (Palmer, 1965), and CDS
//! (Campbell, Dudek and Smith, 1970).

use std::sync::Arc;

use super::show::{candidate, fresh};
use super::{Procedure, Turn, johnson, words};
use crate::Message;
use crate::arithmetic::in_order;
use crate::explain::{Figure, Ranking, Step};
use crate::models::machines::frontier;
use crate::models::machines::shop::Shop;
use crate::models::machines::timetable::Timetable;

// The lines of either's pseudocode.
const WORK_OUT: usize = 1;
const TAKE: usize = 2;

#[derive(Clone)]
pub(super) struct Palmer {
    shop: Arc<Shop>,
    slopes: Arc<[i64]>,
    sequence: Arc<[usize]>,
    placed: usize,
}

fn factors(shop: &Shop) -> impl Iterator<Item = i64> {
    let machines = shop.machines.len() as i64;
    (1..=machines).map(move |k| 2 * k - machines - 1)
}

impl Palmer {
    pub(super) fn new(shop: Arc<Shop>) -> Self {
        let slope = |job: usize| {
            factors(&shop).enumerate().map(|(machine, factor)| factor * shop.jobs[job].time(machine)).sum()
        };
        let slopes: Vec<i64> = (0..shop.jobs.len()).map(slope).collect();
        let sequence = in_order(&Vec::from_iter(slopes.iter().map(|slope| -slope)));
        Self { shop, slopes: slopes.into(), sequence: sequence.into(), placed: 0 }
    }
}

impl Procedure for Palmer {
    fn pseudocode(&self) -> Vec<(usize, Message)> {
        let factors = crate::message::listed(factors(&self.shop));
        vec![(0, words::line_slopes(factors)), (0, words::line_while_left()), (1, words::line_steepest())]
    }

    fn advance(&mut self, work: &mut usize) -> Turn {
        (self.placed, *work) = (self.placed + 1, *work + 1);
        if self.placed > self.sequence.len() {
            Turn::Done
        } else {
            Turn::chosen(self.placed < self.sequence.len())
        }
    }

    fn narrate(&self) -> Vec<Step> {
        let (shop, (before, left)) = (&*self.shop, self.sequence.split_at(self.placed - 1));
        let ranking = shop.ranking([words::heading_slope()], left, |job| [Some(self.slopes[job])]);
        let question = (left.len() > 1).then(|| {
            ranking
                .question(WORK_OUT, words::which_steepest(left.len()))
                .showing(shop.draft_of(before, &[]), [])
        });
        let answer =
            ranking.answer(TAKE, words::steepest(&shop.names[left[0]], shop.time(self.slopes[left[0]])));
        question
            .into_iter()
            .chain([answer.showing(shop.draft_of(&self.sequence[..self.placed], &left[..1]), [])])
            .collect()
    }

    fn timetable(&self) -> Timetable {
        frontier::timetable(&self.shop, &self.sequence)
    }
}

#[derive(Clone)]
pub(super) struct Cds {
    shop: Arc<Shop>,
    /// For each k so far.
    makespans: Vec<i64>,
    has_chosen: bool,
}

impl Cds {
    pub(super) fn new(shop: Arc<Shop>) -> Self {
        Self { shop, makespans: Vec::new(), has_chosen: false }
    }

    fn sequence(&self, k: usize) -> Vec<usize> {
        johnson::sequence(&johnson::pairs(&self.shop, k))
    }

    fn best_k(&self) -> usize {
        in_order(&self.makespans)[0] + 1
    }
}

impl Procedure for Cds {
    fn pseudocode(&self) -> Vec<(usize, Message)> {
        vec![
            (0, words::line_each_k(self.shop.machines.len() - 1)),
            (1, words::line_surrogate()),
            (0, words::line_best_k()),
        ]
    }

    fn advance(&mut self, work: &mut usize) -> Turn {
        let (shop, k) = (&*self.shop, self.makespans.len() + 1);
        if k == shop.machines.len() {
            return if std::mem::replace(&mut self.has_chosen, true) { Turn::Done } else { Turn::TOLD };
        }
        *work += 2 * frontier::effort(shop);
        self.makespans.extend(
            frontier::outcome(shop, &self.sequence(k)).map(|frontier| frontier.free[shop.machines.len() - 1]),
        );
        Turn::TOLD
    }

    fn narrate(&self) -> Vec<Step> {
        let (shop, k) = (&*self.shop, if self.has_chosen { self.best_k() } else { self.makespans.len() });
        let (sequence, makespan) = (self.sequence(k), shop.time(self.makespans[k - 1]));
        let step = if self.has_chosen {
            let describe = |index: usize| {
                let figures =
                    [Figure::whole(index as i64 + 1), Figure::time(shop.scale, self.makespans[index])];
                candidate(&shop.order_text(&self.sequence(index + 1), 0), figures)
            };
            let ranking = Ranking::new(
                None,
                vec![words::heading_k(), words::heading_makespan()],
                &in_order(&self.makespans),
                describe,
            );
            ranking.of(words::title_order()).answer(TAKE, words::best_k(k, makespan))
        } else {
            let pairs = johnson::pairs(shop, k);
            let ranking =
                shop.ranking([words::heading_a(), words::heading_b()], &sequence, |job| pairs[job].map(Some));
            ranking.question(WORK_OUT, words::surrogate(k, makespan))
        };
        vec![
            step.showing(
                shop.draft_of(&sequence, &[]),
                shop.strip(words::title_order(), sequence, fresh(&[])),
            ),
        ]
    }

    fn timetable(&self) -> Timetable {
        frontier::timetable(&self.shop, &self.sequence(self.best_k()))
    }
}
