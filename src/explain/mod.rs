//! Worked methods: an algorithm's decisions, a step at a time, each with its reason.
//!
//! One quick pass counts the steps and notes when each row appears. A step is put into words only when it
//! is asked for, by running the method on from the nearest of a few saved states.

mod analysis;
mod exhibit;
mod step;

use std::collections::BTreeMap;

use serde::Serialize;
use serde_json::Value as Json;
use tsify::Tsify;

pub(crate) use analysis::Analysis;
pub use analysis::AnalysisTable;
pub(crate) use exhibit::{
    Exhibit, GraphArc, GraphMark, GraphNode, NodeState, Slot, SlotMark, TreeNode, WorkingSchedule,
};
pub(crate) use step::Ranking;
pub use step::{Candidate, Figure, PseudocodeLine, Step};

use crate::message::listed;
use crate::parameter::Values;
use crate::schedule::GanttLayout;
use crate::search::rejected;
use crate::sorting::{Arrange, gather};
use crate::{Error, Instance, Message, Row, Settings, Solution};

const MOST_CHECKPOINTS: usize = 16;
const LEAST_SPACING: usize = 64;

messages! { "explain":
    no_steps(algorithm, others) = "“{algorithm}” has no worked steps.", "Use one of: {others}.";
    none_in_model(model) = "No algorithm of the {model} model prints its steps.", "Open the instance on the page, and step through it there.";
    makes_no_schedule(name) = "“{name}” is an analysis, and makes no schedule.", "Use --csv {name} for its table, or dandori explain for its steps.";
    give_answer() = "Give the answer.";
    give_schedule() = "Give the schedule.";
    done() = "Nothing is left to place, so the schedule is complete.";
}

/// A method that builds a schedule by one decision after another.
pub(crate) trait WorkedMethod: Send {
    /// The first line is lit for `opening`. A last line, which gives the schedule, is added to them.
    fn pseudocode(&self) -> Vec<(usize, Message)>;

    /// What there is to do, before any decision.
    fn opening(&self) -> Message;

    /// What the last step says, once there is a schedule.
    fn closing(&self) -> Message {
        done()
    }

    /// What the first step draws, and once there is no decision left, the last.
    fn exhibits(&self) -> Vec<Exhibit> {
        Vec::new()
    }

    /// Whether it takes rows back or moves them. Each step then has its own draft, and `commit` adds no rows.
    fn is_revising(&self) -> bool {
        false
    }

    /// Comes to the next decision, without acting on it. It must be quick, so it makes no words.
    fn decide(&mut self) -> Option<Decision>;

    /// The steps of that decision.
    fn narrate(&mut self) -> Vec<Step>;

    /// Acts on it, and gives the rows that it adds. They appear at its last step.
    fn commit(&mut self) -> Vec<Row>;

    /// Once there is no decision left: the schedule, or why the method has none. An analysis gives its finding.
    fn solution(&self) -> Result<Solution, Message>;

    fn fork(&self) -> Box<dyn WorkedMethod>;
}

#[derive(Clone, Copy)]
pub(crate) struct Decision {
    /// How many `narrate` gives.
    pub steps: usize,
    /// Whether there is more than one candidate.
    pub is_contested: bool,
}

/// All that the player needs besides the step on show.
#[derive(Clone, Default, Serialize, Tsify)]
pub(crate) struct StepsOutline {
    pseudocode: Vec<PseudocodeLine>,
    /// 0 if the instance has no schedule for a reason that is known before any decision.
    count: usize,
    /// The first step of each decision between several candidates.
    contests: Vec<usize>,
    /// In the result's order, if there is one.
    rows: Vec<Row>,
    /// For each row, the step at which it appears.
    appears: Vec<usize>,
    frame: GanttLayout,
    /// Whether the steps end before the method does, because they would be too many.
    is_cut_short: bool,
    /// The checked schedule as a link holds it. Null if the method ends with none.
    #[tsify(type = "unknown")]
    packed: Json,
}

/// An algorithm's worked solution of an instance.
///
/// ```
/// use dandori::{Explanation, Instance, Settings};
///
/// // Two jobs on one machine, of lengths 5 and 2.
/// let instance = Instance::read(&"2 1\n0 5\n0 2".into())?;
/// let settings = Settings { algorithm: Some("spt".into()), ..Settings::default() };
/// let mut explanation = Explanation::new(&instance, &settings)?;
///
/// let steps: Vec<_> = (0..).map_while(|index| explanation.step(index)).collect();
/// let first = steps.iter().find_map(|step| step.candidates.get(step.choice?));
/// assert_eq!(first.unwrap().item, "J2");
/// assert_eq!(explanation.schedule(steps.len() - 1).len(), 2);
/// # Ok::<(), dandori::Error>(())
/// ```
#[derive(Default)]
pub struct Explanation {
    pub(crate) outline: StepsOutline,
    /// The first step and the last.
    ends: Option<[Step; 2]>,
    /// The first step of each decision.
    starts: Vec<usize>,
    /// The method before every `spacing`-th decision.
    checkpoints: Vec<Box<dyn WorkedMethod>>,
    spacing: usize,
    cursor: Option<Cursor>,
}

/// The method at the decision that was last looked at.
struct Cursor {
    method: Box<dyn WorkedMethod>,
    decision: usize,
    steps: Vec<Step>,
}

impl Explanation {
    /// Works through the algorithm or the analysis that `settings` name, and checks any schedule that it ends with.
    ///
    /// # Errors
    ///
    /// The algorithm is not known or has no steps, or a parameter is wrong.
    pub fn new(instance: &Instance, settings: &Settings) -> Result<Self, Error> {
        let (description, name) = (&instance.model.description, settings.algorithm.as_deref());
        if let Some(method) =
            name.and_then(|name| instance.problem.clone().analysis_steps(name, &settings.parameters))
        {
            return Self::of(instance, &mut *method?, give_answer());
        }
        let (place, algorithm) = instance.algorithm(name)?;
        if !algorithm.worked {
            let all = instance.algorithms().map(|other| (other.name, other.worked));
            let worked = all.chain(instance.problem.analyses()).filter(|(_, has_steps)| *has_steps);
            return Err(match listed(worked.map(|(name, _)| name)) {
                none if none.is_empty() => none_in_model(description.name),
                others => no_steps(algorithm.name, others),
            }
            .into());
        }
        let parameters = Values::resolve(algorithm.parameters, &settings.parameters)?;
        match instance.problem.clone().worked(place, &parameters, settings.seed.unwrap_or(1)) {
            Some(mut method) => Self::of(instance, &mut *method, give_schedule()),
            None => Ok(Self::default()),
        }
    }

    fn of(instance: &Instance, method: &mut dyn WorkedMethod, last_line: Message) -> Result<Self, Error> {
        let mut explanation = Self { spacing: LEAST_SPACING, ..Self::default() };
        let opening = Step::plain(0, method.opening()).with(method.exhibits());
        explanation.run_through(method);
        let closing = explanation.conclude(instance, method)?;
        let mut pseudocode = method.pseudocode();
        explanation.ends = Some([opening, Step::plain(pseudocode.len(), closing).with(method.exhibits())]);
        pseudocode.push((0, last_line));
        explanation.outline.pseudocode =
            pseudocode.into_iter().map(|(depth, words)| PseudocodeLine { depth, words }).collect();
        Ok(explanation)
    }

    fn run_through(&mut self, method: &mut dyn WorkedMethod) {
        let mut next = 1;
        loop {
            self.save(method);
            let Some(decision) = method.decide() else { break };
            self.starts.push(next);
            self.outline.contests.extend(decision.is_contested.then_some(next));
            next += decision.steps;
            self.outline.rows.extend(method.commit());
            self.outline.appears.resize(self.outline.rows.len(), next - 1);
        }
        self.outline.count = next + 1;
    }

    /// When the checkpoints are too many, every other one goes.
    fn save(&mut self, method: &dyn WorkedMethod) {
        if !self.starts.len().is_multiple_of(self.spacing) {
            return;
        }
        if self.checkpoints.len() == MOST_CHECKPOINTS {
            self.checkpoints = std::mem::take(&mut self.checkpoints).into_iter().step_by(2).collect();
            self.spacing *= 2;
        }
        self.checkpoints.push(method.fork());
    }

    /// Holds the steps' rows to those that the checker has passed, and gives the last step's reason.
    fn conclude(&mut self, instance: &Instance, method: &dyn WorkedMethod) -> Result<Message, Error> {
        let outline = &mut self.outline;
        let answer = match method.solution() {
            Ok(solution) => instance.answer(solution).map_err(|faults| rejected(&faults[0].message))?,
            Err(reason) => {
                outline.frame = instance.problem.gantt_layout(&outline.rows.clone().into());
                outline.is_cut_short = method.is_revising();
                return Ok(reason);
            }
        };
        let checked = answer.outcome.solution.schedule;
        if method.is_revising() {
            (outline.rows, outline.appears) = (checked.clone(), vec![outline.count - 1; checked.len()]);
        }
        let timed = outline.rows.iter().zip(&outline.appears);
        let placed: BTreeMap<_, _> = gather(timed.map(|(row, at)| ((&row.item, &row.step), (row, *at))));
        let step_of =
            |row: &Row| placed.get(&(&row.item, &row.step)).filter(|own| own.0 == row).map(|own| own.1);
        let appears = checked
            .iter()
            .map(step_of)
            .collect::<Option<Vec<_>>>()
            .filter(|all| all.len() == outline.rows.len());
        outline.appears = appears.ok_or_else(|| rejected("its steps place other rows."))?;
        (outline.rows, outline.frame, outline.packed) =
            (checked, answer.frame.unwrap_or_default(), answer.packed);
        Ok(method.closing())
    }

    /// The lines that the steps refer to.
    pub fn pseudocode(&self) -> &[PseudocodeLine] {
        &self.outline.pseudocode
    }

    /// The rows as they stand at the end of a step, by their starts.
    pub fn schedule(&mut self, step: usize) -> Vec<Row> {
        if let Some(WorkingSchedule { mut rows, .. }) = self.step(step).and_then(|step| step.draft) {
            rows.arrange_by_key(|row| row.start);
            return rows;
        }
        let placed = self.outline.rows.iter().zip(&self.outline.appears);
        placed.filter(|(_, at)| **at <= step).map(|(row, _)| row.clone()).collect()
    }

    /// A step, from 0, or `None` past the last. They may be asked for in any order.
    pub fn step(&mut self, index: usize) -> Option<Step> {
        let [opening, closing] = self.ends.as_ref().filter(|_| index < self.outline.count)?;
        if index == 0 || index + 1 == self.outline.count {
            return Some(if index == 0 { opening } else { closing }.clone());
        }
        let decision = self.starts.partition_point(|start| *start <= index) - 1;
        let cursor = self.seek(decision);
        self.cursor.insert(cursor).steps.get(index - self.starts[decision]).cloned()
    }

    fn seek(&mut self, decision: usize) -> Cursor {
        let checkpoint = decision / self.spacing;
        let saved_at = checkpoint * self.spacing;
        let (mut method, from) = match self.cursor.take() {
            Some(cursor) if cursor.decision == decision => return cursor,
            Some(mut cursor) if (saved_at..decision).contains(&cursor.decision) => {
                cursor.method.commit();
                (cursor.method, cursor.decision + 1)
            }
            _ => (self.checkpoints[checkpoint].fork(), saved_at),
        };
        for _ in from..decision {
            method.decide();
            method.commit();
        }
        method.decide();
        Cursor { steps: method.narrate(), method, decision }
    }
}
