//! Crashing: the least direct cost of every length of a project, with costs linear between normal and crashed.

mod cut;
mod greedy;

use super::critical_path::CriticalPath;
use super::{decimal, words};
use crate::Message;
use crate::models::project::instance::{Cents, Project, Task};
use cut::Cuts;

/// Arcs looked at: a few seconds.
const MOST_WORK: usize = 1_500_000_000;
/// Money that differs by less is the same, but for rounding.
const HALF_CENT: f64 = 0.005;

/// What a task's time costs.
#[derive(Clone, Copy)]
pub(crate) struct Tradeoff {
    pub normal: i64,
    pub crash: i64,
    cost: Cents,
    /// What it costs more when fully crashed.
    extra: Cents,
}

/// A stretch of lengths over which the same cut is the cheapest.
pub(crate) struct Stage {
    pub from: i64,
    pub to: i64,
    /// Each of these loses a tick for each tick of the project, and each of those gets one back.
    pub shortened: Vec<usize>,
    pub lengthened: Vec<usize>,
}

pub(crate) struct Crashing {
    pub tradeoffs: Vec<Tradeoff>,
    pub normal_length: i64,
    pub stages: Vec<Stage>,
    /// For each tick.
    overhead: f64,
    greedy: Vec<(i64, f64)>,
}

/// A cheapest way to reach one length.
#[derive(Clone)]
pub(crate) struct Plan {
    pub length: i64,
    pub durations: Vec<i64>,
}

impl Tradeoff {
    fn of(name: &str, task: &Task) -> Result<Self, Message> {
        let (normal, cost) = (task.modes[task.shortest_mode()].duration, task.cost.unwrap_or(0));
        let crash = task.crash_duration.unwrap_or(normal);
        let extra = match (task.crash_duration, task.crash_cost) {
            (None, Some(crash_cost)) if crash_cost > cost => return Err(words::no_crash_duration(name)),
            _ if crash == normal => 0,
            (_, None) => return Err(words::no_crash_cost(name)),
            (_, Some(crash_cost)) if crash_cost < cost => return Err(words::crash_is_cheaper(name)),
            (_, Some(crash_cost)) => crash_cost - cost,
        };
        Ok(Self { normal, crash, cost, extra })
    }

    /// The cost of a tick.
    pub(crate) fn slope(&self) -> f64 {
        self.extra as f64 / 100.0 / (self.normal - self.crash).max(1) as f64
    }
}

impl Stage {
    /// Takes `plan`, which is within the stage, on to `length`.
    pub(crate) fn apply(&self, plan: &mut Plan, length: i64) {
        let by = std::mem::replace(&mut plan.length, length) - length;
        self.shortened.iter().for_each(|task| plan.durations[*task] -= by);
        self.lengthened.iter().for_each(|task| plan.durations[*task] += by);
    }
}

impl Crashing {
    pub(crate) fn new(project: &Project) -> Result<Self, Message> {
        let tradeoffs = (project.task_names.iter().zip(&project.tasks))
            .map(|(name, task)| Tradeoff::of(name, task))
            .collect::<Result<Vec<_>, _>>()?;
        if project.tasks.iter().all(|task| task.crash_duration.is_none()) {
            return Err(words::nothing_to_crash());
        }
        let normal = CriticalPath::of(project);
        let mut crashing = Self {
            stages: stages(Cuts::new(project, &tradeoffs, &normal), project.shortest_durations())?,
            tradeoffs,
            normal_length: normal.length,
            overhead: project.scale.real(project.indirect_cost as f64) / 100.0,
            greedy: Vec::new(),
        };
        crashing.greedy = greedy::costs(project, &crashing);
        Ok(crashing)
    }

    pub(crate) fn least_length(&self) -> i64 {
        self.stages.last().map_or(self.normal_length, |stage| stage.to)
    }

    pub(crate) fn normal_plan(&self) -> Plan {
        Plan { length: self.normal_length, durations: self.tradeoffs.iter().map(|own| own.normal).collect() }
    }

    /// For a length between the least and the normal one, or else the nearest of those.
    pub(crate) fn plan(&self, length: i64) -> Plan {
        let mut plan = self.normal_plan();
        for stage in self.stages.iter().take_while(|stage| stage.from > length) {
            stage.apply(&mut plan, stage.to.max(length));
        }
        plan
    }

    /// A whole time unit, if there are no more than `most` of those between the normal length and the least.
    pub(super) fn spacing(&self, project: &Project, most: i64) -> Option<i64> {
        let unit = project.scale.ticks_per_unit();
        ((self.normal_length - self.least_length()) / unit <= most).then_some(unit)
    }

    /// Each task that is below its normal duration, and by how much.
    pub(super) fn savings(&self, project: &Project, plan: &Plan) -> impl Iterator<Item = String> {
        let saved = self.tradeoffs.iter().zip(&plan.durations).map(|(own, duration)| own.normal - duration);
        let named = project.task_names.iter().zip(saved).filter(|(_, saved)| *saved > 0);
        named.map(|(name, saved)| format!("{name}: {}", project.scale.of(saved)))
    }

    /// Shows `visit` the normal plan, and then the plan at each stage's end and at each multiple of `spacing`.
    pub(super) fn walk(&self, spacing: Option<i64>, visit: &mut dyn FnMut(&Plan)) {
        let mut plan = self.normal_plan();
        visit(&plan);
        for stage in &self.stages {
            while plan.length > stage.to {
                let next = spacing.map_or(stage.to, |spacing| (plan.length - 1) / spacing * spacing);
                stage.apply(&mut plan, next.max(stage.to));
                visit(&plan);
            }
        }
    }

    pub(crate) fn direct_cost(&self, durations: &[i64]) -> f64 {
        let costs = self.tradeoffs.iter().zip(durations);
        costs
            .map(|(own, duration)| own.cost as f64 / 100.0 + own.slope() * (own.normal - duration) as f64)
            .sum()
    }

    pub(super) fn indirect_cost(&self, length: i64) -> f64 {
        self.overhead * length as f64
    }

    pub(crate) fn total_cost(&self, plan: &Plan) -> f64 {
        self.direct_cost(&plan.durations) + self.indirect_cost(plan.length)
    }

    /// What a tick costs across the stage's cut.
    pub(crate) fn slope(&self, stage: &Stage) -> f64 {
        let sum = |tasks: &[usize]| tasks.iter().fold(0.0, |sum, task| sum + self.tradeoffs[*task].slope());
        sum(&stage.shortened) - sum(&stage.lengthened)
    }

    /// The length with the least total cost. In a tie it is the longer.
    pub(crate) fn cheapest_length(&self) -> i64 {
        let gain = |stage: &Stage| (self.overhead - self.slope(stage)) * (stage.from - stage.to) as f64;
        let paying = self.stages.iter().rev().find(|stage| gain(stage) > HALF_CENT);
        paying.map_or(self.normal_length, |stage| stage.to)
    }

    /// The greedy way's direct cost for the plan's length, if it is known to be higher.
    pub(super) fn greedy_cost(&self, plan: &Plan) -> Option<f64> {
        let place = self.greedy.binary_search_by(|(length, _)| plan.length.cmp(length)).ok()?;
        let (_, cost) = self.greedy[place];
        (cost > self.direct_cost(&plan.durations) * (1.0 + 1e-12) + HALF_CENT).then_some(cost)
    }

    /// What the greedy way would pay for the plan's length, if that is more.
    pub(super) fn against_greedy(&self, project: &Project, plan: &Plan) -> Option<Message> {
        let [greedy, least] = [self.greedy_cost(plan)?, self.direct_cost(&plan.durations)].map(money);
        Some(words::greedy_pays_more(project.timed(plan.length), greedy, least))
    }

    /// The cheapest length and the least, in a sentence.
    pub(super) fn finding(&self, project: &Project) -> Message {
        let [normal, cheapest, least] =
            [self.normal_length, self.cheapest_length(), self.least_length()].map(|length| self.plan(length));
        let [usual, best, most] = [&normal, &cheapest, &least].map(|plan| money(self.total_cost(plan)));
        let [normal, cheapest, least] = [normal, cheapest, least].map(|plan| project.scale.of(plan.length));
        if least == normal {
            words::cannot_shorten(normal)
        } else if cheapest == normal {
            words::crashing_never_pays(normal, usual, least, most)
        } else {
            words::cheapest_length(cheapest, best, normal, usual, least)
        }
    }
}

pub(super) fn money(amount: f64) -> String {
    decimal(amount, 2)
}

fn stages(mut cuts: Cuts, mut durations: Vec<i64>) -> Result<Vec<Stage>, Message> {
    let (mut stages, mut from) = (Vec::<Stage>::new(), cuts.length());
    while cuts.advance() {
        if cuts.work > MOST_WORK {
            return Err(words::too_large_to_crash());
        }
        if cuts.length() == from {
            continue;
        }
        let mut stage = Stage { from, to: cuts.length(), shortened: Vec::new(), lengthened: Vec::new() };
        for (task, duration) in durations.iter_mut().enumerate() {
            let before = std::mem::replace(duration, cuts.duration(task));
            stage.shortened.extend((*duration < before).then_some(task));
            stage.lengthened.extend((*duration > before).then_some(task));
        }
        from = stage.to;
        match stages.last_mut() {
            Some(last) if last.shortened == stage.shortened && last.lengthened == stage.lengthened => {
                last.to = from
            }
            _ => stages.push(stage),
        }
    }
    Ok(stages)
}
