//! Files that hold several instances: a benchmark collection, or a workbook's sheets.

use dandori_workbook::{MAX_UNPACKED_BYTES, Refusal, Sheet};
use serde::Serialize;
use tsify::Tsify;

use super::words::{Line, Word};
use super::{DOCUMENTS, Error, MAX_BYTES, lines, messages, tidy, unknown};
use crate::Message;
use crate::message::listed;

const MAX_PARTS: usize = 2_000;

/// One instance of a file.
#[derive(Clone, Debug, Serialize, Tsify)]
#[non_exhaustive]
pub struct Part {
    pub name: String,
    pub text: String,
    /// How many of the file's lines come before it.
    pub lines_above: usize,
    /// Remarks on a sheet, for when it is chosen.
    pub notes: Vec<Message>,
}

impl Part {
    fn new(name: String, text: &str, lines_above: usize) -> Self {
        Self { name, text: text.to_owned(), lines_above, notes: Vec::new() }
    }
}

/// A file's instances, of which there is at least one.
#[derive(Debug, Serialize, Tsify)]
pub struct Parts {
    parts: Vec<Part>,
    /// The first of `notes`.
    pub note: Option<Message>,
    /// What was left out.
    pub notes: Vec<Message>,
}

impl Parts {
    fn new(parts: Vec<Part>, notes: Vec<Message>) -> Result<Self, Error> {
        if parts.len() > MAX_PARTS {
            return Err(messages::too_many("instances", parts.len(), MAX_PARTS).into());
        }
        Ok(Self { parts, note: notes.first().cloned(), notes })
    }

    pub fn of_text(text: &str) -> Result<Self, Error> {
        if text.len() > MAX_BYTES {
            return Err(messages::too_long(MAX_BYTES >> 20).into());
        }
        let tidied = tidy(text);
        let is_document = DOCUMENTS.iter().any(|layout| layout.recognises(&tidied));
        let parts = if is_document { None } else { collection(&tidied) };
        Self::new(parts.unwrap_or_else(|| vec![Part::new("1".to_owned(), text, 0)]), Vec::new())
    }

    #[cfg(feature = "workbook")]
    pub fn of_workbook(bytes: &[u8]) -> Result<Self, Error> {
        Self::of_sheets(dandori_workbook::sheets(bytes))
    }

    pub(crate) fn of_sheets(sheets: Result<Vec<Sheet>, Refusal>) -> Result<Self, Error> {
        let sheets = sheets.map_err(|refusal| match refusal {
            Refusal::Unreadable => messages::workbook(),
            Refusal::TooLarge => messages::large_workbook(MAX_UNPACKED_BYTES >> 20),
        })?;
        let names =
            |sheets: &[Sheet]| (!sheets.is_empty()).then(|| listed(sheets.iter().map(|sheet| &sheet.name)));
        let (unreadable, sheets): (Vec<_>, Vec<_>) =
            sheets.into_iter().partition(|sheet| sheet.is_unreadable);
        let has_table = sheets.iter().any(|sheet| sheet.is_table);
        let (sheets, covers): (Vec<_>, Vec<_>) =
            sheets.into_iter().partition(|sheet| sheet.is_table || !has_table);
        let has_shown = sheets.iter().any(|sheet| !sheet.is_hidden);
        let (hidden, kept): (Vec<_>, Vec<_>) =
            sheets.into_iter().partition(|sheet| sheet.is_hidden && has_shown);
        let unreadable = names(&unreadable).map(messages::sheets_unreadable);
        if kept.is_empty() {
            return Err(unreadable.unwrap_or_else(messages::empty).into());
        }
        let part = |sheet: Sheet| {
            let rows =
                (!sheet.hidden_rows.is_empty()).then(|| messages::hidden_rows(listed(&sheet.hidden_rows)));
            let columns = (!sheet.hidden_columns.is_empty())
                .then(|| messages::hidden_columns(listed(&sheet.hidden_columns)));
            Part {
                name: sheet.name,
                text: sheet.csv,
                lines_above: 0,
                notes: rows.into_iter().chain(columns).collect(),
            }
        };
        let notes = [
            unreadable,
            names(&covers).map(messages::sheets_left_out),
            names(&hidden).map(messages::sheets_hidden),
        ];
        Self::new(kept.into_iter().map(part).collect(), notes.into_iter().flatten().collect())
    }

    /// The instance with this name, or else this number from 1. With no name, the only one.
    pub fn choose(&self, name: Option<&str>) -> Result<&Part, Error> {
        let Some(name) = name.map(str::trim) else {
            return match &self.parts[..] {
                [only] => Ok(only),
                parts => Err(ask(parts).into()),
            };
        };
        let named = self.parts.iter().find(|part| part.name.to_lowercase() == name.to_lowercase());
        let found = named.or_else(|| self.parts.get(name.parse::<usize>().ok()?.checked_sub(1)?));
        let names: Vec<&str> = self.parts.iter().map(|part| &*part.name).collect();
        Ok(found.ok_or_else(|| unknown("--instance", name, &names))?)
    }
}

fn ask(parts: &[Part]) -> Message {
    messages::several(parts.len(), listed(parts.iter().map(|part| &part.name)))
}

/// What to say of a tidy text, if it holds several instances.
pub(super) fn several(text: &str) -> Option<Message> {
    collection(text).map(|parts| ask(&parts))
}

/// OR-Library heads each instance `instance NAME`, and Taillard repeats his line of headings, so
/// his are numbered. `None` unless two or more such lines each have rows of numbers under them.
fn collection(text: &str) -> Option<Vec<Part>> {
    let mut starts: Vec<(Option<&str>, usize, usize)> = Vec::new();
    let mut at = 0;
    for (index, line) in text.split_inclusive('\n').enumerate() {
        let mut words =
            line.split(|c: char| c.is_whitespace() || "#:,;".contains(c)).filter(|word| !word.is_empty());
        let is = |word: Option<&str>, known: &str| word.is_some_and(|word| word.eq_ignore_ascii_case(known));
        match [words.next(), words.next(), words.next()] {
            [first, name @ Some(_), None] if is(first, "instance") => starts.push((name, at, index)),
            [first, _, third] if (is(first, "nb") || is(first, "number")) && is(third, "jobs") => {
                starts.push((None, at, index))
            }
            _ => {}
        }
        at += line.len();
    }
    if starts.len() < 2 {
        return unheaded(text);
    }
    let ends = starts.iter().skip(1).map(|(_, start, _)| *start).chain([text.len()]);
    let is_row = |line: &&Line| line.text.starts_with(char::is_numeric);
    let found = starts
        .iter()
        .zip(ends)
        .filter(|((_, start, _), end)| lines(&text[*start..*end]).iter().filter(is_row).count() > 1);
    let parts = found.enumerate().map(|(index, (&(name, start, lines_above), end))| {
        Part::new(name.map_or_else(|| (index + 1).to_string(), str::to_owned), &text[start..end], lines_above)
    });
    Some(parts.collect::<Vec<_>>()).filter(|parts| parts.len() > 1)
}

/// Whether these are times up to 100, then as many weights up to 10, and as many due dates, as in OR-Library.
pub(crate) fn is_weighted_tardiness(words: &[&Word]) -> bool {
    let within = |words: &[&Word], most: usize| {
        words.iter().all(|word| word.whole().is_some_and(|number| (1..=most).contains(&number)))
    };
    let jobs = words.len() / 3;
    words.len() == 3 * jobs
        && within(&words[..jobs], 100)
        && !within(&words[..jobs], 10)
        && within(&words[jobs..2 * jobs], 10)
}

/// OR-Library's wt40, wt50 and wt100 have nothing between their instances.
fn unheaded(text: &str) -> Option<Vec<Part>> {
    let words: Vec<Word> = lines(text).iter().flat_map(|line| line.words(&[])).collect();
    let words: Vec<&Word> = words.iter().collect();
    let size = [120, 150, 300].into_iter().find(|size| {
        words.len() > *size
            && words.len().is_multiple_of(*size)
            && words.chunks(*size).all(is_weighted_tardiness)
    })?;
    let (mut at, mut lines_above) = (0, 0);
    let part = |(index, own): (usize, &[&Word])| {
        let (start, end) = (own[0].span.start, own[size - 1].span.end);
        (lines_above, at) = (lines_above + text[at..start].matches('\n').count(), start);
        Part::new((index + 1).to_string(), &text[start..end], lines_above)
    };
    Some(words.chunks(size).enumerate().map(part).collect())
}
