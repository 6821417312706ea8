//! The page's questions. Each names its `kind`, and may override the instance's rules with
//! `rules`. They can come from a link, so nothing in them is trusted.

use serde::Serialize;
use serde_json::{Map, Value as Json, json};
use tsify::Tsify;

use super::check::check;
use super::engines::{Hand, KitchenDecision, KitchenOffer, Service, simulate};
use super::present::{self, KitchenDetails};
use super::restaurant::{HEAT, Kitchen, LOAD, STEPS, Track, UNLOAD};
use super::rules::{DISPATCH, KitchenRules, Q, RESTRICTION, START};
use crate::parameter::Values;
use crate::schedule::Frame;
use crate::{Row, Solution, marking};

pub(super) fn answer(kitchen: &Kitchen, question: &Json) -> Option<Json> {
    let none = Map::new();
    let given = question.get("rules").map_or(Some(&none), Json::as_object)?;
    let values = Values::resolve(&[DISPATCH, START, RESTRICTION, Q], given).ok()?;
    let rules = kitchen.rules.overridden(values.choice("dispatch"), &values);
    let tick = || question["tick"].as_i64().filter(|tick| *tick >= 0);
    Some(match question["kind"].as_str()? {
        "service" => json!(service(kitchen, &simulate(kitchen, rules), kitchen.tickets.len(), true)?),
        "follows" => {
            let schedule = present::unpack(kitchen, &question["solution"])?.schedule;
            json!(schedule == kitchen.rows(&simulate(kitchen, rules)))
        }
        "why" => {
            let mut service = Service::new(kitchen, rules);
            service.follow_rules_until(tick()?);
            json!(service.explain())
        }
        "state" => json!(state(kitchen, &simulate(kitchen, rules), tick()?)),
        "cook" => json!(cook(kitchen, rules, question)?),
        _ => return None,
    })
}

/// A service in the form that the page draws.
#[derive(Serialize, Tsify)]
struct KitchenService {
    rows: Vec<Row>,
    frame: Frame,
    details: KitchenDetails,
}

/// One that is `over` must pass the checker.
fn service(kitchen: &Kitchen, tracks: &[Track], tickets: usize, over: bool) -> Option<KitchenService> {
    let mut solution = Solution { schedule: kitchen.rows(tracks), roster: None };
    solution.schedule.sort_by_key(|row| row.start);
    if over {
        check(kitchen, &solution).ok()?;
    }
    Some(KitchenService {
        frame: present::frame(kitchen, tickets),
        details: present::details(kitchen, &solution.schedule, tickets),
        rows: solution.schedule,
    })
}

/// Where a dish that has been ordered and not served is at some tick.
#[derive(Serialize, Tsify)]
struct KitchenPlace {
    item: usize,
    /// The step that it is in, or waits for.
    step: &'static str,
    /// The seconds left of that step. Null while it waits.
    left: Option<i64>,
    unit: Option<String>,
}

fn state(kitchen: &Kitchen, tracks: &[Track], tick: i64) -> Vec<KitchenPlace> {
    let place = |(item, track): (usize, &Track)| {
        let step =
            track.end.iter().position(|end| *end > tick).filter(|_| kitchen.ticket(item).at <= tick)?;
        let left = (track.start[step] <= tick).then(|| track.end[step] - tick);
        let inside = step == HEAT || step == UNLOAD || (step == LOAD && left.is_some());
        Some(KitchenPlace {
            item,
            step: STEPS[step],
            left,
            unit: inside.then(|| kitchen.units[track.unit].clone()),
        })
    };
    tracks.iter().enumerate().filter_map(place).collect()
}

/// Where a student's service stands.
#[derive(Serialize, Tsify)]
struct KitchenTurn {
    /// How many of the choices were possible, and so were made.
    made: usize,
    now: i64,
    over: bool,
    offers: Vec<KitchenOffer>,
    /// When something next changes if the cook does nothing.
    next_change: Option<i64>,
    /// What the rules would do from here.
    advice: KitchenDecision,
    service: KitchenService,
}

/// A student's choices as a challenge's plan.
pub(super) fn cooked(kitchen: &Kitchen, plan: Json) -> Option<marking::Hand> {
    let turn = cook(kitchen, kitchen.rules, &json!({ "choices": plan }))?;
    let solution = Solution { schedule: turn.service.rows, roster: None };
    Some(marking::Hand { plan, solution, unfinished: (!turn.over).then(marking::say::unfinished) })
}

/// Replays a student's `choices` as far as they are possible, and says what can be done next.
fn cook(kitchen: &Kitchen, rules: KitchenRules, question: &Json) -> Option<KitchenTurn> {
    let mut hand = Hand::new(kitchen, rules);
    let choices = question["choices"].as_array()?;
    let made = choices.iter().take_while(|choice| hand.play(choice).is_some()).count();
    let over = hand.over;
    Some(KitchenTurn {
        made,
        now: hand.service.now,
        over,
        offers: hand.offers(&hand.items(&question["picked"]).unwrap_or_default()),
        next_change: hand.service.next_event(),
        advice: hand.service.explain(),
        service: service(kitchen, &hand.service.tracks, hand.service.arrived, over)?,
    })
}
