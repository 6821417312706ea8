//! The forward and the backward pass of the critical path method, with each maximum and minimum spelt out.

use std::sync::Arc;

use super::candidate;
use crate::arithmetic::in_order;
use crate::explain::{Decision, Exhibit, Figure, GraphMark, Ranking, Step, WorkedMethod};
use crate::message::listed;
use crate::models::project::instance::{Precedence, Project};
use crate::models::project::network::critical_path::CriticalPath;
use crate::models::project::network::picture::NetworkPicture;
use crate::models::project::network::words;
use crate::models::project::rows;
use crate::time::Time;
use crate::{Message, Row, Solution};

// The lines of the pseudocode.
const EARLIEST: usize = 1;
const LENGTH: usize = 2;
const LATEST: usize = 4;
const FLOATS: usize = 5;

const MOST_TERMS: usize = 12;

/// What is being worked out.
#[derive(Clone, Copy)]
enum Phase {
    Forward(usize),
    Length,
    Backward(usize),
    Floats,
    Done,
}

/// One of the times of which the greatest or the least is taken.
struct Term {
    /// None for the project's own start or end, and for a release.
    task: Option<usize>,
    /// The time that it is worked out from, and then what is added to that.
    parts: Vec<i64>,
}

struct Network {
    project: Arc<Project>,
    passes: CriticalPath,
    successors: Vec<Vec<(usize, Precedence)>>,
}

#[derive(Clone)]
pub(crate) struct Passes {
    network: Arc<Network>,
    /// How many decisions have been made.
    done: usize,
}

impl Term {
    fn value(&self) -> i64 {
        self.parts.iter().sum()
    }
}

impl Passes {
    pub(crate) fn new(project: Arc<Project>) -> Self {
        let network =
            Network { passes: CriticalPath::of(&project), successors: project.successors(), project };
        Self { network: Arc::new(network), done: 0 }
    }

    fn phase(&self) -> Phase {
        let order = &self.network.project.order;
        match self.done.checked_sub(order.len()) {
            None => Phase::Forward(order[self.done]),
            Some(0) => Phase::Length,
            Some(back) if back <= order.len() => Phase::Backward(order[order.len() - back]),
            Some(back) if back == order.len() + 1 => Phase::Floats,
            Some(_) => Phase::Done,
        }
    }

    fn time(&self, ticks: i64) -> Time {
        self.network.project.scale.of(ticks)
    }

    fn terms(&self) -> Vec<Term> {
        let Network { project, passes, successors } = &*self.network;
        let own = |task: usize, counts: bool| if counts { passes.duration(task) } else { 0 };
        let limit = |time: i64| Term { task: None, parts: vec![time] };
        match self.phase() {
            Phase::Forward(task) => {
                let (links, release) = (&project.tasks[task].after, project.tasks[task].release);
                let term = |link: &Precedence| {
                    let from = passes.earliest[link.task][usize::from(link.from_end)];
                    Term { task: Some(link.task), parts: vec![from, link.lag, -own(task, link.to_end)] }
                };
                let mut terms: Vec<Term> = links.iter().map(term).collect();
                if release > 0 || terms.iter().all(|term| term.value() < 0) {
                    terms.push(limit(release));
                }
                terms
            }
            Phase::Length => {
                let lasts = (0..successors.len())
                    .filter(|task| !successors[*task].iter().any(|(_, link)| link.is_plain()));
                lasts.map(|task| Term { task: Some(task), parts: vec![passes.earliest[task][1]] }).collect()
            }
            Phase::Backward(task) => {
                let term = |(next, link): &(usize, Precedence)| {
                    let from = passes.latest[*next][usize::from(link.to_end)];
                    Term { task: Some(*next), parts: vec![from, -link.lag, own(task, !link.from_end)] }
                };
                let mut terms: Vec<Term> = successors[task].iter().map(term).collect();
                if terms.iter().all(|term| term.value() > passes.length) {
                    terms.push(limit(passes.length));
                }
                terms
            }
            Phase::Floats | Phase::Done => Vec::new(),
        }
    }

    /// Such as `7 + 2`.
    fn sum(&self, term: &Term) -> String {
        let added = term.parts[1..].iter().filter(|part| **part != 0);
        added.fold(self.time(term.parts[0]).to_string(), |sum, part| {
            format!("{sum} {} {}", if *part < 0 { '−' } else { '+' }, self.time(part.abs()))
        })
    }

    /// Such as `max(7 + 2, 8) = 9`, or with one plain term just its value.
    fn working(&self, function: &str, terms: &[Term], value: i64) -> String {
        let mut sums: Vec<String> = terms.iter().take(MOST_TERMS).map(|term| self.sum(term)).collect();
        sums.extend((terms.len() > MOST_TERMS).then(|| "…".to_owned()));
        let value = self.time(value).to_string();
        match &sums[..] {
            [only] if *only == value => value,
            [only] => format!("{only} = {value}"),
            _ => format!("{function}({}) = {value}", listed(sums)),
        }
    }

    /// The question, if there is one, and the answer in words.
    fn words(&self, terms: &[Term]) -> (Message, Message) {
        let Network { project, passes, .. } = &*self.network;
        let mut others: Vec<&String> =
            terms.iter().filter_map(|term| Some(&project.task_names[term.task?])).collect();
        others.dedup();
        let others = listed(others);
        match self.phase() {
            Phase::Forward(task) => {
                let (name, [start, finish]) = (&project.task_names[task], passes.earliest[task]);
                let working = self.working("max", terms, start);
                let finish =
                    self.working("", &[Term { task: None, parts: vec![start, finish - start] }], finish);
                let answer = match others.is_empty() {
                    true => words::starts_first(name, working, finish),
                    false => words::starts_after(name, &others, working, finish),
                };
                (words::when_start(name, others), answer)
            }
            Phase::Backward(task) => {
                let (name, [start, finish]) = (&project.task_names[task], passes.latest[task]);
                let working = self.working("min", terms, finish);
                let start =
                    self.working("", &[Term { task: None, parts: vec![finish, start - finish] }], start);
                let answer = match others.is_empty() {
                    true => words::ends_last(name, working, start),
                    false => words::ends_before(name, &others, working, start),
                };
                (words::when_finish(name, others), answer)
            }
            _ => (words::when_end(), words::project_ends(self.working("max", terms, passes.length))),
        }
    }

    /// The network with only what is known after so many decisions.
    fn picture(&self, decisions: usize, terms: &[Term]) -> Option<Exhibit> {
        let Network { project, passes, .. } = &*self.network;
        let count = project.order.len();
        let mut picture = NetworkPicture::is_drawn(project).then(|| NetworkPicture::new(project, passes))?;
        if decisions > 2 * count + 1 {
            return Some(picture.exhibit());
        }
        for (place, &task) in project.order.iter().enumerate() {
            let node = &mut picture.nodes[task];
            let (early, late) = (decisions > place, decisions > 2 * count - place);
            let known = [early, true, early, late, false, late];
            node.figures
                .iter_mut()
                .zip(known)
                .filter(|(_, known)| !known)
                .for_each(|(figure, _)| *figure = None);
            node.mark = GraphMark::Plain;
        }
        let is_term = |task: usize| terms.iter().any(|term| term.task == Some(task));
        for arc in &mut picture.arcs {
            let is_used = match self.phase() {
                Phase::Forward(task) => arc.to == task && is_term(arc.from),
                Phase::Backward(task) => arc.from == task && is_term(arc.to),
                _ => false,
            };
            arc.mark = if is_used { GraphMark::Fresh } else { GraphMark::Plain };
        }
        let subjects: Vec<usize> = match self.phase() {
            Phase::Forward(task) | Phase::Backward(task) if !terms.is_empty() => vec![task],
            _ => terms.iter().filter_map(|term| term.task).collect(),
        };
        subjects.into_iter().for_each(|task| picture.nodes[task].mark = GraphMark::Fresh);
        Some(picture.exhibit())
    }

    fn floats(&self) -> Step {
        let Network { project, passes, .. } = &*self.network;
        let free = passes.free_floats(project);
        let total: Vec<i64> = (0..free.len()).map(|task| passes.total_float(task)).collect();
        let columns = vec![words::heading_free_float(), words::heading_total_float()];
        let describe = |task: usize| {
            let figures = [free[task], total[task]].map(|float| Figure::time(project.scale, float));
            candidate(&project.task_names[task], figures)
        };
        let reason = match (0..free.len()).max_by_key(|task| total[*task]).filter(|task| total[*task] > 0) {
            Some(task) => {
                let [latest, earliest] =
                    [passes.latest[task][0], passes.earliest[task][0]].map(|time| self.time(time));
                words::floats(&project.task_names[task], latest, earliest, self.time(total[task]))
            }
            None => words::no_floats(),
        };
        Ranking::new(None, columns, &in_order(&total), describe).question(FLOATS, reason)
    }
}

impl WorkedMethod for Passes {
    fn pseudocode(&self) -> Vec<(usize, Message)> {
        vec![
            (0, words::line_forward()),
            (1, words::line_earliest()),
            (0, words::line_length()),
            (0, words::line_backward()),
            (1, words::line_latest()),
            (0, words::line_floats()),
        ]
    }

    fn opening(&self) -> Message {
        words::passes_opening()
    }

    fn closing(&self) -> Message {
        self.network.passes.finding(&self.network.project)
    }

    fn exhibits(&self) -> Vec<Exhibit> {
        self.picture(self.done, &[]).into_iter().collect()
    }

    fn decide(&mut self) -> Option<Decision> {
        let is_contested = self.terms().len() > 1;
        let decision = Decision { steps: 1 + usize::from(is_contested), is_contested };
        (!matches!(self.phase(), Phase::Done)).then_some(decision)
    }

    fn narrate(&mut self) -> Vec<Step> {
        let (project, terms) = (&self.network.project, self.terms());
        let (line, heading, sign) = match self.phase() {
            Phase::Forward(_) => (EARLIEST, words::heading_allows_start(), -1),
            Phase::Length => (LENGTH, words::heading_earliest_finish(), -1),
            Phase::Backward(_) => (LATEST, words::heading_allows_finish(), 1),
            Phase::Floats | Phase::Done => return vec![self.floats().with(self.picture(self.done + 1, &[]))],
        };
        let (question, answer) = self.words(&terms);
        let keys: Vec<i64> = terms.iter().map(|term| sign * term.value()).collect();
        let mut ranked = in_order(&keys);
        let is_bound_by_task = terms[ranked[0]].task.is_some();
        ranked.retain(|term| terms[*term].task.is_some());
        let ranking = Ranking::new(None, vec![heading], &ranked, |place| {
            let name = terms[place].task.map_or("", |task| &project.task_names[task]);
            candidate(name, [Figure::time(project.scale, terms[place].value())])
        });
        let question =
            (terms.len() > 1).then(|| ranking.question(line, question).with(self.picture(self.done, &terms)));
        let answer =
            if is_bound_by_task { ranking.answer(line, answer) } else { ranking.question(line, answer) };
        question.into_iter().chain([answer.with(self.picture(self.done + 1, &terms))]).collect()
    }

    fn commit(&mut self) -> Vec<Row> {
        let (Network { project, passes, .. }, phase) = (&*self.network, self.phase());
        self.done += 1;
        let Phase::Forward(task) = phase else { return Vec::new() };
        vec![rows::row(project, task, &passes.placement(project, task))]
    }

    fn solution(&self) -> Result<Solution, Message> {
        self.network.passes.solution(&self.network.project)
    }

    fn fork(&self) -> Box<dyn WorkedMethod> {
        Box::new(self.clone())
    }
}
