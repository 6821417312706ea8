//! Analyses: what a model works out from an instance alone, with no schedule. Each has a table, and may have steps.

use std::sync::Arc;

use super::WorkedMethod;
use crate::parameter::Values;
use crate::schedule::{Sheet, to_csv};
use crate::{Error, Instance, Message, Parameter};

type Steps<Problem> = fn(Arc<Problem>, &Values) -> Result<Box<dyn WorkedMethod>, Message>;

/// Its functions' errors say why it does not apply to the instance.
pub(crate) struct Analysis<Problem> {
    pub name: &'static str,
    pub table: fn(&Problem) -> Result<AnalysisTable, Message>,
    pub steps: Option<Steps<Problem>>,
    /// Of its steps.
    pub parameters: &'static [Parameter],
}

/// The table of an analysis.
#[derive(Clone, Debug)]
#[non_exhaustive]
pub struct AnalysisTable {
    pub csv: String,
    /// What the table comes to, and what it leaves out.
    pub notes: Vec<Message>,
}

impl<Problem> Analysis<Problem> {
    pub(crate) fn find<'a>(all: &'a [Self], name: &str) -> Option<&'a Self> {
        all.iter().find(|analysis| analysis.name.eq_ignore_ascii_case(name))
    }
}

impl AnalysisTable {
    pub(crate) fn new(header: &str, mut rows: Vec<Vec<String>>, notes: Vec<Message>) -> Self {
        rows.insert(0, Sheet::header(header));
        Self { csv: to_csv(&rows), notes }
    }
}

impl Instance {
    /// A table that needs no schedule, such as a project's `cpm`, `pert` or `crashing`. `None` if the model
    /// has none of this name. The error says why it does not apply to this instance.
    pub fn analysis(&self, name: &str) -> Option<Result<AnalysisTable, Error>> {
        Some(self.problem.analysis_table(name)?.map_err(Error::from))
    }

    /// Whether `name` is an analysis that an [`Explanation`](crate::Explanation) takes in place of an algorithm.
    pub fn has_worked_analysis(&self, name: &str) -> bool {
        self.problem.analyses().iter().any(|(own, has_steps)| *has_steps && own.eq_ignore_ascii_case(name))
    }
}
