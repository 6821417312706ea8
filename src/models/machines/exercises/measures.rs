//! A given schedule's class in α|β|γ, and its measures (Pinedo, 2016, section 2.1).

use serde_json::{Value as Json, json};

use super::timing::{ask_ends, ask_mean_flow_time, ask_measure};
use super::{document, job_table, shop_of, words};
use crate::exercise::{Choice, Drill, Expected, Paper};
use crate::models::machines::shop::{Objective, Shop};
use crate::models::machines::{frontier, timetable};
use crate::search::Random;

const JOBS: usize = 5;
const GOALS: [Objective; 3] = [Objective::TotalTardiness, Objective::MaxLateness, Objective::LateJobs];

pub(super) fn draw(random: &mut Random) -> Json {
    let (goal, mut release) = (GOALS[random.below(GOALS.len())], 0);
    document(json!({ "objective": goal }), JOBS, |_| {
        let time = random.between(2, 9);
        let job = json!({ "release": release, "time": time, "due": release + time + random.between(0, 5) });
        release += random.between(1, 7);
        job
    })
}

/// The machine waits once, two or three jobs are late, and one at least is early.
pub(super) fn pose(document: &Json, _: &mut Random) -> Option<Drill> {
    let shop = shop_of(document);
    let pieces = frontier::timetable(&shop, &shop.order);
    let waits = pieces.windows(2).filter(|pair| pair[0].end < pair[1].start).count();
    let ends = timetable::completions(&shop, &pieces);
    let is_any_early = ends.iter().zip(&shop.jobs).any(|(end, job)| Some(*end) < job.due);
    let late = Objective::LateJobs.value(&shop.jobs, &ends);
    let tables = (waits == 1 && is_any_early && (2..=3).contains(&late)).then(|| job_table(&shop))?;
    Some(Drill::new(words::about_measures(), tables, move |paper| examine(paper, &shop)).worked_by(&["fifo"]))
}

fn examine(paper: &mut Paper, shop: &Shop) {
    ask_class(paper, shop);
    let ends = ask_ends(paper, shop, "ends", &shop.order);
    let flow_times = paper.row("flow_times", words::flow_times(), &shop.names, &|job| {
        let (end, release) = (ends[job], shop.jobs[job].release);
        let expected = Expected::exactly(end - release).by(format!("{end} − {release}"));
        expected.unless(end, words::completion_for_flow).unless(shop.jobs[job].work, words::waiting_left_out)
    });
    let due = |job: usize| shop.jobs[job].due.unwrap_or(0);
    let lateness = paper.row("latenesses", words::latenesses(), &shop.names, &|job| {
        let lateness = Objective::MaxLateness.cost(&shop.jobs[job], ends[job]);
        let expected = Expected::exactly(lateness).by(format!("{} − {}", ends[job], due(job)));
        expected.unless(lateness.max(0), words::tardiness_for_lateness).unless(-lateness, words::due_less_end)
    });
    let tardiness = paper.row("tardinesses", words::tardinesses(), &shop.names, &|job| {
        let expected = Expected::exactly(lateness[job].max(0)).by(format!("max({}, 0)", lateness[job]));
        expected
            .unless(lateness[job], words::lateness_for_tardiness)
            .unless(-lateness[job], words::early_is_not_tardy)
    });
    // The measures go on from the student's own rows, as the ends that those stand for.
    let as_ends = |row: &[i64]| Vec::from_iter(row.iter().enumerate().map(|(job, late)| due(job) + late));
    ask_measure(paper, shop, Objective::Makespan, &ends);
    ask_mean_flow_time(paper, &flow_times);
    ask_measure(paper, shop, Objective::MaxLateness, &as_ends(&lateness));
    let expected = Expected::sum(&tardiness).unless(lateness.iter().sum(), words::lateness_for_tardiness);
    paper.number(Objective::TotalTardiness.name(), words::total_tardiness(), expected);
    ask_measure(paper, shop, Objective::LateJobs, &as_ends(&lateness));
}

fn ask_class(paper: &mut Paper, shop: &Shop) {
    let classes = |goal: Objective| ["", "rj"].map(|beta| format!("1|{beta}|{}", goal.symbol()));
    let labels: Vec<String> = GOALS.into_iter().flat_map(classes).collect();
    let [unreleased, right] =
        classes(shop.objective).map(|class| labels.iter().position(|label| *label == class));
    let words = match shop.objective {
        Objective::TotalTardiness => words::class_of_tardiness(),
        Objective::MaxLateness => words::class_of_lateness(),
        _ => words::class_of_late_jobs(),
    };
    let choice = Choice::new(right.into_iter().collect())
        .unless(|given| Some(given[0]) == unreleased, words::releases_left_out);
    paper.pick("class", words, &labels, choice);
}
