//! Small random shops of every class, and their optima by trying everything. It shares no code with the product.

use std::collections::BTreeMap;

use proptest::prelude::*;
use serde_json::{Value as Json, json};

pub(super) const OBJECTIVES: [&str; 8] = [
    "makespan",
    "total_completion",
    "weighted_completion",
    "max_lateness",
    "total_tardiness",
    "weighted_tardiness",
    "late_jobs",
    "weighted_late_jobs",
];

#[derive(Clone, Debug)]
pub(super) struct Job {
    pub times: Vec<i64>,
    pub due: Option<i64>,
    pub weight: i64,
    pub release: i64,
    pub after: Option<usize>,
    pub family: usize,
}

#[derive(Clone, Debug)]
pub(super) struct Shop {
    pub kind: &'static str,
    pub objective: &'static str,
    pub machines: usize,
    pub preempt: bool,
    pub setups: Option<[[i64; 3]; 3]>,
    pub jobs: Vec<Job>,
}

/// A job's times, due date, weight, release, predecessor and family.
type Drawn = (Vec<i64>, Option<i64>, i64, i64, usize, usize);

/// Each feature is absent often enough that every theorem's class turns up.
pub(super) fn shops(
    jobs: std::ops::RangeInclusive<usize>,
    operations: usize,
    longest: i64,
) -> impl Strategy<Value = Shop> {
    let job = (
        prop::collection::vec(0..=longest, 4),
        prop::option::weighted(0.9, 0..=4 * longest),
        0..5_i64,
        0..=2 * longest,
        0..16_usize,
        0..3_usize,
    );
    let features = prop::array::uniform6(prop::bool::weighted(0.3));
    let setups = prop::array::uniform3(prop::array::uniform3(0..=longest));
    (0..4_usize, 0..8_usize, 2..=4_usize, features, setups, prop::collection::vec(job, jobs)).prop_map(
        move |(kind, goal, machines, features, setups, jobs)| {
            let [releases, precedences, has_setups, preempt, unrelated, even] = features;
            let (kind, is_simple) = (["single", "parallel", "flow", "open"][kind], kind < 2);
            let machines = if kind == "single" { 1 } else { machines };
            let setups = (is_simple && has_setups).then_some(setups);
            let preempt = is_simple && preempt && setups.is_none() && !(unrelated && machines > 1);
            let count = if kind == "open" { operations / machines } else { jobs.len() };
            let job = |(index, (times, due, weight, release, after, family)): (usize, Drawn)| Job {
                times: (0..machines)
                    .map(|machine| {
                        times[if is_simple && !unrelated { 0 } else { machine }]
                            .max(i64::from(preempt || setups.is_some()))
                    })
                    .collect(),
                due: due.or((index == 0).then_some(longest)),
                weight: if even { 2 } else { weight },
                release: if releases { release } else { 0 },
                after: (is_simple && precedences && after < index).then_some(after),
                family,
            };
            Shop {
                kind,
                objective: OBJECTIVES[goal],
                machines,
                preempt,
                setups,
                jobs: jobs.into_iter().take(count).enumerate().map(job).collect(),
            }
        },
    )
}

impl Shop {
    pub(super) fn text(&self) -> String {
        let job = |(index, job): (usize, &Job)| {
            let after = Vec::from_iter(job.after.map(|before| format!("J{before}")));
            let mut entry = json!({ "name": format!("J{index}"), "time": job.times, "weight": job.weight, "release": job.release, "after": after });
            job.due.inspect(|due| entry["due"] = json!(due));
            self.setups.inspect(|_| entry["family"] = json!(format!("F{}", job.family)));
            entry
        };
        let jobs: Json = self.jobs.iter().enumerate().map(job).collect();
        let mut shop = json!({ "model": "machines", "shop": self.kind, "objective": self.objective, "machines": self.machines, "preempt": self.preempt, "jobs": jobs });
        for (from, to) in
            self.jobs.iter().flat_map(|from| self.jobs.iter().map(|to| (from.family, to.family)))
        {
            self.setups.inspect(|setups| {
                shop["setups"][format!("F{from}")][format!("F{to}")] = json!(setups[from][to])
            });
        }
        shop.to_string()
    }

    fn is_minimax(&self) -> bool {
        self.objective.starts_with("ma")
    }

    fn nothing(&self) -> i64 {
        if self.is_minimax() { i64::MIN } else { 0 }
    }

    fn with(&self, value: i64, job: usize, end: i64) -> i64 {
        let job = &self.jobs[job];
        let weight = if self.objective.starts_with("weighted") { job.weight } else { 1 };
        let lateness = job.due.map_or(i64::MIN, |due| end - due);
        match self.objective {
            "makespan" => value.max(end),
            "max_lateness" => value.max(lateness),
            name if name.ends_with("completion") => value + weight * end,
            name if name.ends_with("tardiness") => value + weight * lateness.max(0),
            _ => value + weight * i64::from(lateness > 0),
        }
    }

    pub(super) fn optimum(&self) -> i64 {
        if self.preempt {
            return self.tick_by_tick(
                0,
                self.jobs.iter().map(|job| job.times[0]).collect(),
                &mut BTreeMap::new(),
            );
        }
        let needs = |job: &Job| {
            (0..self.machines).filter(|machine| self.kind != "open" || job.times[*machine] > 0).collect()
        };
        let jobs: Vec<_> = self.jobs.iter().map(|job| (job.release, needs(job))).collect();
        self.every_order(&jobs, &vec![(0, None); self.machines])
    }

    /// Each job has its end so far and the machines that it may still go to. Each machine has its end and last family.
    fn every_order(&self, jobs: &[(i64, Vec<usize>)], machines: &[(i64, Option<usize>)]) -> i64 {
        let mut best = None;
        for (index, job) in self
            .jobs
            .iter()
            .enumerate()
            .filter(|(_, job)| job.after.is_none_or(|before| jobs[before].1.is_empty()))
        {
            for &choice in jobs[index].1.iter().filter(|machine| self.kind != "flow" || **machine == 0) {
                let (mut jobs, mut machines) = (jobs.to_vec(), machines.to_vec());
                for machine in choice..if self.kind == "flow" { self.machines } else { choice + 1 } {
                    let (free, last) = machines[machine];
                    let setup = self.setups.zip(last).map_or(0, |(setups, last)| setups[last][job.family]);
                    jobs[index].0 =
                        jobs[index].0.max(job.after.map_or(0, |before| jobs[before].0)).max(free + setup)
                            + job.times[machine];
                    machines[machine] = (jobs[index].0, Some(job.family));
                }
                jobs[index].1.retain(|machine| self.kind == "open" && *machine != choice);
                best = best.into_iter().chain([self.every_order(&jobs, &machines)]).min();
            }
        }
        best.unwrap_or_else(|| {
            jobs.iter().enumerate().fold(self.nothing(), |value, (job, (end, _))| self.with(value, job, *end))
        })
    }

    /// With preemption, no machine need idle while a job could run on it.
    fn tick_by_tick(&self, now: i64, left: Vec<i64>, known: &mut BTreeMap<(i64, Vec<i64>), i64>) -> i64 {
        if left.iter().all(|left| *left == 0) {
            return self.nothing();
        }
        if let Some(value) = known.get(&(now, left.clone())) {
            return *value;
        }
        let is_ready = |job: &usize| {
            left[*job] > 0
                && self.jobs[*job].release <= now
                && self.jobs[*job].after.is_none_or(|before| left[before] == 0)
        };
        let ready: Vec<usize> = (0..left.len()).filter(is_ready).collect();
        let mut run = |set: u32| {
            let running =
                || ready.iter().enumerate().filter(|(place, _)| set >> place & 1 == 1).map(|(_, job)| *job);
            let mut after = left.clone();
            running().for_each(|job| after[job] -= 1);
            running()
                .filter(|job| left[*job] == 1)
                .fold(self.tick_by_tick(now + 1, after, known), |value, job| self.with(value, job, now + 1))
        };
        let sets = (0..1_u32 << ready.len())
            .filter(|set| set.count_ones() as usize == self.machines.min(ready.len()));
        let value = sets.map(&mut run).min().unwrap();
        known.insert((now, left), value);
        value
    }
}
