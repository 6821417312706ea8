//! The engine of `lookahead` and of `hindsight`, which starts from its service.

use std::sync::Arc;

use super::{Lookahead, Service};
use crate::Solution;
use crate::models::kitchen::restaurant::{Kitchen, Track};
use crate::search::{Cost, Engine, State};

/// The decisions in one evaluation. An ordinary evening has fewer.
const DECISIONS: usize = 1_500;

pub(crate) struct Thinker {
    kitchen: Arc<Kitchen>,
    cook: Lookahead,
    /// Round 0 knows nothing of the future, and the rest have hindsight.
    round: u32,
    last_round: u32,
    /// How far this round has come.
    tracks: Vec<Track>,
    now: i64,
    best: Option<Vec<Track>>,
}

impl Thinker {
    pub(crate) fn new(kitchen: Arc<Kitchen>, cook: Lookahead, last_round: u32) -> Self {
        Self { kitchen, cook, round: 0, last_round, tracks: Vec::new(), now: 0, best: None }
    }
}

impl Engine for Thinker {
    fn evaluate(&mut self) -> State {
        let cook = if self.round == 0 { self.cook } else { self.cook.with_hindsight(self.round) };
        let mut service = Service::resumed(&self.kitchen, &self.tracks, self.now);
        if (0..DECISIONS).all(|_| service.make(cook.decide(&service))) {
            (self.tracks, self.now) = (service.tracks, service.now);
            return State::Searching;
        }
        match &mut self.best {
            Some(best) => self.cook.splice(&self.kitchen, best, &service.tracks),
            None => self.best = Some(service.tracks),
        }
        (self.tracks, self.now, self.round) = (Vec::new(), 0, self.round + 1);
        if self.round > self.last_round { State::Finished } else { State::Searching }
    }

    fn best(&self) -> Option<Cost> {
        None
    }

    /// If the first round is cut short, the rules cook the rest.
    fn solution(&self) -> Option<Solution> {
        let tracks = self.best.clone().unwrap_or_else(|| {
            let mut service = Service::resumed(&self.kitchen, &self.tracks, self.now);
            service.follow_rules_until(i64::MAX);
            service.tracks
        });
        Some(Solution { schedule: self.kitchen.rows(&tracks), roster: None })
    }

    fn bound(&self) -> Option<i64> {
        None
    }

    fn fraction(&self) -> Option<f64> {
        let arrived = self.tracks.len() as f64 / self.kitchen.items.len() as f64;
        Some((f64::from(self.round) + arrived) / f64::from(self.last_round + 1))
    }
}
