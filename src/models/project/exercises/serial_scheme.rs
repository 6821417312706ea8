//! A priority rule under the serial generation scheme (Kolisch, 1996).

use std::sync::Arc;

use serde_json::{Value as Json, json};

use super::critical_path::ask_latest_finishes;
use super::{draw_tasks, predecessors, project_of, task_table, words};
use crate::exercise::{Drill, Expected, Paper, greedy_order, least_by, words as shared_words};
use crate::models::project::engines::{Preprocessed, Rule, priorities};
use crate::models::project::instance::{Objective, Project};
use crate::models::project::network::critical_path::CriticalPath;
use crate::models::project::network::{self, Times};
use crate::search::Random;
use crate::time::Scale;

const CAPACITY: i64 = 4;

pub(super) fn draw(random: &mut Random) -> Json {
    let entry = |random: &mut Random| json!({ "duration": random.between(2, 7), "uses": { "R": random.between(1, 3) } });
    let mut document = draw_tasks(random, &[3, 3], &entry);
    document["resources"] = json!([{ "name": "R", "capacity": CAPACITY }]);
    document
}

/// The resource holds up two or three tasks, and one task starts before another that was placed earlier.
pub(super) fn pose(document: &Json, _: &mut Random) -> Option<Drill> {
    let project = project_of(document);
    let (lengths, latest) = (
        project.shortest_durations(),
        Vec::from_iter(CriticalPath::of(&project).latest.iter().map(|[_, finish]| *finish)),
    );
    let order = greedy_order(lengths.len(), &|_, left| best_next(&project, &latest, left));
    let (mut times, mut held_up) = (vec![[0; 2]; order.len()], 0);
    for &task in &order {
        let ready = network::ready(&project.tasks[task], lengths[task], &times);
        let start = first_fit(&project, &times, task, ready);
        (times[task], held_up) = ([start, start + lengths[task]], held_up + usize::from(start > ready));
    }
    let fills_gap = !order.is_sorted_by_key(|task| times[*task][0]);
    ((2..=3).contains(&held_up) && fills_gap).then(|| drill(project, Rule::Lft))?
}

pub(super) fn drill(project: Arc<Project>, rule: Rule) -> Option<Drill> {
    let words = match rule {
        Rule::Lft => words::order_by_lft,
        Rule::Slack => words::order_by_slack,
        Rule::Mts => words::order_by_mts,
        Rule::Grpw => words::order_by_grpw,
        Rule::Spt => words::order_by_spt,
        Rule::Lpt => words::order_by_lpt,
        Rule::Fifo => words::order_by_fifo,
        Rule::Edd => return None,
    };
    let priorities = priorities(&Preprocessed::new(project.clone()).ok()?, rule);
    let mut table = task_table(&project);
    for (resource, name) in project.resource_names.iter().enumerate() {
        let heading = words::heading_needs(name, project.resources[resource].peak());
        table = table.column(heading, |task| project.tasks[task].modes[0].amount(resource).to_string());
    }
    let drill = Drill::new(words::about_serial_scheme(), vec![table], move |paper| {
        let priorities = if rule == Rule::Lft { ask_priorities(paper, &project) } else { priorities.clone() };
        let (names, next) =
            (&project.task_names, |_: &[usize], left: &[usize]| best_next(&project, &priorities, left));
        let order = paper.greedy("order", words(), names, &next, &|choice, key| {
            let scale = if rule == Rule::Mts { Scale::WHOLE } else { project.scale };
            let choice = choice.by_figures(names, key, |task| scale.of(priorities[task].abs()).to_string());
            let is_early =
                |order: &[usize], place: usize| !is_eligible(&project, order[place], &order[place..]);
            choice.unless(
                move |order| (0..order.len()).any(|place| is_early(order, place)),
                shared_words::breaks_link,
            )
        });
        ask_starts(paper, &project, &order);
    });
    Some(drill.worked_by(&[rule.name()]))
}

fn is_eligible(project: &Project, task: usize, left: &[usize]) -> bool {
    !predecessors(project, task).any(|before| left.contains(&before))
}

fn best_next(project: &Project, priorities: &[i64], left: &[usize]) -> Vec<usize> {
    least_by(left.iter().copied().filter(|task| is_eligible(project, *task, left)), |task| priorities[task])
}

/// The engines' profile cannot hold a student's schedule that is over a capacity, so this reads the times themselves.
fn first_fit(project: &Project, times: &[Times], task: usize, ready: i64) -> i64 {
    let mode = |task: usize| &project.tasks[task].modes[0];
    let has_room = |at: i64| {
        let running = || (0..times.len()).filter(|other| (times[*other][0]..times[*other][1]).contains(&at));
        mode(task).uses.iter().all(|&(resource, amount)| {
            amount + running().map(|other| mode(other).amount(resource)).sum::<i64>()
                <= project.resources[resource].peak()
        })
    };
    let fits = |start: &i64| {
        let later_starts = times
            .iter()
            .map(|[other, _]| *other)
            .filter(|at| (*start..start + mode(task).duration).contains(at));
        later_starts.chain([*start]).all(has_room)
    };
    times.iter().map(|[_, end]| ready.max(*end)).chain([ready]).filter(fits).min().unwrap_or(ready)
}

/// With the resources ignored.
fn ask_priorities(paper: &mut Paper, project: &Project) -> Vec<i64> {
    let finishes = Vec::from_iter(CriticalPath::of(project).earliest.iter().map(|[_, finish]| *finish));
    let length = Expected::greatest(finishes.iter().map(|finish| project.scale.of(*finish)));
    let end = paper.number("critical_length", words::critical_length(), length);
    ask_latest_finishes(paper, project, &finishes, end)
}

fn ask_starts(paper: &mut Paper, project: &Project, order: &[usize]) {
    let (lengths, time) = (project.shortest_durations(), |ticks| project.scale.of(ticks));
    let row = paper.ask_row("starts", words::starts(), &project.task_names);
    paper.arrange(row);
    let (mut times, mut last_start) = (vec![[0; 2]; order.len()], 0);
    for &task in order {
        let ready = network::ready(&project.tasks[task], lengths[task], &times);
        let start = first_fit(project, &times, task, ready);
        let expected = Expected::exactly(time(start))
            .by(format!("≥ {}: {}–{}", time(ready), time(start), time(start + lengths[task])))
            .unless(ready, words::over_capacity)
            .unless(first_fit(project, &times, task, 0), words::link_ignored)
            .unless(first_fit(project, &times, task, ready.max(last_start)), words::gap_passed_over)
            .unless(start + lengths[task], shared_words::end_for_start);
        last_start = paper.cell(row, task, expected);
        times[task] = [last_start, last_start + lengths[task]];
    }
    let ends = Expected::greatest(times.iter().map(|[_, end]| time(*end)));
    paper.number(Objective::Makespan.name(), shared_words::makespan(), ends);
}
