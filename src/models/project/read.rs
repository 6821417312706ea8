//! Tree → project.

use super::instance::{
    FOREVER, Mode, Objective, Precedence, Project, Resource, Skills, Task, Worker, add_up,
};
use super::limits::{MAX_SPANS, within_limits};
use super::{messages, network};
use crate::arithmetic::merged;
use crate::input::{self, Field, MAX_TIME, Names, Table};
use crate::schedule::read_time_unit;

pub(super) const KEYS: &[&str] = &["time_unit", "objective", "resources", "workers", "tasks"];
const MODE_KEYS: [&str; 3] = ["duration", "uses", "crew"];
const TASK_KEYS: &[&str] =
    &["name", "duration", "uses", "crew", "modes", "after", "release", "due", "weight", "deadline"];

pub(super) const MAX_TASKS: usize = 5_000;
pub(super) const MAX_RESOURCES: usize = 500;
pub(super) const MAX_WORKERS: usize = 1_000;
pub(super) const MAX_TASK_MODES: usize = 500;
const MAX_AMOUNT: i64 = 1_000_000_000;
const MAX_WEIGHT: i64 = 1_000_000;

pub(super) fn project(table: Table) -> Option<Project> {
    let mut project = Project {
        objective: Objective::Makespan,
        time_unit: read_time_unit(table),
        task_names: Names::default(),
        tasks: Vec::new(),
        resource_names: Names::default(),
        resources: Vec::new(),
        worker_names: Names::default(),
        workers: Vec::new(),
        skills: Vec::new(),
        order: Vec::new(),
    };
    for resource in tables(table.get("resources"), MAX_RESOURCES, &["name", "capacity", "renewable"]) {
        project.resource_names.declare(resource.need("name"));
        project.resources.push(read_resource(resource).unwrap_or(Resource::NonRenewable(0)));
    }
    for worker in tables(table.get("workers"), MAX_WORKERS, &["name", "skills", "shifts"]) {
        add_worker(&mut project, worker);
    }
    let list = table.need("tasks")?;
    let tasks: Vec<Table> =
        list.filled_list(MAX_TASKS)?.into_iter().filter_map(|task| task.table(TASK_KEYS)).collect();
    tasks.iter().for_each(|task| project.task_names.declare(task.need("name")));
    tasks.iter().for_each(|task| add_task(&mut project, *task));
    if let Some(field) = table.get("objective") {
        project.objective = Objective::ALL[field.choice(&Objective::NAMES).unwrap_or(0)];
        if project.objective != Objective::Makespan && project.tasks.iter().all(|task| task.due.is_none()) {
            field.note(messages::no_due_dates());
        }
    }
    match network::topological_order(&project.tasks) {
        Ok(order) => project.order = order,
        Err(cycle) => {
            let names: Vec<&str> = cycle.iter().map(|task| project.task_names[*task].as_str()).collect();
            return tasks[cycle[0]].get("after")?.fail(messages::cycle(names.join(" → ")));
        }
    }
    if table.has_errors() {
        return None;
    }
    within_limits(&project, list)?;
    Some(project)
}

fn entries<'a>(list: Option<Field<'a>>, most: usize) -> Vec<Field<'a>> {
    list.and_then(|list| list.list(most)).unwrap_or_default()
}

fn tables<'a>(list: Option<Field<'a>>, most: usize, keys: &[&str]) -> Vec<Table<'a>> {
    entries(list, most).into_iter().filter_map(|entry| entry.table(keys)).collect()
}

/// The entries of a list. One entry may stand without its brackets.
fn one_or_more(field: Option<Field>, most: usize) -> Vec<Field> {
    match field {
        Some(field) if !field.is_list() => vec![field],
        _ => entries(field, most),
    }
}

/// `[from, to]` as 1 for that time, or `[from, to, amount]`.
fn span(field: Field, with_amount: bool) -> Option<(i64, i64, i64)> {
    let parts = if field.is_list() { field.list(usize::MAX)? } else { Vec::new() };
    if parts.len() != 2 + usize::from(with_amount) {
        return field.fail(if with_amount { messages::not_a_span() } else { messages::not_a_shift() });
    }
    let amount = parts.get(2).map_or(Some(1), |amount| amount.whole(0..=MAX_AMOUNT));
    let (from, to) = parts[0].time(0).zip(parts[1].time(0))?;
    if to <= from { field.fail(messages::backward_span(from, to)) } else { Some((from, to, amount?)) }
}

fn read_resource(table: Table) -> Option<Resource> {
    let renewable = table.get("renewable").and_then(Field::flag).unwrap_or(true);
    let capacity = table.need("capacity")?;
    Some(match (renewable, capacity.is_list()) {
        (true, true) => {
            let spans = capacity.list(MAX_SPANS)?;
            Resource::Renewable(add_up(spans.into_iter().filter_map(|field| span(field, true)).collect()))
        }
        (true, false) => Resource::Renewable(vec![(0, capacity.whole(0..=MAX_AMOUNT)?)]),
        (false, true) => return capacity.fail(messages::budget_calendar()),
        (false, false) => Resource::NonRenewable(capacity.whole(0..=MAX_AMOUNT)?),
    })
}

/// The number of a skill, which is declared by being used.
fn skill_number(project: &mut Project, name: &str, field: Field) -> Option<usize> {
    project.skills.iter().position(|skill| skill == name).or_else(|| {
        if project.skills.len() == Skills::BITS as usize {
            return field.fail(messages::too_many_skills(Skills::BITS));
        }
        project.skills.push(name.to_owned());
        Some(project.skills.len() - 1)
    })
}

fn add_worker(project: &mut Project, table: Table) {
    project.worker_names.declare(table.need("name"));
    let name = &project.worker_names[project.workers.len()];
    // They would share a lane of the chart.
    if !name.is_empty() && project.resource_names.find(name).is_some() {
        table.fail::<()>(messages::shared_name(name));
    }
    let skills = one_or_more(table.need("skills"), usize::MAX)
        .into_iter()
        .filter_map(|field| skill_number(project, &field.name()?, field))
        .fold(0, |skills: Skills, skill| skills | 1 << skill);
    let mut shifts = vec![(0, FOREVER)];
    if let Some(list) = table.get("shifts") {
        let spans = entries(Some(list), MAX_SPANS).into_iter().filter_map(|field| span(field, false));
        shifts = merged(spans.map(|(from, to, _)| (from, to)).collect());
    }
    project.workers.push(Worker { skills, shifts });
}

fn add_task(project: &mut Project, table: Table) {
    let modes = match table.get("modes") {
        Some(list) => {
            for key in MODE_KEYS {
                table.get(key).inspect(|field| field.error(messages::mode_twice(key)));
            }
            let modes = list.filled_list(MAX_TASK_MODES).unwrap_or_default();
            modes.into_iter().filter_map(|mode| Some(read_mode(project, mode.table(&MODE_KEYS)?))).collect()
        }
        None => vec![read_mode(project, table)],
    };
    let precedences = one_or_more(table.get("after"), 4 * MAX_TASKS);
    let time = |key| table.get(key).and_then(|field| field.time(0));
    project.tasks.push(Task {
        after: precedences
            .into_iter()
            .filter_map(|field| read_precedence(&project.task_names, field))
            .collect(),
        release: time("release").unwrap_or(0),
        due: time("due"),
        weight: table.get("weight").and_then(|weight| weight.whole(0..=MAX_WEIGHT)).unwrap_or(1),
        deadline: time("deadline"),
        modes,
    });
}

/// The names and amounts under `key`.
fn amounts<'a>(table: Table<'a>, key: &str, most: i64) -> Vec<(&'a str, Field<'a>, i64)> {
    let mut found: Vec<(&str, Field, i64)> = Vec::new();
    let given = table.get(key).and_then(Field::open_table).into_iter().flat_map(Table::entries);
    // Any more would hold a name that is unknown or repeated, and one of those is reported.
    for (name, field) in given.take(MAX_RESOURCES + 1) {
        if found.iter().any(|other| other.0 == name) {
            field.error(input::messages::repeated_key(name));
        }
        found.push((name, field, field.whole(0..=most).unwrap_or(0)));
    }
    found
}

fn read_mode(project: &mut Project, table: Table) -> Mode {
    let task = &project.task_names[project.tasks.len()];
    let duration = table.get("duration").or_else(|| table.fail(messages::no_duration(task)));
    let mut mode =
        Mode { duration: duration.and_then(|field| field.time(0)).unwrap_or(0), ..Mode::default() };
    for (name, field, amount) in amounts(table, "uses", MAX_AMOUNT) {
        let Some(resource) = project.resource_names.find(name) else {
            match project.resources.is_empty() {
                true => field.error(messages::no_resources(name)),
                false => project.resource_names.refuse(field.named("uses"), name),
            }
            break;
        };
        if amount > 0 && (mode.duration > 0 || project.resources[resource].steps().is_none()) {
            mode.uses.push((resource, amount));
        }
    }
    for (name, field, count) in amounts(table, "crew", MAX_WORKERS as i64) {
        let known = project.skills.len();
        let Some(skill) = skill_number(project, name, field) else { break };
        if skill == known {
            field.note(messages::nobody_has(name));
        }
        if count > 0 && mode.duration > 0 {
            mode.crew.push((skill, count as usize));
        }
    }
    mode
}

fn read_precedence(names: &Names, field: Field) -> Option<Precedence> {
    if !field.is_table() {
        return Some(Precedence { task: names.refer(field)?, from_end: true, to_end: false, lag: 0 });
    }
    let table = field.table(&["task", "type", "lag"])?;
    let kind = table.get("type").and_then(|kind| kind.choice(&Precedence::TYPES)).unwrap_or(0);
    let lag = table.get("lag").and_then(|field| match field.time(-MAX_TIME)? {
        ..0 => field.fail(messages::negative_lag()),
        lag => Some(lag),
    });
    let task = names.refer(table.need("task")?)?;
    Some(Precedence { task, from_end: kind.is_multiple_of(2), to_end: kind >= 2, lag: lag.unwrap_or(0) })
}
