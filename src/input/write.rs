//! Instances back to text: whole, or as the least change to the user's own TOML.

use serde_json::{Map, Value as Json};
use toml_edit::{Array, ArrayOfTables, DocumentMut, InlineTable, Item, Key, TableLike, Value};

use super::Node;
use super::entries::{origins, rearrange_array, rearrange_tables};

/// `text`, whose values in `layout` are `written`, changed to read as `document`. TOML keeps its comments,
/// JSON stays JSON, and any other layout becomes TOML under the comments that it began with.
pub(crate) fn rewrite(text: &str, layout: &str, written: &Node, document: &Json) -> String {
    match layout {
        "json" => to_json(document),
        "toml" => rewrite_toml(text, &written.to_json(), document).unwrap_or_else(|| to_toml(document)),
        _ => {
            let text = super::tidy(&super::with_layout(text, None));
            let comments = text.lines().take_while(|line| line.starts_with('#'));
            comments.flat_map(|line| [line, "\n"]).collect::<String>() + &to_toml(document)
        }
    }
}

/// TOML with one line for each key, and one for each entry of a list of tables.
pub(crate) fn to_toml(document: &Json) -> String {
    rewrite_toml("", &Json::Object(Map::new()), document).unwrap_or_default()
}

/// JSON laid out like [`to_toml`].
pub(crate) fn to_json(document: &Json) -> String {
    let entry = |(key, value): (&String, &Json)| {
        let key = Json::from(key.as_str());
        match value.as_array().filter(|items| is_long(items)) {
            Some(items) => {
                let lines: Vec<String> = items.iter().map(|item| format!("    {item}")).collect();
                format!("  {key}: [\n{}\n  ]", lines.join(",\n"))
            }
            None => format!("  {key}: {value}"),
        }
    };
    let entries: Vec<String> = document.as_object().into_iter().flatten().map(entry).collect();
    format!("{{\n{}\n}}\n", entries.join(",\n"))
}

/// Changes `text`, which reads as `old`, to read as `new`. Comments and layout stay.
fn rewrite_toml(text: &str, old: &Json, new: &Json) -> Option<String> {
    let mut document: DocumentMut = super::tidy(text).parse().ok()?;
    let (old, new) = (old.as_object()?, new.as_object()?);
    merge_table(document.as_table_mut(), old, new);
    for (mut key, item) in document.iter_mut() {
        let added = !old.contains_key(key.get());
        let long = new[key.get()].as_array().is_some_and(|items| is_long(items));
        if let Some(array) = item.as_array_mut().filter(|_| added && long) {
            key.leaf_decor_mut().set_prefix("\n");
            array.iter_mut().for_each(|entry| entry.decor_mut().set_prefix("\n  "));
            array.set_trailing("\n");
            array.set_trailing_comma(true);
        }
    }
    Some(document.to_string())
}

/// Whether each entry deserves a line of its own.
fn is_long(items: &[Json]) -> bool {
    items.iter().any(Json::is_object)
}

fn merge_table(table: &mut dyn TableLike, old: &Map<String, Json>, new: &Map<String, Json>) {
    let removed: Vec<&String> = old.keys().filter(|key| !new.contains_key(*key)).collect();
    let added: Vec<&String> = new.keys().filter(|key| !old.contains_key(*key)).collect();
    let renamed = match (&removed[..], &added[..]) {
        ([from], [to]) if old[*from] == new[*to] || (old[*from].is_object() && new[*to].is_object()) => {
            rename_key(table, from, to);
            Some(&old[*from])
        }
        _ => None,
    };
    for key in removed {
        table.remove(key);
    }
    for (key, value) in new {
        match (table.get_mut(key), old.get(key).or(renamed)) {
            (Some(item), Some(before)) => merge_item(item, before, value),
            _ => drop(table.insert(key, Item::Value(fresh(value)))),
        }
    }
}

/// The key keeps its place and its comments.
fn rename_key(table: &mut dyn TableLike, from: &str, to: &str) {
    let entries: Vec<(Key, Item)> =
        table.iter().filter_map(|(name, item)| Some((table.key(name)?.clone(), item.clone()))).collect();
    table.clear();
    for (key, item) in entries {
        let key =
            if key.get() == from { Key::new(to).with_leaf_decor(key.leaf_decor().clone()) } else { key };
        table.entry_format(&key).or_insert(item);
    }
}

fn merge_item(item: &mut Item, old: &Json, new: &Json) {
    match (&mut *item, old, new) {
        (Item::Value(value), _, _) => merge_value(value, old, new),
        (Item::Table(table), Json::Object(old), Json::Object(new)) => merge_table(table, old, new),
        (Item::ArrayOfTables(tables), Json::Array(old), Json::Array(new))
            if !new.is_empty() && new.iter().all(Json::is_object) =>
        {
            merge_tables(tables, old, new);
        }
        _ => *item = Item::Value(fresh(new)),
    }
}

fn merge_tables(tables: &mut ArrayOfTables, old: &[Json], new: &[Json]) {
    let origins = origins(old, new);
    rearrange_tables(tables, &origins);
    let empty = Map::new();
    for ((table, new), origin) in tables.iter_mut().zip(new).zip(origins) {
        let old = origin.and_then(|origin| old[origin].as_object());
        merge_table(table, old.unwrap_or(&empty), new.as_object().unwrap_or(&empty));
    }
}

fn merge_value(value: &mut Value, old: &Json, new: &Json) {
    match (&mut *value, old, new) {
        _ if old == new || old.as_f64().is_some_and(|old| new.as_f64() == Some(old)) => {}
        (Value::InlineTable(table), Json::Object(old), Json::Object(new)) => {
            merge_table(table, old, new);
            if !old.keys().eq(new.keys()) {
                table.fmt();
            }
        }
        (Value::Array(array), Json::Array(old), Json::Array(new)) => merge_array(array, old, new),
        _ => {
            let decor = value.decor().clone();
            *value = fresh(new);
            *value.decor_mut() = decor;
        }
    }
}

fn merge_array(array: &mut Array, old: &[Json], new: &[Json]) {
    let origins = origins(old, new);
    rearrange_array(array, &origins, |place| fresh(&new[place]));
    for ((value, new), origin) in array.iter_mut().zip(new).zip(origins) {
        if let Some(origin) = origin {
            merge_value(value, &old[origin], new);
        }
    }
}

fn fresh(json: &Json) -> Value {
    match json {
        Json::Null => Value::from(""),
        Json::Bool(flag) => Value::from(*flag),
        Json::Number(number) => match number.as_i64() {
            Some(whole) => Value::from(whole),
            None => Value::from(number.as_f64().unwrap_or_default()),
        },
        Json::String(text) => Value::from(text),
        Json::Array(items) => Value::Array(items.iter().map(fresh).collect()),
        Json::Object(entries) => Value::InlineTable(
            entries.iter().map(|(key, value)| (key, fresh(value))).collect::<InlineTable>(),
        ),
    }
}
