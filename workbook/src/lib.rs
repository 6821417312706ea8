//! An xlsx workbook → the CSV of each of its sheets.

#[cfg(feature = "read")]
mod read;
#[cfg(feature = "read")]
mod vet;

#[cfg(feature = "read")]
pub use read::sheets;
use serde::{Deserialize, Serialize};

/// The most that a workbook's files may unpack to, and that its sheets may come to as CSV.
pub const MAX_UNPACKED_BYTES: usize = 32 << 20;

/// A sheet with something in it. Its rows are the lines of its CSV.
#[derive(Deserialize, Serialize)]
pub struct Sheet {
    pub name: String,
    pub csv: String,
    /// Whether any row has two cells, which a cover or a page of notes has not.
    pub is_table: bool,
}

#[derive(Deserialize, Serialize)]
pub enum Refusal {
    Unreadable,
    TooLarge,
}

/// The JSON of what [`sheets`] gives.
#[cfg(feature = "wasm")]
#[wasm_bindgen::prelude::wasm_bindgen(js_name = readSheets)]
pub fn read_sheets(bytes: &[u8]) -> String {
    serde_json::to_string(&sheets(bytes)).unwrap_or_default()
}
