//! A graph as the page draws it, alone or in a step.

use super::{Graph, ShopArc, words};
use crate::explain::{Exhibit, GraphArc, GraphMark, GraphNode, Step, WorkingSchedule};
use crate::models::jobshop::shop::Shop;

/// A graph of more operations could not be read.
pub(super) const MOST_DRAWN: usize = 400;

/// What a drawing picks out.
#[derive(Clone, Copy)]
pub(crate) enum Focus<'a> {
    CriticalPath,
    /// These operations and the arcs from each to the next, whether or not the graph has those yet.
    Chain(&'a [usize]),
}

/// An operation among those of its machine: its job, with the step if the job comes there more than once.
pub(crate) fn label(shop: &Shop, index: usize) -> String {
    let operation = shop.operations[index];
    let (job, name) = (&shop.jobs[operation.job], &shop.job_names[operation.job]);
    let mut visits = shop.route(job).iter().filter(|other| other.machine == operation.machine);
    if visits.nth(1).is_some() { format!("{name} ({})", shop.step_number(index)) } else { name.clone() }
}

impl Graph {
    /// A node's figures are its head and its tail. A machine arc that repeats a route arc is left out.
    pub(super) fn drawing(&self, shop: &Shop, focus: Focus) -> (Vec<GraphNode>, Vec<GraphArc>) {
        let path = self.critical_path(shop);
        let chain = match focus {
            Focus::CriticalPath => &[],
            Focus::Chain(chain) => chain,
        };
        let mark = |is_on: &dyn Fn(&[usize]) -> bool| match (is_on(chain), is_on(&path)) {
            (true, _) => GraphMark::Fresh,
            (false, true) => GraphMark::Critical,
            (false, false) => GraphMark::Plain,
        };
        let node = |index: usize| GraphNode {
            figures: [self.heads[index], self.tails[index]]
                .map(|ticks| Some(shop.scale.of(ticks).to_string()))
                .to_vec(),
            mark: mark(&|operations| operations.contains(&index)),
        };
        let mut arcs: Vec<GraphArc> = Vec::new();
        for arc @ ShopArc { from, to } in self.arcs(shop).chain(ShopArc::along(chain)) {
            if !arcs.iter().any(|drawn| (drawn.from, drawn.to) == (from, to)) {
                let mark = mark(&|operations| ShopArc::along(operations).any(|other| other == arc));
                arcs.push(GraphArc { from, to, mark });
            }
        }
        ((0..shop.operations.len()).map(node).collect(), arcs)
    }

    /// Gives a step this graph, and the chart of its heads.
    pub(crate) fn illustrate(&self, shop: &Shop, step: Step, focus: Focus, strip: Option<Exhibit>) -> Step {
        let marked = match focus {
            Focus::CriticalPath => self.critical_path(shop),
            Focus::Chain(chain) => chain.to_vec(),
        };
        let graph = (shop.operations.len() <= MOST_DRAWN).then(|| {
            let (nodes, arcs) = self.drawing(shop, focus);
            Exhibit::Graph { title: words::title_graph(), nodes, arcs }
        });
        step.showing(
            WorkingSchedule { rows: self.solution(shop).schedule, marked },
            graph.into_iter().chain(strip),
        )
    }
}
