//! Answers to the views' questions about an instance.

use std::sync::Arc;

use serde::Serialize;
use serde_json::{Value as Json, json};
use tsify::Tsify;

use super::engines::{self, Preprocessed};
use super::instance::Project;
use super::{check, combinations};

const CREWS_LISTED: usize = 12;
/// Tasks × (modes + workers) beyond which running every rule at once would keep the page waiting.
const MOST_FOR_RULES: usize = 300_000;

/// The modes that skills give a task.
#[derive(Serialize, Tsify)]
struct CrewModes {
    needs: Vec<SkillGroup>,
    /// Null if there are too many to count.
    count: Option<f64>,
    /// The first few, each with its names skill by skill.
    crews: Vec<Vec<String>>,
}

#[derive(Serialize, Tsify)]
struct SkillGroup {
    skill: String,
    count: usize,
    able: Vec<String>,
}

/// A rule's checked value under each scheme, or null where it found no schedule.
#[derive(Serialize, Tsify)]
struct RuleValues {
    rule: &'static str,
    serial: Option<i64>,
    parallel: Option<i64>,
}

pub(super) fn ask(project: &Project, question: &Json) -> Option<Json> {
    let number = |key: &str| usize::try_from(question.get(key)?.as_u64()?).ok();
    let problem = || Preprocessed::new(Arc::new(project.clone())).ok();
    Some(match question.get("about")?.as_str()? {
        "crews" => json!(crew_modes(project, number("task")?, number("mode")?)?),
        "bounds" => json!(problem().map(|problem| problem.bounds).unwrap_or_default()),
        "rules" => {
            let modes: usize = project.tasks.iter().map(|task| task.modes.len()).sum();
            let is_small = project.tasks.len() * (modes + 10 * project.workers.len()) <= MOST_FOR_RULES;
            json!(is_small.then(problem).flatten().map(rule_values).unwrap_or_default())
        }
        _ => return None,
    })
}

fn crew_modes(project: &Project, task: usize, mode: usize) -> Option<CrewModes> {
    let (mode, workers) = (project.tasks.get(task)?.modes.get(mode)?, &project.workers);
    let name = |worker: usize| project.worker_names[worker].clone();
    let group = |&(skill, count): &(usize, usize)| SkillGroup {
        skill: project.skills[skill].clone(),
        count,
        able: (0..workers.len()).filter(|worker| workers[*worker].has(skill)).map(name).collect(),
    };
    let crews = combinations::first(workers, mode, CREWS_LISTED);
    Some(CrewModes {
        needs: mode.crew.iter().map(group).collect(),
        count: combinations::count(workers, mode),
        crews: crews.into_iter().map(|crew| crew.into_iter().map(name).collect()).collect(),
    })
}

fn rule_values(problem: Preprocessed) -> Vec<RuleValues> {
    let problem = Arc::new(problem);
    let value = |rule, parallel| {
        check::check(&problem.project, &engines::by_rule(&problem, rule, parallel)?).ok()?.value.as_i64()
    };
    let rules = engines::ALGORITHMS[1..].iter().map(|algorithm| algorithm.name);
    rules.map(|rule| RuleValues { rule, serial: value(rule, false), parallel: value(rule, true) }).collect()
}
