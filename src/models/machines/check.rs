//! The independent checker. It works from the instance and the rows alone, and shares no code with the
//! engines.

use serde::Deserialize;

use super::messages;
use super::shop::{Job, Kind, Objective, Shop};
use crate::message::listed;
use crate::schedule::{Fault, FinishedJob, Measures, job_measures};
use crate::sorting::Arrange;
use crate::time::Time;
use crate::{Message, Row, Solution};

/// A row, with the job and the machine that it names.
#[derive(Clone, Copy)]
struct Bar<'a> {
    row: &'a Row,
    job: usize,
    machine: usize,
}

struct Checker<'a> {
    shop: &'a Shop,
    /// For each job, in the order of their steps.
    work: Vec<Vec<Bar<'a>>>,
    setups: Vec<Option<Bar<'a>>>,
    faults: Vec<Fault>,
}

pub(super) fn check(shop: &Shop, solution: &Solution) -> Result<Measures, Vec<Fault>> {
    let jobs = shop.jobs.len();
    let mut checker =
        Checker { shop, work: vec![Vec::new(); jobs], setups: vec![None; jobs], faults: Vec::new() };
    checker.sort_rows(solution);
    if checker.faults.is_empty() {
        (0..jobs).for_each(|job| checker.check_job(job));
        checker.check_machines();
    }
    if checker.faults.is_empty() && shop.kind == Kind::Flow {
        checker.check_one_order();
    }
    if !checker.faults.is_empty() {
        return Err(checker.faults);
    }
    checker.measure().ok_or_else(|| vec![messages::beyond_counting().into()])
}

impl<'a> Checker<'a> {
    fn report(&mut self, message: Message, bars: &[Bar]) {
        self.faults.push(message.about(bars.iter().map(|bar| bar.row)));
    }

    /// The row's step from 0, or `None` for a setup.
    fn identify(&self, row: &'a Row) -> Result<(Option<usize>, Bar<'a>), Message> {
        let (shop, unknown) = (self.shop, || messages::unknown_step(&row.item, &row.step));
        let job = shop.names.find(&row.item).ok_or_else(unknown)?;
        let steps = match shop.kind {
            Kind::Flow | Kind::Open => shop.machines.len(),
            _ if shop.preempt => usize::MAX,
            _ => 1,
        };
        let step = match row.step.parse::<usize>() {
            Ok(number) if (1..=steps).contains(&number) => Some(number - 1),
            _ if row.step == "setup" && !shop.kind.visits_all() => None,
            _ => return Err(unknown()),
        };
        let fixed = if shop.kind.visits_all() { step } else { (shop.kind == Kind::Single).then_some(0) };
        let machine = match &row.resources[..] {
            [] => fixed,
            [name] => shop.machines.find(name).filter(|named| fixed.is_none_or(|fixed| fixed == *named)),
            _ => None,
        };
        let allowed = fixed.map_or(&shop.machines[..], |machine| &shop.machines[machine..=machine]);
        let wrong = || messages::wrong_machine(&row.item, &row.step, listed(allowed), listed(&row.resources));
        Ok((step, Bar { row, job, machine: machine.ok_or_else(wrong)? }))
    }

    fn sort_rows(&mut self, solution: &'a Solution) {
        if solution.roster.as_ref().is_some_and(|roster| !roster.is_empty()) {
            self.report(messages::needless_roster(), &[]);
        }
        let mut numbered = Vec::new();
        for row in &solution.schedule {
            match self.identify(row) {
                Ok((Some(step), bar)) => numbered.push((step, bar)),
                Ok((None, bar)) if self.setups[bar.job].is_none() => self.setups[bar.job] = Some(bar),
                Ok((None, bar)) => self.report(messages::repeated_step(&row.item, &row.step), &[bar]),
                Err(message) => self.faults.push(message.about([row])),
            }
        }
        numbered.arrange_by_key(|(step, _)| *step);
        let mut broken = vec![false; self.work.len()];
        for (step, bar) in numbered {
            match self.work[bar.job].len() {
                next if step == next => self.work[bar.job].push(bar),
                next if step < next => {
                    self.report(messages::repeated_step(&bar.row.item, &bar.row.step), &[bar])
                }
                _ => broken[bar.job] = true,
            }
        }
        let least = if self.shop.kind.visits_all() { self.shop.machines.len() } else { 1 };
        for (job, name) in self.shop.names.iter().enumerate() {
            if broken[job] || self.work[job].len() < least {
                self.report(messages::missing_step(name, self.work[job].len() + 1), &[]);
            }
        }
    }

    fn last_bar(&self, job: usize) -> Bar<'a> {
        *self.work[job].iter().max_by_key(|bar| bar.row.end).expect("every job has a row")
    }

    fn check_job(&mut self, index: usize) {
        let (shop, mut bars) = (self.shop, self.work[index].clone());
        let (job, name) = (&shop.jobs[index], &shop.names[index]);
        for group in bars.chunks(if shop.preempt { bars.len() } else { 1 }) {
            let found = group.iter().fold(0_i64, |sum, bar| sum.saturating_add(bar.row.end - bar.row.start));
            let needed = job.time(group[0].machine);
            if found != needed {
                let machine = &shop.machines[group[0].machine];
                self.report(
                    messages::wrong_length(name, machine, shop.time(found), shop.time(needed)),
                    group,
                );
            }
        }
        let first = *bars.iter().min_by_key(|bar| bar.row.start).expect("every job has a row");
        if first.row.start < job.release {
            self.report(messages::before_release(name, first.row.starts(), shop.time(job.release)), &[first]);
        }
        for before in job.predecessors.iter().map(|before| self.last_bar(*before)).collect::<Vec<_>>() {
            if first.row.start < before.row.end {
                self.report(
                    messages::too_early(name, first.row.starts(), &before.row.item, before.row.ends()),
                    &[before, first],
                );
            }
        }
        if shop.kind == Kind::Open {
            bars.retain(|bar| bar.row.end > bar.row.start);
            bars.arrange_by_key(|bar| bar.row.start);
        }
        for pair in bars.windows(2).filter(|pair| pair[1].row.start < pair[0].row.end) {
            let (before, after) = (pair[0].row, pair[1].row);
            self.report(
                messages::steps_overlap(name, &after.step, after.starts(), &before.step, before.ends()),
                pair,
            );
        }
    }

    /// Outside an open shop, a step of no time takes its turn too.
    fn check_machines(&mut self) {
        let holds = |bar: &&Bar| self.shop.kind != Kind::Open || bar.row.end > bar.row.start;
        let mut bars: Vec<Bar> = self.work.iter().flatten().filter(holds).copied().collect();
        bars.arrange_by_key(|bar| (bar.machine, bar.row.start, bar.row.end));
        for queue in bars.chunk_by(|a, b| a.machine == b.machine) {
            let mut holder: Option<Bar> = None;
            for &bar in queue {
                match holder.filter(|holder| holder.row.end > bar.row.start) {
                    Some(holder) => {
                        let machine = &self.shop.machines[bar.machine];
                        self.report(
                            messages::overlap(machine, &holder.row.item, &bar.row.item, bar.row.starts()),
                            &[holder, bar],
                        );
                    }
                    None => self.check_setup(holder, bar),
                }
                holder = holder.filter(|holder| holder.row.end > bar.row.end).or(Some(bar));
            }
        }
    }

    fn check_setup(&mut self, before: Option<Bar>, bar: Bar) {
        let (shop, found) = (self.shop, self.setups[bar.job].filter(|setup| setup.row.end > setup.row.start));
        let between = |before: Bar| {
            Some(*shop.setups.get(shop.jobs[before.job].family)?.get(shop.jobs[bar.job].family)?)
        };
        match (before.zip(before.and_then(between).filter(|time| *time > 0)), found) {
            (None, None) => {}
            (None, Some(setup)) => self.report(messages::needless_setup(&bar.row.item), &[setup]),
            (Some((before, time)), found) => {
                let fits = |Bar { row, machine, .. }: Bar| {
                    machine == bar.machine
                        && row.end - row.start == time
                        && before.row.end <= row.start
                        && row.end <= bar.row.start
                };
                if !found.is_some_and(fits) {
                    let message = messages::missing_setup(
                        &shop.machines[bar.machine],
                        shop.time(time),
                        &before.row.item,
                        &bar.row.item,
                    );
                    self.report(message, &[before, bar]);
                }
            }
        }
    }

    /// If some order suits every machine, then sorting the jobs by all their times gives one.
    fn check_one_order(&mut self) {
        let mut jobs = self.work.clone();
        let span = |bar: &Bar| (bar.row.start, bar.row.end);
        jobs.arrange_by(|a, b| a.iter().map(span).cmp(b.iter().map(span)));
        for pair in jobs.windows(2) {
            if let Some((ahead, behind)) =
                pair[0].iter().zip(&pair[1]).find(|(ahead, behind)| behind.row.start < ahead.row.end)
            {
                let message = messages::overtakes(
                    &behind.row.item,
                    &ahead.row.item,
                    &self.shop.machines[ahead.machine],
                );
                self.report(message, &[*ahead, *behind]);
            }
        }
    }

    fn measure(&self) -> Option<Measures> {
        let shop = self.shop;
        let finished = |(index, job): (usize, &Job)| FinishedJob {
            release: job.release,
            due: job.due,
            weight: job.weight,
            end: self.last_bar(index).row.end,
        };
        let jobs: Vec<FinishedJob> = shop.jobs.iter().enumerate().map(finished).collect();
        let length = |bar: &Bar| bar.row.end - bar.row.start;
        let (work, setups): (i64, i64) =
            (self.work.iter().flatten().map(length).sum(), self.setups.iter().flatten().map(length).sum());
        let mut metrics = job_measures(&jobs, shop.machines.len(), work.into(), setups.into(), shop.scale)?;
        metrics.insert("setup_time".to_owned(), shop.time(setups).into());
        let measure = |key: &str| Time::deserialize(metrics.get(key)?).ok();
        let timed = |key: &str| Some(measure(key)?.with_unit(shop.time_unit));
        let headline = match (shop.objective.unweighted(), measure("late_jobs")?.ticks) {
            (Objective::Makespan, _) => messages::all_done(timed("makespan")?),
            (Objective::TotalCompletion, _) => {
                let mean = Time::rounded(metrics["mean_flow_time"].as_f64()?);
                messages::mean_stay(mean.with_unit(shop.time_unit), timed("makespan")?)
            }
            (Objective::MaxLateness, 1..) => messages::worst_late(timed("max_lateness")?),
            (_, 0) => messages::none_late(timed("makespan")?),
            (_, 1) => messages::one_late(jobs.len(), timed("total_tardiness")?),
            (_, late) => messages::some_late(late, jobs.len(), timed("total_tardiness")?),
        };
        let value = measure(shop.objective.name())?.ticks_in(shop.value_scale())?;
        Some(Measures { value: value.into(), metrics, headline })
    }
}
