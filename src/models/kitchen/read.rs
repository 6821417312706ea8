//! Tree → kitchen.

use super::restaurant::{
    Appliance, HEAT, Item, KINDS, Kitchen, MICROWAVE, Recipe, STEPS, STOVE, Step, Ticket,
};
use super::rules::{Dispatch, KitchenRules, MAX_Q, Restriction, Start};
use super::{OBJECTIVE, messages};
use crate::input::{Field, Names, Table};

pub(super) const KEYS: &[&str] =
    &["objective", "time_limit", "together", "rules", "appliances", "dishes", "tickets"];

// With times up to 10⁹, these keep the end of any service below 2⁵³.
pub(super) const MAX_ITEMS: usize = 20_000;
pub(super) const MAX_TICKET: usize = 200;
pub(super) const MAX_UNITS: i64 = 100;
pub(super) const MAX_CAPACITY: i64 = 100;
const MAX_APPLIANCES: usize = 20;
const MAX_MENU: usize = 500;
const MAX_BATCH: i64 = 1_000;

pub(super) fn kitchen(table: Table) -> Option<Kitchen> {
    table.get("objective").and_then(|objective| objective.choice(&[OBJECTIVE]));
    let mut kitchen = Kitchen {
        time_limit: table.need("time_limit").and_then(|limit| limit.time(1)).unwrap_or(1),
        together: table.need("together").and_then(|together| together.time(0)).unwrap_or(0),
        rules: table.get("rules").and_then(rules).unwrap_or(KitchenRules::DEFAULT),
        appliance_names: Names::default(),
        appliances: Vec::new(),
        units: Vec::new(),
        menu_names: Names::default(),
        menu: Vec::new(),
        tickets: Vec::new(),
        items: Vec::new(),
    };
    for appliance in table.need("appliances")?.filled_list(MAX_APPLIANCES)? {
        add_appliance(&mut kitchen, appliance);
    }
    for dish in table.need("dishes")?.filled_list(MAX_MENU)? {
        add_recipe(&mut kitchen, dish);
    }
    add_tickets(&mut kitchen, table.need("tickets")?)?;
    (!table.has_errors()).then_some(kitchen)
}

fn rules(field: Field) -> Option<KitchenRules> {
    let table = field.table(&["dispatch", "start", "restriction", "q"])?;
    let choice = |key, names: &[&str]| table.get(key)?.choice(names);
    let default = KitchenRules::DEFAULT;
    Some(KitchenRules {
        dispatch: choice("dispatch", &Dispatch::NAMES).map_or(default.dispatch, |found| Dispatch::ALL[found]),
        start: table.get("start").and_then(start).unwrap_or(default.start),
        restriction: choice("restriction", &Restriction::NAMES)
            .map_or(default.restriction, |found| Restriction::ALL[found]),
        q: table.get("q").and_then(|q| q.whole(0..=MAX_Q)).map_or(default.q, |q| q as usize),
    })
}

fn start(field: Field) -> Option<[Start; 3]> {
    let rule = |field: Field| Start::ALL[field.choice(&Start::NAMES).unwrap_or(0)];
    if !field.is_list() {
        return Some([rule(field); 3]);
    }
    match field.list(usize::MAX)?[..] {
        [first, second, third] => Some([first, second, third].map(rule)),
        ref others => field.fail(messages::start_count(others.len())),
    }
}

fn count(table: Table, key: &str, most: i64) -> Option<usize> {
    Some(table.get(key)?.whole(1..=most)? as usize)
}

fn add_appliance(kitchen: &mut Kitchen, field: Field) -> Option<()> {
    let table = field.table(&["name", "count", "capacity", "kind"])?;
    kitchen.appliance_names.declare(table.need("name"));
    let name = kitchen.appliance_names.last()?;
    let capacity = count(table, "capacity", MAX_CAPACITY).unwrap_or(1);
    let kind = match table.get("kind") {
        Some(kind) => kind.choice(&KINDS).unwrap_or(STOVE),
        None if capacity > 1 => MICROWAVE,
        None => {
            if name.to_ascii_lowercase().contains(KINDS[MICROWAVE]) {
                table.get("name").inspect(|field| field.note(messages::taken_as_stove(name)));
            }
            STOVE
        }
    };
    let first = kitchen.units.len();
    let numbers = 1..=count(table, "count", MAX_UNITS).unwrap_or(1);
    kitchen.units.extend(numbers.map(|number| format!("{name} {number}")));
    kitchen.appliances.push(Appliance { kind, capacity, units: first..kitchen.units.len() });
    Some(())
}

fn add_recipe(kitchen: &mut Kitchen, field: Field) -> Option<()> {
    let table = field.table(&[&["name", "appliance", "batch"][..], &STEPS].concat())?;
    kitchen.menu_names.declare(table.need("name"));
    let appliance = table.need("appliance").and_then(|name| kitchen.appliance_names.refer(name));
    let batch = count(table, "batch", MAX_BATCH).unwrap_or(1);
    let steps = std::array::from_fn(|index| {
        table.need(STEPS[index]).and_then(|field| step(field, index, batch)).unwrap_or_default()
    });
    kitchen.menu.push(Recipe { appliance: appliance.unwrap_or(0), steps });
    Some(())
}

fn step(field: Field, index: usize, batch: usize) -> Option<Step> {
    if !field.is_table() {
        return field.fail(messages::not_a_step(STEPS[index]));
    }
    let keys = ["time", "extra", "share", "batch"];
    let table = field.table(if index == HEAT { &keys[..2] } else { &keys })?;
    let time = table.need("time").and_then(|time| time.time(1));
    let extra = table.get("extra").and_then(|field| match (field.time(0)?, time?) {
        (extra, time) if extra > time => field.fail(messages::large_extra(extra, time)),
        (extra, _) => Some(extra),
    });
    Some(Step {
        share: table.get("share").and_then(Field::name),
        batch: count(table, "batch", MAX_BATCH).unwrap_or(batch),
        time: time?,
        extra: extra.unwrap_or(0),
    })
}

fn add_tickets(kitchen: &mut Kitchen, field: Field) -> Option<()> {
    let ticket = |field: Field| {
        let table = field.table(&["at", "dishes"])?;
        let at = table.need("at").and_then(|at| at.time(0));
        let names = table.need("dishes")?.filled_list(MAX_TICKET)?;
        let recipes: Vec<usize> = names.iter().filter_map(|name| kitchen.menu_names.refer(*name)).collect();
        Some((at?, recipes))
    };
    let tickets: Vec<(i64, Vec<usize>)> =
        field.filled_list(MAX_ITEMS)?.into_iter().filter_map(ticket).collect();
    let mut order: Vec<(i64, usize)> = tickets.iter().map(|(at, _)| *at).zip(0..).collect();
    order.sort_unstable();
    for (ticket, (at, written)) in order.into_iter().enumerate() {
        let first = kitchen.items.len();
        kitchen.items.extend(tickets[written].1.iter().map(|&recipe| Item { ticket, recipe }));
        kitchen.tickets.push(Ticket { at, items: first..kitchen.items.len() });
    }
    if kitchen.items.len() > MAX_ITEMS {
        return field.fail(messages::too_many_dishes(kitchen.items.len(), MAX_ITEMS));
    }
    Some(())
}
