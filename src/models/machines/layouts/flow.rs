//! A flow shop's times, with a column or a row for each machine.

use super::title::{goal_in_title, order_in_title, shop_in_title, shops_named};
use super::{DUE, JOB, RELEASE, WEIGHT, job};
use crate::input::grid::column::{AFTER, BETWEEN, DURATION, MACHINE, PRIORITY, QUANTITY, STEP};
use crate::input::grid::{Cell, Column, Grid, Kind, Record, Value, template};
use crate::input::{Claim, Layout, Node, Reader};
use crate::models::machines::messages;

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
/// Numbers under these are seldom a machine's times.
const SUSPECT: Column = Column::later("id, no, #, 番号").containing(
    "date, dead, cost, price, profit, value, penalty, prior, weight, qty, quant, count, size, optimis, pessimis, likely, crash, normal, \
     setup, set-up, changeover, 段取, start, slack, late, tard, worker, crew, people, resource, 期, 費, 額, 数, 優先, 楽観, 悲観",
);
/// What stands before the number or the letter of a machine, and of a job.
const MACHINE_WORDS: &[&str] = &[
    "m",
    "mc",
    "wc",
    "op",
    "machine",
    "mach",
    "workcenter",
    "workcentre",
    "center",
    "station",
    "workstation",
    "stage",
    "step",
    "operation",
    "process",
    "time",
    "processingtime",
    "p",
    "t",
    "機械",
    "工程",
    "第工程",
    "設備",
    "マシン",
];
const JOB_WORDS: &[&str] =
    &["j", "job", "task", "order", "product", "part", "ジョブ", "仕事", "製品", "注文", "作業"];

/// What a list of labels is likely to name.
#[derive(Clone, Copy, PartialEq)]
enum Labels {
    Machines,
    Jobs,
    Words,
    /// Letters or numbers alone.
    Marks,
}

fn labels<'a>(cells: impl Iterator<Item = &'a Cell> + Clone) -> Labels {
    // `Machine A` and `M1` as `machine` and `m`.
    let stem = |cell: &Cell| {
        let key = cell.part(cell.text.split(['(', '（']).next().unwrap_or_default()).key();
        let marked = key.trim_end_matches(|c: char| c.is_ascii_lowercase());
        let key = if key.len() == marked.len() + 1 && !marked.ends_with(|c: char| c.is_ascii_digit()) {
            marked
        } else {
            &key
        };
        key.chars().filter(|c| c.is_alphabetic()).collect::<String>()
    };
    let all = |words: &[&str]| {
        cells.clone().all(|cell| {
            words.iter().any(|word| stem(cell) == *word || (word.len() > 5 && stem(cell).ends_with(word)))
        })
    };
    match () {
        () if all(&[""]) => Labels::Marks,
        () if all(MACHINE_WORDS) && !all(&["p"]) && !all(&["t"]) => Labels::Machines,
        () if all(JOB_WORDS) => Labels::Jobs,
        () if all(&["p"]) || all(&["t"]) => Labels::Marks,
        () => Labels::Words,
    }
}

/// A column's place and its heading.
type Headed<'a> = (usize, &'a Cell);

/// The machines' columns, and that of their sum if there is one.
fn machines<'a>(grid: &'a Grid) -> (Vec<Headed<'a>>, Option<Headed<'a>>) {
    let mut columns = grid.numbers();
    columns.retain(|(place, _)| grid.places(&JOB).iter().all(|names| place > names));

    let is_sum = |own: &(usize, &Cell)| {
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

/// Whether one column is to another as due dates are to times: seldom smaller, and reaching well into their sum.
fn has_due_dates(grid: &Grid, columns: &[Headed]) -> bool {
    let figures = |(place, _): &Headed| grid.records().map(|row| row.figure(*place)).collect();
    let columns: Vec<Vec<f64>> = columns.iter().take(5).filter_map(figures).collect();
    let are_due = |dues: &[f64], times: &[f64]| {
        let (work, smaller) =
            (times.iter().sum::<f64>(), dues.iter().zip(times).filter(|(due, time)| due < time).count());
        5 * smaller <= dues.len()
            && dues.iter().sum::<f64>() > 1.5 * work
            && dues.iter().any(|due| *due > 0.4 * work)
    };
    columns.len() < 5 && columns.iter().any(|dues| columns.iter().any(|times| are_due(dues, times)))
}

/// Whether a corner is like the headings beside it, and does not say what the rows are.
fn is_in_series<'a>(corner: &'a Cell, headings: impl Iterator<Item = &'a Cell> + Clone) -> bool {
    let kind = labels(headings.clone());
    let is_label = JOB.could_be(corner) || MACHINE.could_be(corner) || STEP.could_be(corner);
    !corner.is_blank() && !is_label && kind != Labels::Words && labels(headings.chain([corner])) == kind
}

fn claim(grid: &Grid, is_across: bool) -> Claim {
    let (columns, _) = machines(grid);
    let headings = columns.iter().map(|(_, heading)| *heading);
    let rows = job_names(grid);
    let (as_machines, as_jobs) = (labels(headings.clone()), labels(rows.iter().copied()));
    let is_time = |cell: &Cell| cell.text == "p" || (DURATION.could_be(cell) && cell.text.len() > 1);
    let is_other_column = |cell: &Cell| {
        is_time(cell) || [&STEP, &MACHINE, &QUANTITY, &PRIORITY].iter().any(|column| column.is(cell))
    };
    let names_columns = (as_machines != Labels::Machines && headings.clone().any(is_other_column))
        || (as_jobs == Labels::Words || as_jobs == Labels::Marks)
            && rows.iter().take(8).any(|cell| is_time(cell));
    // Numbers that do not rise are a row of times, and the table has no headings.
    let numbers: Option<Vec<f64>> = rows.iter().map(|name| name.key().parse().ok()).collect();
    let is_headless = numbers.is_some_and(|numbers| {
        !numbers.is_sorted_by(|a, b| a < b)
            || grid.heading(&JOB).is_some_and(|corner| {
                labels([corner].into_iter()) == Labels::Marks && !corner.is_blank() && !JOB.could_be(corner)
            })
    }) && as_machines != Labels::Machines
        && !grid.heading(&JOB).is_some_and(|corner| JOB.could_be(corner));
    // Under `M1, M2, M3` the first column is a machine's too, and the jobs have no names.
    let is_unnamed = rows.iter().all(|name| name.key().parse::<f64>().is_ok())
        && grid.heading(&JOB).is_some_and(|corner| is_in_series(corner, headings.clone()));
    if columns.len() < 2 || rows.len() < 2 || names_columns || is_headless || is_unnamed {
        return Claim::No;
    }
    // Of `Machine \ Job`, the first word is for the rows.
    let corner =
        grid.heading(&JOB).and_then(|corner| corner.split(&['\\', '＼']).into_iter().next()).map(|corner| {
            (
                JOB.could_be(&corner),
                MACHINE.could_be(&corner) || corner.is_one_of(&["machines", "stage", "工程"]),
            )
        });
    // The corner says what the first column holds.
    let (agrees, disagrees) =
        corner.map_or(
            (false, false),
            |(jobs, machines)| if is_across { (machines, jobs) } else { (jobs, machines) },
        );
    let speaks_for = as_machines == Labels::Machines || as_jobs == Labels::Jobs;
    let claim = match (speaks_for, as_jobs == Labels::Machines || as_machines == Labels::Jobs) {
        (true, false)
            if as_machines != Labels::Words
                || agrees
                || disagrees
                || grid.heading(&JOB).is_some_and(Cell::is_blank) =>
        {
            Claim::Sure
        }
        (false, true) => Claim::No,
        _ if agrees && as_machines == Labels::Words => Claim::Sure,
        _ if disagrees && as_jobs == Labels::Words => {
            if as_machines == Labels::Words {
                Claim::Offer
            } else {
                Claim::No
            }
        }
        _ => Claim::Maybe,
    };
    let is_suspect = as_machines == Labels::Words
        && shops_named(&grid.preamble.text).is_empty()
        && (headings.clone().any(|heading| SUSPECT.could_be(heading) || TOTAL.could_be(heading))
            || has_due_dates(grid, &columns)
            || grid.heading(&JOB).is_some_and(|corner| corner.is_one_of(&["name", "id", "名前", "氏名"])));
    if claim == Claim::Sure && is_suspect { Claim::Maybe } else { claim }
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
    if let Some((place, heading)) = total {
        grid.mark_used(place);
        grid.report.note(heading.span.clone(), messages::column_of_sums(&heading.text));
    }
    let times = |row: Record| {
        let time = |(place, heading): &(usize, &Cell)| {
            row.at(*place)
                .filter(|time| !time.is_none())
                .map(Value::time)
                .or_else(|| grid.report.fail(row.span(), messages::no_time_on(&heading.text)))
        };
        Some(Node::list(columns.iter().map(time).collect::<Option<Vec<_>>>()?, row.span()))
    };
    let jobs = Node::list(grid.records().map(|row| job(row, times(row), [])), grid.span());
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
