//! What a textbook method implements, and the two ways to run one: for its schedule, or for its steps.

use std::sync::Arc;

use super::words;
use crate::explain::{Decision, Step, WorkedMethod};
use crate::models::machines::bound::lower_bound;
use crate::models::machines::shop::Shop;
use crate::models::machines::timetable::{self, Timetable};
use crate::search::{Cost, Engine, State};
use crate::{Message, Row, Solution};

/// A few milliseconds, in which a small instance gets its whole schedule.
const WORK_AT_ONCE: usize = 2_000_000;
/// Steps are for reading, so they stop after so many decisions, rows drawn in them, or work.
const MOST_DECISIONS: usize = 5_000;
const MOST_DRAWN_ROWS: usize = 20_000_000;
const MOST_WORK: usize = 200_000_000;

pub(crate) enum Turn {
    /// It has done some of the work for a decision.
    Busy,
    Decided(Decision),
    Done,
}

impl Turn {
    /// A decision that is told in one step.
    pub(super) const TOLD: Self = Self::Decided(Decision { steps: 1, is_contested: false });

    /// A choice, which is asked about first if there is more than one candidate.
    pub(super) fn chosen(is_contested: bool) -> Self {
        Self::Decided(Decision { steps: 1 + usize::from(is_contested), is_contested })
    }
}

pub(crate) trait Procedure: Fork + Send {
    /// Each line with its depth.
    fn pseudocode(&self) -> Vec<(usize, Message)>;

    /// Goes on by no more than a decision, and adds about as many operations as that took to `work`.
    fn advance(&mut self, work: &mut usize) -> Turn;

    /// The steps of the decision that it has just made.
    fn narrate(&self) -> Vec<Step>;

    /// The value of `timetable`, in a search that has one before it is done.
    fn best(&self) -> Option<i64> {
        None
    }

    /// The whole schedule, once it is done or has a best value.
    fn timetable(&self) -> Timetable;

    /// Makes all its decisions.
    fn finished(mut self) -> Self
    where
        Self: Sized,
    {
        while !matches!(self.advance(&mut 0), Turn::Done) {}
        self
    }
}

pub(crate) trait Fork {
    fn fork(&self) -> Box<dyn Procedure>;
}

impl<Own: Procedure + Clone + 'static> Fork for Own {
    fn fork(&self) -> Box<dyn Procedure> {
        Box::new(self.clone())
    }
}

/// For a search, an evaluation is one order or one node.
pub(crate) struct Solving {
    shop: Arc<Shop>,
    procedure: Box<dyn Procedure>,
    /// Whether what it ends with is optimal by a theorem.
    is_exact: bool,
    bound: i64,
    finished: Option<(i64, Timetable)>,
}

impl Solving {
    pub(crate) fn new(shop: Arc<Shop>, procedure: Box<dyn Procedure>, is_exact: bool) -> Self {
        Self { bound: lower_bound(&shop), shop, procedure, is_exact, finished: None }
    }
}

impl Engine for Solving {
    fn evaluate(&mut self) -> State {
        let mut work = 0;
        while !matches!(self.procedure.advance(&mut work), Turn::Done) {
            if work >= WORK_AT_ONCE || self.procedure.best().is_some() {
                return State::Searching;
            }
        }
        let pieces = self.procedure.timetable();
        let value = timetable::value(&self.shop, &pieces);
        self.finished = Some((value, pieces));
        if self.is_exact || value <= self.bound { State::Optimal } else { State::Finished }
    }

    fn best(&self) -> Option<Cost> {
        Some((self.finished.as_ref().map(|finished| finished.0).or(self.procedure.best())?, 0))
    }

    fn solution(&self) -> Option<Solution> {
        match &self.finished {
            Some((_, pieces)) => Some(timetable::solution(&self.shop, pieces)),
            None => {
                self.procedure.best().map(|_| timetable::solution(&self.shop, &self.procedure.timetable()))
            }
        }
    }

    fn bound(&self) -> Option<i64> {
        Some(self.bound)
    }
}

pub(crate) struct Stepping {
    shop: Arc<Shop>,
    procedure: Box<dyn Procedure>,
    work: usize,
    decisions_left: usize,
    is_done: bool,
}

impl Stepping {
    pub(crate) fn new(shop: Arc<Shop>, procedure: Box<dyn Procedure>) -> Self {
        let decisions_left = MOST_DECISIONS.min(MOST_DRAWN_ROWS / shop.operations());
        Self { shop, procedure, work: 0, decisions_left, is_done: false }
    }
}

impl WorkedMethod for Stepping {
    fn pseudocode(&self) -> Vec<(usize, Message)> {
        self.procedure.pseudocode()
    }

    fn opening(&self) -> Message {
        words::opening(self.shop.jobs.len())
    }

    fn is_revising(&self) -> bool {
        true
    }

    fn decide(&mut self) -> Option<Decision> {
        while !self.is_done && self.work < MOST_WORK {
            match self.procedure.advance(&mut self.work) {
                Turn::Busy => {}
                Turn::Decided(decision) => {
                    self.decisions_left = self.decisions_left.checked_sub(1)?;
                    return Some(decision);
                }
                Turn::Done => self.is_done = true,
            }
        }
        None
    }

    fn narrate(&mut self) -> Vec<Step> {
        self.procedure.narrate()
    }

    fn commit(&mut self) -> Vec<Row> {
        Vec::new()
    }

    fn solution(&self) -> Result<Solution, Message> {
        self.is_done
            .then(|| timetable::solution(&self.shop, &self.procedure.timetable()))
            .ok_or_else(words::cut_short)
    }

    fn fork(&self) -> Box<dyn WorkedMethod> {
        Box::new(Self { shop: self.shop.clone(), procedure: self.procedure.fork(), ..*self })
    }
}
