//! Which column a heading names.

use std::cell::RefCell;
use std::collections::BTreeMap;
use std::rc::Rc;

use super::cell::fold;
use super::column::OBJECTIVE;
use super::rows::Row;
use super::unit::without_unit;
use super::{Cell, Column, Kind};
use crate::input::{Edition, tables};

/// How surely a heading names a column, the surest first.
#[derive(Clone, Copy, PartialEq)]
enum Fit {
    Exact,
    /// Once an "ID" or a unit is taken off its end.
    Trimmed,
    Numbered,
    Loose,
    /// Some part of it shows the column.
    Partial,
}

const FITS: [Fit; 5] = [Fit::Exact, Fit::Trimmed, Fit::Numbered, Fit::Loose, Fit::Partial];

/// In bytes, once folded. Anything longer is a sentence, whose parts show nothing.
const LONGEST_HEADING: usize = 45;

/// A cell's text in the forms that headings are compared in.
pub(super) struct Heading {
    folded: String,
    trimmed: Option<String>,
    /// Without its digits, if it has any or the row repeats it.
    unnumbered: Option<String>,
    /// What follows `1st` or `second`.
    after_ordinal: Option<String>,
}

impl Heading {
    fn of(cell: &Cell, is_repeated: bool) -> Self {
        let text = cell.without_remark().0;
        let folded = fold(text);
        let trimmed = without_unit(text).map(fold).or(folded.strip_suffix("id").map(str::to_owned));
        let letters =
            trimmed.as_ref().unwrap_or(&folded).replace(|c: char| c.is_ascii_digit() || c == '第', "");
        let is_numbered = is_repeated || folded.contains(|c: char| c.is_ascii_digit());
        let rest = folded.trim_start_matches(|c: char| c.is_ascii_digit());
        let ordinals: &[&str] = if rest.len() < folded.len() {
            &["st", "nd", "rd", "th", "番目の", "番目"]
        } else {
            &["first", "second", "third", "fourth", "fifth"]
        };
        let after_ordinal = ordinals.iter().find_map(|word| rest.strip_prefix(word)).map(str::to_owned);
        Self { folded, trimmed, unnumbered: is_numbered.then_some(letters), after_ordinal }
    }

    pub(super) fn all(row: &Row) -> Vec<Self> {
        let mut counts: BTreeMap<&str, usize> = BTreeMap::new();
        row.cells.iter().for_each(|cell| *counts.entry(&cell.text).or_default() += 1);
        row.cells.iter().map(|cell| Self::of(cell, counts[&*cell.text] > 1)).collect()
    }
}

/// Some columns, by their folded headings.
#[derive(Default)]
pub(super) struct Lexicon {
    known: BTreeMap<String, Vec<(Fit, &'static Column)>>,
    parts: Vec<(String, &'static Column)>,
    lettered: Vec<&'static Column>,
    edition: Edition,
}

impl Lexicon {
    /// Each is built once, since recognising a text asks for the same few hundreds of times.
    pub(super) fn new(lists: &[&[&'static Column]], edition: Edition) -> Rc<Self> {
        type Key = (Vec<*const Column>, bool);
        thread_local!(static BUILT: RefCell<BTreeMap<Key, Rc<Lexicon>>> = RefCell::default());
        let columns = lists.concat();
        let key = (columns.iter().copied().map(std::ptr::from_ref).collect(), edition == Edition::Current);
        BUILT.with_borrow_mut(|built| {
            built.entry(key).or_insert_with(|| Self::build(columns, edition).into()).clone()
        })
    }

    fn build(columns: Vec<&'static Column>, edition: Edition) -> Self {
        let (mut lexicon, is_current) = (Self { edition, ..Self::default() }, edition == Edition::Current);
        for column in columns.into_iter().filter(|column| is_current || column.is_in_first_edition) {
            let mut lists = vec![
                (Fit::Exact, column.headings),
                (Fit::Numbered, column.numbered),
                (Fit::Loose, column.loose),
            ];
            if is_current {
                lists.extend([Fit::Exact, Fit::Loose].into_iter().zip(column.more));
                lexicon.parts.extend(column.parts.split_terminator(',').map(|part| (fold(part), column)));
                lexicon.lettered.extend(Some(column).filter(|column| !column.letters.is_empty()));
            }
            for (fit, headings) in lists {
                headings
                    .split_terminator(',')
                    .for_each(|heading| lexicon.known.entry(fold(heading)).or_default().push((fit, column)));
            }
        }
        lexicon
    }

    pub(super) fn of(kind: &Kind, edition: Edition) -> Rc<Self> {
        Self::new(&[kind.columns, kind.settings, &[&OBJECTIVE]], edition)
    }

    /// The settings of every kind of table.
    pub(super) fn of_all_settings(edition: Edition) -> Rc<Self> {
        Self::new(&Vec::from_iter(tables().map(|(.., kind)| kind.settings)), edition)
    }

    fn fitting(&self, heading: &Heading, fit: Fit) -> impl Iterator<Item = &'static Column> {
        // `PID` and `TID` are not the books' p and t.
        let is_id = self.edition == Edition::Current
            && ["pid", "tid", "did", "rid", "wid"].contains(&&*heading.folded);
        let (folded, trimmed) = (Some(&heading.folded), heading.trimmed.as_ref().filter(|_| !is_id));
        let (forms, listed_as) = match fit {
            Fit::Exact => ([folded, None], Fit::Exact),
            Fit::Trimmed => ([trimmed, None], Fit::Exact),
            Fit::Numbered => (
                [
                    heading.unnumbered.as_ref(),
                    heading.after_ordinal.as_ref().filter(|_| self.edition == Edition::Current),
                ],
                fit,
            ),
            Fit::Loose => ([folded, trimmed], fit),
            Fit::Partial => ([None; 2], fit),
        };
        let found = forms.into_iter().filter_map(|form| self.known.get(form?)).flatten();
        let is_short = heading.folded.len() <= LONGEST_HEADING;
        let partial = self
            .parts
            .iter()
            .filter(move |(part, _)| fit == Fit::Partial && is_short && heading.folded.contains(part));
        found
            .filter(move |(listed, _)| *listed == listed_as)
            .map(|(_, column)| *column)
            .chain(partial.map(|(_, column)| *column))
    }

    /// The places of the lettered columns, if the headings have one whole set of their letters.
    fn lettered_places(&self, headings: &[Heading]) -> Option<Vec<usize>> {
        let place = |set: usize, column: &Column| {
            let letter = column.letters.split(',').nth(set)?.trim();
            headings.iter().position(|heading| heading.folded == letter)
        };
        (0..self.lettered.first()?.letters.split(',').count())
            .find_map(|set| self.lettered.iter().map(|column| place(set, column)).collect())
    }

    /// The column that a cell could head.
    pub(super) fn find(&self, cell: &Cell) -> Option<&'static Column> {
        let heading = Heading::of(cell, false);
        FITS.into_iter().find_map(|fit| self.fitting(&heading, fit).next())
    }

    pub(super) fn find_exactly(&self, cell: &Cell) -> Option<&'static Column> {
        self.fitting(&Heading::of(cell, false), Fit::Exact).next()
    }

    /// The column that each heading names, and a score for how well they do. Two exact headings
    /// may name one column, which is reported later. Any other gives way.
    pub(super) fn assign(&self, headings: &[Heading]) -> (Vec<Option<&'static Column>>, usize) {
        let (mut columns, mut taken, mut score) = (vec![None; headings.len()], Vec::new(), 0);
        for (place, column) in self.lettered_places(headings).into_iter().flatten().zip(&self.lettered) {
            (columns[place], score) = (Some(*column), score + 2);
            taken.push(column.name());
        }
        for fit in FITS {
            for (heading, slot) in headings.iter().zip(&mut columns).filter(|(_, slot)| slot.is_none()) {
                let is_free = |column: &Column| !taken.contains(&column.name());
                let may_repeat = matches!(fit, Fit::Exact | Fit::Numbered);
                *slot = self.fitting(heading, fit).find(|column| may_repeat || is_free(column));
                let Some(column) = *slot else { continue };
                if is_free(column) || !column.numbered.is_empty() {
                    score += if matches!(fit, Fit::Loose | Fit::Partial) { 1 } else { 2 };
                }
                if is_free(column) {
                    taken.push(column.name());
                }
            }
        }
        (columns, score)
    }
}

impl Column {
    /// Whether a cell could head it.
    pub(crate) fn could_be(&'static self, cell: &Cell) -> bool {
        Lexicon::new(&[&[self]], Edition::Current).find(cell).is_some()
    }

    /// Whether a cell is one of its surest headings, with or without an "ID".
    pub(crate) fn is(&'static self, cell: &Cell) -> bool {
        let bare = fold(&cell.text).strip_suffix("id").map(|bare| cell.part(bare));
        Lexicon::new(&[&[self]], Edition::Current).find_exactly(bare.as_ref().unwrap_or(cell)).is_some()
    }
}
