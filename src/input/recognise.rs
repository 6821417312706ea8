//! Which layout a text is in. All of that choice is here, and each layout only says how well the text suits it.
//!
//! 1. A format that we know of but do not read is named.
//! 2. TOML and JSON are known by how they begin.
//! 3. Every other layout that fits is a candidate. The leader is the table whose headings fit best, or a layout of
//!    numbers if that table has faults and it has none.
//! 4. If a second reading is as likely, the user is asked. With no candidate, the nearest table says what it lacks.

use std::cell::OnceCell;
use std::collections::BTreeSet;

use super::grid::{self, Guess, Top};
use super::layout::limit_words;
use super::{
    Claim, DOCUMENTS, Edition, Layout, Reader, Report, foreign, layouts, lines, messages, parts, tables, tidy,
};
use crate::message::listed;
use crate::sorting::gather;

struct Candidate<'a> {
    text: &'a str,
    layout: &'static Layout,
    claim: Claim,
    columns_known: usize,
    is_sound: OnceCell<bool>,
}

impl<'a> Candidate<'a> {
    fn new(text: &'a str, layout: &'static Layout, claim: Claim) -> Option<Self> {
        (claim > Claim::No).then(|| Self { text, layout, claim, columns_known: 0, is_sound: OnceCell::new() })
    }

    fn is_matrix(&self) -> bool {
        self.layout.kind().is_some_and(|kind| kind.is_matrix)
    }

    /// Whether the text reads without a fault.
    fn is_sound(&self) -> bool {
        let report = Report::default();
        *self.is_sound.get_or_init(|| {
            self.layout.read(self.text, Edition::Current, &report).is_some() && !report.has_errors()
        })
    }

    /// Whether it asks for as much as `other`, so that it is no lesser reading of a table that has a slip in it.
    fn matches_up_to(&self, other: &Self) -> bool {
        self.layout
            .kind()
            .zip(other.layout.kind())
            .is_some_and(|(own, other)| own.is_matrix || own.needed.len() >= other.needed.len())
    }
}

struct Candidates<'a> {
    /// Those that have every column that they need, the best first.
    tables: Vec<Candidate<'a>>,
    /// Bare layouts, and then the one benchmark layout that recognises the text.
    numbers: Vec<Candidate<'a>>,
    /// The table whose headings fit best, if it lacks a column or has ragged rows.
    nearest: Option<Guess>,
    top: Top,
}

fn bare(text: &str) -> impl Iterator<Item = Candidate<'_>> {
    layouts().filter_map(|layout| match layout.reader {
        Reader::Bare { claim, .. } => Candidate::new(text, layout, claim(text)),
        _ => None,
    })
}

impl<'a> Candidates<'a> {
    fn of(text: &'a str) -> Self {
        let judge = |top: &Top| {
            let (mut whole, mut nearest) = (Vec::new(), None);
            for guess in top.guesses() {
                match guess.is_whole {
                    true => whole.extend(
                        Candidate::new(text, guess.layout, top.claim(text, guess.layout))
                            .map(|found| Candidate { columns_known: guess.columns_known(), ..found }),
                    ),
                    false if whole.is_empty() && nearest.is_none() => nearest = Some(guess),
                    false => {}
                }
            }
            (whole, nearest)
        };
        let top = Top::of(text, Edition::Current, false);
        let (mut tables, nearest) = judge(&top);
        if tables.iter().all(|table| table.is_matrix() || !table.is_sound()) {
            tables.extend(judge(&Top::of(text, Edition::Current, true)).0);
        }
        // Any numbers make a matrix, which gives way to a table whose headings say more.
        let is_rival =
            |table: &&Candidate| table.layout.kind().is_some_and(|kind| !kind.is_across) || table.is_sound();
        let most_known = tables.iter().filter(is_rival).map(|table| table.columns_known).max().unwrap_or(0);
        tables.retain(|table| !table.is_matrix() || table.columns_known + 2 > most_known);
        let benchmark = layouts().skip(DOCUMENTS.len()).find(|layout| layout.recognises(text));
        // Rows of numbers under unknown headings may be a benchmark under its title, or a table.
        let is_headed = top.shape().is_some_and(|(_, is_headed)| is_headed);
        let is_table =
            is_headed && tables.iter().any(|table| !table.is_matrix() && table.claim >= Claim::Fallback);
        let benchmark = benchmark
            .and_then(|layout| Candidate::new(text, layout, Claim::Sure))
            .filter(|found| !is_headed || (!is_table && found.is_sound()));
        // The words of a benchmark's title can pass for the headings of a matrix.
        if benchmark.as_ref().is_some_and(Candidate::is_sound) {
            tables.retain(|table| {
                table.claim > Claim::Maybe || (table.claim == Claim::Maybe && !table.is_matrix())
            });
        }
        // A first record with a gap in it can pass for a line of counts.
        let has_table = is_headed && tables.iter().any(|table| table.claim >= Claim::Fallback);
        let bare = bare(text).filter(|found| !has_table || found.claim < Claim::Sure);
        Self { tables, numbers: bare.chain(benchmark).collect(), nearest, top }
    }

    fn all(&self) -> impl Iterator<Item = &Candidate<'a>> {
        self.tables.iter().chain(&self.numbers)
    }

    fn table(&self) -> Option<&Candidate<'a>> {
        let claiming = |claim: Claim| self.tables.iter().filter(move |table| table.claim == claim);
        let best = claiming(Claim::Sure).chain(claiming(Claim::Fallback)).next()?;
        let sound = claiming(best.claim).find(|table| table.matches_up_to(best) && table.is_sound());
        let sound = sound.or_else(|| {
            claiming(Claim::Fallback)
                .find(|table| table.columns_known > best.columns_known && table.is_sound())
        });
        // A table that lacks one column has more to say than a lesser kind with faults.
        let knows_more =
            |guess: &Guess| guess.columns_known() > best.columns_known + usize::from(best.is_matrix());
        let is_lesser = self.nearest.as_ref().is_some_and(knows_more);
        sound.or((!is_lesser).then_some(best))
    }

    /// `Err` if the user must choose.
    fn leader(&self) -> Result<Option<&Candidate<'a>>, ()> {
        let is_sound = |claim: Claim| self.all().any(|other| other.claim == claim && other.is_sound());
        let sure = || self.numbers.iter().filter(|found| found.claim == Claim::Sure);
        let mut sound = sure().filter(|found| found.is_sound());
        match (self.table(), sound.next(), sound.next()) {
            _ if is_sound(Claim::Maybe) => Err(()),
            (Some(table), ..) if table.is_sound() => Ok(Some(table)),
            (_, Some(_), Some(_)) => Err(()),
            (_, Some(numbers), None) => Ok(Some(numbers)),
            (Some(table), ..) => {
                Ok(sure().find(|found| matches!(found.layout.reader, Reader::Bare { .. })).or(Some(table)))
            }
            _ if self.nearest.is_none() && is_sound(Claim::Offer) => Err(()),
            _ => Ok(sure()
                .next()
                .or(self.tables.iter().find(|table| self.nearest.is_none() && table.claim == Claim::Maybe))),
        }
    }

    /// Says what is missing from a text that fits no layout. If it is nearly a table, reading that says the most.
    fn refuse(&self, text: &str, report: &Report) -> Option<&'static Layout> {
        if let Some(guess) = &self.nearest {
            if !guess.others_lack.is_empty() {
                // It follows the faults that reading the table finds in its header.
                report.error(
                    guess.span.end - 1..guess.span.end,
                    grid::messages::other_kinds(guess.others_lack.join(" | ")),
                );
            }
            return Some(guess.layout);
        }
        if let Some((first_row, _)) = self.top.shape() {
            let set = |kind: &grid::Kind| listed(kind.needed.iter().map(|any| any[0].name()));
            let usual = tables().filter(|(.., kind)| !kind.template.is_empty() && !kind.is_matrix);
            let sets: BTreeSet<String> = gather(usual.map(|(.., kind)| set(kind)));
            return report.fail(first_row, grid::messages::unclear_table(Vec::from_iter(sets).join(" | ")));
        }
        report.fail(lines(text).first().map_or(0..0, |line| line.span.clone()), messages::unknown_layout())
    }
}

/// TOML or JSON. A list of numbers from a program begins as TOML does, but has no `model`.
fn document(text: &str) -> Option<&'static Layout> {
    DOCUMENTS
        .into_iter()
        .find(|layout| layout.recognises(text))
        .filter(|_| text.contains("model") || bare(text).next().is_none())
}

pub(super) fn layout_of(text: &str, report: &Report) -> Option<&'static Layout> {
    if let Some(message) = foreign::name(text) {
        return report.fail(0..0, message);
    }
    if let Some(document) = document(text) {
        return Some(document);
    }
    limit_words(text, report)?;
    if let Some(message) = parts::several(text) {
        return report.fail(0..0, message);
    }
    let candidates = Candidates::of(text);
    match candidates.leader() {
        Ok(leader) => leader.map(|leader| leader.layout).or_else(|| candidates.refuse(text, report)),
        Err(()) => {
            let sound = candidates.all().filter(|found| found.is_sound());
            let readings: Vec<String> =
                sound.map(|found| format!("{} ({})", found.layout.name, found.layout.title)).collect();
            report.fail(0..0, messages::which_layout(readings.join("; ")))
        }
    }
}

/// The kind of table that a tidy text is, or is nearest to.
pub(super) fn table_of(text: &str) -> Option<&'static Layout> {
    let candidates = Candidates::of(text);
    let table = candidates
        .table()
        .map(|table| table.layout)
        .or(candidates.nearest.as_ref().map(|guess| guess.layout));
    table.or(candidates.tables.first().map(|table| table.layout))
}

/// The names of the layouts in which a text could be meant.
pub(crate) fn layouts_that_fit(text: &str) -> Vec<&'static str> {
    let text = &tidy(text);
    match document(text) {
        Some(document) => vec![document.name],
        None if limit_words(text, &Report::default()).is_none() => Vec::new(),
        None => {
            let candidates = Candidates::of(text);
            let is_sure =
                candidates.tables.iter().any(|table| table.claim == Claim::Sure && table.is_sound());
            // What is only a fallback, or only the numbers under some headings, is no other reading of a table.
            let tables = candidates.tables.iter().filter(|table| !is_sure || table.claim != Claim::Fallback);
            let numbers = candidates
                .numbers
                .iter()
                .filter(|found| found.claim > Claim::Offer || candidates.table().is_none());
            tables.chain(numbers).map(|found| found.layout.name).collect()
        }
    }
}
