//! Searches, for the page's workers and the npm package.

use serde::Serialize;
use tsify::Tsify;
use wasm_bindgen::prelude::*;

use super::{Desk, Reply, from_js, to_js};
use crate::schedule::RunRecord;
use crate::search::Sample;
use crate::{Answer, Error, Instance, Run, Settings};

#[derive(Serialize, Tsify)]
struct Progress {
    over: bool,
    /// The value, then a second goal or 0.
    best: Option<(f64, i64)>,
    /// Of several searches, the first with the least rank wins, comparing place by place.
    rank: [i64; 3],
    /// Whether no other seed could change the answer.
    proven: bool,
    /// Whether a proof may stop only the searches after this one.
    repeatable: bool,
    fraction: f64,
    generation: u64,
    run: RunRecord,
    /// Those taken since the last report.
    samples: Vec<Sample>,
    /// Null if the best is the one last reported.
    answer: Option<Answer>,
}

/// Gives seconds since a fixed moment.
pub(super) fn clock() -> impl Fn() -> f64 {
    let timer = js_sys::global().unchecked_into::<web_sys::WorkerGlobalScope>().performance();
    move || timer.as_ref().map_or_else(js_sys::Date::now, web_sys::Performance::now) / 1000.0
}

/// Runs to its end or its limit, in one slice.
pub(super) fn solve(instance: &Instance, settings: &Settings) -> Result<Answer, Error> {
    let mut run = Run::new(instance, settings)?;
    run.advance(f64::INFINITY, &clock());
    run.answer()
}

/// A run in a worker.
#[wasm_bindgen]
pub struct Search {
    pub(super) run: Run,
    reported: Option<(i64, i64)>,
}

#[wasm_bindgen]
impl Search {
    #[wasm_bindgen(constructor)]
    pub fn new(
        desk: &Desk,
        #[wasm_bindgen(unchecked_param_type = "Settings")] settings: JsValue,
        thread: usize,
    ) -> Result<Search, JsValue> {
        let mut run = Run::new(&desk.0, &from_js::<Settings>(&settings)?.for_thread(thread))?;
        run.keep_trace();
        Ok(Self { run, reported: None })
    }

    /// Searches for about `milliseconds`, and no further than the end of generation `last`.
    /// Gives whether there is more to do before that.
    pub fn advance(&mut self, milliseconds: f64, last: Option<f64>) -> bool {
        let last = last.map(|last| last as u64);
        self.run.advance_until(milliseconds / 1000.0, &clock(), last);
        !self.run.is_over() && last.is_none_or(|last| self.run.generation() < last)
    }

    /// What is new. When the run is `resting`, that includes this moment's sample and answer.
    #[wasm_bindgen(unchecked_return_type = "Progress")]
    pub fn report(&mut self, resting: bool) -> Reply {
        let improved = std::mem::replace(&mut self.reported, self.run.best()) != self.run.best();
        if resting {
            self.run.sample();
        }
        to_js(&Progress {
            over: self.run.is_over(),
            best: self.run.best_value().zip(self.run.best().map(|cost| cost.1)),
            rank: self.run.rank(),
            proven: self.run.is_proven(),
            repeatable: self.run.is_repeatable(),
            fraction: self.run.fraction(),
            generation: self.run.generation(),
            run: self.run.record(),
            samples: self.run.take_samples(),
            answer: (resting || improved).then(|| self.run.answer()).transpose()?,
        })
    }
}
