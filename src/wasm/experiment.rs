//! Experiments, for the page's workers.

use wasm_bindgen::prelude::*;

use super::search::clock;
use super::{Reply, from_js, to_js};
use crate::Run;
use crate::experiment::{Experiment, TrialRecord};

/// An experiment, and the run that this worker is in the middle of.
#[wasm_bindgen]
pub struct Lab {
    experiment: Experiment,
    search: Option<Run>,
}

#[wasm_bindgen]
impl Lab {
    #[wasm_bindgen(constructor)]
    pub fn new(#[wasm_bindgen(unchecked_param_type = "Design")] design: JsValue) -> Result<Lab, JsValue> {
        Ok(Self { experiment: Experiment::new(&from_js(&design)?)?, search: None })
    }

    /// Refuses settings that a run would, and otherwise gives the number of runs.
    pub fn rehearse(&self) -> Result<usize, JsValue> {
        self.experiment.rehearse()?;
        Ok(self.experiment.runs())
    }

    /// Works on a run for about `milliseconds`, and gives its record or the share of it that is
    /// done. A run must be seen to its end before another is asked for.
    #[wasm_bindgen(unchecked_return_type = "TrialRecord | number")]
    pub fn advance(&mut self, run: usize, milliseconds: f64) -> Reply {
        match self.experiment.advance(run, &mut self.search, milliseconds / 1000.0, &clock())? {
            Some(record) => to_js(&record),
            None => Ok(self.search.as_ref().map_or(0.0, Run::fraction).into()),
        }
    }

    #[wasm_bindgen(unchecked_return_type = "Findings")]
    pub fn findings(
        &self,
        #[wasm_bindgen(unchecked_param_type = "TrialRecord[]")] records: JsValue,
    ) -> Reply {
        to_js(&self.experiment.findings(&from_js::<Vec<TrialRecord>>(&records)?))
    }

    pub fn csv(
        &self,
        #[wasm_bindgen(unchecked_param_type = "TrialRecord[]")] records: JsValue,
        table: &str,
    ) -> Result<String, JsValue> {
        Ok(self.experiment.csv(&from_js::<Vec<TrialRecord>>(&records)?, table)?)
    }

    #[wasm_bindgen(unchecked_return_type = "[Source, Settings]")]
    pub fn opening(&self, run: usize) -> Reply {
        to_js(&self.experiment.opening(run)?)
    }
}
