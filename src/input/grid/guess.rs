//! Which kind of table a text is most like.

use std::cmp::Reverse;

use super::header::{Header, Top};
use super::lexicon::Lexicon;
use super::rows::Separator;
use super::{Column, Kind};
use crate::input::{Layout, Span, tables};
use crate::message::listed;

/// A text, taken as one kind of table.
pub(crate) struct Guess<'a> {
    pub layout: &'static Layout,
    pub(super) header: Header<'a>,
    /// Whether it has every column that it needs, and rows to match.
    pub is_sure: bool,
    /// If it lacks columns: those that each other kind that fits as well lacks.
    pub others_lack: Vec<String>,
    missing: Vec<&'static Column>,
    merit: Merit,
}

/// How likely a guess is. More is better, and an earlier field outweighs all the later ones.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Merit {
    /// Single spaces find headings in any sentence, so they are trusted only for a whole table.
    has_trusted_separator: bool,
    heading_score: usize,
    is_sure: bool,
    /// No heading names something that this kind cannot take.
    refuses_nothing: bool,
    missing_columns: Reverse<usize>,
    /// Of two kinds that fit alike, the one that asks for more is the more particular.
    needed_columns: usize,
}

impl<'a> Guess<'a> {
    fn new(top: &'a Top, layout: &'static Layout, kind: &Kind) -> Option<Self> {
        let header = top.header(kind)?;
        let (is_sure, missing) = (top.is_whole(&header, kind), header.missing(kind));
        let refused = Lexicon::new(&[kind.refused]);
        let merit = Merit {
            has_trusted_separator: is_sure || header.line.separator != Separator::Spaces(1),
            heading_score: header.score,
            is_sure,
            refuses_nothing: header.line.row.filled().all(|cell| refused.find(cell).is_none()),
            missing_columns: Reverse(missing.len()),
            needed_columns: kind.needed.len(),
        };
        Some(Self { layout, header, is_sure, others_lack: Vec::new(), missing, merit })
    }

    pub(crate) fn span(&self) -> Span {
        self.header.line.row.span()
    }

    fn columns_used(&self) -> usize {
        self.header.columns.iter().flatten().count()
    }

    /// What each of the `others` that fits as well lacks.
    fn lacks_of_equals(&self, others: impl Iterator<Item = Self>) -> Vec<String> {
        let equals =
            others.filter(|other| other.header.score == self.header.score && !other.missing.is_empty());
        equals.map(|other| listed(other.missing.iter().map(|column| column.name()))).collect()
    }
}

impl Top {
    /// The guess of most merit. Where that is sure, a sure one that uses more of the columns comes first.
    pub(crate) fn guess(&self) -> Option<Guess<'_>> {
        let mut guesses: Vec<Guess> =
            tables().filter_map(|(_, layout, kind)| Guess::new(self, layout, kind)).collect();
        guesses.sort_by_key(|guess| guess.merit);
        let mut best = guesses.pop()?;
        let mut others = guesses.into_iter().rev();
        if best.is_sure {
            let wider = others.find(|other| other.is_sure && other.columns_used() > best.columns_used());
            return Some(wider.unwrap_or(best));
        }
        if !best.missing.is_empty() {
            best.others_lack = best.lacks_of_equals(others);
        }
        Some(best)
    }
}
