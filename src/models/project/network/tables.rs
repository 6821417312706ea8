//! The network's analyses, and their CSV tables.

use super::crashing::Crashing;
use super::critical_path::CriticalPath;
use super::pert::Pert;
use super::simulation::Simulation;
use super::worked::{WorkedCrashing, WorkedPert};
use super::{decimal, words};
use crate::Message;
use crate::explain::{Analysis, AnalysisTable};
use crate::models::project::instance::Project;

/// Lengths × tasks. Beyond it, crashing lists only the lengths at which the cut changes.
const MOST_CELLS: i64 = 5_000_000;
const MOST_DATES: f64 = 200.0;
const PLACES: usize = 6;

pub(crate) const ANALYSES: &[Analysis<Project>] = &[
    Analysis { name: "cpm", table: cpm, steps: None, parameters: &[] },
    Analysis {
        name: "pert",
        table: pert,
        steps: Some(WorkedPert::start),
        parameters: WorkedPert::PARAMETERS,
    },
    Analysis { name: "chances", table: chances, steps: None, parameters: &[] },
    Analysis { name: "crashing", table: crashing, steps: Some(WorkedCrashing::start), parameters: &[] },
];

fn table(project: &Project, header: &str, rows: Vec<Vec<String>>, mut notes: Vec<Message>) -> AnalysisTable {
    notes.extend(project.caveat());
    AnalysisTable::new(header, rows, notes)
}

fn yes_or_no(is_so: bool) -> String {
    if is_so { "yes" } else { "no" }.to_owned()
}

fn cpm(project: &Project) -> Result<AnalysisTable, Message> {
    let passes = CriticalPath::of(project);
    let row = |(task, free_float): (usize, i64)| {
        let times = [
            &[passes.duration(task)][..],
            &passes.earliest[task],
            &passes.latest[task],
            &[passes.total_float(task), free_float],
        ];
        let mut cells = vec![project.task_names[task].clone()];
        cells.extend(times.concat().into_iter().map(|time| project.scale.of(time).to_string()));
        cells.push(yes_or_no(passes.is_critical(task)));
        cells
    };
    Ok(table(
        project,
        "task duration earliest_start earliest_finish latest_start latest_finish total_float free_float critical",
        passes.free_floats(project).into_iter().enumerate().map(row).collect(),
        vec![passes.finding(project)],
    ))
}

/// The tables' simulation always has the first seed.
fn simulated(project: &Project) -> Result<(Pert, Simulation, Vec<Message>), Message> {
    let pert = Pert::new(project)?;
    let simulation = Simulation::new(&pert, usize::MAX, 1);
    let notes = vec![pert.finding(), words::simulated(simulation.samples, decimal(simulation.mean, 2))];
    Ok((pert, simulation, notes))
}

fn pert(project: &Project) -> Result<AnalysisTable, Message> {
    let (pert, simulation, notes) = simulated(project)?;
    let row = |task: usize| {
        let estimate = pert.estimates[task];
        let times = [estimate.optimistic, estimate.likely, estimate.pessimistic];
        let mut cells = vec![project.task_names[task].clone()];
        cells.extend(times.map(|time| project.scale.of(time).to_string()));
        cells.extend([pert.mean_of(task), pert.variance_of(task)].map(|number| decimal(number, PLACES)));
        cells.extend([yes_or_no(pert.path.contains(&task)), decimal(simulation.criticality[task], PLACES)]);
        cells
    };
    let header = "task optimistic likely pessimistic mean variance critical criticality";
    Ok(table(project, header, (0..project.tasks.len()).map(row).collect(), notes))
}

fn chances(project: &Project) -> Result<AnalysisTable, Message> {
    let (pert, simulation, notes) = simulated(project)?;
    let normal = pert.normal();
    let first = normal.date_for(0.001).min(simulation.quantiles[0]).max(0.0);
    let last = simulation.quantiles.iter().fold(normal.date_for(0.999), |last, date| last.max(*date));
    let mut spacing = 1;
    while (last - first) / project.scale.real(spacing as f64) > MOST_DATES {
        spacing *= 10;
    }
    let step = project.scale.real(spacing as f64);
    let row = |count: i64| {
        let date = project.scale.of(count * spacing);
        let chances = [normal.chance_by(date.real()), simulation.chance_by(date.real())];
        [date.to_string()].into_iter().chain(chances.map(|chance| decimal(chance, 4))).collect()
    };
    let rows = ((first / step).floor() as i64..=(last / step).ceil() as i64).map(row).collect();
    Ok(table(project, "date chance simulated_chance", rows, notes))
}

fn crashing(project: &Project) -> Result<AnalysisTable, Message> {
    let crashing = Crashing::new(project)?;
    let spacing = crashing.spacing(project, MOST_CELLS / (project.tasks.len() as i64 + 20));
    let (mut rows, mut greedy) = (Vec::new(), None);
    crashing.walk(spacing, &mut |plan| {
        rows.push(vec![
            project.scale.of(plan.length).to_string(),
            decimal(crashing.direct_cost(&plan.durations), PLACES),
            decimal(crashing.total_cost(plan), PLACES),
            crashing.savings(project, plan).collect::<Vec<_>>().join("; "),
        ]);
        greedy = greedy.take().or_else(|| crashing.against_greedy(project, plan));
    });
    let notes = [Some(crashing.finding(project)), greedy, spacing.is_none().then(words::only_breakpoints)];
    Ok(table(project, "length direct_cost total_cost shortened", rows, notes.into_iter().flatten().collect()))
}
