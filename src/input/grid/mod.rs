//! Tables as spreadsheets save them: CSV or pasted cells, with columns known by their headings.
//! A model declares a [`Kind`] of table, and turns each [`Record`] into the tree that its TOML would give.

mod body;
mod cell;
mod clock;
pub(crate) mod column;
mod guess;
mod header;
mod implied;
mod lexicon;
pub(crate) mod messages;
mod number;
mod objective;
pub(crate) mod outline;
mod records;
mod rows;
mod shape;
mod spellings;
mod title;
mod unit;
mod unused;
mod value;

pub(crate) use body::Grid;
pub(crate) use cell::{Cell, sort_by_number};
pub(crate) use clock::{DAY, parse_clock, show_clock};
pub(crate) use column::Column;
pub(super) use guess::Guess;
pub(super) use header::Top;
pub(crate) use number::number_readings;
pub(crate) use records::Record;
pub(crate) use spellings::Spellings;
pub(crate) use unit::is_time_unit;
pub(crate) use value::Value;

use super::{Claim, Node};

/// A kind of table.
pub(crate) struct Kind {
    pub columns: &'static [&'static Column],
    /// It must have one column of each of these lists.
    pub needed: &'static [&'static [&'static Column]],
    /// Values for the whole table, each on a row of its own or given once in a column.
    pub settings: &'static [&'static Column],
    /// Columns that would change the answer, but that the model does not have.
    pub refused: &'static [&'static Column],
    /// The headings that begin a second table under the first, if it may have one.
    pub appendix: &'static [&'static Column],
    /// Whether its first column names its rows whatever its heading, and the rest hold numbers under headings of the user's own.
    pub is_matrix: bool,
    /// Whether its headings run down the first column, with a column for each record.
    pub is_across: bool,
    /// Whether each row is one thing with one time, so that its first column names it whatever the heading.
    pub is_list: bool,
    pub has_first_edition: bool,
    /// A small table to start from, as CSV. A kind with none is not offered in the page's forms.
    pub template: &'static str,
    /// How well the cells suit it, once the headings do.
    pub claim: fn(&Grid) -> Claim,
    pub read: fn(&Grid) -> Option<Node>,
}

impl Kind {
    /// What a kind has unless it says otherwise.
    pub(crate) const PLAIN: Self = Self {
        columns: &[],
        needed: &[],
        settings: &[],
        refused: &[],
        appendix: &[],
        is_matrix: false,
        is_across: false,
        is_list: false,
        has_first_edition: false,
        template: "",
        claim: |_| Claim::Sure,
        read: |_| None,
    };
}

/// The template `examples/<id>.csv`.
macro_rules! template {
    ($id:literal) => {
        include_str!(concat!(env!("CARGO_MANIFEST_DIR"), "/examples/", $id, ".csv"))
    };
}
pub(crate) use template;
