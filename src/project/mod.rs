//! Not built yet.

use crate::model::{Description, Model};

messages! { "project": not_built() = "This model is not built yet."; }

pub(crate) const MODEL: Model = Model {
    description: Description {
        name: "project",
        objectives: &[],
        algorithms: &[],
        generator: &[],
        examples: &[],
    },
    keys: &[],
    read: |table| table.fail(not_built()),
    layouts: &[],
    generate: |_, _| Err(not_built()),
};
