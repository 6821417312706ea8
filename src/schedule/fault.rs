//! What a checker finds wrong, and which rows that concerns.

use serde::Serialize;
use tsify::Tsify;

use super::Row;
use crate::{Error, Message};

#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub(crate) struct Fault {
    #[serde(flatten)]
    pub message: Message,
    /// Empty for a fault of the whole schedule or its roster, or about a row that is missing.
    pub concerns: Vec<RowName>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub(crate) struct RowName {
    item: String,
    step: String,
}

impl Message {
    pub(crate) fn about<'a>(self, rows: impl IntoIterator<Item = &'a Row>) -> Fault {
        let name = |row: &Row| RowName { item: row.item.clone(), step: row.step.clone() };
        Fault { message: self, concerns: rows.into_iter().map(name).collect() }
    }
}

impl From<Message> for Fault {
    fn from(message: Message) -> Self {
        message.about([])
    }
}

impl Fault {
    pub(crate) fn messages(faults: Vec<Self>) -> Vec<Message> {
        faults.into_iter().map(|fault| fault.message).collect()
    }

    pub(crate) fn error(faults: Vec<Self>) -> Error {
        Self::messages(faults).into()
    }
}
