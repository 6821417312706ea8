//! The cook who thinks ahead: a rollout algorithm (Bertsekas, Tsitsiklis and Wu, 1997) over the tickets that have
//! arrived. It is ours, not the paper's.

use serde::Serialize;
use tsify::Tsify;

use super::cost::KitchenOutlook;
use super::forecast::Forecast;
use super::habit::{HABITS, Habit};
use super::service::Move;
use super::window::{Dish, Set, members, set_of, window};
use super::{KitchenDecision, Service};
use crate::models::kitchen::restaurant::{Kitchen, STEPS, Track};
use crate::sorting::Arrange;

/// With the size of a window and the count of habits, this bounds the work of a decision.
const MOST_CHOICES: usize = 16;
const WAIT: Set = 0;
pub(super) const WORK_COST: f64 = 6.0;

#[derive(Clone, Copy)]
pub(crate) struct Lookahead {
    pub apart_cost: f64,
    /// What the cooks' time costs, for each time limit of it. Time that is saved is there for tickets still to come.
    pub(super) work_cost: f64,
    pub(super) habits: [Habit; HABITS.len()],
    /// How many dishes of tickets still to come are seen. Only `hindsight` sees any.
    pub(super) coming: usize,
}

/// A decision's choices, from the best. The first is made.
#[derive(Serialize, Tsify)]
pub(crate) struct KitchenAhead {
    choices: Vec<KitchenTried>,
}

/// A choice, and the best way that was found to finish the known dishes after it.
#[derive(Serialize, Tsify)]
struct KitchenTried {
    /// Null to wait.
    step: Option<&'static str>,
    items: Vec<usize>,
    /// Whether the rules would make it.
    by_rule: bool,
    outlook: KitchenOutlook,
    /// The cooks' seconds of work.
    worked: i64,
    cost: f64,
}

impl KitchenAhead {
    /// `None` if there was nothing to choose from.
    fn best(&self) -> Option<Move> {
        self.choices.first().map(|tried| tried.step.map(|_| tried.items.clone()))
    }
}

impl Lookahead {
    /// `apart_cost` is in hundredths.
    pub(crate) fn new(apart_cost: i64) -> Self {
        Self { apart_cost: apart_cost as f64 / 100.0, work_cost: WORK_COST, habits: HABITS, coming: 0 }
    }

    /// The whole service.
    pub(crate) fn simulate(&self, kitchen: &Kitchen) -> Vec<Track> {
        let mut service = Service::new(kitchen, kitchen.rules);
        service.follow_until(i64::MAX, 0, &mut |service| self.decide(service));
        service.tracks
    }

    pub(super) fn decide(&self, service: &Service) -> Move {
        let by_rule = service.by_rule();
        self.weigh(service, &by_rule).best().unwrap_or(by_rule)
    }

    /// What the rules would do at this moment, and what this cook does instead.
    pub(crate) fn explain(&self, service: &Service) -> KitchenDecision {
        let mut decision = service.explain();
        decision.ahead =
            Some(self.weigh(service, &service.by_rule())).filter(|ahead| !ahead.choices.is_empty());
        decision
    }

    fn weigh(&self, service: &Service, by_rule: &Move) -> KitchenAhead {
        let by_rule = by_rule.as_deref().unwrap_or_default();
        let dishes = window(service, by_rule, self.coming);
        let start = Forecast::new(service, &dishes);
        let rules_set = as_set(&start, by_rule);
        // The rules may wait for a moment of their own.
        let until = start.next_event().or(service.next_foreseen().filter(|_| by_rule.is_empty()));
        let mut choices = self.choices(&start, rules_set);
        choices.retain(|&set| set != WAIT || until.is_some());
        let tried = choices.into_iter().map(|set| {
            let mut after = start.clone();
            match set {
                WAIT => after.now = until.unwrap_or(after.now),
                _ => after.work(set),
            }
            let (cost, end) = self.roll_out(&after, service);
            KitchenTried {
                step: members(set).next().map(|dish| STEPS[start.step(dish)]),
                items: members(set).map(|dish| dishes[dish].item).collect(),
                by_rule: Some(set) == rules_set,
                outlook: end.outlook(),
                worked: end.worked,
                cost,
            }
        });
        let mut choices: Vec<KitchenTried> = tried.collect();
        // In a tie it is better to work than to wait, and otherwise to agree with the rules.
        choices.arrange_by(|a, b| a.cost.total_cmp(&b.cost).then(b.step.is_some().cmp(&a.step.is_some())));
        KitchenAhead { choices }
    }

    /// The cheapest end that a habit comes to.
    fn roll_out<'a>(&self, from: &Forecast<'a>, service: &Service) -> (f64, Forecast<'a>) {
        let ends = self.habits.iter().map(|habit| {
            let mut end = from.clone();
            habit.finish(&mut end);
            let limit = service.kitchen.time_limit as f64;
            let work = end.worked as f64 / limit / service.cooks.len() as f64;
            (end.outlook().cost(self.apart_cost) + self.work_cost * work, end)
        });
        ends.min_by(|a, b| a.0.total_cmp(&b.0)).expect("there is a habit")
    }

    /// The rules' choice, waiting, and each habit's. Then for each dish that could start, the most urgent first: its step
    /// filled up, with its own ticket's dishes first; that step for its ticket alone; and for the dish alone.
    fn choices(&self, start: &Forecast, by_rule: Option<Set>) -> Vec<Set> {
        let (able, habit) = (start.startable(), &self.habits[0]);
        let mut leads: Vec<(usize, usize)> = members(able).map(|dish| (dish, start.step(dish))).collect();
        leads.arrange_by_key(|&(dish, step)| habit.priority(start, dish, step));
        let own = |&(dish, step): &(usize, usize)| {
            habit.fill(start, 1 << dish, able & start.dishes[dish].mates, step)
        };
        let filled = leads.iter().map(|lead| habit.fill(start, own(lead), able, lead.1));
        let all = (by_rule.into_iter().chain([WAIT]))
            .chain(self.habits.iter().map(|habit| habit.choose(start)))
            .chain(filled)
            .chain(leads.iter().map(own))
            .chain(leads.iter().map(|(dish, _)| 1 << dish));
        let mut choices = Vec::new();
        for set in all {
            if choices.len() < MOST_CHOICES && !choices.contains(&set) {
                choices.push(set);
            }
        }
        choices
    }
}

/// `None` unless all of `items` are in the window.
fn as_set(forecast: &Forecast, items: &[usize]) -> Option<Set> {
    let is_among = |dish: &Dish| items.contains(&dish.item);
    let set = set_of((0..forecast.dishes.len()).filter(|&dish| is_among(&forecast.dishes[dish])));
    (set.count_ones() as usize == items.len()).then_some(set)
}
