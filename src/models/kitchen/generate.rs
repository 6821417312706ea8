//! Seeded tickets, for the paper's menu or for an existing kitchen's.

use serde_json::{Value as Json, json};

use super::menu::{self, MENU};
use super::messages;
use super::read;
use super::restaurant::{KINDS, Kitchen, MAX_COOKS, MICROWAVE, STOVE};
use super::rules::{AUTO, DISPATCH, JOIN, Q, RESTRICTION, START};
use super::schema::{DOCUMENT, MAX_CAPACITY, MAX_ITEMS, MAX_TICKET, MAX_UNITS};
use crate::input::read_document;
use crate::parameter::Values;
use crate::search::Random;
use crate::sorting::Arrange;
use crate::{Message, Parameter};

/// Weights of tickets of one to four dishes. Any larger size weighs 1.
const TYPICAL_SIZES: [usize; 4] = [3, 4, 2, 1];

pub(super) const PARAMETERS: &[Parameter] = &[
    Parameter::whole("dishes", "Number of dishes on all tickets", [1, 109, MAX_ITEMS as i64]),
    Parameter::hundredths("hours", "Tickets arrive evenly at random over this long", [0, 400, 1_000_000]),
    Parameter::choice(
        "menu",
        "The dishes that are ordered: all, A1-A2-B, A1-A2-C, A1-A2-B-C or A1-M",
        &["all", "A1-A2-B", "A1-A2-C", "A1-A2-B-C", "A1-M"],
    ),
    Parameter::hundredths(
        "microwave_share",
        "Share of the dishes that use a microwave; 0 is an even mix of the menu",
        [0, 0, 100],
    ),
    Parameter::whole("largest_ticket", "Most dishes on a ticket", [1, 4, MAX_TICKET as i64]),
    Parameter::SEED,
    Parameter::whole("smallest_ticket", "Fewest dishes on any ticket but one", [1, 1, MAX_TICKET as i64]),
    Parameter::choice(
        "sizes",
        "typical weighs tickets of 1 to 4 dishes 3:4:2:1, and larger ones 1; even weighs all alike",
        &["typical", "even"],
    ),
    Parameter::whole("stoves", "Number of burners; 0 keeps the kitchen's, 6 in a new one", [0, 0, MAX_UNITS]),
    Parameter::whole(
        "microwaves",
        "Number of microwaves; 0 keeps the kitchen's, 1 in a new one",
        [0, 0, MAX_UNITS],
    ),
    Parameter::whole(
        "capacity",
        "Dishes in one microwave at once; 0 keeps the kitchen's, 2 in a new one",
        [0, 0, MAX_CAPACITY],
    ),
    DISPATCH,
    START,
    RESTRICTION,
    Q,
    JOIN,
    Parameter::whole(
        "cooks",
        "Number of cooks; 0 keeps the kitchen's, 1 in a new one",
        [0, 0, MAX_COOKS as i64],
    ),
    Parameter::NAMES,
];

/// With a `base`, its tickets are replaced.
pub(super) fn generate(values: &Values, base: Option<Json>) -> Result<Json, Message> {
    let mut document = base.unwrap_or_else(|| papers_kitchen(values));
    let Ok(kitchen) = read_document(document.clone(), &DOCUMENT, read::kitchen) else { return Ok(document) };

    // Times and sizes are drawn first, so that one seed gives the same arrivals with any menu.
    let mut random = Random::new(values.whole("seed") as u32);
    let sizes = sizes(values, &mut random)?;
    let seconds = (values.hundredths("hours") * 36).max(1);
    let mut times: Vec<i64> = sizes.iter().map(|_| random.between(0, seconds - 1)).collect();
    times.arrange();
    let mut deck = deck(&kitchen, values, &mut random)?.into_iter();
    let tickets = times.into_iter().zip(sizes).map(|(at, size)| {
        let dishes: Vec<&String> =
            deck.by_ref().take(size).map(|recipe| &kitchen.menu_names[recipe]).collect();
        json!({ "at": at, "dishes": dishes })
    });
    document["tickets"] = tickets.collect();
    set_appliances(&mut document, &kitchen, values)?;
    set_rules(&mut document, values);
    if values.whole("cooks") > 0 {
        document["cooks"] = values.whole("cooks").into();
    }
    Ok(document)
}

fn sizes(values: &Values, random: &mut Random) -> Result<Vec<usize>, Message> {
    let (smallest, largest) =
        (values.whole("smallest_ticket") as usize, values.whole("largest_ticket") as usize);
    if smallest > largest {
        return Err(messages::sizes_crossed(smallest, largest));
    }
    let weights: &[usize] = if values.choice("sizes") == "typical" { &TYPICAL_SIZES } else { &[] };
    let lots: Vec<usize> = (smallest..=largest)
        .flat_map(|size| std::iter::repeat_n(size, weights.get(size - 1).copied().unwrap_or(1)))
        .collect();
    let (mut sizes, mut left) = (Vec::new(), values.whole("dishes") as usize);
    while left > 0 {
        let size = lots[random.below(lots.len())].min(left);
        sizes.push(size);
        left -= size;
    }
    Ok(sizes)
}

/// A recipe for each dish, shuffled. The mix is dealt rather than drawn, so that it is exact.
fn deck(kitchen: &Kitchen, values: &Values, random: &mut Random) -> Result<Vec<usize>, Message> {
    let find = |name| kitchen.menu_names.find(name).ok_or_else(|| messages::not_on_menu(name));
    let mut menu: Vec<usize> = match values.choice("menu") {
        "all" => (0..kitchen.menu.len()).collect(),
        names => names.split('-').map(find).collect::<Result<_, _>>()?,
    };
    random.shuffle(&mut menu);
    let (count, share) = (values.whole("dishes") as usize, values.hundredths("microwave_share") as usize);
    let mut deck: Vec<usize> = Vec::new();
    if share == 0 {
        deck.extend(menu.iter().cycle().take(count));
    } else {
        let (microwave, stove): (Vec<usize>, Vec<usize>) = menu
            .iter()
            .partition(|&&recipe| kitchen.appliances[kitchen.menu[recipe].appliance].kind == MICROWAVE);
        if microwave.is_empty() {
            return Err(messages::no_microwave_dish());
        }
        deck.extend(microwave.iter().cycle().take((count * share + 50) / 100));
        deck.extend(stove.iter().cycle().take(count - deck.len()));
        if deck.len() < count {
            return Err(messages::no_stove_dish());
        }
    }
    random.shuffle(&mut deck);
    Ok(deck)
}

/// Changes the first appliance of each kind.
fn set_appliances(document: &mut Json, kitchen: &Kitchen, values: &Values) -> Result<(), Message> {
    for (option, kind, key) in
        [("stoves", STOVE, "count"), ("microwaves", MICROWAVE, "count"), ("capacity", MICROWAVE, "capacity")]
    {
        if values.whole(option) == 0 {
            continue;
        }
        let place = kitchen.appliances.iter().position(|appliance| appliance.kind == kind);
        let appliance =
            &mut document["appliances"][place.ok_or_else(|| messages::no_appliance(KINDS[kind]))?];
        appliance[key] = values.whole(option).into();
        if key == "capacity" {
            // Otherwise one that holds a single dish would become a stove.
            appliance["kind"] = KINDS[kind].into();
        }
    }
    Ok(())
}

fn set_rules(document: &mut Json, values: &Values) {
    for key in ["dispatch", "start", "restriction", "join"] {
        match values.choice(key) {
            AUTO => {}
            letters if key == "start" && letters.len() > 1 => {
                document["rules"][key] = letters.chars().map(String::from).collect();
            }
            rule => document["rules"][key] = rule.into(),
        }
    }
    if values.0["q"] != 0 {
        document["rules"]["q"] = values.0["q"].clone();
    }
}

/// The one ticket only makes it readable.
fn papers_kitchen(values: &Values) -> Json {
    let chosen = values.choice("menu");
    let served =
        MENU.iter().filter(|dish| chosen == "all" || chosen.split('-').any(|part| part == dish.name));
    let dishes = served.map(|dish| dish.called(dish.name, &|word| values.word(word)));
    let [stove, microwave] = menu::APPLIANCES.map(|word| values.word(word));
    json!({
        "model": "kitchen",
        "time_limit": menu::TIME_LIMIT,
        "together": menu::TOGETHER,
        "rules": { "start": "b", "restriction": "i" },
        "appliances": [
            { "name": stove, "count": menu::STOVES },
            { "name": microwave, "kind": "microwave", "count": menu::MICROWAVES, "capacity": menu::MICROWAVE_CAPACITY },
        ],
        "dishes": dishes.collect::<Json>(),
        "tickets": [{ "at": 0, "dishes": ["A1"] }],
    })
}
