mod checker;
mod engines;
mod reading;
mod tables;
