//! The independent checker. It works from the instance and the rows alone, and shares no code
//! with the engines. It even works out the pots of each order again, in its own way.

use serde_json::Map;

use super::line::{Line, Mode, Objective, kilograms};
use super::messages;
use crate::schedule::{Fault, LATEST, Measures};
use crate::sorting::Arrange;
use crate::{Row, Solution};

/// An order's rows.
struct Lot<'a> {
    order: usize,
    cook: &'a Row,
    flush: Option<&'a Row>,
}

pub(super) fn check(line: &Line, solution: &Solution) -> Result<Measures, Vec<Fault>> {
    let mut lots = lots(line, &solution.schedule)?;
    let needs = needs(line);
    let mut faults = Vec::new();
    for (Lot { cook, .. }, (pots, _)) in lots.iter().zip(&needs) {
        let (seconds, found) = (pots * line.pot_seconds, cook.end - cook.start);
        if found != seconds {
            faults.push(messages::wrong_length(&cook.item, pots, seconds, found).about([*cook]));
        }
    }
    lots.arrange_by_key(|lot| lot.cook.start);
    faults.extend(lots.windows(2).filter_map(|pair| change_over(line, &pair[0], &pair[1])));
    faults.extend(
        lots.last().and_then(|lot| lot.flush).map(|flush| messages::last_flush(&flush.item).about([flush])),
    );
    if !faults.is_empty() {
        return Err(faults);
    }
    let surplus = needs.iter().zip(&line.orders).map(|((_, cooked), order)| cooked - order.grams).sum();
    measure(line, &lots, surplus).ok_or_else(|| vec![messages::beyond_counting().into()])
}

/// One lot for each order, in the instance's order.
fn lots<'a>(line: &Line, schedule: &'a [Row]) -> Result<Vec<Lot<'a>>, Vec<Fault>> {
    let mut rows: Vec<[Option<&Row>; 2]> = vec![[None; 2]; line.orders.len()];
    let mut faults = Vec::new();
    for row in schedule {
        faults.extend(match (line.names.find(&row.item), row.step.as_str()) {
            (None, _) => Some(messages::unknown_order(&row.item).about([row])),
            (Some(order), "cook") => {
                rows[order][0].replace(row).map(|_| messages::cooked_twice(&row.item).about([row]))
            }
            (Some(order), "flush") => {
                rows[order][1].replace(row).map(|_| messages::flushed_twice(&row.item).about([row]))
            }
            (_, step) => Some(messages::unknown_step(&row.item, step).about([row])),
        });
    }
    let mut lots = Vec::new();
    for (order, [cook, flush]) in rows.into_iter().enumerate() {
        match cook {
            Some(cook) => lots.push(Lot { order, cook, flush }),
            None => faults.push(messages::not_cooked(&line.names[order]).into()),
        }
    }
    if faults.is_empty() { Ok(lots) } else { Err(faults) }
}

/// The pots and the cooked grams of each order, by a breadth-first search over the weights.
fn needs(line: &Line) -> Vec<(i64, i64)> {
    let (sizes, largest) = (&line.pot_sizes, line.pot_sizes[0]);
    let divides_all = |unit: &i64| sizes.iter().all(|size| size % unit == 0);
    let unit = (1..=sizes[sizes.len() - 1]).rev().find(divides_all).unwrap_or(1);
    // A best mix has fewer than largest ÷ unit small pots, so they weigh less than this.
    let small = largest / unit * largest;
    let bulk = |grams: i64| (grams - small).max(0) / largest;
    let rests = line.orders.iter().map(|order| order.grams - bulk(order.grams) * largest);
    let top = rests.max().unwrap_or(0) + largest;
    let mut pots = vec![-1_i32; (top / unit) as usize + 1];
    pots[0] = 0;
    let mut queue = std::collections::VecDeque::from([0]);
    while let Some(weight) = queue.pop_front() {
        for next in sizes.iter().map(|size| weight + (size / unit) as usize) {
            if pots.get(next) == Some(&-1) {
                pots[next] = pots[weight] + 1;
                queue.push_back(next);
            }
        }
    }
    let reached = Vec::from_iter((0..pots.len() as i64).filter(|weight| pots[*weight as usize] >= 0));
    let need = |grams: i64| {
        let least = (grams - bulk(grams) * largest + unit - 1) / unit;
        let weight = reached[reached.partition_point(|weight| *weight < least)];
        (bulk(grams) + i64::from(pots[weight as usize]), bulk(grams) * largest + weight * unit)
    };
    line.orders.iter().map(|order| need(order.grams)).collect()
}

/// What is wrong between one order and the next, if anything.
fn change_over(line: &Line, before: &Lot, after: &Lot) -> Option<Fault> {
    let (name, next) = (&before.cook.item, &after.cook.item);
    if after.cook.start < before.cook.end {
        return Some(
            messages::overlap(name, next, line.clock(after.cook.start)).about([before.cook, after.cook]),
        );
    }
    let (first, second) = (&line.orders[before.order], &line.orders[after.order]);
    let shares_base = match &second.base_after {
        Some(orders) => orders.contains(&before.order),
        None => line.bases[second.kind] == Some(first.kind),
    };
    let Some(flush) = before.flush else {
        // A flush of no pots may be left out.
        let clean = first.kind == second.kind || first.flush == 0 || (shares_base && line.base_flush == 0);
        return (!clean).then(|| messages::missing_flush(name, next).about([before.cook, after.cook]));
    };
    if flush.start < before.cook.end || flush.end > after.cook.start {
        return Some(messages::misplaced_flush(name, next).about([flush, after.cook]));
    }
    let is_received = line.receivers.iter().any(|(from, to)| *from <= flush.start && flush.end <= *to);
    let pots = match flush.mode.as_deref().and_then(|name| name.parse().ok()) {
        None => return Some(messages::unknown_mode(name).about([flush])),
        Some(Mode::Standard) => first.flush,
        Some(Mode::Base) if shares_base && line.base_flush < first.flush => line.base_flush,
        Some(Mode::Base) => return Some(messages::not_base(name, next).about([flush, after.cook])),
        Some(Mode::Direct) if is_received => line.direct_flush,
        Some(Mode::Direct) => {
            return Some(
                messages::no_receiver(name, line.clock(flush.start), line.clock(flush.end)).about([flush]),
            );
        }
    };
    let (seconds, found) = (pots * line.pot_seconds, flush.end - flush.start);
    if found < seconds {
        return Some(messages::short_flush(name, pots, seconds, found).about([flush]));
    }
    (found % line.pot_seconds != 0).then(|| messages::partial_pot(name, line.pot_seconds).about([flush]))
}

/// `None` if a sum is too large to be exact.
fn measure(line: &Line, lots: &[Lot], surplus: i64) -> Option<Measures> {
    let exact = |value: i64| (value <= LATEST).then_some(value);
    let makespan = exact(lots.last()?.cook.end + line.lead)?;
    let (mut tardiness, mut late, mut water) = (0, 0, 0);
    for lot in lots {
        let over = line.orders[lot.order].due.map_or(0, |due| (lot.cook.end + line.lead - due).max(0));
        tardiness = exact(tardiness + over)?;
        late += i64::from(over > 0);
        water += lot.flush.map_or(0, |flush| (flush.end - flush.start) / line.pot_seconds);
    }
    let mut metrics = Map::new();
    metrics.insert("total_tardiness".to_owned(), tardiness.into());
    metrics.insert("makespan".to_owned(), makespan.into());
    metrics.insert("flush_pots".to_owned(), water.into());
    metrics.insert("surplus_kg".to_owned(), kilograms(surplus).into());
    metrics.insert("late_orders".to_owned(), late.into());

    let (end, minutes, seconds) = (line.clock(makespan), tardiness / 60, tardiness % 60);
    let by_makespan = line.objective == Objective::Makespan;
    let headline = match late {
        _ if by_makespan || line.orders.iter().all(|order| order.due.is_none()) => {
            messages::all_done(end, water)
        }
        0 => messages::none_late(end),
        1 if seconds == 0 => messages::one_late_minutes(lots.len(), minutes, end),
        _ if seconds == 0 => messages::some_late_minutes(late, lots.len(), minutes, end),
        1 => messages::one_late(lots.len(), minutes, seconds, end),
        _ => messages::some_late(late, lots.len(), minutes, seconds, end),
    };
    Some(Measures { value: if by_makespan { makespan } else { tardiness }.into(), metrics, headline })
}
