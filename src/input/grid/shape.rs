//! Rows as they are printed → one row of headings over a row for each record.

use super::Cell;
use super::rows::{Row, Separator, rows};
use crate::input::Edition;

const MOST_TURNED_CELLS: usize = 500_000;
/// A title may take this many rows, blank ones aside, before the header.
pub(super) const MOST_ROWS_ABOVE: usize = 20;

/// The first `most` rows.
pub(super) fn arranged(
    text: &str,
    separator: Separator,
    edition: Edition,
    is_across: bool,
    most: usize,
) -> Vec<Row> {
    let mut rows = rows(text, separator, most);
    if edition == Edition::Current {
        match separator {
            Separator::Sign(_) => stack_headings(&mut rows),
            Separator::Spaces(_) => align(text, &mut rows),
        }
    }
    if is_across { transposed(rows, separator, most) } else { rows }
}

/// Makes one row of two, where a heading such as `Estimates` spans several that stand under it.
fn stack_headings(rows: &mut Vec<Row>) {
    let is_stacked = |pair: &[Row]| {
        let is_worded = |row: &Row| row.has_several() && !row.filled().any(Cell::is_figure);
        let is_spanned = |(above, below): (&Cell, &Cell)| above.is_blank() && !below.is_blank();
        pair.iter().all(is_worded)
            && pair[0].start() < pair[1].start()
            && pair[0].cells.iter().zip(&pair[1].cells).any(is_spanned)
    };
    let top = rows
        .iter()
        .take(MOST_ROWS_ABOVE)
        .take_while(|row| row.filled().filter(|cell| cell.is_figure()).count() < 2)
        .count();
    let Some(index) = rows[..top].windows(2).position(is_stacked) else { return };
    let below = rows.remove(index + 1);
    for (cell, lower) in rows[index].cells.iter_mut().zip(below.cells).filter(|(_, lower)| !lower.is_blank())
    {
        *cell = lower;
    }
}

/// Drops the colon after a row's label, and puts back the empty corner that spaces cannot show.
fn align(text: &str, rows: &mut [Row]) {
    for row in rows.iter_mut().filter(|row| row.cells.get(1).is_some_and(|cell| cell.key() == ":")) {
        row.cells.remove(1);
    }
    let Some(last) = rows.last().map(|row| row.cells.len()) else { return };
    let Some(first) = rows.iter().take(MOST_ROWS_ABOVE).position(|row| row.cells.len() == last) else {
        return;
    };
    let indent = |row: &Row| text[..row.span().start].chars().rev().take_while(|c| *c != '\n').count();
    if let [.., above, below] = &mut rows[..=first]
        && above.cells.len() + 1 == last
        && last > 2
        && indent(above) > indent(below) + 1
        && below.cells[1..].iter().all(Cell::is_figure)
        && !above.cells.iter().all(Cell::is_figure)
    {
        let at = above.span().start;
        above.cells.insert(0, Cell::new("", at..at));
    }
}

/// The table turned so that its columns are rows. Its titles and settings, which are narrower, come first as they are.
fn transposed(rows: Vec<Row>, separator: Separator, most: usize) -> Vec<Row> {
    let usual = rows.iter().rfind(|row| row.cells.len() > 2).map_or(0, |row| row.cells.len());
    let is_title = |row: &Row| {
        matches!(separator, Separator::Spaces(_))
            && row.cells.len() != usual
            && 2 * row.filled().filter(|cell| cell.is_figure()).count() < row.cells.len()
    };
    let titles = rows.iter().take_while(|row| is_title(row)).count();
    let (mut table, mut turned) = (Vec::new(), Vec::new());
    for (index, row) in rows.into_iter().enumerate() {
        let is_wide = index >= titles && row.cells.iter().skip(2).any(|cell| !cell.is_blank());
        if is_wide { &mut table } else { &mut turned }.push(row);
    }
    let cell = |row: &Row, place: usize| {
        row.cells.get(place).cloned().unwrap_or_else(|| {
            Cell::new("", row.cells.last().map_or(0..0, |last| last.span.end..last.span.end))
        })
    };
    let width = table.iter().map(|row| row.cells.len()).max().unwrap_or(0);
    let column = |place: usize| Row {
        cells: table.iter().map(|row| cell(row, place)).collect(),
        open_quote: table.iter().find_map(|row| row.open_quote),
        is_cut: table.iter().any(|row| row.is_cut) || width * table.len() > MOST_TURNED_CELLS,
    };
    turned.extend(
        (0..width.min(MOST_TURNED_CELLS / table.len().max(1)))
            .map(column)
            .filter(|row| row.filled().next().is_some())
            .take(most),
    );
    turned
}
