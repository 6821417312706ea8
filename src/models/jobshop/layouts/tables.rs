//! Tables: a row for each operation, or a row for each job with its route.

use super::{machine_list, route};
use crate::input::grid::column::{
    AFTER, BETWEEN, DUE, DURATION, JOB, MACHINE, PRIORITY, RELEASE, STEP, WEIGHT,
};
use crate::input::grid::{Cell, Column, Grid, Kind, Record, Spellings, Value, template};
use crate::input::{Claim, Edition, Layout, Node, Reader};
use crate::models::jobshop::messages;

pub(super) const OPERATIONS: Layout = Layout {
    name: "operation_table",
    title: "table of operations",
    reader: Reader::Table(Kind {
        columns: &[&JOB, &STEP, &MACHINE, &DURATION, &DUE, &WEIGHT, &RELEASE],
        needed: &[&[&JOB], &[&MACHINE], &[&DURATION]],
        has_first_edition: true,
        refused: &[&BETWEEN, &AFTER],
        template: template!("jobshop/operation_table"),
        read: |grid| shop(grid, grid.groups(&JOB), operations),
        ..Kind::PLAIN
    }),
};

pub(super) const ROUTES: Layout = Layout {
    name: "route_table",
    title: "table of routes",
    reader: Reader::Table(Kind {
        columns: &[&JOB, &ROUTE, &TIMES, &DUE, &WEIGHT, &RELEASE],
        needed: &[&[&JOB], &[&ROUTE]],
        has_first_edition: true,
        refused: &[&BETWEEN, &AFTER],
        template: template!("jobshop/route_table"),
        read: |grid| {
            let job = |record| Some((Cell::clone(&*Record::need(record, &JOB)?), vec![record]));
            shop(grid, grid.records().filter_map(job).collect(), |grid, rows| routed(grid, rows[0]))
        },
        // Numbers alone under `Machine 1` and `Machine 2` are a flow shop's times, even with a slip among them.
        claim: |grid| {
            let cells: Vec<Value> = grid.records().flat_map(|row| row.all(&ROUTE)).collect();
            let is_bare =
                2 * cells.iter().filter(|cell| cell.figure().is_none()).count() < cells.len().max(1);
            if is_bare && !grid.has(&TIMES) { Claim::No } else { Claim::Sure }
        },
        ..Kind::PLAIN
    }),
};

const ROUTE: Column = Column::new(
    "route, routing, machine sequence, machine order, operation sequence, machines, operations, steps, \
     ルート, 経路, 工程経路, 加工経路, 加工順, 加工順序, 機械順",
)
.or("sequence, path, process, ops, 工程, 工程順, 工順, 順序")
.or_also(
    "processing order, processing sequence, order of machines, 処理順, 処理順序, 作業順, 作業順序, 工程順序",
)
.numbered("machine, operation, op, step, task, 機械, 設備, 工程")
.shown_by(route::is_plainly_one)
.spilling();
const TIMES: Column =
    DURATION.numbered("time, duration, dur, processing time, 時間, 処理時間, 加工時間, 作業時間");

/// A machine, and the time on it.
type Step = (Cell, Node);

fn shop(
    grid: &Grid,
    jobs: Vec<(Cell, Vec<Record>)>,
    route: fn(&Grid, &[Record]) -> Vec<Step>,
) -> Option<Node> {
    let mut machines = Spellings::default();
    grid.records().filter_map(|row| row.get(&MACHINE)).for_each(|machine| _ = machines.add(&machine));
    let job = |(name, rows): &(Cell, Vec<Record>)| {
        let step = |(machine, time): Step| {
            machines.add(&machine);
            Node::list([machines.node(&machine), time], machine.span)
        };
        let route = Node::list(route(grid, rows).into_iter().map(step), rows[0].span());
        let entries = [
            ("name", Some(name.node())),
            ("due", Value::once(rows, &DUE).map(Value::time)),
            ("weight", Value::once(rows, &WEIGHT).map(Value::number)),
            ("release", Value::once(rows, &RELEASE).map(Value::time)),
            ("route", Some(route)),
        ];
        Node::sparse(entries, rows[0].span())
    };
    let jobs = Node::list(jobs.iter().map(job), grid.span());
    for machine in machines.iter() {
        let choices = machine.split(&['/', ',', ';', '|', '、']);
        let is_several = grid.edition == Edition::Current
            && (machine.alternatives(false).len() > 1 || machine.is_joint(&machines));
        if is_several || (choices.len() > 1 && choices.iter().any(|choice| machines.find(choice).is_some())) {
            grid.report.error(machine.span.clone(), messages::several_machines(&machine.text));
        }
    }
    grid.note_goal(&WEIGHT, "weighted_tardiness");
    if !grid.has(&DUE) {
        grid.leave_out(&PRIORITY);
    }
    let machines = machine_list(&machines, grid.span(), grid.report);
    grid.instance(
        "jobshop",
        [
            ("objective", grid.goal_in_title()),
            ("time_unit", grid.time_unit()),
            ("machines", Some(machines)),
            ("jobs", Some(jobs)),
        ],
    )
}

fn operations(grid: &Grid, rows: &[Record]) -> Vec<Step> {
    let mut rows = rows.to_vec();
    if rows.iter().any(|row| row.get(&STEP).is_some()) {
        let mut steps: Vec<(Value, Record)> =
            rows.iter().filter_map(|row| Some((row.need(&STEP)?, *row))).collect();
        grid.sort_steps(&mut steps, |(step, _)| step);
        for pair in steps.windows(2).filter(|pair| pair[0].0.key() == pair[1].0.key()) {
            grid.report.error(pair[1].0.span.clone(), messages::step_twice(&pair[1].0.text));
        }
        rows = steps.into_iter().map(|(_, row)| row).collect();
    }
    let step = |row: &Record| {
        let (machine, time) = (row.need(&MACHINE), row.need(&DURATION));
        Some((Cell::clone(&*machine?), time?.time()))
    };
    rows.iter().filter_map(step).collect()
}

fn routed(grid: &Grid, row: Record) -> Vec<Step> {
    let cells = row.all(&ROUTE);
    if cells.is_empty() {
        row.get(&JOB).inspect(|job| grid.report.error(row.span(), messages::no_steps(&job.text)));
    }
    let has_own_times = |cell: &Value| {
        cell.text.contains(['[', '(', ':', '（', '［', '：'])
            && route::steps(cell).is_ok_and(|steps| steps.iter().all(|(_, time)| time.is_figure()))
    };
    if grid.has(&TIMES) && !cells.iter().all(has_own_times) {
        return paired(grid, row, &cells);
    }
    if let Some(total) = row.get(&TIMES).filter(|_| grid.edition == Edition::Current) {
        let times = |cell: &Value| {
            route::steps(cell).ok()?.iter().map(|(_, time)| cell.piece(time).figure()).sum::<Option<f64>>()
        };
        let sum: Option<f64> = cells.iter().map(times).sum();
        if sum.zip(total.figure()).is_none_or(|(sum, total)| (sum - total).abs() > 1e-6) {
            grid.report.error(total.span.clone(), messages::not_the_sum(&total.text));
        }
    }
    let steps = |cell: &Value| match route::steps(cell) {
        // `Machine 1, Machine 2` has no times, though it looks like one machine twice.
        Ok(steps)
            if steps.len() > 1
                && !has_own_times(cell)
                && steps.iter().all(|step| step.0.key() == steps[0].0.key()) =>
        {
            grid.report.fail(cell.span.clone(), messages::bad_step(&cell.text))
        }
        Ok(steps) => Some(
            steps.into_iter().map(|(machine, time)| (machine, cell.piece(&time).time())).collect::<Vec<_>>(),
        ),
        Err(entry) => grid.report.fail(cell.span.clone(), messages::bad_step(entry.text)),
    };
    cells.iter().filter_map(steps).flatten().collect()
}

/// Machines and times that are apart: two lists, or a pair of columns for each step.
fn paired(grid: &Grid, row: Record, cells: &[Value]) -> Vec<Step> {
    let (machines, times): (Vec<Cell>, Vec<Node>) = match (grid.places(&ROUTE), grid.places(&TIMES)) {
        (_, [_]) => {
            let list = row.need(&TIMES);
            let times = list
                .iter()
                .flat_map(|list| route::times(list).into_iter().map(|time| list.piece(&time).time()));
            let times: Vec<Node> = times.collect();
            let count = if cells.len() == 1 { times.len() } else { 1 };
            (cells.iter().flat_map(|cell| route::machines(cell, count)).collect(), times)
        }
        (machines, times) => {
            let is_given = |place: &usize| row.at(*place).is_some_and(|value| !value.is_none());
            let places =
                machines.iter().zip(times).take_while(|(machine, time)| **machine.min(time) < row.width());
            if places.into_iter().any(|(machine, time)| is_given(machine) != is_given(time)) {
                grid.report.error(row.span(), messages::odd_row());
                return Vec::new();
            }
            (
                cells.iter().map(|cell| Cell::clone(cell)).collect(),
                row.all(&TIMES).into_iter().map(Value::time).collect(),
            )
        }
    };
    if machines.len() != times.len() {
        grid.report.error(row.span(), messages::uneven_route(machines.len(), times.len()));
    }
    machines.into_iter().zip(times).collect()
}
