//! When each worker is free as a schedule is built, and the first time at which a whole crew is.

use super::direction::Direction;
use super::mode::PreparedMode;
use crate::models::project::instance::{FOREVER, Project, Worker};
use crate::models::project::matching::Matcher;

#[derive(Clone)]
pub(super) struct Availability {
    /// With their shifts in the scheme's direction.
    pub workers: Vec<Worker>,
    /// For each skill, who has it.
    pub able: Vec<Vec<usize>>,
    /// For each worker, the free spans in order. The last has no end.
    free: Vec<Vec<(i64, i64)>>,
    /// For each worker who was asked about the task in hand.
    offers: Vec<Offer>,
    /// The shortest task with a crew. A shorter span is of no use.
    shortest: i64,
    matcher: Matcher,
    later_starts: Vec<i64>,
}

/// A worker's first start for a task, and which of their free spans holds it.
#[derive(Clone, Copy)]
struct Offer {
    start: i64,
    span: usize,
}

impl Offer {
    const NOT_ASKED: Self = Self { start: -1, span: 0 };

    /// Moves on to the first start from `from` on. `from` must not fall from one call to the next.
    #[inline(always)]
    fn renew(&mut self, free: &[(i64, i64)], duration: i64, from: i64) -> i64 {
        if self.start < from {
            while free[self.span].1 < free[self.span].0.max(from) + duration {
                self.span += 1;
            }
            self.start = free[self.span].0.max(from);
        }
        self.start
    }
}

impl Availability {
    pub(super) fn new(project: &Project, direction: Direction) -> Self {
        let mut workers = project.workers.clone();
        for Worker { shifts, .. } in &mut workers {
            *shifts = shifts.iter().map(|shift| direction.span(shift.0, shift.1)).collect();
            shifts.sort_unstable();
            let stays = shifts.pop_if(|last| last.1 == direction.horizon);
            shifts.push((stays.map_or(direction.horizon, |last| last.0), FOREVER));
        }
        let who_has = |skill| (0..workers.len()).filter(|worker| workers[*worker].has(skill)).collect();
        let crewed = project.tasks.iter().flat_map(|task| &task.modes).filter(|mode| !mode.crew.is_empty());
        Self {
            able: (0..project.skills.len()).map(who_has).collect(),
            free: workers.iter().map(|worker| worker.shifts.clone()).collect(),
            offers: vec![Offer::NOT_ASKED; workers.len()],
            shortest: crewed.map(|mode| mode.duration).min().unwrap_or(1),
            matcher: Matcher::default(),
            later_starts: vec![0; workers.len()],
            workers,
        }
    }

    pub(super) fn clear(&mut self) {
        for (free, worker) in self.free.iter_mut().zip(&self.workers) {
            free.clone_from(&worker.shifts);
        }
    }

    /// Whether `crew` could be filled if everyone were there.
    pub(super) fn could_fill(&mut self, crew: &[(usize, usize)]) -> bool {
        self.matcher.fill(&self.workers, crew, &mut (0..self.workers.len()))
    }

    /// The first start from `from` on at which some whole crew is free. It must be one that `could_fill`.
    pub(super) fn earliest(&mut self, mode: &PreparedMode, from: i64) -> i64 {
        for (skill, _) in &mode.crew {
            self.able[*skill].iter().for_each(|worker| self.offers[*worker] = Offer::NOT_ASKED);
        }
        let mut start = from;
        loop {
            let (asked, mut next_offer) = (start, FOREVER);
            for &need in &mode.crew {
                start = self.enough_for(need, mode.duration, start, &mut next_offer);
            }
            if start == asked {
                if self.has_distinct_crew(mode, start) {
                    return start;
                }
                start = next_offer;
            }
        }
    }

    /// `start` if `count` workers with `skill` are free then, or else a later time before which they are
    /// not. It lowers `next_offer` to the first start of any who is not free.
    #[inline(always)]
    fn enough_for(
        &mut self,
        (skill, count): (usize, usize),
        duration: i64,
        start: i64,
        next_offer: &mut i64,
    ) -> i64 {
        let (able, offers, free) = (&self.able[skill][..], &mut self.offers[..], &self.free[..]);
        let (later_starts, mut later) = (&mut self.later_starts[..], 0);
        for &worker in able {
            let offered = offers[worker].renew(&free[worker], duration, start);
            // Writing it whether or not it counts saves a branch that could go either way.
            later_starts[later] = offered;
            later += usize::from(offered > start);
            *next_offer = if offered > start { offered } else { FOREVER }.min(*next_offer);
        }
        match (count + later).saturating_sub(able.len()) {
            0 => start,
            missing => {
                least_first(&mut later_starts[..later], missing);
                later_starts[missing - 1]
            }
        }
    }

    /// Each skill has enough people, but with several skills some may be the same people.
    #[inline(always)]
    fn has_distinct_crew(&mut self, mode: &PreparedMode, start: i64) -> bool {
        let Self { workers, offers, matcher, .. } = self;
        let is_free =
            |worker: &usize| workers[*worker].skills & mode.skills != 0 && offers[*worker].start == start;
        mode.crew.len() == 1 || matcher.fill(workers, &mode.crew, &mut (0..workers.len()).filter(is_free))
    }

    /// The first start from `from` on at which these very workers are all free.
    pub(super) fn earliest_for(&mut self, crew: &[usize], duration: i64, from: i64) -> i64 {
        crew.iter().for_each(|worker| self.offers[*worker] = Offer::NOT_ASKED);
        let mut start = from;
        loop {
            let offered =
                crew.iter().map(|&worker| self.offers[worker].renew(&self.free[worker], duration, start));
            match offered.fold(start, i64::max) {
                agreed if agreed == start => return start,
                later => start = later,
            }
        }
    }

    /// The free span in which the worker can do the task in hand from `start`, if they can.
    #[inline(always)]
    pub(super) fn span_at(&self, worker: usize, start: i64) -> Option<(i64, i64)> {
        let offer = self.offers[worker];
        (offer.start == start).then(|| self.free[worker][offer.span])
    }

    /// Books a worker for the start that was last found for them.
    #[inline(always)]
    pub(super) fn book(&mut self, worker: usize, start: i64, end: i64) {
        let (free, span) = (&mut self.free[worker], self.offers[worker].span);
        let (from, to) = free[span];
        match (start - from >= self.shortest, to - end >= self.shortest) {
            (true, true) => {
                free[span].1 = start;
                free.insert(span + 1, (end, to));
            }
            (true, false) => free[span].1 = start,
            (false, true) => free[span].0 = end,
            (false, false) => drop(free.remove(span)),
        }
    }
}

/// Puts the `count` least items first, in order. Most crews are small enough to pick one by one.
#[inline(always)]
pub(super) fn least_first<Item: Copy + Ord>(items: &mut [Item], count: usize) {
    if count > 4 {
        return items.sort_unstable();
    }
    for place in 0..count {
        let mut least = items[place];
        for item in &mut items[place + 1..] {
            (least, *item) = (least.min(*item), least.max(*item));
        }
        items[place] = least;
    }
}
