//! Where a tabu search starts: at a new schedule, or between two good ones. Each gives every operation a rough time,
//! and takes them in that order into the earliest gaps that hold them.

use std::ops::Range;

use super::{Alternative, FlexibleShop, Sequencing};
use crate::search::Random;
use crate::sorting::Arrange;
use crate::timeline::Timeline;

/// How much an alternative's own time counts, against its machine's load.
const TIME_WEIGHT: i64 = 4;
/// How much a job's slope counts, against a random number from 0 to 1.
const SLOPE_WEIGHT: f64 = 15.0;
/// A child lies this share of the way from one parent to the other.
const SHARE: Range<f64> = 0.4..0.6;
/// The chance that one of its jobs also moves whole, and by what share of the makespan at most.
const SHIFT_PERCENT: i64 = 40;
const LONGEST_SHIFT: f64 = 0.4;

impl FlexibleShop {
    pub(super) fn chosen(&self, schedule: &Sequencing, operation: usize) -> Alternative {
        self.alternatives[operation][schedule.choices[operation]]
    }

    /// Balances the machines' loads, and lets the jobs in one after another.
    pub(super) fn draw(&self, child: &mut Sequencing, random: &mut Random) {
        let (count, mut loads) = (self.alternatives.len(), vec![0; self.machines]);
        let mut turns = Vec::from_iter(0..count);
        random.shuffle(&mut turns);
        child.choices.resize(count, 0);
        for operation in turns {
            let own = &self.alternatives[operation];
            let burden = |choice: &usize| loads[own[*choice].machine] + TIME_WEIGHT * own[*choice].time;
            child.choices[operation] = (0..own.len()).min_by_key(burden).unwrap_or(0);
            loads[self.chosen(child, operation).machine] += self.chosen(child, operation).time;
        }
        let span = loads.into_iter().max().unwrap_or(0) as f64;
        let time = |operation: usize| self.chosen(child, operation).time as f64;
        let mut times = vec![0.0; count];
        for (rank, job) in self.by_slope(child, random).into_iter().enumerate() {
            let route = self.routes[job].operations.clone();
            let room = (span - route.clone().map(time).sum::<f64>()).max(span / 10.0);
            let mut now = room * rank as f64 / self.routes.len() as f64;
            for operation in route {
                times[operation] = now;
                now += 2.0 * random.unit() * time(operation);
            }
        }
        self.fill_gaps(child, &times);
    }

    /// Palmer's slope index (1965), blurred by chance: first the jobs whose work is on the machines that come late in
    /// most routes. It has little say unless the shop has such stages.
    fn by_slope(&self, child: &Sequencing, random: &mut Random) -> Vec<usize> {
        // For each machine, the sum of its places in the routes, from −½ to ½, and their count.
        let mut stages = vec![(0.0, 0.0); self.machines];
        for route in self.routes.iter().map(|route| &route.operations) {
            for (step, operation) in route.clone().enumerate() {
                let stage = &mut stages[self.chosen(child, operation).machine];
                *stage = (stage.0 + (step as f64 + 0.5) / route.len() as f64 - 0.5, stage.1 + 1.0);
            }
        }
        let keys = Vec::from_iter(self.routes.iter().map(|route| {
            let steps = route.operations.clone().map(|operation| self.chosen(child, operation));
            let length = steps.clone().map(|step| step.time).sum::<i64>().max(1) as f64;
            let moment =
                |step: Alternative| step.time as f64 * stages[step.machine].0 / stages[step.machine].1;
            random.unit() - SLOPE_WEIGHT * steps.map(moment).sum::<f64>() / length
        }));
        in_order_of(&keys)
    }

    /// Each start is a mean of its parents', so whatever order the two agree on is kept.
    pub(super) fn relink(&self, [from, to]: [&Sequencing; 2], child: &mut Sequencing, random: &mut Random) {
        let share = SHARE.start + (SHARE.end - SHARE.start) * random.unit();
        let between = |(a, b): (&i64, &i64)| *a as f64 * (1.0 - share) + *b as f64 * share;
        let mut times = Vec::from_iter(from.starts.iter().zip(&to.starts).map(between));
        let either = |(a, b): (&usize, &usize)| if random.unit() < share { *b } else { *a };
        child.choices = from.choices.iter().zip(&to.choices).map(either).collect();
        if random.percent(SHIFT_PERCENT) {
            let shift = (2.0 * random.unit() - 1.0) * LONGEST_SHIFT * from.makespan as f64;
            let route = self.routes[random.below(self.routes.len())].operations.clone();
            times[route].iter_mut().for_each(|time| *time += shift);
        }
        self.fill_gaps(child, &times);
    }

    /// Gives the child its order. The `times` must not fall along a route.
    fn fill_gaps(&self, child: &mut Sequencing, times: &[f64]) {
        let chosen = (0..times.len()).map(|operation| self.chosen(child, operation));
        let mut timelines = Timeline::of_machines(self.machines, chosen.map(|own| (own.machine, own.time)));
        let mut starts = vec![0; times.len() + 1];
        let mut is_first = vec![false; times.len() + 1];
        for route in &self.routes {
            (starts[route.operations.start], is_first[route.operations.start]) = (route.release, true);
        }
        child.order = in_order_of(times);
        for &operation in &child.order {
            let Alternative { machine, time } = self.chosen(child, operation);
            if time > 0 {
                (starts[operation], _) =
                    timelines[machine].book(starts[operation], time, |start| start + time);
            }
            if !is_first[operation + 1] {
                starts[operation + 1] = starts[operation] + time;
            }
        }
        child.order.arrange_by_key(|operation| (starts[*operation], *operation));
    }
}

/// Ties stay in order.
fn in_order_of(keys: &[f64]) -> Vec<usize> {
    let mut order = Vec::from_iter(0..keys.len());
    order.arrange_by(|a, b| keys[*a].total_cmp(&keys[*b]));
    order
}
