//! Bytes → text → a recognised layout → a tree of values, with every fault located in the text.

mod decode;
mod diagnostic;
mod field;
pub(crate) mod grid;
mod json;
pub(crate) mod say;
mod toml;
mod tree;
mod words;
mod write;

pub use decode::decode_text;
pub(crate) use diagnostic::Report;
pub use diagnostic::{Diagnostic, Error};
pub(crate) use field::{Field, MAX_TIME, Names, Table, unknown};
pub(crate) use tree::{Node, Span};
pub(crate) use words::{Word, lines};
pub(crate) use write::{rewrite_toml, to_json, to_toml};

/// The longest text that is read, in bytes.
pub(crate) const MAX_BYTES: usize = 4 << 20;

/// A way to write an instance down. Each is read into the tree that its TOML would give, so
/// that one reader for each model validates them all.
pub(crate) struct Layout {
    /// Stored in links, so it never changes.
    pub name: &'static str,
    /// For people: "Read as …".
    pub title: &'static str,
    /// Whether the text is meant to be in this layout, even if it has faults.
    pub recognise: fn(&str) -> bool,
    pub read: fn(&str, &Report) -> Option<Node>,
}

fn layouts() -> impl Iterator<Item = &'static Layout> {
    [&json::LAYOUT, &toml::LAYOUT].into_iter().chain(crate::MODELS.iter().flat_map(|model| model.layouts))
}

/// Reads `text` in the layout called `name`, or else in the first that recognises it.
pub(crate) fn read(text: &str, name: Option<&str>, report: &Report) -> Option<(&'static Layout, Node)> {
    if text.len() > MAX_BYTES {
        return report.fail(0..0, say::too_long(MAX_BYTES >> 20));
    }
    let text = &tidy(text);
    if text.trim().is_empty() {
        return report.fail(0..0, say::empty());
    }
    let found = layouts().find(|layout| match name {
        Some(name) => layout.name == name,
        None => (layout.recognise)(text),
    });
    let Some(layout) = found else {
        let titles = crate::message::listed(layouts().map(|layout| layout.title));
        let first = lines(text).first().map_or(0..0, |line| line.span.clone());
        return report.fail(first, say::unknown_layout(titles));
    };
    Some((layout, (layout.read)(text, report)?))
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
