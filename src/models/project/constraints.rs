//! A project without named workers, for the prover. Each task has its start, its end, and a
//! variable of 0 or 1 for each of its modes, in that order.

use dandori_prover::{ConstraintModel, Use, Variable};

use super::instance::{Objective, Placement, Project, Resource, Task};
use super::rows;
use crate::{Message, Solution, proof};

pub(super) fn constraint_model(project: &Project, below: Option<i64>) -> Result<ConstraintModel, Message> {
    let modes = || project.tasks.iter().flat_map(|task| &task.modes);
    if modes().any(|mode| !mode.crew.is_empty()) {
        return Err(proof::not_provable());
    }
    let weight =
        |task: &Task| if project.objective == Objective::WeightedTardiness { task.weight } else { 1 };
    let dated = || {
        project.tasks.iter().enumerate().filter_map(|(index, task)| Some((index, weight(task), task.due?)))
    };
    let is_makespan = project.objective == Objective::Makespan;
    let worst = project.horizon() * if is_makespan { 1 } else { dated().map(|(_, weight, _)| weight).sum() };
    let most = below.map_or(worst, |below| below - 1);
    let horizon = if is_makespan { project.horizon().min(most) } else { project.horizon() };

    let mut model = ConstraintModel::new(most);
    let starts: Vec<Variable> = (project.tasks.iter())
        .map(|task| {
            let start = model.variable(task.release, horizon);
            model.variable(0, task.deadline.unwrap_or(horizon).min(horizon));
            task.modes.iter().for_each(|_| _ = model.variable(i64::from(task.modes.len() == 1), 1));
            start
        })
        .collect();
    let mut uses: Vec<Vec<Use>> = vec![Vec::new(); project.resources.len()];
    let mut spent = vec![Vec::new(); project.resources.len()];
    // The prover has no optional tasks, so a mode that is not chosen runs alone, past the horizon.
    let mut parking = horizon.max(0);
    for (task, &start) in project.tasks.iter().zip(&starts) {
        let chosen = || (start + 2..).zip(&task.modes);
        equal(&mut model, chosen().map(|(flag, _)| (1, flag)).collect(), 1, None);
        equal(
            &mut model,
            chosen().map(|(flag, mode)| (mode.duration, flag)).chain([(1, start), (-1, start + 1)]).collect(),
            0,
            None,
        );
        let shortest = task.modes.iter().map(|mode| mode.duration).min().unwrap_or(0);
        model.precedes(start, shortest, start + 1, None);
        for precedence in &task.after {
            model.precedes(
                starts[precedence.task] + usize::from(precedence.from_end),
                precedence.lag,
                start + usize::from(precedence.to_end),
                None,
            );
        }
        for (flag, mode) in chosen() {
            let fits =
                mode.uses.iter().all(|(resource, amount)| *amount <= project.resources[*resource].peak());
            if !fits {
                model.at_most(&[(1, flag)], 0, None);
                continue;
            }
            let mut own_start = start;
            if task.modes.len() > 1 {
                own_start = model.variable(task.release.min(parking), parking);
                equal(&mut model, vec![(1, own_start), (-1, start)], 0, Some((flag, true)));
                model.at_most(&[(-1, own_start)], -parking, Some((flag, false)));
                parking += mode.duration;
            }
            for &(resource, amount) in &mode.uses {
                uses[resource].push((own_start, mode.duration, amount));
                spent[resource].push((amount, flag));
            }
        }
    }
    for ((resource, mut uses), spent) in project.resources.iter().zip(uses).zip(spent) {
        let (Resource::Renewable(steps), peak) = (resource, resource.peak()) else {
            model.at_most(&spent, resource.peak(), None);
            continue;
        };
        // Fixed uses take up whatever a calendar has less than its peak.
        let ends = steps.iter().skip(1).map(|(from, _)| (*from).min(horizon)).chain([horizon]);
        for (&(from, amount), to) in
            steps.iter().zip(ends).filter(|((from, amount), to)| from < to && *amount < peak)
        {
            uses.push((model.variable(from, from), to - from, peak - amount));
        }
        model.resource(peak, uses);
    }
    if is_makespan {
        starts.iter().for_each(|start| model.precedes(start + 1, 0, ConstraintModel::OBJECTIVE, None));
    } else {
        model
            .sum_tardiness(dated().map(|(index, weight, due)| (weight, starts[index] + 1, due.min(horizon))));
    }
    Ok(model)
}

fn equal(
    model: &mut ConstraintModel,
    mut terms: Vec<(i64, Variable)>,
    value: i64,
    when: Option<(Variable, bool)>,
) {
    model.at_most(&terms, value, when);
    terms.iter_mut().for_each(|(factor, _)| *factor = -*factor);
    model.at_most(&terms, -value, when);
}

pub(super) fn solution(project: &Project, values: &[i64]) -> Option<Solution> {
    let mut rest = values.get(1..)?;
    let placement = |task: &Task| {
        let own = rest.split_off(..2 + task.modes.len())?;
        let start = i32::try_from(own[0]).ok()?.into();
        Some(Placement { mode: own[2..].iter().position(|flag| *flag == 1)?, start, crew: Vec::new() })
    };
    Some(rows::solution(project, &project.tasks.iter().map(placement).collect::<Option<Vec<_>>>()?))
}
