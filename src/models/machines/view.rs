//! What the charts and tables show of a checked solution.

use serde::Serialize;
use tsify::Tsify;

use super::class::ProblemClass;
use super::homework::Homework;
use super::manual::{MachinesPlan, plan_of};
use super::shop::{Job, Shop};
use super::timetable::{self, SETUP};
use crate::Solution;
use crate::schedule::{Band, BandKind, GanttItem, GanttLayout, GanttResource};

/// A longer order would not be arranged by hand.
const MOST_ARRANGED: usize = 200;
/// Of the table on the page. Its sums and the CSV take in every job.
const MOST_ROWS: usize = 2_000;

#[derive(Serialize, Tsify)]
pub(crate) struct MachinesDetails {
    class: ProblemClass,
    homework: Homework,
    /// The schedule's own order. Null if its tasks are too many.
    plan: Option<MachinesPlan>,
}

pub(super) fn details(shop: &Shop, solution: &Solution) -> MachinesDetails {
    let pieces = timetable::pieces(shop, solution);
    MachinesDetails {
        class: ProblemClass::of(shop),
        homework: Homework::new(shop, &pieces, MOST_ROWS),
        plan: (shop.tasks() <= MOST_ARRANGED).then(|| plan_of(shop, &pieces)),
    }
}

pub(super) fn gantt_layout(shop: &Shop) -> GanttLayout {
    let item = |(group, (job, name)): (usize, (&Job, &String))| GanttItem {
        name: name.clone(),
        group,
        due: job.due.map(|due| shop.time(due)),
        bands: Vec::from_iter(
            (job.release > 0).then(|| Band::new(BandKind::Closed, shop.scale, 0, job.release)),
        ),
    };
    GanttLayout {
        items: shop.jobs.iter().zip(shop.names.iter()).enumerate().map(item).collect(),
        resources: shop
            .machines
            .iter()
            .map(|name| GanttResource { name: name.clone(), bands: Vec::new() })
            .collect(),
        groups: shop.names.to_vec(),
        hatched_steps: Vec::from_iter(shop.has_setups().then_some(SETUP)),
        untimed_steps: vec![SETUP],
        time_unit: shop.time_unit,
        scale: shop.scale,
        ..GanttLayout::default()
    }
}
