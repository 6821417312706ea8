//! The critical path method (Kelley and Walker, 1959), with each pass going on from the student's own times.

use std::sync::Arc;

use serde_json::{Value as Json, json};

use super::{draw_tasks, predecessors, project_of, successors, task_table, words};
use crate::exercise::{Choice, Drill, Expected, Paper};
use crate::models::project::engines::CRITICAL_PATH;
use crate::models::project::instance::{Objective, Project};
use crate::models::project::network::critical_path::CriticalPath;
use crate::search::Random;

pub(super) fn draw(random: &mut Random) -> Json {
    draw_tasks(random, &[2, 3, 2], &|random| json!({ "duration": random.between(2, 9) }))
}

/// There are seven links and one critical path. Some task's free float is less than its total float.
pub(super) fn pose(document: &Json, _: &mut Random) -> Option<Drill> {
    let project = project_of(document);
    let passes = CriticalPath::of(&project);
    let links: usize = project.tasks.iter().map(|task| task.after.len()).sum();
    let floats_differ =
        passes.free_floats(&project).iter().enumerate().any(|(task, free)| *free < passes.total_float(task));
    (links == 7 && floats_differ && passes.paths(&project).listed.len() == 1).then(|| drill(project))
}

pub(super) fn drill(project: Arc<Project>) -> Drill {
    let tables = vec![task_table(&project)];
    Drill::new(words::about_critical_path(), tables, move |paper| examine(paper, &project))
        .worked_by(&[CRITICAL_PATH])
}

fn examine(paper: &mut Paper, project: &Project) {
    let (names, lengths, time) =
        (&project.task_names, project.shortest_durations(), |ticks| project.scale.of(ticks));
    let (row, mut starts) =
        (paper.ask_row("earliest_starts", words::earliest_starts(), names), vec![0; names.len()]);
    for &task in &project.order {
        let terms =
            Vec::from_iter(predecessors(project, task).map(|before| (starts[before], lengths[before])));
        let finish = terms.iter().map(|(start, length)| start + length).fold(0, i64::max) + lengths[task];
        let expected = Expected::longest(project.scale, &terms).unless(finish, words::finish_for_start);
        starts[task] = paper.cell(row, task, expected);
    }
    let finishes = Vec::from_iter(starts.iter().zip(&lengths).map(|(start, length)| start + length));
    let end = paper.number(
        Objective::Makespan.name(),
        words::length(),
        Expected::greatest(finishes.iter().map(|end| time(*end))),
    );
    let latest = ask_latest_finishes(paper, project, &finishes, end);

    let next_start = |task: usize| successors(project, task).map(|next| starts[next]).min().unwrap_or(end);
    let float = |limit: i64, task: usize| {
        let working = format!("{} − {} − {}", time(limit), time(starts[task]), time(lengths[task]));
        Expected::exactly(time(limit - finishes[task]))
            .by(working)
            .unless(limit - starts[task], words::duration_left_in)
    };
    let floats = paper.row("total_floats", words::total_floats(), names, &|task| {
        float(latest[task], task).unless(next_start(task) - finishes[task], words::free_for_total)
    });
    paper.row("free_floats", words::free_floats(), names, &|task| {
        float(next_start(task), task).unless(floats[task], words::total_for_free)
    });
    let unfree =
        |given: &[usize]| given.iter().any(|task| floats[*task] > 0 && next_start(*task) == finishes[*task]);
    let choice = Choice::new((0..names.len()).filter(|task| floats[*task] <= 0).collect());
    paper.set("critical", words::critical(), names, choice.unless(unfree, words::no_free_float));
}

/// The backward pass, from the project's `end`.
pub(super) fn ask_latest_finishes(
    paper: &mut Paper,
    project: &Project,
    earliest: &[i64],
    end: i64,
) -> Vec<i64> {
    let lengths = project.shortest_durations();
    let (row, mut finishes) = (
        paper.ask_row("latest_finishes", words::latest_finishes(), &project.task_names),
        vec![0; lengths.len()],
    );
    for &task in project.order.iter().rev() {
        let terms = Vec::from_iter(successors(project, task).map(|next| (finishes[next], lengths[next])));
        let expected = latest_time(project, &terms, end).unless(earliest[task], words::earliest_for_latest);
        finishes[task] = paper.cell(row, task, expected);
    }
    finishes
}

/// The least of some latest times, each less a duration. With none, it is the project's end.
pub(super) fn latest_time(project: &Project, terms: &[(i64, i64)], end: i64) -> Expected {
    let (time, starts) =
        (|ticks| project.scale.of(ticks), || terms.iter().map(|(finish, length)| finish - length));
    Expected::exactly(time(starts().min().unwrap_or(end)))
        .by_terms(
            "min",
            terms.iter().map(|(finish, length)| format!("{} − {}", time(*finish), time(*length))).collect(),
        )
        .unless(starts().max().unwrap_or(end), words::greatest_for_least)
}
