//! A priority rule under either scheme, with a reason for each task that it takes and for its start.

mod words;

use std::cmp::Reverse;

use super::mode::PreparedMode;
use super::priority::Rule;
use super::profile;
use super::rules::{Eligible, Pick, RulePass, Scheme};
use crate::explain::{Candidate, Decision, Figure, Ranking, Step, WorkedMethod};
use crate::message::listed;
use crate::models::project::instance::{FOREVER, Mode, Placement, Project};
use crate::models::project::{messages, rows};
use crate::search::Engine;
use crate::sorting::Arrange;
use crate::time::{Scale, Time};
use crate::{Message, Row, Solution};

// The lines of the pseudocode.
const LIST: usize = 2;
const TAKE: usize = 3;
const PLACE: usize = 4;

#[derive(Clone)]
pub(super) struct WorkedRule {
    pass: RulePass,
    rule: Rule,
    /// Of the decision in hand.
    pick: Pick,
    /// A rule never looks back, so its steps end at the first task that breaks a deadline or fits nowhere.
    has_failed: bool,
}

struct Wording {
    line: Message,
    heading: Message,
    reason: fn(String, String) -> Message,
    /// −1 where more is better, so that the priority is the figure negated.
    sign: i64,
}

fn wording(rule: Rule) -> Wording {
    let (line, heading, reason, sign): (_, _, fn(_, _) -> _, _) = match rule {
        Rule::Lft => (words::line_lft(), words::heading_lft(), words::by_lft, 1),
        Rule::Slack => (words::line_slack(), words::heading_slack(), words::by_slack, 1),
        Rule::Mts => (words::line_mts(), words::heading_mts(), words::by_mts, -1),
        Rule::Grpw => (words::line_grpw(), words::heading_grpw(), words::by_grpw, -1),
        Rule::Spt => (words::line_spt(), words::heading_spt(), words::by_spt, 1),
        Rule::Lpt => (words::line_lpt(), words::heading_spt(), words::by_lpt, -1),
        Rule::Edd => (words::line_edd(), words::heading_edd(), words::by_edd, 1),
        Rule::Fifo => (words::line_fifo(), words::heading_fifo(), words::by_fifo, 1),
    };
    Wording { line, heading, reason, sign }
}

impl WorkedRule {
    pub(super) fn new(pass: RulePass, rule: Rule) -> Self {
        Self { pass, rule, pick: Pick::default(), has_failed: false }
    }

    fn project(&self) -> &Project {
        &self.pass.problem.project
    }

    fn name(&self, task: usize) -> String {
        self.project().task_names[task].clone()
    }

    fn time(&self, ticks: i64) -> Time {
        self.project().scale.of(ticks)
    }

    fn has_modes(&self) -> bool {
        self.project().tasks.iter().any(|task| task.modes.len() > 1)
    }

    fn end(&self) -> i64 {
        self.pick.start + self.pass.problem.modes[self.pick.mode].duration
    }

    fn missed_deadline(&self) -> Option<i64> {
        self.project().tasks[self.pick.task].deadline.filter(|deadline| self.end() > *deadline)
    }

    fn priority(&self, task: usize) -> Figure {
        let priority = Some(self.pass.priorities[task]).filter(|priority| *priority < FOREVER);
        // One rule counts tasks, and the others rank by a time.
        let scale = if self.rule == Rule::Mts { Scale::WHOLE } else { self.project().scale };
        Figure::time(scale, priority.map(|priority| priority * wording(self.rule).sign))
    }

    /// The eligible tasks in the scheme's order, from the chosen one on.
    fn ranked(&mut self) -> Vec<Eligible> {
        let mut ranked: Vec<Eligible> = self.pass.eligible.iter().map(|Reverse(other)| *other).collect();
        let Pick { task, start, .. } = self.pick;
        let mut chosen = Eligible { not_before: 0, priority: self.pass.priorities[task], task };
        if self.pass.kind == Scheme::Parallel {
            chosen.not_before = start;
            for other in &mut ranked {
                other.not_before = other.not_before.max(self.pass.pick(other.task).start);
            }
        }
        ranked.arrange();
        ranked.insert(0, chosen);
        ranked
    }

    fn ranking(&mut self, ranked: &[Eligible]) -> Ranking {
        let (is_parallel, has_modes) = (self.pass.kind == Scheme::Parallel, self.has_modes());
        let columns = [
            has_modes.then(words::heading_mode),
            is_parallel.then(words::heading_start),
            Some(wording(self.rule).heading),
        ];
        let tasks: Vec<usize> = ranked.iter().map(|eligible| eligible.task).collect();
        let time = is_parallel.then_some(self.pick.start).filter(|start| *start < self.pass.problem.horizon);
        Ranking::new(
            time.map(|time| self.time(time)),
            columns.into_iter().flatten().collect(),
            &tasks,
            |task| {
                let mode = self.pass.pick(task).mode;
                let (mode, horizon) = (&self.pass.problem.modes[mode], self.pass.problem.horizon);
                let start =
                    ranked.iter().find(|eligible| eligible.task == task).map(|eligible| eligible.not_before);
                let figures = [
                    has_modes.then(|| Figure::whole(mode.number as i64 + 1)),
                    is_parallel.then(|| {
                        Figure::time(
                            self.project().scale,
                            start.filter(|start| start + mode.duration <= horizon),
                        )
                    }),
                    Some(self.priority(task)),
                ];
                Candidate {
                    item: self.name(task),
                    step: rows::STEP.to_owned(),
                    figures: figures.into_iter().flatten().collect(),
                }
            },
        )
    }

    fn why_next(&self, ranked: &[Eligible]) -> Message {
        let (first, name) = (ranked[0], self.name(ranked[0].task));
        let value = self.priority(first.task).text;
        match ranked.get(1) {
            None => words::alone(name),
            Some(second) if second.not_before > first.not_before => {
                words::soonest(name, self.time(first.not_before))
            }
            Some(second) if second.priority == first.priority => words::tie(name, self.name(second.task)),
            Some(_)
                if ranked
                    .iter()
                    .any(|later| later.priority <= first.priority && later.task != first.task) =>
            {
                words::of_soonest(name, self.time(first.not_before), value)
            }
            Some(_) => (wording(self.rule).reason)(name, value),
        }
    }

    fn why_then(&mut self) -> Message {
        let (Pick { task, mode, start }, end) = (self.pick, self.end());
        let ready =
            self.pass.scheme.ready(task, &self.pass.problem.modes[mode], self.project().tasks[task].release);
        let (name, [since, from, to]) = (self.name(task), [ready, start, end].map(|ticks| self.time(ticks)));
        match self.missed_deadline() {
            _ if end > self.pass.problem.horizon => {
                words::no_room(name, listed(self.shortages(ready).concat()))
            }
            Some(deadline) => words::too_late(name, to, self.time(deadline)),
            None if start == ready => words::at_once(name, from, to),
            None => match self.shortages(ready).map(listed) {
                [resources, skills] if skills.is_empty() => {
                    words::held_by_resources(name, since, resources, from, to)
                }
                [resources, skills] if resources.is_empty() => {
                    words::held_by_crew(name, since, skills, from, to)
                }
                [resources, skills] => words::held_by_both(name, since, resources, skills, from, to),
            },
        }
    }

    /// The resources, and the skills, that alone would keep the task from starting at `ready`. If each skill
    /// has enough people but they are the same people, it is all the skills.
    fn shortages(&mut self, ready: i64) -> [Vec<String>; 2] {
        let (problem, task) = (self.pass.problem.clone(), self.pick.task);
        let (project, mode) = (&*problem.project, &problem.modes[self.pick.mode]);
        let shifts = profile::fields(project).map(|fields| fields.0);
        let mut is_short = |uses, crew| {
            let alone = PreparedMode::new(
                project,
                0,
                &Mode { duration: mode.duration, uses, crew },
                shifts.as_deref(),
            );
            self.pass.scheme.earliest(task, &alone, ready) > ready
        };
        let resources = mode.holds.iter().filter(|held| is_short(vec![**held], Vec::new()));
        let resources: Vec<_> = resources.map(|held| project.resource_names[held.0].clone()).collect();
        let mut needs: Vec<_> = mode.crew.iter().filter(|need| is_short(Vec::new(), vec![**need])).collect();
        if resources.is_empty() && needs.is_empty() {
            needs.extend(&mode.crew);
        }
        [resources, needs.into_iter().map(|need| project.skills[need.0].clone()).collect()]
    }
}

impl WorkedMethod for WorkedRule {
    fn pseudocode(&self) -> Vec<(usize, Message)> {
        let take = match self.pass.kind {
            Scheme::Serial => words::line_serial(),
            Scheme::Parallel => words::line_parallel(),
        };
        let place = if self.has_modes() { words::line_place_in_mode() } else { words::line_place() };
        vec![
            (0, wording(self.rule).line),
            (0, words::line_loop()),
            (1, words::line_eligible()),
            (1, take),
            (1, place),
        ]
    }

    fn opening(&self) -> Message {
        words::opening(self.project().tasks.len())
    }

    fn decide(&mut self) -> Option<Decision> {
        while !self.has_failed && !self.pass.eligible.is_empty() {
            if let Some(pick) = self.pass.consider_next() {
                self.pick = pick;
                let is_contested = !self.pass.eligible.is_empty();
                return Some(Decision { steps: 2 + usize::from(is_contested), is_contested });
            }
        }
        None
    }

    fn narrate(&mut self) -> Vec<Step> {
        let ranked = self.ranked();
        let ranking = self.ranking(&ranked);
        let question = (ranked.len() > 1).then(|| ranking.question(LIST, words::eligible(ranked.len())));
        let answers = [ranking.answer(TAKE, self.why_next(&ranked)), ranking.answer(PLACE, self.why_then())];
        question.into_iter().chain(answers).collect()
    }

    fn commit(&mut self) -> Vec<Row> {
        self.has_failed = self.end() > self.pass.problem.horizon || self.missed_deadline().is_some();
        if self.has_failed {
            return Vec::new();
        }
        // Narrating has asked the scheme about other tasks since.
        let pick @ Pick { task, mode, start } = self.pass.pick(self.pick.task);
        self.pass.place(pick);
        let placement = Placement {
            mode: self.pass.problem.modes[mode].number,
            start,
            crew: self.pass.scheme.crews[task].clone(),
        };
        vec![rows::row(self.project(), task, &placement)]
    }

    fn solution(&self) -> Result<Solution, Message> {
        self.pass.solution().ok_or_else(messages::rule_failed)
    }

    fn fork(&self) -> Box<dyn WorkedMethod> {
        Box::new(self.clone())
    }
}
