//! What a model reads from a table: its records, groups of them, and its settings.

use super::column::OBJECTIVE;
use super::rows::Row;
use super::{Cell, Column, Grid, Spellings, Value, messages, sort_by_number};
use crate::input::{Edition, Node, Span};

impl Grid<'_> {
    /// The header row, which stands for the whole table in a diagnostic.
    pub(crate) fn span(&self) -> Span {
        self.header.span()
    }

    pub(crate) fn places(&self, column: &Column) -> &[usize] {
        self.places.get(column.name()).map_or(&[], Vec::as_slice)
    }

    pub(crate) fn has(&self, column: &Column) -> bool {
        !self.places(column).is_empty()
    }

    /// The headings that name no known column, with their places.
    pub(crate) fn others(&self) -> impl Iterator<Item = (usize, &Cell)> {
        let is_known = |place: &usize| self.places.values().flatten().any(|known| known == place);
        self.header.cells.iter().enumerate().filter(move |(place, cell)| !cell.is_blank() && !is_known(place))
    }

    pub(crate) fn heading(&self, column: &Column) -> Option<&Cell> {
        self.header.cells.get(*self.places(column).first()?)
    }

    /// Notes that a column counts only under an objective that is not the default.
    pub(crate) fn note_goal(&self, column: &Column, objective: &str) {
        self.heading(column)
            .filter(|_| self.setting(&OBJECTIVE).is_none())
            .inspect(|cell| self.report.note(cell.span.clone(), messages::needs_goal(&cell.text, objective)));
    }

    /// Lets times be in mixed units, as a project planner counts them.
    pub(crate) fn count_working_time(&self) {
        self.has_working_time.set(true);
    }

    /// Says that a column is dealt with, so that it is not noted as unused.
    pub(crate) fn mark_used(&self, place: usize) {
        self.used[place].set(true);
    }

    pub(crate) fn records(&self) -> impl Iterator<Item = Record<'_>> {
        self.rows.iter().map(|row| Record { grid: self, row })
    }

    /// The rows of a second table under the first. Their cells can only be peeked at.
    pub(crate) fn appendix(&self) -> impl Iterator<Item = Record<'_>> {
        self.appendix.iter().map(|row| Record { grid: self, row })
    }

    /// A cell that is not in one of the table's columns, to be read as if it stood under `heading`.
    pub(crate) fn value<'v>(&'v self, heading: &'v Cell, cell: &'v Cell) -> Value<'v> {
        Value { grid: self, heading, cell, mark: None }
    }

    /// The columns under headings of the user's own that hold nothing but numbers and blanks.
    pub(crate) fn numbers(&self) -> Vec<(usize, &Cell)> {
        let holds_numbers = |(place, heading): &(usize, &Cell)| {
            let cells = self.records().filter_map(|row| row.peek(*place)).filter(|cell| !cell.is_none());
            let (figures, count) = cells.fold((0, 0), |(figures, count), cell| {
                (figures + usize::from(cell.is_figure() && !cell.is_date()), count + 1)
            });
            // A slip in one cell is reported there.
            !heading.is_set_aside() && 2 * figures > count
        };
        self.others().filter(holds_numbers).collect()
    }

    /// The rows of each name in `column`. A blank goes on from the row above, as under merged cells.
    pub(crate) fn groups(&self, column: &Column) -> Vec<(Cell, Vec<Record<'_>>)> {
        let (mut names, mut groups) = (Spellings::default(), Vec::<Vec<Record>>::new());
        let (mut current, mut noted) = (None, false);
        for record in self.records() {
            let name = if current.is_some() { record.get(column) } else { record.need(column) };
            if name.is_none() && !std::mem::replace(&mut noted, true) {
                self.heading(column)
                    .inspect(|heading| self.report.note(record.span(), messages::filled_down(&heading.text)));
            }
            current = name.map(|name| names.add(&name)).or(current);
            groups.resize(names.len(), Vec::new());
            current.inspect(|group| groups[*group].push(record));
        }
        names.note_lookalikes(self.report);
        names.iter().cloned().zip(groups).collect()
    }

    /// Puts a job's steps in the order of their numbers. Names stay in the order of the rows, but a mistyped
    /// number would pass for one.
    pub(crate) fn sort_steps<Step>(&self, steps: &mut [Step], label: fn(&Step) -> &Cell) {
        if sort_by_number(steps, label) || steps.len() < 2 {
            return;
        }
        if !steps.iter().map(label).any(Cell::is_figure) {
            self.report.note(self.span(), messages::steps_by_row());
        } else if let Some(step) = steps.iter().map(label).find(|step| step.key().parse::<u64>().is_err()) {
            self.report.error(step.span.clone(), messages::unclear_step(&step.text));
        }
    }

    /// A value for the whole table.
    pub(crate) fn setting(&self, column: &Column) -> Option<Value<'_>> {
        let rows = self.settings.iter().filter(|(found, _)| found.name() == column.name());
        let rows = rows.map(|(_, [heading, cell])| self.value(heading, cell));
        Value::agreed(rows.chain(self.records().filter_map(|record| record.given(column))))
    }

    /// An instance of `model` with those of `entries` that are there.
    pub(crate) fn instance<'k>(
        &self,
        model: &str,
        entries: impl IntoIterator<Item = (&'k str, Option<Node>)>,
    ) -> Option<Node> {
        let mut entries: Vec<_> =
            [("model", Some(Node::new(model, 0..0)))].into_iter().chain(entries).collect();
        if let Some(stated) = self.setting(&OBJECTIVE) {
            entries.retain(|(key, _)| *key != "objective");
            entries.insert(1, ("objective", Some(stated.objective())));
        }
        Some(Node::sparse(entries, self.span()))
    }

    /// The unit that the times read so far are in, if it is one that an instance can name.
    pub(crate) fn time_unit(&self) -> Option<Node> {
        let unit = self.unit.get().filter(|unit| crate::schedule::TIME_UNITS.contains(&unit.name))?;
        Some(Node::new(unit.name, 0..0))
    }
}

/// One row under the header.
#[derive(Clone, Copy)]
pub(crate) struct Record<'a> {
    grid: &'a Grid<'a>,
    row: &'a Row,
}

impl<'a> Record<'a> {
    pub(crate) fn span(self) -> Span {
        self.row.span()
    }

    pub(crate) fn width(self) -> usize {
        self.row.cells.len()
    }

    /// The first cell that is not blank.
    pub(crate) fn label(self) -> Option<&'a Cell> {
        self.row.filled().next()
    }

    /// The cell, without its column counting as used.
    pub(crate) fn peek(self, place: usize) -> Option<&'a Cell> {
        self.row.get(place)
    }

    /// The cell's number, without its column counting as used.
    pub(crate) fn figure(self, place: usize) -> Option<f64> {
        let cell = self.peek(place)?;
        Value { grid: self.grid, heading: cell, cell, mark: self.grid.marks[place] }.figure()
    }

    /// `None` if the cell is blank.
    pub(crate) fn at(self, place: usize) -> Option<Value<'a>> {
        let grid = self.grid;
        grid.mark_used(place);
        let cell = self.peek(place)?;
        let heading = grid.header.cells.get(place).unwrap_or(cell);
        if cell.text == dandori_workbook::UNCALCULATED {
            grid.report.error(cell.span.clone(), messages::uncalculated(&heading.text));
        } else if cell.is_error() && grid.edition == Edition::Current {
            grid.report.error(cell.span.clone(), messages::error_cell(&cell.text, &heading.text));
        }
        Some(Value { grid, heading, cell, mark: grid.marks[place] })
    }

    /// `None` if the table has no such column, or the cell is blank.
    pub(crate) fn get(self, column: &Column) -> Option<Value<'a>> {
        self.at(*self.grid.places(column).first()?)
    }

    /// The same, and a dash counts as blank.
    pub(crate) fn given(self, column: &Column) -> Option<Value<'a>> {
        self.get(column).filter(|value| !value.is_none())
    }

    /// Like `get`, and a blank cell is reported.
    pub(crate) fn need(self, column: &Column) -> Option<Value<'a>> {
        let heading = &self.grid.heading(column)?.text;
        self.get(column).or_else(|| self.grid.report.fail(self.span(), messages::blank_cell(heading)))
    }

    /// What is given in every place of a column that has several.
    pub(crate) fn all(self, column: &Column) -> Vec<Value<'a>> {
        self.grid.places(column).first().inspect(|place| self.grid.mark_used(**place));
        let places = self.grid.places(column).iter().take_while(|place| **place < self.width());
        places.filter_map(|place| self.at(*place)).filter(|value| !value.is_none()).collect()
    }
}
