//! Which dishes can share a step, and when loading may start.

use std::ops::Range;

use crate::models::kitchen::restaurant::{FINISH, HEAT, Kitchen, LOAD, MANUAL, PREP};
use crate::models::kitchen::rules::Start;

/// For each recipe and step, the first recipe that can share that step with it. Sharing is
/// transitive, so two recipes can share a step exactly when these are equal.
pub(super) fn families(kitchen: &Kitchen) -> Vec<[usize; 5]> {
    let menu = &kitchen.menu;
    let family = |recipe: usize, step: usize| {
        let own = &menu[recipe];
        let tag = own.steps[step].share.as_ref()?;
        menu.iter().position(|other| {
            other.steps[step].share.as_ref() == Some(tag)
                && (step != LOAD || other.appliance == own.appliance)
        })
    };
    (0..menu.len()).map(|recipe| std::array::from_fn(|step| family(recipe, step).unwrap_or(recipe))).collect()
}

/// What an item's loading waits for. It is fixed when the ticket arrives.
#[derive(Clone, Copy)]
pub(super) struct Gate {
    /// The end of the waiting time that every rule has.
    pub earliest: i64,
    /// The ticket's longest dish.
    pub longest: usize,
    pub rule: Start,
    /// For rules a and b, how long after a leader it would load. A leader has 0.
    pub lag: [i64; 2],
}

impl Gate {
    /// The index in `lag` of the rule whose leader it waits for, if it does.
    pub(super) fn follows(&self) -> Option<usize> {
        Some(self.rule as usize).filter(|&rule| self.lag.get(rule).is_some_and(|lag| *lag > 0))
    }
}

/// The gates of one ticket's items.
pub(super) fn gates(
    kitchen: &Kitchen,
    families: &[[usize; 5]],
    by_type: [Start; 3],
    ticket: usize,
) -> Vec<Gate> {
    let items = kitchen.tickets[ticket].items.clone();
    let shortfall = |steps: Range<usize>| {
        let most = items.clone().map(|item| kitchen.recipe(item).time(steps.clone())).max().unwrap_or(0);
        move |item: usize| most - kitchen.recipe(item).time(steps.clone())
    };
    let (whole, heated, completed) =
        (shortfall(PREP..FINISH + 1), shortfall(LOAD..HEAT + 1), shortfall(LOAD..FINISH + 1));
    let longest = items.clone().find(|&item| whole(item) == 0).unwrap_or(items.start);
    let family = |item: usize, step: usize| families[kitchen.items[item].recipe][step];
    let gate = |item: usize| {
        let shared = MANUAL.iter().filter(|&&step| family(item, step) == family(longest, step)).count();
        Gate {
            earliest: kitchen.tickets[ticket].at + whole(item) + kitchen.recipe(item).steps[PREP].time,
            longest,
            rule: match shared {
                4 => by_type[0],
                0 => by_type[2],
                _ => by_type[1],
            },
            lag: [heated(item), completed(item)],
        }
    };
    let mut gates: Vec<Gate> = items.clone().map(gate).collect();

    // The leaders of a and of b could each wait for the other for ever. Those of b give way.
    let (a, b) = (Start::A as usize, Start::B as usize);
    let leaders_follow = |led: usize, other: usize| {
        gates.iter().filter(|gate| gate.lag[led] == 0).all(|gate| gate.follows() == Some(other))
    };
    if leaders_follow(a, b) && leaders_follow(b, a) {
        gates.iter_mut().filter(|gate| gate.lag[b] == 0).for_each(|gate| gate.rule = Start::C);
    }
    gates
}
