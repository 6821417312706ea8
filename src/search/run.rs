//! The one driver of engines. The worker and the command line each give it their clock.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value as Json};
use tsify::Tsify;

use super::census::Census;
use super::evolving::Evolving;
use super::trace::Trace;
use super::{Engine, Random, Sample, State};
use crate::model::Stop;
use crate::parameter::Values;
use crate::schedule::{LATEST, RunRecord};
use crate::{Answer, Error, Instance, Status};

const DEFAULT_SECONDS: f64 = 3.0;
/// The most evaluations between two looks at the clock.
const LONGEST_BATCH: u64 = 64;

messages! { "run":
    bad_limit() = "A limit must be above 0.", "Give a positive number of seconds or evaluations.";
    nothing_found() = "No schedule was found before the search stopped.", "There may still be one: search for longer, or try another seed.";
    rejected(fault) = "The checker rejected the engine's schedule, so it is not shown: {fault}", "This is a fault in Dandori. Please report it with the instance and the seed.";
}

/// How to solve. What is left out takes its default.
#[derive(Clone, Debug, Default, PartialEq, Deserialize, Serialize, Tsify)]
#[serde(default)]
pub struct Settings {
    /// By default `auto`. [`crate::models()`] lists the others.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub algorithm: Option<String>,
    #[serde(skip_serializing_if = "Map::is_empty")]
    #[tsify(type = "Record<string, number | string>")]
    pub parameters: Map<String, Json>,
    /// By default 1.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub seed: Option<u32>,
    /// In seconds.
    #[serde(skip_serializing_if = "Option::is_none")]
    pub time_limit: Option<f64>,
    #[serde(skip_serializing_if = "Option::is_none")]
    pub evaluations: Option<u64>,
    /// How many runs a driver starts side by side, each with [`Settings::for_thread`].
    #[serde(skip_serializing_if = "Option::is_none")]
    pub threads: Option<u16>,
}

impl Settings {
    /// The settings of one of several runs side by side. Index 0 keeps the seed.
    pub fn for_thread(&self, index: usize) -> Self {
        let seed = self.seed.unwrap_or(1);
        let mut random = Random::new(seed);
        Self { seed: Some((0..index).fold(seed, |_, _| random.next())), ..self.clone() }
    }
}

/// A search in progress.
pub struct Run {
    instance: Instance,
    engine: Box<dyn Engine>,
    state: State,
    record: RunRecord,
    most_seconds: Option<f64>,
    most_evaluations: Option<u64>,
    is_repeatable: bool,
    trace: Option<Trace>,
    guarantee: Option<String>,
}

impl Run {
    /// Prepares a search, which has done no evaluation yet.
    pub fn new(instance: &Instance, settings: &Settings) -> Result<Self, Error> {
        let (place, algorithm) = instance.algorithm(settings.algorithm.as_deref())?;
        let positive = |seconds: f64| seconds.is_finite() && seconds > 0.0;
        if settings.evaluations == Some(0) || !settings.time_limit.is_none_or(positive) {
            return Err(bad_limit().into());
        }
        let (most_seconds, most_evaluations) =
            match (settings.time_limit, settings.evaluations, algorithm.stop) {
                (None, None, Stop::Time) => (Some(DEFAULT_SECONDS), None),
                (None, None, Stop::Evaluations(count)) => (None, Some(count)),
                (seconds, evaluations, _) => (seconds, evaluations),
            };
        let parameters = Values::resolve(algorithm.parameters, &settings.parameters)?;
        let seed = settings.seed.unwrap_or(1);
        let engine = instance.problem.clone().engine(place, &parameters, seed)?;
        let record = RunRecord {
            algorithm: algorithm.name.to_owned(),
            parameters: parameters.0,
            seed,
            evaluations: 0,
            seconds: 0.0,
            engine: env!("CARGO_PKG_VERSION").to_owned(),
        };
        let guarantee = instance.problem.guarantee(place).map(|message| message.to_string());
        let (instance, state) = (instance.clone(), State::Searching);
        let is_repeatable = settings.time_limit.is_none() && settings.evaluations.is_some();
        Ok(Self {
            instance,
            engine,
            state,
            record,
            most_seconds,
            most_evaluations,
            is_repeatable,
            trace: None,
            guarantee,
        })
    }

    /// Searches for about `seconds` by `clock`, which gives seconds since any fixed moment.
    /// Unless the run is over, that is at least one evaluation.
    pub fn advance(&mut self, seconds: f64, clock: &dyn Fn() -> f64) {
        self.advance_until(seconds, clock, None);
    }

    /// The same, but no further than the end of generation `last`.
    pub(crate) fn advance_until(&mut self, seconds: f64, clock: &dyn Fn() -> f64, last: Option<u64>) {
        let (began, spent) = (clock(), self.record.seconds);
        let mut before = began;
        let mut batch = 1;
        let reached = |run: &Self| last.is_some_and(|last| run.generation() >= last);
        while !self.is_over() && !reached(self) {
            for _ in 0..batch {
                self.evaluate();
                if self.is_over() || reached(self) {
                    break;
                }
            }
            let now = clock();
            self.record.seconds = spent + (now - began);
            if now - began >= seconds {
                break;
            }
            batch = if now - before < 0.0005 { (batch * 2).min(LONGEST_BATCH) } else { 1 };
            before = now;
        }
    }

    #[inline]
    pub(super) fn evaluate(&mut self) {
        self.state = self.engine.evaluate();
        self.record.evaluations += 1;
        if self.trace.as_ref().is_some_and(|trace| trace.is_due(self.record.evaluations)) {
            self.sample();
        }
    }

    /// Whether the engine has finished or a limit has been reached.
    pub fn is_over(&self) -> bool {
        !matches!(self.state, State::Searching)
            || self.most_evaluations.is_some_and(|most| self.record.evaluations >= most)
            || self.most_seconds.is_some_and(|most| self.record.seconds >= most)
    }

    /// Whether searching on with another seed could not change the answer.
    pub fn is_proven(&self) -> bool {
        matches!(self.state, State::Optimal | State::Infeasible(_))
    }

    /// The best value so far, then a second goal or 0. Less is better. Times are counted as in a [`Row`](crate::Row).
    pub fn best(&self) -> Option<(i64, i64)> {
        self.engine.best()
    }

    /// The best value so far, in the user's own units.
    pub fn best_value(&self) -> Option<f64> {
        Some(self.instance.problem.value_scale().of(self.best()?.0).real())
    }

    /// Of several runs side by side, the first with the least rank wins: by its value, then the second
    /// goal, then having a proof.
    pub(crate) fn rank(&self) -> [i64; 3] {
        let (value, second) = self.best().unwrap_or((LATEST, LATEST));
        [value, second, i64::from(!self.is_proven())]
    }

    /// Whether the winner must not depend on the runs' speeds, as when they are limited by evaluations alone.
    /// A proof then stops only the runs that would lose a tie with it.
    pub(crate) fn is_repeatable(&self) -> bool {
        self.is_repeatable
    }

    /// The time limit, if this is a run that should spend some of it on a proof. One that counts evaluations must not.
    #[cfg(all(feature = "prove", not(target_arch = "wasm32")))]
    pub(super) fn limit_for_proof(&self) -> Option<f64> {
        let is_auto = self.record.algorithm == "auto" && self.most_evaluations.is_none();
        self.most_seconds.filter(|_| is_auto && self.instance.is_small() && self.instance.is_worth_proving())
    }

    /// Counts time that was spent elsewhere against the limit.
    #[cfg(all(feature = "prove", not(target_arch = "wasm32")))]
    pub(super) fn charge(&mut self, seconds: f64) {
        self.record.seconds += seconds;
    }

    /// How near the run is to its end, from 0 to 1.
    pub fn fraction(&self) -> f64 {
        let by_time = self.most_seconds.map(|most| self.record.seconds / most);
        let by_count = self.most_evaluations.map(|most| self.record.evaluations as f64 / most as f64);
        [by_time, by_count, self.engine.fraction()].into_iter().flatten().fold(0.0, f64::max).min(1.0)
    }

    pub(crate) fn record(&self) -> RunRecord {
        RunRecord { seconds: (self.record.seconds * 1000.0).round() / 1000.0, ..self.record.clone() }
    }

    /// Generations completed. Where the engine has none, each evaluation counts as one.
    pub(crate) fn generation(&self) -> u64 {
        self.engine.generation().unwrap_or(self.record.evaluations)
    }

    pub(crate) fn keep_trace(&mut self) {
        self.trace = Some(Trace::default());
    }

    /// Adds this moment to the trace.
    pub(crate) fn sample(&mut self) {
        if let Some(trace) = &mut self.trace {
            trace.record(self.record.evaluations, &*self.engine, &*self.instance.problem);
        }
    }

    pub(crate) fn take_samples(&mut self) -> Vec<Sample> {
        self.trace.as_mut().map(|trace| std::mem::take(&mut trace.samples)).unwrap_or_default()
    }

    pub(super) fn evaluations(&self) -> u64 {
        self.record.evaluations
    }

    pub(super) fn this_moment(&self) -> Option<Sample> {
        Sample::of(self.record.evaluations, &*self.engine, self.instance.problem.value_scale())
    }

    pub(super) fn evolving(&self) -> Option<&dyn Evolving> {
        self.engine.evolving()
    }

    /// A copy of a genetic algorithm's run that keeps its last mating, and no trace.
    pub(super) fn watched(&self) -> Option<Self> {
        Some(Self {
            engine: self.evolving()?.watched(),
            instance: self.instance.clone(),
            state: self.state.clone(),
            record: self.record.clone(),
            trace: None,
            guarantee: self.guarantee.clone(),
            ..*self
        })
    }

    pub(crate) fn census(&self) -> Option<Census> {
        self.evolving().map(Census::of)
    }

    /// The checked schedule of the population's member with this rank, if it has one.
    pub(crate) fn member(&self, rank: usize) -> Result<Option<Answer>, Error> {
        let solution =
            self.evolving().and_then(|engine| engine.solution_of(engine.ranking().get(rank)?.index));
        let answer = solution.map(|solution| self.instance.answer(solution)).transpose();
        Ok(answer.map_err(|faults| rejected(&faults[0].message))?)
    }

    /// The best so far, checked. An error here is a fault in an engine.
    pub fn answer(&self) -> Result<Answer, Error> {
        let instance = &self.instance;
        let mut answer = match (&self.state, self.engine.solution()) {
            (State::Infeasible(reason), _) => instance.no_answer(Status::Infeasible, reason.clone()),
            (State::GaveUp(reason), None) => instance.no_answer(Status::Unknown, reason.clone()),
            (_, None) => instance.no_answer(Status::Unknown, nothing_found()),
            (_, Some(solution)) => {
                instance.answer(solution).map_err(|faults| rejected(&faults[0].message))?
            }
        };
        let bound = self.engine.bound();
        instance.certify_bound(&mut answer, bound);
        (answer.outcome.run, answer.outcome.guarantee) = (Some(self.record()), self.guarantee.clone());
        if let Some(value) = answer.cost {
            let claimed = self.engine.best().map_or(value, |cost| cost.0);
            if claimed != value || bound.is_some_and(|bound| bound > value) {
                let fault = format!("value {value}, claimed {claimed}, bound {bound:?}.");
                return Err(rejected(fault).into());
            }
        }
        if self.is_proven() && (self.state == State::Optimal) == answer.outcome.value.is_some() {
            instance.certify(&mut answer);
        }
        Ok(answer)
    }
}
