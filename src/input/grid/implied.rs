//! Columns that no heading of ours names, but that a table's shape leaves no doubt about.

use super::column::{BETWEEN, DURATION, MACHINE, QUANTITY, RELEASE, STEP};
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

fn is_time(cell: &Cell) -> bool {
    (SOME_TIME.could_be(cell) || cell.without_unit().text != cell.text)
        && !OTHER_TIME.could_be(cell)
        && !BETWEEN.could_be(cell)
        && !is_aside(cell)
}

/// Fills in what `columns` lacks of the header `row`, whose first record is `next`: the duration, if just one heading is
/// some time, and the names of a list or of the jobs that have steps, from its first column.
pub(super) fn complete(kind: &Kind, row: &Row, next: &Row, columns: &mut [Option<&'static Column>]) {
    let lacks = |columns: &[Option<&Column>], any: &[&Column]| {
        !columns.iter().flatten().any(|found| any.iter().any(|column| column.name() == found.name()))
    };
    let Some(times) = kind.needed.iter().find(|any| any[0].name() == DURATION.name()) else { return };
    let is_number = |place: usize| next.cells.get(place).is_some_and(Cell::is_figure);
    if lacks(columns, times) && columns.len() <= 20 {
        let mut free =
            (0..columns.len()).filter(|place| columns[*place].is_none() && is_time(&row.cells[*place]));
        match (free.next(), free.next()) {
            (Some(place), None) if is_number(place) => columns[place] = Some(times[0]),
            _ => return,
        }
    }
    let Some(first) = row.cells.iter().position(|cell| !cell.is_blank()) else { return };
    let is_timed = |(place, found): (usize, &Option<&Column>)| !lacks(&[*found], times) && is_number(place);
    let is_something_else = |cell: &Cell| {
        cell.is_figure()
            || cell.text.starts_with(['(', '（'])
            || is_time(cell)
            || [&MACHINE, &QUANTITY, &RELEASE].iter().any(|column| column.could_be(cell))
    };
    if (kind.is_list || !lacks(columns, &[&STEP]))
        && lacks(columns, kind.needed[0])
        && columns.iter().enumerate().any(is_timed)
    {
        // The names' own heading may be empty, as a program prints it.
        let is_filled = |place: &usize| next.cells.get(*place).is_some_and(|cell| !cell.is_blank());
        let place = (0..=first)
            .find(is_filled)
            .filter(|place| columns[*place].is_none() && !is_something_else(&row.cells[*place]));
        place.inspect(|place| columns[*place] = Some(kind.needed[0][0]));
    }
}
