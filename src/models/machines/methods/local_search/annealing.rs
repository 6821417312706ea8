//! Simulated annealing (Kirkpatrick, Gelatt and Vecchi, 1983), with geometric cooling.

use std::sync::Arc;

use super::{Move, Moves, Walk};
use crate::Message;
use crate::explain::{Figure, Step};
use crate::models::machines::bound::lower_bound;
use crate::models::machines::frontier;
use crate::models::machines::methods::{Procedure, Turn, words};
use crate::models::machines::shop::Shop;
use crate::models::machines::timetable::Timetable;
use crate::parameter::Values;
use crate::search::Random;

// The lines of the pseudocode.
const TRY: usize = 1;
const TAKE: usize = 2;
const GAMBLE: usize = 3;

/// The last temperature ÷ the first.
const COOLED_TO: f64 = 0.01;

#[derive(Clone, Copy)]
struct Trial {
    step: Move,
    /// `None` if the move breaks a precedence.
    value: Option<i64>,
    chance: f64,
    draw: f64,
}

#[derive(Clone)]
pub(crate) struct Annealing {
    walk: Walk,
    random: Random,
    trials: i64,
    tried: i64,
    first_temperature: f64,
    trial: Option<Trial>,
}

impl Annealing {
    pub(crate) fn new(shop: Arc<Shop>, parameters: &Values, seed: u32) -> Self {
        let walk = Walk::new(shop, parameters);
        let gap = (walk.value - lower_bound(&walk.shop)).max(1) as f64;
        Self {
            random: Random::new(seed),
            trials: parameters.whole("trials"),
            tried: 0,
            first_temperature: gap * parameters.hundredths("temperature") as f64 / 100.0,
            trial: None,
            walk,
        }
    }

    fn temperature(&self) -> f64 {
        self.first_temperature * libm::pow(COOLED_TO, (self.tried - 1) as f64 / self.trials as f64)
    }

    fn draw_move(&mut self) -> Move {
        let count = self.walk.sequence.len();
        let place = self.random.below(count - 1);
        if self.walk.moves == Moves::Adjacent {
            return [place, place + 1];
        }
        let from = self.random.below(count);
        [from, place + usize::from(place >= from)]
    }

    fn figure(&self, ticks: f64) -> String {
        Figure::real(Some(self.walk.shop.value_scale().real(ticks))).text
    }
}

impl Procedure for Annealing {
    fn pseudocode(&self) -> Vec<(usize, Message)> {
        let first = words::line_cooling(self.trials, self.figure(self.first_temperature));
        vec![
            (0, first),
            (1, words::line_draw_move()),
            (1, words::line_take_no_worse()),
            (1, words::line_gamble()),
        ]
    }

    fn advance(&mut self, work: &mut usize) -> Turn {
        if let Some(Trial { step, value: Some(value), chance, draw }) = self.trial.take()
            && draw < chance
        {
            self.walk.make(step, value);
        }
        if self.tried == self.trials || self.walk.sequence.len() < 2 {
            return Turn::Done;
        }
        self.tried += 1;
        let step = self.draw_move();
        let value = self.walk.evaluate(step, work);
        let chance = value
            .map_or(0.0, |value| libm::exp(-((value - self.walk.value).max(0) as f64) / self.temperature()));
        self.trial = Some(Trial { step, value, chance, draw: self.random.unit() });
        Turn::TOLD
    }

    fn narrate(&self) -> Vec<Step> {
        let (walk, Trial { step, value, chance, draw }) =
            (&self.walk, self.trial.expect("a move has been tried"));
        let (text, was) = (walk.move_text(step), walk.shop.shown_value(walk.value));
        let told = match value {
            None => Step::plain(TRY, words::breaks_precedence(text)),
            Some(value) if value <= walk.value => {
                Step::plain(TAKE, words::no_worse(text, was, walk.shop.shown_value(value)))
            }
            Some(value) => {
                let reason = if draw < chance { words::gamble_won } else { words::gamble_lost };
                let [odds, drawn] = [chance, draw].map(|share| Figure::real(Some(share)).text);
                let temperature = self.figure(self.temperature());
                Step::plain(GAMBLE, reason(text, was, walk.shop.shown_value(value), temperature, odds, drawn))
            }
        };
        vec![walk.shown(told, (draw < chance).then_some(step), None)]
    }

    fn best(&self) -> Option<i64> {
        Some(self.walk.best.0)
    }

    fn timetable(&self) -> Timetable {
        frontier::timetable(&self.walk.shop, &self.walk.best.1)
    }
}
