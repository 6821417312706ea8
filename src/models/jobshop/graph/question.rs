//! The graph of a schedule for the page, and what comes of reversing one of its arcs.

use serde::{Deserialize, Serialize};
use tsify::Tsify;

use super::drawing::MOST_DRAWN;
use super::{Cycle, Focus, Graph, ShopArc, label, refusal, words};
use crate::Message;
use crate::explain::{GraphArc, GraphNode};
use crate::models::jobshop::link::{self, Packed};
use crate::models::jobshop::shop::{Operation, Shop};
use crate::time::Time;

#[derive(Deserialize, Tsify)]
pub(crate) struct GraphQuestion {
    /// An answer's `packed`. Only its machines' orders count.
    #[tsify(type = "unknown")]
    schedule: Packed,
    /// An arc between neighbours on a machine.
    reverse: Option<ShopArc>,
}

#[derive(Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub(crate) enum GraphReply {
    Drawn { graph: ShopGraph },
    Refused { reason: Message },
}

#[derive(Serialize, Tsify)]
pub(crate) struct ShopGraph {
    /// Job by job, each in the order of its route. Everything else refers to them by their places.
    operations: Vec<GraphOperation>,
    nodes: Vec<GraphNode>,
    arcs: Vec<GraphArc>,
    /// The critical path that is marked, in its runs on one machine.
    blocks: Vec<Vec<usize>>,
    makespan: Time,
    /// Every operation at its head, packed for the checker.
    #[tsify(type = "unknown")]
    schedule: Packed,
    /// What the reversal did, and why.
    effect: Option<Message>,
    /// The reversed arc, if it closes a cycle. That is then marked as fresh, and all else is as before.
    cycle_arc: Option<ShopArc>,
}

#[derive(Serialize, Tsify)]
struct GraphOperation {
    job: String,
    /// As in its row.
    step: String,
    machine: String,
    time: Time,
    head: Time,
    tail: Time,
    slack: Time,
}

pub(crate) fn graph(shop: &Shop, question: GraphQuestion) -> Option<GraphReply> {
    let count = shop.operations.len();
    let too_large = (count > MOST_DRAWN).then(|| words::too_large_to_draw(count, MOST_DRAWN));
    if let Some(reason) = refusal(shop).or(too_large) {
        return Some(GraphReply::Refused { reason });
    }
    let old = Graph::of_solution(shop, &link::unpack(shop, question.schedule)?)?;
    let graph = match question.reverse {
        None => describe(shop, &old, Focus::CriticalPath),
        Some(arc) if !old.has_machine_arc(arc) => return None,
        Some(arc) => match old.reversing(shop, arc) {
            Ok(new) => ShopGraph {
                effect: Some(effect(shop, arc, &old, &new)),
                ..describe(shop, &new, Focus::CriticalPath)
            },
            Err(cycle) => deadlock(shop, arc, &old, &cycle),
        },
    };
    Some(GraphReply::Drawn { graph })
}

fn describe(shop: &Shop, graph: &Graph, focus: Focus) -> ShopGraph {
    let operation = |(index, &Operation { job, machine, time }): (usize, &Operation)| GraphOperation {
        job: shop.job_names[job].clone(),
        step: shop.step_number(index).to_string(),
        machine: shop.machines[machine].clone(),
        time: shop.scale.of(time),
        head: shop.scale.of(graph.heads[index]),
        tail: shop.scale.of(graph.tails[index]),
        slack: shop.scale.of(graph.slack(shop, index)),
    };
    let (nodes, arcs) = graph.drawing(shop, focus);
    ShopGraph {
        operations: shop.operations.iter().enumerate().map(operation).collect(),
        nodes,
        arcs,
        blocks: graph.blocks(shop),
        makespan: shop.scale.of(graph.makespan),
        schedule: link::pack(shop, &graph.solution(shop)),
        effect: None,
        cycle_arc: None,
    }
}

fn deadlock(shop: &Shop, arc: ShopArc, old: &Graph, cycle: &Cycle) -> ShopGraph {
    let machine = &shop.machines[shop.operations[arc.from].machine];
    let mut graph = describe(shop, old, Focus::Chain(cycle));
    // A route arc between the same two stays, and is then the rest of the cycle.
    if shop.step_before(arc.to) != Some(arc.from) {
        graph.arcs.retain(|drawn| (drawn.from, drawn.to) != (arc.from, arc.to));
    }
    let effect = words::closes_cycle(machine, label(shop, arc.to), label(shop, arc.from), cycle.len() - 1);
    ShopGraph { effect: Some(effect), cycle_arc: Some(arc.reversed()), ..graph }
}

/// A reversal shortens the old critical path only at either end of one of its blocks.
fn effect(shop: &Shop, arc: ShopArc, old: &Graph, new: &Graph) -> Message {
    let blocks = old.blocks(shop);
    let block = blocks.iter().find(|block| ShopArc::along(block).any(|other| other == arc));
    let is_inside = |block: &[usize]| block.first() != Some(&arc.from) && block.last() != Some(&arc.to);
    let words = match block {
        None => words::off_the_path,
        Some(block) if is_inside(block) => words::inside_block,
        Some(_) if new.makespan < old.makespan => words::path_broken,
        Some(_) => words::another_path,
    };
    let machine = &shop.machines[shop.operations[arc.from].machine];
    let (was, now) = (shop.scale.of(old.makespan), shop.scale.of(new.makespan));
    words(machine, label(shop, arc.to), label(shop, arc.from), was, now)
}
