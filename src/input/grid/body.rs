//! A table's rows, once its title, settings and totals are set apart.

use std::collections::BTreeMap;

use super::header::{Header, Top};
use super::lexicon::Lexicon;
use super::rows::{MOST_COLUMNS, Row, rows};
use super::unit::Unit;
use super::{Cell, Column, Kind, cell::fold, messages, number};
use crate::input::{Node, Report};
use crate::message::listed;

/// More than any model has items.
const MOST_ROWS: usize = 25_000;
const TOTALS: &[&str] = &["total", "totals", "grandtotal", "合計", "総計", "計"];

/// A table with at least one row, and every column that its kind needs.
pub(crate) struct Grid<'a> {
    pub report: &'a Report,
    pub(super) header: Row,
    /// Where each known column is. A list may have several places.
    pub(super) places: BTreeMap<&'static str, Vec<usize>>,
    pub(super) rows: Vec<Row>,
    /// A label and its value, from each row that is a setting.
    pub(super) settings: Vec<(&'static Column, [Cell; 2])>,
    /// For each place, the decimal mark that its cells show beyond doubt.
    pub(super) marks: Vec<Option<char>>,
    /// For each place, whether the model has looked at it. The rest are noted.
    pub(super) used: Vec<std::cell::Cell<bool>>,
    /// That of the first time that had one.
    pub(super) unit: std::cell::Cell<Option<&'static Unit>>,
}

impl Kind {
    pub(crate) fn read_text(&self, text: &str, report: &Report) -> Option<Node> {
        let top = Top::of(text);
        let header = top.header(self).or_else(|| report.fail(0..0, messages::no_header()))?;
        let grid = Grid::new(self, text, &header, report)?;
        let tree = (self.read)(&grid).filter(|_| !report.has_errors())?;
        grid.report_unused(self);
        Some(tree)
    }
}

impl<'a> Grid<'a> {
    fn new(kind: &Kind, text: &str, header: &Header, report: &'a Report) -> Option<Self> {
        let line = header.line;
        let mut all = rows(text, line.separator, MOST_ROWS + 1);
        if let Some(row) = all.get(MOST_ROWS) {
            return report.fail(row.span(), messages::too_many_rows(MOST_ROWS));
        }
        if let Some(row) = all.iter().find(|row| row.is_cut) {
            return report.fail(row.span(), messages::too_many_columns(MOST_COLUMNS));
        }
        if let Some(at) = all.iter().find_map(|row| row.open_quote) {
            return report.fail(at..at + 1, messages::open_quote());
        }
        let width = all.iter().map(|row| row.cells.len()).max().unwrap_or(0);
        let mut grid = Self {
            report,
            header: line.row.clone(),
            places: places(header, width, report),
            rows: Vec::new(),
            settings: Vec::new(),
            marks: vec![None; width],
            used: vec![false.into(); width],
            unit: None.into(),
        };
        for column in header.missing(kind) {
            let usual = column.headings.split(',').map(str::trim).take(6);
            report.error(grid.span(), messages::missing_column(column.name(), listed(usual)));
        }
        let body = all.split_off(line.index + 1);
        grid.read_title(kind, &all[..line.index]);
        if !report.has_errors() {
            grid.read_body(kind, header, body)?;
        }
        (!report.has_errors()).then_some(grid)
    }

    fn read_title(&mut self, kind: &Kind, above: &[Row]) {
        let (settings, refused) = (Lexicon::new(&[kind.settings]), Lexicon::new(&[kind.refused]));
        for row in above {
            let Some(first) = row.filled().next().filter(|_| !self.take_settings(&settings, row)) else {
                continue;
            };
            if refused.find(first).is_some() {
                self.report.error(row.span(), messages::refused(&first.text));
            } else if row.filled().skip(1).any(Cell::is_figure) {
                self.ignore(row);
            }
        }
    }

    fn read_body(&mut self, kind: &Kind, header: &Header, body: Vec<Row>) -> Option<()> {
        let (report, settings) = (self.report, Lexicon::new(&[kind.settings]));
        let headings = || header.line.row.cells.iter().map(|cell| &cell.text);
        let first_place = headings().position(|text| !text.is_empty()).unwrap_or(0);
        let last_place = self.places.values().flatten().copied().fold(header.columns.len() - 1, usize::max);
        let count = body.len();
        for (index, row) in body.into_iter().enumerate() {
            if row.cells.iter().map(|cell| &cell.text).eq(headings()) || self.take_settings(&settings, &row) {
                continue;
            }
            if index == 0 && self.take_units(header, &row) {
                continue;
            }
            let first = row.filled().next()?;
            if index + 1 == count && index > 0 && first.is_one_of(TOTALS) {
                self.ignore(&row);
                continue;
            }
            if row.cells.iter().skip(first_place + 1).all(Cell::is_blank) {
                return report.fail(first.span.clone(), messages::section(&first.text));
            }
            if !header.suits(&row) {
                return report.fail(row.span(), messages::ragged(row.cells.len(), header.columns.len()));
            }
            if let Some(cell) = row.cells.iter().skip(last_place + 1).find(|cell| !cell.is_blank()) {
                report.error(cell.span.clone(), messages::stray_cell(&cell.text));
            }
            for (mark, cell) in self.marks.iter_mut().zip(&row.cells).filter(|(_, cell)| cell.is_figure()) {
                *mark = mark.or_else(|| number::decimal_mark(&cell.text));
            }
            self.rows.push(row);
        }
        if self.rows.is_empty() { report.fail(self.span(), messages::no_rows()) } else { Some(()) }
    }

    /// Takes a row such as `Setup,12` or `Setup: 12, Unit time: 1`, and gives whether it was one.
    fn take_settings(&mut self, known: &Lexicon, row: &Row) -> bool {
        let pieces: Vec<Cell> = row.filled().take(20).flat_map(|cell| cell.split(&[':'])).collect();
        let setting = |pair: &[Cell]| match pair {
            [label, value] if value.is_figure() => Some((known.find(label)?, [label.clone(), value.clone()])),
            _ => None,
        };
        let found: Option<Vec<_>> = pieces.chunks(2).map(setting).collect();
        found.map(|found| self.settings.extend(found)).is_some()
    }

    /// Takes a row of units under the headings, and gives whether it was one.
    fn take_units(&mut self, header: &Header, row: &Row) -> bool {
        let given = || row.cells.iter().enumerate().filter(|(_, cell)| !cell.is_blank() && !cell.is_none());
        let is_unit = |(place, cell): (usize, &Cell)| match header.columns.get(place).copied().flatten() {
            Some(column) if !column.units.is_empty() => column.units.contains(&&*fold(&cell.text)),
            _ => Unit::named(&cell.text).is_some(),
        };
        let is_units = given().all(is_unit);
        for (place, unit) in given().filter(|_| is_units) {
            if let Some(heading) = self.header.cells.get_mut(place) {
                heading.text = format!("{} ({})", heading.without_remark().0.trim(), unit.text);
            }
        }
        is_units
    }

    fn ignore(&self, row: &Row) {
        let texts: Vec<&str> = row.filled().take(4).map(|cell| &*cell.text).collect();
        self.report.note(row.span(), messages::ignored_row(texts.join(" ")));
    }

    /// Notes each column that the model has not looked at, and refuses one that it would need to.
    fn report_unused(&self, kind: &Kind) {
        let refused = Lexicon::new(&[kind.refused]);
        let mut first: Vec<Option<&Cell>> = vec![None; self.used.len()];
        for row in &self.rows {
            for (first, cell) in first.iter_mut().zip(&row.cells) {
                *first = first.or_else(|| {
                    Some(cell).filter(|cell| !cell.is_blank() && !cell.is_none() && cell.key() != "0")
                });
            }
        }
        for (place, heading) in
            self.header.cells.iter().enumerate().filter(|(place, _)| !self.used[*place].get())
        {
            match first[place] {
                Some(cell) if heading.is_blank() => {
                    self.report.note(cell.span.clone(), messages::stray_cell(&cell.text))
                }
                Some(_) if refused.find(heading).is_some() => {
                    self.report.error(heading.span.clone(), messages::refused(&heading.text))
                }
                _ if heading.is_blank() => {}
                _ => self.report.note(heading.span.clone(), messages::ignored_column(&heading.text)),
            }
        }
    }
}

/// Reports the headings that are given twice, or in another unit.
fn places(header: &Header, width: usize, report: &Report) -> BTreeMap<&'static str, Vec<usize>> {
    let cells = &header.line.row.cells;
    let (mut places, mut list) = (BTreeMap::<_, Vec<usize>>::new(), None);
    for place in 0..width {
        let Some(cell) = cells.get(place).filter(|cell| !cell.is_blank()) else {
            list.inspect(|name| places.entry(*name).or_default().push(place));
            continue;
        };
        list = header.columns[place].filter(|column| column.spills).map(Column::name);
        let Some(column) = header.columns[place] else { continue };
        let (found, unit) = (places.entry(column.name()).or_default(), fold(cell.without_remark().1));
        if let Some(first) = found.first().filter(|_| column.numbered.is_empty()) {
            report.error(
                cell.span.clone(),
                messages::repeated_column(&cell.text, &cells[*first].text, column.name()),
            );
        } else if !unit.is_empty() && !column.units.is_empty() && !column.units.contains(&&*unit) {
            report.error(cell.span.clone(), messages::other_unit(&cell.text, column.units[0]));
        }
        found.push(place);
    }
    places
}
