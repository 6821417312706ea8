//! PERT as a book works it: the means, their critical path, its variance, and the normal distribution.

use std::sync::Arc;

use super::candidate;
use crate::explain::{Decision, Figure, Ranking, Step, WorkedMethod};
use crate::models::project::instance::Project;
use crate::models::project::network::pert::{Pert, short};
use crate::models::project::network::words;
use crate::parameter::Values;
use crate::{Message, Parameter, Row, Solution};

// The lines of the pseudocode.
const MEANS: usize = 0;
const PATH: usize = 1;
const CHANCE: usize = 2;
const DATE: usize = 3;

/// Its steps are few, so they are all made at once.
#[derive(Clone)]
pub(crate) struct WorkedPert {
    opening: Message,
    steps: Arc<[Step]>,
    done: usize,
}

impl Pert {
    fn task_step(&self, task: usize) -> Step {
        let (own, name) = (self.estimates[task], &self.fine.task_names[task]);
        let [least, likely, most] =
            [own.optimistic, own.likely, own.pessimistic].map(|time| self.fine.scale.of(time));
        let mean = format!("({least} + 4 × {likely} + {most}) ÷ 6 = {}", short(self.mean_of(task)));
        let variance = format!("(({most} − {least}) ÷ 6)² = {}", short(self.variance_of(task)));
        Step::plain(MEANS, words::pert_task(name, mean, variance))
    }

    fn path_step(&self) -> Step {
        let columns = vec![words::heading_mean(), words::heading_variance()];
        let ranking = Ranking::new(None, columns, &Vec::from_iter(0..self.counted.len()), |place| {
            let task = self.counted[place];
            let figures =
                [self.mean_of(task), self.variance_of(task)].map(|number| Figure::real(Some(number)));
            candidate(&self.fine.task_names[task], figures)
        });
        ranking.question(PATH, self.finding())
    }
}

impl WorkedPert {
    pub(crate) const PARAMETERS: &[Parameter] = &[
        Parameter::hundredths(
            "date",
            "The date to give the chance for; 0 takes one near the mean",
            [0, 0, 1 << 50],
        ),
        Parameter::hundredths("chance", "The chance to give the date for, in percent", [1, 9_500, 9_999]),
    ];

    pub(crate) fn start(project: Arc<Project>, values: &Values) -> Result<Box<dyn WorkedMethod>, Message> {
        let pert = Pert::new(&project)?;
        let normal = pert.normal();
        let date = match values.hundredths("date") {
            0 => normal.usual_date(),
            date => date as f64 / 100.0,
        };
        let estimated = (0..project.tasks.len()).filter(|task| project.tasks[*task].estimate.is_some());
        let steps = estimated.map(|task| pert.task_step(task)).chain([
            pert.path_step(),
            Step::plain(CHANCE, normal.chance_in_words(date)),
            Step::plain(DATE, normal.date_in_words(values.hundredths("chance") as f64 / 10_000.0)),
        ]);
        let opening = project.caveat().unwrap_or_else(words::pert_opening);
        Ok(Box::new(Self { opening, steps: steps.collect(), done: 0 }))
    }
}

impl WorkedMethod for WorkedPert {
    fn pseudocode(&self) -> Vec<(usize, Message)> {
        let lines = [words::line_means(), words::line_mean_path(), words::line_chance(), words::line_date()];
        lines.map(|words| (0, words)).into()
    }

    fn opening(&self) -> Message {
        self.opening.clone()
    }

    fn decide(&mut self) -> Option<Decision> {
        (self.done < self.steps.len()).then_some(Decision { steps: 1, is_contested: false })
    }

    fn narrate(&mut self) -> Vec<Step> {
        vec![self.steps[self.done].clone()]
    }

    fn commit(&mut self) -> Vec<Row> {
        self.done += 1;
        Vec::new()
    }

    fn solution(&self) -> Result<Solution, Message> {
        Err(words::pert_closing())
    }

    fn fork(&self) -> Box<dyn WorkedMethod> {
        Box::new(self.clone())
    }
}
