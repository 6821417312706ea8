//! Seeded projects: a factory's orders with named workers, or a network that shares resources.

use std::sync::Arc;

use serde_json::{Map, Value as Json, json};

use super::engines::{self, Preprocessed, Rule, Scheme};
use super::instance::Project;
use super::schema::{DOCUMENT, MAX_TASKS, MAX_WORKERS};
use super::{network, read};
use crate::input::read_document;
use crate::parameter::{Values, Word};
use crate::search::Random;
use crate::{Message, Parameter};

/// The stages of an order, and the skills that they need.
const STAGES: [Word; 4] = [["prep", "下処理"], HEATING, ["rice", "炊飯"], ["plating", "盛り付け"]];
const HEATING: Word = ["heating", "加熱"];
/// When each team's day starts, in minutes. It works four hours, rests, and works four more.
const TEAM_STARTS: [i64; 3] = [0, 120, 300];
const DAY: i64 = 1440;
const MOST_DAYS: i64 = 512;

pub(super) const PARAMETERS: &[Parameter] = &[
    Parameter::choice(
        "kind",
        "factory has orders of four stages and named workers; network has random links and plain resources",
        &["factory", "network"],
    ),
    Parameter::whole("tasks", "Number of tasks", [1, 40, MAX_TASKS as i64]),
    Parameter::whole("workers", "Number of workers in a factory", [1, 12, MAX_WORKERS as i64]),
    Parameter::whole(
        "modes",
        "Modes of each task; in a network, faster ones spend more of a budget",
        [1, 1, 3],
    ),
    Parameter::hundredths(
        "due_factor",
        "Due date ÷ the earliest end, for each task that nothing follows; 0 sets none",
        [0, 0, 10_000],
    ),
    Parameter::SEED,
    Parameter::choice(
        "shifts",
        "Whether a factory's workers come in three staggered teams",
        &["staggered", "none"],
    ),
    Parameter::whole("resources", "Number of renewable resources in a network", [1, 4, 20]),
    Parameter::hundredths(
        "supply",
        "Capacities and budget of a network, from scarce (0) to ample (1)",
        [0, 30, 100],
    ),
    Parameter::NAMES,
];

/// To a given instance it adds only due dates.
pub(super) fn generate(values: &Values, base: Option<Json>) -> Result<Json, Message> {
    let mut random = Random::new(values.whole("seed") as u32);
    let mut document = base.unwrap_or_else(|| match values.choice("kind") {
        "factory" => factory(values, &mut random),
        _ => random_network(values, &mut random),
    });
    let factor = values.hundredths("due_factor");
    // What is over a limit is reported when the generated text is read.
    if let Some(project) = (factor > 0).then(|| parse(&document)).flatten() {
        let times = network::earliest(&project, &project.shortest_durations());
        let mut ends: Vec<Option<i64>> = times.iter().map(|[_, end]| Some(*end)).collect();
        project.tasks.iter().flat_map(|task| &task.after).for_each(|precedence| ends[precedence.task] = None);
        for (task, end) in ends.into_iter().enumerate() {
            end.inspect(|end| document["tasks"][task]["due"] = project.scale.of(end * factor / 100).into());
        }
        if document["objective"] != "weighted_tardiness" {
            document["objective"] = "total_tardiness".into();
        }
    }
    Ok(document)
}

fn parse(document: &Json) -> Option<Project> {
    read_document(document.clone(), &DOCUMENT, read::project).ok()
}

fn task(name: String, mut modes: Vec<Json>, after: Vec<String>) -> Json {
    let mut task = json!({ "name": name });
    match (modes.len(), modes[0].as_object_mut(), task.as_object_mut()) {
        (1, Some(mode), Some(keys)) => keys.append(mode),
        _ => task["modes"] = modes.into(),
    }
    if !after.is_empty() {
        task["after"] = after.into();
    }
    task
}

fn factory(values: &Values, random: &mut Random) -> Json {
    let head_count = values.whole("workers") as usize;
    let (stages, oven) = (STAGES.map(|stage| values.word(stage)), values.word(["oven", "オーブン"]));
    // Main skills go round, so that even one worker has them all between them.
    let mut draw_skills = |worker: usize| -> Vec<&str> {
        let has = |stage: &usize| stage % head_count == worker % STAGES.len() || random.percent(30);
        (0..STAGES.len()).filter(has).map(|stage| stages[stage]).collect()
    };
    let skills: Vec<Vec<&str>> = (0..head_count).map(&mut draw_skills).collect();
    // A crew that one team can supply always finds a time.
    let largest_crew = stages.map(|stage| {
        let able = |team| skills.iter().skip(team).step_by(3).filter(|has| has.contains(&stage)).count();
        (0..TEAM_STARTS.len()).map(able).max().unwrap_or(1).min(3) as i64
    });
    let draw_task = |index: usize| {
        let (order, stage) = (index / STAGES.len() + 1, index % STAGES.len());
        let (heads, duration) = (random.between(1, largest_crew[stage]), 5 * random.between(4, 15));
        let mode = |extra: i64| {
            let duration = (duration * (2 * heads + extra) / (2 * (heads + extra)) / 5).max(1) * 5;
            let mut mode = json!({ "duration": duration, "crew": { stages[stage]: heads + extra } });
            if STAGES[stage] == HEATING {
                mode["uses"] = json!({ oven: 1 });
            }
            mode
        };
        let before: &[usize] = [&[][..], &[0], &[], &[1, 2]][stage];
        let name = |stage: &usize| format!("{} {order}", stages[*stage]);
        task(name(&stage), (0..values.whole("modes")).map(mode).collect(), before.iter().map(name).collect())
    };
    let tasks: Vec<Json> = (0..values.whole("tasks") as usize).map(draw_task).collect();
    let worker = |(index, skills)| json!({ "name": format!("{}{}", values.word(["P", "作業者"]), index + 1), "skills": skills });
    let mut document = json!({
        "model": "project",
        "time_unit": "min",
        "resources": [{ "name": oven, "capacity": head_count.div_ceil(5) }],
        "workers": skills.iter().enumerate().map(worker).collect::<Json>(),
        "tasks": tasks,
    });
    // Days are added until a simple rule finds a schedule, so that there is sure to be one.
    let mut days = 1;
    while values.choice("shifts") == "staggered" && days <= MOST_DAYS {
        for worker in 0..head_count {
            let starts = (0..days).map(|day| day * DAY + TEAM_STARTS[worker % TEAM_STARTS.len()]);
            let shifts =
                starts.flat_map(|start| [json!([start, start + 240]), json!([start + 285, start + 525])]);
            document["workers"][worker]["shifts"] = shifts.collect();
        }
        let Some(project) = parse(&document) else { break };
        let problem = Preprocessed::new(Arc::new(project)).ok();
        if problem
            .and_then(|problem| engines::by_rule(&Arc::new(problem), Rule::Lft, Scheme::Serial))
            .is_some()
        {
            break;
        }
        days *= 2;
    }
    document
}

fn random_network(values: &Values, random: &mut Random) -> Json {
    let (count, modes, supply) = (values.whole("tasks"), values.whole("modes"), values.hundredths("supply"));
    let [stem, resource, money] =
        [["T", "作業"], ["R", "資源"], ["N1", "予算"]].map(|word| values.word(word));
    let names: Vec<String> =
        (1..=values.whole("resources")).map(|number| format!("{resource}{number}")).collect();
    // Links reach back about this far, so about this many tasks can run side by side.
    let width = 2 * count.isqrt();
    let mut budget = 0;
    let mut draw_task = |number: i64| {
        let (duration, price) = (random.between(1, 10), random.between(1, 5));
        let sure = random.below(names.len());
        let amounts: Vec<i64> = (0..names.len())
            .map(|at| if at == sure || random.percent(50) { random.between(1, 10) } else { 0 })
            .collect();
        let mode = |slower: i64| {
            let used = names.iter().zip(&amounts).filter(|(_, amount)| **amount > 0);
            let mut uses: Map<String, Json> = used
                .map(|(name, amount)| (name.clone(), (2 * amount / (2 + slower)).max(1).into()))
                .collect();
            if modes > 1 {
                uses.insert(money.to_owned(), (price * (modes - slower)).into());
            }
            json!({ "duration": duration + slower * (duration + 1) / 2, "uses": uses })
        };
        budget += price * (100 + (modes - 1) * supply);
        let mut after = Vec::new();
        for _ in 0..random.between(1, 3) {
            let before = number - random.between(1, width);
            if before > 0 && !after.contains(&format!("{stem}{before}")) {
                after.push(format!("{stem}{before}"));
            }
        }
        task(format!("{stem}{number}"), (0..modes).map(mode).collect(), after)
    };
    let tasks: Vec<Json> = (1..=count).map(&mut draw_task).collect();
    let mut resources: Vec<Json> =
        names.iter().map(|name| json!({ "name": name, "capacity": 10 + 2 * width * supply / 100 })).collect();
    if modes > 1 {
        resources.push(json!({ "name": money, "capacity": budget / 100, "renewable": false }));
    }
    json!({ "model": "project", "resources": resources, "tasks": tasks })
}
