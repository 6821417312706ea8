//! Names that a table uses without declaring them, where `saw ` and `Saw` are one.

use std::collections::BTreeMap;

use super::cell::fold;
use super::{Cell, messages};
use crate::input::{Node, Report};

/// Names in the order of their first cells, each as it was first written.
#[derive(Default)]
pub(crate) struct Spellings {
    cells: Vec<Cell>,
    numbers: BTreeMap<String, usize>,
}

impl Spellings {
    /// Gives the name's number.
    pub(crate) fn add(&mut self, cell: &Cell) -> usize {
        *self.numbers.entry(cell.key()).or_insert_with(|| {
            self.cells.push(cell.clone());
            self.cells.len() - 1
        })
    }

    pub(crate) fn find(&self, cell: &Cell) -> Option<usize> {
        self.numbers.get(&cell.key()).copied()
    }

    /// Notes names that differ only in punctuation, since one is likely a slip.
    pub(crate) fn note_lookalikes(&self, report: &Report) {
        let mut seen = BTreeMap::new();
        for cell in &self.cells {
            if let Some(other) = seen.insert(fold(&cell.text), cell) {
                report.note(cell.span.clone(), messages::lookalike_names(&cell.text, &other.text));
            }
        }
    }

    /// `cell` in its first spelling.
    pub(crate) fn node(&self, cell: &Cell) -> Node {
        let first = self.find(cell).map_or(cell, |number| &self.cells[number]);
        Node::new(first.text.as_str(), cell.span.clone())
    }
}

impl std::ops::Deref for Spellings {
    type Target = [Cell];

    fn deref(&self) -> &[Cell] {
        &self.cells
    }
}
