//! Tree → line.

use super::line::{Line, Objective, Order};
use super::messages;
use super::pots::{MOST_WEIGHTS, Mix, Mixer};
use crate::arithmetic::merged;
use crate::input::grid::{DAY, parse_clock, show_clock};
use crate::input::{Field, Names, Table};

pub(super) const KEYS: &[&str] = &["start", "objective", "kinds", "orders", "receivers", "line"];

pub(super) const MAX_ORDERS: usize = 2_000;
const MAX_SPANS: usize = 200;
const MAX_SIZES: usize = 12;
const MAX_FLUSH: i64 = 1_000;
const MAX_GRAMS: i64 = 100_000_000;
const MAX_POT_GRAMS: i64 = 1_000_000;
const MAX_POTS: i64 = 1_000_000;
/// With the limits above, this keeps the total tardiness below 2⁵³.
const MAX_POT_SECONDS: i64 = 86_400;
const DEFAULT_START: i64 = 5 * 3600;
/// A span that would run overnight for this long has more likely been written backwards.
const LONGEST_NIGHT: i64 = 16 * 3600;

pub(super) fn line(table: Table) -> Option<Line> {
    let objective = table.get("objective").and_then(|field| field.choice(&Objective::NAMES));
    let mut line = Line {
        objective: Objective::ALL[objective.unwrap_or(0)],
        start: start(table).unwrap_or(DEFAULT_START),
        kinds: Names::default(),
        bases: Vec::new(),
        names: Names::default(),
        orders: Vec::new(),
        receivers: Vec::new(),
        pot_seconds: 40,
        pot_sizes: vec![6500, 4000, 3000],
        base_flush: 2,
        direct_flush: 3,
        lead: 0,
    };
    table.get("line").and_then(|field| read_settings(&mut line, field));
    let spans = table.get("receivers").and_then(|field| field.list(MAX_SPANS)).unwrap_or_default();
    line.receivers = merged(spans.into_iter().filter_map(|field| span(field, line.start)).collect());
    let (kinds, orders) = (table.need("kinds"), table.need("orders"));
    let flushes = read_kinds(&mut line, kinds?)?;
    read_orders(&mut line, orders?, &flushes);
    if table.has_errors() {
        return None;
    }
    mix_pots(&mut line, table)?;
    Some(line)
}

fn clock(field: Field, key: &str) -> Option<i64> {
    let text = field.text()?;
    parse_clock(text).or_else(|| field.fail(messages::bad_clock(key, text)))
}

fn start(table: Table) -> Option<i64> {
    let Some(field) = table.get("start") else {
        // The paper's table has no start, and the page needs a valid instance to offer its field.
        table.get("model")?.note(messages::no_start(show_clock(DEFAULT_START)));
        return None;
    };
    Some(clock(field, "start")?).filter(|start| *start < DAY).or_else(|| field.fail(messages::late_start()))
}

fn read_settings(line: &mut Line, field: Field) -> Option<()> {
    let table = field.table(&["pot_seconds", "pot_sizes", "base_flush", "direct_flush", "lead_seconds"])?;
    let whole = |key, range, default| table.get(key).and_then(|field| field.whole(range)).unwrap_or(default);
    line.pot_seconds = whole("pot_seconds", 1..=MAX_POT_SECONDS, line.pot_seconds);
    line.base_flush = whole("base_flush", 0..=MAX_FLUSH, line.base_flush);
    line.direct_flush = whole("direct_flush", 0..=MAX_FLUSH, line.direct_flush);
    line.lead = table.get("lead_seconds").and_then(|field| field.time(0)).unwrap_or(0);
    let sizes = table.get("pot_sizes")?.filled_list(MAX_SIZES)?;
    line.pot_sizes = sizes.into_iter().filter_map(|size| size.decimal(3, 1..=MAX_POT_GRAMS)).collect();
    line.pot_sizes.sort();
    line.pot_sizes.dedup();
    line.pot_sizes.reverse();
    Some(())
}

/// A receiver's hours, in seconds from `start`.
fn span(field: Field, start: i64) -> Option<(i64, i64)> {
    let [from, to] = field.is_list().then(|| field.list(usize::MAX)).flatten().unwrap_or_default()[..] else {
        return field.fail(messages::not_a_span());
    };
    let (from, to) = (clock(from, "receivers"), clock(to, "receivers"));
    let (from, to) = (from?, to?);
    let (from, to) = match () {
        _ if from < to => (from, to),
        _ if from >= DAY || to + DAY - from >= LONGEST_NIGHT => {
            return field.fail(messages::backward_span(show_clock(from), show_clock(to)));
        }
        _ => (from - DAY, to),
    };
    // One that is over by the start is the next day's, and one that straddles it is cut there.
    let shift = if to <= start { DAY - start } else { -start };
    Some(((from + shift).max(0), to + shift))
}

/// `None` if it is left out. A faulty one is reported, and has a stand-in.
fn flush(table: Table) -> Option<i64> {
    Some(table.get("flush")?.whole(0..=MAX_FLUSH).unwrap_or(0))
}

/// Gives each kind's flush.
fn read_kinds(line: &mut Line, field: Field) -> Option<Vec<Option<i64>>> {
    let kinds = field.filled_list(MAX_ORDERS)?;
    let kinds: Vec<Table> = kinds.iter().filter_map(|kind| kind.table(&["name", "flush", "base"])).collect();
    kinds.iter().for_each(|kind| line.kinds.declare(kind.need("name")));
    let base = |(index, kind): (usize, &Table)| {
        let field = kind.get("base")?;
        let base = line.kinds.refer(field)?;
        if base == index { field.fail(messages::own_base(&line.kinds[index])) } else { Some(base) }
    };
    line.bases = kinds.iter().enumerate().map(base).collect();
    Some(kinds.into_iter().map(flush).collect())
}

fn read_orders(line: &mut Line, field: Field, flushes: &[Option<i64>]) -> Option<()> {
    let keys = ["name", "rice", "kg", "due", "flush", "base_after"];
    let orders = field.filled_list(MAX_ORDERS)?;
    let orders: Vec<Table> = orders.iter().filter_map(|order| order.table(&keys)).collect();
    orders.iter().for_each(|order| line.names.declare(order.need("name")));
    let mut noted = false;
    for (order, name) in orders.into_iter().zip(line.names.iter()) {
        let kind = order.need("rice").and_then(|rice| line.kinds.refer(rice));
        let grams = order.need("kg").and_then(|kg| kg.decimal(3, 1..=MAX_GRAMS));
        let due = order.get("due").and_then(|field| {
            let due = clock(field, "due")?;
            if due < line.start && !std::mem::replace(&mut noted, true) {
                field.note(messages::next_day(show_clock(due), show_clock(line.start)));
            }
            Some(due - line.start + if due < line.start { DAY } else { 0 })
        });
        let base_after = order.get("base_after").and_then(|list| list.list(MAX_ORDERS)).map(|list| {
            let mut before: Vec<usize> = list.into_iter().filter_map(|name| line.names.refer(name)).collect();
            before.sort();
            before
        });
        let flush = flush(order)
            .or_else(|| flushes[kind?].or_else(|| order.fail(messages::no_flush(name, &line.kinds[kind?]))));
        if let (Some(kind), Some(grams), Some(flush)) = (kind, grams, flush) {
            line.orders.push(Order { kind, grams, due, flush, base_after, mix: Mix::default() });
        }
    }
    Some(())
}

fn mix_pots(line: &mut Line, table: Table) -> Option<()> {
    let heaviest = line.orders.iter().map(|order| order.grams).max()?;
    let mixer = Mixer::new(&line.pot_sizes, heaviest).or_else(|| {
        table.get("line")?.open_table()?.get("pot_sizes")?.fail(messages::fine_sizes(MOST_WEIGHTS))
    })?;
    let mut pots = 0;
    for order in &mut line.orders {
        order.mix = mixer.mix(order.grams);
        pots += order.mix.pots();
        if pots > MAX_POTS {
            return table.fail(messages::too_many_pots(MAX_POTS));
        }
    }
    Some(())
}
