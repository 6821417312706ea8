//! A valid rice line. Times are seconds from the start, and weights are grams.

use super::pots::Mix;
use crate::input::Names;
use crate::input::grid::show_clock;

named! {
    pub(super) enum Objective {
        TardinessThenMakespan = "tardiness_then_makespan",
        Makespan = "makespan",
        TotalTardiness = "total_tardiness",
    }
}

named! {
    /// How a flush is done. Links store these numbers.
    pub(super) enum Mode {
        Standard = "standard",
        Base = "base",
        Direct = "direct",
    }
}

pub(super) struct Order {
    pub kind: usize,
    pub grams: i64,
    pub due: Option<i64>,
    /// Pots of water in the standard flush after it.
    pub flush: i64,
    /// The orders after which it needs only the short flush, sorted. It replaces its kind's base.
    pub base_after: Option<Vec<usize>>,
    pub mix: Mix,
}

pub(super) struct Line {
    pub objective: Objective,
    /// Seconds after midnight.
    pub start: i64,
    pub kinds: Names,
    /// For each kind, the kind that it is made from.
    pub bases: Vec<Option<usize>>,
    pub names: Names,
    pub orders: Vec<Order>,
    /// Sorted, and no two touch.
    pub receivers: Vec<(i64, i64)>,
    pub pot_seconds: i64,
    /// Largest first.
    pub pot_sizes: Vec<i64>,
    pub base_flush: i64,
    pub direct_flush: i64,
    pub lead: i64,
}

impl Line {
    pub(super) fn clock(&self, time: i64) -> String {
        show_clock(self.start + time)
    }

    /// The time that an order takes on the line.
    pub(super) fn cooking(&self, order: usize) -> i64 {
        self.orders[order].mix.pots() * self.pot_seconds
    }
}

pub(super) fn kilograms(grams: i64) -> f64 {
    grams as f64 / 1000.0
}
