//! The coding of a solution in links. It is stored data.

use serde_json::Value as Json;

use super::line::{Line, Mode};
use super::rows::{Flush, Lot, lots, solution};
use crate::Solution;
use crate::schedule::LATEST;

/// For each lot `[order, wait]`, or with a flush `[order, wait, mode, wait, pots]`. A wait is how
/// long the line stands idle first.
pub(super) fn pack(line: &Line, solution: &Solution) -> Json {
    let mut free = 0;
    let entry = |lot: Lot| {
        let mut entry = vec![lot.order as i64, lot.start - free];
        free = lot.end(line);
        if let Some(flush) = lot.flush {
            entry.extend([flush.mode as i64, flush.start - free, flush.pots]);
            free = flush.end(line);
        }
        Json::from(entry)
    };
    lots(line, solution).into_iter().map(entry).collect()
}

pub(super) fn unpack(line: &Line, packed: &Json) -> Option<Solution> {
    let number = |value: &Json| value.as_i64().filter(|number| (0..=LATEST).contains(number));
    let mut free: i64 = 0;
    let mut occupy = |wait: i64, length: i64| {
        let start = free + wait;
        free = start.checked_add(length).filter(|end| *end <= LATEST)?;
        Some(start)
    };
    let lot = |entry: &Json| {
        let numbers = entry.as_array()?.iter().map(number).collect::<Option<Vec<i64>>>()?;
        let [order, wait, ref flush @ ..] = numbers[..] else { return None };
        let order = usize::try_from(order).ok().filter(|order| *order < line.orders.len())?;
        let start = occupy(wait, line.cooking(order))?;
        let flush = match *flush {
            [] => None,
            [mode, wait, pots] => {
                let mode = *Mode::ALL.get(usize::try_from(mode).ok()?)?;
                Some(Flush { mode, start: occupy(wait, pots.checked_mul(line.pot_seconds)?)?, pots })
            }
            _ => return None,
        };
        Some(Lot { order, start, flush })
    };
    let entries = packed.as_array().filter(|entries| entries.len() == line.orders.len())?;
    Some(solution(line, &entries.iter().map(lot).collect::<Option<Vec<_>>>()?))
}
