//! The library and the command line, tested from outside. One binary, so it is linked once.

mod common;

mod command_line;
mod comparing;
mod decimal_times;
mod exercises;
mod experiment;
mod explaining;
mod fuzzing;
mod input;
mod japanese;
mod library;
mod links;
mod marking;
mod model_helpers;
mod proving;
mod replays;
mod searching;
mod stored;

mod batch;
mod jobshop;
mod kitchen;
mod machines;
mod project;
mod rice;
