//! The job shop's layouts.

mod numbers;
mod python;
mod route;
mod sentences;
mod tables;

use crate::input::grid::{Cell, Spellings, sort_by_number};
use crate::input::{Layout, Node, Report, Span};

pub(super) const LAYOUTS: &[Layout] = &[
    numbers::TAILLARD,
    numbers::OR_LIBRARY,
    python::LAYOUT,
    sentences::LAYOUT,
    tables::OPERATIONS,
    tables::ROUTES,
];

/// The tree of a layout that gives nothing but machines and routes.
fn tree(machines: Node, jobs: Vec<Node>, span: Span) -> Node {
    let model = Node::new("jobshop", span.clone());
    Node::table([("model", model), ("machines", machines), ("jobs", Node::list(jobs, span.clone()))], span)
}

/// A job that has no name of its own.
fn numbered_job(index: usize, steps: Vec<Node>, span: Span) -> Node {
    let name = Node::new(format!("J{}", index + 1), span.clone());
    Node::table([("name", name), ("route", Node::list(steps, span.clone()))], span)
}

/// The machines that the routes name, in the order of their numbers if they have any.
fn machine_list(machines: &Spellings, span: Span, report: &Report) -> Node {
    machines.note_lookalikes(report);
    let mut machines = machines.to_vec();
    sort_by_number(&mut machines, |machine| machine);
    Node::list(machines.iter().map(Cell::node), span)
}
