//! A row of a schedule, and its JSON, whose times are in the user's own units.

use std::collections::BTreeMap;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use crate::time::{Scale, Time};

/// One step of one item.
#[derive(Clone, Debug, Default, PartialEq, Deserialize, Serialize, Tsify)]
#[serde(from = "WrittenRow", into = "WrittenRow")]
#[non_exhaustive]
pub struct Row {
    pub item: String,
    pub step: String,
    /// Where the instance's times have decimals, this and `end` count units of the last decimal: 1.5 is 15.
    /// [`Row::times`] gives them as the user wrote them.
    pub start: i64,
    pub end: i64,
    pub resources: Vec<String>,
    #[tsify(optional)]
    pub mode: Option<String>,
    /// Skill → the names of those who bring it.
    #[tsify(type = "Record<string, string[]>", optional)]
    pub crew: Option<BTreeMap<String, Vec<String>>>,
    #[tsify(optional)]
    pub size: Option<i64>,
    #[serde(skip)]
    pub(crate) scale: Scale,
}

#[derive(Deserialize, Serialize)]
struct WrittenRow {
    item: String,
    step: String,
    start: Time,
    end: Time,
    resources: Vec<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    mode: Option<String>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    crew: Option<BTreeMap<String, Vec<String>>>,
    #[serde(default, skip_serializing_if = "Option::is_none")]
    size: Option<i64>,
}

impl From<Row> for WrittenRow {
    fn from(Row { item, step, start, end, resources, mode, crew, size, scale }: Row) -> Self {
        Self { item, step, start: scale.of(start), end: scale.of(end), resources, mode, crew, size }
    }
}

impl From<WrittenRow> for Row {
    fn from(WrittenRow { item, step, start, end, resources, mode, crew, size }: WrittenRow) -> Self {
        let scale = start.scale.max(end.scale);
        let [start, end] = [start, end].map(|time| time.ticks_in(scale).expect("the scale is the finer"));
        Self { item, step, start, end, resources, mode, crew, size, scale }
    }
}

impl Row {
    /// A row of whole times that holds nothing yet. The other fields can then be set. A row with decimal
    /// times is made by deserialising.
    pub fn new(item: impl Into<String>, step: impl Into<String>, start: i64, end: i64) -> Self {
        Self { item: item.into(), step: step.into(), start, end, ..Self::default() }
    }

    /// The same row, holding one more resource.
    pub fn on(mut self, resource: impl Into<String>) -> Self {
        self.resources.push(resource.into());
        self
    }

    /// Its start and its end in the user's own units.
    pub fn times(&self) -> [f64; 2] {
        [self.starts().real(), self.ends().real()]
    }

    pub(crate) fn starts(&self) -> Time {
        self.scale.of(self.start)
    }

    pub(crate) fn ends(&self) -> Time {
        self.scale.of(self.end)
    }

    /// Counts its times in the ticks of `scale`, unless one falls between two.
    pub(super) fn rescale(&mut self, scale: Scale) -> Option<()> {
        if scale != self.scale {
            (self.start, self.end, self.scale) =
                (self.starts().ticks_in(scale)?, self.ends().ticks_in(scale)?, scale);
        }
        Some(())
    }

    /// The resources and workers that the row holds.
    pub(super) fn holders(&self) -> impl Iterator<Item = &String> {
        self.resources.iter().chain(self.crew.iter().flat_map(|crew| crew.values().flatten()))
    }
}
