//! A checked solution in the forms that charts, tables and links need.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::roster::{Pace, Roster};
use super::shop::{Job, Operation, Shop};
use crate::schedule::{Band, BandKind, Frame, FrameItem, FrameResource, LATEST};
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
fn row_indices(shop: &Shop, solution: &Solution) -> Vec<usize> {
    let mut indices = vec![0; shop.operations.len()];
    for (index, row) in solution.schedule.iter().enumerate() {
        shop.find(row).inspect(|operation| indices[*operation] = index);
    }
    indices
}

pub(super) fn frame(shop: &Shop, solution: &Solution) -> Frame {
    let roster = solution.roster.as_deref().unwrap_or_default();
    let period = shop.workforce.as_ref().map_or(0, |workforce| workforce.period);
    let item = |(group, (job, name)): (usize, (&Job, &String))| {
        let unreleased = Band { from: 0, to: job.release, kind: BandKind::Closed, label: String::new() };
        FrameItem {
            name: name.clone(),
            group,
            due: job.due,
            bands: (job.release > 0).then_some(unreleased).into_iter().collect(),
        }
    };
    let resource = |(machine, name): (usize, &String)| {
        let duty = |(index, names): (i64, &Vec<String>)| Band {
            from: index * period,
            to: (index + 1) * period,
            kind: BandKind::Duty,
            label: names[machine].clone(),
        };
        FrameResource { name: name.clone(), bands: (0..).zip(roster).map(duty).collect() }
    };
    Frame {
        items: shop.jobs.iter().zip(shop.job_names.iter()).enumerate().map(item).collect(),
        resources: shop.machines.iter().enumerate().map(resource).collect(),
        groups: shop.job_names.to_vec(),
        dividers: (1..roster.len() as i64).map(|index| index * period).collect(),
        divider_title: "shift change",
        time_unit: shop.time_unit,
        ..Frame::default()
    }
}

#[derive(Serialize, Tsify)]
pub(super) struct ShopDetails {
    pub jobs: Vec<JobEnd>,
    /// For each row, the row whose end it waited for. Following these gives a critical path.
    causes: Vec<Option<usize>>,
}

#[derive(Serialize, Tsify)]
pub(super) struct JobEnd {
    pub name: String,
    pub due: Option<i64>,
    pub weight: i64,
    pub end: i64,
    pub tardiness: i64,
    last_row: usize,
}

pub(super) fn details(shop: &Shop, solution: &Solution) -> ShopDetails {
    let (rows, indices) = (&solution.schedule, row_indices(shop, solution));
    let mut last_on_machine = vec![None; shop.machines.len()];
    let cause = |(index, row): (usize, &Row)| {
        let operation = shop.find(row)?;
        let Operation { job, machine, time } = shop.operations[operation];
        let in_job = (operation > shop.jobs[job].route.start).then(|| indices[operation - 1]);
        let on_machine = (time > 0).then(|| last_on_machine[machine].replace(index)).flatten();
        [in_job, on_machine].into_iter().flatten().find(|before| rows[*before].end == row.start)
    };
    let job_end = |(job, name): (&Job, &String)| {
        let last_row = indices[job.last()];
        let end = rows[last_row].end;
        JobEnd {
            name: name.clone(),
            due: job.due,
            weight: job.weight,
            end,
            tardiness: job.tardiness(end),
            last_row,
        }
    };
    ShopDetails {
        jobs: shop.jobs.iter().zip(shop.job_names.iter()).map(job_end).collect(),
        causes: rows.iter().enumerate().map(cause).collect(),
    }
}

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
