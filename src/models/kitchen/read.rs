//! Tree → kitchen.

use super::messages;
use super::restaurant::{
    Appliance, COOK, HEAT, Item, KINDS, Kitchen, MICROWAVE, Recipe, STEPS, STOVE, Step, Ticket,
};
use super::rules::{KitchenRules, Reach, Start};
use super::schema::{DEFAULT_START, MAX_ITEMS};
use crate::input::{Field, Names, Table};
use crate::sorting::Arrange;

pub(super) fn kitchen(table: Table) -> Option<Kitchen> {
    // There is only one objective, but another must be refused.
    table.get("objective").and_then(Field::place);
    let mut kitchen = Kitchen {
        time_limit: table.given("time_limit").unwrap_or(1),
        together: table.given("together").unwrap_or(0),
        rules: rules(table.record("rules")),
        cooks: match table.number("cooks") {
            ..=1 => vec![COOK.to_owned()],
            count => (1..=count).map(|number| format!("{COOK} {number}")).collect(),
        },
        appliance_names: Names::default(),
        appliances: Vec::new(),
        units: Vec::new(),
        menu_names: Names::default(),
        menu: Vec::new(),
        tickets: Vec::new(),
        items: Vec::new(),
    };
    for appliance in table.get("appliances")?.list()? {
        add_appliance(&mut kitchen, appliance);
    }
    for dish in table.get("dishes")?.list()? {
        add_recipe(&mut kitchen, dish);
    }
    add_tickets(&mut kitchen, table.get("tickets")?)?;
    (!table.has_errors()).then_some(kitchen)
}

fn rules(table: Table) -> KitchenRules {
    KitchenRules {
        dispatch: table.choice("dispatch"),
        start: table.get("start").and_then(start).unwrap_or([DEFAULT_START; 3]),
        restriction: table.choice("restriction"),
        q: match table.get("q").filter(|field| field.is_text()) {
            Some(field) => field.place().map_or(Reach::Tickets(0), |_| Reach::Load),
            None => Reach::Tickets(table.number("q") as usize),
        },
        join: table.choice("join"),
    }
}

fn start(field: Field) -> Option<[Start; 3]> {
    let rule = |field: Field| field.choice().unwrap_or(DEFAULT_START);
    if !field.is_list() {
        return Some([rule(field); 3]);
    }
    match field.list()?[..] {
        [first, second, third] => Some([first, second, third].map(rule)),
        ref others => field.fail(messages::start_count(others.len())),
    }
}

fn add_appliance(kitchen: &mut Kitchen, field: Field) -> Option<()> {
    let table = field.table()?;
    kitchen.appliance_names.declare(table.get("name"));
    let name = kitchen.appliance_names.last()?;
    if name == COOK && kitchen.cooks.len() > 1 {
        table.get("name")?.error(messages::called_cook());
    }
    let capacity = table.number("capacity") as usize;
    let kind = match table.get("kind") {
        Some(kind) => kind.place().unwrap_or(STOVE),
        None if capacity > 1 => MICROWAVE,
        None => {
            if name.to_ascii_lowercase().contains(KINDS[MICROWAVE]) {
                table.get("name").inspect(|field| field.note(messages::taken_as_stove(name)));
            }
            STOVE
        }
    };
    let first = kitchen.units.len();
    let numbers = 1..=table.number("count") as usize;
    kitchen.units.extend(numbers.map(|number| format!("{name} {number}")));
    kitchen.appliances.push(Appliance { kind, capacity, units: first..kitchen.units.len() });
    Some(())
}

fn add_recipe(kitchen: &mut Kitchen, field: Field) -> Option<()> {
    let table = field.table()?;
    kitchen.menu_names.declare(table.get("name"));
    let appliance = table.get("appliance").and_then(|name| kitchen.appliance_names.refer(name));
    let batch = table.number("batch") as usize;
    let steps = std::array::from_fn(|index| {
        table.get(STEPS[index]).and_then(|field| step(field, index, batch)).unwrap_or_default()
    });
    kitchen.menu.push(Recipe { appliance: appliance.unwrap_or(0), steps });
    Some(())
}

fn step(field: Field, index: usize, batch: usize) -> Option<Step> {
    if !field.is_table() {
        return field.fail(messages::not_a_step(STEPS[index]));
    }
    let table = field.table()?;
    let (time, extra) = (table.given("time"), table.number("extra"));
    if let Some(time) = time.filter(|time| extra > *time) {
        table.get("extra")?.error(messages::large_extra(extra, time));
    }
    let mut step = Step { share: None, batch, time: time.unwrap_or(0), extra };
    if index != HEAT {
        step.share = table.get("share").and_then(Field::name);
        step.batch = table.given("batch").map_or(batch, |own| own as usize);
    }
    Some(step)
}

fn add_tickets(kitchen: &mut Kitchen, field: Field) -> Option<()> {
    let ticket = |field: Field| {
        let table = field.table()?;
        let at = table.given("at");
        let names = table.get("dishes")?.list()?;
        let recipes: Vec<usize> = names.iter().filter_map(|name| kitchen.menu_names.refer(*name)).collect();
        Some((at?, recipes))
    };
    let mut tickets: Vec<(i64, Vec<usize>)> = field.list()?.into_iter().filter_map(ticket).collect();
    tickets.arrange_by_key(|(at, _)| *at);
    for (ticket, (at, recipes)) in tickets.into_iter().enumerate() {
        let first = kitchen.items.len();
        kitchen.items.extend(recipes.into_iter().map(|recipe| Item { ticket, recipe }));
        kitchen.tickets.push(Ticket { at, items: first..kitchen.items.len() });
    }
    if kitchen.items.len() > MAX_ITEMS {
        return field.fail(messages::too_many_dishes(kitchen.items.len(), MAX_ITEMS));
    }
    Some(())
}
