//! Non-delay dispatching (Baker, 1974): the lowest free machine takes the available job that a rule ranks
//! first. One such rule is longest alternate processing time, for two-machine open shops (Pinedo and
//! Schrage, 1982).

use std::cmp::Reverse;
use std::collections::{BTreeSet, BinaryHeap};
use std::sync::Arc;

use super::show::candidate;
use super::tournament::{Ranked, Tournament, compare};
use super::{Procedure, Turn, words};
use crate::Message;
use crate::exercise::least_by;
use crate::explain::{Figure, Ranking, Step};
use crate::models::machines::frontier::Frontier;
use crate::models::machines::shop::{Kind, Objective, Shop};
use crate::models::machines::timetable::{self, Timetable};
use crate::parameter::Values;
use crate::priority::{Priority, Rule, Waiting, words as rule_words};

// The lines of the pseudocode.
const ALONE: usize = 1;
const RANK: usize = 2;
const START: usize = 3;

#[derive(Clone)]
pub(crate) struct Dispatch {
    shop: Arc<Shop>,
    /// `None` for longest alternate processing time.
    rule: Option<Rule>,
    /// ATC's k.
    lookahead: f64,
    /// Whether the rule takes the time to be 0 at every decision.
    is_frozen: bool,
    /// Each job's place by the rule, where neither the time nor the machine changes that.
    ranks: Option<Arc<[usize]>>,
    /// Stands in for that where only the time does.
    tournament: Option<Tournament>,
    frontier: Frontier,
    pieces: Timetable,
    now: i64,
    /// Those below it have nothing to take at this time.
    machine: usize,
    /// The jobs whose predecessors have started, by when they become available.
    coming: BinaryHeap<Reverse<(i64, usize)>>,
    /// The available jobs, by rank.
    waiting: BTreeSet<(usize, usize)>,
    /// The sum of their times, if there is a tournament.
    waiting_time: i64,
    unstarted_predecessors: Vec<usize>,
    work_left: Vec<i64>,
    /// The job that is chosen but not yet started, and the mean time of those that it was chosen from.
    chosen: Option<usize>,
    mean_time: f64,
}

impl Dispatch {
    pub(super) fn by_rule(shop: Arc<Shop>, rule: Rule, parameters: &Values) -> Self {
        let mut dispatch = Self::on_paper(shop, rule);
        dispatch.is_frozen = rule == Rule::Cr && parameters.choice("ratio") == "static";
        if rule == Rule::Atc {
            dispatch.lookahead = parameters.hundredths("lookahead") as f64 / 100.0;
        }
        let follows_time = rule == Rule::Atc || (rule == Rule::Cr && !dispatch.is_frozen);
        if dispatch.shop.kind == Kind::Open || dispatch.shop.is_unrelated() {
            return dispatch;
        }
        if follows_time {
            dispatch.tournament =
                Some(Tournament::new(rule, dispatch.shop.jobs.len(), |job| dispatch.facts(job)));
        } else {
            let mut ranks = vec![0; dispatch.shop.jobs.len()];
            dispatch.ranked(0..ranks.len()).into_iter().enumerate().for_each(|(rank, job)| ranks[job] = rank);
            dispatch.ranks = Some(ranks.into());
        }
        dispatch
    }

    /// One that ranks the whole queue afresh at each decision.
    pub(crate) fn on_paper(shop: Arc<Shop>, rule: Rule) -> Self {
        Self { rule: Some(rule), ..Self::by_other_machine(shop) }
    }

    /// At a decision: all the jobs that the rule ranks first.
    pub(crate) fn ties(&self) -> Vec<usize> {
        least_by(self.queue(), |job| self.priority(job).0)
    }

    /// Takes `job` at this decision instead, if it is waiting.
    pub(crate) fn overrule(&mut self, job: usize) -> bool {
        let chosen = self.queue().find(|other| *other == job);
        self.chosen = chosen.or(self.chosen);
        chosen.is_some()
    }

    /// What the rule ranks a job by at this decision.
    pub(crate) fn figure(&self, job: usize) -> String {
        self.working(job).1.pop().map(|figure| figure.text).unwrap_or_default()
    }

    pub(super) fn by_other_machine(shop: Arc<Shop>) -> Self {
        let (mut frontier, mut pieces) = (Frontier::unbroken(&shop), Vec::new());
        if shop.kind == Kind::Open {
            let instant = (0..shop.tasks())
                .filter(|task| shop.jobs[shop.job_of(*task)].time(task % shop.machines.len()) == 0);
            instant.for_each(|task| frontier.place(&shop, task, None, |piece| pieces.push(piece)));
        }
        let free = (0..shop.jobs.len())
            .filter(|job| shop.jobs[*job].predecessors.is_empty() && !frontier.is_finished(*job));
        Self {
            rule: None,
            lookahead: 1.0,
            is_frozen: false,
            ranks: None,
            tournament: None,
            waiting_time: 0,
            now: 0,
            machine: 0,
            coming: free.map(|job| Reverse((shop.jobs[job].release, job))).collect(),
            waiting: BTreeSet::new(),
            unstarted_predecessors: shop.jobs.iter().map(|job| job.predecessors.len()).collect(),
            work_left: shop.jobs.iter().map(|job| job.work).collect(),
            chosen: None,
            mean_time: 1.0,
            frontier,
            pieces,
            shop,
        }
    }

    fn entry(&self, job: usize) -> (usize, usize) {
        (self.ranks.as_ref().map_or(0, |ranks| ranks[job]), job)
    }

    fn task(&self, job: usize) -> usize {
        if self.shop.kind == Kind::Open { job * self.shop.machines.len() + self.machine } else { job }
    }

    /// The available jobs that still need the machine.
    fn queue(&self) -> impl Iterator<Item = usize> {
        self.waiting.iter().map(|(_, job)| *job).filter(|job| !self.frontier.placed[self.task(*job)])
    }

    fn time(&self, job: usize) -> i64 {
        if self.shop.kind == Kind::Flow {
            self.shop.jobs[job].work
        } else {
            self.shop.jobs[job].time(self.machine)
        }
    }

    fn facts(&self, index: usize) -> Waiting {
        let (job, time) = (&self.shop.jobs[index], self.time(index));
        Waiting {
            now: if self.is_frozen { 0 } else { self.now },
            since: job.release,
            time,
            work_left: if self.shop.kind == Kind::Open { self.work_left[index] } else { time },
            due: job.due,
            weight: job.weight,
            tardiness_cost: if self.shop.objective == Objective::TotalTardiness { 1 } else { job.weight },
            lookahead: self.lookahead * self.mean_time,
        }
    }

    fn time_elsewhere(&self, job: usize) -> i64 {
        self.work_left[job] - self.time(job)
    }

    fn priority(&self, job: usize) -> Ranked {
        let priority = match self.rule {
            Some(rule) => rule.priority(&self.facts(job)),
            None => Priority::Ratio(-self.time_elsewhere(job), 1),
        };
        (priority, job)
    }

    fn ranked(&self, jobs: impl Iterator<Item = usize>) -> Vec<usize> {
        let mut ranked: Vec<_> = jobs.map(|job| self.priority(job)).collect();
        ranked.sort_unstable_by(compare);
        ranked.into_iter().map(|(_, job)| job).collect()
    }

    fn choose(&mut self, work: &mut usize) -> Option<usize> {
        if self.ranks.is_some() {
            return self.queue().next();
        }
        if let Some(tournament) = &self.tournament {
            self.mean_time = self.waiting_time as f64 / self.waiting.len().max(1) as f64;
            return tournament.first(|job| self.facts(job), work);
        }
        *work += 20 * self.waiting.len();
        if self.rule == Some(Rule::Atc) {
            let (count, sum) =
                self.queue().fold((0, 0), |(count, sum), job| (count + 1, sum + self.time(job)));
            self.mean_time = sum as f64 / f64::from(count);
        }
        self.queue().map(|job| self.priority(job)).min_by(compare).map(|(_, job)| job)
    }

    fn set_waiting(&mut self, job: usize, is_waiting: bool) {
        let (entry, facts) = (self.entry(job), is_waiting.then(|| self.facts(job)));
        if is_waiting {
            self.waiting.insert(entry)
        } else {
            self.waiting.remove(&entry)
        };
        if let Some(tournament) = &mut self.tournament {
            tournament.set(job, facts);
            self.waiting_time += self.shop.jobs[job].work * if is_waiting { 1 } else { -1 };
        }
    }

    fn start(&mut self, job: usize) {
        self.set_waiting(job, false);
        let (task, shop) = (self.task(job), &*self.shop);
        self.frontier.place(shop, task, Some(self.machine), |piece| self.pieces.push(piece));

        self.work_left[job] -= self.time(job);
        if !self.frontier.is_finished(job) {
            self.coming.push(Reverse((self.frontier.ends[job], job)));
        }
        for &next in &shop.jobs[job].successors {
            self.unstarted_predecessors[next] -= 1;
            if self.unstarted_predecessors[next] == 0 {
                self.coming.push(Reverse((self.frontier.ready(shop, next), next)));
            }
        }
    }

    fn working(&self, job: usize) -> (Vec<Message>, Vec<Figure>) {
        let heading =
            if self.shop.kind == Kind::Flow { words::heading_total() } else { rule_words::heading_time() };
        let Some(rule) = self.rule else {
            let figures =
                [self.time(job), self.time_elsewhere(job)].map(|time| Figure::time(self.shop.scale, time));
            return (vec![heading, words::heading_elsewhere()], figures.to_vec());
        };
        rule.working(&self.facts(job), self.shop.scale, heading)
    }
}

impl Procedure for Dispatch {
    fn pseudocode(&self) -> Vec<(usize, Message)> {
        let rank = match self.rule {
            None => words::line_lapt(),
            Some(_) if self.is_frozen => words::line_static_ratio(),
            Some(rule) => rule.line(self.lookahead),
        };
        let free = if self.shop.kind == Kind::Flow {
            words::line_first_machine()
        } else {
            words::line_free_machine()
        };
        vec![(0, words::line_while_left()), (1, free), (1, rank), (1, rule_words::line_start())]
    }

    fn advance(&mut self, work: &mut usize) -> Turn {
        if let Some(job) = self.chosen.take() {
            self.start(job);
        }
        while let Some(Reverse((_, job))) =
            self.coming.peek().copied().filter(|Reverse((ready, _))| *ready <= self.now)
        {
            self.coming.pop();
            self.set_waiting(job, true);
        }
        let entries = if self.shop.kind == Kind::Flow { 1 } else { self.shop.machines.len() };
        *work += 100 + self.shop.machines.len();
        while self.machine < entries {
            if self.frontier.free[self.machine] <= self.now
                && let Some(job) = self.choose(work)
            {
                self.chosen = Some(job);
                return Turn::chosen(self.queue().nth(1).is_some());
            }
            self.machine += 1;
        }
        let frees = self.frontier.free[..entries]
            .iter()
            .copied()
            .filter(|free| *free > self.now && !self.waiting.is_empty());
        let Some(next) = frees.chain(self.coming.peek().map(|Reverse((ready, _))| *ready)).min() else {
            return Turn::Done;
        };
        (self.now, self.machine) = (next, 0);
        Turn::Busy
    }

    fn narrate(&self) -> Vec<Step> {
        let (shop, ranked) = (&*self.shop, self.ranked(self.queue()));
        let (job, machine, now) = (ranked[0], &shop.machines[self.machine], shop.time(self.now));
        let ranking = Ranking::new(Some(now), self.working(job).0, &ranked, |job| {
            candidate(&shop.names[job], self.working(job).1)
        });
        let piece = self.frontier.next_on(shop, job, self.machine, self.frontier.ready(shop, job));
        let (_, row) = timetable::rows(shop, &[piece]).remove(0);
        let mut after = self.pieces.clone();
        self.frontier.clone().place(shop, self.task(job), Some(self.machine), |piece| after.push(piece));
        let after = shop.draft(&after, |other| {
            other.job == job && (shop.kind == Kind::Flow || other.machine == self.machine)
        });
        let (name, start, end) = (&row.item, row.starts(), row.ends());
        let Some(&second) = ranked.get(1) else {
            return vec![
                ranking.answer(ALONE, rule_words::alone(machine, name, start, end)).showing(after, []),
            ];
        };
        let reason = match self.rule {
            Some(rule) => rule.reason(&row, &self.facts(job), &self.facts(second), &shop.names[second]),
            None if self.time_elsewhere(job) == self.time_elsewhere(second) => {
                rule_words::tie(machine, name, start, end, &shop.names[second])
            }
            None => words::by_lapt(machine, name, start, end, shop.time(self.time_elsewhere(job))),
        };
        vec![
            ranking
                .question(RANK, rule_words::queue(machine, now, ranked.len()))
                .showing(shop.draft(&self.pieces, |_| false), []),
            ranking.answer(START, reason).showing(after, []),
        ]
    }

    fn timetable(&self) -> Timetable {
        self.pieces.clone()
    }
}
