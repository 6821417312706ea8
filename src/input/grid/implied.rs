//! Columns that no heading of ours names, but that a table's shape or cells leave no doubt about.

use super::column::{AFTER, BETWEEN, DUE, DURATION, MACHINE, QUANTITY, RELEASE, STEP, WEIGHT};
use super::rows::Row;
use super::unused::is_aside;
use super::{Cell, Column, Kind};

/// Such as `Print time`, `Run hours` or `Work (days)`.
const SOME_TIME: Column = Column::later("").containing("time, hours, minutes, days, weeks, 時間, 日数");
/// These are moments, or spans in which no work is done.
const OTHER_TIME: Column = Column::later("").containing(
    "start, begin, end, finish, order, due, dead, until, till, left, remain, late, lead, wait, idle, cycle, slack, flow, \
     setup, change, travel, transport, avail, total, per, unit, 開始, 終了, 完了, 注文, 残, 待, 余裕, 遅, 段取, 合計, 単位",
);
/// Wider tables are not searched for a column.
const WIDEST: usize = 20;

fn is_time(cell: &Cell) -> bool {
    (SOME_TIME.could_be(cell) || cell.without_unit().text != cell.text)
        && !OTHER_TIME.could_be(cell)
        && !BETWEEN.could_be(cell)
        && !is_aside(cell)
}

/// A row that may be a header, with the first few records under it.
struct Table<'a> {
    kind: &'a Kind,
    headings: &'a [Cell],
    records: &'a [&'a Row],
    columns: &'a mut [Option<&'static Column>],
}

/// Fills in what `columns` lacks of the header `row`.
pub(super) fn complete(kind: &Kind, row: &Row, records: &[&Row], columns: &mut [Option<&'static Column>]) {
    if records.is_empty() {
        return;
    }
    let mut table = Table { kind, headings: &row.cells, records, columns };
    if table.columns.len() <= WIDEST {
        table.find_by_cells();
        table.find_duration();
    }
    table.find_names();
    table.find_numbers();
}

impl Table<'_> {
    fn place_of(&self, any: &[&Column]) -> Option<usize> {
        self.columns
            .iter()
            .position(|found| any.iter().any(|column| found.map(Column::name) == Some(column.name())))
    }

    fn cells(&self, place: usize) -> impl Iterator<Item = &Cell> {
        self.records.iter().filter_map(move |row| row.get(place)).filter(|cell| !cell.is_none())
    }

    fn is_free(&self, place: usize) -> bool {
        self.columns[place].is_none() && !self.headings[place].is_set_aside()
    }

    /// The one free place that passes `test`.
    fn only(&self, test: impl Fn(usize) -> bool) -> Option<usize> {
        let mut places = (0..self.columns.len()).filter(|place| self.is_free(*place) && test(*place));
        places.next().filter(|_| places.next().is_none())
    }

    fn is_number(&self, place: usize) -> bool {
        self.records[0].cells.get(place).is_some_and(Cell::is_figure)
    }

    /// The columns that could give the kind its times.
    fn times(&self) -> &'static [&'static Column] {
        self.kind.needed.iter().find(|any| any[0].name() == DURATION.name()).map_or(&[], |any| any)
    }

    /// The columns that could name its rows, the plainest first.
    fn names(&self) -> Vec<&'static Column> {
        let figures = [&DUE, &WEIGHT, &RELEASE].map(Column::name);
        self.kind.needed[0].iter().copied().filter(|column| !figures.contains(&column.name())).collect()
    }

    fn find_by_cells(&mut self) {
        for column in self.kind.columns {
            let Some(test) = column.is_shown_by.filter(|_| self.place_of(&[column]).is_none()) else {
                continue;
            };
            let shows = |place: usize| {
                let is_headed = !self.headings[place].is_blank() && !test(&self.headings[place]);
                is_headed
                    && 2 * self.cells(place).filter(|cell| test(cell)).count() > self.cells(place).count()
            };
            self.only(shows).inspect(|place| self.columns[*place] = Some(column));
        }
    }

    /// If just one heading is some time, it is the duration.
    fn find_duration(&mut self) {
        if let Some(duration) = self.times().first().filter(|_| self.place_of(self.times()).is_none()) {
            let place =
                self.only(|place| is_time(&self.headings[place])).filter(|place| self.is_number(*place));
            place.inspect(|place| self.columns[*place] = Some(duration));
        }
    }

    /// The first column names a list's rows, or the jobs that have steps. If it holds numbers, they must not fall.
    fn find_names(&mut self) {
        let names = self.names();
        let is_timed = |time: &&Column| self.place_of(&[time]).is_some_and(|place| self.is_number(place));
        let is_wanted = (self.kind.is_list || self.place_of(&[&STEP]).is_some())
            && self.place_of(&names).is_none()
            && self.times().iter().any(is_timed);
        let Some(first) = self.headings.iter().position(|cell| !cell.is_blank()).filter(|_| is_wanted) else {
            return;
        };
        let is_something_else = |place: usize| {
            let heading = &self.headings[place];
            let numbers: Option<Vec<f64>> = self.cells(place).map(|cell| cell.key().parse().ok()).collect();
            heading.is_figure()
                || is_time(heading)
                || [&MACHINE, &QUANTITY, &RELEASE, &BETWEEN].iter().any(|column| column.could_be(heading))
                || (!heading.is_blank() && numbers.is_some_and(|numbers| !numbers.is_sorted()))
        };
        // The names' own heading may be empty, as a program prints it.
        let is_filled = |place: &usize| self.records[0].get(*place).is_some();
        let place =
            (0..=first).find(is_filled).filter(|place| self.is_free(*place) && !is_something_else(*place));
        place.inspect(|place| self.columns[*place] = Some(names[0]));
    }

    /// Beside a list's names, a first column whose cells the links use holds the rows' numbers.
    fn find_numbers(&mut self) {
        let (Some(links), &[_, number, ..]) = (self.place_of(&[&AFTER]), &self.names()[..]) else { return };
        let is_used =
            |cell: &Cell| !cell.is_figure() && self.cells(links).any(|link| link.key() == cell.key());
        let is_full = self.cells(0).count() == self.records.len();
        if self.is_free(0) && self.place_of(&[number]).is_none() && is_full && self.cells(0).any(is_used) {
            self.columns[0] = Some(number);
        }
    }
}
