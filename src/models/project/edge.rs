//! What the project and its views exchange.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::details::ProjectDetails;
use super::engines::{self, Preprocessed, ProjectBound, Rule, Scheme};
use super::instance::Project;
use super::link::ProjectPlan;
use super::{check, combinations};

crate::model::edge! {
    project: Project;
    type Details = ProjectDetails;
    type Plan = ProjectPlan;
    ProjectQuestions {
        crews(CrewsQuestion) -> CrewModes;
        bounds(WholeProject) -> Vec<ProjectBound>;
        rules(WholeProject) -> Vec<RuleValues>;
    }
}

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

/// Both from 0.
#[derive(Deserialize, Tsify)]
struct CrewsQuestion {
    task: usize,
    mode: usize,
}

#[derive(Deserialize, Tsify)]
struct WholeProject {}

fn preprocessed(project: &Project) -> Option<Preprocessed> {
    Preprocessed::new(Arc::new(project.clone())).ok()
}

fn bounds(project: &Project, _: WholeProject) -> Option<Vec<ProjectBound>> {
    Some(preprocessed(project).map(|problem| problem.bounds).unwrap_or_default())
}

fn rules(project: &Project, _: WholeProject) -> Option<Vec<RuleValues>> {
    let modes: usize = project.tasks.iter().map(|task| task.modes.len()).sum();
    let is_small = project.tasks.len() * (modes + 10 * project.workers.len()) <= MOST_FOR_RULES;
    Some(is_small.then(|| preprocessed(project)).flatten().map(rule_values).unwrap_or_default())
}

fn crews(project: &Project, CrewsQuestion { task, mode }: CrewsQuestion) -> Option<CrewModes> {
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
    let value = |rule, scheme| {
        check::check(&problem.project, &engines::by_rule(&problem, rule, scheme)?).ok()?.value.as_i64()
    };
    let rules = Rule::ALL.iter().copied();
    rules
        .map(|rule| RuleValues {
            rule: rule.name(),
            serial: value(rule, Scheme::Serial),
            parallel: value(rule, Scheme::Parallel),
        })
        .collect()
}
