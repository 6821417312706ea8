//! Rules that decide again at every release and completion: shortest remaining processing time (Schrage,
//! 1968) and preemptive earliest due date (Horn, 1974).

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};
use std::sync::Arc;

use super::{Procedure, Turn, words};
use crate::Message;
use crate::explain::Step;
use crate::message::listed;
use crate::models::machines::shop::{FOREVER, Shop};
use crate::models::machines::timetable::{Piece, Timetable};
use crate::priority::words as rule_words;

// The lines of the pseudocode.
const LIST: usize = 1;
const RUN: usize = 2;

#[derive(Clone)]
pub(crate) struct Preemptive {
    shop: Arc<Shop>,
    is_by_due_date: bool,
    /// The decision holds from `now` until `until`.
    now: i64,
    until: i64,
    /// Each job's time left at `now`.
    left: Vec<i64>,
    coming: BinaryHeap<Reverse<(i64, usize)>>,
    /// The available jobs by priority, with those that run.
    available: BTreeSet<(i64, usize)>,
    unfinished_predecessors: Vec<usize>,
    /// The piece on each machine.
    running: Vec<Option<usize>>,
    interrupted: Vec<usize>,
    pieces: Timetable,
}

impl Preemptive {
    pub(super) fn by_due_date(shop: Arc<Shop>) -> Self {
        Self { is_by_due_date: true, ..Self::by_time_left(shop) }
    }

    pub(crate) fn by_time_left(shop: Arc<Shop>) -> Self {
        let free = shop.jobs.iter().enumerate().filter(|(_, job)| job.predecessors.is_empty());
        Self {
            is_by_due_date: false,
            now: 0,
            until: 0,
            left: shop.jobs.iter().map(|job| job.work).collect(),
            coming: free.map(|(index, job)| Reverse((job.release, index))).collect(),
            available: BTreeSet::new(),
            unfinished_predecessors: shop.jobs.iter().map(|job| job.predecessors.len()).collect(),
            running: vec![None; shop.machines.len()],
            interrupted: Vec::new(),
            pieces: Vec::new(),
            shop,
        }
    }

    fn entry(&self, job: usize) -> (i64, usize) {
        (if self.is_by_due_date { self.shop.jobs[job].due.unwrap_or(FOREVER) } else { self.left[job] }, job)
    }

    fn best_jobs(&self) -> Vec<usize> {
        self.available.iter().take(self.running.len()).map(|(_, job)| *job).collect()
    }

    /// Lets the last decision run its course.
    fn catch_up(&mut self) {
        for job in self.best_jobs() {
            self.available.remove(&self.entry(job));
            self.left[job] -= self.until - self.now;
            if self.left[job] > 0 {
                self.available.insert(self.entry(job));
                continue;
            }
            for &next in &self.shop.jobs[job].successors {
                self.unfinished_predecessors[next] -= 1;
                if self.unfinished_predecessors[next] == 0 {
                    self.coming.push(Reverse((self.until.max(self.shop.jobs[next].release), next)));
                }
            }
        }
        self.now = self.until;
    }

    /// A job that goes on keeps its machine, and the others take the lowest that are free.
    fn assign(&mut self) {
        let (mut starting, worst) =
            (self.best_jobs(), self.available.iter().take(self.running.len()).next_back().copied());
        self.until = starting
            .iter()
            .map(|job| self.now + self.left[*job])
            .fold(self.coming.peek().map_or(FOREVER, |next| next.0.0), i64::min);
        self.interrupted.clear();
        for machine in 0..self.running.len() {
            let Some(piece) = self.running[machine].take() else { continue };
            let job = self.pieces[piece].job;
            if self.left[job] > 0 && Some(self.entry(job)) <= worst {
                (self.running[machine], self.pieces[piece].end) = (Some(piece), self.until);
                starting.retain(|other| *other != job);
            } else if self.left[job] > 0 {
                self.interrupted.push(job);
            }
        }
        for ((machine, slot), job) in
            self.running.iter_mut().enumerate().filter(|(_, slot)| slot.is_none()).zip(starting)
        {
            *slot = Some(self.pieces.len());
            self.pieces.push(Piece { job, machine, start: self.now, end: self.until });
        }
    }
}

impl Procedure for Preemptive {
    fn pseudocode(&self) -> Vec<(usize, Message)> {
        let run = if self.is_by_due_date { words::line_run_earliest() } else { words::line_run_shortest() };
        vec![(0, words::line_each_event()), (1, words::line_list_available()), (1, run)]
    }

    fn advance(&mut self, work: &mut usize) -> Turn {
        self.catch_up();
        *work += self.running.len() * (100 + self.running.len());
        if self.available.is_empty() {
            let Some(Reverse((ready, _))) = self.coming.peek() else { return Turn::Done };
            self.now = self.now.max(*ready);
        }
        while let Some(Reverse((_, job))) = self.coming.peek().copied().filter(|next| next.0.0 <= self.now) {
            self.coming.pop();
            self.available.insert(self.entry(job));
        }
        self.assign();
        Turn::chosen(self.available.len() > self.running.len())
    }

    fn narrate(&self) -> Vec<Step> {
        let shop = &*self.shop;
        let ranked: Vec<usize> = self.available.iter().map(|(_, job)| *job).collect();
        let ranking = match self.is_by_due_date {
            true => shop.ranking([words::heading_time_left(), rule_words::heading_due()], &ranked, |job| {
                [Some(self.left[job]), shop.jobs[job].due]
            }),
            false => shop.ranking([words::heading_time_left()], &ranked, |job| [Some(self.left[job])]),
        };
        let (now, until, ranking) =
            (shop.time(self.now), shop.time(self.until), ranking.at(shop.time(self.now)));
        let names = |jobs: &[usize]| listed(jobs.iter().map(|job| &shop.names[*job]));
        let (jobs, after) =
            (names(&self.best_jobs()), shop.draft(&self.pieces, |piece| piece.end == self.until));
        if ranked.len() <= self.running.len() {
            return vec![ranking.answer(RUN, words::runs_unopposed(jobs, now, until)).showing(after, [])];
        }
        let reason = match (&self.interrupted[..], self.is_by_due_date) {
            ([], true) => words::runs_earliest(jobs, now, until),
            ([], false) => words::runs_shortest(jobs, now, until),
            (others, true) => words::preempts_earliest(jobs, now, until, names(others)),
            (others, false) => words::preempts_shortest(jobs, now, until, names(others)),
        };
        let begun = self.pieces.iter().filter(|piece| piece.start < self.now);
        let before: Timetable = begun.map(|piece| Piece { end: piece.end.min(self.now), ..*piece }).collect();
        vec![
            ranking
                .question(LIST, words::which_runs(now, ranked.len()))
                .showing(shop.draft(&before, |_| false), []),
            ranking.answer(RUN, reason).showing(after, []),
        ]
    }

    fn timetable(&self) -> Timetable {
        self.pieces.clone()
    }
}
