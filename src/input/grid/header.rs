//! Which row is the header, which kind of table it heads, and which column is which.

use std::cmp::Reverse;
use std::collections::BTreeMap;

use super::cell::fold;
use super::rows::{Row, Separator, rows};
use super::unit::without_unit;
use super::{Cell, Column, Kind};
use crate::input::{Layout, Span, tables};
use crate::message::listed;

/// A title may take this many rows, blank ones aside, before the header.
const MOST_ROWS_ABOVE: usize = 20;

/// How surely a heading names a column, the surest first.
#[derive(Clone, Copy, PartialEq)]
enum Fit {
    Exact,
    /// Once an "ID" or a unit is taken off its end.
    Trimmed,
    Numbered,
    Loose,
}

const FITS: [Fit; 4] = [Fit::Exact, Fit::Trimmed, Fit::Numbered, Fit::Loose];

/// A cell's text in the forms that headings are compared in.
struct Heading {
    folded: String,
    trimmed: Option<String>,
    /// Without its digits, if it has any or the row repeats it.
    unnumbered: Option<String>,
}

impl Heading {
    fn of(cell: &Cell, is_repeated: bool) -> Self {
        let text = cell.without_remark().0;
        let folded = fold(text);
        let trimmed = without_unit(text).map(fold).or(folded.strip_suffix("id").map(str::to_owned));
        let letters =
            trimmed.as_ref().unwrap_or(&folded).replace(|c: char| c.is_ascii_digit() || c == '第', "");
        let is_numbered = is_repeated || folded.contains(|c: char| c.is_ascii_digit());
        Self { folded, trimmed, unnumbered: is_numbered.then_some(letters) }
    }

    fn all(row: &Row) -> Vec<Self> {
        let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
        row.cells.iter().for_each(|cell| *counts.entry(&cell.text).or_default() += 1);
        row.cells.iter().map(|cell| Self::of(cell, counts[&*cell.text] > 1)).collect()
    }
}

/// Some columns, by their folded headings.
pub(super) struct Lexicon(BTreeMap<String, Vec<(Fit, &'static Column)>>);

impl Lexicon {
    pub(super) fn new(lists: &[&[&'static Column]]) -> Self {
        let mut known: BTreeMap<_, Vec<_>> = BTreeMap::new();
        for column in lists.concat() {
            for (fit, headings) in
                [(Fit::Exact, column.headings), (Fit::Numbered, column.numbered), (Fit::Loose, column.loose)]
            {
                for heading in headings.split_terminator(',') {
                    known.entry(fold(heading)).or_default().push((fit, column));
                }
            }
        }
        Self(known)
    }

    pub(super) fn of(kind: &Kind) -> Self {
        Self::new(&[kind.columns, kind.settings])
    }

    fn fitting(&self, heading: &Heading, fit: Fit) -> impl Iterator<Item = &'static Column> {
        let (folded, trimmed) = (Some(&heading.folded), heading.trimmed.as_ref());
        let (forms, listed_as) = match fit {
            Fit::Exact => ([folded, None], Fit::Exact),
            Fit::Trimmed => ([trimmed, None], Fit::Exact),
            Fit::Numbered => ([heading.unnumbered.as_ref(), None], fit),
            Fit::Loose => ([folded, trimmed], fit),
        };
        let found = forms.into_iter().filter_map(|form| self.0.get(form?)).flatten();
        found.filter(move |(listed, _)| *listed == listed_as).map(|(_, column)| *column)
    }

    /// The column that a cell could head.
    pub(super) fn find(&self, cell: &Cell) -> Option<&'static Column> {
        let heading = Heading::of(cell, false);
        FITS.into_iter().find_map(|fit| self.fitting(&heading, fit).next())
    }

    /// The column that each heading names, and a score for how well they do. Two exact headings
    /// may name one column, which is reported later. Any other gives way.
    fn assign(&self, headings: &[Heading]) -> (Vec<Option<&'static Column>>, usize) {
        let (mut columns, mut taken, mut score) = (vec![None; headings.len()], Vec::new(), 0);
        for fit in FITS {
            for (heading, slot) in headings.iter().zip(&mut columns).filter(|(_, slot)| slot.is_none()) {
                let is_free = |column: &Column| !taken.contains(&column.name());
                let may_repeat = matches!(fit, Fit::Exact | Fit::Numbered);
                *slot = self.fitting(heading, fit).find(|column| may_repeat || is_free(column));
                let Some(column) = *slot else { continue };
                if is_free(column) || !column.numbered.is_empty() {
                    score += if fit == Fit::Loose { 1 } else { 2 };
                }
                if is_free(column) {
                    taken.push(column.name());
                }
            }
        }
        (columns, score)
    }

    pub(super) fn columns(&self, row: &Row) -> Vec<Option<&'static Column>> {
        self.assign(&Heading::all(row)).0
    }
}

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
    score: usize,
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

/// The kind of table that a text is most like.
pub(crate) struct Guess<'a> {
    pub layout: &'static Layout,
    pub(super) header: Header<'a>,
    /// Whether it has every column that it needs, and rows to match.
    pub is_sure: bool,
    missing: Vec<&'static Column>,
    /// If it lacks columns: those that each other kind that fits as well lacks.
    pub others_lack: Vec<String>,
}

impl Guess<'_> {
    pub(crate) fn span(&self) -> Span {
        self.header.line.row.span()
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

    fn is_whole(&self, header: &Header, kind: &Kind) -> bool {
        header.missing(kind).is_empty() && self.below(header.line).all(|row| header.suits(row))
    }

    /// The kind whose headings fit best. Where that has all it needs, so may one that uses more of the columns.
    pub(crate) fn guess(&self) -> Option<Guess<'_>> {
        let ranked = tables().filter_map(|(_, layout, kind)| {
            let header = self.header(kind)?;
            let (is_sure, refused) = (self.is_whole(&header, kind), Lexicon::new(&[kind.refused]));
            let missing = header.missing(kind);
            let is_words = header.line.separator == Separator::Spaces(1);
            let is_refused = header.line.row.filled().any(|cell| refused.find(cell).is_some());
            let rank = (
                !is_words || is_sure,
                header.score,
                is_sure,
                !is_refused,
                Reverse(missing.len()),
                kind.needed.len(),
            );
            Some((rank, Guess { layout, header, is_sure, missing, others_lack: Vec::new() }))
        });
        let mut ranked: Vec<_> = ranked.collect();
        ranked.sort_by_key(|(rank, _)| *rank);
        let (_, mut best) = ranked.pop()?;
        let others = ranked.iter().rev().map(|(_, guess)| guess);
        if !best.missing.is_empty() {
            let equals =
                others.filter(|other| other.header.score == best.header.score && !other.missing.is_empty());
            best.others_lack =
                equals.map(|other| listed(other.missing.iter().map(|column| column.name()))).collect();
        }
        let used = |guess: &Guess| guess.header.columns.iter().flatten().count();
        let mut rivals =
            ranked.into_iter().rev().map(|(_, guess)| guess).filter(|guess| guess.is_sure && best.is_sure);
        let wider = rivals.find(|guess| used(guess) > used(&best));
        Some(wider.unwrap_or(best))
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
