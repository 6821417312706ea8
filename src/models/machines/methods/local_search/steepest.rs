//! Steepest descent, and tabu search (Glover, 1989). Each tries every neighbour before it moves.

use std::collections::VecDeque;
use std::sync::Arc;

use super::{Move, Walk};
use crate::Message;
use crate::explain::{Exhibit, Figure, Ranking, Slot, SlotMark, Step};
use crate::models::machines::frontier;
use crate::models::machines::methods::show::candidate;
use crate::models::machines::methods::{Procedure, Turn, words};
use crate::models::machines::shop::Shop;
use crate::models::machines::timetable::Timetable;
use crate::parameter::Values;

// The lines of the pseudocode.
const TRY: usize = 1;
const MOVE: usize = 2;
const STOP: usize = 3;

/// How many of the best neighbours a step lists.
const LISTED: usize = 10;

#[derive(Clone, Copy, PartialEq)]
pub(crate) enum Strategy {
    Descent,
    Tabu { tenure: usize, iterations: usize },
}

impl Strategy {
    pub(crate) fn tabu(parameters: &Values) -> Self {
        Self::Tabu {
            tenure: parameters.whole("tenure") as usize,
            iterations: parameters.whole("iterations") as usize,
        }
    }
}

/// The neighbours that have been tried since the last move, each with its value.
#[derive(Clone, Default)]
struct Scan {
    last: Option<Move>,
    count: usize,
    leaders: Vec<(i64, Move)>,
    /// The best that may be made.
    choice: Option<(i64, Move)>,
    is_complete: bool,
}

#[derive(Clone)]
pub(crate) struct LocalSearch {
    walk: Walk,
    strategy: Strategy,
    scan: Scan,
    made: usize,
    /// The tasks of the latest moves, the newest first.
    tabu: VecDeque<Vec<usize>>,
}

impl LocalSearch {
    pub(crate) fn new(shop: Arc<Shop>, parameters: &Values, strategy: Strategy) -> Self {
        Self {
            walk: Walk::new(shop, parameters),
            strategy,
            scan: Scan::default(),
            made: 0,
            tabu: VecDeque::new(),
        }
    }

    fn is_tabu(&self, step: Move) -> bool {
        !self.tabu.is_empty() && self.tabu.contains(&self.walk.movers(step))
    }

    fn allows(&self, (value, step): (i64, Move)) -> bool {
        value < self.walk.best.0 || (self.strategy != Strategy::Descent && !self.is_tabu(step))
    }

    fn tabu_after(&self, made: Option<Move>) -> VecDeque<Vec<usize>> {
        let Strategy::Tabu { tenure, .. } = self.strategy else { return VecDeque::new() };
        made.map(|made| self.walk.movers(made))
            .into_iter()
            .chain(self.tabu.iter().cloned())
            .take(tenure)
            .collect()
    }

    fn shown(&self, step: Step, made: Option<Move>) -> Step {
        let slot = |(age, tasks): (usize, Vec<usize>)| {
            let names: Vec<String> = tasks.iter().map(|task| self.walk.shop.task_name(*task)).collect();
            Slot {
                label: Some(names.join(" ↔ ")),
                mark: if age == 0 && made.is_some() { SlotMark::Fresh } else { SlotMark::Plain },
            }
        };
        let list = Exhibit::Strip {
            title: words::title_tabu(),
            slots: self.tabu_after(made).into_iter().enumerate().map(slot).collect(),
        };
        self.walk.shown(step, made, (self.strategy != Strategy::Descent).then_some(list))
    }
}

impl Procedure for LocalSearch {
    fn pseudocode(&self) -> Vec<(usize, Message)> {
        let [first, make, stop] = match self.strategy {
            Strategy::Descent => {
                [words::line_from_listed(), words::line_descend(), words::line_local_optimum()]
            }
            Strategy::Tabu { tenure, iterations } => {
                [words::line_so_many_times(iterations), words::line_tabu_move(tenure), words::line_all_tabu()]
            }
        };
        vec![(0, first), (1, self.walk.neighbourhood_line()), (1, make), (1, stop)]
    }

    fn advance(&mut self, work: &mut usize) -> Turn {
        if self.scan.is_complete {
            let Some((value, step)) = self.scan.choice else { return Turn::Done };
            (self.tabu, self.made, self.scan) = (self.tabu_after(Some(step)), self.made + 1, Scan::default());
            self.walk.make(step, value);
            if matches!(self.strategy, Strategy::Tabu { iterations, .. } if self.made == iterations) {
                return Turn::Done;
            }
        }
        let Some(step) = self.walk.next_move(self.scan.last) else {
            self.scan.is_complete = true;
            return Turn::chosen(self.scan.choice.is_some());
        };
        self.scan.last = Some(step);
        if let Some(tried) = self.walk.evaluate(step, work).map(|value| (value, step)) {
            self.scan.count += 1;
            self.scan.leaders.insert(self.scan.leaders.partition_point(|leader| *leader < tried), tried);
            self.scan.leaders.truncate(LISTED);
            if self.scan.choice.is_none_or(|choice| tried < choice) && self.allows(tried) {
                self.scan.choice = Some(tried);
            }
        }
        Turn::Busy
    }

    fn narrate(&self) -> Vec<Step> {
        let (walk, shop, scan) = (&self.walk, &*self.walk.shop, &self.scan);
        let mut listed = scan.leaders.clone();
        listed.extend(scan.choice.filter(|choice| !scan.leaders.contains(choice)));
        let has_tabu = self.strategy != Strategy::Descent;
        let describe = |place: usize| {
            let (value, step) = listed[place];
            let flag = has_tabu.then(|| Figure::flag(self.is_tabu(step)));
            candidate(
                &walk.move_text(step),
                Vec::from_iter(flag.into_iter().chain([shop.value_figure(value)])),
            )
        };
        let columns = has_tabu.then(words::heading_tabu).into_iter().chain([shop.value_heading()]).collect();
        let ranking = Ranking::new(None, columns, &Vec::from_iter(0..listed.len()), describe)
            .of(words::heading_move())
            .among(scan.count);
        let now = shop.shown_value(walk.value);
        let Some((value, step)) = scan.choice else {
            return vec![self.shown(
                ranking.question(STOP, if has_tabu { words::all_tabu() } else { words::local_optimum(now) }),
                None,
            )];
        };
        let reason = match value < walk.value {
            _ if self.is_tabu(step) => words::aspired,
            true => words::moved_down,
            false => words::moved_anyway,
        };
        let answer = ranking.answer(MOVE, reason(walk.move_text(step), now, shop.shown_value(value)));
        vec![
            self.shown(
                ranking.question(TRY, words::which_move(now, scan.count, shop.shown_value(walk.best.0))),
                None,
            ),
            self.shown(
                Step { choice: listed.iter().position(|tried| tried.1 == step), ..answer },
                Some(step),
            ),
        ]
    }

    fn best(&self) -> Option<i64> {
        Some(self.walk.best.0)
    }

    fn timetable(&self) -> Timetable {
        frontier::timetable(&self.walk.shop, &self.walk.best.1)
    }
}
