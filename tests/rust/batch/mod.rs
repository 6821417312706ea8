mod checker;
mod engines;
mod reading;
