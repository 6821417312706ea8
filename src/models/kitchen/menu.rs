//! The paper's kitchen, which the generator and a table of tickets start from.

use serde_json::{Value as Json, json};

use super::restaurant::{KINDS, MICROWAVE, STEPS, STOVE};
use crate::parameter::Word;

/// L is 3.2 times the total time of A1, and D is 5% of L.
pub(super) const TIME_LIMIT: i64 = 1024;
pub(super) const TOGETHER: i64 = 51;
pub(super) const STOVES: i64 = 6;
pub(super) const MICROWAVES: i64 = 1;
pub(super) const MICROWAVE_CAPACITY: i64 = 2;

/// What an appliance of each kind is called.
pub(super) const APPLIANCES: [Word; 2] = [[KINDS[STOVE], "コンロ"], [KINDS[MICROWAVE], "電子レンジ"]];
const A: Word = ["A"; 2];
const NO_TAG: Word = [""; 2];
const PAN: Word = ["pan", "フライパン"];

/// A step's time, its extra, and its tag or nothing.
type Timing = (i64, i64, Word);

pub(super) struct Dish {
    /// The paper's.
    pub name: &'static str,
    /// What the examples call it.
    pub alias: &'static str,
    kind: usize,
    batch: i64,
    steps: [Timing; 5],
}

/// The sharing pattern and the batches are the paper's. The times are ours.
pub(super) const MENU: [Dish; 5] = [
    Dish {
        name: "A1",
        alias: "steak",
        kind: STOVE,
        batch: 3,
        steps: [(30, 10, A), (10, 3, PAN), (240, 0, NO_TAG), (10, 3, PAN), (30, 10, A)],
    },
    Dish {
        name: "A2",
        alias: "chops",
        kind: STOVE,
        batch: 3,
        steps: [(30, 10, A), (10, 3, PAN), (180, 0, NO_TAG), (10, 3, PAN), (30, 10, A)],
    },
    Dish {
        name: "B",
        alias: "noodles",
        kind: STOVE,
        batch: 3,
        steps: [(40, 12, NO_TAG), (10, 3, PAN), (120, 0, NO_TAG), (10, 3, PAN), (20, 8, NO_TAG)],
    },
    Dish {
        name: "C",
        alias: "omelette",
        kind: STOVE,
        batch: 3,
        steps: [(20, 8, NO_TAG), (10, 3, NO_TAG), (150, 0, NO_TAG), (10, 3, NO_TAG), (40, 12, NO_TAG)],
    },
    Dish {
        name: "M",
        alias: "gratin",
        kind: MICROWAVE,
        batch: 2,
        steps: [(20, 8, NO_TAG), (10, 3, NO_TAG), (130, 100, NO_TAG), (10, 3, NO_TAG), (20, 8, NO_TAG)],
    },
];

impl Dish {
    /// As an entry of an instance's `dishes`, in the language that `word` picks.
    pub(super) fn called(&self, name: &str, word: &dyn Fn(Word) -> &'static str) -> Json {
        let Self { kind, batch, steps, .. } = self;
        let mut dish = json!({ "name": name, "appliance": word(APPLIANCES[*kind]), "batch": batch });
        for (step, &(time, extra, share)) in STEPS.into_iter().zip(steps) {
            dish[step]["time"] = time.into();
            if extra > 0 {
                dish[step]["extra"] = extra.into();
            }
            if share != NO_TAG {
                dish[step]["share"] = word(share).into();
            }
        }
        dish
    }
}
