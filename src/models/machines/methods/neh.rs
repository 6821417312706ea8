//! Best insertion for a flow shop's makespan (Nawaz, Enscore and Ham, 1983).

use std::sync::Arc;

use super::show::{candidate, fresh};
use super::{Procedure, Turn, words};
use crate::Message;
use crate::arithmetic::in_order;
use crate::explain::{Figure, Ranking, Step};
use crate::models::machines::frontier;
use crate::models::machines::insertion::Insertions;
use crate::models::machines::shop::{FOREVER, Shop};
use crate::models::machines::timetable::Timetable;

// The lines of the pseudocode.
const SORT: usize = 0;
const TRY: usize = 2;
const KEEP: usize = 3;

#[derive(Clone)]
pub(crate) struct Neh {
    shop: Arc<Shop>,
    by_total: Arc<[usize]>,
    insertions: Insertions,
    /// Where the next job is about to go.
    place: Option<usize>,
}

impl Neh {
    pub(crate) fn new(shop: Arc<Shop>) -> Self {
        let jobs = in_order(&Vec::from_iter(shop.jobs.iter().map(|job| -job.work)));
        Self { insertions: Insertions::new(&shop), by_total: jobs.into(), place: None, shop }
    }
}

impl Procedure for Neh {
    fn pseudocode(&self) -> Vec<(usize, Message)> {
        vec![
            (0, words::line_by_total()),
            (0, words::line_each_in_turn()),
            (1, words::line_try_places()),
            (1, words::line_keep_place()),
        ]
    }

    fn advance(&mut self, work: &mut usize) -> Turn {
        if let Some(place) = self.place.take() {
            self.insertions.insert(place, self.by_total[self.insertions.sequence().len()]);
        }
        let count = self.insertions.sequence().len();
        let Some(&job) = self.by_total.get(count) else { return Turn::Done };
        *work += 2 * count * self.shop.machines.len();
        self.insertions.prepare(0, count);
        let better =
            |best: (i64, usize), place| best.min((self.insertions.makespan_with(job, place, best.0), place));
        self.place = Some((0..=count).fold((FOREVER, 0), better).1);
        Turn::chosen(count > 0)
    }

    fn narrate(&self) -> Vec<Step> {
        let (shop, before) = (&*self.shop, self.insertions.sequence());
        let (job, left) = (self.by_total[before.len()], &self.by_total[before.len()..]);
        let (name, moved) = (&shop.names[job], [job]);
        let with = |place: usize| [&before[..place], &moved, &before[place..]].concat();
        let shown = |step: Step, sequence: &[usize]| {
            let to_come = left[sequence.len() - before.len()..].iter().copied();
            let strips = [
                shop.strip(words::title_to_come(), to_come, fresh(&moved)),
                shop.strip(words::title_order(), sequence.iter().copied(), fresh(&moved)),
            ];
            step.showing(shop.draft_of(sequence, &moved), strips.into_iter().flatten())
        };
        if before.is_empty() {
            let ranking = shop.ranking([words::heading_total()], left, |job| [Some(shop.jobs[job].work)]);
            return vec![shown(
                ranking.answer(SORT, words::longest_first(name, shop.time(shop.jobs[job].work))),
                &moved,
            )];
        }
        let makespans: Vec<i64> =
            (0..=before.len()).map(|place| self.insertions.makespan_with(job, place, FOREVER)).collect();
        let ranked = in_order(&makespans);
        let describe = |place: usize| {
            candidate(&shop.order_text(&with(place), place), [Figure::time(shop.scale, makespans[place])])
        };
        let ranking =
            Ranking::new(None, vec![words::heading_makespan()], &ranked, describe).of(words::title_order());
        let reason = if makespans[ranked[0]] == makespans[ranked[1]] {
            words::inserted_in_tie
        } else {
            words::inserted
        };
        vec![
            shown(ranking.question(TRY, words::which_place(name, ranked.len())), before),
            shown(
                ranking.answer(KEEP, reason(name, ranked[0] + 1, shop.time(makespans[ranked[0]]))),
                &with(ranked[0]),
            ),
        ]
    }

    fn timetable(&self) -> Timetable {
        frontier::timetable(&self.shop, self.insertions.sequence())
    }
}
