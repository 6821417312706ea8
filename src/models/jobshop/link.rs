//! The coding of a solution in links. It is stored data.

use serde::{Deserialize, Serialize};

use super::roster::{Pace, Roster};
use super::rows::{row_indices, solution};
use super::shop::Shop;
use crate::Solution;
use crate::schedule::LATEST;

/// A solution in a link.
#[derive(Deserialize, Serialize)]
pub(super) struct Packed {
    /// For each operation, its start less the end of the step before it, or less 0.
    waits: Vec<i64>,
    /// Period by period and machine by machine, the workers' numbers from 0.
    #[serde(default, skip_serializing_if = "Vec::is_empty")]
    roster: Vec<usize>,
}

pub(super) fn pack(shop: &Shop, solution: &Solution) -> Packed {
    let indices = row_indices(shop, solution);
    let mut waits = Vec::new();
    for job in &shop.jobs {
        let mut ready = 0;
        for row in indices[job.route.clone()].iter().map(|index| &solution.schedule[*index]) {
            waits.push(row.start - std::mem::replace(&mut ready, row.end));
        }
    }
    let number = |name: &String| shop.workforce.as_ref()?.names.find(name);
    Packed { waits, roster: solution.roster.iter().flatten().flatten().filter_map(number).collect() }
}

pub(super) fn unpack(shop: &Shop, packed: Packed) -> Option<Solution> {
    let roster = Roster::from_places(shop, packed.roster)?;
    let pace = Pace::new(shop, &roster);
    let covered =
        shop.workforce.as_ref().map_or(LATEST, |workforce| workforce.period * roster.periods() as i64);
    let mut waits = packed.waits.into_iter();
    let (mut start, mut end) = (Vec::new(), Vec::new());
    for job in &shop.jobs {
        let mut ready: i64 = 0;
        for operation in shop.route(job) {
            let latest = if operation.time == 0 { LATEST } else { covered };
            let at = ready.checked_add(waits.next()?).filter(|at| (0..=latest).contains(at))?;
            ready = pace.finish(operation.machine, at, operation.time);
            start.push(at);
            end.push(ready);
        }
    }
    waits.next().is_none().then(|| solution(shop, &start, &end, &roster))
}
