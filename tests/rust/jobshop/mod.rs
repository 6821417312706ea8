mod checker;
mod engines;
mod generator;
mod reading;
mod tiny;
