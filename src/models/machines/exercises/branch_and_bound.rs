//! Depth-first branch and bound over the job that comes next (Baker and Su, 1974; Ignall and Schrage, 1965).

use std::sync::Arc;

use serde_json::{Value as Json, json};

use super::timing::value;
use super::{document, job_table, shop_of, words};
use crate::exercise::{Choice, Drill, Expected, Paper, greedy_order, least_by};
use crate::message::listed;
use crate::models::machines::bound::Bounder;
use crate::models::machines::frontier::{self, Frontier};
use crate::models::machines::methods::{BranchAndBound, Procedure, node_bound};
use crate::models::machines::shop::{Kind, Objective, Shop};
use crate::models::machines::timetable::completions;
use crate::search::Random;
use crate::sorting::Arrange;

pub(super) const MOST_JOBS: usize = 5;
const JOBS: usize = 4;

/// Two long jobs come early and are due late, and two short ones come later and are urgent. So preemption would help.
pub(super) fn draw(random: &mut Random) -> Json {
    let mut are_urgent = [false, false, true, true];
    random.shuffle(&mut are_urgent);
    document(json!({ "objective": Objective::MaxLateness }), JOBS, |job| {
        let (release, time, slack) = match are_urgent[job] {
            true => (random.between(2, 10), random.between(2, 5), random.between(0, 2)),
            false => (random.between(0, 3), random.between(4, 9), random.between(4, 12)),
        };
        json!({ "release": release, "time": time, "due": release + time + slack })
    })
}

/// The first complete order prunes two of the other first jobs, and the third must be looked into.
pub(super) fn pose(document: &Json, _: &mut Random) -> Option<Drill> {
    let shop = shop_of(document);
    let bounds = Vec::from_iter((0..JOBS).map(|job| bound(&shop, &[job])));
    let dive = greedy_order(JOBS, &|placed, left| best_children(&shop, &bounds, placed, left));
    (pruned(&bounds, dive[0], value(&shop, &dive)).len() == 2).then(|| drill(shop))
}

pub(super) fn drill(shop: Arc<Shop>) -> Drill {
    let about = match shop.kind {
        Kind::Flow => words::about_flow_branching(listed(shop.machines.iter())),
        _ => words::about_branching(),
    };
    Drill::new(about, job_table(&shop), move |paper| examine(paper, &shop)).worked_by(&["branch_and_bound"])
}

/// Of the node that begins with these jobs.
fn bound(shop: &Shop, path: &[usize]) -> i64 {
    let mut frontier = Frontier::new(shop);
    path.iter().for_each(|job| frontier.place(shop, *job, None, drop));
    node_bound(shop, &mut Bounder::new(shop), &frontier)
}

/// `bounds` are those of the first level.
fn best_children(shop: &Shop, bounds: &[i64], placed: &[usize], left: &[usize]) -> Vec<usize> {
    let mut bounds = bounds.to_vec();
    if !placed.is_empty() && left.len() > 1 {
        left.iter().for_each(|job| bounds[*job] = bound(shop, &[placed, &[*job]].concat()));
    }
    least_by(left.iter().copied(), |job| bounds[job])
}

fn pruned(bounds: &[i64], explored: usize, incumbent: i64) -> Vec<usize> {
    (0..bounds.len()).filter(|job| *job != explored && bounds[*job] >= incumbent).collect()
}

fn examine(paper: &mut Paper, shop: &Arc<Shop>) {
    let names = &shop.names;
    let bounds = paper.row("bounds", words::first_bounds(), names, &|job| {
        let alone = shop.cost(job, shop.jobs[job].release + shop.jobs[job].work);
        let expected = Expected::exactly(shop.time(bound(shop, &[job]))).by(relaxation(shop, job));
        expected.unless(alone, words::rest_left_out)
    });
    let next = |placed: &[usize], left: &[usize]| best_children(shop, &bounds, placed, left);
    let dive = paper.greedy("dive", words::dive(), names, &next, &|choice, key| {
        let node =
            |depth: usize| format!("{} ({})", names[key[depth]], shop.time(bound(shop, &key[..=depth])));
        choice.by(listed((0..key.len()).map(node)))
    });
    let ends = completions(shop, &frontier::timetable(shop, &dive));
    let costs = listed(dive.iter().map(|job| shop.time(shop.cost(*job, ends[*job]))));
    let expected = Expected::exactly(shop.time(shop.value(&ends))).by(format!("max({costs})"));
    let incumbent = paper.number("incumbent", words::incumbent(), expected);

    let is_worse = |job: usize| job != dive[0] && bounds[job] > incumbent;
    let key = pruned(&bounds, dive[0], incumbent);
    let working =
        listed(key.iter().map(|job| format!("{} ≥ {}", shop.time(bounds[*job]), shop.time(incumbent))));
    let choice = Choice::new(key)
        .by(working)
        .unless(|given| given.iter().any(|job| bounds[*job] < incumbent), words::pruned_too_soon)
        .unless(
            |given| given.iter().copied().eq((0..names.len()).filter(|job| is_worse(*job))),
            words::equal_is_pruned,
        );
    paper.set("pruned", words::pruned_first(), names, choice);

    let search = BranchAndBound::new(shop.clone()).finished();
    let order =
        listed(search.timetable().iter().filter(|piece| piece.machine == 0).map(|piece| &names[piece.job]));
    let expected = Expected::exactly(shop.time(search.best().unwrap_or(incumbent))).by(order);
    let least = bounds.iter().copied().min().unwrap_or(0);
    paper.number(
        shop.objective.name(),
        words::optimum(),
        expected.unless(least, words::bound_for_value).unless(incumbent, words::stopped_too_soon),
    );
}

/// Each job's lateness when `first` runs whole and the others follow by preemptive EDD. A flow shop has no such working.
fn relaxation(shop: &Shop, first: usize) -> String {
    if shop.kind == Kind::Flow {
        return String::new();
    }
    let start = shop.jobs[first].release + shop.jobs[first].work;
    let mut relaxed = Shop { preempt: true, ..shop.clone() };
    (0..shop.jobs.len())
        .filter(|job| *job != first)
        .for_each(|job| relaxed.jobs[job].release = shop.jobs[job].release.max(start));
    let mut order = shop.order.clone();
    order.arrange_by_key(|job| (*job != first, shop.jobs[*job].due));
    let ends = completions(shop, &frontier::timetable(&relaxed, &order));
    let term = |job: &usize| {
        let (end, due) = (shop.time(ends[*job]), shop.time(shop.jobs[*job].due.unwrap_or(0)));
        format!("{}: {end} − {due}", shop.names[*job])
    };
    format!("max({})", listed(order.iter().map(term)))
}
