//! The independent checker. It tests what the cooks and the appliances can physically do, and
//! knows nothing of the rules.

use super::measure::Tally;
use super::restaurant::{FINISH, HEAT, Kitchen, LOAD, MANUAL, PREP, STEPS, UNLOAD};
use super::{OBJECTIVE, messages};
use crate::message::listed;
use crate::schedule::{Fault, Measures};
use crate::sorting::Arrange;
use crate::{Row, Solution};

struct Checker<'a> {
    kitchen: &'a Kitchen,
    /// For each item, the row of each step.
    rows: Vec<[&'a Row; 5]>,
    faults: Vec<Fault>,
}

/// An item going into a unit. Those with the same start and cook go in together.
#[derive(Clone, Copy, PartialEq, Eq, PartialOrd, Ord)]
struct Loading {
    start: i64,
    cook: usize,
    item: usize,
}

pub(super) fn check(kitchen: &Kitchen, solution: &Solution) -> Result<Measures, Vec<Fault>> {
    let mut checker = Checker { kitchen, rows: by_item(kitchen, solution)?, faults: Vec::new() };
    let mut loads = vec![Vec::new(); kitchen.units.len()];
    for item in 0..kitchen.items.len() {
        checker.order(item);
        if let Some(unit) = checker.resources(item) {
            let row = checker.rows[item][LOAD];
            loads[unit].push(Loading { start: row.start, cook: checker.cook_of(row), item });
        }
    }
    (0..kitchen.cooks.len()).for_each(|cook| checker.cook(cook));
    loads.into_iter().enumerate().for_each(|(unit, loads)| checker.unit(unit, loads));
    if !checker.faults.is_empty() {
        return Err(checker.faults);
    }
    let completions = checker.rows.iter().map(|rows| rows[FINISH].end).zip(0..).collect();
    let tally = Tally::count(kitchen, completions, &mut |_, _| {});
    let metrics = tally.metrics();
    let value = metrics[OBJECTIVE].as_number().cloned().expect("a share is a finite number");
    Ok(Measures { value, metrics, headline: tally.headline() })
}

/// Every step of every item must have exactly one row.
fn by_item<'a>(kitchen: &Kitchen, solution: &'a Solution) -> Result<Vec<[&'a Row; 5]>, Vec<Fault>> {
    let mut found = vec![[None; 5]; kitchen.items.len()];
    let mut faults = Vec::new();
    for row in &solution.schedule {
        match kitchen.find(&row.item).zip(STEPS.iter().position(|step| *step == row.step)) {
            None => faults.push(messages::unknown_step(&row.item, &row.step).about([row])),
            Some((item, step)) => {
                if found[item][step].replace(row).is_some() {
                    faults.push(messages::repeated_step(&row.item, &row.step).about([row]));
                }
            }
        }
    }
    for (item, rows) in found.iter().enumerate() {
        let missing = rows.iter().zip(STEPS).filter(|(row, _)| row.is_none());
        faults.extend(missing.map(|(_, step)| messages::missing_step(kitchen.name(item), step).into()));
    }
    if !faults.is_empty() {
        return Err(faults);
    }
    Ok(found.into_iter().map(|rows| rows.map(|row| row.expect("none is missing"))).collect())
}

impl Checker<'_> {
    fn order(&mut self, item: usize) {
        let (rows, at) = (self.rows[item], self.kitchen.ticket(item).at);
        if rows[PREP].start < at {
            self.faults
                .push(messages::before_ticket(&rows[PREP].item, rows[PREP].start, at).about([rows[PREP]]));
        }
        for step in LOAD..=FINISH {
            let (row, ready) = (rows[step], rows[step - 1].end);
            if row.start < ready {
                self.faults.push(messages::out_of_order(&row.item, &row.step, row.start, ready).about([row]));
            } else if step == HEAT && row.start > ready {
                self.faults.push(messages::heat_delayed(&row.item, row.start, ready).about([row]));
            }
        }
    }

    /// A row that names no cook is at fault already, and counts as the first cook's.
    fn cook_of(&self, row: &Row) -> usize {
        self.kitchen.find_cook(row).unwrap_or(0)
    }

    /// Gives the unit that the item is heated in.
    fn resources(&mut self, item: usize) -> Option<usize> {
        let (kitchen, rows) = (self.kitchen, self.rows[item]);
        for (step, row) in MANUAL.map(|step| (step, rows[step])) {
            let (found, named) =
                (|| listed(&row.resources), row.resources.iter().filter(|name| kitchen.cooks.contains(name)));
            if kitchen.cooks.len() > 1 && named.count() != 1 {
                self.faults.push(
                    messages::needs_a_cook(&row.item, &row.step, listed(&kitchen.cooks), found())
                        .about([row]),
                );
            } else if [PREP, FINISH].contains(&step)
                && row.resources != [kitchen.cooks[self.cook_of(row)].as_str()]
            {
                self.faults.push(messages::needs_cook(&row.item, &row.step, found()).about([row]));
            }
        }
        let heat = rows[HEAT];
        let unit = heat.resources.first().and_then(|name| kitchen.find_unit(item, name));
        let Some(unit) = unit.filter(|_| heat.resources.len() == 1) else {
            let appliance = &kitchen.appliance_names[kitchen.recipe(item).appliance];
            self.faults
                .push(messages::needs_unit(&heat.item, appliance, listed(&heat.resources)).about([heat]));
            return None;
        };
        let name = kitchen.units[unit].as_str();
        for row in [rows[LOAD], rows[UNLOAD]] {
            let cook = kitchen.cooks[self.cook_of(row)].as_str();
            if row.resources != [cook, name] && row.resources != [name, cook] {
                self.faults.push(
                    messages::needs_both(&row.item, &row.step, name, listed(&row.resources)).about([row]),
                );
            }
        }
        Some(unit)
    }

    /// A cook's rows of one step that start together are a joint step, and no two of those overlap.
    fn cook(&mut self, cook: usize) {
        let mut work = Vec::new();
        for step in MANUAL {
            let own = (0..self.rows.len()).filter(|&item| self.cook_of(self.rows[item][step]) == cook);
            work.extend(own.map(|item| (self.rows[item][step].start, step, item)));
        }
        work.arrange();
        let mut latest: Option<&Row> = None;
        for joint in work.chunk_by(|a, b| (a.0, a.1) == (b.0, b.1)) {
            let (_, step, _) = joint[0];
            let members: Vec<usize> = joint.iter().map(|(.., item)| *item).collect();
            let row = self.rows[members[0]][step];
            if let Some(other) = latest.filter(|other| other.end > row.start) {
                let message = match &self.kitchen.cooks[..] {
                    [_] => messages::cook_busy(&other.item, &row.item, row.start),
                    cooks => messages::one_cook_busy(&cooks[cook], &other.item, &row.item, row.start),
                };
                self.faults.push(message.about([other, row]));
            }
            latest = latest.filter(|other| other.end > row.end).or(Some(row));
            if self.may_join(step, &members) {
                self.length(step, &members);
            }
        }
    }

    /// Sharing is transitive, so members that can all share with the first can with each other.
    fn may_join(&mut self, step: usize, members: &[usize]) -> bool {
        let kitchen = self.kitchen;
        let (row, first) = (self.rows[members[0]][step], kitchen.recipe(members[0]));
        let stranger = members.iter().find(|&&item| {
            let other = kitchen.recipe(item);
            let same_dish = kitchen.items[item].recipe == kitchen.items[members[0]].recipe;
            let tag = &first.steps[step].share;
            let same_tag = tag.is_some() && *tag == other.steps[step].share;
            !(same_dish || same_tag) || (step == LOAD && other.appliance != first.appliance)
        });
        if let Some(&item) = stranger {
            self.faults.push(
                messages::cannot_share(&row.item, kitchen.name(item), &row.step)
                    .about([row, self.rows[item][step]]),
            );
            return false;
        }
        let most = members.iter().map(|&item| kitchen.recipe(item).steps[step].batch).max().unwrap_or(0);
        if members.len() > most {
            self.faults.push(
                messages::over_batch(&row.step, row.start, members.len(), most)
                    .about(members.iter().map(|&item| self.rows[item][step])),
            );
        }
        true
    }

    fn length(&mut self, step: usize, members: &[usize]) {
        let steps = || members.iter().map(|&item| &self.kitchen.recipe(item).steps[step]);
        let extras: i64 = steps().map(|step| step.extra).sum();
        let length = extras + steps().map(|step| step.time - step.extra).max().unwrap_or(0);
        for row in members.iter().map(|&item| self.rows[item][step]) {
            if row.end - row.start != length {
                let due_end = row.start + length;
                self.faults.push(
                    messages::wrong_end(&row.item, &row.step, row.start, row.end, due_end).about([row]),
                );
            }
        }
    }

    fn unit(&mut self, unit: usize, mut loads: Vec<Loading>) {
        let (kitchen, mut free) = (self.kitchen, 0);
        loads.arrange();
        for load in loads.chunk_by(|a, b| (a.start, a.cook) == (b.start, b.cook)) {
            let (name, Loading { start, item: first, .. }) = (&kitchen.units[unit], load[0]);
            let members: Vec<usize> = load.iter().map(|loading| loading.item).collect();
            if start < free {
                self.faults.push(
                    messages::unit_busy(name, kitchen.name(first), start, free)
                        .about(members.iter().map(|&item| self.rows[item][LOAD])),
                );
            }
            let capacity = kitchen.appliance(first).capacity;
            if members.len() > capacity {
                self.faults.push(
                    messages::over_capacity(name, start, members.len(), capacity)
                        .about(members.iter().map(|&item| self.rows[item][LOAD])),
                );
            }
            self.length(HEAT, &members);
            free = members.iter().map(|&item| self.rows[item][UNLOAD].end).fold(free, i64::max);
        }
    }
}
