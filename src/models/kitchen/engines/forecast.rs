//! The kitchen in the cook's head: a window's dishes, in a form that is quick to copy and to cook to the end.

use super::Service;
use super::cost::KitchenOutlook;
use super::window::{Dish, MOST, Set, members, set_of};
use crate::models::kitchen::restaurant::{FINISH, HEAT, Kitchen, LOAD, MAX_COOKS, STEPS, UNLOAD};

const SERVED: usize = STEPS.len();

#[derive(Clone)]
pub(super) struct Forecast<'a> {
    pub kitchen: &'a Kitchen,
    pub dishes: &'a [Dish],
    pub now: i64,
    /// The dishes whose next step is each of the five, and then those that are served.
    pub at: [Set; SERVED + 1],
    /// When each dish's last step ends.
    ready: [i64; MOST],
    /// When each cook is free. One that the kitchen lacks never is.
    cooks: [i64; MAX_COOKS],
    units: Vec<Unit>,
    /// The cooks' time that has been spent.
    pub worked: i64,
}

#[derive(Clone, Copy)]
struct Unit {
    appliance: usize,
    /// The dishes that could go in, and those that are in.
    takes: Set,
    holds: Set,
    /// When the last unloading ends.
    free_at: i64,
}

impl<'a> Forecast<'a> {
    pub(super) fn new(service: &Service<'a>, dishes: &'a [Dish]) -> Self {
        let mut forecast = Self {
            kitchen: service.kitchen,
            dishes,
            now: service.now,
            at: [0; SERVED + 1],
            ready: [0; MOST],
            cooks: std::array::from_fn(|cook| service.cooks.get(cook).copied().unwrap_or(i64::MAX)),
            units: Vec::new(),
            worked: 0,
        };
        for (place, dish) in dishes.iter().enumerate() {
            let track = service.tracks.get(dish.item);
            forecast.at[track.map_or(0, |track| track.steps)] |= 1 << place;
            forecast.ready[place] = track.map_or(dish.arrival, |_| service.ready_at(dish.item));
        }
        (0..service.kitchen.appliances.len()).for_each(|appliance| forecast.add_units(service, appliance));
        forecast
    }

    /// Those that the window's dishes could use. One with any other dish in it is taken to stay full.
    fn add_units(&mut self, service: &Service, appliance: usize) {
        let takes = set_of((0..self.dishes.len()).filter(|&dish| self.dishes[dish].appliance == appliance));
        let leaving = self.at[FINISH] & !self.rested();
        let mut spare = takes.count_ones();
        for unit in self.kitchen.appliances[appliance].units.clone() {
            let is_in = |dish: &usize| service.tracks[self.dishes[*dish].item].unit == unit;
            let inside = set_of(members(takes & (self.at[UNLOAD] | leaving)).filter(is_in));
            if inside.count_ones() as usize != service.contents[unit] || (inside == 0 && spare == 0) {
                continue;
            }
            spare -= u32::from(inside == 0);
            let free_at = members(inside & leaving).map(|dish| self.ready[dish]).max().unwrap_or(0);
            self.units.push(Unit { appliance, takes, holds: inside & !leaving, free_at });
        }
    }

    #[inline(always)]
    pub(super) fn open(&self) -> Set {
        let [prep, load, heat, unload, finish, _] = self.at;
        prep | load | heat | unload | finish
    }

    /// The open dishes that are neither in a step nor still to be ordered.
    #[inline(always)]
    pub(super) fn rested(&self) -> Set {
        members(self.open()).fold(0, |set, dish| set | Set::from(self.ready[dish] <= self.now) << dish)
    }

    pub(super) fn step(&self, dish: usize) -> usize {
        self.at.iter().position(|set| set >> dish & 1 == 1).expect("every dish is at some step")
    }

    fn free_units(&self) -> impl Iterator<Item = &Unit> {
        self.units.iter().filter(|unit| unit.holds == 0 && unit.free_at <= self.now)
    }

    /// The dishes whose next step could start now.
    #[inline(always)]
    pub(super) fn startable(&self) -> Set {
        let loadable = self.free_units().fold(0, |set, unit| set | unit.takes);
        self.rested() & (!self.at[LOAD] | loadable)
    }

    /// The most dishes in a joint step that `dish` leads.
    pub(super) fn room(&self, dish: usize, step: usize) -> usize {
        let Dish { appliance, steps, .. } = &self.dishes[dish];
        if step != LOAD {
            return steps[step].batch;
        }
        let free = self.free_units().filter(|unit| unit.appliance == *appliance).count();
        steps[step].batch.min(free * self.kitchen.appliances[*appliance].capacity)
    }

    #[inline(always)]
    pub(super) fn length(&self, step: usize, set: Set) -> i64 {
        let (mut extras, mut common) = (0, 0);
        for dish in members(set) {
            let step = &self.dishes[dish].steps[step];
            (extras, common) = (extras + step.extra, common.max(step.common));
        }
        extras + common
    }

    /// When a dish is next ready to go on.
    pub(super) fn next_event(&self) -> Option<i64> {
        members(self.open()).map(|dish| self.ready[dish]).filter(|time| *time > self.now).min()
    }

    /// A free cook does the next step of `set` jointly, and the clock moves on until a cook is free.
    pub(super) fn work(&mut self, set: Set) {
        let step = self.step(set.trailing_zeros() as usize);
        let end = self.now + self.length(step, set);
        self.at[step] &= !set;
        self.at[if step == LOAD { UNLOAD } else { step + 1 }] |= set;
        members(set).for_each(|dish| self.ready[dish] = end);
        if step == LOAD {
            self.load(set, end);
        } else if step == UNLOAD {
            for unit in self.units.iter_mut().filter(|unit| unit.holds & set != 0) {
                (unit.holds, unit.free_at) = (unit.holds & !set, unit.free_at.max(end));
            }
        }
        self.worked += end - self.now;
        *self.cooks.iter_mut().min().expect("there is a cook") = end;
        self.now = self.cooks.iter().copied().fold(end, i64::min).max(self.now);
    }

    fn load(&mut self, mut left: Set, end: i64) {
        for place in 0..self.units.len() {
            let unit = self.units[place];
            if unit.takes & left != 0 && unit.holds == 0 && unit.free_at <= self.now {
                let group = set_of(members(left).take(self.kitchen.appliances[unit.appliance].capacity));
                let heated = end + self.length(HEAT, group);
                members(group).for_each(|dish| self.ready[dish] = heated);
                self.units[place].holds = group;
                left &= !group;
            }
        }
    }

    /// A dish that could not be cooked, for want of a unit, counts as cooked alone from now.
    pub(super) fn outlook(&self) -> KitchenOutlook {
        let mut ends = self.ready;
        for dish in members(self.open()) {
            ends[dish] = self.now + self.dishes[dish].steps[self.step(dish)].rest;
        }
        let mut outlook = KitchenOutlook::default();
        for (dish, &end) in self.dishes.iter().zip(&ends) {
            let first =
                members(dish.mates).map(|mate| ends[mate]).chain(dish.first_served).fold(end, i64::min);
            outlook.add(self.kitchen, end - dish.arrival, end - first);
        }
        outlook
    }
}
