//! An arrow diagram that lacks its one dummy, and the times of its events.

use serde_json::{Value as Json, json};

use super::critical_path::latest_time;
use super::{project_of, task_table, words};
use crate::exercise::{Choice, Drill, Expected, Paper};
use crate::message::listed;
use crate::models::project::engines::CRITICAL_PATH;
use crate::models::project::instance::{Objective, Project};
use crate::models::project::network::arrows::{Arrow, ArrowDiagram};
use crate::search::Random;
use crate::sorting::Arrange;

const EVENTS: usize = 6;

/// There are six events and one dummy, without which some event would be earlier.
pub(super) fn pose(document: &Json, _: &mut Random) -> Option<Drill> {
    let project = project_of(document);
    let diagram = ArrowDiagram::new(&project).ok().filter(|diagram| diagram.events == EVENTS)?;
    let (tasks, dummies): (Vec<Arrow>, Vec<Arrow>) =
        diagram.arrows.iter().partition(|arrow| arrow.task.is_some());
    let [dummy] = dummies[..] else { return None };
    let bare = ArrowDiagram { events: EVENTS, arrows: tasks };
    let [with, without] =
        [&diagram, &bare].map(|diagram| diagram.times(&project.shortest_durations())[dummy.to][0]);
    if with == without {
        return None;
    }
    let arrow =
        |task| bare.arrows.iter().find(|arrow| arrow.task == Some(task)).map(label).unwrap_or_default();
    let tables = vec![task_table(&project).column(words::heading_arrow(), arrow)];
    let drill =
        Drill::new(words::about_arrows(), tables, move |paper| examine(paper, &project, &bare.arrows, dummy));
    Some(drill.worked_by(&[CRITICAL_PATH]).viewed_with(json!({ "notation": "arrows" })))
}

fn label(arrow: &Arrow) -> String {
    format!("{} → {}", arrow.from + 1, arrow.to + 1)
}

/// The student's own dummy, of those that would rise and join two events that no task joins.
fn ask_dummy(paper: &mut Paper, project: &Project, tasks: &[Arrow], dummy: Arrow) -> Arrow {
    let pairs = (0..EVENTS).flat_map(|from| (from + 1..EVENTS).map(move |to| Arrow { from, to, task: None }));
    let options = Vec::from_iter(
        pairs.filter(|pair| !tasks.iter().any(|arrow| (arrow.from, arrow.to) == (pair.from, pair.to))),
    );
    let names = |is_meant: &dyn Fn(&Arrow) -> bool| {
        listed(
            tasks
                .iter()
                .filter(|arrow| is_meant(arrow))
                .filter_map(|arrow| Some(&project.task_names[arrow.task?])),
        )
    };
    let choice = Choice::new(Vec::from_iter(options.iter().position(|option| *option == dummy)))
        .by(format!(
            "{} → {}",
            names(&|arrow| arrow.to == dummy.from),
            names(&|arrow| arrow.from == dummy.to)
        ))
        .unless(|_| true, words::other_dummy);
    options[paper.pick("dummy", words::dummy(), &Vec::from_iter(options.iter().map(label)), choice)]
}

fn examine(paper: &mut Paper, project: &Project, tasks: &[Arrow], dummy: Arrow) {
    let arrows = [tasks, &[ask_dummy(paper, project, tasks, dummy)]].concat();
    let (lengths, events) =
        (project.shortest_durations(), Vec::from_iter((1..=EVENTS).map(|event| event.to_string())));
    let takes = |arrow: &Arrow| arrow.duration(&lengths);
    let (row, mut earliest) =
        (paper.ask_row("earliest_times", words::earliest_times(), &events), [0; EVENTS]);
    for event in 0..EVENTS {
        let into = || arrows.iter().filter(|arrow| arrow.to == event);
        let by_tasks = into()
            .filter(|arrow| arrow.task.is_some())
            .map(|arrow| earliest[arrow.from] + takes(arrow))
            .max();
        let expected = Expected::longest(
            project.scale,
            &Vec::from_iter(into().map(|arrow| (earliest[arrow.from], takes(arrow)))),
        );
        earliest[event] =
            paper.cell(row, event, expected.unless(by_tasks.unwrap_or(0), words::dummy_left_out));
    }
    let end =
        paper.number(Objective::Makespan.name(), words::length(), Expected::exactly(earliest[EVENTS - 1]));
    let (row, mut latest) = (paper.ask_row("latest_times", words::latest_times(), &events), [0; EVENTS]);
    for event in (0..EVENTS).rev() {
        let out = || arrows.iter().filter(|arrow| arrow.from == event);
        let by_tasks =
            out().filter(|arrow| arrow.task.is_some()).map(|arrow| latest[arrow.to] - takes(arrow)).min();
        let expected =
            latest_time(project, &Vec::from_iter(out().map(|arrow| (latest[arrow.to], takes(arrow)))), end);
        let expected = expected.unless(by_tasks.unwrap_or(end), words::dummy_left_out);
        latest[event] = paper.cell(row, event, expected.unless(earliest[event], words::earliest_for_latest));
    }
    let tasks_where = |holds: &dyn Fn(&Arrow) -> bool| {
        let mut found =
            Vec::from_iter(tasks.iter().filter(|arrow| holds(arrow)).filter_map(|arrow| arrow.task));
        found.arrange();
        found
    };
    let between_critical =
        tasks_where(&|arrow| [arrow.from, arrow.to].iter().all(|event| earliest[*event] == latest[*event]));
    let choice = Choice::new(tasks_where(&|arrow| earliest[arrow.from] + takes(arrow) >= latest[arrow.to]));
    paper.set(
        "critical",
        words::critical(),
        &project.task_names,
        choice.unless(|given| given == between_critical, words::critical_events),
    );
}
