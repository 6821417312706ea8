//! Random tiny shops, with every awkward feature: each engine against the checker, and against
//! trying everything.

use dandori::Status;
use proptest::collection::vec;
use proptest::prelude::*;
use serde_json::{Value as Json, json};

use super::engines::ALGORITHMS;
use crate::common::{read, seeded, settings, solve, value};

#[derive(Clone, Debug)]
struct Job {
    route: Vec<(usize, i64)>,
    due: Option<i64>,
    weight: i64,
    release: i64,
}

#[derive(Clone, Debug)]
struct Shop {
    objective: &'static str,
    machines: usize,
    jobs: Vec<Job>,
    /// Class, skills in hundredths, and fixed team.
    workers: Vec<(usize, Vec<i64>, Option<usize>)>,
    period: i64,
}

const CLASSES: [(&str, i64); 4] = [("leader", 120), ("mid", 100), ("second_year", 80), ("novice", 50)];

fn shops(jobs: usize, steps: usize, machines: usize, teams: usize) -> impl Strategy<Value = Shop> {
    (1..=machines, 0..=teams).prop_flat_map(move |(machines, teams)| {
        let job = (
            vec((0..machines, 0..9_i64), 1..=steps),
            prop::option::weighted(0.8, 0..20_i64),
            0..4_i64,
            0..6_i64,
        )
            .prop_map(|(route, due, weight, release)| Job { route, due, weight, release });
        let skill = prop::sample::select(vec![0, 35, 80, 100, 133]);
        let class = prop::sample::select(vec![0, 0, 1, 1, 2, 3]);
        let workers = vec((class, vec(skill, machines), prop::bool::weighted(0.2)), teams * machines);
        let objective = prop::sample::select(vec!["makespan", "total_tardiness", "weighted_tardiness"]);
        (objective, vec(job, 1..=jobs), workers, 1..12_i64).prop_map(
            move |(objective, jobs, workers, period)| {
                let fix = |(index, (class, skill, fixed)): (usize, (usize, Vec<i64>, bool))| {
                    (class, skill, fixed.then_some(index % teams))
                };
                Shop {
                    objective,
                    machines,
                    jobs,
                    workers: workers.into_iter().enumerate().map(fix).collect(),
                    period,
                }
            },
        )
    })
}

impl Shop {
    fn text(&self) -> String {
        let job = |(index, job): (usize, &Job)| {
            let route: Vec<Json> = job.route.iter().map(|(machine, time)| json!([machine, time])).collect();
            json!({ "name": index, "route": route, "due": job.due, "weight": job.weight, "release": job.release })
        };
        let workers = self.workers.iter().enumerate().map(|(index, (class, skill, team))| {
            let skill: Vec<f64> = skill.iter().map(|skill| *skill as f64 / 100.0).collect();
            json!({ "name": index, "class": CLASSES[*class].0, "skill": skill, "team": team.map(|team| team + 1) })
        });
        json!({
            "model": "jobshop", "objective": self.objective, "period": self.period,
            "machines": (0..self.machines).collect::<Vec<_>>(),
            "jobs": self.jobs.iter().enumerate().map(job).collect::<Vec<_>>(),
            "workers": workers.collect::<Vec<_>>(),
        })
        .to_string()
    }

    /// The best value over every order of the operations, with each machine at a fixed skill.
    /// `state` has each job's next step and the time at which it is ready.
    fn optimum(&self, skills: &[i64], state: &[(usize, i64)], free: &[i64]) -> i64 {
        let place = |(index, job): (usize, &Job)| {
            let (step, ready) = state[index];
            let (machine, time) = *job.route.get(step)?;
            let (mut state, mut free) = (state.to_vec(), free.to_vec());
            if time > 0 {
                free[machine] =
                    free[machine].max(ready) + (time * 100 + skills[machine] - 1) / skills[machine];
            }
            state[index] = (step + 1, if time > 0 { free[machine] } else { ready });
            Some(self.optimum(skills, &state, &free))
        };
        let ends = self
            .jobs
            .iter()
            .zip(state)
            .map(|(job, (_, end))| (job, *end, job.due.map_or(0, |due| (end - due).max(0))));
        self.jobs.iter().enumerate().filter_map(place).min().unwrap_or_else(|| match self.objective {
            "makespan" => ends.map(|(_, end, _)| end).max().unwrap(),
            "total_tardiness" => ends.map(|(_, _, late)| late).sum(),
            _ => ends.map(|(job, _, late)| job.weight * late).sum(),
        })
    }

    /// Every valid first round of periods: the worker at each place.
    fn rosters(&self, seated: &[usize]) -> Vec<Vec<usize>> {
        let place = seated.len();
        if place == self.workers.len() {
            let strong = |team: &[usize]| {
                team.iter().map(|worker| CLASSES[self.workers[*worker].0].1 - 90).sum::<i64>() >= 0
            };
            return seated.chunks(self.machines).all(strong).then(|| seated.to_vec()).into_iter().collect();
        }
        let fits = |worker: &usize| {
            let (_, skill, team) = &self.workers[*worker];
            !seated.contains(worker)
                && skill[place % self.machines] > 0
                && team.is_none_or(|team| team == place / self.machines)
        };
        (0..self.workers.len())
            .filter(fits)
            .flat_map(|worker| self.rosters(&[seated, &[worker]].concat()))
            .collect()
    }
}

proptest! {
    #![proptest_config(seeded(200))]

    #[test]
    fn every_engine_passes_the_checker_and_is_right_about_teams(shop in shops(6, 5, 3, 2), seed: u32) {
        let (instance, staffable) = (read(&shop.text()), !shop.rosters(&[]).is_empty());
        let outcomes = ALGORITHMS.map(|algorithm| solve(&instance, &settings(algorithm, seed, 500)).outcome);
        let least = outcomes.iter().filter_map(|outcome| outcome.value.as_ref()?.as_i64()).min();
        for outcome in outcomes {
            prop_assert_eq!(outcome.value.is_some(), staffable);
            prop_assert!(outcome.status != Status::Infeasible || !staffable);
            prop_assert!(!staffable || outcome.bound <= least);
        }
    }

    #[test]
    fn the_rules_steps_build_their_schedules_under_any_roster(shop in shops(6, 5, 3, 2)) {
        let instance = read(&shop.text());
        for rule in instance.quick_algorithms() {
            crate::explaining::steps(&instance, &settings(rule, 1, 100));
        }
    }

    #[test]
    fn a_proof_from_a_poor_start_ends_at_the_true_optimum(shop in shops(4, 3, 3, 0)) {
        let start: Vec<_> = shop.jobs.iter().map(|job| (0, job.release)).collect();
        prop_assume!(shop.jobs.iter().map(|job| job.route.len()).sum::<usize>() <= 9);
        let instance = read(&shop.text());
        let mut poor = solve(&instance, &settings("lpt", 1, 1));
        // So that the prover is tested even where the bound has settled it.
        poor.outcome.status = Status::Feasible;
        let proven = instance.prove(poor, &mut || false).unwrap();
        prop_assert_eq!((proven.outcome.status, value(&proven)), (Status::Optimal, shop.optimum(&[100; 3], &start, &[0; 3])));
    }

    /// One endless shift, so that a roster is one assignment and all of them can be tried.
    #[test]
    fn auto_finds_the_optimum_and_no_bound_is_above_it(shop in shops(3, 3, 2, 2)) {
        let shop = Shop { period: 100_000, ..shop };
        let start: Vec<_> = shop.jobs.iter().map(|job| (0, job.release)).collect();
        let skills = |roster: &[usize]| -> Vec<i64> {
            (0..shop.machines).map(|machine| roster.get(machine).map_or(100, |worker| shop.workers[*worker].1[machine])).collect()
        };
        let optimum = shop.rosters(&[]).iter().map(|roster| shop.optimum(&skills(roster), &start, &[0; 2])).min();
        let answer = solve(&read(&shop.text()), &settings("auto", 1, 5_000));
        if let Some(optimum) = optimum {
            prop_assert_eq!(value(&answer), optimum);
            prop_assert!(answer.outcome.bound <= Some(optimum));
        }
    }
}
