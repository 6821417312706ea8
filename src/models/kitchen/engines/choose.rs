//! A decision: the dish with the best priority, and those that join it (the paper's Algorithm 1).

use serde::Serialize;

use super::Service;
use crate::models::kitchen::restaurant::{LOAD, MANUAL, MICROWAVE, PREP, STEPS};
use crate::models::kitchen::rules::{Dispatch, Join, Reach, Restriction};

/// A q that follows the load is the number of these parts of the time limit that each cook's backlog would fill.
const PARTS_OF_LIMIT: i64 = 4;

pub(super) struct Choice {
    pub step: usize,
    /// In order of priority.
    pub taken: Vec<usize>,
    /// K in the paper.
    pub room: usize,
    /// The last ticket that may join.
    pub reach: usize,
    pub rounds: Vec<Round>,
}

/// One ticket's turn in Algorithm 1.
pub(super) struct Round {
    /// G in the paper.
    pub group: Vec<usize>,
    /// k before this round.
    pub left: usize,
    pub result: Taken,
}

#[derive(Clone, Copy, PartialEq, Serialize)]
#[serde(rename_all = "snake_case")]
pub(super) enum Taken {
    All,
    /// The group is too large for any joint step, so it is split.
    Part,
    /// The group would fit whole into a later joint step.
    Nothing,
}

impl Service<'_> {
    /// Of an item's next step. Smaller goes first.
    pub(crate) fn priority(&self, item: usize) -> i64 {
        let kitchen = self.kitchen;
        let (at, recipe, step) = (kitchen.ticket(item).at, kitchen.recipe(item), self.tracks[item].steps);
        match self.rules.dispatch {
            Dispatch::Slack => at + kitchen.time_limit - self.now - recipe.time(step..STEPS.len()),
            Dispatch::Fifo => at,
            Dispatch::Edd => at + kitchen.time_limit,
            Dispatch::Spt => recipe.steps[step].time,
        }
    }

    pub(super) fn by_priority(&self, items: &mut dyn Iterator<Item = usize>) -> Vec<usize> {
        let mut items = Vec::from_iter(items);
        self.rank(&mut items);
        items
    }

    fn rank(&self, items: &mut [usize]) {
        if items.len() > 1 {
            let mut ranked = Vec::from_iter(items.iter().map(|&item| (self.priority(item), item)));
            ranked.sort_unstable();
            items.iter_mut().zip(ranked).for_each(|(item, ranked)| *item = ranked.1);
        }
    }

    pub(super) fn is_queued(&self, item: usize, step: usize) -> bool {
        let queue = &self.queues[self.kitchen.items[item].recipe][step];
        queue.front() == Some(&item) || queue.binary_search(&item).is_ok()
    }

    /// What the rules would do now. `None` if no dish is able.
    pub(super) fn choose(&self) -> Option<Choice> {
        let kitchen = self.kitchen;
        let first = self.first_able()?;
        let step = self.tracks[first].steps;
        let family = self.family(first, step);
        let batch = kitchen.recipe(first).steps[step].batch;
        let room = if step == LOAD { batch.min(self.free_places(first)) } else { batch };
        let reach = if step == PREP { self.prep_reach(first) } else { kitchen.tickets.len() };

        // Fewer than `room` are taken before any round, so each round starts within the first `room`.
        let queues = self.queues.iter().zip(&self.families).filter(|(_, families)| families[step] == family);
        let fronts = queues.flat_map(|(queues, _)| queues[step].iter().take(room).copied());
        let fronts = self.by_priority(&mut fronts.filter(|&item| kitchen.items[item].ticket <= reach));

        let mut choice = Choice { step, taken: Vec::new(), room, reach, rounds: Vec::new() };
        match self.rules.join {
            Join::Tickets => self.join_by_ticket(&mut choice, &fronts),
            Join::Fill => choice.taken.extend(fronts.iter().take(room)),
            Join::Alone => choice.taken.push(first),
        }
        Some(choice)
    }

    /// Algorithm 1.
    fn join_by_ticket(&self, choice: &mut Choice, fronts: &[usize]) {
        let (kitchen, step, room) = (self.kitchen, choice.step, choice.room);
        let family = self.family(fronts[0], step);
        for &front in fronts {
            if choice.taken.contains(&front) {
                continue;
            }
            let is_candidate =
                |&item: &usize| self.family(item, step) == family && self.is_queued(item, step);
            let group = self.by_priority(&mut kitchen.ticket(front).items.clone().filter(is_candidate));
            let left = room - choice.taken.len();
            let result = match group.len() {
                size if size <= left => Taken::All,
                size if size > room => Taken::Part,
                _ => Taken::Nothing,
            };
            if result != Taken::Nothing {
                choice.taken.extend(group.iter().take(left));
            }
            choice.rounds.push(Round { group, left, result });
            if result != Taken::All || choice.taken.len() == room {
                break;
            }
        }
        self.rank(&mut choice.taken);
    }

    fn first_able(&self) -> Option<usize> {
        let mut first = None;
        for queues in &self.queues {
            for &step in &MANUAL {
                let Some(&item) = queues[step].front() else { continue };
                if step != LOAD || self.free_places(item) > 0 {
                    let own = (self.priority(item), item);
                    first = Some(own.min(first.unwrap_or(own)));
                }
            }
        }
        first.map(|(_, item)| item)
    }

    fn prep_reach(&self, first: usize) -> usize {
        let wide = match self.rules.restriction {
            Restriction::NoLater => false,
            Restriction::LaterForMicrowave => self.kitchen.appliance(first).kind == MICROWAVE,
            Restriction::Later => true,
        };
        self.kitchen.items[first].ticket + if wide { self.q() } else { 0 }
    }

    pub(super) fn q(&self) -> usize {
        match self.rules.q {
            Reach::Tickets(count) => count,
            Reach::Load => {
                let parts =
                    PARTS_OF_LIMIT * self.backlog / (self.cooks.len() as i64 * self.kitchen.time_limit);
                parts.min(self.arrived as i64) as usize
            }
        }
    }
}
