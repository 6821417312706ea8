//! An xlsx workbook → the CSV of each of its sheets.

#[cfg(feature = "read")]
mod marks;
#[cfg(feature = "read")]
mod read;
#[cfg(feature = "read")]
mod vet;

#[cfg(feature = "read")]
pub use read::sheets;
use serde::{Deserialize, Serialize};

/// The most that a workbook's files may unpack to, and that its sheets may come to as CSV.
pub const MAX_UNPACKED_BYTES: usize = 32 << 20;

/// Stands for a line break in a cell, so that each row stays one line.
pub const LINE_BREAK: &str = "\u{2028}";

/// Stands for a formula that nothing has worked out. A blank would pass for "none", and a 0 for its value.
pub const UNCALCULATED: &str = "#FORMULA";

/// A sheet with something in it. Its rows are the lines of its CSV.
#[derive(Default, Deserialize, Serialize)]
pub struct Sheet {
    pub name: String,
    pub csv: String,
    /// Whether any row has two cells, which a cover or a page of notes has not.
    pub is_table: bool,
    pub is_hidden: bool,
    /// If so, nothing else is known of it.
    pub is_unreadable: bool,
    /// The numbers and the letters of those that are hidden and have something in them. They are in the CSV.
    pub hidden_rows: Vec<String>,
    pub hidden_columns: Vec<String>,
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
