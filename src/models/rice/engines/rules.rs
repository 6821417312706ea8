//! List rules: earliest due date (Jackson, 1955), and the nearest neighbour by flush time (Gavett, 1965).

use super::timing::{NEVER, Timing};
use crate::arithmetic::in_order;
use crate::models::rice::line::Line;

/// The orders by `key`, with ties as listed.
pub(super) fn sorted_by(count: usize, key: &dyn Fn(usize) -> i64) -> Vec<usize> {
    in_order(&(0..count).map(key).collect::<Vec<_>>())
}

/// Earliest due time first, and orders without one last.
pub(super) fn by_due_time(line: &Line) -> Vec<usize> {
    sorted_by(line.orders.len(), &|order| line.orders[order].due.unwrap_or(NEVER))
}

/// Always the order that needs the shortest flush, and of those the one due first. That keeps each
/// kind together. Only orders due within `reach` of the most urgent one are looked at.
pub(super) fn by_flush(line: &Line, timing: &Timing, reach: i64) -> Vec<usize> {
    let mut waiting = by_due_time(line);
    let mut sequence = Vec::new();
    while let Some(urgent) = waiting.first() {
        let before = sequence.last().copied().unwrap_or(timing.nothing());
        let near = waiting.iter().take_while(|order| timing.due[**order] - reach <= timing.due[*urgent]);
        let next = near.enumerate().min_by_key(|(_, order)| timing.plain_flush(before, **order));
        sequence.push(waiting.remove(next.map_or(0, |(place, _)| place)));
    }
    sequence
}
