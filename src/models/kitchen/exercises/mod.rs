//! The cook's next steps under the slack rule, from a moment of a service. Its draws and conditions are stored data.

mod words;

use serde_json::{Value as Json, json};

use super::engines::Service;
use super::restaurant::{HEAT, Kitchen, LOAD, MANUAL, STEPS, UNLOAD};
use super::{read, schema};
use crate::Message;
use crate::exercise::{
    Choice, DataTable, Drill, Exercises, Expected, Paper, Topic, least_by, letter, read_drawn,
};
use crate::search::Random;

const TICKETS: usize = 5;
const MENU: usize = 3;
const STOVES: usize = 2;
const LIMIT: i64 = 400;

pub(super) const EXERCISES: Exercises =
    Exercises { topics: &[Topic { name: "next_step", unit: 14, draw, pose }], varied: &[] };

/// Each ticket has one dish and no step is joint, so only the dispatching rule decides.
fn draw(random: &mut Random) -> Json {
    let mut dish = |index: usize| {
        let mut dish = json!({ "name": letter(index), "appliance": "stove", "batch": 1 });
        for (step, [least, most]) in STEPS.into_iter().zip([[2, 6], [1, 2], [4, 16], [1, 2], [2, 6]]) {
            dish[step] = json!({ "time": 10 * random.between(least, most) });
        }
        dish
    };
    let (dishes, mut at) = (Vec::from_iter((0..MENU).map(&mut dish)), 0);
    let mut ticket = |_| {
        let ticket = json!({ "at": at, "dishes": [letter(random.below(MENU))] });
        at += 10 * random.between(1, 5);
        ticket
    };
    json!({
        "model": "kitchen", "time_limit": LIMIT, "together": 30,
        "rules": { "dispatch": "slack", "start": "c", "restriction": "i" },
        "appliances": [{ "name": "stove", "count": STOVES }],
        "tickets": Vec::from_iter((0..TICKETS).map(&mut ticket)), "dishes": dishes,
    })
}

/// The first moment with every ticket open at which two dishes or more are able, the one with the least slack of all is
/// not, and the rule does not take the oldest that is.
fn pose(document: &Json, _: &mut Random) -> Option<Drill> {
    let kitchen = read_drawn(document, &schema::DOCUMENT, read::kitchen);
    let mut service = Service::new(&kitchen, kitchen.rules);
    loop {
        let able = wait_for_able(&mut service);
        let best = most_urgent(&service, able.iter().copied());
        let is_held = !most_urgent(&service, service.open()).iter().any(|item| able.contains(item));
        if service.open().count() == TICKETS && able.len() > 1 && is_held && !best.contains(&able[0]) {
            break;
        }
        service.work(&[*best.first()?]);
    }
    let (now, tables) = (service.now, vec![ticket_table(&kitchen, &service), menu_table(&kitchen)]);
    let drill =
        Drill::new(words::about(now, STOVES, LIMIT), tables, move |paper| examine(paper, &kitchen, now));
    Some(drill.worked_by(&["slack"]))
}

/// Lets time pass until some dish is able, and gives all that are. There is none once the service is over.
fn wait_for_able(service: &mut Service) -> Vec<usize> {
    loop {
        let able = service.able();
        match service.next_event().filter(|_| able.is_empty()) {
            Some(time) => service.advance(time),
            None => return able,
        }
    }
}

fn most_urgent(service: &Service, items: impl Iterator<Item = usize>) -> Vec<usize> {
    least_by(items, |item| service.priority(item))
}

fn step_name(step: usize) -> Message {
    [words::prep, words::load, words::heat, words::unload, words::finish][step]()
}

fn ticket_names() -> Vec<String> {
    (1..=TICKETS).map(|number| number.to_string()).collect()
}

fn ticket_table(kitchen: &Kitchen, service: &Service) -> DataTable {
    let mut table = DataTable::new(words::heading_ticket(), &ticket_names())
        .column(words::heading_arrived(), |item| kitchen.ticket(item).at.to_string())
        .column(words::heading_dish(), |item| kitchen.menu_names[kitchen.items[item].recipe].clone());
    table.push(
        words::heading_next().into(),
        service.tracks.iter().map(|track| step_name(track.steps).into()).collect(),
    );
    let heated = |item: usize| Some(service.tracks[item]).filter(|track| track.steps == UNLOAD);
    table.column(words::heading_heated(), |item| {
        heated(item).map(|track| track.end[HEAT].to_string()).unwrap_or_default()
    })
}

fn menu_table(kitchen: &Kitchen) -> DataTable {
    let column = |table: DataTable, step| {
        table.column(step_name(step), |dish| kitchen.menu[dish].steps[step].time.to_string())
    };
    (0..STEPS.len()).fold(DataTable::new(words::heading_dish(), &kitchen.menu_names), column)
}

fn examine(paper: &mut Paper, kitchen: &Kitchen, now: i64) {
    let (mut service, names) = (Service::new(kitchen, kitchen.rules), ticket_names());
    service.follow_rules_until(now);
    let able = ask_able(paper, &service, "able", words::able());
    let slacks = paper.row("slacks", words::slacks(), &names, &|item| {
        let (recipe, next, due) =
            (kitchen.recipe(item), service.tracks[item].steps, kitchen.ticket(item).at + LIMIT);
        let by_hand: i64 =
            MANUAL.iter().filter(|step| **step >= next).map(|step| recipe.steps[*step].time).sum();
        Expected::exactly(service.priority(item))
            .by(format!("{due} − {now} − {}", recipe.time(next..STEPS.len())))
            .unless(due - now, words::steps_left_out)
            .unless(due - now - recipe.time(0..STEPS.len()), words::begun_steps_counted)
            .unless(due - now - by_hand, words::heating_left_out)
    });
    let item = ask_next(paper, &service, "next", words::next(), &able, &|item| slacks[item]);
    let time = kitchen.recipe(item).steps[service.tracks[item].steps].time;
    service.work(&[item]);
    paper.number("free_at", words::free_at(), Expected::exactly(service.now).by(format!("{now} + {time}")));

    wait_for_able(&mut service);
    let able = ask_able(paper, &service, "able_then", words::able_then());
    // A slip in a slack stays with its dish.
    let own_slack = |other: usize| {
        if other == item { service.priority(other) } else { slacks[other] - (service.now - now) }
    };
    ask_next(paper, &service, "next_then", words::next_then(), &able, &own_slack);
}

fn ask_able(paper: &mut Paper, service: &Service, id: &str, words: Message) -> Vec<usize> {
    let able = service.able();
    let has_held = |given: &[usize], step| {
        given.iter().any(|item| !able.contains(item) && service.tracks[*item].steps == step)
    };
    let choice = Choice::new(able.clone())
        .unless(|given| has_held(given, UNLOAD), words::still_heating)
        .unless(|given| has_held(given, LOAD), words::no_stove);
    let own = paper.set(id, words, &ticket_names(), choice);
    if own.is_empty() { able } else { own }
}

/// Gives the dish to go on with, which is one that is able in fact.
fn ask_next(
    paper: &mut Paper,
    service: &Service,
    id: &str,
    words: Message,
    able: &[usize],
    slack: &dyn Fn(usize) -> i64,
) -> usize {
    let (names, truly_able) = (ticket_names(), service.able());
    let choice = Choice::new(least_by(able.iter().copied(), slack))
        .by_figures(&names, able, |item| slack(item).to_string())
        .unless(|given| !truly_able.contains(&given[0]), words::not_able)
        .unless(|given| given[0] == truly_able[0], words::oldest_first);
    let picked = paper.pick(id, words, &names, choice);
    if truly_able.contains(&picked) { picked } else { most_urgent(service, truly_able.iter().copied())[0] }
}
