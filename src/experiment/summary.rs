//! An experiment's runs, summed up across seeds, and as CSV.

use serde::Serialize;
use serde_json::json;
use tsify::Tsify;

use super::{Conclusion, Experiment, TrialRecord};
use crate::Error;
use crate::input::unknown;
use crate::schedule::{Sheet, to_csv};

/// An experiment's table.
#[derive(Debug, Serialize, Tsify)]
#[non_exhaustive]
pub struct Findings {
    pub experiment: &'static str,
    pub model: &'static str,
    pub seeds: u32,
    /// The first is the experiment's answer. Any others ask the same at its other loads.
    pub conclusions: Vec<Conclusion>,
    /// What differs between the cells.
    pub factors: Vec<String>,
    /// The objective comes first.
    pub measures: Vec<String>,
    pub cells: Vec<CellSummary>,
}

#[derive(Debug, Serialize, Tsify)]
#[non_exhaustive]
pub struct CellSummary {
    /// One for each factor.
    pub levels: Vec<String>,
    /// The runs that have ended, and those of them that have a schedule.
    pub runs: usize,
    pub solved: usize,
    /// One for each measure, over the runs that have a schedule. Null if none has.
    pub statistics: Vec<Option<Statistics>>,
}

#[derive(Debug, Serialize, Tsify)]
#[non_exhaustive]
pub struct Statistics {
    /// The least.
    pub best: f64,
    pub mean: f64,
    /// The sample standard deviation. Null with one run.
    pub sd: Option<f64>,
    pub worst: f64,
    /// How many runs reached 0.
    pub zeros: usize,
}

impl Statistics {
    pub(super) fn of(values: &[f64]) -> Option<Self> {
        let best = values.iter().copied().reduce(f64::min)?;
        let count = values.len() as f64;
        // Summed from the least, so that equal values have exactly their own mean and no spread.
        let mean = best + values.iter().map(|value| value - best).sum::<f64>() / count;
        let squares: f64 = values.iter().map(|value| (value - mean) * (value - mean)).sum();
        Some(Self {
            best,
            mean,
            sd: (values.len() > 1).then(|| (squares / (count - 1.0)).sqrt()),
            worst: values.iter().copied().fold(best, f64::max),
            zeros: values.iter().filter(|value| **value == 0.0).count(),
        })
    }
}

pub(super) fn value(record: &TrialRecord, measure: &str) -> Option<f64> {
    record.metrics.get(measure)?.as_f64()
}

fn shown(value: Option<f64>) -> String {
    value.map(|value| value.to_string()).unwrap_or_default()
}

impl Experiment {
    /// Each cell's records by seed, whatever order the runs ended in. Sums of floats depend on it.
    fn by_cell<'a>(&self, records: &'a [TrialRecord]) -> Vec<Vec<&'a TrialRecord>> {
        let mut runs = vec![None; self.runs()];
        for record in records.iter().filter(|record| record.run < self.runs()) {
            runs[record.run] = Some(record);
        }
        let of_cell = |cell| runs.iter().skip(cell).step_by(self.cells.len()).flatten().copied().collect();
        (0..self.cells.len()).map(of_cell).collect()
    }

    /// Sums up the runs that have ended so far.
    pub fn findings(&self, records: &[TrialRecord]) -> Findings {
        let by_cell = self.by_cell(records);
        let mut measures = Vec::new();
        for key in by_cell.iter().flatten().flat_map(|record| record.metrics.keys()) {
            if !measures.contains(key) {
                measures.push(key.clone());
            }
        }
        let measure = self.measure.or(measures.first().map(String::as_str));
        let conclude = |cells: &Vec<usize>| self.conclusion(cells, measure?, &by_cell);
        let conclusions = self.contrasts.iter().filter_map(conclude).collect();
        let cells = self.cells.iter().zip(by_cell).map(|(cell, records)| {
            let statistics = |measure: &String| {
                Statistics::of(
                    &records.iter().filter_map(|record| value(record, measure)).collect::<Vec<_>>(),
                )
            };
            CellSummary {
                levels: cell.levels.clone(),
                runs: records.len(),
                solved: records.iter().filter(|record| !record.metrics.is_empty()).count(),
                statistics: measures.iter().map(statistics).collect(),
            }
        });
        let (cells, factors) = (cells.collect(), self.factors.clone());
        let (model, seeds) = (self.model.description.name, self.seeds);
        Findings {
            experiment: self.study.map_or(super::SWEEP, |study| study.name),
            model,
            seeds,
            conclusions,
            factors,
            measures,
            cells,
        }
    }

    /// `summary` has a line for each cell and measure, and `runs` one for each run.
    pub fn csv(&self, records: &[TrialRecord], table: &str) -> Result<String, Error> {
        let Findings { factors, measures, cells, .. } = self.findings(records);
        let header = |names: &str| [factors.clone(), Sheet::header(names)].concat();
        let mut rows = Vec::new();
        match table {
            "summary" => {
                rows.push(header("measure runs solved best mean sd worst zeros"));
                for cell in &cells {
                    // A cell keeps its line even where no run at all has a schedule.
                    for index in 0..measures.len().max(1) {
                        let mut row = cell.levels.clone();
                        row.push(measures.get(index).cloned().unwrap_or_default());
                        row.extend([cell.runs, cell.solved].map(|count| count.to_string()));
                        let figures = match cell.statistics.get(index) {
                            Some(Some(Statistics { best, mean, sd, worst, zeros })) => {
                                [Some(*best), Some(*mean), *sd, Some(*worst), Some(*zeros as f64)]
                            }
                            _ => [None; 5],
                        };
                        row.extend(figures.map(shown));
                        rows.push(row);
                    }
                }
            }
            "runs" => {
                rows.push([header("seed status evaluations"), measures.clone()].concat());
                for record in self.by_cell(records).into_iter().flatten() {
                    let (cell, seed) = self.place(record.run);
                    let status = json!(record.status).as_str().unwrap_or_default().to_owned();
                    let mut row = cells[cell].levels.clone();
                    row.extend([seed.to_string(), status, record.evaluations.to_string()]);
                    row.extend(measures.iter().map(|measure| shown(value(record, measure))));
                    rows.push(row);
                }
            }
            _ => return Err(unknown("table", table, &["summary", "runs"]).into()),
        }
        Ok(to_csv(&rows))
    }
}
