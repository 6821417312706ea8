//! Between the operations' times and the rows of a solution.

use super::roster::Roster;
use super::shop::{Operation, Shop};
use crate::{Row, Solution};

pub(super) fn row(shop: &Shop, index: usize, start: i64, end: i64) -> Row {
    let Operation { job, machine, .. } = shop.operations[index];
    let row = Row::new(&shop.job_names[job], shop.step_number(index).to_string(), start, end);
    Row { scale: shop.scale, ..row.on(&shop.machines[machine]) }
}

/// Rows from the start and end of each operation. The roster is unrolled over the periods used.
pub(super) fn solution(shop: &Shop, start: &[i64], end: &[i64], roster: &Roster) -> Solution {
    let roster = shop.workforce.as_ref().map(|workforce| {
        let busy = start.iter().zip(end).filter(|(start, end)| end > start).map(|(_, end)| *end);
        let used = (busy.max().unwrap_or(0) + workforce.period - 1) / workforce.period;
        let names = |period| {
            roster
                .period(period % roster.periods())
                .iter()
                .map(|worker| workforce.names[*worker].clone())
                .collect()
        };
        (0..workforce.teams.max(used as usize)).map(names).collect()
    });
    Solution {
        schedule: (0..start.len()).map(|index| row(shop, index, start[index], end[index])).collect(),
        roster,
    }
}

/// For each operation, the index of its row.
pub(super) fn row_indices(shop: &Shop, solution: &Solution) -> Vec<usize> {
    let mut indices = vec![0; shop.operations.len()];
    for (index, row) in solution.schedule.iter().enumerate() {
        shop.find(row).inspect(|operation| indices[*operation] = index);
    }
    indices
}
