//! Which of the free workers a task gets: best fit in time, and the least critical skills (after Almeida,
//! Correia and Saldanha-da-Gama, 2016). A random key (Bean, 1994) lets a search reach any other crew.

use super::availability::{Availability, least_first};
use super::mode::PreparedMode;
use crate::models::project::instance::{Project, Worker};
use crate::models::project::matching::Matcher;

// What counts against picking a worker: the idle time left before and after the task, and the
// share of all demand that their skills could meet.
const GAP_BEFORE: i64 = 8;
const GAP_AFTER: i64 = 2;
const CRITICALITY: i64 = 60;
/// How strongly a random key can upset that. The strongest overrides it.
const NOISE_LEVELS: [i64; 4] = [8, 24, 64, 512];

#[derive(Clone)]
pub(super) struct CrewSelection {
    /// How much it costs to tie each worker up, in units of time: more for skills in short supply.
    criticality: Vec<i64>,
    /// Of the modes that have a crew.
    mean_duration: i64,
    matcher: Matcher,
    /// Each free worker's cost and number.
    ranked: Vec<(i64, i64)>,
}

impl CrewSelection {
    /// `able` has, for each skill, who has it.
    pub(super) fn new(project: &Project, able: &[Vec<usize>]) -> Self {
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
        let mean_duration = durations.iter().sum::<i64>() / durations.len().max(1) as i64;
        let total: f64 = demand.iter().sum();
        let criticality = |worker: &Worker| {
            let own: f64 =
                (0..able.len()).filter(|skill| worker.has(*skill)).map(|skill| demand[skill]).sum();
            (own / total.max(1e-9) * (mean_duration * CRITICALITY) as f64) as i64
        };
        Self {
            criticality: project.workers.iter().map(criticality).collect(),
            mean_duration,
            matcher: Matcher::default(),
            ranked: Vec::new(),
        }
    }

    /// Lists in `crew` the cheapest one for the start that `free` last gave. A `random_key` of 0 adds no noise.
    pub(super) fn select(
        &mut self,
        free: &Availability,
        mode: &PreparedMode,
        start: i64,
        random_key: u32,
        crew: &mut Vec<usize>,
    ) {
        self.ranked.clear();
        for (entry, (skill, _)) in mode.crew.iter().enumerate() {
            for &worker in &free.able[*skill] {
                let Some((from, to)) = free.span_at(worker, start) else { continue };
                let is_ranked = mode.crew[..entry].iter().any(|need| free.workers[worker].has(need.0));
                if !is_ranked {
                    let cost = self.cost(worker, start - from, to - start - mode.duration);
                    self.ranked.push((cost + self.noise(worker, random_key), worker as i64));
                }
            }
        }
        crew.clear();
        if let [(_, count)] = mode.crew[..] {
            least_first(&mut self.ranked, count);
            crew.extend(self.ranked[..count].iter().map(|entry| entry.1 as usize));
        } else {
            self.ranked.sort_unstable();
            self.matcher.fill(
                &free.workers,
                &mode.crew,
                &mut self.ranked.iter().map(|entry| entry.1 as usize),
            );
            crew.extend((0..mode.crew.len()).flat_map(|entry| self.matcher.filling(entry)));
        }
    }

    #[inline(always)]
    fn cost(&self, worker: usize, idle_before: i64, idle_after: i64) -> i64 {
        let waste = |gap: i64| gap.min(self.mean_duration);
        GAP_BEFORE * waste(idle_before) + GAP_AFTER * waste(idle_after) + self.criticality[worker]
    }

    /// A hash of the key and the worker, so that one number stands for a whole ranking of the workers.
    #[inline(always)]
    fn noise(&self, worker: usize, random_key: u32) -> i64 {
        if random_key == 0 {
            return 0;
        }
        let mixed = (random_key ^ (worker as u32).wrapping_mul(0x9E37_79B9)).wrapping_mul(0x85EB_CA6B);
        let in_256 = i64::from((mixed ^ mixed >> 15).wrapping_mul(0xC2B2_AE35) >> 24);
        (in_256 * self.mean_duration * NOISE_LEVELS[random_key as usize % NOISE_LEVELS.len()]) >> 8
    }
}
