//! The precedence network alone: its topological order, and the critical path method (Kelley and Walker, 1959).

use super::instance::{Project, Task};

/// A task's start and end.
pub(super) type Times = [i64; 2];

/// The tasks with each after its predecessors, or else a cycle that ends with its first task.
pub(super) fn topological_order(tasks: &[Task]) -> Result<Vec<usize>, Vec<usize>> {
    let (mut entered, mut done) = (vec![false; tasks.len()], vec![false; tasks.len()]);
    let mut order = Vec::new();
    for root in 0..tasks.len() {
        let mut path = vec![(root, 0)];
        while let Some((task, next)) = path.pop() {
            if done[task] {
                continue;
            }
            entered[task] = true;
            let Some(precedence) = tasks[task].after.get(next) else {
                done[task] = true;
                order.push(task);
                continue;
            };
            path.push((task, next + 1));
            if entered[precedence.task] && !done[precedence.task] {
                let cycle = path.iter().map(|step| step.0).skip_while(|task| *task != precedence.task);
                let mut cycle: Vec<usize> = cycle.chain([precedence.task]).collect();
                cycle.reverse();
                return Err(cycle);
            }
            path.push((precedence.task, 0));
        }
    }
    Ok(order)
}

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
