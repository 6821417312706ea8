//! The network on nodes, as the page draws it alone or in a step.

use serde::Serialize;
use tsify::Tsify;

use super::crashing::Plan;
use super::critical_path::CriticalPath;
use super::words;
use crate::explain::{Exhibit, GraphArc, GraphMark, GraphNode};
use crate::models::project::instance::Project;

/// Tasks and links together. A larger network takes too long to lay out, and could not be read.
const MOST_DRAWN: usize = 1_200;

/// A node for each task, with its earliest start, duration and earliest finish, and then its latest start, total
/// float and latest finish. An arc for each link, task after task.
#[derive(Serialize, Tsify)]
pub(crate) struct NetworkPicture {
    pub(super) nodes: Vec<GraphNode>,
    pub(super) arcs: Vec<GraphArc>,
}

impl NetworkPicture {
    pub(super) fn is_drawn(project: &Project) -> bool {
        project.tasks.iter().map(|task| 1 + task.after.len()).sum::<usize>() <= MOST_DRAWN
    }

    pub(super) fn new(project: &Project, passes: &CriticalPath) -> Self {
        Self::showing(project, passes, &|ticks| project.scale.of(ticks).to_string())
    }

    pub(super) fn showing(project: &Project, passes: &CriticalPath, show: &dyn Fn(i64) -> String) -> Self {
        let mark = |is_critical| if is_critical { GraphMark::Critical } else { GraphMark::Plain };
        let (mut nodes, mut arcs) = (Vec::new(), Vec::new());
        for (task, own) in project.tasks.iter().enumerate() {
            let ([start, finish], [latest_start, latest_finish]) =
                (passes.earliest[task], passes.latest[task]);
            let times = [start, finish - start, finish, latest_start, latest_start - start, latest_finish];
            let figures = times.map(|time| Some(show(time))).into();
            nodes.push(GraphNode { figures, mark: mark(passes.is_critical(task)) });
            arcs.extend(own.after.iter().map(|link| GraphArc {
                from: link.task,
                to: task,
                mark: mark(passes.is_critical_link(task, link)),
            }));
        }
        Self { nodes, arcs }
    }

    pub(super) fn exhibit(self) -> Exhibit {
        Exhibit::Graph { title: words::title_network(), nodes: self.nodes, arcs: self.arcs }
    }

    /// The network of `after`. A task whose duration has changed is marked, and shows what it was.
    pub(super) fn of_change(project: &Project, before: &Plan, after: &Plan) -> Self {
        let mut picture = Self::new(project, &CriticalPath::new(project, &after.durations));
        for (node, (was, is)) in picture.nodes.iter_mut().zip(before.durations.iter().zip(&after.durations)) {
            if let [_, duration, ..] = &mut node.figures[..]
                && was != is
            {
                *duration = Some(format!("{}→{}", project.scale.of(*was), project.scale.of(*is)));
                node.mark = GraphMark::Fresh;
            }
        }
        picture
    }
}
