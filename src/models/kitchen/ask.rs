//! The page's questions. Each names its `kind`, and may override the instance's rules with
//! `rules`. They can come from a link, so nothing in them is trusted.

use serde::Serialize;
use serde_json::{Map, Value as Json, json};
use tsify::Tsify;

use super::check::check;
use super::engines::{KitchenDecision, KitchenOffer, ManualService, Service, simulate};
use super::link;
use super::restaurant::{HEAT, Kitchen, LOAD, STEPS, Track, UNLOAD};
use super::rules::{DISPATCH, KitchenRules, Q, RESTRICTION, START};
use super::view::{self, KitchenDetails};
use crate::parameter::Values;
use crate::schedule::GanttLayout;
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
            let schedule = link::unpack(kitchen, &question["solution"])?.schedule;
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
    frame: GanttLayout,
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
        frame: view::gantt_layout(kitchen, tickets),
        details: view::details(kitchen, &solution.schedule, tickets),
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
pub(super) fn cooked(kitchen: &Kitchen, plan: Json) -> Option<marking::ManualSchedule> {
    let turn = cook(kitchen, kitchen.rules, &json!({ "choices": plan }))?;
    let solution = Solution { schedule: turn.service.rows, roster: None };
    Some(marking::ManualSchedule {
        plan,
        solution,
        unfinished: (!turn.over).then(marking::messages::unfinished),
    })
}

/// Replays a student's `choices` as far as they are possible, and says what can be done next.
fn cook(kitchen: &Kitchen, rules: KitchenRules, question: &Json) -> Option<KitchenTurn> {
    let mut manual = ManualService::new(kitchen, rules);
    let choices = question["choices"].as_array()?;
    let made = choices.iter().take_while(|choice| manual.play(choice).is_some()).count();
    let over = manual.over;
    Some(KitchenTurn {
        made,
        now: manual.service.now,
        over,
        offers: manual.offers(&manual.items(&question["picked"]).unwrap_or_default()),
        next_change: manual.service.next_event(),
        advice: manual.service.explain(),
        service: service(kitchen, &manual.service.tracks, manual.service.arrived, over)?,
    })
}
