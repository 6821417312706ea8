//! Challenges and their marking.

use wasm_bindgen::prelude::*;

use super::{Desk, Reply, from_js, to_js};
use crate::{Error, marking};

#[wasm_bindgen]
impl Desk {
    /// Makes an edit to a student's plan, or with null to the starting one, and checks it.
    #[wasm_bindgen(unchecked_return_type = "HandAttempt")]
    pub fn attempt(
        &self,
        plan: JsValue,
        #[wasm_bindgen(unchecked_param_type = "Edit")] edit: JsValue,
    ) -> Reply {
        to_js(&self.0.attempt(&from_js(&plan)?, &from_js(&edit)?).map_err(Error::from)?)
    }

    #[wasm_bindgen(unchecked_return_type = "Mark[]")]
    pub fn mark(&self, text: String, solver: Option<f64>) -> Reply {
        to_js(&marking::mark(&self.0, &[text], solver)?)
    }

    /// `reasons` has each mark's remarks in the page's language.
    #[wasm_bindgen(js_name = markSheet)]
    pub fn mark_sheet(
        &self,
        text: String,
        solver: Option<f64>,
        reasons: Vec<String>,
    ) -> Result<String, JsValue> {
        Ok(marking::csv(&marking::mark(&self.0, &[text], solver)?, solver, &reasons))
    }
}
