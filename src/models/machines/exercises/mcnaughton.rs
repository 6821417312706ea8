//! The wrap-around rule (McNaughton, 1959).

use std::sync::Arc;

use serde_json::{Value as Json, json};

use super::{document, job_table, shop_of, words};
use crate::exercise::{Choice, Drill, Expected, Paper};
use crate::models::machines::methods::{McNaughton, Procedure};
use crate::models::machines::shop::{Objective, Shop};
use crate::models::machines::timetable::wrap_around;
use crate::search::Random;

const JOBS: usize = 6;
pub(super) const MACHINES: i64 = 3;

/// Times that sum to a multiple of the machines.
pub(super) fn draw_times(random: &mut Random, jobs: usize, longest: i64) -> Vec<i64> {
    let mut times: Vec<i64> = (0..jobs).map(|_| random.between(3, longest)).collect();
    times[0] += (-times.iter().sum::<i64>()).rem_euclid(MACHINES);
    times
}

pub(super) fn draw(random: &mut Random) -> Json {
    let times = draw_times(random, JOBS, 14);
    let settings = json!({ "shop": "parallel", "machines": MACHINES, "preempt": true, "objective": Objective::Makespan });
    document(settings, JOBS, |job| json!({ "time": times[job] }))
}

/// The mean load sets the length, and two jobs are split.
pub(super) fn pose(document: &Json, _: &mut Random) -> Option<Drill> {
    let shop = shop_of(document);
    let rule = McNaughton::new(shop.clone());
    (rule.length > rule.longest && rule.timetable().len() == JOBS + 2).then(|| drill(shop))
}

pub(super) fn drill(shop: Arc<Shop>) -> Drill {
    let about = words::about_mcnaughton(shop.machines.len());
    Drill::new(about, job_table(&shop), move |paper| examine(paper, &shop)).worked_by(&["mcnaughton"])
}

/// The longest job, or the machines' mean load.
pub(super) fn expected_length(shop: &Arc<Shop>) -> Expected {
    let McNaughton { longest, total, length, .. } = McNaughton::new(shop.clone());
    let expected = Expected::exactly(length).by(format!("max({longest}, {total} ÷ {})", shop.machines.len()));
    expected.unless(longest, words::mean_load_left_out).unless(total, words::load_not_shared)
}

fn examine(paper: &mut Paper, shop: &Arc<Shop>) {
    let longest = shop.jobs.iter().map(|job| job.work).fold(1, i64::max);
    let length =
        paper.number(Objective::Makespan.name(), words::wrap_length(), expected_length(shop)).max(longest);
    let row = paper.ask_row("stops", words::stops(), &shop.names);
    let (mut start, mut split) = (0, Vec::new());
    for (job, time) in shop.jobs.iter().map(|job| job.work).enumerate() {
        // What is laid already stands in as one more job.
        let mut pieces = wrap_around([(usize::MAX, start), (job, time)].into_iter(), 0, length);
        pieces.retain(|piece| piece.job == job);
        let expected = Expected::exactly(pieces[pieces.len() - 1].end);
        let expected = if pieces.len() > 1 {
            split.push(job);
            let expected = expected.by(format!("{start} + {time} − {length}"));
            expected
                .unless(start + time, words::not_wrapped)
                .unless(time, words::moved_whole)
                .unless(length, words::first_piece)
        } else {
            expected.by(format!("{start} + {time}"))
        };
        start = paper.cell(row, job, expected).rem_euclid(length);
    }
    paper.set("split", words::split(), &shop.names, Choice::new(split));
}
