//! A task list's names.

use std::collections::BTreeMap;

use super::arrows::Events;
use super::{NUMBER, TASK};
use crate::input::grid::{Cell, Grid, Record, Spellings};

/// The tasks' names, and what else a row may call them by.
pub(super) struct Tasks {
    pub names: Vec<Cell>,
    rows: BTreeMap<String, usize>,
}

impl Tasks {
    /// A task goes by its name, or if the names are missing or repeated, by its number or else its events.
    pub(super) fn new(grid: &Grid, rows: &[Record], events: Option<&[Events]>) -> Option<Self> {
        let mut seen = Spellings::default();
        let is_named = rows
            .iter()
            .enumerate()
            .all(|(index, row)| row.get(&TASK).is_some_and(|name| seen.add(&name) == index));
        if let Some(events) = events.filter(|_| !is_named && !grid.has(&NUMBER)) {
            return Some(Self {
                names: events
                    .iter()
                    .map(|[from, to]| from.part(&format!("{}-{}", from.text, to.text)))
                    .collect(),
                rows: BTreeMap::new(),
            });
        }
        let naming = if is_named || !grid.has(&NUMBER) { &TASK } else { &NUMBER };
        let names: Vec<Option<Cell>> = rows.iter().map(|row| row.need(naming).as_deref().cloned()).collect();
        let mut tasks = Self { names: names.into_iter().collect::<Option<_>>()?, rows: BTreeMap::new() };
        for column in [&NUMBER, naming] {
            let mut seen = Spellings::default();
            for (index, cell) in
                rows.iter().enumerate().filter_map(|(index, row)| Some((index, row.get(column)?)))
            {
                if seen.find(&cell).is_some() {
                    return grid
                        .report
                        .fail(cell.span.clone(), crate::input::messages::repeated_name(&cell.text));
                }
                seen.add(&cell);
                tasks.rows.entry(spelling(&cell)).or_insert(index);
            }
        }
        Some(tasks)
    }

    pub(super) fn find(&self, cell: &Cell) -> Option<usize> {
        self.rows.get(&spelling(cell)).copied()
    }
}

fn spelling(cell: &Cell) -> String {
    cell.key().replace(", ", ",")
}
