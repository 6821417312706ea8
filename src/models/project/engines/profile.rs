//! What is left of the renewable resources over time, as a schedule is built.

use super::direction::Direction;
use super::mode::PreparedMode;
use crate::models::project::instance::{FOREVER, Project, Steps};

/// A word for each unit of time pays only while tasks are short. It changes no result.
const LONGEST_MEAN_DURATION: i64 = 32;
const LONGEST_DENSE_HORIZON: i64 = 1 << 17;

#[derive(Clone)]
pub(super) enum Profile {
    /// All resources side by side in one word for each unit of time, so that one subtraction
    /// tests them all: a field that would go below 0 borrows its guard bit.
    Dense { full: Vec<u64>, free: Vec<u64>, guards: u64, touched: [usize; 2] },
    /// For each resource, the times at which it changes. Its cost does not grow with the times.
    Stepped { full: Vec<Steps>, free: Vec<Steps> },
}

/// The lowest bit of each resource's field and the guard bits, if they fit into one word.
pub(super) fn fields(project: &Project) -> Option<(Vec<u32>, u64)> {
    let (mut shifts, mut guards, mut next) = (Vec::new(), 0, 0);
    for resource in &project.resources {
        shifts.push(next);
        if resource.steps().is_some() {
            next += i64::BITS - resource.peak().leading_zeros() + 1;
            guards |= 1_u64.checked_shl(next - 1)?;
        }
    }
    Some((shifts, guards))
}

impl Profile {
    pub(super) fn stepped(project: &Project, direction: Direction) -> Self {
        let full = calendars(project, direction);
        Self::Stepped { free: full.clone(), full }
    }

    pub(super) fn new(project: &Project, direction: Direction) -> Self {
        let is_short = direction.horizon
            <= LONGEST_DENSE_HORIZON.min(LONGEST_MEAN_DURATION * project.tasks.len() as i64);
        let Some((shifts, guards)) = fields(project).filter(|_| is_short) else {
            return Self::stepped(project, direction);
        };
        // Whatever does not fit by the horizon fits into as long again.
        let mut full = vec![guards; 2 * direction.horizon as usize + 2];
        for (steps, shift) in calendars(project, direction).iter().zip(shifts) {
            for (index, (from, amount)) in steps.iter().enumerate() {
                let to = steps.get(index + 1).map_or(full.len(), |next| next.0 as usize);
                full[*from as usize..to].iter_mut().for_each(|word| *word |= (*amount as u64) << shift);
            }
        }
        Self::Dense { free: full.clone(), touched: [full.len(), 0], full, guards }
    }

    pub(super) fn clear(&mut self) {
        match self {
            Self::Dense { full, free, touched, .. } => {
                let [from, to] = std::mem::replace(touched, [full.len(), 0]);
                if from < to {
                    free[from..to].copy_from_slice(&full[from..to]);
                }
            }
            Self::Stepped { full, free } => free.clone_from(full),
        }
    }

    /// The first start from `from` on at which there is room for all of `mode`.
    #[inline(always)]
    pub(super) fn earliest(&self, mode: &PreparedMode, from: i64) -> i64 {
        match self {
            Self::Dense { free, guards, .. } => {
                let (mut start, duration) = (from as usize, mode.duration as usize);
                // Looking from the end backwards, a clash rules out every start up to it.
                let (mut clear_to, mut at) = (start, start + duration);
                while at > clear_to {
                    at -= 1;
                    if free[at].wrapping_sub(mode.packed) & guards != *guards {
                        (clear_to, start) = (start + duration, at + 1);
                        at = start + duration;
                    }
                }
                start as i64
            }
            Self::Stepped { free, .. } => {
                let (mut start, mut agreed) = (from, 0);
                for (resource, amount) in mode.holds.iter().cycle() {
                    let fit = first_room(&free[*resource], *amount, mode.duration, start);
                    (start, agreed) = (fit, if fit == start { agreed + 1 } else { 1 });
                    if agreed == mode.holds.len() {
                        break;
                    }
                }
                start
            }
        }
    }

    #[inline(always)]
    pub(super) fn take(&mut self, mode: &PreparedMode, start: i64) {
        match self {
            Self::Dense { free, touched, .. } => {
                let (from, to) = (start as usize, (start + mode.duration) as usize);
                free[from..to].iter_mut().for_each(|word| *word -= mode.packed);
                *touched = [touched[0].min(from), touched[1].max(to)];
            }
            Self::Stepped { free, .. } => {
                for (resource, amount) in &mode.holds {
                    take_steps(&mut free[*resource], *amount, start, start + mode.duration);
                }
            }
        }
    }
}

/// Each resource's capacity by `direction`. A budget has no steps.
fn calendars(project: &Project, direction: Direction) -> Vec<Steps> {
    let calendar = |steps: &Steps, peak: i64| {
        let ends = steps.iter().skip(1).map(|step| step.0).chain([FOREVER]);
        let spans = steps.iter().zip(ends).map(|(step, to)| (direction.span(step.0, to), step.1));
        let mut seen: Steps =
            spans.filter(|(span, _)| span.0 < span.1).map(|(span, amount)| (span.0, amount)).collect();
        seen.push((direction.horizon, peak));
        seen.sort_unstable();
        seen.dedup_by_key(|step| step.1);
        seen
    };
    let resources = project.resources.iter();
    resources
        .map(|resource| resource.steps().map_or(Vec::new(), |steps| calendar(steps, resource.peak())))
        .collect()
}

/// The last step must have room.
fn first_room(steps: &Steps, amount: i64, duration: i64, from: i64) -> i64 {
    let mut start = from;
    for index in steps.partition_point(|step| step.0 <= from) - 1..steps.len() - 1 {
        let next = steps[index + 1].0;
        if steps[index].1 < amount {
            start = next;
        } else if next >= start + duration {
            break;
        }
    }
    start
}

fn take_steps(steps: &mut Steps, amount: i64, from: i64, to: i64) {
    let [first, last] = [from, to].map(|time| {
        let index = steps.partition_point(|step| step.0 < time);
        if steps.get(index).is_none_or(|step| step.0 != time) {
            steps.insert(index, (time, steps[index - 1].1));
        }
        index
    });
    steps[first..last].iter_mut().for_each(|step| step.1 -= amount);
    // Joining equal neighbours keeps a busy machine's list short.
    for index in [last, first] {
        if index > 0 && steps[index - 1].1 == steps[index].1 {
            steps.remove(index);
        }
    }
}
