//! Without preemption: a variable for the order of each pair (Manne, 1960), and with setups one for each
//! job's direct predecessor. After the jobs' ends come the operations' starts, and then, where a job takes
//! one machine, the number of each job's machine.

use dandori_prover::{ConstraintModel, Variable};

use super::end_of;
use crate::models::machines::shop::{Kind, Shop};
use crate::models::machines::timetable::{Piece, Timetable};
use crate::schedule::LATEST;

const MOST_PAIRS: usize = 60_000;

pub(super) fn fits(shop: &Shop) -> bool {
    let (jobs, machines) = (shop.jobs.len() as u64, shop.machines.len() as u64);
    let pairs = shop.operations() as u64 * (jobs + if shop.kind == Kind::Flow { 0 } else { machines }) / 2;
    pairs <= MOST_PAIRS as u64
}

pub(super) fn add(shop: &Shop, horizon: i64, model: &mut ConstraintModel) {
    let steps = shop.operations() / shop.jobs.len();
    let starts: Vec<Vec<Variable>> = shop
        .jobs
        .iter()
        .map(|job| (0..steps).map(|_| model.variable(job.release, horizon)).collect())
        .collect();
    match shop.kind {
        Kind::Single | Kind::Parallel => add_one_stage(shop, &starts.concat(), model),
        Kind::Flow => add_flow(shop, &starts, model),
        Kind::Open => add_open(shop, &starts, model),
    }
}

/// Each is a start and a time.
fn order(model: &mut ConstraintModel, a_first: Variable, a: (Variable, i64), b: (Variable, i64)) {
    model.precedes(a.0, a.1, b.0, Some((a_first, true)));
    model.precedes(b.0, b.1, a.0, Some((a_first, false)));
}

fn pairs(count: usize) -> impl Iterator<Item = (usize, usize)> {
    (0..count).flat_map(|b| (0..b).map(move |a| (a, b)))
}

fn add_flow(shop: &Shop, starts: &[Vec<Variable>], model: &mut ConstraintModel) {
    let operation = |job: usize, machine: usize| (starts[job][machine], shop.jobs[job].time(machine));
    for (job, own) in starts.iter().enumerate() {
        for (machine, start) in own.iter().enumerate() {
            let next = own.get(machine + 1).copied().unwrap_or(end_of(job));
            model.precedes(*start, operation(job, machine).1, next, None);
        }
    }
    for (a, b) in pairs(starts.len()) {
        let a_first = model.variable(0, 1);
        (0..shop.machines.len())
            .for_each(|machine| order(model, a_first, operation(a, machine), operation(b, machine)));
    }
}

fn add_open(shop: &Shop, starts: &[Vec<Variable>], model: &mut ConstraintModel) {
    let (jobs, machines) = (starts.len(), shop.machines.len());
    let operation = |job: usize, machine: usize| (starts[job][machine], shop.jobs[job].time(machine));
    let of_jobs =
        (0..jobs).map(|job| (0..machines).map(|machine| operation(job, machine)).collect::<Vec<_>>());
    for (job, own) in of_jobs.clone().enumerate() {
        own.into_iter().for_each(|(start, time)| model.precedes(start, time, end_of(job), None));
    }
    for mut group in
        of_jobs.chain((0..machines).map(|machine| (0..jobs).map(|job| operation(job, machine)).collect()))
    {
        group.retain(|(_, time)| *time > 0);
        for (a, b) in pairs(group.len()) {
            let a_first = model.variable(0, 1);
            order(model, a_first, group[a], group[b]);
        }
    }
}

fn add_one_stage(shop: &Shop, starts: &[Variable], model: &mut ConstraintModel) {
    let (jobs, last) = (starts.len(), shop.machines.len() - 1);
    // Identical machines can be numbered in the order of their first jobs.
    let highest = |job: usize| if shop.is_unrelated() { last } else { last.min(job) };
    let machines: Vec<Variable> = (0..jobs).map(|job| model.variable(0, highest(job) as i64)).collect();
    for (index, job) in shop.jobs.iter().enumerate() {
        job.predecessors.iter().for_each(|before| model.precedes(end_of(*before), 0, starts[index], None));
        let lasts = |time: i64, when, model: &mut ConstraintModel| {
            model.equal(vec![(1, end_of(index)), (-1, starts[index])], time, when)
        };
        if let [time] = job.times[..] {
            lasts(time, None, model);
            continue;
        }
        let flags: Vec<Variable> = job.times.iter().map(|_| model.variable(0, 1)).collect();
        for ((flag, time), machine) in flags.iter().zip(&job.times).zip(0..) {
            model.equal(vec![(1, machines[index])], machine, Some((*flag, true)));
            lasts(*time, Some((*flag, true)), model);
        }
        model.equal(flags.iter().map(|flag| (1, *flag)).collect(), 1, None);
    }
    for (a, b) in pairs(jobs) {
        let mut ways = vec![(end_of(a), 0, starts[b]), (end_of(b), 0, starts[a])];
        ways.extend(
            [(machines[a], 1, machines[b]), (machines[b], 1, machines[a])].into_iter().filter(|_| last > 0),
        );
        let mut taken = Vec::new();
        for (first, gap, second) in ways {
            let flag = model.variable(0, 1);
            model.precedes(first, gap, second, Some((flag, true)));
            model.precedes(second, 1 - gap, first, Some((flag, false)));
            taken.push((-1, flag));
        }
        model.at_most(&taken, -1, None);
    }
    model.resource(
        last as i64 + 1,
        starts.iter().zip(&shop.jobs).map(|(start, job)| (*start, job.work, 1)).collect(),
    );
    if shop.has_setups() {
        add_setups(shop, starts, &machines, model);
    }
}

/// Every job directly follows one other, or a machine's beginning. Times are above 0, so no cycle can form.
fn add_setups(shop: &Shop, starts: &[Variable], machines: &[Variable], model: &mut ConstraintModel) {
    let jobs = starts.len();
    let mut leaving = vec![Vec::new(); jobs + shop.machines.len()];
    for job in 0..jobs {
        let mut entering = Vec::new();
        for (before, leaving) in leaving.iter_mut().enumerate().filter(|(before, _)| *before != job) {
            let follows = model.variable(0, 1);
            let when = Some((follows, true));
            match before.checked_sub(jobs) {
                Some(machine) => model.equal(vec![(1, machines[job])], machine as i64, when),
                None => {
                    model.equal(vec![(1, machines[job]), (-1, machines[before])], 0, when);
                    model.precedes(end_of(before), shop.setup(Some(before), job), starts[job], when);
                }
            }
            leaving.push((1, follows));
            entering.push((1, follows));
        }
        model.equal(entering, 1, None);
    }
    leaving.iter().for_each(|arcs| model.at_most(arcs, 1, None));
}

pub(super) fn pieces(shop: &Shop, values: &[i64]) -> Option<Timetable> {
    let steps = shop.operations() / shop.jobs.len();
    let piece = |operation: usize| {
        let (job, start) =
            (operation / steps, *values.get(operation).filter(|start| (0..=LATEST).contains(start))?);
        let machine = if shop.kind.visits_all() {
            operation % steps
        } else {
            usize::try_from(*values.get(shop.jobs.len() + job)?).ok()?
        };
        (machine < shop.machines.len()).then(|| Piece {
            job,
            machine,
            start,
            end: start + shop.jobs[job].time(machine),
        })
    };
    (0..shop.operations()).map(piece).collect()
}
