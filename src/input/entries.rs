//! Adding, removing and moving the entries of a TOML list, so that each comment stays with its entry.

use std::collections::{BTreeMap, VecDeque};

use serde_json::Value as Json;
use toml_edit::{Array, ArrayOfTables, Item, RawString, Table, Value};

use crate::sorting::Arrange;

const INDENT: &str = "\n  ";

/// For each new entry, the old one that it was. An entry is known by its name, or else by its value.
/// Those that are left over were changed, and pair up in order.
pub(super) fn origins(old: &[Json], new: &[Json]) -> Vec<Option<usize>> {
    let head = old.iter().zip(new).take_while(|(old, new)| old == new).count();
    let ends = old[head..].iter().rev().zip(new[head..].iter().rev());
    let tail = ends.take_while(|(old, new)| old == new).count();
    let identity = |entry: &Json| entry.get("name").unwrap_or(entry).to_string();
    let mut unclaimed: BTreeMap<String, VecDeque<usize>> = BTreeMap::new();
    for (at, entry) in old[..old.len() - tail].iter().enumerate().skip(head) {
        unclaimed.entry(identity(entry)).or_default().push_back(at);
    }
    let middle: Vec<Option<usize>> = (new[head..new.len() - tail].iter())
        .map(|entry| unclaimed.get_mut(&identity(entry))?.pop_front())
        .collect();
    let mut changed: Vec<usize> = unclaimed.into_values().flatten().collect();
    changed.arrange();
    let mut changed = changed.into_iter();
    let middle = middle.into_iter().map(|origin| origin.or_else(|| changed.next()));
    (0..head).map(Some).chain(middle).chain((old.len() - tail..old.len()).map(Some)).collect()
}

fn is_unmoved(origins: &[Option<usize>], count: usize) -> bool {
    origins.iter().copied().eq((0..count).map(Some))
}

/// What stands between two entries.
#[derive(Default)]
struct Gap {
    /// The rest of the earlier entry's line.
    beside: String,
    /// From that line's end to the later entry.
    above: String,
}

impl Gap {
    fn of(text: &str) -> Self {
        let (beside, above) = text.split_at(text.find(['\r', '\n']).unwrap_or(0));
        Self { beside: beside.to_owned(), above: above.to_owned() }
    }

    /// `above`, without its comments.
    fn spacing(&self) -> &str {
        if self.above.contains('#') {
            &self.above[self.above.rfind('\n').unwrap_or(0)..]
        } else {
            &self.above
        }
    }
}

fn joined(beside: &str, above: &str) -> String {
    match (beside.contains('#'), above.contains('\n')) {
        (true, false) => format!("{beside}{INDENT}"),
        (true, true) => format!("{beside}{above}"),
        (false, _) => above.to_owned(),
    }
}

/// Puts the entries in their new order. `fresh` makes the one for a place that has no origin.
pub(super) fn rearrange_array(array: &mut Array, origins: &[Option<usize>], fresh: impl Fn(usize) -> Value) {
    if is_unmoved(origins, array.len()) {
        return;
    }
    let text = |raw: Option<&RawString>| raw.and_then(RawString::as_str).unwrap_or_default().to_owned();
    let mut values: Vec<Value> = array.iter().cloned().collect();
    let mut closing = text(Some(array.trailing()));
    if let Some(last) = values.last_mut().filter(|_| !array.trailing_comma()) {
        closing.insert_str(0, &text(last.decor().suffix()));
        last.decor_mut().set_suffix("");
    }
    let gaps: Vec<Gap> = values
        .iter()
        .map(|value| Gap::of(&text(value.decor().prefix())))
        .chain([Gap::of(&closing)])
        .collect();
    let is_stacked = gaps.iter().any(|gap| gap.above.contains('\n'))
        || (values.is_empty() && !origins.is_empty() && fresh(0).is_inline_table());
    let spacing = |place: usize| match (place.min(values.len().saturating_sub(1)), is_stacked) {
        (_, true) if values.is_empty() => INDENT,
        (0, false) if place > 0 => " ",
        (nearest, _) => gaps[nearest].spacing(),
    };

    array.clear();
    let mut beside = gaps[0].beside.as_str();
    for (place, origin) in origins.iter().enumerate() {
        let mut value = origin.map_or_else(|| fresh(place), |origin| values[origin].clone());
        let comments = origin.map(|origin| gaps[origin].above.as_str()).filter(|above| above.contains('#'));
        value.decor_mut().set_prefix(joined(beside, comments.unwrap_or(spacing(place))));
        array.push_formatted(value);
        beside = origin.map_or("", |origin| &gaps[origin + 1].beside);
    }
    let closing = &gaps[values.len()].above;
    if values.is_empty() && is_stacked {
        array.set_trailing_comma(true);
        array.set_trailing(if closing.contains('\n') { closing } else { "\n" });
    } else {
        array.set_trailing(joined(beside, closing));
    }
}

/// The same for `[[tables]]`, each of which holds the comments above it. A new one is empty.
pub(super) fn rearrange_tables(tables: &mut ArrayOfTables, origins: &[Option<usize>]) {
    if is_unmoved(origins, tables.len()) {
        return;
    }
    let old: Vec<Table> = tables.iter().cloned().collect();
    tables.clear();
    for origin in origins {
        let mut table = origin.map_or_else(Table::new, |origin| old[origin].clone());
        follow_on(&mut table);
        tables.push(table);
    }
    if let Some((first, was)) = tables.get_mut(0).zip(old.first()) {
        first.set_position(was.position());
    }
}

/// A table with no position is written after the one before it.
fn follow_on(table: &mut Table) {
    table.set_position(None);
    for (_, item) in table.iter_mut() {
        match item {
            Item::Table(inner) => follow_on(inner),
            Item::ArrayOfTables(inner) => inner.iter_mut().for_each(follow_on),
            Item::None | Item::Value(_) => {}
        }
    }
}
