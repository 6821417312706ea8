//! What an exercise shows, and what marking makes of its answers.

use std::collections::BTreeMap;
use std::fmt::{self, Display};

use serde::Serialize;
use serde_json::Value as Json;
use tsify::Tsify;

use crate::Message;
use crate::explain::GraphArc;

/// By a question's id: the labels that were chosen, or each number as it was typed.
pub type Answers = BTreeMap<String, Vec<String>>;

/// The problem in words, and its data.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Statement {
    pub text: Message,
    pub tables: Vec<DataTable>,
    /// For the model's drawing of the problem, where the instance does not give them.
    pub(crate) arcs: Vec<GraphArc>,
}

/// Its first column names its rows.
#[derive(Clone, Debug, Default, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct DataTable {
    pub headings: Vec<Entry>,
    pub rows: Vec<Vec<Entry>>,
}

/// A name or a number, or else words to be translated.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(untagged)]
pub enum Entry {
    Plain(String),
    Words(Message),
}

impl From<Message> for Entry {
    fn from(words: Message) -> Self {
        Self::Words(words)
    }
}

impl From<String> for Entry {
    fn from(text: String) -> Self {
        Self::Plain(if text.is_empty() { "–".to_owned() } else { text })
    }
}

impl Display for Entry {
    fn fmt(&self, out: &mut fmt::Formatter) -> fmt::Result {
        match self {
            Self::Plain(text) => text.fmt(out),
            Self::Words(words) => words.fmt(out),
        }
    }
}

impl DataTable {
    pub(crate) fn new(heading: impl Into<Entry>, names: &[String]) -> Self {
        Self {
            headings: vec![heading.into()],
            rows: names.iter().map(|name| vec![name.clone().into()]).collect(),
        }
    }

    /// With one more column, unless all its cells are empty.
    pub(crate) fn column(self, heading: impl Into<Entry>, cell: impl Fn(usize) -> String) -> Self {
        self.with_column(heading.into(), &cell)
    }

    /// Compiled once, and not for each of the many closures.
    fn with_column(mut self, heading: Entry, cell: &dyn Fn(usize) -> String) -> Self {
        let cells: Vec<String> = (0..self.rows.len()).map(cell).collect();
        if cells.iter().any(|cell| !cell.is_empty()) {
            self.push(heading, cells.into_iter().map(Entry::from).collect());
        }
        self
    }

    pub(crate) fn push(&mut self, heading: Entry, cells: Vec<Entry>) {
        self.headings.push(heading);
        self.rows.iter_mut().zip(cells).for_each(|(row, cell)| row.push(cell));
    }
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "snake_case")]
#[non_exhaustive]
pub enum QuestionKind {
    /// One of the labels.
    Pick,
    /// Any of them, or none.
    Set,
    /// All of them, first to last.
    Order,
    Number,
    /// A number for each label.
    Row,
}

#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct Question {
    /// The same in every release. One that asks for a measure has that measure's key.
    pub id: String,
    pub words: Message,
    pub kind: QuestionKind,
    pub labels: Vec<String>,
    /// What it is worth.
    pub marks: usize,
    /// The question whose answer is the order in which this row is worked out.
    pub arranged_by: Option<String>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct MarkedQuestion {
    pub question: Question,
    /// One for each number of a row, and otherwise just one.
    pub steps: Vec<MarkedStep>,
}

#[derive(Clone, Debug, Default, PartialEq, Serialize, Tsify)]
#[non_exhaustive]
pub struct MarkedStep {
    pub marks: usize,
    pub is_right: bool,
    /// Whether `answer` follows from an earlier slip, and so is not the key's.
    pub is_followed: bool,
    /// What the method gives: a number, a label or several.
    #[tsify(type = "number | string | string[]")]
    pub answer: Json,
    /// The arithmetic, in signs and names.
    pub working: String,
    /// The likely mistake.
    pub remark: Option<Message>,
}

impl MarkedQuestion {
    pub fn marks(&self) -> usize {
        self.steps.iter().map(|step| step.marks).sum()
    }

    /// What the method gives. For a row it is a list.
    pub fn answer(&self) -> Json {
        match self.question.kind {
            QuestionKind::Row => self.steps.iter().map(|step| step.answer.clone()).collect(),
            _ => self.steps[0].answer.clone(),
        }
    }

    /// The same, as a student would enter it.
    pub fn entries(&self) -> Vec<String> {
        let text = |value: &Json| value.as_str().map_or_else(|| value.to_string(), str::to_owned);
        match self.answer() {
            Json::Array(values) => values.iter().map(text).collect(),
            value => vec![text(&value)],
        }
    }
}
