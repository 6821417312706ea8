//! The history of a run, for the convergence chart.

use serde::Serialize;
use tsify::Tsify;

use super::{Cost, Engine, Population};
use crate::model::AnyProblem;
use crate::time::{Scale, Time};

/// The state of a search at one moment.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub(crate) struct Sample {
    pub evaluations: u64,
    /// Generations so far, with a fraction, in a genetic algorithm that can be watched.
    #[serde(skip_serializing_if = "Option::is_none")]
    #[tsify(optional)]
    pub generation: Option<f64>,
    pub best: Time,
    pub population: Option<Population>,
    /// The best solution as JSON text in the coding of links, if it is new since the last sample.
    pub packed: Option<String>,
}

impl Sample {
    /// Without its solution. `None` while there is none.
    pub(super) fn of(evaluations: u64, engine: &dyn Engine, scale: Scale) -> Option<Self> {
        let best = scale.of(engine.best()?.0);
        let population = engine.population().map(|ticks| Population {
            mean: scale.real(ticks.mean),
            worst: scale.real(ticks.worst),
            ..ticks
        });
        let generation = engine.evolving().map(|engine| engine.age());
        Some(Self { evaluations, generation, best, population, packed: None })
    }
}

/// Samples are taken at counts that grow by 4% each: about 60 for each tenfold, so the history
/// stays small however long the run, and is the same however the run is sliced.
pub(super) fn next_sample(evaluations: u64) -> u64 {
    evaluations + evaluations / 25 + 1
}

#[derive(Default)]
pub(super) struct Trace {
    next: u64,
    packed_at: Option<Cost>,
    pub samples: Vec<Sample>,
}

impl Trace {
    pub(super) fn is_due(&self, evaluations: u64) -> bool {
        evaluations >= self.next
    }

    pub(super) fn record(&mut self, evaluations: u64, engine: &dyn Engine, problem: &dyn AnyProblem) {
        self.next = next_sample(evaluations);
        let Some(cost) = engine.best() else { return };
        let improved = self.packed_at.replace(cost) != Some(cost);
        let solution = improved.then(|| engine.solution()).flatten();
        let packed = solution.map(|solution| problem.pack(&solution).to_string());
        let sample = Sample::of(evaluations, engine, problem.value_scale());
        self.samples.extend(sample.map(|sample| Sample { packed, ..sample }));
    }
}
