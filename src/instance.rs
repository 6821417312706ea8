//! An instance of any model, with the text that it came from.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use serde_json::Value as Json;
use tsify::Tsify;

use crate::input::{self, Choice, Field, Key, Node, Report, Shape, messages};
use crate::message::listed;
use crate::model::{self, AnyProblem, Model};
use crate::models::MODELS;
use crate::{Diagnostic, Error, Message};

/// The newest instance format that this release reads.
const FORMAT: i64 = 1;

/// What is read before the model is known.
const HEAD: Shape = Shape::Record { name: "", keys: &[Key::optional("model", Shape::Name), Key::FORMAT] };

/// An instance as typed, and how to read it.
#[derive(Clone, Debug, Default, PartialEq, Deserialize, Serialize, Tsify)]
pub struct Source {
    pub text: String,
    /// Recognised from the text when left out. [`Source::read_as`] sets it from a name that a person gives.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub layout: Option<String>,
    /// Replaces the text's `objective`.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub objective: Option<String>,
    /// Replaces the text's `start`, in a model that runs by the clock.
    #[serde(default, skip_serializing_if = "Option::is_none")]
    pub start: Option<String>,
}

impl From<&str> for Source {
    fn from(text: &str) -> Self {
        Self { text: text.to_owned(), ..Self::default() }
    }
}

/// A valid instance. Cloning it is cheap.
#[derive(Clone)]
pub struct Instance {
    pub(crate) source: Arc<Source>,
    pub(crate) model: &'static Model,
    pub(crate) choice: Choice,
    pub(crate) problem: Arc<dyn AnyProblem>,
    /// The text's own values, without the source's replacements.
    written: Arc<Node>,
    notes: Arc<[Diagnostic]>,
}

impl Instance {
    /// Reads an instance, or reports every fault that it has.
    ///
    /// ```
    /// let error = dandori::Instance::read(&"model = \"jobshp\"".into()).err().unwrap();
    /// assert_eq!(error.diagnostics[0].place.as_ref().unwrap().line, 1);
    /// assert_eq!(error.diagnostics[0].message.advice, "Did you mean “jobshop”?");
    /// ```
    pub fn read(source: &Source) -> Result<Self, Error> {
        let report = Report::default();
        let read =
            input::read(&source.text, source.layout.as_deref(), &report).and_then(|(choice, written)| {
                let (model, problem) = read_problem(&replaced(&written, source), &report)?;
                Some((choice, written, model, problem))
            });
        let ((choice, written, model, problem), notes) = report.finish(&source.text, read)?;
        let (source, written) = (Arc::new(source.clone()), Arc::new(written));
        Ok(Self { source, model, choice, problem, written, notes: notes.into() })
    }

    /// The name of its model.
    pub fn model(&self) -> &'static str {
        self.model.description.name
    }

    /// What the text was taken to be, for people.
    pub fn layout_title(&self) -> &'static str {
        self.choice.shown().title
    }

    /// What the problem was taken to be, in a few words: "12 tasks, 14 links, no resources".
    pub fn understood(&self) -> Message {
        self.problem.understood()
    }

    /// The source, with the name of a layout that reads it the same in every later release.
    pub(crate) fn pinned_source(&self) -> Source {
        Source {
            layout: Some(self.choice.stored_name(&self.source.text, &self.written)),
            ..(*self.source).clone()
        }
    }

    /// The names of the other problems that its data could be.
    pub(crate) fn recasts(&self) -> Vec<String> {
        self.choice.recasts(&self.written.to_json())
    }

    /// Remarks on the text that did not stop it from being read.
    pub fn notes(&self) -> &[Diagnostic] {
        &self.notes
    }

    pub(crate) fn document(&self) -> Json {
        replaced(&self.written, &self.source).to_json()
    }

    /// Whether `source` reads as the same values, whatever its layout and comments.
    pub(crate) fn is_same_as(&self, source: &Source) -> bool {
        *source == *self.source || Self::read(source).is_ok_and(|other| other.document() == self.document())
    }

    /// The instance as TOML, whatever it was read from.
    pub fn to_toml(&self) -> String {
        input::to_toml(&self.document())
    }

    /// The same as JSON.
    pub fn to_json(&self) -> String {
        input::to_json(&self.document())
    }

    /// The text changed to read as `document`.
    pub(crate) fn rewrite(&self, document: &Json) -> String {
        input::rewrite(&self.source.text, self.choice.shown().name, &self.written, document)
    }
}

pub(crate) fn replaced(written: &Node, source: &Source) -> Node {
    let mut root = written.clone();
    for (key, value) in [("objective", &source.objective), ("start", &source.start)] {
        if let Some(value) = value {
            root.set(key, value);
        }
    }
    root
}

pub(crate) fn read_problem(root: &Node, report: &Report) -> Option<(&'static Model, Arc<dyn AnyProblem>)> {
    let table = Field::new("instance", root, &HEAD, report).open_table()?;
    if let Some(field) = table.get("format") {
        let format = field.number()?;
        if format > FORMAT {
            return field.fail(messages::newer_format(format));
        }
    }
    let names = model::names();
    let missing = || table.fail(messages::missing_model(names[names.len() - 1], listed(&names)));
    let model = MODELS[table.get("model").or_else(missing)?.place_among(&names)?];
    Some((model, (model.read)(Field::new("instance", root, model.schema, report).table()?)?))
}
