//! The history of a run, for the convergence chart.

use serde::Serialize;
use tsify::Tsify;

use super::{Cost, Engine, Population};
use crate::model::AnyProblem;
use crate::time::Time;

/// The state of a search at one moment.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub(crate) struct Sample {
    pub evaluations: u64,
    pub best: Time,
    pub population: Option<Population>,
    /// The best solution as JSON text in the coding of links, if it is new since the last sample.
    pub packed: Option<String>,
}

/// Takes samples at counts that grow by 4% each: about 60 for each tenfold, so the history
/// stays small however long the run, and is the same however the run is sliced.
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
        self.next = evaluations + evaluations / 25 + 1;
        let Some(cost) = engine.best() else { return };
        let improved = self.packed_at.replace(cost) != Some(cost);
        let solution = improved.then(|| engine.solution()).flatten();
        let packed = solution.map(|solution| problem.pack(&solution).to_string());
        let scale = problem.value_scale();
        let population = engine.population().map(|ticks| Population {
            mean: scale.real(ticks.mean),
            worst: scale.real(ticks.worst),
            ..ticks
        });
        self.samples.push(Sample { evaluations, best: scale.of(cost.0), population, packed });
    }
}
