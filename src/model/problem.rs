//! A valid instance: typed as its model writes it, and erased as shared code holds it.

use std::sync::Arc;

use dandori_prover::ConstraintModel;
use serde::Deserialize;
use serde_json::{Map, Value as Json, json};

use super::Edge;
use crate::exercise::Drill;
use crate::explain::{Analysis, AnalysisTable, WorkedMethod};
use crate::marking::{Edit, ManualSchedule};
use crate::parameter::Values;
use crate::schedule::{Fault, GanttLayout, Measures, Sheet};
use crate::search::Engine;
use crate::time::Scale;
use crate::{Error, Message, Solution};

/// What a model implements.
pub(crate) trait Problem: Edge + Sized + Send + Sync + 'static {
    /// The model's enum of its algorithms.
    type Method: Copy + 'static;
    /// From [`super::algorithms!`].
    const METHODS: &[Self::Method];
    const ANALYSES: &[Analysis<Self>] = &[];
    /// The key of a link's view that holds a student's plan.
    const PLAN_KEY: &str = "plan";

    fn objective(&self) -> &'static str;

    /// The measures that the objective ranks schedules by: its value's, then any that breaks ties.
    fn goals(&self) -> Vec<&'static str> {
        vec![self.objective()]
    }

    /// Of the ticks that its times count.
    fn scale(&self) -> Scale {
        Scale::WHOLE
    }

    /// Of the objective's value, which may count jobs rather than ticks.
    fn value_scale(&self) -> Scale {
        self.scale()
    }

    /// What it was read as, in a few words.
    fn understood(&self) -> Message;

    /// The algorithm that the page starts this instance with, where a search would have nothing to do.
    fn usual_algorithm(&self) -> Option<&'static str> {
        None
    }

    /// Why an algorithm cannot run on this instance. Neither `engine` nor `worked` is then called.
    fn refusal(&self, _method: Self::Method) -> Option<Message> {
        None
    }

    /// What theory says of an algorithm's result on this instance.
    fn guarantee(&self, _method: Self::Method) -> Option<Message> {
        None
    }

    fn engine(
        self: Arc<Self>,
        method: Self::Method,
        parameters: &Values,
        seed: u32,
    ) -> Result<Box<dyn Engine>, Message>;

    /// The same algorithm with its reasons. `None` if it has no steps, or if the instance is known to have
    /// no schedule before the first.
    fn worked(
        self: Arc<Self>,
        _method: Self::Method,
        _parameters: &Values,
        _seed: u32,
    ) -> Option<Box<dyn WorkedMethod>> {
        None
    }

    /// The same algorithm as questions for a student. `None` if it cannot be done on paper for this instance.
    fn drill(self: Arc<Self>, _method: Self::Method) -> Option<Drill> {
        None
    }

    /// The independent checker. Rows come in any order, from anyone, with times from 0 to
    /// [`crate::schedule::LATEST`] and no end before its start.
    fn check(&self, solution: &Solution) -> Result<Measures, Vec<Fault>>;

    /// What the Gantt chart draws around the rows.
    fn gantt_layout(&self, solution: &Solution) -> GanttLayout;

    fn details(&self, checked: &Solution) -> Self::Details;

    /// A checked solution in few bytes, for links. This coding is stored data, and only the model reads it.
    fn pack(&self, solution: &Solution) -> Json;

    /// The reverse of `pack`, with rows in the instance's order of items and steps. The input
    /// may be damaged, and the output is checked.
    fn unpack(&self, packed: &Json) -> Option<Solution>;

    /// A student's plan after `edit`, or with none the plain one that they start from. The input
    /// may be damaged, and the output may break any rule, but `gantt_layout` must be able to draw it.
    fn manual_schedule(&self, plan: Option<Self::Plan>, edit: &Edit) -> Option<ManualSchedule<Self::Plan>>;

    /// CSV tables of a checked solution, besides the shared `schedule` and `metrics`.
    fn sheets(&self, _solution: &Solution) -> Vec<Sheet> {
        Vec::new()
    }

    /// Why this instance lacks a table that others of its model have.
    fn sheet_refusal(&self, _name: &str) -> Option<Message> {
        None
    }

    /// For the prover: a model that has a solution if and only if some schedule's value is
    /// under `below`. Its objective is never less than that schedule's value.
    fn constraint_model(&self, _below: Option<i64>) -> Result<ConstraintModel, Message> {
        Err(crate::proof::not_provable())
    }

    /// How many things the prover would have to give a time.
    fn activities(&self) -> usize {
        usize::MAX
    }

    /// The schedule that a solution of the constraint model stands for. It is checked.
    fn decode_assignment(&self, _values: &[i64]) -> Option<Solution> {
        None
    }
}

/// Any [`Problem`], with JSON for its own types and an algorithm's place for its method.
pub(crate) trait AnyProblem: Send + Sync {
    fn objective(&self) -> &'static str;
    fn goals(&self) -> Vec<&'static str>;
    fn scale(&self) -> Scale;
    fn value_scale(&self) -> Scale;
    fn understood(&self) -> Message;
    fn usual_algorithm(&self) -> Option<&'static str>;
    /// `None` if the model has no analysis of this name, and likewise for its steps.
    fn analysis_table(&self, name: &str) -> Option<Result<AnalysisTable, Message>>;
    fn analysis_steps(
        self: Arc<Self>,
        name: &str,
        given: &Map<String, Json>,
    ) -> Option<Result<Box<dyn WorkedMethod>, Error>>;
    /// Each one's name, and whether it has steps.
    fn analyses(&self) -> Vec<(&'static str, bool)>;
    fn refusal(&self, algorithm: usize) -> Option<Message>;
    fn guarantee(&self, algorithm: usize) -> Option<Message>;
    fn engine(
        self: Arc<Self>,
        algorithm: usize,
        parameters: &Values,
        seed: u32,
    ) -> Result<Box<dyn Engine>, Message>;
    fn worked(
        self: Arc<Self>,
        algorithm: usize,
        parameters: &Values,
        seed: u32,
    ) -> Option<Box<dyn WorkedMethod>>;
    fn drill(self: Arc<Self>, algorithm: usize) -> Option<Drill>;
    fn check(&self, solution: &Solution) -> Result<Measures, Vec<Fault>>;
    fn gantt_layout(&self, solution: &Solution) -> GanttLayout;
    fn details(&self, checked: &Solution) -> Json;
    fn pack(&self, solution: &Solution) -> Json;
    fn unpack(&self, packed: &Json) -> Option<Solution>;
    fn plan_key(&self) -> &'static str;
    fn manual_schedule(&self, plan: &Json, edit: &Edit) -> Option<ManualSchedule<Json>>;
    fn sheets(&self, solution: &Solution) -> Vec<Sheet>;
    fn sheet_refusal(&self, name: &str) -> Option<Message>;
    fn constraint_model(&self, below: Option<i64>) -> Result<ConstraintModel, Message>;
    fn activities(&self) -> usize;
    fn decode_assignment(&self, values: &[i64]) -> Option<Solution>;
    fn ask(&self, question: &Json) -> Option<Json>;
}

/// Methods that are the same in both traits.
macro_rules! forward {
    ($($name:ident($($argument:ident: $Argument:ty),*) -> $Output:ty;)*) => {$(
        fn $name(&self, $($argument: $Argument),*) -> $Output {
            Problem::$name(self, $($argument),*)
        }
    )*};
}

impl<Typed: Problem> AnyProblem for Typed {
    forward! {
        objective() -> &'static str;
        goals() -> Vec<&'static str>;
        scale() -> Scale;
        value_scale() -> Scale;
        understood() -> Message;
        usual_algorithm() -> Option<&'static str>;
        check(solution: &Solution) -> Result<Measures, Vec<Fault>>;
        gantt_layout(solution: &Solution) -> GanttLayout;
        pack(solution: &Solution) -> Json;
        unpack(packed: &Json) -> Option<Solution>;
        sheets(solution: &Solution) -> Vec<Sheet>;
        sheet_refusal(name: &str) -> Option<Message>;
        constraint_model(below: Option<i64>) -> Result<ConstraintModel, Message>;
        activities() -> usize;
        decode_assignment(values: &[i64]) -> Option<Solution>;
    }

    fn analysis_table(&self, name: &str) -> Option<Result<AnalysisTable, Message>> {
        Some((Analysis::find(Self::ANALYSES, name)?.table)(self))
    }

    fn analysis_steps(
        self: Arc<Self>,
        name: &str,
        given: &Map<String, Json>,
    ) -> Option<Result<Box<dyn WorkedMethod>, Error>> {
        let analysis = Analysis::find(Self::ANALYSES, name)?;
        let steps = analysis.steps?;
        Some(Values::resolve(analysis.parameters, given).and_then(|values| Ok(steps(self, &values)?)))
    }

    fn analyses(&self) -> Vec<(&'static str, bool)> {
        Self::ANALYSES.iter().map(|analysis| (analysis.name, analysis.steps.is_some())).collect()
    }

    fn refusal(&self, algorithm: usize) -> Option<Message> {
        Problem::refusal(self, Self::METHODS[algorithm])
    }

    fn guarantee(&self, algorithm: usize) -> Option<Message> {
        Problem::guarantee(self, Self::METHODS[algorithm])
    }

    fn engine(
        self: Arc<Self>,
        algorithm: usize,
        parameters: &Values,
        seed: u32,
    ) -> Result<Box<dyn Engine>, Message> {
        Problem::engine(self, Self::METHODS[algorithm], parameters, seed)
    }

    fn worked(
        self: Arc<Self>,
        algorithm: usize,
        parameters: &Values,
        seed: u32,
    ) -> Option<Box<dyn WorkedMethod>> {
        Problem::worked(self, Self::METHODS[algorithm], parameters, seed)
    }

    fn drill(self: Arc<Self>, algorithm: usize) -> Option<Drill> {
        let method = Self::METHODS[algorithm];
        Problem::refusal(&*self, method).is_none().then(|| Problem::drill(self, method))?
    }

    fn details(&self, checked: &Solution) -> Json {
        json!(Problem::details(self, checked))
    }

    fn plan_key(&self) -> &'static str {
        Self::PLAN_KEY
    }

    fn manual_schedule(&self, plan: &Json, edit: &Edit) -> Option<ManualSchedule<Json>> {
        let ManualSchedule { plan, solution, unfinished } =
            Problem::manual_schedule(self, Option::deserialize(plan).ok()?, edit)?;
        Some(ManualSchedule { plan: json!(plan), solution, unfinished })
    }

    fn ask(&self, question: &Json) -> Option<Json> {
        self.reply(question)
    }
}
