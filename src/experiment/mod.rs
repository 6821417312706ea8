//! Experiments: a grid of settings, each cell run with seeds 1 to N.
//!
//! The page and the command line only decide which worker or thread takes which run, so they
//! give the same numbers.

mod messages;
mod papers;
mod summary;
mod sweep;
mod trial;

use serde::Deserialize;
use serde_json::{Map, Value as Json};
use tsify::Tsify;

pub use summary::{CellSummary, Findings, Statistics};
pub use trial::{Trial, TrialRecord};

use crate::input::{self, unknown};
use crate::model::Model;
use crate::{Error, Instance, Settings, Source};

const NAMES: [&str; 5] = ["start-rules", "microwaves", "microwave-size", "ga", "sweep"];
const DEFAULT_SEEDS: u32 = 10;
const MOST_RUNS: usize = 20_000;

/// Which experiment to run, and on what.
#[derive(Clone, Debug, Default, Deserialize, Tsify)]
#[serde(default)]
pub struct Design {
    pub name: String,
    pub seeds: Option<u32>,
    /// The instance of every run. The kitchen's experiments have none.
    pub source: Option<Source>,
    /// Instead of a source: the model whose generator makes an instance for each seed.
    pub generate: Option<String>,
    /// The generator's options.
    #[tsify(type = "Record<string, number | string>")]
    pub options: Map<String, Json>,
    /// What every run has in common. Its seed is not used.
    pub settings: Settings,
    /// The setting that a sweep varies, and its values with commas between them.
    pub vary: String,
    pub values: String,
}

/// One combination of settings.
#[derive(Clone, Default)]
struct Cell {
    /// What it is called under each of the experiment's factors.
    levels: Vec<String>,
    options: Map<String, Json>,
    settings: Settings,
    /// A key of the instance, and the value that it takes.
    edit: Option<(String, Json)>,
}

pub struct Experiment {
    name: &'static str,
    model: &'static Model,
    /// Without one, each seed generates its own.
    instance: Option<Instance>,
    factors: Vec<String>,
    cells: Vec<Cell>,
    seeds: u32,
}

impl Experiment {
    pub fn new(design: &Design) -> Result<Self, Error> {
        let name = NAMES.into_iter().find(|name| *name == design.name);
        let name = name.ok_or_else(|| unknown("experiment", &design.name, &NAMES))?;
        let instance = design.source.as_ref().map(Instance::read).transpose()?;
        let model = match (&instance, design.generate.as_deref()) {
            (None, None) if papers::is_kitchen(name) => crate::model::find("kitchen")?,
            _ if papers::is_kitchen(name) => return Err(messages::own_tickets().into()),
            (None, Some(model)) => crate::model::find(model)?,
            (Some(instance), None) if design.options.is_empty() => instance.model,
            _ => return Err(messages::one_subject().into()),
        };
        if design.options.contains_key("seed") {
            return Err(messages::taken("seed").into());
        }
        let common =
            Cell { options: design.options.clone(), settings: design.settings.clone(), ..Cell::default() };
        let (factors, cells) = match name {
            "sweep" => (vec![design.vary.clone()], sweep::cells(design, model, &common)?),
            "ga" => (vec!["algorithm".to_owned()], papers::genetic(model, &common)?),
            _ => papers::kitchen(name, &common)?,
        };
        let (seeds, most) = (design.seeds.unwrap_or(DEFAULT_SEEDS), MOST_RUNS / cells.len());
        if seeds == 0 || seeds as usize > most {
            return Err(vec![
                input::messages::out_of_range("seeds", seeds, 1, most),
                messages::most_runs(MOST_RUNS),
            ]
            .into());
        }
        Ok(Self { name, model, instance, factors, cells, seeds })
    }

    /// How many runs there are. They go seed by seed, so that an experiment that is stopped has
    /// treated its cells alike.
    pub fn runs(&self) -> usize {
        self.cells.len() * self.seeds as usize
    }

    /// The cell and the seed of a run.
    fn place(&self, run: usize) -> (usize, u32) {
        (run % self.cells.len(), (run / self.cells.len()) as u32 + 1)
    }
}
