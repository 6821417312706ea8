//! A flow shop's times, with a column or a row for each machine.

mod claim;

use super::title::{goal_in_title, order_in_title, shop_in_title};
use super::{DUE, JOB, RELEASE, WEIGHT, job, name};
use crate::input::grid::column::{AFTER, BETWEEN, DURATION, MACHINE};
use crate::input::grid::{Cell, Column, Grid, Kind, Record, Value, template};
use crate::input::{Layout, Node, Reader};
use crate::models::machines::messages;
use claim::{claim, stem};

const KIND: Kind = Kind {
    columns: &[&JOB, &DUE, &WEIGHT, &RELEASE, &MACHINE_TIME],
    needed: &[&[&JOB]],
    refused: &[&BETWEEN, &AFTER],
    is_matrix: true,
    read,
    ..Kind::PLAIN
};

pub(super) const DOWN: Layout = Layout {
    name: "flow_table",
    title: "flow shop with a row for each job",
    reader: Reader::Table(Kind {
        template: template!("machines/flow_table"),
        claim: |grid| claim(grid, false),
        ..KIND
    }),
};

pub(super) const ACROSS: Layout = Layout {
    name: "flow_across_table",
    title: "flow shop with a row for each machine",
    reader: Reader::Table(Kind { is_across: true, claim: |grid| claim(grid, true), ..KIND }),
};

/// The role of every other column of numbers. Each keeps its own heading, which names its machine.
const MACHINE_TIME: Column = Column::later("machine time").numbered("machine time");
const TOTAL: Column = Column::later("total, sum, total time, total processing time, 合計, 計, 合計時間")
    .containing("total, 合計");

/// A column's place and its heading.
type Headed<'a> = (usize, &'a Cell);

/// Under `M1, M2, M3` the first column is a machine's too, and the jobs have no names.
fn first_machine<'a>(grid: &'a Grid) -> Option<Headed<'a>> {
    let (place, corner) = (*grid.places(&JOB).first()?, grid.heading(&JOB)?);
    let is_like_corner = |(_, heading): &Headed| stem(heading) == stem(corner);
    let others = grid.numbers();
    let is_machine = MACHINE.could_be(&corner.part(&stem(corner))) && !MACHINE.could_be(corner);
    (is_machine
        && !others.is_empty()
        && others.iter().all(is_like_corner)
        && grid.records().any(|row| row.figure(place).is_some()))
    .then_some((place, corner))
}

/// The machines' columns, and that of their sum if there is one.
fn machines<'a>(grid: &'a Grid) -> (Vec<Headed<'a>>, Option<Headed<'a>>) {
    let mut columns = grid.numbers();
    columns.retain(|(place, _)| grid.places(&JOB).iter().all(|names| place > names));
    columns.splice(..0, first_machine(grid));
    let is_sum = |own: &Headed| {
        let adds_up = |row: Record| {
            let all: Option<f64> = columns.iter().map(|(place, _)| row.figure(*place)).sum();
            all.zip(row.figure(own.0)).is_some_and(|(all, own)| (all - 2.0 * own).abs() < 1e-6)
        };
        let is_named_so = TOTAL.could_be(own.1) || DURATION.could_be(own.1);
        columns.len() > 2 && (is_named_so || grid.records().count() > 3) && grid.records().all(adds_up)
    };
    let total = [columns.last(), columns.first()].into_iter().flatten().copied().find(is_sum);
    columns.retain(|(place, _)| total.is_none_or(|(total, _)| *place != total));
    (columns, total)
}

fn job_names<'a>(grid: &'a Grid) -> Vec<&'a Cell> {
    grid.records().filter_map(|row| row.peek(*grid.places(&JOB).first()?)).collect()
}

fn read(grid: &Grid) -> Option<Node> {
    let (mut columns, total) = machines(grid);
    order_in_title(grid, &mut columns);
    let names = job_names(grid);
    if columns.is_empty() {
        return grid.report.fail(grid.span(), messages::no_machines());
    }
    if names.iter().map(|name| name.key()).eq(columns.iter().map(|(_, heading)| heading.key()))
        && !names[0].is_figure()
    {
        return grid.report.fail(grid.span(), messages::only_setups());
    }
    let is_falling =
        |pair: &&[Headed]| pair[0].1.numbered() > pair[1].1.numbered() && stem(pair[0].1) == stem(pair[1].1);
    if let Some([(_, before), (_, after)]) =
        columns.windows(2).find(is_falling).filter(|_| columns.is_sorted_by_key(|(_, heading)| heading.key()))
    {
        return grid.report.fail(after.span.clone(), messages::sorted_as_text(&before.text, &after.text));
    }
    if let Some((place, heading)) = total {
        grid.mark_used(place);
        grid.report.note(heading.span.clone(), messages::column_of_sums(&heading.text));
    }
    let times = |row: Record| {
        let time = |(place, heading): &Headed| {
            row.at(*place)
                .filter(|time| !time.is_none())
                .map(Value::time)
                .or_else(|| grid.report.fail(row.span(), messages::no_time_on(&heading.text)))
        };
        Some(Node::list(columns.iter().map(time).collect::<Option<Vec<_>>>()?, row.span()))
    };
    let is_named = first_machine(grid).is_none();
    let entry = |(index, row)| job(row, [name(index, row, is_named), times(row)], []);
    let jobs = Node::list(grid.records().enumerate().map(entry), grid.span());
    let machines = Node::list(columns.iter().map(|(_, heading)| heading.without_unit().node()), grid.span());
    let entries = [
        ("shop", Some(shop_in_title(&grid.preamble.text, grid.preamble.span.clone(), grid.report)?)),
        ("objective", goal_in_title(grid)),
        ("time_unit", grid.time_unit()),
        ("machines", Some(machines)),
        ("jobs", Some(jobs)),
    ];
    grid.instance("machines", entries)
}
