mod command;
mod runs;
