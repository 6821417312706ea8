//! Whether a project is really a job shop, which may be flexible.

use super::instance::{Mode, Project};

impl Project {
    /// Each job's tasks in order, if the tasks form several plain chains, and each mode takes one whole machine.
    pub(super) fn jobs(&self) -> Option<Vec<Vec<usize>>> {
        let takes_a_machine = |mode: &Mode| match mode.uses[..] {
            [] => mode.duration == 0,
            [(resource, amount)] => {
                self.resources[resource].steps().is_some() && amount == self.resources[resource].peak()
            }
            _ => false,
        };
        let mut next = vec![None; self.tasks.len()];
        for (index, task) in self.tasks.iter().enumerate() {
            let is_in_chain = match task.after[..] {
                [] => true,
                [link] => link.is_plain() && next[link.task].replace(index).is_none(),
                _ => false,
            };
            if !is_in_chain || !task.modes.iter().all(|mode| mode.crew.is_empty() && takes_a_machine(mode)) {
                return None;
            }
        }
        let firsts = (0..self.tasks.len()).filter(|task| self.tasks[*task].after.is_empty());
        let jobs = Vec::from_iter(
            firsts.map(|first| std::iter::successors(Some(first), |task| next[*task]).collect()),
        );
        (jobs.len() > 1 && !self.resources.is_empty()).then_some(jobs)
    }
}
