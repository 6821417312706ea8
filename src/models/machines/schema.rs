//! The keys of an instance, with their types, limits and defaults.

use super::shop::{Kind, Objective};
use crate::input::{Key, Preset, Shape};
use crate::schedule::TIME_UNIT;

pub(super) const MAX_JOBS: usize = 20_000;
pub(super) const MAX_MACHINES: usize = 500;
/// Jobs × machines, where a job has a time on each.
pub(super) const MAX_OPERATIONS: usize = 100_000;
pub(super) const MAX_FAMILIES: usize = 1_000;
pub(super) const MAX_WEIGHT: i64 = 1_000_000;

pub(super) const DOCUMENT: Shape = Shape::Record {
    name: "MachinesDocument",
    keys: &[
        Key::model(&["machines"]),
        Key::FORMAT,
        TIME_UNIT,
        Key::optional("shop", Shape::choice(Kind::NAMES)).or_else(Preset::Text(Kind::Single.name())),
        // Its default depends on the due dates, the weights and the machines.
        Key::optional("objective", Shape::choice(Objective::NAMES)),
        // As many as a job has times.
        Key::optional(
            "machines",
            Shape::Either {
                shapes: &[
                    Shape::whole(1, MAX_MACHINES as i64),
                    Shape::filled_list(&Shape::Name, MAX_MACHINES),
                ],
            },
        ),
        Key::optional("preempt", Shape::Flag).or_else(Preset::Flag(false)),
        Key::required("jobs", Shape::filled_list(&JOB, MAX_JOBS)),
        Key::optional(
            "setups",
            Shape::Map { key: &FAMILY, value: &Shape::Map { key: &FAMILY, value: &Shape::TIME } },
        ),
    ],
};

const JOB: Shape = Shape::Record {
    name: "MachinesJobEntry",
    keys: &[
        Key::NAME,
        Key::required(
            "time",
            Shape::Either {
                shapes: &[
                    Shape::TIME,
                    Shape::filled_list(&Shape::TIME, MAX_MACHINES).one_for_each("machines"),
                ],
            },
        ),
        Key::optional("due", Shape::TIME),
        Key::optional("weight", Shape::whole(0, MAX_WEIGHT)).or(1),
        Key::optional("release", Shape::TIME).or(0),
        Key::optional("after", Shape::Either { shapes: &[PREDECESSOR, Shape::list(&PREDECESSOR, MAX_JOBS)] }),
        // Its name.
        Key::optional("family", Shape::Name),
    ],
};

const FAMILY: Shape = Shape::Tag { list: "jobs", keys: &["family", "name"] };
const PREDECESSOR: Shape = Shape::Reference { list: "jobs" };
