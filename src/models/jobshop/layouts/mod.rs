//! The job shop's layouts.

mod numbers;
mod python;
mod route;
mod sentences;
mod tables;

use crate::input::Layout;

pub(super) const LAYOUTS: &[Layout] = &[
    numbers::TAILLARD,
    numbers::OR_LIBRARY,
    python::LAYOUT,
    sentences::LAYOUT,
    tables::OPERATIONS,
    tables::ROUTES,
];
