//! Which row of a text is the header of a given kind of table.

use std::cmp::Reverse;

use super::lexicon::{Heading, Lexicon};
use super::rows::{Row, Separator};
use super::shape::{MOST_ROWS_ABOVE, arranged};
use super::unit::Unit;
use super::{Cell, Column, Kind, implied};
use crate::input::{Edition, Span};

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
pub(crate) struct Top {
    lines: Vec<Line>,
    pub(super) edition: Edition,
    pub(super) is_across: bool,
}

impl Top {
    pub(crate) fn of(text: &str, edition: Edition, is_across: bool) -> Self {
        let lines = Separator::ALL.into_iter().flat_map(|separator| {
            let rows = arranged(text, separator, edition, is_across, MOST_ROWS_ABOVE + 3);
            rows.into_iter().enumerate().map(move |(index, row)| {
                let could_head = index <= MOST_ROWS_ABOVE && row.has_several();
                let headings = if could_head { Heading::all(&row) } else { Vec::new() };
                Line { separator, index, row, headings }
            })
        });
        Self { lines: lines.collect(), edition, is_across }
    }

    /// The lines under the same separator as `line`.
    pub(super) fn beside<'a>(&'a self, line: &'a Line) -> impl Iterator<Item = &'a Line> {
        self.lines.iter().filter(|other| other.separator == line.separator)
    }

    pub(super) fn below<'a>(&'a self, line: &'a Line) -> impl Iterator<Item = &'a Row> {
        self.beside(line).skip(line.index + 1).map(|other| &other.row)
    }

    /// The row that names the kind's columns best. It must name two, unless it heads a matrix.
    pub(super) fn header(&self, kind: &Kind) -> Option<Header<'_>> {
        let lexicon = Lexicon::of(kind, self.edition);
        if kind.is_matrix {
            return self.matrix_header(kind, &lexicon);
        }
        let is_column = |found: &&&Column| kind.columns.iter().any(|column| column.name() == found.name());
        let headers = self.lines.iter().rev().filter_map(|line| {
            let (mut columns, score) = lexicon.assign(&line.headings);
            // A table that runs across often leaves its corner empty.
            if self.is_across
                && line.row.cells[0].is_blank()
                && let Some(corner) = columns.first_mut()
            {
                *corner = Some(kind.columns[0]);
            }
            if self.edition == Edition::Current && !columns.is_empty() {
                implied::complete(kind, &line.row, &Vec::from_iter(self.below(line)), &mut columns);
            }
            let named = columns.iter().flatten().filter(is_column).count();
            (named >= 2).then_some(Header { line, columns, score })
        });
        // Single spaces split `Processing time` and find headings in a title, so they come last.
        headers.max_by_key(|header| {
            (header.line.separator != Separator::Spaces(1) || self.is_whole(header, kind), header.score)
        })
    }

    /// The first full row over a row of the same width with two numbers in it.
    fn matrix_header(&self, kind: &Kind, lexicon: &Lexicon) -> Option<Header<'_>> {
        let width =
            |row: &Row| row.cells.iter().rposition(|cell| !cell.is_blank()).map_or(0, |last| last + 1);
        // A sheet may leave columns empty on its left, as does Markdown.
        let corner = |line: &Line| {
            self.below(line).take(1).chain([&line.row]).filter_map(Row::start).min().unwrap_or(0)
        };
        let heads = |line: &&Line| {
            let (left, right) = (corner(line), width(&line.row));
            let count_numbers = |row: &Row| {
                // Decimal commas leave pieces such as `5;1`.
                let is_number = |cell: &&Cell| cell.is_figure() && !cell.text.contains([';', '\t']);
                if width(row) <= right {
                    row.cells.iter().skip(left + 1).filter(is_number).count()
                } else {
                    0
                }
            };
            // Two machines, and jobs with no names.
            let is_pair = |row: &Row| {
                let is_worded = !line.row.filled().any(Cell::is_figure);
                is_worded && right == left + 2 && count_numbers(row) == 1 && row.cells[left].is_figure()
            };
            // The first record may have a slip in it, and a row of units may come before it.
            let is_units =
                |row: &&Row| row.filled().all(|cell| cell.is_none() || Unit::named(&cell.text).is_some());
            let records = || self.below(line).skip_while(is_units);
            // Numbers are headings only if they count the columns.
            let is_heading = |(place, cell): (usize, &Cell)| match cell.key().parse::<f64>() {
                Ok(number) => place > 0 && number == place as f64,
                Err(_) => place == 0 || !cell.is_blank(),
            };
            let is_even =
                |row: &Row| matches!(line.separator, Separator::Sign(_)) || row.cells.len() == right;
            !line.headings.is_empty()
                && line.row.cells[left..right].iter().enumerate().all(is_heading)
                && records().next().is_some_and(|row| is_even(row) && count_numbers(row) > 0)
                && records().take(2).any(|row| count_numbers(row) > 1 || is_pair(row))
        };
        let first =
            |separator: &Separator| self.lines.iter().filter(|line| line.separator == *separator).find(heads);
        let line = Separator::ALL.iter().find_map(first)?;
        let mut columns = lexicon.assign(&line.headings).0;
        columns
            .iter_mut()
            .for_each(|column| *column = column.filter(|column| column.name() != kind.columns[0].name()));
        // Beside a column that numbers the rows, the one that names them comes second.
        let left = corner(line);
        let is_name = |row: &Row| {
            row.get(left + 1).is_some_and(|cell| !cell.is_figure()) && row.cells[left].is_figure()
        };
        *columns.get_mut(left + usize::from(self.below(line).all(is_name)))? = Some(kind.columns[0]);
        Some(Header { line, columns, score: 1 })
    }

    /// Whether it has every column that the kind needs, and rows to match.
    pub(super) fn is_whole(&self, header: &Header, kind: &Kind) -> bool {
        header.missing(kind).is_empty() && self.below(header.line).all(|row| header.suits(row))
    }

    /// The first row of a text that has the shape of a table, whatever its headings.
    pub(super) fn first_row(&self) -> Option<&Line> {
        let starts = self.lines.iter().rev().filter(|line| {
            let mut below = self.below(line).peekable();
            let is_even = below.peek().is_some() && below.all(|row| row.cells.len() == line.row.cells.len());
            let is_prose = line.separator == Separator::Spaces(1) && !line.row.filled().all(Cell::is_figure);
            is_even && !line.headings.is_empty() && !is_prose
        });
        starts.max_by_key(|line| (Reverse(line.index), line.row.cells.len()))
    }

    /// Where that row is, and whether it holds headings and not data.
    pub(crate) fn shape(&self) -> Option<(Span, bool)> {
        self.first_row().map(|line| (line.row.span(), !line.row.filled().any(Cell::is_figure)))
    }
}
