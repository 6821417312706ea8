//! A task list's resources.

use super::{AVAILABLE, CAPACITY, HEADS, RESOURCES};
use crate::input::Node;
use crate::input::grid::{Cell, Grid, Record, Spellings};
use crate::models::project::messages;

/// The resources that have a column of amounts, and those that the tasks list by name.
pub(super) struct Resources<'a> {
    grid: &'a Grid<'a>,
    names: Spellings,
    /// `None` for one that is only listed, of which there is one.
    capacities: Vec<Option<Node>>,
    /// A place in the table, and the resource whose amounts are there.
    columns: Vec<(usize, usize)>,
    /// Whether the column of resources holds names.
    is_listed: bool,
}

impl<'a> Resources<'a> {
    pub(super) fn new(grid: &'a Grid<'a>, capacity: Option<Record<'a>>, rows: &[Record]) -> Self {
        let is_amount = |cell: &Cell| cell.is_none() || cell.key().replace(',', ".").parse::<f64>().is_ok();
        let is_listed = rows.iter().filter_map(|row| row.get(&RESOURCES)).any(|cell| !is_amount(&cell));
        let mut found = Self {
            grid,
            names: Spellings::default(),
            capacities: Vec::new(),
            columns: Vec::new(),
            is_listed,
        };
        let own_columns = [(&RESOURCES, !is_listed), (&HEADS, true)]
            .into_iter()
            .filter(|(_, holds_amounts)| *holds_amounts);
        let own: Vec<(usize, &Cell)> = own_columns
            .filter_map(|(column, _)| Some((*grid.places(column).first()?, grid.heading(column)?)))
            .collect();
        // A setting can stand for the capacity where only one column could be meant.
        let counted = if own.is_empty() { grid.numbers() } else { own.clone() };
        let mut available = grid.setting(&AVAILABLE);
        let mut columns: Vec<(usize, &Cell)> = grid.others().chain(own.iter().copied()).collect();
        columns.retain(|(_, heading)| !heading.text.starts_with('('));
        for (place, heading) in columns {
            let has_amounts = rows.iter().find_map(|row| row.peek(place)).is_some_and(Cell::is_figure);
            let is_stated = |cell: &Cell| {
                cell.is_figure() || (has_amounts && !cell.is_none() && !cell.is_one_of(CAPACITY))
            };
            let stated =
                capacity.filter(|row| row.peek(place).is_some_and(is_stated)).and_then(|row| row.at(place));
            match stated
                .or_else(|| available.take_if(|_| matches!(counted[..], [(only, _)] if only == place)))
            {
                Some(amount) => {
                    if found.names.find(heading).is_some() {
                        grid.report.error(
                            heading.span.clone(),
                            crate::input::messages::repeated_name(&heading.text),
                        );
                    }
                    let resource = found.declare(heading, Some(amount.number()));
                    found.columns.push((place, resource));
                }
                None if has_amounts && own.iter().any(|(own, _)| *own == place) => {
                    grid.mark_used(place);
                    grid.report.error(heading.span.clone(), messages::unknown_capacity(&heading.text));
                }
                None => {}
            }
        }
        available.inspect(|amount| grid.report.error(amount.span.clone(), messages::capacity_of_what()));
        for cell in capacity.and_then(|row| row.given(&RESOURCES)).filter(|_| is_listed).iter() {
            for (name, count) in listed(cell) {
                found.declare(&name, count.map(|count| cell.piece(&count).number()));
            }
        }
        found
    }

    fn declare(&mut self, name: &Cell, capacity: Option<Node>) -> usize {
        let resource = self.names.add(name);
        if resource == self.capacities.len() {
            self.capacities.push(capacity);
        }
        resource
    }

    pub(super) fn uses(&mut self, row: Record) -> Option<Node> {
        let columns = self.columns.iter().filter_map(|(place, resource)| Some((*resource, row.at(*place)?)));
        let amounts = columns.filter(|(_, amount)| !amount.is_none() && amount.key() != "0");
        let mut uses: Vec<(usize, Node)> =
            amounts.map(|(resource, amount)| (resource, amount.number())).collect();
        for cell in row.given(&RESOURCES).filter(|_| self.is_listed).iter() {
            for (name, count) in listed(cell) {
                let resource = self.declare(&name, None);
                if self.capacities[resource].is_none()
                    && count.as_ref().is_some_and(|count| count.key() != "1")
                {
                    self.grid.report.error(cell.span.clone(), messages::unknown_capacity(&name.text));
                }
                uses.push((
                    resource,
                    count.map_or(Node::new(1, name.span), |count| cell.piece(&count).number()),
                ));
            }
        }
        let named = uses.iter().map(|(resource, amount)| (&*self.names[*resource].text, amount.clone()));
        (!uses.is_empty()).then(|| Node::table(named, row.span()))
    }

    pub(super) fn node(self) -> Option<Node> {
        let resource = |(name, capacity): (&Cell, Option<Node>)| {
            let one = || {
                self.grid.report.note(self.grid.span(), messages::one_of_each());
                Node::new(1, name.span.clone())
            };
            Node::table(
                [("name", name.node()), ("capacity", capacity.unwrap_or_else(one))],
                name.span.clone(),
            )
        };
        (!self.names.is_empty())
            .then(|| Node::list(self.names.iter().zip(self.capacities).map(resource), self.grid.span()))
    }
}

/// `Oven, Cook[2]` as names, each with its count if it has one.
fn listed(cell: &Cell) -> Vec<(Cell, Option<Cell>)> {
    let counted = |entry: Cell| entry.counted().map_or((entry, None), |(name, count)| (name, Some(count)));
    cell.list(|_| true).into_iter().map(counted).collect()
}
