//! Non-renewable resources: their preprocessing (Sprecher, Hartmann and Drexl, 1997), and the repair of a
//! choice of modes that overspends them.

use super::mode::PreparedMode;
use super::mode_preprocessing::ExecutableModes;
use super::preprocessed::Preprocessed;
use crate::Message;
use crate::message::listed;
use crate::models::project::instance::{Project, Resource};
use crate::models::project::messages;
use crate::search::Random;

/// The most partial sums that are looked at to prove that two budgets clash.
const MOST_SUMS: usize = 300_000;

fn spent(mode: &PreparedMode, resource: usize) -> i64 {
    mode.spends.iter().find(|spend| spend.0 == resource).map_or(0, |spend| spend.1)
}

/// Drops the modes that cannot be afforded, and forgets the budgets that cannot be overspent.
pub(super) fn preprocess(project: &Project, executable: &mut [ExecutableModes]) -> Result<(), Message> {
    let names = &project.resource_names;
    let mut tight = Vec::new();
    for (resource, kind) in project.resources.iter().enumerate() {
        let Resource::NonRenewable(budget) = *kind else { continue };
        let cheapest =
            |own: &ExecutableModes| own.iter().map(|mode| spent(&mode.0, resource)).min().unwrap_or(0);
        let least: i64 = executable.iter().map(cheapest).sum();
        if least > budget {
            // Modes that an earlier budget ruled out might have been cheaper in this one.
            let all = project
                .tasks
                .iter()
                .filter_map(|task| task.modes.iter().map(|mode| mode.amount(resource)).min());
            return Err(if tight.is_empty() || all.sum::<i64>() == least {
                messages::over_budget(&names[resource], least, budget)
            } else {
                messages::budgets_clash(listed(
                    tight.iter().chain([&resource]).map(|resource| &names[*resource]),
                ))
            });
        }
        let dearest =
            |own: &ExecutableModes| own.iter().map(|mode| spent(&mode.0, resource)).max().unwrap_or(0);
        if executable.iter().map(dearest).sum::<i64>() <= budget {
            executable
                .iter_mut()
                .flatten()
                .for_each(|mode| mode.0.spends.retain(|spend| spend.0 != resource));
            continue;
        }
        tight.push(resource);
        for own in executable.iter_mut() {
            let most = cheapest(own) + budget - least;
            own.retain(|mode| spent(&mode.0, resource) <= most);
        }
    }
    let mut sums_left = MOST_SUMS;
    for (index, second) in tight.iter().enumerate() {
        for first in &tight[..index] {
            if clash(project, executable, [*first, *second], &mut sums_left) {
                return Err(messages::budgets_clash(listed([&names[*first], &names[*second]])));
            }
        }
    }
    Ok(())
}

/// Whether it is proven that no choice of modes keeps within both budgets.
fn clash(project: &Project, executable: &[ExecutableModes], pair: [usize; 2], sums_left: &mut usize) -> bool {
    let budgets = pair.map(|resource| project.resources[resource].peak());
    // The sums so far that no other beats in both.
    let mut front = vec![(0, 0)];
    for own in executable {
        let Some(left) = sums_left.checked_sub(front.len() * own.len()) else { return false };
        *sums_left = left;
        let add = |mode: &(PreparedMode, i64)| {
            let [a, b] = pair.map(|resource| spent(&mode.0, resource));
            front.iter().map(move |sum| (sum.0 + a, sum.1 + b))
        };
        front = own.iter().flat_map(add).filter(|sum| sum.0 <= budgets[0] && sum.1 <= budgets[1]).collect();
        front.sort_unstable();
        front.dedup_by(|next, kept| next.1 >= kept.1);
    }
    front.is_empty()
}

/// What a choice of modes leaves of each budget.
#[derive(Clone)]
pub(super) struct NonRenewableUsage {
    budgets: Vec<i64>,
    left: Vec<i64>,
    /// By how much the budgets are overspent in all.
    pub overspent: i64,
}

impl NonRenewableUsage {
    pub(super) fn new(project: &Project) -> Self {
        Self {
            budgets: project.resources.iter().map(Resource::peak).collect(),
            left: Vec::new(),
            overspent: 0,
        }
    }

    pub(super) fn count(&mut self, problem: &Preprocessed, modes: &[usize]) {
        self.left.clone_from(&self.budgets);
        self.overspent = 0;
        modes.iter().for_each(|mode| self.pay(&problem.modes[*mode], 1));
    }

    #[inline(always)]
    fn pay(&mut self, mode: &PreparedMode, sign: i64) {
        for (resource, amount) in &mode.spends {
            let left = &mut self.left[*resource];
            self.overspent += (sign * amount - *left).max(0) - (-*left).max(0);
            *left -= sign * amount;
        }
    }

    /// Changes one task's mode.
    #[inline(always)]
    pub(super) fn exchange(&mut self, old: &PreparedMode, new: &PreparedMode) {
        self.pay(old, -1);
        self.pay(new, 1);
    }

    /// What `overspent` would be after that change.
    pub(super) fn after(&mut self, old: &PreparedMode, new: &PreparedMode) -> i64 {
        let before = self.overspent;
        self.exchange(old, new);
        new.spends.iter().for_each(|(resource, amount)| self.left[*resource] += amount);
        old.spends.iter().for_each(|(resource, amount)| self.left[*resource] -= amount);
        std::mem::replace(&mut self.overspent, before)
    }

    /// Changes modes at random, at most `tries` times, until nothing is overspent.
    pub(super) fn repair(
        &mut self,
        problem: &Preprocessed,
        modes: &mut [usize],
        tries: usize,
        random: &mut Random,
    ) {
        for _ in 0..tries {
            if self.overspent == 0 {
                return;
            }
            let task = random.below(modes.len());
            let other = problem.choices[task].start + random.below(problem.choices[task].len());
            let (old, new) = (&problem.modes[modes[task]], &problem.modes[other]);
            // Now and then a step the wrong way gets it out of a corner.
            if self.after(old, new) <= self.overspent || random.below(4 * modes.len()) == 0 {
                self.exchange(old, new);
                modes[task] = other;
            }
        }
    }
}
