//! What the charts and tables show of a checked solution.

use serde::Serialize;
use serde_json::Value as Json;
use tsify::Tsify;

use super::engines::in_due_order;
use super::line::{Line, kilograms};
use super::rows::{LINE, Lot, RECEIVER, lots};
use crate::Solution;
use crate::schedule::{Band, BandKind, GanttItem, GanttLayout, GanttResource};
use crate::time::Scale;

pub(super) fn gantt_layout(line: &Line) -> GanttLayout {
    let hours = |(from, to): &(i64, i64)| Band::new(BandKind::Window, Scale::WHOLE, *from, *to);
    let bands: Vec<Band> = line.receivers.iter().map(hours).collect();
    // The chart marks as late whatever is on the line after `due`, so the lead comes off it.
    let items = line.orders.iter().zip(line.names.iter()).map(|(order, name)| GanttItem {
        name: name.clone(),
        group: order.kind,
        due: order.due.map(|due| (due - line.lead).max(0).into()),
        bands: bands.clone(),
    });
    let mut resources = vec![GanttResource { name: LINE.to_owned(), bands: Vec::new() }];
    let items = items.collect();
    resources.extend((!bands.is_empty()).then(|| GanttResource { name: RECEIVER.to_owned(), bands }));
    GanttLayout {
        items,
        resources,
        groups: line.kinds.to_vec(),
        hatched_steps: vec!["flush"],
        untimed_steps: vec!["flush"],
        time_unit: Some("s"),
        clock: Some(line.start),
        ..GanttLayout::default()
    }
}

#[derive(Serialize, Tsify)]
pub(crate) struct RiceDetails {
    /// In kg, largest first.
    pot_sizes: Vec<f64>,
    pot_seconds: i64,
    lead_seconds: i64,
    /// In the instance's order.
    orders: Vec<RiceOrder>,
    plan: RicePlan,
    /// The same orders cooked in due-time order, if the checker passes that.
    baseline: Option<RicePlan>,
}

#[derive(Serialize, Tsify)]
struct RiceOrder {
    name: String,
    kind: usize,
    kg: f64,
    due: Option<i64>,
    /// How many pots of each size.
    mix: Vec<i64>,
    surplus_kg: f64,
    /// Pots in its standard flush.
    flush: i64,
}

#[derive(Default, Serialize, Tsify)]
struct RicePlan {
    /// In time order.
    #[serde(rename = "turns")]
    lots: Vec<RiceTurn>,
    #[tsify(type = "Record<string, number>")]
    metrics: serde_json::Map<String, Json>,
}

#[derive(Serialize, Tsify)]
struct RiceTurn {
    order: usize,
    start: i64,
    end: i64,
    tardiness: i64,
    flush: Option<RiceFlush>,
}

#[derive(Serialize, Tsify)]
struct RiceFlush {
    #[tsify(type = "\"standard\" | \"base\" | \"direct\"")]
    mode: &'static str,
    start: i64,
    end: i64,
    pots: i64,
}

fn plan(line: &Line, solution: &Solution) -> Option<RicePlan> {
    let metrics = super::check::check(line, solution).ok()?.metrics;
    let lot = |lot: Lot| RiceTurn {
        order: lot.order,
        start: lot.start,
        end: lot.end(line),
        tardiness: lot.tardiness(line),
        flush: lot.flush.map(|flush| RiceFlush {
            mode: flush.mode.name(),
            start: flush.start,
            end: flush.end(line),
            pots: flush.pots,
        }),
    };
    Some(RicePlan { lots: lots(line, solution).into_iter().map(lot).collect(), metrics })
}

pub(super) fn details(line: &Line, checked: &Solution) -> RiceDetails {
    let orders = line.orders.iter().zip(line.names.iter()).map(|(order, name)| RiceOrder {
        name: name.clone(),
        kind: order.kind,
        kg: kilograms(order.grams),
        due: order.due,
        mix: order.mix.counts.clone(),
        surplus_kg: kilograms(order.mix.grams - order.grams),
        flush: order.flush,
    });
    RiceDetails {
        pot_sizes: line.pot_sizes.iter().copied().map(kilograms).collect(),
        pot_seconds: line.pot_seconds,
        lead_seconds: line.lead,
        orders: orders.collect(),
        plan: plan(line, checked).unwrap_or_default(),
        baseline: plan(line, &in_due_order(line)),
    }
}
