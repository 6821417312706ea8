//! The layouts that become this model.

mod table;
mod taillard;

use crate::input::Layout;

pub(super) const LAYOUTS: &[Layout] = &[taillard::LAYOUT, table::LAYOUT];
