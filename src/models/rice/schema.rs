//! The keys of a rice line, with their types, limits and defaults.

use super::line::Objective;
use crate::input::{Key, Preset, Shape};

pub(super) const MAX_ORDERS: usize = 2_000;
const MAX_SPANS: usize = 200;
const MAX_SIZES: usize = 12;
const MAX_FLUSH: i64 = 1_000;
const MAX_GRAMS: i64 = 100_000_000;
const MAX_POT_GRAMS: i64 = 1_000_000;
/// With the limits above and that on pots, this keeps the total tardiness below 2⁵³.
const MAX_POT_SECONDS: i64 = 86_400;
pub(super) const DEFAULT_START: &str = "05:00";
/// In grams.
pub(super) const DEFAULT_POT_SIZES: &[i64] = &[6500, 4000, 3000];

pub(super) const DOCUMENT: Shape = Shape::Record {
    name: "RiceDocument",
    keys: &[
        Key::model(&["rice"]),
        Key::FORMAT,
        Key::optional("start", Shape::Clock).or_else(Preset::Text(DEFAULT_START)),
        Key::optional("objective", Shape::choice(Objective::NAMES))
            .or_else(Preset::Text(Objective::TardinessThenMakespan.name())),
        Key::required("kinds", Shape::filled_list(&KIND, MAX_ORDERS)),
        Key::required("orders", Shape::filled_list(&ORDER, MAX_ORDERS)),
        Key::optional("receivers", Shape::list(&HOURS, MAX_SPANS)),
        Key::optional("line", LINE),
    ],
};

const KIND: Shape = Shape::Record {
    name: "RiceKindEntry",
    keys: &[Key::NAME, flush("flush"), Key::optional("base", Shape::Reference { list: "kinds" })],
};

const ORDER: Shape = Shape::Record {
    name: "RiceOrderEntry",
    keys: &[
        Key::NAME,
        Key::required("rice", Shape::Reference { list: "kinds" }),
        Key::required("kg", Shape::Number { places: 3, least: 1, most: MAX_GRAMS }).measured_in("kg"),
        Key::optional("due", Shape::Clock),
        // Its kind's, unless it is given.
        flush("flush"),
        Key::optional("base_after", Shape::list(&Shape::Reference { list: "orders" }, MAX_ORDERS)),
    ],
};

const HOURS: Shape =
    Shape::Tuple { parts: &[Key::required("from", Shape::Clock), Key::required("to", Shape::Clock)] };

const LINE: Shape = Shape::Record {
    name: "RiceLineEntry",
    keys: &[
        Key::optional("pot_seconds", Shape::whole(1, MAX_POT_SECONDS)).or(40).measured_in("s"),
        Key::optional("pot_sizes", Shape::filled_list(&POT_SIZE, MAX_SIZES))
            .or_else(Preset::Numbers(DEFAULT_POT_SIZES))
            .measured_in("kg"),
        flush("base_flush").or(2),
        flush("direct_flush").or(3),
        Key::optional("lead_seconds", Shape::TIME).or(0).measured_in("s"),
    ],
};

const POT_SIZE: Shape = Shape::Number { places: 3, least: 1, most: MAX_POT_GRAMS };

const fn flush(name: &'static str) -> Key {
    Key::optional(name, Shape::whole(0, MAX_FLUSH)).measured_in("pots")
}
