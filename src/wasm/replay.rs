//! Watching a genetic algorithm: the population of a search, and the replay of its run.

use wasm_bindgen::prelude::*;

use super::search::{Search, clock};
use super::{Desk, Reply, from_js, to_js};
use crate::search;

#[wasm_bindgen]
impl Search {
    /// Null unless it is a genetic algorithm.
    #[wasm_bindgen(unchecked_return_type = "Census | null")]
    pub fn census(&self) -> Reply {
        to_js(&self.run.census())
    }

    /// The checked schedule of the member with this rank. Null if it has none.
    #[wasm_bindgen(unchecked_return_type = "Answer | null")]
    pub fn member(&self, rank: usize) -> Reply {
        to_js(&self.run.member(rank)?)
    }
}

/// A genetic algorithm's run, to be watched mating by mating.
#[wasm_bindgen]
pub struct Replay(search::Replay);

#[wasm_bindgen]
impl Replay {
    #[wasm_bindgen(constructor)]
    pub fn new(
        desk: &Desk,
        #[wasm_bindgen(unchecked_param_type = "Settings")] settings: JsValue,
    ) -> Result<Replay, JsValue> {
        Ok(Self(search::Replay::new(&desk.0, &from_js(&settings)?)?))
    }

    /// Moves towards `target` for about `milliseconds`, and gives whether it is there.
    pub fn seek(
        &mut self,
        #[wasm_bindgen(unchecked_param_type = "ReplayTarget")] target: JsValue,
        milliseconds: f64,
    ) -> Result<bool, JsValue> {
        let (clock, mut evaluations) = (clock(), 0_u32);
        let deadline = clock() + milliseconds / 1000.0;
        // A look at the clock costs as much as a small evaluation.
        let mut is_late = || {
            evaluations += 1;
            evaluations.is_multiple_of(16) && clock() >= deadline
        };
        Ok(self.0.seek(from_js(&target)?, &mut is_late))
    }

    #[wasm_bindgen(unchecked_return_type = "ReplayFrame")]
    pub fn frame(&self) -> Reply {
        to_js(&self.0.frame())
    }

    /// The best so far, checked.
    #[wasm_bindgen(unchecked_return_type = "Answer")]
    pub fn answer(&self) -> Reply {
        to_js(&self.0.run().answer()?)
    }

    /// The checked schedule of the member with this rank. Null if it has none.
    #[wasm_bindgen(unchecked_return_type = "Answer | null")]
    pub fn member(&self, rank: usize) -> Reply {
        to_js(&self.0.run().member(rank)?)
    }
}
