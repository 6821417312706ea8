//! A genetic algorithm's run, done again so that it can be watched: forwards by searching, and backwards from
//! saved states. The count of evaluations fixes an engine's state, so this is the run itself.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::census::Census;
use super::trace::next_sample;
use super::{Cost, Run, Sample, Settings};
use crate::{Error, Instance};

/// Genes in all the saved states, beyond the few states that are always kept.
const MOST_SAVED_GENES: usize = 1_500_000;
const SAVED_STATES: std::ops::RangeInclusive<usize> = 2..=24;
/// Saving a state costs about an evaluation for each member, so it is done this many times more seldom.
const SPACING: u64 = 20;

messages! { "replay":
    no_population(algorithm) = "“{algorithm}” has no population to watch.", "Choose a genetic algorithm.";
}

/// The first end of a mating at which the run has done `count` of `unit`.
#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Tsify)]
pub(crate) struct ReplayTarget {
    pub unit: ReplayUnit,
    pub count: u64,
    /// The evaluations at which the run was stopped, once that is known.
    pub end: Option<u64>,
}

#[derive(Clone, Copy, Debug, PartialEq, Deserialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub(crate) enum ReplayUnit {
    Evaluations,
    Matings,
    Generations,
}

#[derive(Debug, PartialEq, Serialize, Tsify)]
pub(crate) struct ReplayFrame {
    pub evaluations: u64,
    /// Those completed now, and before the last mating.
    pub generation: u64,
    pub generation_before: u64,
    pub is_over: bool,
    /// It changes whenever the best schedule does.
    #[tsify(type = "[number, number] | null")]
    pub best_cost: Option<Cost>,
    pub census: Census,
    /// Up to this moment.
    pub samples: Vec<Sample>,
}

struct State {
    run: Run,
    is_between_matings: bool,
    generation_before: u64,
}

impl State {
    fn fork(&self) -> Option<Self> {
        Some(Self { run: self.run.watched()?, ..*self })
    }

    fn count(&self, unit: ReplayUnit) -> u64 {
        match unit {
            ReplayUnit::Evaluations => self.run.evaluations(),
            ReplayUnit::Matings => self.run.evolving().map_or(0, |engine| engine.matings()),
            ReplayUnit::Generations => self.run.generation(),
        }
    }

    fn is_over(&self, end: Option<u64>) -> bool {
        self.run.is_over() || end.is_some_and(|end| self.run.evaluations() >= end)
    }

    fn has_reached(&self, ReplayTarget { unit, count, end }: ReplayTarget) -> bool {
        self.is_over(end) || (self.is_between_matings && self.count(unit) >= count)
    }

    /// Whether searching on from here comes to the target.
    fn leads_to(&self, ReplayTarget { unit, count, end }: ReplayTarget) -> bool {
        let is_there =
            self.is_between_matings && unit != ReplayUnit::Generations && self.count(unit) == count;
        (is_there || self.count(unit) < count) && end.is_none_or(|end| self.run.evaluations() <= end)
    }
}

pub(crate) struct Replay {
    now: State,
    target: Option<ReplayTarget>,
    /// In order, from the state before the first evaluation. They are densest near `now`.
    saved: Vec<State>,
    /// The evaluations at which the next state is saved.
    next_saved: u64,
    /// As far as the run has ever been.
    samples: Vec<Sample>,
}

impl Replay {
    /// The settings' limits are left aside: each target says where the run ends.
    pub(crate) fn new(instance: &Instance, settings: &Settings) -> Result<Self, Error> {
        let endless = Settings { time_limit: None, evaluations: Some(u64::MAX), ..settings.clone() };
        let run = Run::new(instance, &endless)?;
        let first = State { run, is_between_matings: false, generation_before: 0 };
        let now = first.fork().ok_or_else(|| no_population(first.run.record().algorithm))?;
        Ok(Self { now, target: None, saved: vec![first], next_saved: 0, samples: Vec::new() })
    }

    /// Moves towards `target` until `is_late` says to stop, and gives whether it is there.
    pub(crate) fn seek(&mut self, target: ReplayTarget, is_late: &mut dyn FnMut() -> bool) -> bool {
        if self.target.replace(target) != Some(target) {
            self.start_near(target);
        }
        while !self.now.has_reached(target) {
            self.evaluate();
            if is_late() {
                break;
            }
        }
        self.now.has_reached(target)
    }

    fn start_near(&mut self, target: ReplayTarget) {
        let nearest = self.saved.iter().rfind(|state| state.leads_to(target)).unwrap_or(&self.saved[0]);
        let is_nearer = self.now.leads_to(target) && self.now.run.evaluations() >= nearest.run.evaluations();
        if !is_nearer && let Some(state) = nearest.fork() {
            self.next_saved = state.run.evaluations();
            self.now = state;
        }
    }

    fn evaluate(&mut self) {
        let now = &mut self.now;
        let (matings, generation) = (now.count(ReplayUnit::Matings), now.run.generation());
        now.run.evaluate();
        now.is_between_matings = now.count(ReplayUnit::Matings) > matings;
        if now.is_between_matings {
            now.generation_before = generation;
        }
        let evaluations = now.run.evaluations();
        if evaluations >= self.samples.last().map_or(0, |last| next_sample(last.evaluations)) {
            self.samples.extend(now.run.this_moment());
        }
        if evaluations >= self.next_saved {
            self.save();
        }
    }

    fn save(&mut self) {
        let (Some(engine), evaluations) = (self.now.run.evolving(), self.now.run.evaluations()) else {
            return;
        };
        let ranking = engine.ranking();
        let genes = ranking.len() * ranking.first().map_or(0, |best| engine.genes(best.index).len());
        let spacing = SPACING * ranking.len().max(50) as u64;
        let most = (MOST_SAVED_GENES / genes.max(1)).clamp(*SAVED_STATES.start(), *SAVED_STATES.end());
        self.next_saved = evaluations + spacing;
        let place = self.saved.partition_point(|state| state.run.evaluations() <= evaluations);
        if evaluations < self.saved[place - 1].run.evaluations() + spacing {
            return;
        }
        self.saved.splice(place..place, self.now.fork());
        while self.saved.len() > most {
            // The state that is least missed leaves the smallest gap for its distance from now.
            let at = |index: usize| self.saved[index.min(self.saved.len() - 1)].run.evaluations();
            let loss = |index: usize| {
                (at(index + 1) - at(index - 1)) as f64 / (at(index).abs_diff(evaluations) + 1) as f64
            };
            let spare = (1..self.saved.len()).min_by(|a, b| loss(*a).total_cmp(&loss(*b)));
            self.saved.remove(spare.unwrap_or(1));
        }
    }

    pub(crate) fn run(&self) -> &Run {
        &self.now.run
    }

    pub(crate) fn frame(&self) -> Option<ReplayFrame> {
        let State { run, generation_before, .. } = &self.now;
        let earlier = self.samples.iter().take_while(|sample| sample.evaluations < run.evaluations());
        Some(ReplayFrame {
            evaluations: run.evaluations(),
            generation: run.generation(),
            generation_before: *generation_before,
            is_over: self.now.is_over(self.target.and_then(|target| target.end)),
            best_cost: run.best(),
            census: run.census()?,
            samples: earlier.cloned().chain(run.this_moment()).collect(),
        })
    }
}

#[cfg(test)]
mod tests;
