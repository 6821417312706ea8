//! What a step draws besides its candidates: a schedule of its own, lists, trees and the model's network.

use serde::Serialize;
use tsify::Tsify;

use crate::{Message, Row};

/// The whole schedule at one step of a method that takes rows back or moves them. It need not be feasible.
#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub(crate) struct WorkingSchedule {
    pub rows: Vec<Row>,
    /// The rows that the step is about.
    pub marked: Vec<usize>,
}

#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
#[serde(tag = "kind", rename_all = "snake_case")]
pub(crate) enum Exhibit {
    /// Places in a row.
    Strip { title: Message, slots: Vec<Slot> },
    /// Each node comes after its parent.
    Tree { title: Message, nodes: Vec<TreeNode> },
    /// The model's own network as it stands, which the model's view draws. Nodes are in the instance's order.
    Graph { title: Message, nodes: Vec<GraphNode>, arcs: Vec<GraphArc> },
}

#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub(crate) struct GraphNode {
    /// What is written at it, each null until it is known.
    pub figures: Vec<Option<String>>,
    pub mark: GraphMark,
}

#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub(crate) struct GraphArc {
    pub from: usize,
    pub to: usize,
    pub mark: GraphMark,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub(crate) enum GraphMark {
    Plain,
    Critical,
    /// What the step is about.
    Fresh,
}

#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub(crate) struct Slot {
    /// Null while the place is empty.
    pub label: Option<String>,
    pub mark: SlotMark,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub(crate) enum SlotMark {
    Plain,
    Fresh,
    Struck,
}

#[derive(Clone, Debug, PartialEq, Serialize, Tsify)]
pub(crate) struct TreeNode {
    pub parent: Option<usize>,
    pub label: String,
    /// Such as its bound.
    pub figure: String,
    pub state: NodeState,
}

#[derive(Clone, Copy, Debug, PartialEq, Serialize, Tsify)]
#[serde(rename_all = "snake_case")]
pub(crate) enum NodeState {
    Open,
    /// On the way to the node that the step is about.
    Current,
    Explored,
    Pruned,
    Solution,
}

impl Exhibit {
    /// A strip as one line of text. A tree or a graph is too long to print at every step.
    pub(super) fn line(&self) -> Option<String> {
        let Self::Strip { title, slots } = self else { return None };
        let labels: Vec<&str> = slots.iter().map(|slot| slot.label.as_deref().unwrap_or("_")).collect();
        (!labels.is_empty()).then(|| format!("{title}: {}", labels.join(", ")))
    }
}
