//! The independent checker. It works from the instance and the rows alone, and shares no code
//! with the engines.

use std::collections::BTreeSet;

use serde_json::Map;

use super::bakery::{Bakery, Objective};
use super::messages;
use crate::schedule::{Fault, Measures};
use crate::sorting::Arrange;
use crate::{Row, Solution};

pub(super) fn check(bakery: &Bakery, solution: &Solution) -> Result<Measures, Vec<Fault>> {
    let mut rows: Vec<&Row> = solution.schedule.iter().collect();
    rows.arrange_by_key(|row| row.start);
    let mut faults = check_batches(bakery, &rows);
    if !faults.is_empty() {
        return Err(faults);
    }
    // When each unit is done. First made is first shipped.
    let done: Vec<i64> = rows.iter().flat_map(|row| (0..row.size.unwrap_or(0)).map(|_| row.end)).collect();
    let (mut needed, mut earliness) = (0, 0);
    for (shipment, number) in bakery.shipments.iter().zip(1..) {
        let own = &done[needed..needed + shipment.quantity];
        needed += shipment.quantity;
        match done.partition_point(|end| *end <= shipment.due) {
            ready if ready < needed => {
                faults.push(messages::missed(number, shipment.due, needed, ready, needed - ready).into())
            }
            _ => earliness += own.iter().map(|end| shipment.due - end).sum::<i64>(),
        }
    }
    if faults.is_empty() { Ok(measure(bakery, &rows, earliness, done.iter().sum())) } else { Err(faults) }
}

fn check_batches(bakery: &Bakery, rows: &[&Row]) -> Vec<Fault> {
    let units = bakery.shipments.iter().map(|shipment| shipment.quantity as i64).sum();
    let (mut faults, mut names) = (Vec::new(), BTreeSet::new());
    let (mut made, mut free) = (Some(0), 0);
    for (index, &row) in rows.iter().enumerate() {
        let batch = &row.item;
        if row.step != "batch" {
            faults.push(messages::unknown_step(batch, &row.step).about([row]));
        }
        if !names.insert(batch.clone()) {
            faults.push(messages::repeated_batch(batch).about([row]));
        }
        if row.start < free {
            let before = rows[index - 1];
            faults.push(messages::overlap(batch, &before.item, row.start).about([before, row]));
        } else if row.start > free && !bakery.idle {
            faults.push(messages::waits(batch, free, row.start).about([row]));
        }
        free = row.end;

        let size = row.size.filter(|size| (1..=units).contains(size));
        made = made.zip(size).map(|(made, size)| made + size);
        let Some(size) = size else {
            faults.push(messages::bad_size(batch, units).about([row]));
            continue;
        };
        let (length, found) = (bakery.setup + size * bakery.unit_time, row.end - row.start);
        if size > bakery.max_batch as i64 {
            faults.push(messages::too_large(batch, size, bakery.max_batch).about([row]));
        }
        if found != length {
            faults.push(messages::wrong_length(batch, size, length, found).about([row]));
        }
    }
    faults.extend(made.filter(|made| *made != units).map(|made| messages::wrong_total(made, units).into()));
    faults
}

fn measure(bakery: &Bakery, rows: &[&Row], earliness: i64, flow_time: i64) -> Measures {
    let makespan = rows.last().map_or(0, |row| row.end);
    let busy: i64 = rows.iter().map(|row| row.end - row.start).sum();
    let mut metrics = Map::new();
    metrics.insert("earliness".to_owned(), earliness.into());
    metrics.insert("flow_time".to_owned(), flow_time.into());
    metrics.insert("batches".to_owned(), rows.len().into());
    metrics.insert("makespan".to_owned(), makespan.into());
    metrics.insert("idle_time".to_owned(), (makespan - busy).into());
    let (value, headline) = match (bakery.objective, rows.len()) {
        (Objective::Earliness, 1) => (earliness, messages::one_batch(earliness)),
        (Objective::Earliness, count) => (earliness, messages::batches(count, earliness)),
        (Objective::FlowTime, 1) => (flow_time, messages::one_batch_flow(flow_time)),
        (Objective::FlowTime, count) => (flow_time, messages::batches_flow(count, flow_time)),
    };
    Measures { value: value.into(), metrics, headline }
}
