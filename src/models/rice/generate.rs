//! Seeded days of orders. The paper's own data is not published, so the menu is ours.

use serde_json::{Value as Json, json};

use super::read;
use super::schema::{DOCUMENT, MAX_ORDERS};
use crate::input::grid::show_clock;
use crate::input::read_document;
use crate::parameter::{Values, Word};
use crate::search::Random;
use crate::{Message, Parameter};

const WHITE: Word = ["white", "白飯"];
const SUSHI: Word = ["sushi", "酢飯"];
const ONIGIRI: Word = ["onigiri", "おにぎり"];
/// Name, pots of water after it, and base.
const MENU: [(Word, i64, Option<Word>); 10] = [
    (WHITE, 3, None),
    (["wakame", "わかめ"], 6, Some(WHITE)),
    (["chicken", "鶏めし"], 6, None),
    (SUSHI, 3, None),
    (["greens", "菜めし"], 6, Some(WHITE)),
    (ONIGIRI, 3, None),
    (["mushroom", "きのこ"], 6, None),
    (["salmon onigiri", "鮭おにぎり"], 6, Some(ONIGIRI)),
    (["sesame sushi", "ごま酢飯"], 6, Some(SUSHI)),
    (["red bean", "赤飯"], 6, None),
];
const START: i64 = 5 * 3600;
/// Clock times are multiples of this.
const ROUND: i64 = 300;

pub(super) const PARAMETERS: &[Parameter] = &[
    Parameter::whole(
        "orders",
        "Number of orders, or with --from the number to add",
        [1, 25, MAX_ORDERS as i64],
    ),
    Parameter::whole("kinds", "Kinds of rice", [1, 8, MENU.len() as i64]),
    Parameter::hundredths(
        "due_factor",
        "The last due time ÷ the time that the day takes; 0 sets no due times",
        [0, 120, 200],
    ),
    Parameter::whole("receivers", "Spans in which a worker can receive rice by hand", [0, 2, 20]),
    Parameter::SEED,
    Parameter::NAMES,
];

pub(super) fn generate(values: &Values, base: Option<Json>) -> Result<Json, Message> {
    let mut random = Random::new(values.whole("seed") as u32);
    let is_new = base.is_none();
    let mut document = base.unwrap_or_else(|| {
        let kind = |&(name, flush, base): &(Word, i64, Option<Word>)| match base {
            Some(base) => json!({ "name": values.word(name), "base": values.word(base), "flush": flush }),
            None => json!({ "name": values.word(name), "flush": flush }),
        };
        let kinds: Json = MENU[..values.whole("kinds") as usize].iter().map(kind).collect();
        json!({ "model": "rice", "start": show_clock(START), "receivers": [], "kinds": kinds, "orders": [] })
    });
    let mut orders = document["orders"].as_array().cloned().unwrap_or_default();
    let kept = orders.len();
    let kinds = document["kinds"].as_array().cloned().unwrap_or_default();
    let (stem, mut number) = (values.word(["R", "注文"]), kept);
    for _ in 0..values.whole("orders") {
        number += 1;
        while orders[..kept].iter().any(|order| order["name"] == format!("{stem}{number}")) {
            number += 1;
        }
        // The kinds early on the menu are ordered more often, and plain rice in larger amounts.
        let kind = &kinds[random.below(kinds.len()).min(random.below(kinds.len() * 2))];
        let is_plain = kind["flush"].as_i64().is_none_or(|flush| flush <= 3);
        let tenths = if is_plain { random.between(300, 2500) } else { random.between(60, 900) };
        let mut order =
            json!({ "name": format!("{stem}{number}"), "rice": kind["name"], "kg": tenths as f64 / 10.0 });
        if kind["flush"].is_null() {
            order["flush"] = 3.into();
        }
        orders.push(order);
    }
    document["orders"] = orders.into();

    // What is over a limit is reported when the generated text is read.
    let Ok(line) = read_document(document.clone(), &DOCUMENT, read::line) else { return Ok(document) };
    let count = line.orders.len();
    let day: i64 = (0..count).map(|order| line.cooking(order) + 2 * line.pot_seconds).sum();
    let rounds = |seconds: i64| (seconds / ROUND).clamp(1, 10_000);
    let last_due = rounds(day * values.hundredths("due_factor") / 100);
    for order in (kept..count).filter(|_| values.hundredths("due_factor") > 0) {
        let due = random.between(last_due / 4 + 1, last_due) * ROUND + line.lead;
        document["orders"][order]["due"] = line.clock(due).into();
    }
    if is_new {
        let spans = values.whole("receivers");
        let share = rounds(day / spans.max(1)).max(2);
        let span = |index: i64| {
            let from = index * share + random.between(0, share / 2);
            json!([line.clock(from * ROUND), line.clock((from + (share / 3).max(1)) * ROUND)])
        };
        document["receivers"] = (0..spans).map(span).collect();
    }
    Ok(document)
}
