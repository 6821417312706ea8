//! Columns that a model has not read. One is left out only if it cannot change the answer, by its heading and its cells.

use std::collections::{BTreeMap, BTreeSet};

use super::column::{JOB, MACHINE, PRIORITY, STEP};
use super::lexicon::Lexicon;
use super::rows::Row;
use super::{Cell, Column, Grid, Kind, messages};
use crate::input::Edition;
use crate::message::listed;
use crate::sorting::{Arrange, gather};

/// Words for people. They may still turn out to be links.
const REMARKS: Column = Column::later(
    "notes, note, comments, comment, remarks, remark, memo, details, name, title, label, customer, client, colour, color, task color, \
     web link, url, project, status, category, location, deliverable, farbe, couleur, bemerkung, beschreibung, notas, \
     備考, メモ, 注, 注記, 摘要, コメント, 説明, 名称, 名前, 色, 顧客, 得意先, 客先, 状態, 分類",
)
.containing("descri, job name, task name, activity name, operation name, step name, product name, customer name, 内容, 品名, 作業名, 工程名, 仕事名, 顧客名");

/// What follows from the schedule, or has no bearing on it.
const FIGURES: Column = Column::later(
    "es, ef, ls, lf, est, eft, lst, lft, slack, float, total float, free float, total slack, free slack, critical, variance, \
     standard deviation, sd, mean, completion, completion time, flow time, lateness, tardiness, late, days late, hours late, tardy, waiting time, turnaround time, \
     complete, percent complete, percent, percent done, done, progress, task mode, milestone, coordinator, assignments, indicators, unique, id, no, #, index, code, \
     cost, costs, price, budget, 余裕, 余裕日数, 余裕時間, 分散, 完了時刻, 滞留時間, 遅れ, 納期遅れ, 進捗, 進捗率, 達成率, タスクモード, 番号, 費用, コスト",
)
.containing("crash, slope, earliest finish, early start, early finish, latest start, latest finish, late start, late finish, 短縮, 費用勾配, 最早, 最遅");

/// A planner's own dates. As numbers they could be releases or deadlines.
const DATES: Column = Column::later(
    "start, finish, end, begin, start date, finish date, end date, begin date, date, 開始, 終了, 開始日, 終了日, 完了日, 日付",
)
.containing("baseline, actual, planned start, planned finish, planned end, 実績, 基準計画");

/// They matter only where they differ between rows.
const FLAGS: Column = Column::later("active, summary, アクティブ, サマリー");

#[derive(PartialEq)]
enum Bearing {
    Empty,
    None,
    /// Its cells name the table's own rows.
    Links,
    Unknown,
}

/// Whether a heading alone shows that its column can be left out.
pub(super) fn is_aside(heading: &Cell) -> bool {
    heading.is_set_aside() || REMARKS.could_be(heading) || FIGURES.could_be(heading)
}

/// Whether they are distinct, and most of them phrases rather than names of things that rows could share.
fn is_prose(cells: &[&Cell]) -> bool {
    let is_phrase = |cell: &&&Cell| {
        let words = cell
            .text
            .split_whitespace()
            .filter(|word| word.chars().filter(|c| c.is_alphabetic()).count() > 1);
        !cell.is_figure() && (words.count() > 1 || cell.text.chars().filter(|c| !c.is_ascii()).count() > 5)
    };
    cells.len() > 2 && are_distinct(cells) && 2 * cells.iter().filter(is_phrase).count() > cells.len()
}

/// Whether it is a remark such as "needs Dig first". A single letter is a name only as a capital.
fn orders_rows(cell: &Cell, is_other_row: impl Fn(&str) -> bool) -> bool {
    const ORDERING: [&str; 9] =
        ["after", "before", "until", "needs", "follows", "depends", "waits", "の後", "の前"];
    let text = cell.text.replace("の後", " の後 ").replace("の前", " の前 ");
    let words: Vec<Cell> = cell.part(&text).split(&[' ', ',', '.', ';', '、']);
    let is_name = |word: &Cell| word.text != "a" && !word.is_figure() && is_other_row(&word.key());
    words.iter().any(|word| word.is_one_of(&ORDERING)) && words.iter().any(is_name)
}

/// A planner writes `NA` for a date that has not come.
fn is_moment(cell: &&Cell) -> bool {
    cell.is_date() || cell.text.contains(':') || cell.is_one_of(&["na"])
}

fn are_distinct(cells: &[&Cell]) -> bool {
    let mut seen = BTreeSet::new();
    cells.iter().all(|cell| seen.insert(cell.key()))
}

/// What a column could be. A machine makes it another kind of table, which is often what was meant.
fn roles(kind: &Kind) -> Vec<&'static str> {
    let mut roles: Vec<&str> = kind.columns.iter().map(|column| column.name()).collect();
    roles.extend(kind.is_list.then_some(MACHINE.name()));
    roles
}

impl Grid<'_> {
    /// The row of each name in the first two columns that are known.
    fn labels(&self) -> BTreeMap<String, usize> {
        let mut places: Vec<usize> = self.places.values().flatten().copied().collect();
        places.arrange();
        let cells = places.iter().take(2).enumerate().flat_map(|(rank, place)| {
            let column =
                self.rows.iter().enumerate().filter_map(|(index, row)| Some((row.cells.get(*place)?, index)));
            column.filter(move |(cell, _)| rank == 0 || !cell.is_figure())
        });
        gather(cells.map(|(cell, index)| (cell.key(), index)))
    }

    /// Whether it is cell for cell the same as a known column whose heading it could share.
    fn repeats_known(&self, place: usize) -> bool {
        let (heading, key) =
            (&self.header.cells[place], |row: &Row, place: usize| row.cells.get(place).map(Cell::key));
        let is_same = |column: &&'static Column| {
            column.could_be(heading)
                && self
                    .places(column)
                    .first()
                    .is_some_and(|known| self.rows.iter().all(|row| key(row, *known) == key(row, place)))
        };
        [&JOB, &STEP].iter().any(is_same)
    }

    fn bearing(&self, place: usize, labels: &BTreeMap<String, usize>) -> Bearing {
        let column = self.rows.iter().enumerate().filter_map(|(index, row)| Some((index, row.get(place)?)));
        let (indices, cells): (Vec<usize>, Vec<&Cell>) =
            column.filter(|(_, cell)| !cell.is_none() && cell.key() != "0").unzip();
        let Some(first) = cells.first() else { return Bearing::Empty };
        let heading = &self.header.cells[place];
        let is_link = |(index, cell): &(&usize, &&Cell)| {
            let names_other = |entry: &Cell| labels.get(&entry.key()).is_some_and(|other| other != *index);
            let entries = cell.list(names_other);
            // Such as `after A`, but not `Build a wall`.
            let ends_in_name = entries.len() <= 3
                && entries.last().is_some_and(|last| {
                    names_other(last) && !last.text.contains(char::is_lowercase) && !last.is_figure()
                });
            entries.iter().all(names_other) || ends_in_name
        };
        let counts_rows = |from: usize| {
            self.rows.len() > 1
                && indices.iter().zip(&cells).all(|(index, cell)| cell.key() == (index + from).to_string())
        };
        // A name for each row, beside the one that is used.
        let is_another_name = || {
            let is_of_names = ["name", "名"].iter().any(|end| heading.key().ends_with(end));
            let is_free = !MACHINE.could_be(heading) && !cells.iter().any(|cell| cell.is_figure());
            is_of_names && is_free && are_distinct(&cells)
        };
        if heading.is_set_aside() || (FIGURES.could_be(heading) && !REMARKS.could_be(heading)) {
            Bearing::None
        } else if PRIORITY.is(heading) {
            Bearing::Unknown
        } else if 2 * indices.iter().zip(&cells).filter(is_link).count() > cells.len()
            || indices.iter().zip(&cells).any(|(index, cell)| {
                orders_rows(cell, |name| labels.get(name).is_some_and(|other| other != index))
            })
        {
            Bearing::Links
        } else if REMARKS.could_be(heading)
            || is_prose(&cells)
            || is_another_name()
            || self.repeats_known(place)
            || (place == 0 && (counts_rows(0) || counts_rows(1)))
            || (DATES.could_be(heading) && cells.iter().all(is_moment))
            || (FLAGS.could_be(heading) && cells.iter().all(|cell| cell.key() == first.key()))
        {
            Bearing::None
        } else {
            Bearing::Unknown
        }
    }

    /// Whether some column that is not known could hold links or resources.
    pub(crate) fn has_unknown(&self) -> bool {
        let labels = self.labels();
        self.others()
            .filter(|(_, heading)| !PRIORITY.is(heading))
            .any(|(place, _)| matches!(self.bearing(place, &labels), Bearing::Links | Bearing::Unknown))
    }

    /// The headings of the columns that the model has not looked at, with their places.
    fn unread(&self) -> impl Iterator<Item = (usize, &Cell)> {
        self.header.cells.iter().enumerate().filter(|(place, _)| !self.used[*place].get())
    }

    /// Says that a known column cannot change this answer.
    pub(crate) fn leave_out(&self, column: &'static Column) {
        for (place, heading) in self.unread().filter(|(_, heading)| column.is(heading)) {
            self.mark_used(place);
            self.report.note(heading.span.clone(), messages::ignored_column(&heading.text));
        }
    }

    /// Notes each column that the model has not looked at, or asks what it is.
    pub(super) fn report_unused(&self, kind: &Kind) {
        let (refused, labels) = (Lexicon::new(&[kind.refused], self.edition), self.labels());
        for (place, heading) in self.unread() {
            let (span, text) = (heading.span.clone(), &heading.text);
            let first = self.rows.iter().find_map(|row| row.get(place));
            let bearing = self.bearing(place, &labels);
            let matters =
                self.edition == Edition::Current && matches!(bearing, Bearing::Links | Bearing::Unknown);
            match first.filter(|_| bearing != Bearing::Empty) {
                Some(cell) if heading.is_blank() && matters => {
                    self.report.error(cell.span.clone(), messages::stray_cell(&cell.text))
                }
                Some(cell) if heading.is_blank() => {
                    self.report.note(cell.span.clone(), messages::stray_cell(&cell.text))
                }
                Some(_) if refused.find(heading).is_some() => {
                    self.report.error(span, messages::refused(text))
                }
                Some(_) if matters && bearing == Bearing::Links => {
                    self.report.error(span, messages::column_of_links(text))
                }
                Some(_) if matters => {
                    self.report.error(span, messages::unknown_column(text, listed(roles(kind))))
                }
                _ if heading.is_blank() => {}
                _ => self.report.note(span, messages::ignored_column(text)),
            }
        }
    }
}
