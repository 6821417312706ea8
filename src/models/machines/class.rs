//! An instance's class in the three-field notation α|β|γ (Graham, Lawler, Lenstra and Rinnooy Kan, 1979), and
//! its complexity (as tabled by Brucker and Knust).

use serde::Serialize;
use tsify::Tsify;

use super::shop::{Kind, Objective, Shop};
use super::{methods, theorems};
use crate::Message;

messages! { "machines":
    jobs_on_one(jobs, class) = "{jobs} job(s) on one machine: {class}";
    jobs_in_parallel(jobs, machines, class) = "{jobs} job(s) on {machines} parallel machine(s): {class}";
    jobs_in_flow(jobs, machines, class) = "{jobs} job(s) in a flow shop of {machines} machine(s): {class}";
    jobs_in_open(jobs, machines, class) = "{jobs} job(s) in an open shop of {machines} machine(s): {class}";
    single() = "One machine.";
    identical(machines) = "{machines} identical machines. A job runs on any one.";
    unrelated(machines) = "{machines} unrelated machines. A job runs on any one, and its time depends on which.";
    flow(machines) = "A flow shop. Every job visits the {machines} machines in their order.";
    open(machines) = "An open shop. Every job visits the {machines} machines, in any order.";
    permutation() = "Permutation: all machines take the jobs in one order.";
    releases() = "Release dates: a job cannot start before its own.";
    precedences() = "Precedences: some jobs must wait for others to end.";
    setups() = "Setups: the time between two jobs depends on both.";
    preemption() = "Preemption: a job may stop and go on later.";
    goal_makespan() = "The goal is the makespan: when the last job ends.";
    goal_completion() = "The goal is the sum of the completion times, and so the mean flow time.";
    goal_weighted_completion() = "The goal is the sum of weight × completion time.";
    goal_lateness() = "The goal is the greatest lateness: completion less due date, which may be negative.";
    goal_tardiness() = "The goal is the sum of the tardiness: lateness, but never below 0.";
    goal_weighted_tardiness() = "The goal is the sum of weight × tardiness.";
    goal_late_jobs() = "The goal is the count of late jobs.";
    goal_weighted_late_jobs() = "The goal is the sum of the late jobs' weights.";
}

#[derive(Serialize, Tsify)]
pub(super) struct ProblemClass {
    /// α, β and γ: each symbol with its meaning.
    fields: [Vec<(String, Message)>; 3],
    complexity: Complexity,
    /// The first method that is exact for this instance, and so a rule rather than a search if there is one.
    exact: Option<&'static str>,
    /// What each method that can run promises.
    guarantees: Vec<(&'static str, Message)>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "snake_case")]
enum Complexity {
    Polynomial,
    NpHard,
    Open,
}

impl ProblemClass {
    pub(super) fn of(shop: &Shop) -> Self {
        let exact = methods::applicable(shop).find(|(method, _)| theorems::theorem(*method, shop).is_some());
        Self {
            fields: fields(shop),
            complexity: complexity(shop),
            exact: exact.map(|(_, algorithm)| algorithm.name),
            guarantees: methods::applicable(shop)
                .map(|(method, algorithm)| (algorithm.name, theorems::guarantee(method, shop)))
                .chain(theorems::of_auto(shop).map(|theorem| ("auto", theorem)))
                .collect(),
        }
    }
}

pub(super) fn understood(shop: &Shop) -> Message {
    let symbols = |field: Vec<(String, Message)>| {
        field.into_iter().map(|(symbol, _)| symbol).collect::<Vec<_>>().join(",")
    };
    let (jobs, machines, class) = (shop.jobs.len(), shop.machines.len(), fields(shop).map(symbols).join("|"));
    match shop.kind {
        Kind::Single => jobs_on_one(jobs, class),
        Kind::Parallel => jobs_in_parallel(jobs, machines, class),
        Kind::Flow => jobs_in_flow(jobs, machines, class),
        Kind::Open => jobs_in_open(jobs, machines, class),
    }
}

fn fields(shop: &Shop) -> [Vec<(String, Message)>; 3] {
    let machines = shop.machines.len();
    let alpha = match shop.kind {
        Kind::Single => ("1".to_owned(), single()),
        Kind::Parallel if shop.is_unrelated() => (format!("R{machines}"), unrelated(machines)),
        Kind::Parallel => (format!("P{machines}"), identical(machines)),
        Kind::Flow => (format!("F{machines}"), flow(machines)),
        Kind::Open => (format!("O{machines}"), open(machines)),
    };
    // With two machines one order is as good as any, and with three it is for the makespan without releases.
    let is_restricted =
        machines > 2 + usize::from(shop.objective == Objective::Makespan && !shop.has_releases());
    let beta = [
        shop.has_releases().then(|| ("rj", releases())),
        shop.has_precedences().then(|| ("prec", precedences())),
        shop.has_setups().then(|| ("sjk", setups())),
        shop.preempt.then(|| ("prmp", preemption())),
        (shop.kind == Kind::Flow && is_restricted).then(|| ("prmu", permutation())),
    ];
    let goal = match shop.objective {
        Objective::Makespan => goal_makespan(),
        Objective::TotalCompletion => goal_completion(),
        Objective::WeightedCompletion => goal_weighted_completion(),
        Objective::MaxLateness => goal_lateness(),
        Objective::TotalTardiness => goal_tardiness(),
        Objective::WeightedTardiness => goal_weighted_tardiness(),
        Objective::LateJobs => goal_late_jobs(),
        Objective::WeightedLateJobs => goal_weighted_late_jobs(),
    };
    let beta = beta.into_iter().flatten().map(|(symbol, meaning)| (symbol.to_owned(), meaning)).collect();
    [vec![alpha], beta, vec![(shop.objective.symbol().to_owned(), goal)]]
}

/// For this count of machines. What is not listed contains an NP-hard class.
fn complexity(shop: &Shop) -> Complexity {
    let (releases, precedences, is_two) =
        (shop.has_releases(), shop.has_precedences(), shop.machines.len() == 2);
    let is_polynomial = match (shop.kind, shop.objective) {
        _ if shop.has_setups() => false,
        (Kind::Single, Objective::Makespan) => true,
        (Kind::Single, Objective::MaxLateness) => shop.preempt || !releases,
        (Kind::Single, Objective::TotalCompletion | Objective::LateJobs) => {
            !precedences && (shop.preempt || !releases)
        }
        (Kind::Single, Objective::WeightedCompletion) | (Kind::Parallel, Objective::TotalCompletion) => {
            shop.is_plain()
        }
        (Kind::Parallel, Objective::Makespan | Objective::MaxLateness)
            if shop.preempt && precedences && !is_two =>
        {
            return Complexity::Open;
        }
        (Kind::Parallel, Objective::Makespan | Objective::MaxLateness) => shop.preempt,
        (Kind::Parallel, Objective::LateJobs) => shop.preempt && shop.is_plain(),
        (Kind::Flow | Kind::Open, Objective::Makespan) => is_two && !releases,
        _ => false,
    };
    if is_polynomial { Complexity::Polynomial } else { Complexity::NpHard }
}
