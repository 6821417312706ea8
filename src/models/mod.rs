//! The models. This list is the only place outside a model's own folder that names it.

mod batch;
mod jobshop;
mod kitchen;
mod machines;
mod project;
mod rice;

/// Layouts are tried in this order, and OR-Library's is the least particular, so the job shop stays last.
pub(crate) static MODELS: &[&crate::model::Model] =
    &[&kitchen::MODEL, &project::MODEL, &rice::MODEL, &batch::MODEL, &machines::MODEL, &jobshop::MODEL];
