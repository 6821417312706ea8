//! The coding of a solution in links. It is stored data.

use serde_json::{Value as Json, json};

use super::bakery::Bakery;
use super::plan::{self, Batch};
use crate::input::MAX_TIME;
use crate::{Row, Solution};

/// For each batch its size, or `[wait, size]` if the machine waits before it.
pub(super) fn pack(solution: &Solution) -> Json {
    let mut free = 0;
    let entry = |row: &Row| match row.start - std::mem::replace(&mut free, row.end) {
        0 => json!(row.size),
        wait => json!([wait, row.size]),
    };
    solution.schedule.iter().map(entry).collect()
}

pub(super) fn unpack(bakery: &Bakery, packed: &Json) -> Option<Solution> {
    let mut end = 0;
    let batch = |entry: &Json| {
        let (wait, size) = match entry.as_array().map(Vec::as_slice) {
            Some([wait, size]) => (wait.as_i64().filter(|wait| (0..=MAX_TIME).contains(wait))?, size),
            _ => (0, entry),
        };
        let size = size.as_u64().filter(|size| *size <= bakery.units() as u64)? as usize;
        end += wait + bakery.time(size, 1);
        Some(Batch { size, end })
    };
    let entries = packed.as_array().filter(|entries| entries.len() <= bakery.units())?;
    Some(plan::solution(bakery, &entries.iter().map(batch).collect::<Option<Vec<_>>>()?))
}
