//! Which row of a text is the header of a given kind of table.

use std::cmp::Reverse;

use super::lexicon::{Heading, Lexicon};
use super::rows::{Row, Separator, rows};
use super::{Cell, Column, Kind};
use crate::input::Span;

/// A title may take this many rows, blank ones aside, before the header.
const MOST_ROWS_ABOVE: usize = 20;

/// A row near the top, under one separator.
pub(super) struct Line {
    pub separator: Separator,
    /// Among the rows that have something in them.
    pub index: usize,
    pub row: Row,
    headings: Vec<Heading>,
}

/// A row, taken as the header of one kind of table.
pub(super) struct Header<'a> {
    pub line: &'a Line,
    /// For each cell, the column that it heads.
    pub columns: Vec<Option<&'static Column>>,
    /// How well its headings name those columns.
    pub score: usize,
}

impl Header<'_> {
    /// The first column of each of the kind's needed lists that it lacks.
    pub(super) fn missing(&self, kind: &Kind) -> Vec<&'static Column> {
        let has = |column: &&Column| self.columns.iter().flatten().any(|found| found.name() == column.name());
        kind.needed.iter().filter(|any| !any.iter().any(has)).map(|any| any[0]).collect()
    }

    /// Whether spaces can be trusted to have divided `row` as they did the header.
    pub(super) fn suits(&self, row: &Row) -> bool {
        let ends_in_list = matches!(self.columns[..], [_, Some(last)] | [_, _, Some(last)] if last.spills);
        matches!(self.line.separator, Separator::Sign(_))
            || row.cells.len() == self.columns.len()
            || ends_in_list
    }
}

/// The top of a text under each separator, which is all that it takes to recognise a table.
pub(crate) struct Top(Vec<Line>);

impl Top {
    pub(crate) fn of(text: &str) -> Self {
        let lines = Separator::ALL.into_iter().flat_map(|separator| {
            let rows = rows(text, separator, MOST_ROWS_ABOVE + 3).into_iter().enumerate();
            rows.map(move |(index, row)| {
                let could_head = index <= MOST_ROWS_ABOVE && row.filled().nth(1).is_some();
                let headings = if could_head { Heading::all(&row) } else { Vec::new() };
                Line { separator, index, row, headings }
            })
        });
        Self(lines.collect())
    }

    /// The lines under the same separator as `line`.
    pub(super) fn beside<'a>(&'a self, line: &'a Line) -> impl Iterator<Item = &'a Line> {
        self.0.iter().filter(|other| other.separator == line.separator)
    }

    pub(super) fn below<'a>(&'a self, line: &'a Line) -> impl Iterator<Item = &'a Row> {
        self.beside(line).skip(line.index + 1).map(|other| &other.row)
    }

    /// The row that names the kind's columns best. It must name two.
    pub(super) fn header(&self, kind: &Kind) -> Option<Header<'_>> {
        let lexicon = Lexicon::of(kind);
        let is_column = |found: &&&Column| kind.columns.iter().any(|column| column.name() == found.name());
        let headers = self.0.iter().rev().filter_map(|line| {
            let (columns, score) = lexicon.assign(&line.headings);
            let named = columns.iter().flatten().filter(is_column).count();
            (named >= 2).then_some(Header { line, columns, score })
        });
        // Single spaces split `Processing time` and find headings in a title, so they come last.
        headers.max_by_key(|header| {
            (header.line.separator != Separator::Spaces(1) || self.is_whole(header, kind), header.score)
        })
    }

    /// Whether it has every column that the kind needs, and rows to match.
    pub(super) fn is_whole(&self, header: &Header, kind: &Kind) -> bool {
        header.missing(kind).is_empty() && self.below(header.line).all(|row| header.suits(row))
    }

    /// The first row of a text that has the shape of a table, whatever its headings.
    pub(super) fn first_row(&self) -> Option<&Line> {
        let starts = self.0.iter().rev().filter(|line| {
            let mut below = self.below(line).peekable();
            let is_even = below.peek().is_some() && below.all(|row| row.cells.len() == line.row.cells.len());
            is_even && !line.headings.is_empty() && line.separator != Separator::Spaces(1)
        });
        starts.max_by_key(|line| (Reverse(line.index), line.row.cells.len()))
    }

    /// Where that row is, and whether it holds headings and not data.
    pub(crate) fn shape(&self) -> Option<(Span, bool)> {
        self.first_row().map(|line| (line.row.span(), !line.row.filled().any(Cell::is_figure)))
    }
}
