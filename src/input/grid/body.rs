//! A table's rows, once its title, settings and totals are set apart.

use std::collections::BTreeMap;
use std::rc::Rc;

use super::column::OBJECTIVE;
use super::header::{Header, Top};
use super::lexicon::Lexicon;
use super::rows::{MOST_COLUMNS, Row};
use super::shape::arranged;
use super::title::states_condition;
use super::unit::Unit;
use super::{Cell, Column, Kind, cell::fold, messages, number};
use crate::input::{Edition, Node, Report};
use crate::message::listed;

/// More than any model has items.
const MOST_ROWS: usize = 25_000;
const TOTALS: &[&str] = &["total", "totals", "grandtotal", "合計", "総計", "計"];
const MEANS: &[&str] = &["sum", "average", "averages", "avg", "mean", "平均"];

/// A table with at least one row, and every column that its kind needs.
pub(crate) struct Grid<'a> {
    pub report: &'a Report,
    pub edition: Edition,
    pub(super) header: Row,
    /// The rows above it that are no settings, and the remarks in brackets under the table, each as one cell.
    pub titles: Vec<Cell>,
    /// All that stands above it, remarks too.
    pub preamble: Cell,
    /// The rows of a second table, from its title or its header on.
    pub(super) appendix: Vec<Row>,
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
    /// Whether a day is 8 hours and a week 5 days, so that units may be mixed.
    pub(super) has_working_time: std::cell::Cell<bool>,
}

impl Kind {
    pub(crate) fn read_text(&self, text: &str, edition: Edition, report: &Report) -> Option<Node> {
        let top = Top::of(text, edition, self.is_across);
        let header = top.header(self).or_else(|| report.fail(0..0, messages::no_header()))?;
        let grid = Grid::new(self, text, &header, edition, report)?;
        for title in grid.titles.iter().filter(|title| edition == Edition::Current && states_condition(title))
        {
            report.error(title.span.clone(), messages::condition(&title.text));
        }
        let tree = (self.read)(&grid).filter(|_| !report.has_errors())?;
        grid.report_unused(self);
        Some(tree)
    }
}

impl<'a> Grid<'a> {
    pub(super) fn new(
        kind: &Kind,
        text: &str,
        header: &Header,
        edition: Edition,
        report: &'a Report,
    ) -> Option<Self> {
        let line = header.line;
        let mut all = arranged(text, line.separator, edition, kind.is_across, MOST_ROWS + 1);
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
            edition,
            titles: Vec::new(),
            preamble: Cell::new(&text[..line.row.span().start], 0..line.row.span().start),
            appendix: Vec::new(),
            header: line.row.clone(),
            places: places(header, width, report),
            rows: Vec::new(),
            settings: Vec::new(),
            marks: vec![None; width],
            used: vec![false.into(); width],
            unit: None.into(),
            has_working_time: false.into(),
        };
        for column in header.missing(kind) {
            let usual = column.headings.split(',').map(str::trim).take(6);
            report.error(grid.span(), messages::missing_column(column.name(), listed(usual)));
        }
        // A table that runs across may have narrow rows that its top did not reach.
        let start =
            all.iter().position(|row| row.cells[0].span == line.row.cells[0].span).unwrap_or(line.index);
        grid.header = all.get(start)?.clone();
        let mut body = all.split_off(start + 1);
        all.truncate(start);
        if edition == Edition::Current {
            all.retain(|row| !row.is_remark(false) || row.cells[0].key().starts_with("# of"));
            body.retain(|row| !row.is_remark(true));
        }
        grid.read_title(kind, text, &all);
        if !report.has_errors() {
            grid.read_body(kind, header, body)?;
        }
        (!report.has_errors()).then_some(grid)
    }

    fn own_settings(&self, kind: &Kind) -> Rc<Lexicon> {
        Lexicon::new(&[kind.settings, &[&OBJECTIVE]], self.edition)
    }

    fn read_title(&mut self, kind: &Kind, text: &str, above: &[Row]) {
        let (settings, refused) = (self.own_settings(kind), Lexicon::new(&[kind.refused], self.edition));
        let any_kinds = Lexicon::of_all_settings(self.edition);
        for row in above {
            let Some(first) = row.filled().next().filter(|_| !self.take_settings(&settings, row)) else {
                continue;
            };
            let pieces = self.pieces(row);
            let is_pair = pieces.len() == 2 && self.edition == Edition::Current;
            if refused.find(first).is_some() {
                self.report.error(row.span(), messages::refused(&first.text));
            } else if is_pair && any_kinds.find_exactly(&pieces[0]).is_some() {
                self.report.error(row.span(), messages::unusable_setting(&pieces[0].text, &pieces[1].text));
            } else if row.has_several() || (is_pair && pieces[1].is_figure()) {
                self.ignore(row);
            }
            self.titles.push(Cell::new(text[row.span()].trim_end_matches([',', ';']), row.span()));
        }
    }

    /// Whether a row is the title or the header of a second table.
    fn begins_appendix(&self, known: &Lexicon, row: &Row) -> bool {
        let labels = self.rows.iter().filter_map(|row| row.filled().next()).map(Cell::key);
        let heads_matrix = self.rows.len() > 1
            && row.cells.iter().skip(1).filter(|cell| !cell.is_blank()).map(Cell::key).eq(labels);
        let is_title =
            !row.filled().skip(1).any(Cell::is_figure) && row.filled().any(|cell| known.find(cell).is_some());
        !self.rows.is_empty()
            && (is_title
                || (heads_matrix
                    && (row.cells[0].is_blank()
                        || known.find(&row.cells[0]).is_some()
                        || row.cells[0].text.contains(['/', '\\', '＼']))))
    }

    /// How many of the last rows are totals, means or remarks in brackets.
    fn count_footers(&self, body: &[Row]) -> usize {
        let last = body.iter().rev().map_while(|row| Some((row.filled().next()?, row.filled().count())));
        match self.edition {
            Edition::First => last.take(1).filter(|(first, _)| first.is_one_of(TOTALS)).count(),
            Edition::Current => {
                let is_remark = |first: &Cell| first.bracketed().is_some_and(|(name, _)| name.is_blank());
                last.take_while(|(first, count)| {
                    first.is_one_of(TOTALS) || first.is_one_of(MEANS) || (*count == 1 && is_remark(first))
                })
                .count()
            }
        }
    }

    fn read_body(&mut self, kind: &Kind, header: &Header, body: Vec<Row>) -> Option<()> {
        let (report, settings) = (self.report, self.own_settings(kind));
        let appendix = Some(Lexicon::new(&[kind.appendix], self.edition))
            .filter(|_| !kind.appendix.is_empty() && self.edition == Edition::Current);
        let headings = || header.line.row.cells.iter().map(|cell| &cell.text);
        let first_place = headings()
            .zip(&header.columns)
            .position(|(text, column)| !text.is_empty() || column.is_some())
            .unwrap_or(0);
        let last_place = self.places.values().flatten().copied().fold(header.columns.len() - 1, usize::max);
        let end = body.len() - self.count_footers(&body);
        for (index, row) in body.into_iter().enumerate() {
            if row.cells.iter().map(|cell| &cell.text).eq(headings()) || self.take_settings(&settings, &row) {
                continue;
            }
            if !self.appendix.is_empty()
                || appendix.as_ref().is_some_and(|known| self.begins_appendix(known, &row))
            {
                self.appendix.push(row);
                continue;
            }
            if index == 0 && self.take_units(header, &row) {
                continue;
            }
            let first = row.filled().next()?;
            if index >= end && index > 0 {
                self.ignore(&row);
                if row.filled().count() == 1 {
                    self.titles.push(first.clone());
                }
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

    fn pieces(&self, row: &Row) -> Vec<Cell> {
        let signs: &[char] = if self.edition == Edition::First { &[':'] } else { &[':', '='] };
        row.filled().take(20).flat_map(|cell| cell.split(signs)).collect()
    }

    /// Takes a row such as `Setup,12` or `Setup: 12, Unit time: 1`, and gives whether it was one.
    fn take_settings(&mut self, known: &Lexicon, row: &Row) -> bool {
        let pieces = self.pieces(row);
        let setting = |pair: &[Cell]| match pair {
            [label, value] => {
                // A value that stands apart from its label belongs to the column that it is in.
                let is_apart =
                    row.cells.iter().skip_while(|cell| cell.is_blank()).nth(1).is_some_and(Cell::is_blank)
                        && row.has_several();
                let column = known.find(label).filter(|column| {
                    column.is_worded != value.is_figure() && (column.is_in_first_edition || !is_apart)
                })?;
                Some((column, [label.clone(), value.clone()]))
            }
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
}

/// Reports the headings that are given twice, or in another unit.
fn places(header: &Header, width: usize, report: &Report) -> BTreeMap<&'static str, Vec<usize>> {
    let cells = &header.line.row.cells;
    let (mut places, mut list) = (BTreeMap::<_, Vec<usize>>::new(), None);
    for place in 0..width {
        let Some(cell) = cells.get(place).filter(|cell| !cell.is_blank() || header.columns[place].is_some())
        else {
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
