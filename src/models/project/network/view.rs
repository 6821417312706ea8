//! What the page draws of the network and its analyses.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::arrows::ArrowDiagram;
use super::crashing::{Crashing, Plan};
use super::critical_path::CriticalPath;
use super::decimal;
use super::pert::Pert;
use super::picture::NetworkPicture;
use super::simulation::Simulation;
use crate::Message;
use crate::models::project::edge::WholeProject;
use crate::models::project::instance::{Precedence, Project};
use crate::time::Time;

/// A longer range of lengths is shown by its breakpoints.
const MOST_LENGTHS: i64 = 60;
const MOST_NAMED: usize = 12;

/// An analysis, or why it does not apply to the project.
#[derive(Serialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub(crate) enum Applies<Found> {
    Found(Found),
    Refusal(Message),
}

impl<Found> From<Result<Found, Message>> for Applies<Found> {
    fn from(result: Result<Found, Message>) -> Self {
        result.map_or_else(Self::Refusal, Self::Found)
    }
}

#[derive(Serialize, Tsify)]
pub(crate) struct TaskLink {
    task: usize,
    kind: &'static str,
    lag: Time,
    critical: bool,
}

pub(crate) fn links(project: &Project, passes: &CriticalPath, task: usize) -> Vec<TaskLink> {
    let link = |precedence: &Precedence| TaskLink {
        task: precedence.task,
        kind: precedence.type_name(),
        lag: project.scale.of(precedence.lag),
        critical: passes.is_critical_link(task, precedence),
    };
    project.tasks[task].after.iter().map(link).collect()
}

#[derive(Serialize, Tsify)]
pub(crate) struct NetworkView {
    tasks: Vec<NetworkTask>,
    length: Time,
    finding: Message,
    caveat: Option<Message>,
    /// Null if it is too large to draw.
    picture: Option<NetworkPicture>,
}

#[derive(Serialize, Tsify)]
struct NetworkTask {
    name: String,
    /// The shortest, from 0.
    mode: usize,
    duration: Time,
    earliest_start: Time,
    earliest_finish: Time,
    latest_start: Time,
    latest_finish: Time,
    total_float: Time,
    free_float: Time,
    after: Vec<TaskLink>,
}

pub(crate) fn network(project: &Project, _: WholeProject) -> Option<NetworkView> {
    let (passes, time) = (CriticalPath::of(project), |ticks| project.scale.of(ticks));
    let describe = |(task, free_float): (usize, i64)| {
        let [[earliest_start, earliest_finish], [latest_start, latest_finish]] =
            [passes.earliest[task], passes.latest[task]].map(|times| times.map(time));
        NetworkTask {
            name: project.task_names[task].clone(),
            mode: project.tasks[task].shortest_mode(),
            duration: time(passes.duration(task)),
            earliest_start,
            earliest_finish,
            latest_start,
            latest_finish,
            total_float: time(passes.total_float(task)),
            free_float: time(free_float),
            after: links(project, &passes, task),
        }
    };
    Some(NetworkView {
        tasks: passes.free_floats(project).into_iter().enumerate().map(describe).collect(),
        length: time(passes.length),
        finding: passes.finding(project),
        caveat: project.caveat(),
        picture: NetworkPicture::is_drawn(project).then(|| NetworkPicture::new(project, &passes)),
    })
}

/// Events are numbered from 0, and the arrows are in the order of their tails.
#[derive(Serialize, Tsify)]
pub(crate) struct ArrowView {
    events: Vec<EventView>,
    arrows: Vec<ArrowLine>,
}

#[derive(Serialize, Tsify)]
struct EventView {
    earliest: Time,
    latest: Time,
}

#[derive(Serialize, Tsify)]
struct ArrowLine {
    from: usize,
    to: usize,
    /// Null for a dummy.
    task: Option<usize>,
    critical: bool,
}

pub(crate) fn arrows(project: &Project, _: WholeProject) -> Option<Applies<ArrowView>> {
    let view = ArrowDiagram::new(project).map(|diagram| {
        let durations = project.shortest_durations();
        let times = diagram.times(&durations);
        let arrows = diagram.arrows.iter().map(|arrow| {
            let ([earliest, _], [_, latest]) = (times[arrow.from], times[arrow.to]);
            let critical = earliest + arrow.duration(&durations) == latest;
            ArrowLine { from: arrow.from, to: arrow.to, task: arrow.task, critical }
        });
        let events = times.iter().map(|times| times.map(|ticks| project.scale.of(ticks)));
        ArrowView {
            arrows: arrows.collect(),
            events: events.map(|[earliest, latest]| EventView { earliest, latest }).collect(),
        }
    });
    Some(view.into())
}

#[derive(Deserialize, Tsify)]
pub(crate) struct PertQuestion {
    /// By default a whole date a little after the mean.
    date: Option<f64>,
    /// Above 0 and below 1.
    chance: f64,
}

#[derive(Serialize, Tsify)]
pub(crate) struct PertView {
    tasks: Vec<PertTask>,
    finding: Message,
    mean: f64,
    date: f64,
    chance_by_date: f64,
    date_for_chance: f64,
    /// How the two were worked out.
    working: [Message; 2],
    /// With the means as durations.
    picture: Option<NetworkPicture>,
}

#[derive(Serialize, Tsify)]
struct PertTask {
    estimate: [Time; 3],
    mean: f64,
    variance: f64,
    on_path: bool,
}

pub(crate) fn pert(project: &Project, question: PertQuestion) -> Option<Applies<PertView>> {
    let view = Pert::new(project).map(|pert| {
        let (normal, chance) = (pert.normal(), question.chance);
        let date = question.date.unwrap_or_else(|| normal.usual_date());
        let describe = |task: usize| {
            let own = pert.estimates[task];
            PertTask {
                estimate: [own.optimistic, own.likely, own.pessimistic].map(|time| project.scale.of(time)),
                mean: pert.mean_of(task),
                variance: pert.variance_of(task),
                on_path: pert.path.contains(&task),
            }
        };
        let picture =
            || NetworkPicture::showing(&pert.fine, &pert.passes, &|parts| decimal(pert.real(parts), 2));
        PertView {
            tasks: (0..project.tasks.len()).map(describe).collect(),
            finding: pert.finding(),
            mean: normal.mean,
            date,
            chance_by_date: normal.chance_by(date),
            date_for_chance: normal.date_for(chance),
            working: [normal.chance_in_words(date), normal.date_in_words(chance)],
            picture: NetworkPicture::is_drawn(project).then(picture),
        }
    });
    Some(view.into())
}

#[derive(Deserialize, Tsify)]
pub(crate) struct SimulationQuestion {
    samples: usize,
    seed: u32,
}

pub(crate) fn simulation(project: &Project, question: SimulationQuestion) -> Option<Simulation> {
    Some(Simulation::new(&Pert::new(project).ok()?, question.samples, question.seed))
}

#[derive(Serialize, Tsify)]
pub(crate) struct CrashingView {
    /// From the normal length down to the least.
    points: Vec<CostPoint>,
    cheapest: Time,
    finding: Message,
    /// At the first length where the greedy way costs more.
    greedy: Option<Message>,
}

#[derive(Serialize, Tsify)]
struct CostPoint {
    length: Time,
    direct: f64,
    indirect: f64,
    total: f64,
    /// The greedy way's direct cost, where it is higher.
    greedy: Option<f64>,
    /// The first few tasks that are shortened, and how many more are.
    shortened: Vec<String>,
    more: usize,
}

pub(crate) fn crashing(project: &Project, _: WholeProject) -> Option<Applies<CrashingView>> {
    let view = Crashing::new(project).map(|crashing| {
        let (mut points, mut greedy) = (Vec::new(), None);
        crashing.walk(crashing.spacing(project, MOST_LENGTHS), &mut |plan: &Plan| {
            let mut savings = crashing.savings(project, plan);
            points.push(CostPoint {
                length: project.scale.of(plan.length),
                direct: crashing.direct_cost(&plan.durations),
                indirect: crashing.indirect_cost(plan.length),
                total: crashing.total_cost(plan),
                greedy: crashing.greedy_cost(plan),
                shortened: savings.by_ref().take(MOST_NAMED).collect(),
                more: savings.count(),
            });
            greedy = greedy.take().or_else(|| crashing.against_greedy(project, plan));
        });
        let cheapest = project.scale.of(crashing.cheapest_length());
        CrashingView { points, cheapest, finding: crashing.finding(project), greedy }
    });
    Some(view.into())
}

#[derive(Deserialize, Tsify)]
pub(crate) struct CrashedQuestion {
    length: Time,
}

/// The network at one length, with the tasks that are shortened marked.
pub(crate) fn crashed(project: &Project, question: CrashedQuestion) -> Option<NetworkPicture> {
    let crashing = Crashing::new(project).ok().filter(|_| NetworkPicture::is_drawn(project))?;
    let plan = crashing.plan(question.length.ticks_in(project.scale)?);
    Some(NetworkPicture::of_change(project, &crashing.normal_plan(), &plan))
}
