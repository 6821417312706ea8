//! The project's exercises. Their draws and conditions are stored data.

mod arrows;
mod crashing;
mod critical_path;
mod pert;
mod serial_scheme;
mod words;

use std::sync::Arc;

use serde_json::{Value as Json, json};

use super::engines::Method;
use super::instance::{Objective, Precedence, Project, Task};
use super::{read, schema};
use crate::exercise::{
    DataTable, Drill, Exercises, MOST_ITEMS, Topic, letter, read_drawn, words as shared_words,
};
use crate::message::listed;
use crate::search::Random;
use crate::sorting::Arrange;

pub(super) const EXERCISES: Exercises = Exercises {
    topics: &[
        Topic { name: "cpm", unit: 9, draw: critical_path::draw, pose: critical_path::pose },
        Topic { name: "arrows", unit: 9, draw: critical_path::draw, pose: arrows::pose },
        Topic { name: "pert", unit: 10, draw: pert::draw, pose: pert::pose },
        Topic { name: "crashing", unit: 10, draw: crashing::draw, pose: crashing::pose },
        Topic { name: "serial_scheme", unit: 11, draw: serial_scheme::draw, pose: serial_scheme::pose },
    ],
    varied: &["duration", "estimate"],
};

/// A method on a teacher's own instance.
pub(super) fn drill(project: Arc<Project>, method: Method) -> Option<Drill> {
    let is_plain = |task: &Task| {
        matches!(&task.modes[..], [mode] if mode.duration > 0)
            && (task.release, task.due, task.deadline) == (0, None, None)
            && task.after.iter().all(Precedence::is_plain)
    };
    let suits_paper = (2..=MOST_ITEMS).contains(&project.tasks.len())
        && project.tasks.iter().all(is_plain)
        && project.workers.is_empty()
        && project.resources.iter().all(|resource| resource.steps().is_some_and(|steps| steps.len() == 1));
    match method {
        _ if !suits_paper => None,
        Method::Priority(rule) => serial_scheme::drill(project, rule),
        Method::CriticalPath => Some(critical_path::drill(project)),
        Method::Genetic => None,
    }
}

/// Tasks in layers of these sizes, named by letters. Each follows one or two of the layer before, and each is followed,
/// unless it is in the last. `entry` gives a task's other keys.
fn draw_tasks(random: &mut Random, layers: &[usize], entry: &dyn Fn(&mut Random) -> Json) -> Json {
    let (mut after, mut above) = (Vec::<Vec<usize>>::new(), 0..0);
    for size in layers {
        let layer = above.end..above.end + size;
        let first_links =
            |_| Vec::from_iter((!above.is_empty()).then(|| above.start + random.below(above.len())));
        after.extend(layer.clone().map(first_links));
        for before in above {
            if !after.iter().any(|links| links.contains(&before)) || random.percent(25) {
                after[layer.start + random.below(layer.len())].push(before);
            }
        }
        above = layer;
    }
    let mut task = |(index, mut links): (usize, Vec<usize>)| {
        links.arrange();
        links.dedup();
        let mut task = json!({ "name": letter(index) });
        entry(random).as_object().into_iter().flatten().for_each(|(key, value)| task[key] = value.clone());
        if !links.is_empty() {
            task["after"] = links.into_iter().map(letter).collect();
        }
        task
    };
    let tasks = Vec::from_iter(after.into_iter().enumerate().map(&mut task));
    json!({ "model": "project", "objective": Objective::Makespan, "tasks": tasks })
}

fn project_of(document: &Json) -> Arc<Project> {
    Arc::new(read_drawn(document, &schema::DOCUMENT, read::project))
}

fn predecessors(project: &Project, task: usize) -> impl Iterator<Item = usize> {
    project.tasks[task].after.iter().map(|link| link.task)
}

fn successors(project: &Project, task: usize) -> impl Iterator<Item = usize> {
    (0..project.tasks.len()).filter(move |next| predecessors(project, *next).any(|before| before == task))
}

/// Each task with those that it follows.
fn link_table(project: &Project) -> DataTable {
    let names = &project.task_names;
    let after = |task| listed(predecessors(project, task).map(|before| &names[before]));
    DataTable::new(words::heading_task(), names).column(shared_words::heading_after(), after)
}

fn task_table(project: &Project) -> DataTable {
    let duration = |task: usize| project.scale.of(project.tasks[task].modes[0].duration).to_string();
    link_table(project).column(words::heading_duration(), duration)
}
