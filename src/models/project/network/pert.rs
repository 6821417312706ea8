//! PERT (Malcolm, Roseboom, Clark and Fazar, 1959): the length of the critical path of the means, taken as normal.

use std::f64::consts::{SQRT_2, TAU};

use super::critical_path::CriticalPath;
use super::{decimal, words};
use crate::Message;
use crate::models::project::instance::{Estimate, Project};

/// A tick has so many parts here: enough for a mean's sixths, and for a sample of a short task.
pub(super) const PARTS: i64 = 6_000;

pub(crate) struct Pert {
    /// The project with its lags and releases counted in parts of a tick.
    pub(super) fine: Project,
    /// In ticks. A task that has none takes its duration for sure.
    pub(super) estimates: Vec<Estimate>,
    /// Of the means, in parts of a tick.
    pub(super) passes: CriticalPath,
    /// Of the critical paths, the one with the greatest variance.
    pub path: Vec<usize>,
    /// Those on it whose durations are part of its length. One that it enters and leaves at the start is not.
    pub(super) counted: Vec<usize>,
}

/// The tight chain with the greatest variance that leads to a task's start, or to its end.
#[derive(Clone, Copy)]
struct Chain {
    /// The sum of the squares of the ranges.
    spread: i128,
    /// The task and its end that it comes from.
    from: Option<(usize, bool)>,
    crosses_task: bool,
}

impl Pert {
    pub(crate) fn new(project: &Project) -> Result<Self, Message> {
        if project.tasks.iter().all(|task| task.estimate.is_none()) {
            return Err(words::no_estimates());
        }
        let mut fine = project.clone();
        for task in &mut fine.tasks {
            task.release *= PARTS;
            task.after.iter_mut().for_each(|precedence| precedence.lag *= PARTS);
        }
        let sure = |time| Estimate { optimistic: time, likely: time, pessimistic: time };
        let estimates: Vec<Estimate> = (project.tasks.iter().zip(project.shortest_durations()))
            .map(|(task, duration)| task.estimate.unwrap_or(sure(duration)))
            .collect();
        let means: Vec<i64> =
            estimates.iter().map(|estimate| estimate.weighted_sum() * (PARTS / 6)).collect();
        let passes = CriticalPath::new(&fine, &means);
        let mut pert = Self { fine, estimates, passes, path: Vec::new(), counted: Vec::new() };
        pert.trace_path();
        Ok(pert)
    }

    fn chains(&self) -> Vec<[Option<Chain>; 2]> {
        let mut chains: Vec<[Option<Chain>; 2]> = vec![[None; 2]; self.estimates.len()];
        let wider = |a: Option<Chain>, b: Option<Chain>| {
            if b.map(|chain| chain.spread) > a.map(|chain| chain.spread) { b } else { a }
        };
        for &task in &self.fine.order {
            let (own, mut entered) = (&self.fine.tasks[task], [None; 2]);
            for precedence in own.after.iter().filter(|precedence| self.passes.gap(task, precedence) == 0) {
                let from = Some((precedence.task, precedence.from_end));
                let chain = chains[precedence.task][usize::from(precedence.from_end)];
                let at = &mut entered[usize::from(precedence.to_end)];
                *at = wider(*at, chain.map(|chain| Chain { from, crosses_task: false, ..chain }));
            }
            let [start, end] = entered;
            let is_released = self.passes.earliest[task][0] == own.release;
            let start =
                wider(start, is_released.then_some(Chain { spread: 0, from: None, crosses_task: false }));
            let spread = i128::from(self.estimates[task].range()).pow(2);
            let crossed = |chain: Chain| Chain { spread: chain.spread + spread, crosses_task: true, ..chain };
            chains[task] = [wider(start, end.map(crossed)), wider(end, start.map(crossed))];
        }
        chains
    }

    fn trace_path(&mut self) {
        let chains = self.chains();
        let lasts =
            self.fine.order.iter().filter(|task| self.passes.earliest[**task][1] == self.passes.length);
        let mut at =
            lasts.max_by_key(|task| chains[**task][1].map(|chain| chain.spread)).map(|task| (*task, true));
        while let Some((task, Some(chain))) =
            at.map(|(task, is_end)| (task, chains[task][usize::from(is_end)]))
        {
            self.path.push(task);
            self.counted.extend(chain.crosses_task.then_some(task));
            at = chain.from;
        }
        self.path.reverse();
        self.counted.reverse();
    }

    /// Parts of a tick, in the user's units.
    pub(super) fn real(&self, parts: i64) -> f64 {
        self.fine.scale.real(parts as f64 / PARTS as f64)
    }

    pub(crate) fn mean_of(&self, task: usize) -> f64 {
        self.real(self.passes.duration(task))
    }

    pub(crate) fn variance_of(&self, task: usize) -> f64 {
        let deviation = self.fine.scale.real(self.estimates[task].range() as f64) / 6.0;
        deviation * deviation
    }

    /// The path and its distribution, in a sentence.
    pub(super) fn finding(&self) -> Message {
        let normal = self.normal();
        let [mean, variance, deviation] = [normal.mean, normal.variance, normal.deviation()].map(short);
        words::pert_finding(self.fine.chain(&self.path), mean, variance, deviation)
    }

    /// Of the project's length.
    pub(crate) fn normal(&self) -> Normal {
        let variance = self.counted.iter().fold(0.0, |sum, task| sum + self.variance_of(*task));
        Normal { mean: self.real(self.passes.length), variance }
    }
}

/// A normal distribution. With no variance, it is sure to be its mean.
#[derive(Clone, Copy)]
pub(crate) struct Normal {
    pub mean: f64,
    pub variance: f64,
}

impl Normal {
    pub(crate) fn deviation(self) -> f64 {
        self.variance.sqrt()
    }

    pub(crate) fn z(self, date: f64) -> Option<f64> {
        (self.variance > 0.0).then(|| (date - self.mean) / self.deviation())
    }

    pub(crate) fn chance_by(self, date: f64) -> f64 {
        self.z(date).map_or(f64::from(date >= self.mean), below)
    }

    pub(super) fn date_for(self, chance: f64) -> f64 {
        self.mean + z_for(chance) * self.deviation()
    }

    pub(super) fn density(self, date: f64) -> Option<f64> {
        self.z(date).map(|z| libm::exp(-z * z / 2.0) / (TAU * self.variance).sqrt())
    }

    /// A whole date that is likely, but not sure, to be kept.
    pub(super) fn usual_date(self) -> f64 {
        (self.mean + self.deviation() / 2.0).ceil()
    }

    pub(super) fn chance_in_words(self, date: f64) -> Message {
        let (percent, [day, mean, deviation]) =
            (decimal(100.0 * self.chance_by(date), 1), [date, self.mean, self.deviation()].map(short));
        match self.z(date) {
            Some(z) => words::chance_by(
                format!("z = ({day} − {mean}) ÷ {deviation} = {}", decimal(z, 2)),
                day,
                percent,
            ),
            None => words::sure_length(mean, day, percent),
        }
    }

    pub(super) fn date_in_words(self, chance: f64) -> Message {
        let [mean, z, deviation, date] =
            [self.mean, z_for(chance), self.deviation(), self.date_for(chance)].map(short);
        let (sign, size) = z.strip_prefix('-').map_or(('+', &*z), |size| ('−', size));
        words::date_for(
            decimal(100.0 * chance, 2),
            &z,
            format!("{mean} {sign} {size} × {deviation} = {date}"),
        )
    }
}

pub(super) fn short(number: f64) -> String {
    decimal(number, 3)
}

/// The standard normal distribution function.
fn below(z: f64) -> f64 {
    libm::erfc(-z / SQRT_2) / 2.0
}

/// Its inverse, by bisection.
fn z_for(chance: f64) -> f64 {
    let halve = |(low, high): (f64, f64), _| match low.midpoint(high) {
        middle if below(middle) < chance => (middle, high),
        middle => (low, middle),
    };
    (0..50).fold((-8.0, 8.0), halve).1
}
