mod documents;
mod everyday;
mod limits;
mod parts;
mod saving;
mod tables;
mod workbooks;
