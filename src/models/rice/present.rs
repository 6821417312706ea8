//! A checked solution in the forms that charts and links need.

use serde::Serialize;
use serde_json::Value as Json;
use tsify::Tsify;

use super::engines::in_due_order;
use super::line::{Line, Mode, kilograms};
use crate::schedule::{Band, BandKind, Frame, FrameItem, FrameResource, LATEST};
use crate::{Row, Solution};

const LINE: &str = "line";
const RECEIVER: &str = "receiver";

/// An order's time on the line, with the flush after it.
#[derive(Clone, Copy)]
pub(super) struct Turn {
    pub order: usize,
    pub start: i64,
    pub flush: Option<Flush>,
}

#[derive(Clone, Copy)]
pub(super) struct Flush {
    pub mode: Mode,
    pub start: i64,
    pub pots: i64,
}

impl Turn {
    pub(super) fn end(&self, line: &Line) -> i64 {
        self.start + line.cooking(self.order)
    }

    pub(super) fn tardiness(&self, line: &Line) -> i64 {
        line.orders[self.order].due.map_or(0, |due| (self.end(line) + line.lead - due).max(0))
    }
}

impl Flush {
    pub(super) fn end(&self, line: &Line) -> i64 {
        self.start + self.pots * line.pot_seconds
    }
}

pub(super) fn solution(line: &Line, turns: &[Turn]) -> Solution {
    let mut rows = vec![Vec::new(); line.orders.len()];
    for turn in turns {
        let row = |step: &str, start, end, resources: &[&str]| Row {
            item: line.names[turn.order].clone(),
            step: step.to_owned(),
            start,
            end,
            resources: resources.iter().map(ToString::to_string).collect(),
            ..Row::default()
        };
        rows[turn.order].push(row("cook", turn.start, turn.end(line), &[LINE]));
        rows[turn.order].extend(turn.flush.map(|flush| {
            let held: &[&str] = if flush.mode == Mode::Direct { &[LINE, RECEIVER] } else { &[LINE] };
            Row {
                mode: Some(flush.mode.name().to_owned()),
                ..row("flush", flush.start, flush.end(line), held)
            }
        }));
    }
    Solution { schedule: rows.concat(), ..Solution::default() }
}

/// The turns of a valid solution, in time order.
pub(super) fn turns(line: &Line, solution: &Solution) -> Vec<Turn> {
    let mut turns: Vec<Turn> =
        (0..line.orders.len()).map(|order| Turn { order, start: 0, flush: None }).collect();
    for row in &solution.schedule {
        let Some(order) = line.names.find(&row.item) else { continue };
        match row.mode.as_deref().and_then(Mode::named).filter(|_| row.step == "flush") {
            Some(mode) => {
                let pots = (row.end - row.start) / line.pot_seconds;
                turns[order].flush = Some(Flush { mode, start: row.start, pots });
            }
            None => turns[order].start = row.start,
        }
    }
    turns.sort_by_key(|turn| turn.start);
    turns
}

pub(super) fn frame(line: &Line) -> Frame {
    let hours =
        |(from, to): &(i64, i64)| Band { from: *from, to: *to, kind: BandKind::Window, label: String::new() };
    let bands: Vec<Band> = line.receivers.iter().map(hours).collect();
    // The chart marks as late whatever is on the line after `due`, so the lead comes off it.
    let items = line.orders.iter().zip(line.names.iter()).map(|(order, name)| FrameItem {
        name: name.clone(),
        group: order.kind,
        due: order.due.map(|due| (due - line.lead).max(0)),
        bands: bands.clone(),
    });
    let mut resources = vec![FrameResource { name: LINE.to_owned(), bands: Vec::new() }];
    let items = items.collect();
    resources.extend((!bands.is_empty()).then(|| FrameResource { name: RECEIVER.to_owned(), bands }));
    Frame {
        items,
        resources,
        groups: line.kinds.to_vec(),
        hatched_steps: vec!["flush"],
        untimed_steps: vec!["flush"],
        time_unit: Some("s"),
        clock: Some(line.start),
        ..Frame::default()
    }
}

#[derive(Serialize, Tsify)]
pub(super) struct RiceDetails {
    /// In kg, largest first.
    pot_sizes: Vec<f64>,
    pot_seconds: i64,
    lead_seconds: i64,
    /// In the instance's order.
    orders: Vec<RiceOrder>,
    plan: RicePlan,
    /// The same orders cooked in due-time order, if the checker passes that.
    baseline: Option<RicePlan>,
}

#[derive(Serialize, Tsify)]
struct RiceOrder {
    name: String,
    kind: usize,
    kg: f64,
    due: Option<i64>,
    /// How many pots of each size.
    mix: Vec<i64>,
    surplus_kg: f64,
    /// Pots in its standard flush.
    flush: i64,
}

#[derive(Serialize, Tsify)]
struct RicePlan {
    /// In time order.
    turns: Vec<RiceTurn>,
    #[tsify(type = "Record<string, number>")]
    metrics: serde_json::Map<String, Json>,
}

#[derive(Serialize, Tsify)]
struct RiceTurn {
    order: usize,
    start: i64,
    end: i64,
    tardiness: i64,
    flush: Option<RiceFlush>,
}

#[derive(Serialize, Tsify)]
struct RiceFlush {
    #[tsify(type = "\"standard\" | \"base\" | \"direct\"")]
    mode: &'static str,
    start: i64,
    end: i64,
    pots: i64,
}

fn plan(line: &Line, solution: &Solution) -> Option<RicePlan> {
    let metrics = super::check::check(line, solution).ok()?.metrics;
    let turn = |turn: Turn| RiceTurn {
        order: turn.order,
        start: turn.start,
        end: turn.end(line),
        tardiness: turn.tardiness(line),
        flush: turn.flush.map(|flush| RiceFlush {
            mode: flush.mode.name(),
            start: flush.start,
            end: flush.end(line),
            pots: flush.pots,
        }),
    };
    Some(RicePlan { turns: turns(line, solution).into_iter().map(turn).collect(), metrics })
}

pub(super) fn details(line: &Line, checked: &Solution) -> Option<RiceDetails> {
    let orders = line.orders.iter().zip(line.names.iter()).map(|(order, name)| RiceOrder {
        name: name.clone(),
        kind: order.kind,
        kg: kilograms(order.grams),
        due: order.due,
        mix: order.mix.counts.clone(),
        surplus_kg: kilograms(order.mix.grams - order.grams),
        flush: order.flush,
    });
    Some(RiceDetails {
        pot_sizes: line.pot_sizes.iter().copied().map(kilograms).collect(),
        pot_seconds: line.pot_seconds,
        lead_seconds: line.lead,
        orders: orders.collect(),
        plan: plan(line, checked)?,
        baseline: plan(line, &in_due_order(line)),
    })
}

/// For each turn `[order, wait]`, or with a flush `[order, wait, mode, wait, pots]`. A wait is how
/// long the line stands idle first.
pub(super) fn pack(line: &Line, solution: &Solution) -> Json {
    let mut free = 0;
    let entry = |turn: Turn| {
        let mut entry = vec![turn.order as i64, turn.start - free];
        free = turn.end(line);
        if let Some(flush) = turn.flush {
            entry.extend([flush.mode as i64, flush.start - free, flush.pots]);
            free = flush.end(line);
        }
        Json::from(entry)
    };
    turns(line, solution).into_iter().map(entry).collect()
}

pub(super) fn unpack(line: &Line, packed: &Json) -> Option<Solution> {
    let number = |value: &Json| value.as_i64().filter(|number| (0..=LATEST).contains(number));
    let mut free: i64 = 0;
    let mut occupy = |wait: i64, length: i64| {
        let start = free + wait;
        free = start.checked_add(length).filter(|end| *end <= LATEST)?;
        Some(start)
    };
    let turn = |entry: &Json| {
        let numbers = entry.as_array()?.iter().map(number).collect::<Option<Vec<i64>>>()?;
        let [order, wait, ref flush @ ..] = numbers[..] else { return None };
        let order = usize::try_from(order).ok().filter(|order| *order < line.orders.len())?;
        let start = occupy(wait, line.cooking(order))?;
        let flush = match *flush {
            [] => None,
            [mode, wait, pots] => {
                let mode = *Mode::ALL.get(usize::try_from(mode).ok()?)?;
                Some(Flush { mode, start: occupy(wait, pots.checked_mul(line.pot_seconds)?)?, pots })
            }
            _ => return None,
        };
        Some(Turn { order, start, flush })
    };
    let entries = packed.as_array().filter(|entries| entries.len() == line.orders.len())?;
    Some(solution(line, &entries.iter().map(turn).collect::<Option<Vec<_>>>()?))
}
