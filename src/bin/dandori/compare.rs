//! `dandori compare`: a row for each algorithm, and a column for each measure.

use dandori::{Comparison, Settings};

use crate::arguments::{InstanceFile, assignment, values};
use crate::columns::{aligned, rounded};
use crate::files::Input;
use crate::{Failure, Printed};

/// A wider table is printed in parts.
const MEASURES_AT_ONCE: usize = 6;

#[derive(clap::Args)]
pub(crate) struct Request {
    #[command(flatten)]
    instance: InstanceFile,
    /// With commas between them [default: every quick one, such as the rules]
    #[arg(long, value_name = "NAMES", value_delimiter = ',')]
    algorithms: Vec<String>,
    /// For a search [default: 1]
    #[arg(long, value_name = "N")]
    seed: Option<u32>,
    /// Stop each algorithm after this long [default: 3, unless it has a stop of its own]
    #[arg(long, value_name = "SECONDS")]
    time_limit: Option<f64>,
    /// Stop each algorithm after this many evaluations
    #[arg(long, value_name = "N")]
    evaluations: Option<u64>,
    /// Set a parameter of every algorithm, such as scheme=parallel
    #[arg(long, value_name = "KEY=VALUE", value_parser = assignment)]
    set: Vec<(String, String)>,
    /// Print the table as CSV
    #[arg(long)]
    csv: bool,
}

impl Request {
    pub(crate) fn run(self) -> Result<Printed, Failure> {
        let instance = Input::open(&self.instance)?.instance;
        let Self { seed, time_limit, evaluations, .. } = self;
        let common =
            Settings { parameters: values(self.set), seed, time_limit, evaluations, ..Settings::default() };
        let given: Vec<&str> = self.algorithms.iter().map(|name| name.trim()).collect();
        let names = if given.is_empty() { instance.quick_algorithms() } else { given };
        let solve = |name: &&str| {
            let settings = Settings { algorithm: Some((*name).to_owned()), ..common.clone() };
            dandori::solve(&instance, &settings).map_err(|error| format!("{name}: {error}"))
        };
        let comparison = Comparison::new(&names.iter().map(solve).collect::<Result<Vec<_>, _>>()?);
        for run in comparison.runs.iter().filter(|run| run.metrics.is_empty()) {
            eprintln!("note: {}: {}", run.algorithm, run.headline);
        }
        Ok((if self.csv { comparison.to_csv() } else { table(&comparison) }, !comparison.measures.is_empty()))
    }
}

fn table(comparison: &Comparison) -> String {
    let part = |measures: &[String]| {
        let mut rows = vec![[&["algorithm".to_owned()], measures].concat()];
        for run in &comparison.runs {
            let cell = |measure: &String| match run.metrics.get(measure).and_then(|value| value.as_f64()) {
                Some(value) => {
                    format!("{}{}", if run.best.contains(measure) { "* " } else { "" }, rounded(value))
                }
                None => "-".to_owned(),
            };
            rows.push(std::iter::once(run.algorithm.clone()).chain(measures.iter().map(cell)).collect());
        }
        aligned(&rows, 1).join("\n") + "\n\n"
    };
    let parts: String = comparison.measures.chunks(MEASURES_AT_ONCE).map(part).collect();
    if parts.is_empty() {
        "No algorithm found a schedule.\n".to_owned()
    } else {
        parts + "* marks the best of these, where they differ.\n"
    }
}
