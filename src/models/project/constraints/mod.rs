//! A project as a constraint model: start variables under `cumulative` (Aggoun and
//! Beldiceanu, 1993), with a variable of 0 or 1 for each mode.

mod crews;

use std::ops::Range;

use dandori_prover::{ConstraintModel, Use, Variable};

use super::instance::{Mode, Objective, Placement, Project, Resource, Steps, Task};
use super::{matching, rows};
use crate::{Message, Solution, proof};

struct TaskVariables {
    start: Variable,
    end: Variable,
    /// For each mode, 1 if it is the chosen one.
    modes: Range<Variable>,
    /// For each worker, 1 if they are on it.
    workers: Range<Variable>,
}

impl TaskVariables {
    /// The tasks' variables come first, after the objective's, so a solution can be read without the model.
    fn of_all(project: &Project) -> Vec<Self> {
        let mut next = ConstraintModel::OBJECTIVE + 1;
        let number = |task: &Task| {
            let modes = next + 2..next + 2 + task.modes.len();
            let own = Self {
                start: next,
                end: next + 1,
                workers: modes.end..modes.end + project.workers.len(),
                modes,
            };
            next = own.workers.end;
            own
        };
        project.tasks.iter().map(number).collect()
    }

    fn start_or_end(&self, is_end: bool) -> Variable {
        if is_end { self.end } else { self.start }
    }
}

struct Formulation<'a> {
    project: &'a Project,
    model: ConstraintModel,
    variables: Vec<TaskVariables>,
    horizon: i64,
    /// For each resource, what the modes would hold of it over time, and what they would spend of it.
    held: Vec<Vec<Use>>,
    spent: Vec<Vec<(i64, Variable)>>,
    /// The modes that need a crew, with their starts.
    crewed: Vec<(Variable, &'a Mode)>,
    /// The prover has no optional tasks, so a mode that is not chosen runs alone, past the horizon. This
    /// is the next free time there.
    parking: i64,
}

pub(super) fn constraint_model(project: &Project, below: Option<i64>) -> Result<ConstraintModel, Message> {
    if !project.workers.is_empty() && !crews::are_few_enough(project) {
        return Err(proof::too_many_workers());
    }
    let mut formulation = Formulation::new(project, below);
    for task in 0..project.tasks.len() {
        formulation.choose_one_mode(task);
        formulation.keep_precedences(task);
        formulation.use_resources(task);
    }
    (0..project.resources.len()).for_each(|resource| formulation.limit(resource));
    if !project.skills.is_empty() {
        formulation.staff();
    }
    formulation.bound_objective();
    Ok(formulation.model)
}

/// Each task that has a due date, with its weight in the objective and that date.
fn dated(project: &Project) -> impl Iterator<Item = (usize, i64, i64)> {
    let weight =
        |task: &Task| if project.objective == Objective::WeightedTardiness { task.weight } else { 1 };
    project.tasks.iter().enumerate().filter_map(move |(index, task)| Some((index, weight(task), task.due?)))
}

impl<'a> Formulation<'a> {
    fn new(project: &'a Project, below: Option<i64>) -> Self {
        let is_makespan = project.objective == Objective::Makespan;
        let weights = if is_makespan { 1 } else { dated(project).map(|(_, weight, _)| weight).sum() };
        let most = below.map_or(project.horizon() * weights, |below| below - 1);
        let horizon = if is_makespan { project.horizon().min(most) } else { project.horizon() };
        let mut model = ConstraintModel::new(most);
        // In the order of `TaskVariables::of_all`.
        for (index, task) in project.tasks.iter().enumerate() {
            model.variable(task.release, horizon);
            model.variable(0, task.deadline.unwrap_or(horizon).min(horizon));
            for _ in &task.modes {
                model.variable(i64::from(task.modes.len() == 1), 1);
            }
            let skills = crews::skills_of_task(project, index);
            for worker in &project.workers {
                model.variable(0, i64::from(worker.skills & skills != 0));
            }
        }
        Self {
            project,
            model,
            variables: TaskVariables::of_all(project),
            horizon,
            held: vec![Vec::new(); project.resources.len()],
            spent: vec![Vec::new(); project.resources.len()],
            crewed: Vec::new(),
            parking: horizon.max(0),
        }
    }

    /// Exactly one mode is chosen, and its duration lies between the start and the end.
    fn choose_one_mode(&mut self, task: usize) {
        let (own, modes) = (&self.variables[task], &self.project.tasks[task].modes);
        self.model.equal(own.modes.clone().map(|chosen| (1, chosen)).collect(), 1, None);
        let durations = modes.iter().map(|mode| mode.duration);
        let length = durations.clone().zip(own.modes.clone()).chain([(1, own.start), (-1, own.end)]);
        self.model.equal(length.collect(), 0, None);
        // Implied, but it propagates before a mode is chosen.
        self.model.precedes(own.start, durations.min().unwrap_or(0), own.end, None);
    }

    fn keep_precedences(&mut self, task: usize) {
        for precedence in &self.project.tasks[task].after {
            let from = self.variables[precedence.task].start_or_end(precedence.from_end);
            let to = self.variables[task].start_or_end(precedence.to_end);
            self.model.precedes(from, precedence.lag, to, None);
        }
    }

    fn use_resources(&mut self, task: usize) {
        let project = self.project;
        for (chosen, mode) in self.variables[task].modes.clone().zip(&project.tasks[task].modes) {
            if mode.uses.iter().any(|(resource, amount)| *amount > project.resources[*resource].peak()) {
                self.model.at_most(&[(1, chosen)], 0, None);
                continue;
            }
            let start = self.start_of_mode(task, chosen, mode.duration);
            self.crewed.extend((!mode.crew.is_empty()).then_some((start, mode)));
            for &(resource, amount) in &mode.uses {
                self.held[resource].push((start, mode.duration, amount));
                self.spent[resource].push((amount, chosen));
            }
        }
    }

    /// The task's own start if the mode is `chosen`, and otherwise a time at which it is in nobody's way.
    fn start_of_mode(&mut self, task: usize, chosen: Variable, duration: i64) -> Variable {
        let (task_start, task) = (self.variables[task].start, &self.project.tasks[task]);
        if task.modes.len() == 1 {
            return task_start;
        }
        let start = self.model.variable(task.release.min(self.parking), self.parking);
        self.model.equal(vec![(1, start), (-1, task_start)], 0, Some((chosen, true)));
        self.model.at_most(&[(-1, start)], -self.parking, Some((chosen, false)));
        self.parking += duration;
        start
    }

    fn limit(&mut self, resource: usize) {
        match &self.project.resources[resource] {
            Resource::NonRenewable(budget) => self.model.at_most(&self.spent[resource], *budget, None),
            Resource::Renewable(calendar) => {
                let uses = std::mem::take(&mut self.held[resource]);
                self.limit_over_time(calendar, uses);
            }
        }
    }

    /// Fixed uses take up whatever a calendar has less than its peak.
    fn limit_over_time(&mut self, calendar: &Steps, mut uses: Vec<Use>) {
        let horizon = self.horizon;
        let peak =
            calendar.iter().map(|step| step.1).chain(uses.iter().map(|used| used.2)).max().unwrap_or(0);
        let ends = calendar.iter().skip(1).map(|(from, _)| horizon.min(*from)).chain([horizon]);
        for (&(from, amount), to) in calendar.iter().zip(ends) {
            if from < to && amount < peak {
                uses.push((self.model.variable(from, from), to - from, peak - amount));
            }
        }
        self.model.resource(peak, uses);
    }

    fn bound_objective(&mut self) {
        let Self { project, model, variables, horizon, .. } = self;
        if project.objective == Objective::Makespan {
            variables.iter().for_each(|own| model.precedes(own.end, 0, ConstraintModel::OBJECTIVE, None));
        } else {
            model.sum_tardiness(
                dated(project).map(|(task, weight, due)| (weight, variables[task].end, due.min(*horizon))),
            );
        }
    }
}

pub(super) fn solution(project: &Project, values: &[i64]) -> Option<Solution> {
    let placement = |(own, task): (TaskVariables, &Task)| {
        let start = i32::try_from(*values.get(own.start)?).ok()?.into();
        let mode = values.get(own.modes)?.iter().position(|chosen| *chosen == 1)?;
        let is_on = values.get(own.workers)?;
        let mut present = (0..is_on.len()).filter(|worker| is_on[*worker] == 1);
        Some(Placement {
            mode,
            start,
            crew: matching::crew(&project.workers, &task.modes[mode], &mut present)?,
        })
    };
    let placements: Option<Vec<_>> =
        TaskVariables::of_all(project).into_iter().zip(&project.tasks).map(placement).collect();
    Some(rows::solution(project, &placements?))
}
