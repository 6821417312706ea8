//! The critical path method (Kelley and Walker, 1959): earliest and latest times, floats and critical paths.

use super::{Times, earliest, latest, words};
use crate::models::project::instance::{Placement, Precedence, Project};
use crate::models::project::{messages, rows};
use crate::{Message, Solution};

/// There can be more than could ever be read.
const MOST_LISTED_PATHS: usize = 12;

#[derive(Clone)]
pub(crate) struct CriticalPath {
    pub earliest: Vec<Times>,
    /// Back from the project's end. Due dates and deadlines play no part.
    pub latest: Vec<Times>,
    pub length: i64,
}

/// The chains of critical tasks that can be extended at neither end.
pub(crate) struct Paths {
    pub listed: Vec<Vec<usize>>,
    /// Whether there are no others.
    pub is_whole: bool,
}

impl Paths {
    pub(super) fn in_words(&self, project: &Project) -> String {
        let chains = self.listed.iter().map(|path| project.chain(path));
        chains.chain((!self.is_whole).then(|| "…".to_owned())).collect::<Vec<_>>().join("; ")
    }
}

impl CriticalPath {
    /// With each task in its shortest mode.
    pub(crate) fn of(project: &Project) -> Self {
        Self::new(project, &project.shortest_durations())
    }

    pub(crate) fn new(project: &Project, durations: &[i64]) -> Self {
        let earliest = earliest(project, durations);
        let length = earliest.iter().map(|[_, finish]| *finish).max().unwrap_or(0);
        let lengths: Vec<[i64; 2]> = durations.iter().map(|duration| [*duration; 2]).collect();
        Self { earliest, latest: latest(project, &lengths, &|_| length), length }
    }

    pub(crate) fn duration(&self, task: usize) -> i64 {
        let [start, finish] = self.earliest[task];
        finish - start
    }

    /// How long it can slip without delaying the project's end.
    pub(crate) fn total_float(&self, task: usize) -> i64 {
        self.latest[task][0] - self.earliest[task][0]
    }

    pub(crate) fn is_critical(&self, task: usize) -> bool {
        self.total_float(task) == 0
    }

    /// By how much a link of `task` is met with time to spare.
    pub(super) fn gap(&self, task: usize, precedence: &Precedence) -> i64 {
        self.earliest[task][0] - precedence.allows(self.duration(task), &self.earliest)
    }

    pub(super) fn is_critical_link(&self, task: usize, precedence: &Precedence) -> bool {
        self.is_critical(task) && self.gap(task, precedence) == 0
    }

    /// How long each task can slip without delaying any other, or the end.
    pub(crate) fn free_floats(&self, project: &Project) -> Vec<i64> {
        let mut floats: Vec<i64> = self.earliest.iter().map(|[_, finish]| self.length - finish).collect();
        for (task, own) in project.tasks.iter().enumerate() {
            for precedence in &own.after {
                floats[precedence.task] = floats[precedence.task].min(self.gap(task, precedence));
            }
        }
        floats
    }

    pub(crate) fn paths(&self, project: &Project) -> Paths {
        let count = project.tasks.len();
        let mut next: Vec<Vec<usize>> = vec![Vec::new(); count];
        let mut is_first: Vec<bool> = (0..count).map(|task| self.is_critical(task)).collect();
        for (task, own) in project.tasks.iter().enumerate() {
            for precedence in own.after.iter().filter(|precedence| self.is_critical_link(task, precedence)) {
                is_first[task] = false;
                // Two tasks may have several links.
                if next[precedence.task].last() != Some(&task) {
                    next[precedence.task].push(task);
                }
            }
        }
        let firsts = (0..count).filter(|task| is_first[*task]);
        let (mut listed, mut path) = (Vec::new(), Vec::new());
        let mut open: Vec<(usize, usize)> = firsts.rev().map(|task| (task, 0)).collect();
        while let Some((task, depth)) = open.pop_if(|_| listed.len() < MOST_LISTED_PATHS) {
            path.truncate(depth);
            path.push(task);
            listed.extend(next[task].is_empty().then(|| path.clone()));
            open.extend(next[task].iter().rev().map(|after| (*after, depth + 1)));
        }
        Paths { listed, is_whole: open.is_empty() }
    }

    /// The critical paths and their length, in a sentence.
    pub(super) fn finding(&self, project: &Project) -> Message {
        let (paths, length) = (self.paths(project), project.timed(self.length));
        match (paths.listed.len(), paths.in_words(project)) {
            (1, path) => words::one_path(path, length),
            (count, chains) if paths.is_whole => words::several_paths(count, chains, length),
            (count, chains) => words::many_paths(count, chains, length),
        }
    }

    pub(super) fn placement(&self, project: &Project, task: usize) -> Placement {
        Placement {
            mode: project.tasks[task].shortest_mode(),
            start: self.earliest[task][0],
            crew: Vec::new(),
        }
    }

    /// The schedule of earliest starts, for a project with no resources.
    pub(crate) fn solution(&self, project: &Project) -> Result<Solution, Message> {
        let mut placements = Vec::new();
        for (task, own) in project.tasks.iter().enumerate() {
            let [_, finish] = self.earliest[task];
            if let Some(deadline) = own.deadline.filter(|deadline| finish > *deadline) {
                let [deadline, finish] = [deadline, finish].map(|time| project.scale.of(time));
                let name = &project.task_names[task];
                return Err(match project.caveat() {
                    None => messages::past_deadline(name, deadline, finish),
                    Some(_) => words::shortest_too_late(name, deadline, finish),
                });
            }
            placements.push(self.placement(project, task));
        }
        Ok(rows::solution(project, &placements))
    }
}
