//! The layouts that become this model.

mod flow;
mod jobs;
mod numbers;
mod recast;
mod taillard;
mod title;

use crate::input::grid::column;
use crate::input::grid::{Column, Record, Value};
use crate::input::{Layout, Node, Span, Word};

pub(super) const LAYOUTS: &[Layout] = &[
    taillard::FLOW,
    taillard::OPEN,
    numbers::BY_JOB,
    numbers::BY_MACHINE,
    numbers::WEIGHTED_TARDINESS,
    jobs::DOWN,
    jobs::ACROSS,
    flow::DOWN,
    flow::ACROSS,
    recast::FLOW,
    recast::OPEN,
    recast::PARALLEL,
];

const JOB: Column = column::JOB.or_also("j, i, tasks, activity, process, pid, id, no, #, customer, patient, project, 作業, 作業名, タスク, プロセス, 番号, 案件, 顧客, 注文名");
const DUE: Column = column::DUE.or_also("d, dj, di");
const WEIGHT: Column = column::WEIGHT.or_also("w, wj, wi");
const RELEASE: Column = column::RELEASE.or_also("r, rj, ri, at");

/// The name of a job that has none.
fn numbered(index: usize, span: Span) -> Node {
    Node::new(format!("J{}", index + 1), span)
}

/// A row's own name, or else its number.
fn name(index: usize, row: Record, is_named: bool) -> Option<Node> {
    if is_named { row.need(&JOB).map(Value::node) } else { Some(numbered(index, row.span())) }
}

/// A row of a table as a job, with the keys that only its kind of table has.
fn job<'k>(
    row: Record,
    [name, time]: [Option<Node>; 2],
    more: impl IntoIterator<Item = (&'k str, Option<Node>)>,
) -> Node {
    let entries = [
        ("name", name),
        ("time", time),
        ("due", row.given(&DUE).map(Value::time)),
        ("weight", row.given(&WEIGHT).map(Value::number)),
        ("release", row.given(&RELEASE).map(Value::time)),
    ];
    Node::sparse(entries.into_iter().chain(more), row.span())
}

/// A shop of bare numbers, from each job's time on each machine.
fn numbered_shop(shop: &str, times: Vec<Vec<&Word>>, span: Span) -> Node {
    let job = |(index, times): (usize, &Vec<&Word>)| {
        let span = times[0].span.clone();
        let list = Node::list(times.iter().map(|time| time.node()), span.clone());
        Node::table([("name", numbered(index, span.clone())), ("time", list)], span)
    };
    let plain = [("model", "machines"), ("shop", shop), ("objective", "makespan")]
        .map(|(key, value)| (key, Node::new(value, span.clone())));
    let lists = [
        ("machines", Node::new(times[0].len(), span.clone())),
        ("jobs", Node::list(times.iter().enumerate().map(job), span.clone())),
    ];
    Node::table(plain.into_iter().chain(lists), span)
}
