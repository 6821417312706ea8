//! Other problems that the same numbers could be. They work on documents, as a user would retype one.

use serde_json::{Value as Json, json};

use crate::input::{Layout, Reader};

pub(super) const FLOW: Layout =
    Layout { name: "flow_shop", title: "flow shop", reader: Reader::Recast(|shop, _| from_routes(shop)) };

pub(super) const OPEN: Layout = Layout {
    name: "open_shop",
    title: "open shop",
    reader: Reader::Recast(|shop, layout| reshaped(shop, layout, "open")),
};

pub(super) const PARALLEL: Layout = Layout {
    name: "parallel_machines",
    title: "shop of unrelated parallel machines",
    reader: Reader::Recast(|shop, layout| reshaped(shop, layout, "parallel")),
};

/// A table of times by job and machine does not say how the jobs use the machines.
fn reshaped(shop: &Json, layout: &str, shape: &str) -> Option<Json> {
    let mut shop = layout.starts_with("flow_").then(|| shop.clone())?;
    shop["shop"] = shape.into();
    Some(shop)
}

/// A job shop without workers, whose jobs all have one route that visits no machine twice.
fn from_routes(shop: &Json) -> Option<Json> {
    let jobs = shop["jobs"].as_array().filter(|_| shop["model"] == "jobshop" && shop["workers"].is_null())?;
    let side = |job: &Json, side: usize| {
        Some(job["route"].as_array()?.iter().map(|step| step[side].clone()).collect::<Vec<_>>())
    };
    let machines = side(jobs.first()?, 0)?;
    let is_repeated = |place: usize| machines[..place].contains(&machines[place]);
    if machines.len() > crate::models::machines::schema::MAX_MACHINES || (0..machines.len()).any(is_repeated)
    {
        return None;
    }
    let job = |job: &Json| {
        let mut own = json!({ "name": job["name"], "time": side(job, 1)? });
        ["due", "weight", "release"]
            .into_iter()
            .filter(|key| !job[key].is_null())
            .for_each(|key| own[key] = job[key].clone());
        (side(job, 0)? == machines).then_some(own)
    };
    let usual = if jobs.iter().any(|job| !job["due"].is_null()) { "total_tardiness" } else { "makespan" };
    Some(json!({
        "model": "machines",
        "shop": "flow",
        "objective": shop["objective"].as_str().unwrap_or(usual),
        "time_unit": shop["time_unit"],
        "machines": machines,
        "jobs": jobs.iter().map(job).collect::<Option<Vec<_>>>()?,
    }))
}
