//! JSON text → tree. Comments and trailing commas are let through.

use jsonc_parser::ast::Value;
use jsonc_parser::common::Ranged;
use jsonc_parser::{CollectOptions, ParseOptions, parse_to_ast};

use super::tree::{self, Entry};
use super::{Layout, Node, Reader, Report, Span, lookalikes};

pub(super) const LAYOUT: Layout =
    Layout { name: "json", title: "JSON", reader: Reader::Text { recognise, read } };

/// A brace, under any comments.
fn recognise(text: &str) -> bool {
    let mut rest = text.trim_start();
    while let Some((_, end)) =
        [("//", "\n"), ("#", "\n"), ("/*", "*/")].iter().find(|(start, _)| rest.starts_with(start))
    {
        rest = rest.split_once(end).unwrap_or_default().1.trim_start();
    }
    rest.starts_with(['{', '｛'])
}

fn read(text: &str, report: &Report) -> Option<Node> {
    // `#` begins a comment in every other layout.
    let unhashed = |line: &str| {
        if line.trim_start().starts_with('#') { " ".repeat(line.len() - 1) + "\n" } else { line.to_owned() }
    };
    let text: String = text.split_inclusive('\n').map(unhashed).collect();
    lookalikes::read_with(&text, ("JSON", 512), report, parse)
}

fn parse(text: &str) -> Result<Node, (Span, String)> {
    // Without commas, `[1 000]` would be read as two numbers.
    let options = ParseOptions { allow_missing_commas: false, ..ParseOptions::default() };
    match parse_to_ast(text, &CollectOptions::default(), &options) {
        Ok(parsed) => Ok(parsed.value.as_ref().map_or(Node::new((), 0..0), node)),
        Err(error) => Err((span(&error.range()), error.kind().to_string())),
    }
}

/// A list as Python or JSON writes it, after any `name =`. Tuples count as lists. No byte moves.
pub(crate) fn literal(text: &str) -> Option<Node> {
    let uncommented = |line: &str| {
        let code = line.split('#').next().unwrap_or_default();
        code.replace('(', "[").replace(')', "]") + &" ".repeat(line.len() - code.len())
    };
    let code: String = lookalikes::mend(text).split_inclusive('\n').map(uncommented).collect();
    let (before, _) = code.split_once('[')?;
    if before.matches('=').count() > 1 || before.contains(['{', '"']) {
        return None;
    }
    let mut depth = 0;
    let closes = |c: char| {
        depth += i32::from(c == '[') - i32::from(c == ']');
        depth == 0
    };
    let (list, after) = code[before.len()..].split_at(code[before.len()..].find(closes)? + 1);
    // More of the program may follow, but no more data.
    let is_data = |line: &str| {
        let value = line.split_once('=').map_or(line, |(_, value)| value).trim();
        value.starts_with(['[', '{', ',', ']'])
            || (value == line.trim() && value.starts_with(char::is_numeric))
    };
    if after.lines().any(is_data) {
        return None;
    }
    parse(&(" ".repeat(before.len()) + list)).ok()
}

fn span(found: &impl Ranged) -> Span {
    found.start()..found.end()
}

fn node(value: &Value) -> Node {
    let at = span(value);
    match value {
        Value::StringLit(text) => Node::new(text.value.as_ref(), at),
        Value::NumberLit(number) => match number.value.parse::<serde_json::Number>() {
            Ok(number) => Node::new(number, at),
            Err(_) => Node::new(number.value, at),
        },
        Value::BooleanLit(flag) => Node::new(flag.value, at),
        Value::NullKeyword(_) => Node::new((), at),
        Value::Array(array) => Node::list(array.elements.iter().map(node), at),
        Value::Object(object) => {
            let entries = object.properties.iter().map(|property| Entry {
                key: property.name.as_str().to_owned(),
                key_span: span(&property.name),
                node: node(&property.value),
            });
            Node { value: tree::Value::Table(entries.collect()), span: at, label: None }
        }
    }
}
