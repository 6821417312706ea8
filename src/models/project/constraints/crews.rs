//! Named workers in a project's constraint model (after Young, Feydy and Schutt, 2017). A variable of 0 or 1 says whether
//! a worker is on a task. Which skill they bring is left out: by Hall's theorem, the crew can be filled if each set of
//! its skills has enough people.

use std::collections::BTreeMap;

use dandori_prover::{Literal, Variable};

use super::Formulation;
use crate::models::project::instance::{FOREVER, Mode, Project, Skills};
use crate::models::project::matching::Matcher;
use crate::sorting::Arrange;

/// Beyond these, a model would take longer to build than a proof has.
const MOST_SKILLS_IN_A_CREW: usize = 10;
const MOST_CONSTRAINTS: usize = 200_000;
/// With more skills in all, only single ones and the whole are tried as redundant resources.
const MOST_COMBINED_SKILLS: usize = 10;
const MOST_SKILL_RESOURCES: usize = 12;

pub(super) fn are_few_enough(project: &Project) -> bool {
    let (tasks, modes) = (project.tasks.len(), || project.tasks.iter().flat_map(|task| &task.modes));
    let spans: usize = project.workers.iter().map(|worker| tasks / 2 + 3 * worker.shifts.len()).sum();
    modes().all(|mode| mode.crew.len() <= MOST_SKILLS_IN_A_CREW)
        && tasks * spans + modes().map(|mode| project.workers.len() << mode.crew.len() >> 4).sum::<usize>()
            <= MOST_CONSTRAINTS
}

fn skills_of(mode: &Mode) -> Skills {
    mode.crew.iter().fold(0, |skills, need| skills | 1 << need.0)
}

pub(super) fn skills_of_task(project: &Project, task: usize) -> Skills {
    project.tasks[task].modes.iter().fold(0, |skills, mode| skills | skills_of(mode))
}

/// The places in a crew that need any of `skills`.
fn heads(mode: &Mode, skills: Skills) -> i64 {
    mode.crew.iter().filter(|need| skills >> need.0 & 1 == 1).map(|need| need.1 as i64).sum()
}

fn subsets(skills: Skills) -> impl Iterator<Item = Skills> {
    std::iter::successors(Some(skills), move |set| Some(set.checked_sub(1)? & skills))
        .take_while(|set| *set > 0)
}

fn able(project: &Project, skills: Skills) -> Vec<usize> {
    (0..project.workers.len()).filter(|worker| project.workers[*worker].skills & skills != 0).collect()
}

impl Formulation<'_> {
    pub(super) fn staff(&mut self) {
        let count = self.project.tasks.len();
        for task in 0..count {
            self.fill_crew(task);
            self.keep_shifts(task);
        }
        let ancestors = self.ancestors();
        for (second, own) in ancestors.iter().enumerate() {
            (0..second)
                .filter(|first| !own[*first] && !ancestors[*first][second])
                .for_each(|first| self.keep_apart(first, second));
        }
        self.limit_skills();
        self.break_symmetry();
    }

    fn is_on(&self, task: usize, worker: usize) -> Variable {
        self.variables[task].workers.start + worker
    }

    fn fill_crew(&mut self, task: usize) {
        let project = self.project;
        for (chosen, mode) in self.variables[task].modes.clone().zip(&project.tasks[task].modes) {
            let (when, size) = (Some((chosen, true)), heads(mode, Skills::MAX));
            let everyone = Vec::from_iter(self.variables[task].workers.clone().map(|is_on| (1, is_on)));
            self.model.at_most(&everyone, size, when);
            let mut needs = BTreeMap::new();
            for skills in subsets(skills_of(mode)) {
                let need = needs.entry(able(project, skills)).or_insert(0);
                *need = heads(mode, skills).max(*need);
            }
            let all = able(project, skills_of(mode));
            for (workers, need) in needs {
                // Otherwise it follows from the size of the crew.
                if workers == all || need + (all.len() - workers.len()) as i64 > size {
                    let terms = Vec::from_iter(workers.iter().map(|worker| (-1, self.is_on(task, *worker))));
                    self.model.at_most(&terms, -need, when);
                }
            }
        }
    }

    /// A worker on a task has a shift that holds all of it.
    fn keep_shifts(&mut self, task: usize) {
        let (project, start, end) = (self.project, self.variables[task].start, self.variables[task].end);
        let mut within = BTreeMap::new();
        for worker in able(project, skills_of_task(project, task)) {
            let shifts = &project.workers[worker].shifts;
            if shifts.first().is_some_and(|shift| shift.0 == 0 && shift.1 >= self.horizon) {
                continue;
            }
            let mut clause = vec![(self.is_on(task, worker), false)];
            for &(from, to) in shifts.iter().take_while(|shift| shift.0 < self.horizon) {
                let is_within = within.entry((from, to)).or_insert_with(|| {
                    let is_within = self.model.variable(0, 1);
                    self.model.at_most(&[(-1, start)], -from, Some((is_within, true)));
                    self.model.at_most(&[(1, end)], to.min(self.horizon), Some((is_within, true)));
                    is_within
                });
                clause.push((*is_within, true));
            }
            self.model.any(clause);
        }
    }

    /// For each task, which others the links make end before it starts.
    fn ancestors(&self) -> Vec<Vec<bool>> {
        let tasks = &self.project.tasks;
        let mut ancestors = vec![vec![false; tasks.len()]; tasks.len()];
        for &task in &self.project.order {
            for link in tasks[task].after.iter().filter(|link| link.is_finish_to_start() && link.lag >= 0) {
                ancestors[task] =
                    Vec::from_iter(ancestors[task].iter().zip(&ancestors[link.task]).map(|(a, b)| a | b));
                ancestors[task][link.task] = true;
            }
        }
        ancestors
    }

    /// Two tasks that share a worker are done one after the other.
    fn keep_apart(&mut self, first: usize, second: usize) {
        let project = self.project;
        let skills = [first, second].map(|task| skills_of_task(project, task));
        let mut shared = able(project, skills[0]);
        shared.retain(|worker| project.workers[*worker].skills & skills[1] != 0);
        if shared.is_empty() {
            return;
        }
        let in_turn = [[first, second], [second, first]].map(|[earlier, later]| -> Literal {
            let (end, start, holds) =
                (self.variables[earlier].end, self.variables[later].start, self.model.variable(0, 1));
            self.model.precedes(end, 0, start, Some((holds, true)));
            self.model.precedes(start, 1, end, Some((holds, false)));
            (holds, true)
        });
        if never_together(project, first, second) {
            return self.model.any(in_turn.to_vec());
        }
        for worker in shared {
            let apart = [first, second].map(|task| (self.is_on(task, worker), false));
            self.model.any([apart, in_turn].concat());
        }
    }

    /// Implied, but it propagates before anyone is chosen: the people with any of some skills are a resource. Only the
    /// busiest such sets are kept.
    fn limit_skills(&mut self) {
        let (project, count) = (self.project, self.project.skills.len());
        let sets: Vec<Skills> = match count {
            ..=MOST_COMBINED_SKILLS => subsets((1 << count) - 1).collect(),
            _ => (0..count).map(|skill| 1 << skill).chain([Skills::MAX]).collect(),
        };
        // Of the sets that the same people have, the union says the most.
        let mut widest: BTreeMap<Vec<usize>, Skills> = BTreeMap::new();
        sets.into_iter().for_each(|skills| *widest.entry(able(project, skills)).or_insert(0) |= skills);
        let load = |(workers, skills): (Vec<usize>, Skills)| {
            let work = |mode: &Mode| heads(mode, skills) as f64 * mode.duration as f64;
            let all: f64 = project.tasks.iter().flat_map(|task| &task.modes).map(work).sum();
            (all / workers.len().max(1) as f64, skills)
        };
        let mut loads = Vec::from_iter(widest.into_iter().map(load));
        loads.arrange_by(|a, b| b.0.total_cmp(&a.0));
        for (_, skills) in loads.into_iter().take(MOST_SKILL_RESOURCES) {
            let uses = self.crewed.iter().map(|(start, mode)| (*start, mode.duration, heads(mode, skills)));
            self.limit_over_time(&project.on_shift(skills), uses.collect());
        }
    }

    /// Of two workers who are alike, the first has the lexicographically greater list of tasks.
    fn break_symmetry(&mut self) {
        let project = self.project;
        let mut tasks = Vec::from_iter(0..project.tasks.len());
        let used = tasks.iter().fold(0, |skills, task| skills | skills_of_task(project, *task));
        tasks.arrange_by_key(|task| {
            -project.tasks[*task].modes.iter().map(|mode| mode.duration).min().unwrap_or(FOREVER)
        });
        let mut last_alike = BTreeMap::new();
        for (second, worker) in project.workers.iter().enumerate() {
            let Some(first) = last_alike.insert((worker.skills & used, &worker.shifts), second) else {
                continue;
            };
            let mut is_tied = self.model.variable(1, 1);
            for &task in tasks.iter().filter(|task| skills_of_task(project, **task) & worker.skills != 0) {
                let (a, b, stays_tied) =
                    (self.is_on(task, first), self.is_on(task, second), self.model.variable(0, 1));
                self.model.any(vec![(is_tied, false), (a, true), (b, false)]);
                self.model.any(vec![(is_tied, false), (a, true), (stays_tied, true)]);
                self.model.any(vec![(is_tied, false), (b, false), (stays_tied, true)]);
                is_tied = stays_tied;
            }
        }
    }
}

/// Whether two tasks of one mode each need more people than there are.
fn never_together(project: &Project, first: usize, second: usize) -> bool {
    let ([one], [other]) = (&project.tasks[first].modes[..], &project.tasks[second].modes[..]) else {
        return false;
    };
    !Matcher::default().fill(
        &project.workers,
        &[&one.crew[..], &other.crew].concat(),
        &mut (0..project.workers.len()),
    )
}
