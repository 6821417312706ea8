//! A model's schema: its keys, their types, limits, units and defaults. The reader takes all of those
//! from here, and the build writes the page's types and constants from it.

use serde::Serialize;
use tsify::Tsify;

use super::tree::Value;
use super::{MAX_TIME, Node};
use crate::time::Scale;

#[derive(Clone, Copy, Debug, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub(crate) enum Shape {
    /// Text or a whole number.
    Name,
    /// The name of an entry of this top-level list.
    Reference {
        list: &'static str,
    },
    /// A name that entries of this top-level list bear, under the first of these keys that each has.
    Tag {
        list: &'static str,
        keys: &'static [&'static str],
    },
    /// A time of day, as text.
    Clock,
    Flag,
    /// A time or duration, up to [`MAX_TIME`] ticks.
    Time {
        least: i64,
    },
    /// It is read as a count of its smallest step, as are its limits: 1.25 with two places is 125.
    Number {
        places: u32,
        least: i64,
        most: i64,
    },
    Choice {
        options: &'static [&'static str],
    },
    List {
        entry: &'static Shape,
        filled: bool,
        most: u32,
        /// The top-level list for each of whose entries it has one, in the same order.
        one_for_each: Option<&'static str>,
    },
    /// A list in which each place has a meaning of its own.
    Tuple {
        parts: &'static [Key],
    },
    /// `name` is that of its TypeScript type.
    Record {
        name: &'static str,
        keys: &'static [Key],
    },
    /// A table whose keys are the user's own names.
    Map {
        key: &'static Shape,
        value: &'static Shape,
    },
    /// The reader looks at the value to tell which.
    Either {
        shapes: &'static [Shape],
    },
}

#[derive(Clone, Copy, Debug, Serialize, Tsify)]
pub(crate) struct Key {
    pub name: &'static str,
    pub shape: Shape,
    pub required: bool,
    /// Left out where it depends on other keys, or where no value has the same meaning as none.
    pub default: Option<Preset>,
    /// Left out for a time in the instance's own `time_unit`, and for a plain number.
    pub unit: Option<&'static str>,
}

/// A default. A number counts its shape's smallest steps.
#[derive(Clone, Copy, Debug, Serialize, Tsify)]
#[serde(untagged)]
pub(crate) enum Preset {
    Number(i64),
    Numbers(&'static [i64]),
    Flag(bool),
    Text(&'static str),
}

impl Shape {
    pub(crate) const TIME: Self = Self::Time { least: 0 };

    pub(crate) const fn whole(least: i64, most: i64) -> Self {
        Self::Number { places: 0, least, most }
    }

    pub(crate) const fn choice(options: &'static [&'static str]) -> Self {
        Self::Choice { options }
    }

    /// Up to `most` entries, or none.
    pub(crate) const fn list(entry: &'static Self, most: usize) -> Self {
        Self::List { entry, filled: false, most: most as u32, one_for_each: None }
    }

    /// From 1 to `most` entries.
    pub(crate) const fn filled_list(entry: &'static Self, most: usize) -> Self {
        Self::List { entry, filled: true, most: most as u32, one_for_each: None }
    }

    /// This list, with an entry for each of that top-level list's.
    pub(crate) const fn one_for_each(self, list: &'static str) -> Self {
        let Self::List { entry, filled, most, .. } = self else { panic!("only a list has entries") };
        Self::List { entry, filled, most, one_for_each: Some(list) }
    }

    /// The finest that any time in a value of this shape needs. What is misshapen is left to the reader.
    pub(super) fn scale_of(&self, node: &Node) -> Scale {
        let finest = match (self, &node.value) {
            (Self::Time { .. }, Value::Plain(plain)) => plain.as_f64().map(Scale::fitting),
            (Self::List { entry, .. }, Value::List(items)) => {
                items.iter().map(|item| entry.scale_of(item)).max()
            }
            (Self::Tuple { parts }, Value::List(items)) => {
                parts.iter().zip(items).map(|(part, item)| part.shape.scale_of(item)).max()
            }
            (Self::Record { keys, .. }, Value::Table(entries)) => (entries.iter())
                .filter_map(|entry| {
                    Some(keys.iter().find(|key| key.name == entry.key)?.shape.scale_of(&entry.node))
                })
                .max(),
            (Self::Map { value, .. }, Value::Table(entries)) => {
                entries.iter().map(|entry| value.scale_of(&entry.node)).max()
            }
            (Self::Either { shapes }, _) => shapes.iter().map(|shape| shape.scale_of(node)).max(),
            _ => None,
        };
        finest.unwrap_or_default()
    }

    /// Itself, or the shapes that it is one of.
    pub(super) fn alternatives(&self) -> &[Self] {
        match self {
            Self::Either { shapes } => shapes,
            only => std::slice::from_ref(only),
        }
    }
}

impl Key {
    pub(crate) const NAME: Self = Self::required("name", Shape::Name);
    pub(crate) const FORMAT: Self = Self::optional("format", Shape::whole(1, MAX_TIME)).or(1);

    /// Every schema starts with this and [`Key::FORMAT`].
    pub(crate) const fn model(name: &'static [&'static str; 1]) -> Self {
        Self::required("model", Shape::choice(name))
    }

    pub(crate) const fn optional(name: &'static str, shape: Shape) -> Self {
        Self { name, shape, required: false, default: None, unit: None }
    }

    pub(crate) const fn required(name: &'static str, shape: Shape) -> Self {
        Self { required: true, ..Self::optional(name, shape) }
    }

    /// With a number for its default.
    pub(crate) const fn or(self, number: i64) -> Self {
        self.or_else(Preset::Number(number))
    }

    pub(crate) const fn or_else(self, default: Preset) -> Self {
        Self { default: Some(default), ..self }
    }

    pub(crate) const fn measured_in(self, unit: &'static str) -> Self {
        Self { unit: Some(unit), ..self }
    }
}
