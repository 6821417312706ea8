//! Worked steps, and the comparison of algorithms.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::search::solve;
use super::{Desk, Reply, from_js, to_js};
use crate::explain::WorkingSchedule;
use crate::{Comparison, Error, Explanation, Settings, Step};

#[derive(Serialize, Tsify)]
struct DrawnStep {
    #[serde(flatten)]
    step: Step,
    /// Null where the outline's rows give the schedule so far.
    draft: Option<WorkingSchedule>,
}

/// An algorithm's worked solution.
#[wasm_bindgen]
pub struct Steps(Explanation);

#[wasm_bindgen]
impl Steps {
    #[wasm_bindgen(constructor)]
    pub fn new(
        desk: &Desk,
        #[wasm_bindgen(unchecked_param_type = "Settings")] settings: JsValue,
    ) -> Result<Steps, JsValue> {
        Ok(Self(Explanation::new(&desk.0, &from_js(&settings)?)?))
    }

    #[wasm_bindgen(unchecked_return_type = "StepsOutline")]
    pub fn outline(&self) -> Reply {
        to_js(&self.0.outline)
    }

    /// Null past the last.
    #[wasm_bindgen(unchecked_return_type = "DrawnStep | null")]
    pub fn step(&mut self, index: usize) -> Reply {
        to_js(&self.0.step(index).map(|mut step| DrawnStep { draft: step.draft.take(), step }))
    }
}

#[wasm_bindgen]
impl Desk {
    /// Runs each to its end or its limit.
    #[wasm_bindgen(unchecked_return_type = "Comparison")]
    pub fn compare(&self, #[wasm_bindgen(unchecked_param_type = "Settings[]")] settings: JsValue) -> Reply {
        let all: Vec<Settings> = from_js(&settings)?;
        let answers: Result<Vec<_>, Error> = all.iter().map(|settings| solve(&self.0, settings)).collect();
        to_js(&Comparison::new(&answers?))
    }
}
