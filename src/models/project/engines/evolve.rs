//! `auto`: a genetic algorithm on activity lists, with forward-backward improvement (Valls,
//! Ballestín and Quintanilla, 2005) and restarts with a growing population.

use std::sync::Arc;

use super::breed::Breeder;
use super::budget::Purse;
use super::builder::Builder;
use super::ground::{Ground, Score};
use super::pool::{self, Member, Pool};
use crate::Solution;
use crate::models::project::instance::{FOREVER, Objective, Placement};
use crate::search::{Cost, Engine, Population, State};

/// Generations without a gain before a restart, unless the last gain took longer than that.
const PATIENCE: usize = 40;
const MOST_GREED: i64 = 80;
const FIRST_REPAIRS: usize = 20_000;

/// What the pass in hand is for.
#[derive(Clone, Copy, PartialEq)]
enum Pass {
    /// Turns a new list into a schedule.
    First,
    /// Pushes every task as late as it can go, last first. Only the resulting order is used.
    Backward,
    /// Pulls every task as early as it can go, in that order.
    Forward,
}

pub(super) struct Evolution {
    ground: Arc<Ground>,
    bound: i64,
    forward: Builder,
    backward: Builder,
    breeder: Breeder,
    purse: Purse,
    pool: Pool,
    /// The list that is being built, and the best form that it has had.
    child: Member,
    kept: Member,
    pass: Pass,
    /// How much of the pass is done.
    cursor: usize,
    /// For the backward pass, the time by which each task is to end.
    ceilings: Vec<i64>,
    /// The chance in percent that a task changes to the mode that ends first.
    greed: i64,
    best: Option<(Score, Vec<Placement>)>,
    /// Children in all, since the last restart, and from then to the last gain.
    children: u64,
    age: usize,
    age_at_gain: usize,
    generation: u64,
}

impl Evolution {
    pub(super) fn new(ground: Arc<Ground>, size: usize, seed: u32) -> Self {
        Self {
            bound: ground.bound(),
            forward: Builder::new(&ground, false),
            backward: Builder::new(&ground, true),
            breeder: Breeder::new(&ground, seed),
            purse: Purse::default(),
            pool: Pool { members: Vec::new(), size },
            child: Member::default(),
            kept: Member::default(),
            pass: Pass::First,
            cursor: 0,
            ceilings: Vec::new(),
            greed: 0,
            best: None,
            children: 0,
            age: 0,
            age_at_gain: 0,
            generation: 0,
            ground,
        }
    }

    fn conceive(&mut self) {
        let (ground, child) = (&*self.ground, &mut self.child);
        if self.age < self.pool.size {
            self.breeder.draw(ground, &self.forward, self.children == 0, child);
        } else {
            let random = &mut self.breeder.random;
            let (mother, father) = (self.pool.pick(random), self.pool.pick(random));
            self.breeder.cross(ground, mother, father, child);
            self.breeder.mutate(ground, child);
        }
        if ground.ways.len() > child.ways.len() {
            let random = &mut self.breeder.random;
            // Until there is a schedule, keeping the budgets matters more than speed.
            let tries = if self.best.is_none() { FIRST_REPAIRS } else { 4 * child.order.len() };
            self.purse.count(ground, &child.ways);
            self.purse.repair(ground, &mut child.ways, tries, random);
            self.greed = if self.children == 0 { 100 } else { random.between(0, MOST_GREED) };
        }
    }

    /// Places the next part of the list. Gives whether that was the last.
    fn build(&mut self) -> bool {
        let (ground, child) = (&*self.ground, &mut self.child);
        let is_backward = self.pass == Pass::Backward;
        let builder = if is_backward { &mut self.backward } else { &mut self.forward };
        if self.cursor == 0 {
            builder.clear();
        }
        // A new list is first built with the modes that it was bred with.
        let greed = if self.pass == Pass::First && self.children > 0 { 0 } else { self.greed };
        let stop = (self.cursor + ground.stride).min(child.order.len());
        for &task in &child.order[self.cursor..stop] {
            let floor = if is_backward { ground.horizon - self.ceilings[task] } else { child.floors[task] };
            if greed > 0 && self.breeder.random.percent(greed) {
                let old = child.ways[task];
                child.ways[task] = builder.quickest(ground, task, old, floor, &mut self.purse);
                self.purse.exchange(&ground.ways[old], &ground.ways[child.ways[task]]);
            }
            let way = &ground.ways[child.ways[task]];
            let start = builder.earliest(task, way, floor);
            builder.place(task, way, start, child.tastes[task]);
        }
        self.cursor = stop % child.order.len();
        self.cursor == 0
    }

    /// Turns the list round for the next pass, by the ends of the one that is done.
    fn turn(&mut self, next: Pass) {
        let (done, coming) = if next == Pass::Backward {
            (&self.forward, &self.backward)
        } else {
            (&self.backward, &self.forward)
        };
        self.child.order.reverse();
        let links = (!self.ground.plain_links).then_some(coming);
        self.breeder.sort(&mut self.child.order, links, |task| -done.times[task][1]);
        self.pass = next;
    }

    /// No task may end so late that the score would get worse.
    fn set_ceilings(&mut self) {
        let (ground, times) = (&*self.ground, &self.forward.times);
        let ends = times.iter().map(|times| times[1]);
        let mut last = ends.clone().filter(|end| *end <= ground.horizon).max().unwrap_or(ground.horizon);
        // Aiming just below the leader shows which tasks are in the way of beating it: they spill
        // over the start, and so come first in the next list.
        if let Some(leader) = self.pool.members.first().filter(|leader| leader.score.fault == 0)
            && ground.project.objective == Objective::Makespan
        {
            last = last.min(leader.score.value - ground.grain).max(0);
        }
        self.ceilings.clear();
        self.ceilings.extend(ground.project.tasks.iter().zip(ends).map(|(task, end)| {
            let due = task.due.filter(|_| ground.weight(task) > 0).map_or(FOREVER, |due| due.max(end));
            last.min(due).min(task.deadline.unwrap_or(FOREVER))
        }));
    }

    /// Scores a forward pass, and goes on improving the child for as long as that pays.
    fn judge(&mut self) {
        let Builder { times, crews, .. } = &self.forward;
        let score = self.ground.score(times, self.purse.overspent);
        if score.fault == 0 && self.best.as_ref().is_none_or(|best| score < best.0) {
            self.best = Some((score, self.ground.placements(&self.child.ways, times, crews)));
        }
        let is_first = self.pass == Pass::First;
        let gained = is_first || score < self.kept.score;
        if gained || score == self.kept.score {
            self.child.score = score;
            self.child.times.clone_from(times);
            self.kept.copy(&self.child);
        }
        if gained && (is_first || self.pool.has_room_for(score)) {
            self.set_ceilings();
            self.turn(Pass::Backward);
        } else {
            self.adopt();
            self.pass = Pass::First;
        }
    }

    fn adopt(&mut self) {
        let Member { order, times, score, .. } = &mut self.kept;
        // In order of time, a stretch of the list is a stretch of the schedule. With workers that
        // order would pick other crews, so the list stays as it is.
        if self.pool.has_room_for(*score) && self.ground.project.workers.is_empty() {
            let links = (!self.ground.plain_links).then_some(&self.forward);
            self.breeder.sort(order, links, |task| times[task][0]);
        }
        self.children += 1;
        self.age += 1;
        if self.pool.members.first().is_none_or(|leader| *score < leader.score) {
            self.age_at_gain = self.age;
        }
        self.pool.offer(&mut self.kept);
        self.generation += u64::from(self.age.is_multiple_of(self.pool.size));
        let patience = (self.pool.size * PATIENCE).max(self.age_at_gain);
        if self.age - self.age_at_gain > patience {
            self.pool.members.clear();
            self.pool.size = (self.pool.size * 3 / 2).min(pool::LARGEST);
            (self.age, self.age_at_gain) = (0, 0);
        }
    }
}

impl Engine for Evolution {
    fn evaluate(&mut self) -> State {
        if self.pass == Pass::First && self.cursor == 0 {
            self.conceive();
        }
        if self.build() {
            match self.pass {
                Pass::Backward => self.turn(Pass::Forward),
                Pass::First | Pass::Forward => self.judge(),
            }
        }
        match &self.best {
            Some((score, _)) if score.value == self.bound => State::Optimal,
            _ => State::Searching,
        }
    }

    fn best(&self) -> Option<Cost> {
        let (score, _) = self.best.as_ref()?;
        Some((
            score.value,
            if self.ground.project.objective == Objective::Makespan { 0 } else { score.makespan },
        ))
    }

    fn solution(&self) -> Option<Solution> {
        Some(self.ground.solution(&self.best.as_ref()?.1))
    }

    fn bound(&self) -> Option<i64> {
        Some(self.bound)
    }

    fn generation(&self) -> Option<u64> {
        Some(self.generation)
    }

    fn population(&self) -> Option<Population> {
        self.pool.statistics()
    }
}
