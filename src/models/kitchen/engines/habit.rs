//! The base policies of the rollouts: quick ways to finish a forecast. They are ours.

use super::forecast::Forecast;
use super::window::{Set, members, set_of};
use crate::models::kitchen::restaurant::{FINISH, MANUAL, PREP};

/// Like the slack rule with joint steps filled from any ticket, but with no start rule.
#[derive(Clone, Copy)]
pub(super) struct Habit {
    /// For each step, how far it moves a dish up the order of slack, in hundredths of the time limit.
    pub favour: [i64; 5],
    /// Whether a ticket's dishes are finished only when all are cooked, and then one straight after another.
    pub gathers: bool,
    /// Whether a dish that can no longer be in time gives way to those that can.
    pub gives_up: bool,
}

/// Each keeps the burners going first, since they work while the cook does something else.
pub(super) const HABITS: [Habit; 4] = [
    Habit { favour: [0, 30, 0, 30, 0], gathers: true, gives_up: false },
    Habit { favour: [0, 30, 0, 30, 0], gathers: false, gives_up: true },
    Habit { favour: [0, 30, 0, 0, 0], gathers: true, gives_up: false },
    Habit { favour: [60, 60, 0, 60, 0], gathers: false, gives_up: false },
];

impl Habit {
    pub(super) fn finish(&self, forecast: &mut Forecast) {
        loop {
            match self.choose(forecast) {
                0 => match forecast.next_event() {
                    Some(time) => forecast.now = time,
                    None => return,
                },
                set => forecast.work(set),
            }
        }
    }

    /// Empty to wait.
    pub(super) fn choose(&self, forecast: &Forecast) -> Set {
        let mut able = forecast.startable();
        if self.gathers {
            let uncooked = forecast.open() & !(able & forecast.at[FINISH]);
            let is_early =
                |dish: &usize| forecast.dishes[*dish].mates & uncooked != 0 && !is_begun(forecast, *dish);
            able &= !set_of(members(able & forecast.at[FINISH]).filter(is_early));
        }
        if able == 0 {
            return 0;
        }
        let mut first = (i64::MAX, 0, PREP);
        for &step in &MANUAL {
            for dish in members(able & forecast.at[step]) {
                let priority = self.priority(forecast, dish, step);
                if priority < first.0 || (priority == first.0 && dish < first.1) {
                    first = (priority, dish, step);
                }
            }
        }
        let (_, lead, step) = first;
        self.fill(forecast, 1 << lead, able, step)
    }

    /// Adds to `set` the most urgent of `able` that can share its step, while there is room.
    pub(super) fn fill(&self, forecast: &Forecast, mut set: Set, able: Set, step: usize) -> Set {
        let lead = set.trailing_zeros() as usize;
        let sharers = able & forecast.at[step] & forecast.dishes[lead].steps[step].sharers;
        if sharers == set {
            return set;
        }
        for _ in set.count_ones() as usize..forecast.room(lead, step) {
            match members(sharers & !set).min_by_key(|&dish| self.priority(forecast, dish, step)) {
                Some(dish) => set |= 1 << dish,
                None => break,
            }
        }
        set
    }

    /// Smaller goes first.
    #[inline(always)]
    pub(super) fn priority(&self, forecast: &Forecast, dish: usize, step: usize) -> i64 {
        let (limit, own) = (forecast.kitchen.time_limit, &forecast.dishes[dish]);
        let slack = own.arrival + limit - forecast.now - own.steps[step].rest;
        let mut priority = slack - self.favour[step] * limit / 100;
        if self.gives_up && slack < 0 {
            priority += 2 * limit;
        }
        if self.gathers && step == FINISH && is_begun(forecast, dish) {
            priority -= 4 * limit;
        }
        priority
    }
}

/// Whether a dish of the same ticket has been served.
fn is_begun(forecast: &Forecast, dish: usize) -> bool {
    let dish = &forecast.dishes[dish];
    dish.first_served.is_some() || dish.mates & forecast.at[FINISH + 1] != 0
}
