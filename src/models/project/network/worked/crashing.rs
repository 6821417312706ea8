//! Crashing, a cut at a time: the critical paths, the cheapest cut, and what it costs.

use std::sync::Arc;

use super::candidate;
use crate::explain::{Decision, Exhibit, Figure, GraphMark, Ranking, Step, WorkedMethod};
use crate::message::listed;
use crate::models::project::instance::Project;
use crate::models::project::network::crashing::{Crashing, Plan, Stage, money};
use crate::models::project::network::critical_path::CriticalPath;
use crate::models::project::network::picture::NetworkPicture;
use crate::models::project::network::words;
use crate::parameter::Values;
use crate::{Message, Row, Solution};

// The lines of the pseudocode.
const PATHS: usize = 1;
const CUT: usize = 2;
const SHORTEN: usize = 3;

#[derive(Clone)]
pub(crate) struct WorkedCrashing {
    project: Arc<Project>,
    crashing: Arc<Crashing>,
    /// Before the next stage.
    plan: Plan,
    done: usize,
}

impl WorkedCrashing {
    pub(crate) fn start(project: Arc<Project>, _: &Values) -> Result<Box<dyn WorkedMethod>, Message> {
        let crashing = Arc::new(Crashing::new(&project)?);
        Ok(Box::new(Self { plan: crashing.normal_plan(), project, crashing, done: 0 }))
    }

    fn after(&self, stage: &Stage) -> Plan {
        let mut plan = self.plan.clone();
        stage.apply(&mut plan, stage.to);
        plan
    }

    fn picture(&self, plan: &Plan) -> Option<Exhibit> {
        let picture = || NetworkPicture::of_change(&self.project, &self.plan, plan).exhibit();
        NetworkPicture::is_drawn(&self.project).then(picture)
    }

    /// From a tick's cost to a time unit's.
    fn per_unit(&self, slope: f64) -> f64 {
        slope * self.project.scale.ticks_per_unit() as f64
    }

    /// The critical tasks whose durations can change, with those of the cut first.
    fn ranking(&self, stage: &Stage, passes: &CriticalPath) -> Ranking {
        let (project, tradeoffs) = (&self.project, &self.crashing.tradeoffs);
        let mut ranked = [&stage.shortened[..], &stage.lengthened].concat();
        let others = (0..tradeoffs.len()).filter(|task| {
            passes.is_critical(*task)
                && tradeoffs[*task].crash < tradeoffs[*task].normal
                && !ranked.contains(task)
        });
        ranked.extend(others.collect::<Vec<_>>());
        let columns = vec![words::heading_saved(), words::heading_can_save(), words::heading_slope()];
        Ranking::new(Some(project.scale.of(stage.from)), columns, &ranked, |task| {
            let (own, duration) = (tradeoffs[task], self.plan.durations[task]);
            let [saved, left] =
                [own.normal - duration, duration - own.crash].map(|time| Figure::time(project.scale, time));
            candidate(
                &project.task_names[task],
                [saved, left, Figure::real(Some(self.per_unit(own.slope())))],
            )
        })
    }

    fn cut(&self, stage: &Stage) -> Message {
        let names = |tasks: &[usize]| listed(tasks.iter().map(|task| &self.project.task_names[*task]));
        let slopes = |tasks: &[usize], sign: &str| {
            let each = tasks.iter().map(|task| money(self.per_unit(self.crashing.tradeoffs[*task].slope())));
            each.collect::<Vec<_>>().join(sign)
        };
        let (cost, shortened) = (money(self.per_unit(self.crashing.slope(stage))), names(&stage.shortened));
        let paid = slopes(&stage.shortened, " + ");
        match (&stage.shortened[..], &stage.lengthened[..]) {
            ([_], []) => words::cut_one(shortened, cost),
            (_, []) => words::cut_several(shortened, format!("{paid} = {cost}")),
            (_, back) => words::cut_and_lengthen(
                shortened,
                names(back),
                format!("{paid} − {} = {cost}", slopes(back, " − ")),
            ),
        }
    }

    /// How far the cut goes, and why no further.
    fn reach(&self, stage: &Stage, after: &Plan) -> Message {
        let (scale, tradeoffs) = (self.project.scale, &self.crashing.tradeoffs);
        let (by, length) = (scale.of(stage.from - stage.to), scale.of(stage.to));
        let [direct, total] =
            [self.crashing.direct_cost(&after.durations), self.crashing.total_cost(after)].map(money);
        let crashed = stage.shortened.iter().find(|task| after.durations[**task] == tradeoffs[**task].crash);
        let restored =
            stage.lengthened.iter().find(|task| after.durations[**task] == tradeoffs[**task].normal);
        match (crashed, restored) {
            (Some(task), _) => {
                words::until_crashed(by, length, &self.project.task_names[*task], direct, total)
            }
            (_, Some(task)) => {
                words::until_normal(by, length, &self.project.task_names[*task], direct, total)
            }
            (None, None) => words::until_critical(by, length, direct, total),
        }
    }
}

impl WorkedMethod for WorkedCrashing {
    fn pseudocode(&self) -> Vec<(usize, Message)> {
        vec![
            (0, words::line_while_shortening()),
            (1, words::line_paths()),
            (1, words::line_cut()),
            (1, words::line_shorten()),
        ]
    }

    fn opening(&self) -> Message {
        let (plan, crashing) = (&self.plan, &self.crashing);
        let [direct, total] = [crashing.direct_cost(&plan.durations), crashing.total_cost(plan)].map(money);
        let length = self.project.timed(plan.length);
        match self.project.has_demands() {
            true => words::crashing_opening_unlimited(length, direct, total),
            false => words::crashing_opening(length, direct, total),
        }
    }

    fn exhibits(&self) -> Vec<Exhibit> {
        self.picture(&self.plan).into_iter().collect()
    }

    fn decide(&mut self) -> Option<Decision> {
        let after = self.after(self.crashing.stages.get(self.done)?);
        Some(Decision {
            steps: 3 + usize::from(self.crashing.greedy_cost(&after).is_some()),
            is_contested: true,
        })
    }

    fn narrate(&mut self) -> Vec<Step> {
        let (project, stage) = (&*self.project, &self.crashing.stages[self.done]);
        let (passes, after) = (CriticalPath::new(project, &self.plan.durations), self.after(stage));
        let ranking = self.ranking(stage, &passes);
        let question = words::which_cut(project.timed(stage.from), passes.paths(project).in_words(project));
        let mut marked = self.picture(&self.plan);
        if let Some(Exhibit::Graph { nodes, .. }) = &mut marked {
            let cut = stage.shortened.iter().chain(&stage.lengthened);
            cut.for_each(|task| nodes[*task].mark = GraphMark::Fresh);
        }
        let outcome =
            |reason| Step::plain(SHORTEN, reason).at(project.scale.of(stage.to)).with(self.picture(&after));
        let mut steps = vec![
            ranking.question(PATHS, question).with(self.picture(&self.plan)),
            ranking.question(CUT, self.cut(stage)).with(marked),
            outcome(self.reach(stage, &after)),
        ];
        steps.extend(self.crashing.against_greedy(project, &after).map(outcome));
        steps
    }

    fn commit(&mut self) -> Vec<Row> {
        self.plan = self.after(&self.crashing.stages[self.done]);
        self.done += 1;
        Vec::new()
    }

    fn solution(&self) -> Result<Solution, Message> {
        Err(self.crashing.finding(&self.project))
    }

    fn fork(&self) -> Box<dyn WorkedMethod> {
        Box::new(self.clone())
    }
}
