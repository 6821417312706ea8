//! The textbook's methods as exercises. Their draws and conditions are stored data.

mod branch_and_bound;
mod flow;
mod lawler;
mod mcnaughton;
mod measures;
mod moore;
mod rules;
mod srpt;
mod timing;
mod words;

use std::sync::Arc;

use serde_json::{Value as Json, json};

use super::methods::{Method, Textbook};
use super::shop::{Kind, Objective, Shop};
use super::{read, schema};
use crate::exercise::{
    DataTable, Drill, Exercises, MOST_ITEMS, Topic, letter, read_drawn, words as shared_words,
};
use crate::message::listed;
use crate::priority::{Rule, words as rule_words};

const MOST_MACHINES: usize = 5;

pub(super) const EXERCISES: Exercises = Exercises {
    topics: &[
        Topic { name: "measures", unit: 1, draw: measures::draw, pose: measures::pose },
        Topic { name: "rules", unit: 2, draw: rules::draw_dated, pose: rules::pose_three },
        Topic { name: "wspt", unit: 2, draw: rules::draw_weighted, pose: rules::pose_wspt },
        Topic { name: "moore", unit: 3, draw: moore::draw, pose: moore::pose },
        Topic { name: "lawler", unit: 3, draw: lawler::draw, pose: lawler::pose },
        Topic { name: "srpt", unit: 3, draw: srpt::draw, pose: srpt::pose },
        Topic {
            name: "branch_and_bound",
            unit: 4,
            draw: branch_and_bound::draw,
            pose: branch_and_bound::pose,
        },
        Topic { name: "lpt", unit: 5, draw: rules::draw_parallel, pose: rules::pose_lpt },
        Topic { name: "mcnaughton", unit: 5, draw: mcnaughton::draw, pose: mcnaughton::pose },
        Topic { name: "johnson", unit: 6, draw: flow::draw_two, pose: flow::pose_johnson },
        Topic { name: "neh", unit: 6, draw: flow::draw_three, pose: flow::pose_neh },
    ],
    varied: &["time"],
};

/// A method on a teacher's own instance.
pub(super) fn drill(shop: Arc<Shop>, method: Method) -> Option<Drill> {
    let Method::Textbook(method) = method else { return None };
    let is_dated = shop.jobs.iter().all(|job| job.due.is_some());
    let suits_paper = (2..=MOST_ITEMS).contains(&shop.jobs.len())
        && shop.machines.len() <= MOST_MACHINES
        && shop.jobs.iter().all(|job| job.work > 0)
        && (is_dated || !shop.objective.needs_dues())
        && !(shop.has_setups() || shop.is_unrelated() || shop.kind == Kind::Open)
        && shop.preempt == matches!(method, Textbook::Srpt | Textbook::McNaughton);
    let is_bounded = match shop.kind {
        Kind::Flow => shop.objective == Objective::Makespan && shop.is_plain(),
        _ => shop.objective == Objective::MaxLateness && !shop.has_precedences(),
    };
    match method {
        _ if !suits_paper => None,
        Textbook::Rule(Rule::Edd | Rule::Slack | Rule::Cr) if !is_dated => None,
        Textbook::Rule(rule) => rules::drill(shop, rule),
        Textbook::Moore if is_dated && shop.is_plain() => Some(moore::drill(shop)),
        Textbook::Lawler if is_dated && !shop.has_releases() => Some(lawler::drill(shop)),
        Textbook::Srpt if shop.kind == Kind::Single && !shop.has_precedences() => Some(srpt::drill(shop)),
        Textbook::McNaughton if shop.scale.decimals() == 0 => Some(mcnaughton::drill(shop)),
        Textbook::Johnson if shop.is_plain() => Some(flow::johnson(shop)),
        Textbook::Neh if shop.is_plain() && shop.jobs.len() <= flow::MOST_INSERTED => Some(flow::neh(shop)),
        Textbook::BranchAndBound if is_bounded && shop.jobs.len() <= branch_and_bound::MOST_JOBS => {
            Some(branch_and_bound::drill(shop))
        }
        _ => None,
    }
}

/// An instance of so many jobs, named by letters. `settings` has its other keys.
fn document(mut settings: Json, count: usize, mut job: impl FnMut(usize) -> Json) -> Json {
    let mut named = |index| {
        let mut entry = json!({ "name": letter(index) });
        extend(&mut entry, job(index));
        entry
    };
    settings["jobs"] = (0..count).map(&mut named).collect();
    let mut document = json!({ "model": "machines" });
    extend(&mut document, settings);
    document
}

fn extend(object: &mut Json, more: Json) {
    if let (Json::Object(object), Json::Object(more)) = (object, more) {
        object.extend(more);
    }
}

fn shop_of(document: &Json) -> Arc<Shop> {
    Arc::new(read_drawn(document, &schema::DOCUMENT, read::shop))
}

/// All that the instance says of its jobs.
fn job_table(shop: &Shop) -> Vec<DataTable> {
    let time = |ticks: i64| shop.time(ticks).to_string();
    let mut table = DataTable::new(shared_words::heading_job(), &shop.names);
    if shop.has_releases() {
        table = table.column(shared_words::heading_release(), |job| time(shop.jobs[job].release));
    }
    if shop.kind == Kind::Flow {
        for (machine, name) in shop.machines.iter().enumerate() {
            table = table.column(name.clone(), |job| time(shop.jobs[job].time(machine)));
        }
    } else {
        table = table.column(rule_words::heading_time(), |job| time(shop.jobs[job].work));
    }
    if shop.jobs.iter().any(|job| job.weight != 1) {
        table = table.column(rule_words::heading_weight(), |job| shop.jobs[job].weight.to_string());
    }
    let before = |job: usize| listed(shop.jobs[job].predecessors.iter().map(|other| &shop.names[*other]));
    table = table.column(rule_words::heading_due(), |job| shop.jobs[job].due.map(time).unwrap_or_default());
    vec![table.column(shared_words::heading_after(), before)]
}
