//! From the sizes of the batches to their times and rows.

use super::bakery::{Bakery, Objective};
use crate::{Row, Solution};

pub(super) const MACHINE: &str = "oven";

#[derive(Clone, Copy)]
pub(super) struct Batch {
    pub size: usize,
    pub end: i64,
}

/// The best times for batches that end after each of `cuts` units. These rise, and the last is
/// all the units. Where no times meet every shipment, the batches run back to back.
pub(super) fn timed(bakery: &Bakery, cuts: &[usize]) -> Vec<Batch> {
    let made = |batch: usize| batch.checked_sub(1).map_or(0, |before| cuts[before]);
    let batch =
        |(index, cut): (usize, &usize)| Batch { size: cut - made(index), end: bakery.time(*cut, index + 1) };
    let tight: Vec<Batch> = cuts.iter().enumerate().map(batch).collect();
    if !bakery.waits() {
        return tight;
    }
    let (mut late, mut next_start) = (tight.clone(), i64::MAX);
    for (index, batch) in late.iter_mut().enumerate().rev() {
        batch.end = next_start.min(bakery.dues[made(index)]);
        next_start = batch.end - bakery.time(batch.size, 1);
    }
    if next_start >= 0 { late } else { tight }
}

/// A student's plan. `cuts` are the numbers of units after which a new batch begins. Any that cannot be are dropped.
pub(super) fn cut_at(bakery: &Bakery, cuts: &[usize]) -> Solution {
    let mut is_cut = vec![false; bakery.units() + 1];
    is_cut[bakery.units()] = true;
    cuts.iter().filter(|cut| **cut < bakery.units()).for_each(|cut| is_cut[*cut] = true);
    let cuts: Vec<usize> = (1..is_cut.len()).filter(|cut| is_cut[*cut]).collect();
    solution(bakery, &timed(bakery, &cuts))
}

pub(super) fn value(bakery: &Bakery, plan: &[Batch]) -> i64 {
    let flow_time = plan.iter().map(|batch| batch.end * batch.size as i64).sum();
    match bakery.objective {
        Objective::Earliness => bakery.dues.iter().sum::<i64>() - flow_time,
        Objective::FlowTime => flow_time,
    }
}

pub(super) fn solution(bakery: &Bakery, plan: &[Batch]) -> Solution {
    let row = |(index, batch): (usize, &Batch)| {
        let row =
            Row::new((index + 1).to_string(), "batch", batch.end - bakery.time(batch.size, 1), batch.end);
        Row { size: Some(batch.size as i64), ..row.on(MACHINE) }
    };
    Vec::from_iter(plan.iter().enumerate().map(row)).into()
}
