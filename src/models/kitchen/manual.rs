//! A service cooked by hand.

use serde::Serialize;
use tsify::Tsify;

use super::engines::{KitchenDecision, KitchenOffer, KitchenPlan, Lookahead, ManualService};
use super::messages;
use super::restaurant::Kitchen;
use super::rules::KitchenRules;
use super::view::{KitchenService, drawn};
use crate::marking::ManualSchedule;

/// Where a student's service stands.
#[derive(Serialize, Tsify)]
pub(super) struct KitchenTurn {
    /// How many of the choices were possible, and so were made.
    made: usize,
    now: i64,
    over: bool,
    offers: Vec<KitchenOffer>,
    /// When something next changes if the cook does nothing.
    next_change: Option<i64>,
    /// What the rules would do from here, and a cook who thinks ahead if one was asked about.
    advice: KitchenDecision,
    service: KitchenService,
}

/// A student's choices as a challenge's plan.
pub(super) fn manual_schedule(kitchen: &Kitchen, plan: KitchenPlan) -> Option<ManualSchedule<KitchenPlan>> {
    let turn = replay(kitchen, kitchen.rules, None, &plan, &[])?;
    let solution = turn.service.rows.into();
    Some(ManualSchedule { plan, solution, unfinished: (!turn.over).then(messages::unfinished) })
}

/// Replays a student's `choices` as far as they are possible, and says what can be done next.
pub(super) fn replay(
    kitchen: &Kitchen,
    rules: KitchenRules,
    thinker: Option<Lookahead>,
    choices: &KitchenPlan,
    picked: &[String],
) -> Option<KitchenTurn> {
    let mut manual = ManualService::new(kitchen, rules);

    let made = choices.0.iter().take_while(|choice| manual.play(choice).is_some()).count();
    let over = manual.over;
    Some(KitchenTurn {
        made,
        now: manual.service.now,
        over,
        offers: manual.offers(&manual.items(picked).unwrap_or_default()),
        next_change: manual.service.next_event(),
        advice: thinker.map_or_else(|| manual.service.explain(), |cook| cook.explain(&manual.service)),
        service: drawn(kitchen, &manual.service.tracks, manual.service.arrived, over)?,
    })
}
