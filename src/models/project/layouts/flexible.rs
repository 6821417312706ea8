//! A flexible job shop in a table. A step's choice of machines is a list in a cell, several rows of one step, or a
//! column for each machine. Each step becomes a task with a mode for each choice.

use super::resource;
use crate::input::grid::column::{AFTER, BETWEEN, DUE, DURATION, JOB, MACHINE, RELEASE, STEP, WEIGHT};
use crate::input::grid::{Cell, Column, Grid, Kind, Record, Spellings, Value, sort_by_number, template};
use crate::input::{Claim, Layout, Node, Reader};
use crate::models::project::messages;

pub(super) const ROWS: Layout = Layout {
    name: "flexible_table",
    title: "table of steps with a choice of machines",
    reader: Reader::Table(Kind {
        columns: &[&JOB, &STEP, &MACHINES, &DURATION, &DUE, &WEIGHT, &RELEASE],
        needed: &[&[&JOB], &[&MACHINES], &[&DURATION, &STEP]],
        refused: &[&BETWEEN, &AFTER],
        template: template!("project/flexible_table"),
        claim: claim_rows,
        read: read_rows,
        ..Kind::PLAIN
    }),
};

pub(super) const MATRIX: Layout = Layout {
    name: "flexible_matrix_table",
    title: "table of steps with a column for each machine",
    reader: Reader::Table(Kind {
        columns: &[&JOB, &STEP, &DUE, &WEIGHT, &RELEASE],
        needed: &[&[&JOB], &[&STEP]],
        refused: &[&BETWEEN, &AFTER],
        claim: claim_matrix,
        read: read_matrix,
        ..Kind::PLAIN
    }),
};

const MACHINES: Column = MACHINE.or_also("machines").containing("machine, 機械, 設備");

/// Each machine that a row could use, with its time.
type Choices = Vec<(Cell, Node)>;

/// A job's steps, each with its label and its rows. Without labels, each row is a step.
fn steps<'a>(rows: &[Record<'a>]) -> Vec<(Option<Value<'a>>, Vec<Record<'a>>)> {
    let (mut labels, mut steps): (_, Vec<(_, Vec<Record>)>) = (Spellings::default(), Vec::new());
    let is_labelled = rows[0].get(&STEP).is_some();
    let mut current = 0;
    for row in rows {
        let label = row.get(&STEP).filter(|_| is_labelled);
        // A blank goes on from the row above, as under merged cells.
        current = label.map_or(if is_labelled { current } else { steps.len() }, |label| labels.add(&label));
        if current == steps.len() {
            steps.push((label, Vec::new()));
        }
        steps[current].1.push(*row);
    }
    steps
}

/// `Drill/Tap` may be the name of one machine, unless one of its parts is another's.
fn claim_rows(grid: &Grid) -> Claim {
    let cells: Vec<Value> = grid.records().filter_map(|row| row.get(&MACHINES)).collect();
    let mut names = Spellings::default();
    cells.iter().for_each(|cell| _ = names.add(cell));
    let is_list = |cell: &Cell| {
        cell.alternatives(false).len() > 1
            || Some(cell.alternatives(true))
                .is_some_and(|parts| parts.len() > 1 && parts.iter().any(|part| names.find(part).is_some()))
    };
    let repeats: usize = grid.groups(&JOB).iter().map(|(_, rows)| rows.len() - steps(rows).len()).sum();
    // One step left blank may be a slip.
    let is_slip = repeats == 1 && grid.records().any(|row| row.get(&STEP).is_none());
    if !grid.has(&DURATION) {
        let is_timed = |cell: &Cell| cell.alternatives(true).iter().all(|choice| timed(choice).is_some());
        if names.iter().all(is_timed) { Claim::Sure } else { Claim::No }
    } else if names.iter().any(is_list) || (repeats > 0 && !is_slip) {
        Claim::Sure
    } else if is_slip || names.iter().any(|cell| cell.alternatives(true).len() > 1) {
        Claim::Maybe
    } else {
        Claim::No
    }
}

/// `M1(5)` or `M1: 5`.
fn timed(choice: &Cell) -> Option<(Cell, Cell)> {
    let apart = || <[Cell; 2]>::try_from(choice.split(&[':', '='])).ok().map(Into::into);
    choice.bracketed().or_else(apart).filter(|(machine, time)| !machine.is_blank() && time.is_figure())
}

fn with_own_times(grid: &Grid, row: Record) -> Choices {
    let Some(cell) = row.need(&MACHINES) else { return Vec::new() };
    let choice = |choice: &Cell| {
        let (machine, time) =
            timed(choice).or_else(|| grid.report.fail(cell.span.clone(), messages::uneven_choices(1, 0)))?;
        Some((machine, cell.piece(&time).time()))
    };
    cell.alternatives(true).iter().filter_map(choice).collect()
}

fn is_decimal(time: &Cell) -> bool {
    time.text.split_once(',').is_some_and(|(whole, rest)| format!("{whole}{rest}").parse::<u64>().is_ok())
}

fn read_rows(grid: &Grid) -> Option<Node> {
    if !grid.has(&DURATION) {
        return shop(grid, &|row| with_own_times(grid, row));
    }
    let mut steps = grid.records().filter_map(|row| row.get(&MACHINES).zip(row.get(&DURATION)));
    let has_decimal_commas =
        steps.any(|(machines, time)| machines.alternatives(true).len() != 2 && is_decimal(&time));
    shop(grid, &|row| listed(grid, row, has_decimal_commas))
}

fn listed(grid: &Grid, row: Record, has_decimal_commas: bool) -> Choices {
    let Some((cell, time)) = row.need(&MACHINES).zip(row.need(&DURATION)) else { return Vec::new() };
    let machines = cell.alternatives(true);
    if let Some(joint) = machines.iter().find(|machine| machine.is_joint(&machines)) {
        grid.report.error(cell.span.clone(), messages::joint_machines(&joint.text));
    }
    let mut times = time.part(&time.text.replace(" or ", ",")).split(&[',', ';', '/', '|', '、', '・', '･']);
    // Beside two machines, `4,5` is one time if other rows have decimal commas, and two if the machines have a comma.
    if machines.len() == 2 && is_decimal(&time) {
        if has_decimal_commas {
            times.truncate(1);
        } else if !cell.text.contains(',') {
            grid.report.error(time.span.clone(), messages::one_time_or_two(&time.text));
        }
    }
    let times: Vec<Node> = match (machines.len(), times.len()) {
        (count, 1) | (count @ 1, _) => vec![time.time(); count],
        (count, found) if count == found => times.iter().map(|own| time.piece(own).time()).collect(),
        (count, found) => {
            grid.report.fail(time.span.clone(), messages::uneven_choices(count, found)).unwrap_or_default()
        }
    };
    machines.into_iter().zip(times).collect()
}

fn claim_matrix(grid: &Grid) -> Claim {
    let columns = grid.numbers();
    let are_machines = columns.len() > 1
        && !columns.iter().any(|(_, heading)| DURATION.could_be(heading) || MACHINE.could_be(heading));
    let has_routes = || grid.groups(&JOB).iter().any(|(_, rows)| rows.len() > 1);
    if are_machines && has_routes() { Claim::Sure } else { Claim::No }
}

fn read_matrix(grid: &Grid) -> Option<Node> {
    let columns = grid.numbers();
    shop(grid, &|row| {
        let choice = |(place, heading): &(usize, &Cell)| {
            let time =
                row.at(*place).filter(|time| !time.is_none() && !time.is_one_of(&["x", "×", "∞", "inf"]))?;
            Some((heading.without_unit(), time.time()))
        };
        columns.iter().filter_map(choice).collect()
    })
}

fn shop(grid: &Grid, choices: &dyn Fn(Record) -> Choices) -> Option<Node> {
    let (mut machines, mut tasks) = (Spellings::default(), Vec::new());
    for (job, rows) in grid.groups(&JOB) {
        let mut steps = steps(&rows);
        if rows.iter().any(|row| row.get(&STEP).is_some()) {
            rows[0].need(&STEP)?;
            grid.sort_steps(&mut steps, |(label, _)| label.as_ref().expect("each step has a label"));
        }
        for (number, (_, step)) in (1..).zip(&steps) {
            let (span, mut seen) = (step[0].span(), Spellings::default());
            let mode = |(place, (machine, time)): (usize, (Cell, Node))| {
                if seen.add(&machine) != place {
                    grid.report.error(machine.span.clone(), messages::machine_twice(&machine.text));
                }
                let known = machines.add(&machine);
                let uses = Node::table([(&*machines[known].text, Node::new(1, span.clone()))], span.clone());
                Node::table([("duration", time), ("uses", uses)], span.clone())
            };
            let modes: Vec<Node> = step.iter().flat_map(|row| choices(*row)).enumerate().map(mode).collect();
            if modes.is_empty() && !grid.report.has_errors() {
                return grid.report.fail(span, messages::no_machine());
            }
            let name = |number: usize| Node::new(format!("{}.{number}", job.text), span.clone());
            let at = |step: usize, column| (number == step).then(|| Value::once(&rows, column)).flatten();
            let entries = [
                ("name", Some(name(number))),
                ("modes", Some(Node::list(modes, span.clone()))),
                ("after", (number > 1).then(|| Node::list([name(number - 1)], span.clone()))),
                ("release", at(1, &RELEASE).map(Value::time)),
                ("due", at(steps.len(), &DUE).map(Value::time)),
                ("weight", at(steps.len(), &WEIGHT).map(Value::number)),
            ];
            tasks.push(Node::sparse(entries, span));
        }
    }
    grid.note_goal(&WEIGHT, "weighted_tardiness");
    machines.note_lookalikes(grid.report);
    let mut machines = machines.to_vec();
    sort_by_number(&mut machines, |machine| machine);
    let resources =
        machines.iter().map(|machine| resource(&machine.text, Node::new(1, machine.span.clone()), true));
    let entries = [
        // As in a job shop.
        (
            "objective",
            grid.goal_in_title().or_else(|| grid.has(&DUE).then(|| Node::new("total_tardiness", 0..0))),
        ),
        ("time_unit", grid.time_unit()),
        ("resources", Some(Node::list(resources, grid.span()))),
        ("tasks", Some(Node::list(tasks, grid.span()))),
    ];
    grid.instance("project", entries)
}
