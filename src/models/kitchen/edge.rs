//! What the kitchen and its views exchange.

use serde::{Deserialize, Serialize};
use serde_json::{Map, Value as Json};
use tsify::Tsify;

use super::engines::{KitchenDecision, KitchenOutlook, KitchenPlan, Lookahead, Service, simulate};
use super::link;
use super::manual::{KitchenTurn, replay};
use super::restaurant::{Kitchen, Track};
use super::rules::{APART_COST, DISPATCH, JOIN, KitchenRules, Q, RESTRICTION, START};
use super::view::{KitchenDetails, KitchenPlace, KitchenService, drawn, places};
use crate::parameter::Values;

crate::model::edge! {
    kitchen: Kitchen;
    type Details = KitchenDetails;
    type Plan = KitchenPlan;
    KitchenQuestions {
        service(UnderRules) -> KitchenService;
        follows(FollowsQuestion) -> bool;
        why(TickQuestion) -> Option<KitchenDecision>;
        state(TickQuestion) -> Vec<KitchenPlace>;
        cook(CookQuestion) -> KitchenTurn;
        bill(BillQuestion) -> KitchenBill;
    }
}

/// Every question may override the instance's rules, by `dispatch` and the parameters of a run.
#[derive(Deserialize, Tsify)]
struct UnderRules {
    #[serde(default)]
    #[tsify(type = "Record<string, number | string>")]
    rules: Map<String, Json>,
    /// The parameters of `lookahead`, if the question is about that cook.
    #[serde(default)]
    #[tsify(type = "Record<string, number | string>")]
    ahead: Option<Map<String, Json>>,
}

/// Whether the rules give this packed solution.
#[derive(Deserialize, Tsify)]
struct FollowsQuestion {
    #[serde(flatten)]
    under: UnderRules,
    #[tsify(type = "unknown")]
    solution: Json,
}

#[derive(Deserialize, Tsify)]
struct TickQuestion {
    #[serde(flatten)]
    under: UnderRules,
    tick: u64,
    /// Whose decision, from 0.
    #[serde(default)]
    cook: usize,
    /// The packed service, which saves cooking it again.
    #[serde(default)]
    #[tsify(type = "unknown")]
    solution: Option<Json>,
}

/// What a packed service costs a cook who thinks ahead.
#[derive(Deserialize, Tsify)]
struct BillQuestion {
    #[serde(flatten)]
    under: UnderRules,
    #[tsify(type = "unknown")]
    solution: Json,
}

#[derive(Deserialize, Tsify)]
struct CookQuestion {
    #[serde(flatten)]
    under: UnderRules,
    choices: KitchenPlan,
    /// The names of the dishes that the student has picked for a joint step.
    #[serde(default)]
    picked: Vec<String>,
}

impl UnderRules {
    fn rules(&self, kitchen: &Kitchen) -> Option<KitchenRules> {
        let values = Values::resolve(&[DISPATCH, START, RESTRICTION, Q, JOIN], &self.rules).ok()?;
        Some(kitchen.rules.overridden(values.choice("dispatch").parse().ok(), &values))
    }

    /// `None` if there is none, or if its parameters are not valid.
    fn thinker(&self) -> Option<Lookahead> {
        let values = Values::resolve(&[APART_COST], self.ahead.as_ref()?).ok()?;
        Some(Lookahead::new(values.hundredths("apart_cost")))
    }

    fn tracks(&self, kitchen: &Kitchen) -> Option<Vec<Track>> {
        Some(if self.ahead.is_some() {
            self.thinker()?.simulate(kitchen)
        } else {
            simulate(kitchen, self.rules(kitchen)?)
        })
    }
}

impl TickQuestion {
    fn tracks(&self, kitchen: &Kitchen) -> Option<Vec<Track>> {
        self.solution
            .as_ref()
            .map_or_else(|| self.under.tracks(kitchen), |packed| link::unpack_tracks(kitchen, packed))
    }
}

fn service(kitchen: &Kitchen, under: UnderRules) -> Option<KitchenService> {
    drawn(kitchen, &under.tracks(kitchen)?, kitchen.tickets.len(), true)
}

fn follows(kitchen: &Kitchen, question: FollowsQuestion) -> Option<bool> {
    let schedule = link::unpack(kitchen, &question.solution)?.schedule;
    Some(schedule == kitchen.rows(&question.under.tracks(kitchen)?))
}

/// The reply is null if the service is not one that a cook who thinks ahead would make.
fn why(kitchen: &Kitchen, question: TickQuestion) -> Option<Option<KitchenDecision>> {
    let (tick, cook) = (question.tick.try_into().ok()?, question.cook.min(kitchen.cooks.len() - 1));
    let decision = if question.under.ahead.is_some() {
        question.under.thinker()?.explain_at(kitchen, &question.tracks(kitchen)?, tick, cook)
    } else {
        let mut service = Service::new(kitchen, question.under.rules(kitchen)?);
        service.follow_until(tick, cook, &mut Service::by_rule);
        Some(service.explain())
    };
    // All the cooks who are free wait together.
    Some(decision.map(|mut decision| {
        decision.cook = cook;
        decision
    }))
}

fn state(kitchen: &Kitchen, question: TickQuestion) -> Option<Vec<KitchenPlace>> {
    Some(places(kitchen, &question.tracks(kitchen)?, question.tick.try_into().ok()?))
}

fn cook(kitchen: &Kitchen, question: CookQuestion) -> Option<KitchenTurn> {
    let CookQuestion { under, choices, picked } = question;
    replay(kitchen, under.rules(kitchen)?, under.thinker(), &choices, &picked)
}

#[derive(Serialize, Tsify)]
struct KitchenBill {
    outlook: KitchenOutlook,
    cost: f64,
}

fn bill(kitchen: &Kitchen, question: BillQuestion) -> Option<KitchenBill> {
    let tracks = link::unpack_tracks(kitchen, &question.solution)?;
    let outlook = KitchenOutlook::of(kitchen, &tracks, 0..kitchen.tickets.len());
    Some(KitchenBill { outlook, cost: outlook.cost(question.under.thinker()?.apart_cost) })
}
