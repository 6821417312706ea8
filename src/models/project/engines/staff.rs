//! When each worker is free, as a schedule is built, and who is picked for a task.

use super::direction::Direction;
use super::mode::PreparedMode;
use crate::models::project::instance::{FOREVER, Project, Worker};
use crate::models::project::matching::Matcher;

// What counts against picking a worker: the idle time left before and after the task, and the
// share of all demand that their skills could meet.
const GAP_BEFORE: i64 = 8;
const GAP_AFTER: i64 = 2;
const SCARCITY: i64 = 60;
/// How strongly a taste can upset that. The strongest overrides it.
const WHIMS: [i64; 4] = [8, 24, 64, 512];

pub(super) struct Staff {
    workers: Vec<Worker>,
    /// For each skill, who has it.
    able: Vec<Vec<usize>>,
    /// For each worker, the free spans in order. The last has no end.
    free: Vec<Vec<(i64, i64)>>,
    /// For each worker who was asked about the task in hand: the first start, and its span.
    offers: Vec<(i64, usize)>,
    /// How much it costs to tie each worker up, in units of time: more for skills in short supply.
    worth: Vec<i64>,
    /// The shortest task with a crew, and a typical one. A span shorter than the first is of no use.
    shortest: i64,
    typical: i64,
    matcher: Matcher,
    ranked: Vec<(i64, i64)>,
    times: Vec<i64>,
}

impl Staff {
    pub(super) fn new(project: &Project, direction: Direction) -> Self {
        let mut workers = project.workers.clone();
        for Worker { shifts, .. } in &mut workers {
            *shifts = shifts.iter().map(|shift| direction.span(shift.0, shift.1)).collect();
            shifts.sort_unstable();
            let stays = shifts.pop_if(|last| last.1 == direction.horizon);
            shifts.push((stays.map_or(direction.horizon, |last| last.0), FOREVER));
        }
        let who_has = |skill| (0..workers.len()).filter(|worker| workers[*worker].has(skill)).collect();
        let able: Vec<Vec<usize>> = (0..project.skills.len()).map(who_has).collect();
        let (mut demand, mut durations) = (vec![0.0; able.len()], Vec::new());
        for task in &project.tasks {
            for mode in task.modes.iter().filter(|mode| !mode.crew.is_empty()) {
                durations.push(mode.duration);
                for (skill, count) in &mode.crew {
                    let shares = task.modes.len() * able[*skill].len().max(1);
                    demand[*skill] += mode.duration as f64 * *count as f64 / shares as f64;
                }
            }
        }
        let typical = durations.iter().sum::<i64>() / durations.len().max(1) as i64;
        let total: f64 = demand.iter().sum();
        let worth = |worker: &Worker| {
            let own: f64 =
                (0..able.len()).filter(|skill| worker.has(*skill)).map(|skill| demand[skill]).sum();
            (own / total.max(1e-9) * (typical * SCARCITY) as f64) as i64
        };
        Self {
            worth: workers.iter().map(worth).collect(),
            free: workers.iter().map(|worker| worker.shifts.clone()).collect(),
            offers: vec![(0, 0); workers.len()],
            shortest: durations.into_iter().min().unwrap_or(1),
            typical,
            able,
            workers,
            matcher: Matcher::default(),
            ranked: Vec::new(),
            times: Vec::new(),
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

    /// The first start from `from` on at which a whole crew is free. It must be one that
    /// `could_fill`.
    pub(super) fn earliest(&mut self, mode: &PreparedMode, from: i64) -> i64 {
        for (skill, _) in &mode.crew {
            self.able[*skill].iter().for_each(|worker| self.offers[*worker] = (-1, 0));
        }
        let mut start = from;
        loop {
            let asked = start;
            let mut next_offer = FOREVER;
            for (skill, count) in &mode.crew {
                self.times.clear();
                let mut missing = *count as isize;
                for &worker in &self.able[*skill] {
                    let offer = &mut self.offers[worker];
                    if offer.0 < start {
                        let free = &self.free[worker];
                        while free[offer.1].1 < free[offer.1].0.max(start) + mode.duration {
                            offer.1 += 1;
                        }
                        offer.0 = free[offer.1].0.max(start);
                    }
                    if offer.0 == start {
                        missing -= 1;
                    } else {
                        self.times.push(offer.0);
                        next_offer = next_offer.min(offer.0);
                    }
                }
                if missing > 0 {
                    let missing = missing as usize;
                    least_first(&mut self.times, missing);
                    start = self.times[missing - 1];
                }
            }
            if start > asked {
                continue;
            }
            // Each skill has enough people, but with several skills some may be the same people.
            let (offers, able) = (&self.offers, mode.skills);
            let mut free = (0..offers.len())
                .filter(|worker| self.workers[*worker].skills & able != 0 && offers[*worker].0 == start);
            if mode.crew.len() == 1 || self.matcher.fill(&self.workers, &mode.crew, &mut free) {
                return start;
            }
            start = next_offer;
        }
    }

    /// Books a crew for the start that `earliest` last gave, and lists it in `crew`. It favours
    /// those whose free time the task fits snugly, and those whom other tasks need least. A
    /// `random_key` other than 0 upsets that ranking in its own way, which lets a search reach any crew.
    pub(super) fn take(&mut self, mode: &PreparedMode, start: i64, random_key: u32, crew: &mut Vec<usize>) {
        let end = start + mode.duration;
        self.ranked.clear();
        for (entry, (skill, _)) in mode.crew.iter().enumerate() {
            for &worker in &self.able[*skill] {
                let (offer, span) = self.offers[worker];
                if offer != start || mode.crew[..entry].iter().any(|need| self.workers[worker].has(need.0)) {
                    continue;
                }
                let (from, to) = self.free[worker][span];
                let waste = |gap: i64| gap.min(self.typical);
                let mut cost =
                    GAP_BEFORE * waste(start - from) + GAP_AFTER * waste(to - end) + self.worth[worker];
                if random_key != 0 {
                    let mixed =
                        (random_key ^ (worker as u32).wrapping_mul(0x9E37_79B9)).wrapping_mul(0x85EB_CA6B);
                    let whim = i64::from((mixed ^ mixed >> 15).wrapping_mul(0xC2B2_AE35) >> 24);
                    cost += (whim * self.typical * WHIMS[random_key as usize % WHIMS.len()]) >> 8;
                }
                self.ranked.push((cost, worker as i64));
            }
        }
        crew.clear();
        if let [(_, count)] = mode.crew[..] {
            least_first(&mut self.ranked, count);
            crew.extend(self.ranked[..count].iter().map(|entry| entry.1 as usize));
        } else {
            self.ranked.sort_unstable();
            self.matcher.fill(
                &self.workers,
                &mode.crew,
                &mut self.ranked.iter().map(|entry| entry.1 as usize),
            );
            crew.extend((0..mode.crew.len()).flat_map(|entry| self.matcher.filling(entry)));
        }
        for worker in crew {
            let (free, span) = (&mut self.free[*worker], self.offers[*worker].1);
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
}

/// Puts the `count` least items first, in order. Most crews are small enough to pick one by one.
#[inline(always)]
fn least_first<Item: Copy + Ord>(items: &mut [Item], count: usize) {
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
