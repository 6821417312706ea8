//! Depth-first branch and bound over the job that comes next. Maximum lateness is bounded by preemptive EDD
//! (Baker and Su, 1974), and a flow shop's makespan machine by machine (Ignall and Schrage, 1965).

use std::sync::Arc;

use super::show::candidate;
use super::{Procedure, Turn, words};
use crate::Message;
use crate::explain::{Decision, Exhibit, NodeState, Ranking, Step, TreeNode};
use crate::models::machines::bound::Bounder;
use crate::models::machines::frontier::{self, Frontier};
use crate::models::machines::shop::{FOREVER, Kind, Objective, Shop};
use crate::models::machines::timetable::Timetable;
use crate::sorting::Arrange;

// The lines of the pseudocode.
const BRANCH: usize = 1;
const PRUNE: usize = 2;
const KEEP: usize = 3;

/// Finished subtrees are kept for the drawing until there have been this many nodes.
const MOST_KEPT_NODES: usize = 150;

#[derive(Clone)]
struct Node {
    job: usize,
    bound: i64,
    state: NodeState,
    children: Vec<Node>,
}

/// A node that is being explored. Its children are in the order of their bounds.
#[derive(Clone)]
struct Level {
    frontier: Frontier,
    children: Vec<Node>,
    /// How many have been taken up.
    visited: usize,
}

#[derive(Clone, Copy)]
enum Event {
    Branched,
    /// The children from this one on.
    Pruned(usize),
    Improved,
}

#[derive(Clone)]
pub(crate) struct BranchAndBound {
    shop: Arc<Shop>,
    bounder: Bounder,
    levels: Vec<Level>,
    nodes: usize,
    best: Option<(i64, Vec<usize>)>,
    event: Event,
}

/// The greatest, over the machines, of its end so far + its work left + the least work that must follow.
fn machine_bound(shop: &Shop, frontier: &Frontier) -> i64 {
    let mut bounds: Vec<[i64; 2]> = frontier.free.iter().map(|free| [*free, FOREVER]).collect();
    for job in shop.jobs.iter().zip(&frontier.placed).filter(|(_, placed)| !**placed).map(|(job, _)| job) {
        let mut tail = job.work;
        for (machine, [end, least_tail]) in bounds.iter_mut().enumerate() {
            tail -= job.time(machine);
            (*end, *least_tail) = (*end + job.time(machine), tail.min(*least_tail));
        }
    }
    bounds.iter().map(|[end, tail]| end + if *tail == FOREVER { 0 } else { *tail }).fold(0, i64::max)
}

fn bounds_by_machine(shop: &Shop) -> bool {
    shop.kind == Kind::Flow && shop.objective == Objective::Makespan
}

pub(crate) fn node_bound(shop: &Shop, bounder: &mut Bounder, node: &Frontier) -> i64 {
    if bounds_by_machine(shop) { machine_bound(shop, node) } else { bounder.bound(shop, node, 0, FOREVER) }
}

impl BranchAndBound {
    pub(crate) fn new(shop: Arc<Shop>) -> Self {
        Self {
            bounder: Bounder::new(&shop),
            levels: Vec::new(),
            nodes: 0,
            best: None,
            event: Event::Branched,
            shop,
        }
    }

    /// The jobs that lead to the level at this depth.
    fn path(&self, depth: usize) -> Vec<usize> {
        self.levels[..depth].iter().map(|level| level.children[level.visited - 1].job).collect()
    }

    fn branch(&mut self, frontier: Frontier, work: &mut usize) -> Turn {
        let shop = &*self.shop;
        let mut children = Vec::new();
        for job in (0..shop.jobs.len()).filter(|job| frontier.is_eligible(shop, *job)) {
            let mut child = frontier.clone();
            child.place(shop, job, None, drop);
            let bound = node_bound(shop, &mut self.bounder, &child);
            children.push(Node { job, bound, state: NodeState::Open, children: Vec::new() });
        }
        children.arrange_by_key(|child| child.bound);
        *work += children.len() * 5 * frontier::effort(shop);
        self.nodes += children.len();
        let is_contested = children.len() > 1;
        self.levels.push(Level { frontier, children, visited: 0 });
        self.event = Event::Branched;
        Turn::Decided(Decision { steps: 1, is_contested })
    }

    fn draw(&self, children: &[Node], parent: usize, depth: Option<usize>, tree: &mut Vec<TreeNode>) {
        let mut listed: Vec<(usize, &Node)> = children.iter().enumerate().collect();
        listed.arrange_by_key(|(_, node)| node.job);
        for (place, node) in listed {
            let on_path =
                depth.filter(|depth| self.levels[*depth].visited == place + 1).map(|depth| depth + 1);
            let below = on_path.filter(|depth| *depth < self.levels.len());
            let state = if below.is_some() { NodeState::Current } else { node.state };
            tree.push(TreeNode {
                parent: Some(parent),
                label: self.shop.names[node.job].clone(),
                figure: self.shop.value_figure(node.bound).text,
                state,
            });
            let children = below.map_or(&node.children, |depth| &self.levels[depth].children);
            self.draw(children, tree.len() - 1, below, tree);
        }
    }
}

impl Procedure for BranchAndBound {
    fn pseudocode(&self) -> Vec<(usize, Message)> {
        let branch = match (self.shop.kind, self.shop.objective) {
            _ if bounds_by_machine(&self.shop) => words::line_branch_by_machine(),
            (Kind::Single, Objective::MaxLateness) => words::line_branch_by_edd(),
            _ => words::line_branch(),
        };
        vec![(0, words::line_depth_first()), (1, branch), (1, words::line_prune()), (1, words::line_leaf())]
    }

    fn advance(&mut self, work: &mut usize) -> Turn {
        if self.nodes == 0 {
            return self.branch(Frontier::new(&self.shop), work);
        }
        while let Some(done) = self.levels.pop_if(|level| level.visited == level.children.len()) {
            if let Some(parent) = self.levels.last_mut().filter(|_| self.nodes <= MOST_KEPT_NODES) {
                parent.children[parent.visited - 1].children = done.children;
            }
        }
        let (depth, ceiling) = (self.levels.len(), self.best().unwrap_or(FOREVER));
        let Some(level) = self.levels.last_mut() else { return Turn::Done };
        let (place, Node { job, bound, .. }) = (level.visited, level.children[level.visited].clone());
        if bound >= ceiling {
            level.children[place..].iter_mut().for_each(|child| child.state = NodeState::Pruned);
            (level.visited, self.event) = (level.children.len(), Event::Pruned(place));
            return Turn::TOLD;
        }
        level.visited += 1;
        if depth == self.shop.jobs.len() {
            level.children[place].state = NodeState::Solution;
            (self.best, self.event) = (Some((bound, self.path(depth))), Event::Improved);
            return Turn::TOLD;
        }
        level.children[place].state = NodeState::Explored;
        let mut frontier = level.frontier.clone();
        frontier.place(&self.shop, job, None, drop);
        self.branch(frontier, work)
    }

    fn narrate(&self) -> Vec<Step> {
        let (shop, depth) = (&*self.shop, self.levels.len() - 1);
        let (children, best) = (&self.levels[depth].children, shop.shown_value(self.best().unwrap_or(0)));
        let mut path = self.path(depth);
        let table = |nodes: &[Node]| {
            let describe = |job: usize| {
                let node = nodes.iter().find(|node| node.job == job);
                candidate(&shop.names[job], Vec::from_iter(node.map(|node| shop.value_figure(node.bound))))
            };
            let jobs = Vec::from_iter(nodes.iter().map(|node| node.job));
            Ranking::new(None, vec![words::heading_bound()], &jobs, describe)
        };
        let (least, bound) = (&shop.names[children[0].job], shop.shown_value(children[0].bound));
        let step = match self.event {
            Event::Branched if depth == 0 => {
                table(children).question(BRANCH, words::branched_first(least, bound))
            }
            Event::Branched => {
                table(children).question(BRANCH, words::branched(shop.order_text(&path, depth), least, bound))
            }
            Event::Pruned(from) => {
                let jobs: Vec<usize> = children[from..].iter().map(|node| node.job).collect();
                let (jobs, bound) = (shop.order_text(&jobs, 0), shop.shown_value(children[from].bound));
                table(&children[from..]).question(PRUNE, words::pruned(jobs, depth + 1, bound, best))
            }
            Event::Improved => {
                path = self.path(depth + 1);
                Step::plain(KEEP, words::improved(shop.order_text(&path, 0), best))
            }
        };
        let mut nodes = vec![TreeNode {
            parent: None,
            label: String::new(),
            figure: String::new(),
            state: NodeState::Current,
        }];
        self.draw(&self.levels[0].children, 0, Some(0), &mut nodes);
        let tree = Exhibit::Tree {
            title: self.best.as_ref().map_or_else(words::title_tree, |_| words::title_tree_with_best(best)),
            nodes,
        };
        vec![step.showing(shop.draft_of(&path, &path[path.len().saturating_sub(1)..]), [tree])]
    }

    fn best(&self) -> Option<i64> {
        self.best.as_ref().map(|(value, _)| *value)
    }

    fn timetable(&self) -> Timetable {
        frontier::timetable(&self.shop, self.best.as_ref().map_or(&[], |(_, sequence)| sequence))
    }
}
