//! A job shop as a program gives it: a list of jobs, each a list of (machine, time) pairs.

use std::collections::BTreeSet;

use super::{numbered_job, tree};
use crate::input::{Claim, Layout, Node, Reader, Report, lines, literal};
use crate::models::jobshop::messages;
use crate::sorting::gather;

pub(super) const LAYOUT: Layout =
    Layout { name: "python_routes", title: "Python list of routes", reader: Reader::Bare { claim, read } };

/// By its opening brackets, so that a slip further on is reported as one.
fn claim(text: &str) -> Claim {
    let code: String = lines(text)
        .iter()
        .take(6)
        .flat_map(|line| line.text.chars())
        .filter(|c| !c.is_whitespace())
        .take(300)
        .collect();
    let opens = code
        .find('[')
        .is_some_and(|at| code[at..].chars().take(3).filter(|c| "[(".contains(*c)).count() == 3);
    if opens && !code.contains(&"[".repeat(5)) { Claim::Sure } else { Claim::No }
}

fn routes(list: &Node) -> Option<Vec<Vec<&[Node]>>> {
    let pairs = |job| {
        Node::items(job)?
            .iter()
            .map(|step| step.items().filter(|pair| pair.len() == 2 && pair[0].items().is_none()))
            .collect()
    };
    list.items()?.iter().map(pairs).collect()
}

/// Whether these are numbered from 0 or 1 with no gap, as machines are.
fn are_numbered<'a>(nodes: impl Iterator<Item = &'a Node>) -> bool {
    let numbers: BTreeSet<Option<u64>> = gather(nodes.map(|node| node.to_json().as_u64()));
    !numbers.contains(&None) && numbers.last() <= Some(&Some(numbers.len() as u64))
}

fn read(text: &str, report: &Report) -> Option<Node> {
    let start = text.find('[').unwrap_or(0);
    let (list, span) = (literal(text), start..start + 1);
    let routes =
        list.as_ref().and_then(routes).or_else(|| report.fail(span.clone(), messages::not_routes()))?;
    let side = |side: usize| routes.iter().flatten().map(move |pair| &pair[side]);
    let mut remarks =
        text.lines().filter_map(|line| line.split_once('#')).map(|(_, remark)| remark.to_lowercase());
    let says_time_first = |remark: String| {
        remark.split_once('(').is_some_and(|(_, pair)| {
            pair.find("machine")
                .zip(pair.find("time").or(pair.find("dur")))
                .is_some_and(|(machine, time)| time < machine)
        })
    };
    let is_named = side(0).all(|machine| machine.to_json().is_string());
    if remarks.any(says_time_first) || (!is_named && !are_numbered(side(0)) && are_numbered(side(1))) {
        return report.fail(span.clone(), messages::time_first());
    }
    let name = |machine: &Node| {
        machine.to_json().as_str().map_or_else(|| format!("M{}", machine.to_json()), str::to_owned)
    };
    let machines: BTreeSet<(Option<u64>, String)> =
        gather(side(0).map(|machine| (machine.to_json().as_u64(), name(machine))));
    let machines: Vec<String> = machines.into_iter().map(|(_, name)| name).collect();
    let step = |pair: &&[Node]| {
        Node::list([Node::new(name(&pair[0]), pair[0].span.clone()), pair[1].clone()], pair[0].span.clone())
    };
    let job = |(index, route): (usize, &Vec<&[Node]>)| {
        numbered_job(index, route.iter().map(step).collect(), span.clone())
    };
    Some(tree(Node::new(machines, span.clone()), routes.iter().enumerate().map(job).collect(), span.clone()))
}
