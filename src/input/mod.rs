//! Bytes → text → a recognised layout → a tree of values, with every fault located in the text.

mod decode;
mod diagnostic;
mod field;
pub(crate) mod grid;
mod json;
mod lookalikes;
pub(crate) mod messages;
mod names;
mod parts;
mod schema;
mod toml;
mod tree;
mod words;
mod write;

pub use decode::decode_text;
pub(crate) use diagnostic::Report;
pub use diagnostic::{Diagnostic, Error, Place};
pub(crate) use field::{Field, MAX_TIME, Table, variant};
pub(crate) use names::{Names, unknown};
pub use parts::{Part, Parts};
pub(crate) use schema::{Key, Preset, Shape};
pub(crate) use tree::{Node, Span};
pub(crate) use words::{Word, lines};
pub(crate) use write::{rewrite_toml, to_json, to_toml};

use crate::message::listed;

/// The longest text that is read, in bytes.
pub(crate) const MAX_BYTES: usize = 4 << 20;
/// The most words and lines in a table or a benchmark file, which may be read several times to be recognised.
const MAX_WORDS: usize = 500_000;

/// A way to write an instance down. Each is read into the tree that its TOML would give, so
/// that one reader for each model validates them all.
pub(crate) struct Layout {
    /// Stored in links, so it never changes. A table's ends in `_table`.
    pub name: &'static str,
    /// For people: "Read as …".
    pub title: &'static str,
    pub reader: Reader,
}

pub(crate) enum Reader {
    Text {
        /// Whether the text is meant to be in this layout, even if it has faults.
        recognise: fn(&str) -> bool,
        read: fn(&str, &Report) -> Option<Node>,
    },
    /// It is recognised by its columns.
    Table(grid::Kind),
}

impl Layout {
    fn recognises(&self, text: &str) -> bool {
        matches!(self.reader, Reader::Text { recognise, .. } if recognise(text))
    }

    fn read(&self, text: &str, report: &Report) -> Option<Node> {
        match &self.reader {
            Reader::Text { read, .. } => read(text, report),
            Reader::Table(kind) => kind.read_text(text, report),
        }
    }
}

/// The layouts that any model can be written in.
const DOCUMENTS: [&Layout; 2] = [&json::LAYOUT, &toml::LAYOUT];

fn layouts() -> impl Iterator<Item = &'static Layout> {
    DOCUMENTS.into_iter().chain(crate::models::MODELS.iter().flat_map(|model| model.layouts))
}

/// Each kind of table, with its model's name.
fn tables() -> impl Iterator<Item = (&'static str, &'static Layout, &'static grid::Kind)> {
    crate::models::MODELS.iter().flat_map(|model| {
        model.layouts.iter().filter_map(|layout| match &layout.reader {
            Reader::Table(kind) => Some((model.description.name, layout, kind)),
            Reader::Text { .. } => None,
        })
    })
}

/// Reads `text` in the layout called `name`, or else in the one that it is recognised as.
pub(crate) fn read(text: &str, name: Option<&str>, report: &Report) -> Option<(&'static Layout, Node)> {
    if text.len() > MAX_BYTES {
        return report.fail(0..0, messages::too_long(MAX_BYTES >> 20));
    }
    let text = &tidy(text);
    if text.trim().is_empty() {
        return report.fail(0..0, messages::empty());
    }
    let document = DOCUMENTS
        .into_iter()
        .find(|layout| name.map_or_else(|| layout.recognises(text), |name| layout.name == name));
    if document.is_none() && words::count(text) > MAX_WORDS {
        return report.fail(0..0, messages::too_many_words(MAX_WORDS));
    }
    let layout = match name {
        _ if document.is_some() => document,
        Some(name) => layouts()
            .find(|layout| layout.name == name)
            .or_else(|| report.fail(0..0, messages::newer_layout(name))),
        None => recognise(text, report),
    }?;
    Some((layout, layout.read(text, report)?))
}

/// Reads a document that has no text, such as a generator's, with a model's reader.
pub(crate) fn read_document<T>(
    document: serde_json::Value,
    schema: &Shape,
    read: impl Fn(Table) -> Option<T>,
) -> Result<T, Error> {
    let (root, report) = (Node::new(document, 0..0), Report::default());
    let read = Field::new("instance", &root, schema, &report).table().and_then(read);
    report.finish("", read).map(|(read, _)| read)
}

/// Which table or benchmark a text is.
fn recognise(text: &str, report: &Report) -> Option<&'static Layout> {
    if let Some(message) = parts::several(text) {
        return report.fail(0..0, message);
    }
    let top = grid::Top::of(text);
    let guess = top.guess();
    let other = layouts().skip(DOCUMENTS.len()).find(|layout| layout.recognises(text));
    let reads = |layout: &&Layout| layout.read(text, &Report::default()).is_some();
    if let Some(guess) = guess.as_ref().filter(|guess| guess.is_sure) {
        // A benchmark's line of headings may name the columns of some table.
        return other.filter(|other| reads(other) && !reads(&guess.layout)).or(Some(guess.layout));
    }
    // Rows of numbers under unknown headings may be a benchmark under its title, or a table.
    let shape = top.shape();
    let is_headed = shape.as_ref().is_some_and(|(_, is_headed)| *is_headed);
    let other = other.filter(|layout| !is_headed || reads(layout));
    let table = |guess: grid::Guess| {
        if !guess.others_lack.is_empty() {
            // It follows the faults that reading the table finds in its header.
            report.error(
                guess.span().end - 1..guess.span().end,
                grid::messages::other_kinds(guess.others_lack.join(" | ")),
            );
        }
        guess.layout
    };
    other.or_else(|| guess.map(table)).or_else(|| match shape {
        Some((first_row, _)) => {
            let set = |kind: &grid::Kind| listed(kind.needed.iter().map(|any| any[0].name()));
            let sets: Vec<String> = tables().map(|(.., kind)| set(kind)).collect();
            report.fail(first_row, grid::messages::unclear_table(sets.join(" | ")))
        }
        None => {
            let first = lines(text).first().map_or(0..0, |line| line.span.clone());
            report.fail(first, messages::unknown_layout(listed(layouts().map(|layout| layout.title))))
        }
    })
}

/// Blanks code fences and a byte-order mark and Excel's `sep=;` line, and makes lone carriage returns line feeds.
/// No byte moves, so a span in the tidy text is the same span in the user's.
fn tidy(text: &str) -> String {
    let mut text = match text.strip_prefix('\u{feff}') {
        Some(rest) => format!("   {rest}"),
        None => text.to_owned(),
    };
    if ["sep=,", "sep=;", "sep=\t"].iter().any(|line| text.trim_start().starts_with(line)) {
        text = text.replacen("sep=", "    ", 1);
    }
    let pieces: Vec<String> = text.split("\r\n").map(|piece| piece.replace('\r', "\n")).collect();
    // What is copied from course notes or a chat often comes inside a code fence.
    let unfenced = |line: &str| match line.trim_end() {
        fence if fence.starts_with("```") => " ".repeat(fence.len()) + &line[fence.len()..],
        _ => line.to_owned(),
    };
    pieces.join("\r\n").split_inclusive('\n').map(unfenced).collect()
}
