//! With preemption: a variable for whether each job runs in each tick (Bowman, 1959). They follow the jobs'
//! ends, job by job.

use dandori_prover::{ConstraintModel, Variable};

use super::end_of;
use crate::models::machines::shop::Shop;
use crate::models::machines::timetable::{Piece, Timetable};

/// Ticks × (jobs + precedences).
const MOST_CELLS: i64 = 100_000;

pub(super) fn fits(shop: &Shop) -> bool {
    let rows: usize = shop.jobs.iter().map(|job| 1 + job.predecessors.len()).sum();
    shop.horizon().saturating_mul(rows as i64) <= MOST_CELLS
}

pub(super) fn add(shop: &Shop, model: &mut ConstraintModel) {
    let horizon = shop.horizon();
    let runs: Vec<Vec<Variable>> = (shop.jobs.iter())
        .map(|job| (0..horizon).map(|tick| model.variable(0, i64::from(tick >= job.release))).collect())
        .collect();
    for (index, (job, own)) in shop.jobs.iter().zip(&runs).enumerate() {
        model.equal(own.iter().map(|runs| (1, *runs)).collect(), job.work, None);
        for (runs, tick) in own.iter().zip(0..) {
            let when = Some((*runs, true));
            model.at_most(&[(-1, end_of(index))], -tick - 1, when);
            job.predecessors.iter().for_each(|before| model.at_most(&[(1, end_of(*before))], tick, when));
        }
    }
    for tick in 0..horizon as usize {
        model.at_most(
            &runs.iter().map(|own| (1, own[tick])).collect::<Vec<_>>(),
            shop.machines.len() as i64,
            None,
        );
    }
}

/// A job that goes on stays on its machine.
pub(super) fn pieces(shop: &Shop, values: &[i64]) -> Option<Timetable> {
    let ticks = Some(shop.horizon() as usize).filter(|_| fits(shop))?;
    let runs = values.get(..ticks * shop.jobs.len())?;
    let (mut pieces, mut current): (Timetable, _) = (Vec::new(), vec![None::<usize>; shop.machines.len()]);
    for tick in 0..ticks {
        let mut starting: Vec<usize> =
            (0..shop.jobs.len()).filter(|job| runs[job * ticks + tick] == 1).collect();
        for slot in &mut current {
            *slot = slot.filter(|piece| starting.contains(&pieces[*piece].job));
            if let Some(piece) = *slot {
                pieces[piece].end += 1;
                starting.retain(|job| *job != pieces[piece].job);
            }
        }
        for job in starting {
            let machine = current.iter().position(Option::is_none)?;
            current[machine] = Some(pieces.len());
            pieces.push(Piece { job, machine, start: tick as i64, end: tick as i64 + 1 });
        }
    }
    Some(pieces)
}
