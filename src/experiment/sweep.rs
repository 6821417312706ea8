//! A sweep: one setting takes each of a list of values.

use serde_json::{Map, Value as Json};

use super::{Cell, Design, messages};
use crate::model::{Algorithm, Model, Stop};
use crate::{Message, Parameter, input};

const MOST_VALUES: usize = 100;
/// Deeper than any model's keys.
const MOST_PARTS: usize = 8;
/// For a search that is given no limit. A count, unlike a time, gives the same numbers everywhere.
const DEFAULT_EVALUATIONS: u64 = 20_000;

/// The setting is the first of these that has its name: the algorithm, the evaluation limit, a
/// parameter of the algorithm, an option of the generator, a key of the instance.
pub(super) fn cells(design: &Design, model: &Model, common: &Cell) -> Result<Vec<Cell>, Message> {
    let words = design.values.split([',', '、', '，']).map(str::trim).filter(|word| !word.is_empty());
    let (name, words): (&str, Vec<&str>) = (&design.vary, words.collect());
    if name.is_empty() || words.is_empty() {
        return Err(messages::no_values());
    }
    if words.len() > MOST_VALUES {
        return Err(messages::too_many_values(words.len(), MOST_VALUES));
    }
    if name == "seed" {
        return Err(messages::taken(name));
    }
    let algorithm = |cell: &Cell| -> Option<&Algorithm> {
        Some(model.description.algorithm(cell.settings.algorithm.as_deref()).ok()?.1)
    };
    let among = |declared: &[Parameter]| declared.iter().any(|parameter| parameter.name == name);
    let mut cells = Vec::new();
    for (index, &word) in words.iter().enumerate() {
        if words[..index].contains(&word) {
            return Err(messages::repeated_value(word));
        }
        let (mut cell, value) = (Cell { levels: vec![word.to_owned()], ..common.clone() }, value_of(word));
        if name == "algorithm" {
            cell.settings.algorithm = Some(word.to_owned());
        } else if name == "evaluations" {
            cell.settings.evaluations =
                Some(value.as_u64().ok_or_else(|| input::messages::need_whole(name, word))?);
        } else if algorithm(&cell).is_some_and(|algorithm| among(algorithm.parameters)) {
            cell.settings.parameters.insert(name.to_owned(), value);
        } else if design.generate.is_some() && among(model.description.generator) {
            cell.options.insert(name.to_owned(), value);
        } else {
            cell.edit = Some((name.to_owned(), value));
        }
        let searches = algorithm(&cell).is_some_and(|algorithm| !matches!(algorithm.stop, Stop::Itself));
        if searches && cell.settings.time_limit.is_none() {
            cell.settings.evaluations.get_or_insert(DEFAULT_EVALUATIONS);
        }
        cells.push(cell);
    }
    Ok(cells)
}

/// A number or a flag if it reads as one, and otherwise text.
fn value_of(word: &str) -> Json {
    serde_json::from_str(word).ok().filter(|value: &Json| !value.is_null()).unwrap_or_else(|| word.into())
}

/// Sets a key such as `rules.q`, `appliances.microwave.count` or `jobs.3.due`. A key that is not
/// there is added, and the model's reader then says whether it knows it.
pub(super) fn set(document: &mut Json, key: &str, value: &Json) -> Result<(), Message> {
    let mut place = document;
    for (depth, part) in key.split('.').enumerate() {
        if place.is_null() {
            *place = Map::new().into();
        }
        let next = match place {
            _ if depth == MOST_PARTS => None,
            Json::Object(table) => Some(table.entry(part).or_insert(Json::Null)),
            Json::Array(list) => {
                let named = list.iter().position(|entry| entry["name"] == part);
                named.or_else(|| part.parse::<usize>().ok()?.checked_sub(1)).and_then(|at| list.get_mut(at))
            }
            _ => None,
        };
        place = next.ok_or_else(|| messages::no_place(key, part))?;
    }
    *place = value.clone();
    Ok(())
}
