//! Seeded bakeries, in which one batch for each shipment would be in time.

use serde_json::{Value as Json, json};

use super::schema::MAX_UNITS;
use crate::parameter::Values;
use crate::search::Random;
use crate::{Message, Parameter};

pub(super) const PARAMETERS: &[Parameter] = &[
    Parameter::whole("units", "Units in all, or with --from the number to add", [1, 12, MAX_UNITS as i64]),
    Parameter::whole("shipments", "Number of shipments, at most one a unit", [1, 3, 1_000]),
    Parameter::whole("setup", "Setup time of a batch", [0, 3, 10_000]),
    Parameter::whole("unit_time", "Time for each unit", [1, 2, 1_000]),
    Parameter::hundredths(
        "slack",
        "Mean time allowed for a shipment ÷ the time of one batch of it",
        [100, 140, 1_000],
    ),
    Parameter::SEED,
];

pub(super) fn generate(values: &Values, base: Option<Json>) -> Result<Json, Message> {
    let mut random = Random::new(values.whole("seed") as u32);
    let mut document = base.unwrap_or_else(|| {
        json!({ "model": "batch", "setup": values.whole("setup"), "unit_time": values.whole("unit_time"), "shipments": [] })
    });
    let whole = |value: &Json| value.as_f64().map(|number| number as i64);
    let [setup, unit_time] = ["setup", "unit_time"].map(|key| whole(&document[key]).unwrap_or(0));
    let units = values.whole("units");
    let max_batch = whole(&document["max_batch"]).unwrap_or(units);
    let mut shipments = document["shipments"].as_array().cloned().unwrap_or_default();
    let mut due = shipments.iter().filter_map(|shipment| whole(&shipment["due"])).max().unwrap_or(0);

    // Each shipment gets one unit, and the rest are shared out by weight.
    let count = values.whole("shipments").min(units);
    let weights: Vec<i64> = (0..count).map(|_| random.between(50, 150)).collect();
    let (mut units_left, mut weight_left) = (units - count, weights.iter().sum::<i64>());
    let spare = values.hundredths("slack") - 100;
    for weight in weights {
        let quantity = 1 + units_left * weight / weight_left;
        (units_left, weight_left) = (units_left - (quantity - 1), weight_left - weight);
        let time = (quantity + max_batch - 1) / max_batch * setup + quantity * unit_time;
        due += time + time * random.between(spare / 2, spare * 3 / 2) / 100;
        shipments.push(json!({ "due": due, "quantity": quantity }));
    }
    document["shipments"] = shipments.into();
    Ok(document)
}
