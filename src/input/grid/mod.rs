//! Tables as spreadsheets save them: CSV or pasted cells, with columns known by their headings.
//! A model declares a [`Kind`] of table, and turns each [`Record`] into the tree that its TOML would give.

mod body;
mod cell;
mod clock;
pub(crate) mod column;
mod guess;
mod header;
mod lexicon;
pub(crate) mod messages;
mod number;
pub(crate) mod outline;
mod records;
mod rows;
mod spellings;
mod unit;
mod value;

pub(crate) use body::Grid;
pub(crate) use cell::Cell;
pub(crate) use clock::{DAY, parse_clock, show_clock};
pub(crate) use column::Column;
pub(super) use guess::Guess;
pub(super) use header::Top;
pub(crate) use records::Record;
pub(crate) use spellings::Spellings;
pub(crate) use value::Value;

use super::Node;

/// A kind of table.
pub(crate) struct Kind {
    pub columns: &'static [&'static Column],
    /// It must have one column of each of these lists.
    pub needed: &'static [&'static [&'static Column]],
    /// Values for the whole table, each on a row of its own or given once in a column.
    pub settings: &'static [&'static Column],
    /// Columns that would change the answer, but that the model does not have.
    pub refused: &'static [&'static Column],
    /// A small table to start from, as CSV.
    pub template: &'static str,
    pub read: fn(&Grid) -> Option<Node>,
}

/// The template `examples/<id>.csv`.
macro_rules! template {
    ($id:literal) => {
        include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/examples/", $id, ".csv"))
    };
}
pub(crate) use template;
