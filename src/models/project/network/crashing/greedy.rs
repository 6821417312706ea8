//! The greedy way of crashing, to compare with: always take a little off the cheapest critical task.

use super::Crashing;
use crate::arithmetic::gcd;
use crate::models::project::instance::{Precedence, Project};
use crate::models::project::network::critical_path::CriticalPath;

/// Tasks and links, over all its passes. With very large times it gets only part of the way.
const MOST_WORK: usize = 4_000_000;

/// The direct cost of each length that it reaches, longest first. Empty if a link is not from a finish to a
/// start, since a shorter task can then make the project longer.
pub(super) fn costs(project: &Project, crashing: &Crashing) -> Vec<(i64, f64)> {
    let links = || project.tasks.iter().flat_map(|task| &task.after);
    if !links().all(Precedence::is_finish_to_start) {
        return Vec::new();
    }
    let tradeoffs = &crashing.tradeoffs;
    let step = (tradeoffs.iter().flat_map(|tradeoff| [tradeoff.normal, tradeoff.crash]))
        .chain(links().map(|link| link.lag.abs()))
        .chain(project.tasks.iter().map(|task| task.release))
        .fold(0, gcd);
    let (mut durations, mut costs) = (project.shortest_durations(), Vec::<(i64, f64)>::new());
    for _ in 0..MOST_WORK / (tradeoffs.len() + links().count()) {
        let passes = CriticalPath::new(project, &durations);
        if costs.last().is_none_or(|(length, _)| passes.length < *length) {
            costs.push((passes.length, crashing.direct_cost(&durations)));
        }
        let cheapest = (0..tradeoffs.len())
            .filter(|task| passes.is_critical(*task) && durations[*task] > tradeoffs[*task].crash)
            .min_by(|a, b| tradeoffs[*a].slope().total_cmp(&tradeoffs[*b].slope()));
        let Some(task) = cheapest.filter(|_| passes.length > crashing.least_length()) else { break };
        durations[task] -= step;
    }
    costs
}
