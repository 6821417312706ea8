//! Editing a text that may have faults.

use wasm_bindgen::prelude::*;

use super::{Reply, from_js, to_js};
use crate::draft::Draft;

/// Null if the text's values cannot be told apart.
#[wasm_bindgen(js_name = readDraft, unchecked_return_type = "Draft | null")]
pub fn read_draft(#[wasm_bindgen(unchecked_param_type = "Source")] source: JsValue) -> Reply {
    to_js(&Draft::of(&from_js(&source)?))
}

/// Like `Desk.rewrite`, for any text that has a draft.
#[wasm_bindgen(js_name = rewriteDraft)]
pub fn rewrite_draft(
    #[wasm_bindgen(unchecked_param_type = "Source")] source: JsValue,
    document: JsValue,
) -> Result<Option<String>, JsValue> {
    Ok(Draft::rewrite(&from_js(&source)?, &from_js(&document)?))
}
