//! Which column a heading names.

use std::collections::BTreeMap;

use super::cell::fold;
use super::rows::Row;
use super::unit::without_unit;
use super::{Cell, Column, Kind};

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
pub(super) struct Heading {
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

    pub(super) fn all(row: &Row) -> Vec<Self> {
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
    pub(super) fn assign(&self, headings: &[Heading]) -> (Vec<Option<&'static Column>>, usize) {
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
