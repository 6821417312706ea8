//! TOML text → tree.

use toml_edit::{Document, Item, TableLike, Value};

use super::tree::{self, Entry};
use super::{Layout, Node, Reader, Report, Span, lookalikes};

pub(super) const LAYOUT: Layout =
    Layout { name: "toml", title: "TOML", reader: Reader::Text { recognise, read } };

/// A `model = …` line anywhere, or a first line that sets a key or opens a table.
fn recognise(text: &str) -> bool {
    let key = |line: &str| {
        let key = line.split_once(['=', '＝'])?.0.trim().trim_matches(['"', '\'', '“', '”']);
        let bare = |c: char| c.is_ascii_alphanumeric() || "_-.".contains(c);
        (!key.is_empty() && key.chars().all(bare)).then(|| key.to_owned())
    };
    let mut lines = text.lines().map(str::trim).filter(|line| !line.is_empty() && !line.starts_with('#'));
    let opens = |line: &str| key(line).is_some() || line.starts_with("[[");
    lines.next().is_some_and(opens) || lines.any(|line| key(line).is_some_and(|key| key == "model"))
}

fn read(text: &str, report: &Report) -> Option<Node> {
    lookalikes::read_with(text, ("TOML", 80), report, |text| match Document::parse(text) {
        Ok(document) => Ok(table(document.as_table(), 0..0)),
        Err(error) => Err((error.span().unwrap_or(0..0), error.message().to_owned())),
    })
}

fn table(table: &dyn TableLike, span: Span) -> Node {
    let entry = |(key, value): (&str, &Item)| {
        let key_span = table.key(key).and_then(|key| key.span()).unwrap_or(span.clone());
        Entry { key: key.to_owned(), node: item(value, &key_span), key_span }
    };
    Node { value: tree::Value::Table(table.iter().map(entry).collect()), span, label: None }
}

/// `around` stands in for the span of a table that only dotted keys imply.
fn item(item: &Item, around: &Span) -> Node {
    let span = item.span().unwrap_or(around.clone());
    match item {
        Item::None => Node::new((), span),
        Item::Value(inner) => value(inner, around),
        Item::Table(inner) => table(inner, span),
        Item::ArrayOfTables(tables) => {
            let tables = tables.iter().map(|inner| table(inner, inner.span().unwrap_or(around.clone())));
            Node::list(tables, around.clone())
        }
    }
}

fn value(found: &Value, around: &Span) -> Node {
    let span = found.span().unwrap_or(around.clone());
    match found {
        Value::String(text) => Node::new(text.value().as_str(), span),
        Value::Integer(number) => Node::new(*number.value(), span),
        Value::Float(number) if number.value().is_finite() => Node::new(*number.value(), span),
        Value::Float(number) => Node::new(number.value().to_string(), span),
        Value::Boolean(flag) => Node::new(*flag.value(), span),
        Value::Datetime(time) => Node::new(time.value().to_string(), span),
        Value::Array(items) => Node::list(items.iter().map(|inner| value(inner, &span)), span.clone()),
        Value::InlineTable(inner) => table(inner, span),
    }
}
