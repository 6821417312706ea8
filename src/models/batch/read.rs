//! Tree → bakery.

use super::bakery::{Bakery, Objective, Shipment};
use super::messages;
use crate::input::{Field, MAX_TIME, Table};
use crate::schedule::read_time_unit;

pub(super) const KEYS: &[&str] =
    &["time_unit", "objective", "setup", "unit_time", "max_batch", "idle", "shipments"];

/// With times up to [`MAX_TIME`], this keeps the hull's cross products within 64 bits.
pub(super) const MAX_UNITS: usize = 20_000;

pub(super) fn bakery(table: Table) -> Option<Bakery> {
    let objective = table.get("objective").and_then(|field| field.choice(&Objective::NAMES));
    let time_unit = read_time_unit(table);
    let setup = table.need("setup").and_then(|field| field.time(0));
    let unit_time = table.need("unit_time").and_then(|field| field.time(1));
    let max_batch = table.get("max_batch").and_then(|field| field.whole(1..=MAX_TIME));
    let idle = table.get("idle").and_then(Field::flag).unwrap_or(false);
    let shipments = shipments(table.need("shipments")?)?;
    let dues: Vec<i64> =
        shipments.iter().flat_map(|each| std::iter::repeat_n(each.due, each.quantity)).collect();
    Some(Bakery {
        objective: Objective::ALL[objective.unwrap_or(0)],
        time_unit,
        setup: setup?,
        unit_time: unit_time?,
        max_batch: max_batch.map_or(dues.len(), |most| dues.len().min(most as usize)),
        idle,
        shipments,
        dues,
    })
}

fn shipments(field: Field) -> Option<Vec<Shipment>> {
    let entry = |entry: Field| {
        let table = entry.table(&["due", "quantity"])?;
        let due = table.need("due").and_then(|due| due.time(0));
        let quantity = table.need("quantity").and_then(|quantity| quantity.whole(0..=MAX_TIME));
        due.zip(quantity)
    };
    // Every entry is read before any is given up on, so that all their faults are reported.
    let entries: Vec<_> = field.filled_list(MAX_UNITS)?.into_iter().map(entry).collect();
    let mut entries: Vec<(i64, i64)> = entries.into_iter().collect::<Option<_>>()?;
    match entries.iter().map(|(_, quantity)| quantity).sum::<i64>() {
        0 => return field.fail(messages::no_units()),
        units if units > MAX_UNITS as i64 => return field.fail(messages::too_many_units(units, MAX_UNITS)),
        _ => entries.sort(),
    }
    let mut total = 0;
    let merge = |same_due: &[(i64, i64)]| {
        let quantity = same_due.iter().map(|(_, quantity)| *quantity as usize).sum();
        total += quantity;
        (quantity > 0).then_some(Shipment { due: same_due[0].0, quantity, total })
    };
    Some(entries.chunk_by(|a, b| a.0 == b.0).filter_map(merge).collect())
}
