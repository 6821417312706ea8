//! A student cooks. They may do whatever is physically possible, whatever the rules say. Of several cooks, they
//! decide for whichever is free.

use serde::{Deserialize, Deserializer, Serialize};
use serde_json::Value as Json;
use tsify::Tsify;

use super::Service;
use crate::models::kitchen::restaurant::{Kitchen, STEPS};
use crate::models::kitchen::rules::KitchenRules;
use crate::schedule::LATEST;

/// A wait may not pass this, which leaves room for all the cooking after it.
const LATEST_WAIT: i64 = LATEST / 2;

pub(crate) struct ManualService<'a> {
    pub service: Service<'a>,
    /// Whether every dish has been served.
    pub over: bool,
}

/// This coding is stored in links.
#[derive(Deserialize, Serialize, Tsify)]
#[serde(untagged)]
pub(crate) enum KitchenChoice {
    /// The tick to wait until.
    Wait(i64),
    /// The names of the dishes whose next step to do.
    Work(Vec<String>),
}

#[derive(Default, Deserialize, Serialize, Tsify)]
pub(crate) struct KitchenPlan(#[serde(deserialize_with = "readable")] pub Vec<KitchenChoice>);

/// A damaged plan keeps the choices before the damage.
fn readable<'de, Input: Deserializer<'de>>(input: Input) -> Result<Vec<KitchenChoice>, Input::Error> {
    Ok(Vec::<Json>::deserialize(input)?
        .iter()
        .map_while(|choice| KitchenChoice::deserialize(choice).ok())
        .collect())
}

/// Dishes that could share their next step now.
#[derive(Serialize, Tsify)]
pub(crate) struct KitchenOffer {
    step: &'static str,
    items: Vec<usize>,
    /// Those of them that the student has picked, or else as many as fit.
    picked: Vec<usize>,
    time: i64,
}

impl<'a> ManualService<'a> {
    pub(crate) fn new(kitchen: &'a Kitchen, rules: KitchenRules) -> Self {
        let mut manual = Self { service: Service::new(kitchen, rules), over: false };
        manual.skip_idle_time();
        manual
    }

    /// Gives `None`, and changes nothing, if it cannot be done.
    pub(crate) fn play(&mut self, choice: &KitchenChoice) -> Option<()> {
        match choice {
            &KitchenChoice::Wait(time) => {
                let possible = time > self.service.now && time <= LATEST_WAIT && !self.over;
                possible.then(|| self.service.advance(time))
            }
            KitchenChoice::Work(names) => {
                let members = self.items(names)?;
                self.service.can_join(&members).then(|| self.service.work(&members))?;
                self.skip_idle_time();
                Some(())
            }
        }
    }

    pub(crate) fn items(&self, names: &[String]) -> Option<Vec<usize>> {
        names.iter().map(|name| self.service.kitchen.find(name)).collect()
    }

    /// A moment with nothing to choose from is no decision.
    fn skip_idle_time(&mut self) {
        while !self.over && !self.has_offer() {
            match self.service.next_event() {
                Some(time) => self.service.advance(time),
                None => self.over = true,
            }
        }
    }

    fn has_offer(&self) -> bool {
        // From the back, where the open dishes are.
        (0..self.service.tracks.len()).rev().any(|item| self.service.can_start(item))
    }

    /// All that could be done now. Where more are `picked` than fit, the latest picks stay.
    pub(crate) fn offers(&self, picked: &[usize]) -> Vec<KitchenOffer> {
        let mut groups: Vec<Vec<usize>> = Vec::new();
        for item in self.service.open().filter(|&item| self.service.can_start(item)) {
            match groups.iter_mut().find(|group| self.service.group(group[0]) == self.service.group(item)) {
                Some(group) => group.push(item),
                None => groups.push(vec![item]),
            }
        }
        let offer = |items: Vec<usize>| {
            let own: Vec<usize> =
                picked.iter().rev().copied().filter(|item| items.binary_search(item).is_ok()).collect();
            let mut members = Vec::new();
            for &item in if own.is_empty() { &items } else { &own } {
                members.push(item);
                if !self.service.can_join(&members) {
                    members.pop();
                }
            }
            if !own.is_empty() {
                members.reverse();
            }
            let (step, _) = self.service.group(items[0]);
            KitchenOffer {
                step: STEPS[step],
                time: self.service.length(step, &members),
                picked: members,
                items,
            }
        };
        groups.into_iter().map(offer).collect()
    }
}
