//! The keys of a project, with their types, limits and defaults.

use super::instance::{Objective, Precedence};
use crate::input::{Key, MAX_TIME, Preset, Shape};
use crate::schedule::TIME_UNIT;

pub(super) const MAX_TASKS: usize = 5_000;
pub(super) const MAX_RESOURCES: usize = 500;
pub(super) const MAX_WORKERS: usize = 1_000;
pub(super) const MAX_TASK_MODES: usize = 500;
pub(super) const MAX_SPANS: usize = 50_000;
const MAX_AMOUNT: i64 = 1_000_000_000;
const MAX_WEIGHT: i64 = 1_000_000;

pub(super) const DOCUMENT: Shape = Shape::Record {
    name: "ProjectDocument",
    keys: &[
        Key::model(&["project"]),
        Key::FORMAT,
        TIME_UNIT,
        Key::optional("objective", Shape::choice(Objective::NAMES))
            .or_else(Preset::Text(Objective::Makespan.name())),
        Key::optional("indirect_cost", MONEY),
        Key::optional("resources", Shape::list(&RESOURCE, MAX_RESOURCES)),
        Key::optional("workers", Shape::list(&WORKER, MAX_WORKERS)),
        Key::required("tasks", Shape::filled_list(&TASK, MAX_TASKS)),
    ],
};

const RESOURCE: Shape = Shape::Record {
    name: "ResourceEntry",
    keys: &[
        Key::NAME,
        Key::required(
            "capacity",
            Shape::Either { shapes: &[AMOUNT, Shape::list(&CAPACITY_SPAN, MAX_SPANS)] },
        ),
        Key::optional("renewable", Shape::Flag).or_else(Preset::Flag(true)),
    ],
};

const WORKER: Shape = Shape::Record {
    name: "ProjectWorkerEntry",
    keys: &[
        Key::NAME,
        Key::required(
            "skills",
            Shape::Either { shapes: &[Shape::Name, Shape::list(&Shape::Name, usize::MAX)] },
        ),
        Key::optional("shifts", Shape::list(&Shape::Tuple { parts: &[FROM, TO] }, MAX_SPANS)),
    ],
};

/// It has either `modes`, or the keys of its one mode.
const TASK: Shape = Shape::Record {
    name: "TaskEntry",
    keys: &[
        Key::NAME,
        DURATION,
        USES,
        CREW,
        Key::optional("modes", Shape::filled_list(&MODE, MAX_TASK_MODES)),
        Key::optional("after", Shape::Either { shapes: &[PREDECESSOR, PRECEDENCE, AFTER_LIST] }),
        Key::optional("release", Shape::TIME).or(0),
        Key::optional("due", Shape::TIME),
        Key::optional("weight", Shape::whole(0, MAX_WEIGHT)).or(1),
        Key::optional("deadline", Shape::TIME),
        Key::optional(
            "estimate",
            Shape::Tuple {
                parts: &[
                    Key::required("optimistic", Shape::TIME),
                    Key::required("likely", Shape::TIME),
                    Key::required("pessimistic", Shape::TIME),
                ],
            },
        ),
        Key::optional("cost", MONEY),
        Key::optional("crash_duration", Shape::TIME),
        Key::optional("crash_cost", MONEY),
    ],
};

const MODE: Shape = Shape::Record { name: "ModeEntry", keys: MODE_KEYS };
pub(super) const MODE_KEYS: &[Key] = &[DURATION, USES, CREW];
/// The reader has its own words for a missing one.
const DURATION: Key = Key::optional("duration", Shape::TIME);
const USES: Key =
    Key::optional("uses", Shape::Map { key: &Shape::Reference { list: "resources" }, value: &AMOUNT });
const CREW: Key =
    Key::optional("crew", Shape::Map { key: &SKILL, value: &Shape::whole(0, MAX_WORKERS as i64) });

const SKILL: Shape = Shape::Tag { list: "workers", keys: &["skills"] };

const AFTER_LIST: Shape = Shape::list(&Shape::Either { shapes: &[PREDECESSOR, PRECEDENCE] }, 4 * MAX_TASKS);
const PREDECESSOR: Shape = Shape::Reference { list: "tasks" };
const PRECEDENCE: Shape = Shape::Record {
    name: "PrecedenceEntry",
    keys: &[
        Key::required("task", PREDECESSOR),
        Key::optional("type", Shape::choice(&Precedence::TYPES)).or_else(Preset::Text(Precedence::TYPES[0])),
        Key::optional("lag", Shape::Time { least: -MAX_TIME }).or(0),
    ],
};

const CAPACITY_SPAN: Shape = Shape::Tuple { parts: &[FROM, TO, Key::required("amount", AMOUNT)] };
const FROM: Key = Key::required("from", Shape::TIME);
const TO: Key = Key::required("to", Shape::TIME);
const AMOUNT: Shape = Shape::whole(0, MAX_AMOUNT);
const MONEY: Shape = Shape::Number { places: 2, least: 0, most: 100_000_000_000_000 };
