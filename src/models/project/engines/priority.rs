//! The priority of each task under each rule (Kolisch, 1996). It is worked out once, from the shortest modes.

use super::preprocessed::Preprocessed;
use crate::models::project::instance::FOREVER;

named! {
    pub(crate) enum Rule {
        Lft = "lft",
        Slack = "slack",
        Mts = "mts",
        Grpw = "grpw",
        Spt = "spt",
        Lpt = "lpt",
        Edd = "edd",
        Fifo = "fifo",
    }
}

/// Less goes first. `FOREVER` is a task that leads to no date.
pub(crate) fn priorities(problem: &Preprocessed, rule: Rule) -> Vec<i64> {
    let latest = match rule {
        Rule::Edd => {
            problem.latest(&|task| task.due.unwrap_or(FOREVER).min(task.deadline.unwrap_or(FOREVER)))
        }
        _ => problem.latest_times(),
    };
    let total_successors = if rule == Rule::Mts { total_successors(problem) } else { Vec::new() };
    let duration = |task: usize| problem.modes_of(task)[0].duration;
    let priority = |task: usize| match rule {
        // Tasks that lead to no date tie.
        Rule::Edd if latest[task][1] > FOREVER / 2 => FOREVER,
        Rule::Lft | Rule::Edd => latest[task][1],
        Rule::Slack => latest[task][0] - problem.earliest[task][0],
        Rule::Mts => -total_successors[task],
        Rule::Grpw => {
            -duration(task) - problem.successors[task].iter().map(|next| duration(*next)).sum::<i64>()
        }
        Rule::Spt => duration(task),
        Rule::Lpt => -duration(task),
        Rule::Fifo => problem.earliest[task][0],
    };
    (0..latest.len()).map(priority).collect()
}

/// How many tasks follow each, directly or not.
fn total_successors(problem: &Preprocessed) -> Vec<i64> {
    let count = problem.choices.len();
    let mut sets = vec![Vec::new(); count];
    for &task in problem.project.order.iter().rev() {
        let mut set = vec![0_u64; count.div_ceil(64)];
        for &next in &problem.successors[task] {
            set[next / 64] |= 1 << (next % 64);
            set.iter_mut().zip(&sets[next]).for_each(|(word, other)| *word |= other);
        }
        sets[task] = set;
    }
    sets.iter().map(|set| set.iter().map(|word| i64::from(word.count_ones())).sum()).collect()
}
