//! Scheduling engines for the Dandori playground.
//!
//! Data flows one way: text becomes an [`Instance`], a [`Run`] searches it, and the model's
//! checker turns the solution into an [`Answer`].

#[macro_use]
mod message;
#[macro_use]
mod named;

pub mod experiment;
pub mod marking;

mod arithmetic;
mod input;
mod instance;
mod link;
mod model;
mod models;
mod parameter;
mod proof;
mod schedule;
mod search;
#[allow(unreachable_pub, reason = "wasm-bindgen exports only what is `pub`")]
mod wasm;

pub use input::{Diagnostic, Error, Part, Parts, decode_text};
pub use instance::{Instance, Source};
pub use link::{Link, Opened};
pub use message::Message;
pub use model::{Description, generate, models};
pub use parameter::Parameter;
pub use schedule::{Answer, Outcome, Row, Solution, Status, Verdict};
pub use search::{Run, Settings};
#[cfg(not(target_arch = "wasm32"))]
pub use search::{solve, solve_with_progress};
