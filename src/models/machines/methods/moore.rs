//! The fewest late jobs on one machine (Moore, 1968, in Hodgson's form).

use std::cmp::Reverse;
use std::collections::BinaryHeap;
use std::sync::Arc;

use super::show::fresh;
use super::{Procedure, Turn, words};
use crate::Message;
use crate::explain::{SlotMark, Step};
use crate::models::machines::frontier;
use crate::models::machines::shop::{FOREVER, Shop};
use crate::models::machines::timetable::Timetable;
use crate::priority::words as rule_words;
use crate::sorting::Arrange;

// The lines of the pseudocode.
const ADD: usize = 1;
const DROP: usize = 2;
const APPEND: usize = 3;

#[derive(Clone)]
pub(crate) struct Moore {
    shop: Arc<Shop>,
    by_due_date: Arc<[usize]>,
    /// How many of those have been added. It goes one further to append the dropped ones.
    added: usize,
    /// The longest first.
    kept: BinaryHeap<(i64, Reverse<usize>)>,
    pub dropped: Vec<usize>,
    /// When the kept jobs end, and whether the one added last was late.
    end: i64,
    was_late: bool,
}

impl Moore {
    pub(crate) fn new(shop: Arc<Shop>) -> Self {
        let mut jobs: Vec<usize> = (0..shop.jobs.len()).collect();
        jobs.arrange_by_key(|job| shop.jobs[*job].due.unwrap_or(FOREVER));
        Self {
            shop,
            by_due_date: jobs.into(),
            added: 0,
            kept: BinaryHeap::new(),
            dropped: Vec::new(),
            end: 0,
            was_late: false,
        }
    }

    pub(crate) fn is_late(shop: &Shop, job: usize, end: i64) -> bool {
        shop.jobs[job].due.is_some_and(|due| end > due)
    }

    /// The greatest is dropped.
    pub(crate) fn priority(shop: &Shop, job: usize) -> (i64, Reverse<usize>) {
        (shop.jobs[job].work, Reverse(job))
    }

    /// The job that was added last, if it was late.
    pub(crate) fn late_job(&self) -> Option<usize> {
        self.by_due_date.get(self.added - 1).copied().filter(|_| self.was_late)
    }

    /// The jobs added so far, without these.
    fn without(&self, dropped: &[usize]) -> Vec<usize> {
        let mut is_dropped = vec![false; self.by_due_date.len()];
        dropped.iter().for_each(|job| is_dropped[*job] = true);
        self.by_due_date.iter().take(self.added).copied().filter(|job| !is_dropped[*job]).collect()
    }

    fn sequence(&self) -> Vec<usize> {
        [self.without(&self.dropped), self.dropped.clone()].concat()
    }

    fn shown(&self, step: Step, dropped: &[usize], moved: usize) -> Step {
        let (shop, kept, moved) = (&self.shop, self.without(dropped), [moved]);
        let strips = [
            shop.strip(words::title_to_come(), self.by_due_date[self.added..].iter().copied(), fresh(&[])),
            shop.strip(words::title_kept(), kept.iter().copied(), fresh(&moved)),
            shop.strip(words::title_dropped(), dropped.iter().copied(), |_| SlotMark::Struck),
        ];
        step.showing(shop.draft_of(&kept, &moved), strips.into_iter().flatten())
    }
}

impl Procedure for Moore {
    fn pseudocode(&self) -> Vec<(usize, Message)> {
        vec![
            (0, words::line_by_due_date()),
            (1, words::line_add()),
            (1, words::line_drop()),
            (0, words::line_append()),
        ]
    }

    fn advance(&mut self, work: &mut usize) -> Turn {
        *work += 30;
        self.added += 1;
        let Some(&job) = self.by_due_date.get(self.added - 1) else {
            return if self.added == self.by_due_date.len() + 1 && !self.dropped.is_empty() {
                Turn::TOLD
            } else {
                Turn::Done
            };
        };
        self.kept.push(Self::priority(&self.shop, job));
        self.end += self.shop.jobs[job].work;
        self.was_late = Self::is_late(&self.shop, job, self.end);
        if self.was_late
            && let Some((time, Reverse(longest))) = self.kept.pop()
        {
            self.end -= time;
            self.dropped.push(longest);
        }
        Turn::chosen(self.was_late)
    }

    fn narrate(&self) -> Vec<Step> {
        let shop = &*self.shop;
        let Some(&job) = self.by_due_date.get(self.added - 1) else {
            let mark = |job| if self.dropped.contains(&job) { SlotMark::Struck } else { SlotMark::Plain };
            let step = Step::plain(APPEND, words::appended(shop.order_text(&self.dropped, 0)));
            return vec![step.showing(
                shop.draft_of(&self.sequence(), &self.dropped),
                shop.strip(words::title_order(), self.sequence(), mark),
            )];
        };
        let (name, due) = (&shop.names[job], shop.jobs[job].due.map(|due| shop.time(due)));
        let (Some((&longest, earlier)), Some(due)) =
            (self.dropped.split_last().filter(|_| self.was_late), due)
        else {
            let end = shop.time(self.end);
            let reason =
                due.map_or_else(|| words::never_late(name, end), |due| words::on_time(name, end, due));
            return vec![self.shown(Step::plain(ADD, reason), &self.dropped, job)];
        };
        let mut ranked = self.without(earlier);
        ranked.arrange_by_key(|job| (Reverse(shop.jobs[*job].work), *job));
        let columns = [rule_words::heading_due(), rule_words::heading_time()];
        let ranking = shop.ranking(columns, &ranked, |job| [shop.jobs[job].due, Some(shop.jobs[job].work)]);
        let time = shop.jobs[longest].work;
        vec![
            self.shown(
                ranking.question(ADD, words::late(name, shop.time(self.end + time), due)),
                earlier,
                job,
            ),
            self.shown(
                ranking
                    .answer(DROP, words::dropped(&shop.names[longest], shop.time(time), shop.time(self.end))),
                &self.dropped,
                longest,
            ),
        ]
    }

    fn timetable(&self) -> Timetable {
        frontier::timetable(&self.shop, &self.sequence())
    }
}
