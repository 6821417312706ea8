//! An instance as a constraint model. Variable `1 + j` is the end of job `j`.

mod disjunctive;
mod time_indexed;

use dandori_prover::{ConstraintModel, Variable};

use super::bound::lower_bound;
use super::shop::{Objective, Shop};
use super::timetable;
use crate::{Message, Solution};

fn end_of(job: usize) -> Variable {
    1 + job
}

pub(super) fn constraint_model(shop: &Shop, below: Option<i64>) -> Result<ConstraintModel, Message> {
    let mut horizon = shop.horizon();
    if !(if shop.preempt { time_indexed::fits(shop) } else { disjunctive::fits(shop) }) {
        return Err(crate::proof::too_large());
    }
    let most = below.map_or_else(|| shop.value(&vec![horizon; shop.jobs.len()]), |below| below - 1);
    if shop.objective == Objective::Makespan {
        horizon = horizon.min(most);
    }
    let mut model = ConstraintModel::between(lower_bound(shop), most);
    for job in &shop.jobs {
        model.variable(job.release + job.work, horizon);
    }
    if shop.preempt {
        time_indexed::add(shop, &mut model)
    } else {
        disjunctive::add(shop, horizon, &mut model)
    }
    add_objective(shop, &mut model);
    Ok(model)
}

fn add_objective(shop: &Shop, model: &mut ConstraintModel) {
    let due = |job: usize| shop.jobs[job].due.filter(|_| shop.objective.needs_dues()).unwrap_or(0);
    let counted = (0..shop.jobs.len()).filter(|job| shop.weight(*job) > 0);
    if shop.objective.is_minimax() {
        counted.for_each(|job| model.precedes(end_of(job), -due(job), ConstraintModel::OBJECTIVE, None));
    } else if shop.objective.counts_jobs() {
        let mut terms = vec![(-1, ConstraintModel::OBJECTIVE)];
        for job in counted {
            let is_late = model.variable(0, 1);
            model.at_most(&[(1, end_of(job))], due(job), Some((is_late, false)));
            terms.push((shop.weight(job), is_late));
        }
        model.at_most(&terms, 0, None);
    } else {
        model.sum_tardiness(counted.map(|job| (shop.weight(job), end_of(job), due(job))));
    }
}

pub(super) fn solution(shop: &Shop, values: &[i64]) -> Option<Solution> {
    let own = values.get(end_of(shop.jobs.len())..)?;
    let pieces = if shop.preempt { time_indexed::pieces(shop, own) } else { disjunctive::pieces(shop, own) };
    Some(timetable::solution(shop, &pieces?))
}
