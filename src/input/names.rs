//! Names that the user declares and refers to, and the nearest known name to a slip.

use std::collections::BTreeMap;

use super::Field;
use super::messages;
use crate::Message;
use crate::message::listed;
use crate::sorting::gather;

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
        Self { index: gather(list.iter().cloned().zip(0..)), list }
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
        if !field.is_report_full() {
            field.error(unknown(field.key(), name, &self.list));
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
    let known: Vec<&str> = known.iter().map(AsRef::as_ref).collect();
    match nearest(name, &known) {
        (nearest, true) => messages::misspelt_name(key, name, nearest),
        (_, false) => messages::unknown_name(key, name, listed(known)),
    }
}

/// The known name that is most like `name`, and whether it is close enough to be a slip.
pub(super) fn nearest<'a>(name: &str, known: &[&'a str]) -> (&'a str, bool) {
    // Comparing is quadratic in the length, and there may be thousands of names.
    let brief = |name: &str| name.trim().chars().take(24).collect::<String>().to_lowercase();
    let name = brief(name);
    let scored = known.iter().rev().map(|other| (strsim::jaro_winkler(&name, &brief(other)), *other));
    let (likeness, other) = scored.max_by(|a, b| a.0.total_cmp(&b.0)).unwrap_or_default();
    // `B` is no mending of `BD` or `Dig, Pour`, which would lose a name.
    let rest =
        name.split_once(&brief(other)).map(|(before, after)| format!("{before} {after}")).unwrap_or_default();
    let rest = rest.trim_matches(|c: char| !c.is_alphanumeric());
    let drops_a_name = !rest.is_empty()
        && (other.chars().count() < 3 || known.iter().any(|known| rest.starts_with(&brief(known))));
    (other, likeness > 0.75 && !drops_a_name)
}
