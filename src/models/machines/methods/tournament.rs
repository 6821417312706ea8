//! Finds the first of many waiting jobs by a rule whose order changes with the time, without looking at each. A
//! binary tree holds, for each stretch of jobs, enough to bound their priorities.

use crate::priority::{Priority, Rule, Waiting};
use crate::sorting::Arrange;

/// Of the waiting jobs under a node.
#[derive(Clone, Copy)]
struct Stretch {
    /// In the order of the leaves.
    ends: [usize; 2],
    first_listed: usize,
    /// The earliest due date, or for ATC the earliest time at which a job has no slack.
    soonest: Option<i64>,
    has_undated: bool,
}

#[derive(Clone)]
pub(super) struct Tournament {
    rule: Rule,
    /// Each job's node. They are in the order of what the rule sees in a job besides its due date.
    leaves: Vec<usize>,
    /// The children of node i are 2i and 2i + 1.
    nodes: Vec<Option<Stretch>>,
}

/// A job with its priority.
pub(super) type Ranked = (Priority, usize);

pub(super) fn compare(a: &Ranked, b: &Ranked) -> std::cmp::Ordering {
    a.0.compare(b.0).then(a.1.cmp(&b.1))
}

impl Tournament {
    /// For ATC or the critical ratio.
    pub(super) fn new(rule: Rule, jobs: usize, facts: impl Fn(usize) -> Waiting) -> Self {
        let mut ranked: Vec<Ranked> =
            (0..jobs).map(|job| (rule.priority(&Waiting { due: Some(-1), ..facts(job) }), job)).collect();
        ranked.sort_unstable_by(compare);
        let (width, mut leaves) = (jobs.next_power_of_two(), vec![0; jobs]);
        ranked.iter().enumerate().for_each(|(place, (_, job))| leaves[*job] = width + place);
        Self { rule, leaves, nodes: vec![None; 2 * width] }
    }

    fn lead(&self, job: &Waiting) -> i64 {
        if self.rule == Rule::Atc { job.work_left } else { 0 }
    }

    /// With its facts if it now waits, and with none if it has gone.
    pub(super) fn set(&mut self, job: usize, facts: Option<Waiting>) {
        let mut node = self.leaves[job];
        self.nodes[node] = facts.map(|facts| Stretch {
            ends: [job; 2],
            first_listed: job,
            soonest: facts.due.map(|due| due - self.lead(&facts)),
            has_undated: facts.due.is_none(),
        });
        while node > 1 {
            node /= 2;
            self.nodes[node] =
                self.nodes[2 * node].into_iter().chain(self.nodes[2 * node + 1]).reduce(|left, right| {
                    Stretch {
                        ends: [left.ends[0], right.ends[1]],
                        first_listed: left.first_listed.min(right.first_listed),
                        soonest: left.soonest.into_iter().chain(right.soonest).min(),
                        has_undated: left.has_undated || right.has_undated,
                    }
                });
        }
    }

    /// No job under the node ranks before this. At a leaf it is the job's own rank.
    fn bound(&self, node: usize, facts: &impl Fn(usize) -> Waiting) -> Option<(Ranked, usize)> {
        let Stretch { ends, first_listed, soonest, has_undated } = self.nodes[node]?;
        let dues = soonest.map(Some).into_iter().chain(has_undated.then_some(None));
        let at_best = |(job, due): (usize, Option<i64>)| {
            let facts = facts(job);
            (
                self.rule.priority(&Waiting { due: due.map(|due| due + self.lead(&facts)), ..facts }),
                first_listed,
            )
        };
        let ends = &ends[..if self.rule == Rule::Atc { 1 } else { 2 }];
        Some((
            dues.flat_map(|due| ends.iter().map(move |job| (*job, due))).map(at_best).min_by(compare)?,
            node,
        ))
    }

    pub(super) fn first(&self, facts: impl Fn(usize) -> Waiting, work: &mut usize) -> Option<usize> {
        let (mut best, mut open) = (None, Vec::from_iter(self.bound(1, &facts)));
        while let Some((bound, node)) = open.pop() {
            if best.is_some_and(|best| compare(&bound, &best).is_ge()) {
                continue;
            }
            *work += 50;
            if node >= self.nodes.len() / 2 {
                best = Some(bound);
            } else {
                let siblings = open.len();
                open.extend(
                    [2 * node, 2 * node + 1].into_iter().filter_map(|child| self.bound(child, &facts)),
                );
                open[siblings..].arrange_by(|a, b| compare(&b.0, &a.0));
            }
        }
        best.map(|(_, job)| job)
    }
}
