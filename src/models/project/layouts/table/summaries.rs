//! A project planner's summary rows. Each is no task itself, and its links hold for every task under it.

use super::links::Link;
use super::{AFTER, DEADLINE, DUE, HEADS, NUMBER, OUTLINE, RELEASE, RESOURCES};
use crate::input::Edition;
use crate::input::grid::{Cell, Column, Grid, Record};
use crate::message::listed;
use crate::models::project::messages;

pub(super) const MOST_LINKS: usize = 200_000;

const SUMMARY: Column = Column::later("summary, サマリー");

pub(super) struct Summaries<'a> {
    names: &'a [Cell],
    /// For each row, where the rows under it end.
    ends: Vec<usize>,
}

/// Each row's depth, from its outline level, or else from numbers such as 2, 2.1 and 2.2.
fn depths(grid: &Grid, rows: &[Record]) -> Option<Vec<usize>> {
    let column = if grid.has(&OUTLINE) { &OUTLINE } else { &NUMBER };
    let is_level = grid
        .heading(&OUTLINE)
        .is_some_and(|heading| ["level", "レベル"].iter().any(|word| heading.key().contains(word)));
    let keys: Vec<String> = rows.iter().map(|row| Some(row.get(column)?.key())).collect::<Option<_>>()?;
    if is_level {
        return keys.iter().map(|key| key.parse().ok()).collect();
    }
    let mut above: Vec<&str> = Vec::new();
    let mut depths = Vec::new();
    for key in &keys {
        while above
            .pop_if(|parent| key.strip_prefix(*parent).is_none_or(|rest| !rest.starts_with('.')))
            .is_some()
        {}
        depths.push(above.len());
        above.push(key);
    }
    Some(depths)
}

impl<'a> Summaries<'a> {
    pub(super) fn new(grid: &Grid, rows: &[Record], names: &'a [Cell]) -> Self {
        let depths = (grid.edition == Edition::Current).then(|| depths(grid, rows)).flatten();
        if let Some(heading) = grid.heading(&OUTLINE).filter(|_| depths.is_none()) {
            grid.report.error(heading.span.clone(), messages::unclear_outline(&heading.text));
        }
        let mut ends: Vec<usize> = (1..=rows.len()).collect();
        for row in (0..rows.len()).rev() {
            while depths
                .as_ref()
                .is_some_and(|depths| depths.get(ends[row]).is_some_and(|depth| *depth > depths[row]))
            {
                ends[row] = ends[ends[row]];
            }
        }
        let summaries = Self { names, ends };
        let own: Vec<usize> = (0..rows.len()).filter(|row| summaries.has(*row)).collect();
        if let Some(first) = own.first() {
            grid.report.note(
                rows[*first].span(),
                messages::summary_rows(listed(own.iter().map(|row| &names[*row].text))),
            );
            grid.leave_out(&SUMMARY);
        }
        for (row, column) in own
            .iter()
            .flat_map(|row| [&RESOURCES, &HEADS, &RELEASE, &DUE, &DEADLINE].map(|column| (*row, column)))
        {
            if let Some((cell, heading)) = rows[row].given(column).zip(grid.heading(column)) {
                grid.report.error(cell.span.clone(), messages::summary_has(&names[row].text, &heading.text));
            }
        }
        summaries
    }

    pub(super) fn has(&self, row: usize) -> bool {
        self.ends[row] > row + 1
    }

    fn tasks(&self, row: usize) -> impl Iterator<Item = usize> {
        (row..self.ends[row]).filter(|row| !self.has(*row))
    }

    /// A summary starts with its first task and ends with its last, so a link from its start or to its end binds only one of them.
    pub(super) fn pass_down(&self, grid: &Grid, links: Vec<Link>) -> Option<Vec<Link>> {
        let mut passed = Vec::new();
        for link in links {
            let kind = link.kind.unwrap_or("FS");
            let binds_one = [(link.earlier, kind.starts_with('S')), (link.later, kind.ends_with('F'))]
                .into_iter()
                .find(|(row, is_so)| *is_so && self.has(*row));
            if let Some((row, _)) = binds_one {
                return grid.report.fail(
                    link.span,
                    messages::summary_has(
                        &self.names[row].text,
                        grid.heading(&AFTER).map_or(kind, |heading| &heading.text),
                    ),
                );
            }
            let pairs = self
                .tasks(link.later)
                .flat_map(|later| self.tasks(link.earlier).map(move |earlier| (earlier, later)));
            passed.extend(
                pairs.map(|(earlier, later)| Link { earlier, later, ..link.clone() }).take(MOST_LINKS + 1),
            );
            if passed.len() > MOST_LINKS {
                return grid.report.fail(link.span, messages::many_links(MOST_LINKS));
            }
        }
        Some(passed)
    }
}
