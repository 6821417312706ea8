//! A shop without workers as a constraint model: the disjunctive formulation (Manne, 1960). Variable `1 + i`
//! is the start of operation `i`.

use dandori_prover::ConstraintModel;

use super::roster::Roster;
use super::rows;
use super::shop::{Objective, Shop};
use crate::sorting::Arrange;
use crate::{Message, Solution, proof};

/// Up to this many pairs of operations on the same machine, each gets a variable for its order,
/// which the prover learns far more from than from start times.
const MOST_PAIRS: usize = 30_000;

pub(super) fn constraint_model(shop: &Shop, below: Option<i64>) -> Result<ConstraintModel, Message> {
    if shop.workforce.is_some() || shop.is_ranked {
        return Err(proof::not_provable());
    }
    // Some best schedule never has every machine idle after the last release.
    let mut horizon =
        shop.jobs.iter().map(|job| job.release).max().unwrap_or(0) + shop.loads().iter().sum::<i64>();
    let worst = horizon * shop.jobs.iter().map(|job| shop.penalty(job)).sum::<i64>().max(1);
    let most = below.map_or(worst, |below| below - 1);
    if shop.objective == Objective::Makespan {
        horizon = horizon.min(most);
    }

    let mut model = ConstraintModel::new(most);
    let mut queues = vec![Vec::new(); shop.machines.len()];
    for (job, quiet) in shop.jobs.iter().zip(quiet_times(shop)) {
        let (mut done, length) = (0, shop.length(job));
        for (step, operation) in shop.route(job).iter().enumerate() {
            let start = model.variable(job.release + done, horizon.min(quiet) - (length - done));
            if step > 0 {
                model.precedes(start - 1, shop.route(job)[step - 1].time, start, None);
            }
            queues[operation.machine].extend((operation.time > 0).then_some((start, operation.time, 1)));
            done += operation.time;
        }
    }
    let lasts = shop.jobs.iter().map(|job| (job, 1 + job.last(), shop.operations[job.last()].time));
    if shop.objective == Objective::Makespan {
        lasts.for_each(|(_, start, time)| model.precedes(start, time, ConstraintModel::OBJECTIVE, None));
    } else {
        model.sum_tardiness(
            lasts.filter_map(|(job, start, time)| {
                Some((shop.penalty(job), start, job.due?.min(horizon) - time))
            }),
        );
    }

    let by_pairs = queues.iter().map(|queue| queue.len() * queue.len() / 2).sum::<usize>() <= MOST_PAIRS;
    for queue in queues {
        if !by_pairs {
            model.resource(1, queue);
            continue;
        }
        for (place, &(a, a_time, _)) in queue.iter().enumerate() {
            for &(b, b_time, _) in &queue[..place] {
                let a_first = model.variable(0, 1);
                model.precedes(a, a_time, b, Some((a_first, true)));
                model.precedes(b, b_time, a, Some((a_first, false)));
            }
        }
    }
    Ok(model)
}

/// For each job, a time by which it and all that were released before then could be done one after another. Some best
/// schedule has finished them by then.
fn quiet_times(shop: &Shop) -> Vec<i64> {
    let mut order = Vec::from_iter(0..shop.jobs.len());
    order.arrange_by_key(|job| shop.jobs[*job].release);
    let (mut quiet, mut first, mut work) = (vec![0; order.len()], 0, 0);
    for (place, &job) in order.iter().enumerate() {
        work += shop.length(&shop.jobs[job]);
        let end = shop.jobs[job].release + work;
        if order.get(place + 1).is_none_or(|next| shop.jobs[*next].release >= end) {
            order[first..=place].iter().for_each(|job| quiet[*job] = end);
            (first, work) = (place + 1, 0);
        }
    }
    quiet
}

pub(super) fn solution(shop: &Shop, values: &[i64]) -> Option<Solution> {
    let start = values.get(1..=shop.operations.len()).filter(|_| shop.workforce.is_none())?;
    let end: Vec<i64> = start
        .iter()
        .zip(&shop.operations)
        .map(|(start, operation)| start.saturating_add(operation.time))
        .collect();
    Some(rows::solution(shop, start, &end, &Roster::blank(shop)))
}
