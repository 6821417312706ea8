//! A steady-state population with crowding (De Jong, 1975): a newcomer who resembles a member competes
//! with that member.

use super::preprocessed::{Preprocessed, Score};
use crate::models::project::network::Times;
use crate::search::{Population, Random};

pub(super) const LARGEST: usize = 500;
/// Two schedules resemble each other if at most this share of the tasks has other times.
const NEAR_PERCENT: usize = 15;

/// The choices that fix a schedule, and that schedule.
#[derive(Clone, Default)]
pub(super) struct Member {
    /// The activity list: each task comes after its predecessors, unless a lead lets it start before one.
    pub order: Vec<usize>,
    /// For each task, its index in the problem's `modes`.
    pub modes: Vec<usize>,
    /// For each task, how it ranks the free workers.
    pub random_keys: Vec<u32>,
    /// For each task, the time before which it does not start: its release, or later.
    pub earliest_starts: Vec<i64>,
    pub times: Vec<Times>,
    pub score: Score,
    /// How many children came before it. A copy does not take it over.
    pub serial: u64,
}

impl Member {
    /// A schedule that keeps the budgets, from a list that was built with no random keys and no waiting.
    pub(super) fn of(
        problem: &Preprocessed,
        order: Vec<usize>,
        modes: Vec<usize>,
        times: Vec<Times>,
    ) -> Self {
        Self {
            random_keys: vec![0; order.len()],
            earliest_starts: problem.project.tasks.iter().map(|task| task.release).collect(),
            score: problem.score(&times, 0),
            serial: 0,
            order,
            modes,
            times,
        }
    }

    /// Becomes a copy of `other`, in the memory that it has.
    pub(super) fn copy(&mut self, other: &Self) {
        self.order.clone_from(&other.order);
        self.modes.clone_from(&other.modes);
        self.random_keys.clone_from(&other.random_keys);
        self.earliest_starts.clone_from(&other.earliest_starts);
        self.times.clone_from(&other.times);
        self.score = other.score;
    }

    /// How many tasks have other times, counted no further than about `most`.
    fn distance(&self, other: &Self, most: usize) -> usize {
        let mut distance = 0;
        for (own, theirs) in self.times.chunks(16).zip(other.times.chunks(16)) {
            for (own, theirs) in own.iter().zip(theirs) {
                distance += usize::from((own[0] != theirs[0]) | (own[1] != theirs[1]));
            }
            if distance > most {
                break;
            }
        }
        distance
    }
}

/// What becomes of a child. Its rival is the member that it resembles.
#[derive(Clone, Copy, PartialEq)]
pub(super) enum Admission {
    TooPoor,
    LosesToRival,
    ReplacesRival,
    ReplacesWorst,
    Joins,
}

#[derive(Clone)]
pub(super) struct Pool {
    /// Best first.
    pub members: Vec<Member>,
    pub size: usize,
}

impl Pool {
    pub(super) fn is_full(&self) -> bool {
        self.members.len() >= self.size
    }

    /// Whether a schedule with this score could get in.
    pub(super) fn has_room_for(&self, score: Score) -> bool {
        !self.is_full() || self.members.last().is_some_and(|worst| score <= worst.score)
    }

    /// The better of two.
    pub(super) fn pick(&self, random: &mut Random) -> &Member {
        let count = self.members.len();
        &self.members[random.below(count).min(random.below(count))]
    }

    /// Takes `child` in if it earns a place, and leaves in its stead the member that it replaced, or a blank.
    pub(super) fn offer(&mut self, child: &mut Member) -> Admission {
        if !self.has_room_for(child.score) {
            return Admission::TooPoor;
        }
        let near = child.times.len() * NEAR_PERCENT / 100;
        let rival = self.members.iter().position(|member| member.distance(child, near) <= near);
        let (spare, admission) = match rival {
            Some(rival) if self.members[rival].score < child.score => return Admission::LosesToRival,
            Some(rival) => (self.members.remove(rival), Admission::ReplacesRival),
            None if self.is_full() => (self.members.pop().unwrap_or_default(), Admission::ReplacesWorst),
            None => (Member::default(), Admission::Joins),
        };
        let place = self.members.partition_point(|member| member.score < child.score);
        self.members.insert(place, std::mem::replace(child, spare));
        admission
    }

    pub(super) fn statistics(&self) -> Option<Population> {
        let best = self.members.first()?;
        let differing: usize = self.members.iter().map(|member| member.distance(best, usize::MAX)).sum();
        let diversity = differing as f64 / (best.times.len() * (self.members.len() - 1).max(1)) as f64;
        let valid = self.members.iter().filter(|member| member.score.fault == 0);
        Population::of(valid.map(|member| member.score.value), diversity)
    }
}
