//! Between the operations' times and the rows of a solution.

use super::roster::Roster;
use super::shop::{Operation, Shop};
use crate::{Row, Solution};

/// Rows from the start and end of each operation. The roster is unrolled over the periods used.
pub(super) fn solution(shop: &Shop, start: &[i64], end: &[i64], roster: &Roster) -> Solution {
    let row = |(index, operation): (usize, &Operation)| Row {
        item: shop.job_names[operation.job].clone(),
        step: (index - shop.jobs[operation.job].route.start + 1).to_string(),
        start: start[index],
        end: end[index],
        resources: vec![shop.machines[operation.machine].clone()],
        ..Row::default()
    };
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
    Solution { schedule: shop.operations.iter().enumerate().map(row).collect(), roster }
}

/// For each operation, the index of its row.
pub(super) fn row_indices(shop: &Shop, solution: &Solution) -> Vec<usize> {
    let mut indices = vec![0; shop.operations.len()];
    for (index, row) in solution.schedule.iter().enumerate() {
        shop.find(row).inspect(|operation| indices[*operation] = index);
    }
    indices
}
