//! Flow shops: Johnson's rule (1954), and best insertion (Nawaz, Enscore and Ham, 1983).

use std::sync::Arc;

use serde_json::{Value as Json, json};

use super::timing::{ask_ends, ask_measure, value};
use super::{document, job_table, shop_of, words};
use crate::arithmetic::in_order;
use crate::exercise::{Choice, Drill, Expected, Paper, Slip, least_by, words as shared_words};
use crate::message::listed;
use crate::models::machines::frontier;
use crate::models::machines::methods::johnson::{self as rule, Pairs};
use crate::models::machines::methods::{Neh, Procedure};
use crate::models::machines::shop::{Objective, Shop};
use crate::models::machines::timetable;
use crate::search::Random;

pub(super) const MOST_INSERTED: usize = 6;

fn draw(random: &mut Random, jobs: usize, machines: usize, longest: i64) -> Json {
    let names = Vec::from_iter((1..=machines).map(|number| format!("M{number}")));
    document(
        json!({ "shop": "flow", "machines": names, "objective": Objective::Makespan }),
        jobs,
        |_| json!({ "time": Vec::from_iter((0..machines).map(|_| random.between(1, longest))) }),
    )
}

pub(super) fn draw_two(random: &mut Random) -> Json {
    draw(random, 5, 2, 12)
}

pub(super) fn draw_three(random: &mut Random) -> Json {
    draw(random, 4, 3, 9)
}

/// Two jobs at least go to each end, and both the order as listed and the shortest first are worse.
pub(super) fn pose_johnson(document: &Json, _: &mut Random) -> Option<Drill> {
    let shop = shop_of(document);
    let pairs = rule::pairs(&shop, 1);
    let [front, back] =
        [[0, 1], [1, 0]].map(|[less, more]| pairs.iter().filter(|pair| pair[less] < pair[more]).count());
    let shortest_first = in_order(&pairs.iter().map(|[first, _]| *first).collect::<Vec<_>>());
    let is_beaten = |order: &[usize]| value(&shop, order) > value(&shop, &rule::sequence(&pairs));
    (front.min(back) >= 2 && is_beaten(&shop.order) && is_beaten(&shortest_first)).then(|| johnson(shop))
}

pub(super) fn johnson(shop: Arc<Shop>) -> Drill {
    let names = &shop.machines;
    let [a, b] = [&names[..names.len() - 1], &names[1..]].map(|part| part.join(" + "));
    let about = words::about_johnson(listed(names.iter()), a, b);
    Drill::new(about, job_table(&shop), move |paper| examine_johnson(paper, &shop)).worked_by(&["johnson"])
}

fn least_time(pairs: &Pairs, job: usize) -> i64 {
    pairs[job][0].min(pairs[job][1])
}

/// The rule works inwards from both ends of the order.
fn johnson_slips(pairs: &Pairs, order: &[usize]) -> Vec<Slip> {
    let (mut left, mut slips) = (order.to_vec(), Vec::new());
    while let [first, .., last] = left[..] {
        let best = least_by(left.iter().copied(), |job| least_time(pairs, job))[0];
        let placed = match least_time(pairs, best) {
            least if pairs[first][0] == least => first,
            least if pairs[last][1] == least => last,
            least => {
                let usurper = if pairs[best][0] == least { first } else { last };
                slips.extend(
                    order.iter().position(|job| *job == usurper).map(|place| Slip { place, better: best }),
                );
                best
            }
        };
        left.retain(|job| *job != placed);
    }
    slips
}

fn examine_johnson(paper: &mut Paper, shop: &Shop) {
    let (pairs, jobs) = (rule::pairs(shop, shop.machines.len() - 1), 0..shop.jobs.len());
    let first_times = least_by(jobs.clone(), |job| pairs[job][0]);
    let choice = Choice::new(least_by(jobs, |job| least_time(&pairs, job)))
        .by_figures(&shop.names, &shop.order, |job| shop.time(least_time(&pairs, job)).to_string())
        .unless(|given| first_times.contains(&given[0]), words::both_columns);
    paper.pick("first_placed", words::johnson_first(), &shop.names, choice);

    let key = rule::sequence(&pairs);
    let figure = |job: usize| match pairs[job] {
        [a, b] if a <= b => format!("a = {}", shop.time(a)),
        [_, b] => format!("b = {}", shop.time(b)),
    };
    let front = key.iter().filter(|job| pairs[**job][0] <= pairs[**job][1]).count();
    let has_back_reversed =
        |given: &[usize]| given[..front] == key[..front] && given[front..].iter().rev().eq(&key[front..]);
    let choice = Choice::new(key.clone())
        .by_figures(&shop.names, &key, figure)
        .unless(has_back_reversed, words::back_reversed)
        .unless(|given| given.iter().rev().eq(&key), shared_words::reversed);
    let order = paper
        .order("order", words::johnson_order(), &shop.names, choice, &|order| johnson_slips(&pairs, order));
    let ends = ask_ends(paper, shop, "ends", &order);
    ask_measure(paper, shop, Objective::Makespan, &ends);
}

/// No two jobs have the same total, and NEH beats the order of the totals and its reverse.
pub(super) fn pose_neh(document: &Json, _: &mut Random) -> Option<Drill> {
    let shop = shop_of(document);
    let mut order = in_order(&shop.jobs.iter().map(|job| job.work).collect::<Vec<_>>());
    let is_tied = order.windows(2).any(|pair| shop.jobs[pair[0]].work == shop.jobs[pair[1]].work);
    let method = Neh::new(shop.clone()).finished();
    let rising = value(&shop, &order);
    order.reverse();
    (!is_tied && timetable::value(&shop, &method.timetable()) < rising.min(value(&shop, &order)))
        .then(|| neh(shop))
}

pub(super) fn neh(shop: Arc<Shop>) -> Drill {
    let about = words::about_neh(listed(shop.machines.iter()));
    Drill::new(about, job_table(&shop), move |paper| examine_neh(paper, &shop)).worked_by(&["neh"])
}

fn examine_neh(paper: &mut Paper, shop: &Shop) {
    let totals: Vec<f64> = shop.jobs.iter().map(|job| -job.work as f64).collect();
    let by_total = paper.sorted("by_total", words::by_total(), &shop.names, &totals, &|choice, key| {
        let choice = choice.by_figures(&shop.names, key, |job| shop.time(shop.jobs[job].work).to_string());
        choice.unless_sorted(|job| shop.jobs[job].work, shared_words::reversed)
    });
    let (mut order, mut makespan) = (vec![by_total[0]], 0);
    for (&job, number) in by_total[1..].iter().zip(2..) {
        let places = Vec::from_iter((1..=number).map(|place: usize| place.to_string()));
        let makespans = paper.row(&format!("tries_{number}"), words::tries(number), &places, &|place| {
            partial_makespan(shop, &[&order[..place], &[job], &order[place..]].concat())
        });
        let choice = Choice::new(least_by(0..number, |place| makespans[place]));
        let choice =
            choice.by(format!("min({})", listed(makespans.iter().map(|makespan| shop.time(*makespan)))));
        let place = paper.pick(&format!("place_{number}"), words::kept_place(number), &places, choice);
        order.insert(place, job);
        makespan = makespans[place];
    }
    let expected =
        Expected::exactly(shop.time(makespan)).by(listed(order.iter().map(|job| &shop.names[*job])));
    paper.number(Objective::Makespan.name(), shared_words::makespan(), expected);
}

/// Its working is when each job leaves the last machine.
fn partial_makespan(shop: &Shop, order: &[usize]) -> Expected {
    let ends = timetable::completions(shop, &frontier::timetable(shop, order));
    let working = listed(order.iter().map(|job| format!("{} ({})", shop.names[*job], shop.time(ends[*job]))));
    let expected = Expected::exactly(shop.time(ends[order[order.len() - 1]])).by(working);
    expected.unless(order.iter().map(|job| shop.jobs[*job].work).sum(), words::no_overlap)
}
