//! Exercises: a small problem for each student, on which they perform a method step by step (as in TRAKLA2).
//!
//! An exercise is stored data. Its topic, its seed and the student's name fix it in every release, so a topic's
//! draws, its conditions and its questions' ids never change. `tests/fixtures/exercises/` holds them to that.

mod expected;
mod own;
mod paper;
mod question;
#[cfg(test)]
mod tests;
mod typed;
pub(crate) mod words;

use serde::Serialize;
use serde_json::Value as Json;
use tsify::Tsify;

pub(crate) use expected::{Choice, Expected, Slip, greedy_order, greedy_slips, least_by};
pub(crate) use own::OwnExercise;
pub(crate) use paper::{Asked, Paper};
pub use question::{
    Answers, DataTable, Entry, MarkedQuestion, MarkedStep, Question, QuestionKind, Statement,
};
pub(crate) use typed::{name_key, readings};

use crate::explain::GraphArc;
use crate::input::{Shape, Table, read_document, unknown};
use crate::models::MODELS;
use crate::search::Random;
use crate::sorting::Arrange;
use crate::{Error, Instance, Message, Solution};

/// A teacher's own instance with more jobs or tasks is no work for paper.
pub(crate) const MOST_ITEMS: usize = 12;

/// What a model offers for homework.
pub(crate) struct Exercises {
    pub topics: &'static [Topic],
    /// The keys under which a teacher's own instance gets other numbers for each student.
    pub varied: &'static [&'static str],
}

/// Something to practise.
#[derive(Serialize, Tsify)]
pub struct Topic {
    pub name: &'static str,
    /// Of the course, from 1.
    pub unit: u8,
    /// An instance's document.
    #[serde(skip)]
    pub(crate) draw: fn(&mut Random) -> Json,
    /// `None` if that instance lacks the topic's point, or is easier or harder than the others. Another is then drawn.
    #[serde(skip)]
    pub(crate) pose: fn(&Json, &mut Random) -> Option<Drill>,
}

/// A method to be performed on one instance.
pub(crate) struct Drill {
    statement: Statement,
    /// Performs the method, and puts each step to the paper. What it asks never depends on the answers.
    examine: Box<dyn Fn(&mut Paper)>,
    /// The algorithms whose results show the worked solution.
    algorithms: Vec<&'static str>,
    /// Shows it where no algorithm does.
    solution: Option<Solution>,
    /// What the model's views open with, as in a link.
    view: Json,
}

impl Drill {
    pub(crate) fn new(text: Message, tables: Vec<DataTable>, examine: impl Fn(&mut Paper) + 'static) -> Self {
        let statement = Statement { text, tables, arcs: Vec::new() };
        Self {
            statement,
            examine: Box::new(examine),
            algorithms: Vec::new(),
            solution: None,
            view: Json::Null,
        }
    }

    pub(crate) fn worked_by(self, algorithms: &[&'static str]) -> Self {
        Self { algorithms: algorithms.to_vec(), ..self }
    }

    pub(crate) fn ending_in(self, solution: Solution) -> Self {
        Self { solution: Some(solution), ..self }
    }

    pub(crate) fn viewed_with(self, view: Json) -> Self {
        Self { view, ..self }
    }

    pub(crate) fn drawn_with(mut self, arcs: Vec<GraphArc>) -> Self {
        self.statement.arcs = arcs;
        self
    }

    fn mark(&self, answers: &Answers) -> Vec<MarkedQuestion> {
        paper::mark(&*self.examine, answers)
    }
}

/// What a topic has drawn, as its model reads it.
pub(crate) fn read_drawn<Problem>(
    document: &Json,
    schema: &'static Shape,
    read: fn(Table) -> Option<Problem>,
) -> Problem {
    read_document(document.clone(), schema, read).expect("a drawn instance is valid")
}

/// Every topic, in the order of the course.
pub fn topics() -> Vec<&'static Topic> {
    let mut topics: Vec<_> = MODELS.iter().flat_map(|model| model.exercises.topics).collect();
    topics.arrange_by_key(|topic| topic.unit);
    topics
}

pub(crate) fn find(name: &str) -> Result<&'static Topic, Message> {
    let topics = topics();
    let found = topics.iter().copied().find(|topic| topic.name == name);
    found.ok_or_else(|| unknown("topic", name, &Vec::from_iter(topics.iter().map(|topic| topic.name))))
}

/// The numbers of one student's problem, from an FNV-1a digest of what fixes it.
fn draws(topic: &str, seed: u32, student: &str) -> Random {
    let text = format!("{topic}\n{seed}\n{}", name_key(student));
    Random::new(
        text.bytes().fold(0x811c_9dc5, |hash, byte| (hash ^ u32::from(byte)).wrapping_mul(0x0100_0193)),
    )
}

/// A, B, C and so on: names that need no translation.
pub(crate) fn letter(index: usize) -> String {
    char::from(b'A' + index as u8).to_string()
}

/// One student's problem.
///
/// ```
/// use dandori::exercise::{Answers, Exercise};
///
/// let exercise = Exercise::new("wspt", 7, "Aoi Ito")?;
/// assert_eq!(exercise.document(), Exercise::new("wspt", 7, "ＡＯＩ ito")?.document());
///
/// let answers = Answers::from([("weighted_completion".into(), vec!["1".into()])]);
/// assert!(exercise.mark(&answers).iter().all(|marked| marked.marks() == 0));
/// # Ok::<(), dandori::Error>(())
/// ```
pub struct Exercise {
    document: Json,
    drill: Drill,
}

impl Exercise {
    /// Case, width and spacing of the student's name do not count.
    ///
    /// # Errors
    ///
    /// The topic is not known.
    pub fn new(topic: &str, seed: u32, student: &str) -> Result<Self, Error> {
        Ok(Self::of(find(topic)?, seed, student))
    }

    pub(crate) fn of(topic: &Topic, seed: u32, student: &str) -> Self {
        let random = &mut draws(topic.name, seed, student);
        loop {
            let document = (topic.draw)(random);
            if let Some(drill) = (topic.pose)(&document, random) {
                return Self { document, drill };
            }
        }
    }

    /// The instance, as its JSON would give it.
    pub fn document(&self) -> &Json {
        &self.document
    }

    /// The same, read.
    pub fn instance(&self) -> Result<Instance, Error> {
        Instance::read(&crate::input::to_toml(&self.document).as_str().into())
    }

    pub fn statement(&self) -> &Statement {
        &self.drill.statement
    }

    /// The algorithms that the student performs, if the model has them by name.
    pub fn algorithms(&self) -> &[&'static str] {
        &self.drill.algorithms
    }

    pub(crate) fn solution(&self) -> Option<&Solution> {
        self.drill.solution.as_ref()
    }

    pub(crate) fn view(&self) -> &Json {
        &self.drill.view
    }

    pub fn questions(&self) -> Vec<Question> {
        self.key().into_iter().map(|marked| marked.question).collect()
    }

    /// Every question with its answer and working. Where there is a tie, it takes what is listed first.
    pub fn key(&self) -> Vec<MarkedQuestion> {
        self.mark(&Answers::new())
    }

    /// Marks each step. It is right if it is the method's, or follows by the method from the student's own slip.
    pub fn mark(&self, answers: &Answers) -> Vec<MarkedQuestion> {
        self.drill.mark(answers)
    }
}
