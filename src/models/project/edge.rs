//! What the project and its views exchange.

use std::sync::Arc;

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::combinations;
use super::details::ProjectDetails;
use super::engines::Preprocessed;
use super::instance::Project;
use super::link::ProjectPlan;
use super::network::picture::NetworkPicture;
use super::network::simulation::Simulation;
use super::network::view::{
    Applies, ArrowView, CrashedQuestion, CrashingView, NetworkView, PertQuestion, PertView,
    SimulationQuestion, arrows, crashed, crashing, network, pert, simulation,
};
use crate::Message;
use crate::time::Time;

crate::model::edge! {
    project: Project;
    type Details = ProjectDetails;
    type Plan = ProjectPlan;
    ProjectQuestions {
        crews(CrewsQuestion) -> CrewModes;
        bounds(WholeProject) -> Vec<ProjectBound>;
        network(WholeProject) -> NetworkView;
        arrows(WholeProject) -> Applies<ArrowView>;
        pert(PertQuestion) -> Applies<PertView>;
        simulation(SimulationQuestion) -> Simulation;
        crashing(WholeProject) -> Applies<CrashingView>;
        crashed(CrashedQuestion) -> NetworkPicture;
    }
}

const CREWS_LISTED: usize = 12;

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

/// Both from 0.
#[derive(Deserialize, Tsify)]
struct CrewsQuestion {
    task: usize,
    mode: usize,
}

#[derive(Deserialize, Tsify)]
pub(super) struct WholeProject {}

#[derive(Serialize, Tsify)]
struct ProjectBound {
    value: Time,
    reason: Message,
}

fn bounds(project: &Project, _: WholeProject) -> Option<Vec<ProjectBound>> {
    let bounds =
        Preprocessed::new(Arc::new(project.clone())).map(|problem| problem.bounds).unwrap_or_default();
    Some(
        bounds
            .into_iter()
            .map(|bound| ProjectBound { value: project.scale.of(bound.value), reason: bound.reason })
            .collect(),
    )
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
