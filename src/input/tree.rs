//! The values of an instance, each with its place in the text.

use serde_json::Value as Json;

/// Byte offsets in the text.
pub(crate) type Span = std::ops::Range<usize>;

#[derive(Clone, Debug)]
pub(crate) struct Node {
    pub(super) value: Value,
    pub span: Span,
    /// What messages call it, if not its key: the heading that it stood under.
    pub(super) label: Option<Box<str>>,
}

#[derive(Clone, Debug)]
pub(super) enum Value {
    /// Text, a number, a flag or null.
    Plain(Json),
    List(Vec<Node>),
    Table(Vec<Entry>),
}

#[derive(Clone, Debug)]
pub(super) struct Entry {
    pub key: String,
    pub key_span: Span,
    pub node: Node,
}

impl Node {
    /// Any JSON value, all of which was found at `span`.
    pub(crate) fn new(value: impl Into<Json>, span: Span) -> Self {
        Self::of_json(value.into(), span)
    }

    fn of_json(value: Json, span: Span) -> Self {
        match value {
            Json::Array(items) => {
                Self::list(items.into_iter().map(|item| Self::of_json(item, span.clone())), span.clone())
            }
            Json::Object(entries) => {
                let entries = entries.into_iter().map(|(key, item)| (key, Self::of_json(item, span.clone())));
                Self::table(entries, span.clone())
            }
            plain => Self { value: Value::Plain(plain), span, label: None },
        }
    }

    pub(crate) fn under(self, heading: &str) -> Self {
        Self { label: Some(heading.into()), ..self }
    }

    pub(crate) fn list(items: impl IntoIterator<Item = Node>, span: Span) -> Self {
        Self { value: Value::List(items.into_iter().collect()), span, label: None }
    }

    pub(crate) fn table<K: Into<String>>(entries: impl IntoIterator<Item = (K, Node)>, span: Span) -> Self {
        let entry = |(key, node): (K, Node)| Entry { key: key.into(), key_span: node.span.clone(), node };
        Self { value: Value::Table(entries.into_iter().map(entry).collect()), span, label: None }
    }

    /// A table of those entries that are there.
    pub(crate) fn sparse<'k>(entries: impl IntoIterator<Item = (&'k str, Option<Node>)>, span: Span) -> Self {
        Self::table(entries.into_iter().filter_map(|(key, node)| Some((key, node?))), span)
    }

    /// Gives a key of this table a value that comes from a setting, not from the text.
    pub(crate) fn set(&mut self, key: &str, value: &str) {
        if let Value::Table(entries) = &mut self.value {
            entries.retain(|entry| entry.key != key);
            entries.push(Entry { key: key.to_owned(), key_span: 0..0, node: Self::new(value, 0..0) });
        }
    }

    /// The same values without their places. A key whose value is null counts as left out.
    pub(crate) fn to_json(&self) -> Json {
        match &self.value {
            Value::Plain(plain) => plain.clone(),
            Value::List(items) => items.iter().map(Self::to_json).collect(),
            Value::Table(entries) => entries
                .iter()
                .filter(|entry| !entry.node.is_null())
                .map(|entry| (entry.key.clone(), entry.node.to_json()))
                .collect(),
        }
    }

    /// The keys and places that lead to the value at `span`. A key's span leads to its table.
    pub(crate) fn path_to(&self, span: &Span) -> Option<Vec<Json>> {
        let below = |step: Json, node: &Self| node.path_to(span).map(|rest| [vec![step], rest].concat());
        let inner = match &self.value {
            Value::Plain(_) => None,
            Value::List(items) => items.iter().enumerate().find_map(|(at, item)| below(at.into(), item)),
            Value::Table(entries) => (entries.iter())
                .find_map(|entry| below(entry.key.as_str().into(), &entry.node))
                .or_else(|| entries.iter().any(|entry| entry.key_span == *span).then(Vec::new)),
        };
        inner.or_else(|| (self.span == *span).then(Vec::new))
    }

    /// The entries of a list.
    pub(crate) fn items(&self) -> Option<&[Node]> {
        if let Value::List(items) = &self.value { Some(items) } else { None }
    }

    pub(super) fn is_null(&self) -> bool {
        matches!(self.value, Value::Plain(Json::Null))
    }
}
