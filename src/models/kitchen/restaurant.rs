//! A valid instance.

use std::ops::Range;

use super::rules::KitchenRules;
use crate::Row;
use crate::input::Names;

pub(super) const STEPS: [&str; 5] = ["prep", "load", "heat", "unload", "finish"];
pub(super) const PREP: usize = 0;
pub(super) const LOAD: usize = 1;
pub(super) const HEAT: usize = 2;
pub(super) const UNLOAD: usize = 3;
pub(super) const FINISH: usize = 4;
/// The steps that need the cook.
pub(super) const MANUAL: [usize; 4] = [PREP, LOAD, UNLOAD, FINISH];
pub(super) const COOK: &str = "cook";
pub(super) const MAX_COOKS: usize = 4;

pub(super) const KINDS: [&str; 2] = ["stove", "microwave"];
pub(super) const STOVE: usize = 0;
pub(super) const MICROWAVE: usize = 1;

pub(super) struct Kitchen {
    pub time_limit: i64,
    pub together: i64,
    pub rules: KitchenRules,
    /// Their names: `cook`, or `cook 1`, `cook 2` and so on.
    pub cooks: Vec<String>,
    pub appliance_names: Names,
    pub appliances: Vec<Appliance>,
    /// The names of all units, appliance by appliance.
    pub units: Vec<String>,
    pub menu_names: Names,
    pub menu: Vec<Recipe>,
    /// In order of arrival.
    pub tickets: Vec<Ticket>,
    /// Ticket by ticket, so a lower index wins a tie in priority.
    pub items: Vec<Item>,
}

pub(super) struct Appliance {
    /// An index into [`KINDS`].
    pub kind: usize,
    pub capacity: usize,
    pub units: Range<usize>,
}

/// A dish on the menu.
pub(super) struct Recipe {
    pub appliance: usize,
    pub steps: [Step; 5],
}

#[derive(Default)]
pub(super) struct Step {
    pub time: i64,
    pub extra: i64,
    pub share: Option<String>,
    pub batch: usize,
}

pub(super) struct Ticket {
    pub at: i64,
    pub items: Range<usize>,
}

/// A dish on a ticket.
pub(super) struct Item {
    pub ticket: usize,
    pub recipe: usize,
}

/// When and where an item was cooked, as far as it has got.
#[derive(Clone, Copy, Debug, Default, PartialEq)]
pub(super) struct Track {
    /// How many of its steps have their times set.
    pub steps: usize,
    pub start: [i64; 5],
    pub end: [i64; 5],
    pub unit: usize,
    /// Who did each manual step.
    pub cook: [u8; 5],
}

impl Recipe {
    pub(super) fn time(&self, steps: Range<usize>) -> i64 {
        self.steps[steps].iter().map(|step| step.time).sum()
    }
}

impl Kitchen {
    #[inline]
    pub(super) fn recipe(&self, item: usize) -> &Recipe {
        &self.menu[self.items[item].recipe]
    }

    pub(super) fn appliance(&self, item: usize) -> &Appliance {
        &self.appliances[self.recipe(item).appliance]
    }

    #[inline]
    pub(super) fn ticket(&self, item: usize) -> &Ticket {
        &self.tickets[self.items[item].ticket]
    }

    /// `3.2` for the second dish of the third ticket.
    pub(super) fn name(&self, item: usize) -> String {
        format!("{}.{}", self.items[item].ticket + 1, item - self.ticket(item).items.start + 1)
    }

    pub(super) fn find(&self, name: &str) -> Option<usize> {
        let (ticket, place) = name.split_once('.')?;
        self.tickets.get(ordinal(ticket)?)?.items.clone().nth(ordinal(place)?)
    }

    /// The unit called `name`, if it is of the appliance that `item` needs.
    pub(super) fn find_unit(&self, item: usize, name: &str) -> Option<usize> {
        let unit = self.appliance(item).units.clone().nth(ordinal(name.rsplit_once(' ')?.1)?)?;
        (self.units[unit] == name).then_some(unit)
    }

    /// The first cook among a row's resources.
    pub(super) fn find_cook(&self, row: &Row) -> Option<usize> {
        row.resources.iter().find_map(|name| self.cooks.iter().position(|cook| cook == name))
    }
}

/// The index that a number from 1 stands for, when it is written plainly.
fn ordinal(text: &str) -> Option<usize> {
    text.parse::<usize>().ok().filter(|_| !text.starts_with(['0', '+'])).map(|number| number - 1)
}
