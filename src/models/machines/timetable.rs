//! A schedule as engines hold it, and as rows.

use super::shop::{Kind, Shop};
use crate::sorting::Arrange;
use crate::{Row, Solution};

/// The `step` of a setup's row.
pub(super) const SETUP: &str = "setup";

/// A stretch of one job on one machine.
#[derive(Clone, Copy, Debug, PartialEq)]
pub(super) struct Piece {
    pub job: usize,
    pub machine: usize,
    pub start: i64,
    pub end: i64,
}

/// Setups are left out, since the order on each machine gives them.
pub(super) type Timetable = Vec<Piece>;

/// When each job ends.
pub(super) fn completions(shop: &Shop, pieces: &[Piece]) -> Vec<i64> {
    let mut ends = vec![0; shop.jobs.len()];
    pieces.iter().for_each(|piece| ends[piece.job] = ends[piece.job].max(piece.end));
    ends
}

pub(super) fn value(shop: &Shop, pieces: &[Piece]) -> i64 {
    shop.value(&completions(shop, pieces))
}

/// The tasks by their starts, in an order that keeps the precedences.
pub(super) fn sequence(shop: &Shop, pieces: &[Piece]) -> Vec<usize> {
    // In a flow shop, jobs that take no time on the first machine are told apart by the later ones.
    let mut spans = vec![(0_i128, 0_i128); shop.tasks()];
    for piece in pieces {
        let task =
            if shop.kind == Kind::Open { piece.job * shop.machines.len() + piece.machine } else { piece.job };
        let span = &mut spans[task];
        *span = match shop.preempt {
            // A preempted job's place is its priority, which its end shows.
            true => (span.0.max(piece.end.into()), 0),
            false => (span.0 + i128::from(piece.start), span.1 + i128::from(piece.end)),
        };
    }
    let mut tasks = shop.listed_tasks();
    tasks.arrange_by_key(|task| spans[*task]);
    tasks
}

/// Each row with its piece, job by job. A setup follows the job before it at once.
pub(super) fn rows(shop: &Shop, pieces: &[Piece]) -> Vec<(Piece, Row)> {
    let row = |piece: Piece, step: String, start, end| {
        let row = Row::new(&shop.names[piece.job], step, start, end).on(&shop.machines[piece.machine]);
        (piece, Row { scale: shop.scale, ..row })
    };
    let (mut pieces, mut before) = (pieces.to_vec(), vec![None; shop.jobs.len()]);
    if shop.has_setups() {
        pieces.arrange_by_key(|piece| (piece.machine, piece.start));
        for pair in pieces.windows(2).filter(|pair| pair[0].machine == pair[1].machine) {
            before[pair[1].job] = Some(pair[0]);
        }
    }
    pieces.arrange_by_key(|piece| (piece.job, if shop.preempt { piece.start } else { piece.machine as i64 }));
    let mut rows = Vec::with_capacity(pieces.len());
    for own in pieces.chunk_by(|a, b| a.job == b.job) {
        if let Some(before) = before[own[0].job] {
            let setup = shop.setup(Some(before.job), own[0].job);
            rows.extend((setup > 0).then(|| row(own[0], SETUP.to_owned(), before.end, before.end + setup)));
        }
        for (place, piece) in own.iter().enumerate() {
            let step = if shop.kind.visits_all() { piece.machine } else { place } + 1;
            rows.push(row(*piece, step.to_string(), piece.start, piece.end));
        }
    }
    rows
}

pub(super) fn solution(shop: &Shop, pieces: &[Piece]) -> Solution {
    rows(shop, pieces).into_iter().map(|(_, row)| row).collect::<Vec<_>>().into()
}

/// The reverse, for a checked solution. A row may leave out a machine that goes without saying.
pub(super) fn pieces(shop: &Shop, solution: &Solution) -> Timetable {
    let piece = |row: &Row| {
        let machine = match row.resources.first() {
            Some(name) => shop.machines.find(name)?,
            None if shop.kind.visits_all() => row.step.parse::<usize>().ok()? - 1,
            None => 0,
        };
        Some(Piece { job: shop.names.find(&row.item)?, machine, start: row.start, end: row.end })
    };
    solution.schedule.iter().filter(|row| row.step != SETUP).filter_map(piece).collect()
}

/// Lays each job's amount end to end between `from` and `to`, going on to the next machine when one is full.
/// No amount is longer than that stretch, so no job runs beside itself (McNaughton, 1959).
pub(super) fn wrap_around(amounts: impl Iterator<Item = (usize, i64)>, from: i64, to: i64) -> Timetable {
    let (mut pieces, mut machine, mut start) = (Vec::new(), 0, from);
    for (job, mut left) in amounts {
        while left > 0 {
            let end = to.min(start + left);
            pieces.push(Piece { job, machine, start, end });
            left -= end - start;
            (machine, start) = if end == to { (machine + 1, from) } else { (machine, end) };
        }
    }
    pieces
}

/// The time that the machines spend on setups, in all.
pub(super) fn setup_time(shop: &Shop, pieces: &[Piece]) -> i64 {
    if !shop.has_setups() {
        return 0;
    }
    rows(shop, pieces).iter().filter(|(_, row)| row.step == SETUP).map(|(_, row)| row.end - row.start).sum()
}
