//! The parts that the methods' steps are drawn from.

use super::words;
use crate::Message;
use crate::explain::{Candidate, Exhibit, Figure, Ranking, Slot, SlotMark, WorkingSchedule};
use crate::message::listed;
use crate::models::machines::frontier;
use crate::models::machines::shop::Shop;
use crate::models::machines::timetable::{self, Piece};
use crate::time::Time;

/// A longer list would not be read, so it is not drawn.
const MOST_SLOTS: usize = 60;
const MOST_NAMED: usize = 10;

impl Shop {
    pub(super) fn draft(&self, pieces: &[Piece], is_marked: impl Fn(&Piece) -> bool) -> WorkingSchedule {
        let (pieces, rows): (Vec<_>, _) = timetable::rows(self, pieces).into_iter().unzip();
        WorkingSchedule { rows, marked: (0..pieces.len()).filter(|row| is_marked(&pieces[*row])).collect() }
    }

    /// Some tasks in this order, with the jobs of `marked` outlined.
    pub(super) fn draft_of(&self, sequence: &[usize], marked: &[usize]) -> WorkingSchedule {
        self.draft(&frontier::timetable(self, sequence), |piece| {
            marked.iter().any(|task| self.job_of(*task) == piece.job)
        })
    }

    /// Places in a row, some of which may be empty.
    pub(super) fn strip(
        &self,
        title: Message,
        tasks: impl IntoIterator<Item = impl Into<Option<usize>>>,
        mark: impl Fn(usize) -> SlotMark,
    ) -> Option<Exhibit> {
        let slot = |task: Option<usize>| Slot {
            label: task.map(|task| self.task_name(task)),
            mark: task.map_or(SlotMark::Plain, &mark),
        };
        let slots: Vec<Slot> = tasks.into_iter().take(MOST_SLOTS + 1).map(|task| slot(task.into())).collect();
        (slots.len() <= MOST_SLOTS).then_some(Exhibit::Strip { title, slots })
    }

    /// An order in words. Of a long one, only the stretch around `place` is given.
    pub(super) fn order_text(&self, sequence: &[usize], place: usize) -> String {
        let from = place.saturating_sub(MOST_NAMED / 2).min(sequence.len().saturating_sub(MOST_NAMED));
        let to = sequence.len().min(from + MOST_NAMED);
        let dots = |is_cut: bool| is_cut.then(|| "…".to_owned());
        let names = sequence[from..to].iter().map(|task| self.task_name(*task));
        listed(dots(from > 0).into_iter().chain(names).chain(dots(to < sequence.len())))
    }

    /// `ranked` is best first, and `figures` gives a job's ticks under each of `columns`.
    pub(super) fn ranking<const COLUMNS: usize>(
        &self,
        columns: [Message; COLUMNS],
        ranked: &[usize],
        figures: impl Fn(usize) -> [Option<i64>; COLUMNS],
    ) -> Ranking {
        Ranking::new(None, columns.to_vec(), ranked, |job| {
            candidate(&self.names[job], figures(job).map(|ticks| Figure::time(self.scale, ticks)))
        })
    }

    /// A value of the objective, in the user's units.
    pub(super) fn shown_value(&self, cost: i64) -> Time {
        self.value_scale().of(cost)
    }

    pub(super) fn value_figure(&self, cost: i64) -> Figure {
        Figure::time(self.value_scale(), cost)
    }

    pub(super) fn value_heading(&self) -> Message {
        words::heading_value(self.objective.symbol())
    }
}

pub(super) fn candidate(name: &str, figures: impl Into<Vec<Figure>>) -> Candidate {
    Candidate { item: name.to_owned(), step: "1".to_owned(), figures: figures.into() }
}

/// Marks some tasks as the ones that have just moved.
pub(super) fn fresh(tasks: &[usize]) -> impl Fn(usize) -> SlotMark {
    |task| if tasks.contains(&task) { SlotMark::Fresh } else { SlotMark::Plain }
}
