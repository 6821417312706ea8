//! Priority rules, on one machine and as list scheduling on several.

use std::sync::Arc;

use serde_json::{Value as Json, json};

use super::mcnaughton::{MACHINES, draw_times, expected_length};
use super::timing::{ask_ends, ask_mean_flow_time, ask_measure, value};
use super::{document, job_table, shop_of, words};
use crate::Message;
use crate::exercise::{Choice, Drill, Expected, Paper, Slip, words as shared_words};
use crate::message::listed;
use crate::models::machines::methods::{Dispatch, McNaughton, Procedure, Turn};
use crate::models::machines::shop::{Kind, Objective, Shop};
use crate::priority::Rule;
use crate::search::Random;
use crate::time::Time;

const JOBS: usize = 5;
const PARALLEL_JOBS: usize = 7;

/// What a rule does while it is made to take the jobs in a student's order.
#[derive(Default)]
struct Followed {
    order: Vec<usize>,
    slips: Vec<Slip>,
    /// The figure that each was ranked by.
    figures: Vec<String>,
}

/// With no order to follow, it makes its own and notes its figures.
fn follow(shop: &Arc<Shop>, rule: Rule, order: &[usize]) -> Followed {
    let (mut dispatch, mut followed) = (Dispatch::on_paper(shop.clone(), rule), Followed::default());
    loop {
        match dispatch.advance(&mut 0) {
            Turn::Done => return followed,
            Turn::Busy => continue,
            Turn::Decided(_) => {}
        }
        let best = dispatch.ties();
        let mut wanted = order.iter().copied().filter(|job| !followed.order.contains(job)).peekable();
        if wanted.peek().is_some_and(|job| !best.contains(job)) {
            followed.slips.push(Slip { place: followed.order.len(), better: best[0] });
        }
        let job = wanted.find(|job| dispatch.overrule(*job)).unwrap_or(best[0]);
        followed.figures.extend(order.is_empty().then(|| dispatch.figure(job)));
        followed.order.push(job);
    }
}

fn own_order(shop: &Arc<Shop>, rule: Rule) -> Vec<usize> {
    follow(shop, rule, &[]).order
}

/// `None` for a rule that is not worked by hand.
fn question(rule: Rule) -> Option<Message> {
    Some(match rule {
        Rule::Fifo => words::order_by_fifo(),
        Rule::Spt => words::order_by_spt(),
        Rule::Lpt => words::order_by_lpt(),
        Rule::Edd => words::order_by_edd(),
        Rule::Slack => words::order_by_slack(),
        Rule::Wspt => words::order_by_wspt(),
        Rule::Cr => words::order_by_cr(),
        Rule::Mwkr | Rule::Atc => return None,
    })
}

fn ask_order(paper: &mut Paper, shop: &Arc<Shop>, rule: Rule, id: &str) -> Vec<usize> {
    let Followed { order, figures, .. } = follow(shop, rule, &[]);
    let working =
        listed(order.iter().zip(figures).map(|(job, figure)| format!("{} ({figure})", shop.names[*job])));
    let backwards: Vec<usize> = order.iter().rev().copied().collect();
    let mut choice =
        Choice::new(order).by(working).unless(|given| given == backwards, shared_words::reversed);
    if rule == Rule::Cr {
        let ratio = |job: &usize| shop.jobs[*job].due.unwrap_or(0) as f64 / shop.jobs[*job].work as f64;
        choice = choice.unless(move |given| given.is_sorted_by_key(ratio), words::ratios_kept);
    }
    let words = question(rule).expect("it can be worked on paper");
    paper.order(id, words, &shop.names, choice, &|order| follow(shop, rule, order).slips)
}

pub(super) fn drill(shop: Arc<Shop>, rule: Rule) -> Option<Drill> {
    question(rule)?;
    let about = match shop.kind {
        Kind::Parallel => words::about_parallel(shop.machines.len()),
        Kind::Flow => words::about_flow_rule(listed(shop.machines.iter())),
        Kind::Single | Kind::Open => words::about_rule(),
    };
    let drill = Drill::new(about, job_table(&shop), move |paper| {
        let order = ask_order(paper, &shop, rule, "order");
        let ends = ask_ends(paper, &shop, "ends", &order);
        ask_measure(paper, &shop, shop.objective, &ends);
    });
    Some(drill.worked_by(&[rule.name()]))
}

pub(super) fn draw_dated(random: &mut Random) -> Json {
    document(
        json!({ "objective": Objective::MaxLateness }),
        JOBS,
        |_| json!({ "time": random.between(2, 12), "due": random.between(12, 32) }),
    )
}

/// The three orders differ, some job must be late, and SPT and EDD each lose by the other's measure.
pub(super) fn pose_three(document: &Json, _: &mut Random) -> Option<Drill> {
    let shop = shop_of(document);
    let [spt, edd, cr] = [Rule::Spt, Rule::Edd, Rule::Cr].map(|rule| own_order(&shop, rule));
    let is_shortest_first = edd.is_sorted_by_key(|job| shop.jobs[*job].work);
    let disagree =
        cr != spt && cr != edd && !is_shortest_first && (1..value(&shop, &spt)).contains(&value(&shop, &edd));
    let tables = disagree.then(|| job_table(&shop))?;
    let drill = Drill::new(words::about_three_rules(), tables, move |paper| {
        let order = ask_order(paper, &shop, Rule::Spt, "spt_order");
        let ends = ask_ends(paper, &shop, "spt_ends", &order);
        ask_mean_flow_time(paper, &ends);
        let order = ask_order(paper, &shop, Rule::Edd, "edd_order");
        let ends = ask_ends(paper, &shop, "edd_ends", &order);
        ask_measure(paper, &shop, Objective::MaxLateness, &ends);
        ask_order(paper, &shop, Rule::Cr, "cr_order");
    });
    Some(drill.worked_by(&[Rule::Spt, Rule::Edd, Rule::Cr].map(Rule::name)))
}

pub(super) fn draw_weighted(random: &mut Random) -> Json {
    document(
        json!({ "objective": Objective::WeightedCompletion }),
        JOBS,
        |_| json!({ "time": random.between(2, 12), "weight": random.between(1, 5) }),
    )
}

/// Neither the times alone nor the weights alone give the best order.
pub(super) fn pose_wspt(document: &Json, _: &mut Random) -> Option<Drill> {
    let shop = shop_of(document);
    let order = own_order(&shop, Rule::Wspt);
    let is_plain = order.is_sorted_by_key(|job| shop.jobs[*job].work)
        || order.is_sorted_by_key(|job| -shop.jobs[*job].weight);
    let tables = (!is_plain).then(|| job_table(&shop))?;
    Some(
        Drill::new(words::about_wspt(), tables, move |paper| examine_wspt(paper, &shop))
            .worked_by(&[Rule::Wspt.name()]),
    )
}

fn examine_wspt(paper: &mut Paper, shop: &Shop) {
    let row = paper.ask_row("ratios", words::ratios(), &shop.names);
    let ratio = |job: usize| {
        let (time, weight) = (shop.jobs[job].work as f64, shop.jobs[job].weight as f64);
        let expected = Expected::about(time / weight).by(format!("{time} ÷ {weight}"));
        paper.real_cell(row, job, expected.unless_about(weight / time, words::ratio_inverted))
    };
    let ratios: Vec<f64> = (0..shop.jobs.len()).map(ratio).collect();
    let words = words::order_by_wspt();
    let order = paper.sorted("order", words, &shop.names, &ratios, &|choice, key| {
        let choice = choice.by_figures(&shop.names, key, |job| Time::rounded(ratios[job]).to_string());
        let choice = choice.unless_sorted(|job| shop.jobs[job].work, words::weights_left_out);
        choice.unless_sorted(|job| -shop.jobs[job].weight, words::times_left_out)
    });
    let ends = ask_ends(paper, shop, "ends", &order);
    ask_measure(paper, shop, Objective::WeightedCompletion, &ends);
}

pub(super) fn draw_parallel(random: &mut Random) -> Json {
    let times = draw_times(random, PARALLEL_JOBS, 12);
    let settings = json!({ "shop": "parallel", "machines": MACHINES, "objective": Objective::Makespan });
    document(settings, PARALLEL_JOBS, |job| json!({ "time": times[job] }))
}

/// LPT misses the bound, but beats dealing the jobs to the machines in turn.
pub(super) fn pose_lpt(document: &Json, _: &mut Random) -> Option<Drill> {
    let shop = shop_of(document);
    let order = own_order(&shop, Rule::Lpt);
    let dealt: i64 = order.iter().step_by(shop.machines.len()).map(|job| shop.jobs[*job].work).sum();
    let bound = McNaughton::new(shop.clone()).length;
    let tables = (bound + 1..dealt).contains(&value(&shop, &order)).then(|| job_table(&shop))?;
    let drill = Drill::new(words::about_parallel(MACHINES), tables, move |paper| {
        let order = ask_order(paper, &shop, Rule::Lpt, "order");
        let ends = ask_ends(paper, &shop, "ends", &order);
        ask_measure(paper, &shop, Objective::Makespan, &ends);
        paper.number("simple_bound", words::simple_bound(), expected_length(&shop));
    });
    Some(drill.worked_by(&[Rule::Lpt.name()]))
}
