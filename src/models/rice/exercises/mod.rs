//! The pots of each order, and the flushes of a list rule. Its draws and conditions are stored data.

mod words;

use std::sync::Arc;

use serde_json::{Value as Json, json};

use super::engines::{Method, plain_flush, rule_priority};
use super::line::{Line, Objective, kilograms};
use super::pots::Mixer;
use super::{read, schema};
use crate::exercise::{
    DataTable, Drill, Exercises, Expected, MOST_ITEMS, Paper, Topic, greedy_order, least_by, letter,
    read_drawn,
};
use crate::message::listed;
use crate::priority::words as rule_words;
use crate::search::Random;

pub(super) const EXERCISES: Exercises =
    Exercises { topics: &[Topic { name: "pots", unit: 12, draw, pose }], varied: &["kg"] };

/// Y is made from X.
fn draw(random: &mut Random) -> Json {
    let (mut kinds, mut minutes) = (["X", "X", "Y", "Y", "Z"], [10, 20, 30, 40, 50]);
    random.shuffle(&mut kinds);
    random.shuffle(&mut minutes);
    let mut order = |index: usize| {
        let (kg, due) = (random.between(5, 19), format!("06:{}", minutes[index]));
        json!({ "name": letter(index), "rice": kinds[index], "kg": kg, "due": due })
    };
    let orders = Vec::from_iter((0..kinds.len()).map(&mut order));
    let [x, y, z] = [(); 3].map(|()| random.between(3, 7));
    json!({
        "model": "rice", "start": "06:00", "objective": Objective::Makespan,
        "line": { "pot_seconds": 40, "pot_sizes": [6.5, 4, 3], "base_flush": 2 },
        "kinds": [{ "name": "X", "flush": x }, { "name": "Y", "base": "X", "flush": y }, { "name": "Z", "flush": z }],
        "orders": orders,
    })
}

/// Large pots alone would waste rice in three orders at least. The rule uses the short flush, and saves on due-time order.
fn pose(document: &Json, _: &mut Random) -> Option<Drill> {
    let line = read_drawn(document, &schema::DOCUMENT, read::line);
    let mixed = line.orders.iter().filter(|order| order.mix.counts[0] < order.mix.pots()).count();
    let [dated, grouped] = [false, true].map(|by_flush| {
        let sequence =
            greedy_order(line.orders.len(), &|placed, left| best_next(&line, by_flush, placed, left));
        Vec::from_iter(sequence.windows(2).map(|pair| flush(&line, pair[0], pair[1])))
    });
    let saves = grouped.contains(&line.base_flush) && grouped.iter().sum::<i64>() < dated.iter().sum();
    (mixed >= 3 && saves).then(|| drill(Arc::new(line), Method::NearestNeighbour))?
}

pub(super) fn drill(line: Arc<Line>, method: Method) -> Option<Drill> {
    let (by_flush, algorithm) = match method {
        Method::NearestNeighbour => (true, "group"),
        Method::EarliestDue => (false, "edd"),
        Method::Annealing | Method::Exact => return None,
    };
    let suits_paper = (2..=MOST_ITEMS).contains(&line.orders.len())
        && line.receivers.is_empty()
        && line.lead == 0
        && line.orders.iter().all(|order| order.base_after.is_none());
    let sizes = listed(line.pot_sizes.iter().map(|size| kilograms(*size)));
    let about = words::about(line.pot_seconds, sizes, line.base_flush);
    let tables = suits_paper.then(|| vec![table(&line)])?;
    Some(Drill::new(about, tables, move |paper| examine(paper, &line, by_flush)).worked_by(&[algorithm]))
}

fn table(line: &Line) -> DataTable {
    let orders = &line.orders;
    DataTable::new(words::heading_order(), &line.names)
        .column("kg".to_owned(), |order| kilograms(orders[order].grams).to_string())
        .column(rule_words::heading_due(), |order| {
            orders[order].due.map(|due| line.clock(due)).unwrap_or_default()
        })
        .column(words::heading_kind(), |order| line.kinds[orders[order].kind].clone())
        .column(words::heading_base(), |order| {
            line.bases[orders[order].kind].map(|base| line.kinds[base].clone()).unwrap_or_default()
        })
        .column(words::heading_flush(), |order| orders[order].flush.to_string())
}

fn flush(line: &Line, before: usize, after: usize) -> i64 {
    plain_flush(line, before, after).map_or(0, |(_, pots)| pots)
}

fn best_next(line: &Line, by_flush: bool, placed: &[usize], left: &[usize]) -> Vec<usize> {
    least_by(left.iter().copied(), |order| rule_priority(line, by_flush, placed.last().copied(), order))
}

fn examine(paper: &mut Paper, line: &Line, by_flush: bool) {
    let pots = ask_pots(paper, line);
    let words = if by_flush { words::grouped_order() } else { words::dated_order() };
    let next = |placed: &[usize], left: &[usize]| best_next(line, by_flush, placed, left);
    let sequence = paper.greedy("order", words, &line.names, &next, &|choice, key| {
        let choice = choice.by_figures(&line.names, key, |order| line.kinds[line.orders[order].kind].clone());
        choice.unless_sorted(|order| line.orders[order].due.unwrap_or(i64::MAX), words::due_before_flush)
    });
    let row = paper.ask_row("flushes", words::flushes(), &line.names);
    paper.arrange(row);
    let mut ask = |(place, &order): (usize, &usize)| {
        let Some(&after) = sequence.get(place + 1) else {
            return paper.cell(
                row,
                order,
                Expected::exactly(0).unless(line.orders[order].flush, words::flush_at_end),
            );
        };
        let [from, to] = [order, after].map(|order| line.orders[order].kind);
        let expected = Expected::exactly(flush(line, order, after))
            .by(format!("{} → {}", line.kinds[from], line.kinds[to]));
        let expected = expected
            .unless(
                line.orders[order].flush,
                if from == to { words::same_kind } else { words::short_flush_missed },
            )
            .unless(line.base_flush, words::short_flush_misused)
            .unless(line.orders[after].flush, words::flush_of_next);
        paper.cell(row, order, expected)
    };
    let flushes: Vec<i64> = sequence.iter().enumerate().map(&mut ask).collect();
    let water = paper.number("flush_pots", words::flush_pots(), Expected::sum(&flushes));
    let expected = Expected::exactly((pots + water) * line.pot_seconds)
        .by(format!("({pots} + {water}) × {}", line.pot_seconds));
    paper.number(
        "makespan",
        words::makespan(),
        expected.unless(pots * line.pot_seconds, words::water_left_out),
    );
}

/// Gives the pots of rice in all.
fn ask_pots(paper: &mut Paper, line: &Line) -> i64 {
    let large_pots = |order: usize| (line.orders[order].grams + line.pot_sizes[0] - 1) / line.pot_sizes[0];
    let working = |order: usize| {
        let used = line.orders[order].mix.counts.iter().zip(&line.pot_sizes).filter(|(count, _)| **count > 0);
        Vec::from_iter(used.map(|(count, size)| format!("{count} × {}", kilograms(*size)))).join(" + ")
    };
    let row = paper.ask_row("cooked", words::cooked(), &line.names);
    for (index, order) in line.orders.iter().enumerate() {
        let expected = Expected::about(kilograms(order.mix.grams)).by(working(index));
        let expected =
            expected.unless_about(kilograms(large_pots(index) * line.pot_sizes[0]), words::large_pots_only);
        paper.real_cell(row, index, expected.unless_about(kilograms(order.grams), words::no_such_mix));
    }
    // A weight that is too great has pots of its own.
    let mixer =
        Mixer::new(&line.pot_sizes, line.orders.iter().map(|order| 2 * order.grams).max().unwrap_or(0));
    let own_pots = Vec::from_iter((0..line.orders.len()).map(|order| {
        let grams = (paper.written(row, order).filter(|_| paper.follows_slips())? * 1000.0).round() as i64;
        let is_near = (1..=2 * line.orders[order].grams).contains(&grams);
        Some(mixer.as_ref().filter(|_| is_near)?.mix(grams).pots())
    }));
    let pots = paper.row("pots", words::pots(), &line.names, &|order| {
        let expected =
            Expected::exactly(own_pots[order].unwrap_or(line.orders[order].mix.pots())).by(working(order));
        expected.unless(large_pots(order), words::large_pots_only)
    });
    pots.iter().sum()
}
