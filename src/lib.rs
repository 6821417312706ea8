//! Scheduling engines: job shops, projects with named workers, and other small models for teaching.
//!
//! Text becomes an [`Instance`], [`solve`] searches it, and the model's independent checker turns what
//! was found into an [`Answer`].
//!
//! ```
//! use dandori::{Instance, Settings, Status};
//!
//! let text = r#"
//!     model = "jobshop"
//!     machines = ["Saw", "Drill"]
//!     jobs = [
//!       { name = "Stool", route = [["Saw", 3], ["Drill", 2]] },
//!       { name = "Shelf", route = [["Saw", 1], ["Drill", 4]] },
//!     ]"#;
//! let answer = dandori::solve(&Instance::read(&text.into())?, &Settings::default())?;
//!
//! // The drill has 6 to do, and cannot start before 1.
//! assert_eq!(answer.outcome.status, Status::Optimal);
//! assert_eq!(answer.outcome.metrics["makespan"], 7);
//! for row in &answer.outcome.solution.schedule {
//!     println!("{} is on {} from {} to {}", row.item, row.resources[0], row.start, row.end);
//! }
//! # Ok::<(), dandori::Error>(())
//! ```
//!
//! | To | Use |
//! | --- | --- |
//! | Read TOML, JSON, a table or a benchmark file | [`Instance::read`] |
//! | Make a seeded instance, or list what a model offers | [`generate`], [`models()`] |
//! | Search in slices, by a clock of your own | [`Run`] |
//! | Check a schedule that was made elsewhere | [`Instance::check_solution`], [`Instance::check`] |
//! | Follow a rule's decisions, or compare rules | [`Explanation`], [`Comparison`] |
//! | Tabulate what needs no schedule, such as floats | [`Instance::analysis`] |
//! | Set and mark homework | [`exercise::Exercise`], [`marking::Assignment`] |
//! | Share a result | [`Link`], [`Answer::to_json`], [`Answer::to_svg`], [`Instance::csv`] |

#[macro_use]
mod message;
#[macro_use]
mod named;

pub mod exercise;
pub mod experiment;
pub mod marking;

mod arithmetic;
mod disjunctive;
mod draft;
mod explain;
mod input;
mod instance;
mod link;
mod model;
mod models;
mod parameter;
mod precedence;
mod priority;
mod proof;
mod readings;
mod schedule;
mod search;
mod sorting;
mod time;
mod timeline;
#[allow(unreachable_pub, unnameable_types, reason = "wasm-bindgen exports only what is `pub`")]
mod wasm;

pub use explain::{AnalysisTable, Candidate, Explanation, Figure, PseudocodeLine, Step};
pub use input::{Diagnostic, Error, Part, Parts, Place, decode_text};
pub use instance::{Instance, Source};
pub use link::{Link, Opened};
pub use message::Message;
pub use model::{Algorithm, Description, Example, generate, models};
pub use parameter::Parameter;
pub use proof::Proof;
pub use readings::OtherReading;
pub use schedule::{Answer, ComparedRun, Comparison, Outcome, Row, RunRecord, Solution, Status, Verdict};
pub use search::{Run, Settings};
#[cfg(not(target_arch = "wasm32"))]
pub use search::{solve, solve_with_progress};
