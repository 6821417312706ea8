//! A job shop as an exercise prints it, with no headings: a line such as `Job 1: M1(5) -> M2(7)` for each job.

use super::{machine_list, route, tree};
use crate::input::grid::column::{DUE, RELEASE, WEIGHT};
use crate::input::grid::{Cell, Spellings};
use crate::input::{Claim, Layout, Node, Reader, Report, lines};
use crate::models::jobshop::messages;

pub(super) const LAYOUT: Layout =
    Layout { name: "route_lines", title: "list of routes", reader: Reader::Bare { claim, read } };

type Steps = Vec<(Cell, f64)>;

/// A job's name, and each step's machine and time.
fn job(line: &Cell) -> Option<(Cell, Steps)> {
    let (name, route) = line.text.split_once([':', '：'])?;
    let is_route = has_arrow(route) || route.ends_with([')', ']', '）', '］']);
    if !is_route || [&DUE, &RELEASE, &WEIGHT].iter().any(|column| column.could_be(&line.part(name))) {
        return None;
    }
    let timed = |(machine, time): (Cell, Cell)| {
        Some((machine, time.key().parse().ok().filter(|_| time.is_figure())?))
    };
    Some((
        line.part(name),
        route::steps(&line.part(route)).ok()?.into_iter().map(timed).collect::<Option<_>>()?,
    ))
}

fn has_arrow(text: &str) -> bool {
    ["->", "→", "⇒"].iter().any(|arrow| text.contains(arrow))
}

/// The lines from the first that is meant as a job. Any above it are a title.
fn body(text: &str) -> Vec<Cell> {
    let is_job =
        |line: &Cell| job(line).is_some() || (line.text.contains([':', '：']) && has_arrow(&line.text));
    lines(text)
        .into_iter()
        .map(|line| Cell::new(line.text, line.span))
        .skip_while(|line| !is_job(line))
        .collect()
}

fn claim(text: &str) -> Claim {
    if !has_arrow(text) {
        return Claim::No;
    }
    let jobs: Vec<_> = body(text).iter().take(20).map(job).collect();
    // In a table's row such as `A,Saw:3 -> Drill:2`, the first colon is a step's.
    let is_named = |(name, _): &&(Cell, Steps)| !name.text.contains([',', ';', '\t', '"', '=']);
    let is_meant = jobs.len() > 1 && 2 * jobs.iter().flatten().filter(is_named).count() > jobs.len();
    if is_meant { Claim::Sure } else { Claim::No }
}

fn read(text: &str, report: &Report) -> Option<Node> {
    let (mut machines, mut jobs) = (Spellings::default(), Vec::new());
    for line in body(text) {
        let (name, steps) =
            job(&line).or_else(|| report.fail(line.span.clone(), messages::bad_step(&line.text)))?;
        let step = |(machine, time): (Cell, f64)| {
            machines.add(&machine);
            let span = line.span.clone();
            let time = if time.fract() == 0.0 { Node::new(time as i64, span) } else { Node::new(time, span) };
            Node::list([machines.node(&machine), time], line.span.clone())
        };
        let route = Node::list(steps.into_iter().map(step), line.span.clone());
        jobs.push(Node::table([("name", name.node()), ("route", route)], line.span));
    }
    Some(tree(machine_list(&machines, 0..0, report), jobs, 0..0))
}
