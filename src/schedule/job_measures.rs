//! The textbook's measures of a shop (Pinedo, 2016), from when each job ends. Ticks go in, and the user's units come out.

use serde_json::{Map, Value as Json};

use super::LATEST;
use crate::time::Scale;

/// Of every other measure in any model, less is better.
pub(crate) const MORE_IS_BETTER: &[&str] = &["utilisation"];

pub(crate) struct FinishedJob {
    pub release: i64,
    pub due: Option<i64>,
    pub weight: i64,
    pub end: i64,
}

/// `work` and `setups` are the machines' time, in all. `None` if a measure that may be an objective is
/// too large to be exact. `max_lateness` is left out if no job has a due date.
pub(crate) fn job_measures(
    jobs: &[FinishedJob],
    machines: usize,
    work: i128,
    setups: i128,
    scale: Scale,
) -> Option<Map<String, Json>> {
    let lateness = |job: &FinishedJob| job.due.map(|due| job.end - due);
    let tardiness = |job: &FinishedJob| lateness(job).unwrap_or(0).max(0);
    let is_late = |job: &FinishedJob| i64::from(tardiness(job) > 0);
    let sum = |of: &dyn Fn(&FinishedJob) -> i64| jobs.iter().map(|job| i128::from(of(job))).sum::<i128>();
    let weighted = |of: &dyn Fn(&FinishedJob) -> i64| {
        jobs.iter().map(|job| i128::from(of(job)) * i128::from(job.weight)).sum::<i128>()
    };

    let fits = |sum: i128| i64::try_from(sum).ok().filter(|sum| *sum <= LATEST);
    let exact = |ticks: i128| Some(Json::from(scale.of(fits(ticks)?)));
    let nearly = |ticks: i128| exact(ticks).unwrap_or_else(|| scale.real(ticks as f64).into());
    let ratio =
        |over: i128, under: i128| Json::from(if under == 0 { 0.0 } else { over as f64 / under as f64 });

    let mean = |ticks: i128| ratio(ticks, jobs.len() as i128 * i128::from(scale.ticks_per_unit()));
    let makespan = i128::from(jobs.iter().map(|job| job.end).max()?);
    let (flow_time, machine_time) = (sum(&|job| job.end - job.release), machines as i128 * makespan);
    let measures = [
        ("makespan", exact(makespan)?),
        ("total_tardiness", exact(sum(&tardiness))?),
        ("weighted_tardiness", exact(weighted(&tardiness))?),
        ("late_jobs", fits(sum(&is_late))?.into()),
        ("total_earliness", exact(sum(&|job| -lateness(job).unwrap_or(0).min(0)))?),
        ("total_work", exact(work)?),
        ("mean_flow_time", mean(flow_time)),
        ("mean_tardiness", mean(sum(&tardiness))),
        ("max_tardiness", jobs.iter().map(tardiness).max().map(|ticks| scale.of(ticks)).into()),
        ("max_lateness", jobs.iter().filter_map(lateness).max().map(|ticks| scale.of(ticks)).into()),
        ("weighted_late_jobs", fits(weighted(&is_late))?.into()),
        ("total_completion", nearly(sum(&|job| job.end))),
        ("weighted_completion", nearly(weighted(&|job| job.end))),
        ("mean_jobs_in_system", ratio(flow_time, makespan)),
        ("utilisation", ratio(work, machine_time)),
        ("idle_time", nearly(machine_time - work - setups)),
    ];
    Some(
        measures
            .into_iter()
            .filter(|(_, value)| !value.is_null())
            .map(|(key, value)| (key.to_owned(), value))
            .collect(),
    )
}
