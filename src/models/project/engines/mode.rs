//! A mode in the form that the schedule generation scheme needs.

use crate::models::project::instance::{Mode, Project, Skills};

#[derive(Clone, Default)]
pub(super) struct PreparedMode {
    /// Its place among the task's modes.
    pub number: usize,
    pub duration: i64,
    /// Renewable resources with amounts, and the same as one word for a dense profile.
    pub holds: Vec<(usize, i64)>,
    pub packed: u64,
    /// Budgets with amounts.
    pub spends: Vec<(usize, i64)>,
    pub crew: Vec<(usize, usize)>,
    pub skills: Skills,
}

impl PreparedMode {
    /// `shifts` has the place of each resource in a dense profile, if one may be used.
    pub(super) fn new(project: &Project, number: usize, mode: &Mode, shifts: Option<&[u32]>) -> Self {
        let (holds, spends): (Vec<_>, Vec<_>) =
            mode.uses.iter().partition(|used| project.resources[used.0].steps().is_some());
        let pack = |shifts: &[u32]| {
            holds.iter().fold(0, |word, held: &(usize, i64)| word | (held.1 as u64) << shifts[held.0])
        };
        Self {
            number,
            duration: mode.duration,
            packed: shifts.map_or(0, pack),
            holds,
            spends,
            crew: mode.crew.clone(),
            skills: mode.crew.iter().fold(0, |skills, need| skills | 1 << need.0),
        }
    }
}
