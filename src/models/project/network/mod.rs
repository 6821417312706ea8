//! The precedence network alone, with no resources: the forward and the backward pass, and the analyses
//! that are built on them.

pub(super) mod arrows;
pub(super) mod crashing;
pub(super) mod critical_path;
pub(super) mod pert;
pub(super) mod picture;
pub(super) mod simulation;
pub(super) mod tables;
pub(super) mod view;
pub(super) mod words;
pub(super) mod worked;

use super::instance::{Precedence, Project, Task};
use crate::Message;

/// A task's start and end.
pub(super) type Times = [i64; 2];

/// The earliest start that a task's release and links allow, given its predecessors' times.
pub(super) fn ready(task: &Task, duration: i64, times: &[Times]) -> i64 {
    task.after.iter().map(|precedence| precedence.allows(duration, times)).fold(task.release, i64::max)
}

impl Precedence {
    /// The earliest start that it allows its owner.
    #[inline(always)]
    pub(super) fn allows(&self, duration: i64, times: &[Times]) -> i64 {
        times[self.task][usize::from(self.from_end)] + self.lag - if self.to_end { duration } else { 0 }
    }
}

impl Project {
    /// Whether any task needs a resource or a worker.
    pub(super) fn has_demands(&self) -> bool {
        let mut modes = self.tasks.iter().flat_map(|task| &task.modes);
        modes.any(|mode| !mode.uses.is_empty() || !mode.crew.is_empty())
    }

    /// What the network leaves out of this project, if anything.
    pub(super) fn caveat(&self) -> Option<Message> {
        match (self.has_demands(), self.tasks.iter().any(|task| task.modes.len() > 1)) {
            (true, true) => Some(words::without_resources_or_modes()),
            (true, false) => Some(words::without_resources()),
            (false, true) => Some(words::without_modes()),
            (false, false) => None,
        }
    }

    /// For each task, the tasks that follow it, each with its link.
    fn successors(&self) -> Vec<Vec<(usize, Precedence)>> {
        let mut successors = vec![Vec::new(); self.tasks.len()];
        for (task, own) in self.tasks.iter().enumerate() {
            own.after.iter().for_each(|precedence| successors[precedence.task].push((task, *precedence)));
        }
        successors
    }

    /// A chain of tasks, for a sentence.
    fn chain(&self, tasks: &[usize]) -> String {
        tasks.iter().map(|task| self.task_names[*task].as_str()).collect::<Vec<_>>().join(" → ")
    }
}

/// To so many decimals, with no zeros at its end.
fn decimal(number: f64, places: usize) -> String {
    let text = format!("{number:.places$}");
    let text = text.trim_end_matches('0').trim_end_matches('.');
    if text == "-0" { "0" } else { text }.to_owned()
}

/// Each task's earliest times when nothing but links and releases holds it up.
pub(super) fn earliest(project: &Project, durations: &[i64]) -> Vec<Times> {
    let mut times = vec![[0; 2]; durations.len()];
    for &task in &project.order {
        let start = ready(&project.tasks[task], durations[task], &times);
        times[task] = [start, start + durations[task]];
    }
    times
}

/// Each task's latest times if every task is to end by its `limit`. `lengths` has each task's
/// shortest and longest duration: with links from starts, either can be the one that helps.
pub(super) fn latest(project: &Project, lengths: &[[i64; 2]], limit: &dyn Fn(&Task) -> i64) -> Vec<Times> {
    let mut times: Vec<Times> = project.tasks.iter().map(|task| [limit(task); 2]).collect();
    for &task in project.order.iter().rev() {
        let ([start, end], [shortest, longest]) = (times[task], lengths[task]);
        times[task] = [start.min(end - shortest), end.min(start + longest)];
        for precedence in &project.tasks[task].after {
            let allowed = times[task][usize::from(precedence.to_end)] - precedence.lag;
            let time = &mut times[precedence.task][usize::from(precedence.from_end)];
            *time = allowed.min(*time);
        }
    }
    times
}
