//! Typed reading of the tree. A method that gives `None` has reported why.

use std::collections::BTreeMap;
use std::ops::RangeInclusive;

use serde_json::Value as Json;

use super::tree::{Entry, Value};
use super::{Node, Report, Span, messages};
use crate::Message;
use crate::message::listed;

/// The largest time or duration in any model.
pub(crate) const MAX_TIME: i64 = 1_000_000_000;
const LONGEST_NAME: usize = 200;

/// A value, and the key that it stands under.
#[derive(Clone, Copy)]
pub(crate) struct Field<'a> {
    key: &'a str,
    node: &'a Node,
    report: &'a Report,
}

/// The keys and values of a [`Field`].
#[derive(Clone, Copy)]
pub(crate) struct Table<'a> {
    field: Field<'a>,
    entries: &'a [Entry],
}

impl<'a> Field<'a> {
    pub(crate) fn new(key: &'a str, node: &'a Node, report: &'a Report) -> Self {
        Self { key, node, report }
    }

    /// The same value under another key, for messages about an entry of a list.
    pub(crate) fn named(self, key: &'a str) -> Self {
        Self { key, ..self }
    }

    pub(crate) fn error(self, message: Message) {
        self.report.error(self.node.span.clone(), message);
    }

    /// Records an error at this value and gives `None`.
    pub(crate) fn fail<T>(self, message: Message) -> Option<T> {
        self.report.fail(self.node.span.clone(), message)
    }

    pub(crate) fn note(self, message: Message) {
        self.report.note(self.node.span.clone(), message);
    }

    fn plain(self) -> Option<&'a Json> {
        match &self.node.value {
            Value::Plain(plain) => Some(plain),
            _ => None,
        }
    }

    pub(crate) fn is_list(self) -> bool {
        matches!(self.node.value, Value::List(_))
    }

    pub(crate) fn is_table(self) -> bool {
        matches!(self.node.value, Value::Table(_))
    }

    /// A table with any keys.
    pub(crate) fn open_table(self) -> Option<Table<'a>> {
        match &self.node.value {
            Value::Table(entries) => Some(Table { field: self, entries }),
            _ => self.fail(messages::need_table(self.key)),
        }
    }

    /// A table whose keys are all among `keys`.
    pub(crate) fn table(self, keys: &[&str]) -> Option<Table<'a>> {
        self.open_table().inspect(|table| table.allow(keys))
    }

    /// A list of up to `most` entries, which may be empty.
    pub(crate) fn list(self, most: usize) -> Option<Vec<Field<'a>>> {
        match &self.node.value {
            Value::List(items) if items.len() > most => {
                self.fail(messages::too_many(self.key, items.len(), most))
            }
            Value::List(items) => Some(items.iter().map(|node| Self { node, ..self }).collect()),
            _ => self.fail(messages::need_list(self.key)),
        }
    }

    /// A list of 1 to `most` entries.
    pub(crate) fn filled_list(self, most: usize) -> Option<Vec<Field<'a>>> {
        let items = self.list(most)?;
        if items.is_empty() { self.fail(messages::need_entries(self.key)) } else { Some(items) }
    }

    pub(crate) fn text(self) -> Option<&'a str> {
        self.plain().and_then(Json::as_str).or_else(|| self.fail(messages::need_text(self.key)))
    }

    /// Text that is not blank. A whole number serves as a name too.
    pub(crate) fn name(self) -> Option<String> {
        if let Some(number) = self.plain().and_then(Json::as_i64) {
            return Some(number.to_string());
        }
        match self.text()? {
            name if name.trim().is_empty() => self.fail(messages::blank_name(self.key)),
            name if name.chars().count() > LONGEST_NAME => self.fail(messages::long_name(LONGEST_NAME)),
            name => Some(name.to_owned()),
        }
    }

    /// The place in `options` of this text.
    pub(crate) fn choice(self, options: &[&str]) -> Option<usize> {
        let text = self.text()?;
        let found = options.iter().position(|option| *option == text);
        found.or_else(|| self.fail(unknown(self.key, text, options)))
    }

    fn number(self) -> Option<f64> {
        let number = self.plain().and_then(Json::as_f64);
        number.or_else(|| self.fail(messages::need_number(self.key, self.node.to_json())))
    }

    /// A number of at most `places` decimals, as a count of its smallest step: 1.25 with two
    /// places is 125. `range` is in those steps.
    pub(crate) fn decimal(self, places: u32, range: RangeInclusive<i64>) -> Option<i64> {
        let number = self.number()?;
        let scale = 10_i64.pow(places) as f64;
        let steps = (number * scale).round();
        let (least, most) = (*range.start() as f64, *range.end() as f64);
        if !(least..=most).contains(&steps) {
            return self.fail(messages::out_of_range(
                self.key,
                self.node.to_json(),
                least / scale,
                most / scale,
            ));
        }
        // Room for what a spreadsheet's arithmetic leaves behind, such as 0.30000000000000004.
        if (number * scale - steps).abs() > 1e-6 {
            return self.fail(match places {
                0 => messages::need_whole(self.key, number),
                _ => messages::too_precise(self.key, number, places),
            });
        }
        Some(steps as i64)
    }

    pub(crate) fn whole(self, range: RangeInclusive<i64>) -> Option<i64> {
        self.decimal(0, range)
    }

    /// A whole time or duration of `least` or more.
    pub(crate) fn time(self, least: i64) -> Option<i64> {
        match self.number()? {
            number if number > 0.0 && number.fract() != 0.0 => self.fail(messages::fractional_time(number)),
            _ => self.whole(least..=MAX_TIME),
        }
    }

    pub(crate) fn flag(self) -> Option<bool> {
        self.plain().and_then(Json::as_bool).or_else(|| self.fail(messages::need_flag(self.key)))
    }
}

impl<'a> Table<'a> {
    /// Reports each key that is not among `keys`, or is given twice.
    pub(crate) fn allow(self, keys: &[&str]) {
        let report = self.field.report;
        for (index, Entry { key, key_span, .. }) in self.entries.iter().enumerate() {
            if report.is_full() {
                return;
            }
            if !keys.contains(&key.as_str()) {
                report.error(
                    key_span.clone(),
                    match nearest(key, keys) {
                        (nearest, true) => messages::misspelt_key(key, nearest),
                        (nearest, false) => messages::unknown_key(key, nearest, listed(keys)),
                    },
                );
            } else if self.entries[..index].iter().any(|earlier| earlier.key == *key) {
                report.error(key_span.clone(), messages::repeated_key(key));
            }
        }
    }

    pub(crate) fn get(self, key: &str) -> Option<Field<'a>> {
        let entry = self.entries.iter().find(|entry| entry.key == key && !entry.node.is_null())?;
        Some(Field::new(&entry.key, &entry.node, self.field.report))
    }

    /// Every key with its value, where the keys are the user's own names.
    pub(crate) fn entries(self) -> impl Iterator<Item = (&'a str, Field<'a>)> {
        self.entries
            .iter()
            .map(move |entry| (entry.key.as_str(), Field::new(&entry.key, &entry.node, self.field.report)))
    }

    pub(crate) fn need(self, key: &str) -> Option<Field<'a>> {
        self.get(key).or_else(|| self.fail(messages::missing_key(key)))
    }

    /// Records an error at the table's first key, rather than under all of a long table.
    pub(crate) fn fail<T>(self, message: Message) -> Option<T> {
        let first = self.entries.first().map(|entry| &entry.key_span);
        let span: &Span = first.unwrap_or(&self.field.node.span);
        self.field.report.fail(span.clone(), message)
    }

    /// Whether anything in the whole instance has been reported so far.
    pub(crate) fn has_errors(self) -> bool {
        self.field.report.has_errors()
    }
}

/// Names that are declared once and referred to later, numbered in order.
#[derive(Clone, Debug, Default)]
pub(crate) struct Names {
    list: Vec<String>,
    index: BTreeMap<String, usize>,
}

impl Names {
    /// `prefix` with each number from 1 to `count`.
    pub(crate) fn numbered(prefix: &str, count: usize) -> Self {
        let list: Vec<String> = (1..=count).map(|number| format!("{prefix}{number}")).collect();
        Self { index: list.iter().cloned().zip(0..).collect(), list }
    }

    /// Adds the name in `field`. A faulty or missing one still takes its number.
    pub(crate) fn declare(&mut self, field: Option<Field>) {
        let name = field.and_then(Field::name);
        if let (Some(field), Some(name)) = (field, &name) {
            if self.index.contains_key(name) {
                field.error(messages::repeated_name(name));
            }
            self.index.entry(name.clone()).or_insert(self.list.len());
        }
        self.list.push(name.unwrap_or_default());
    }

    /// The number of the name in `field`.
    pub(crate) fn refer(&self, field: Field) -> Option<usize> {
        let name = field.name()?;
        let found = self.find(&name);
        if found.is_none() {
            self.refuse(field, &name);
        }
        found
    }

    /// Reports at `field` that `name` is not declared. The search for the nearest is dear, so it stops with the report.
    pub(crate) fn refuse(&self, field: Field, name: &str) {
        if !field.report.is_full() {
            field.error(unknown(field.key, name, &self.list));
        }
    }

    pub(crate) fn find(&self, name: &str) -> Option<usize> {
        self.index.get(name).copied()
    }
}

impl std::ops::Deref for Names {
    type Target = [String];

    fn deref(&self) -> &[String] {
        &self.list
    }
}

/// Says that `name` is not among `known`, and suggests the nearest.
pub(crate) fn unknown(key: &str, name: &str, known: &[impl AsRef<str>]) -> Message {
    match nearest(name, known) {
        (nearest, true) => messages::misspelt_name(key, name, nearest),
        (_, false) => messages::unknown_name(key, name, listed(known.iter().map(AsRef::as_ref))),
    }
}

/// The known name that is most like `name`, and whether it is close enough to be a slip.
fn nearest<'a>(name: &str, known: &'a [impl AsRef<str>]) -> (&'a str, bool) {
    // Comparing is quadratic in the length, and there may be thousands of names.
    let brief = |name: &str| name.trim().chars().take(24).collect::<String>().to_lowercase();
    let name = brief(name);
    let scored =
        known.iter().rev().map(|other| (strsim::jaro_winkler(&name, &brief(other.as_ref())), other.as_ref()));
    let (likeness, other) = scored.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default();
    (other, likeness > 0.75)
}
