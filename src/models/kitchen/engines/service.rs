//! The state of a service at a moment when a cook is free, and how a step changes it.

use std::cmp::Reverse;
use std::collections::{BinaryHeap, VecDeque};

use super::start::{Gate, families, gates};
use crate::models::kitchen::restaurant::{FINISH, HEAT, Kitchen, LOAD, MANUAL, STEPS, Track, UNLOAD};
use crate::models::kitchen::rules::KitchenRules;

/// The items whose next step a cook does jointly, or nothing to wait for the next event.
pub(crate) type Move = Option<Vec<usize>>;

pub(crate) struct Service<'a> {
    pub(super) kitchen: &'a Kitchen,
    pub(super) rules: KitchenRules,
    pub now: i64,
    /// One for each item that has arrived, so no decision can see a later ticket.
    pub tracks: Vec<Track>,
    /// How many tickets have arrived.
    pub arrived: usize,
    pub(super) families: Vec<[usize; 5]>,
    pub(super) gates: Vec<Gate>,
    /// For each ticket and for rules a and b, when the first leader began loading, and which it was.
    pub(super) led: Vec<[Option<(i64, usize)>; 2]>,
    /// For each recipe and step, the items whose time for that step has come, by index. Within
    /// one recipe that is also their order of priority, so a decision looks only at the fronts
    /// and costs no more when the kitchen is swamped.
    pub(super) queues: Vec<[VecDeque<usize>; 5]>,
    /// When an item joins the queue of a step: time, item, step.
    timers: BinaryHeap<Reverse<(i64, usize, usize)>>,
    /// How many dishes each unit holds.
    pub(super) contents: Vec<usize>,
    /// How many units of each appliance are empty.
    pub(super) free: Vec<usize>,
    /// When each cook is free.
    pub(super) cooks: Vec<i64>,
    /// The time of the manual steps that have arrived and not begun, if each were done alone.
    pub(super) backlog: i64,
    /// For each appliance, the items that are still to be loaded, by index.
    pub(super) unloaded: Vec<VecDeque<usize>>,
    /// Those that have been loaded, and still need a cook.
    pub(super) loaded: VecDeque<usize>,
}

impl<'a> Service<'a> {
    pub(crate) fn new(kitchen: &'a Kitchen, rules: KitchenRules) -> Self {
        let mut service = Self {
            kitchen,
            rules,
            now: 0,
            tracks: Vec::with_capacity(kitchen.items.len()),
            arrived: 0,
            families: families(kitchen),
            gates: Vec::with_capacity(kitchen.items.len()),
            led: vec![[None; 2]; kitchen.tickets.len()],
            queues: vec![Default::default(); kitchen.menu.len()],
            timers: BinaryHeap::new(),
            contents: vec![0; kitchen.units.len()],
            free: kitchen.appliances.iter().map(|appliance| appliance.units.len()).collect(),
            cooks: vec![0; kitchen.cooks.len()],
            backlog: 0,
            unloaded: vec![VecDeque::new(); kitchen.appliances.len()],
            loaded: VecDeque::new(),
        };
        service.advance(0);
        service
    }

    /// Follows the rules up to the first cook's decision that is in force at `tick`.
    pub(crate) fn follow_rules_until(&mut self, tick: i64) {
        self.follow_until(tick, 0, &mut Self::by_rule);
    }

    pub(crate) fn by_rule(&self) -> Move {
        self.choose().map(|choice| choice.taken)
    }

    /// Follows `decide` up to the decision of `cook` that is in force at `tick`: the start of the step that they are
    /// then doing, or else the start of the wait. Gives that decision.
    pub(crate) fn follow_until(
        &mut self,
        tick: i64,
        cook: usize,
        decide: &mut dyn FnMut(&Self) -> Move,
    ) -> Move {
        loop {
            let Some(members) = decide(self) else {
                self.advance(self.next_event().filter(|time| *time <= tick)?);
                continue;
            };
            let end = self.now + self.length(self.tracks[members[0]].steps, &members);
            if end > tick && self.cook() == cook {
                return Some(members);
            }
            self.work(&members);
        }
    }

    /// Carries out a decision. False if there is nothing left to do or to wait for.
    pub(super) fn make(&mut self, decision: Move) -> bool {
        match decision {
            Some(members) => self.work(&members),
            None => match self.next_event() {
                Some(time) => self.advance(time),
                None => return false,
            },
        }
        true
    }

    /// The cook who decides now: the lowest who is free.
    pub(crate) fn cook(&self) -> usize {
        self.cooks
            .iter()
            .position(|free| *free <= self.now)
            .expect("the clock stops only when a cook is free")
    }

    /// When a ticket next arrives, a step ends or a start rule lets go of a dish.
    pub(crate) fn next_event(&self) -> Option<i64> {
        let arrival = self.kitchen.tickets.get(self.arrived).map(|ticket| ticket.at);
        arrival.into_iter().chain(self.next_foreseen()).min()
    }

    /// The next event that a cook can know of.
    pub(super) fn next_foreseen(&self) -> Option<i64> {
        let busy = self.cooks.iter().copied().filter(|free| *free > self.now);
        busy.chain(self.timers.peek().map(|Reverse(timer)| timer.0)).min()
    }

    /// Moves the clock on, taking in all that arrives or ends up to and at `time`.
    pub(crate) fn advance(&mut self, time: i64) {
        let kitchen = self.kitchen;
        self.now = time;
        while let Some(ticket) = kitchen.tickets.get(self.arrived).filter(|ticket| ticket.at <= time) {
            self.gates.extend(gates(kitchen, &self.families, self.rules.start, self.arrived));
            self.tracks.resize(ticket.items.end, Track::default());
            for item in ticket.items.clone() {
                let recipe = kitchen.recipe(item);
                self.backlog += MANUAL.iter().map(|&step| recipe.steps[step].time).sum::<i64>();
                self.unloaded[recipe.appliance].push_back(item);
                self.enqueue(item);
            }
            self.arrived += 1;
        }
        while let Some(&Reverse((due, item, step))) = self.timers.peek() {
            // A student may have loaded the dish before the rules would.
            let stale = self.tracks[item].steps != step;
            if due > time && !stale {
                break;
            }
            self.timers.pop();
            if stale {
                continue;
            }
            if step == FINISH {
                self.take_out(item);
            }
            self.enqueue(item);
        }
    }

    fn queue(&mut self, item: usize) -> &mut VecDeque<usize> {
        &mut self.queues[self.kitchen.items[item].recipe][self.tracks[item].steps]
    }

    fn enqueue(&mut self, item: usize) {
        insert(self.queue(item), item);
    }

    pub(super) fn family(&self, item: usize, step: usize) -> usize {
        self.families[self.kitchen.items[item].recipe][step]
    }

    /// When the rules let `item` load. Unknown while it waits for a leader to start.
    pub(super) fn may_load_at(&self, item: usize) -> Option<i64> {
        let gate = &self.gates[item];
        let Some(rule) = gate.follows() else { return Some(gate.earliest) };
        let (began, _) = self.led[self.kitchen.items[item].ticket][rule]?;
        Some(gate.earliest.max(began + gate.lag[rule]))
    }

    /// How many dishes of the appliance that `item` needs could be loaded now.
    pub(super) fn free_places(&self, item: usize) -> usize {
        self.free[self.kitchen.recipe(item).appliance] * self.kitchen.appliance(item).capacity
    }

    /// How long `members` take to do `step` jointly.
    pub(super) fn length(&self, step: usize, members: &[usize]) -> i64 {
        let (mut extras, mut common) = (0, 0);
        for &item in members {
            let step = &self.kitchen.recipe(item).steps[step];
            extras += step.extra;
            common = common.max(step.time - step.extra);
        }
        extras + common
    }

    /// When the last step that `item` has begun ends.
    pub(super) fn ready_at(&self, item: usize) -> i64 {
        let track = &self.tracks[item];
        track.steps.checked_sub(1).map_or(self.kitchen.ticket(item).at, |step| track.end[step])
    }

    /// Whether the next step of `item` could start now, whatever the rules say.
    pub(super) fn can_start(&self, item: usize) -> bool {
        self.tracks.get(item).is_some_and(|track| {
            track.steps < STEPS.len()
                && self.ready_at(item) <= self.now
                && (track.steps != LOAD || self.free_places(item) > 0)
        })
    }

    /// Equal for open items that can share their next step.
    pub(super) fn group(&self, item: usize) -> (usize, usize) {
        let step = self.tracks[item].steps;
        (step, self.family(item, step))
    }

    /// Whether `members` could do their next step jointly now, whatever the rules say.
    pub(super) fn can_join(&self, members: &[usize]) -> bool {
        let Some(&first) = members.first().filter(|&&first| self.can_start(first)) else { return false };
        let step = self.tracks[first].steps;
        let fits = |(place, &item): (usize, &usize)| {
            self.can_start(item) && self.group(item) == self.group(first) && !members[..place].contains(&item)
        };
        members.iter().any(|&item| self.kitchen.recipe(item).steps[step].batch >= members.len())
            && (step != LOAD || members.len() <= self.free_places(first))
            && members.iter().enumerate().all(fits)
    }

    /// The deciding cook does the next step of `members` jointly, and the clock moves on until a cook is free.
    pub(crate) fn work(&mut self, members: &[usize]) {
        let (step, cook) = (self.tracks[members[0]].steps, self.cook());
        for &item in members {
            remove(self.queue(item), item);
            self.tracks[item].cook[step] = cook as u8;
            self.backlog -= self.kitchen.recipe(item).steps[step].time;
        }
        let end = self.record(step, members, self.now);
        match step {
            LOAD => self.load(members, end),
            UNLOAD => self.timers.extend(members.iter().map(|&item| Reverse((end, item, FINISH)))),
            FINISH => members.iter().for_each(|&item| remove(&mut self.loaded, item)),
            _ => members.iter().for_each(|&item| self.set_load_timer(item)),
        }
        self.cooks[cook] = end;
        self.advance(self.cooks.iter().copied().fold(end, i64::min).max(self.now));
    }

    fn record(&mut self, step: usize, members: &[usize], start: i64) -> i64 {
        let end = start + self.length(step, members);
        for &item in members {
            let track = &mut self.tracks[item];
            (track.steps, track.start[step], track.end[step]) = (step + 1, start, end);
        }
        end
    }

    fn set_load_timer(&mut self, item: usize) {
        if let Some(time) = self.may_load_at(item) {
            self.timers.push(Reverse((time.max(self.ready_at(item)), item, LOAD)));
        }
    }

    fn load(&mut self, members: &[usize], end: i64) {
        let appliance = self.kitchen.appliance(members[0]);
        let mut units = appliance.units.clone();
        for group in members.chunks(appliance.capacity) {
            let unit = units.find(|&unit| self.contents[unit] == 0).expect("a load fits the free units");
            self.contents[unit] = group.len();
            self.free[self.kitchen.recipe(group[0]).appliance] -= 1;
            let heated = self.record(HEAT, group, end);
            for &item in group {
                self.tracks[item].unit = unit;
                remove(&mut self.unloaded[self.kitchen.recipe(item).appliance], item);
                insert(&mut self.loaded, item);
                self.timers.push(Reverse((heated, item, UNLOAD)));
            }
        }
        members.iter().for_each(|&item| self.release_followers(item));
    }

    /// If `item` is the first leader of its ticket to load, those that follow it learn their times.
    fn release_followers(&mut self, item: usize) {
        let ticket = self.kitchen.items[item].ticket;
        for rule in 0..2 {
            if self.gates[item].lag[rule] > 0 || self.led[ticket][rule].is_some() {
                continue;
            }
            self.led[ticket][rule] = Some((self.now, item));
            for other in self.kitchen.tickets[ticket].items.clone() {
                if self.tracks[other].steps == LOAD && self.gates[other].follows() == Some(rule) {
                    self.set_load_timer(other);
                }
            }
        }
    }

    fn take_out(&mut self, item: usize) {
        let unit = self.tracks[item].unit;
        self.contents[unit] -= 1;
        self.free[self.kitchen.recipe(item).appliance] += usize::from(self.contents[unit] == 0);
    }

    /// The items that have arrived and still need the cook.
    pub(crate) fn open(&self) -> impl Iterator<Item = usize> {
        (0..self.tracks.len()).filter(|&item| self.tracks[item].steps < STEPS.len())
    }
}

/// Most items come last, and most leave first.
fn insert(sorted: &mut VecDeque<usize>, item: usize) {
    if sorted.back().is_none_or(|last| *last < item) {
        sorted.push_back(item);
    } else {
        sorted.insert(sorted.partition_point(|other| *other < item), item);
    }
}

fn remove(sorted: &mut VecDeque<usize>, item: usize) {
    if sorted.front() == Some(&item) {
        sorted.pop_front();
    } else if let Ok(place) = sorted.binary_search(&item) {
        sorted.remove(place);
    }
}
