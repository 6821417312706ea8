//! A day planned by hand. A flush is there only where the rice changes.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::line::{Line, Mode};
use super::rows::{self, Flush, Lot};
use crate::arithmetic::in_order;
use crate::marking::{Edit, ManualSchedule, valid_starts};
use crate::schedule::LATEST;

/// It is stored in links. Both lists have an entry for each order.
#[derive(Deserialize, Serialize, Tsify)]
pub(crate) struct LinePlan {
    starts: Vec<i64>,
    /// How the line is flushed after it.
    modes: Vec<usize>,
}

pub(super) fn manual_schedule(
    line: &Line,
    plan: Option<LinePlan>,
    edit: &Edit,
) -> Option<ManualSchedule<LinePlan>> {
    let count = line.orders.len();
    let (mut starts, mut modes) = (vec![0; count], vec![0; count]);
    if let Some(plan) = plan {
        let are_known =
            |modes: &Vec<usize>| modes.len() == count && modes.iter().all(|mode| *mode < Mode::ALL.len());
        (starts, modes) = (valid_starts(plan.starts, count, LATEST)?, Some(plan.modes).filter(are_known)?);
    } else {
        lots(line, &mut starts, &modes, &vec![0; count], true);
    }
    edit.shift(&mut starts, LATEST, crate::time::Scale::WHOLE)?;
    if let Some(mode) = edit.mode {
        *modes.get_mut(edit.task?)? = *Mode::ALL.get(mode)? as usize;
    }
    let ranks = if edit.tidy { edit.ranks(&starts) } else { starts.clone() };
    let solution = rows::solution(line, &lots(line, &mut starts, &modes, &ranks, edit.tidy));
    Some(ManualSchedule::new(LinePlan { starts, modes }, solution))
}

/// The orders by rank, with their flushes. With `tidy`, each starts as soon as the line is free.
fn lots(line: &Line, starts: &mut [i64], modes: &[usize], ranks: &[i64], tidy: bool) -> Vec<Lot> {
    let sequence = in_order(ranks);
    let (mut lots, mut free) = (Vec::new(), 0);
    for (place, &order) in sequence.iter().enumerate() {
        if tidy {
            starts[order] = free;
        }
        let end = starts[order] + line.cooking(order);
        let this = &line.orders[order];
        let changes = sequence.get(place + 1).is_some_and(|next| line.orders[*next].kind != this.kind);
        let flush = (changes && this.flush > 0).then(|| flush(line, order, Mode::ALL[modes[order]], end));
        free = flush.map_or(end, |flush| flush.end(line));
        lots.push(Lot { order, start: starts[order], flush });
    }
    lots
}

/// A direct flush waits for a receiver, if one is still to come.
fn flush(line: &Line, order: usize, mode: Mode, cooked: i64) -> Flush {
    let pots = match mode {
        Mode::Standard => line.orders[order].flush,
        Mode::Base => line.base_flush,
        Mode::Direct => line.direct_flush,
    };
    let received = |(from, to): &(i64, i64)| {
        Some(cooked.max(*from)).filter(|start| mode == Mode::Direct && start + pots * line.pot_seconds <= *to)
    };
    Flush { mode, start: line.receivers.iter().find_map(received).unwrap_or(cooked), pots }
}

#[cfg(test)]
mod tests;
