//! A table of jobs for one machine or identical ones. A matrix of setups may stand beside it or under it.

use std::collections::{BTreeMap, BTreeSet};

use super::title::{goal_in_title, machines_in_title, preemption_in_title};
use super::{DUE, JOB, RELEASE, WEIGHT, job};
use crate::input::grid::column::{self, AFTER, BETWEEN, DURATION};
use crate::input::grid::{Cell, Column, Grid, Kind, Record, Spellings, Value, template};
use crate::input::{Claim, Layout, Node, Reader};
use crate::models::machines::messages;
use crate::sorting::gather;

const KIND: Kind = Kind {
    columns: &[&JOB, &DURATION, &DUE, &WEIGHT, &RELEASE, &AFTER],
    needed: &[&[&JOB, &DUE, &WEIGHT, &RELEASE], &[&DURATION]],
    settings: &[&MACHINES, &PREEMPT],
    refused: &[&BETWEEN],
    is_list: true,
    claim,
    read,
    ..Kind::PLAIN
};

pub(super) const DOWN: Layout = Layout {
    name: "job_table",
    title: "table of jobs",
    reader: Reader::Table(Kind { appendix: &[&SETUPS], template: template!("machines/job_table"), ..KIND }),
};

pub(super) const ACROSS: Layout = Layout {
    name: "job_across_table",
    title: "table with a column for each job",
    reader: Reader::Table(Kind { is_across: true, ..KIND }),
};

const MACHINES: Column = Column::later("number of machines, machines, no of machines, parallel machines, identical machines, machine count, processors, 機械数, 機械台数, 機械の台数, 台数")
    .or("m")
    .containing("machines, 台数");
const PREEMPT: Column = Column::later("preempt, preemption, preemptive, 中断, 分割").worded();
const SETUPS: Column = Column::later("setups, from/to, from, 前/後")
    .containing("setup, set-up, changeover, 段取, 切替, 切り替え");

/// Links make a list of tasks a project, unless it is of jobs that have dates or weights too.
fn claim(grid: &Grid) -> Claim {
    let is_of_jobs = grid.heading(&JOB).is_some_and(|heading| column::JOB.is(heading));
    let names_machines =
        grid.records().filter_map(|row| row.get(&MACHINES)).any(|cell| cell.figure().is_none());
    if names_machines {
        Claim::No
    } else if grid.has(&MACHINES) || ![&JOB, &DUE, &RELEASE, &AFTER].iter().any(|column| grid.has(column)) {
        Claim::Maybe
    } else if grid.setting(&MACHINES).is_some() || grid.appendix().next().is_some() || beside(grid).is_some()
    {
        Claim::Sure
    } else if !grid.has(&AFTER) {
        Claim::Fallback
    } else if !is_of_jobs {
        Claim::No
    } else if [&DUE, &WEIGHT, &RELEASE].iter().any(|column| grid.has(column)) {
        Claim::Maybe
    } else {
        Claim::Offer
    }
}

/// The places of a setup matrix's columns, if the table has one named after each job.
fn beside<'a>(grid: &'a Grid) -> Option<Vec<(&'a Cell, usize)>> {
    let others: BTreeMap<String, usize> =
        gather(grid.others().map(|(place, heading)| (heading.key(), place)));
    let place = |row: Record<'a>| {
        let name = row.peek(*grid.places(&JOB).first()?)?;
        Some((name, *others.get(&name.key())?))
    };
    grid.records().map(place).collect::<Option<Vec<_>>>().filter(|columns| columns.len() > 1)
}

/// From, to and the time, for each cell of the matrix.
type Setups<'a> = Vec<(Cell, Vec<(Cell, Value<'a>)>)>;

fn setups_beside<'a>(grid: &'a Grid) -> Option<Setups<'a>> {
    let columns = beside(grid)?;
    let row = |(row, (from, _)): (Record<'a>, &(&Cell, usize))| {
        (
            (*from).clone(),
            columns.iter().filter_map(|(to, place)| Some(((*to).clone(), row.at(*place)?))).collect(),
        )
    };
    Some(grid.records().zip(&columns).map(row).collect())
}

fn setups_under<'a>(grid: &'a Grid) -> Option<Setups<'a>> {
    let first = grid.appendix().next()?;
    let mut rows = grid.appendix().skip_while(|row| row.peek(1).is_none() || row.peek(2).is_none());
    let header = rows.next().or_else(|| grid.report.fail(first.span(), messages::not_a_matrix()))?;
    let row = |row: Record<'a>| {
        let from = row.peek(0).filter(|_| {
            (1..row.width()).all(|place| row.peek(place).is_none() || header.peek(place).is_some())
        });
        let from = from.or_else(|| grid.report.fail(row.span(), messages::not_a_matrix()))?;
        let cells = (1..header.width()).filter_map(|place| header.peek(place).zip(row.peek(place)));
        Some((from.clone(), cells.map(|(to, time)| (to.clone(), grid.value(to, time))).collect()))
    };
    rows.map(row)
        .collect::<Option<Vec<_>>>()
        .filter(|rows| !rows.is_empty())
        .or_else(|| grid.report.fail(first.span(), messages::not_a_matrix()))
}

/// A second column that names the jobs, one for one, says nothing new.
fn leave_out_other_names(grid: &Grid) {
    for (place, _) in grid.others().filter(|(_, heading)| grid.has(&JOB) && JOB.could_be(heading)) {
        let names: BTreeSet<String> = gather(grid.records().filter_map(|row| row.peek(place)).map(Cell::key));
        if names.len() == grid.records().count() {
            grid.mark_used(place);
        }
    }
}

fn read(grid: &Grid) -> Option<Node> {
    let mut names = Spellings::default();
    for name in grid.records().filter_map(|row| row.get(&JOB)) {
        names.add(&name);
    }
    if let Some(name) =
        names.first().filter(|_| names.iter().all(|name| name.is_date() && !name.key().contains("job")))
    {
        return grid.report.fail(name.span.clone(), messages::dates_as_names(&name.text));
    }
    let machines = match grid.setting(&MACHINES) {
        Some(count) => Some(count.piece(&count.part(count.text.trim_end_matches('台'))).number()),
        None => machines_in_title(grid, grid.records().count()).ok()?,
    };
    leave_out_other_names(grid);
    let machines = machines.filter(|count| count.to_json() != 1);
    let setups = setups_beside(grid).or_else(|| setups_under(grid));
    let is_tick = |(_, time): &(Cell, Value)| time.is_none() || time.is_one_of(&["0", "1", "x", "○"]);
    if setups.iter().flatten().all(|(_, times)| times.iter().all(is_tick))
        && beside(grid).is_some()
        && !grid.titles.iter().any(|title| SETUPS.could_be(title))
    {
        return grid.report.fail(grid.span(), messages::links_or_setups());
    }
    let mut families = Spellings::default();
    setups.iter().flatten().for_each(|(from, _)| _ = families.add(from));
    // The matrix is between the jobs, or else between the values of some other column.
    let holds_families = |place: &usize| {
        grid.records().all(|row| row.peek(*place).is_some_and(|cell| families.find(cell).is_some()))
    };
    let family = grid
        .others()
        .map(|(place, _)| place)
        .filter(|_| names.iter().any(|name| families.find(name).is_none()))
        .find(holds_families);
    let spelling = if family.is_some() { &families } else { &names };
    let entry = |(index, row): (usize, Record)| {
        let listed = row.all(&AFTER).into_iter().flat_map(|cell| {
            let entries = cell
                .list(|entry| names.find(entry).is_some())
                .into_iter()
                .filter(|entry| names.find(entry).is_some() || !entry.means_no_link());
            entries
                .map(|entry| names.node(&entry).under(&grid.heading(&AFTER).unwrap_or(&entry).text))
                .collect::<Vec<_>>()
        });
        let after = Some(listed.collect::<Vec<_>>())
            .filter(|after| !after.is_empty())
            .map(|after| Node::list(after, row.span()));
        job(
            row,
            [super::name(index, row, grid.has(&JOB)), row.need(&DURATION).map(Value::time)],
            [
                ("after", after),
                ("family", family.and_then(|place| row.at(place)).map(|cell| families.node(&cell))),
            ],
        )
    };
    let jobs = Node::list(grid.records().enumerate().map(entry), grid.span());
    let name = |cell: &Cell| spelling.find(cell).map_or(cell, |found| &spelling[found]).text.clone();
    let setups_from = |(from, times): &(Cell, Vec<(Cell, Value)>)| {
        let times =
            times.iter().filter(|(to, time)| !time.is_none() && (time.is_figure() || to.key() != from.key()));
        (name(from), Node::table(times.map(|(to, time)| (name(to), time.time())), from.span.clone()))
    };
    let setups = setups.map(|setups| Node::table(setups.iter().map(setups_from), grid.span()));
    let entries = [
        ("shop", machines.as_ref().map(|count| Node::new("parallel", count.span.clone()))),
        ("objective", goal_in_title(grid)),
        ("time_unit", grid.time_unit()),
        ("machines", machines),
        ("preempt", grid.setting(&PREEMPT).map(Value::flag).or_else(|| preemption_in_title(grid))),
        ("jobs", Some(jobs)),
        ("setups", setups),
    ];
    grid.instance("machines", entries)
}
