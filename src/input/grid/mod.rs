//! Tables as spreadsheets save them: CSV or pasted cells, with columns known by their headings.
//! A model declares its [`Column`]s, and turns each [`Record`] into the tree that its TOML would give.

mod cells;
mod clock;
mod number;

pub(crate) use cells::Cell;
pub(crate) use clock::{DAY, parse_clock, show_clock};

use super::{Node, Report, Span};
use crate::message::listed;
use cells::{Cells, fold};

/// A title may take this many rows, blank ones aside, before the header.
const MOST_ROWS_ABOVE: usize = 20;

messages! { "grid":
    no_header() = "No row of column headings was found.", "Put the columns' names in the first row.";
    missing_column(column, headings) = "The table has no “{column}” column.", "Add one, headed with one of: {headings}.";
    repeated_column(heading, other, column) = "“{other}” and “{heading}” could both be the “{column}” column.", "Rename or remove one of them.";
    ignored_column(heading) = "The column “{heading}” is not used.";
    other_unit(heading, unit) = "The column “{heading}” must be in {unit}.", "Convert it, and change its heading.";
    stray_cell(text) = "“{text}” is under no heading.", "Give its column a heading, or put quotes around a value that holds a separator.";
    open_quote() = "This quote is never closed.", "Close it, or remove it.";
    blank_cell(heading) = "This row has nothing under “{heading}”.", "Fill it in, or remove the row.";
    no_rows() = "The table has headings but no rows.", "Add at least one row.";
    unclear_number(text) = "“{text}” could have decimals or thousands.", "Write it with no thousands separator, and with fewer or more than three decimals.";
}

/// A column that a model knows.
pub(crate) struct Column {
    /// Its usual headings, the plainest first. Case, spacing, punctuation, a remark in brackets
    /// and an "ID" at the end make no difference.
    pub headings: &'static [&'static str],
    /// Spellings of the one unit that its numbers are in, if it matters. A cell may end in one, and
    /// a heading with anything else in brackets is refused.
    pub units: &'static [&'static str],
}

impl Column {
    pub(crate) const fn new(headings: &'static [&'static str]) -> Self {
        Self { headings, units: &[] }
    }

    fn name(&self) -> &'static str {
        self.headings[0]
    }

    fn is_headed(&self, folded: &str) -> bool {
        let bare = folded.strip_suffix("id").filter(|bare| !bare.is_empty());
        self.headings
            .iter()
            .map(|heading| fold(heading))
            .any(|known| known == folded || Some(&*known) == bare)
    }
}

/// The row that names the most known columns, under whichever separator gives the most.
pub(crate) struct Header {
    cells: Vec<Cell>,
    /// For each cell, the name of the column that it heads.
    columns: Vec<Option<&'static Column>>,
    separator: u8,
    /// Where the rows begin.
    end: usize,
}

impl Header {
    /// `None` unless a row near the top names two or more of `known`. It reads only the top, so it
    /// is cheap enough to recognise a layout by.
    pub(crate) fn find(text: &str, known: &[&'static Column]) -> Option<Self> {
        let mut best: Option<Self> = None;
        // A blanked byte-order mark would hide the first cell's opening quote.
        let start = text.len() - text.trim_start_matches(' ').len();
        for separator in [b',', b';', b'\t'] {
            for Cells { cells, end, .. } in cells::rows(text, start, separator).take(MOST_ROWS_ABOVE + 1) {
                let headed = |cell: &Cell| {
                    let heading = fold(cell.without_remark().0);
                    known.iter().copied().find(|column| column.is_headed(&heading))
                };
                let header = Self { columns: cells.iter().map(headed).collect(), cells, separator, end };
                if header.count() > best.as_ref().map_or(1, Self::count) {
                    best = Some(header);
                }
            }
        }
        best
    }

    fn count(&self) -> usize {
        self.columns.iter().flatten().count()
    }

    fn place(&self, column: &Column) -> Option<usize> {
        self.columns.iter().position(|found| found.is_some_and(|found| found.name() == column.name()))
    }

    pub(crate) fn has(&self, column: &Column) -> bool {
        self.place(column).is_some()
    }

    /// Reports the headings that are unknown, given twice, or in another unit.
    fn report(&self, report: &Report) {
        for (place, (cell, column)) in self.cells.iter().zip(&self.columns).enumerate() {
            let span = cell.span.clone();
            let Some(column) = column else {
                if !cell.text.is_empty() {
                    report.note(span, ignored_column(&cell.text));
                }
                continue;
            };
            let unit = fold(cell.without_remark().1);
            if let Some(first) = self.place(column).filter(|first| *first != place) {
                report.error(span, repeated_column(&cell.text, &self.cells[first].text, column.name()));
            } else if !unit.is_empty() && !column.units.is_empty() && !column.units.contains(&&*unit) {
                report.error(span, other_unit(&cell.text, column.units[0]));
            }
        }
    }
}

/// A table with at least one row.
pub(crate) struct Grid<'a> {
    pub header: Header,
    rows: Vec<Vec<Cell>>,
    /// For each column, the decimal mark that its cells show beyond doubt.
    marks: Vec<Option<char>>,
    report: &'a Report,
}

impl<'a> Grid<'a> {
    /// Reads the table, leaving out its title, empty rows, `#` comments and repeats of the header.
    pub(crate) fn read(text: &str, known: &[&'static Column], report: &'a Report) -> Option<Self> {
        let header = Header::find(text, known).or_else(|| report.fail(0..0, no_header()))?;
        header.report(report);
        let mut rows = Vec::new();
        for Cells { cells, open_quote: unclosed, .. } in cells::rows(text, header.end, header.separator) {
            if let Some(at) = unclosed {
                return report.fail(at..at + 1, open_quote());
            }
            let is_comment = cells[0].text.starts_with('#') && cells[1..].iter().all(Cell::is_blank);
            if is_comment
                || cells.iter().map(|cell| &cell.text).eq(header.cells.iter().map(|cell| &cell.text))
            {
                continue;
            }
            let mut beyond = cells.iter().skip(header.cells.len());
            if let Some(cell) = beyond.find(|cell| !cell.is_blank()) {
                report.error(cell.span.clone(), stray_cell(&cell.text));
            }
            rows.push(cells);
        }
        if rows.is_empty() {
            return report.fail(span_of(&header.cells), no_rows());
        }
        let mut marks = vec![None; header.cells.len()];
        let mut noted = vec![false; header.cells.len()];
        for (place, cell) in rows.iter().flat_map(|cells| cells.iter().take(header.cells.len()).enumerate()) {
            marks[place] = marks[place].or_else(|| number::decimal_mark(&cell.text));
            if header.cells[place].is_blank()
                && !cell.is_blank()
                && !std::mem::replace(&mut noted[place], true)
            {
                report.note(cell.span.clone(), stray_cell(&cell.text));
            }
        }
        Some(Self { header, rows, marks, report })
    }

    /// The header row, which stands for the whole table in a diagnostic.
    pub(crate) fn span(&self) -> Span {
        span_of(&self.header.cells)
    }

    /// Reports each of `columns` that the table lacks.
    pub(crate) fn need(&self, columns: &[&Column]) -> Option<()> {
        let missing: Vec<_> = columns.iter().filter(|column| !self.header.has(column)).collect();
        for column in &missing {
            self.report.error(self.span(), missing_column(column.name(), listed(column.headings)));
        }
        missing.is_empty().then_some(())
    }

    /// Notes that a known column has no use in this table.
    pub(crate) fn ignore(&self, column: &Column) {
        if let Some(cell) = self.header.place(column).map(|place| &self.header.cells[place]) {
            self.report.note(cell.span.clone(), ignored_column(&cell.text));
        }
    }

    pub(crate) fn records(&self) -> impl Iterator<Item = Record<'_>> {
        self.rows.iter().map(|cells| Record { grid: self, cells })
    }
}

/// One row under the header.
#[derive(Clone, Copy)]
pub(crate) struct Record<'a> {
    grid: &'a Grid<'a>,
    cells: &'a [Cell],
}

impl<'a> Record<'a> {
    pub(crate) fn span(self) -> Span {
        span_of(self.cells)
    }

    /// `None` if the table has no such column, or the cell is blank.
    pub(crate) fn get(self, column: &Column) -> Option<&'a Cell> {
        self.cells.get(self.grid.header.place(column)?).filter(|cell| !cell.is_blank())
    }

    /// The same, and a blank cell is reported.
    pub(crate) fn need(self, column: &Column) -> Option<&'a Cell> {
        let heading = &self.grid.header.cells[self.grid.header.place(column)?].text;
        self.get(column).or_else(|| self.grid.report.fail(self.span(), blank_cell(heading)))
    }

    /// The cell as a number if it is one, and otherwise as text for a reader to complain of.
    pub(crate) fn number(self, column: &Column) -> Option<Node> {
        let (cell, mark) = (self.get(column)?, self.grid.marks[self.grid.header.place(column)?]);
        match number::parse(&cell.text, column.units, mark) {
            number::Parsed::Number(value) => Some(Node::new(value, cell.span.clone())),
            number::Parsed::Unclear => self.grid.report.fail(cell.span.clone(), unclear_number(&cell.text)),
            number::Parsed::Text => Some(cell.node()),
        }
    }

    /// The cell as `HH:MM` if it is a clock time, and otherwise as it is, for a reader to complain of.
    pub(crate) fn clock(self, column: &Column) -> Option<Node> {
        let cell = self.get(column)?;
        Some(
            parse_clock(&cell.text)
                .map_or_else(|| cell.node(), |at| Node::new(show_clock(at), cell.span.clone())),
        )
    }
}

fn span_of(cells: &[Cell]) -> Span {
    cells.first().map_or(0, |cell| cell.span.start)..cells.last().map_or(0, |cell| cell.span.end)
}
