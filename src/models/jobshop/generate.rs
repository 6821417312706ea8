//! Seeded shops by Taillard's method, and the paper's recipe for due dates and a workforce.

use serde_json::{Value as Json, json};

use super::messages;
use super::read;
use super::roster::{Roster, Staffing, prove_impossible};
use super::schema::{
    DEFAULT_MIN_LEVEL, DEFAULT_PERIOD, DOCUMENT, MAX_JOBS, MAX_MACHINES, MAX_OPERATIONS, MAX_WORKERS,
};
use super::shop::{CLASSES, Shop, Worker, Workforce};
use crate::input::{Names, read_document};
use crate::parameter::Values;
use crate::search::{Lehmer, Random};
use crate::sorting::Arrange;
use crate::{Message, Parameter};

const PAPER_DUE_FACTOR: i64 = 130;
/// How many minimum levels of a team are tried, and how many workforces at each.
const LEVELS: usize = 9;
const TRIES: usize = 20;

pub(super) const PARAMETERS: &[Parameter] = &[
    Parameter::whole("jobs", "Number of jobs", [1, 10, MAX_JOBS as i64]),
    Parameter::whole("machines", "Number of machines", [1, 5, MAX_MACHINES as i64]),
    Parameter::whole("longest", "Longest time of an operation", [1, 99, 1_000_000]),
    Parameter::hundredths(
        "due_factor",
        "Due date ÷ the job's total time; 0 sets none, or 1.3 if workers are added to a shop with none",
        [0, 0, 10_000],
    ),
    Parameter::choice(
        "workforce",
        "Skills by class, uniform (one a worker) or varied (one a machine); auto is none for a new shop and classes with --from",
        &["auto", "none", "classes", "uniform", "varied"],
    ),
    Parameter::SEED,
    Parameter::choice(
        "weights",
        "4-2-1 weighs the first fifth of the jobs 4, the last fifth 1 and the rest 2",
        &["none", "4-2-1"],
    ),
    Parameter::whole("teams", "Workers for each machine", [1, 3, 10]),
    Parameter::hundredths("zero_share", "Share of skills by class that are set to 0", [0, 20, 80]),
    Parameter::choice(
        "zeros",
        "by_class gives leaders fewer zero skills than novices",
        &["random", "by_class"],
    ),
    Lehmer::TIME_SEED,
    Parameter::whole(
        "machine_seed",
        "Taillard's seed for the routes; 0 derives it from the seed",
        [0, 0, Lehmer::MODULUS - 1],
    ),
    Parameter::NAMES,
];

pub(super) fn generate(values: &Values, base: Option<Json>) -> Result<Json, Message> {
    let mut random = Random::new(values.whole("seed") as u32);
    let skills = match values.choice("workforce") {
        "auto" if base.is_some() => Some("classes"),
        "auto" | "none" => None,
        skills => Some(skills),
    };
    let operations = (values.whole("jobs") * values.whole("machines")) as usize;
    if base.is_none() && operations > MAX_OPERATIONS {
        return Err(messages::too_many_operations(operations, MAX_OPERATIONS));
    }
    let mut document = base.unwrap_or_else(|| taillard(values, &mut random));
    // What is over a limit is reported when the generated text is read.
    let Ok(mut shop) = read_document(document.clone(), &DOCUMENT, read::shop) else { return Ok(document) };

    let needs_dues = skills.is_some() && shop.jobs.iter().all(|job| job.due.is_none());
    let factor = Some(values.hundredths("due_factor"))
        .filter(|factor| *factor > 0)
        .or(needs_dues.then_some(PAPER_DUE_FACTOR));
    let weighted = values.choice("weights") != "none";
    for (index, job) in shop.jobs.iter().enumerate() {
        if let Some(factor) = factor {
            document["jobs"][index]["due"] =
                shop.scale.of(job.release + shop.length(job) * factor / 100).into();
        }
        if weighted {
            let fifth = shop.jobs.len() / 5;
            let weight = if index < fifth { 4 } else { 1 + i64::from(index < shop.jobs.len() - fifth) };
            document["jobs"][index]["weight"] = weight.into();
        }
    }
    if weighted && factor.is_some() {
        document["objective"] = "weighted_tardiness".into();
    }
    if let Some(skills) = skills {
        add_workforce(&mut document, &mut shop, skills, values, &mut random)?;
    }
    Ok(document)
}

/// Taillard (1993): times first, then each route as a shuffle, from two Lehmer generators.
fn taillard(values: &Values, random: &mut Random) -> Json {
    let [mut times, mut routes] =
        ["time_seed", "machine_seed"].map(|name| Lehmer::new(values.whole(name), random));
    let last = values.whole("machines") - 1;
    let machines: Vec<String> =
        (0..=last).map(|index| format!("{}{}", values.word(["M", "機械"]), index + 1)).collect();
    let job = |number: i64| {
        let mut order: Vec<&String> = machines.iter().collect();
        (0..=last).for_each(|place| order.swap(place as usize, routes.between(place, last) as usize));
        let route: Vec<Json> =
            order.iter().map(|machine| json!([machine, times.between(1, values.whole("longest"))])).collect();
        json!({ "name": format!("{}{number}", values.word(["J", "ジョブ"])), "route": route })
    };
    let jobs: Vec<Json> = (1..=values.whole("jobs")).map(job).collect();
    json!({ "model": "jobshop", "machines": machines, "jobs": jobs })
}

fn add_workforce(
    document: &mut Json,
    shop: &mut Shop,
    skills: &str,
    values: &Values,
    random: &mut Random,
) -> Result<(), Message> {
    let (teams, machines) = (values.whole("teams") as usize, shop.machines.len());
    if teams * machines > MAX_WORKERS {
        return Err(crate::input::messages::too_many("workers", teams * machines, MAX_WORKERS));
    }
    let classes = (skills == "classes").then(|| split_classes(teams * machines));
    // The classes of a very small shop cannot reach the usual level, so it gets a lower one.
    let levels = (0..=DEFAULT_MIN_LEVEL / 5).rev().map(|step| if classes.is_some() { step * 5 } else { 0 });
    for min_level in levels.take(LEVELS).flat_map(|level| [level; TRIES]) {
        let workers = match &classes {
            Some(classes) => draw_by_class(classes, machines, values, random),
            None => {
                (0..teams * machines).map(|_| draw_unclassed(skills == "uniform", machines, random)).collect()
            }
        };
        let names = Names::numbered("W", workers.len());
        shop.workforce =
            Some(Workforce { names, workers: workers.clone(), teams, period: DEFAULT_PERIOD, min_level });
        if prove_impossible(shop).is_some()
            || !Staffing::new(shop).draw(shop, &mut Roster::blank(shop), random)
        {
            continue;
        }
        let entry = |(index, worker): (usize, &Worker)| {
            let mut entry = json!({ "name": format!("{}{}", values.word(["W", "作業者"]), index + 1) });
            classes.as_ref().inspect(|classes| entry["class"] = CLASSES[classes[index]].name.into());
            entry["skill"] = worker.skill.iter().map(|skill| *skill as f64 / 100.0).collect();
            entry
        };
        if document.get("period").is_none() {
            document["period"] = DEFAULT_PERIOD.into();
        }
        if classes.is_some() {
            document["min_team_level"] = (min_level as f64 / 100.0).into();
        }
        document["workers"] = workers.iter().enumerate().map(entry).collect();
        return Ok(());
    }
    Err(messages::no_workforce_drawn(LEVELS * TRIES))
}

/// Each worker's class, in shares by largest remainder.
fn split_classes(workers: usize) -> Vec<usize> {
    let mut counts = CLASSES.map(|class| class.in_ten * workers / 10);
    let mut by_remainder: Vec<usize> = (0..CLASSES.len()).collect();
    by_remainder.arrange_by_key(|class| std::cmp::Reverse(CLASSES[*class].in_ten * workers % 10));
    let left = workers - counts.iter().sum::<usize>();
    by_remainder[..left].iter().for_each(|class| counts[*class] += 1);
    counts.iter().enumerate().flat_map(|(class, count)| std::iter::repeat_n(class, *count)).collect()
}

fn draw_by_class(classes: &[usize], machines: usize, values: &Values, random: &mut Random) -> Vec<Worker> {
    let draw = |class: &usize| {
        let [least, most] = CLASSES[*class].skill;
        Worker {
            level: CLASSES[*class].level,
            skill: (0..machines).map(|_| random.between(least, most)).collect(),
            team: None,
        }
    };
    let mut workers: Vec<Worker> = classes.iter().map(draw).collect();
    let by_class = values.choice("zeros") == "by_class";
    let mut zeros = workers.len() * machines * values.hundredths("zero_share") as usize / 100;
    while zeros > 0 {
        let (worker, machine) = (random.below(workers.len()), random.below(machines));
        // A novice is five times as likely as a leader to get a zero.
        let spared = by_class && random.below(CLASSES.len()) > classes[worker];
        if !spared && std::mem::take(&mut workers[worker].skill[machine]) > 0 {
            zeros -= 1;
        }
    }
    workers
}

/// The two older models of section 2.1.2. A uniform 0 could run nothing, so it is not drawn.
fn draw_unclassed(uniform: bool, machines: usize, random: &mut Random) -> Worker {
    let skill = match uniform {
        true => vec![random.between(1, 100); machines],
        false => (0..machines).map(|_| random.between(0, 100)).collect(),
    };
    Worker { level: 0, skill, team: None }
}
