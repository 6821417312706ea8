//! Faults and notes, gathered in one pass and located in the user's text.

use std::cell::RefCell;
use std::fmt::{self, Display};

use serde::Serialize;
use tsify::Tsify;

use super::Span;
use crate::Message;
use crate::sorting::Arrange;

/// More than this would bury the first, which is the one to mend.
const MOST_DIAGNOSTICS: usize = 50;

/// A message, and where in the text it applies.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub struct Diagnostic {
    pub message: Message,
    pub place: Option<Place>,
}

/// `line` and `column` count from 1. `from` and `to` are UTF-16 offsets, as editors use.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub struct Place {
    pub line: usize,
    pub column: usize,
    pub from: usize,
    pub to: usize,
}

impl Place {
    fn of(span: &Span, text: &str) -> Self {
        let before = |end: usize| text.char_indices().take_while(move |(at, _)| *at < end);
        let offset = |end| before(end).map(|(_, c)| c.len_utf16()).sum();
        let (mut line, mut column) = (1, 1);
        for (at, c) in before(span.start) {
            if c == '\n' || (c == '\r' && !text[at..].starts_with("\r\n")) {
                (line, column) = (line + 1, 1);
            } else {
                column += 1;
            }
        }
        Self { line, column, from: offset(span.start), to: offset(span.end) }
    }
}

impl Display for Diagnostic {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        if let Some(place) = &self.place {
            write!(out, "line {}, column {}: ", place.line, place.column)?;
        }
        self.message.fmt(out)
    }
}

/// Everything that is wrong with an input, in the order of the text.
#[derive(Clone, Debug, PartialEq)]
pub struct Error {
    pub diagnostics: Vec<Diagnostic>,
}

impl From<Vec<Message>> for Error {
    fn from(messages: Vec<Message>) -> Self {
        let unplaced = |message| Diagnostic { message, place: None };
        Self { diagnostics: messages.into_iter().take(MOST_DIAGNOSTICS).map(unplaced).collect() }
    }
}

impl From<Message> for Error {
    fn from(message: Message) -> Self {
        vec![message].into()
    }
}

impl Display for Error {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        let lines: Vec<String> = self.diagnostics.iter().map(ToString::to_string).collect();
        out.write_str(&lines.join("\n"))
    }
}

impl std::error::Error for Error {}

type Found = RefCell<Vec<(Span, Message)>>;

/// Where readers put what they find. One error fails the whole read, so a reader may carry on
/// with a stand-in value to find the next.
#[derive(Default)]
pub(crate) struct Report {
    errors: Found,
    notes: Found,
}

impl Report {
    pub(crate) fn error(&self, span: Span, message: Message) {
        let error = (span, message);
        if !self.is_full() && !self.errors.borrow().contains(&error) {
            self.errors.borrow_mut().push(error);
        }
    }

    /// Records an error and gives `None`, for `return report.fail(…)`.
    pub(crate) fn fail<T>(&self, span: Span, message: Message) -> Option<T> {
        self.error(span, message);
        None
    }

    /// Says something that does not stop the read.
    pub(crate) fn note(&self, span: Span, message: Message) {
        let mut notes = self.notes.borrow_mut();
        let note = (span, message);
        if notes.len() < MOST_DIAGNOSTICS && !notes.contains(&note) {
            notes.push(note);
        }
    }

    pub(crate) fn has_errors(&self) -> bool {
        !self.errors.borrow().is_empty()
    }

    pub(super) fn is_full(&self) -> bool {
        self.errors.borrow().len() >= MOST_DIAGNOSTICS
    }

    pub(crate) fn into_errors(self) -> Vec<(Span, Message)> {
        in_text_order(self.errors)
    }

    /// What was read with its notes, or the errors.
    pub(crate) fn finish<T>(self, text: &str, read: Option<T>) -> Result<(T, Vec<Diagnostic>), Error> {
        match read {
            Some(read) if !self.has_errors() => Ok((read, located(self.notes, text))),
            _ => Err(Error { diagnostics: located(self.errors, text) }),
        }
    }
}

fn in_text_order(found: Found) -> Vec<(Span, Message)> {
    let mut found = found.into_inner();
    found.arrange_by_key(|(span, _)| span.start);
    found
}

fn located(found: Found, text: &str) -> Vec<Diagnostic> {
    // An empty span at 0 belongs to no text: the value came from a setting.
    let place = |span: Span| (span != (0..0)).then(|| Place::of(&span, text));
    in_text_order(found)
        .into_iter()
        .map(|(span, message)| Diagnostic { message, place: place(span) })
        .collect()
}
