//! The precedence network alone: its topological order, and the critical path method (Kelley and Walker, 1959).

use super::instance::{Project, Task};

/// A task's start and end.
pub(super) type Times = [i64; 2];

/// The earliest start that a task's release and links allow, given its predecessors' times.
pub(super) fn ready(task: &Task, duration: i64, times: &[Times]) -> i64 {
    let allowed = task.after.iter().map(|precedence| {
        times[precedence.task][usize::from(precedence.from_end)] + precedence.lag
            - if precedence.to_end { duration } else { 0 }
    });
    allowed.fold(task.release, i64::max)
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
