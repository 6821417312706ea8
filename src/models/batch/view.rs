//! What the charts show of a plan. A checked solution's rows are in time order.

use serde::Serialize;
use tsify::Tsify;

use super::bakery::{Bakery, Shipment};
use super::check::check;
use super::plan::{self, MACHINE};
use crate::schedule::{GanttItem, GanttLayout, GanttResource};
use crate::{Message, Row, Solution};

/// Each row, with the units made before it.
fn with_made(solution: &Solution) -> impl Iterator<Item = (&Row, usize)> {
    solution.schedule.iter().scan(0, |made, row| {
        let before = *made;
        *made += row.size.unwrap_or(0) as usize;
        Some((row, before))
    })
}

/// A batch takes its colour and its due time from its first unit's shipment.
pub(super) fn gantt_layout(bakery: &Bakery, solution: &Solution) -> GanttLayout {
    let item = |(row, made): (&Row, usize)| GanttItem {
        name: row.item.clone(),
        group: bakery.shipment_of(made),
        due: Some(bakery.dues[made].into()),
        bands: Vec::new(),
    };
    GanttLayout {
        items: with_made(solution).map(item).collect(),
        resources: vec![GanttResource { name: MACHINE.to_owned(), bands: Vec::new() }],
        groups: bakery.shipments.iter().map(|each| format!("{} @ {}", each.quantity, each.due)).collect(),
        dividers: bakery.shipments.iter().map(|shipment| shipment.due.into()).collect(),
        divider_title: "shipment",
        time_unit: bakery.time_unit,
        ..GanttLayout::default()
    }
}

#[derive(Serialize, Tsify)]
pub(crate) struct BatchPlan {
    units: usize,
    setup: i64,
    idle: bool,
    time_unit: Option<&'static str>,
    shipments: Vec<BatchShipment>,
    batches: Vec<BatchRun>,
}

#[derive(Serialize, Tsify)]
struct BatchShipment {
    due: i64,
    quantity: usize,
    /// With the shipments before it.
    total: usize,
}

#[derive(Serialize, Tsify)]
struct BatchRun {
    start: i64,
    end: i64,
    size: usize,
    /// With the batches before it.
    total: usize,
    /// That of its first unit.
    shipment: usize,
}

pub(super) fn details(bakery: &Bakery, solution: &Solution) -> BatchPlan {
    let run = |(row, made): (&Row, usize)| {
        let size = row.size.unwrap_or(0) as usize;
        BatchRun {
            start: row.start,
            end: row.end,
            size,
            total: made + size,
            shipment: bakery.shipment_of(made),
        }
    };
    let shipment = |&Shipment { due, quantity, total }| BatchShipment { due, quantity, total };
    BatchPlan {
        units: bakery.units(),
        setup: bakery.setup,
        idle: bakery.idle,
        time_unit: bakery.time_unit,
        shipments: bakery.shipments.iter().map(shipment).collect(),
        batches: with_made(solution).map(run).collect(),
    }
}

/// A student's plan, as the checker finds it.
#[derive(Serialize, Tsify)]
pub(super) struct BatchAttempt {
    plan: BatchPlan,
    #[tsify(type = "number | null")]
    value: Option<serde_json::Number>,
    /// The first thing that is wrong with it.
    fault: Option<Message>,
}

pub(super) fn attempt(bakery: &Bakery, cuts: &[usize]) -> BatchAttempt {
    let solution = plan::cut_at(bakery, cuts);
    let (value, fault) = match check(bakery, &solution) {
        Ok(measures) => (Some(measures.value), None),
        Err(faults) => (None, faults.into_iter().next().map(|fault| fault.message)),
    };
    BatchAttempt { plan: details(bakery, &solution), value, fault }
}
