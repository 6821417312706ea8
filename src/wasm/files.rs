//! Opening files, and asking about tables.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::{Reply, bad_request, from_js, to_js};
use crate::input::grid::outline;
use crate::{Error, Message, Parts};

#[derive(Serialize, Tsify)]
struct Decoded {
    text: String,
    note: Option<Message>,
}

#[wasm_bindgen(js_name = decodeFile, unchecked_return_type = "Decoded")]
pub fn decode_file(bytes: &[u8]) -> Reply {
    let (text, note) = crate::decode_text(bytes, &|label, bytes| {
        let options = web_sys::TextDecoderOptions::new();
        options.set_fatal(true);
        let decoder = web_sys::TextDecoder::new_with_label_and_options(label, &options).ok()?;
        decoder.decode_with_u8_array(bytes).ok()
    })?;
    to_js(&Decoded { text, note })
}

#[wasm_bindgen(js_name = textParts, unchecked_return_type = "Parts")]
pub fn text_parts(text: &str) -> Reply {
    to_js(&Parts::of_text(text)?)
}

/// `sheets` is what the workbook's own wasm file made of it.
#[wasm_bindgen(js_name = sheetParts, unchecked_return_type = "Parts")]
pub fn sheet_parts(sheets: &str) -> Reply {
    let sheets = serde_json::from_str(sheets).map_err(|error| Error::from(bad_request(error)))?;
    to_js(&Parts::of_sheets(sheets)?)
}

#[wasm_bindgen(js_name = tableKinds, unchecked_return_type = "TableKind[]")]
pub fn table_kinds() -> Reply {
    to_js(&outline::kinds())
}

#[wasm_bindgen(js_name = outlineTable, unchecked_return_type = "Outline | null")]
pub fn outline_table(text: &str) -> Reply {
    to_js(&outline::outline(text))
}

#[wasm_bindgen(js_name = headTable)]
pub fn head_table(
    text: &str,
    #[wasm_bindgen(unchecked_param_type = "Headings")] said: JsValue,
) -> Result<String, JsValue> {
    Ok(outline::head(text, &from_js(&said)?)
        .ok_or_else(|| Error::from(crate::input::grid::messages::no_header()))?)
}

#[wasm_bindgen(js_name = otherReadings, unchecked_return_type = "OtherReading[]")]
pub fn other_readings(#[wasm_bindgen(unchecked_param_type = "Source")] source: JsValue) -> Reply {
    to_js(&from_js::<crate::Source>(&source)?.other_readings())
}

/// The text with a first line that names its layout.
#[wasm_bindgen(js_name = withLayout)]
pub fn with_layout(text: &str, layout: &str) -> String {
    crate::input::with_layout(text, Some(layout))
}
