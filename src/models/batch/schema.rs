//! The keys of a bakery, with their types, limits and defaults.

use super::bakery::Objective;
use crate::input::{Key, MAX_TIME, Preset, Shape};
use crate::schedule::TIME_UNIT;

/// With times up to [`MAX_TIME`], this keeps the hull's cross products within 64 bits.
pub(super) const MAX_UNITS: usize = 20_000;

pub(super) const DOCUMENT: Shape = Shape::Record {
    name: "BakeryDocument",
    keys: &[
        Key::model(&["batch"]),
        Key::FORMAT,
        TIME_UNIT,
        Key::optional("objective", Shape::choice(Objective::NAMES))
            .or_else(Preset::Text(Objective::Earliness.name())),
        Key::required("setup", Shape::TIME),
        Key::required("unit_time", Shape::Time { least: 1 }),
        Key::optional("max_batch", Shape::whole(1, MAX_TIME)),
        Key::optional("idle", Shape::Flag).or_else(Preset::Flag(false)),
        Key::required("shipments", Shape::filled_list(&SHIPMENT, MAX_UNITS)),
    ],
};

const SHIPMENT: Shape = Shape::Record {
    name: "ShipmentEntry",
    keys: &[Key::required("due", Shape::TIME), Key::required("quantity", Shape::whole(0, MAX_TIME))],
};
