//! `auto`: a genetic algorithm on activity lists, with forward-backward improvement (Valls,
//! Ballestín and Quintanilla, 2005) and restarts with a growing population.
//!
//! Where a lead lets a task start before its predecessor, it may come first in the list too. If the predecessor then
//! starts too late for it, it is held back and the list is built again (unscheduling; Franck, Neumann and Schwindt, 2001).

mod watching;

use std::sync::Arc;

use super::non_renewable::NonRenewableUsage;
use super::operators::Operators;
use super::population::{self, Member, Pool};
use super::preprocessed::{Preprocessed, Score};
use super::scheme::GenerationScheme;
use super::scouts::Scouts;
use crate::Solution;
use crate::models::project::instance::{FOREVER, Objective, Placement};
use crate::search::evolving::Evolving;
use crate::search::{Cost, Engine, Population, State};

/// Generations without a gain before a restart, unless the last gain took longer than that.
const PATIENCE: usize = 40;
const MOST_MODE_CHANGE_CHANCE: i64 = 80;
const FIRST_REPAIRS: usize = 20_000;
/// A list that still breaks a lead after so many builds is put in the order of the links.
const MOST_REBUILDS: usize = 4;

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

#[derive(Clone)]
pub(super) struct GeneticAlgorithm {
    problem: Arc<Preprocessed>,
    bound: i64,
    forward: GenerationScheme,
    backward: GenerationScheme,
    operators: Operators,
    usage: NonRenewableUsage,
    pool: Pool,
    scouts: Scouts,
    /// The best schedule, if the scouts found it and it has not yet been a child.
    immigrant: Option<Member>,
    /// The list that is being built, and the best form that it has had.
    child: Member,
    kept: Member,
    pass: Pass,
    /// How much of the pass is done.
    cursor: usize,
    /// For the backward pass, the time by which each task is to end.
    latest_ends: Vec<i64>,
    /// For a forward pass that is built again, the time before which each task does not start. Empty at first.
    held_back: Vec<i64>,
    rebuilds: usize,
    /// The chance in percent that a task changes to the mode that ends first.
    mode_change_chance: i64,
    best: Option<(Score, Vec<Placement>)>,
    /// Children in all, since the last restart, and from then to the last gain.
    children: u64,
    age: usize,
    age_at_gain: usize,
    generation: u64,
    /// Only while it is watched.
    log: Option<watching::Log>,
}

impl GeneticAlgorithm {
    pub(super) fn new(problem: Arc<Preprocessed>, size: usize, seed: u32) -> Self {
        Self {
            bound: problem.bound(),
            forward: GenerationScheme::new(&problem, false),
            backward: GenerationScheme::new(&problem, true),
            operators: Operators::new(&problem, seed),
            usage: NonRenewableUsage::new(&problem.project),
            pool: Pool { members: Vec::new(), size },
            scouts: Scouts::new(&problem, seed),
            immigrant: None,
            child: Member::default(),
            kept: Member::default(),
            pass: Pass::First,
            cursor: 0,
            latest_ends: Vec::new(),
            held_back: Vec::new(),
            rebuilds: 0,
            mode_change_chance: 0,
            best: None,
            children: 0,
            age: 0,
            age_at_gain: 0,
            generation: 0,
            log: None,
            problem,
        }
    }

    fn breed(&mut self) {
        let (problem, child) = (&*self.problem, &mut self.child);
        if let Some(immigrant) = self.immigrant.take_if(|_| self.children > 0) {
            child.copy(&immigrant);
        } else if self.age < self.pool.size {
            self.operators.draw(problem, &self.forward, self.children == 0, child);
        } else {
            let random = &mut self.operators.random;
            let (mother, father) = (self.pool.pick(random), self.pool.pick(random));
            let crossover = self.operators.cross(problem, mother, father, child);
            if let Some(log) = &mut self.log {
                let [mother, father, crossed] = [mother, father, child].map(Member::clone);
                log.parentage = Some(watching::Parentage { mother, father, crossover, crossed });
            }
            self.operators.mutate(problem, child);
        }
        if let Some(log) = &mut self.log {
            log.bred.copy(child);
        }
        if problem.modes.len() > child.modes.len() {
            let random = &mut self.operators.random;
            // Until there is a schedule, keeping the budgets matters more than speed.
            let tries = if self.best.is_none() { FIRST_REPAIRS } else { 4 * child.order.len() };
            self.usage.count(problem, &child.modes);
            self.usage.repair(problem, &mut child.modes, tries, random);
            self.mode_change_chance =
                if self.children == 0 { 100 } else { random.between(0, MOST_MODE_CHANGE_CHANCE) };
        }
    }

    /// Places the next part of the list. Gives whether that was the last.
    fn build(&mut self) -> bool {
        let (problem, child) = (&*self.problem, &mut self.child);
        let is_backward = self.pass == Pass::Backward;
        let scheme = if is_backward { &mut self.backward } else { &mut self.forward };
        if self.cursor == 0 {
            scheme.clear();
        }
        // A new list is first built with the modes that it was bred with.
        let mode_change_chance =
            if self.pass == Pass::First && self.children > 0 { 0 } else { self.mode_change_chance };
        let stop = (self.cursor + problem.stride).min(child.order.len());
        for &task in &child.order[self.cursor..stop] {
            let earliest_start = if is_backward {
                problem.horizon - self.latest_ends[task]
            } else {
                *self.held_back.get(task).unwrap_or(&child.earliest_starts[task])
            };
            if mode_change_chance > 0 && self.operators.random.percent(mode_change_chance) {
                let old = child.modes[task];
                child.modes[task] = scheme.quickest(problem, task, old, earliest_start, &mut self.usage);
                self.usage.exchange(&problem.modes[old], &problem.modes[child.modes[task]]);
            }
            let mode = &problem.modes[child.modes[task]];
            let start = scheme.earliest(task, mode, earliest_start);
            scheme.place(task, mode, start, child.random_keys[task]);
        }
        self.cursor = stop % child.order.len();
        self.cursor == 0
    }

    /// Whether a forward pass has started a task too soon for a predecessor that was placed after it. If so, it
    /// prepares the pass to be built again.
    fn unschedule(&mut self) -> bool {
        let (problem, times) = (&*self.problem, &self.forward.times);
        let mut is_broken = false;
        for (task, lead) in &problem.leads {
            let [start, end] = times[*task];
            let allowed = lead.allows(end - start, times);
            if allowed > start {
                if self.held_back.is_empty() {
                    self.held_back.clone_from(&self.child.earliest_starts);
                }
                self.held_back[*task] = self.held_back[*task].max(allowed);
                is_broken = true;
            }
        }
        self.rebuilds = if is_broken { self.rebuilds + 1 } else { 0 };
        if self.rebuilds > MOST_REBUILDS {
            self.operators.keep_all_links(problem, &self.forward, &mut self.child.order);
        }
        if !(1..=MOST_REBUILDS).contains(&self.rebuilds) {
            self.held_back.clear();
        }
        is_broken
    }

    /// Justification: the next pass runs the other way, with the list in order of the ends of the one that is done.
    fn justify(&mut self, next: Pass) {
        let (done, coming) = if next == Pass::Backward {
            (&self.forward, &self.backward)
        } else {
            (&self.backward, &self.forward)
        };
        self.child.order.reverse();
        let precedences = (!self.problem.all_finish_to_start).then_some(coming);
        self.operators.sort(&mut self.child.order, precedences, |task| -done.times[task][1]);
        self.pass = next;
    }

    /// No task may end so late that the score would get worse.
    fn set_latest_ends(&mut self) {
        let (problem, times) = (&*self.problem, &self.forward.times);
        let ends = times.iter().map(|times| times[1]);
        let mut last = ends.clone().filter(|end| *end <= problem.horizon).max().unwrap_or(problem.horizon);
        // Aiming just below the leader shows which tasks are in the way of beating it: they spill
        // over the start, and so come first in the next list.
        if let Some(leader) = self.pool.members.first().filter(|leader| leader.score.fault == 0)
            && problem.project.objective == Objective::Makespan
        {
            last = last.min(leader.score.value - problem.time_step).max(0);
        }
        self.latest_ends.clear();
        self.latest_ends.extend(problem.project.tasks.iter().zip(ends).map(|(task, end)| {
            let due = task.due.filter(|_| problem.weight(task) > 0).map_or(FOREVER, |due| due.max(end));
            last.min(due).min(task.deadline.unwrap_or(FOREVER))
        }));
    }

    /// Scores a forward pass, and goes on improving the child for as long as that pays.
    fn score_pass(&mut self) {
        let GenerationScheme { times, crews, .. } = &self.forward;
        let score = self.problem.score(times, self.usage.overspent);
        if score.fault == 0 && self.best.as_ref().is_none_or(|best| score < best.0) {
            self.best = Some((score, self.problem.placements(&self.child.modes, times, crews)));
            self.immigrant = None;
        }
        let is_first = self.pass == Pass::First;
        let gained = is_first || score < self.kept.score;
        if gained || score == self.kept.score {
            self.child.score = score;
            self.child.times.clone_from(times);
            self.kept.copy(&self.child);
        }
        if gained && (is_first || self.pool.has_room_for(score)) {
            self.set_latest_ends();
            self.justify(Pass::Backward);
        } else {
            self.adopt();
            self.pass = Pass::First;
        }
    }

    fn adopt(&mut self) {
        let Member { order, times, score, .. } = &mut self.kept;
        // In order of time, a stretch of the list is a stretch of the schedule. With workers that
        // order would pick other crews, so the list stays as it is.
        if self.pool.has_room_for(*score) && self.problem.project.workers.is_empty() {
            let precedences = (!self.problem.all_finish_to_start).then_some(&self.forward);
            self.operators.sort(order, precedences, |task| times[task][0]);
        }
        let (score, serial) = (*score, self.children);
        self.children += 1;
        self.age += 1;
        if self.pool.members.first().is_none_or(|leader| score < leader.score) {
            self.age_at_gain = self.age;
        }
        self.kept.serial = serial;
        let admission = self.pool.offer(&mut self.kept);
        if let Some(log) = &mut self.log {
            log.close(score, serial, admission, &self.kept);
        }
        self.generation += u64::from(self.age.is_multiple_of(self.pool.size));
        let patience = (self.pool.size * PATIENCE).max(self.age_at_gain);
        if self.age - self.age_at_gain > patience {
            self.pool.members.clear();
            self.pool.size = (self.pool.size * 3 / 2).min(population::LARGEST);
            (self.age, self.age_at_gain) = (0, 0);
        }
    }

    fn scout(&mut self) {
        if let Some((member, crews)) =
            self.scouts.advance(&self.problem, self.best.as_ref().map(|best| best.0))
        {
            self.best = Some((member.score, self.problem.placements(&member.modes, &member.times, &crews)));
            self.immigrant = Some(member);
        }
    }

    fn evolve(&mut self) {
        if self.pass == Pass::First && self.cursor == 0 && self.rebuilds == 0 {
            self.breed();
        }
        if self.build() {
            match self.pass {
                Pass::Backward => self.justify(Pass::Forward),
                Pass::First | Pass::Forward => {
                    if !self.unschedule() {
                        self.score_pass();
                    }
                }
            }
        }
    }
}

impl Engine for GeneticAlgorithm {
    fn evaluate(&mut self) -> State {
        if self.scouts.take_turn() {
            self.scout()
        } else {
            self.evolve()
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
            if self.problem.project.objective == Objective::Makespan { 0 } else { score.makespan },
        ))
    }

    fn solution(&self) -> Option<Solution> {
        Some(self.problem.solution(&self.best.as_ref()?.1))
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

    fn evolving(&self) -> Option<&dyn Evolving> {
        Some(self)
    }
}
