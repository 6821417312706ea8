//! The cost that `lookahead` and `hindsight` share. It is ours.

use std::ops::Range;

use serde::Serialize;
use tsify::Tsify;

use crate::models::kitchen::restaurant::{FINISH, Kitchen, Track};

/// A late dish costs 1, and this much more for each time limit that it is late by.
const LATENESS_COST: f64 = 5.0;
/// For each time limit between a ticket's arrival and a dish.
const SERVING_COST: f64 = 1.5;

/// What some served dishes come to. Times are in time limits.
#[derive(Clone, Copy, Default, Serialize, Tsify)]
pub(crate) struct KitchenOutlook {
    pub dishes: usize,
    pub late: usize,
    pub apart: usize,
    pub lateness: f64,
    pub serving: f64,
}

impl KitchenOutlook {
    /// Of the whole of these tickets.
    pub(crate) fn of(kitchen: &Kitchen, tracks: &[Track], tickets: Range<usize>) -> Self {
        let mut outlook = Self::default();
        for ticket in &kitchen.tickets[tickets] {
            let ends = tracks[ticket.items.clone()].iter().map(|track| track.end[FINISH]);
            let first = ends.clone().min().unwrap_or(0);
            ends.for_each(|end| outlook.add(kitchen, end - ticket.at, end - first));
        }
        outlook
    }

    /// Counts a dish that is served so long after its ticket arrived, and so long after that ticket's first.
    pub(super) fn add(&mut self, kitchen: &Kitchen, serving: i64, spread: i64) {
        let share = serving as f64 / kitchen.time_limit as f64;
        self.dishes += 1;
        self.serving += share;
        self.apart += usize::from(spread > kitchen.together);
        if serving > kitchen.time_limit {
            self.late += 1;
            self.lateness += share - 1.0;
        }
    }

    pub(crate) fn cost(&self, apart_cost: f64) -> f64 {
        self.late as f64
            + LATENESS_COST * self.lateness
            + apart_cost * self.apart as f64
            + SERVING_COST * self.serving
    }
}
