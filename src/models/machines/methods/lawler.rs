//! The least maximum lateness on one machine with precedences, filled from the back (Lawler, 1973).

use std::cmp::Reverse;
use std::collections::BTreeSet;
use std::sync::Arc;

use super::show::fresh;
use super::{Procedure, Turn, words};
use crate::Message;
use crate::explain::Step;
use crate::models::machines::frontier;
use crate::models::machines::shop::{FOREVER, Shop};
use crate::models::machines::timetable::{Piece, Timetable};
use crate::priority::words as rule_words;
use crate::sorting::gather;

// The lines of the pseudocode.
const LIST: usize = 1;
const PLACE: usize = 2;

#[derive(Clone)]
pub(super) struct Lawler {
    shop: Arc<Shop>,
    /// The last job first.
    placed: Vec<usize>,
    /// The jobs that nothing unplaced follows, the latest due first. The first is the choice.
    eligible: BTreeSet<(Reverse<i64>, usize)>,
    unplaced_successors: Vec<usize>,
    has_chosen: bool,
}

/// The least goes last.
pub(crate) fn entry(shop: &Shop, job: usize) -> (Reverse<i64>, usize) {
    (Reverse(shop.jobs[job].due.unwrap_or(FOREVER)), job)
}

impl Lawler {
    pub(super) fn new(shop: Arc<Shop>) -> Self {
        let last = (0..shop.jobs.len()).filter(|job| shop.jobs[*job].successors.is_empty());
        Self {
            placed: Vec::new(),
            eligible: gather(last.map(|job| entry(&shop, job))),
            unplaced_successors: shop.jobs.iter().map(|job| job.successors.len()).collect(),
            has_chosen: false,
            shop,
        }
    }

    /// The back of the order, timed as if there were no releases or setups.
    fn shown(&self, step: Step, chosen: &[usize]) -> Step {
        let (shop, placed) = (&self.shop, [&self.placed, chosen].concat());
        let mut start: i64 = shop.jobs.iter().map(|job| job.work).sum();
        let piece = |&job: &usize| {
            start -= shop.jobs[job].work;
            Piece { job, machine: 0, start, end: start + shop.jobs[job].work }
        };
        let pieces: Timetable =
            placed.iter().filter(|_| !shop.has_releases() && !shop.has_setups()).map(piece).collect();
        let slots = (0..shop.jobs.len()).rev().map(|place| placed.get(place).copied());
        step.showing(
            shop.draft(&pieces, |piece| chosen.contains(&piece.job)),
            shop.strip(words::title_order(), slots, fresh(chosen)),
        )
    }
}

impl Procedure for Lawler {
    fn pseudocode(&self) -> Vec<(usize, Message)> {
        vec![(0, words::line_while_left()), (1, words::line_list_last()), (1, words::line_latest_due())]
    }

    fn advance(&mut self, work: &mut usize) -> Turn {
        if std::mem::replace(&mut self.has_chosen, true)
            && let Some((_, job)) = self.eligible.pop_first()
        {
            self.placed.push(job);
            *work += 50 + self.shop.jobs[job].predecessors.len();
            for &before in &self.shop.jobs[job].predecessors {
                self.unplaced_successors[before] -= 1;
                self.eligible
                    .extend((self.unplaced_successors[before] == 0).then(|| entry(&self.shop, before)));
            }
        }
        if self.eligible.is_empty() { Turn::Done } else { Turn::chosen(self.eligible.len() > 1) }
    }

    fn narrate(&self) -> Vec<Step> {
        let shop = &*self.shop;
        let ranked: Vec<usize> = self.eligible.iter().map(|(_, job)| *job).collect();
        let columns = [rule_words::heading_time(), rule_words::heading_due()];
        let ranking = shop.ranking(columns, &ranked, |job| [Some(shop.jobs[job].work), shop.jobs[job].due]);
        let (name, place) = (&shop.names[ranked[0]], shop.jobs.len() - self.placed.len());
        let reason = match (ranked.len(), shop.jobs[ranked[0]].due) {
            (1, _) => words::last_alone(name, place),
            (_, None) => words::last_undated(name, place),
            (_, Some(due)) => words::last_by_due(name, place, shop.time(due)),
        };
        let question = (ranked.len() > 1)
            .then(|| self.shown(ranking.question(LIST, words::which_last(ranked.len(), place)), &[]));
        question.into_iter().chain([self.shown(ranking.answer(PLACE, reason), &ranked[..1])]).collect()
    }

    fn timetable(&self) -> Timetable {
        let (mut frontier, mut pieces) = (frontier::Frontier::unbroken(&self.shop), Vec::new());
        self.placed
            .iter()
            .rev()
            .for_each(|job| frontier.place(&self.shop, *job, None, |piece| pieces.push(piece)));
        pieces
    }
}
