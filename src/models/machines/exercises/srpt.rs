//! Shortest remaining processing time on one machine (Schrage, 1968).

use std::sync::Arc;

use serde_json::{Value as Json, json};

use super::timing::ask_measure;
use super::{document, job_table, shop_of, words};
use crate::exercise::{Asked, Choice, Drill, Expected, Paper, QuestionKind, least_by};
use crate::models::machines::methods::{Preemptive, Procedure};
use crate::models::machines::shop::{FOREVER, Objective, Shop};
use crate::search::Random;
use crate::sorting::Arrange;

const JOBS: usize = 5;

pub(super) fn draw(random: &mut Random) -> Json {
    let mut release = 0;
    document(json!({ "preempt": true, "objective": Objective::TotalCompletion }), JOBS, |job| {
        let entry = json!({ "release": release, "time": random.between(if job == 0 { 5 } else { 2 }, 10) });
        release += random.between(1, 4);
        entry
    })
}

/// The machine never waits, and two jobs are interrupted. Once a job runs on although a shorter one arrives.
pub(super) fn pose(document: &Json, _: &mut Random) -> Option<Drill> {
    let shop = shop_of(document);
    let pieces = Preemptive::by_time_left(shop.clone()).finished().timetable();
    let runs_on = pieces.iter().any(|piece| {
        let arrives = |release: i64| piece.start < release && release < piece.end;
        shop.jobs.iter().any(|other| arrives(other.release) && other.work < shop.jobs[piece.job].work)
    });
    let is_busy = pieces.windows(2).all(|pair| pair[0].end == pair[1].start);
    (pieces.len() == JOBS + 2 && runs_on && is_busy).then(|| drill(shop))
}

pub(super) fn drill(shop: Arc<Shop>) -> Drill {
    Drill::new(words::about_srpt(), job_table(&shop), move |paper| examine(paper, &shop)).worked_by(&["srpt"])
}

fn examine(paper: &mut Paper, shop: &Shop) {
    let mut releases: Vec<i64> = shop.jobs.iter().map(|job| job.release).collect();
    releases.arrange();
    releases.dedup();
    let mut ask = |(time, number): (&i64, usize)| {
        let (id, words) = (format!("runs_{number}"), words::runs_at(shop.time(*time)));
        (*time, paper.ask(QuestionKind::Pick, &id, words, &shop.names))
    };
    let picks: Vec<(i64, Asked)> = releases[1..].iter().zip(1..).map(&mut ask).collect();
    let row = paper.ask_row("ends", words::srpt_ends(), &shop.names);
    let (mut left, mut ends) =
        (Vec::from_iter(shop.jobs.iter().map(|job| job.work)), vec![0; shop.jobs.len()]);
    // `drift` is how far the student's last completion was out, which their later ones then share.
    let (mut now, mut drift) = (releases[0], 0);
    while left.iter().any(|left| *left > 0) {
        let next_release = releases.iter().copied().find(|release| *release > now).unwrap_or(FOREVER);
        let available =
            Vec::from_iter((0..left.len()).filter(|job| left[*job] > 0 && shop.jobs[*job].release <= now));
        if available.is_empty() {
            (now, drift) = (next_release, 0);
            continue;
        }
        let best = least_by(available.iter().copied(), |job| left[job]);
        let job = match picks.iter().find(|(time, _)| *time == now) {
            Some((_, asked)) => {
                let picked = paper.mark_pick(*asked, choice(shop, &available, &best, &left));
                if available.contains(&picked) { picked } else { best[0] }
            }
            // Of two that tie, the student took the one that they end first, or else that they have running next.
            None => {
                let next =
                    picks.iter().find(|(time, _)| *time > now).and_then(|(_, asked)| paper.chosen(*asked));
                let is_next = |job: usize| now + left[job] > next_release && next.as_deref() == Some(&[job]);
                least_by(best, |job| (paper.written(row, job).unwrap_or(f64::INFINITY), !is_next(job)))[0]
            }
        };
        let run = left[job].min(next_release - now);
        (now, left[job]) = (now + run, left[job] - run);
        if left[job] == 0 {
            let working = format!("{} + {}", shop.time(now + drift - run), shop.time(run));
            let unbroken = shop.jobs[job].release + shop.jobs[job].work;
            let expected = Expected::exactly(shop.time(now + drift))
                .by(working)
                .unless(unbroken, words::waiting_left_out);
            ends[job] = paper.cell(row, job, expected);
            drift = ends[job] - now;
        }
    }
    ask_measure(paper, shop, Objective::TotalCompletion, &ends);
}

fn choice<'a>(shop: &'a Shop, available: &'a [usize], best: &[usize], left: &'a [i64]) -> Choice<'a> {
    let shortest = least_by(available.iter().copied(), |job| shop.jobs[job].work);
    Choice::new(best.to_vec())
        .by_figures(&shop.names, available, |job| shop.time(left[job]).to_string())
        .unless(|given| !available.contains(&given[0]), words::not_there)
        .unless(move |given| shortest.contains(&given[0]), words::whole_for_remaining)
        .unless(|given| left[given[0]] < shop.jobs[given[0]].work, words::not_interrupted)
}
