//! The arrow diagram (activity on arc). Events come from the sets of tasks that must be done by them (Cantor and
//! Dimsdale, 1969), and then every dummy that can be deleted or contracted is. The fewest dummies are NP-hard to find.

use super::{Times, words};
use crate::Message;
use crate::models::project::instance::Project;
use crate::sorting::Arrange;

/// A set of tasks, a bit for each.
type Tasks = u128;

#[derive(Clone, Copy, PartialEq)]
pub(crate) struct Arrow {
    pub from: usize,
    pub to: usize,
    /// None for a dummy.
    pub task: Option<usize>,
}

/// Events are numbered from 0, so that every arrow rises. No two arrows have the same two events.
#[derive(Clone)]
pub(crate) struct ArrowDiagram {
    pub events: usize,
    /// By their tails, and then their heads.
    pub arrows: Vec<Arrow>,
}

impl Arrow {
    pub(crate) fn duration(&self, durations: &[i64]) -> i64 {
        self.task.map_or(0, |task| durations[task])
    }
}

impl ArrowDiagram {
    pub(crate) fn new(project: &Project) -> Result<Self, Message> {
        if project.tasks.len() > Tasks::BITS as usize {
            return Err(words::too_many_arrows(Tasks::BITS));
        }
        let unfit = project
            .tasks
            .iter()
            .position(|task| task.release > 0 || task.after.iter().any(|precedence| !precedence.is_plain()));
        if let Some(task) = unfit {
            return Err(words::no_arrow(&project.task_names[task]));
        }
        let mut before: Vec<Tasks> = vec![0; project.tasks.len()];
        for &task in &project.order {
            let direct = project.tasks[task].after.iter().map(|precedence| precedence.task);
            before[task] = direct.fold(0, |set, other| set | before[other] | 1 << other);
        }
        let mut diagram = Self::with_every_dummy(&before);
        while diagram.simplify(&before) {}
        diagram.renumber();
        Ok(diagram)
    }

    /// A task starts at the event of all that comes before it, and ends at the event of what all its successors
    /// wait for. A dummy leads from each event to the nearest that include it.
    fn with_every_dummy(before: &[Tasks]) -> Self {
        let head =
            |task: usize| before.iter().filter(|set| *set >> task & 1 == 1).fold(Tasks::MAX, |a, b| a & b);
        let mut events: Vec<Tasks> = before.iter().copied().chain((0..before.len()).map(head)).collect();
        // A set is less than any that includes it.
        events.arrange();
        events.dedup();
        // Each event has spare numbers below its own, for tasks that would share an arrow.
        let number = |set: Tasks| (events.partition_point(|other| *other < set) + 1) * before.len();
        let mut arrows: Vec<Arrow> = Vec::new();
        for (task, own) in before.iter().enumerate() {
            let (from, mut to) = (number(*own), number(head(task)));
            if arrows.iter().any(|other| (other.from, other.to) == (from, to)) {
                arrows.push(Arrow { from: to - task, to, task: None });
                to -= task;
            }
            arrows.push(Arrow { from, to, task: Some(task) });
        }
        for (place, &event) in events.iter().enumerate() {
            let mut nearest: Vec<Tasks> = Vec::new();
            for &later in events[place + 1..].iter().filter(|later| *later & event == event) {
                if nearest.iter().all(|between| later & between != *between) {
                    nearest.push(later);
                    arrows.push(Arrow { from: number(event), to: number(later), task: None });
                }
            }
        }
        let mut diagram = Self { events: number(Tasks::MAX) + 1, arrows };
        diagram.renumber();
        diagram
    }

    /// Tries to do without each dummy. Gives whether any went.
    fn simplify(&mut self, before: &[Tasks]) -> bool {
        let count = self.arrows.len();
        for place in (0..count).rev() {
            let Some(&dummy) = self.arrows.get(place).filter(|arrow| arrow.task.is_none()) else { continue };
            let mut deleted = self.clone();
            deleted.arrows.remove(place);
            if deleted.implies(before) {
                *self = deleted;
            } else if let Some(contracted) = deleted.merged(dummy).filter(|merged| merged.implies(before)) {
                *self = contracted;
            }
        }
        self.arrows.len() < count
    }

    /// With the two ends of `dummy` as one event. None if that makes a cycle, or two tasks share both events.
    fn merged(mut self, dummy: Arrow) -> Option<Self> {
        for end in self.arrows.iter_mut().flat_map(|arrow| [&mut arrow.from, &mut arrow.to]) {
            *end = if *end == dummy.to { dummy.from } else { *end };
        }
        self.renumber().then_some(())?;
        let tasks = self.arrows.iter().filter(|arrow| arrow.task.is_some()).count();
        self.arrows.dedup_by_key(|arrow| (arrow.from, arrow.to));
        (self.arrows.iter().filter(|arrow| arrow.task.is_some()).count() == tasks).then_some(self)
    }

    /// Whether each task waits for just those in `before`, between one first event and one last.
    fn implies(&self, before: &[Tasks]) -> bool {
        let mut done: Vec<Tasks> = vec![0; self.events];
        let (mut is_entered, mut is_left) = (vec![false; self.events], vec![false; self.events]);
        for arrow in &self.arrows {
            done[arrow.to] |= done[arrow.from] | arrow.task.map_or(0, |task| 1 << task);
            (is_left[arrow.from], is_entered[arrow.to]) = (true, true);
        }
        self.arrows.iter().all(|arrow| arrow.task.is_none_or(|task| done[arrow.from] == before[task]))
            && [is_entered, is_left].iter().all(|flags| flags.iter().filter(|flag| !**flag).count() == 1)
    }

    /// Numbers the events that are in use by their depth, and sorts the arrows with a task ahead of a dummy beside
    /// it. Gives false if there is a cycle.
    fn renumber(&mut self) -> bool {
        let mut tails: Vec<Vec<usize>> = vec![Vec::new(); self.events];
        let mut is_used = vec![false; self.events];
        for arrow in &self.arrows {
            tails[arrow.to].push(arrow.from);
            (is_used[arrow.from], is_used[arrow.to]) = (true, true);
        }
        let order = crate::precedence::topological_order(self.events, |event| tails[event].iter().copied());
        let Ok(order) = order else { return false };
        let mut depths = vec![0; self.events];
        for event in order {
            depths[event] = tails[event].iter().map(|tail| depths[*tail] + 1).max().unwrap_or(0);
        }
        let mut numbers = vec![0; self.events];
        self.events = 0;
        for event in crate::arithmetic::in_order(&depths).into_iter().filter(|event| is_used[*event]) {
            numbers[event] = self.events;
            self.events += 1;
        }
        for arrow in &mut self.arrows {
            (arrow.from, arrow.to) = (numbers[arrow.from], numbers[arrow.to]);
        }
        self.arrows.arrange_by_key(|arrow| (arrow.from, arrow.to, arrow.task.is_none()));
        true
    }

    /// Each event's earliest time and its latest.
    pub(crate) fn times(&self, durations: &[i64]) -> Vec<Times> {
        let mut earliest = vec![0; self.events];
        for arrow in &self.arrows {
            earliest[arrow.to] = earliest[arrow.to].max(earliest[arrow.from] + arrow.duration(durations));
        }
        let mut latest = vec![earliest[self.events - 1]; self.events];
        for arrow in self.arrows.iter().rev() {
            latest[arrow.from] = latest[arrow.from].min(latest[arrow.to] - arrow.duration(durations));
        }
        earliest.into_iter().zip(latest).map(Times::from).collect()
    }
}

#[cfg(test)]
mod tests;
