//! The plain tabu search's decisions in words and tables.

use super::{Ending, Move, PlainTabu, Position, Stage, words};
use crate::Message;
use crate::explain::{Candidate, Exhibit, Figure, Ranking, Slot, SlotMark, Step};
use crate::models::jobshop::graph::{Focus, ShopArc, label};

// The lines of the pseudocode.
const START: usize = 0;
const LIST: usize = 2;
const MOVE: usize = 3;
const BEST: usize = 5;

impl PlainTabu {
    pub(super) fn lines(&self) -> Vec<(usize, Message)> {
        vec![
            (0, words::line_first_schedule()),
            (0, words::line_iterate(self.iterations)),
            (1, words::line_moves()),
            (1, words::line_move()),
            (1, words::line_tabu(self.tenure)),
            (0, words::line_best()),
        ]
    }

    pub(super) fn steps(&self) -> Vec<Step> {
        let best = self.shop.scale.of(self.best.makespan);
        let (line, reason) = match &self.stage {
            Stage::Moved { old, moves, record } => return self.move_steps(old, moves, *record),
            Stage::Begun | Stage::Started => (START, words::first_schedule(best)),
            Stage::Ended(Ending::Bound) => (BEST, words::bound_reached(best)),
            Stage::Ended(Ending::Iterations) => (BEST, words::moves_made(self.moves_made, best)),
            Stage::Ended(Ending::Work) => (BEST, words::work_spent(self.moves_made, best)),
            Stage::Ended(Ending::NoMove) => (BEST, words::no_move(best)),
        };
        vec![self.best.illustrate(&self.shop, Step::plain(line, reason), Focus::CriticalPath, None)]
    }

    fn move_steps(&self, old: &Position, moves: &[Move], record: i64) -> Vec<Step> {
        let (shop, ranked) = (&*self.shop, Self::ranked(moves, record));
        let describe = |place: usize| {
            let Move { arc, makespan, tabu } = moves[place];
            let figures = vec![Figure::flag(tabu.is_some()), Figure::time(shop.scale, makespan)];
            Candidate { item: self.name(arc), step: String::new(), figures }
        };
        let columns = vec![words::heading_tabu(), words::heading_makespan()];
        let ranking = Ranking::new(None, columns, &ranked, describe).of(words::heading_arc());
        let asking = words::which_move(shop.scale.of(old.graph.makespan), shop.scale.of(record), moves.len());
        let chosen = moves[ranked[0]];
        let answer = ranking.answer(MOVE, self.why(chosen, old.graph.makespan, record));
        let made = [chosen.arc.to, chosen.arc.from];
        vec![
            old.graph.illustrate(
                shop,
                ranking.question(LIST, asking),
                Focus::CriticalPath,
                self.strip(old, None),
            ),
            self.now.graph.illustrate(shop, answer, Focus::Chain(&made), self.strip(&self.now, Some(chosen))),
        ]
    }

    fn why(&self, chosen: Move, was: i64, record: i64) -> Message {
        let words = match chosen.tabu {
            Some(_) if chosen.makespan < record => words::move_aspires,
            Some(_) => words::move_oldest,
            None if chosen.makespan < record => words::move_record,
            None if chosen.makespan < was => words::move_down,
            None => words::move_up,
        };
        words(self.name(chosen.arc), self.shop.scale.of(was), self.shop.scale.of(chosen.makespan))
    }

    fn name(&self, arc: ShopArc) -> String {
        let machine = &self.shop.machines[self.shop.operations[arc.from].machine];
        format!("{machine}: {} → {}", label(&self.shop, arc.from), label(&self.shop, arc.to))
    }

    fn strip(&self, position: &Position, latest: Option<Move>) -> Option<Exhibit> {
        let slot = |arc: &ShopArc| {
            let is_new = latest.is_some_and(|latest| latest.arc.reversed() == *arc);
            Slot {
                label: Some(self.name(*arc)),
                mark: if is_new { SlotMark::Fresh } else { SlotMark::Plain },
            }
        };
        let slots: Vec<Slot> = position.tabu.iter().map(slot).collect();
        (!slots.is_empty()).then(|| Exhibit::Strip { title: words::title_tabu(), slots })
    }
}
