//! Bytes → text → a recognised layout → a tree of values, with every fault located in the text.

mod decode;
mod diagnostic;
mod entries;
mod field;
mod foreign;
pub(crate) mod grid;
mod json;
mod layout;
mod lookalikes;
pub(crate) mod messages;
mod names;
mod parts;
mod recognise;
mod schema;
mod toml;
mod tree;
mod words;
mod write;

pub use decode::decode_text;
pub(crate) use diagnostic::Report;
pub use diagnostic::{Diagnostic, Error, Place};
pub(crate) use field::{Field, MAX_TIME, Table, variant};
pub(crate) use json::literal;
pub(crate) use layout::{Choice, Claim, Edition, Layout, Reader, Wish, with_layout};
use layout::{DOCUMENTS, layouts, tables};
pub(crate) use names::{Names, unknown};
pub(crate) use parts::is_weighted_tardiness;
pub use parts::{Part, Parts};
pub(crate) use recognise::layouts_that_fit;
pub(crate) use schema::{Key, Preset, Shape};
pub(crate) use tree::{Node, Span};
pub(crate) use words::{Word, lines};
pub(crate) use write::{rewrite, to_json, to_toml};

/// The longest text that is read, in bytes.
pub(crate) const MAX_BYTES: usize = 4 << 20;

/// Reads `text` in the layout called `name`, or else in the one that its first line names or that it is recognised as.
pub(crate) fn read(text: &str, name: Option<&str>, report: &Report) -> Option<(Choice, Node)> {
    if text.len() > MAX_BYTES {
        return report.fail(0..0, messages::too_long(MAX_BYTES >> 20));
    }
    let text = &tidy(text);
    if text.trim().is_empty() {
        return report.fail(0..0, messages::empty());
    }
    let wish = match name {
        Some(name) => Wish::stored(name).or_else(|| report.fail(0..0, messages::newer_layout(name)))?,
        None => Wish::stated(text).unwrap_or_default(),
    };
    let layout = wish.layout.or_else(|| recognise::layout_of(text, report))?;
    let choice = Choice { layout, edition: wish.edition, recast: wish.recast };
    Some((choice, choice.read(text, report)?))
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

/// Blanks code fences, a byte-order mark and Excel's `sep=;` line, and makes lone carriage returns line feeds.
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
    // What is copied from course notes or a chat often comes inside a code fence. In TOML's long quotes it is text.
    let has_long_quotes = text.contains("\"\"\"") || text.contains("'''");
    let unfenced = |line: &str| match line.trim_end() {
        fence if fence.starts_with("```") && !has_long_quotes => {
            " ".repeat(fence.len()) + &line[fence.len()..]
        }
        _ => line.to_owned(),
    };
    pieces.join("\r\n").split_inclusive('\n').map(unfenced).collect()
}
