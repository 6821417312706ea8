//! Several algorithms on one instance: a table of their measures, with the best of each marked.

use serde::Serialize;
use serde_json::{Map, Value as Json};
use tsify::Tsify;

use super::job_measures::MORE_IS_BETTER;
use super::{Sheet, to_csv};
use crate::{Answer, Instance, Message};

/// The measures of several answers, side by side.
///
/// ```
/// use dandori::{Comparison, Instance, Settings};
///
/// // Two jobs on one machine, of lengths 5 and 2.
/// let instance = Instance::read(&"2 1\n0 5\n0 2".into())?;
/// let by = |name: &str| dandori::solve(&instance, &Settings { algorithm: Some(name.into()), ..Settings::default() });
/// let comparison = Comparison::new(&[by("fifo")?, by("spt")?]);
/// assert!(comparison.runs[1].best.iter().any(|measure| measure == "mean_flow_time"));
/// # Ok::<(), dandori::Error>(())
/// ```
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Comparison {
    /// The keys of the runs' `metrics`.
    pub measures: Vec<String>,
    pub runs: Vec<ComparedRun>,
}

/// A row of a [`Comparison`].
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct ComparedRun {
    /// Empty for an answer that no run made.
    pub algorithm: String,
    /// Empty if it has no schedule.
    #[tsify(type = "Record<string, number>")]
    pub metrics: Map<String, Json>,
    /// The measures in which no run beats it, and it beats some run.
    pub best: Vec<String>,
    /// Its answer in one sentence, or why it has none.
    pub headline: Message,
}

impl Comparison {
    pub fn new(answers: &[Answer]) -> Self {
        let row = |answer: &Answer| ComparedRun {
            algorithm: answer.outcome.run.as_ref().map(|run| run.algorithm.clone()).unwrap_or_default(),
            metrics: answer.outcome.metrics.clone(),
            best: Vec::new(),
            headline: answer.headline.clone(),
        };
        let mut runs: Vec<ComparedRun> = answers.iter().map(row).collect();
        let solved = runs.iter().find(|run| !run.metrics.is_empty());
        let measures: Vec<String> = solved.into_iter().flat_map(|run| run.metrics.keys().cloned()).collect();
        for measure in &measures {
            let sign = if MORE_IS_BETTER.contains(&measure.as_str()) { -1.0 } else { 1.0 };
            let cost = |run: &ComparedRun| Some(sign * run.metrics.get(measure)?.as_f64()?);
            let least = runs.iter().filter_map(cost).reduce(f64::min);
            if least != runs.iter().filter_map(cost).reduce(f64::max) {
                runs.iter_mut()
                    .filter(|run| cost(run) == least)
                    .for_each(|run| run.best.push(measure.clone()));
            }
        }
        Self { measures, runs }
    }

    /// Under the header `algorithm` and the measures. A run with no schedule has empty cells.
    pub fn to_csv(&self) -> String {
        let row = |run: &ComparedRun| {
            let cells = self
                .measures
                .iter()
                .map(|measure| run.metrics.get(measure).map(Json::to_string).unwrap_or_default());
            std::iter::once(run.algorithm.clone()).chain(cells).collect()
        };
        let header = [Sheet::header("algorithm"), self.measures.clone()].concat();
        to_csv(&Vec::from_iter([header].into_iter().chain(self.runs.iter().map(row))))
    }
}

impl Instance {
    /// The algorithms that build one schedule of this instance at once, with no search.
    pub fn quick_algorithms(&self) -> Vec<&'static str> {
        self.algorithms().filter(|algorithm| algorithm.quick).map(|algorithm| algorithm.name).collect()
    }
}
