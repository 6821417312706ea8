//! A task list's names and links.

use std::collections::BTreeMap;

use super::{AFTER, BEFORE, NUMBER, TASK};
use crate::input::Node;
use crate::input::grid::{Cell, Grid, Record, Spellings};
use crate::models::project::instance::Precedence;

/// The tasks' names, and what else a row may call them by.
pub(super) struct Tasks {
    pub names: Vec<Cell>,
    rows: BTreeMap<String, usize>,
}

impl Tasks {
    /// A task goes by its name, or by its number if the names are missing or repeated.
    pub(super) fn new(grid: &Grid, rows: &[Record]) -> Option<Self> {
        let mut seen = Spellings::default();
        let is_named = rows
            .iter()
            .enumerate()
            .all(|(index, row)| row.get(&TASK).is_some_and(|name| seen.add(&name) == index));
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
                tasks.rows.entry(cell.key()).or_insert(index);
            }
        }
        Some(tasks)
    }

    fn find(&self, cell: &Cell) -> Option<usize> {
        self.rows.get(&cell.key()).copied()
    }

    /// `3`, or `3SS+2` as project planners write it: the other task, the type and the lag.
    fn precedence(&self, entry: &Cell) -> Option<(usize, Option<&'static str>, Option<Cell>)> {
        let typed = |text: &str| {
            let plain = self.find(&entry.part(text)).map(|task| (task, None));
            plain.or_else(|| {
                let (task, kind) = text.trim_end().split_at_checked(text.trim_end().len().checked_sub(2)?)?;
                let kind = Precedence::TYPES.into_iter().find(|known| known.eq_ignore_ascii_case(kind))?;
                Some((self.find(&entry.part(task))?, Some(kind)))
            })
        };
        typed(&entry.text).map(|(task, kind)| (task, kind, None)).or_else(|| {
            let (text, lag) = entry.text.split_at(entry.text.rfind(['+', '-'])?);
            // Without a type, `1-3` or `1+3` could as well mean several tasks.
            let (task, kind) = typed(text).filter(|(_, kind)| kind.is_some())?;
            Some((task, kind, Some(entry.part(lag.trim_start_matches('+')))))
        })
    }

    /// Each task's `after`, from its own predecessors and from the others' successors.
    pub(super) fn links(&self, rows: &[Record]) -> Vec<Vec<Node>> {
        let mut links = vec![Vec::new(); rows.len()];
        for (index, row) in rows.iter().enumerate() {
            for (column, is_after) in [(&AFTER, true), (&BEFORE, false)] {
                for cell in row.all(column) {
                    for entry in cell.list(|entry| self.precedence(entry).is_some()) {
                        let Some((other, kind, lag)) = self.precedence(&entry) else {
                            // The reader says that it is unknown. 0 stands for "none".
                            links[index].extend((entry.key() != "0").then(|| entry.node()));
                            continue;
                        };
                        let (earlier, later) = if is_after { (other, index) } else { (index, other) };
                        let task = entry.part(&self.names[earlier].text).node();
                        let lag = lag.map(|lag| cell.piece(&lag).time());
                        links[later].push(match kind.map(|kind| entry.part(kind).node()) {
                            None => task,
                            kind => {
                                Node::sparse([("task", Some(task)), ("type", kind), ("lag", lag)], entry.span)
                            }
                        });
                    }
                }
            }
        }
        links
    }
}
