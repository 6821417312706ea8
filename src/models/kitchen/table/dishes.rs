//! The dishes that a table of tickets orders, and how each is cooked.

use std::collections::BTreeMap;

use super::{APPLIANCE, DISHES, QUANTITY, TIMES};
use crate::input::Node;
use crate::input::grid::{Cell, Grid, Record, Spellings, Value};
use crate::message::listed;
use crate::models::kitchen::menu::{self, MENU};
use crate::models::kitchen::messages;
use crate::models::kitchen::restaurant::{KINDS, MICROWAVE, STEPS, STOVE};
use crate::models::kitchen::schema::{MAX_ITEMS, MAX_TICKET};

/// The dishes that are ordered, each with the rows that name it alone.
#[derive(Default)]
pub(super) struct Dishes<'a> {
    pub names: Spellings,
    rows: BTreeMap<usize, Vec<Record<'a>>>,
    ordered: usize,
}

impl<'a> Dishes<'a> {
    fn is_known(&self, name: &Cell) -> bool {
        self.names.find(name).is_some() || on_menu(name).is_some()
    }

    /// The dishes on a row, each with its count if it has one.
    pub(super) fn entries(&self, row: Record) -> Vec<(Cell, Option<Cell>)> {
        let is_known = |name: &Cell| self.is_known(name);
        let counted = |entry: Cell| match entry.counted().filter(|_| !is_known(&entry)) {
            Some((name, count)) => (name, Some(count)),
            None => (entry, None),
        };
        // Spaces divide only what they divide into known dishes.
        let is_one = |entry: &Cell| {
            is_known(entry) || !entry.list(|_| false).into_iter().all(|word| is_known(&counted(word).0))
        };
        let entries = |cell: &Value| if is_known(cell) { vec![Cell::clone(cell)] } else { cell.list(is_one) };
        row.all(&DISHES).iter().flat_map(entries).map(counted).collect()
    }

    /// A name for each portion that a row orders.
    pub(super) fn order(&mut self, grid: &Grid, row: Record<'a>) -> Option<Vec<Node>> {
        let entries = self.entries(row);
        if entries.is_empty() {
            return row.need(&DISHES).and_then(|_| {
                grid.report.fail(row.span(), crate::input::messages::need_entries(DISHES.name()))
            });
        }
        let count = |cell: Option<&Cell>| match cell.map(|cell| (cell.key().parse::<usize>(), cell)) {
            None => Some(1),
            Some((Ok(count @ ..=MAX_TICKET), _)) => Some(count),
            Some((_, cell)) => grid.report.fail(
                cell.span.clone(),
                crate::input::messages::out_of_range(QUANTITY.name(), &cell.text, 0, MAX_TICKET),
            ),
        };
        let (quantity, mut portions) = (count(row.given(&QUANTITY).as_deref())?, Vec::new());
        for (name, own) in &entries {
            let (dish, count) = (self.names.add(name), quantity * count(own.as_ref())?);
            self.rows.entry(dish).or_default().extend((entries.len() == 1).then_some(row));
            self.ordered += count;
            if self.ordered > MAX_ITEMS {
                return grid.report.fail(row.span(), messages::too_many_dishes(self.ordered, MAX_ITEMS));
            }
            portions.extend(std::iter::repeat_n(self.names.node(name), count));
        }
        Some(portions)
    }

    pub(super) fn menu(&self, grid: &Grid) -> Node {
        let dish = |(number, name): (usize, &Cell)| {
            let rows = self.rows.get(&number).map_or(&[][..], Vec::as_slice);
            let (times, appliance) =
                (TIMES.map(|step| Value::once(rows, step)), Value::once(rows, &APPLIANCE));
            if times.iter().all(Option::is_none) {
                let known = listed(MENU.iter().flat_map(|dish| [dish.name, dish.alias]));
                let dish = on_menu(name).or_else(|| {
                    grid.report.fail(name.span.clone(), messages::no_recipe(&name.text, known))
                })?;
                grid.report.note(grid.span(), messages::usual_menu());
                let mut dish = dish.called(&name.text, &|[english, _]| english);
                appliance.inspect(|appliance| dish["appliance"] = appliance_name(appliance).into());
                return Some(Node::new(dish, name.span.clone()));
            }
            let step = |(step, time): (&'static str, Option<Value>)| {
                let time = time.or_else(|| {
                    grid.report.fail(name.span.clone(), messages::no_step_time(&name.text, step))
                });
                (step, time.map(|time| Node::table([("time", time.seconds())], time.span.clone())))
            };
            let appliance = appliance.map_or(Node::new(KINDS[STOVE], 0..0), |cell| {
                Node::new(appliance_name(&cell), cell.span.clone())
            });
            let entries = [("name", Some(name.node())), ("appliance", Some(appliance))];
            Some(Node::sparse(
                entries.into_iter().chain(STEPS.into_iter().zip(times).map(step)),
                name.span.clone(),
            ))
        };
        Node::list(self.names.iter().enumerate().filter_map(dish), grid.span())
    }
}

fn on_menu(name: &Cell) -> Option<&'static menu::Dish> {
    let key = name.key();
    MENU.iter().find(|dish| [dish.name, dish.alias].iter().any(|known| known.eq_ignore_ascii_case(&key)))
}

/// One of [`KINDS`], or else the cell's own text for the reader to complain of.
fn appliance_name(cell: &Cell) -> &str {
    match () {
        _ if cell.is_one_of(&["stove", "burner", "hob", "コンロ"]) => KINDS[STOVE],
        _ if cell.is_one_of(&["microwave", "電子レンジ", "レンジ"]) => KINDS[MICROWAVE],
        _ => &cell.text,
    }
}
