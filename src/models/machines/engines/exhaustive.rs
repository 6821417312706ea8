//! Depth-first branch and bound over the task that comes next. It keeps to active schedules where it can (Giffler
//! and Thompson, 1960), and drops a node that one seen before dominates.

use std::collections::BTreeMap;

use super::{Incumbent, Progress, Search};
use crate::models::machines::bound::Bounder;
use crate::models::machines::frontier::Frontier;
use crate::models::machines::shop::{FOREVER, Kind, Objective, Shop};
use crate::models::machines::timetable::Piece;
use crate::sorting::Arrange;

/// A set of tasks is a bit for each.
const MOST_TASKS: usize = 64;
const MOST_REMEMBERED_NUMBERS: usize = 4_000_000;
const MOST_RIVALS: usize = 200;

#[derive(Clone, Copy)]
struct Choice {
    task: usize,
    machine: Option<usize>,
}

struct Node {
    frontier: Frontier,
    bound: i64,
    /// What led to it from its parent, the last piece of that, and how many choices came before.
    step: Option<(Choice, Piece)>,
    depth: usize,
}

#[derive(Clone, Copy, PartialEq)]
enum Branching {
    /// Any task whose predecessors are placed.
    Orders,
    /// Only those in conflict with the one that could end first.
    Active,
    /// A job and its machine, in the order of their starts.
    Assignments,
}

pub(super) struct Exhaustive {
    branching: Branching,
    /// Whether a frontier says all that matters of its past, which it does not if there are gaps to fill.
    remembers: bool,
    bounder: Bounder,
    root: Frontier,
    open: Vec<Node>,
    path: Vec<Choice>,
    /// For each set of tasks and family of the last, the labels of the nodes that have been taken up.
    seen: BTreeMap<(u64, usize), Vec<Vec<i64>>>,
    remembered: usize,
}

impl Exhaustive {
    /// `None` if the shop is too large, or may have no optimum among these schedules.
    pub(super) fn new(shop: &Shop) -> Option<Self> {
        // Without releases or precedences, interruptions never lower a weighted sum of ends (McNaughton, 1959).
        let interrupts =
            shop.preempt && !(shop.is_plain() && shop.objective.unweighted() == Objective::TotalCompletion);
        if shop.tasks() > MOST_TASKS || (interrupts && shop.kind == Kind::Parallel) {
            return None;
        }
        let branching = match shop.kind {
            Kind::Parallel if shop.is_unrelated() || shop.has_setups() => Branching::Assignments,
            Kind::Single if !interrupts && !shop.has_setups() => Branching::Active,
            Kind::Open => Branching::Active,
            Kind::Single | Kind::Parallel | Kind::Flow => Branching::Orders,
        };
        let root = if interrupts { Frontier::new(shop) } else { Frontier::unbroken(shop) };
        Some(Self {
            branching,
            remembers: !interrupts && branching != Branching::Assignments,
            bounder: Bounder::new(shop),
            open: vec![Node { frontier: root.clone(), bound: -FOREVER, step: None, depth: 0 }],
            root,
            path: Vec::new(),
            seen: BTreeMap::new(),
            remembered: 0,
        })
    }

    fn choices(&self, shop: &Shop, node: &Node) -> Vec<Choice> {
        let (frontier, machines) = (&node.frontier, shop.machines.len());
        let tasks = (0..shop.tasks()).filter(|task| frontier.is_eligible(shop, *task));
        let next = |task: usize, machine: usize| {
            frontier.next_on(shop, shop.job_of(task), machine, frontier.ready(shop, shop.job_of(task)))
        };
        match self.branching {
            Branching::Orders => tasks.map(|task| Choice { task, machine: None }).collect(),
            Branching::Active => {
                let pieces: Vec<(usize, Piece)> =
                    tasks.map(|task| (task, next(task, task % machines))).collect();
                let is_free = |piece: &Piece| shop.kind == Kind::Open && piece.start == piece.end;
                let Some(&(leader, first)) =
                    pieces.iter().min_by_key(|(_, piece)| (!is_free(piece), piece.end))
                else {
                    return Vec::new();
                };
                let clashes = |piece: &Piece| {
                    !is_free(&first)
                        && piece.start < first.end
                        && (piece.machine == first.machine || piece.job == first.job)
                };
                pieces
                    .iter()
                    .filter(|(task, piece)| *task == leader || clashes(piece))
                    .map(|&(task, _)| Choice { task, machine: None })
                    .collect()
            }
            Branching::Assignments => {
                // Of identical machines that have had no job, only the first is tried.
                let unused = frontier.last.iter().position(Option::is_none).filter(|_| !shop.is_unrelated());
                let pairs = tasks.flat_map(|task| {
                    (0..unused.map_or(machines, |first| first + 1)).map(move |machine| (task, machine))
                });
                let is_in_order = |piece: Piece| {
                    node.step.is_none_or(|(_, last)| {
                        piece.start > last.start
                            || (piece.start == last.start
                                && (piece.machine > last.machine || last.start == last.end))
                    })
                };
                pairs
                    .filter(|(task, machine)| is_in_order(next(*task, *machine)))
                    .map(|(task, machine)| Choice { task, machine: Some(machine) })
                    .collect()
            }
        }
    }

    /// All that the rest of the schedule depends on. Less is better in each place.
    fn label(shop: &Shop, frontier: &Frontier) -> Vec<i64> {
        let mut label = frontier.free.clone();
        if shop.kind == Kind::Parallel {
            label.sort_unstable();
            let holds_up = |job: &usize| {
                frontier.placed[*job] && shop.jobs[*job].successors.iter().any(|next| !frontier.placed[*next])
            };
            label.extend((0..shop.jobs.len()).filter(holds_up).map(|job| frontier.ends[job]));
        } else if shop.kind == Kind::Open {
            label.extend(
                (0..shop.jobs.len()).filter(|job| !frontier.is_finished(*job)).map(|job| frontier.ends[job]),
            );
        }
        label.push(frontier.cost);
        label
    }

    fn is_dominated(&mut self, shop: &Shop, frontier: &Frontier, work: &mut usize) -> bool {
        let set = frontier.placed.iter().fold(0, |set, placed| set << 1 | u64::from(*placed));
        let key =
            (set, frontier.last[0].filter(|_| shop.has_setups()).map_or(0, |job| shop.jobs[job].family));
        let label = Self::label(shop, frontier);
        let is_no_worse = |a: &[i64], b: &[i64]| a.iter().zip(b).all(|(a, b)| a <= b);
        let rivals = self.seen.get(&key).map_or(&[][..], Vec::as_slice);
        *work += 100 + 3 * rivals.len();
        if rivals.iter().any(|rival| is_no_worse(rival, &label)) {
            return true;
        }
        if self.remembered < MOST_REMEMBERED_NUMBERS && rivals.len() < MOST_RIVALS {
            self.remembered += label.len() + 10;
            let rivals = self.seen.entry(key).or_default();
            rivals.retain(|rival| !is_no_worse(&label, rival));
            rivals.push(label);
        }
        false
    }
}

impl Search for Exhaustive {
    fn advance(&mut self, shop: &Shop, best: &mut Incumbent, work: &mut usize) -> Progress {
        let Some(node) = self.open.pop() else { return Progress::Proven };
        *work += 20;
        if node.bound >= best.value || (self.remembers && self.is_dominated(shop, &node.frontier, work)) {
            return Progress::Going;
        }
        self.path.truncate(node.depth.saturating_sub(1));
        self.path.extend(node.step.map(|(choice, _)| choice));
        if node.depth == shop.tasks() {
            let (mut frontier, mut pieces) = (self.root.clone(), Vec::new());
            self.path.iter().for_each(|choice| {
                frontier.place(shop, choice.task, choice.machine, |piece| pieces.push(piece))
            });
            best.offer(frontier.cost, || pieces);
            return Progress::Going;
        }
        let siblings = self.open.len();
        for choice in self.choices(shop, &node) {
            let (mut frontier, mut step) = (node.frontier.clone(), None);
            frontier.place(shop, choice.task, choice.machine, |piece| step = Some((choice, piece)));
            let floor =
                step.filter(|_| self.branching == Branching::Assignments).map_or(0, |(_, piece)| piece.start);
            let bound = self.bounder.bound(shop, &frontier, floor, best.value);
            *work += 100 + 20 * shop.operations() + shop.jobs.len() * shop.machines.len();
            self.open.extend((bound < best.value).then_some(Node {
                frontier,
                bound,
                step,
                depth: node.depth + 1,
            }));
        }
        self.open[siblings..].arrange_by_key(|child| std::cmp::Reverse(child.bound));
        Progress::Going
    }

    fn is_exact(&self) -> bool {
        true
    }
}
