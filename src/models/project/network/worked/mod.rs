//! The network's methods, a step at a time.

mod crashing;
mod passes;
mod pert;

pub(super) use crashing::WorkedCrashing;
pub(crate) use passes::Passes;
pub(super) use pert::WorkedPert;

use crate::explain::{Candidate, Figure};
use crate::models::project::rows::STEP;

fn candidate(name: &str, figures: impl IntoIterator<Item = Figure>) -> Candidate {
    Candidate { item: name.to_owned(), step: STEP.to_owned(), figures: figures.into_iter().collect() }
}
