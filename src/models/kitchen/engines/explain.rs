//! A decision as data, for the page to put into words. Items are indices, and tickets numbers from 1.

use serde::Serialize;
use tsify::Tsify;

use super::Service;
use super::choose::{Choice, Round, Taken};
use super::lookahead::KitchenAhead;
use crate::models::kitchen::restaurant::{HEAT, LOAD, STEPS, UNLOAD};
use crate::models::kitchen::rules::{KitchenRules, Start};

#[derive(Serialize, Tsify)]
pub(crate) struct KitchenDecision {
    at: i64,
    /// Who decides, from 0.
    pub cook: usize,
    rules: KitchenRules,
    /// The q in force.
    q: usize,
    /// What the rules do. Null if they wait.
    work: Option<KitchenWork>,
    /// In order of priority.
    able: Vec<KitchenAble>,
    held: Vec<KitchenHeld>,
    /// What a cook who thinks ahead does instead.
    pub ahead: Option<KitchenAhead>,
}

#[derive(Serialize, Tsify)]
struct KitchenWork {
    step: &'static str,
    items: Vec<usize>,
    time: i64,
    /// What the same steps would take one by one.
    time_apart: i64,
    batch: usize,
    /// The batch, or for a load the free places if they are fewer.
    room: usize,
    rounds: Vec<KitchenRound>,
}

#[derive(Serialize, Tsify)]
struct KitchenRound {
    ticket: usize,
    group: Vec<usize>,
    left: usize,
    #[tsify(type = "'all' | 'part' | 'nothing'")]
    taken: Taken,
}

#[derive(Serialize, Tsify)]
struct KitchenAble {
    item: usize,
    step: &'static str,
    priority: i64,
    fate: KitchenFate,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "snake_case")]
enum KitchenFate {
    Taken,
    /// A candidate that Algorithm 1 left out.
    NoRoom,
    /// It could share the prep, but its ticket is beyond the restriction.
    Restricted,
    /// It is at another step, or cannot share this one.
    Other,
}

#[derive(Serialize, Tsify)]
pub(super) struct KitchenHeld {
    item: usize,
    by: KitchenHold,
    /// When the hold ends, if that is known.
    until: Option<i64>,
    /// The dish that it keeps pace with.
    with: Option<usize>,
    #[tsify(type = "'a' | 'b' | 'c' | null")]
    rule: Option<Start>,
}

#[derive(Serialize, Tsify)]
#[serde(rename_all = "snake_case")]
enum KitchenHold {
    Heating,
    /// Another cook is working on it.
    InHand,
    NoUnit,
    /// The waiting time that every rule has.
    WaitingTime,
    /// No leader of its rule has started loading.
    Leader,
    /// A leader has, and its own start is set by that.
    Lag,
}

impl Service<'_> {
    /// What the rules do at this moment, and why.
    pub(crate) fn explain(&self) -> KitchenDecision {
        let choice = self.choose();
        let held = self.open().filter_map(|item| self.hold(item)).collect();
        let able = self.by_priority(&mut self.able().into_iter());
        let able = able.into_iter().map(|item| KitchenAble {
            item,
            step: STEPS[self.tracks[item].steps],
            priority: self.priority(item),
            fate: choice.as_ref().map_or(KitchenFate::Other, |choice| self.fate(item, choice)),
        });
        let able = able.collect();
        KitchenDecision {
            at: self.now,
            cook: self.cook(),
            rules: self.rules,
            q: self.q(),
            work: choice.map(|it| self.work_of(it)),
            able,
            held,
            ahead: None,
        }
    }

    /// The open items whose next step could start now, under the rules.
    pub(crate) fn able(&self) -> Vec<usize> {
        self.open().filter(|&item| self.hold(item).is_none()).collect()
    }

    fn work_of(&self, Choice { step, taken, room, rounds, .. }: Choice) -> KitchenWork {
        let round = |Round { group, left, result }| KitchenRound {
            ticket: self.kitchen.items[group[0]].ticket + 1,
            group,
            left,
            taken: result,
        };
        KitchenWork {
            step: STEPS[step],
            time: self.length(step, &taken),
            time_apart: taken.iter().map(|&item| self.length(step, &[item])).sum(),
            batch: self.kitchen.recipe(taken[0]).steps[step].batch,
            room,
            rounds: rounds.into_iter().map(round).collect(),
            items: taken,
        }
    }

    fn fate(&self, item: usize, choice: &Choice) -> KitchenFate {
        let step = choice.step;
        if choice.taken.contains(&item) {
            KitchenFate::Taken
        } else if self.tracks[item].steps != step
            || self.family(item, step) != self.family(choice.taken[0], step)
        {
            KitchenFate::Other
        } else if self.kitchen.items[item].ticket > choice.reach {
            KitchenFate::Restricted
        } else {
            KitchenFate::NoRoom
        }
    }

    /// What keeps an open item from being able.
    pub(super) fn hold(&self, item: usize) -> Option<KitchenHeld> {
        let (track, gate) = (&self.tracks[item], &self.gates[item]);
        let held = |by, until, with, rule| Some(KitchenHeld { item, by, until, with, rule });
        if track.steps == UNLOAD && track.end[HEAT] > self.now {
            return held(KitchenHold::Heating, Some(track.end[HEAT]), None, None);
        }
        if self.ready_at(item) > self.now {
            return held(KitchenHold::InHand, Some(self.ready_at(item)), None, None);
        }
        if track.steps != LOAD {
            return None;
        }
        // First, because it lasts until the cook acts, and so stays true through a whole wait.
        if self.free_places(item) == 0 {
            return held(KitchenHold::NoUnit, None, None, None);
        }
        let leader = gate.follows().and_then(|rule| match self.led[self.kitchen.items[item].ticket][rule] {
            Some((_, leader)) => Some(leader),
            None => self.kitchen.ticket(item).items.clone().find(|&other| self.gates[other].lag[rule] == 0),
        });
        match self.may_load_at(item) {
            None => held(KitchenHold::Leader, None, leader, Some(gate.rule)),
            Some(time) if time <= self.now => None,
            Some(time) if time > gate.earliest => held(KitchenHold::Lag, Some(time), leader, Some(gate.rule)),
            Some(time) => held(KitchenHold::WaitingTime, Some(time), Some(gate.longest), None),
        }
    }
}
