//! A cell under its heading, read as a number, a time or a clock time. What is none of these
//! stays text, for the model's reader to complain of.

use super::number::{Parsed, parse, parse_whole};
use super::unit::Unit;
use super::{Cell, Column, Grid, Record, messages, parse_clock, show_clock};
use crate::input::Node;
use crate::input::words::narrow;

#[derive(Clone, Copy)]
pub(crate) struct Value<'a> {
    pub(super) grid: &'a Grid<'a>,
    pub(super) heading: &'a Cell,
    pub(super) cell: &'a Cell,
    /// The decimal mark of the column's other cells, where they show one.
    pub(super) mark: Option<char>,
}

impl std::ops::Deref for Value<'_> {
    type Target = Cell;

    fn deref(&self) -> &Cell {
        self.cell
    }
}

impl<'a> Value<'a> {
    /// What `rows` give under `column`: once, or the same each time.
    pub(crate) fn once(rows: &[Record<'a>], column: &Column) -> Option<Self> {
        Self::agreed(rows.iter().filter_map(|row| row.given(column)))
    }

    pub(super) fn agreed(mut values: impl Iterator<Item = Self>) -> Option<Self> {
        let first = values.next()?;
        let expected = first.meaning();
        if let Some(other) = values.find(|other| other.meaning() != expected) {
            first.grid.report.error(
                other.span.clone(),
                messages::disagrees(&other.heading.text, &other.text, &first.text),
            );
        }
        Some(first)
    }

    /// The same for two spellings of one name, number or clock time.
    pub(crate) fn meaning(self) -> String {
        parse_clock(&self.text).filter(|_| self.is_clock()).map_or_else(|| self.key(), show_clock)
    }

    /// A piece of the cell, under the same heading.
    pub(crate) fn piece(self, cell: &'a Cell) -> Self {
        Self { cell, mark: None, ..self }
    }

    /// The text as written.
    pub(crate) fn node(self) -> Node {
        self.cell.node().under(&self.heading.text)
    }

    /// Yes or no, in any of the usual words.
    pub(crate) fn flag(self) -> Node {
        let is = |words: &[&str]| self.is_one_of(words);
        match (
            is(&["yes", "true", "y", "on", "allowed", "はい", "可", "あり"]),
            is(&["no", "false", "n", "off", "いいえ", "不可", "なし"]),
        ) {
            (false, false) => self.node(),
            (is_so, _) => Node::new(is_so, self.span.clone()),
        }
    }

    /// An amount of money, whose commas mark thousands unless its column shows otherwise.
    pub(crate) fn money(self) -> Node {
        let digits = self.text.trim_matches(|c: char| !narrow(c).is_ascii_digit());
        self.parsed(parse(digits, &[], self.mark.or(Some('.'))), 1.0)
    }

    /// The number, if that is all it is, with any unit.
    pub(crate) fn figure(self) -> Option<f64> {
        if let Parsed::Number(number) = self.split_unit().0 { Some(number) } else { None }
    }

    /// A number that may end in one of the column's units.
    pub(crate) fn amount(self, column: &Column) -> Node {
        self.parsed(parse(&self.text, column.units, self.mark), 1.0)
    }

    pub(crate) fn number(self) -> Node {
        self.parsed(parse_whole(&self.text, self.mark), 1.0)
    }

    /// A time in the unit that all the table's times share.
    pub(crate) fn time(self) -> Node {
        let (number, unit) = self.timed();
        match (unit, self.grid.unit.get()) {
            (Some(unit), Some(first)) if unit != first && self.grid.has_working_time.get() => {
                self.grid.report.note(self.grid.span(), messages::working_time());
                return self.parsed(number, unit.working_seconds() / first.working_seconds());
            }
            (Some(unit), Some(first)) if unit != first => {
                self.grid.report.error(self.span.clone(), messages::mixed_units(unit.name, first.name));
            }
            (_, first) => self.grid.unit.set(first.or(unit)),
        }
        self.parsed(number, 1.0)
    }

    /// A time in seconds, unless it names another unit.
    pub(crate) fn seconds(self) -> Node {
        let (number, unit) = self.timed();
        self.parsed(number, unit.map_or(1.0, |unit| unit.seconds))
    }

    /// `HH:MM`, or `HH:MM:SS`.
    pub(crate) fn clock(self) -> Node {
        parse_clock(&self.text).map_or_else(|| self.node(), |at| Node::new(show_clock(at), self.span.clone()))
    }

    /// Whether it can only be a clock time, which `1730` and `5h` need not be.
    pub(crate) fn is_clock(self) -> bool {
        parse_clock(&self.text).is_some() && self.split_unit().0 == Parsed::Text
    }

    fn split_unit(self) -> (Parsed, Option<&'static Unit>) {
        let digits = self.text.trim_end_matches(|c| !narrow(c).is_ascii_digit());
        let unit = Unit::named(&self.text[digits.len()..]);
        (parse_whole(if unit.is_some() { digits } else { &self.text }, self.mark), unit)
    }

    fn timed(self) -> (Parsed, Option<&'static Unit>) {
        let (number, unit) = self.split_unit();
        let is_date = self.is_figure() && self.text.matches(['/', '-', '月', '日']).count() > 1;
        if number == Parsed::Text && (is_date || self.is_clock()) {
            self.grid.report.error(self.span.clone(), messages::not_a_count(&self.text));
        }
        (number, unit.or_else(|| Unit::of_heading(self.heading, self.grid.edition)))
    }

    fn parsed(self, parsed: Parsed, factor: f64) -> Node {
        match parsed {
            Parsed::Number(number) => {
                let number = number * factor;
                // A spreadsheet's arithmetic leaves such as 2.9999999999999996 behind.
                let is_whole = (number - number.round()).abs() < 1e-9 && number.abs() < 1e15;
                let span = self.span.clone();
                if is_whole { Node::new(number.round() as i64, span) } else { Node::new(number, span) }
                    .under(&self.heading.text)
            }
            Parsed::Unclear => {
                self.grid.report.error(self.span.clone(), messages::unclear_number(&self.text));
                self.node()
            }
            Parsed::Text => self.node(),
        }
    }
}
